"""What has really happened to a plan, year by year. docs/baseline.md describes each series."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from attrs import field, fields

from pension_rules.errors import Place, Problems
from pension_rules.law.acts import Employer
from pension_rules.records import frozen

Total = Literal[
    "contributing",
    "members",
    "in_payment",
    "annual_benefits",
    "payroll",
    "average_pay",
    "market_assets",
    "actuarial_assets",
]
SeriesName = Literal[Total, "published_liability", "returns", "share_paid", "paid", "lottery_proceeds"]
ByYear = Mapping[int, float]
_YEARS = range(1900, 2200)


def _series(low: float = 1.0, high: float = 1e15, *, by_employer: bool = False) -> Any:
    return {"range": (low, high), "by_employer": by_employer}


class Changes(NamedTuple):
    """New values for some assumptions, by name."""

    values: Mapping[str, Any]


@frozen(kw_only=True)
class Record:
    """Some series from one source. A year is that of a valuation, or the fiscal year that ends with it."""

    plans: tuple[str, ...] = ()
    """If there are none, it is for every plan."""
    employer: Employer | None = None
    source: str
    present: int | None = None
    """The year of the valuation that a plan's name stands for."""
    caution: str = ""

    interest: ByYear = field(factory=dict, metadata=_series(0, 0.25))
    assumptions: Mapping[int, Changes] = field(factory=dict)
    contributing: ByYear = field(factory=dict, metadata=_series(by_employer=True))
    members: ByYear = field(factory=dict, metadata=_series())
    in_payment: ByYear = field(factory=dict, metadata=_series(by_employer=True))
    annual_benefits: ByYear = field(factory=dict, metadata=_series(by_employer=True))
    payroll: ByYear = field(factory=dict, metadata=_series(by_employer=True))
    average_pay: ByYear = field(factory=dict, metadata=_series(by_employer=True))
    market_assets: ByYear = field(factory=dict, metadata=_series(0, by_employer=True))
    actuarial_assets: ByYear = field(factory=dict, metadata=_series(0, by_employer=True))
    published_liability: ByYear = field(factory=dict, metadata=_series())
    """It is shown beside ours, and feeds nothing."""

    returns: ByYear = field(factory=dict, metadata=_series(-0.99, 1))
    share_paid: ByYear = field(factory=dict, metadata=_series(0, 3, by_employer=True))
    paid: ByYear = field(factory=dict, metadata=_series(0, by_employer=True))
    lottery_proceeds: ByYear = field(factory=dict, metadata=_series(0))
    place: Place = Place()

    def __attrs_post_init__(self) -> None:
        problems = Problems()
        for name, limits in _series_of(self):
            low, high = limits["range"]
            if self.employer and getattr(self, name) and not limits["by_employer"]:
                problems.add(name, "it is for the whole plan", "Move it to an entry without `employer`.")
            for year, value in getattr(self, name).items():
                if year not in _YEARS:
                    problems.add(f"{name}.{year}", "this is not a calendar year", "Write it like 2026.")
                elif not low <= value <= high:
                    fix = "Write a percentage with its sign, like 7.25%." if high <= 3 else "Give the whole amount."
                    problems.add(f"{name}.{year}", f"{value:,g} cannot be right", fix)
        if self.present is not None and self.present not in _YEARS:
            problems.add("present", "this is not a calendar year", "Write it like 2026.")
        problems.raise_any()


def _series_of(record: Record) -> Iterator[tuple[str, Mapping[str, Any]]]:
    return ((each.name, each.metadata) for each in fields(type(record)) if "range" in each.metadata)


@frozen
class History:
    """One plan's records. Where two give the same figure, the later one counts."""

    records: tuple[Record, ...] = ()

    @property
    def present(self) -> int | None:
        return next((each.present for each in reversed(self.records) if each.present), None)

    @property
    def caution(self) -> str:
        return next((each.caution for each in reversed(self.records) if each.caution), "")

    def series(self, name: SeriesName, employer: Employer | None = None) -> dict[int, float]:
        own = (getattr(each, name) for each in self.records if each.employer == employer)
        return {year: value for each in own for year, value in each.items()}

    def changes(self, year: int) -> Iterator[tuple[Mapping[str, Any], Record]]:
        """The assumptions that a valuation of this year replaced, with the record that says so."""
        for each in self.records:
            if year in each.interest:
                yield {"interest": each.interest[year]}, each
            if year in each.assumptions:
                yield each.assumptions[year].values, each
