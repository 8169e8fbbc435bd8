"""Cost methods: how much of a working member's benefits belongs to the past, and to each year to come."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.census.members import census_of
from pension_rules.census.merging import distinct
from pension_rules.valuation.axes import FIRST_YEAR, YEARS, ByMember, ByYearAndMember, running
from pension_rules.valuation.benefits import names_dollars
from pension_rules.valuation.careers import Careers
from pension_rules.valuation.exit_values import KINDS, Kind

Method = Literal["projected_unit_credit", "entry_age_normal", "unit_credit"]
_BY_FORMULA = ("retirement", "vesting", "cola")
_BY_CONTRIBUTIONS = ("withdrawal", "refund_on_death")
_PAY_STEP = 1.25


class Attribution(NamedTuple):
    """Values on the valuation date: the liability for each member, and the normal cost by year and member."""

    accrued: ByMember
    normal: ByYearAndMember


def projected_unit_credit(careers: Careers) -> Mapping[Kind, Attribution]:
    """A benefit is earned evenly over the service up to leaving, whatever its formula; a refund, as it is paid in."""
    return {kind: _prorated(careers, kind) for kind in careers.values}


def _credit(careers: Careers, kind: Kind) -> Floats:
    if kind in _BY_CONTRIBUTIONS:
        return careers.paths.accounts.paid
    if kind == "cash_balance":
        return careers.paths.cash_credits
    credit = careers.credit if kind in _BY_FORMULA else careers.service.astype(float)
    if careers.earned_by is None:
        return credit
    # Otherwise letting a member stay longer would lower the liability, by spreading the benefit over more years.
    return np.take_along_axis(credit, np.minimum(careers.offsets, careers.earned_by), axis=YEARS)


def _prorated(careers: Careers, kind: Kind) -> Attribution:
    values = careers.values[kind]
    normal = np.zeros(values.shape)
    if careers.years == 1:
        return Attribution(values[FIRST_YEAR], normal)
    credit = _credit(careers, kind)
    earned = np.diff(credit, axis=YEARS)
    if careers.mid_year is not None:
        # Someone who leaves in the middle of a year has earned half of its credit.
        before_exit = np.vstack([earned * careers.mid_year[:-1] / 2, normal[-1]])
        credit = credit + before_exit
    per_unit = values[1:] / np.where(credit[1:] > 0, credit[1:], np.inf)
    np.multiply(running(np.add, per_unit[::-1])[::-1], earned, out=normal[:-1])
    if careers.mid_year is not None:
        normal += values * before_exit / np.where(credit > 0, credit, np.inf)
    return Attribution(values.sum(axis=YEARS) - normal.sum(axis=YEARS), normal)


def accumulated_benefit(careers: Careers, frozen_at: int = 0) -> Mapping[Kind, Attribution]:
    """As projected unit credit, on pay up to the start of the year `frozen_at`."""
    return projected_unit_credit(Careers(careers.block, careers.basis, frozen_at=frozen_at))


def unit_credit(careers: Careers) -> Mapping[Kind, Attribution]:
    """The normal cost is a year's more service, and the effect of a year's more pay. Only the first is given."""
    now, later = accumulated_benefit(careers), accumulated_benefit(careers, 1)
    found = {}
    nothing = Attribution(np.zeros(len(careers.block.cells)), np.zeros(careers.service.shape))
    for kind in {**now, **later}:
        accrued, then, normal = now.get(kind, nothing).accrued, later.get(kind, nothing), nothing.normal.copy()
        normal[FIRST_YEAR] = then.accrued + then.normal[FIRST_YEAR] - accrued
        found[kind] = Attribution(accrued, normal)
    return found


def entry_age_normal(careers: Careers) -> Mapping[Kind, Attribution]:
    """A level share of pay, found for a member of the same class and entry age who starts on the valuation date."""
    to_come, found = future_pay(careers), {}
    for kind, rate in zip(KINDS, _entry_age_rates(careers).T, strict=True):
        normal = to_come * rate
        found[kind] = Attribution(careers.present_value(kind) - normal.sum(axis=YEARS), normal)
    return found


def _entry_age_rates(careers: Careers) -> Floats:
    """By member and kind. Starting pay is rounded to a power of `_PAY_STEP`, and ignored where it cannot matter."""
    block, basis, paths = careers.block, careers.basis, careers.paths
    cells, service = block.cells, block.service
    first_pay = paths.salary[np.maximum(paths.census_row - service, 0), np.arange(len(cells))]
    pay = np.maximum(first_pay * (1 + basis.assumptions.payroll_growth) ** service, 1)
    if not any(names_dollars(stage.rules) for stage in careers.stages):
        pay[cells.salary <= paths.ceiling] = 1
    entry_age, pay_step = np.maximum(block.age - service, 0), np.rint(np.log(pay) / np.log(_PAY_STEP)).astype(int)
    declared = (np.nan_to_num(each, nan=-1).astype(np.int64) for each in cells.facts.values())
    facts = [entry_age, pay_step, cells.veteran, *declared]
    codes, rows = distinct(facts)
    keys = [tuple(each) for each in np.array(facts).T[rows].tolist()]
    known = basis.entry_age_rates.setdefault((block.group, block.female), {})
    if new := [index for index, key in enumerate(keys) if key not in known]:
        entrants = census_of(
            len(new),
            age=12 * entry_age[rows[new]],
            salary=_PAY_STEP ** pay_step[rows[new]],
            veteran=cells.veteran[rows[new]],
            facts=cells.take(rows[new]).facts,
            enrolled=np.full(len(new), basis.day.toordinal()),
        )
        career = Careers(evolve(block, cells=entrants), basis)
        whole = future_pay(career).sum(axis=YEARS)
        rates = np.array([career.present_value(kind) for kind in KINDS]) / np.where(whole > 0, whole, np.inf)
        known.update(zip((keys[index] for index in new), rates.T, strict=True))
    by_member: Floats = np.array([known[key] for key in keys])[codes]
    return by_member


def future_pay(careers: Careers) -> Floats:
    """Each year's expected pay, discounted from the year's start."""
    discount = careers.basis.generations.discount[careers.block.start + careers.offsets]
    pay: Floats = careers.worked * careers.paths.counted[careers.paths.past :] * discount
    return pay


METHODS: Mapping[Method, Callable[[Careers], Mapping[Kind, Attribution]]] = {
    "projected_unit_credit": projected_unit_credit,
    "entry_age_normal": entry_age_normal,
    "unit_credit": unit_credit,
}
