"""A plan's members on the valuation date, as columns."""

from collections.abc import Mapping, Sequence
from enum import IntEnum
from typing import Any, Literal, get_args

import numpy as np
from attrs import Factory, evolve, field, fields
from numpy.typing import NDArray

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.law.acts import Employer
from pension_rules.records import frozen
from pension_rules.units import Date

StatusName = Literal["active", "noncontributing", "deferred", "retired", "disabled", "beneficiary"]
STATUSES: tuple[StatusName, ...] = get_args(StatusName)
EMPLOYERS: tuple[Employer | None, ...] = (None, "state", "local")
_DAYS_A_YEAR = 365.25


class Status(IntEnum):
    """The codes in a census's `status` column, in the order of `STATUSES`."""

    ACTIVE = 0
    NONCONTRIBUTING = 1
    DEFERRED = 2
    RETIRED = 3
    DISABLED = 4
    BENEFICIARY = 5

    @property
    def working(self) -> bool:
        return self in _WORKING


_WORKING = (Status.ACTIVE, Status.NONCONTRIBUTING)
IN_PAYMENT = (Status.RETIRED, Status.DISABLED, Status.BENEFICIARY)


def is_working(status: Ints | Floats) -> Bools:
    """Members whose allowance is not yet fixed: those who contribute, and those who have stopped but not withdrawn."""
    working: Bools = (status == Status.ACTIVE.value) | (status == Status.NONCONTRIBUTING.value)
    return working


def _everyone(value: float) -> Any:
    """A column with one value for everyone, which takes no memory."""
    return Factory(lambda census: np.broadcast_to(value, len(census.count)), takes_self=True)


@frozen(kw_only=True, eq=False)
class Census:
    """A row stands for `count` alike members: one in a member-level file, any number in a report's tables."""

    count: Floats
    status: Ints
    """A `Status`."""
    female: Bools
    age: Ints
    service: Ints
    part_service: Ints
    """These three are in completed months. Those who have left have their service on leaving, or zero if unknown."""
    enrolled: Ints
    """A date's ordinal; zero for those no longer working, if it is not known."""
    salary: Floats
    """Each member's yearly pay."""
    annual_benefit: Floats
    contributions: Floats
    """With interest; NaN where they are to be rebuilt from pay."""
    retired: Ints = field(default=_everyone(0))
    """The ordinal of the day on which the member's allowance began; zero if it is not known."""
    final_pay: Floats = field(default=_everyone(np.nan))
    final_compensation: Floats = field(default=_everyone(np.nan))
    """A retiree's pay in the last year, and as averaged for the allowance. NaN is to be inferred, here and below."""
    survivor_share: Floats = field(default=_everyone(np.nan))
    """The share of a retiree's allowance that goes on to a survivor, under the option chosen."""
    spouse_alive: Floats = field(default=_everyone(np.nan))
    """The chance that a spouse who was alive at the member's retirement still is."""
    veteran: Bools
    employer: Ints
    """An index into `EMPLOYERS`."""
    member_class: Ints
    part: Ints
    """Indexes into `class_names` and `part_names`, where "" means that none was given."""
    facts: Mapping[str, Floats] = field(factory=dict)
    """Those that a law declares, each as its `Fact.number`, or NaN where it is not known."""
    class_names: tuple[str, ...] = ("",)
    part_names: tuple[str, ...] = ("",)
    ids: Sequence[str] | None = field(default=None, repr=False)
    """By `row`."""
    row: Ints
    """Each row's position in the census as it was read."""
    own_amounts: bool = False
    """Whether pay and benefits are each member's own, and not averages from a report's tables."""
    excluded: int = 0
    """Rows that could not be read and were left out on request."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    """What may make a result wrong, and so is said beside it."""

    def __len__(self) -> int:
        return len(self.count)

    @property
    def working(self) -> Bools:
        return is_working(self.status)

    @property
    def in_payment(self) -> Bools:
        return np.isin(self.status, IN_PAYMENT)

    def earlier_years(self, day: Date) -> Ints:
        """The years of each member's service on `day` that the time since enrollment does not account for."""
        beyond = self.service / 12 - (day.toordinal() - self.enrolled) / _DAYS_A_YEAR
        years: Ints = np.rint(np.maximum(beyond, 0)).astype(np.int64)
        return years

    def columns(self) -> Mapping[str, NDArray[Any]]:
        found = {each.name: getattr(self, each.name) for each in fields(Census)}
        return {name: column for name, column in found.items() if isinstance(column, np.ndarray)}

    def take(self, rows: Bools | Ints) -> "Census":
        kept = np.flatnonzero(rows) if rows.dtype == np.bool_ else rows.astype(np.intp, copy=False)
        taken: dict[str, Any] = {name: _taken(column, kept) for name, column in self.columns().items()}
        return evolve(self, facts={name: column[kept] for name, column in self.facts.items()}, **taken)

    @property
    def parts_held(self) -> set[str]:
        """The Parts that some member is in."""
        return {self.part_names[code] for code in np.unique(self.part).tolist()}

    def fact(self, name: str) -> Floats:
        return self.facts[name] if name in self.facts else np.full(len(self), np.nan)


def _taken(column: NDArray[Any], rows: Ints) -> NDArray[Any]:
    """A column with one value for everyone still takes no memory."""
    return np.broadcast_to(column[0], rows.shape) if len(column) and column.strides == (0,) else column.take(rows)


def census_of(size: int, **given: Any) -> Census:
    """A census with the columns given, and the rest as for members about whom nothing more is known."""
    zeros = ("status", "age", "service", "part_service", "enrolled", "employer", "member_class", "part")
    blank: dict[str, Any] = {name: np.zeros(size, np.int64) for name in zeros}
    blank |= {name: np.zeros(size, np.bool_) for name in ("female", "veteran")}
    blank |= {"salary": np.zeros(size), "annual_benefit": np.zeros(size), "contributions": np.full(size, np.nan)}
    blank |= {"count": np.ones(size), "row": np.arange(size)}
    return Census(**(blank | given))


def joined(parts: Sequence[Census]) -> Census:
    """Censuses that share their class and Part names, one after another."""
    columns: dict[str, Any] = {
        name: np.concatenate([getattr(each, name) for each in parts]) for name in parts[0].columns()
    }
    names = dict.fromkeys(name for each in parts for name in each.facts)
    facts = {name: np.concatenate([each.fact(name) for each in parts]) for name in names}
    return evolve(parts[0], facts=facts, **columns)
