"""What a projection takes the future to be."""

from collections.abc import Mapping
from typing import Any, TypeAlias, TypedDict

from attrs import field

from pension_rules.errors import Problems, refusal
from pension_rules.records import frozen
from pension_rules.units import percent
from pension_rules.units.converters import NumberLike, naming_fields, to_count
from pension_rules.units.parsing import parse_number

DEFAULT_YEARS = 30
DEFAULT_SEED = 1
DEFAULT_VOLATILITY = 0.12
MOST_YEARS = 60
MOST_SIMULATIONS = 20_000
_MOST_DOLLARS = 1e13


ByYear: TypeAlias = Mapping[Any, NumberLike] | NumberLike | None
"""One value for every year, or a mapping from a year to its value, with None for all the other years."""


class Paths(TypedDict, total=False):
    """The options of `Scenario` that a bill's price takes."""

    years: int
    returns: ByYear
    paid: ByYear
    contributions: ByYear
    interest: ByYear


class RandomPaths(Paths, total=False):
    simulations: int
    seed: int
    volatility: NumberLike


def _number(given: NumberLike) -> float:
    return parse_number(given) if isinstance(given, str) else float(given)


def _by_year(values: ByYear) -> Mapping[int | None, float]:
    if isinstance(values, list | tuple):
        raise refusal("a list does not say which years it is for", "Give one value, or a mapping from years to values.")
    given = values if isinstance(values, Mapping) else {} if values is None else {None: values}
    return {None if year is None else to_count(year): _number(value) for year, value in given.items()}


@frozen(kw_only=True, field_transformer=naming_fields)
class Scenario:
    """Each path is by fiscal year, or under None for every other year; but `interest` is by the valuation's year."""

    years: int = DEFAULT_YEARS
    returns: Mapping[int | None, float] = field(default=None, converter=_by_year)
    paid: Mapping[int | None, float] = field(default=None, converter=_by_year)
    """The share of its contribution that the State pays; by default, what the law requires."""
    contributions: Mapping[int | None, float] = field(default=None, converter=_by_year)
    """What the State pays, in dollars."""
    interest: Mapping[int | None, float] = field(default=None, converter=_by_year)
    """The rate at which valuations are made, from each year until the next that is named."""
    simulations: int = 0
    seed: int = DEFAULT_SEED
    volatility: float = field(default=DEFAULT_VOLATILITY, converter=_number)

    def check(self, first_year: int, first_fiscal_year: int) -> None:
        problems = Problems()
        for name, low, high in (
            ("years", 1, MOST_YEARS),
            ("simulations", 0, MOST_SIMULATIONS),
            ("seed", 0, 2**63),
            ("volatility", 0, 1),
        ):
            if not low <= getattr(self, name) <= high:
                problems.add(
                    name, f"{getattr(self, name):g} is not between {low} and {high}", "Give a value in that range."
                )
        for name, values, first, least, most in (
            ("return", self.returns, first_fiscal_year, -0.99, 1),
            ("paid", self.paid, first_fiscal_year, 0, 3),
            ("contribution", self.contributions, first_fiscal_year, 0, _MOST_DOLLARS),
            ("interest", self.interest, first_year + 1, 0, 0.25),
        ):
            for year, value in values.items():
                if year is not None and not first <= year < first + self.years:
                    problems.add(
                        name, f"{year} is not projected", f"Give a year from {first} to {first + self.years - 1}."
                    )
                if name == "contribution" and not (value == 0 or 100 <= value <= most):
                    problems.add(name, f"{value:,g} is not a year's payment", "Give it in dollars, like 3500000000.")
                elif not least <= value <= most:
                    message = f"{percent(value)} is not between {percent(least)} and {percent(most)}"
                    problems.add(name, message, "Write a percentage with its sign, like 5%.")
        for year in self.paid.keys() & self.contributions.keys():
            problems.add("contribution", f"a share is given too for {year or 'all years'}", "Keep one of the two.")
        problems.raise_any()

    @property
    def is_plain(self) -> bool:
        """Whether everything goes as assumed, and as the law requires."""
        return not (self.returns or self.paid or self.contributions or self.interest)

    def interest_in(self, year: int, first_year: int) -> float | None:
        """None while the valuation's own rate stands."""
        named = [each for each in self.interest if each is not None and each <= year]
        return self.interest[max(named)] if named else self.interest.get(None) if year > first_year else None


def split_scenario(options: Mapping[str, Any], *, random: bool) -> tuple[Scenario, dict[str, Any]]:
    """The scenario that some options describe, and the other options."""
    names = (RandomPaths if random else Paths).__annotations__.keys()
    own = {name: each for name, each in options.items() if name in names}
    return Scenario(**own), {name: each for name, each in options.items() if name not in names}
