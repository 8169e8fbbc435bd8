"""Yearly figures and prices in a valuation: as published up to a day, and as assumed from then on."""

from functools import cached_property

import numpy as np

from pension_rules.arrays import Floats
from pension_rules.assumptions.model import Assumptions
from pension_rules.errors import refusal
from pension_rules.law.acts import Tables
from pension_rules.rules.figures import YearlyFigure
from pension_rules.units import Date
from pension_rules.valuation.evaluation.axes import Numbers

_YEARS = np.arange(1800, 2600)


class Figures:
    """By calendar year. `index` names the series of prices."""

    def __init__(self, tables: Tables, assumptions: Assumptions, known_on: Date, index: str) -> None:
        self.tables, self.assumptions, self.known_on, self.index = tables, assumptions, known_on, index
        self._values: dict[YearlyFigure, Floats] = {}

    def of(self, figure: YearlyFigure, year: Numbers) -> Floats:
        if figure not in self._values:
            values = self.tables.series_of(figure, self.index).values
            first = min(values)
            last = max(min(self.known_on.year, max(values)), first)
            known = np.array([float(values[each]) for each in range(first, last + 1)])
            grown = (1 + self._growth(figure)) ** np.maximum(_YEARS - last, 0)
            self._values[figure] = known.take(_YEARS - first, mode="clip") * grown
        found: Floats = self._values[figure][np.asarray(year) - _YEARS[0]]
        return found

    def _growth(self, figure: YearlyFigure) -> float:
        assumptions = self.assumptions
        if figure.series in assumptions.limit_growth:
            return assumptions.limit_growth[str(figure.series)]
        if self.tables.series_of(figure, self.index).assumed_rise is None:
            fix = "Give the yearly growth of this limit."
            raise refusal("it is missing", fix, field=f"limit_growth.{figure.series}", place=assumptions.place)
        return figure.growth(assumptions.inflation)

    def price_rise(self, year: Numbers) -> Numbers:
        """The rise that is known when a calendar year starts."""
        rises: Floats = self._rises[np.asarray(year) - _YEARS[0]]
        return rises

    @cached_property
    def _rises(self) -> Floats:
        prices, rises = self.tables.series[self.index], np.full(len(_YEARS), self.assumptions.inflation)
        for each in range(_YEARS[0], self.known_on.year + 1):
            if (rise := prices.rise_before(each)) is not None:
                rises[each - _YEARS[0]] = float(rise)
        return rises
