"""What a rule is, and what it is evaluated against: the facts of one member or of a population, and an arithmetic.

A rule sees a `Scope`, whose `Value` and `Truth` hide which arithmetic is at work. The type checker therefore refuses a
rule that adds a truth to an amount, or that branches on either with `if`, which could not work on arrays.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from typing import Any, Generic, Literal, Protocol, Self, TypeAlias, TypeVar, cast, final, get_args

from pension_rules.units import Date, Exact

Service = Literal["total", "part", "other", "transferred", "own"]
Measure = Literal["age", Service]
PensionKind = Literal["disability_pension", "survivor_pension", "deferred_pension"]
"""Of a pension in payment that is not an ordinary retirement allowance."""
PENSION_KINDS: tuple[PensionKind, ...] = get_args(PensionKind)
Status = Literal[
    "veteran", "contributory_life", "spouse", "children", "parents", "part_allowance", "school_employee", PensionKind
]
Milestone = Literal["enrolled", "joined", "part_joined"]
"""`enrolled` decides the class, and may come with transferred credit. `joined` is enrollment in the plan itself."""
Dependents = Literal["children", "parents"]
Balance = Literal["paid", "with_interest", "with_regular_interest"]
"""A member's contributions: alone, with the interest that a withdrawal earns, or with the fund's regular interest."""
TRANSFERRED, BOUGHT = "transferred", "bought"
"""Beside the kinds of purchase that a plan names, the kinds of service that a rule may leave out."""
FORMER_KEYS = {"contributory_life": "life_cover"}
"""Files may still use a fact's former key, and output that programs read keeps it."""

N = TypeVar("N")
"""An arithmetic's numbers."""
B = TypeVar("B")
"""An arithmetic's truths."""
T = TypeVar("T")


@final
class Truth:
    """A bool for one member, or an array of them. Combine truths with `Scope.both`, `either`, `negate` and `choose`."""


class Value(Protocol):
    """An exact number for one member, or an array of floats. Compare values with `Scope.at_least` and `below`."""

    def __add__(self, other: Value | int, /) -> Value: ...
    def __sub__(self, other: Value | int, /) -> Value: ...
    def __rsub__(self, other: int, /) -> Value: ...
    def __mul__(self, other: Value, /) -> Value: ...


def exact(value: Value) -> Exact:
    """A value as one member's number. It is for the words of a `Scope.note`, which a population never makes."""
    return value  # type: ignore[return-value]


class Amount(ABC):
    """A rule that says how much."""

    __slots__ = ()

    @abstractmethod
    def value(self, scope: Scope) -> Value: ...

    @abstractmethod
    def describe(self) -> str: ...


class Condition(ABC):
    """A rule that says who qualifies."""

    __slots__ = ()

    @abstractmethod
    def holds(self, scope: Scope) -> Truth: ...

    @abstractmethod
    def describe(self) -> str:
        """The condition as the object of 'needs'."""

    def missing(self, member: OneMember) -> str:
        """What one member who fails the condition lacks."""
        return self.describe()

    def met(self, member: OneMember) -> str:
        """How one member meets the condition."""
        return self.describe()


