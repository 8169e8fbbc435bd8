"""A benefit that is closed: what the member lacks, and when it opens if work goes on until retirement is forced."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.trace import Trace
from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.benefits import Benefit
from pension_rules.rules.conditions import AllOf, AsOf, AtMost, Excluding, Has, Meets, Never, Window
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import Condition, Measure
from pension_rules.units import Date, add_months, first_on_or_after


def prospects(name: str, benefit: Benefit, scope: ExactScope) -> tuple[str, Date | None]:
    """What the member lacks, and when the benefit opens. Without an explanation, only a near miss is of use."""
    hurdles = _hurdles(scope.plan, scope.provisions, name)
    if scope.trace.explains or hurdles.in_doubt or _has_mixed_service(scope):
        return _missing(benefit, scope), None if _barred_for_good(hurdles, scope) else _opens(name, scope)
    # Credit may come early: with a month that is already ending, and for the unpaid months.
    soon = int(scope.provisions.warnings.near_threshold) + 2 + scope.credit.year.unpaid
    for measure, months in hurdles.thresholds:
        if 0 < months - scope.span(measure) <= soon:
            return "", None if _barred_for_good(hurdles, scope) else _opens(name, scope)
    return "", None


class _Hurdles(NamedTuple):
    """What the law alone tells of a benefit's test."""

    thresholds: tuple[tuple[Measure, int], ...]
    """The ages and lengths of service that it names, in months."""
    exclusions: tuple[Excluding, ...]
    in_doubt: bool
    """Whether it may open under other terms, reads pay, or rests on what no source confirms."""
    bar: Condition | None
    """Its first condition, if that is on a fact which waiting cannot change."""
    bar_alone: bool
    """Whether that is the whole test."""


@lru_cache(1024)
def _hurdles(plan: PlanLaw, rules: Provisions, name: str) -> _Hurdles:
    first = when = rules.benefits[name].when
    alone = True
    while type(first) is Meets or (type(first) is AllOf and first.conditions):
        alone = alone and type(first) is Meets
        first = rules.conditions[first.key] if isinstance(first, Meets) else first.conditions[0]
    other_terms = bool(plan.windows_close or rules.membership.mandatory_retirement)
    keys = (each.key for each in rules.of_kind(when, Meets))
    unconfirmed = any(key in plan.doubtful_dates or rules.sources[key].unconfirmed for key in keys)
    return _Hurdles(
        thresholds=tuple(dict.fromkeys((each.measure, int(each.span)) for each in rules.thresholds(when))),
        exclusions=rules.of_kind(when, Excluding),
        in_doubt=other_terms or unconfirmed or bool(rules.of_kind(when, AtMost)),
        bar=first if type(first) in (AsOf, Has, Never, Window) and not other_terms else None,
        bar_alone=alone,
    )


def _has_mixed_service(scope: ExactScope) -> bool:
    """If so, looking ahead could add to the warnings or to the assumptions, even far from any threshold."""
    member = scope.member
    return bool(member.part or member.bought_service or member.transferred_service or scope.unexplained)


def _missing(benefit: Benefit, scope: ExactScope) -> str:
    try:
        return benefit.when.missing(scope)
    except MissingFact:
        return benefit.when.describe()


def must_retire(scope: ExactScope) -> bool:
    rule = scope.provisions.membership.mandatory_retirement
    return bool(rule and scope.holds_under("membership.mandatory_retirement", rule))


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


def _barred_for_good(hurdles: _Hurdles, scope: ExactScope) -> bool:
    """Whether the member fails at the first hurdle, on a fact that waiting cannot change."""
    bar = hurdles.bar
    if bar is None or (type(bar) is AsOf and (scope.unexplained or scope.provisions.membership.granted_service)):
        return False
    return hurdles.bar_alone or not scope.holds(bar)


def _days_to_try(name: str, scope: ExactScope) -> Iterator[tuple[Date, ExactScope]]:
    """A benefit can only open in a month when an age or a length of service is reached, or a window closes."""
    changes = [first_on_or_after(day) for day in scope.plan.windows_close if day > scope.day]
    for start, end in zip([scope.day, *changes], [*changes, Date.max], strict=True):
        later = start > scope.day
        then = scope.but(provisions=scope.plan.provisions(scope.group, start), trace=Trace()) if later else scope
        if name in then.provisions.benefits:
            for day in sorted({*_days_reached(_hurdles(then.plan, then.provisions, name), then), *[start] * later}):
                if start <= day < end:
                    yield day, then


def _days_reached(hurdles: _Hurdles, scope: ExactScope) -> list[Date]:
    days, left_out = [], {0}
    for excluding in hurdles.exclusions:
        left_out.add(int(scope.service_of(excluding.service, excluding.bought_from)))
    for measure, months in hurdles.thresholds:
        short = months - int(scope.span(measure))
        if measure != "age":
            days += [scope.credit.day_with(short + more, scope.ended) for more in left_out if short + more > 0]
        elif short > 0:
            days.append(scope.day_aged(months))
    return days
