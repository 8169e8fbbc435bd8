"""The shapes of a valuation's arrays, and the names of their axes.

A plan year is counted from the valuation date, so year 0 starts on it. A member is a row of the census.

Working members stand in columns, by place and column. Those in one column differ only in amounts of money, so whatever
does not turn on money, such as a rate or a chance, has one place and broadcasts down the column.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from pension_rules.arrays import Bools, Floats, Ints

ByYear: TypeAlias = Floats
ByMember: TypeAlias = Floats
ByYearAndMember: TypeAlias = Floats
"""By year, place and column."""
Numbers: TypeAlias = NDArray[Any] | float
"""By year and member, or anything that broadcasts to that: a plain number is the same for all."""
Truths: TypeAlias = Bools | np.bool_ | bool

YEARS = 0
"""The axis of plan years."""
PLACES = -2
"""The axis down a column."""
FIRST_YEAR = 0
"""The row of the first plan year that is valued."""
_WIDE = 200
"""From this many members on, a loop over the years beats NumPy's own, which goes member by member."""


def yearly(values: NDArray[Any]) -> NDArray[Any]:
    """A value for each year, the same for every member."""
    return values[:, None, None]


def year_numbers(first: int, stop: int) -> Ints:
    return yearly(np.arange(first, stop))


def running(operation: np.ufunc, values: ByYearAndMember) -> ByYearAndMember:
    """Running sums or products down the years, in place."""
    if values.size < _WIDE * len(values):
        operation.accumulate(values, axis=YEARS, out=values)
    else:
        for before, year in pairwise(values):
            operation(before, year, out=year)
    return values


def end_to_end(runs: Sequence[NDArray[Any]]) -> NDArray[Any]:
    """Runs of years, one after another."""
    if len(runs) == 1:
        return runs[0]
    members = np.broadcast_shapes(*(each.shape[1:] for each in runs))
    return np.concatenate([np.broadcast_to(each, (len(each), *members)) for each in runs])


def a_year_late(values: ByYearAndMember, first: Numbers) -> ByYearAndMember:
    """In each year, the value of the year before; and `first` in the first."""
    late = np.empty(values.shape)
    late[FIRST_YEAR], late[1:] = first, values[:-1]
    return late


def add_by_year(totals: ByYear, plan_years: Ints | int, amounts: Floats) -> None:
    """Adds each column's amounts to the totals of the plan years in which they fall."""
    if np.shape(plan_years)[-1:] in ((), (1,)):
        totals[np.ravel(plan_years)] += amounts.sum(axis=-1).ravel()
    else:
        years, weights = np.broadcast_arrays(plan_years, amounts)
        totals += np.bincount(years.ravel(), weights.ravel(), len(totals))


def differs_by_place(values: Any) -> bool:
    return getattr(values, "ndim", 0) > 1 and bool(values.shape[PLACES] > 1)


def shared_if_same(truths: Bools) -> Bools:
    """With one place, if everyone in each column has the same answer."""
    if differs_by_place(truths) and (truths == (top := truths[..., :1, :])).all():
        return np.ascontiguousarray(top)
    return truths
