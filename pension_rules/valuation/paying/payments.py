"""Putting a value on benefits, and keeping the payments they are expected to bring."""

from functools import cached_property

import numpy as np

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import Numbers, add_by_year, differs_by_place
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.evaluation.factored import in_columns
from pension_rules.valuation.evaluation.truths import some
from pension_rules.valuation.generations import MID_YEAR, Lives
from pension_rules.valuation.streams import PAST, Stream, Timed, at_start

Payee = tuple[tuple[Lives, int], ...]
"""Lives to add and to take away. A survivor is paid while the spouse lives, less while both do."""


class Payments:
    """Expected benefit payments, at the start and at the end of each plan year."""

    def __init__(self, years: int) -> None:
        self.once = Timed(*np.zeros((2, years)))
        self.awards: dict[Stream, Floats] = {}

    @cached_property
    def by_year(self) -> Timed:
        """To be read once every award is in."""
        paid = self.once
        for stream, awards in self.awards.items():
            paid = paid.plus(stream.payments(awards))
        return paid


class Pricer:
    """Values on the valuation date, for each member of a block. Amounts come already weighted by their chances.

    Events fall at the start of `year`, or in its middle where `mid_year` is true.
    """

    def __init__(
        self, block: Block, basis: Basis, year: Ints | int, payments: Payments | None, mid_year: Bools | None = None
    ) -> None:
        self.block, self.basis, self.year, self.payments, self.mid_year = block, basis, year, payments, mid_year
        self.streams = basis.timeline(block.group).streams
        self.cohort = basis.generations.cohort(block.age - block.first_year)
        self._increases: Numbers = 0.0
        self._cells: list[tuple[Ints | int, Ints]] = []
        self._per_survivor: dict[Lives, Numbers] = {}

    def take_increases(self) -> Numbers:
        """The part of everything priced since the last call that is due to cost-of-living increases."""
        increases, self._increases = self._increases, 0.0
        return increases

    def lump_sum(self, amount: Numbers) -> Numbers:
        if not some(amount):
            return 0.0
        discount = self.basis.generations.discount
        if self.mid_year is None:
            self._pay_once(amount)
            return amount * discount[self.year]
        late = amount * self.mid_year * (1 - at_start(self.basis.assumptions.interest, MID_YEAR))
        self._pay_once(amount - late, late)
        return (amount - late) * discount[self.year] + late * discount[self.year + 1]

    def annuity(self, lives: Lives, amount: Numbers, starts: Ints | None = None, since: int = 0) -> Numbers:
        """For lives that are alive at the event; from the plan year `starts` if that is another.

        With `since`, nothing is paid before so many months after the valuation date.
        """
        if not some(amount):
            return 0.0
        stream, begins = self.streams.of(lives, since), self.year if starts is None else starts
        each, cell = amount * self.per_survivor(lives), self._cell(begins)
        value: Numbers = each * stream.value.take(cell)
        if self.streams.increases.reach_new_retirees and lives.form != "insurance":
            self._increases = self._increases + value - each * stream.value_without_increases.take(cell)
        if self.payments:
            count = self.block.count
            awarded = np.asarray(each * count) if differs_by_place(cell) else in_columns(each, count)
            cells, weights = np.broadcast_arrays(cell, awarded)
            if stream not in self.payments.awards:
                self.payments.awards[stream] = np.zeros(stream.value.shape)
            np.add.at(self.payments.awards[stream].ravel(), cells.ravel(), weights.ravel())
        if self.mid_year is not None and not since:
            missed = each * (self.mid_year & (begins == self.year))
            self._pay_once(*(-missed * leg[self.cohort, self.year] for leg in stream.first_half))
            value = value - missed * self._first_half(stream)
        return value

    def per_survivor(self, lives: Lives) -> Numbers:
        """What turns a value for those alive on the valuation date into one for those alive at the event."""
        if lives not in self._per_survivor:
            stream = self.streams.of(lives)
            found = stream.per_survivor.take(self._cell_of_event)
            if self.mid_year is not None:
                found = np.where(self.mid_year, stream.per_mid_year_survivor[self.cohort, self.year], found)
            self._per_survivor[lives] = found
        return self._per_survivor[lives]

    @cached_property
    def discount(self) -> Numbers:
        """The value of 1 at the event, for comparing it with an allowance. Nothing is recorded."""
        return Pricer(self.block, self.basis, self.year, None, self.mid_year).lump_sum(1.0)

    def factor(self, lives: Lives, starts: Ints | int) -> Numbers:
        """For comparing allowances that start in different plan years. Nothing is recorded."""
        stream = self.streams.of(lives)
        factors: Numbers = stream.value.take(self._cell(starts))
        if self.mid_year is not None:
            factors = factors - (self.mid_year & (starts == self.year)) * self._first_half(stream)
        return factors

    def survivor_annuity(
        self, amount: Numbers, *, disabled: bool, starts: Ints | None = None, since: int = 0
    ) -> Numbers:
        """Paid to a spouse from the member's death."""
        return sum(
            self.annuity(lives, sign * amount, starts, since) for lives, sign in self.survivor(disabled=disabled)
        )

    def survivor(self, *, disabled: bool) -> Payee:
        female = self.block.female
        return (Lives("spouse", female), 1), (Lives("joint", female, "disabled" if disabled else "healthy"), -1)

    def _cell(self, starts: Ints | int) -> Ints:
        """In a stream's values. Many allowances start in the same years, which are looked up once."""
        for known, cell in self._cells:
            if known is starts:
                return cell
        start_years = len(self.basis.years)
        self._cells.append((starts, cell := self.cohort * start_years + np.minimum(starts + PAST, start_years - 1)))
        return cell

    @cached_property
    def _cell_of_event(self) -> Ints:
        """In a table of survival."""
        return self.cohort * (self.basis.generations.years + 1) + self.year

    def _first_half(self, stream: Stream) -> Numbers:
        value: Numbers = stream.discounted(stream.first_half)[self.cohort, self.year]
        return value

    def _pay_once(self, *legs: Numbers) -> None:
        """At the start of `year`, and if a second amount is given, at its end."""
        if self.payments:
            for paid, amount in zip(self.payments.once, legs, strict=False):
                add_by_year(paid, self.year, in_columns(amount, self.block.count))
