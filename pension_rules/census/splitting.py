"""Dividing the rows of a census, where they stand for members who differ in something that it does not show."""

from collections.abc import Mapping
from math import erf
from typing import Any

import numpy as np
from attrs import evolve

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.census.members import Census, joined

_AMOUNTS = ("salary", "annual_benefit", "contributions", "final_pay", "final_compensation")
_GOLDEN_RATIO = (5**0.5 + 1) / 2
_DEVIATIONS = np.linspace(-6, 6, 1201)
_NORMAL = np.array([(1 + erf(each / 2**0.5)) / 2 for each in _DEVIATIONS])


def split(census: Census, rows: Bools, shares: Floats) -> tuple[Census, Ints]:
    """Some rows in pieces, and the number of each piece. `shares` is by row and piece, or by piece for every row."""
    by_row = np.broadcast_to(shares, (int(rows.sum()), shares.shape[-1]))
    row, piece = np.nonzero(by_row > 0)
    pieces = census.take(np.flatnonzero(rows)[row])
    return evolve(pieces, count=pieces.count * by_row[row, piece]), piece


def replaced(census: Census, rows: Bools, pieces: Census) -> Census:
    return joined([census.take(~rows), pieces])


def with_shares(census: Census, name: str, shares: Mapping[int, float]) -> Census:
    """Those whose declared fact is not known, divided among its answers."""
    unknown = np.isnan(census.fact(name))
    pieces, piece = split(census, unknown, np.array(list(shares.values())))
    answers = np.array(list(shares), float)[piece]
    return replaced(census, unknown, evolve(pieces, facts={**pieces.facts, name: answers}))


def with_spread(census: Census, rows: Bools, spread: Floats, cuts: Floats) -> Census:
    """Some rows divided by the size of their amounts, which are taken as lognormal about each row's mean.

    `spread` is each one's standard deviation of logarithms, and `cuts` are evenly spaced, in those deviations. Each
    piece has its own mean, so the totals are kept. The cuts move from row to row, so that no size is favored.
    """
    turn = (np.arange(len(spread)) * _GOLDEN_RATIO % 1 - 0.5) * (cuts[1] - cuts[0])
    edges = np.pad(cuts + turn[:, None], ((0, 0), (1, 1)), constant_values=(-np.inf, np.inf))
    people, dollars = (np.diff(_below(each)) for each in (edges, edges - spread[:, None]))
    pieces, _ = split(census, rows, people)
    return replaced(census, rows, with_amounts_times(pieces, (dollars / people).ravel()))


def _below(deviations: Floats) -> Floats:
    """The share of a normal distribution."""
    return np.asarray(np.interp(deviations, _DEVIATIONS, _NORMAL, left=0, right=1))


def with_amounts_times(census: Census, factor: Floats) -> Census:
    scaled: dict[str, Any] = {name: getattr(census, name) * factor for name in _AMOUNTS}
    return evolve(census, **scaled)
