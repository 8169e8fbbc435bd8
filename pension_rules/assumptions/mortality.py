"""A mortality table as a report states it: its rates, what is done to them, and how they improve."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from attrs import field

from pension_rules.errors import refusal
from pension_rules.life.tables import LAST_AGE, interpolate
from pension_rules.records import frozen

_MULTIPLIERS = (0.1, 5.0)
_MOST_YEARS_SET_BACK = 20


class Span(NamedTuple):
    """Whole years of age or service, both ends included."""

    low: int = 0
    high: int = LAST_AGE


@frozen(kw_only=True, slots=False)
class Mortality:
    """Rates at sample ages. With `improvement`, they fall each year after `base_year`, generation by generation."""

    rates: Mapping[int, float]
    multiplier: Mapping[Span, float] = field(factory=dict)
    """By the member's own age. An age that no band covers takes the rate as it is."""
    set_back: int = 0
    set_forward: int = 0
    improvement: Mapping[int, float] = field(factory=dict)
    improvement_by_year: Mapping[int, Mapping[int, float]] = field(factory=dict, metadata={"key": None})
    """A two-way scale from a file, by calendar year and then age."""
    base_year: int | None = None
    title: str = field(default="", eq=False, metadata={"key": None})
    """What the file of the rates calls them."""

    def __attrs_post_init__(self) -> None:
        if not self.rates or not all(0 <= each <= 1 for each in self.rates.values()):
            raise refusal("they must be between 0% and 100%", "Write each with its sign, like 1.2%.", field="rates")
        if not all(_MULTIPLIERS[0] <= each <= _MULTIPLIERS[1] for each in self.multiplier.values()):
            raise refusal("it is not between 10% and 500%", "Write it with its sign, like 95%.", field="multiplier")
        for name in ("set_back", "set_forward"):
            if getattr(self, name) > _MOST_YEARS_SET_BACK:
                raise refusal(f"it is more than {_MOST_YEARS_SET_BACK}", "Give a number of years.", field=name)
        scales = (self.improvement, *self.improvement_by_year.values())
        if not all(abs(each) < 0.2 for scale in scales for each in scale.values()):
            raise refusal("a rate is 20% or more", "Write each with its sign, like 1.2%.", field="improvement")
        if self.improves and self.base_year is None:
            raise refusal("it is missing", "Give the year to which the rates apply.", field="base_year")
        if self.base_year is not None and not 1900 <= self.base_year <= 2200:
            raise refusal(f"{self.base_year} is not a calendar year", "Write it like 2010.", field="base_year")
        if not self.adjusted:
            raise refusal(f"no rate is for an age up to {LAST_AGE}", "Check the ages.", field="rates")

    @property
    def improves(self) -> bool:
        return bool(self.improvement or self.improvement_by_year)

    @cached_property
    def adjusted(self) -> Mapping[int, float]:
        """The rates by the member's own age, after any set-back and multiplier."""
        shift = self.set_back - self.set_forward
        if not (shift or self.multiplier):
            return self.rates
        rates = interpolate(self.rates, "geometric")
        ages = range(max(min(self.rates) + shift, 0), min(min(max(self.rates), LAST_AGE) + shift, LAST_AGE) + 1)
        return {age: min(rates[age - shift] * self._multiplier(age), 1) for age in ages}

    def _multiplier(self, age: int) -> float:
        return next((each for band, each in self.multiplier.items() if band.low <= age <= band.high), 1.0)


@frozen
class BySex:
    male: Mortality = field(metadata={"key": "M"})
    female: Mortality = field(metadata={"key": "F"})

    def of(self, *, female: bool) -> Mortality:
        return self.female if female else self.male
