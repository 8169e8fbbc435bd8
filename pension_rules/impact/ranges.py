"""How a price moves when one assumption does. Each trial values a sample, and moves the full figures as it moves."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.assumptions.model import Assumptions, RateCase
from pension_rules.assumptions.mortality import BySex, Mortality
from pension_rules.funding.cash import FundYear, rolled
from pension_rules.funding.costs import Costs, from_census
from pension_rules.funding.results import PlanResults
from pension_rules.funding.terms import unrounded
from pension_rules.impact.measures import Measures
from pension_rules.impact.samples import cost_of_hires, sample
from pension_rules.projection.hiring import entrants_of, hired_in
from pension_rules.records import frozen
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.liabilities import value

Varied = Literal["interest", "pay", "prices", "lives", "retirement"]
POINT = 0.01
RETIREMENT_STEP = 0.25
_LIVES = ("healthy", "disabled", "beneficiary", "employee")
_HIRING_YEAR = 1
_COSTS = ("accrued_liability", "basic_normal_cost", "cola_normal_cost", "member_contributions", "term_cost", "payroll")
_NEAR = 2
_SLIGHT = 0.06
"""A step that moves no figure by more than this share is taken to move it as far the other way, without a trial."""


@frozen(kw_only=True)
class Variant:
    """The change that a bill makes, with one assumption a step lower (-1) or higher (1)."""

    assumption: Varied
    step: int
    accrued_liability: float
    normal_cost: float
    contribution: float
    """The one that the valuation sets. It is figured only for a census of the whole plan."""
    new_members: float
    """The lifetime cost of the next year's new members. It is figured only for a bill that reaches nobody else."""


class _Figures(NamedTuple):
    accrued_liability: float
    normal_cost: float
    contribution: float
    new_members: float


def _with_rates(cases: Sequence[RateCase], changed: Callable[[float], float]) -> tuple[RateCase, ...]:
    def row(rates: Sequence[float]) -> tuple[float, ...]:
        return tuple(min(max(changed(each), 0), 1) for each in rates)

    return tuple(evolve(c, rate=row(c.rate), rates={key: row(each) for key, each in c.rates.items()}) for c in cases)


def _pay(base: Assumptions, step: int) -> Assumptions:
    return evolve(base, salary_increase=_with_rates(base.salary_increase, lambda rate: rate + step * POINT))


def _retirement(base: Assumptions, step: int) -> Assumptions:
    """A rate of 100% marks the age by which everyone has gone, and stays."""
    factor = 1 + step * RETIREMENT_STEP
    return evolve(
        base,
        retirement=_with_rates(base.retirement, lambda rate: rate * factor if rate < 1 else rate),
        window_take_up=min(base.window_take_up * factor, 1),
        opened_retirement=min(base.opened_retirement * factor, 1),
    )


def _lives(base: Assumptions, step: int) -> Assumptions:
    """Everyone has the death rates of someone a year younger, or older."""

    def younger(table: Mortality) -> Mortality:
        rates = {age + step: rate for age, rate in table.rates.items() if age + step >= 0}
        return evolve(table, rates=rates)

    tables = {f"{who}_mortality": each for who in _LIVES if (each := getattr(base, f"{who}_mortality"))}
    return evolve(base, **{name: BySex(younger(each.male), younger(each.female)) for name, each in tables.items()})  # type: ignore[arg-type]


_VARIED: Mapping[Varied, Callable[[Assumptions, int], Assumptions]] = {
    "interest": lambda base, step: base.at_interest(round(base.interest + step * POINT, 10)),
    "pay": _pay,
    "prices": lambda base, step: evolve(base, inflation=min(max(base.inflation + step * POINT, 0), 0.25)),
    "lives": _lives,
    "retirement": _retirement,
}


