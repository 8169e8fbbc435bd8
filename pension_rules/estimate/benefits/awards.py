"""Each benefit for one member: whether it is open, what it pays, and if not, when it opens."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, partial, reduce
from operator import add
from typing import NamedTuple

from attrs import evolve

from pension_rules.estimate.benefits.prospects import prospects
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.results import Award
from pension_rules.estimate.trace import Step
from pension_rules.rules.benefits import (
    DEATHS,
    DEPARTURES,
    DISABILITIES,
    Benefit,
    Caution,
    LumpSum,
)
from pension_rules.rules.pay import Current
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import Condition
from pension_rules.units import Date, Exact, cents, date_words, dollars, first_on_or_after, span_words

_MEMBER_ALLOWANCES = (*DEPARTURES, *DISABILITIES)
_STARTS_AT_ONCE = (*_MEMBER_ALLOWANCES, *DEATHS)


class Figured(NamedTuple):
    """An award, and its yearly amount before rounding."""

    award: Award
    annual: Fraction | None = None


def credited(scope: ExactScope) -> ExactScope:
    """The member with any service that the law adds on retirement."""
    months = scope.provisions.membership.added_service and scope.added_service()
    if not months:
        return scope
    scope.explain("membership.added_service", lambda: f"{span_words(months)} of service is added")
    return scope.but(service=scope.service + months)


def award(name: str, scope: ExactScope, *, brief: bool = False) -> Figured:
    """With `brief`, lump sums and the reasons for a refusal are left out."""
    benefit = scope.provisions.benefits[name]
    scope.trace.steps = {}
    if benefit.event == "retirement":
        scope = credited(scope)
    try:
        eligible = scope.holds_under(f"{name}.when", benefit.when)
    except MissingFact as fact:
        if benefit.annual and benefit.event in DEPARTURES:
            raise
        title = scope.provisions.title(name)
        return Figured(Award(name=name, title=title, event=benefit.event, eligible=None, needs={fact.key: fact.what}))
    if eligible:
        return _payable(name, benefit, scope, brief=brief)
    missing, opens = ("", None) if brief else prospects(name, benefit, scope)
    closed = _closed(scope.provisions, name, missing, opens, scope.trace.explains)
    if not (scope.trace.steps or benefit.caution):
        return closed
    scope.trace.steps |= dict.fromkeys(closed.award.trail)
    caution = caution_text(f"{name}.caution", benefit.caution, scope) if benefit.caution and not brief else ""
    trail = tuple(scope.trace.steps)
    if not caution and trail == closed.award.trail:
        return closed
    return Figured(evolve(closed.award, caution=caution, trail=trail))


@lru_cache(4096)
def _closed(rules: Provisions, name: str, missing: str, opens: Date | None, explained: bool) -> Figured:
    """Most of a roster's benefits are closed, and for reasons that recur."""
    key, event = f"{name}.when", rules.benefits[name].event
    trail = (Step(partial(_closed_words, missing, opens), rules.sources.get(key), key),) if explained else ()
    return Figured(
        Award(
            name=name, title=rules.title(name), event=event, eligible=False, missing=missing, opens=opens, trail=trail
        )
    )


def _closed_words(missing: str, opens: Date | None) -> str:
    when = f" It opens on {date_words(opens)} if work continues" if opens else ""
    return f"Not eligible. Needs {missing}.{when}".rstrip(".")


def without_retirement(found: Award) -> Figured:
    """What follows a retirement, for a member who has no allowance to retire on."""
    if found.eligible is False:
        return Figured(found)
    return Figured(
        Award(name=found.name, title=found.title, event=found.event, eligible=False, missing="a retirement allowance")
    )


def caution_text(key: str, caution: Caution, scope: ExactScope) -> str:
    """Empty unless the member is known to be one whom it concerns."""
    try:
        return caution.text if scope.holds_under(key, caution.when) else ""
    except MissingFact:
        return ""


def payable_again(name: str, scope: ExactScope) -> Figured:
    """In brief, for a member who is known to be eligible, and to whom the law adds no service."""
    benefit, scope.trace.steps = scope.provisions.benefits[name], {}
    return _payable(name, benefit, scope, brief=True)


