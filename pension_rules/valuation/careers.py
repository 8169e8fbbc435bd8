"""Following members who are still working through each plan year."""

from functools import cached_property

import numpy as np

from pension_rules.assumptions.model import DECREMENTS, Decrement
from pension_rules.rules.amounts import Accrual, FutureService
from pension_rules.rules.provisions import walk
from pension_rules.valuation.array_scope import LevelPay
from pension_rules.valuation.axes import YEARS, ByMember, ByYearAndMember
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.blocks import Block
from pension_rules.valuation.choices import chosen_course
from pension_rules.valuation.decrements import exits, share_worked
from pension_rules.valuation.exit_values import Kind
from pension_rules.valuation.pay import PayPaths
from pension_rules.valuation.payments import Payments
from pension_rules.valuation.stages import Rates, Stage, Workers


def horizon(block: Block, basis: Basis) -> int:
    """The plan years until the youngest member has left."""
    return max(basis.assumptions.final_age - int(block.age.min()), 0) + 1


class Careers:
    """With `leave_now`, everyone has left already. With `frozen_at`, benefits use no pay later than that year's.

    With `years`, the members are followed only so far, and the values are incomplete.
    """

    def __init__(
        self,
        block: Block,
        basis: Basis,
        payments: Payments | None = None,
        *,
        leave_now: bool = False,
        frozen_at: int | None = None,
        years: int | None = None,
    ) -> None:
        self.block, self.basis, self.payments, self.leave_now = block, basis, payments, leave_now
        self.years = 1 if leave_now else years or horizon(block, basis)
        self.paths = PayPaths(block, basis, self.years)
        self.workers = Workers(block, basis, self.paths, leave_now, frozen_at)
        self.offsets = np.arange(self.years)[:, None]
        self.service = block.service + self.offsets
        self.values: dict[Kind, ByYearAndMember] = {}
        """For each year of leaving, the value on the valuation date of what it brings. Kinds with none are left out."""
        self.exits: dict[Decrement, ByYearAndMember] = {name: self._zeros() for name in DECREMENTS}
        self.staying = self._zeros()
        """The chance of working through each year."""
        self.mid_year = np.zeros(self.service.shape, np.bool_) if basis.assumptions.exits == "mid_year" else None
        """Where exits fall in the middle of the year."""
        self.allowance = self._zeros()
        """The allowance for leaving in each year."""
        self.insurance = self._zeros()
        """Each year's expected group life claims."""
        course, self.earned_by = chosen_course(self.workers, self.years)
        self.stages = [stage for stage, _ in course]
        for stage, rates in course:
            self._follow(stage, rates)

    @cached_property
    def worked(self) -> ByYearAndMember:
        return share_worked(self.staying, self.exits, self.mid_year)

    def present_value(self, kind: Kind) -> ByMember:
        total: ByMember = self.values[kind].sum(axis=YEARS) if kind in self.values else np.zeros(len(self.block.cells))
        return total

    def _zeros(self) -> ByYearAndMember:
        return np.zeros(self.service.shape)

    def _follow(self, stage: Stage, rates: Rates) -> None:
        """Through one stage: the chances of each way of leaving, and the values of what they bring."""
        years, benefits = stage.years, stage.benefits
        chances = exits(rates, self.staying[years.start - 1] if years.start else 1.0)
        leaving = benefits.taken(chances.leaving)
        self.staying[years] = chances.staying
        if self.mid_year is not None:
            self.mid_year[years] = stage.mid_year
        for name, chance in leaving.items():
            self.exits[name][years] = chance
        benefits.price.payments = self.payments
        for kind, value in benefits.by_kind(leaving):
            if kind not in self.values:
                self.values[kind] = self._zeros()
            self.values[kind][years] += value
        self.allowance[years] = benefits.allowance
        self.insurance[years] = benefits.group_life_claims(leaving)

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
