"""Projecting members who are still working, year by year, through every way of leaving.

Members leave at the start of a plan year. Arrays are by year and member.
"""

from collections.abc import Mapping
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import numpy as np

from pension_rules.rules.amounts import NOTHING, Accrual, Fixed, FutureService
from pension_rules.rules.benefits import DEATHS, DEPARTURES, DISABILITIES, RETIREE_DEATHS, Event
from pension_rules.rules.provisions import Provisions, walk
from pension_rules.rules.scope import Truth, Value
from pension_rules.units import month_index
from pension_rules.valuation.arrays import ArrayScope, Earnings, LevelPay, running
from pension_rules.valuation.assumptions import DECREMENTS, Decrement
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.cells import Block, nearest_years
from pension_rules.valuation.census import Floats
from pension_rules.valuation.pay import PayAtExit, PayPaths
from pension_rules.valuation.payments import Payments, Pricer, retiree_death
from pension_rules.valuation.rates import cell_of
from pension_rules.valuation.streams import Lives

Kind = Literal[
    "retirement",
    "vesting",
    "withdrawal",
    "ordinary_disability",
    "accidental_disability",
    "ordinary_death",
    "accidental_death",
    "refund_on_death",
    "retiree_death",
    "cola",
]
KINDS: tuple[Kind, ...] = get_args(Kind)
VALUED_EVENTS: tuple[Event, ...] = (*DEPARTURES, *DISABILITIES, *DEATHS, *RETIREE_DEATHS)


class Best(NamedTuple):
    """The largest of the allowances that follow one event."""

    open: Truth
    annual: Value
    starts_at_age: Value
    of_part: Truth
    lump_sum: Value
    """Paid beside that allowance."""


def best(scope: ArrayScope, event: Event) -> Best:
    found = Best(False, 0.0, 0, False, 0.0)
    for name, benefit in scope.provisions.following(event):
        if benefit.annual and np.any(is_open := benefit.when.holds(scope)):
            annual = is_open * benefit.allowance(name, scope)[0]
            starts, of_part = benefit.starts_at_age or 0, name in scope.provisions.part_benefits
            found = Best(
                np.logical_or(found.open, is_open),
                np.maximum(found.annual, annual),
                _where_better(annual, found.annual, starts, found.starts_at_age),
                _where_better(annual, found.annual, of_part, found.of_part),
                _where_better(annual, found.annual, benefit.lump(name, "lump_sum", scope), found.lump_sum),
            )
    return found


def _where_better(new: Value, old: Value, value: Value, kept: Value) -> Value:
    return kept if np.ndim(kept) == np.ndim(value) == 0 and value == kept else np.where(new > old, value, kept)


def names_dollars(rules: Provisions) -> bool:
    """Whether some benefit is not in proportion to pay."""
    nodes = (node for _, benefit in rules.following(*VALUED_EVENTS) for node in rules.reach(benefit))
    return any(isinstance(node, Fixed) and node != NOTHING for node in nodes)


def horizon(block: Block, basis: Basis) -> int:
    return max(basis.assumptions.final_age - int(block.age.min()), 0) + 1


