"""One law and one set of assumptions, laid out by plan year."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby
from math import ceil
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats, Ints
from pension_rules.assumptions.model import Assumptions
from pension_rules.assumptions.rates import Rates, Who
from pension_rules.law.acts import Tables
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import MERGED_INTO, Group, Version
from pension_rules.life.annuities import LifeTable
from pension_rules.rules.benefits import RETIREE_DEATHS
from pension_rules.rules.cash_balance import CASH_BALANCE
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.rules.pay import BestCalendarYears, BestFiscalYears, BestPay, LastPay, TotalPay
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.terms import Cola, Limits
from pension_rules.units import Date, add_months, first_on_or_after, month_index
from pension_rules.valuation.evaluation.figures import Figures
from pension_rules.valuation.generations import Generations
from pension_rules.valuation.streams import PAST, Increases, Streams

_QUARTERS = (0, 3, 6, 9)
_ON_PENSIONS = attrgetter("inflation", "limit_growth", "exits", "cola_lag", "cola_compounds")
"""The assumptions that bear on how a pension changes once it has started."""
_NO_CHOICE = ("funding.", "contributions.", "cola.", f"{IN_PAYMENT}.", f"{CASH_BALANCE}.")
"""Provisions that have no bearing on when a member may leave."""
_ON_PAY = ("limits.", "contributions.", f"{CASH_BALANCE}.", MERGED_INTO)
_ColaRuns = tuple[tuple[Cola, int], ...]
"""Terms in order, each with the number of plan years for which it lasts."""


def fiscal_year(day: Date) -> int:
    """The calendar year in which the plan year that starts on `day` ends."""
    return add_months(day, 11).year


@lru_cache(maxsize=64)
def ordinals(day: Date, years: range, months: tuple[int, ...]) -> Ints:
    """Those of the days so many years and months after `day`. Do not change the array."""
    return np.array([[add_months(day, 12 * year + each).toordinal() for each in months] for year in years])


def anniversaries(day: Date) -> Ints:
    """The ordinals of `day` and of the same day in each of the `PAST` years, the latest first."""
    return ordinals(day, range(0, -PAST - 1, -1), (0,)).ravel()


class MemberRates(NamedTuple):
    """The members' contribution rate in each plan year from `-PAST`."""

    full: Floats
    net: Floats
    """Less any cut from excess assets."""


class CashBalanceRates(NamedTuple):
    """The terms of a cash balance account in each plan year from `-PAST`."""

    member: Floats
    employer: Floats
    interest: Floats
    pay_above: Floats