class BaseScope(ABC, Generic[N, B]):
    """Ages and service are in months, and pay is a yearly rate."""

    age: N
    service: N
    part_service: N
    transferred_service: N
    today: N
    retired_in: N
    """These two are each a `month_index`: of the moment that is judged, and of the start of the pension."""
    pension: N
    first_pension: N
    """These two are yearly, and are known only to the `in_payment` provisions."""

    # The arithmetic.

    @abstractmethod
    def number(self, constant: Exact) -> N: ...

    @abstractmethod
    def truth(self, constant: bool) -> B: ...

    @abstractmethod
    def least(self, a: N, b: N | int) -> N: ...

    @abstractmethod
    def greatest(self, a: N, b: N | int) -> N: ...

    def at_least(self, a: N, b: N | int) -> B:
        """A method and not an operator, because the type checker would let `if a >= b` pass."""
        return a >= b  # type: ignore[operator, return-value]

    def below(self, a: N, b: N | int) -> B:
        return a < b  # type: ignore[operator, return-value]

    def equals(self, a: N, b: N | int) -> B:
        return a == b  # type: ignore[return-value]

    @abstractmethod
    def choose(self, test: B, yes: Callable[[], N], no: Callable[[], N]) -> N:
        """A branch that nobody takes is not evaluated, so it needs no facts and leaves no steps."""

    @abstractmethod
    def both(self, a: B, b: Callable[[], B]) -> B: ...

    @abstractmethod
    def either(self, a: B, b: Callable[[], B]) -> B: ...

    def all_hold(self, conditions: Iterable[Condition]) -> B:
        result = self.truth(True)
        for each in conditions:
            result = self.both(result, partial(self.holds, each))
        return result

    def any_holds(self, conditions: Iterable[Condition]) -> B:
        result = self.truth(False)
        for each in conditions:
            result = self.either(result, partial(self.holds, each))
        return result

    @abstractmethod
    def negate(self, a: B) -> B: ...

    @abstractmethod
    def note(self, words: Callable[[], str]) -> None:
        """Record a step of the explanation. The words are made only if someone reads them."""

    def alternatives(self, amounts: Sequence[Amount]) -> list[N]:
        """The amounts of which the greatest is wanted. One that cannot be the greatest may be left out."""
        return [self.value(each) for each in amounts]

    # The facts.

    @abstractmethod
    def status(self, name: Status) -> B: ...

    @abstractmethod
    def fact(self, name: str) -> N:
        """A declared fact, as its `Fact.number`."""

    @abstractmethod
    def before(self, milestone: Milestone, day: Date) -> B: ...

    @abstractmethod
    def count(self, who: Dependents) -> N: ...

    @abstractmethod
    def salary_rate(self) -> N: ...

    def salary_on(self, fact: str) -> N:
        """On the date of a declared fact. A population's events all fall on the day of leaving."""
        return self.salary_rate()

    @abstractmethod
    def last_pay(self, months: int) -> N: ...

    @abstractmethod
    def total_pay(self, months: int) -> N:
        """What was paid in the last so many months, which for a new member is less than their yearly rate implies."""

    @abstractmethod
    def best_pay(self, months: int) -> N: ...

    @abstractmethod
    def best_fiscal_years(self, years: int) -> N: ...

    @abstractmethod
    def best_calendar_years(self, years: int) -> N: ...

    @abstractmethod
    def paid_until(self, day: Date) -> Self:
        """The same members with their measures of pay as they stood on a day, if that has passed."""

    @abstractmethod
    def figure(self, figure: Amount) -> N:
        """A `YearlyFigure` in the calendar year of `today`."""

    @abstractmethod
    def price_rise(self) -> N:
        """Over the latest year that is known when the calendar year of `today` starts."""

    @abstractmethod
    def maintenance(self) -> N: ...

    @abstractmethod
    def loan_balance(self) -> N: ...

    @abstractmethod
    def contributions(self, balance: Balance) -> N: ...

    @abstractmethod
    def service_of(self, kinds: Collection[str], bought_from: Date | None) -> N:
        """How much of `service` is of these kinds."""

    @abstractmethod
    def earlier_service(self) -> N:
        """How much of `service` was not earned as a member of this plan."""

    @abstractmethod
    def early_factor(self, age: int) -> N:
        """The share of an allowance due at `age` that is of equal value when it starts now."""

    @abstractmethod
    def on(self, day: Date) -> Self:
        """The same members with their age and service on another day."""

    def span(self, measure: Measure) -> N:
        match measure:
            case "age":
                return self.age
            case "total":
                return self.service
            case "part":
                return self.part_service
            case "other":
                return cast(N, self.for_rules.service - self.for_rules.part_service)
            case "transferred":
                return self.transferred_service
            case "own":
                return self.greatest(cast(N, self.for_rules.service - self.for_rules.earlier_service()), 0)

    def less_service(self, months: N) -> Self:
        return self.but(service=self.service - months)  # type: ignore[operator]

    def but(self, **facts: Any) -> Self:
        """The same members with some facts changed."""
        other = object.__new__(type(self))
        other.__dict__ = self.__dict__ | facts
        return other

    # The law.

    @abstractmethod
    def named(self, key: str) -> N:
        """The value of a measure of pay or a formula."""

    @abstractmethod
    def condition(self, key: str) -> Condition: ...

    @abstractmethod
    def choice_number(self, fact: str, choice: str) -> int:
        """What `fact` gives for one of its choices."""

    def under(self, key: str, evaluate: Callable[[Self], T]) -> T:
        """Evaluate something in this scope, on the authority of the provision `key`."""
        return evaluate(self)

    # Crossing between an arithmetic's own types and those that a rule sees. The objects are the same.
    # These run for every rule of every member, so they do without calls to `cast`.

    @property
    def for_rules(self) -> Scope:
        return self  # type: ignore[return-value]

    @property
    def one_member(self) -> OneMember:
        """For the words of a `note`, like `exact`."""
        return self  # type: ignore[return-value]

    def holds(self, condition: Condition) -> B:
        return condition.holds(self)  # type: ignore[arg-type, return-value]

    def value(self, amount: Amount) -> N:
        return amount.value(self)  # type: ignore[arg-type, return-value]

    def holds_under(self, key: str, condition: Condition) -> B:
        return self.under(key, condition.holds)  # type: ignore[arg-type, return-value]

    def value_under(self, key: str, amount: Amount) -> N:
        return self.under(key, amount.value)  # type: ignore[arg-type, return-value]


Scope: TypeAlias = BaseScope[Value, Truth]
OneMember: TypeAlias = BaseScope[Exact, bool]
