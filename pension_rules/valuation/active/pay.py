"""Each working member's pay and contributions in every year, past and future."""

from copy import copy
from functools import cached_property
from math import ceil
from typing import Literal

import numpy as np

from pension_rules.arrays import Bools, Floats
from pension_rules.assumptions.rates import cell_of
from pension_rules.rules.scope import Balance
from pension_rules.rules.terms import Limits, accumulate
from pension_rules.units import month_index
from pension_rules.valuation.basis import Basis, MemberRates
from pension_rules.valuation.evaluation.axes import (
    FIRST_YEAR,
    PLACES,
    YEARS,
    ByMember,
    ByYear,
    ByYearAndMember,
    Numbers,
    running,
    year_numbers,
)
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.evaluation.factored import factored, over_years
from pension_rules.valuation.streams import PAST


class PayPaths:
    """Rows are years, and row `past` is the block's first plan year. The census salary is for `census_row`."""

    def __init__(self, block: Block, basis: Basis, years: int) -> None:
        self.block, self.basis, self.years = block, basis, years
        self.timeline = basis.timeline(block.group)
        self.past = min(int(block.service.max()) + basis.longest_average, PAST)
        self.offsets = year_numbers(-self.past, years)
        self.plan_years = block.first_year + self.offsets
        who = basis.who(self.timeline.rules(block.start), block.group, female=block.female)
        # Before enrollment, pay is taken back at the rate of the first year.
        since = np.maximum(self.offsets, -block.service)
        cell = cell_of(block.age + since, block.service + since)
        raises = basis.rates.at("salary_increase", who, cell, basis.fiscal_year + self.plan_years)
        growth = running(np.multiply, 1 + raises)
        self.census_row = self.past - (not basis.assumptions.census_pay_is_ahead)
        self.growth: Floats = growth / growth[self.census_row]
        self._capped: dict[Limits, Floats] = {}

    def _yearly(self, values: ByYear) -> Floats:
        """From one for each plan year since `-PAST`."""
        return values.take(PAST + self.plan_years)

    def caps(self, limits: Limits) -> Floats:
        return self._yearly(self.basis.caps(limits))

    @property
    def ceiling(self) -> ByMember:
        """The highest census salary that would meet no cap."""
        working = self.offsets <= np.maximum(self.basis.assumptions.final_age - self.block.age, 0)
        periods = self.timeline.periods(self.block.start, self.block.start + self.years)
        caps = np.minimum.reduce([self.caps(rules.limits) for _, _, rules in periods])
        ceiling: Floats = np.where(working, caps / self.growth, np.inf).min(axis=YEARS)
        return ceiling

    @cached_property
    def salary(self) -> ByYearAndMember:
        return self.growth * self.block.members.salary

    def capped(self, limits: Limits) -> ByYearAndMember:
        if limits not in self._capped:
            caps = self.caps(limits)
            binds = (self.growth * self.block.members.salary.max(axis=PLACES) > caps).any()
            self._capped[limits] = np.minimum(self.salary, caps) if binds else self.salary
        return self._capped[limits]

    @cached_property
    def counted(self) -> ByYearAndMember:
        """Pay within the caps of the year it is earned in."""
        start = self.block.start
        (_, _, opening), *later = self.timeline.periods(start, start + self.years)
        if all(rules.limits == opening.limits for _, _, rules in later):
            return self.capped(opening.limits)
        counted = self.capped(opening.limits).copy()
        for first, stop, rules in later:
            rows = slice(self.past + first - start, self.past + stop - start)
            counted[rows] = self.capped(rules.limits)[rows]
        return counted

    @cached_property
    def to_come(self) -> ByYearAndMember:
        """The same in the future years."""
        return factored(self.counted[self.past :])

    @cached_property
    def paid_in(self) -> ByYearAndMember:
        """The members' contributions by the start of each future year, without interest."""
        return self._balances(self.counted, self._rate_paid, self.block.members.contributions)

    @cached_property
    def with_interest(self) -> ByYearAndMember:
        return self._accumulated(self._refund_interest)

    @cached_property
    def with_regular_interest(self) -> ByYearAndMember:
        """The members' accounts at the start of each future year, at the valuation's own rate of interest."""
        return self._accumulated(self.basis.assumptions.interest)

    def credits(self, balance: Balance) -> ByYearAndMember:
        """That balance at the start of each future year, less the interest that it gets from the first of them on."""
        if balance == "paid":
            return np.asarray(self.paid_in)
        regular = balance == "with_regular_interest"
        kept = accumulate(1.0, 0.0, self.basis.assumptions.interest if regular else self._refund_interest)
        account = self.with_regular_interest if regular else self.with_interest
        return np.asarray(account) / kept ** self.offsets[self.past :]

    @cached_property
    def _refund_interest(self) -> float:
        return float(self.timeline.terms("contributions", self.block.start).interest)

    @cached_property
    def contributions(self) -> MemberRates:
        """What a member who works through each future year pays in it, as of the year's first day."""
        to_mid_year, future = (1 + self.basis.assumptions.interest) ** -0.5, slice(self.past, None)
        own = factored(self._cash_pay[future]) * self._cash_rates[0][future] if self.timeline.cash_balance else 0.0
        rates = (
            self._yearly(each)[future] * self.basis.assumptions.contributory_share
            for each in self.timeline.contribution_rates
        )
        return MemberRates(*((self.to_come * each + own) * to_mid_year for each in rates))

    @cached_property
    def present_contributions(self) -> ByYearAndMember:
        """The same on the valuation date, less any cut from excess assets."""
        discount = self.basis.generations.discount[self.plan_years[self.past :]]
        present: Floats = self.contributions.net * discount
        return present

    @cached_property
    def _cash_pay(self) -> ByYearAndMember:
        """That on which a cash balance account is credited."""
        assert self.timeline.cash_balance
        federal = Limits(federal_pay=self.timeline.rules(self.block.start).limits.federal_pay)
        above = np.maximum(self.capped(federal) - self._yearly(self.timeline.cash_balance.pay_above), 0)
        pay: Floats = above * self._enrolled
        return pay

    @cached_property
    def _cash_rates(self) -> tuple[Floats, Floats]:
        """The member's own, and the employer's."""
        assert self.timeline.cash_balance
        return self._yearly(self.timeline.cash_balance.member), self._yearly(self.timeline.cash_balance.employer)

    @cached_property
    def cash_balances(self) -> list[ByYearAndMember]:
        """At the start of each future year, from each of the `_cash_rates`."""
        assert self.timeline.cash_balance
        grown = self._cash_growth
        rates = self.timeline.cash_balance.interest.tolist()
        credited = self._yearly(np.array([accumulate(0.0, 1.0, each) for each in rates]))
        return [
            self._balances(self._cash_pay, each * credited / grown) * grown[self.past - 1 : -1]
            for each in self._cash_rates
        ]

    @cached_property
    def cash_credits(self) -> ByYearAndMember:
        """As `credits`, for that account."""
        credits: Floats = np.asarray(np.add(*self.cash_balances)) / self._cash_growth[self.past - 1 : -1]
        return credits

    @cached_property
    def _cash_growth(self) -> Floats:
        assert self.timeline.cash_balance
        grown: Floats = np.cumprod(1 + self._yearly(self.timeline.cash_balance.interest), axis=YEARS, dtype=np.float64)
        return grown

    @cached_property
    def _enrolled(self) -> Bools:
        return self.offsets >= -self.block.service

    @cached_property
    def _rate_paid(self) -> ByYearAndMember:
        rates = self._yearly(self.timeline.contribution_rates.net) * self.basis.assumptions.contributory_share
        return rates * self._enrolled

    def _accumulated(self, interest: float) -> ByYearAndMember:
        # An account is linear in its balance and in what is paid, so two factors carry it through every year.
        kept, credited = accumulate(1.0, 0.0, interest), accumulate(0.0, 1.0, interest)
        grown = kept ** (self.offsets + 1.0)
        discounted = self._balances(
            self.counted, self._rate_paid * (credited / grown), self.block.members.contributions
        )
        accumulated: Floats = discounted * (grown[self.past :] / kept)
        return accumulated

    def _balances(self, pay: ByYearAndMember, rates: Floats, given: Numbers = np.nan) -> ByYearAndMember:
        """The sum paid before each future year. A balance that the census gives stands for the `past` years."""
        past, paid = self.past, np.empty((self.years, *pay.shape[1:]))
        paid[FIRST_YEAR] = np.where(np.isnan(given), over_years(factored(pay[:past]) * rates[:past]), given)
        np.multiply(pay[past:-1], rates[past:-1], out=paid[1:])
        return factored(running(np.add, paid))


