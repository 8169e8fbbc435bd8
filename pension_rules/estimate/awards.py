"""Each benefit for one member: whether it is open, what it pays, and if not, when it opens."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from operator import add
from typing import NamedTuple

from pension_rules.estimate.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.prospects import prospects
from pension_rules.estimate.results import Award
from pension_rules.rules.benefits import (
    DEATHS,
    DEPARTURES,
    DISABILITIES,
    LUMP_SUMS,
    Benefit,
    Caution,
    LumpSum,
)
from pension_rules.rules.conditions import ALWAYS
from pension_rules.rules.pay import Current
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
    title, event = scope.provisions.title(name), benefit.event
    if event == "retirement":
        scope = credited(scope)
    try:
        eligible = scope.under(f"{name}.when", lambda: _test(benefit, scope))
    except MissingFact as fact:
        if benefit.annual and benefit.event in DEPARTURES:
            raise
        return Figured(Award(name=name, title=title, event=event, eligible=None, needs={fact.key: fact.what}))
    if eligible:
        return _payable(name, benefit, scope, brief=brief)
    missing, opens = ("", None) if brief else prospects(name, benefit, scope)
    scope.explain(f"{name}.when", lambda: _closed_words(missing, opens))
    caution, steps = "" if brief else caution_text(f"{name}.caution", benefit.caution, scope), tuple(scope.trace.steps)
    return Figured(
        Award(
            name=name,
            title=title,
            event=event,
            eligible=False,
            missing=missing,
            opens=opens,
            caution=caution,
            trail=steps,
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


def caution_text(key: str, caution: Caution | None, scope: ExactScope) -> str:
    """Empty unless the member is known to be one whom it concerns."""
    if caution:
        with suppress(MissingFact):
            if scope.under(key, lambda: scope.holds(caution.when)):
                return caution.text
    return ""


def _test(benefit: Benefit, scope: ExactScope) -> bool:
    eligible = scope.holds(benefit.when)
    if eligible:
        _note_met(benefit, scope)
    return eligible


def _note_met(benefit: Benefit, scope: ExactScope) -> None:
    scope.note(lambda: "" if benefit.when == ALWAYS else f"Eligible by {benefit.when.met(scope)}")


def payable_again(name: str, scope: ExactScope) -> Figured:
    """In brief, for a member who is known to be eligible, and to whom the law adds no service."""
    benefit, scope.trace.steps = scope.provisions.benefits[name], {}
    if scope.trace.explains:
        scope.under(f"{name}.when", lambda: _note_met(benefit, scope))
    return _payable(name, benefit, scope, brief=True)


def _payable(name: str, benefit: Benefit, scope: ExactScope, *, brief: bool) -> Figured:
    needs: dict[str, str] = {}
    cut: Exact = 0
    annual = starts = None
    yearly = monthly = None
    if benefit.annual:
        try:
            unlimited, cut = scope.allowance(name)
            annual = _fraction(unlimited)
        except MissingFact as fact:
            if benefit.event in DEPARTURES:
                raise
            needs[fact.key] = fact.what
    if annual is not None:
        annual = _fraction(limited(annual, scope, brief=brief)) if benefit.event in _MEMBER_ALLOWANCES else annual
        yearly, monthly = rounded = cents(annual), cents(annual, 12)
        starts = _starts(name, benefit, scope)
        scope.note(lambda: f"{dollars(rounded[0])} a year is {dollars(rounded[1])} a month")
    parts: dict[LumpSum, Fraction] = {}
    defined = [] if brief else [which for which in LUMP_SUMS if getattr(benefit, which)]
    for which in defined:
        try:
            parts[which] = _fraction(scope.lump_sum(name, which))
        except MissingFact as fact:
            needs[fact.key] = fact.what
    if parts and scope.member.loan_balance and benefit.event in DEATHS and "contributions" not in needs:
        parts = _less_loan(benefit, parts, scope)
    result = Award(
        name=name,
        title=scope.provisions.title(name),
        event=benefit.event,
        eligible=True,
        annual=yearly,
        monthly=monthly,
        starts=starts,
        reduced=bool(cut),
        lump_sum=cents(reduce(add, parts.values())) if defined and len(parts) == len(defined) else None,
        lump_sum_parts={which: cents(amount) for which, amount in parts.items()},
        needs=needs,
        note=benefit.note,
        caution="" if brief else caution_text(f"{name}.caution", benefit.caution, scope),
        trail=tuple(scope.trace.steps),
    )
    return Figured(result, annual)


def _less_loan(benefit: Benefit, parts: Mapping[LumpSum, Fraction], scope: ExactScope) -> dict[LumpSum, Fraction]:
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
