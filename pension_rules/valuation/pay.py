"""Each working member's pay and contributions in every year, past and future."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from math import ceil
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.assumptions.rates import cell_of
from pension_rules.rules.terms import Limits, accumulate
from pension_rules.units import month_index
from pension_rules.valuation.axes import YEARS, ByMember, ByYearAndMember, Numbers, running
from pension_rules.valuation.basis import Basis, MemberRates
from pension_rules.valuation.blocks import Block
from pension_rules.valuation.streams import PAST

_LONGEST_AVERAGE = 10


class Accounts(NamedTuple):
    """The members' contributions at the start of each future year."""

    paid: ByYearAndMember
    with_interest: ByYearAndMember


class PayPaths:
    """Rows are years, and row `past` is the block's first plan year. The census salary is for `census_row`."""

    def __init__(self, block: Block, basis: Basis, years: int) -> None:
        self.block, self.basis, self.years = block, basis, years
        self.timeline = basis.timeline(block.group)
        self.past = min(max(int(block.service.max()), _LONGEST_AVERAGE), PAST)
        self.offsets = np.arange(-self.past, years)[:, None]
        self.rows = slice(PAST + block.start - self.past, PAST + block.start + years)
        who = basis.who(self.timeline.rules(block.start), block.group, female=block.female)
        # Before enrollment, pay is taken back at the rate of the first year.
        since = np.maximum(self.offsets, -block.service)
        cell = cell_of(block.age + since, block.service + since)
        raises = basis.rates.at("salary_increase", who, cell, basis.fiscal_year + block.start + self.offsets)
        growth = running(np.multiply, 1 + raises)
        self.census_row = self.past - (not basis.assumptions.census_pay_is_ahead)
        self.growth: Floats = growth / growth[self.census_row]
        self._totals: dict[Limits, Floats] = {}

    def caps(self, limits: Limits) -> Floats:
        return self.basis.caps(limits)[self.rows, None]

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
        return self.growth * self.block.cells.salary

    @cached_property
    def counted(self) -> ByYearAndMember:
        """Pay within the caps of the year it is earned in."""
        start = self.block.start
        (_, _, opening), *later = self.timeline.periods(start, start + self.years)
        counted = np.minimum(self.salary, self.caps(opening.limits))
        for first, stop, rules in later:
            rows = slice(self.past + first - start, self.past + stop - start)
            counted[rows] = np.minimum(self.salary[rows], self.caps(rules.limits)[rows])
        return counted

    def totals(self, limits: Limits) -> ByYearAndMember:
        """Capped pay summed over all the years before each row."""
        if limits not in self._totals:
            totals = np.zeros((len(self.salary) + 1, len(self.block.cells)))
            np.minimum(self.salary, self.caps(limits), out=totals[1:])
            self._totals[limits] = running(np.add, totals)
        return self._totals[limits]

    @cached_property
    def contributory(self) -> ByYearAndMember:
        return self.counted * self.basis.assumptions.contributory_share

    @cached_property
    def accounts(self) -> Accounts:
        interest = float(self.timeline.terms("contributions", self.block.start).interest)
        return Accounts(_balances(self._paid, self.block.cells.contributions, self.past), self._accumulated(interest))

    @cached_property
    def with_regular_interest(self) -> ByYearAndMember:
        """The members' accounts at the start of each future year, at the valuation's own rate of interest."""
        return self._accumulated(self.basis.assumptions.interest)

    @cached_property
    def contributions(self) -> MemberRates:
        """What a member who works through each future year pays in it, as of the year's first day."""
        to_mid_year, future = (1 + self.basis.assumptions.interest) ** -0.5, slice(self.past, None)
        own = self._credits[0][future] if self._credits else 0.0
        rates = (each[self.rows][future, None] for each in self.timeline.contribution_rates)
        return MemberRates(*((self.contributory[future] * each + own) * to_mid_year for each in rates))

    @cached_property
    def present_contributions(self) -> ByYearAndMember:
        """The same on the valuation date, less any cut from excess assets."""
        discount = self.basis.generations.discount[self.block.start + self.offsets[self.past :]]
        present: Floats = self.contributions.net * discount
        return present

    @cached_property
    def _credits(self) -> tuple[ByYearAndMember, ByYearAndMember] | None:
        """To a cash balance account in each year: the member's own, and the employer's."""
        if not (rates := self.timeline.cash_balance):
            return None
        federal = Limits(federal_pay=self.timeline.rules(self.block.start).limits.federal_pay)
        pay = np.maximum(np.minimum(self.salary, self.caps(federal)) - rates.pay_above[self.rows, None], 0)
        pay *= self.offsets >= -self.block.service
        return pay * rates.member[self.rows, None], pay * rates.employer[self.rows, None]

    @cached_property
    def cash_balances(self) -> list[ByYearAndMember]:
        """At the start of each future year, from each of the `_credits`."""
        assert self._credits
        assert self.timeline.cash_balance
        interest = self.timeline.cash_balance.interest[self.rows, None]
        grown = np.cumprod(1 + interest, axis=YEARS)
        credited = np.array([[accumulate(0.0, 1.0, each)] for each in interest.ravel().tolist()])
        none = np.full(len(self.block.cells), np.nan)
        return [
            _balances(each * credited / grown, none, self.past) * grown[self.past - 1 : -1] for each in self._credits
        ]

    @cached_property
    def cash_credits(self) -> ByYearAndMember:
        """All that has been credited to that account by the start of each future year, without interest."""
        assert self._credits
        return _balances(self._credits[0] + self._credits[1], np.full(len(self.block.cells), np.nan), self.past)

    @cached_property
    def _paid(self) -> ByYearAndMember:
        rates = self.timeline.contribution_rates.net[self.rows, None]
        paid: Floats = self.contributory * rates * (self.offsets >= -self.block.service)
        return paid

    def _accumulated(self, interest: float) -> ByYearAndMember:
        # An account is linear in its balance and in what is paid, so two factors carry it through every year.
        kept, credited = accumulate(1.0, 0.0, interest), accumulate(0.0, 1.0, interest)
        grown = kept ** (self.offsets + 1.0)
        discounted = _balances(self._paid * (credited / grown), self.block.cells.contributions, self.past)
        accumulated: Floats = discounted * (grown[self.past :] / kept)
        return accumulated


