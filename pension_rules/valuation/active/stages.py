"""Working members through a run of plan years in which the law is the same: what is open to them, and their rates."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Bools, Ints
from pension_rules.assumptions.model import Decrement
from pension_rules.assumptions.rates import Who
from pension_rules.rules.provisions import Provisions
from pension_rules.units import add_months, month_index, nearest_years
from pension_rules.valuation.active.decrements import Eligibility, yearly_rates
from pension_rules.valuation.active.exit_values import ExitValues
from pension_rules.valuation.active.pay import PayAtExit, PayPaths
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.array_scope import ArrayScope, Earnings
from pension_rules.valuation.evaluation.axes import ByYearAndMember, Numbers, Truths, year_numbers
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.evaluation.truths import some
from pension_rules.valuation.generations import MID_YEAR
from pension_rules.valuation.paying.payments import Pricer

Rates = Mapping[Decrement, ByYearAndMember]


class Workers(NamedTuple):
    """With `leave_now`, everyone has left already. With `frozen_at`, benefits use no pay later than that year's."""

    block: Block
    basis: Basis
    paths: PayPaths
    leave_now: bool = False
    frozen_at: int | None = None

    def scope(self, rules: Provisions, earnings: Earnings, elapsed: Ints) -> ArrayScope:
        """The members so many months after the block's first day."""
        block, basis = self.block, self.basis

        def service(given: Ints) -> Ints:
            """Someone who has left will earn no more, and so is not rounded up to a benefit."""
            return (given if self.leave_now else 12 * nearest_years(given)) + elapsed

        def early_factor(age: Numbers, due: int) -> Numbers:
            factors: Numbers = basis.early_factors(due, female=block.female)[np.minimum(age, due) // 12]
            return factors

        return ArrayScope(
            rules,
            earnings,
            month=month_index(basis.day) + 12 * block.first_year + elapsed,
            age=12 * block.age + elapsed,
            service=service(block.cells.service),
            part_service=service(block.cells.part_service) if rules.part else 0,
            enrolled=block.cells.enrolled,
            veteran=block.cells.veteran,
            facts=block.cells.facts,
            earlier=12
            * np.maximum(block.cells.earlier_years(add_months(basis.day, 12 * block.start)) - block.later, 0),
            figures=basis.figures,
            early_factor=early_factor,
        )


class Stage:
    """`years` count from the block's first. Where `also_leaving` is true, members leave though they need not."""

    def __init__(self, workers: Workers, years: slice, rules: Provisions, also_leaving: Truths = False) -> None:
        self.workers, self.years, self.rules = workers, years, rules
        block, basis = workers.block, workers.basis
        self.offsets = year_numbers(years.start, years.stop)
        scope, mandatory = self._scope(None), rules.membership.mandatory_retirement
        too_old = block.age + self.offsets >= basis.assumptions.final_age
        self.must_leave: Bools = too_old
        for also in (scope.holds(mandatory) if mandatory else False, workers.leave_now, also_leaving):
            self.must_leave = self.must_leave | also if some(also) else self.must_leave
        self.mid_year = ~self.must_leave if basis.assumptions.exits == "mid_year" else None
        """Where exits fall in the middle of the year. Those who must leave do so at its start."""
        price = Pricer(block, basis, block.first_year + self.offsets, None, self.mid_year)
        self.benefits = ExitValues(scope if self.mid_year is None else self._scope(self.mid_year), price)

    def _scope(self, mid_year: Bools | None) -> ArrayScope:
        earnings = PayAtExit(self.workers.paths, self.rules.limits, self.years, self.workers.frozen_at, mid_year)
        elapsed = 12 * self.offsets + (0 if mid_year is None else MID_YEAR * mid_year)
        return self.workers.scope(self.rules, earnings, elapsed).with_granted_service()

    @cached_property
    def eligible(self) -> Eligibility:
        benefits = self.benefits
        return Eligibility(
            must_leave=self.must_leave,
            may_retire=benefits.may_retire,
            in_window=benefits.added_service > 0,
            disability={event: each.open for event, each in benefits.disability.items()},
            granted=benefits.scope.granted,
        )

    @property
    def who(self) -> Who:
        block = self.workers.block
        return self.workers.basis.who(self.rules, block.group, female=block.female)

    def rates(self, eligible: Eligibility | None = None, who: Who | None = None) -> Rates:
        """By default, as this stage's own law has them apply."""
        block, basis = self.workers.block, self.workers.basis
        return yearly_rates(block, basis, who or self.who, self.offsets, eligible or self.eligible)


Course = list[tuple[Stage, Rates]]
"""How members leave, from the block's first year to its last."""


def stages_of(workers: Workers, first: int, stop: int) -> list[Stage]:
    """Through the plan years from `first` until `stop`."""
    start, periods = workers.block.start, workers.basis.timeline(workers.block.group).periods(first, stop)
    return [Stage(workers, slice(begins - start, ends - start), rules) for begins, ends, rules in periods]
