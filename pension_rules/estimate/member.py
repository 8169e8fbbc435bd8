"""The facts about one member."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeVar, get_args

from attrs import evolve, field, fields
from attrs.converters import optional

from pension_rules.errors import Place, quoted, refusal
from pension_rules.law.acts import Employer
from pension_rules.records import frozen
from pension_rules.rules.health import COVERAGES, Coverage
from pension_rules.units import Date, Money, Months, Rate, join
from pension_rules.units.converters import (
    NumberLike,
    as_text,
    naming_fields,
    to_count,
    to_date,
    to_flag,
    to_money,
    to_months,
    to_rate,
)
from pension_rules.units.parsing import choose, plain_name

Record = TypeVar("Record")


def part_name(typed: str) -> str:
    """A Part, or a kind of purchase, as the law files spell it: in lower case, with hyphens."""
    return "-".join(str(typed).lower().replace("_", " ").split())


@frozen(field_transformer=naming_fields)
class Break:
    """Time out of service: the first day away and the first day back."""

    left: Date = field(converter=to_date)
    returned: Date = field(converter=to_date)
    layoff: bool = field(default=False, converter=to_flag)


@frozen(field_transformer=naming_fields)
class Bought:
    """Service that was bought: its kind, how much, and the day on which the member applied for it."""

    kind: str = field(converter=part_name)
    service: Months = field(converter=to_months)
    date: Date = field(converter=to_date)


def _employer(name: str) -> Employer:
    employers: tuple[Employer, ...] = get_args(Employer)
    return choose(name, employers)


def _salaries(history: Mapping[Any, NumberLike]) -> Mapping[Date, Money]:
    return {to_date(day): to_money(salary) for day, salary in history.items()}


def _record(kind: type[Record], given: object) -> Record:
    """The record itself, its fields by name, or its fields in order."""
    if isinstance(given, kind):
        return given
    try:
        if isinstance(given, Mapping):
            return kind(**given)
        if isinstance(given, tuple | list):
            return kind(*given)
    except TypeError:
        pass
    names = join(each.name for each in fields(kind))  # type: ignore[arg-type]
    raise refusal(f"{quoted(given)} does not have the fields {names}", "Give them by name, or in that order.")


def _breaks(breaks: Iterable[Break | Mapping[str, Any] | Sequence[Any]]) -> tuple[Break, ...]:
    return tuple(_record(Break, each) for each in breaks)


def _bought(purchases: Iterable[Bought | Mapping[str, Any] | Sequence[Any]]) -> tuple[Bought, ...]:
    return tuple(_record(Bought, each) for each in purchases)


def _declared(facts: Mapping[str, object]) -> Mapping[str, str]:
    return {plain_name(name): as_text(value) for name, value in facts.items() if value is not None}


def _coverage(name: str) -> Coverage:
    return choose(name, COVERAGES)


@frozen(kw_only=True, repr=False, slots=False, field_transformer=naming_fields)
class Member:
    """One member's facts, which docs/members.md describes. None means that a fact was not given.

    A date may be text, service may be "28y 5m" or a number of years, and money may be any number or "$98,500".
    """

    id: str | None = field(default=None, converter=optional(as_text))
    name: str | None = None
    plan: str = field(converter=as_text)
    born: Date = field(converter=to_date)
    enrolled: Date | None = field(default=None, converter=optional(to_date))
    member_class: str | None = field(default=None, converter=optional(as_text), metadata={"key": "class"})
    tier: int | None = field(default=None, converter=optional(to_count))
    employer: Employer | None = field(default=None, converter=optional(_employer))
    date: Date | None = field(default=None, converter=optional(to_date))
    service: Months = field(converter=to_months)
    service_as_of: Date | None = field(default=None, converter=optional(to_date))
    salary: Money | None = field(default=None, converter=optional(to_money))
    salaries: Mapping[Date, Money] | None = field(default=None, converter=optional(_salaries), hash=False)
    yearly_raise: Rate | None = field(default=None, converter=optional(to_rate), metadata={"key": "raise"})
    pay_months: int | None = field(default=None, converter=optional(to_count))
    maintenance: Money | None = field(default=None, converter=optional(to_money))
    veteran: bool = field(default=False, converter=to_flag)
    school_employee: bool = field(default=False, converter=to_flag)
    part: str | None = field(default=None, converter=optional(part_name))
    part_service: Months | None = field(default=None, converter=optional(to_months))
    part_joined: Date | None = field(default=None, converter=optional(to_date))
    transferred_service: Months = field(default=Months(0), converter=to_months)
    transferred_enrolled: Date | None = field(default=None, converter=optional(to_date))
    bought_service: tuple[Bought, ...] = field(default=(), converter=_bought)
    breaks: tuple[Break, ...] = field(default=(), converter=_breaks)
    contributions: Money | None = field(default=None, converter=optional(to_money))
    contribution_interest: Money | None = field(default=None, converter=optional(to_money))
    loan_balance: Money | None = field(default=None, converter=optional(to_money))
    loan_payment: Money | None = field(default=None, converter=optional(to_money))
    contributory_life: bool | None = field(default=None, converter=optional(to_flag))
    spouse: bool | None = field(default=None, converter=optional(to_flag))
    children: int | None = field(default=None, converter=optional(to_count))
    parents: int | None = field(default=None, converter=optional(to_count))
    beneficiary_born: Date | None = field(default=None, converter=optional(to_date))
    beneficiary_is_spouse: bool | None = field(default=None, converter=optional(to_flag))
    survivor_share: Rate | None = field(default=None, converter=optional(to_rate))
    purchase: Months | None = field(default=None, converter=optional(to_months))
    purchase_kind: str | None = field(default=None, converter=optional(part_name))
    health_coverage: Coverage | None = field(default=None, converter=optional(_coverage))
    health_premium: Money | None = field(default=None, converter=optional(to_money))
    paid_on: Date | None = field(default=None, converter=optional(to_date))
    facts: Mapping[str, str] = field(factory=dict, converter=_declared, hash=False)
    """Those that a plan or a bill declares for itself, as a file would spell them."""
    place: Place = field(default=Place(), eq=False)
    places: Mapping[str, Place] = field(factory=dict, eq=False, metadata={"key": None})
    """Where each fact was written, by its name in files."""
    warnings: tuple[str, ...] = field(default=(), eq=False, metadata={"key": None})
    assumed: tuple[str, ...] = field(default=(), eq=False, metadata={"key": None})
    """How the facts were read from their file, which the estimate repeats."""

    def __repr__(self) -> str:
        given = (each.name for each in fields(Member) if each.eq and getattr(self, each.name) not in (each.default, {}))
        return f"Member({', '.join(f'{name}={_spelled(getattr(self, name))!r}' for name in given)})"

    def as_dict(self) -> dict[str, Any]:
        return vars(self).copy()

    def with_only(self, declared: Collection[str]) -> "Member":
        """Without the declared facts that another law does not know."""
        return evolve(self, facts={name: each for name, each in self.facts.items() if name in declared})

    def place_of(self, key: str) -> Place:
        return self.places.get(key, self.place)


_DEFAULTS = {each.name: each.default for each in fields(Member)}


def member_of(facts: Mapping[str, Any]) -> Member:
    """From facts that already have their types, and include those required. Converting them again would be slow."""
    member = object.__new__(Member)
    object.__setattr__(member, "__dict__", {**_DEFAULTS, "facts": {}, "places": {}, **facts})
    return member


def _spelled(fact: object) -> object:
    if isinstance(fact, Mapping):
        return {_spelled(key): _spelled(each) for key, each in fact.items()}
    return as_text(fact) if isinstance(fact, Date | Months | Fraction | Rate) else fact


class MissingFact(Exception):
    """A rule asked for a fact that was not given."""

    def __init__(self, key: str, what: str) -> None:
        self.key = key
        self.what = what
