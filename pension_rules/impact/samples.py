"""Small censuses for the many trial valuations behind a range, or behind the search for an overriding provision."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.census.members import EMPLOYERS, Census
from pension_rules.funding.employer import EmployerValuation
from pension_rules.projection.hiring import hires, with_pay_times
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.blocks import blocks
from pension_rules.valuation.careers import Careers
from pension_rules.valuation.liabilities import Liabilities, add_working, blank
from pension_rules.valuation.payments import Payments
from pension_rules.valuation.stated_facts import with_stated_facts

_ROWS = 600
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


def sample(before: Liabilities, after: Liabilities) -> Census:
    """Rows that stand for them all. A row is the likelier to be taken the more it is worth, and the more it changes."""
    cells = before.census
    if len(cells) <= _ROWS:
        return cells
    change, worth = (_shares(each * cells.count) for each in (moved_by(before, after), np.abs(before.present_value)))
    chance = np.minimum(_ROWS * _shares(_SHARE_BY_CHANGE * change + (1 - _SHARE_BY_CHANGE) * worth), 1)
    # Evenly spaced along the rows in order of age, so that no run gives another answer.
    order = np.lexsort((cells.service, cells.age, cells.female, cells.status))
    taken = order[np.diff(np.floor(np.cumsum(chance[order]) + 0.5), prepend=0) > 0]
    return evolve(cells.take(taken), count=cells.count[taken] / chance[taken])


def _shares(amounts: Floats) -> Floats:
    return amounts / (amounts.sum() or 1)


def hired_in(year: int, run: EmployerValuation, entrants: Census) -> Census:
    """One new member of a run's employer, who starts in that plan year."""
    basis = run.basis
    paid = with_pay_times(entrants, (1 + basis.assumptions.payroll_growth) ** year)
    return with_stated_facts(hires(paid, EMPLOYERS.index(run.employer), 1.0, basis.date(year)), [basis.plan])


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
