"""Cost methods: how much of a working member's benefits belongs to the past, and to each year to come."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.valuation.arrays import running
from pension_rules.valuation.cells import distinct
from pension_rules.valuation.census import Floats, census_of
from pension_rules.valuation.working import KINDS, Kind, Projection, names_dollars

Method = Literal["projected_unit_credit", "entry_age_normal", "unit_credit"]
_BY_FORMULA = ("retirement", "vesting", "cola")
_BY_CONTRIBUTIONS = ("withdrawal", "refund_on_death")
_PAY_STEP = 1.25


class Attribution(NamedTuple):
    """Values on the valuation date: the liability for each member, and the normal cost by year and member."""

    accrued: Floats
    normal: Floats


def projected_unit_credit(projection: Projection) -> Mapping[Kind, Attribution]:
    """A benefit is earned evenly over the service up to leaving, whatever its formula; a refund, as it is paid in."""
    return {kind: _prorated(projection, kind) for kind in projection.values}


def _credit(projection: Projection, kind: Kind) -> Floats:
    if kind in _BY_CONTRIBUTIONS:
        return projection.paths.accounts[0]
    return projection.credit if kind in _BY_FORMULA else projection.service.astype(float)


def _prorated(projection: Projection, kind: Kind) -> Attribution:
    values = projection.values[kind]
    normal = np.zeros(values.shape)
    if projection.years == 1:
        return Attribution(values[0], normal)
    credit = _credit(projection, kind)
    per_unit = values[1:] / np.where(credit[1:] > 0, credit[1:], np.inf)
    to_come = running(np.add, per_unit[::-1])[::-1]
    np.multiply(to_come, np.diff(credit, axis=0), out=normal[:-1])
    return Attribution(values.sum(axis=0) - normal.sum(axis=0), normal)


def accumulated_benefit(projection: Projection, frozen_at: int = 0) -> Mapping[Kind, Attribution]:
    """As projected unit credit, on pay up to the start of the year `frozen_at`."""
    return projected_unit_credit(Projection(projection.block, projection.basis, frozen_at=frozen_at))


def unit_credit(projection: Projection) -> Mapping[Kind, Attribution]:
    """The normal cost is a year's more service, and the effect of a year's more pay. Only the first is given."""
    now, later = accumulated_benefit(projection), accumulated_benefit(projection, 1)
    found = {}
    nothing = Attribution(np.zeros(len(projection.block.cells)), np.zeros(projection.service.shape))
    for kind in {**now, **later}:
        accrued, then, normal = now.get(kind, nothing).accrued, later.get(kind, nothing), nothing.normal.copy()
        normal[0] = then.accrued + then.normal[0] - accrued
        found[kind] = Attribution(accrued, normal)
    return found


def entry_age_normal(projection: Projection) -> Mapping[Kind, Attribution]:
    """A level share of pay, found for a member of the same class and entry age who starts on the valuation date."""
    to_come, found = future_pay(projection), {}
    for kind, rate in zip(KINDS, _entry_age_rates(projection).T, strict=True):
        normal = to_come * rate
        found[kind] = Attribution(projection.present_value(kind) - normal.sum(axis=0), normal)
    return found


def _entry_age_rates(projection: Projection) -> Floats:
    """By member and kind. Starting pay is rounded to a power of `_PAY_STEP`, and ignored where it cannot matter."""
    block, basis, paths = projection.block, projection.basis, projection.paths
    cells, service = block.cells, block.service
    first_pay = paths.salary[np.maximum(paths.census_row - service, 0), np.arange(len(cells))]
    pay = np.maximum(first_pay * (1 + basis.assumptions.payroll_growth) ** service, 1)
    if not any(names_dollars(rules) for _, _, rules in projection.periods):
        pay[cells.salary <= paths.ceiling] = 1
    facts = [np.maximum(block.age - service, 0), np.rint(np.log(pay) / np.log(_PAY_STEP)).astype(int), cells.veteran]
    codes, rows = distinct(facts)
    keys = [tuple(each) for each in np.array(facts).T[rows].tolist()]
    known = basis.entry_age_rates.setdefault((block.group, block.female), {})
    if new := [index for index, key in enumerate(keys) if key not in known]:
        entrants = census_of(
            len(new),
            age=12 * facts[0][rows[new]],
            salary=_PAY_STEP ** facts[1][rows[new]],
            veteran=cells.veteran[rows[new]],
            enrolled=np.full(len(new), basis.day.toordinal()),
        )
        career = Projection(evolve(block, cells=entrants), basis)
        whole = future_pay(career).sum(axis=0)
        rates = np.array([career.present_value(kind) for kind in KINDS]) / np.where(whole > 0, whole, np.inf)
        known.update(zip((keys[index] for index in new), rates.T, strict=True))
    by_member: Floats = np.array([known[key] for key in keys])[codes]
    return by_member


def future_pay(projection: Projection) -> Floats:
    """Each year's expected pay, discounted from the year's start."""
    discount = projection.basis.generations.discount[projection.block.start + projection.offsets]
    pay: Floats = projection.staying * projection.paths.counted[projection.paths.past :] * discount
    return pay


METHODS: Mapping[Method, Callable[[Projection], Mapping[Kind, Attribution]]] = {
    "projected_unit_credit": projected_unit_credit,
    "entry_age_normal": entry_age_normal,
    "unit_credit": unit_credit,
}
