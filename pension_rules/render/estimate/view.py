"""An estimate arranged for HTML: what the counselor's page and the statement both show."""

import re
from collections.abc import Iterable

from attrs import evolve, frozen

from pension_rules.estimate.results import Award, Estimate, OptionAmount
from pension_rules.render.estimate.facts import LABELS, in_form_words
from pension_rules.render.estimate.health import HealthTable, health_table
from pension_rules.render.estimate.words import (
    CitedStep,
    beside_headline,
    cited,
    headline,
    option_cells,
    other_warnings,
    outcome,
    remarks,
    standing,
    worth_showing,
)
from pension_rules.rules.benefits import DEATHS, DEPARTURES, DISABILITIES, ENTITLEMENTS, RETIREE_DEATHS, Event
from pension_rules.units import MONTH_NAMES, name_words

_GROUPS: dict[str, tuple[Event, ...]] = {
    "Retiring or leaving": DEPARTURES,
    "Disability": (*DISABILITIES, "insured_disability"),
    "Death": (*DEATHS, *RETIREE_DEATHS),
    "Loans and health benefits": ENTITLEMENTS,
}
_PARTICULARS = re.compile("|".join([r"[\d,.]+", *MONTH_NAMES]))
_MOST_ALIKE = 5


@frozen
class BenefitRow:
    award: Award
    words: str
    """What it pays, or why it does not. Empty if nothing can be said without more facts."""
    needs: dict[str, str]
    """The labels of the facts it lacks, by key."""
    steps: list[CitedStep]


@frozen
class OptionRow:
    title: str
    member: str
    survivor: str
    about: str


@frozen
class EstimateView:
    estimate: Estimate
    headline: str
    beside: list[str]
    """What must be read with the allowance."""
    standing: str
    steps: list[CitedStep]
    """Those of the allowance."""
    later_steps: list[CitedStep]
    groups: dict[str, list[BenefitRow]]
    options: list[OptionRow]
    lacking_options: dict[str, list[str]]
    """The names of the options that cannot be figured, by the key of the fact they need."""
    health: HealthTable | None
    remarks: list[str]
    purchase_steps: list[CitedStep]
    warnings: list[str]
    assumed: list[str]


def estimate_view(estimate: Estimate) -> EstimateView:
    awards = [each for each in (*estimate.benefits.values(), *estimate.entitlements.values()) if worth_showing(each)]
    groups = {
        title: [benefit_row(each) for each in awards if each.event in events] for title, events in _GROUPS.items()
    }
    lacking: dict[str, list[str]] = {}
    for option in estimate.options:
        if option.needs:
            lacking.setdefault(option.needs, []).append(option.name)
    return EstimateView(
        estimate=estimate,
        headline=headline(estimate),
        beside=notes(beside_headline(estimate)),
        standing=standing(estimate),
        steps=cited(estimate.allowance.steps) if estimate.allowance else [],
        later_steps=cited(estimate.later.expected.steps) if estimate.later else [],
        groups={title: rows for title, rows in groups.items() if rows},
        options=[_option_row(each) for each in estimate.options if not each.needs],
        lacking_options=lacking,
        health=health_table(estimate.health_cost) if estimate.health_cost else None,
        remarks=remarks(estimate),
        purchase_steps=cited(estimate.purchase.steps) if estimate.purchase else [],
        warnings=notes(other_warnings(estimate)),
        assumed=notes(estimate.assumed),
    )


def notes(texts: Iterable[str]) -> list[str]:
    """Warnings or assumptions. Of many that differ only in their figures, the first stands for the rest."""
    alike: dict[str, list[str]] = {}
    for text in texts:
        alike.setdefault(_PARTICULARS.sub("", text), []).append(in_form_words(text))
    return [
        text
        for same in alike.values()
        for text in (same if len(same) <= _MOST_ALIKE else [f"{same[0]} There are {len(same) - 1} more like this."])
    ]


def benefit_row(award: Award) -> BenefitRow:
    unknown = award.needs and not (award.monthly or any(award.lump_sum_parts.values()))
    words = "" if unknown else outcome(evolve(award, needs={}))
    return BenefitRow(
        award, words, {key: LABELS.get(key) or name_words(key) for key in award.needs}, cited(award.steps)
    )


def _option_row(option: OptionAmount) -> OptionRow:
    return OptionRow(option.description.partition(" (")[0], *option_cells(option))
