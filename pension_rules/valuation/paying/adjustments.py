"""Following pensions through the increases, extra payments, minimums and maximums of the `in_payment` provisions.

These turn on a pension's size, so each is followed from one review to the next. The pensions that working members may
one day draw are too many for that. Each is divided between the two nearest sizes on a ladder, which is exact for a
rule that is a share plus a sum, and blurs a threshold by one rung.
"""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Floats, Ints
from pension_rules.census.merging import distinct
from pension_rules.rules.amounts import Accrual, Use
from pension_rules.rules.conditions import AsOf, AtLeast, Below, Has, Window
from pension_rules.rules.facts import Given, Is
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.in_payment import Adjustment
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import PENSION_KINDS, Measure
from pension_rules.units import add_months, first_on_or_after, month_index
from pension_rules.valuation.basis import Timeline
from pension_rules.valuation.evaluation.array_scope import ArrayScope, LevelPay
from pension_rules.valuation.generations import MID_YEAR
from pension_rules.valuation.streams import PAST

_STEP = 1.1
RUNGS = np.array([0, *(500 * _STEP ** np.arange(100))])
_FACT = "fact."
_MOST_KEPT = 600


class Pensions(NamedTuple):
    """Pensions, one to a row."""

    first: Floats
    """The yearly amount as first granted."""
    columns: Mapping[str, Ints]
    """`starts`, in months from the valuation date, and as a plan `year`; the `age` then, `total` service and `part`
    service, in months; `enrolled`; `veteran`; `kind`, which counts `PENSION_KINDS` from 1; and any `fact_columns`."""

    def take(self, rows: Ints | slice) -> "Pensions":
        return Pensions(self.first[rows], {name: column[rows] for name, column in self.columns.items()})


class Changes(NamedTuple):
    """By review and pension."""

    raises: Floats
    """The change in the yearly amount, from that review on."""
    payments: Floats


def fact_columns(facts: Mapping[str, Floats]) -> dict[str, Ints]:
    """To the dollar, and -1 where a fact is not known."""
    return {_FACT + name: np.rint(np.nan_to_num(column, nan=-1)).astype(np.int64) for name, column in facts.items()}


