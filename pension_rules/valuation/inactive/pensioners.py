"""What is known of those no longer working: deferred members, retirees and beneficiaries."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats, Ints
from pension_rules.assumptions.model import Life
from pension_rules.census.members import Census, Status
from pension_rules.rules.provisions import Provisions
from pension_rules.units import Date, month_index, nearest_years
from pension_rules.valuation.basis import Basis, anniversaries, ordinals
from pension_rules.valuation.evaluation.array_scope import ArrayScope, LevelPay
from pension_rules.valuation.evaluation.axes import Numbers, Truths
from pension_rules.valuation.evaluation.benefits import retiree_death
from pension_rules.valuation.evaluation.blocks import Block, first_months
from pension_rules.valuation.generations import Lives
from pension_rules.valuation.streams import PAST

_LIVES: dict[Status, Life] = {Status.DISABLED: "disabled", Status.BENEFICIARY: "beneficiary"}


class OnDeath(NamedTuple):
    """What a retiree's death is expected to bring, before any increases."""

    survivors: Floats
    """The chance that someone who would be paid a pension is alive on the valuation date."""
    pension: Floats
    """Yearly, and weighted by that chance."""
    insurance: Floats


class _FinalPay(LevelPay):
    def __init__(self, cells: Census) -> None:
        super().__init__(cells.final_compensation)
        self.last_year = cells.final_pay

    def average(self, months: int) -> Numbers:
        return self.last_year if months <= 12 else self.pay


def years_retired(retired: Ints, day: Date) -> Ints:
    """To the nearest year, from the ordinals of retirement dates."""
    half_years = ordinals(day, range(-PAST, 0), (6,)).ravel()
    years: Ints = PAST - np.searchsorted(half_years, retired, side="left")
    return years


def years_since_retiring(cells: Census, basis: Basis) -> Ints:
    """From the census's dates, or else from the assumed age of retirement."""
    years: Ints = np.clip(nearest_years(cells.age) - basis.assumptions.retirement_age, 1, PAST)
    return np.where(cells.retired > 0, years_retired(cells.retired, basis.day), years) if cells.retired.any() else years


class Pensioners:
    """A block of those no longer working. What the census does not say of them is inferred from the assumptions."""

    def __init__(self, block: Block, basis: Basis) -> None:
        self.block, self.basis = block, basis
        self.rules = basis.timeline(block.group).rules(0)
        self.life = Lives("life", block.female, _LIVES.get(block.status, "healthy"))
        self.were_members = block.status in (Status.RETIRED, Status.DISABLED)
        self.disabled = block.status == Status.DISABLED
        self.starts = self._starts()
        """The plan year in which each allowance started, or will."""
        increases = basis.timeline(block.group).streams.increases
        self.first: Floats = block.cells.annual_benefit / increases.now[self.starts + PAST]
        """Each allowance without its increases."""

    def _starts(self) -> Ints:
        block = self.block
        if block.status == Status.DEFERRED:
            rules = self.rules
            if (plan := self.basis.plan.for_leavers) is not self.basis.plan:
                rules = plan.provisions(block.group, self.basis.day)
            ages = [each.starts_at_age or 0 for _, each in rules.following("leaving") if each.annual]
            waits: Ints = np.maximum(nearest_years(np.array(ages[:1] or [0])) - block.age, 0)
            return waits
        return -years_since_retiring(block.cells, self.basis)

    @cached_property
    def cells(self) -> Census:
        """The block's members, with every fact of their retirement filled in."""
        block, cells, assumptions = self.block, self.block.cells, self.basis.assumptions
        if block.status == Status.DEFERRED:
            return cells
        days = anniversaries(self.basis.day)
        cells = evolve(cells, retired=np.where(cells.retired > 0, cells.retired, days[-self.starts]))
        if not self.were_members:
            return cells
        pay = self.first / assumptions.allowance_share_of_pay
        spouse = self.basis.generations.spouse_survived(block.age, -self.starts, female=block.female)
        return evolve(
            cells,
            service=np.where(cells.service > 0, cells.service, 12 * assumptions.retiree_service),
            final_pay=_or_else(cells.final_pay, pay),
            final_compensation=_or_else(cells.final_compensation, pay),
            survivor_share=_or_else(
                cells.survivor_share, assumptions.survivor_option_share * assumptions.survivor_share
            ),
            spouse_alive=_or_else(cells.spouse_alive, spouse),
        )

    @property
    def deferred(self) -> Truths:
        """Whether the allowance is a deferred one. A carried census marks those that have started by having no pay."""
        return self.block.status == Status.DEFERRED or self.block.cells.final_pay == 0

    @cached_property
    def start_months(self) -> Ints:
        """From the valuation date to the first payment of each allowance."""
        if self.block.status == Status.DEFERRED:
            return 12 * self.starts
        return first_months(self.cells.retired) - month_index(self.basis.day)

    def scope(self, rules: Provisions) -> ArrayScope:
        """On the valuation date."""
        cells = self.cells
        return ArrayScope(
            rules,
            _FinalPay(cells),
            month=month_index(self.basis.day),
            age=cells.age,
            service=cells.service,
            part_service=np.where(cells.part_service > 0, cells.part_service, cells.service) if rules.part else 0,
            enrolled=cells.enrolled,
            veteran=cells.veteran,
            facts=cells.facts,
            figures=self.basis.figures,
        ).having("part_allowance", bool(rules.part))

    @cached_property
    def on_death(self) -> OnDeath:
        return self.on_death_under(self.rules)

    def on_death_under(self, rules: Provisions) -> OnDeath:
        cells, assumptions, scope = self.cells, self.basis.assumptions, self.scope(rules)
        by_law, insurance = retiree_death(scope, disabled=self.disabled)
        elected = np.minimum(cells.survivor_share / (assumptions.survivor_share or 1), 1)
        return OnDeath(
            survivors=np.maximum(assumptions.married * (np.asarray(by_law) > 0), elected) * cells.spouse_alive,
            pension=(assumptions.married * by_law + cells.survivor_share * self.first) * cells.spouse_alive,
            insurance=insurance * np.ones(len(cells)),
        )


def _or_else(given: Floats, inferred: Numbers) -> Floats:
    return np.where(np.isnan(given), inferred, given)
