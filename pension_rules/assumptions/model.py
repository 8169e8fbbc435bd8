"""What a valuation assumes. docs/valuation-folders.md describes each field."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, get_args

from attrs import Attribute, evolve, field

from pension_rules.assumptions.mortality import BySex, Mortality, Span
from pension_rules.errors import Place, Problem, refusal
from pension_rules.law.acts import Employer
from pension_rules.life.tables import LAST_AGE, Between, interpolate, mortality
from pension_rules.records import frozen
from pension_rules.units import percent

Sex = Literal["M", "F"]
Life = Literal["healthy", "disabled", "beneficiary", "employee"]
Decrement = Literal[
    "retirement",
    "termination",
    "refund",
    "ordinary_disability",
    "accidental_disability",
    "ordinary_death",
    "accidental_death",
]
DECREMENTS: tuple[Decrement, ...] = get_args(Decrement)


INTEREST = (-0.05, 0.25)
_GROWTH = (0, 0.25)


class Period(NamedTuple):
    """Fiscal years, both ends included."""

    first: int = 0
    last: int = 9999


_ANY, _ALWAYS = Span(), Period()


def _share(low: float = 0.0, high: float = 1.0, **more: Any) -> Any:
    """One share, or several by name."""

    def check(_: object, attribute: "Attribute[Any]", given: Mapping[str, float] | float | None) -> None:
        named = {f".{key}": each for key, each in given.items()} if isinstance(given, Mapping) else {"": given}
        for key, value in named.items():
            if value is not None and not low <= value <= high:
                message = f"{percent(value)} is not between {percent(low)} and {percent(high)}"
                raise refusal(message, "Write a percentage with its sign, like 7.25%.", field=attribute.name + key)

    return field(validator=check, **more)


def _years(low: int, high: int, **more: Any) -> Any:
    def check(_: object, attribute: "Attribute[Any]", value: float) -> None:
        if not low <= value <= high:
            raise refusal(f"{value:g} is not between {low} and {high}", "Give a number of years.", field=attribute.name)

    return field(validator=check, **more)


@frozen(kw_only=True)
class RateCase:
    """Yearly rates for the members that it selects. The first case that selects a member gives the rate."""

    classes: tuple[str, ...] = ()
    part: str | None = None
    employer: Employer | None = None
    sex: Sex | None = None
    ages: Span = _ANY
    service: Span = _ANY
    fiscal_years: Period = _ALWAYS
    by: Literal["age", "service"] = "age"
    between: Between = "linear"
    columns: tuple[Literal["M", "F", "state", "local"], ...] = ()
    rates: Mapping[int, tuple[float, ...]] = field(factory=dict)
    rate: tuple[float, ...] = ()
    reason: str = ""
    """Given where the report prints no such rates."""
    place: Place = field(default=Place(), eq=False)

    def __attrs_post_init__(self) -> None:
        if bool(self.rates) == bool(self.rate):
            raise refusal("a case needs either `rates` or `rate`", "Give one of the two.")
        for key, row in (self.rates or {0: self.rate}).items():
            name = f"rates.{key}" if self.rates else "rate"
            if len(row) != max(len(self.columns), 1):
                raise refusal(f"there are {len(row)} rates here", "Give one for each of `columns`.", field=name)
            if not all(0 <= each <= 1 for each in row):
                raise refusal("a rate is not between 0% and 100%", "Write it with its sign, like 1.2%.", field=name)


@frozen(kw_only=True)
class AssumedPart:
    """The members of a Part that the census does not show. They are taken from those who joined at `entry_ages`."""

    members: int
    pay: float
    """Their average, as a multiple of that of all contributing members."""
    entry_ages: Span = _ANY
    employer: Employer | None = None


@frozen(kw_only=True, eq=False)
class Assumptions:
    interest: float = _share(*INTEREST)
    inflation: float = _share(*_GROWTH)
    payroll_growth: float = _share(*_GROWTH)
    amortization_growth: float | None = _share(*_GROWTH, default=None)
    limit_growth: Mapping[str, float] = _share(*_GROWTH, factory=dict)
    municipal_bond_rate: float | None = _share(*_GROWTH, default=None)
    expected_share_paid: float = _share(0, 3, default=1.0)
    """These two serve only the accounting test of when a fund runs out."""
    lottery_interest: float | None = _share(*_GROWTH, default=None)
    cola_compounds: bool = False
    cola_lag: float = _years(0, 1, default=0.0)

    salary_increase: tuple[RateCase, ...]
    census_pay_is_ahead: bool = False
    """Whether the census gives pay for the year that starts on the valuation date, and not the year just ended."""
    retirement: tuple[RateCase, ...]
    termination: tuple[RateCase, ...]
    refund: tuple[RateCase, ...] = (RateCase(rate=(0.0,)),)
    ordinary_disability: tuple[RateCase, ...]
    accidental_disability: tuple[RateCase, ...]
    ordinary_death: tuple[RateCase, ...] = ()
    """If there are none, `employee_mortality` gives the deaths in service."""
    accidental_death: tuple[RateCase, ...]
    final_age: int = _years(40, 100)
    exits: Literal["start_of_year", "mid_year"] = "start_of_year"
    window_take_up: float = _share(default=0.0)
    opened_retirement: float = _share(default=0.05)
    """The yearly rate where a bill opens retirement and the tables have nobody retire."""
    new_choices_must_pay: bool = True

    healthy_mortality: BySex
    disabled_mortality: BySex
    beneficiary_mortality: BySex | None = None
    employee_mortality: BySex | None = None

    married: float = _share()
    husband_older_by: int = _years(0, 20)
    return_share: float = _share(default=0.0)
    contributory_share: float = _share(default=1.0)
    retirement_age: int = _years(40, 80)
    retiree_service: int = _years(0, 60)
    allowance_share_of_pay: float = _share(0.05)
    survivor_option_share: float = _share(default=0.0)
    survivor_share: float = _share(default=1.0)

    allowance_spread: float = _share(0, 1.5, default=0.5)
    pay_spread: float = _share(0, 1.5, default=0.25)
    """These two are standard deviations of logarithms, within a row that gives only an average."""
    retiree_service_spread: int = _years(0, 30, default=10)
    parts: Mapping[str, AssumedPart] = field(factory=dict)

    reasons: Mapping[str, str] = field(factory=dict, metadata={"key": None})
    """For each assumption that the report does not print, why it has its value."""
    doubts: tuple[Problem, ...] = field(default=(), metadata={"key": None})
    """What looked like a slip in the way that they were written."""
    place: Place = Place()

    def __attrs_post_init__(self) -> None:
        if not (self.ordinary_death or self.employee_mortality):
            raise refusal("it is missing", "Add its rates, or else `employee_mortality`.", field="ordinary_death")

    def at_interest(self, interest: float) -> "Assumptions":
        """Within the range that `interest` allows. A new rate does not revalue the Lottery."""
        return evolve(self, interest=min(max(interest, INTEREST[0]), INTEREST[1]), lottery_interest=self.lottery_rate)

    @property
    def lottery_rate(self) -> float:
        """The rate at which a revaluation of the Lottery discounts its proceeds."""
        return self.interest if self.lottery_interest is None else self.lottery_interest

    def mortality(self, who: Life, *, female: bool) -> Mortality:
        table: BySex = getattr(self, f"{who}_mortality") or self.healthy_mortality
        return table.of(female=female)

    def death_rates(self, who: Life, *, female: bool) -> list[float]:
        """For every age, before improvement. Below a retirees' table's first age, any table for employees serves."""
        points = self.mortality(who, female=female).adjusted
        if who == "disabled":
            return _disabled_rates(points, self.death_rates("healthy", female=female))
        if self.employee_mortality:
            first, younger = min(points), self.employee_mortality.of(female=female).adjusted
            points = {**{age: rate for age, rate in younger.items() if age < first}, **points}
        return mortality(points)


def _disabled_rates(points: Mapping[int, float], healthy: list[float]) -> list[float]:
    """Past the last printed age, the excess over healthy mortality stays as it is there."""
    rates, top = interpolate(points, "geometric"), min(max(points), LAST_AGE)
    excess = max(rates[top] - healthy[top], 0)
    return rates[:top] + [min(each + excess, 1) for each in healthy[top:]]