class Basis:
    """Plan year 0 starts on `day`. `unborn` is the number of later years in which members may be hired.

    Prices and pay limits are as published up to `known_on`, which is by default `day`, and as assumed from then on.
    """

    def __init__(
        self,
        plan: PlanLaw,
        tables: Tables,
        assumptions: Assumptions,
        day: Date,
        unborn: int = 0,
        known_on: Date | None = None,
    ) -> None:
        self.plan, self.tables, self.assumptions, self.day = plan, tables, assumptions, day
        self.known_on = known_on or day
        self.fiscal_year = fiscal_year(day)
        """That of plan year 0."""
        self.rates = Rates(assumptions)
        self.generations = Generations(assumptions, day, unborn)
        self.years = range(-PAST, self.generations.years)
        self.borrowed_rates: dict[str, str] = {}
        """Classes that the assumptions do not name, each with the class whose rates it takes."""
        self._without: dict[frozenset[str], Basis] = {}
        self._timelines: dict[Group, Timeline] = {}
        self._streams: dict[_ColaRuns, Streams] = {}
        self._increases: dict[_ColaRuns, Increases] = {}
        self.entry_age_rates: dict[tuple[Group, bool], dict[tuple[int, ...], Floats]] = {}
        self.adjustments: dict[Group, Any] = {}
        """Each group's `Adjustments`, which a later module works out once."""
        self.figures = Figures(tables, assumptions, self.known_on, plan.common_terms("cola", day).current_index)

    def under(self, plan: PlanLaw) -> "Basis":
        """The same assumptions under another law."""
        return Basis(
            plan, self.tables, self.assumptions, self.day, self.generations.unborn, self.known_on
        ).sharing_with(self)

    def without_benefits_of(self, acts: Collection[str]) -> "Basis":
        """Members still pay the rates that those acts set."""
        if (key := frozenset(acts)) not in self._without:
            kept = (
                each
                for each in self.plan.versions
                if each.source.act not in key or each.key.startswith("contributions.")
            )
            self._without[key] = self.under(evolve(self.plan, versions=tuple(kept)))
        return self._without[key]

    @cached_property
    def on_pay(self) -> list[Version]:
        """The versions on which members' pay, contributions and accounts turn."""
        return [each for each in self.plan.versions if each.key.startswith(_ON_PAY)]

    def sharing_with(self, other: "Basis") -> "Basis":
        """With the tables of one that has the same assumptions."""
        self.rates, self.generations, self._streams = other.rates, other.generations, other._streams
        self._increases = other._increases
        return self

    def at_interest(self, interest: float) -> "Basis":
        other = self.assuming(self.assumptions.at_interest(interest), self.generations.unborn)
        other.rates = self.rates
        return other

    def assuming(self, assumptions: Assumptions, unborn: int) -> "Basis":
        """The same law under other assumptions."""
        other = Basis(self.plan, self.tables, assumptions, self.day, unborn, self.known_on)
        if _ON_PENSIONS(assumptions) == _ON_PENSIONS(self.assumptions) and unborn <= self.generations.unborn:
            other.adjustments, other._increases = self.adjustments, self._increases
        return other

    def before_bills(self, group: Group) -> "Basis | None":
        """The same under the enacted law, if some bill may change what is open to this group."""
        covering = self.timeline(group).covering(self.plan.proposals)
        return self._enacted if any(not each.key.startswith(_NO_CHOICE) for each in covering) else None

    @cached_property
    def _enacted(self) -> "Basis":
        return self.under(self.plan.enacted)

    @cached_property
    def pending(self) -> list[Version]:
        """The versions that the census cannot yet reflect."""
        return [each for each in self.plan.versions if each.proposed or each.start >= self.day]

    @cached_property
    def longest_average(self) -> int:
        """The most years over which some rule measures pay."""
        found = self.plan.rules_of_kind
        months = [each.average_of_last for each in found(LastPay)] + [each.total_of_last for each in found(TotalPay)]
        years = [ceil(each / 12) for each in (*months, *(each.best_consecutive for each in found(BestPay)))]
        years += [each.best_fiscal_years for each in found(BestFiscalYears)]
        return max([1, *years, *(each.best_calendar_years + 1 for each in found(BestCalendarYears))])

    def months_to(self, day: Date) -> int:
        """From the valuation date to the first payment on or after a day; zero if that has passed."""
        return max(month_index(first_on_or_after(day)) - month_index(self.day), 0)

    def date(self, year: int, months: int = 0) -> Date:
        """A day of a plan year. Years before the law's coverage take its first day."""
        return max(add_months(self.day, 12 * year + months), self.plan.plan.starts)

    def ordinals(self, months: Sequence[int]) -> Ints:
        """The same as ordinals, by plan year from `-PAST` and for each of some months into it."""
        return np.maximum(ordinals(self.day, self.years, tuple(months)), self.plan.plan.starts.toordinal())

    def timeline(self, group: Group) -> "Timeline":
        if group not in self._timelines:
            self._timelines[group] = Timeline(self, group)
        return self._timelines[group]

    def streams(self, colas: Sequence[Cola]) -> Streams:
        """`colas` has the terms of each plan year from `-PAST`."""
        runs = tuple((cola, len(list(years))) for cola, years in groupby(colas))
        if runs not in self._increases:
            self._increases[runs] = Increases(colas, self._inflation(colas[PAST].current_index), self.generations)
        if runs not in self._streams:
            self._streams[runs] = Streams(self.generations, self._increases[runs])
        return self._streams[runs]

    def _inflation(self, series: str) -> Floats:
        """The rise in prices at each plan year's review: as published before the valuation, and else as assumed."""
        index, rises = self.tables.series[series].values, np.full(len(self.years), self.assumptions.inflation)
        for year in range(-PAST, self.known_on.year - self.day.year):
            if {self.day.year + year - 1, self.day.year + year} <= index.keys():
                rises[PAST + year] = max(index[self.day.year + year] / index[self.day.year + year - 1] - 1, 0)
        return rises

    def who(self, rules: Provisions, group: Group, *, female: bool) -> Who:
        """A class that only a bill creates takes the rates of the class it is like."""
        name = rules.member_class
        while not self.rates.names_class(name) and name in self.plan.proposed_classes:
            name = self.borrowed_rates[rules.member_class] = self.plan.classes[name].like or ""
        return Who(name, group.part, group.employer, female)

    def borrowing(self) -> list[str]:
        return [
            f"Class {new} has no rates of its own, and takes those of Class {old}."
            for new, old in self.borrowed_rates.items()
        ]

    def caps(self, limits: Limits) -> Floats:
        """The most pay that counts in each plan year, from `-PAST`."""
        caps: Floats = np.minimum.reduce(
            [np.full(len(self.years), np.inf), *map(self.by_plan_year, limits.pay_caps.values())]
        )
        return caps

    def by_plan_year(self, limit: YearlyFigure) -> Floats:
        """A plan year takes its share of two calendar years."""
        calendar = self.figures.of(limit, self.day.year + np.arange(self.years.start, self.years.stop + 1))
        later = (self.day.month - 1) / 12
        return calendar[:-1] * (1 - later) + calendar[1:] * later

    def early_factors(self, age: int, *, female: bool) -> Floats:
        """By whole age, the share of an allowance due at `age` months that is of equal value at once."""
        table = LifeTable(self.assumptions.death_rates("healthy", female=female), self.assumptions.interest)
        return np.array([table.early_factor(each, age) for each in range(0, age + 12, 12)])


