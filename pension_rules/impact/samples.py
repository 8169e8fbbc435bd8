"""Small censuses for trial valuations: a sample of today's members, and those yet to be hired."""

from collections.abc import Iterator, Sequence

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.census.members import Census, joined
from pension_rules.census.merging import distinct
from pension_rules.impact.distribution import class_names
from pension_rules.units import nearest_years
from pension_rules.valuation.active.careers import Careers
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.blocks import blocks
from pension_rules.valuation.liabilities import add_working
from pension_rules.valuation.paying.payments import Payments
from pension_rules.valuation.results import Liabilities, blank

_ROWS, _FEW_ROWS = 600, 50
_LEAST_WEIGHT = 0.02
_SHARE_BY_CHANGE = 0.8


def moved_by(before: Liabilities, after: Liabilities) -> Floats:
    """For one member of each row, how many dollars of value a change in the law moves, in either direction."""
    changes = [
        after.present_value - before.present_value,
        after.future_contributions - before.future_contributions,
        (after.accrued.table - before.accrued.table).sum(axis=0),
    ]
    moved: Floats = np.abs(changes).sum(axis=0)
    return moved


def sample(before: Sequence[Liabilities], after: Sequence[Liabilities]) -> Census:
    """Rows that stand for them all. A row is the likelier to be taken the more it is worth, and the more it changes.

    Each kind of member takes its own time to value. So of each status, and of each class of working members, the
    sample has only the sex, employer and class that weigh most.
    """
    cells, weights = joined([each.census for each in before]), _weights(before, after)
    if len(cells) <= _FEW_ROWS:
        return cells
    classes = np.unique(np.concatenate([class_names(each) for each in before]), return_inverse=True)[1]
    strata, _ = distinct([cells.status, classes * cells.working, cells.part])
    kinds, _ = distinct([strata, classes, cells.female, cells.employer])
    by_kind, times = np.bincount(kinds, weights), np.zeros(len(cells))
    for stratum, weight in enumerate(np.bincount(strata, weights)):
        if weight >= _LEAST_WEIGHT:
            heaviest = max(np.unique(kinds[strata == stratum]), key=by_kind.__getitem__)
            times[kinds == heaviest] = weight / by_kind[heaviest]
    kept = times > 0
    return _drawn(evolve(cells, count=cells.count * times).take(kept), _shares((weights * times)[kept]))


def _weights(before: Sequence[Liabilities], after: Sequence[Liabilities]) -> Floats:
    change = np.concatenate([moved_by(old, new) * old.census.count for old, new in zip(before, after, strict=True)])
    worth = np.concatenate([np.abs(each.present_value) * each.census.count for each in before])
    return _shares(_SHARE_BY_CHANGE * _shares(change) + (1 - _SHARE_BY_CHANGE) * _shares(worth))


def _drawn(cells: Census, weights: Floats) -> Census:
    if len(cells) <= _ROWS:
        return cells
    chance = np.minimum(_ROWS * weights, 1)
    # Evenly spaced along the rows in order of age and amount, so that no run or order of rows gives another answer.
    keys = (cells.salary + cells.annual_benefit, *map(nearest_years, (cells.service, cells.age)))
    order = np.lexsort((chance, *keys, cells.female, cells.status))
    taken = order[np.diff(np.floor(np.cumsum(chance[order]) + 0.5), prepend=0) > 0]
    return evolve(cells.take(taken), count=cells.count[taken] / chance[taken])


def _shares(amounts: Floats) -> Floats:
    return amounts / (amounts.sum() or 1)


def cost_of_hires(new: Census, basis: Basis, year: int) -> float:
    """What they will get, less what they will pay, valued on the valuation date. A closed plan takes none."""
    if not basis.plan.intake(basis.date(year)).member_class:
        return 0.0
    result = blank(new, basis)
    for careers in _careers(new, basis, year, result.yearly.payments):
        add_working(result, careers, 1.0, "projected_unit_credit", None)
    insurance = result.yearly.term_cost @ basis.generations.discount[:-1]
    return result.total(result.present_value - result.future_contributions) + float(insurance)


def _careers(new: Census, basis: Basis, year: int, payments: Payments) -> Iterator[Careers]:
    return (Careers(block, basis, payments) for block in blocks(new, basis.plan, basis.date(year), year))
