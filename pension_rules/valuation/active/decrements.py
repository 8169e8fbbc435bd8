"""The chances of leaving by each decrement. A rate applies only where the benefit that it leads to is open."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from pension_rules.arrays import Bools, Ints
from pension_rules.assumptions.model import DECREMENTS, Decrement
from pension_rules.assumptions.rates import Who, cell_of
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import ByYearAndMember, Numbers, Truths, a_year_late, running
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.evaluation.truths import both, some


class Eligibility(NamedTuple):
    """By year and member, what the law allows and requires."""

    must_leave: Bools
    may_retire: Truths
    in_window: Truths
    """Whether an early retirement window offers added service."""
    disability: Mapping[str, Truths]
    granted: Numbers = 0
    """The months of service that the law grants, which bring a member sooner to each rate of retirement."""
    newly_open: Truths = False
    """Whether only a bill allows retirement."""


class Exits(NamedTuple):
    """Chances, as seen from the valuation date."""

    leaving: Mapping[Decrement, ByYearAndMember]
    """In each year."""
    staying: ByYearAndMember
    """Through each year."""


def yearly_rates(
    block: Block, basis: Basis, who: Who, offsets: Ints, eligible: Eligibility
) -> dict[Decrement, ByYearAndMember]:
    """For those in service at the start of each year. `offsets` count those years from the block's first."""
    rates, year = basis.rates, block.first_year + offsets
    credited = worked = cell_of(block.age + offsets, block.service + offsets)
    if some(eligible.granted):
        credited = cell_of(block.age + offsets, block.service + offsets + np.rint(eligible.granted / 12).astype(int))
    free, may_not_retire = ~eligible.must_leave, np.logical_not(eligible.may_retire)
    may_leave = both(free, may_not_retire)
    applies = {"retirement": both(free, eligible.may_retire), "termination": may_leave, "refund": may_leave}
    applies |= {event: both(free, is_open) for event, is_open in eligible.disability.items()}
    found: dict[Decrement, ByYearAndMember] = {}
    for name in DECREMENTS:
        if name == "ordinary_death" and not basis.assumptions.ordinary_death:
            deaths = basis.generations.deaths_in_service(female=block.female)
            found[name] = free * deaths[basis.generations.cohort(block.age - block.first_year), year]
        else:
            cell = credited if name == "retirement" else worked
            found[name] = rates.at(name, who, cell, basis.fiscal_year + year, applies.get(name, free))
    if some(eligible.in_window):
        offered = eligible.in_window & applies["retirement"]
        found["retirement"] = np.maximum(found["retirement"], offered * rates.assumptions.window_take_up)
    if some(eligible.newly_open):
        untried = eligible.newly_open & applies["retirement"] & (found["retirement"] == 0)
        found["retirement"] = found["retirement"] + untried * rates.assumptions.opened_retirement
    found["retirement"] = found["retirement"] + both(eligible.must_leave, eligible.may_retire)
    found["termination"] = found["termination"] + both(eligible.must_leave, may_not_retire)
    return found


def exits(rates: Mapping[Decrement, ByYearAndMember], in_service: Numbers) -> Exits:
    """`in_service` is the chance of reaching the first of these years. Rates that add up to over 1 are scaled down."""
    total = sum(rates.values())
    excess = np.maximum(total, 1)
    staying = in_service * running(np.multiply, 1 - total / excess)
    present = a_year_late(staying, in_service) / excess
    return Exits({name: present * rate for name, rate in rates.items()}, staying)


def share_worked(
    staying: ByYearAndMember, leaving: Mapping[Decrement, ByYearAndMember], mid_year: Bools | None
) -> ByYearAndMember:
    """The share of each year that a member is expected to work."""
    return staying if mid_year is None else staying + sum(leaving.values()) * mid_year / 2
