"""What each way of leaving is worth on the valuation date, over a run of years in which the law is the same."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import numpy as np

from pension_rules.arrays import Ints
from pension_rules.assumptions.model import Decrement
from pension_rules.rules.benefits import DEATHS, DISABILITIES, Event
from pension_rules.rules.scope import PENSION_KINDS, PensionKind
from pension_rules.units import month_index, nearest_years
from pension_rules.valuation.active.pay import PayAtExit
from pension_rules.valuation.evaluation.array_scope import ArrayScope
from pension_rules.valuation.evaluation.axes import ByYearAndMember, Numbers, Truths
from pension_rules.valuation.evaluation.benefits import Allowance, best_allowance, largest_lump_sum, retiree_death
from pension_rules.valuation.evaluation.truths import some
from pension_rules.valuation.generations import Lives
from pension_rules.valuation.paying.later_payments import value_of_adjustments, value_of_payment
from pension_rules.valuation.paying.payments import Payee, Pricer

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
    "cash_balance",
]
"""The kinds of benefit by which a report breaks down its liabilities."""
KINDS: tuple[Kind, ...] = get_args(Kind)
_PENSION_KINDS: Mapping[Kind, PensionKind] = {
    "vesting": "deferred_pension",
    **dict.fromkeys(DISABILITIES, "disability_pension"),
    **dict.fromkeys((*DEATHS, "retiree_death"), "survivor_pension"),
}
Chances = Mapping[Decrement, ByYearAndMember]
Values = Iterator[tuple[Kind, Numbers]]


class Award(NamedTuple):
    """An allowance that an exit brings, with its chance as seen from the valuation date."""

    kind: Kind
    lives: Lives
    chance: Numbers
    annual: Numbers
    starts: Ints | None = None
    """The plan year in which it starts, if it is deferred."""


class ExitValues:
    """The benefits for leaving in each year. `scope` and `price` cover the same years and members."""

    def __init__(self, scope: ArrayScope, price: Pricer) -> None:
        self.scope, self.price = scope, price
        self._timeline = price.basis.timeline(price.block.group)
        self.added_service = scope.added_service()
        credited = scope.but(service=scope.service + self.added_service) if some(self.added_service) else scope
        self.retirement = best_allowance(credited, "retirement")
        self.life = Lives("life", price.block.female)
        self.deferred = best_allowance(scope, "leaving", lambda age: price.factor(self.life, self._starts(age)))
        self.disability = {event: best_allowance(scope, event) for event in DISABILITIES}

    @cached_property
    def deferred_starts(self) -> Ints:
        """The plan year in which a deferred allowance would start."""
        return self._starts(self.deferred.starts_at_age)

    def _starts(self, age: Numbers) -> Ints:
        block = self.price.block
        starts: Ints = np.maximum(self.price.year, nearest_years(np.asarray(age)) - block.age + block.first_year)
        return starts

    @cached_property
    def may_retire(self) -> Truths:
        """Nobody takes an allowance now that is worth less than the one they could wait for."""
        now, later, price = self.retirement, self.deferred, self.price
        if not some(reduced := now.open & (now.annual < later.annual)):
            return now.open
        worth_now = now.annual * price.factor(self.life, price.year)
        worth_later = later.annual * price.factor(self.life, self.deferred_starts)
        return now.open & np.logical_not(reduced & (worth_now < worth_later))

    @property
    def allowance(self) -> Numbers:
        return np.where(self.may_retire, self.retirement.annual, self.deferred.annual)

    def taken(self, chances: Chances) -> Chances:
        """The same chances, once each leaver has taken the best of a deferred allowance, a refund, and retiring."""
        leaving, now, later, price = chances["termination"], self.retirement, self.deferred, self.price
        may_retire = some(leaving * self.may_retire)
        if not (may_retire or some(leaving * later.open)):
            return chances

        def worth(allowance: Allowance, starts: Ints | int) -> Numbers:
            annuity = price.factor(self.life, starts) * price.per_survivor(self.life)
            return allowance.annual * annuity + allowance.lump_sum * price.discount

        refund, waiting = self._refund * price.discount, worth(later, self.deferred_starts)
        refunded = leaving * (later.open & (refund > waiting))
        taken = {**chances, "termination": leaving - refunded, "refund": chances["refund"] + refunded}
        if may_retire:
            retires = self.may_retire & (worth(now, price.year) >= np.maximum(refund, waiting))
            taken["termination"] = taken["termination"] * ~retires
            taken["refund"] = taken["refund"] - refunded * retires
            taken["retirement"] = chances["retirement"] + leaving * retires
        return taken

    def awards(self, chances: Chances) -> Iterator[Award]:
        yield Award("retirement", self.life, chances["retirement"], self.retirement.annual)
        yield Award("vesting", self.life, chances["termination"], self.deferred.annual, self.deferred_starts)
        for event, allowance in self.disability.items():
            # A disabled member who could retire on more takes that instead.
            annual = np.maximum(allowance.annual, self.retirement.annual)
            yield Award(event, self.life._replace(life="disabled"), chances[event], annual)
        for death in (death for death in DEATHS if some(chances[death])):
            widowed = chances[death] * self.price.basis.assumptions.married
            yield Award(death, self.life._replace(form="spouse"), widowed, best_allowance(self._wed, death).annual)

    def by_kind(self, chances: Chances) -> Values:
        """Each value, weighted by its chance. The part that is due to cost-of-living increases is a kind of its own."""
        for step in (self._allowances, self._refigured, self._lump_sums, self._cash_balance, self._dying_in_retirement):
            for kind, value in step(chances):
                increases = self.price.take_increases()
                if np.ndim(increases):
                    yield "cola", increases
                    value = value - increases
                if np.ndim(value):
                    yield kind, value

    def group_life_claims(self, chances: Chances) -> Numbers:
        deaths = (death for death in DEATHS if some(chances[death]))
        return sum(chances[death] * largest_lump_sum(self.scope, death, "life_insurance") for death in deaths)

    @cached_property
    def _refund(self) -> Numbers:
        return self._paid_alone("leaving")

    @cached_property
    def _wed(self) -> ArrayScope:
        return self.scope.having("spouse", True)

    def _allowances(self, chances: Chances) -> Values:
        for award in self.awards(chances):
            value = self.price.annuity(award.lives, award.chance * award.annual, award.starts)
            yield award.kind, value + self._adjustments(((award.lives, 1),), award)

    def _adjustments(self, payee: Payee, award: Award) -> Numbers:
        """What the `in_payment` provisions will add to an allowance."""
        if not (self._timeline.adjustments and some(award.chance)):
            return 0.0
        scope, price = self.scope, self.price
        starts = scope.month - month_index(price.basis.day)
        wait = 0 if award.starts is None else np.maximum(12 * award.starts - starts, 0)
        kind = _PENSION_KINDS.get(award.kind)
        columns = {
            "starts": starts + wait,
            "year": (starts + wait) // 12,
            "age": scope.age + wait,
            "total": scope.service + (self.added_service if award.kind == "retirement" else 0),
            "part": scope.part_service,
            "kind": PENSION_KINDS.index(kind) + 1 if kind else 0,
        }
        return value_of_adjustments(price, payee, award.chance, award.annual, columns)

    def _refigured(self, chances: Chances) -> Values:
        """What those who leave in these years gain or lose when a later change reaches retirees."""
        price, last = self.price, self
        for day in self._timeline.refigured_on:
            if day > (left := price.basis.date(int(np.min(price.year)))):
                rules = price.basis.plan.provisions(price.block.group, left, day)
                amended, since = ExitValues(self.scope.under_rules(rules), price), price.basis.months_to(day)
                for old, new in zip(last.awards(chances), amended.awards(chances), strict=True):
                    yield old.kind, price.annuity(old.lives, old.chance * (new.annual - old.annual), old.starts, since)
                extra = np.maximum(amended._paid_alone("retirement") - last._paid_alone("retirement"), 0)
                yield "retirement", value_of_payment(price, self.life, chances["retirement"] * extra, since)
                last = amended

    def _lump_sums(self, chances: Chances) -> Values:
        on_retiring = self.retirement.lump_sum + self._paid_alone("retirement")
        yield "retirement", self._at_once(chances["retirement"], on_retiring)
        yield "vesting", self._at_once(chances["termination"], self.deferred.lump_sum)
        refunded = chances["refund"] + chances["termination"] * np.logical_not(self.deferred.open)
        yield "withdrawal", self._at_once(refunded, self._refund)
        for event, allowance in self.disability.items():
            yield event, self._at_once(chances[event], allowance.lump_sum + self._paid_alone(event))
        married = self.price.basis.assumptions.married
        for death in (death for death in DEATHS if some(chances[death])):
            if_wed, if_single = (largest_lump_sum(each, death, "lump_sum") for each in (self._wed, self.scope))
            yield "refund_on_death", self._at_once(chances[death], married * if_wed + (1 - married) * if_single)

    def _cash_balance(self, chances: Chances) -> Values:
        if self._timeline.cash_balance and isinstance(earnings := self.scope.earnings, PayAtExit):
            leaving = sum(chances.values())
            yield "cash_balance", self._at_once(leaving, self.scope.cash_balance(*earnings.cash_balances()))

    def _dying_in_retirement(self, chances: Chances) -> Values:
        retired = self.scope.having("part_allowance", self.retirement.of_part)
        yield "retiree_death", self._after_retirement(retired, chances["retirement"], disabled=False)
        disabled = sum(chances[each] for each in DISABILITIES)
        yield "retiree_death", self._after_retirement(self.scope, disabled, disabled=True)

    def _after_retirement(self, scope: ArrayScope, chance: Numbers, *, disabled: bool) -> Numbers:
        if not some(chance):
            return 0.0
        basis, block = self.price.basis, self.price.block
        pension, insurance = retiree_death(scope, disabled=disabled)
        value = self.price.survivor_annuity(chance * basis.assumptions.married * pension, disabled=disabled)
        widowed = Award("retiree_death", self.life, chance * basis.assumptions.married, pension)
        value = value + self._adjustments(self.price.survivor(disabled=disabled), widowed)
        if basis.plan.funding(basis.day, block.group.employer).retiree_life_prefunded:
            lives = Lives("insurance", block.female, "disabled" if disabled else "healthy")
            value = value + self.price.annuity(lives, chance * insurance)
        return value

    def _paid_alone(self, event: Event) -> Numbers:
        return largest_lump_sum(self.scope, event, "lump_sum", alone=True)

    def _at_once(self, chance: Numbers, amount: Numbers) -> Numbers:
        return self.price.lump_sum(chance * amount) if some(amount) else 0.0
