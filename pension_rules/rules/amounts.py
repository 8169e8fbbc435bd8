"""Amounts: how much."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from functools import partial, reduce
from typing import Literal

from attrs import field, frozen

from pension_rules.rules.conditions import SERVICE_WORDS, Condition
from pension_rules.rules.scope import Dependants, Scope, Service, Value
from pension_rules.units import Date, Money, Months, Rate, date_words, dollars, join, span_words

_TWELFTH = Fraction(1, 12)


class Amount(ABC):
    __slots__ = ()

    @abstractmethod
    def value(self, scope: Scope) -> Value: ...

    @abstractmethod
    def describe(self) -> str: ...


@frozen
class OfPay(Amount, ABC):
    """An amount in proportion to the provision `pay.<of>`."""

    of: str

    @property
    def key(self) -> str:
        return f"pay.{self.of}"

    @property
    def pay_words(self) -> str:
        return self.of.replace("_", " ")


@frozen
class Share(OfPay):
    share: Rate

    def value(self, scope: Scope) -> Value:
        pay = scope.named(self.key)
        result = scope.number(self.share.value) * pay
        scope.note(lambda: f"{self.share} x {dollars(pay)} {self.pay_words} = {dollars(result)}")
        return result

    def describe(self) -> str:
        return f"{self.share} {'times' if self.share.value >= 1 else 'of'} {self.pay_words}"


@frozen
class Accrual(OfPay):
    """A rate for each year of service within a band, with months counted as twelfths."""

    per_year: Rate
    service: Service = "total"
    above: Months = Months(0)
    up_to: Months | None = None

    def value(self, scope: Scope) -> Value:
        months = scope.span(self.service)
        if self.up_to is not None:
            months = scope.least(months, self.up_to)
        if self.above:
            months = scope.greatest(months - self.above, 0)
        pay = scope.named(self.key)
        result = scope.number(self.per_year.value * _TWELFTH) * months * pay
        scope.note(
            lambda: (
                f"{self.per_year} x {span_words(months)} of {self._band()} x {dollars(pay)} {self.pay_words}"
                f" = {dollars(result)}"
                if months or not self.above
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


@frozen
class PerDependant(OfPay):
    """A share by the number of dependants. The last share serves for any more."""

    by_number_of: Dependants
    shares: tuple[Rate, ...]

    def value(self, scope: Scope) -> Value:
        count = scope.count(self.by_number_of)
        share = scope.number(Fraction(0))
        for number, rate in enumerate(self.shares, 1):
            share = scope.choose(count >= number, partial(scope.number, rate.value), partial(_same, share))
        pay = scope.named(self.key)
        result = share * pay
        scope.note(lambda: f"Number of {self.by_number_of}: {count}. {self.describe()}: {dollars(result)}")
        return result

    def describe(self) -> str:
        counts = join((str(n + 1) for n in range(len(self.shares))), "or")
        return f"{join(map(str, self.shares), 'or')} of {self.pay_words} for {counts} {self.by_number_of}"


def _same(value: Value) -> Value:
    return value


@frozen
class Fixed(Amount):
    dollars: Money

    def value(self, scope: Scope) -> Value:
        return scope.number(self.dollars)

    def describe(self) -> str:
        return dollars(self.dollars)


NOTHING = Fixed(Money(Fraction(0)))


@frozen
class Refund(Amount):
    contributions: Literal["paid", "with_interest"]

    def value(self, scope: Scope) -> Value:
        return scope.contributions(interest=self.contributions == "with_interest")

    def describe(self) -> str:
        return "the member's contributions" + (" with interest" if self.contributions == "with_interest" else "")


@frozen
class Sum(Amount):
    sum: tuple[Amount, ...]

    def value(self, scope: Scope) -> Value:
        terms = [each.value(scope) for each in self.sum]
        result = sum(terms[1:], terms[0])
        scope.note(lambda: _compared("{} = {}", " + ".join, terms, result))
        return result

    def describe(self) -> str:
        return ", plus ".join(_grouped(each) for each in self.sum)


@frozen
class Multiple(Amount):
    times: Rate
    amount: Amount

    def value(self, scope: Scope) -> Value:
        amount = self.amount.value(scope)
        result = scope.number(self.times.value) * amount
        scope.note(lambda: f"{self.times} x {dollars(amount)} = {dollars(result)}")
        return result

    def describe(self) -> str:
        return f"{self.times} of {_grouped(self.amount)}"


@frozen
class Net(Amount):
    """Never below zero."""

    amount: Amount
    less: Amount

    def value(self, scope: Scope) -> Value:
        amount, less = self.amount.value(scope), self.less.value(scope)
        result = scope.greatest(amount - less, 0)
        scope.note(lambda: f"{dollars(amount)} less {dollars(less)} = {dollars(result)}" if less else "")
        return result

    def describe(self) -> str:
        return f"{_grouped(self.amount)}, less {_grouped(self.less)}"


@frozen
class GreaterOf(Amount):
    """Also a floor."""

    greater_of: tuple[Amount, ...]

    def value(self, scope: Scope) -> Value:
        terms = [each.value(scope) for each in self.greater_of]
        result = reduce(scope.greatest, terms)
        scope.note(lambda: _compared("The greater of {} is {}", join, terms, result))
        return result

    def describe(self) -> str:
        return "the greater of " + join(map(_grouped, self.greater_of))


@frozen
class LesserOf(Amount):
    """Also a cap."""

    lesser_of: tuple[Amount, ...]

    def value(self, scope: Scope) -> Value:
        terms = [each.value(scope) for each in self.lesser_of]
        result = reduce(scope.least, terms)
        scope.note(lambda: f"The lesser of {join(map(dollars, terms))} is {dollars(result)}")
        return result

    def describe(self) -> str:
        return "the lesser of " + join(map(_grouped, self.lesser_of))


def _compared(pattern: str, joined: Callable[[list[str]], str], terms: list[Fraction], result: Fraction) -> str:
    """No step is worth reading when only one term counts."""
    counted = [dollars(term) for term in terms if term]
    return pattern.format(joined(counted), dollars(result)) if len(counted) > 1 else ""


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
            scope.note(lambda: f"With {self.test.met(scope)}: {self.then.describe()}")
            return self.then.value(scope)

        return scope.choose(self.test.holds(scope), taken, partial(self.otherwise.value, scope))

    def describe(self) -> str:
        otherwise = "" if self.otherwise == NOTHING else f"; otherwise {self.otherwise.describe()}"
        return f"with {self.test.describe()}, {self.then.describe()}{otherwise}"


@frozen
class Use(Amount):
    """The provision `formula.<use>`, on all service or on one kind of it."""

    use: str
    service: Service = "total"

    @property
    def key(self) -> str:
        return f"formula.{self.use}"

    def value(self, scope: Scope) -> Value:
        if self.service == "total":
            return scope.named(self.key)
        months = scope.span(self.service)
        scope.note(lambda: f"For {span_words(months)} of {SERVICE_WORDS[self.service]}: {Use(self.use).describe()}")
        return scope.but(service=months).named(self.key)

    def describe(self) -> str:
        on = "" if self.service == "total" else f" on {SERVICE_WORDS[self.service]}"
        return f"the {self.use.replace('_', ' ')} formula{on}"


@frozen
class FutureService(Amount):
    """An amendment that keeps the old formula for service already earned."""

    day: Date
    old: Amount
    new: Amount

    def value(self, scope: Scope) -> Value:
        then = scope.on(self.day)
        earned = scope.but(
            service=scope.least(then.service, scope.service),
            part_service=scope.least(then.part_service, scope.part_service),
        )
        kept, whole, replaced = self.old.value(earned), self.new.value(scope), self.new.value(earned)
        result = kept + whole - replaced
        scope.note(
            lambda: (
                f"{dollars(kept)} for service before {date_words(self.day)} under the old formula, plus"
                f" {dollars(whole)} - {dollars(replaced)} for later service under the new = {dollars(result)}"
            )
        )
        return result

    def describe(self) -> str:
        return f"before {date_words(self.day)}, {self.old.describe()}; from then, {self.new.describe()}"
