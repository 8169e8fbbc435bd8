"""A member who works on, month by month.

A spell is a run of months in which the law stays the same and no age or length of service that it names is reached.
Every test then gives the same answer, so each is made once and only the amounts are figured for every month.
"""

from collections.abc import Iterator
from typing import NamedTuple

from pension_rules.estimate.benefits.awards import Figured, allowances, best, limited, payable_again
from pension_rules.estimate.benefits.prospects import must_retire
from pension_rules.estimate.context import Context
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import Member, MissingFact
from pension_rules.estimate.trace import Trace
from pension_rules.rules import AllOf, AnyOf, AsOf, AtLeast, Below, Excluding, Has, Is, Meets, Never, Not, Window
from pension_rules.rules.benefits import DEPARTURES
from pension_rules.rules.scope import Condition
from pension_rules.units import first_of_month, first_on_or_after, month_index

_LONGEST = 50 * 12
_STEADY = {AllOf, AnyOf, AsOf, AtLeast, Below, Excluding, Has, Is, Meets, Never, Not, Window}
"""The conditions whose answers change with time in no other way. With any other, every month is tested."""


class Month(NamedTuple):
    scope: ExactScope
    open: list[Figured]
    """The retirement benefits that are open, in brief."""
    health: str | None
    """The title of the health benefits, if the member qualifies."""
    forced: bool


def months_worked(
    member: Member, context: Context, first: int, last: int, trace: Trace, *, every: bool
) -> Iterator[Month]:
    """Leaving on the first of each month, up to `last` or to mandatory retirement. Each is a `month_index`.

    Unless `every` month is wanted, those that cannot bring the first unreduced allowance may be left out. Their amounts
    are still figured, since one may call for a warning.
    """
    unreduced = False
    while first <= last:
        scope = ExactScope(member, context, first_of_month(first), trace)
        found = [each for each in allowances(scope) if each.award.eligible]
        yield (month := Month(scope, found, _health_benefits(scope), must_retire(scope)))
        if month.forced:
            return
        end = min(_next_spell(scope), last + 1)
        names, chosen = [each.award.name for each in found], best(found)
        unreduced = unreduced or bool(chosen and chosen.award.event == "retirement" and not chosen.award.reduced)
        shown = every or (not unreduced and any(each.award.event == "retirement" for each in found))
        for later in scope.working_until(end) if shown or names else ():
            if shown:
                yield Month(later, [payable_again(name, later) for name in names], month.health, False)
            else:
                for name in names:
                    limited(later.allowance(name)[0], later, brief=True)
        first = end


def _health_benefits(scope: ExactScope) -> str | None:
    for name, benefit in scope.provisions.following("retiree_health")[:1]:
        try:
            return scope.provisions.title(name) if scope.holds(benefit.when) else None
        except MissingFact:
            pass
    return None


def _next_spell(scope: ExactScope) -> int:
    rules, tests = scope.provisions, _tests(scope)
    kinds = {type(each) for test in tests for each in rules.of_kind(test, Condition)}  # type: ignore[type-abstract]
    if not (kinds <= _STEADY and _grows_evenly(scope)):
        return scope.today + 1
    days = [day for day in scope.plan.turning_points if day > scope.day][:1]
    days += [each.start for each in scope.plan.intakes if each.start > scope.day]
    for test in tests:
        thresholds: list[AtLeast | Below] = [*rules.of_kind(test, AtLeast), *rules.of_kind(test, Below)]
        for each in thresholds:
            if (short := int(each.span - scope.span(each.measure))) > 0:
                days.append(
                    scope.day_aged(each.span) if each.measure == "age" else scope.credit.day_with(short, scope.day)
                )
    return min((month_index(first_on_or_after(day)) for day in days), default=scope.today + _LONGEST)


def _tests(scope: ExactScope) -> list[Condition]:
    terms = scope.provisions.membership
    benefits = (benefit.when for _, benefit in scope.provisions.following(*DEPARTURES, "retiree_health"))
    return [*benefits, *filter(None, (terms.mandatory_retirement, terms.part_admits)), *scope.plan.clauses]


def _grows_evenly(scope: ExactScope) -> bool:
    """Whether all the service counts for every test, and it grows only by work, which has gone on for a year."""
    member, terms = scope.member, scope.provisions.membership
    other_credit = member.bought_service or member.transferred_service or terms.added_service or terms.granted_service
    if other_credit or scope.unexplained or member.part != scope.group.part:
        return False
    if (birthday := scope.last_birthday) and birthday <= scope.day:
        return False
    return scope.service > 12 and not (member.enrolled and scope.today - month_index(member.enrolled) <= 13)