class _Trials:
    """The same sample of members under both laws."""

    def __init__(self, before: PlanResults, after: PlanResults, hired: float) -> None:
        self.sides = before, after
        self.bases = [side.everyone[0].valued.basis for side in self.sides]
        old, new = ([each.valued.liabilities for each in side.everyone] for side in self.sides)
        self.same_benefits = all(map(operator.is_, old, new))
        self.sample = sample(old, new)
        shown = [each.valued for each in after.sections.values()] if hired else []
        entrants, payroll = entrants_of(before.folder), sum(each.costs.payroll for each in before.sections.values())
        self.hires = [
            (hired_in(_HIRING_YEAR, entrants, run.employer, run.basis), hired * run.costs({}).payroll / payroll)
            for run in shown
        ]
        self.whole = np.array([[_row(each.costs) for each in side.everyone] for side in self.sides])
        """By side, employer and kind of cost."""
        self.central = self._sampled(self.bases)

    def difference(self, assumptions: Assumptions) -> Floats:
        """The changed law's figures less the baseline's."""
        like, bases, costs = self.bases[0], self.bases, self.whole
        if assumptions is not like.assumptions:
            old, new = (each.assuming(assumptions, _HIRING_YEAR) for each in bases)
            bases = [old, new.sharing_with(old)]
            costs = self._moved(self._sampled(bases))
        before, after = (self._figures(*each) for each in zip(self.sides, bases, costs, strict=True))
        return np.asarray(np.subtract(after, before), float)

    def _sampled(self, bases: Sequence[Basis]) -> Floats:
        """The sample's costs under the baseline, and then the change in them."""
        rows = []
        for side, basis in zip(self.sides[: 1 if self.same_benefits else 2], bases, strict=False):
            found = value(self.sample, basis, method=side.choices.method, with_payments=False)
            rows.append(_row(from_census(found, found, basis, side.everyone[0].valued.terms.law)))
        return np.array([rows[0], rows[-1] - rows[0]])

    def _moved(self, trial: Floats) -> Floats:
        """In proportion, if the sample's figure is near the whole. A small balance of gains and losses may not be."""
        found, before = [], self.whole[0]
        sizes = np.abs(before[:, :1]) / (np.abs(before[:, 0]).sum() or 1)
        for whole, old, new in zip((before, self.whole[1] - before), self.central, trial, strict=True):
            times = whole.sum(axis=0) / np.where(old, old, np.inf)
            near = (times > 1 / _NEAR) & (times < _NEAR)
            found.append(whole + (new - old) * np.where(near, whole / np.where(old, old, 1), sizes))
        return np.cumsum(found, axis=0)

    def _figures(self, side: PlanResults, basis: Basis, costs: Floats) -> _Figures:
        years = [
            FundYear(
                unrounded(evolve(each.valued.terms, assumptions=basis.assumptions)), _with(each.costs, row), 0.0, 0.0
            )
            for each, row in zip(side.everyone, costs, strict=True)
        ]
        funds = [each.fund for each in side.everyone if each.fund and side.folder.whole_plan]
        dues = next(rolled(funds, [years], [basis.assumptions.interest], {})) if len(funds) == len(years) else []
        shown = [each.costs for each in years if each.terms.employer in side.sections]
        return _Figures(
            accrued_liability=sum(each.accrued_liability for each in shown),
            normal_cost=sum(each.gross_normal_cost for each in shown),
            contribution=sum(
                max(each.due.appropriated - each.due.lottery_offset, 0)
                for each in dues
                if each.year.terms.employer in side.sections
            ),
            new_members=sum(count * cost_of_hires(new, basis, _HIRING_YEAR) for new, count in self.hires),
        )


def _row(costs: Costs) -> Floats:
    """The enhancements' cost counts as basic, because a trial does not value them apart."""
    whole = evolve(costs, basic_normal_cost=costs.basic_normal_cost + costs.additional_normal_cost)
    return np.array([getattr(whole, name) for name in _COSTS])


def _with(costs: Costs, row: Floats) -> Costs:
    changes: dict[str, Any] = dict(zip(_COSTS, row.tolist(), strict=True))
    changes["basic_normal_cost"] -= costs.additional_normal_cost
    return evolve(costs, **changes)


def variants(before: PlanResults, after: PlanResults, change: Measures, hired: float) -> Iterator[Variant]:
    """First the central figures, as a step of 0. An assumption other than interest is left out if nothing turns on it.

    `hired` is the number of new members in a year, if their cost is wanted.
    """
    trials, assumptions = _Trials(before, after, hired), before.everyone[0].valued.basis.assumptions
    central = trials.difference(assumptions)
    full = _Figures(*central)._replace(accrued_liability=change.accrued_liability, normal_cost=change.normal_cost)
    yield Variant(assumption="interest", step=0, **_plain(np.array(full)))
    for name, varied in _VARIED.items():
        lower = trials.difference(varied(assumptions, -1)) - central
        if name != "interest" and np.abs(lower).max() < 1:
            continue
        slight = name != "interest" and (np.abs(lower) <= _SLIGHT * np.abs(full) + 1).all()
        higher = -lower if slight else trials.difference(varied(assumptions, 1)) - central
        for step, movement in ((-1, lower), (1, higher)):
            yield Variant(assumption=name, step=step, **_plain(np.array(full) + movement))


def _plain(figures: Floats) -> dict[str, float]:
    return dict(zip(_Figures._fields, figures.tolist(), strict=True))
