"""What a good counselor would point out, and what had to be assumed."""

from collections import deque
from collections.abc import Collection, Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from pension_rules.estimate.benefits.awards import allowances, award, best, caution_text
from pension_rules.estimate.benefits.prospects import must_retire, overdue
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.facts_used import facts_used
from pension_rules.estimate.history.career import month_words
from pension_rules.estimate.history.work_year import TWELVE_MONTHS, starts_with_school
from pension_rules.estimate.results import Award
from pension_rules.estimate.trace import Trace
from pension_rules.law.fold import BASE
from pension_rules.rules.amounts import Accrual
from pension_rules.rules.benefits import DEPARTURES, RETIREE_DEATHS
from pension_rules.rules.words import topic
from pension_rules.units import (
    MONTH_NAMES,
    Date,
    add_months,
    date_words,
    dollars,
    first_on_or_after,
    join,
    month_index,
    months_between,
    percent,
    span_words,
)

_EXPECTED_TO_COUNT = {
    "transferred_service": "transferred service",
    "maintenance": "a maintenance allowance",
    "beneficiary_born": "the beneficiary's date of birth",
}


def assumptions(scope: ExactScope) -> Iterator[str]:
    member, credit, day = scope.member, scope.credit, scope.ended
    known_on = credit.known_on
    if member.date is None and member.service_as_of is None:
        yield f"The service and salary given are those of today, {date_words(known_on)}."
    if grown := credit.worked(known_on, day):
        change = f"{span_words(abs(grown))} {'more' if grown > 0 else 'less'}"
        yield f"The member works throughout, so service is {change} than on {date_words(known_on)}."
        if TWELVE_MONTHS.credit_by(known_on) == month_index(known_on) and known_on.day > 1:
            yield f"Credit comes by whole months, so the service given does not yet include {_month(known_on)}."
    if credit.year.unpaid and not member.pay_months and (school := scope.provisions.membership.school_year):
        yield (
            f"The member is paid over {school.months} months, since the salaries start on"
            f" {MONTH_NAMES[school.first_month - 1]} 1. If not, give `pay_months` as 12."
        )
    if member.salaries and any(credit.year.contract_start(each, member.salaries) != each for each in member.salaries):
        yield "A contract dated in the first days of the school year is paid for the whole of that month."
    yield "The salary given is base pay, without overtime, stipends, bonuses or payouts for leave."
    if member.yearly_raise:
        yield f"Pay rises {member.yearly_raise} a year from its rate on {date_words(scope.salary_known_on)}."
    if member.salary is not None:
        years = "the years before" if member.yearly_raise else "the years averaged"
        yield f"Pay was level at {dollars(member.salary)} in {years}."
    elif member.salaries and not member.yearly_raise and months_between(max(member.salaries), day) > 12:
        yield f"Pay stays at its rate of {date_words(max(member.salaries))}."


def _month(day: Date) -> str:
    return month_words(month_index(day))


def cautions(scope: ExactScope, allowance: Award | None) -> Iterator[str]:
    """What must stand beside the allowance."""
    terms = scope.provisions.warnings
    recent = [each.salary for each in scope.career.last(terms.late_raise_within or 1)]
    if terms.least_salary and min(recent) < terms.least_salary:
        yield (
            f"Check the pay: {dollars(min(recent))} is very low for a year. If it is for an hour, a pay period or a"
            " month, give the yearly salary."
        )
    if terms.most_salary and max(recent) > terms.most_salary:
        yield f"Check the pay: {dollars(max(recent))} is very high for a year. It may be in cents, or mistyped."
    member, school = scope.member, scope.provisions.membership.school_year
    if (
        school
        and not (member.pay_months or scope.credit.year.unpaid)
        and member.salaries
        and starts_with_school(member, school.first_month)
    ):
        yield (
            "The member is taken to be paid all year, though the salaries start at about the opening of school. For a"
            f" school-year contract, give `pay_months` as {school.months}, which changes the allowance."
        )
    yield from _transfer_in_doubt(scope)
    if allowance and allowance.caution:
        yield allowance.caution
    for band in scope.provisions.benefits[allowance.name].reduction if allowance and allowance.reduced else ():
        if band.per_month == "actuarial" and scope.context.factors.early(scope.age, band.below_age).estimated:
            yield "The early reduction is our own actuarial estimate, so the Division's amount will differ."


