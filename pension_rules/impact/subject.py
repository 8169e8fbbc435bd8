"""What a fiscal note is about, apart from any one plan's figures."""

from collections.abc import Iterable, Sequence

from pension_rules.law.acts import Act
from pension_rules.projection.history import History, SeriesName
from pension_rules.records import frozen
from pension_rules.units import Date

_SIZES: tuple[SeriesName, ...] = ("contributing", "in_payment", "published_liability", "paid")


@frozen
class Size:
    """The latest figure of one series of a plan's history."""

    series: SeriesName
    year: int
    value: float


@frozen
class UnpricedPlan:
    """A plan that is amended, and that cannot be valued."""

    name: str
    covered: bool
    """Whether its law is known, so that only its members are lacking."""
    sizes: tuple[Size, ...] = ()


@frozen(kw_only=True)
class Subject:
    bills: tuple[Act, ...]
    removed: tuple[str, ...]
    moved_to: Date | None
    years: int
    every_plan: bool
    """Whether no valuation was named."""
    unpriced: tuple[UnpricedPlan, ...] = ()
    left_out: tuple[str, ...] = ()
    """The plans that are amended too, beside that of the valuation named."""


def amended_plans(acts: Iterable[Act], order: Sequence[str]) -> list[str]:
    """Those in `order` first."""
    named = dict.fromkeys(plan for act in acts for change in act.changes for plan in change.plans)
    return [each for each in order if each in named] + [each for each in named if each not in order]


def sizes(history: History) -> tuple[Size, ...]:
    found = {name: history.series(name) for name in _SIZES}
    return tuple(Size(name, max(values), values[max(values)]) for name, values in found.items() if values)
