"""Streams of payments for every generation at once.

A stream is a matrix by cohort (age on the valuation date) and plan year. A year's monthly payments are taken as 13/24
at its start and 11/24 at its end, which gives the usual annuity-due less 11/24. Keeping the two legs apart makes the
expected payments independent of the interest rate, and lets a liability roll forward exactly. Where
members leave at mid-year, payments are followed month by month instead, and divided so that the legs keep their value.
"""

from collections.abc import Sequence
from functools import cached_property
from math import ceil
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Floats, Ints
from pension_rules.rules.terms import Cola
from pension_rules.valuation.evaluation.axes import ByYear
from pension_rules.valuation.generations import COHORTS, MID_YEAR, PLAN_YEARS, Generations, Lives

PAST = 70
"""Years before the valuation date in which someone now in payment may have retired."""
AT_START = 13 / 24


class Timed(NamedTuple):
    """Payments by plan year: those taken as made at its start, and those at its end."""

    at_start: ByYear
    at_end: ByYear

    @property
    def total(self) -> ByYear:
        return self.at_start + self.at_end

    def plus(self, other: "Timed") -> "Timed":
        return Timed(self.at_start + other.at_start, self.at_end + other.at_end)


class Increases:
    """By year of retirement (from `-PAST`) and plan year, an allowance as a multiple of its first amount."""

    def __init__(self, colas: Sequence[Cola], inflation: Floats, generations: Generations) -> None:
        assumptions = generations.assumptions
        years = np.arange(-PAST, generations.years)
        passed = np.array([cola.rise(float(rise)) for cola, rise in zip(colas, inflation, strict=True)])
        wait = np.array([ceil(cola.months_to_first / 12) for cola in colas])
        rest = np.array([12 - cola.months_to_review(generations.day.month) for cola in colas]) / 12
        since = years - years[:, None]
        # A later law's longer wait does not stop increases that have begun.
        due = np.logical_or.accumulate(since >= wait, axis=PLAN_YEARS)
        # The years of price rises that a review covers: one, or at the first review all those since retirement.
        first = due & ~np.hstack([np.zeros((len(years), 1), bool), due[:, :-1]])
        covered = np.where(first, np.maximum(since - assumptions.cola_lag, 0), due)
        if assumptions.cola_compounds:
            after = np.cumprod((1 + passed) ** covered, axis=PLAN_YEARS)
        else:
            prices = np.cumprod((1 + inflation) ** covered, axis=PLAN_YEARS)
            risen = prices - prices / (1 + inflation) ** covered
            after = 1 + np.cumsum(risen * passed / np.where(inflation > 0, inflation, 1), axis=PLAN_YEARS)
        if any(cola.catches_up for cola in colas):
            counted = np.clip(since - assumptions.cola_lag, 0, 1)
            prices = np.cumprod((1 + inflation) ** counted, axis=PLAN_YEARS)
            shares = np.array([float(cola.share) for cola in colas])
            missed = np.logical_or.accumulate(due & (shares < shares.max()), axis=PLAN_YEARS)
            after = _caught_up(after, colas, np.where(missed, prices, 1.0))
        before = np.hstack([np.ones((len(years), 1)), after[:, :-1]])
        # The first increase does not wait for a review: from the start of its year it is paid on the index before.
        opening = np.where(first, 1 + (after - 1) * (1 - 1 / np.maximum(covered, 1)), before)
        self.paid: Floats = ((opening + (after - opening) * rest) * (since >= 0))[:, PAST:]
        self.level: Floats = (since >= 0)[:, PAST:].astype(float)
        self.reach_new_retirees = not np.array_equal(self.paid[PAST:], self.level[PAST:])
        self.now: Floats = before[:, PAST]


def _caught_up(after: Floats, colas: Sequence[Cola], prices: Floats) -> Floats:
    """In each year that catches up, an allowance rises to where prices would have taken it, and stays as far ahead."""
    owed = np.array([cola.caught_up(each) * cola.catches_up for cola, each in zip(colas, prices.T, strict=True)]).T
    caught_up: Floats = after + np.maximum.accumulate(np.maximum(owed - after, 0), axis=PLAN_YEARS)
    return caught_up