def _transfer_in_doubt(scope: ExactScope) -> Iterator[str]:
    """The credit on a member's statement includes a transfer, so it is easily given twice."""
    member, credit = scope.member, scope.credit
    if not credit.transferred:
        return
    # Where a transfer keeps the class, the date of enrollment given may be that of the earlier system.
    told_apart = member.transferred_enrolled or not scope.provisions.membership.transfer_keeps_class
    dated = member.enrolled and told_apart and not scope.unexplained
    fits_the_time = credit.beyond_time + credit.transferred <= 0
    moved, given = span_words(credit.transferred), span_words(member.service)
    if credit.included:
        yield (
            f"The {given} of service given is taken to include the {moved} transferred, since it exceeds the time since"
            " enrollment by that much. If the extra was bought, list it under `bought_service`."
        )
    elif not (dated or fits_the_time):
        yield (
            f"The {moved} transferred is added to the {given} of service given. If that already includes the transfer,"
            " take it out of `service`."
        )


def warnings(scope: ExactScope, allowance: Award | None, awards: Collection[Award]) -> Iterator[str]:
    law, day = scope.context.law, scope.ended
    if (birthday := scope.last_birthday) and birthday <= day and birthday < scope.day == first_on_or_after(birthday):
        yield (
            f"The member is retired on the birthday, {date_words(birthday)}, and service ends then. The allowance for"
            " the rest of that month is paid pro rata, and is not shown."
        )
    elif day != scope.day:
        yield f"Retirement is always on the first of a month, so it would take effect on {date_words(scope.day)}."
    yield from _near_thresholds(scope, allowance, awards)
    if must_retire(scope) and overdue(scope, scope.day):
        earlier = (add_months(scope.day, -months) for months in range(1, scope.age + 1))
        due = next((each for each in earlier if not overdue(scope, each)), scope.day)
        yield f"Retirement is mandatory by {date_words(due)}, which is before this date."
    yield from _facts_not_used(scope)
    if scope.unexplained:
        time = "the time since enrollment" + ", less breaks" * bool(scope.member.breaks)
        yield (
            f"Service is {span_words(scope.unexplained)} more than {time}; check that it was bought. Its kind and date"
            " can change health and disability benefits: give them under `bought_service`."
        )
    yield from _late_jumps(scope)
    if allowance:
        yield from _near_federal_limit(scope, allowance)
        yield from _service_left_out(scope, allowance, awards)
        yield from _raised_while_deferred(scope, allowance)
        if allowance.note.startswith("Unconfirmed"):
            yield allowance.note
    yield from _notices(scope)
    if day > law.known_to:
        yield f"The law was checked up to {date_words(law.known_to)}, and may change before this date."
    if law.uncovered_plans:
        yield f"What the bill does to {join(law.uncovered_plans)} is left out, since this law has no such plan."
    if law.bills:
        yield f"This is not current law: it includes {join(bill.name for bill in law.bills)}."
        yield from _starting_later(scope)


def _starting_later(scope: ExactScope) -> Iterator[str]:
    """A bill's changes that no amount shows. What a retiree's death brings is shown only for the estimate's day."""
    deaths = tuple(f"{name}." for name, each in scope.provisions.benefits.items() if each.event in RETIREE_DEATHS)
    later = [
        each
        for each in scope.plan.proposals
        if each.start > scope.day and each.covers(scope.group) and not each.key.startswith("funding.")
        if each.key.startswith(deaths) or not each.changes_payments
    ]
    if later:
        yield (
            f"The amounts leave out what changes after this date, from {date_words(min(each.start for each in later))}:"
            f" {join(dict.fromkeys(topic(each.key) for each in later))}."
        )


