"""A population, as the rules see it: float arrays by plan year and member."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from typing import Protocol, Self

import numpy as np

from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import Dependants, Milestone, Scope, Status, Truth, Value
from pension_rules.units import Date, first_on_or_after, month_index
from pension_rules.valuation.census import Floats

_WIDE = 200
"""From this many members on, a loop over the years beats NumPy's own, which goes member by member."""


def running(operation: np.ufunc, by_year: Floats) -> Floats:
    """Running sums or products down the years, in place."""
    if by_year.shape[1] < _WIDE:
        operation.accumulate(by_year, axis=0, out=by_year)
    else:
        for before, year in pairwise(by_year):
            operation(before, year, out=year)
    return by_year


class Earnings(Protocol):
    """Pay and contributions at each moment of exit. Pay never falls, so the last years are also the best."""

    def average(self, months: int) -> Value: ...

    def contributions(self, *, interest: bool) -> Value: ...


class LevelPay:
    def __init__(self, pay: Value, contributions: Value = 0.0) -> None:
        self.pay, self.paid = pay, contributions

    def average(self, months: int) -> Value:
        return self.pay

    def contributions(self, *, interest: bool) -> Value:
        return self.paid


class ArrayScope(Scope):
    """`month` is the `month_index` of the event, and `enrolled` a date's ordinal."""

    def __init__(
        self,
        provisions: Provisions,
        earnings: Earnings,
        *,
        month: Value,
        age: Value,
        service: Value,
        part_service: Value,
        enrolled: Value,
        veteran: Truth,
        early_factor: Callable[[Value, int], Value] | None = None,
    ) -> None:
        self.provisions, self.earnings, self.month, self.enrolled = provisions, earnings, month, enrolled
        self.age, self.service, self.part_service, self.transferred_service = age, service, part_service, 0
        self.statuses: dict[Status, Truth] = {"veteran": veteran}
        self.dependants: dict[Dependants, Value] = {}
        self._early_factor = early_factor
        self._facts = {"age": age, "service": service, "part_service": part_service}
        self._pay: dict[str, Value] = {}

    def having(self, status: Status, value: Truth) -> Self:
        return self.but(statuses=self.statuses | {status: value})

    def number(self, constant: Fraction) -> Value:
        return float(constant)

    def least(self, a: Value, b: Value) -> Value:
        return np.minimum(a, b)

    def greatest(self, a: Value, b: Value) -> Value:
        return np.maximum(a, b)

    def choose(self, test: Truth, yes: Callable[[], Value], no: Callable[[], Value]) -> Value:
        if not np.any(test):
            return no()
        return yes() if np.all(test) else np.where(test, yes(), no())

    def both(self, a: Truth, b: Callable[[], Truth]) -> Truth:
        if a is True:
            return b()
        return np.logical_and(a, b()) if np.any(a) else False

    def either(self, a: Truth, b: Callable[[], Truth]) -> Truth:
        return b() if a is False else np.logical_or(a, b())

    def negate(self, a: Truth) -> Truth:
        return np.logical_not(a)

    def note(self, words: Callable[[], str]) -> None:
        """A population leaves no explanation."""

    def named(self, key: str) -> Value:
        if not key.startswith("pay."):
            return super().named(key)
        if key not in self._pay:
            self._pay[key] = Scope.named(self.but(**self._facts), key)
        return self._pay[key]

    def status(self, name: Status) -> Truth:
        if name in ("children", "parents"):
            return self.count(name) > 0
        return self.statuses.get(name, False)

    def count(self, who: Dependants) -> Value:
        return self.dependants.get(who, 0)

    def before(self, milestone: Milestone, day: Date) -> Truth:
        if milestone == "enrolled":
            return self.enrolled < day.toordinal()
        return self.month - self._facts["part_service"] < month_index(first_on_or_after(day))

    def salary_rate(self) -> Value:
        return self.earnings.average(1)

    def last_pay(self, months: int) -> Value:
        return self.earnings.average(months)

    def best_pay(self, months: int) -> Value:
        return self.earnings.average(months)

    def best_fiscal_years(self, years: int) -> Value:
        return self.earnings.average(12 * years)

    def maintenance(self) -> Value:
        """A census gives pay with any maintenance allowance in it."""
        return 0.0

    def loan_balance(self) -> Value:
        return 0.0

    def contributions(self, *, interest: bool) -> Value:
        return self.earnings.contributions(interest=interest)

    def early_factor(self, age: int) -> Value:
        return self._early_factor(self.age, age) if self._early_factor else 1.0

    def on(self, day: Date) -> Self:
        """To the nearest first of a month."""
        return self.but(**self._facts).shifted(month_index(day) + (day.day > 15) - self.month)
