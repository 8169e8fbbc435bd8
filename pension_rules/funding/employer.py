"""One employer's members valued under one law, as funding law needs them."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
from attrs import evolve

from pension_rules.arrays import Ints
from pension_rules.census.members import Census
from pension_rules.funding.costs import Costs, from_census
from pension_rules.funding.ledger import PartCost
from pension_rules.funding.terms import Terms
from pension_rules.law.acts import Employer
from pension_rules.law.versions import Group
from pension_rules.records import frozen
from pension_rules.valuation.active.methods import Method
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.liabilities import CensusValuation, Progress, value_together
from pension_rules.valuation.results import Liabilities


def terms_for(basis: Basis, employer: Employer | None, year: int = 0) -> Terms:
    plan, day = basis.plan, basis.date(year)
    rules = {name: plan.provisions(Group(next(iter(plan.classes)), name, employer), day) for name in plan.parts}
    payers = {name: payer for name, each in rules.items() if (payer := each.membership.extra_cost_paid_by)}
    return Terms(
        law=plan.funding(day, employer), assumptions=basis.assumptions, day=day, employer=employer, payers=payers
    )


def without_enhancements(basis: Basis, employer: Employer | None) -> Basis | None:
    """The law without the benefits whose cost is funded apart, if there are any. Members still pay the same rates."""
    acts = terms_for(basis, employer).law.enhancement_acts
    return basis.without_benefits_of(acts) if acts else None


@frozen(slots=False, eq=False, kw_only=True)
class EmployerValuation:
    """With another `basis` that gives the members the same benefits, the `liabilities` still hold."""

    liabilities: Liabilities
    basis: Basis
    employer: Employer | None
    method: Method
    other_measures: bool

    @property
    def cells(self) -> Census:
        return self.liabilities.census

    @cached_property
    def terms(self) -> Terms:
        return terms_for(self.basis, self.employer)

    @cached_property
    def _paid_parts(self) -> Mapping[str, Ints]:
        """The rows of each Part in the census whose extra cost the law assigns to a payer."""
        rows = {name: np.flatnonzero(self.cells.part == code) for code, name in enumerate(self.cells.part_names)}
        return {name: each for name, each in rows.items() if name in self.terms.payers and len(each)}

    @cached_property
    def _regular(self) -> Liabilities:
        """With those Parts' members as regular ones."""
        if not self._paid_parts:
            return self.liabilities
        names = tuple("" if name in self._paid_parts else name for name in self.cells.part_names)
        cells, basic = evolve(self.cells, part_names=names), without_enhancements(self.basis, self.employer)
        return value_together([CensusValuation(cells, self.basis, self.method, with_payments=False, basic=basic)])[0]

    def costs(self, given_parts: Mapping[str, PartCost]) -> Costs:
        """A Part that the census does not show takes its payments from `given_parts`."""
        costs = from_census(self.liabilities, self._regular, self.basis, self.terms.law)
        parts = {name: evolve(each, liability=0.0) for name, each in given_parts.items() if name in self.terms.payers}
        return evolve(costs, parts=parts | {name: self._part_cost(rows) for name, rows in self._paid_parts.items()})

    def _part_cost(self, rows: Ints) -> PartCost:
        whole, regular = self.liabilities, self._regular
        net = [each.total(each.normal, rows) - each.total(each.contributions, rows) for each in (whole, regular)]
        return PartCost(
            liability=whole.total(whole.accrued, rows) - regular.total(regular.accrued, rows),
            normal_cost=(net[0] - net[1]) * (1 + self.terms.interest),
        )


def value_employers(
    cells: Mapping[Employer | None, Census],
    basis: Basis,
    method: Method = "projected_unit_credit",
    *,
    other_measures: bool = False,
    retires_in: Mapping[Employer | None, Ints] | None = None,
    progress: Progress | None = None,
) -> list[EmployerValuation]:
    wanted = [
        CensusValuation(
            census,
            basis,
            method,
            other_measures=other_measures,
            retires_in=retires_in[employer] if retires_in else None,
            basic=without_enhancements(basis, employer),
        )
        for employer, census in cells.items()
    ]
    return [
        EmployerValuation(
            liabilities=found, basis=basis, employer=employer, method=method, other_measures=other_measures
        )
        for employer, found in zip(cells, value_together(wanted, progress), strict=True)
    ]