def _notices(scope: ExactScope) -> Iterator[str]:
    return filter(None, (caution_text(key, notice, scope) for key, notice in scope.provisions.notices.items()))


def _facts_not_used(scope: ExactScope) -> Iterator[str]:
    """Those that a counselor would expect to change the allowance."""
    for key, words in _EXPECTED_TO_COUNT.items():
        if getattr(scope.member, key) and key not in facts_used(scope.plan, scope.group.part):
            yield f"No rule of {scope.plan.plan.name} uses {words}, so it changes nothing here."
    for key in scope.member.facts:
        if key not in scope.context.law.facts:
            yield f"This law declares no fact `{key}`, so it changes nothing here."


def _raised_while_deferred(scope: ExactScope, allowance: Award) -> Iterator[str]:
    starts = allowance.starts
    if starts and starts > scope.day and scope.plan.days_reaching_retirees(scope.day, starts):
        amended = scope.as_paid_on(starts).but(trace=Trace())
        monthly = award(allowance.name, amended, brief=True).award.monthly
        if monthly and monthly != allowance.monthly:
            yield (
                "The amount shown is under the law in force when the member left. A later act makes it"
                f" {dollars(monthly)} a month by the time it starts."
            )


def _near_thresholds(scope: ExactScope, allowance: Award | None, awards: Iterable[Award]) -> Iterator[str]:
    soon = add_months(scope.day, int(scope.provisions.warnings.near_threshold))
    near = [each for each in awards if each.opens and each.opens <= soon and not overdue(scope, each.opens)]
    for each in near:
        if each.opens and each.event in (*DEPARTURES, "retiree_health"):
            short = f"{span_words(max(months_between(scope.day, each.opens), 1))} short of {each.title.lower()}"
            gain = "" if each.event == "retiree_health" else _gain(scope, allowance, each.opens)
            if gain is not None:
                when = f"on {date_words(each.opens)}{gain}.{_summer(scope, each.opens)}"
                yield f"The member is {short}, and would qualify {when}"
    if allowance and allowance.reduced:
        age = max(band.below_age for band in scope.provisions.benefits[allowance.name].reduction)
        if (ends := scope.day_aged(age)) <= soon:
            yield f"The early reduction ends on {date_words(ends)}{_gain(scope, allowance, ends) or ''}."


def _summer(scope: ExactScope, opens: Date) -> str:
    """Why a ten-month member may have to wait for longer than the service that is lacking."""
    if scope.credit.worked(add_months(opens, -1), opens) <= 1:
        return ""
    return f" The summer is credited only after work in {_month(add_months(opens, -1))}."


def _gain(scope: ExactScope, allowance: Award | None, day: Date) -> str | None:
    """What leaving on a later day would pay, or None if it is no different in kind."""
    later = best(allowances(ExactScope(scope.member, scope.context, day, Trace(explains=False))))
    if not later or not later.award.monthly or not later.award.starts:
        return ""
    if allowance and allowance.event == "retirement" and not allowance.reduced:
        now = (allowance.annual or 0) * (scope.service + scope.provisions.warnings.near_threshold)
        if (later.award.annual or 0) * scope.service <= now + scope.service:
            return None
    deferred = f" from {date_words(later.award.starts)}" if later.award.starts != day else ""
    return f" with {dollars(later.award.monthly)} a month{deferred}"


class _Rise(NamedTuple):
    first: Date
    last: Date
    before: Fraction
    after: Fraction


def _rises(salaries: Mapping[Date, Fraction], over: Fraction, since: Date, until: Date) -> list[_Rise]:
    """A rate against the lowest of the twelve months before it, so that small steps and rare entries count alike.

    Rises that overlap are reported as one.
    """
    found: list[_Rise] = []
    # Earlier rates, lowest first, each with the day that it ended.
    recent: deque[tuple[Date, Fraction]] = deque()
    for (_, before), (day, rate) in pairwise(sorted(salaries.items())):
        while recent and recent[-1][1] >= before:
            recent.pop()
        recent.append((day, before))
        while recent[0][0] <= add_months(day, -12):
            recent.popleft()
        ended, lowest = recent[0]
        if since <= day < until and rate > max(before, lowest * (1 + over)):
            if not found or ended > found[-1].last:
                found.append(_Rise(ended, day, lowest, rate))
            elif rate > found[-1].after:
                found[-1] = found[-1]._replace(last=day, after=rate)
    return found


