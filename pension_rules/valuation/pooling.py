"""Valuing alike members once.

Members with the same rules, sex, age and service differ only in pay. While no cap binds and no benefit names a sum of
dollars, every result is in proportion to pay, so their mean pay gives exactly the sum of their results. Anyone for
whom that does not hold is valued alone. Where a census gives contributions, a leaver's choice of a refund turns on them
too, so members are pooled only if theirs are nearly the same share of pay.
"""

from collections.abc import Sequence

import numpy as np

from pension_rules.arrays import Floats, Ints
from pension_rules.census.members import Census
from pension_rules.census.merging import distinct, merged, size_bands
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.units import nearest_years
from pension_rules.valuation.active.careers import horizon
from pension_rules.valuation.active.pay import PayPaths
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.detail import turns_on_size
from pension_rules.valuation.evaluation.benefits import names_dollars
from pension_rules.valuation.evaluation.blocks import Block, blocks, first_months, member_groups, traits
from pension_rules.valuation.inactive.pensioners import years_retired


def pooled(census: Census, bases: Sequence[Basis]) -> Census:
    """The fewest rows that give the same results under each of these bases."""
    codes, rows = alike(census, bases)
    cells = merged(census, codes, rows)
    ceilings = np.minimum.reduce([_ceilings(cells, basis) for basis in bases])
    amounts = np.where(census.working, census.salary, census.annual_benefit)
    alone = amounts > ceilings[codes]
    if not alone.any():
        return cells
    if alone.all():
        return census
    return merged(census, *distinct([np.where(alone, len(cells) + np.cumsum(alone), codes)]))


def alike(census: Census, bases: Sequence[Basis]) -> tuple[Ints, Ints]:
    """A code for each set of members who differ only in amounts of money, and a row that has each code."""
    unknown = (np.isnan(each) for each in (census.contributions, census.final_pay, census.survivor_share))
    facts = [*traits(census, [each.plan for each in bases], bases[0].day), census.part, *unknown]
    if census.retired.any():
        facts.append(np.where(census.retired > 0, years_retired(census.retired, bases[0].day), -1))
        if any(IN_PAYMENT in each.plan.groups_used or any(v.reaches_retirees for v in each.pending) for each in bases):
            facts += [first_months(census.retired), census.final_pay == 0]
    if not np.isnan(census.contributions).all():
        facts.append(size_bands(np.nan_to_num(census.contributions) / np.maximum(census.salary, 1)))
    return distinct([*facts, *(member_groups(census, each.plan, each.day)[0] for each in bases)])


def _ceilings(cells: Census, basis: Basis) -> Floats:
    """The highest salary or pension at which each row's results are still in proportion to it."""
    if turns_on_size(basis):
        return np.zeros(len(cells))
    # A cap turns only on the rules, and on the path that pay takes.
    groups, _ = member_groups(cells, basis.plan, basis.day)
    years = (nearest_years(each) * cells.working for each in (cells.age, cells.service))
    codes, rows = distinct([groups, cells.working, cells.female & cells.working, *years])
    few, found = cells.take(rows), np.empty(len(rows))
    for block in blocks(few, basis.plan, basis.day):
        found[block.rows] = _ceiling(block, basis)
    return found[codes]


def _ceiling(block: Block, basis: Basis) -> Floats | float:
    years = horizon(block, basis) if block.status.working else 1
    timeline = basis.timeline(block.group)
    periods = [rules for _, _, rules in timeline.periods(0, years)] + [rules for _, rules in timeline.death_changes]
    if any(map(names_dollars, periods)) or (timeline.cash_balance and timeline.cash_balance.pay_above.any()):
        return 0.0
    return PayPaths(block, basis, years).ceiling.ravel() if block.status.working else np.inf
