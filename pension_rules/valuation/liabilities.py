"""Valuing whole censuses, each under a basis."""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate

import numpy as np

from pension_rules.arrays import Ints
from pension_rules.census.members import Census, Status
from pension_rules.records import frozen
from pension_rules.valuation.active.careers import Careers, Leaving
from pension_rules.valuation.active.methods import METHODS, CostMethod, EntryAgeNormal, Method, accumulated_benefit
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import FIRST_YEAR, ByYear, ByYearAndMember, a_year_late, add_by_year
from pension_rules.valuation.evaluation.blocks import Block, blocks
from pension_rules.valuation.evaluation.factored import factored, in_columns, in_year, over_years
from pension_rules.valuation.inactive.in_payment import value_in_payment
from pension_rules.valuation.paying.payments import Payments
from pension_rules.valuation.results import Liabilities, NormalCosts, blank
from pension_rules.valuation.sharing import Job, added

Progress = Callable[[int, int], None]


@frozen(slots=False, eq=False)
class CensusValuation:
    """A census to be valued under a basis, and what is wanted of it."""

    census: Census
    basis: Basis
    method: Method = "projected_unit_credit"
    with_payments: bool = True
    other_measures: bool = False
    retires_in: Ints | None = None
    """The years for which allowances are kept; by default, each member's expected retirement."""
    basic: Basis | None = None
    """The same without some of its benefits, under which the normal cost is found too."""

    def job(self) -> Job:
        result = blank(self.census, self.basis)
        returning = self.basis.assumptions.return_share > 0
        found = list(blocks(self.census, self.basis.plan, self.basis.day, stack=True, returning=returning))
        for block in found:
            result.classes.setdefault(block.group.member_class, []).append(block.members.each_row)
        return Job(result, found, self._add, self.basis)

    def _add(self, result: Liabilities, block: Block) -> None:
        payments = result.yearly.payments if self.with_payments else None
        if not block.status.working:
            _add_in_payment(result, block, self.basis, payments)
            return
        for share, leave_now in futures(block, self.basis):
            careers = Careers(block.share(share), self.basis, payments, Leaving(block, self.basis, leave_now=leave_now))
            method = "projected_unit_credit" if leave_now else self.method
            add_working(result, careers, share, method, self.retires_in)
            if self.basic and not leave_now:
                _add_normal_costs(result.yearly.basic, METHODS[method](careers.under(self.basic)))
            if self.other_measures:
                _add_other_measures(result, careers, share)


def value(
    census: Census,
    basis: Basis,
    *,
    method: Method = "projected_unit_credit",
    with_payments: bool = True,
    other_measures: bool = False,
) -> Liabilities:
    return value_together([CensusValuation(census, basis, method, with_payments, other_measures)])[0]


def value_together(valuations: Sequence[CensusValuation], progress: Progress | None = None) -> list[Liabilities]:
    """Sharing the free cores among them all."""
    jobs = [each.job() for each in valuations]
    for done in accumulate(added(jobs)):
        if progress:
            progress(done, sum(len(each.census) for each in valuations))
    for each, job in zip(valuations, jobs, strict=True):
        if not each.basic:
            job.result.yearly.basic = job.result.yearly.normal_cost
    return [job.result for job in jobs]


def _add_in_payment(result: Liabilities, block: Block, basis: Basis, payments: Payments | None) -> None:
    paid = value_in_payment(block, basis, payments)
    for each in (result.accrued["retirement"], result.present_value, result.entry_age_accrued, result.accumulated):
        each[block.rows] = paid.value
    result.allowance[block.rows] = paid.allowance
    result.retiree_claims += float(paid.insurance @ block.cells.count)


def futures(block: Block, basis: Basis) -> Iterable[tuple[float, bool]]:
    """The shares of a block that work on, and that leave at once."""
    returning = 1.0 if block.status == Status.ACTIVE else basis.assumptions.return_share
    return [(share, leave_now) for share, leave_now in ((1 - returning, True), (returning, False)) if share]


