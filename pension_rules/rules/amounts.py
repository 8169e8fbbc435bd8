"""Amounts: how much."""

from __future__ import annotations

from abc import ABC
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cached_property, partial, reduce
from typing import cast

from attrs import field
from attrs.converters import optional

from pension_rules.records import frozen
from pension_rules.rules.conditions import SERVICE_WORDS
from pension_rules.rules.scope import Amount, Balance, Condition, Dependents, Scope, Service, Value, exact
from pension_rules.units import Date, Money, Months, Rate, date_words, dollars, join, span_words
from pension_rules.units.converters import naming_fields, to_date, to_money, to_months, to_rate, to_rates

_dollars = cast("Callable[[Value], str]", dollars)
"""For the words of a note, like `exact`."""


def _amounts(amounts: Iterable[Amount]) -> tuple[Amount, ...]:
    return tuple(amounts)


@frozen(slots=False)
class OfPay(Amount, ABC):
    """An amount in proportion to the provision `pay.<of>`."""

    of: str

    @cached_property
    def key(self) -> str:
        return f"pay.{self.of}"

    @cached_property
    def pay_words(self) -> str:
        return self.of.replace("_", " ")


@frozen(field_transformer=naming_fields)
class Share(OfPay):
    share: Rate = field(converter=to_rate)

    def value(self, scope: Scope) -> Value:
        pay = scope.named(self.key)
        if self.share.value == 1:
            return pay
        result = scope.number(self.share.value) * pay
        scope.note(lambda: f"{self.share} x {_dollars(pay)} {self.pay_words} = {_dollars(result)}")
        return result

    def describe(self) -> str:
        if self.share.value == 1:
            return self.pay_words
        return f"{self.share} {_times(self.share)} {self.pay_words}"


@frozen(field_transformer=naming_fields)
class Accrual(OfPay):
    """A rate for each year of service within a band, with months counted as twelfths."""

    per_year: Rate = field(converter=to_rate)
    service: Service = "total"
    above: Months = field(default=Months(0), converter=to_months)
    up_to: Months | None = field(default=None, converter=optional(to_months))

    def value(self, scope: Scope) -> Value:
        months = scope.span(self.service)
        if self.up_to is not None:
            months = scope.least(months, self.up_to)
        if self.above:
            months = scope.greatest(months - self.above, 0)
        pay = scope.named(self.key)
        result = scope.number(self.per_year.twelfth) * months * pay
        scope.note(
            lambda: (
                f"{self.per_year} x {span_words(exact(months))} of {self._band()} x {_dollars(pay)} {self.pay_words}"
                f" = {_dollars(result)}"
                if exact(months) or not self.above
                else ""
            )
        )
        return result

    def _band(self) -> str:
        above = f" over {span_words(self.above)}" if self.above else ""
        up_to = f" up to {span_words(self.up_to)}" if self.up_to is not None else ""
        return SERVICE_WORDS[self.service] + above + up_to

    def describe(self) -> str:
        return f"{self.per_year} of {self.pay_words} for each year of {self._band()}"


@frozen(field_transformer=naming_fields)
class PerDependent(OfPay):
    """A share by the number of dependents. The last share serves for any more."""

    by_number_of: Dependents
    shares: tuple[Rate, ...] = field(converter=to_rates)

    def value(self, scope: Scope) -> Value:
        count = scope.count(self.by_number_of)
        share = scope.number(Fraction(0))
        for number, rate in enumerate(self.shares, 1):
            share = scope.choose(
                scope.at_least(count, number), partial(scope.number, rate.value), partial(_same, share)
            )
        pay = scope.named(self.key)
        result = share * pay
        scope.note(lambda: f"Number of {self.by_number_of}: {count}. {self.describe()}: {_dollars(result)}")
        return result

    def describe(self) -> str:
        most = len(self.shares)
        counts = join([*map(str, range(1, most)), f"at least {most}"], "or")
        return f"{join(map(str, self.shares), 'or')} of {self.pay_words} for {counts} {self.by_number_of}"


def _same(value: Value) -> Value:
    return value


@frozen(field_transformer=naming_fields)
class Fixed(Amount):
    dollars: Money = field(converter=to_money)

    def value(self, scope: Scope) -> Value:
        return scope.number(self.dollars)

    def describe(self) -> str:
        return dollars(self.dollars)


NOTHING = Fixed(Money(Fraction(0)))


@frozen
class Refund(Amount):
    contributions: Balance

    def value(self, scope: Scope) -> Value:
        return scope.contributions(self.contributions)

    def describe(self) -> str:
        return "the member's contributions" + f" {self.contributions.replace('_', ' ')}".removesuffix(" paid")


@frozen
class Sum(Amount):
    sum: tuple[Amount, ...] = field(converter=_amounts)

    def value(self, scope: Scope) -> Value:
        terms = [each.value(scope) for each in self.sum]
        result = sum(terms[1:], start=terms[0])
        scope.note(lambda: _compared("{} = {}", " + ".join, terms, result))
        return result

    def describe(self) -> str:
        return ", plus ".join(_grouped(each) for each in self.sum)


