"""Cost methods: how much of a working member's benefits belongs to the past, and to each year to come."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping
from functools import cache, partial, reduce
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.arrays import Bools, Floats
from pension_rules.census.members import census_of
from pension_rules.census.merging import distinct
from pension_rules.rules.amounts import Refund
from pension_rules.rules.benefits import DEATHS
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import Balance
from pension_rules.valuation.active.careers import Careers, Leaving
from pension_rules.valuation.active.exit_values import KINDS, Kind
from pension_rules.valuation.evaluation.axes import (
    FIRST_YEAR,
    PLACES,
    YEARS,
    ByMember,
    ByYearAndMember,
    differs_by_place,
    end_to_end,
    running,
    shared_if_same,
)
from pension_rules.valuation.evaluation.benefits import names_dollars
from pension_rules.valuation.evaluation.factored import in_columns, in_year, over_years

Method = Literal["projected_unit_credit", "entry_age_normal", "unit_credit"]
_Measure = Literal["service", "formula", "cash"] | Balance
_PAY_STEP = 1.25


class Attribution(NamedTuple):
    """Values on the valuation date: each member's liability and first normal cost."""

    accrued: ByMember
    normal: ByMember


class CostMethod(ABC):
    def __init__(self, careers: Careers) -> None:
        self.careers, self.count = careers, careers.block.count

    @property
    def kinds(self) -> Collection[Kind]:
        """Those that may have a cost."""
        return self.careers.values.keys()

    @abstractmethod
    def by_member(self, kinds: Collection[Kind]) -> Attribution:
        """For some of the `kinds` together."""

    @abstractmethod
    def by_year(self, kinds: Collection[Kind]) -> ByYearAndMember:
        """Each column's normal cost for some of the `kinds` together, valued on the valuation date."""


class _Credit(NamedTuple):
    """What a benefit is earned over, such as years of service. All but `now` are by year and member."""

    now: ByMember
    earned: Floats
    """In each year but the last, by one who works through it."""
    before_exit: Floats | None
    """In each year, by one who leaves in its middle."""
    per_unit: Floats
    """One over the credit on leaving, or zero where there is none."""
    unearned: Bools | None
    """Where there is none, if anywhere."""


class ProjectedUnitCredit(CostMethod):
    """A benefit is earned evenly over the service up to leaving, whatever its formula; a refund, as it is paid in."""

    def __init__(self, careers: Careers) -> None:
        super().__init__(careers)
        self._credit = cache(partial(_credit, careers))

    def by_member(self, kinds: Collection[Kind]) -> Attribution:
        if self.careers.years == 1:
            return Attribution(self.careers.present_value(kinds), np.zeros(self.count.shape))
        accrued, normal = np.zeros((2, *self.count.shape))
        for values, credit in self._by_credit(kinds):
            per_unit = values * credit.per_unit
            units, at_once = over_years(per_unit), per_unit[FIRST_YEAR]
            accrued += units * credit.now
            normal += (units - at_once) * credit.earned[FIRST_YEAR]
            if credit.unearned is not None:
                accrued += over_years(values * credit.unearned)
            if credit.before_exit is not None:
                normal += at_once * credit.before_exit[FIRST_YEAR]
        return Attribution(accrued, normal)

    def by_year(self, kinds: Collection[Kind]) -> ByYearAndMember:
        yearly = np.zeros(self.careers.service.shape)
        for values, credit in self._by_credit(kinds) if self.careers.years > 1 else ():
            if differs_by_place(credit.per_unit):
                rest, weights = np.asarray(values) * credit.per_unit, self.count
            else:
                # A column earns its credit at one pace, so its members' costs are found together.
                rest, weights = in_columns(values, self.count) * credit.per_unit, None
            if credit.before_exit is not None:
                yearly += _weighted(rest * credit.before_exit, weights)
            yearly[:-1] += _weighted(running(np.add, rest[:0:-1])[::-1] * credit.earned, weights)
        return yearly

    def _by_credit(self, kinds: Collection[Kind]) -> Iterator[tuple[ByYearAndMember, _Credit]]:
        """The sum of the values that are earned over each measure."""
        found: dict[_Measure, list[ByYearAndMember]] = {}
        for kind in kinds:
            found.setdefault(_earned_by(self.careers, kind), []).append(self.careers.values[kind])
        return ((reduce(np.add, values), self._credit(measure)) for measure, values in found.items())


