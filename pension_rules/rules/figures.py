"""Amounts that change from year to year: published figures, indexed sums, and the rise in prices."""

from fractions import Fraction
from typing import TypeVar

from attrs import field
from attrs.converters import optional

from pension_rules.errors import refusal
from pension_rules.records import frozen
from pension_rules.rules.scope import Amount, Scope, Value, exact
from pension_rules.units import Date, Money, Rate, dollars, join, percent
from pension_rules.units.converters import naming_fields, to_date, to_money, to_rate

Number = TypeVar("Number", Fraction, float)


@frozen(field_transformer=naming_fields)
class YearlyFigure(Amount):
    """A figure for each calendar year: a series of statutes/series.yaml, or a sum that may rise with prices."""

    series: str | None = None
    dollars: Money | None = field(default=None, converter=optional(to_money))
    indexed_from: Date | None = field(default=None, converter=optional(to_date))
    """The sum is that of this day's year, and rises each January after it."""
    by_at_most: Rate | None = field(default=None, converter=optional(to_rate))

    def __attrs_post_init__(self) -> None:
        if (self.series is None) == (self.dollars is None):
            raise refusal("it needs either `series` or `dollars`", "Give one of the two.")
        if self.series and self.indexed_from:
            raise refusal("a series has its own figure for each year", "Remove it.", field="indexed_from")
        if self.by_at_most and not self.indexed_from:
            raise refusal("it is missing", "Give the day from which the sum rises with prices.", field="indexed_from")

    def growth(self, prices: Number) -> Number:
        """In a year when prices rise by so much."""
        number = type(prices)
        if self.dollars is not None and not self.indexed_from:
            return number(0)
        return max(min(prices, number(self.by_at_most.value)) if self.by_at_most else prices, number(0))

    def value(self, scope: Scope) -> Value:
        return scope.figure(self)

    def describe(self) -> str:
        if self.dollars is None:
            return f"the {str(self.series).replace('_', ' ')} of each year"
        if not self.indexed_from:
            return dollars(self.dollars)
        most = f" by at most {self.by_at_most} a year" if self.by_at_most else ""
        return f"{dollars(self.dollars)} (in {self.indexed_from.year}, and then rising with prices{most})"


@frozen(field_transformer=naming_fields)
class RiseInPrices(Amount):
    """A share of the last year's rise in prices, on an amount. The bounds are on the rate that results."""

    rise_in_prices: Rate = field(converter=to_rate)
    on: Amount
    at_least: Rate | None = field(default=None, converter=optional(to_rate))
    at_most: Rate | None = field(default=None, converter=optional(to_rate))

    def value(self, scope: Scope) -> Value:
        prices = scope.price_rise()
        rate = scope.greatest(scope.number(self.rise_in_prices.value) * prices, 0)
        if self.at_least:
            rate = scope.greatest(rate, scope.number(self.at_least.value))
        if self.at_most:
            rate = scope.least(rate, scope.number(self.at_most.value))
        amount = self.on.value(scope)
        result = rate * amount
        scope.note(
            lambda: (
                f"prices rose {percent(exact(prices))}, and {percent(exact(rate))} of {dollars(exact(amount))} is"
                f" {dollars(exact(result))}"
            )
        )
        return result

    def describe(self) -> str:
        share = "" if self.rise_in_prices.value == 1 else f"{self.rise_in_prices} of "
        bounds = [f"at least {self.at_least}"] * bool(self.at_least) + [f"at most {self.at_most}"] * bool(self.at_most)
        return f"{share}the year's rise in prices{f' ({join(bounds)})' if bounds else ''} on {self.on.describe()}"