def _late_jumps(scope: ExactScope) -> Iterator[str]:
    member, terms = scope.member, scope.provisions.warnings
    if terms.late_raise is None or not (member.salaries or member.yearly_raise):
        return
    review = "A raise given mainly for retirement is not pensionable, and the Division may review it."
    since = add_months(scope.day, -terms.late_raise_within)
    for first, last, before, after in _rises(member.salaries or {}, terms.late_raise.value, since, scope.day):
        when = f"on {date_words(last)}" if first == last else f"from {date_words(first)} to {date_words(last)}"
        yield f"Pay rose {percent(after / before - 1, 1)} {when}. {review}"
    rise = member.yearly_raise
    if rise and rise.value > terms.late_raise.value and months_between(scope.salary_known_on, scope.day) > 12:
        yield f"Pay rose {rise} a year by the raise given. {review}"


def _near_federal_limit(scope: ExactScope, allowance: Award) -> Iterator[str]:
    rule, unreduced_at = scope.provisions.limits.allowance, scope.provisions.warnings.reduced_limit_age
    if rule and allowance.annual and allowance.event == "retirement" and scope.age < unreduced_at:
        limit = scope.limit(rule)
        most = limit.of(scope.day.year)
        if 2 * Fraction(allowance.annual) > most:
            reduced = most * scope.context.factors.early(scope.age, unreduced_at).value
            if allowance.annual > reduced:
                yield (
                    f"The {limit.series.title}, {dollars(most)}, may be lower at this age (about"
                    f" ${float(reduced):,.0f} by our estimate). No such cut is applied; ask the Division."
                )


def _service_left_out(scope: ExactScope, allowance: Award, awards: Iterable[Award]) -> Iterator[str]:
    rules = scope.provisions
    if not rules.part or rules.membership.one_allowance or (outside := scope.span("other")) <= 0:
        return

    def counts_only_the_part(each: Award) -> bool:
        formula = rules.reach(rules.benefits[each.name].annual) if each.name in rules.part_benefits else ()
        return bool(each.eligible) and {node.service for node in formula if isinstance(node, Accrual)} == {"part"}

    if counts_only_the_part(allowance):
        yield (
            f"This allowance counts only service in the Part. The other {span_words(outside)} may earn a regular"
            " allowance as well, which is not shown; ask the Division."
        )
    elif any(map(counts_only_the_part, awards)):
        yield (
            f"The Part's allowance with a regular one on the other {span_words(outside)} may come to more than this."
            " No source read gives the terms of the two together; ask the Division."
        )


def unconfirmed(scope: ExactScope) -> Iterator[str]:
    """Provisions used that no source confirms, and those whose first day is in doubt within a year of the event."""
    doubts: dict[str, dict[str, None]] = {}
    in_doubt = scope.plan.keys_in_doubt
    if scope.credit.transferred:
        scope.cite("membership.transfer_counts")
    for key, rules in scope.trace.used:
        if key not in in_doubt or not (source := rules.sources.get(key)):
            continue
        if source.unconfirmed:
            doubts.setdefault(f"{source.unconfirmed} ({source.cite})", {})[topic(key)] = None
        rebuilt = key.startswith("contributions.") and source.unconfirmed_date
        for version in scope.plan.doubtful_dates.get(key, ()):
            near = abs(months_between(version.start, scope.day)) < 12
            if (near or (rebuilt and version.source == source)) and version.covers(scope.group):
                act = version.source.cite if version.source.act == BASE else version.source.act
                why = f"{version.source.unconfirmed_date} ({act}, taken as {date_words(version.start)})"
                doubts.setdefault(why, {})[topic(key)] = None
    return (f"Unconfirmed, for {join(labels)}: {why}." for why, labels in doubts.items())
