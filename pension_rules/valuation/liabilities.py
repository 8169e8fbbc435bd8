"""Valuing a whole census under one basis."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import accumulate

import numpy as np

from pension_rules.arrays import Ints
from pension_rules.census.members import Census, Status
from pension_rules.valuation.active.careers import Careers, Leaving
from pension_rules.valuation.active.methods import METHODS, Method, accumulated_benefit, entry_age_normal
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import FIRST_YEAR, ByYear, ByYearAndMember, a_year_late, add_by_year
from pension_rules.valuation.evaluation.blocks import Block, blocks
from pension_rules.valuation.evaluation.factored import factored, in_columns, in_year, over_years
from pension_rules.valuation.inactive.in_payment import value_in_payment
from pension_rules.valuation.results import Liabilities, blank
from pension_rules.valuation.sharing import added

Progress = Callable[[int, int], None]


def value(
    census: Census,
    basis: Basis,
    *,
    method: Method = "projected_unit_credit",
    other_measures: bool = False,
    with_payments: bool = True,
    retires_in: Ints | None = None,
    progress: Progress | None = None,
) -> Liabilities:
    """`retires_in` fixes the years for which allowances are kept; by default, each member's expected retirement."""
    found = list(blocks(census, basis.plan, basis.day, stack=True))
    result = blank(census, basis)
    for block in found:
        result.classes.setdefault(block.group.member_class, []).append(block.members.each_row)
    add = partial(_add_block, basis, method, other_measures, with_payments, retires_in)
    for done in accumulate(added(result, found, add, basis)):
        if progress:
            progress(done, len(census))
    return result


def _add_block(
    basis: Basis,
    method: Method,
    other_measures: bool,
    with_payments: bool,
    retires_in: Ints | None,
    result: Liabilities,
    block: Block,
) -> int:
    """Returns the number of rows."""
    payments = result.yearly.payments if with_payments else None
    if block.status.working:
        for share, leave_now in futures(block, basis):
            careers = Careers(block.share(share), basis, payments, Leaving(block, basis, leave_now=leave_now))
            add_working(result, careers, share, "projected_unit_credit" if leave_now else method, retires_in)
            if other_measures:
                _add_other_measures(result, careers, share)
    else:
        paid = value_in_payment(block, basis, payments)
        for each in (result.accrued["retirement"], result.present_value, result.entry_age_accrued, result.accumulated):
            each[block.rows] = paid.value
        result.allowance[block.rows] = paid.allowance
        result.retiree_claims += float(paid.insurance @ block.cells.count)
    return len(block.members.each_row)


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
    rows, years = careers.block.members.rows, careers.plan_years
    for kind, each in METHODS[method](careers).items():
        result.accrued[kind][rows] += share * each.accrued
        result.normal[kind][rows] += share * each.normal
        cost = each.yearly / careers.basis.generations.discount[years]
        add_by_year(result.yearly.normal_cost, years, cost)
        if kind == "cola":
            add_by_year(result.yearly.cola_normal_cost, years, cost)
    result.present_value[rows] += share * careers.present_value()
    _add_yearly(result.yearly.term_cost, careers, careers.insurance)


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
    rows, retiring = careers.block.members.rows, careers.exits["retirement"]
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
    by_entry_age = entry_age_normal(careers).values()
    result.entry_age_accrued[rows] += share * sum(each.accrued for each in by_entry_age)
    result.entry_age_normal[rows] += share * sum(each.normal for each in by_entry_age)
    result.accumulated[rows] += share * sum(each.accrued for each in accumulated_benefit(careers).values())
