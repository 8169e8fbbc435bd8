"""From a filled form to everything that the page shows of it."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from attrs import asdict, evolve, frozen

from pension_rules.errors import InputError, Problems, refusal
from pension_rules.estimate.ahead.outlook import outlook
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.context import Context
from pension_rules.estimate.history.credit import credit_of
from pension_rules.estimate.history.membership import enrollment_of
from pension_rules.estimate.impossible_facts import impossibilities
from pension_rules.estimate.member import Member, MissingFact
from pension_rules.estimate.results import Estimate, Point
from pension_rules.estimate.trace import Trace
from pension_rules.files.member.facts import KEYS, structure_member
from pension_rules.formats.documents import as_node
from pension_rules.formats.structure import read_fields
from pension_rules.law.acts import Act
from pension_rules.render.estimate.comparison import payment_change
from pension_rules.render.estimate.view import BenefitRow, benefit_row
from pension_rules.units import EVER, Date, Months, first_on_or_after
from pension_rules.units.parsing import parse_date
from pension_rules.web.form import COMPARED, Form, errors_by_field
from pension_rules.web.laws import Library

_DECIDE_CLASS = ("plan", "enrolled", "class", "tier", "breaks", "transferred_service", "transferred_enrolled")
_DECIDE_TRANSFER = ("service", "service_as_of", "date", "bought_service")
_YEARS_LATER = (1, 3)


@frozen
class UnderBill:
    bill: Act
    estimate: Estimate | None
    ahead: Estimate | None
    refusals: list[str]
    """Why there is no estimate."""
    changed: list[tuple[str, BenefitRow | None, BenefitRow | None]]
    """The title of each benefit that differs, with its row under current law and under the bill."""
    payment_change: str = ""


@frozen
class Answer:
    estimate: Estimate
    """Just as the command line gives it, so that the statement is the same."""
    ahead: Estimate
    """With its outlook, and whatever had to be assumed for the other dates."""
    compared: list[Point]
    """The estimate's own date first."""
    under_bill: UnderBill | None


def read_member(form: Form, context: Context) -> tuple[Member, Mapping[str, Any]]:
    """The member and the facts as typed, or else every problem at once."""
    facts, problems = form.facts(context.today, context.law.facts)
    unread = {each.field for each in problems}
    try:
        member = structure_member(as_node(facts), context)
    except InputError as error:
        # A history that could not be read is not also a missing salary.
        problems += [
            each for each in error.problems if each.field != "salary" or "salaries" not in unread or facts.get("salary")
        ]
    problems.raise_any()
    return member, facts


def _with_outlook(estimate: Estimate, context: Context) -> Estimate:
    """The estimate stays as it is if the outlook needs a fact that the member's own date does not."""
    with suppress(InputError):
        if estimate.outlook is None:
            return calculate(estimate.member, context, with_outlook=True)
    return estimate


def answer(form: Form, context: Context, library: Library) -> Answer:
    problems, days = Problems(), {}
    law = context.law
    with problems.collecting():
        law = library.law(form["bill"])
    with problems.collecting():
        member, _ = read_member(form, evolve(context, law=law))
        estimate = calculate(member.with_only(context.law.facts), context)
    for key in filter(form.filled, COMPARED):
        try:
            days[key] = first_on_or_after(parse_date(form[key]))
        except InputError as error:
            problems += [each.under(key) for each in error.problems]
    problems.raise_any()
    others = []
    for key, day in days.items():
        try:
            others.append(_point(estimate.member, context, day))
        except InputError as error:
            problems += [evolve(each, field=key) for each in error.problems]
    problems.raise_any()
    own = Point(date=estimate.retirement_date, age=estimate.age, service=estimate.service, allowance=estimate.allowance)
    bill = library.bills.get(form["bill"])
    under_bill = _under(bill, member, estimate, evolve(context, law=law)) if bill else None
    ahead = _with_outlook(estimate, context)
    return Answer(estimate, ahead, [own, *(others or _worth_comparing(ahead))], under_bill)


def class_of(form: Form, context: Context) -> tuple[str, str] | None:
    """The class and its reason, as soon as the form holds enough to tell."""
    deciding = _DECIDE_CLASS + _DECIDE_TRANSFER * form.filled("transferred_service")
    facts = {key: fact for key, fact in form.facts(context.today)[0].items() if key in deciding}
    values, problems = read_fields(as_node(facts), Member, KEYS)
    unreadable = any(each.field not in KEYS or each.field in facts for each in problems)
    if unreadable or "plan" not in values or not values.keys() & {"enrolled", "member_class", "tier"}:
        return None
    if impossibilities(values, context.law, context.today):
        return None
    plan, values = context.law.plan(values["plan"]), {"born": EVER, "service": Months(0), **values}
    with suppress(InputError):
        # Age has no bearing on the class, and service only with a transfer.
        credit = credit_of(Member(**values), plan, context.today, context.today)
        found = enrollment_of(credit, plan, context.today, Trace())
        return plan.classes[found.member_class].title if plan.has_tiers else plan.plan.name, found.reason
    return None


def _point(member: Member, context: Context, day: Date) -> Point:
    moved = asdict(member, recurse=False) | {"date": day, "paid_on": None}
    moved["service_as_of"] = member.service_as_of or member.date or context.today
    Problems(impossibilities(moved, context.law, context.today)).raise_any()
    try:
        return outlook(member, context, day, day, Trace()).points[0]
    except MissingFact as fact:
        raise refusal(f"this date needs {fact.what}") from None


def _worth_comparing(estimate: Estimate) -> list[Point]:
    """The next cliffs, and failing those, some years later."""
    later = (
        [each for each in estimate.outlook.points if each.date > estimate.retirement_date] if estimate.outlook else []
    )
    cliffs = [each for each in later if each.cliffs]
    anniversaries = [later[12 * years - 1] for years in _YEARS_LATER if len(later) >= 12 * years]
    chosen = list({each.date: each for each in cliffs + anniversaries}.values())[: len(COMPARED)]
    return sorted(chosen, key=lambda each: each.date)


def _under(bill: Act, member: Member, current: Estimate, context: Context) -> UnderBill:
    try:
        estimate = calculate(member, context)
    except InputError as error:
        return UnderBill(
            bill, None, None, [text for each in errors_by_field(error.problems).values() for text in each], []
        )
    before, after = ({**each.benefits, **each.entitlements} for each in (current, estimate))
    changed = []
    for name, award in (before | after).items():
        old, new = (benefit_row(side[name]) if name in side else None for side in (before, after))
        if (old and old.words) != (new and new.words):
            changed.append((award.title, old, new))
    if estimate.later and not current.later:
        current = calculate(
            evolve(current.member, paid_on=estimate.later.date), evolve(context, law=context.law.unamended)
        )
    return UnderBill(bill, estimate, _with_outlook(estimate, context), [], changed, payment_change(current, estimate))