def from_month(months: Ints, years: int) -> Floats:
    """By plan year, and for each of some months after the valuation date, the share of the year from that month on."""
    return np.clip(np.arange(1, years + 1)[:, None] - months / 12, 0, 1)


def at_start(interest: float, months: Floats | int) -> Floats:
    """The share of a payment so far into a year to count at its start, so that the two legs have its value."""
    if abs(interest) < 1e-9:
        return np.asarray(1 - months / 12)
    return np.asarray(((1 + interest) ** (1 - months / 12) - 1) / interest)


class Legs(NamedTuple):
    """By cohort and plan year, what 1 a year comes to: the part counted at the year's start, and that at its end."""

    early: Floats
    late: Floats


class Stream:
    """With `since`, nothing is paid before so many months after the valuation date."""

    def __init__(self, lives: Lives, generations: Generations, increases: Increases, since: int = 0) -> None:
        self.lives, self.generations, self.level = lives, generations, increases.level
        self.paid = increases.level if lives.form == "insurance" else increases.paid
        if since:
            share = from_month(np.array([since]), generations.years).T
            self.level, self.paid = self.level * share, self.paid * share
        alive = generations.alive(lives)
        self.per_survivor = _inverse(alive)
        if lives.form == "insurance":
            self.legs = _claims(alive[:, :-1], alive[:, 1:])
        elif generations.assumptions.exits == "mid_year":
            self.legs = self._month_by_month(12)
        else:
            self.legs = Legs(alive[:, :-1] * AT_START, alive[:, 1:] * (1 - AT_START))

    @cached_property
    def value(self) -> Floats:
        """By cohort and start year, the value on the valuation date of 1 a year for each survivor."""
        return self.discounted(self.legs) @ self.paid.T

    @cached_property
    def value_without_increases(self) -> Floats:
        return self.discounted(self.legs) @ self.level.T

    @cached_property
    def per_mid_year_survivor(self) -> Floats:
        return _inverse(self.generations.alive_by_month(self.lives)[..., MID_YEAR])

    @cached_property
    def first_half(self) -> Legs:
        """What falls in the first half of each year, and so is not paid on an allowance that starts in its middle."""
        if self.lives.form != "insurance":
            return self._month_by_month(MID_YEAR)
        alive = self.generations.alive_by_month(self.lives)
        return _claims(alive[..., 0], alive[..., MID_YEAR])

    def discounted(self, legs: Legs) -> Floats:
        discount = self.generations.discount
        return legs.early * discount[:-1] + legs.late * discount[1:]

    def payments(self, awards: Floats) -> Timed:
        """What is paid on `awards`, which are by cohort and start year like `value`."""
        due = awards @ self.paid
        return Timed(*((due * leg).sum(axis=COHORTS) for leg in self.legs))

    def _month_by_month(self, months: int) -> Legs:
        paid = self.generations.alive_by_month(self.lives)[..., :months] / 12
        early = at_start(self.generations.assumptions.interest, np.arange(float(months)))
        return Legs(paid @ early, paid @ (1 - early))


def _inverse(alive: Floats) -> Floats:
    return 1 / np.where(alive > 0, alive, np.inf)


def _claims(before: Floats, after: Floats) -> Legs:
    return Legs((before - after) / 2, (before - after) / 2)


class Streams:
    """The streams under one history of cost-of-living law."""

    def __init__(self, generations: Generations, increases: Increases) -> None:
        self.generations, self.increases = generations, increases
        self._streams: dict[tuple[Lives, int], Stream] = {}

    def of(self, lives: Lives, since: int = 0) -> Stream:
        if (lives, since) not in self._streams:
            self._streams[lives, since] = Stream(lives, self.generations, self.increases, since)
        return self._streams[lives, since]
