"""A fund's projection laid out as a report."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from pension_rules.funding.results import PlanResults
from pension_rules.funding.terms import STATE
from pension_rules.projection.fund import PERCENTILES, Bands, FundProjection, Year
from pension_rules.render.document import (
    Document,
    Figure,
    Lines,
    Notes,
    Row,
    Scale,
    Section,
    Series,
    Table,
    Unit,
    money_words,
    scale_for,
)
from pension_rules.render.fund.impact_json import year_json
from pension_rules.render.fund.provenance import about, carried_words, cautions, on_premises, whose
from pension_rules.render.spreadsheets import csv_text
from pension_rules.units import date_words, join, percent

_LAST_IN_CSV = (
    *("fiscal_year", "interest", "lottery_value", "required_for_fiscal_year", "due_contribution", "lottery_offset"),
    *("state_contribution", "local_contribution", "lottery_proceeds", "new_revenue", "meets_target"),
    "funded_ratio_with_lottery",
)
"""A program may read the other columns by their released positions. Any new column belongs here."""
_POSITION = {
    "payroll": "Payroll",
    "accrued_liability": "Liability",
    "actuarial_assets": "Smoothed",
    "market_assets": "Market",
    "lottery_value": "Lottery value",
}
_FLOWS = {
    "benefit_payments": "Benefits",
    "member_contributions": "Members",
    "due_contribution": "Due",
    "lottery_offset": "Offset",
    "state_contribution": "State",
    "local_contribution": "Local",
    "lottery_proceeds": "Lottery proceeds",
    "shortfall": "Shortfall",
}


def by_year(years: Sequence[Year], name: str, label: str, style: str = "") -> Series:
    return Series(label, [(each.year, value) for each in years if (value := getattr(each, name)) is not None], style)


def projection_report(projection: FundProjection) -> Document:
    years, folder = projection.years, projection.valuation.folder
    scale = scale_for(years[0].accrued_liability)
    assets = [
        by_year(years, "accrued_liability", "accrued liability"),
        by_year(years, "actuarial_assets", "smoothed assets", "second"),
        by_year(years, "market_assets", "market assets", "second dashed"),
    ]
    known = years[not years[0].due_contribution :]
    due = "due, after the Lottery's offset" if any(each.lottery_offset for each in years) else "due"
    paid = [
        Series(due, [(each.fiscal_year, each.due_contribution - each.lottery_offset) for each in known]),
        Series("paid", [(each.fiscal_year, each.paid_contribution) for each in known], "second dashed"),
    ]
    sections = [
        Section(
            "Outlook", [Lines("Liability and assets", assets), Lines("Employer contributions by fiscal year", paid)]
        ),
        Section(f"Each valuation ({scale.words})", [_positions(years, scale)]),
        Section(f"Each fiscal year ({scale.words})", [_flows(projection, scale)]),
    ]
    if projection.bands:
        sections.append(_bands(projection, projection.bands, scale))
    start = date_words(folder.date) if folder.carried else f"the {folder.date.year} census"
    return Document(
        title=f"{folder.plan}: {projection.scenario.years} years from {start}",
        subtitle=about(projection.valuation),
        lead=[" ".join(outcome(projection)), *starting_point(projection.valuation)],
        sections=[
            *sections,
            Section("How this is figured", [Notes([*method(projection), *projection.valuation.notes])]),
        ],
    )


def _applying(years: Sequence[Year], columns: Mapping[str, str]) -> Mapping[str, str]:
    return {name: label for name, label in columns.items() if any(getattr(each, name) for each in years)}


def _positions(years: Sequence[Year], scale: Scale) -> Table:
    columns = _applying(years, _POSITION)
    rows: list[Row] = [
        [
            str(each.year),
            *(Figure(getattr(each, name), scale.unit) for name in columns),
            Figure(each.funded_ratio, "points"),
            each.hired_class or "-",
        ]
        for each in years
    ]
    return Table(["Year", *columns.values(), "Funded", "New class"], rows)


def _flows(projection: FundProjection, scale: Scale) -> Table:
    columns = _applying(
        projection.years, {**_FLOWS, "state_contribution": "State" if _is_states(projection) else "Paid"}
    )

    def cell(year: Year, name: str) -> Figure | str:
        unknown = year is projection.years[0] and not year.due_contribution and not getattr(year, name)
        return "-" if unknown else Figure(getattr(year, name), scale.unit)

    rows: list[Row] = [[str(each.fiscal_year), *(cell(each, name) for name in columns)] for each in projection.years]
    return Table(["Fiscal year", *columns.values()], rows)


def _is_states(projection: FundProjection) -> bool:
    """Whether the law names the State as a payer. A plan with one employer need not be the State's."""
    return STATE in projection.valuation.sections or any(each.lottery_offset for each in projection.years)


def starting_point(valuation: PlanResults) -> Iterator[str]:
    folder, year = valuation.folder, valuation.folder.date.year
    if folder.carried:
        yield f"This is {carried_words(valuation)}."
    else:
        named = folder.name.lower() == f"{folder.plan.lower()}-{year}"
        later = (
            f"For today's members, give {folder.plan} in place of {folder.name}."
            if named
            else "Add --on to carry it forward."
        )
        yield f"Everything starts from the census and assets of {year}, and leaves out what has happened since. {later}"
    yield from cautions(valuation)


