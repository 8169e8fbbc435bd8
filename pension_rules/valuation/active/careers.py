"""Following members who are still working through each plan year."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from pension_rules.arrays import Floats
from pension_rules.assumptions.model import DECREMENTS, Decrement
from pension_rules.rules.amounts import Accrual, FutureService
from pension_rules.rules.provisions import walk
from pension_rules.valuation.active.choices import chosen_course
from pension_rules.valuation.active.decrements import Exits, exits, share_worked
from pension_rules.valuation.active.exit_values import Kind
from pension_rules.valuation.active.pay import PayPaths
from pension_rules.valuation.active.stages import Stage, Workers
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.array_scope import LevelPay
from pension_rules.valuation.evaluation.axes import ByMember, ByYearAndMember, Numbers, end_to_end, year_numbers
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.evaluation.factored import factored, over_years
from pension_rules.valuation.paying.payments import Payments


def horizon(block: Block, basis: Basis) -> int:
    """The plan years until the youngest member has left."""
    return max(basis.assumptions.final_age - int(block.age.min()), 0) + 1


class _Followed(NamedTuple):
    """What `Careers` has, for the years of one stage."""

    worked: ByYearAndMember
    exits: Mapping[Decrement, ByYearAndMember]
    values: Mapping[Kind, Numbers]
    insurance: Numbers


class Leaving:
    """When and how a block's members will leave, which does not turn on how many they are.

    With `leave_now`, everyone has left already. With `frozen_at`, benefits use no pay later than that year's. With
    `years`, the members are followed only so far.
    """

    def __init__(
        self,
        block: Block,
        basis: Basis,
        *,
        leave_now: bool = False,
        frozen_at: int | None = None,
        years: int | None = None,
    ) -> None:
        self.years = 1 if leave_now else years or horizon(block, basis)
        self.workers = Workers(block, basis, PayPaths(block, basis, self.years), leave_now, frozen_at)
        course, self.earned_by = chosen_course(self.workers, self.years)
        self.stages = [stage for stage, _ in course]
        self.chances: list[Exits] = []
        for _, rates in course:
            self.chances.append(exits(rates, self.chances[-1].staying[-1] if self.chances else 1.0))
        self.staying = end_to_end([each.staying for each in self.chances])
        """The chance of working through each year."""


class Careers:
    """What the members' leaving brings them. By default they leave as the rates say, and are followed to the end."""

    def __init__(
        self, block: Block, basis: Basis, payments: Payments | None = None, leaving: Leaving | None = None
    ) -> None:
        self.block, self.basis, self.payments = block, basis, payments
        leaving = leaving or Leaving(block, basis)
        self.years, self.workers, self.stages = leaving.years, leaving.workers, leaving.stages
        self.staying, self.earned_by = leaving.staying, leaving.earned_by
        self.paths, self.leave_now = self.workers.paths, self.workers.leave_now
        self.offsets = year_numbers(0, self.years)
        self.plan_years, self.service = block.first_year + self.offsets, block.service + self.offsets
        parts = [self._follow(*each) for each in zip(self.stages, leaving.chances, strict=True)]
        self.worked = self._joined(each.worked for each in parts)
        """The share of each year that a member is expected to work."""
        self.exits = {name: self._joined(each.exits[name] for each in parts) for name in DECREMENTS}
        kinds = dict.fromkeys(kind for each in parts for kind in each.values)
        self.values = {kind: self._joined(each.values.get(kind, 0.0) for each in parts) for kind in kinds}
        """For each year of leaving, the value on the valuation date of what it brings. Kinds with none are left out."""
        self.insurance = self._joined(each.insurance for each in parts)
        """Each year's expected group life claims."""
        halves = [each.mid_year for each in self.stages if each.mid_year is not None]
        self.mid_year = self._joined(halves) if halves else None
        """Where exits fall in the middle of the year."""

    @cached_property
    def allowance(self) -> ByYearAndMember:
        """For leaving in each year."""
        return self._joined(each.benefits.allowance for each in self.stages)

    def present_value(self, *kinds: Kind) -> ByMember:
        """Of some kinds of benefit, or by default of all."""
        values = [self.values[kind] for kind in kinds or self.values if kind in self.values]
        return np.zeros(self.block.count.shape) + (over_years(sum(values[1:], values[0])) if values else 0)

    def _follow(self, stage: Stage, chances: Exits) -> _Followed:
        benefits = stage.benefits
        leaving = benefits.taken(chances.leaving)
        benefits.price.block, benefits.price.payments = self.block, self.payments
        values: dict[Kind, Numbers] = {}
        for kind, value in benefits.by_kind(leaving):
            values[kind] = values[kind] + value if kind in values else value
        worked = share_worked(chances.staying, chances.leaving, stage.mid_year)
        return _Followed(worked, leaving, values, benefits.group_life_claims(leaving))

    def _joined(self, by_stage: Iterable[Numbers]) -> NDArray[Any]:
        runs = []
        for stage, values in zip(self.stages, by_stage, strict=True):
            shape = np.broadcast_shapes(getattr(values, "shape", ()), self.service[stage.years].shape)
            runs.append(
                cast(Floats, values) if getattr(values, "shape", ()) == shape else np.broadcast_to(values, shape)
            )
        return runs[0] if len(runs) == 1 else factored(end_to_end(runs))

    @cached_property
    def credit(self) -> ByYearAndMember:
        """What earns an allowance: years of service, each weighted by its own fraction where a law changed that."""
        rules = self.stages[-1].rules
        nodes = (node for _, benefit in rules.following("retirement") for node in rules.reach(benefit.annual))
        amended = (node for node in nodes if isinstance(node, FutureService))
        formula = next((node for node in amended if any(isinstance(each, Accrual) for each in walk(node.old))), None)
        if formula is None:
            return self.service.astype(float)
        scope = self.workers.scope(rules, LevelPay(1.0), 12 * self.offsets)
        return np.broadcast_to(scope.value(formula), self.service.shape)