def _weighted(values: ByYearAndMember, count: ByMember | None) -> ByYearAndMember:
    return values if count is None else in_columns(values, count)


def _earned_by(careers: Careers, kind: Kind) -> _Measure:
    match kind:
        case "retirement" | "vesting" | "cola" if careers.amended_formula is not None:
            return "formula"
        case "withdrawal":
            # Its interest would put it ahead of an allowance, and a leaver who got one instead would seem a saving.
            return "paid"
        case "refund_on_death":
            return _refunded_at_death(careers.stages[0].rules)
    return "cash" if kind == "cash_balance" else "service"


def _refunded_at_death(rules: Provisions) -> Balance:
    """With its own interest, so that what is paid in later does not alter what has been earned."""
    sums = (benefit.lump_sum for _, benefit in rules.following(*DEATHS) if benefit.lump_sum)
    named = {refund.contributions for each in sums for refund in rules.of_kind(each, Refund)}
    if "with_regular_interest" in named and rules.contributions.regular_interest:
        return "with_regular_interest"
    return "with_interest" if named - {"paid"} else "paid"


def _credit(careers: Careers, measure: _Measure) -> _Credit:
    if measure == "cash":
        credit = careers.paths.cash_credits
    elif measure != "service" and measure != "formula":
        credit = careers.paths.credits(measure)
    else:
        formula = careers.amended_formula if measure == "formula" else None
        credit = careers.service.astype(float) if formula is None else formula
        if careers.earned_by is not None:
            # Otherwise a longer stay would lower the liability, by spreading the benefit over more years.
            credit = np.take_along_axis(credit, np.minimum(careers.offsets, careers.earned_by), axis=YEARS)
    now, earned, before_exit = credit[FIRST_YEAR], np.diff(credit, axis=YEARS), None
    if careers.mid_year is not None:
        before_exit = end_to_end([earned * (careers.mid_year[:-1] / 2), np.zeros((1, 1, 1))])
        credit = credit + before_exit
    if not (unearned := credit <= 0).any():
        return _Credit(now, earned, before_exit, 1 / credit, None)
    return _Credit(now, earned, before_exit, 1 / np.where(unearned, np.inf, credit), shared_if_same(unearned))


def accumulated_benefit(careers: Careers, frozen_at: int = 0) -> CostMethod:
    """As projected unit credit, on pay up to the start of the year `frozen_at`."""
    block, basis = careers.block, careers.basis
    leaving = Leaving(block, basis, paths=careers.paths, frozen_at=frozen_at)
    return ProjectedUnitCredit(Careers(block, basis, None, leaving))


class UnitCredit(CostMethod):
    """The normal cost is a year's more service, and the effect of a year's more pay. Only the first is given."""

    def __init__(self, careers: Careers) -> None:
        super().__init__(careers)
        self._frozen = accumulated_benefit(careers), accumulated_benefit(careers, 1)

    @property
    def kinds(self) -> Collection[Kind]:
        return dict.fromkeys(kind for each in self._frozen for kind in each.kinds).keys()

    def by_member(self, kinds: Collection[Kind]) -> Attribution:
        now, later = (each.by_member([kind for kind in kinds if kind in each.kinds]) for each in self._frozen)
        return Attribution(now.accrued, later.accrued + later.normal - now.accrued)

    def by_year(self, kinds: Collection[Kind]) -> ByYearAndMember:
        yearly = np.zeros(self.careers.service.shape)
        yearly[FIRST_YEAR] = (self.by_member(kinds).normal * self.count).sum(axis=PLACES)
        return yearly