def _payable(name: str, benefit: Benefit, scope: ExactScope, *, brief: bool) -> Figured:
    trace = scope.trace
    if trace.explains and not benefit.open_to_all:
        scope.explain(f"{name}.when", partial(_eligible_words, benefit.when, scope))
    needs: dict[str, str] = {}
    cut: Exact = 0
    annual = yearly = monthly = starts = None
    if benefit.annual:
        try:
            figured, cut = scope.allowance(name)
        except MissingFact as fact:
            if benefit.event in DEPARTURES:
                raise
            needs[fact.key] = fact.what
        else:
            annual = _fraction(limited(figured, scope, brief=brief) if benefit.event in _MEMBER_ALLOWANCES else figured)
            yearly, monthly, starts = cents(annual), cents(annual, 12), _starts(name, benefit, scope)
            scope.note(partial(_monthly_words, yearly, monthly))
    total, parts = _lump_sums(name, benefit, scope, needs) if benefit.lump_sums and not brief else (None, {})
    result = Award(
        name=name,
        title=scope.provisions.title(name),
        event=benefit.event,
        eligible=True,
        annual=yearly,
        monthly=monthly,
        starts=starts,
        reduced=bool(cut),
        lump_sum=total,
        lump_sum_parts=parts,
        needs=needs,
        note=benefit.note,
        caution=caution_text(f"{name}.caution", benefit.caution, scope) if benefit.caution and not brief else "",
        trail=tuple(trace.steps),
    )
    return Figured(result, annual)


def _eligible_words(when: Condition, scope: ExactScope) -> str:
    return f"Eligible by {when.met(scope)}"


def _monthly_words(yearly: Decimal, monthly: Decimal) -> str:
    return f"{dollars(yearly)} a year is {dollars(monthly)} a month"


def _lump_sums(
    name: str, benefit: Benefit, scope: ExactScope, needs: dict[str, str]
) -> tuple[Decimal | None, dict[LumpSum, Decimal]]:
    """Their total if all are known, and each that is. What the others lack is added to `needs`."""
    parts: dict[LumpSum, Exact] = {}
    for which in benefit.lump_sums:
        try:
            parts[which] = scope.lump_sum(name, which)
        except MissingFact as fact:
            needs[fact.key] = fact.what
    if not parts:
        return None, {}
    if scope.member.loan_balance and benefit.event in DEATHS and "contributions" not in needs:
        parts = _less_loan(benefit, parts, scope)
    total = cents(reduce(add, parts.values())) if len(parts) == len(benefit.lump_sums) else None
    return total, {which: cents(amount) for which, amount in parts.items()}


def _less_loan(benefit: Benefit, parts: Mapping[LumpSum, Exact], scope: ExactScope) -> dict[LumpSum, Exact]:
    """A loan is drawn from the member's contributions, so it comes off their refund first.

    A benefit whose own formula names the loan has dealt with it.
    """
    left, balance = dict(parts), Fraction(scope.loan_balance())
    if scope.provisions.loan_terms.deducted_at_death and Current("loan_balance") not in scope.provisions.reach(benefit):
        owed = balance
        for which, amount in parts.items():
            left[which], owed = max(amount - owed, Fraction(0)), max(owed - amount, Fraction(0))
        words = f"The unpaid loan of {dollars(balance)} comes off, leaving {dollars(sum(left.values()))}"
        scope.explain("loan_terms.deducted_at_death", lambda: words)
    return left


def _fraction(value: Exact) -> Fraction:
    """`Fraction(value)` would copy a fraction, and slowly."""
    return value if type(value) is Fraction else Fraction(value)


def limited(annual: Exact, scope: ExactScope, *, brief: bool) -> Exact:
    """A member's own allowance, within the federal limit."""
    if scope.provisions.limits.allowance is None:
        return annual
    limit = scope.limit(scope.provisions.limits.allowance)
    most = limit.of(scope.day.year)
    if annual <= most:
        return annual
    scope.mind_projection(limit, scope.day.year)
    words = f"{dollars(annual)} is cut to {dollars(most)}, the {limit.series.title}"
    scope.explain("limits.allowance", lambda: words)
    if not brief:
        scope.trace.warn(f"{words}.")
    return most


def _starts(name: str, benefit: Benefit, scope: ExactScope) -> Date | None:
    if benefit.event not in _STARTS_AT_ONCE:
        return None
    first = first_on_or_after(scope.day)
    if benefit.starts_at_age is None:
        return first
    age = benefit.starts_at_age
    starts = max(first, scope.day_aged(age))
    scope.explain(
        f"{name}.starts_at_age", lambda: f"Payable from age {span_words(age, age=True)}: {date_words(starts)}"
    )
    return starts


def best(awards: Iterable[Figured]) -> Figured | None:
    """The largest allowance payable at once, or else the largest deferred one. Of equals, the law's first."""
    payable = [each for each in awards if each.annual and each.award.event in DEPARTURES]
    if len(payable) == 1:
        return payable[0]
    return max(payable, key=lambda each: (each.award.event == "retirement", each.annual), default=None)


def allowances(scope: ExactScope) -> list[Figured]:
    """Every retirement benefit, in brief."""
    found = scope.provisions.following(*DEPARTURES)
    return [award(name, scope, brief=True) for name, benefit in found if benefit.annual]
