"""Putting a value on benefits, and keeping the payments they are expected to bring."""

from functools import cached_property

import numpy as np

from pension_rules.rules.benefits import Event
from pension_rules.rules.scope import Value
from pension_rules.valuation.arrays import ArrayScope
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.cells import Block
from pension_rules.valuation.census import Floats
from pension_rules.valuation.streams import PAST, Lives, Stream

_FOR_LIFE = 1200
"""An age in months at which insurance has taken any step down that it will."""


class Payments:
    """Expected benefit payments, at the start and at the end of each plan year."""

    def __init__(self, years: int) -> None:
        self.lump_sums = np.zeros(years)
        self.awards: dict[Stream, Floats] = {}

    @cached_property
    def by_year(self) -> Floats:
        """To be read once every award is in."""
        legs = np.array([self.lump_sums, np.zeros_like(self.lump_sums)])
        total: Floats = sum((stream.payments(awards) for stream, awards in self.awards.items()), legs)
        return total


class Pricer:
    """Values on the valuation date, for each member of a block. Amounts come already weighted by their chances."""

    def __init__(self, block: Block, basis: Basis, year: Value, payments: Payments | None) -> None:
        self.block, self.basis, self.year, self.payments = block, basis, year, payments
        self.streams = basis.timeline(block.group).streams
        self.cohort = basis.generations.cohort(block.age - block.start)
        self.increases: Value = 0.0
        """The part of everything priced so far that is due to cost-of-living increases."""

    def lump_sum(self, amount: Value) -> Value:
        if not np.any(amount):
            return 0.0
        if self.payments:
            self.payments.lump_sums[self.year.ravel()] += amount @ self.block.cells.count
        return amount * self.basis.generations.discount[self.year]

    def annuity(self, lives: Lives, amount: Value, starts: Value = None) -> Value:
        """For lives that are alive in `year`; from the plan year `starts` if that is another."""
        if not np.any(amount):
            return 0.0
        stream = self.streams.of(lives)
        each = amount * stream.per_survivor.take(self.cohort * stream.per_survivor.shape[1] + self.year)
        width = stream.value.shape[1]
        cell = self.cohort * width + np.minimum((self.year if starts is None else starts) + PAST, width - 1)
        value = each * stream.value.take(cell)
        if self.streams.increases.reach_new_retirees and lives.form != "insurance":
            self.increases = self.increases + value - each * stream.value_without_increases.take(cell)
        if self.payments:
            cells, weights = np.broadcast_arrays(cell, each * self.block.cells.count)
            awards = np.bincount(cells.ravel(), weights.ravel(), stream.value.size).reshape(stream.value.shape)
            self.payments.awards[stream] = self.payments.awards.get(stream, 0.0) + awards.astype(float, copy=False)
        return value

    def factor(self, lives: Lives, starts: Value) -> Value:
        """For comparing allowances that start in different plan years. Nothing is recorded."""
        value = self.streams.of(lives).value
        return value[self.cohort, np.minimum(starts + PAST, value.shape[1] - 1)]

    def survivor_annuity(self, amount: Value, *, disabled: bool, starts: Value = None) -> Value:
        """Paid to a spouse from the member's death."""
        female = self.block.female
        spouse = self.annuity(Lives("spouse", female), amount, starts)
        return spouse + self.annuity(Lives("joint", female, "disabled" if disabled else "healthy"), -amount, starts)


def retiree_death(scope: ArrayScope, *, disabled: bool) -> tuple[Value, Value]:
    """A spouse's yearly pension and the employer-paid insurance, on the death of these retirees."""
    event: Event = "disabled_retiree_death" if disabled else "retiree_death"
    later = scope.having("spouse", True).but(age=_FOR_LIFE)
    pension: Value = 0.0
    insurance: Value = 0.0
    for name, benefit in scope.provisions.following(event):
        covered = benefit.when.holds(later)
        pension = np.maximum(pension, covered * benefit.allowance(name, later)[0])
        insurance = np.maximum(insurance, covered * benefit.lump(name, "life_insurance", later))
    return pension, insurance
