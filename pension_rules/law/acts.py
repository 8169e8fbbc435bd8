"""Plans and acts as they are written, before they are folded into a law."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal

from attrs import evolve, field, fields
from attrs.converters import optional

from pension_rules.errors import Place, refusal
from pension_rules.records import frozen
from pension_rules.rules.facts import Fact
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.scope import Condition
from pension_rules.units import NO_RATE, Date, Rate, name_words, percent
from pension_rules.units.converters import naming_fields, to_date, to_names
from pension_rules.units.parsing import plain_name

Employer = Literal["state", "local"]
CLOSED = "none"
"""As a change's `enroll`: new employees join no class."""


@frozen
class Setting:
    """One provision's new rule. A step of a schedule has its own first day."""

    key: str
    rule: object
    place: Place = field(default=Place(), eq=False, repr=False)
    start: Date | None = None


def _upper(name: str) -> str:
    return name.upper()


@frozen
class MemberClass:
    name: str = field(converter=_upper)
    tier: int
    like: str | None = None
    elective_before: Date | None = None
    """Those enrolled before this day could choose the class; nobody is put in it by default."""

    @property
    def called(self) -> str:
        """A class that has its tier's number for a name is known only as that tier."""
        return f"Tier {self.tier}" if self.name == str(self.tier) else f"Class {self.name}"

    @property
    def title(self) -> str:
        return self.called if self.name == str(self.tier) else f"Tier {self.tier} ({self.called})"


@frozen
class Part:
    name: str
    title: str


def _settings(rules: Mapping[str, object] | Iterable[Setting]) -> tuple[Setting, ...]:
    return tuple(Setting(key, rule) for key, rule in rules.items()) if isinstance(rules, Mapping) else tuple(rules)


def _steps(schedules: Mapping[str, Mapping[Any, object]] | Iterable[Setting]) -> tuple[Setting, ...]:
    if not isinstance(schedules, Mapping):
        return tuple(schedules)
    return tuple(
        Setting(key, rule, start=to_date(day)) for key, each in schedules.items() for day, rule in each.items()
    )


def _cites(cite: str | Mapping[str, str]) -> Mapping[str, str]:
    return {"": cite} if isinstance(cite, str) else cite


@frozen(kw_only=True, repr=False, field_transformer=naming_fields)
class Change:
    """What an act does to some members of some plans, from a day on.

    `set` and `add` map provisions to rules. A rule is a rule object, or whatever a bill file would have there.
    `steps` maps each provision to its rules by their first days; they become part of `set`.
    """

    plans: tuple[str, ...] = field(default=(), converter=to_names)
    classes: tuple[str, ...] = field(default=(), converter=to_names)
    part: str | None = None
    employer: Employer | None = None
    only: Condition | None = None
    effective: Date | None = field(default=None, converter=optional(to_date))
    until: Date | None = field(default=None, converter=optional(to_date))
    cite: Mapping[str, str] = field(factory=dict, converter=_cites, hash=False)
    """By plan, or under "" for every plan."""
    read: str = ""
    unconfirmed: str = ""
    unconfirmed_date: str = ""
    new_class: MemberClass | None = None
    new_part: Part | None = None
    enroll: str | None = field(default=None, metadata={"formerly": "enrol"})
    set: tuple[Setting, ...] = field(default=(), converter=_settings)
    add: tuple[Setting, ...] = field(default=(), converter=_settings)
    steps: tuple[Setting, ...] = field(default=(), converter=_steps, eq=False)
    repeal: tuple[str, ...] = field(default=(), converter=to_names)
    future_service_only: bool = False
    freeze_pay: bool = False
    reaches_retirees: bool = False
    place: Place = field(default=Place(), eq=False)

    def __attrs_post_init__(self) -> None:
        object.__setattr__(self, "set", self.set + self.steps)
        object.__setattr__(self, "steps", ())

    def __repr__(self) -> str:
        given = (each.name for each in fields(Change) if each.eq and getattr(self, each.name))
        return f"Change({', '.join(f'{name}={getattr(self, name)!r}' for name in given)})"

    @property
    def keys(self) -> tuple[str, ...]:
        """The provisions that it adds or sets, and the names that it repeals."""
        return tuple(dict.fromkeys([*(each.key for each in self.add + self.set), *self.repeal]))

    @property
    def for_part(self) -> str | None:
        """The Part that it covers, which may be one that it opens."""
        return self.new_part.name if self.new_part else self.part


def _changes(changes: Iterable[Change]) -> tuple[Change, ...]:
    return tuple(changes)


