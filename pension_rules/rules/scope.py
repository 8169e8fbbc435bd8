"""What a rule is evaluated against: the facts of one member or of a population, and an arithmetic."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal, Self, TypeAlias

from pension_rules.units import Date

if TYPE_CHECKING:
    from pension_rules.rules.provisions import Provisions

Value: TypeAlias = Any
"""An int or `Fraction` for one member; a float array for a population. Rules use only + - * / and comparisons."""

Truth: TypeAlias = Any
"""A bool for one member; a bool array for a population."""

Service = Literal["total", "part", "other", "transferred"]
Measure = Literal["age"] | Service
Status = Literal["veteran", "life_cover", "spouse", "children", "parents", "part_allowance"]
Milestone = Literal["enrolled", "part_joined"]
Dependants = Literal["children", "parents"]


class Scope(ABC):
    """Ages and service are in months, and pay is a yearly rate."""

    provisions: Provisions
    age: Value
    service: Value
    part_service: Value
    transferred_service: Value

    # The arithmetic.

    @abstractmethod
    def number(self, constant: Fraction) -> Value: ...

    @abstractmethod
    def least(self, a: Value, b: Value) -> Value: ...

    @abstractmethod
    def greatest(self, a: Value, b: Value) -> Value: ...

    @abstractmethod
    def choose(self, test: Truth, yes: Callable[[], Value], no: Callable[[], Value]) -> Value:
        """A branch that nobody takes is not evaluated, so it needs no facts and leaves no steps."""

    @abstractmethod
    def both(self, a: Truth, b: Callable[[], Truth]) -> Truth: ...

    @abstractmethod
    def either(self, a: Truth, b: Callable[[], Truth]) -> Truth: ...

    @abstractmethod
    def negate(self, a: Truth) -> Truth: ...

    @abstractmethod
    def note(self, words: Callable[[], str]) -> None:
        """Record a step of the explanation. The words are made only if someone reads them."""

    # The facts.

    @abstractmethod
    def status(self, name: Status) -> Truth: ...

    @abstractmethod
    def before(self, milestone: Milestone, day: Date) -> Truth: ...

    @abstractmethod
    def count(self, who: Dependants) -> Value: ...

    @abstractmethod
    def salary_rate(self) -> Value: ...

    @abstractmethod
    def last_pay(self, months: int) -> Value: ...

    @abstractmethod
    def best_pay(self, months: int) -> Value: ...

    @abstractmethod
    def best_fiscal_years(self, years: int) -> Value: ...

    @abstractmethod
    def maintenance(self) -> Value: ...

    @abstractmethod
    def loan_balance(self) -> Value: ...

    @abstractmethod
    def contributions(self, *, interest: bool) -> Value: ...

    @abstractmethod
    def early_factor(self, age: int) -> Value:
        """The share of an allowance due at `age` that is of equal value when it starts now."""

    @abstractmethod
    def on(self, day: Date) -> Self:
        """The same members with their age and service on another day."""

    # The law.

    def under(self, key: str, evaluate: Callable[[], Value]) -> Value:
        """Evaluate something on the authority of the provision `key`."""
        return evaluate()

    def named(self, key: str) -> Value:
        """The value of a pay measure or a formula."""
        return self.under(key, lambda: self.provisions.amounts[key].value(self))

    def span(self, measure: Measure) -> Value:
        match measure:
            case "age":
                return self.age
            case "total":
                return self.service
            case "part":
                return self.part_service
            case "other":
                return self.service - self.part_service
            case "transferred":
                return self.transferred_service

    def but(self, **facts: Any) -> Self:
        """The same members with some facts changed."""
        other = object.__new__(type(self))
        other.__dict__ = self.__dict__ | facts
        return other

    def shifted(self, months: Value) -> Self:
        """The same members after working so many more months, or fewer if negative."""
        part = self.greatest(self.part_service + months, 0) if self.provisions.part else self.part_service
        return self.but(age=self.age + months, service=self.greatest(self.service + months, 0), part_service=part)
