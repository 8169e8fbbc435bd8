"""Sharing the blocks of a large census among the cores."""

from collections.abc import Callable, Iterator
from contextlib import nullcontext
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from attrs import evolve
from numpy.typing import NDArray

from pension_rules.arrays import Ints
from pension_rules.census.members import Census, Status
from pension_rules.cores import forked, forks
from pension_rules.valuation.active.careers import horizon
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.paying.payments import Payments
from pension_rules.valuation.results import Liabilities, Yearly, blank

Add = Callable[[Liabilities, Block], int]

WORTH_SHARING = 3_000_000
"""So much `Block.work`, summed over the years, takes about three times as long as starting worker processes."""


def added(result: Liabilities, found: list[Block], add: Add, basis: Basis) -> Iterator[int]:
    """Has `add` put each block in the result, and yields the numbers of rows as they are done."""
    shares = _shares(found, basis)
    work, others = partial(_apart, result.census, shares, add, basis), range(1, len(shares))
    with forked(work, others) if others else nullcontext(()) as parts:
        yield from (add(result, block) for block in shares[0])
        yield from (_absorb(result, part, basis) for part in parts)


def _shares(found: list[Block], basis: Basis) -> list[list[Block]]:
    """One for each core, unless that would save no time. Each has some of every kind of block, to keep them even."""
    work = [block.work * (horizon(block, basis) if block.status == Status.ACTIVE else 2) for block in found]
    count = min(forks(), len(found)) if sum(work) >= WORTH_SHARING else 1
    shares: list[list[Block]] = [[] for _ in range(count)]
    given = np.zeros(count)
    for block, each in zip(found, work, strict=True):
        shares[least := int(given.argmin())].append(block)
        given[least] += each
    return shares


class _Part(NamedTuple):
    """What a worker process sends back. Measures that are zero for all its rows are left out."""

    rows: Ints
    by_member: dict[int, NDArray[Any]]
    yearly: Yearly
    retiree_claims: float
    borrowed_rates: dict[str, str]


def _apart(census: Census, shares: list[list[Block]], add: Add, basis: Basis, number: int) -> _Part:
    result, share = blank(census, basis), shares[number]
    for block in share:
        add(result, block)
    rows = np.sort(np.concatenate([block.members.each_row for block in share]))
    found = {index: own for index, each in enumerate(result.by_member) if (own := each[rows]).any()}
    payments = Payments(basis.generations.years)
    payments.once = result.yearly.payments.by_year
    return _Part(rows, found, evolve(result.yearly, payments=payments), result.retiree_claims, basis.borrowed_rates)


def _absorb(result: Liabilities, part: _Part, basis: Basis) -> int:
    """Returns the number of rows."""
    for index, values in part.by_member.items():
        result.by_member[index][part.rows] = values
    for total, more in zip(result.yearly.totals, part.yearly.totals, strict=True):
        total += more
    result.retiree_claims += part.retiree_claims
    basis.borrowed_rates |= part.borrowed_rates
    return len(part.rows)