@frozen(field_transformer=naming_fields)
class Omission:
    """Something that a bill does and its changes leave out. `effect` is what counting it would do to the cost."""

    what: str
    why: str = ""
    effect: Literal["raises", "lowers", "unknown", "none"] = "unknown"
    plans: tuple[str, ...] = field(default=(), converter=to_names)
    """If there are none, it concerns every plan."""


def _omissions(omissions: Iterable[Omission | str]) -> tuple[Omission, ...]:
    return tuple(Omission(each) if isinstance(each, str) else each for each in omissions)


def _titled(facts: Mapping[str, Fact]) -> Mapping[str, Fact]:
    return {plain_name(name): evolve(each, title=each.title or name_words(name)) for name, each in facts.items()}


@frozen(kw_only=True, field_transformer=naming_fields)
class Act:
    """An act, or a bill if it has not been enacted."""

    name: str = field(metadata={"key": "act"})
    title: str = ""
    summary: str = field(default="", repr=False)
    enacted: Date | None = field(default=None, converter=optional(to_date))
    enacted_unconfirmed: bool = field(default=False, repr=False)
    not_modeled: tuple[Omission, ...] = field(default=(), converter=_omissions, repr=False)
    paid_by: Literal["state"] | None = field(default=None, repr=False)
    """Who pays local employers' part of a bill's cost, if they do not."""
    facts: Mapping[str, Fact] = field(factory=dict, converter=_titled, hash=False, repr=False)
    changes: tuple[Change, ...] = field(converter=_changes, repr=lambda changes: f"<{len(changes)} changes>")
    place: Place = field(default=Place(), eq=False, repr=False)


@frozen(kw_only=True)
class Plan:
    """A system's provisions on the first day that the law covers."""

    name: str = field(converter=_upper, metadata={"key": "plan"})
    title: str
    other_names: tuple[str, ...] = ()
    """What offices call it, beside its name and title."""
    starts: Date
    fiscal_year_starts: int
    employers: tuple[Employer, ...] = ()
    classes: tuple[MemberClass, ...]
    facts: Mapping[str, Fact] = field(factory=dict, converter=_titled, hash=False)
    provisions: tuple[Change, ...]
    place: Place = field(default=Place(), eq=False)

    def __attrs_post_init__(self) -> None:
        if not 1 <= self.fiscal_year_starts <= 12:
            raise refusal("it is not a month", "Give a number from 1 to 12.", field="fiscal_year_starts")
        if all(each.elective_before for each in self.classes):
            raise refusal("new members have no class to join", "Give one like {name: A, tier: 1}.", field="classes")

    @property
    def first_class(self) -> str:
        """The class that members join until an act opens another."""
        return next(each.name for each in self.classes if not each.elective_before)


@frozen(kw_only=True, slots=False)
class Series:
    """A published figure for each calendar year."""

    title: str = ""
    """It may be left out where years are added to a series that has one."""
    read: str = ""
    values: Mapping[int, Fraction]
    assumed_rise: Rate | None = None
    """For a figure that follows prices: its yearly rise after the last value, in an estimate."""

    def rise_before(self, year: int) -> Fraction | None:
        """Over the year before this one, if that is known."""
        earlier, later = self.values.get(year - 2), self.values.get(year - 1)
        return later / earlier - 1 if earlier and later else None

    @cached_property
    def years(self) -> tuple[int, int]:
        """The first and the last that have a value."""
        return min(self.values), max(self.values)

    @cached_property
    def never_falls(self) -> bool:
        return all(earlier <= later for (_, earlier), (_, later) in pairwise(sorted(self.values.items())))


@frozen(kw_only=True)
class Tables:
    checked: Date
    """The day up to which the acts were looked for."""
    series: Mapping[str, Series]

    def series_of(self, figure: YearlyFigure, index: str) -> Series:
        """A sum is made into a series that runs as far as the prices in the series `index` are known."""
        if figure.dollars is None:
            return self.series[str(figure.series)]
        prices, year = self.series[index], figure.indexed_from.year if figure.indexed_from else self.checked.year
        values: dict[int, Fraction] = {year: figure.dollars}
        while figure.indexed_from and (rise := prices.rise_before(year := year + 1)) is not None:
            values[year] = values[year - 1] * (1 + figure.growth(rise))
        growth = figure.growth((prices.assumed_rise or NO_RATE).value)
        return Series(title=f"limit of {figure.describe()}", values=values, assumed_rise=Rate(growth, percent(growth)))
