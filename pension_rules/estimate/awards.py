"""Each benefit for one member: whether it is open, what it pays, and if not, when it opens."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import partial, reduce
from operator import add
from typing import NamedTuple

from pension_rules.estimate.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.results import Award
from pension_rules.estimate.trace import Trace
from pension_rules.rules.benefits import (
    DEATHS,
    DEPARTURES,
    DISABILITIES,
    LUMP_SUMS,
    Benefit,
    Caution,
    LumpSum,
)
from pension_rules.rules.conditions import ALWAYS, AtLeast, Excluding
from pension_rules.rules.pay import Current
from pension_rules.units import Date, Exact, add_months, cents, date_words, dollars, first_on_or_after, span_words

_MEMBER_ALLOWANCES = (*DEPARTURES, *DISABILITIES)
_STARTS_AT_ONCE = (*_MEMBER_ALLOWANCES, *DEATHS)


class Figured(NamedTuple):
    """An award, and its yearly amount before rounding."""

    award: Award
    annual: Fraction | None = None


def credited(scope: ExactScope) -> ExactScope:
    """The member with any service that the law adds on retirement."""
    months = scope.added_service()
    if not months:
        return scope
    scope.explain("membership.added_service", lambda: f"{span_words(months)} of service is added")
    return scope.but(service=scope.service + months)


def award(name: str, scope: ExactScope, *, brief: bool = False) -> Figured:
    """With `brief`, lump sums and the reasons for a refusal are left out."""
    benefit = scope.provisions.benefits[name]
    scope.trace.steps = {}
    heading = partial(Award, name=name, title=scope.provisions.title(name), event=benefit.event)
    if benefit.event == "retirement":
        scope = credited(scope)
    try:
        eligible = scope.under(f"{name}.when", lambda: _test(benefit, scope))
    except MissingFact as fact:
        if benefit.annual and benefit.event in DEPARTURES:
            raise
        return Figured(heading(eligible=None, needs={fact.key: fact.what}))
    if eligible:
        return _payable(name, benefit, scope, brief=brief)
    missing, opens = ("", None) if brief else (_missing(benefit, scope), _opens(name, scope))
    when = f" It opens on {date_words(opens)} if work continues" if opens else ""
    scope.explain(f"{name}.when", lambda: f"Not eligible. Needs {missing}.{when}".rstrip("."))
    caution, steps = "" if brief else caution_text(f"{name}.caution", benefit.caution, scope), tuple(scope.trace.steps)
    return Figured(heading(eligible=False, missing=missing, opens=opens, caution=caution, trail=steps))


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
    if eligible and benefit.when != ALWAYS:
        scope.note(lambda: f"Eligible by {benefit.when.met(scope)}")
    return eligible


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
    with suppress(MissingFact):
        for day, then in _days_to_try(name, scope):
            if overdue(then, day):
                return None
            if then.on(day).but(day=day).holds(then.provisions.benefits[name].when):
                return day
    return None


def _days_to_try(name: str, scope: ExactScope) -> Iterator[tuple[Date, ExactScope]]:
    """A benefit can only open in a month when an age or a length of service is reached, or a window closes."""
    changes = [first_on_or_after(day) for day in scope.plan.windows_close if day > scope.day]
    for start, end in zip([scope.day, *changes], [*changes, Date.max], strict=True):
        later = start > scope.day
        then = scope.but(provisions=scope.plan.provisions(scope.group, start), trace=Trace()) if later else scope
        if benefit := then.provisions.benefits.get(name):
            days = {*_days_reached(benefit, then), *[start] * later}
            yield from ((day, then) for day in sorted(days) if start <= day < end)


def _days_reached(benefit: Benefit, scope: ExactScope) -> Iterator[Date]:
    rules = scope.provisions.reach(benefit.when)
    left_out = {0, *(scope.service_of(each.service, each.bought_from) for each in rules if isinstance(each, Excluding))}
    for each in (each for each in rules if isinstance(each, AtLeast)):
        short = each.span - int(scope.span(each.measure))
        if each.measure != "age":
            yield from (scope.credit.day_with(short + int(more), scope.ended) for more in left_out if short + more > 0)
        elif short > 0:
            yield first_on_or_after(add_months(scope.member.born, each.span))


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
        annual = _limited(annual, scope, brief=brief) if benefit.event in _MEMBER_ALLOWANCES else annual
        yearly, monthly = rounded = cents(annual), cents(annual / 12)
        starts = _starts(name, benefit, scope)
        scope.note(lambda: f"{dollars(rounded[0])} a year is {dollars(rounded[1])} a month")
    parts: dict[LumpSum, Fraction] = {}
    defined = [which for which in LUMP_SUMS if getattr(benefit, which) and not brief]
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


def _limited(annual: Fraction, scope: ExactScope, *, brief: bool) -> Fraction:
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
    age = span_words(benefit.starts_at_age, age=True)
    starts = max(first, first_on_or_after(add_months(scope.member.born, benefit.starts_at_age)))
    scope.explain(f"{name}.starts_at_age", lambda: f"Payable from age {age}: {date_words(starts)}")
    return starts


def best(awards: Iterable[Figured]) -> Figured | None:
    """The largest allowance payable at once, or else the largest deferred one. Of equals, the law's first."""
    payable = [each for each in awards if each.annual and each.award.event in DEPARTURES]
    return max(payable, key=lambda each: (each.award.event == "retirement", each.annual), default=None)


def allowances(scope: ExactScope) -> list[Figured]:
    """Every retirement benefit, in brief."""
    found = scope.provisions.following(*DEPARTURES)
    return [award(name, scope, brief=True) for name, benefit in found if benefit.annual]
