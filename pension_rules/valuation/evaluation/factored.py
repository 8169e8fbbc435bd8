"""Amounts of money by year and member, kept as products for as long as they can be.

Nearly every amount in a valuation is one of a few measures of the member's own, such as final compensation, times
factors that the member's whole column shares: an accrual, a chance, an annuity, a discount. A `Factored` stands in for
such an array. It takes those factors at the cost of one member to a column, and is multiplied out only where members
part ways, as at a minimum in dollars. The rules cannot tell it from an array, and no result depends on its being used.
"""

from collections.abc import Callable, Mapping
from functools import cached_property, reduce
from itertools import starmap
from typing import Any, cast

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import NDArray

from pension_rules.arrays import Floats, Ints
from pension_rules.valuation.evaluation.axes import (
    PLACES,
    YEARS,
    ByMember,
    ByYearAndMember,
    Numbers,
    differs_by_place,
    shared_if_same,
)
from pension_rules.valuation.evaluation.truths import both, either, some

_ONE = 1.0
_COMPARISONS = (np.less, np.less_equal, np.greater, np.greater_equal)


class _Own:
    """A value for every year, place and column."""

    def __init__(self, values: ByYearAndMember) -> None:
        self.values = values
        self._in_columns: Floats | None = None

    def in_columns(self, count: ByMember) -> Floats:
        """Found once, since a block's members have one count each."""
        if self._in_columns is None:
            self._in_columns = in_columns(self.values, count)
        return self._in_columns

    @cached_property
    def least(self) -> float:
        return float(self.values.min())


_Terms = Mapping[_Own, Numbers]


class Factored(NDArrayOperatorsMixin):
    """The sum of its terms, each being the members' own values times a factor that their column shares."""

    ndim = 3

    def __init__(self, terms: _Terms) -> None:
        self.terms = terms
        self.shape: tuple[int, ...] = next(iter(terms)).values.shape

    def __len__(self) -> int:
        return self.shape[YEARS]

    def __getitem__(self, years: Any) -> Any:
        """One year is multiplied out, and a run of years is not."""
        parts = [(own.values[years], _by_year(factor, own)[years]) for own, factor in self.terms.items()]
        if isinstance(years, slice):
            return Factored({_Own(values): factor for values, factor in parts})
        return reduce(np.add, (values * factor for values, factor in parts))

    @cached_property
    def _whole(self) -> ByYearAndMember:
        parts = (own.values if factor is _ONE else own.values * factor for own, factor in self.terms.items())
        whole: Floats = reduce(np.add, parts)
        return whole

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self._whole, dtype, copy=copy)

    def __array_ufunc__(self, operation: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        if options.get("out", [None])[0] is self:
            del options["out"]
        simple = method == "__call__" and not options
        if simple and len(operands) == 2 and (found := _by_factors(operation, *operands)) is not None:
            return found
        result = getattr(operation, method)(*map(_whole, operands), **options)
        return factored(result) if simple else result

    def __array_function__(self, function: Callable[..., Any], _: Any, given: Any, options: Any) -> Any:
        if function is np.ndim:
            return self.ndim
        if function is np.any and not options:
            return any(some(factor) for factor in self.terms.values())
        if function is not np.where:
            return function(*map(_whole, given), **options)
        test, yes, no = given
        if differs_by_place(test) or (terms := _paired(yes, no)) is None:
            return factored(np.where(*map(_whole, given)))
        return Factored({own: np.where(test, *factors) for own, factors in terms.items()})


def factored(values: NDArray[Any]) -> NDArray[Any]:
    """The same values, ready to take shared factors."""
    if values.dtype == np.bool_:
        return shared_if_same(values)
    return cast(Floats, Factored({_Own(values): _ONE})) if differs_by_place(values) else values


def _whole(values: Any) -> Any:
    if isinstance(values, list):
        return [_whole(each) for each in values]
    return values._whole if isinstance(values, Factored) else values


def _by_year(factor: Numbers, own: _Own) -> Floats:
    shape = (len(own.values), 1, own.values.shape[-1])
    return factor if isinstance(factor, np.ndarray) and factor.shape == shape else np.broadcast_to(factor, shape)


def _paired(a: Any, b: Any) -> Mapping[_Own, tuple[Numbers, Numbers]] | None:
    """The two factors of each term, if both are factored or zero."""
    if not all(isinstance(each, Factored) or not (differs_by_place(each) or some(each)) for each in (a, b)):
        return None
    these, those = (getattr(each, "terms", {}) for each in (a, b))
    return {own: (these.get(own, 0.0), those.get(own, 0.0)) for own in {**these, **those}}


def _by_factors(operation: np.ufunc, a: Any, b: Any) -> Any:
    """The result, if it can be had without multiplying out."""
    if operation is np.multiply and not isinstance(a, Factored):
        a, b = b, a
    if operation in (np.multiply, np.true_divide) and isinstance(a, Factored) and not isinstance(b, Factored):
        if differs_by_place(b):
            return Factored({_Own(operation(own.values, b)): factor for own, factor in a.terms.items()})
        return Factored({own: operation(factor, b) for own, factor in a.terms.items()})
    if (terms := _paired(a, b)) is None:
        return None
    if operation in (np.add, np.subtract):
        return Factored({own: operation(*factors) for own, factors in terms.items()})
    if operation in (np.maximum, np.minimum) and all(own.least >= 0 for own in terms) and _one_side_leads(terms):
        return Factored({own: operation(*factors) for own, factors in terms.items()})
    if operation in _COMPARISONS and len(terms) == 1 and next(iter(terms)).least > 0:
        return operation(*next(iter(terms.values())))
    return None


def _one_side_leads(terms: Mapping[_Own, tuple[Numbers, Numbers]]) -> bool:
    """Whether in each year and column, no term has the larger factor on one side while another has it on the other."""
    if len(terms) == 1:
        return True
    ahead, behind = (reduce(either, starmap(test, terms.values())) for test in (np.greater, np.less))
    return not some(both(ahead, behind))


def over_years(values: ByYearAndMember) -> ByMember:
    """Each member's sum."""
    if not isinstance(values, Factored):
        total: Floats = values.sum(axis=YEARS)
        return total
    total = np.zeros(values.shape[1:])
    for own, factor in values.terms.items():
        shared = _by_year(factor, own)[:, 0]
        if len(years := np.flatnonzero(shared.any(axis=-1))):
            used = slice(years[0], years[-1] + 1)
            total += np.einsum("yc,ypc->pc", shared[used], own.values[used])
    return total


def in_year(values: ByYearAndMember, year: Ints) -> ByMember:
    """Each member's value in a year of their own."""
    if not isinstance(values, Factored):
        found: Floats = np.take_along_axis(values, year[None], YEARS)[0]
        return found
    parts = (in_year(own.values, year) * in_year(_by_year(factor, own), year) for own, factor in values.terms.items())
    return reduce(np.add, parts)


def in_columns(values: Numbers, count: ByMember) -> Floats:
    """The total of each column, with each member counted so many times."""
    total: Floats
    if isinstance(values, Factored):
        total = reduce(np.add, (factor * own.in_columns(count) for own, factor in values.terms.items()))
    elif differs_by_place(values):
        total = np.einsum("ypc,pc->yc", values, count)[:, None]
    else:
        total = values * (count.sum(axis=PLACES) if differs_by_place(count) else count)
    return total
