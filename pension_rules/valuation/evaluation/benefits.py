"""What the benefits that follow each event come to, for a population."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from pension_rules.rules.amounts import NOTHING, Fixed
from pension_rules.rules.benefits import DEATHS, DEPARTURES, DISABILITIES, RETIREE_DEATHS, Event
from pension_rules.rules.facts import Given
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.provisions import Provisions
from pension_rules.valuation.evaluation.array_scope import ArrayScope
from pension_rules.valuation.evaluation.axes import Numbers, Truths
from pension_rules.valuation.evaluation.truths import either, some

VALUED_EVENTS: tuple[Event, ...] = (*DEPARTURES, *DISABILITIES, *DEATHS, *RETIREE_DEATHS)
_FOR_LIFE = 1200
"""An age in months at which insurance has taken any step down that it will."""


class Allowance(NamedTuple):
    """The largest of the allowances that follow one event."""

    open: Truths
    annual: Numbers
    starts_at_age: Numbers
    of_part: Truths
    lump_sum: Numbers
    """Paid beside that allowance."""


def best_allowance(scope: ArrayScope, event: Event, worth: Callable[[Numbers], Numbers] | None = None) -> Allowance:
    """`worth` gives the value of 1 a year from an age, for allowances that may start at different ones."""
    found = Allowance(False, 0.0, 0, False, 0.0)
    for name, benefit in scope.provisions.following(event):
        if benefit.annual and some(is_open := scope.holds(benefit.when)):
            annual, age = _if(is_open, yearly_amount(scope, name)), benefit.starts_at_age or 0
            if not some(found.open):
                lump_sum = _where(annual > 0, scope.lump_sum(name, "lump_sum"), 0.0)
                found = Allowance(is_open, annual, age, name in scope.provisions.part_benefits, lump_sum)
                continue
            mine, other = annual, found.annual
            better = mine * worth(age) > other * worth(found.starts_at_age) if worth else mine > other
            found = Allowance(
                open=either(found.open, is_open),
                annual=np.where(better, annual, found.annual) if worth else np.maximum(found.annual, annual),
                starts_at_age=_where(better, age, found.starts_at_age),
                of_part=_where(better, name in scope.provisions.part_benefits, found.of_part) != 0,
                lump_sum=_where(better, scope.lump_sum(name, "lump_sum"), found.lump_sum),
            )
    return found


def yearly_amount(scope: ArrayScope, name: str) -> Numbers:
    """Within any limit in dollars. The federal limit, which is a series, is not valued."""
    (amount, _), limit = scope.allowance(name), scope.provisions.limits.allowance
    own = scope.provisions.benefits[name].event in (*DEPARTURES, *DISABILITIES)
    return np.minimum(amount, scope.figure(limit)) if own and limit and limit.dollars is not None else amount


def _where(better: Truths, new: Numbers, kept: Numbers | Truths) -> Numbers:
    """A plain number stays plain for as long as it is the same for everyone."""
    return new if np.ndim(kept) == np.ndim(new) == 0 and new == kept else np.where(better, new, kept)


def _if(truth: Truths, amount: Numbers) -> Numbers:
    return amount if truth is True else truth * amount if some(amount) else 0.0


def largest_lump_sum(
    scope: ArrayScope, event: Event, which: Literal["lump_sum", "life_insurance"], *, alone: bool = False
) -> Numbers:
    """With `alone`, only among the benefits that pay no allowance, such as a refund."""
    amount: Numbers = 0.0
    for name, benefit in scope.provisions.following(event):
        if getattr(benefit, which) and not (alone and benefit.annual):
            amount = np.maximum(amount, _if(scope.holds(benefit.when), scope.lump_sum(name, which)))
    return amount


def retiree_death(scope: ArrayScope, *, disabled: bool) -> tuple[Numbers, Numbers]:
    """A spouse's yearly pension and the noncontributory insurance, on the death of these retirees."""
    event: Event = "disabled_retiree_death" if disabled else "retiree_death"
    later = scope.having("spouse", True).but(age=_FOR_LIFE)
    pension: Numbers = 0.0
    insurance: Numbers = 0.0
    for name, benefit in scope.provisions.following(event):
        covered, (annual, _) = later.holds(benefit.when), later.allowance(name)
        pension = np.maximum(pension, _if(covered, annual))
        insurance = np.maximum(insurance, _if(covered, later.lump_sum(name, "life_insurance")))
    return pension, insurance


@lru_cache(maxsize=256)
def names_dollars(rules: Provisions) -> bool:
    """Whether some benefit is not in proportion to pay."""
    valued = [benefit for _, benefit in rules.following(*VALUED_EVENTS)]
    limit = rules.limits.allowance if rules.limits.allowance and rules.limits.allowance.dollars else None
    return any(
        map(is_dollars, (limit, rules.cash_balance.pay_above, *(n for each in valued for n in rules.reach(each))))
    )


def is_dollars(rule: object) -> bool:
    return isinstance(rule, Fixed | YearlyFigure | Given) and rule != NOTHING
