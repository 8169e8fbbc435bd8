"""Buying service: how much the law allows, what it adds, its price, and when it pays back."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from math import ceil

from attrs import evolve

from pension_rules.errors import InputError
from pension_rules.estimate.benefits.awards import allowances, award, best
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.factors import Factor
from pension_rules.estimate.member import Bought, MissingFact
from pension_rules.estimate.results import Award, Purchase
from pension_rules.estimate.trace import Step, Trace
from pension_rules.life.tables import LAST_AGE
from pension_rules.rules.provisions import FINAL_COMPENSATION
from pension_rules.rules.scope import Amount
from pension_rules.units import (
    Date,
    Months,
    add_months,
    cents,
    dollars,
    first_on_or_after,
    months_between,
    nearest_years,
    percent,
    span_words,
)

_PRICED_ON = "purchases.priced_on"


def purchase(scope: ExactScope, asked: int, awards: Mapping[str, Award], without: Award | None) -> Purchase:
    """The purchase is made today, or on leaving if that is sooner. `awards` are the member's benefits without it."""
    member, months = scope.member, _allowed(scope, asked)
    day = min(max(scope.context.today, member.enrolled or scope.context.today), scope.ended)
    richer = evolve(
        member,
        service=Months(member.service + months),
        bought_service=(*member.bought_service, Bought(member.purchase_kind or "", Months(months), day)),
    )
    after = ExactScope(richer, scope.context, scope.day, Trace(), ended=scope.ended)
    found = allowances(after)
    chosen = best(found)
    # Only some kinds count toward health benefits.
    health = after.provisions.following("retiree_health") if member.purchase_kind else ()
    eligible = [each.award for each in (*found, *(award(name, after, brief=True) for name, _ in health))]
    opened = (each for each in eligible if each.eligible and not (each.name in awards and awards[each.name].eligible))
    result = Purchase(
        months=months, allowance=chosen.award if chosen else None, opened=tuple(each.title for each in opened)
    )
    priced_on = scope.provisions.purchases.priced_on
    return _priced(result, scope, day, priced_on, without) if priced_on and months else result


def _allowed(scope: ExactScope, asked: int) -> int:
    member, terms = scope.member, scope.provisions.purchases
    kind, limit, months = terms.kind(member.purchase_kind), terms.limit, asked
    if kind is None:
        if limit and asked > limit.up_to:
            scope.trace.warn(f"A member may buy at most {limit.describe()}: give `purchase_kind`.")
        return asked
    if kind.up_to is not None and months > kind.up_to:
        months = kind.up_to
        scope.cite("purchases.kinds")
        scope.trace.warn(f"At most {span_words(months)} of one {kind.name} may be bought, so that much is shown.")
    bought = Counter({kind.name: months})
    for each in member.bought_service:
        bought[each.kind] += each.service
    if limit and (excess := limit.excess(bought, veteran=member.veteran)):
        months -= excess
        cite = scope.provisions.sources["purchases.limit"].cite
        scope.trace.warn(f"A member may buy at most {limit.describe()} ({cite}), so {span_words(months)} is shown.")
    return months


def _priced(bought: Purchase, scope: ExactScope, day: Date, priced_on: Amount, without: Award | None) -> Purchase:
    age = nearest_years(months_between(scope.member.born, day))
    if (factor := _factor(scope, age)) is None:
        return bought
    pay, steps = _pay(scope, day, priced_on)
    price = cents(factor.value * pay * Fraction(bought.months, 12))
    words = (
        f"{percent(factor.value)} ({'our estimate of ' * factor.estimated}the factor for age {age}) x {dollars(pay)} x"
        f" {span_words(bought.months)} = {dollars(price)}"
    )
    if factor.estimated:
        scope.trace.assume(
            f"The price of the purchase is a rough estimate, on {scope.context.factors.basis.title}. The Division"
            " quotes the real one."
        )
    if not scope.member.purchase_kind:
        scope.trace.assume(
            "The service to buy is of a kind whose cost the employer shares; `purchase_kind` says which."
        )
    return evolve(
        bought,
        price=price,
        priced_on=day,
        estimated=factor.estimated,
        pays_back=_pays_back(price, bought.allowance, without, add_months(scope.member.born, LAST_AGE * 12)),
        steps=(*steps, Step(lambda: words, scope.provisions.sources[_PRICED_ON], _PRICED_ON)),
    )


def _factor(scope: ExactScope, age: int) -> Factor | None:
    """Without an office's table, a year is worth the deferred allowance that it earns."""
    deferred = [each for _, each in scope.provisions.following("leaving") if each.annual and each.starts_at_age]
    if not deferred or not (formula := deferred[0].annual) or not (pay := scope.named(FINAL_COMPENSATION)):
        return None
    with_a_year, with_none = (scope.but(service=months, part_service=0).value(formula) for months in (12, 0))
    kind = scope.provisions.purchases.kind(scope.member.purchase_kind)
    accrual, due = Fraction(with_a_year - with_none) / pay, deferred[0].starts_at_age or 0
    return scope.context.factors.purchase(age, accrual, due, full_cost=bool(kind and kind.full_cost))


def _pay(scope: ExactScope, day: Date, priced_on: Amount) -> tuple[Fraction, tuple[Step, ...]]:
    """As of the day of the purchase, unless the salaries given start later than that."""

    def on(leaving: Date) -> tuple[Fraction, tuple[Step, ...]]:
        then = ExactScope(scope.member, scope.context, leaving, Trace())
        pay = then.value_under(_PRICED_ON, priced_on)
        return Fraction(pay), tuple(then.trace.steps)

    with suppress(MissingFact, InputError):
        return on(min(first_on_or_after(day.add(days=1)), scope.day))
    scope.trace.assume("The purchase is priced on the pay at retirement, since the salaries given start later.")
    return on(scope.day)


def _pays_back(price: Decimal, gained: Award | None, without: Award | None, never: Date) -> Date | None:
    """The month by whose end the payments with the purchase have made up its price and any payments without it."""
    if not (gained and gained.monthly and gained.starts):
        return None
    months, more = ceil(price / gained.monthly), gained.monthly
    if without and without.monthly and without.starts:
        head_start = months_between(gained.starts, without.starts)
        if months > head_start:
            more -= without.monthly
            months = ceil((price - without.monthly * head_start) / more) if more > 0 else 0
    return add_months(gained.starts, months - 1) if 0 < months <= months_between(gained.starts, never) else None