class Timeline:
    """One group's rules through the plan years."""

    def __init__(self, basis: Basis, group: Group) -> None:
        self.basis, self.group = basis, group
        turns = basis.plan.turning_points
        self._settled = max(turns[-1].year - basis.day.year + 1, 0)
        """From this plan year on, the law does not change."""

    def rules(self, year: int) -> Provisions:
        """The benefits on a plan year's first day. For its contribution rates, see `terms`."""
        plan = self.basis.plan
        return plan.provisions(self.group, plan.benefits_last_changed(self.basis.date(min(year, self._settled))))

    def terms(self, name: str, year: int, months: int = 0) -> Any:
        return self.basis.plan.terms(name, self.group, self.basis.date(year, months))

    def covering(self, versions: Iterable[Version]) -> list[Version]:
        """Those that ever apply to the group, in its own class or in one that it joins."""
        joined = evolve(self.group, member_class=self.rules(self._settled).member_class)
        return [each for each in versions if each.covers(self.group) or each.covers(joined)]

    @cached_property
    def adjustments(self) -> list[Version]:
        """Those of the `in_payment` provisions."""
        if IN_PAYMENT not in self.basis.plan.groups_used:
            return []
        return self.covering(each for each in self.basis.plan.versions if each.key.startswith(f"{IN_PAYMENT}."))

    @cached_property
    def refigured_on(self) -> list[Date]:
        """The days on which a change starts or stops reaching those who have already retired."""
        reaching = [each for each in self.basis.pending if each.reaches_retirees]
        return self._days_of(self.covering(reaching)) if reaching else []

    @cached_property
    def death_changes(self) -> list[tuple[Date, Provisions]]:
        """The later days from which a retiree's death brings something else, each with its rules."""

        def terms(rules: Provisions) -> list[object]:
            return [node for _, benefit in rules.following(*RETIREE_DEATHS) for node in rules.reach(benefit)]

        found, current = [], self.rules(0)
        for day in self._days_of([each for each in self.basis.pending if not each.key.startswith(_NO_CHOICE)]):
            if terms(rules := self.basis.plan.provisions(self.group, day)) != terms(current):
                found.append((day, current := rules))
        return found

    def _days_of(self, versions: Iterable[Version]) -> list[Date]:
        return sorted({max(day, self.basis.day) for each in versions for day in (each.start, each.end) if day})

    def _through_years(self, name: str, months: Sequence[int]) -> tuple[list[Any], Ints]:
        """Each of a group of terms that is ever in force; and which it is, by plan year from `-PAST` and month."""
        days = np.array([each.toordinal() for each in self.basis.plan.terms_change_on[name]], np.int64)
        wanted = self.basis.ordinals(months)
        _, first, which = np.unique(days.searchsorted(wanted, "right"), return_index=True, return_inverse=True)
        starts = map(Date.fromordinal, wanted.flat[first].tolist())
        return [self.basis.plan.terms(name, self.group, day) for day in starts], which.reshape(wanted.shape)

    def _yearly_means(self, name: str, *rates: str) -> list[Floats]:
        terms, which = self._through_years(name, _QUARTERS)
        return [np.array([float(getattr(each, rate)) for each in terms])[which].mean(axis=1) for rate in rates]

    @cached_property
    def streams(self) -> Streams:
        colas, which = self._through_years("cola", [self.rules(0).cola.months_to_review(self.basis.day.month)])
        return self.basis.streams([colas[each] for each in which.ravel().tolist()])

    @cached_property
    def contribution_rates(self) -> MemberRates:
        return MemberRates(*self._yearly_means("contributions", "rate", "net_rate"))

    @cached_property
    def cash_balance(self) -> CashBalanceRates | None:
        """None unless the group is ever credited anything."""
        if CASH_BALANCE not in self.basis.plan.groups_used:
            return None
        member, employer, interest = self._yearly_means(CASH_BALANCE, "member_rate", "pay_credit", "interest")
        terms, which = self._through_years(CASH_BALANCE, _QUARTERS[-1:])
        floors = np.zeros(len(self.basis.years))
        for index, each in enumerate(terms):
            floors += (which.ravel() == index) * self.basis.by_plan_year(each.pay_above) if each.pay_above else 0
        return CashBalanceRates(member, employer, interest, floors) if (member + employer).any() else None

    def periods(self, first: int, stop: int) -> Iterator[tuple[int, int, Provisions]]:
        """Runs of plan years in which the benefits are the same."""
        ends = [*list(self._changes)[1:], stop]
        for (start, rules), end in zip(self._changes.items(), ends, strict=True):
            if max(start, first) < min(end, stop):
                yield max(start, first), min(end, stop), rules

    @cached_property
    def _changes(self) -> dict[int, Provisions]:
        changes = {0: (current := self._exit_rules(0))}
        for year in range(1, self._settled + 1):
            rules = self._exit_rules(year)
            if rules is not current and _benefit_terms(rules) != _benefit_terms(current):
                changes[year] = current = rules
        return changes

    def _exit_rules(self, year: int) -> Provisions:
        """The rules on the year's first day, or those of an early retirement window that opens and shuts within it."""
        plan = self.basis.plan
        rules, start, end = self.rules(year), self.basis.date(year), self.basis.date(year + 1)
        if not (rules.membership.added_service or self.rules(year + 1).membership.added_service):
            days = {plan.benefits_last_changed(day) for day in plan.turning_points if start < day < end}
            within = (plan.provisions(self.group, day) for day in sorted(days) if day > start)
            return next((each for each in within if each.membership.added_service), rules)
        return rules


def _benefit_terms(rules: Provisions) -> tuple[object, ...]:
    terms = rules.membership, rules.limits, rules.cash_balance.vests
    return rules.member_class, rules.amounts, rules.conditions, rules.benefits, terms
