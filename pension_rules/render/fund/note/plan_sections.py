"""One plan's part of a fiscal note: its provisions, its winners and losers, and its fund."""

from collections.abc import Iterator

import attrs

from pension_rules.impact.distribution import Typical
from pension_rules.impact.measures import Measures
from pension_rules.impact.pricing import Effect, Price
from pension_rules.impact.totals import Totals
from pension_rules.law.versions import MERGED_INTO
from pension_rules.render.document import Bars, Block, Figure, Lines, Notes, Row, Section, Series, Table
from pension_rules.render.fund.note.model import DIGITS, LEVEL_DIGITS, PlanPart, money
from pension_rules.render.fund.valuation_report import words
from pension_rules.render.layout import shortened
from pension_rules.units import date_words
from pension_rules.valuation.inactive.in_payment import ALLOWANCE_YEAR

_FUNDING = ("funded_ratio", "total_contribution")
_PAYERS = ("lottery_offset", "state_contribution", "local_contribution")
_TERMS = (
    "A member gains if the lifetime value of the pension rises. That is the value today of all future benefits, less"
    " what the member has still to pay. It leaves out pay, so someone who works longer can show a loss. Each change is"
    " an average over the whole group. A working member's yearly pension is the first one, on retiring at the age now"
    f" expected. Anyone else's is that of {ALLOWANCE_YEAR} years from now. Both are in the dollars of their own year."
    " Tier and service cover working members only."
)
_EVERY = 10
"""A printed table shows one year in so many."""


def plan_sections(part: PlanPart, prefix: str, changed: str, *, explained: bool) -> list[Section]:
    """`changed` heads the figures of the changed law. With `explained`, the tables' terms are defined."""
    price = part.price
    changes = [block for each in enumerate(price.effects, 1) for block in _reworded(*each)]
    sections = {
        "What changes": [*changes, *_attribution(price)],
        "Who gains and who loses": list(_outcomes(part, changed, explained=explained)),
        "The fund": [*_valuations(price, changed), *_funded(part, changed)],
    }
    if Totals((price,)).indeterminate:
        sections = {"What changes": changes}
    return [Section(prefix + title, blocks) for title, blocks in sections.items()]


def _reworded(number: int, effect: Effect) -> Iterator[Block]:
    source = f"{effect.act} removed" if effect.removed else effect.act
    rules = [each for each in effect.rules if each.key != MERGED_INTO or each.after == "none"]
    items = [f"{each.label}. Before: {each.before}. After: {each.after}." for each in rules]
    if len(items) == 1 and rules[0].label == effect.title:
        items = [items[0].removeprefix(f"{effect.title}. ")]
    heading = f"{number}. {effect.title} ({source}). {effect.coverage}."
    yield Notes([*items, *filter(None, [effect.remark])], heading)


def _attribution(price: Price) -> Iterator[Block]:
    def row(name: str, change: Measures, touched: float | None) -> Row:
        amounts = (change.accrued_liability, change.normal_cost, *[change.total_contribution] * bool(price.years))
        return [name, *map(money, amounts), Figure(touched, "count", digits=DIGITS)]

    named = {f"{number}. {each.title}": each for number, each in enumerate(price.effects, 1)}
    rows = [row(name, each.change, each.members_touched) for name, each in named.items()]
    header = ["Provision", "Liability", "Normal cost", *["Contribution"] * bool(price.years), "Members"]
    yield Table(header, rows + [row("Total", price.change, None)] * bool(rows[1:]), short_names=True)
    if rows[1:]:
        yield "Each provision is priced on top of those above it. Another order would divide the total differently."
        bars = [(shortened(name), money(each.change.total_contribution)) for name, each in named.items()]
        if price.years and len(moving := [each for each in bars if abs(each[1].value or 0) >= 1]) > 1:
            yield Bars("Change in the first year's contribution", moving)