class PayAtExit:
    """Earnings for exits in the future years `rows`: at their start, or in their middle where `mid_year` is true.

    With `frozen_at`, pay stops rising in that year.
    """

    def __init__(
        self, paths: PayPaths, limits: Limits, rows: slice, frozen_at: int | None, mid_year: Bools | None = None
    ) -> None:
        self.paths, self.limits, self.mid_year = paths, limits, mid_year
        self.years = range(paths.years)[rows]
        self.last_raise: Numbers | None = frozen_at
        self._found: dict[int | str, Floats] = {}

    def average(self, months: int) -> Numbers:
        months = min(max(months, 12), 12 * self.paths.past)
        if months not in self._found:
            self._found[months] = self._frozen_average(months)
        return self._found[months]

    def contributions(self, *, interest: bool) -> Numbers:
        return self._balance("with_interest" if interest else "paid_in")

    def with_regular_interest(self) -> Numbers:
        return self._balance("with_regular_interest")

    def cash_balances(self) -> list[Floats]:
        return [self._at_exit(each, 0) for each in self.paths.cash_balances]

    def until(self, month: Numbers) -> "PayAtExit":
        block, earlier = self.paths.block, copy(self)
        years = (month - month_index(self.paths.basis.day)) / 12 - block.first_year
        earlier.last_raise = years if self.last_raise is None else np.minimum(self.last_raise, years)
        earlier._found = {}
        return earlier

    def _frozen_average(self, months: int) -> Floats:
        if self.last_raise is None:
            first = self.years.start
            return self._at_exit(self._averages(months, first, self.years.stop + (self.mid_year is not None)), first)
        if isinstance(self.last_raise, int):
            return self._at_exit(self._averages(months, 0, self.last_raise + 1), 0)
        exits = year_numbers(self.years.start, self.years.stop) + (0 if self.mid_year is None else self.mid_year / 2)
        earliest = ceil(months / 12) - self.paths.past
        whole, part = np.divmod(np.maximum(np.minimum(exits, self.last_raise), earliest), 1)
        averages, rows = self._averages(months, earliest, self.paths.years + 1), whole.astype(np.int64) - earliest
        before, after = (np.take_along_axis(averages, rows + each, YEARS) for each in (0, 1))
        return factored(before + (after - before) * part)

    def _balance(self, name: Literal["paid_in", "with_interest", "with_regular_interest"]) -> Floats:
        if name not in self._found:
            self._found[name] = self._at_exit(getattr(self.paths, name), 0)
        return self._found[name]

    def _averages(self, months: int, first: int, stop: int) -> ByYearAndMember:
        """At the start of each of the future years from `first` until `stop`."""
        pay, (whole, rest) = self.paths.capped(self.limits), divmod(months, 12)
        start, stop = self.paths.past + first, self.paths.past + min(stop, self.paths.years + 1)
        if months == 12:
            return factored(pay[start - 1 : stop - 1])
        sums = np.empty((stop - start, *pay.shape[1:]))
        sums[FIRST_YEAR] = pay[start - whole : start].sum(axis=YEARS)
        np.subtract(pay[start : stop - 1], pay[start - whole : stop - 1 - whole], out=sums[1:])
        running(np.add, sums)
        if rest:
            sums += pay[start - whole - 1 : stop - whole - 1] * (rest / 12)
        averages: Floats = factored(sums) * (12 / months)
        return averages

    def _at_exit(self, at_start: ByYearAndMember, first: int) -> Floats:
        """From values at the start of each year from `first` on, of which the last serves for any later year."""

        def rows(later: int) -> Floats:
            start, stop = self.years.start - first + later, self.years.stop - first + later
            if stop <= len(at_start):
                return at_start[start:stop]
            return factored(np.take(at_start, range(start, stop), axis=YEARS, mode="clip"))

        if self.mid_year is None:
            return rows(0)
        return factored(np.asarray(rows(0) * (1 - self.mid_year / 2) + rows(1) * (self.mid_year / 2)))
