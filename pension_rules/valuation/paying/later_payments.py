"""Putting a value on what changes after a pension has started, and keeping the payments that it brings."""

from collections.abc import Mapping

import numpy as np

from pension_rules.arrays import Floats, Ints
from pension_rules.life.tables import LAST_AGE
from pension_rules.valuation.evaluation.axes import PLACES, Numbers, differs_by_place
from pension_rules.valuation.evaluation.factored import factored
from pension_rules.valuation.evaluation.truths import some
from pension_rules.valuation.generations import COHORTS, Lives
from pension_rules.valuation.paying.adjustments import Adjustments, Changes, Pensions, fact_columns
from pension_rules.valuation.paying.payments import Payee, Pricer
from pension_rules.valuation.streams import Legs, from_month

_AT_ONCE = 4096
"""So many pensions are followed together, which bounds the memory that a large census takes."""


def adjustments_of(price: Pricer) -> Adjustments:
    basis, group = price.basis, price.block.group
    if group not in basis.adjustments:
        basis.adjustments[group] = Adjustments(basis.timeline(group))
    adjustments: Adjustments = basis.adjustments[group]
    return adjustments


def value_of_adjustments(
    price: Pricer, payee: Payee, chance: Numbers, first: Numbers, columns: Mapping[str, Numbers]
) -> Numbers:
    """What the `in_payment` provisions add to pensions of `first` a year. `columns` are as in `Pensions`."""
    adjustments, cells, count = adjustments_of(price), price.block.cells, price.block.count
    months = adjustments.months
    if not len(months):
        return 0.0
    first = np.asarray(first)
    paid = (chance != 0) & (first > 0) & (columns["starts"] <= months[-1])
    value = np.zeros(np.broadcast_shapes(np.shape(paid), count.shape))
    if not some(paid):
        return 0.0
    # Working members keep their places, so that what a column shares is still looked at once.
    paid = np.broadcast_to(paid, value.shape)
    due = np.nonzero(paid.any(axis=PLACES) if value.ndim > 1 else paid)

    def of_due(values: Numbers) -> Floats:
        shape = (len(value), value.shape[PLACES] if differs_by_place(values) else 1, len(cells))
        return _by_place(np.broadcast_to(values, shape if value.ndim > 1 else value.shape))[due]

    whole = {**columns, "enrolled": cells.enrolled, "veteran": cells.veteran, **fact_columns(cells.facts)}
    pensions = Pensions(of_due(first), {name: of_due(each).astype(np.int64) for name, each in whole.items()})
    cohort, count = of_due(price.cohort).astype(np.int64), of_due(count)
    weights = [
        (lives, sign * of_due(chance * price.per_survivor(lives)) * (pensions.first > 0)) for lives, sign in payee
    ]
    found = np.zeros(count.shape)
    if price.block.status.working:
        changes, typical, shares = adjustments.on_ladder(pensions)
        for lives, weight in weights:
            found += _valued(price, lives, months, changes, cohort, typical, weight * shares, count).sum(axis=0)
    else:
        for rows in (slice(start, start + _AT_ONCE) for start in range(0, len(cohort), _AT_ONCE)):
            youngest = (
                int(cohort[rows].min()) - price.basis.generations.unborn - price.basis.assumptions.husband_older_by
            )
            changes = adjustments.each_followed(pensions.take(rows), 12 * (LAST_AGE + 1 - youngest))
            own = np.arange(len(cohort[rows]))
            for lives, weight in weights:
                found[rows] += _valued(price, lives, months, changes, cohort[rows], own, weight[rows], count[rows])
    _by_place(value)[due] = found
    return factored(value)


def _by_place(values: Floats) -> Floats:
    """A view with the places last, if it has them."""
    return values.swapaxes(PLACES, -1) if values.ndim > 1 else values


def value_of_payment(price: Pricer, lives: Lives, amount: Numbers, month: int) -> Numbers:
    """Paid once, so many months after the valuation date, to those of the lives at the event who are still alive."""
    if not some(amount) or month >= 12 * price.basis.generations.years:
        return 0.0
    weight = amount * price.per_survivor(lives)
    once, only = Changes(np.zeros((1, 1)), np.ones((1, 1))), np.zeros(1, np.int64)
    return _valued(price, lives, np.array([month]), once, price.cohort, only, np.asarray(weight), price.block.count)


def _valued(
    price: Pricer,
    lives: Lives,
    months: Ints,
    changes: Changes,
    cohort: Ints,
    pension: Ints,
    weight: Floats,
    count: Floats,
) -> Floats:
    """The last four broadcast together. For each, `pension` is a column of `changes`."""
    stream, years = price.streams.of(lives), price.basis.generations.years
    months, cohorts = months[: len(changes.raises)], slice(int(cohort.min()), int(cohort.max()) + 1)
    alive = price.basis.generations.alive(lives)[cohorts]
    # By plan year and review. A single payment is divided between the start and the end of its year.
    lasting, single = from_month(months, years), (np.arange(years)[:, None] == months // 12) * 1.0
    kinds = (
        (changes.raises, Legs(*(each[cohorts] for each in stream.legs)), lasting, lasting),
        (
            changes.payments,
            Legs(alive[:, :-1], alive[:, 1:]),
            single * (1 - months % 12 / 12),
            single * (months % 12 / 12),
        ),
    )
    discount, pensions = price.basis.generations.discount, changes.raises.shape[1]
    cell, weight, count = np.broadcast_arrays((cohort - cohorts.start) * pensions + pension, weight, count)
    value = np.zeros(weight.shape)
    for amounts, legs, early, late in (each for each in kinds if each[0].any()):
        by_review = (legs.early * discount[:-1]) @ early + (legs.late * discount[1:]) @ late
        value += weight * (by_review @ amounts).take(cell)
        if price.payments:
            people = np.bincount(cell.ravel(), (weight * count).ravel(), len(alive) * pensions).reshape(-1, pensions)
            totals = people @ amounts.T
            for paid, leg, timing in zip(price.payments.once, legs, (early, late), strict=True):
                paid += ((totals @ timing.T) * leg).sum(axis=COHORTS)
    return value
