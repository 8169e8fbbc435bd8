"""Annuities on one or two lives, summed month by month. Ages are in months."""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from math import exp, log
from typing import Any

from pension_rules.records import frozen


def force_by_month(growth: Any) -> list[Any]:
    """The share of a year's force of mortality that has acted by the start of each month.

    The force is multiplied by `growth` from one year to the next, which may be a number or an array of them.
    """
    sums = list(accumulate((growth ** (month / 12) for month in range(12)), initial=0 * growth))
    return [each / sums[-1] for each in sums[:-1]]


@frozen(slots=False, eq=False)
class LifeTable:
    rates: Sequence[float]
    """The chance of dying in each year of age; the last is 1."""
    interest: float

    @cached_property
    def alive(self) -> list[float]:
        """Survivors at each month of age. Within a year the force of mortality grows as it does between years."""
        forces = [-log(1 - rate) for rate in self.rates if rate < 1]
        alive, start = [], 1.0
        for age, force in enumerate(forces):
            before, after = forces[max(age - 1, 0)], forces[min(age + 1, len(forces) - 1)]
            growth = (after / before) ** 0.5 if before and after else 1.0
            alive += [start * exp(-force * share) for share in force_by_month(growth)]
            start *= exp(-force)
        return alive + [start * (1 - month / 12) for month in range(12)]

    @cached_property
    def discount(self) -> list[float]:
        return [(1 + self.interest) ** (-month / 12) for month in range(len(self.alive) + 1)]

    def survival(self, age: int) -> list[float]:
        """The chance of living each number of months more."""
        age = min(age, len(self.alive) - 1)
        return [each / self.alive[age] for each in self.alive[age:]]

    def annuity(self, *ages: int, payments: int = 12, deferred: int = 0) -> float:
        """The value of 1 a year, paid in advance in so many payments, while all of these lives last."""
        chances = self.survival(ages[0])
        for age in ages[1:]:
            chances = [a * b for a, b in zip(chances, self.survival(age), strict=False)]
        step = 12 // payments
        pairs = zip(chances[deferred::step], self.discount[deferred::step], strict=False)
        return sum(chance * discount for chance, discount in pairs) / payments

    def early_factor(self, age: int, due: int) -> float:
        """The share of an allowance due at one age that is of equal value at an earlier one."""
        return self.annuity(age, deferred=max(due - age, 0)) / self.annuity(age)

    def unpaid_reserve(self, age: int, reserve: float, annual: float) -> float:
        """The value of paying at death whatever of `reserve` an allowance of `annual` has not yet used."""
        alive, discount = [*self.alive[min(age, len(self.alive) - 1) :], 0.0], self.discount
        value = 0.0
        for month in range(1, len(alive)):
            left = reserve - annual * month / 12
            if left <= 0:
                break
            value += (alive[month - 1] / alive[0] - alive[month] / alive[0]) * discount[month] * left
        return value