class EntryAgeNormal(CostMethod):
    """A level share of pay, found for a member of the same class and entry age who starts on the valuation date."""

    def __init__(self, careers: Careers) -> None:
        super().__init__(careers)
        self._pay, self._rates = future_pay(careers), _entry_age_rates(careers)
        self._all_pay = over_years(self._pay)

    @property
    def kinds(self) -> Collection[Kind]:
        return [
            kind for kind, rates in zip(KINDS, self._rates, strict=True) if kind in self.careers.values or rates.any()
        ]

    def by_member(self, kinds: Collection[Kind]) -> Attribution:
        rate = self._rate(kinds)
        return Attribution(self.careers.present_value(kinds) - self._all_pay * rate, self._pay[FIRST_YEAR] * rate)

    def by_year(self, kinds: Collection[Kind]) -> ByYearAndMember:
        return in_columns(np.asarray(self._pay), self.count * self._rate(kinds))

    def _rate(self, kinds: Collection[Kind]) -> ByMember:
        rate: ByMember = self._rates[[KINDS.index(kind) for kind in kinds]].sum(axis=0)
        return rate


def _entry_age_rates(careers: Careers) -> Floats:
    """By kind and member. Starting pay is rounded to a power of `_PAY_STEP`, and ignored where it cannot matter."""
    block, basis, paths = careers.block, careers.basis, careers.paths
    cells, service, salary = block.cells, block.service, block.members.salary
    first_pay = salary * in_year(paths.growth, np.maximum(paths.census_row - service, 0)[None])
    pay = np.maximum(first_pay * (1 + basis.assumptions.payroll_growth) ** service, 1)
    if not any(names_dollars(stage.rules) for stage in careers.stages):
        pay[salary <= paths.ceiling] = 1
    entry_age, pay_step = np.maximum(block.age - service, 0), np.rint(np.log(pay) / np.log(_PAY_STEP)).astype(int)
    declared = (np.nan_to_num(each, nan=-1).astype(np.int64) for each in cells.facts.values())
    facts = [np.broadcast_to(each, pay.shape).ravel() for each in (entry_age, pay_step, cells.veteran, *declared)]
    codes, rows = distinct(facts)
    keys = [tuple(each) for each in np.array(facts).T[rows].tolist()]
    known = basis.entry_age_rates.setdefault((block.group, block.female), {})
    if new := [index for index, key in enumerate(keys) if key not in known]:
        like = rows[new] % len(cells)
        entrants = census_of(
            len(new),
            age=12 * entry_age[like],
            salary=_PAY_STEP ** pay_step.ravel()[rows[new]],
            veteran=cells.veteran[like],
            facts=cells.take(like).facts,
            enrolled=np.full(len(new), basis.day.toordinal()),
        )
        career = Careers(evolve(block, cells=entrants, stacked=None), basis)
        whole = over_years(future_pay(career))
        rates = np.vstack([career.present_value([kind]) for kind in KINDS]) / np.where(whole > 0, whole, np.inf)
        known.update(zip((keys[index] for index in new), rates.T, strict=True))
    by_member: Floats = np.array([known[key] for key in keys]).T.take(codes.reshape(pay.shape), axis=1)
    return by_member


def future_pay(careers: Careers) -> Floats:
    """Each year's expected pay, discounted from the year's start."""
    discount = careers.basis.generations.discount[careers.plan_years]
    pay: Floats = careers.worked * careers.paths.to_come * discount
    return pay


METHODS: Mapping[Method, type[CostMethod]] = {
    "projected_unit_credit": ProjectedUnitCredit,
    "entry_age_normal": EntryAgeNormal,
    "unit_credit": UnitCredit,
}
