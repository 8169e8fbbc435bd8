"""Sharing the blocks of large censuses among the cores."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pension_rules.arrays import Ints
from pension_rules.census.members import Status
from pension_rules.cores import forked, forks
from pension_rules.valuation.active.careers import horizon
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import ByYear
from pension_rules.valuation.evaluation.blocks import Block
from pension_rules.valuation.results import Liabilities, blank

WORTH_SHARING = 1_000_000
"""So much `Block.work`, summed over the years, takes about three times as long as starting worker processes."""
_LEFT_YEARS, _PAID_YEARS = 6, 2
"""Those who have left, and those who are paid, take as long as so many years of those who work on."""


class Job(NamedTuple):
    """`add` puts one of the blocks in a result."""

    result: Liabilities
    blocks: Sequence[Block]
    add: Callable[[Liabilities, Block], None]
    basis: Basis


def added(jobs: Sequence[Job]) -> Iterator[int]:
    """Puts every block in its job's result, and yields the numbers of rows as they are done."""
    own, *others = _shares(jobs)
    with forked(partial(_each_apart, others), range(len(others))) if others else nullcontext(()) as parts:
        for job in own:
            for block in job.blocks:
                job.add(job.result, block)
                yield len(block.members.each_row)
        for share, found in zip(others, parts, strict=True):
            yield from map(_absorb, share, found)


def _shares(jobs: Sequence[Job]) -> list[list[Job]]:
    """One for each core, unless that would save no time. Neighbors stay together, as they share their rules."""
    work = np.array([_work(block, job.basis) for job in jobs for block in job.blocks])
    count = forks() if work.sum() >= WORTH_SHARING else 1
    cores = iter(((work.cumsum() - work / 2) * count // max(work.sum(), 1)).tolist())
    shares: dict[float, list[Job]] = {0: []}
    for job in jobs:
        for core, run in groupby(job.blocks, lambda _: next(cores)):
            shares.setdefault(core, []).append(job._replace(blocks=list(run)))
    return list(shares.values())


def _work(block: Block, basis: Basis) -> float:
    works_on = block.status == Status.ACTIVE or (block.status.working and basis.assumptions.return_share)
    return block.work * (horizon(block, basis) if works_on else _LEFT_YEARS if block.status.working else _PAID_YEARS)


class _Part(NamedTuple):
    """What a worker process sends back. Measures that are zero for all its rows are left out."""

    rows: Ints
    by_member: dict[int, NDArray[Any]]
    yearly: list[ByYear]
    retiree_claims: float
    borrowed_rates: dict[str, str]


def _each_apart(shares: Sequence[Sequence[Job]], number: int) -> list[_Part]:
    return list(map(_apart, shares[number]))


def _apart(job: Job) -> _Part:
    result = blank(job.result.census, job.basis)
    for block in job.blocks:
        job.add(result, block)
    rows = np.sort(np.concatenate([block.members.each_row for block in job.blocks]))
    found = {index: own for index, each in enumerate(result.by_member) if (own := each[rows]).any()}
    result.yearly.payments.once = result.yearly.payments.by_year
    return _Part(rows, found, result.yearly.totals, result.retiree_claims, job.basis.borrowed_rates)


def _absorb(job: Job, part: _Part) -> int:
    """Returns the number of rows."""
    by_member = job.result.by_member
    for index, values in part.by_member.items():
        by_member[index][part.rows] = values
    for total, more in zip(job.result.yearly.totals, part.yearly, strict=True):
        total += more
    job.result.retiree_claims += part.retiree_claims
    job.basis.borrowed_rates |= part.borrowed_rates
    return len(part.rows)
