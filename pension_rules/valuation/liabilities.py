"""Valuing a whole census under one basis."""

from collections.abc import Callable, Iterable

import numpy as np
from attrs import define, evolve, field

from pension_rules.arrays import Bools, Ints
from pension_rules.census.members import Census, Status
from pension_rules.valuation.axes import FIRST_YEAR, YEARS, ByMember, ByYear
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.blocks import Block, blocks
from pension_rules.valuation.careers import Careers
from pension_rules.valuation.exit_values import KINDS, Kind
from pension_rules.valuation.in_payment import value_in_payment
from pension_rules.valuation.methods import METHODS, Method, accumulated_benefit, entry_age_normal
from pension_rules.valuation.payments import Payments

Progress = Callable[[int, int], None]


@define(eq=False)
class Yearly:
    """Expected totals for each plan year, in that year's dollars."""

    payments: Payments
    working: ByYear
    payroll: ByYear
    member_contributions: ByYear
    """Like the normal cost, as of the year's first day."""
    normal_cost: ByYear
    cola_normal_cost: ByYear
    term_cost: ByYear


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

    def total(self, values: ByMember | ByKind, rows: Bools | Ints | slice = slice(None)) -> float:
        amounts = values.table if isinstance(values, ByKind) else values
        return float((amounts[..., rows] * self.census.count[rows]).sum())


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
    result = blank(census, basis)
    payments, done = result.yearly.payments if with_payments else None, 0
    for block in blocks(census, basis.plan, basis.day):
        result.classes.setdefault(block.group.member_class, []).append(block.rows)
        if block.status.working:
            for share, leave_now in futures(block, basis):
                shared = evolve(block, cells=evolve(block.cells, count=block.cells.count * share))
                careers = Careers(shared, basis, payments, leave_now=leave_now)
                add_working(result, careers, share, "projected_unit_credit" if leave_now else method, retires_in)
                if other_measures:
                    _add_other_measures(result, careers, share)
        else:
            paid = value_in_payment(block, basis, payments)
            for measure in (
                result.accrued["retirement"],
                result.present_value,
                result.entry_age_accrued,
                result.accumulated,
            ):
                measure[block.rows] = paid.value
            result.allowance[block.rows] = paid.allowance
            result.retiree_claims += float(paid.insurance @ block.cells.count)
        done += len(block.rows)
        if progress:
            progress(done, len(census))
    return result


def blank(census: Census, basis: Basis) -> Liabilities:
    years, size = basis.generations.years, len(census)
    return Liabilities(
        census=census,
        yearly=Yearly(Payments(years), *np.zeros((6, years))),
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


def _plan_years(careers: Careers) -> slice:
    return slice(careers.block.start, careers.block.start + careers.years)


def _add_benefits(result: Liabilities, careers: Careers, share: float, method: Method) -> None:
    rows, count, years = careers.block.rows, careers.block.cells.count, _plan_years(careers)
    for kind, each in METHODS[method](careers).items():
        result.accrued[kind][rows] += share * each.accrued
        result.normal[kind][rows] += share * each.normal[FIRST_YEAR]
        result.present_value[rows] += share * careers.present_value(kind)
        cost = each.normal @ count / careers.basis.generations.discount[years]
        result.yearly.normal_cost[years] += cost
        if kind == "cola":
            result.yearly.cola_normal_cost[years] += cost
    result.yearly.term_cost[years] += careers.insurance @ count


def _add_contributions(result: Liabilities, careers: Careers, share: float) -> None:
    """Funding law counts the full rate, and makes up any cut from excess assets; the member pays only the net."""
    block, paths, years = careers.block, careers.paths, _plan_years(careers)
    contributions = careers.worked * paths.contributions.full
    result.contributions[block.rows] += share * contributions[FIRST_YEAR]
    result.future_contributions[block.rows] += share * (careers.worked * paths.present_contributions).sum(axis=YEARS)
    result.yearly.member_contributions[years] += contributions @ block.cells.count


def _add_payroll(result: Liabilities, careers: Careers) -> None:
    """As in a census, a year's members and payroll are those in service before its exits."""
    block, paths, years = careers.block, careers.paths, _plan_years(careers)
    present = np.vstack([np.ones(len(block.cells)), careers.staying[:-1]]) * (not careers.leave_now)
    present[FIRST_YEAR] *= block.status == Status.ACTIVE
    payroll = present * paths.counted[paths.census_row :][: careers.years]
    result.yearly.working[years] += present @ block.cells.count
    result.yearly.payroll[years] += payroll @ block.cells.count
    result.payroll[block.rows] += payroll[FIRST_YEAR]


def _keep_allowances(result: Liabilities, careers: Careers, retires_in: Ints | None) -> None:
    """Each member's allowance for leaving in the year given, or else in the year in which they expect to retire."""
    rows, retiring = careers.block.rows, careers.exits["retirement"]
    # The floor only spares a division by zero, for someone who will never retire.
    expected = np.rint((retiring * careers.offsets).sum(axis=YEARS) / np.maximum(retiring.sum(axis=YEARS), 1e-300))
    result.retires_in[rows] = chosen = expected.astype(np.int64) if retires_in is None else retires_in[rows]
    result.allowance[rows] = careers.allowance[np.minimum(chosen, careers.years - 1), np.arange(len(rows))]


def _add_other_measures(result: Liabilities, careers: Careers, share: float) -> None:
    rows = careers.block.rows
    if careers.leave_now:
        for measure in (result.entry_age_accrued, result.accumulated):
            measure[rows] += share * sum(each[FIRST_YEAR] for each in careers.values.values())
        return
    for each in entry_age_normal(careers).values():
        result.entry_age_accrued[rows] += share * each.accrued
        result.entry_age_normal[rows] += share * each.normal[FIRST_YEAR]
    for each in accumulated_benefit(careers).values():
        result.accumulated[rows] += share * each.accrued
