"""A statutory table of rates."""

from bisect import bisect_right
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property

from attrs import field

from pension_rules.errors import refusal
from pension_rules.records import frozen
from pension_rules.units import Exact, Rate


@frozen
class Scale:
    """Each rate applies from its figure up to the next one."""

    rates: Mapping[Fraction, Rate] = field(factory=dict, hash=False)
    unconfirmed_rates: Mapping[Fraction, Rate] = field(factory=dict, hash=False)
    """Rows of the same table that no source confirms."""

    def __attrs_post_init__(self) -> None:
        if min(self._rows, default=None) != 0:
            raise refusal("the table has no rate from 0", "Start it like {0: 3%, 25000: 4%}.", field="rates")

    @property
    def _rows(self) -> dict[Fraction, Rate]:
        return {**self.unconfirmed_rates, **self.rates}

    def at(self, figure: Exact) -> tuple[Rate, bool]:
        """The rate, and whether a source confirms it."""
        starts, rows = self._in_order
        return rows[max(bisect_right(starts, figure) - 1, 0)]

    @cached_property
    def _in_order(self) -> tuple[list[Fraction], list[tuple[Rate, bool]]]:
        rows = sorted(self._rows.items())
        return [start for start, _ in rows], [(rate, start in self.rates) for start, rate in rows]

    def describe(self) -> str:
        rows = sorted(self._rows.items())
        return ", ".join(
            f"{rate} from {float(row):,.2f}".removesuffix(".00") + " (unconfirmed)" * (row not in self.rates)
            for row, rate in rows
        )
