"""Cost methods: how much of a working member's benefits belongs to the past, and to each year to come."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.census.members import census_of
from pension_rules.census.merging import distinct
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
_EARNED_BY = {
    **dict.fromkeys(("retirement", "vesting", "cola"), "formula"),
    **dict.fromkeys(("withdrawal", "refund_on_death"), "contributions"),
    "cash_balance": "cash",
}
"""Any other kind of benefit is earned by service."""
_PAY_STEP = 1.25


class Attribution(NamedTuple):
    """Values on the valuation date: each member's liability and first normal cost, and each year's cost by column."""

    accrued: ByMember
    normal: ByMember
    yearly: ByYearAndMember


class _Credit(NamedTuple):
    """What a benefit is earned over, such as years of service. All but `now` are by year and member."""

    now: ByMember
    earned: Floats
    """In each year but the last, by one who works through it."""
    before_exit: Floats | None
    """In each year, by one who leaves in its middle."""
    per_unit: Floats
    """One over the credit on leaving, or zero where there is none."""


def projected_unit_credit(careers: Careers) -> Mapping[Kind, Attribution]:
    """A benefit is earned evenly over the service up to leaving, whatever its formula; a refund, as it is paid in."""
    if careers.years == 1:
        nothing = np.zeros(careers.block.count.shape), np.zeros(careers.service.shape)
        return {kind: Attribution(each[FIRST_YEAR], *nothing) for kind, each in careers.values.items()}
    credit = cache(partial(_credit, careers))
    return {
        kind: _prorated(each, credit(_EARNED_BY.get(kind, "service")), careers.block.count)
        for kind, each in careers.values.items()
    }


def _credit(careers: Careers, measure: str) -> _Credit:
    if measure in ("contributions", "cash"):
        credit = np.asarray(careers.paths.paid_in if measure == "contributions" else careers.paths.cash_credits)
    else:
        credit = careers.credit if measure == "formula" else careers.service.astype(float)
        if careers.earned_by is not None:
            # Otherwise a longer stay would lower the liability, by spreading the benefit over more years.
            credit = np.take_along_axis(credit, np.minimum(careers.offsets, careers.earned_by), axis=YEARS)
    now, earned, before_exit = credit[FIRST_YEAR], np.diff(credit, axis=YEARS), None
    if careers.mid_year is not None:
        before_exit = end_to_end([earned * (careers.mid_year[:-1] / 2), np.zeros((1, 1, 1))])
        credit = credit + before_exit
    return _Credit(now, earned, before_exit, np.divide(1, credit, out=np.zeros(credit.shape), where=credit > 0))


def _prorated(values: ByYearAndMember, credit: _Credit, count: ByMember) -> Attribution:
    per_unit, first = values * credit.per_unit, FIRST_YEAR
    units, at_once = over_years(per_unit), per_unit[first]
    accrued, normal = units * credit.now, (units - at_once) * credit.earned[first]
    if (unearned := shared_if_same(credit.per_unit == 0)).any():
        accrued += over_years(values * unearned)
    # Where a column earns its credit at one pace, its members' costs in later years are found together.
    alike = not differs_by_place(credit.per_unit)
    rest, weights = (in_columns(per_unit, count), np.ones(1)) if alike else (np.array(per_unit), count)
    yearly = np.zeros((len(values), 1, count.shape[-1]))
    if credit.before_exit is not None:
        normal += at_once * credit.before_exit[first]
        yearly += in_columns(rest * credit.before_exit, weights)
    yearly[:-1] += in_columns(running(np.add, rest[:0:-1])[::-1] * credit.earned, weights)
    return Attribution(accrued, normal, yearly)


def accumulated_benefit(careers: Careers, frozen_at: int = 0) -> Mapping[Kind, Attribution]:
    """As projected unit credit, on pay up to the start of the year `frozen_at`."""
    block, basis = careers.block, careers.basis
    return projected_unit_credit(Careers(block, basis, None, Leaving(block, basis, frozen_at=frozen_at)))


def unit_credit(careers: Careers) -> Mapping[Kind, Attribution]:
    """The normal cost is a year's more service, and the effect of a year's more pay. Only the first is given."""
    now, later = accumulated_benefit(careers), accumulated_benefit(careers, 1)
    found, count = {}, careers.block.count
    nothing = Attribution(np.zeros(count.shape), np.zeros(count.shape), np.zeros(careers.service.shape))
    for kind in {**now, **later}:
        accrued, then, yearly = now.get(kind, nothing).accrued, later.get(kind, nothing), nothing.yearly.copy()
        normal = then.accrued + then.normal - accrued
        yearly[FIRST_YEAR] = (normal * count).sum(axis=PLACES)
        found[kind] = Attribution(accrued, normal, yearly)
    return found


def entry_age_normal(careers: Careers) -> Mapping[Kind, Attribution]:
    """A level share of pay, found for a member of the same class and entry age who starts on the valuation date."""
    to_come, count, found = future_pay(careers), careers.block.count, {}
    whole, by_year = over_years(to_come), np.asarray(to_come)
    for kind, rate in zip(KINDS, _entry_age_rates(careers), strict=True):
        accrued = careers.present_value(kind) - whole * rate
        found[kind] = Attribution(accrued, to_come[FIRST_YEAR] * rate, in_columns(by_year, count * rate))
    return found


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
        rates = np.vstack([career.present_value(kind) for kind in KINDS]) / np.where(whole > 0, whole, np.inf)
        known.update(zip((keys[index] for index in new), rates.T, strict=True))
    by_member: Floats = np.array([known[key] for key in keys]).T.take(codes.reshape(pay.shape), axis=1)
    return by_member


def future_pay(careers: Careers) -> Floats:
    """Each year's expected pay, discounted from the year's start."""
    discount = careers.basis.generations.discount[careers.plan_years]
    pay: Floats = careers.worked * careers.paths.to_come * discount
    return pay


METHODS: Mapping[Method, Callable[[Careers], Mapping[Kind, Attribution]]] = {
    "projected_unit_credit": projected_unit_credit,
    "entry_age_normal": entry_age_normal,
    "unit_credit": unit_credit,
}