def outcome(projection: FundProjection) -> Iterator[str]:
    valuation, first, last = projection.valuation, projection.years[0], projection.years[-1]
    if not valuation.folder.whole_plan:
        ends = " to ".join(f"{money_words(each.accrued_liability)} in {each.year}" for each in (first, last))
        members = f"{whose(valuation)} and those hired in their place"
        yield on_premises(valuation, f"the accrued liability of {members} goes from {ends}")
        return
    ends = " to ".join(f"{each.funded_ratio:.1%} in {each.year}" for each in (first, last))
    given = f"if returns and payments are {'as assumed' if projection.scenario.is_plain else 'as given below'}"
    start = "an estimated " * bool(valuation.folder.carried)
    yield on_premises(valuation, f"{given}, the funded ratio of {whose(valuation)} goes from {start}{ends}")
    for employer in valuation.sections:
        fund = "The fund" if employer is None else "The State's fund" if employer == STATE else f"The {employer} fund"
        year = projection.depleted.get(employer)
        yield f"{fund} runs out in {year}." if year else f"{fund} does not run out."
    if projection.target is None or last.target_funded_ratio is None:
        return
    who = "Each fund" if len(projection.valuation.sections) > 1 else "It"
    if met := projection.target_met_in:
        ahead = projection.target.held_for_years
        short = f" (the law looks {ahead} years ahead)" * (last.year - met < ahead)
        lottery = ", counting the Lottery," * bool(projection.years[met - first.year].lottery_value)
        yield f"{who} meets the target funded ratio{lottery} by {met} and holds it to {last.year}{short}."
    else:
        who = who.replace("Each fund", "At least one fund")
        yield f"{who} is short of the {percent(last.target_funded_ratio, 1)} target funded ratio in {last.year}."


def method(projection: FundProjection) -> Iterator[str]:
    scenario, assumptions, first = projection.scenario, projection.valuation.folder.assumptions, projection.years[0]
    payer = "The State" if _is_states(projection) else "The employer"
    if scenario.interest:
        steps = [each for last, each in pairwise(projection.years) if each.interest != last.interest]
        later = (f"{percent(each.interest)} from {each.year}" for each in steps)
        yield f"Valuations are made at {join([f'{percent(first.interest)} in {first.year}', *later])}."
    usual = "the rate of the last valuation" if scenario.interest else percent(assumptions.interest)
    yield f"Assets earn {_by_year({year: percent(each) for year, each in scenario.returns.items()}, usual)}."
    paid = {year: f"{percent(each)} of its contribution" for year, each in scenario.paid.items()}
    paid |= {year: money_words(each) for year, each in scenario.contributions.items()}
    yield f"{payer} pays {_by_year(paid, 'what the law requires')}."
    yield (
        "A valuation sets the contribution for a later fiscal year, in which it is paid. Until then the assets include"
        " it as a receivable."
    )
    if not first.due_contribution:
        yield f"The contribution for fiscal {first.fiscal_year} is not shown. The opening assets are taken to hold it."
    if lottery := projection.valuation.everyone[-1].valued.terms.law.lottery:
        yield (
            f"The law writes the Lottery's value down in a straight line and revalues it every {lottery.revalued_every}"
            " years, so it can step up. Each revaluation is our estimate."
        )
    if any(each.lottery_offset for each in projection.years):
        yield (
            "The Lottery's offset comes off the contribution due, and counts toward any share paid. The fund also"
            " receives the Lottery's proceeds, as first forecast. The funded ratio leaves out the Lottery's value."
        )
    yield (
        "Leavers are replaced by members like the census's newest, whose starting pay grows"
        f" {percent(assumptions.payroll_growth)} a year. They join the class of their hire date."
    )
    yield "Retiree medical costs, past retirement incentives, expenses and any group life paid apart are left out."


def _by_year(values: Mapping[int | None, str], default: str) -> str:
    named = [f"{words} in fiscal {year}" for year, words in values.items() if year]
    rest = values.get(None, default)
    return f"{join(named)}, and otherwise {rest}" if named else rest


def _bands(projection: FundProjection, bands: Bands, scale: Scale) -> Section:
    scenario, years = projection.scenario, [each.year for each in projection.years]
    styles = {5: "faint dashed", 25: "faint", 50: "second", 75: "faint", 95: "faint dashed"}

    def table(name: str, values: Mapping[int, Sequence[float]], unit: Unit) -> Table:
        shown = [index for index in range(len(years)) if index % 5 == 0 or index == len(years) - 1]
        rows: list[Row] = [
            [str(years[index]), *(Figure(values[level][index], unit) for level in PERCENTILES)] for index in shown
        ]
        return Table([name, *(f"{level}th" for level in PERCENTILES)], rows)

    series = [
        Series(f"{level}th", list(zip(years, values, strict=True)), styles[level])
        for level, values in bands.market_funded_ratio.items()
    ]
    worst = max(bands.required_contribution[PERCENTILES[-1]])
    text = (
        f"In {scenario.simulations:,} runs with a volatility of {percent(scenario.volatility)} (seed {scenario.seed}),"
        f" the fund runs out in {bands.chance_of_depletion:.1%}. The 95th percentile of the contribution peaks at"
        f" {money_words(worst)}."
    )
    return Section(
        "With random returns (percentiles)",
        [
            text,
            Lines("Funded ratio at market value, by percentile", series, "share"),
            table("Funded, at market", bands.market_funded_ratio, "points"),
            table(f"Contribution set, in {scale.words}", bands.required_contribution, scale.unit),
        ],
    )


def projection_csv(projection: FundProjection) -> str:
    rows = [year_json(each) for each in projection.years]
    for name in ("market_funded_ratio", "required_contribution") if projection.bands else ():
        for level, values in getattr(projection.bands, name).items():
            for row, value in zip(rows, values, strict=True):
                row[f"{name}_p{level}"] = value
    header = sorted(rows[0], key=_LAST_IN_CSV.__contains__)
    return csv_text(header, [[row[name] for name in header] for row in rows])
