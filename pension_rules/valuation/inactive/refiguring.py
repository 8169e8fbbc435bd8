"""Figuring allowances in payment again, for a change that reaches those who have already retired.

A census gives an allowance, and not the pay behind it. So each retiree is given the pay at which the law of their
retirement yields that allowance, and the amended law is applied to the same pay.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Bools, Floats
from pension_rules.census.members import Status
from pension_rules.rules.benefits import Event
from pension_rules.rules.provisions import Provisions
from pension_rules.units import Date, first_of_month, month_index
from pension_rules.valuation.evaluation.array_scope import ArrayScope, LevelPay
from pension_rules.valuation.evaluation.axes import Numbers
from pension_rules.valuation.evaluation.benefits import largest_lump_sum, yearly_amount
from pension_rules.valuation.inactive.pensioners import Pensioners


class Refigured(NamedTuple):
    """What changes so many months after the valuation date."""

    month: int
    rise: Floats
    """In the yearly allowance as first granted."""
    payment: Floats
    """From a new benefit that is only a lump sum."""


def refigured(people: Pensioners) -> Iterator[Refigured]:
    basis, group = people.basis, people.block.group
    days = basis.timeline(group).refigured_on
    if not days:
        return
    rises, payments = np.zeros((2, len(days) + 1, len(people.first)))
    eve = basis.day.subtract(days=1)
    for left, rows in _by_law(people, eve):
        old = basis.plan.enacted.provisions(group, left, eve)
        amended = [basis.plan.for_leavers.provisions(group, left, day) for day in days]
        for event, whose in _events(people, old):
            if (those := rows & whose).any():
                for index, (rise, payment) in enumerate(_changes(people, event, old, amended), 1):
                    rises[index] += those * rise
                    payments[index] += those * payment
    for day, rise, payment in zip(days, np.diff(rises, axis=0), np.diff(payments, axis=0), strict=True):
        month = basis.months_to(day)
        yield Refigured(month, rise, np.maximum(payment, 0) * (people.start_months <= month))


def _by_law(people: Pensioners, eve: Date) -> Iterator[tuple[Date, Bools]]:
    """Each day from which the benefits were the same, with those who retired under them."""
    plan, today = people.basis.plan.enacted, month_index(people.basis.day)
    months: dict[Date, list[int]] = {}
    for month in np.unique(people.start_months).tolist():
        day = max(min(first_of_month(today + month), eve), plan.plan.starts)
        months.setdefault(plan.benefits_last_changed(day), []).append(month)
    return ((day, np.isin(people.start_months, each)) for day, each in months.items())


def _events(people: Pensioners, rules: Provisions) -> list[tuple[Event, Bools]]:
    """A beneficiary has the law's own pension for survivors if there is one, and is otherwise like a retiree."""
    everyone = np.ones(len(people.first), np.bool_)
    if people.disabled:
        return [("ordinary_disability", everyone)]
    if people.block.status == Status.BENEFICIARY and any(each.annual for _, each in rules.following("retiree_death")):
        return [("retiree_death", everyone)]
    return [("leaving", everyone & people.deferred), ("retirement", everyone & np.logical_not(people.deferred))]


def _changes(
    people: Pensioners, event: Event, old: Provisions, amended: list[Provisions]
) -> Iterator[tuple[Numbers, Numbers]]:
    """Under each amended law, the rise in the allowance and the new lump sums."""
    names = [name for name, each in old.following(event) if each.annual]
    pay = people.first / people.basis.assumptions.allowance_share_of_pay
    scope = _at_retirement(people, old, pay)
    # Where the facts that were inferred open no benefit, the member is taken to have the first.
    opened = [scope.holds(old.benefits[name].when) * yearly_amount(scope, name) + 0 * pay for name in names]
    chosen = np.argmax(opened, axis=0) if names else 0

    def annual(scope: ArrayScope) -> Numbers:
        kept = (name in scope.provisions.benefits and yearly_amount(scope, name) for name in names)
        return sum((chosen == index) * amount for index, amount in enumerate(kept))

    found = annual(scope)
    scope = _at_retirement(people, old, pay * people.first / np.where(found > 0, found, np.inf))
    before, lump_sum = annual(scope), largest_lump_sum(scope, "retirement", "lump_sum", alone=True)
    for rules in amended:
        now = scope.under_rules(rules)
        after = annual(now)
        for name, benefit in rules.following(event):
            if benefit.annual and name not in old.benefits:
                after = np.maximum(after, now.holds(benefit.when) * yearly_amount(now, name))
        yield (found > 0) * (after - before), largest_lump_sum(now, "retirement", "lump_sum", alone=True) - lump_sum


def _at_retirement(people: Pensioners, rules: Provisions, pay: Numbers) -> ArrayScope:
    scope, months = people.scope(rules).having("spouse", True), people.start_months
    age = scope.age + months
    if people.block.status == Status.BENEFICIARY:
        age = np.maximum(age, 12 * people.basis.assumptions.retirement_age)
    start = scope.month + months
    return scope.but(earnings=LevelPay(pay), age=age, month=start, today=start, retired_in=start)
