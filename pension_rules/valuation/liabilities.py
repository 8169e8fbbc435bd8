"""Valuing a whole census under one basis."""

from collections.abc import Callable, Iterable

import numpy as np
from attrs import define, evolve, field

from pension_rules.valuation.basis import Basis
from pension_rules.valuation.cells import Block, blocks
from pension_rules.valuation.census import ACTIVE, NONCONTRIBUTING, Bools, Census, Floats, Ints
from pension_rules.valuation.methods import METHODS, Method, accumulated_benefit, entry_age_normal
from pension_rules.valuation.payments import Payments
from pension_rules.valuation.retired import value_in_payment
from pension_rules.valuation.working import KINDS, Projection

Progress = Callable[[int, int], None]


@define(eq=False)
class Yearly:
    """Expected totals for each plan year, in that year's dollars."""

    payments: Payments
    working: Floats
    payroll: Floats
    member_contributions: Floats
    """Like the normal cost, as of the year's first day."""
    normal_cost: Floats
    cola_normal_cost: Floats
    term_cost: Floats


@define(eq=False)
class Liabilities:
    """Results for one member of each row of the census; `total` weighs them by the counts."""

    census: Census
    yearly: Yearly
    accrued: Floats
    normal: Floats
    """These two are by kind of benefit (`KINDS`) and row. Those no longer working are all under the first kind."""
    present_value: Floats
    contributions: Floats
    future_contributions: Floats
    payroll: Floats
    allowance: Floats
    """For a working member, on leaving in the plan year `retires_in`."""
    retires_in: Ints
    entry_age_accrued: Floats
    entry_age_normal: Floats
    accumulated: Floats
    retiree_claims: float = 0.0
    classes: dict[str, list[Ints]] = field(factory=dict)

    def total(self, values: Floats, rows: Bools | Ints | slice = slice(None)) -> float:
        return float((values[..., rows] * self.census.count[rows]).sum())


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
        if block.status <= NONCONTRIBUTING:
            for share, leave_now in _futures(block, basis):
                shared = evolve(block, cells=evolve(block.cells, count=block.cells.count * share))
                projection = Projection(shared, basis, payments, leave_now=leave_now)
                add_working(result, projection, share, "projected_unit_credit" if leave_now else method, retires_in)
                if other_measures:
                    _add_other_measures(result, projection, share)
        else:
            paid = value_in_payment(block, basis, payments)
            for measure in (result.accrued[0], result.present_value, result.entry_age_accrued, result.accumulated):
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
        accrued=np.zeros((len(KINDS), size)),
        normal=np.zeros((len(KINDS), size)),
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


def _futures(block: Block, basis: Basis) -> Iterable[tuple[float, bool]]:
    """The shares of a block that work on, and that leave at once."""
    returning = 1.0 if block.status == ACTIVE else basis.assumptions.return_share
    return [(share, leave_now) for share, leave_now in ((1 - returning, True), (returning, False)) if share]


def add_working(
    result: Liabilities, projection: Projection, share: float, method: Method, retires_in: Ints | None
) -> None:
    """`projection`'s counts are already scaled by `share`."""
    block, basis, paths = projection.block, projection.basis, projection.paths
    rows, count, yearly = block.rows, block.cells.count, result.yearly
    years = slice(block.start, block.start + projection.years)
    discount = basis.generations.discount[years]
    for kind, each in METHODS[method](projection).items():
        index = KINDS.index(kind)
        result.accrued[index, rows] += share * each.accrued
        result.normal[index, rows] += share * each.normal[0]
        result.present_value[rows] += share * projection.present_value(kind)
        cost = each.normal @ count / discount
        yearly.normal_cost[years] += cost
        yearly.cola_normal_cost[years] += cost * (kind == "cola")
    future = slice(paths.past, None)
    # Funding law counts the full rate, and makes up any cut from excess assets; the member pays only the net.
    full, net = (
        each[paths.rows][future] * (1 + basis.assumptions.interest) ** -0.5
        for each in paths.timeline.contribution_rates
    )
    pay = projection.staying * paths.contributory[future]
    contributions = pay * full[:, None]
    result.contributions[rows] += share * contributions[0]
    result.future_contributions[rows] += share * ((discount * net) @ pay)
    yearly.member_contributions[years] += contributions @ count
    yearly.term_cost[years] += projection.insurance @ count
    # As in a census, a year's members and payroll are those in service before its exits.
    present = np.vstack([np.ones(len(count)), projection.staying[:-1]]) * (not projection.leave_now)
    present[0] *= block.status == ACTIVE
    yearly.working[years] += present @ count
    yearly.payroll[years] += (present * paths.counted[paths.census_row :][: projection.years]) @ count
    result.payroll[rows] += present[0] * paths.counted[paths.census_row]
    retiring = projection.exits["retirement"]
    # The floor only spares a division by zero, for someone who will never retire.
    expected = np.rint((retiring * projection.offsets).sum(axis=0) / np.maximum(retiring.sum(axis=0), 1e-300))
    result.retires_in[rows] = chosen = expected.astype(np.int64) if retires_in is None else retires_in[rows]
    result.allowance[rows] = projection.allowance[np.minimum(chosen, projection.years - 1), np.arange(len(rows))]


def _add_other_measures(result: Liabilities, projection: Projection, share: float) -> None:
    rows = projection.block.rows
    if projection.leave_now:
        for measure in (result.entry_age_accrued, result.accumulated):
            measure[rows] += share * sum(each[0] for each in projection.values.values())
        return
    for each in entry_age_normal(projection).values():
        result.entry_age_accrued[rows] += share * each.accrued
        result.entry_age_normal[rows] += share * each.normal[0]
    for each in accumulated_benefit(projection).values():
        result.accumulated[rows] += share * each.accrued