class Adjustments:
    """One group's `in_payment` provisions from the valuation date on."""

    def __init__(self, timeline: Timeline) -> None:
        self.timeline, self.basis = timeline, timeline.basis
        self.months = np.array(sorted(self._review_months()), np.int64)
        """From the valuation date, those in which a payment may change."""
        self._known: dict[tuple[int, ...], Floats] = {}
        self._followed: dict[tuple[object, ...], Changes] = {}

    def _review_months(self) -> set[int]:
        today, last = month_index(self.basis.day), 12 * self.basis.generations.years
        months: set[int] = set()
        for version in self.timeline.adjustments:
            first = month_index(first_on_or_after(version.start)) - today
            stop = month_index(first_on_or_after(version.end)) - today if version.end else last
            months.add(first)
            if isinstance(rule := version.rule, Adjustment):
                months.update(range(first, stop, 12) if rule.recurs else ())
                # A bound is looked at again whenever a pension may start, or a yearly figure may change.
                step = (
                    MID_YEAR
                    if YearlyFigure in version.kinds_of_rule or self.basis.assumptions.exits == "mid_year"
                    else 12
                )
                months.update([*range(-(-max(first, 0) // step) * step, stop, step), stop] if rule.bounds else ())
        return {each for each in months if 0 <= each < last}

    @cached_property
    def _rules(self) -> list[Provisions]:
        """At each review."""
        return [
            self.basis.plan.provisions(self.timeline.group, add_months(self.basis.day, int(m))) for m in self.months
        ]

    def changes(self, pensions: Pensions, stop: int | None = None, *, bounds: bool = True) -> Changes:
        """With `stop`, reviews from that month on are left out."""
        starts, increases = pensions.columns["starts"], self.timeline.streams.increases
        reviews = range(*np.searchsorted(self.months, [starts.min(), np.inf if stop is None else stop]))
        found = Changes(*np.zeros((2, reviews.stop, len(starts))))
        start_year = np.clip(pensions.columns["year"] + PAST, 0, len(increases.paid) - 1)
        added = extra = np.zeros(len(starts))
        scope = self._scope(pensions)
        for index in reviews:
            month, rules = int(self.months[index]), self._rules[index]
            paid = starts <= month
            before = pensions.first * increases.paid[:, month // 12].take(start_year) + added
            now = scope.paid_in(month_index(self.basis.day) + month, rules, before)
            increase, payment = now.review(month_index(self.basis.day) + month)
            added = added + paid * increase
            raised = before + increase
            within = paid * (now.but(pension=raised).bounded() - raised) if bounds else 0.0
            found.raises[index], found.payments[index] = added + within - extra, paid * payment
            extra = added + within
        return found

    def each_followed(self, pensions: Pensions, stop: int) -> Changes:
        """The `changes`, which are kept for a few pensions: a note values one sample under many assumptions."""
        if len(pensions.first) > _MOST_KEPT:
            return self.changes(pensions, stop)
        key = stop, *(each.tobytes() for each in (pensions.first, *pensions.columns.values()))
        if key not in self._followed:
            self._followed[key] = self.changes(pensions, stop)
        return self._followed[key]

    def _scope(self, pensions: Pensions) -> ArrayScope:
        """On the day when each pension starts."""
        columns = pensions.columns
        month = month_index(self.basis.day) + columns["starts"]
        facts = {name.removeprefix(_FACT): each for name, each in columns.items() if name.startswith(_FACT)}
        scope = ArrayScope(
            self.timeline.rules(0),
            LevelPay(0.0),
            month=month,
            age=columns["age"],
            service=columns["total"],
            part_service=columns["part"],
            enrolled=columns["enrolled"],
            veteran=columns["veteran"] > 0,
            facts={name: np.where(each < 0, np.nan, each) for name, each in facts.items()},
            figures=self.basis.figures,
            left=month,
        )
        for number, name in enumerate(PENSION_KINDS, 1):
            scope = scope.having(name, columns["kind"] == number)
        return scope.but(first_pension=pensions.first)

    def on_ladder(self, pensions: Pensions) -> tuple[Changes, Ints, Floats]:
        """The changes for some typical pensions, and for each pension its lower and upper one, with their weights.

        The pensions' columns need only broadcast to their amounts.
        """
        names = sorted(pensions.columns)
        coarse = [self._coarse(name, pensions.columns[name]) for name in names]
        columns = np.broadcast_arrays(*coarse)
        kinds, examples = distinct([each.ravel() for each in columns])
        steps = np.log(np.maximum(pensions.first, RUNGS[1] / _STEP**0.5) / RUNGS[1]) / np.log(_STEP)
        lower = np.minimum(steps + 1, len(RUNGS) - 2).astype(np.int64)
        upper_weight = (pensions.first - RUNGS.take(lower)) / np.diff(RUNGS).take(lower)
        place = kinds.reshape(columns[0].shape) * len(RUNGS) + lower
        needed = np.zeros(len(examples) * len(RUNGS), np.bool_)
        needed[place] = True
        needed[1:] |= needed[:-1].copy()
        kind, rung = np.divmod(np.flatnonzero(needed), len(RUNGS))
        typical = Pensions(
            RUNGS[rung], {name: each.flat[examples][kind] for name, each in zip(names, columns, strict=True)}
        )
        keys = list(zip(rung.tolist(), *(each.tolist() for each in typical.columns.values()), strict=True))
        if new := [index for index, key in enumerate(keys) if key not in self._known]:
            found = np.array(self.changes(typical.take(np.array(new)))).transpose(2, 0, 1)
            self._known.update(zip((keys[index] for index in new), found, strict=True))
        changes = Changes(*np.array([self._known[key] for key in keys]).transpose(1, 2, 0))
        below = (np.cumsum(needed) - 1).take(place)
        return changes, np.array([below, below + 1]), np.array([1 - upper_weight, upper_weight])

    @cached_property
    def _nodes(self) -> list[object]:
        periods = {id(each): each for each in self._rules}.values()
        return [node for rules in periods for each in rules.adjustments.values() for node in rules.reach(each)]

    def thresholds(self, measure: Measure) -> list[int]:
        tests = (node for node in self._nodes if isinstance(node, AtLeast | Below))
        return sorted({0, *(int(node.span) for node in tests if node.measure == measure)})

    def _coarse(self, name: str, column: Ints) -> Ints:
        """Pensions that the rules cannot tell apart get the same value."""
        nodes = self._nodes
        match name:
            case "age":
                return np.minimum(column, self.thresholds("age")[-1]) if not self._reads(AsOf) else column
            case "total" | "part" if not (self._reads(Accrual, Use, AsOf) or self.thresholds("other")[1:]):
                return _floored(column, self.thresholds("total" if name == "total" else "part"))
            case "enrolled":
                days = (
                    node.day.toordinal()
                    for node in nodes
                    if isinstance(node, Window) and node.milestone != "part_joined"
                )
                return _floored(column, sorted({0, *days}))
            case "veteran":
                return column * (Has("veteran") in nodes)
            case "kind":
                return column * any(Has(each) in nodes for each in PENSION_KINDS)
        return column * (not name.startswith(_FACT) or self._reads(Is, Given, Has))

    def _reads(self, *kinds: type) -> bool:
        return any(isinstance(node, kinds) for node in self._nodes)


def _floored(column: Ints, thresholds: list[int]) -> Ints:
    return np.array(thresholds)[np.searchsorted(thresholds, column, side="right") - 1]
