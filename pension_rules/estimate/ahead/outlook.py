"""When can I go, and what if I wait: the allowance for leaving on the first of each month."""

from collections.abc import Iterator

from attrs import evolve

from pension_rules.estimate.ahead.spells import months_worked
from pension_rules.estimate.benefits.awards import Figured, best
from pension_rules.estimate.context import Context
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import Member
from pension_rules.estimate.results import Outlook, Point
from pension_rules.estimate.trace import Trace
from pension_rules.rules.benefits import DEPARTURES
from pension_rules.units import Date, Months, add_months, month_index, sentence, span_words, uncapitalized

_OLDEST_SHOWN = 70 * 12
_LEAST_SHOWN = 5 * 12
_JUMP = 1.03
"""An allowance this many times the month before's has passed a step in its formula."""


def outlook(
    member: Member, context: Context, first: Date, last: Date | None, trace: Trace, *, every: bool = True
) -> Outlook:
    """From `first` to `last`, or else to age 70, at least five years, and no further than mandatory retirement.

    Without `every` month, only its `first_unreduced` is of use.
    """
    end = last or max(add_months(member.born, _OLDEST_SHOWN + 1), add_months(first, _LEAST_SHOWN))
    points: list[Point] = []
    earliest: dict[str, Point] = {}
    before: list[str] | None = None
    months = months_worked(member, context, month_index(first), month_index(end), trace, every=every)
    for scope, awards, health, forced in months:
        chosen, previous = best(awards), points[-1] if points else None
        opened = [f"{each.award.title} opens" for each in awards]
        opened += [f"The member qualifies for {uncapitalized(health)}"] if health else []
        new = [] if before in (None, opened) else [each for each in opened if each not in (before or ())]
        cliffs = [*new, *_changes(scope, previous, chosen, new), *["Retirement is mandatory"] * forced]
        earned = scope.service - int(previous.service) if previous else 1
        point = Point(
            date=scope.day,
            age=scope.age,
            service=Months(scope.service),
            allowance=chosen.award if chosen else None,
            cliffs=(*_milestones(scope, earned), *cliffs) if cliffs else (),
        )
        points.append(point)
        for each in awards:
            if each.award.title not in earliest:
                earliest[each.award.title] = evolve(point, allowance=each.award, cliffs=())
        before = opened
    unreduced = (each for each in points if each.allowance and each.allowance.event == "retirement")
    first_unreduced = next((each for each in unreduced if each.allowance and not each.allowance.reduced), None)
    return Outlook(points=tuple(points), earliest=earliest, first_unreduced=first_unreduced)


def _changes(scope: ExactScope, previous: Point | None, chosen: Figured | None, opened: list[str]) -> Iterator[str]:
    was, now = previous and previous.allowance, chosen and chosen.award
    if not (was and now and was.annual and now.annual):
        return
    if was.reduced and not now.reduced:
        yield "The early reduction ends"
    elif now.reduced and any(band.below_age == scope.age for band in scope.provisions.benefits[now.name].reduction):
        yield "A band of the early reduction ends"
    elif not opened and float(now.annual / was.annual) > _JUMP:
        yield "The formula steps up"
    elif now.annual < was.annual and now.event == was.event:
        yield "The allowance falls"


def _milestones(scope: ExactScope, earned: int) -> Iterator[str]:
    """The ages and lengths of service, of those the law names, that are reached with the months just `earned`."""
    rules = [benefit for _, benefit in scope.provisions.following(*DEPARTURES, "retiree_health")]
    reached = {
        each.describe()
        for benefit in rules
        for each in scope.provisions.thresholds(benefit.when)
        if 0 <= scope.span(each.measure) - each.span < (1 if each.measure == "age" else earned)
    }
    ends = (band.below_age for benefit in rules for band in benefit.reduction)
    reached |= {f"age {span_words(age, age=True)}" for age in ends if age == scope.age}
    return map(sentence, sorted(reached))