def add_working(result: Liabilities, careers: Careers, share: float, method: Method, retires_in: Ints | None) -> None:
    """`share` of each member follows these careers, whose counts are already scaled by it."""
    _add_benefits(result, careers, share, method)
    _add_contributions(result, careers, share)
    _add_payroll(result, careers)
    _keep_allowances(result, careers, retires_in)


def _add_yearly(totals: ByYear, careers: Careers, values: ByYearAndMember) -> None:
    add_by_year(totals, careers.plan_years, in_columns(values, careers.block.count))


def _add_benefits(result: Liabilities, careers: Careers, share: float, method: Method) -> None:
    rows, costs = careers.block.members.rows, METHODS[method](careers)
    for kind in costs.kinds:
        accrued, normal = costs.by_member([kind])
        result.accrued[kind][rows] += share * accrued
        result.normal[kind][rows] += share * normal
    _add_normal_costs(result.yearly.normal_cost, costs)
    result.present_value[rows] += share * careers.present_value()
    _add_yearly(result.yearly.term_cost, careers, careers.insurance)


def _add_normal_costs(totals: NormalCosts, costs: CostMethod) -> None:
    years = costs.careers.plan_years
    discount = costs.careers.basis.generations.discount[years]
    add_by_year(totals.whole, years, costs.by_year([kind for kind in costs.kinds if kind != "cola"]) / discount)
    if "cola" in costs.kinds:
        increases = costs.by_year(["cola"]) / discount
        add_by_year(totals.whole, years, increases)
        add_by_year(totals.cola, years, increases)


def _add_contributions(result: Liabilities, careers: Careers, share: float) -> None:
    """Funding law counts the full rate, and makes up any cut from excess assets; the member pays only the net."""
    members, paths = careers.block.members, careers.paths
    contributions = careers.worked * paths.contributions.full
    result.contributions[members.rows] += share * contributions[FIRST_YEAR]
    result.future_contributions[members.rows] += share * over_years(careers.worked * paths.present_contributions)
    _add_yearly(result.yearly.member_contributions, careers, contributions)


def _add_payroll(result: Liabilities, careers: Careers) -> None:
    """As in a census, a year's members and payroll are those in service before its exits."""
    if careers.leave_now:
        return
    members, paths = careers.block.members, careers.paths
    present = a_year_late(careers.staying, careers.block.status == Status.ACTIVE)
    payroll = present * factored(paths.counted[paths.census_row :][: careers.years])
    _add_yearly(result.yearly.working, careers, present)
    _add_yearly(result.yearly.payroll, careers, payroll)
    result.payroll[members.rows] += payroll[FIRST_YEAR]


def _keep_allowances(result: Liabilities, careers: Careers, retires_in: Ints | None) -> None:
    """Each member's allowance for leaving in the year given, or else in the year in which they expect to retire."""
    rows, retiring = careers.block.members.rows, careers.exits("retirement")
    # The floor only spares a division by zero, for someone who will never retire.
    expected = np.rint(over_years(retiring * careers.offsets) / np.maximum(over_years(retiring), 1e-300))
    result.retires_in[rows] = chosen = expected.astype(np.int64) if retires_in is None else retires_in[rows]
    result.allowance[rows] = in_year(careers.allowance, np.minimum(chosen, careers.years - 1))


def _add_other_measures(result: Liabilities, careers: Careers, share: float) -> None:
    rows = careers.block.members.rows
    if careers.leave_now:
        for measure in (result.entry_age_accrued, result.accumulated):
            measure[rows] += share * careers.present_value()
        return
    level, earned = EntryAgeNormal(careers), accumulated_benefit(careers)
    accrued, normal = level.by_member(level.kinds)
    result.entry_age_accrued[rows] += share * accrued
    result.entry_age_normal[rows] += share * normal
    result.accumulated[rows] += share * earned.by_member(earned.kinds).accrued
