"""A retiree's pension in a later month: with the acts that have reached it since, and with its increases."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial

from attrs import evolve

from pension_rules.estimate.ahead.increases import increases
from pension_rules.estimate.benefits.awards import Figured, award
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.results import LaterAllowance
from pension_rules.estimate.trace import Step, Trace
from pension_rules.rules.benefits import DISABILITIES
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.rules.scope import PensionKind
from pension_rules.units import (
    NO_RATE,
    Date,
    add_months,
    cents,
    date_words,
    dollars,
    first_of_month,
    first_on_or_after,
    month_index,
    percent,
    uncapitalized,
)

_YEARS_TO_TRY = (0, 1, 3, 11, 21)
"""After a bill starts, or the pension does. Increases may wait for some years of retirement."""


def later_allowance(scope: ExactScope, original: Figured, paid_on: Date) -> LaterAllowance | None:
    starts = original.award.starts
    if starts is None or original.annual is None or paid_on < starts:
        scope.trace.warn(f"No allowance is payable yet on {date_words(paid_on)}.")
        return None
    scope.trace.unknown_prices = None
    known = _Pension(scope, original, starts).on(paid_on)
    if (unknown := scope.trace.unknown_prices) is None:
        return known
    rise = scope.context.law.tables.series[scope.provisions.cola.current_index].assumed_rise or NO_RATE
    scope.trace.warn(
        f"Increases from {date_words(unknown)} on are left out: the price index is not yet known. An amount marked"
        f" “about” includes them, with prices rising {rise} a year."
    )
    projected = _Pension(scope.but(projects_prices=True), original, starts).on(paid_on)
    return evolve(known, projected=evolve(projected, prices_rise=rise))


def day_of_change(scope: ExactScope, original: Figured) -> Date | None:
    """An early day, still to come, on which the bills have changed this pension after it started."""
    days = [each.start for each in scope.plan.proposals if each.changes_payments]
    if not (days and (starts := original.award.starts)):
        return None
    first = first_on_or_after(max(min(days), starts, scope.context.today))
    trial = scope.but(trace=Trace(), projects_prices=True)
    amended, enacted = (_Pension(trial.but(plan=each), original, starts) for each in (scope.plan, scope.plan.enacted))
    tried = (add_months(first, 12 * years) for years in _YEARS_TO_TRY)
    return next((day for day in tried if amended.on(day) != enacted.on(day)), None)


class _Pension:
    def __init__(self, scope: ExactScope, original: Figured, starts: Date) -> None:
        self.scope, self.award, self.starts = scope, original.award, starts
        self.first = original.annual or Fraction(0)
        self._refigured: dict[int, Figured] = {}

    def on(self, paid_on: Date) -> LaterAllowance:
        base, reviews = self._base(paid_on), list(increases(self.scope, self.starts, paid_on))
        steps = [Step(lambda: f"The allowance from {date_words(self.starts)} is {dollars(self.first)} a year")]
        if base != self.first:
            steps.append(Step(lambda: "A later act reaches those already retired, so the allowance is figured again"))
            sources = self.scope.provisions.sources
            again = self._figured_again(paid_on).award.steps
            steps += [each for each in again if each.source and each.source != sources.get(each.key)]
        if increase := sum(each.rise for each in reviews):
            self.scope.trace.assume(
                "The rise in prices is not rounded as the Division rounds it, which may move a few cents."
            )
        raised = annual = base * (1 + increase)
        steps += [each.step for each in reviews]
        steps.append(Step(lambda: f"{dollars(base)} plus {percent(increase)} = {dollars(raised)} a year"))
        payments = list(self._new_lump_sums(paid_on))
        if IN_PAYMENT in self.scope.plan.groups_used:
            annual = self._adjusted(paid_on, {each.day: each.rise for each in reviews}, steps, payments)
        return LaterAllowance(
            date=paid_on,
            annual=cents(annual),
            monthly=cents(annual / 12),
            payments=tuple(sorted(payments)),
            steps=tuple(steps),
        )

    def _figured_again(self, day: Date) -> Figured:
        """An act may also give those already retired a new benefit in place of theirs."""
        amended = self.scope.as_paid_on(day)
        if id(amended.provisions) not in self._refigured:
            following = amended.provisions.following(self.award.event)
            names = [
                name for name, _ in following if name == self.award.name or name not in self.scope.provisions.benefits
            ]
            rivals = [award(name, amended, brief=True) for name in names]
            self._refigured[id(amended.provisions)] = max(
                rivals, key=lambda each: each.annual or 0, default=Figured(self.award)
            )
        return self._refigured[id(amended.provisions)]

    def _base(self, day: Date) -> Fraction:
        annual = self._figured_again(day).annual
        return self.first if annual is None else annual

    def _new_lump_sums(self, paid_on: Date) -> Iterator[tuple[Date, Decimal]]:
        """From retirement benefits that are only a lump sum, and that reach those already retired."""
        known = set(self.scope.provisions.benefits)
        for day in self.scope.plan.days_reaching_retirees(self.scope.day, paid_on):
            amended = self.scope.as_paid_on(day)
            for name, benefit in amended.provisions.following("retirement"):
                if name not in known and not benefit.annual and day >= self.starts:
                    known.add(name)
                    if amount := award(name, amended).award.lump_sum:
                        yield first_on_or_after(day), amount

    def _adjusted(
        self, paid_on: Date, rises: dict[Date, Fraction], steps: list[Step], payments: list[tuple[Date, Decimal]]
    ) -> Fraction:
        """The yearly pension under the `in_payment` provisions, whose steps and payments are added to the lists."""
        added = increase = Fraction(0)
        earlier = len(steps)
        for month in range(month_index(self.starts), month_index(paid_on) + 1):
            day = first_of_month(month)
            increase += rises.get(day, 0)
            now, first = self.scope.paid_in(day, self.starts, self._kind), self._base(day)
            pension, now.trace.steps = first * (1 + increase) + added, {}
            rise, payment = now.but(pension=pension, first_pension=first).review(month)
            added += rise
            payments += [(day, cents(Fraction(payment)))] if payment else []
            steps += _dated(now.trace, day)
        now.trace.steps = {}
        annual = Fraction(now.but(pension=pension + rise, first_pension=first).bounded())
        steps += _dated(now.trace, paid_on)
        if len(steps) > earlier:
            steps.append(Step(lambda: f"In all, that is {dollars(annual)} a year"))
        return annual

    @property
    def _kind(self) -> PensionKind | None:
        if self.award.event in DISABILITIES:
            return "disability_pension"
        return "deferred_pension" if self.award.event == "leaving" else None


def _dated(trace: Trace, day: Date) -> list[Step]:
    return [Step(partial(_on_day, day, each), each.source, each.key) for each in trace.steps]


def _on_day(day: Date, step: Step) -> str:
    return step.text and f"{date_words(day)}: {uncapitalized(step.text)}"
