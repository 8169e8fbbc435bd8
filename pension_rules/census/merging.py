"""Finding the rows of a census that are alike, and merging them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from attrs import evolve
from numpy.typing import NDArray

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.census.members import Census

_MOST_COUNTED = 1 << 20
_BAND = 1.05
_AMOUNTS = ("salary", "annual_benefit", "contributions", "final_pay", "final_compensation", "spouse_alive")


def distinct(columns: Sequence[Ints | Bools]) -> tuple[Ints, Ints]:
    """A code for each distinct combination of small whole numbers, and a row that has each code."""
    key, size = np.zeros(len(columns[0]), np.int64), 1
    for column in columns:
        least = int(column.min())
        if (width := int(column.max()) + 1 - least) > 1:
            if size * width > _MOST_COUNTED:
                key = _ranks(key, size)
                size = int(key.max()) + 1
            key *= width
            key += column
            key -= least
            size *= width
    codes = _ranks(key, size)
    rows = np.empty(int(codes.max()) + 1, np.int64)
    rows[codes] = np.arange(len(codes))
    return codes, rows


def _ranks(key: Ints, size: int) -> NDArray[np.int64]:
    """Each key's place among those that occur, all being below `size`. Ticking them off is quicker than sorting."""
    if size > min(_MOST_COUNTED, 16 * len(key)):
        return np.unique(key, return_inverse=True)[1]
    occurs = np.zeros(size, np.bool_)
    occurs[key] = True
    return (np.cumsum(occurs) - 1).take(key)


def merged(census: Census, codes: Ints, rows: Ints) -> Census:
    """One row for each code, with its members' count and their mean amounts."""
    count = np.bincount(codes, census.count).astype(float)

    def mean(amounts: Floats, weights: Floats = census.count, total: Floats = count) -> Floats:
        return np.bincount(codes, amounts * weights) / np.where(total > 0, total, 1)

    known = [name for name in _AMOUNTS if not np.isnan(getattr(census, name)).all()]
    means: dict[str, Any] = {name: mean(getattr(census, name)) for name in known}
    if not np.isnan(census.survivor_share).all():
        paid = census.annual_benefit * census.count
        means["survivor_share"] = mean(census.survivor_share, paid, np.bincount(codes, paid).astype(float))
    return evolve(census.take(rows), count=count, **means)


def size_bands(amounts: Floats) -> Ints:
    """A code that is the same for amounts within a few percent of each other."""
    bands: Ints = np.rint(np.log(np.maximum(amounts, 1e-6)) / np.log(_BAND)).astype(np.int64)
    return bands
