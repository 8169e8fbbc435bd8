"""The estimate for one member."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from attrs import evolve

from pension_rules.errors import InputError, Problem
from pension_rules.estimate import advice
from pension_rules.estimate.ahead.later import day_of_change, later_allowance
from pension_rules.estimate.ahead.outlook import outlook
from pension_rules.estimate.benefits.awards import allowances, award, best, without_retirement
from pension_rules.estimate.benefits.cash_balance import cash_balance_award
from pension_rules.estimate.benefits.health import with_health_cost
from pension_rules.estimate.benefits.loans import loan_repayment
from pension_rules.estimate.benefits.options import payment_options
from pension_rules.estimate.benefits.purchase import purchase
from pension_rules.estimate.context import Context
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.history.career import earned
from pension_rules.estimate.impossible_facts import impossibilities
from pension_rules.estimate.member import Member, MissingFact
from pension_rules.estimate.results import ContributionFacts, Estimate
from pension_rules.estimate.trace import Trace
from pension_rules.rules.benefits import DEATHS, DEPARTURES, DISABILITIES, ENTITLEMENTS
from pension_rules.rules.provisions import FINAL_COMPENSATION
from pension_rules.units import NO_RATE, Date, Months, cents, date_words, first_on_or_after

_RATE_PLACES = 4
_NOTHING = cents(0)
_ON_THE_DAY = (*DEATHS, *DISABILITIES, "loan")


def calculate(
    member: Member,
    context: Context,
    *,
    day: Date | None = None,
    with_outlook: bool = False,
    until: Date | None = None,
    outlook_if_undated: bool = True,
    allowance_only: bool = False,
    explained: bool = True,
    outlook_steps: bool = True,
) -> Estimate:
    """`day` overrides the member's date. With neither, the estimate is for next month, with an outlook.

    `allowance_only` leaves out disability, death and the loan, and with them the warnings that concern only those.
    Unless it is `explained`, it lacks what a row of a table has no room for: the steps, why a benefit is closed and
    when it opens, the options that need a beneficiary, the reserve, and most of an outlook's points. Its amounts and
    its warnings are the same. `outlook_steps` keeps the steps of each month's allowance, which only a program reads.
    """
    trace = Trace(explains=explained)
    if day and day != member.date and not member.service_as_of and (member.date or day > context.today):
        trace.warn(
            f"The service given is taken as the credit on {date_words(day)}. If it is the credit on"
            f" {date_words(member.date or context.today)}, give that day as `service_as_of` and it will be adjusted."
        )
    member = evolve(member, date=day) if day else member
    try:
        if problems := impossibilities(member.as_dict(), context.law, context.today):
            raise InputError(*problems)
        with_outlook = with_outlook or until is not None or (outlook_if_undated and member.date is None)
        return _estimate(member, context, trace, with_outlook, until, allowance_only, outlook_steps)
    except MissingFact as fact:
        problems = [Problem(f"the allowance needs {fact.what}", fact.key, f"Add that under `{fact.key}`.")]
    except InputError as error:
        problems = list(error.problems)
    raise InputError(*(each.at(member.place_of(each.field)) for each in problems))


def _estimate(
    member: Member,
    context: Context,
    trace: Trace,
    with_outlook: bool,
    until: Date | None,
    allowance_only: bool,
    outlook_steps: bool,
) -> Estimate:
    day = member.date or _next_month(member, context)
    scope = ExactScope(member, context, first_on_or_after(day), trace, ended=day)
    for text in advice.assumptions(scope):
        trace.assume(text)
    final_compensation = scope.named(FINAL_COMPENSATION)
    rules = scope.provisions
    exact = {name: award(name, scope) for name, _ in rules.following(*DEPARTURES)}
    chosen = best(exact.values())
    scope.part_allowance = bool(chosen and chosen.award.name in rules.part_benefits)
    today = scope if day == scope.day else ExactScope(member, context, day, trace)
    for name, benefit in rules.benefits.items():
        if name not in exact and (benefit.event == "retiree_health" or not allowance_only):
            on_the_day = benefit.event in _ON_THE_DAY and name in today.provisions.benefits
            exact[name] = award(name, today if on_the_day else scope)
            if benefit.event == "retiree_death" and not chosen:
                exact[name] = without_retirement(exact[name].award)
    awards = {name: exact[name].award for name in rules.benefits if name in exact}
    if account := cash_balance_award(scope):
        awards[account.name] = account
    allowance = chosen.award if chosen else None
    starts = allowance.starts if allowance else None
    options = payment_options(scope, chosen.annual, starts) if chosen and chosen.annual and starts else ()
    awards = with_health_cost(scope, awards, allowance)
    bought = purchase(scope, member.purchase, awards, allowance) if member.purchase else None
    repayment = loan_repayment(scope, allowance)
    later = {}
    if paid_on := member.paid_on or (chosen and day_of_change(scope, chosen)):
        paid = [each for each in exact.values() if each is chosen or (each.annual and each.award.event in DISABILITIES)]
        later = {each.award.name: found for each in paid if (found := later_allowance(scope, each, paid_on))}
    contributions = _contributions(scope)
    ahead = None
    if with_outlook:
        first = min(scope.day, _next_month(member, context))
        # The copy shares its warnings and assumptions with the original.
        later_trace = trace if outlook_steps else evolve(trace, explains=False)
        ahead = outlook(member, context, _covered(scope, first), until, later_trace, every=trace.explains)
    cautions = (*trace.cautions, *advice.cautions(scope, allowance))
    warnings = [*trace.warnings, *advice.warnings(scope, allowance, awards.values()), *advice.unconfirmed(scope)]
    merged = (
        rules.sources.get("membership.merged_into") if rules.member_class != scope.enrollment.member_class else None
    )
    merger = f" Under {merged.act} it follows the rules of Class {rules.member_class}." if merged else ""
    scope.finish()
    today.finish()
    return Estimate(
        member=member,
        declared={each.title: each.read(member.facts[key]) for key, each in rules.facts.items() if key in member.facts},
        plan=scope.plan.plan.name,
        plan_title=scope.plan.plan.title,
        member_class=rules.member_class,
        tier=scope.plan.classes[rules.member_class].tier,
        has_tiers=scope.plan.has_tiers,
        class_reason=scope.enrollment.reason + merger,
        part_title=scope.plan.parts[rules.part].title if rules.part else None,
        date=day,
        retirement_date=scope.day,
        age=Months(scope.age),
        service=Months(scope.service),
        pay_months=12 - scope.credit.year.unpaid,
        final_compensation=cents(final_compensation),
        allowance=allowance,
        benefits={name: each for name, each in awards.items() if each.event not in ENTITLEMENTS},
        entitlements={name: each for name, each in awards.items() if each.event in ENTITLEMENTS},
        options=options,
        contributions=contributions,
        purchase=bought,
        loan_repayment=repayment,
        later=later.get(allowance.name) if allowance else None,
        later_by_benefit=later,
        outlook=ahead,
        law=context.law.describe(),
        assumed=(*trace.assumed, *member.assumed, *context.factors.notes),
        warnings=tuple(dict.fromkeys([*cautions, *member.warnings, *warnings])),
        cautions=cautions,
    )


def _next_month(member: Member, context: Context) -> Date:
    return first_on_or_after(
        max(context.today, member.service_as_of or context.today, member.enrolled or context.today)
    )


def _covered(scope: ExactScope, first: Date) -> Date:
    """`first`, unless the salaries given start too late to figure an allowance for it."""
    try:
        allowances(ExactScope(scope.member, scope.context, first, Trace(explains=False)))
    except (MissingFact, InputError):
        return scope.day
    return first


def _contributions(scope: ExactScope) -> ContributionFacts:
    terms = scope.provisions.contributions
    try:
        account = scope.account
    except MissingFact:
        account = None
    rate, excess = _member_rate(scope), [_NOTHING] * 3
    if over := [each for each in scope.career.last(12) if each.cap == "limits.pay"]:
        pay = earned([each._replace(pay=each.salary - each.pay) for each in over])
        shares = (each or NO_RATE for each in (terms.excess_member_rate, terms.excess_employer_rate))
        excess = [cents(pay), *(cents(pay * each.value) for each in shares)]
    return ContributionFacts(
        rate=None if rate is None else _in_percent(*rate.as_integer_ratio()),
        paid=cents(account.paid) if account else None,
        with_interest=cents(scope.balance("with_interest")) if account else None,
        excess_pay=excess[0],
        excess_member=excess[1],
        excess_employer=excess[2],
    )


def _member_rate(scope: ExactScope) -> Fraction | None:
    """None if it turns on a fact that was not given."""
    terms, plan, group = scope.provisions.contributions, scope.plan, scope.group
    rate = terms.net_rate
    if plan.plan.employers and group.employer is None:
        everyone = (plan.provisions(evolve(group, employer=each), scope.day) for each in plan.plan.employers)
        rate, *others = {each.contributions.net_rate for each in everyone}
        if others:
            return None
    try:
        return rate - scope.exempt_share(terms, scope.career.last(1)[-1].pay) if terms.exempt and rate else rate
    except MissingFact:
        return None


@lru_cache(64)
def _in_percent(top: int, bottom: int) -> Decimal:
    rounded = round(Fraction(100 * top, bottom), _RATE_PLACES)
    return Decimal(rounded.numerator) / rounded.denominator
