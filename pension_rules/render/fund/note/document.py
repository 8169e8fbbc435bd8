"""A fiscal note laid out: the opening, the totals, and then each plan."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from pension_rules.impact.ranges import POINT, RETIREMENT_STEP, Variant
from pension_rules.impact.totals import Totals
from pension_rules.impact.yearly import YearlyCost
from pension_rules.render.document import Block, Document, Figure, Lines, Notes, Row, Section, Series, Table
from pension_rules.render.fund.note.model import DIGITS, Note, PlanPart, money
from pension_rules.render.fund.note.opening import opening
from pension_rules.render.fund.note.plan_sections import plan_sections
from pension_rules.units import Date, date_words, join, percent, sentence

_EVERY = 5
"""After the first so many years, a printed table shows one year in so many."""
_JUMP, _FUNDED, _LAG = 0.3, 0.995, 3


def note_document(note: Note, today: Date) -> Document:
    subject, several = note.subject, bool(note.parts[1:])
    names = [
        *(f"the law without {name}" for name in subject.removed),
        *(
            f"{bill.title} ({bill.name})" if bill.title and bill.name not in bill.title else bill.title or bill.name
            for bill in subject.bills
        ),
    ]
    plans = join(f"{each.title} ({each.price.plan})" for each in note.parts)
    sections = [] if note.totals.indeterminate else list(_totals(note))
    first = next((each for each in note.parts if any(effect.members_touched for effect in each.price.effects)), None)
    for part in note.parts:
        sections += plan_sections(part, f"{part.price.plan}: " * several, note.changed, explained=part is first)
    return Document(
        title=f"Fiscal note: {'; '.join(names)}",
        subtitle=f"{date_words(today)}.{f' {plans}.' * bool(plans)} This is a model's estimate, not an official one.",
        lead=list(opening(note)),
        headline=len(subject.bills),
        sections=[*sections, Section("Assumptions and limits", list(_limits(note)))] if note.parts else [],
        date=today,
    )


def _totals(note: Note) -> Iterator[Section]:
    if note.totals.years:
        yield Section("The cost by plan" if note.parts[1:] else "The cost", [_by_plan(note)])
        yield Section("The cost in each fiscal year", list(_by_year(note)))
    yield Section("The cost under other assumptions", list(_variants(note)))


def _by_plan(note: Note) -> Table:
    totals, prices, count = note.totals, note.totals.prices, note.subject.years
    payer = sentence(note.payer.removeprefix("the "))
    lines: dict[str, list[float]] = {}
    for year in (each.fiscal_year for each in totals.opening_years):
        costs = [[each for each in price.years if each.fiscal_year == year] for price in prices]
        lines[f"{payer} cost, fiscal {year}"] = [sum(each.state for each in plan) for plan in costs]
        if note.has_local:
            lines[f"Local cost, fiscal {year}"] = [sum(each.local for each in plan) for plan in costs]
    for figure, words in (("benefits", "Benefits paid"), ("other_money", "Other money for the fund")):
        for year, _ in totals.first_in_funds(figure):
            lines[f"{words}, fiscal {year}"] = [Totals((each,)).in_funds(figure).get(year, 0.0) for each in prices]
    lines["Accrued liability"] = [each.change.accrued_liability for each in prices]
    lines[f"Cost over {count} year{'s' * (count > 1)}"] = [each.total_cost for each in prices]
    lines["  Its present value"] = [totals.value_of(each) for each in prices]
    several = bool(prices[1:])
    rows: list[Row] = [[name, *map(money, each + [sum(each)] * several)] for name, each in lines.items()]
    for name, words in (("members", "Members, retirees and survivors"), ("winners", "  Gain"), ("losers", "  Lose")):
        counts = [getattr(each.distribution.everyone, name) for each in prices]
        rows.append([words, *(Figure(each, "count", digits=DIGITS) for each in counts + [sum(counts)] * several)])
    return Table(["", *(each.plan for each in prices), *["Total"] * several], rows)


def _by_year(note: Note) -> Iterator[Block]:
    years, payer = note.totals.years, sentence(note.payer.removeprefix("the "))
    series = [Series(payer, [(each.fiscal_year, each.state) for each in years])]
    columns = {f"{payer} cost": "state"}
    if note.has_local:
        series.append(Series("local employers", [(each.fiscal_year, each.local) for each in years], "second dashed"))
        columns |= {"Local cost": "local", "Total": "total"}
    yield "Each figure is the change in what employers pay, in the dollars of its own year. A saving has a minus sign."
    yield Lines("Change in what employers pay, by fiscal year", series)
    rows: list[Row] = [
        [str(each.fiscal_year), *(money(getattr(each, name)) for name in columns.values())] for each in years
    ]
    jumps = _jumps(years)
    brief = {*range(min(_EVERY, len(rows))), *range(_EVERY - 1, len(rows), _EVERY), len(rows) - 1}
    peak = max(range(len(years)), key=lambda index: abs(years[index].total))
    yield Table(["Fiscal year", *columns], rows, brief=sorted(brief | ({peak} if jumps else set())))
    paid_off = [year for part in note.parts for year in _paid_off(part)]
    if near := [each for each in jumps if paid_off and min(paid_off) - 1 <= each <= max(paid_off) + _LAG]:
        yield (
            f"The cost changes sharply in fiscal {' to '.join(map(str, sorted({near[0], near[-1]})))}, when employers"
            " finish paying off the unfunded liability. If they finish later under one law than under the other, the"
            " whole of that last payment counts as a difference."
        )


def _jumps(years: Sequence[YearlyCost]) -> list[int]:
    """The fiscal years whose cost is far from that of the year before."""
    usual = median(abs(each.total) for each in years)
    return [new.fiscal_year for old, new in pairwise(years) if abs(new.total - old.total) > max(_JUMP * usual, 1)]


def _paid_off(part: PlanPart) -> Iterator[int]:
    """Under each law, the year in which a fund that starts with a debt is first fully funded."""
    for side in (1, 2):
        years = [int(each[0]) for each in part.funded if each[side] >= _FUNDED]
        yield from years[:1] if years and years[0] > part.funded[0][0] else ()


def _variant_words(variant: Variant) -> str:
    way = variant.step > 0
    if not variant.step:
        return "As assumed"
    points = f"{POINT * 100:g} point"
    return {
        "interest": f"Investments earn {points} {'more' if way else 'less'}",
        "pay": f"Pay raises are {points} {'higher' if way else 'lower'}",
        "prices": f"Inflation is {points} {'higher' if way else 'lower'}",
        "lives": f"People live about a year {'longer' if way else 'less'}",
        "retirement": f"{percent(RETIREMENT_STEP)} {'more' if way else 'fewer'} members retire at each age",
    }[variant.assumption]


def _variants(note: Note) -> Iterator[Block]:
    variants = note.totals.variants
    names = {
        "contribution": "First year's cost",
        "accrued_liability": "Accrued liability",
        "normal_cost": "Normal cost",
        "new_members": "A year's new members",
    }
    columns = {name: label for name, label in names.items() if any(abs(getattr(each, name)) >= 1 for each in variants)}
    if not columns:
        yield "The first year's figures do not change, under these assumptions or the others that were tried."
        return
    yield (
        "Each row changes one assumption, both with the bill and without it, and shows the difference that the bill"
        " then makes. An assumption that makes no difference is left out. The normal cost is the value of the benefits"
        " that members earn in a year."
    )
    rows: list[Row] = [[_variant_words(each), *(money(getattr(each, name)) for name in columns)] for each in variants]
    for end, words in enumerate(("Lowest", "Highest")):
        rows.append([words, *(money(note.totals.range_of(name)[end]) for name in columns)])
    yield Table(["", *columns.values()], rows)


def _limits(note: Note) -> Iterator[Block]:
    own = {part.price.plan: [part.about, *part.price.notes, *part.method] for part in note.parts}
    shared = [text for text in next(iter(own.values())) if all(text in each for each in own.values())]
    yield Notes(["Costs are rounded to two significant digits, so they may not add up to their totals.", *shared])
    for plan, texts in own.items():
        if rest := [each for each in texts if each not in shared]:
            yield Notes(rest, plan)
