"""A population, as the rules see it: float arrays by plan year and member."""

from collections.abc import Callable, Collection, Mapping
from typing import Protocol, Self

import numpy as np

from pension_rules.errors import refusal
from pension_rules.rules.evaluation import Evaluation
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import Amount, Balance, Dependents, Milestone, Status
from pension_rules.units import Date, Exact, first_on_or_after, month_index
from pension_rules.valuation.evaluation.axes import Numbers, Truths
from pension_rules.valuation.evaluation.figures import Figures
from pension_rules.valuation.evaluation.truths import both, either, some


class Earnings(Protocol):
    """Pay and contributions at each moment of exit. Pay never falls, so the last years are also the best."""

    def average(self, months: int) -> Numbers: ...

    def contributions(self, *, interest: bool) -> Numbers: ...

    def with_regular_interest(self) -> Numbers: ...

    def until(self, month: Numbers) -> "Earnings":
        """With the averages as they stood at a `month_index`, where that is before the exit."""


class LevelPay:
    def __init__(self, pay: Numbers, contributions: Numbers = 0.0) -> None:
        self.pay, self.paid = pay, contributions

    def average(self, months: int) -> Numbers:
        return self.pay

    def contributions(self, *, interest: bool) -> Numbers:
        return self.paid

    def with_regular_interest(self) -> Numbers:
        return self.paid

    def until(self, month: Numbers) -> Earnings:
        return self