@frozen(field_transformer=naming_fields)
class Multiple(Amount):
    times: Rate = field(converter=to_rate)
    amount: Amount

    def value(self, scope: Scope) -> Value:
        amount = self.amount.value(scope)
        result = scope.number(self.times.value) * amount
        scope.note(lambda: f"{self.times} x {_dollars(amount)} = {_dollars(result)}")
        return result

    def describe(self) -> str:
        return f"{self.times} {_times(self.times)} {_grouped(self.amount)}"


@frozen
class Net(Amount):
    """Never below zero."""

    amount: Amount
    less: Amount

    def value(self, scope: Scope) -> Value:
        amount, less = self.amount.value(scope), self.less.value(scope)
        result = scope.greatest(amount - less, 0)
        scope.note(lambda: f"{_dollars(amount)} less {_dollars(less)} = {_dollars(result)}" if exact(less) else "")
        return result

    def describe(self) -> str:
        return f"{_grouped(self.amount)}, less {_grouped(self.less)}"


@frozen
class GreaterOf(Amount):
    """Also a floor."""

    greater_of: tuple[Amount, ...] = field(converter=_amounts)

    def value(self, scope: Scope) -> Value:
        terms = scope.alternatives(self.greater_of)
        result = reduce(scope.greatest, terms)
        scope.note(lambda: _compared("The greater of {} is {}", join, terms, result))
        return result

    def describe(self) -> str:
        return "the greater of " + join(map(_grouped, self.greater_of))


@frozen
class LesserOf(Amount):
    """Also a cap."""

    lesser_of: tuple[Amount, ...] = field(converter=_amounts)

    def value(self, scope: Scope) -> Value:
        terms = [each.value(scope) for each in self.lesser_of]
        result = reduce(scope.least, terms)
        scope.note(lambda: f"The lesser of {join(map(_dollars, terms))} is {_dollars(result)}")
        return result

    def describe(self) -> str:
        return "the lesser of " + join(map(_grouped, self.lesser_of))


def _compared(pattern: str, joined: Callable[[list[str]], str], terms: list[Value], result: Value) -> str:
    """No step is worth reading when only one term counts."""
    counted = [_dollars(term) for term in terms if exact(term)]
    return pattern.format(joined(counted), _dollars(result)) if len(counted) > 1 else ""


def _times(rate: Rate) -> str:
    return "times" if rate.value >= 1 and not str(rate).endswith("%") else "of"


def _grouped(amount: Amount) -> str:
    compound = isinstance(amount, Sum | GreaterOf | LesserOf | Choice)
    return f"({amount.describe()})" if compound else amount.describe()


@frozen
class Choice(Amount):
    test: Condition = field(metadata={"key": "if"})
    then: Amount
    otherwise: Amount = field(default=NOTHING, metadata={"key": "else"})

    def value(self, scope: Scope) -> Value:
        def taken() -> Value:
            scope.note(lambda: f"With {self.test.met(scope.one_member)}: {self.then.describe()}")
            return self.then.value(scope)

        return scope.choose(self.test.holds(scope), taken, partial(self.otherwise.value, scope))

    def describe(self) -> str:
        otherwise = "" if self.otherwise == NOTHING else f"; otherwise {self.otherwise.describe()}"
        return f"with {self.test.describe()}, {self.then.describe()}{otherwise}"


@frozen(slots=False)
class Use(Amount):
    """The provision `formula.<use>`, on all service or on one kind of it."""

    use: str
    service: Service = "total"

    @cached_property
    def key(self) -> str:
        return f"formula.{self.use}"

    def value(self, scope: Scope) -> Value:
        if self.service == "total":
            return scope.named(self.key)
        months = scope.span(self.service)
        scope.note(
            lambda: f"For {span_words(exact(months))} of {SERVICE_WORDS[self.service]}: {Use(self.use).describe()}"
        )
        return scope.but(service=months).named(self.key)

    def describe(self) -> str:
        on = "" if self.service == "total" else f" on {SERVICE_WORDS[self.service]}"
        return f"the {self.use.replace('_', ' ')} formula{on}"


@frozen
class FutureService(Amount):
    """An amendment that keeps the old formula for service already earned."""

    day: Date = field(converter=to_date)
    old: Amount
    new: Amount
    freeze_pay: bool = False
    """Whether that service also keeps the pay of the day."""

    def value(self, scope: Scope) -> Value:
        then = scope.on(self.day)
        earned = scope.but(
            service=scope.least(then.service, scope.service),
            part_service=scope.least(then.part_service, scope.part_service),
        )
        kept = self.old.value(earned.paid_until(self.day) if self.freeze_pay else earned)
        whole, replaced = self.new.value(scope), self.new.value(earned)
        result = kept + whole - replaced
        scope.note(
            lambda: (
                f"{_dollars(kept)} for service before {date_words(self.day)} under the old formula, plus"
                f" {_dollars(whole)} - {_dollars(replaced)} for later service under the new = {_dollars(result)}"
            )
        )
        return result

    def describe(self) -> str:
        frozen_pay = ", on pay up to that day" * self.freeze_pay
        return f"before {date_words(self.day)}, {self.old.describe()}{frozen_pay}; from then, {self.new.describe()}"
