"""What an act does to pensions that are being paid: increases, extra payments, minimums and maximums."""

from collections.abc import Mapping
from functools import partial
from typing import Literal, NamedTuple, Self

from attrs import evolve, field

from pension_rules.errors import refusal
from pension_rules.records import frozen
from pension_rules.rules.amounts import Choice
from pension_rules.rules.conditions import ALWAYS
from pension_rules.rules.scope import Amount, Condition, Scope, Value, exact
from pension_rules.units import EVER, Date, dollars, first_on_or_after, join, month_index

IN_PAYMENT = "in_payment"
"""The group of provisions."""
_WORDS = {
    "yearly_increase": "each year, an increase of",
    "one_time_increase": "once, an increase of",
    "yearly_payment": "each year, an extra payment of",
    "one_time_payment": "once, an extra payment of",
    "minimum": "a yearly pension of at least",
    "maximum": "a yearly pension of at most",
}


@frozen
class Pension(Amount):
    """The yearly pension being paid: `now`, with its increases, or as it was `first` granted."""

    pension: Literal["now", "first"] = "now"

    def value(self, scope: Scope) -> Value:
        return scope.pension if self.pension == "now" else scope.first_pension

    def describe(self) -> str:
        return "the pension" if self.pension == "now" else "the pension as first granted"


@frozen(kw_only=True)
class Adjustment:
    """An increase is added to the yearly pension for life, and a payment is made apart from it.

    Both fall on the first of the month on or after the change's first day, and the yearly ones on its anniversaries.
    """

    when: Condition = ALWAYS
    yearly_increase: Amount | None = None
    one_time_increase: Amount | None = None
    yearly_payment: Amount | None = None
    one_time_payment: Amount | None = None
    minimum: Amount | None = None
    maximum: Amount | None = None
    first_day: Date = field(default=EVER, metadata={"key": None})

    def __attrs_post_init__(self) -> None:
        if not any(getattr(self, name) for name in _WORDS):
            raise refusal("it does nothing to a pension", f"Give one of: {', '.join(_WORDS)}.")

    def starting(self, day: Date) -> Self:
        return evolve(self, first_day=first_on_or_after(day))

    @property
    def recurs(self) -> bool:
        return bool(self.yearly_increase or self.yearly_payment)

    @property
    def bounds(self) -> bool:
        return bool(self.minimum or self.maximum)

    def due(self, kind: Literal["increase", "payment"], month: int) -> list[Amount]:
        """In the month with this `month_index`."""
        years, months = divmod(month - month_index(self.first_day), 12)
        names = [] if months or years < 0 else [f"yearly_{kind}"] + [f"one_time_{kind}"] * (years == 0)
        return [amount for name in names if (amount := getattr(self, name))]

    def describe(self) -> str:
        parts = (
            f"{words} {'this amount: ' * isinstance(amount, Choice)}{amount.describe()}"
            for name, words in _WORDS.items()
            if (amount := getattr(self, name))
        )
        return ("" if self.when == ALWAYS else f"with {self.when.describe()}: ") + join(parts)


class Review(NamedTuple):
    """What one month brings: the rise in the yearly pension, and any extra payment."""

    increase: Value
    payment: Value


def review(adjustments: Mapping[str, Adjustment], scope: Scope, month: int) -> Review:
    """Each rule sees the pension as it stood before the month's increases."""

    def total(kind: Literal["increase", "payment"], words: str) -> Value:
        result = scope.number(0)
        for key, each in adjustments.items():
            for amount in each.due(kind, month):
                result = result + scope.under(key, partial(_granted, each.when, amount, words))
        return result

    return Review(total("increase", "the pension rises by {} a year"), total("payment", "an extra {} is paid"))


def _granted(when: Condition, amount: Amount, words: str, scope: Scope) -> Value:
    granted = scope.choose(when.holds(scope), partial(amount.value, scope), partial(scope.number, 0))
    scope.note(lambda: words.format(dollars(exact(granted))) if exact(granted) else "")
    return granted


def bounded(adjustments: Mapping[str, Adjustment], scope: Scope) -> Value:
    """The pension within the minimums and maximums in force. What a minimum adds earns no increases."""
    pension = scope.pension
    for key, each in adjustments.items():
        if each.bounds:
            pension = scope.under(key, partial(_within, each, pension))
    return pension


def _within(rule: Adjustment, pension: Value, scope: Scope) -> Value:
    def held() -> Value:
        result = scope.greatest(pension, rule.minimum.value(scope)) if rule.minimum else pension
        return scope.least(result, rule.maximum.value(scope)) if rule.maximum else result

    result = scope.choose(rule.when.holds(scope), held, lambda: pension)

    def words() -> str:
        how = "raised to the minimum" if exact(result) > exact(pension) else "cut to the maximum"
        return f"{dollars(exact(pension))} is {how} of {dollars(exact(result))}" if result != pension else ""

    scope.note(words)
    return result
