"""What a fiscal note is made from. It is all plain values, so each plan's part can come from another process."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from pension_rules.funding.results import PlanResults
from pension_rules.impact.pricing import Impact, Price
from pension_rules.impact.subject import Subject
from pension_rules.impact.totals import Totals
from pension_rules.records import frozen
from pension_rules.render import Json
from pension_rules.render.document import Figure, money_words
from pension_rules.render.fund.impact_json import impact_json
from pension_rules.render.fund.projection_report import method, starting_point
from pension_rules.render.fund.provenance import about, against, cautions, checks, premises, whose
from pension_rules.units import date_words

DIGITS = 2
"""A price is a difference between two estimates, each a few percent off, so it has no third digit."""
LEVEL_DIGITS = 3
"""The two sides of a difference get one more, or they would often look the same."""


def money(amount: float | None) -> Figure:
    """A change, in words."""
    return Figure(amount, "money", signed=True, digits=DIGITS)


@frozen(kw_only=True)
class PlanPart:
    price: Price
    title: str
    whose: str
    about: str
    premises: tuple[str, ...]
    starting_point: tuple[str, ...]
    """Where the members come from, and then any cautions."""
    method: tuple[str, ...]
    is_states: bool
    has_local: bool
    funded: tuple[tuple[int, float, float], ...]
    """For each year, the funded ratio under the baseline and under the changed law."""
    tiers: Mapping[str, int]
    """That of each class."""
    census_notes: tuple[str, ...]
    excluded: int
    data: Json


def plan_part(impact: Impact) -> PlanPart:
    baseline, reform, sides = impact.baseline, impact.reform, impact.projections
    pairs = zip(sides[0].years, sides[1].years, strict=True) if sides and baseline.folder.whole_plan else ()
    census = baseline.folder.census
    return PlanPart(
        price=impact.price,
        title=baseline.law.plan(impact.price.plan).plan.title,
        whose=whose(baseline),
        about=about(baseline),
        premises=tuple(premises(reform)),
        starting_point=tuple(_starting_point(baseline)),
        method=tuple(method(sides[0])) if sides else (),
        is_states=_is_states(baseline),
        has_local=any(each.valued.terms.local for each in baseline.sections.values()),
        funded=tuple((old.year, old.funded_ratio, new.funded_ratio) for old, new in pairs),
        tiers={
            name: each.tier
            for side in (baseline, reform)
            for name, each in side.law.plan(side.folder.plan).classes.items()
        },
        census_notes=(*census.warnings, *census.notes),
        excluded=census.excluded,
        data=impact_json(impact),
    )


def _starting_point(valuation: PlanResults) -> Iterator[str]:
    folder = valuation.folder
    if not folder.carried:
        yield from starting_point(valuation)
        return
    origin = f"a census of {date_words(folder.carried.census_date)} ({folder.carried.origin})"
    text = f"The members are estimated from {origin}."
    if folder.census_file and folder.carried.origin == folder.plan:
        text = f"The members come from {folder.census_file}, as of {date_words(folder.carried.census_date)}."
    elif folder.census_file:
        rest = f"The assets and assumptions are carried forward from {folder.carried.origin}."
        text = f"The members come from {folder.census_file}. {rest}"
    if found := checks(valuation):
        text += (
            f" For {found[-1].date.year}, the model's liability for the whole plan is {against(found[-1].difference)}"
            f" the published {money_words(found[-1].published)}."
        )
    if folder.name.lower() == f"{folder.plan.lower()}-{folder.carried.census_date.year}":
        text += f" To be sure of the latest census, give {folder.plan} in place of {folder.name}."
    yield text
    yield from cautions(valuation)


def _is_states(valuation: PlanResults) -> bool:
    """A user's own plan with one employer need not be the State's."""
    plan = valuation.law.plan(valuation.folder.plan).plan
    return bool(plan.employers) or not any(map(Path(plan.place.file or "").is_relative_to, valuation.law.folders))


@frozen
class Note:
    subject: Subject
    parts: tuple[PlanPart, ...]

    @property
    def totals(self) -> Totals:
        return Totals(tuple(each.price for each in self.parts))

    @property
    def has_local(self) -> bool:
        return any(each.has_local for each in self.parts)

    @property
    def changed(self) -> str:
        """The heading of a column of figures under the changed law."""
        return "Changed law" if self.subject.removed else f"With the bill{'s' * bool(self.subject.bills[1:])}"

    @property
    def payer(self) -> str:
        """Whoever is not a local employer."""
        return "the State" if all(each.is_states for each in self.parts) else "the employer"
