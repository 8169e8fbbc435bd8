"""Plans and acts as they are written, before they are folded into a law."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Literal

from attrs import field, frozen

from pension_rules.errors import Place
from pension_rules.rules.conditions import Condition
from pension_rules.units import Date

Employer = Literal["state", "local"]
CLOSED = "none"
"""As a change's `enrol`: new employees join no class."""


@frozen
class Setting:
    """One provision's new rule. A step of a schedule has its own first day."""

    key: str
    rule: object
    place: Place = field(eq=False)
    start: Date | None = None


@frozen
class MemberClass:
    name: str
    tier: int
    like: str | None = None
    elective_before: Date | None = None
    """Those enrolled before this day could choose the class; nobody is put in it by default."""


@frozen
class Part:
    name: str
    title: str


@frozen(kw_only=True)
class Change:
    """What an act does to some members of some plans, from a day on."""

    plans: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    part: str | None = None
    employer: Employer | None = None
    only: Condition | None = None
    effective: Date | None = None
    until: Date | None = None
    cite: Mapping[str, str] = field(factory=dict)
    """By plan, or under "" for every plan."""
    read: str = ""
    unconfirmed: str = ""
    unconfirmed_date: str = ""
    new_class: MemberClass | None = None
    new_part: Part | None = None
    enrol: str | None = None
    set: tuple[Setting, ...] = ()
    add: tuple[Setting, ...] = ()
    repeal: tuple[str, ...] = ()
    future_service_only: bool = False
    reaches_retirees: bool = False
    place: Place = field(default=Place(), eq=False)

    @property
    def keys(self) -> tuple[str, ...]:
        """The provisions that it adds or sets, and the names that it repeals."""
        return tuple(dict.fromkeys([*(each.key for each in self.add + self.set), *self.repeal]))


@frozen(kw_only=True)
class Act:
    """An act, or a bill if it has not been enacted."""

    name: str = field(metadata={"key": "act"})
    title: str = ""
    summary: str = ""
    enacted: Date | None = None
    enacted_unconfirmed: bool = False
    changes: tuple[Change, ...]
    place: Place = field(default=Place(), eq=False)


@frozen(kw_only=True)
class Plan:
    """A system's provisions on the first day that the law covers."""

    name: str = field(metadata={"key": "plan"})
    title: str
    starts: Date
    fiscal_year_starts: int
    employers: tuple[Employer, ...] = ()
    classes: tuple[MemberClass, ...]
    provisions: tuple[Change, ...]
    place: Place = field(default=Place(), eq=False)


@frozen(kw_only=True)
class Series:
    """A published figure for each calendar year."""

    title: str
    read: str = ""
    values: Mapping[int, Fraction]


@frozen(kw_only=True)
class Tables:
    checked: Date
    """The day up to which the acts were looked for."""
    series: Mapping[str, Series]
