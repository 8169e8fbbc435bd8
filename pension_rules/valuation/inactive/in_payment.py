"""Valuing those no longer working: deferred members, retirees and beneficiaries."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Floats
from pension_rules.census.members import Status
from pension_rules.rules.scope import PENSION_KINDS
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import Numbers
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.inactive.pensioners import OnDeath, Pensioners
from pension_rules.valuation.inactive.refiguring import refigured
from pension_rules.valuation.paying.adjustments import Pensions, fact_columns
from pension_rules.valuation.paying.later_payments import adjustments_of, value_of_adjustments, value_of_payment
from pension_rules.valuation.paying.payments import Payments, Pricer
from pension_rules.valuation.streams import PAST

ALLOWANCE_YEAR = 20
"""Allowances in payment are compared this many years on, by when a change in their increases has shown."""


class InPayment(NamedTuple):
    """For each member: the liability, the coming year's group life claims, and the allowance `ALLOWANCE_YEAR`s on."""

    value: Floats
    insurance: Floats
    allowance: Floats


def value_in_payment(block: Block, basis: Basis, payments: Payments | None) -> InPayment:
    people, price = Pensioners(block, basis), Pricer(block, basis, 0, payments)
    life, first, starts = people.life, people.first, people.starts
    value = price.annuity(life, first, starts) + np.zeros(len(first))
    claims = np.zeros(len(first))
    if people.were_members:
        value += _value_of_deaths(people, price)
        if not _insurance_is_prefunded(people):
            claims = people.on_death.insurance * (1 - basis.generations.alive(life)[price.cohort, 1])
    for change in refigured(people):
        value += price.annuity(life, change.rise, starts, change.month)
        value += value_of_payment(price, life, change.payment, change.month)
        if people.were_members:
            passed_on = change.rise * people.cells.survivor_share * people.cells.spouse_alive
            value += price.survivor_annuity(passed_on, disabled=people.disabled, starts=starts, since=change.month)
        first = first + change.rise
    if basis.timeline(block.group).adjustments:
        value += _value_of_adjustments(people, price)
    later = price.streams.increases.paid[starts + PAST, np.maximum(starts, 0) + ALLOWANCE_YEAR]
    return InPayment(value, claims, first * later + adjusted_by(people, 12 * ALLOWANCE_YEAR))


def _insurance_is_prefunded(people: Pensioners) -> bool:
    return people.basis.plan.funding(people.basis.day, people.block.group.employer).retiree_life_prefunded


def _value_of_deaths(people: Pensioners, price: Pricer) -> Numbers:
    """Under the law of the valuation date, and then each later change from its own day."""
    basis, value = people.basis, np.zeros(len(people.first))
    changes = basis.timeline(people.block.group).death_changes
    before = OnDeath(*np.zeros((3, 1)))
    for since, now in [
        (0, people.on_death),
        *((basis.months_to(day), people.on_death_under(each)) for day, each in changes),
    ]:
        pension = now.pension - before.pension
        value += price.survivor_annuity(pension, disabled=people.disabled, starts=people.starts, since=since)
        if _insurance_is_prefunded(people):
            value += price.annuity(
                people.life._replace(form="insurance"), now.insurance - before.insurance, None, since
            )
        before = now
    return value


def _columns(people: Pensioners) -> Mapping[str, Numbers]:
    """As `Pensions` has them."""
    kind: Numbers = np.where(people.deferred, PENSION_KINDS.index("deferred_pension") + 1, 0)
    if people.disabled or people.block.status == Status.BENEFICIARY:
        kind = PENSION_KINDS.index("disability_pension" if people.disabled else "survivor_pension") + 1
    scope = people.scope(people.rules)
    return {
        "starts": people.start_months,
        "year": people.starts,
        "age": scope.age + people.start_months,
        "total": scope.service,
        "part": scope.part_service,
        "kind": kind,
    }


def _value_of_adjustments(people: Pensioners, price: Pricer) -> Numbers:
    columns = _columns(people)
    value = value_of_adjustments(price, ((people.life, 1),), 1.0, people.first, columns)
    if not people.were_members:
        return value
    survivors, pension, _ = people.on_death
    each = pension / np.where(survivors > 0, survivors, np.inf)
    columns = {**columns, "kind": PENSION_KINDS.index("survivor_pension") + 1}
    return value + value_of_adjustments(price, price.survivor(disabled=people.disabled), survivors, each, columns)


def adjusted_by(people: Pensioners, month: int, *, lasting: bool = False) -> Numbers:
    """What the `in_payment` provisions have added to each yearly pension before a month.

    With `lasting`, it is only the increases, since a minimum or a maximum is applied afresh to a carried census.
    """
    block, cells = people.block, people.cells
    if not people.basis.timeline(block.group).adjustments:
        return 0.0
    whole = {**_columns(people), "enrolled": cells.enrolled, "veteran": cells.veteran, **fact_columns(cells.facts)}
    columns = {name: np.broadcast_to(each, len(cells)).astype(np.int64) for name, each in whole.items()}
    adjustments = adjustments_of(Pricer(block, people.basis, 0, None))
    added: Floats = adjustments.changes(Pensions(people.first, columns), month, bounds=not lasting).raises.sum(axis=0)
    return added