class ArrayScope(Evaluation[Numbers, Truths]):
    """`month` is the `month_index` of the event, `enrolled` a date's ordinal, and `earlier` the service before it.

    `left` is the `month_index` from which no more service is earned.
    """

    def __init__(
        self,
        provisions: Provisions,
        earnings: Earnings,
        *,
        month: Numbers,
        age: Numbers,
        service: Numbers,
        part_service: Numbers,
        enrolled: Numbers,
        veteran: Truths,
        facts: Mapping[str, Numbers] | None = None,
        earlier: Numbers = 0,
        figures: Figures | None = None,
        left: Numbers = np.inf,
        early_factor: Callable[[Numbers, int], Numbers] | None = None,
    ) -> None:
        self.provisions, self.earnings, self.month, self.enrolled = provisions, earnings, month, enrolled
        self.age, self.service, self.part_service, self.transferred_service = age, service, part_service, 0
        self.statuses: dict[Status, Truths] = {"veteran": veteran}
        self.dependents: dict[Dependents, Numbers] = {}
        self._earlier, self._early_factor = earlier, early_factor
        self._facts = {"age": age, "service": service, "part_service": part_service}
        self._declared = facts or {}
        self._pay: dict[str, Numbers] = {}
        self.today = self.retired_in = month
        self.granted: Numbers = 0
        self._figures, self._left = figures, left

    def having(self, status: Status, value: Truths) -> Self:
        return self.but(statuses=self.statuses | {status: value})

    def with_granted_service(self) -> Self:
        granted = self.granted_service()
        return self.but(service=self.service + granted, granted=granted) if some(granted) else self

    def under_rules(self, provisions: Provisions) -> Self:
        return self.but(provisions=provisions, _pay={})

    def paid_in(self, month: int, provisions: Provisions, pension: Numbers) -> Self:
        """Those who retired at the event, in a later month."""
        return self.under_rules(provisions).but(today=month, age=self.age + month - self.month, pension=pension)

    def number(self, constant: Exact) -> Numbers:
        return constant if isinstance(constant, int) else float(constant)

    def truth(self, constant: bool) -> Truths:
        return constant

    def least(self, a: Numbers, b: Numbers) -> Numbers:
        return np.minimum(a, b)

    def greatest(self, a: Numbers, b: Numbers) -> Numbers:
        return np.maximum(a, b)

    def choose(self, test: Truths, yes: Callable[[], Numbers], no: Callable[[], Numbers]) -> Numbers:
        if not some(test):
            return no()
        return yes() if np.all(test) else np.where(test, yes(), no())

    def both(self, a: Truths, b: Callable[[], Truths]) -> Truths:
        return both(a, b()) if some(a) else False

    def either(self, a: Truths, b: Callable[[], Truths]) -> Truths:
        return either(a, b())

    def negate(self, a: Truths) -> Truths:
        return np.logical_not(a)

    def note(self, words: Callable[[], str]) -> None:
        """A population leaves no explanation."""

    def named(self, key: str) -> Numbers:
        if not key.startswith("pay."):
            return super().named(key)
        if key not in self._pay:
            self._pay[key] = Evaluation.named(self.but(**self._facts), key)
        return self._pay[key]

    def status(self, name: Status) -> Truths:
        if name in ("children", "parents"):
            return self.count(name) > 0
        if name in self._declared:
            return np.equal(self._declared[name], 1)
        return self.statuses.get(name, False)

    def fact(self, name: str) -> Numbers:
        given, fact = self._declared.get(name, np.nan), self.declaration(name)
        if not np.isnan(given).any():
            return given
        if (usual := fact.typical or fact.default) is None:
            stated = "a `share`" if fact.kind in ("yes_no", "choice") else "a `typical` value"
            fix = f"Give the fact {stated} for this plan, with a `reason`, or give the census a column {name!r}."
            raise refusal("the census does not say this of every member", fix, field=f"facts.{name}", place=fact.place)
        return np.where(np.isnan(given), float(fact.number(fact.read(usual))), given)

    def count(self, who: Dependents) -> Numbers:
        return self.dependents.get(who, 0)

    def before(self, milestone: Milestone, day: Date) -> Truths:
        if milestone != "part_joined":
            return self.enrolled < day.toordinal()
        return self.month - self._facts["part_service"] < month_index(first_on_or_after(day))

    def salary_rate(self) -> Numbers:
        return self.earnings.average(1)

    def last_pay(self, months: int) -> Numbers:
        return self.earnings.average(months)

    def total_pay(self, months: int) -> Numbers:
        return self.earnings.average(months) * np.minimum(self._facts["service"], months) / 12

    def best_pay(self, months: int) -> Numbers:
        return self.earnings.average(months)

    def best_fiscal_years(self, years: int) -> Numbers:
        return self.earnings.average(12 * years)

    def best_calendar_years(self, years: int) -> Numbers:
        return self.earnings.until(self.month // 12 * 12).average(12 * years)

    def paid_until(self, day: Date) -> Self:
        return self.but(earnings=self.earnings.until(month_index(first_on_or_after(day))), _pay={})

    def figure(self, figure: Amount) -> Numbers:
        assert self._figures
        assert isinstance(figure, YearlyFigure)
        return self._figures.of(figure, self.today // 12)

    def price_rise(self) -> Numbers:
        assert self._figures
        return self._figures.price_rise(self.today // 12)

    def maintenance(self) -> Numbers:
        """A census gives pay with any maintenance allowance in it."""
        return 0.0

    def loan_balance(self) -> Numbers:
        return 0.0

    def contributions(self, balance: Balance) -> Numbers:
        if balance == "with_regular_interest" and self.provisions.contributions.regular_interest:
            return self.earnings.with_regular_interest()
        return self.earnings.contributions(interest=balance != "paid")

    def service_of(self, kinds: Collection[str], bought_from: Date | None) -> Numbers:
        """A census does not say how its members came by their service."""
        return 0

    def earlier_service(self) -> Numbers:
        return self._earlier + self.granted

    def early_factor(self, age: int) -> Numbers:
        return self._early_factor(self.age, age) if self._early_factor else 1.0

    def on(self, day: Date) -> Self:
        """To the nearest first of a month."""
        then = month_index(day) + (day.day > 15)
        months = worked = then - self.month
        if self._left is not np.inf:
            worked = np.minimum(then, self._left) - np.minimum(self.month, self._left)
        return self.but(**self._facts, today=month_index(day), granted=0).shifted(months, worked)
