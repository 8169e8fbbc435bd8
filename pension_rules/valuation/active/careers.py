"""Following members who are still working through each plan year."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, cast

import numpy as np
from attrs import evolve
from numpy.typing import NDArray

from pension_rules.arrays import Floats
from pension_rules.assumptions.model import Decrement
from pension_rules.rules.amounts import Accrual, FutureService
from pension_rules.rules.provisions import walk
from pension_rules.valuation.active.choices import chosen_course
from pension_rules.valuation.active.decrements import Exits, exits, share_worked
from pension_rules.valuation.active.exit_values import KINDS, Chances, Kind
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


class Leaving:
    """When and how a block's members will leave, which does not turn on how many they are.

    With `leave_now`, everyone has left already. With `frozen_at`, benefits use no pay later than that year's. With
    `years`, the members are followed only so far. `paths` spares finding their pay again.
    """

    def __init__(
        self,
        block: Block,
        basis: Basis,
        *,
        leave_now: bool = False,
        frozen_at: int | None = None,
        years: int | None = None,
        paths: PayPaths | None = None,
    ) -> None:
        self.years = 1 if leave_now else years or horizon(block, basis)
        self.workers = Workers(block, basis, paths or PayPaths(block, basis, self.years), leave_now, frozen_at)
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
        self._chances = leaving.chances
        self._taken = [
            stage.benefits.taken(each.leaving) for stage, each in zip(self.stages, self._chances, strict=True)
        ]
        parts = [self._values(*each) for each in zip(self.stages, self._taken, strict=True)]
        kinds = dict.fromkeys(kind for each in parts for kind in each)
        self.values = {kind: self._joined(each.get(kind, 0.0) for each in parts) for kind in kinds}
        """For each year of leaving, the value on the valuation date of what it brings. Kinds with none are left out."""
        halves = [each.mid_year for each in self.stages if each.mid_year is not None]
        self.mid_year = self._joined(halves) if halves else None
        """Where exits fall in the middle of the year."""

    def under(self, basis: Basis) -> "Careers":
        """The same members under another law. Their payments are not recorded."""
        block = self.block
        if block.group.part and not basis.plan.has_part(block.group.part, basis.day):
            block = evolve(block, group=evolve(block.group, part=None))
        same_pay = block is self.block and basis.on_pay == self.basis.on_pay
        return Careers(block, basis, None, Leaving(block, basis, paths=self.paths if same_pay else None))

    @cached_property
    def worked(self) -> ByYearAndMember:
        """The share of each year that a member is expected to work."""
        pairs = zip(self._chances, self.stages, strict=True)
        return self._joined(share_worked(each.staying, each.leaving, stage.mid_year) for each, stage in pairs)

    def exits(self, name: Decrement) -> ByYearAndMember:
        """The chance of leaving in that way in each year."""
        return self._joined(each[name] for each in self._taken)

    @cached_property
    def insurance(self) -> ByYearAndMember:
        """Each year's expected group life claims."""
        pairs = zip(self.stages, self._taken, strict=True)
        return self._joined(stage.benefits.group_life_claims(taken) for stage, taken in pairs)

    @cached_property
    def allowance(self) -> ByYearAndMember:
        """For leaving in each year."""
        return self._joined(each.benefits.allowance for each in self.stages)

    def present_value(self, kinds: Iterable[Kind] = KINDS) -> ByMember:
        values = [self.values[kind] for kind in kinds if kind in self.values]
        return sum(map(over_years, values), np.zeros(self.block.count.shape))

    def _values(self, stage: Stage, taken: Chances) -> Mapping[Kind, Numbers]:
        benefits = stage.benefits
        benefits.price.block, benefits.price.payments = self.block, self.payments
        values: dict[Kind, Numbers] = {}
        for kind, value in benefits.by_kind(taken):
            values[kind] = values[kind] + value if kind in values else value
        return values

    def _joined(self, by_stage: Iterable[Numbers]) -> NDArray[Any]:
        runs = []
        for stage, values in zip(self.stages, by_stage, strict=True):
            shape = np.broadcast_shapes(getattr(values, "shape", ()), self.service[stage.years].shape)
            runs.append(
                cast(Floats, values) if getattr(values, "shape", ()) == shape else np.broadcast_to(values, shape)
            )
        return runs[0] if len(runs) == 1 else factored(end_to_end(runs))

    @cached_property
    def amended_formula(self) -> ByYearAndMember | None:
        """Where a law changed the fraction for later years, the years of service, each weighted by its own."""
        rules = self.stages[-1].rules
        nodes = (node for _, benefit in rules.following("retirement") for node in rules.reach(benefit.annual))
        amended = (node for node in nodes if isinstance(node, FutureService))
        formula = next((node for node in amended if any(isinstance(each, Accrual) for each in walk(node.old))), None)
        if formula is None:
            return None
        scope = self.workers.scope(rules, LevelPay(1.0), 12 * self.offsets)
        return np.broadcast_to(scope.value(formula), self.service.shape)