def _outcomes(part: PlanPart, changed: str, *, explained: bool) -> Iterator[Block]:
    people = part.price.distribution
    if not (people.everyone.winners or people.everyone.losers):
        yield "No present member gains or loses."
        return
    if explained:
        yield _TERMS
    rows: list[Row] = []
    for what, groups in people.by.items():
        for name, each in groups.items():
            counts = (Figure(n, "count", digits=LEVEL_DIGITS) for n in (each.members, each.winners, each.losers))
            # Members of one age may be working or retired, whose pensions are not of the same year.
            changes = money(None if what == "age" else each.allowance_change), money(each.value_change)
            label = {"status": words(name), "class": _tier(part, name)}.get(what, f"{words(what)} {name}")
            rows.append([label, *counts, *changes])
    yield Table(["", "Members", "Gain", "Lose", "Yearly pension", "Lifetime value"], rows)
    bars = [(name.capitalize(), money(each.value_change)) for name, each in people.by["age"].items()]
    yield Bars("Average change in lifetime value, by age", bars)
    yield from _typical(part, changed)


def _tier(part: PlanPart, name: str) -> str:
    """The class is named only where it tells two parts of a tier apart."""
    if name not in part.tiers:
        return name
    alike = [each for each in part.price.distribution.by["class"] if part.tiers.get(each) == part.tiers[name]]
    return f"Tier {part.tiers[name]}" + f" (Class {name})" * bool(alike[1:])


def _typical(part: PlanPart, changed: str) -> Iterator[Block]:
    def who(each: Typical) -> str:
        if each.retirement_age is None:
            return f"Retired, age {each.age}"
        pay, years = Figure(each.salary, "money", digits=DIGITS), f"{each.service} year{'s' * (each.service != 1)}"
        return f"{_tier(part, each.member_class)}, age {each.age}, {years}, {pay}"

    rows: list[Row] = [
        [
            who(each),
            Figure(each.retirement_age or each.age + ALLOWANCE_YEAR, "years"),
            *(Figure(amount, "money", digits=LEVEL_DIGITS) for amount in each.allowance),
            money(each.lifetime_value[1] - each.lifetime_value[0]),
        ]
        for each in part.price.distribution.typical
    ]
    yield Table(["Typical member", "Pension at age", "Current law", changed, "Lifetime value"], rows)


def _valuations(price: Price, changed: str) -> Iterator[Block]:
    sides = price.baseline, price.reform
    shared = any(each.lottery_offset or each.local_contribution for each in sides)

    def applies(name: str) -> bool:
        if name in _PAYERS:
            return bool(price.years) and shared and any(getattr(each, name) for each in sides)
        if name == "appropriated":
            return bool(price.years) and any(abs(each.appropriated - each.total_contribution) >= 1 for each in sides)
        return bool(price.years) or name not in _FUNDING

    def row(name: str, label: str, unit: str) -> Row:
        before, after, change = (getattr(each, name) for each in (*sides, price.change))
        if unit == "share":
            return [label, Figure(before, "points"), Figure(after, "points"), Figure(change, "gap", signed=True)]
        return [label, *(Figure(each, "money", digits=LEVEL_DIGITS) for each in (before, after)), money(change)]

    rows = [row(each.name, **each.metadata) for each in attrs.fields(Measures) if applies(each.name)]
    yield Table([f"On {date_words(price.day)}", "Current law", changed, "Difference"], rows)


def _funded(part: PlanPart, changed: str) -> Iterator[Block]:
    if not part.funded:
        return
    series = [
        Series("current law", [(year, old) for year, old, _ in part.funded]),
        Series(changed.lower(), [(year, new) for year, _, new in part.funded], "second dashed"),
    ]
    yield Lines("Funded ratio: the fund's assets as a share of its accrued liability", series, "share")
    rows: list[Row] = [[str(year), *(Figure(each, "points") for each in ratios)] for year, *ratios in part.funded]
    brief = sorted({*range(0, len(rows), _EVERY), len(rows) - 1})
    yield Table(["Funded ratio in", "Current law", changed], rows, brief=brief)
