"""Where a member stands in the law on a day: the enrollment that counts, and its class."""

from bisect import bisect_right
from functools import lru_cache
from typing import NamedTuple

from pension_rules.errors import refusal
from pension_rules.estimate.history.credit import Credit
from pension_rules.estimate.impossible_facts import YOUNGEST_WORKER
from pension_rules.estimate.trace import Trace
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group
from pension_rules.units import EVER, Date, add_months, date_words, span_words


class Enrollment(NamedTuple):
    member_class: str
    reason: str
    enrolled: Date | None
    """The start of the present membership, which is later than the first enrollment if a break ended that one."""


def enrollment_of(credit: Credit, plan: PlanLaw, day: Date, trace: Trace) -> Enrollment:
    member = credit.member
    enrolled, story = _membership(credit, plan, day, trace)
    by_date, why = _class_by_date(plan, enrolled) if enrolled else (None, "")
    given = member.member_class.upper() if member.member_class else None
    if given is None and member.tier is not None:
        given = plan.class_in_tier(member.tier, by_date)
    if given:
        elective, called = plan.classes[given].elective_before, _called(plan, given)
        if enrolled and given != by_date and not (elective and enrolled < elective):
            trace.warn(f"{called} is used as given, though enrollment on {date_words(enrolled)} suggests otherwise.")
        elif not enrolled and not elective and not _open_in_working_life(plan, given, member.born):
            trace.warn(f"{called} is used as given, though it closed before this member could have enrolled.")
        return Enrollment(given, "It was given.", enrolled)
    if by_date is None or enrolled is None:
        message = f"under this law {plan.plan.name} takes no members enrolled on {enrolled}"
        raise refusal(message, "Check the date, or give `class`.", field="enrolled")
    for each in plan.classes.values():
        if each.elective_before and enrolled < each.elective_before:
            trace.assume(f"The member is in Class {by_date}; one enrolled this early may have stayed in {each.name}.")
    return Enrollment(by_date, f"{story} {why}", enrolled)


def _called(plan: PlanLaw, name: str | None) -> str:
    return plan.classes[name].called if name else f"Class {name}"


def _open_in_working_life(plan: PlanLaw, member_class: str, born: Date) -> bool:
    first = add_months(born, YOUNGEST_WORKER)
    intakes = [plan.intake(first), *(each for each in plan.intakes if each.start > first)]
    return any(each.member_class == member_class for each in intakes)


def _class_by_date(plan: PlanLaw, enrolled: Date) -> tuple[str | None, str]:
    """The class that an enrollment date gives, and why."""
    return _class_from(plan, plan.intake_days[bisect_right(plan.intake_days, enrolled) - 1])


@lru_cache(256)
def _class_from(plan: PlanLaw, first: Date) -> tuple[str | None, str]:
    intake = plan.intake(first)
    if len(plan.classes) == 1:
        return intake.member_class, f"{plan.plan.name} has no tiers."
    later = [each.start for each in plan.intakes if each.start > first]
    bounds = [f"on or after {date_words(intake.start)}"] if intake.start != EVER else []
    bounds += [f"before {date_words(min(later))}"] if later else []
    cite = f" ({intake.source.cite})" if intake.source.cite else ""
    when = " and ".join(bounds) or "at any time"
    return intake.member_class, f"{_called(plan, intake.member_class)} takes those enrolled {when}{cite}."


def _first_enrollment(credit: Credit, enrolled: Date, plan: PlanLaw, day: Date, trace: Trace) -> tuple[Date, str]:
    """Where the law lets a member who transfers in keep the tier, it is the enrollment in the earlier system."""
    member, story = credit.member, f"Enrolled on {date_words(enrolled)}."
    if not (member.transferred_service and plan.common_terms("membership", day).transfer_keeps_class):
        return enrolled, story
    first, at_latest = member.transferred_enrolled, ""
    if first is None:
        earlier = min(credit.beyond_time + member.transferred_service, member.transferred_service)
        if earlier <= plan.common_terms("warnings", day).service_beyond_time:
            return enrolled, story
        first, at_latest = add_months(enrolled, -earlier), " at the latest"
        if plan.intake(first).start != EVER:
            trace.caution(
                f"The tier is that of enrollment on {date_words(first)}, counting back the transferred service. An"
                " earlier day may give a better tier: give `transferred_enrolled`."
            )
    cite = plan.provisions(Group(plan.newest_class(day)), day).sources["membership.transfer_keeps_class"].cite
    return first, f"{story} The credit transferred keeps the enrollment of {date_words(first)}{at_latest} ({cite})."


def _membership(credit: Credit, plan: PlanLaw, day: Date, trace: Trace) -> tuple[Date | None, str]:
    member = credit.member
    if member.enrolled is None:
        return None, ""
    enrolled, story = _first_enrollment(credit, member.enrolled, plan, day, trace)
    for away in sorted(member.breaks, key=lambda each: each.left):
        rules = plan.provisions(Group(plan.intake(enrolled).member_class or next(iter(plan.classes))), day)
        trace.used["membership.breaks", rules] = None
        service = credit.worked(enrolled, away.left)
        covering = [
            rule.up_to
            for rule in rules.membership.breaks
            if service >= rule.with_service and (away.layoff or not rule.after_layoff)
        ]
        allowed = max(covering, default=0)
        gap = f"The break from {date_words(away.left)} to {date_words(away.returned)}"
        if away.returned > add_months(away.left, allowed):
            enrolled = away.returned
            story += f" {gap} was over the {span_words(allowed)} allowed, so a new membership began."
            trace.warn(f"{gap} ended the earlier membership. The earlier years count only if they were bought back.")
        else:
            story += f" {gap} was within the {span_words(allowed)} allowed."
    return enrolled, story
