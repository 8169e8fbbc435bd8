"""One employer's members valued under one law, as often as funding law needs."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, field

from pension_rules.arrays import Ints
from pension_rules.census.members import Census, Status
from pension_rules.cores import alongside, forks
from pension_rules.funding.costs import Costs, from_census
from pension_rules.funding.ledger import PartCost
from pension_rules.funding.terms import Terms
from pension_rules.law.acts import Employer
from pension_rules.law.versions import Group
from pension_rules.records import frozen
from pension_rules.valuation.active.methods import Method
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.liabilities import Progress, value
from pension_rules.valuation.results import Liabilities, Yearly

ROWS_WORTH_A_CORE = 8000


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
    cells: Census
    basis: Basis
    employer: Employer | None
    method: Method = "projected_unit_credit"
    other_measures: bool = False
    retires_in: Ints | None = None
    progress: Progress | None = None
    same_as: "EmployerValuation | None" = None
    """A valuation of these members under a law that gives them the same benefits."""
    _earlier: list[Yearly] = field(factory=list, init=False)

    @cached_property
    def terms(self) -> Terms:
        return terms_for(self.basis, self.employer)

    @cached_property
    def liabilities(self) -> Liabilities:
        if self.same_as:
            return self.same_as.liabilities
        return value(
            self.cells,
            self.basis,
            method=self.method,
            other_measures=self.other_measures,
            retires_in=self.retires_in,
            progress=self.progress,
        )

    @cached_property
    def old_basis(self) -> Basis | None:
        return without_enhancements(self.basis, self.employer)

    @property
    def before_enhancements(self) -> Yearly:
        """Only the normal costs are wanted, so those who will earn no more may be left out."""
        if self.same_as:
            return self.same_as.before_enhancements
        if self.old_basis is None:
            return self._regular.yearly
        if not self._earlier:
            census = self._regular_cells
            earning = census.working if self.basis.assumptions.return_share else census.status == Status.ACTIVE
            found = value(census.take(earning), self.old_basis, method=self.method, with_payments=False)
            self._earlier.append(found.yearly)
        return self._earlier[0]

    @cached_property
    def _paid_parts(self) -> Mapping[str, Ints]:
        """The rows of each Part in the census whose extra cost the law assigns to a payer."""
        rows = {name: np.flatnonzero(self.cells.part == code) for code, name in enumerate(self.cells.part_names)}
        return {name: each for name, each in rows.items() if name in self.terms.payers and len(each)}

    @property
    def _regular_cells(self) -> Census:
        names = tuple("" if name in self._paid_parts else name for name in self.cells.part_names)
        return evolve(self.cells, part_names=names)

    @cached_property
    def _regular(self) -> Liabilities:
        if not self._paid_parts:
            return self.liabilities
        return value(self._regular_cells, self.basis, method=self.method, with_payments=False)

    def costs(self, given_parts: Mapping[str, PartCost]) -> Costs:
        """A Part that the census does not show takes its payments from `given_parts`."""
        costs = from_census(self.liabilities, self._regular, self.before_enhancements, self.basis, self.terms.law)
        parts = {name: evolve(each, liability=0.0) for name, each in given_parts.items() if name in self.terms.payers}
        return evolve(costs, parts=parts | {name: self._part_cost(rows) for name, rows in self._paid_parts.items()})

    def _part_cost(self, rows: Ints) -> PartCost:
        whole, regular = self.liabilities, self._regular
        net = [each.total(each.normal, rows) - each.total(each.contributions, rows) for each in (whole, regular)]
        return PartCost(
            liability=whole.total(whole.accrued, rows) - regular.total(regular.accrued, rows),
            normal_cost=(net[0] - net[1]) * (1 + self.terms.interest),
        )


def value_together(runs: Sequence[EmployerValuation]) -> None:
    """Under their law on this core, and without its enhancements on another, if that would save time."""
    pending = [each for each in runs if each.old_basis and not (each.same_as or each._earlier)]
    if forks() > 1 and sum(len(each.cells) for each in pending) >= ROWS_WORTH_A_CORE:
        with alongside(lambda: [each.before_enhancements for each in pending]) as earlier:
            for each in pending:
                _ = each.liabilities
            for each, found in zip(pending, earlier(), strict=True):
                each._earlier.append(found)