def _balances(paid: Floats, given: Floats, past: int) -> Floats:
    """The sum paid before each future year. A balance that the census gives stands for the `past` years."""
    opening = np.where(np.isnan(given), paid[:past].sum(axis=YEARS), given)
    return running(np.add, np.vstack([opening, paid[past:-1]]))


class PayAtExit:
    """Earnings for exits in the future years `rows`: at their start, or in their middle where `mid_year` is true.

    With `frozen_at`, pay stops rising in that year.
    """

    def __init__(
        self, paths: PayPaths, limits: Limits, rows: slice, frozen_at: int | None, mid_year: Bools | None = None
    ) -> None:
        self.paths, self.limits, self.mid_year = paths, limits, mid_year
        self.years = np.arange(paths.years)[rows]
        self.last_raise: Numbers = paths.years if frozen_at is None else frozen_at
        self._averages: dict[int, Floats] = {}

    def average(self, months: int) -> Numbers:
        months = min(max(months, 12), 12 * self.paths.past)
        if months not in self._averages:
            self._averages[months] = self._frozen_average(months)
        return self._averages[months]

    def contributions(self, *, interest: bool) -> Numbers:
        accounts = self.paths.accounts
        return self._balance(accounts.with_interest if interest else accounts.paid)

    def with_regular_interest(self) -> Numbers:
        return self._balance(self.paths.with_regular_interest)

    def cash_balances(self) -> list[Floats]:
        return [self._balance(each) for each in self.paths.cash_balances]

    def until(self, month: Numbers) -> "PayAtExit":
        block, earlier = self.paths.block, copy(self)
        years = (month - month_index(self.paths.basis.day)) / 12 - block.start
        earlier.last_raise, earlier._averages = np.minimum(self.last_raise, years), {}
        return earlier

    def _frozen_average(self, months: int) -> Floats:
        if isinstance(last := self.last_raise, int):
            return self._at_exit(lambda years: self._average(months, np.minimum(years, last)))
        when = np.minimum(self.years[:, None] + (0 if self.mid_year is None else self.mid_year / 2), last)
        earliest = ceil(months / 12) - self.paths.past
        whole, part = np.divmod(np.maximum(when, earliest), 1)
        averages = self._average(months, np.arange(earliest, self.paths.years + 1))
        rows, members = whole.astype(np.int64) - earliest, np.arange(averages.shape[1])
        between: Floats = averages[rows, members] * (1 - part) + averages[rows + 1, members] * part
        return between

    def _balance(self, balances: ByYearAndMember) -> Floats:
        return self._at_exit(lambda years: balances.take(years, axis=YEARS, mode="clip"))

    def _average(self, months: int, years: Ints) -> Floats:
        totals, (whole, rest) = self.paths.totals(self.limits), divmod(months, 12)
        ends = self.paths.past + years
        before = totals[ends - whole]
        if rest:
            before = before - (before - totals[ends - whole - 1]) * rest / 12
        average: Floats = (totals[ends] - before) * (12 / months)
        return average

    def _at_exit(self, at_start_of: Callable[[Ints], Floats]) -> Floats:
        opening = at_start_of(self.years)
        if self.mid_year is None:
            return opening
        return np.where(self.mid_year, (opening + at_start_of(self.years + 1)) / 2, opening)
