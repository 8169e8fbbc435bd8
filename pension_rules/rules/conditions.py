"""Conditions: who qualifies."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import Literal

from attrs import field
from attrs.converters import optional

from pension_rules.records import frozen
from pension_rules.rules.scope import Amount, Condition, Measure, Milestone, OneMember, Scope, Status, Truth
from pension_rules.units import Date, Months, date_words, first_on_or_after, join, month_index, span_words
from pension_rules.units.converters import naming_fields, to_date, to_months, to_names

SERVICE_WORDS: dict[Measure, str] = {
    "total": "service",
    "part": "service in the Part",
    "other": "service outside the Part",
    "transferred": "transferred service",
    "own": "service earned in this system",
}
_STATUS_WORDS: dict[Status, str] = {
    "veteran": "veteran status",
    "contributory_life": "contributory group life insurance",
    "spouse": "a surviving spouse",
    "children": "a dependent child",
    "parents": "a dependent parent",
    "part_allowance": "retirement on an allowance of the Part",
    "school_employee": "employment by a school board or county college",
    "disability_pension": "a disability pension",
    "survivor_pension": "a survivor's pension",
    "deferred_pension": "a pension that was deferred",
}
_MILESTONE_WORDS: dict[Milestone, str] = {
    "enrolled": "enrollment",
    "joined": "enrollment in this system",
    "part_joined": "joining the Part",
}


def _measure(name: Measure | Literal["service"]) -> Measure:
    return "total" if name == "service" else name


def _conditions(conditions: Iterable[Condition]) -> tuple[Condition, ...]:
    return tuple(conditions)


@frozen(field_transformer=naming_fields)
class AtLeast(Condition):
    """An age or a length of service has been reached."""

    measure: Measure = field(converter=_measure)
    span: Months = field(converter=to_months)

    def holds(self, scope: Scope) -> Truth:
        return scope.at_least(scope.span(self.measure), self.span)

    def describe(self) -> str:
        return _threshold_words(self.measure, self.span)

    def missing(self, member: OneMember) -> str:
        short = int(self.span) - member.span(self.measure)
        return f"{_threshold_words(self.measure, self.span)} ({span_words(short)} short)"

    def met(self, member: OneMember) -> str:
        verb = "is" if self.measure == "age" else "has"
        return f"{_threshold_words(self.measure, self.span)} ({verb} {span_words(member.span(self.measure))})"


@lru_cache(256)
def _threshold_words(measure: Measure, span: Months) -> str:
    return (
        f"age {span_words(span, age=True)}" if measure == "age" else f"{span_words(span)} of {SERVICE_WORDS[measure]}"
    )


@frozen(field_transformer=naming_fields)
class Below(Condition):
    """An age or a length of service has not been reached."""

    measure: Measure = field(converter=_measure)
    span: Months = field(converter=to_months)

    def holds(self, scope: Scope) -> Truth:
        return scope.below(scope.span(self.measure), self.span)

    def describe(self) -> str:
        if self.measure == "age":
            return f"age under {span_words(self.span, age=True)}"
        return f"less than {span_words(self.span)} of {SERVICE_WORDS[self.measure]}"


@frozen(field_transformer=naming_fields)
class Window(Condition):
    """A milestone of the career fell before a day, or else on or after it."""

    milestone: Milestone
    day: Date = field(converter=to_date)
    before: bool

    def holds(self, scope: Scope) -> Truth:
        earlier = scope.before(self.milestone, self.day)
        return earlier if self.before else scope.negate(earlier)

    def describe(self) -> str:
        return f"{_MILESTONE_WORDS[self.milestone]} {'before' if self.before else 'on or after'} {date_words(self.day)}"


@frozen(field_transformer=naming_fields)
class TimeRetired(Condition):
    """The pension has been paid for so long, or else not yet."""

    span: Months = field(converter=to_months)
    at_least: bool = True

    def holds(self, scope: Scope) -> Truth:
        reached = scope.at_least(scope.today - scope.retired_in, self.span)
        return reached if self.at_least else scope.negate(reached)

    def describe(self) -> str:
        return f"{'' if self.at_least else 'less than '}{span_words(self.span)} in retirement"


@frozen(field_transformer=naming_fields)
class RetiredBy(Condition):
    """The pension had started before a day, or else it had not."""

    day: Date = field(converter=to_date)
    before: bool = True

    def holds(self, scope: Scope) -> Truth:
        earlier = scope.below(scope.retired_in, month_index(first_on_or_after(self.day)))
        retired = scope.both(earlier, lambda: scope.at_least(scope.today, scope.retired_in))
        return retired if self.before else scope.negate(retired)

    def describe(self) -> str:
        return f"retirement {'before' if self.before else 'on or after'} {date_words(self.day)}"


@frozen
class AtMost(Condition):
    """One amount is no more than another."""

    amount: Amount
    limit: Amount

    def holds(self, scope: Scope) -> Truth:
        return scope.at_least(self.limit.value(scope), self.amount.value(scope))

    def describe(self) -> str:
        return f"{self.amount.describe()} at or below {self.limit.describe()}"


@frozen
class Has(Condition):
    status: Status

    def holds(self, scope: Scope) -> Truth:
        return scope.status(self.status)

    def describe(self) -> str:
        return _STATUS_WORDS[self.status]


@frozen
class AllOf(Condition):
    """With no conditions it always holds, which a file spells `always`."""

    conditions: tuple[Condition, ...] = field(converter=_conditions)

    def holds(self, scope: Scope) -> Truth:
        return scope.all_hold(self.conditions)

    def describe(self) -> str:
        return " and ".join(_grouped(each, each.describe()) for each in self.conditions) or "no minimum age or service"

    def missing(self, member: OneMember) -> str:
        unmet = []
        for each in self.conditions:
            if not member.holds(each):
                unmet.append(each)
                # Waiting cures only age and service; past any other bar the rest is beside the point.
                if not isinstance(each, AtLeast):
                    break
        if len(unmet) == 1:
            return unmet[0].missing(member)
        return " and ".join(_grouped(each, each.missing(member)) for each in unmet)

    def met(self, member: OneMember) -> str:
        return " and ".join([each.met(member) for each in self.conditions]) or self.describe()


ALWAYS = AllOf(())


@frozen
class AnyOf(Condition):
    conditions: tuple[Condition, ...] = field(converter=_conditions)

    def holds(self, scope: Scope) -> Truth:
        return scope.any_holds(self.conditions)

    def describe(self) -> str:
        return ", or ".join(each.describe() for each in self.conditions)

    def missing(self, member: OneMember) -> str:
        return ", or ".join(dict.fromkeys(each.missing(member) for each in self.conditions))

    def met(self, member: OneMember) -> str:
        return next(filter(member.holds, self.conditions)).met(member)


def _grouped(condition: Condition, words: str, kind: type = AnyOf) -> str:
    return f"({words})" if isinstance(condition, kind) else words


@frozen
class Not(Condition):
    condition: Condition

    def holds(self, scope: Scope) -> Truth:
        return scope.negate(self.condition.holds(scope))

    def describe(self) -> str:
        if isinstance(self.condition, Meets) and self.condition.key.endswith(".when"):
            return f"leaving before {self.condition.describe()}"
        if isinstance(self.condition, Has):
            return f"no {self.condition.describe().removeprefix('a ')}"
        if isinstance(self.condition, AnyOf):
            return " and ".join(Not(each).describe() for each in self.condition.conditions)
        return f"{_grouped(self.condition, self.condition.describe(), AllOf)} not met"


@frozen(field_transformer=naming_fields)
class AsOf(Condition):
    """A condition met on a fixed day, as in a grandfather clause."""

    on: Date = field(converter=to_date)
    had: Condition

    def holds(self, scope: Scope) -> Truth:
        return self.had.holds(scope.on(self.on))

    def describe(self) -> str:
        return f"{_grouped(self.had, self.had.describe())} as of {date_words(self.on)}"

    def missing(self, member: OneMember) -> str:
        return f"{_grouped(self.had, self.had.missing(member.on(self.on)))} as of {date_words(self.on)}"

    def met(self, member: OneMember) -> str:
        return f"{self.had.met(member.on(self.on))} as of {date_words(self.on)}"


@frozen(field_transformer=naming_fields)
class Excluding(Condition):
    """A condition met without some kinds of service: a kind of purchase, `bought` for all of them, or `transferred`."""

    service: tuple[str, ...] = field(converter=to_names)
    had: Condition
    bought_from: Date | None = field(default=None, converter=optional(to_date))
    """Purchases made earlier than this still count."""

    def holds(self, scope: Scope) -> Truth:
        return self.had.holds(scope.less_service(scope.service_of(self.service, self.bought_from)))

    def describe(self) -> str:
        return f"{self.had.describe()} ({self._left_out()})"

    def missing(self, member: OneMember) -> str:
        return self._without(member, self.had.missing)

    def met(self, member: OneMember) -> str:
        return self._without(member, self.had.met)

    def _without(self, member: OneMember, words: Callable[[OneMember], str]) -> str:
        months = member.service_of(self.service, self.bought_from)
        rest = words(member.less_service(months))
        return f"{rest}, {self._left_out(f'{span_words(months)} of ')}" if months else rest

    def _left_out(self, how_much: str = "") -> str:
        since = f" bought from {date_words(self.bought_from)}" if self.bought_from else ""
        return f"not counting {how_much}{join(self.service, 'or')} service{since}"


@frozen
class Never(Condition):
    reason: str

    def holds(self, scope: Scope) -> Truth:
        return scope.truth(False)

    def describe(self) -> str:
        return self.reason


@frozen(slots=False)
class Meets(Condition):
    """Another provision: `condition.<name>`, which is one route to a benefit, or a benefit's own `<name>.when`."""

    name: str

    @cached_property
    def key(self) -> str:
        return self.name if self.name.endswith(".when") else f"condition.{self.name}"

    def holds(self, scope: Scope) -> Truth:
        return scope.holds_under(self.key, scope.condition(self.key))

    def describe(self) -> str:
        words = self.name.removesuffix(".when").replace("_", " ")
        words += " benefits" * words.endswith("health")
        return f"qualifying for {words}" if self.name.endswith(".when") else f"the {words} test"

    def missing(self, member: OneMember) -> str:
        return member.condition(self.key).missing(member)

    def met(self, member: OneMember) -> str:
        return member.condition(self.key).met(member)
