"""A benefit that is closed: what the member lacks, and when it opens if work goes on until retirement is forced."""

from collections.abc import Iterator
from functools import lru_cache

from pension_rules.estimate.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.trace import Trace
from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.benefits import (
    Benefit,
)
from pension_rules.rules.conditions import AllOf, AsOf, AtMost, Excluding, Has, Meets, Never, Window
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import Condition
from pension_rules.units import Date, add_months, first_on_or_after


def prospects(name: str, benefit: Benefit, scope: ExactScope) -> tuple[str, Date | None]:
    """What the member lacks, and when the benefit opens. Without an explanation, only a near miss is of use."""
    if scope.trace.explains or _must_look_further(name, scope):
        return _missing(benefit, scope), None if _barred_for_good(benefit.when, scope) else _opens(name, scope)
    return "", _opens(name, scope) if _nears_threshold(benefit.when, scope) else None


def _nears_threshold(when: Condition, scope: ExactScope) -> bool:
    # Credit may come early: with a month that is already ending, and for the unpaid months.
    soon = int(scope.provisions.warnings.near_threshold) + 2 + scope.credit.year.unpaid
    return any(0 < int(each.span) - scope.span(each.measure) <= soon for each in scope.provisions.thresholds(when))


def _must_look_further(name: str, scope: ExactScope) -> bool:
    """Whether doing so could add to the warnings or to the assumptions, even far from any threshold."""
    member = scope.member
    mixed = member.part or member.bought_service or member.transferred_service or scope.unexplained
    return bool(mixed) or name in _in_doubt(scope.plan, scope.provisions)


@lru_cache(256)
def _in_doubt(plan: PlanLaw, rules: Provisions) -> frozenset[str]:
    """The benefits that may open under other terms, or whose tests read pay or rest on what no source confirms."""

    def doubtful(when: Condition) -> bool:
        keys = (each.key for each in rules.of_kind(when, Meets))
        return bool(rules.of_kind(when, AtMost)) or any(
            key in plan.doubtful_dates or rules.sources[key].unconfirmed for key in keys
        )

    if plan.windows_close or rules.membership.mandatory_retirement:
        return frozenset(rules.benefits)
    return frozenset(name for name, benefit in rules.benefits.items() if doubtful(benefit.when))


def _missing(benefit: Benefit, scope: ExactScope) -> str:
    try:
        return benefit.when.missing(scope)
    except MissingFact:
        return benefit.when.describe()


def must_retire(scope: ExactScope) -> bool:
    rule = scope.provisions.membership.mandatory_retirement
    return bool(rule and scope.under("membership.mandatory_retirement", lambda: scope.holds(rule)))


def overdue(scope: ExactScope, day: Date) -> bool:
    """Whether the member had to retire before `day`."""
    return bool(scope.provisions.membership.mandatory_retirement) and must_retire(scope.on(add_months(day, -1)))


def _opens(name: str, scope: ExactScope) -> Date | None:
    """Under the present terms, except that a window counts only until it closes."""
    try:
        for day, then in _days_to_try(name, scope):
            if overdue(then, day):
                return None
            if then.on(day).but(day=day).holds(then.provisions.benefits[name].when):
                return day
    except MissingFact:
        pass
    return None


def _barred_for_good(when: Condition, scope: ExactScope) -> bool:
    """Whether the member fails at the first hurdle, on a fact that waiting cannot change."""
    rules = scope.provisions
    if scope.plan.windows_close or rules.membership.mandatory_retirement:
        return False
    if type(when) is Meets:
        return _barred_for_good(rules.conditions[when.key], scope)
    if type(when) is AllOf and when.conditions:
        return _barred_for_good(when.conditions[0], scope)
    settled = type(when) is AsOf and not (scope.unexplained or rules.membership.granted_service)
    return (settled or type(when) in (Has, Never, Window)) and not scope.holds(when)


def _days_to_try(name: str, scope: ExactScope) -> Iterator[tuple[Date, ExactScope]]:
    """A benefit can only open in a month when an age or a length of service is reached, or a window closes."""
    changes = [first_on_or_after(day) for day in scope.plan.windows_close if day > scope.day]
    for start, end in zip([scope.day, *changes], [*changes, Date.max], strict=True):
        later = start > scope.day
        then = scope.but(provisions=scope.plan.provisions(scope.group, start), trace=Trace()) if later else scope
        if benefit := then.provisions.benefits.get(name):
            for day in sorted({*_days_reached(benefit.when, then), *[start] * later}):
                if start <= day < end:
                    yield day, then


def _days_reached(when: Condition, scope: ExactScope) -> list[Date]:
    rules, days, left_out = scope.provisions, [], {0}
    for excluding in rules.of_kind(when, Excluding):
        left_out.add(int(scope.service_of(excluding.service, excluding.bought_from)))
    for each in rules.thresholds(when):
        short = int(each.span) - int(scope.span(each.measure))
        if each.measure != "age":
            days += [scope.credit.day_with(short + more, scope.ended) for more in left_out if short + more > 0]
        elif short > 0:
            days.append(scope.day_aged(each.span))
    return days
