"""The cost-of-living increases on one allowance, review by review."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.history.career import Limit
from pension_rules.estimate.trace import Step
from pension_rules.rules.terms import Cola
from pension_rules.units import NO_RATE, Date, Rate, date_words, first_of_month, month_index, percent


class Increase(NamedTuple):
    day: Date
    step: Step
    rise: Fraction = Fraction(0)
    """As a share of the original allowance."""


def increases(scope: ExactScope, starts: Date, paid_on: Date) -> Iterator[Increase]:
    """A fall in prices takes nothing back."""
    reached: Fraction | None = None
    total, suspended = Fraction(0), False
    for day in _review_days(scope, starts, paid_on):
        rules = scope.plan.provisions(scope.group, day)
        cola, source = rules.cola, rules.sources["cola.share"]
        step = partial(Step, source=source, key="cola.share")
        base, index = _prices(scope, cola, starts, day)
        if cola.share.value == 0:
            if not suspended:
                yield Increase(day, step(partial(_suspended_words, day)))
        elif index is None or base is None:
            return
        elif (rise := _rise(cola, base, before := reached or base, index, total)) > 0:
            scope.trace.used["cola.share", rules] = None
            since = base if cola.catches_up else before
            yield Increase(day, step(partial(_review_words, day, since, index, base, cola.share, rise)), rise)
            total += rise
        else:
            yield Increase(day, step(partial(_no_rise_words, day, before, index)))
        suspended = cola.share.value == 0
        if base and index:
            reached = max(index, reached or base)


def _review_days(scope: ExactScope, starts: Date, paid_on: Date) -> Iterator[Date]:
    """The first comes so long after retirement, and the others in the same month of every year."""
    reviewed = False
    for month in range(month_index(starts) + 1, month_index(paid_on) + 1):
        day = first_of_month(month)
        cola = scope.plan.provisions(scope.group, day).cola
        if not cola.months_to_review(day.month) if reviewed else month - month_index(starts) >= cola.months_to_first:
            reviewed = True
            yield day


def _prices(scope: ExactScope, cola: Cola, starts: Date, day: Date) -> tuple[Fraction | None, Fraction | None]:
    """At retirement and at a review. Those not yet published are None, unless the scope projects them."""
    series, year = scope.context.law.tables.series, day.year - 1 - (day.month < cola.review_month)
    wanted = (series[cola.base_index], starts.year), (series[cola.current_index], year)
    base, index = (each.values.get(when) for each, when in wanted)
    if base and index:
        return base, index
    if cola.share.value:
        scope.trace.unknown_prices = scope.trace.unknown_prices or day
    if scope.projects_prices:
        base, index = (Limit(each, (each.assumed_rise or NO_RATE).value).of(when) for each, when in wanted)
    return base, index


def _rise(cola: Cola, base: Fraction, before: Fraction, index: Fraction, so_far: Fraction) -> Fraction:
    rise = cola.rise(index / before - 1) * before / base
    return max(rise, cola.caught_up(index / base) - 1 - so_far) if cola.catches_up else rise


def _suspended_words(day: Date) -> str:
    return f"{date_words(day)}: no new increase while increases are suspended; earlier ones stay"


def _no_rise_words(day: Date, before: Fraction, index: Fraction) -> str:
    return f"{date_words(day)}: prices, at {float(index):g}, were not above {float(before):g}, so nothing changes"


def _review_words(day: Date, before: Fraction, index: Fraction, base: Fraction, share: Rate, rise: Fraction) -> str:
    prices = f"prices went from {float(before):g} to {float(index):g}, against {float(base):g} at retirement"
    return f"{date_words(day)}: {prices}; at {share} of the rise, that adds {percent(rise)}"