class Projection:
    """With `leave_now`, everyone leaves at once. With `frozen_at`, benefits use no pay later than that year's."""

    def __init__(
        self,
        block: Block,
        basis: Basis,
        payments: Payments | None = None,
        *,
        leave_now: bool = False,
        frozen_at: int | None = None,
    ) -> None:
        self.block, self.basis, self.payments, self.leave_now = block, basis, payments, leave_now
        self.years = 1 if leave_now else horizon(block, basis)
        self.paths = PayPaths(block, basis, self.years)
        self.offsets = np.arange(self.years)[:, None]
        self.service = block.service + self.offsets
        shape = self.service.shape
        self.values: dict[Kind, Floats] = {}
        """For each year of leaving, the value on the valuation date of what it brings. Kinds with none are left out."""
        self.exits: dict[Decrement, Floats] = {name: np.zeros(shape) for name in DECREMENTS}
        self.staying, self.allowance, self.insurance = np.zeros((3, *shape))
        """The chance of working through a year; the allowance for leaving at its start; its group life claims."""
        self._in_service: Value = 1.0
        self.periods = list(basis.timeline(block.group).periods(block.start, block.start + self.years))
        for first, stop, rules in self.periods:
            rows = slice(first - block.start, stop - block.start)
            self._project(rows, self.scope(rules, rows, PayAtExit(self.paths, rules.limits, rows, frozen_at)))

    def present_value(self, kind: Kind) -> Floats:
        total: Floats = self.values[kind].sum(axis=0) if kind in self.values else np.zeros(len(self.block.cells))
        return total

    def scope(self, rules: Provisions, rows: slice, earnings: Earnings) -> ArrayScope:
        block, offsets = self.block, self.offsets[rows]

        def early_factor(age: Value, due: int) -> Value:
            return self.basis.early_factors(due, female=block.female)[np.minimum(age, due) // 12]

        return ArrayScope(
            rules,
            earnings,
            month=month_index(self.basis.day) + 12 * (block.start + offsets),
            age=12 * (block.age + offsets),
            service=12 * self.service[rows],
            part_service=12 * (nearest_years(block.cells.part_service) + offsets) if rules.part else 0,
            enrolled=block.cells.enrolled,
            veteran=block.cells.veteran,
            early_factor=early_factor,
        )

    def _project(self, rows: slice, scope: ArrayScope) -> None:
        window = scope.provisions.membership.added_service
        added = window.granted(scope) if window else 0
        retiring = best(scope.but(service=scope.service + added) if window else scope, "retirement")
        deferred = best(scope, "leaving")
        disabled = {event: best(scope, event) for event in DISABILITIES}
        price = Pricer(self.block, self.basis, self.block.start + self.offsets[rows], self.payments)
        life = Lives("life", self.block.female)
        starts = price.year + np.maximum(nearest_years(np.asarray(deferred.starts_at_age)) - scope.age // 12, 0)
        may_retire = retiring.open
        if np.any(reduced := may_retire & (retiring.annual < deferred.annual)):
            # Nobody takes an allowance now that is worth less than the one they could wait for.
            now, later = retiring.annual * price.factor(life, price.year), deferred.annual * price.factor(life, starts)
            may_retire = may_retire & ~(reduced & (now < later))
        exits = self._exits(rows, scope, may_retire, added > 0, {event: each.open for event, each in disabled.items()})

        def keep(kind: Kind, value: Value) -> None:
            if np.ndim(price.increases):
                self._add("cola", rows, price.increases)
                value, price.increases = value - price.increases, 0.0
            if np.ndim(value):
                self._add(kind, rows, value)

        def at_once(chance: Floats, amount: Value) -> Value:
            return price.lump_sum(chance * amount) if np.any(amount) else 0.0

        keep("retirement", price.annuity(life, exits["retirement"] * retiring.annual))
        keep("retirement", at_once(exits["retirement"], retiring.lump_sum + _paid_alone(scope, "retirement")))
        keep("vesting", price.annuity(life, exits["termination"] * deferred.annual, starts))
        keep("vesting", at_once(exits["termination"], deferred.lump_sum))
        refunded = exits["refund"] + exits["termination"] * np.logical_not(deferred.open)
        keep("withdrawal", price.lump_sum(refunded * _paid_alone(scope, "leaving")))
        for event, allowance in disabled.items():
            annual = np.maximum(allowance.annual, retiring.annual)
            keep(event, price.annuity(life._replace(life="disabled"), exits[event] * annual))
            keep(event, at_once(exits[event], allowance.lump_sum + _paid_alone(scope, event)))
        for death in DEATHS:
            pension, refund = self._death(rows, scope, price, death, exits[death])
            keep(death, pension)
            keep("refund_on_death", refund)
        retired = scope.having("part_allowance", retiring.of_part)
        keep("retiree_death", self._retiree_death(retired, price, exits["retirement"], disabled=False))
        keep(
            "retiree_death",
            self._retiree_death(scope, price, sum(exits[each] for each in DISABILITIES), disabled=True),
        )
        self.allowance[rows] = np.where(may_retire, retiring.annual, deferred.annual)

    def _add(self, kind: Kind, rows: slice, value: Floats) -> None:
        if kind not in self.values:
            self.values[kind] = np.zeros(self.service.shape)
        self.values[kind][rows] += value

    def _exits(
        self, rows: slice, scope: ArrayScope, may_retire: Truth, in_window: Truth, covered: Mapping[str, Truth]
    ) -> dict[Decrement, Floats]:
        """The chance of leaving in each year by each decrement. A rate applies only where its benefit is open."""
        block, assumptions = self.block, self.basis.assumptions
        age = block.age + self.offsets[rows]
        mandatory = scope.provisions.membership.mandatory_retirement
        forced = (age >= assumptions.final_age) | self.leave_now | (mandatory.holds(scope) if mandatory else False)
        free, cell = ~forced, cell_of(age, self.service[rows])
        who = self.basis.who(scope.provisions, block.group, female=block.female)
        may_leave = free & np.logical_not(may_retire)
        needed = {"retirement": free & may_retire, "termination": may_leave, "refund": may_leave}
        needed |= {event: free & is_open for event, is_open in covered.items()}
        rates = {name: self.basis.rates.at(name, who, cell, needed.get(name, free)) for name in DECREMENTS}
        if np.any(in_window):
            offered = in_window & needed["retirement"]
            rates["retirement"] = np.maximum(rates["retirement"], offered * assumptions.window_take_up)
        rates["retirement"] += forced & may_retire
        rates["termination"] += forced & np.logical_not(may_retire)
        leaving = sum(rates.values())
        excess = np.maximum(leaving, 1)
        self.staying[rows] = staying = self._in_service * running(np.multiply, 1 - leaving / excess)
        present = np.vstack([np.broadcast_to(self._in_service, staying[0].shape), staying[:-1]]) / excess
        self._in_service = staying[-1]
        for name, rate in rates.items():
            np.multiply(present, rate, out=self.exits[name][rows])
        return {name: chances[rows] for name, chances in self.exits.items()}

    def _death(
        self, rows: slice, scope: ArrayScope, price: Pricer, event: Event, chance: Floats
    ) -> tuple[Value, Value]:
        """The values of a spouse's pension and of what is paid at once."""
        if not chance.any():
            return 0.0, 0.0
        married, wed = self.basis.assumptions.married, scope.having("spouse", True)
        self.insurance[rows] += chance * _lump_sum(scope, event, "life_insurance")
        refund = married * _lump_sum(wed, event, "lump_sum") + (1 - married) * _lump_sum(scope, event, "lump_sum")
        pension = price.annuity(Lives("spouse", self.block.female), chance * married * best(wed, event).annual)
        return pension, price.lump_sum(chance * refund)

    def _retiree_death(self, scope: ArrayScope, price: Pricer, chance: Value, *, disabled: bool) -> Value:
        if not np.any(chance):
            return 0.0
        pension, insurance = retiree_death(scope, disabled=disabled)
        value = price.survivor_annuity(chance * self.basis.assumptions.married * pension, disabled=disabled)
        if self.basis.plan.funding(self.basis.day, self.block.group.employer).retiree_life_prefunded:
            lives = Lives("insurance", self.block.female, "disabled" if disabled else "healthy")
            value = value + price.annuity(lives, chance * insurance)
        return value

    @cached_property
    def credit(self) -> Floats:
        """What earns an allowance: years of service, each weighted by its own fraction where a law changed that."""
        rules = self.periods[-1][2]
        nodes = (node for _, benefit in rules.following("retirement") for node in rules.reach(benefit.annual))
        amended = (node for node in nodes if isinstance(node, FutureService))
        formula = next((node for node in amended if any(isinstance(each, Accrual) for each in walk(node.old))), None)
        if formula is None:
            return self.service.astype(float)
        credit: Floats = np.broadcast_to(
            formula.value(self.scope(rules, slice(None), LevelPay(1.0))), self.service.shape
        )
        return credit


def _paid_alone(scope: ArrayScope, event: Event) -> Value:
    return _lump_sum(scope, event, "lump_sum", with_allowance=False)


def _lump_sum(
    scope: ArrayScope, event: Event, which: Literal["lump_sum", "life_insurance"], *, with_allowance: bool = True
) -> Value:
    amount: Value = 0.0
    for name, benefit in scope.provisions.following(event):
        if getattr(benefit, which) and (with_allowance or not benefit.annual):
            amount = np.maximum(amount, benefit.when.holds(scope) * benefit.lump(name, which, scope))
    return amount
