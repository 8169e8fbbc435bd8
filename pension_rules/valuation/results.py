"""What valuing a census finds: for each member, and in total for each year."""

from typing import Any, NamedTuple

import numpy as np
from attrs import astuple, define, field
from numpy.typing import NDArray

from pension_rules.arrays import Bools, Ints
from pension_rules.census.members import Census
from pension_rules.valuation.active.exit_values import KINDS, Kind
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import ByMember, ByYear
from pension_rules.valuation.paying.payments import Payments


class NormalCosts(NamedTuple):
    """As of each plan year's first day."""

    whole: ByYear
    cola: ByYear
    """The part that is for cost-of-living increases."""


@define(eq=False)
class Yearly:
    """Expected totals for each plan year, in that year's dollars."""

    payments: Payments
    normal_cost: NormalCosts
    basic: NormalCosts
    """The same under the basic law of a `CensusValuation`."""
    working: ByYear
    payroll: ByYear
    member_contributions: ByYear
    """As of the year's first day."""
    term_cost: ByYear

    @property
    def totals(self) -> list[ByYear]:
        return [*self.payments.once, *self.normal_cost, *self.basic, *_arrays(self)]


def _arrays(results: "Yearly | Liabilities") -> list[NDArray[Any]]:
    return [each for each in astuple(results, recurse=False) if isinstance(each, np.ndarray)]


class ByKind:
    """An amount for each member, divided among the kinds of benefit."""

    def __init__(self, members: int) -> None:
        self.table = np.zeros((len(KINDS), members))

    def __getitem__(self, kind: Kind) -> ByMember:
        values: ByMember = self.table[KINDS.index(kind)]
        return values


@define(eq=False)
class Liabilities:
    """Results for one member of each row of the census; `total` weighs them by the counts."""

    census: Census
    yearly: Yearly
    accrued: ByKind
    """Those no longer working are all under "retirement"."""
    normal: ByKind
    present_value: ByMember
    contributions: ByMember
    future_contributions: ByMember
    payroll: ByMember
    allowance: ByMember
    """For a working member, on leaving in the plan year `retires_in`."""
    retires_in: Ints
    entry_age_accrued: ByMember
    entry_age_normal: ByMember
    accumulated: ByMember
    retiree_claims: float = 0.0
    classes: dict[str, list[Ints]] = field(factory=dict)

    @property
    def by_member(self) -> list[NDArray[Any]]:
        return [*self.accrued.table, *self.normal.table, *_arrays(self)]

    def total(self, values: ByMember | ByKind, rows: Bools | Ints | slice = slice(None)) -> float:
        amounts = values.table if isinstance(values, ByKind) else values
        weights = np.zeros(len(self.census))
        weights[rows] = self.census.count[rows]
        return float((amounts @ weights).sum())


def blank(census: Census, basis: Basis) -> Liabilities:
    years, size = basis.generations.years, len(census)
    normal_cost, basic = (NormalCosts(*each) for each in np.zeros((2, 2, years)))
    return Liabilities(
        census=census,
        yearly=Yearly(Payments(years), normal_cost, basic, *np.zeros((4, years))),
        accrued=ByKind(size),
        normal=ByKind(size),
        present_value=np.zeros(size),
        contributions=np.zeros(size),
        future_contributions=np.zeros(size),
        payroll=np.zeros(size),
        allowance=np.zeros(size),
        retires_in=np.zeros(size, np.int64),
        entry_age_accrued=np.zeros(size),
        entry_age_normal=np.zeros(size),
        accumulated=np.zeros(size),
    )
