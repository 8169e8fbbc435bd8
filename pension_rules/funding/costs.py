"""What funding law needs to know of the liabilities, whether from the census or as published."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import evolve, field, fields

from pension_rules.census.members import Status
from pension_rules.funding.ledger import PartCost
from pension_rules.records import frozen
from pension_rules.rules.funding import FundingLaw
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import FIRST_YEAR
from pension_rules.valuation.results import Liabilities

_YEARLY = ("basic_normal_cost", "cola_normal_cost", "additional_normal_cost", "member_contributions", "term_cost")


@frozen(kw_only=True)
class Costs:
    """As of the valuation date. The basic and COLA costs are those of the formula before any enhancement."""

    accrued_liability: float
    retirees: float = 0.0
    deferred: float = 0.0
    noncontributing: float = 0.0
    payroll: float
    basic_normal_cost: float
    cola_normal_cost: float = 0.0
    additional_normal_cost: float = 0.0
    member_contributions: float
    term_cost: float = 0.0
    future_cola_cost: float = 0.0
    """The present value of the COLA normal costs that the phase-in leaves unpaid."""
    future_additional_cost: float = 0.0
    gasb_normal_cost: float | None = None
    """Net, where a report prints one that its other lines do not give."""
    parts: Mapping[str, PartCost] = field(factory=dict)
    """Each Part's liability is within `accrued_liability`; its normal cost is not within the others."""

    @property
    def gross_normal_cost(self) -> float:
        return self.basic_normal_cost + self.cola_normal_cost + self.additional_normal_cost

    def discounted(self, interest: float) -> "Costs":
        """For a report that prints the year's costs with a year's interest."""
        changes: dict[str, Any] = {name: getattr(self, name) / (1 + interest) for name in _YEARLY}
        return evolve(self, **changes)

    def moved(self, before: "Costs", after: "Costs") -> "Costs":
        """These costs, changed by as much as another measure of them changed."""
        names = [each.name for each in fields(Costs) if each.type is float]
        changes: dict[str, Any] = {
            name: getattr(self, name) + getattr(after, name) - getattr(before, name) for name in names
        }
        if self.gasb_normal_cost is not None:
            net = [each.gross_normal_cost - each.member_contributions for each in (before, after)]
            changes["gasb_normal_cost"] = self.gasb_normal_cost + net[1] - net[0]
        return evolve(self, **changes)


def from_census(whole: Liabilities, regular: Liabilities, basis: Basis, law: FundingLaw) -> Costs:
    """`regular` leaves out the Parts that someone else pays for."""
    status, discount = whole.census.status, basis.generations.discount[:-1]
    basic = regular.yearly.basic
    additional = regular.yearly.normal_cost.whole - basic.whole
    years = range(basis.day.year, basis.day.year + len(discount))
    unfunded = np.array([1 - law.cola_funded(year) for year in years])
    return Costs(
        accrued_liability=whole.total(whole.accrued),
        retirees=whole.total(whole.accrued, whole.census.in_payment),
        deferred=whole.total(whole.accrued, status == Status.DEFERRED),
        noncontributing=whole.total(whole.accrued, status == Status.NONCONTRIBUTING),
        payroll=whole.total(whole.payroll),
        basic_normal_cost=float(basic.whole[FIRST_YEAR] - basic.cola[FIRST_YEAR]),
        cola_normal_cost=float(basic.cola[FIRST_YEAR]),
        additional_normal_cost=float(additional[FIRST_YEAR]),
        member_contributions=float(regular.yearly.member_contributions[FIRST_YEAR]),
        term_cost=float(whole.yearly.term_cost[FIRST_YEAR]) + whole.retiree_claims,
        future_cola_cost=float((basic.cola * unfunded) @ discount),
        future_additional_cost=float(additional @ discount),
    )
