"""Reading the census tables that a report prints."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal

import numpy as np
from attrs import evolve, field

from pension_rules.arrays import Floats, Ints
from pension_rules.assumptions.model import Assumptions, Period
from pension_rules.assumptions.rates import Rates, Who, cell_of
from pension_rules.census.grouped import spread
from pension_rules.census.members import EMPLOYERS, Census
from pension_rules.census.printed import Row, Spread, Table
from pension_rules.errors import InputError, Place, Problem, Problems, quoted, refusal
from pension_rules.files import spellings
from pension_rules.formats.headers import Columns
from pension_rules.formats.tables import BLANKS, open_table
from pension_rules.formats.text import MEGABYTE, read_bytes
from pension_rules.law.plan_law import PlanLaw
from pension_rules.life.tables import LAST_AGE
from pension_rules.records import frozen
from pension_rules.units import Date, months_between, parsing
from pension_rules.units.readings import without_mark

_MAX_BYTES = 16 * MEGABYTE
_MAX_ROWS = 50_000
_MOST_PEOPLE, _MOST_DOLLARS = 1e9, 1e15
_MOST_LIKELY_AVERAGE = 1_000_000
_BOUNDS = ("age_from", "age_to", "service_from", "service_to")
_COLUMNS = Columns(
    {
        **spellings.PRINTED,
        **dict.fromkeys(_BOUNDS, ""),
        "age": "ages, age group, age band, attained age",
        "service": "years of service, service group, service band",
        "amount": "total_pay, total_annual_benefit; total salary, total annual salary, payroll, total benefit",
        "average": "average_pay, average_annual_benefit; average salary, average annual salary, average benefit",
    },
    required=("count",),
)
_BANDS = (
    r"(?P<low>\d+) ?(?:-|\u2013|to) ?(?P<high>\d+)",
    r"(?P<low>\d+) ?(?:\+|(?:and|&|or) (?:over|up|more|older|above))",
    r"(?:under|less than|<) ?(?P<below>\d+)",
    r"(?P<high>\d+) ?(?:and|&|or) (?:under|less|younger|below)",
    r"(?P<low>(?P<high>\d+))(?:\.0*)?",
)


@frozen
class _TableFile:
    file: str
    years: Literal["nearest", "completed"] = "nearest"
    shape_only: bool = False


@frozen(kw_only=True)
class CensusFiles:
    members: str | None = None
    tables: tuple[_TableFile, ...] = ()
    youngest_entry_age: int = 18
    noncontributing_odds: Mapping[int, float] = field(factory=dict)

    def __attrs_post_init__(self) -> None:
        if bool(self.members) == bool(self.tables):
            raise refusal("a census is either `members` or `tables`", "Give one of the two.")
        if not all(0 < each <= 1000 for each in self.noncontributing_odds.values()):
            raise refusal("they must be more than zero", "Write them like 14%.", field="noncontributing_odds")


def census_from_tables(root: Path, files: CensusFiles, plan: PlanLaw, assumptions: Assumptions, day: Date) -> Census:
    problems, tables, notes = Problems(), [], []
    for each in files.tables:
        with problems.collecting():
            rows, left_out = _read_table(root / each.file, plan)
            tables.append(Table(rows, each.years, each.shape_only))
            notes += left_out
    problems.raise_any()
    who = Who(plan.newest_class(day), None, next(iter(plan.plan.employers), EMPLOYERS[0]), female=False)

    def merit(age: Ints, service: Ints) -> Floats:
        """Pay by service is the salary scale for the long run, net of the growth that all pay shares."""
        entry, years = np.arange(LAST_AGE + 1)[:, None], np.arange(LAST_AGE + 1)
        raises = Rates(assumptions).at("salary_increase", who, cell_of(entry + years, years), Period().last)
        steps = np.maximum((1 + raises) / (1 + assumptions.payroll_growth), 1)
        relative: Floats = (np.cumprod(steps, axis=1) / steps)[
            np.clip(age - service, 0, LAST_AGE), np.minimum(service, LAST_AGE)
        ]
        return relative

    how = Spread(
        youngest_entry=files.youngest_entry_age,
        noncontributing_odds=files.noncontributing_odds,
        class_names=("", *plan.classes),
        class_service=_class_service(plan, day),
    )
    doubts = tuple(str(doubt) for each in tables for doubt in _misnamed_amounts(each))
    return evolve(spread(tables, how, day, merit), notes=tuple(notes), warnings=doubts)


def _class_service(plan: PlanLaw, day: Date) -> dict[int, tuple[float, float]]:
    ends = [*(each.start for each in plan.intakes[1:]), day]
    return {
        list(plan.classes).index(each.member_class) + 1: (
            months_between(end, day) / 12,
            months_between(each.start, day) / 12,
        )
        for each, end in zip(plan.intakes, ends, strict=True)
        if each.member_class
    }


def _misnamed_amounts(table: Table) -> Iterator[Problem]:
    """Totals go up and down with the head count, and averages do not."""
    paid = [(row.amount, row.count) for row in table.rows if row.amount and row.count]
    if (highest := max((amount / count for amount, count in paid), default=0)) > _MOST_LIKELY_AVERAGE:
        fix = "If they are totals, name the column total_pay or total_annual_benefit."
        yield Problem(f"its amounts come to ${highest:,.0f} a person", "", fix, Place(table.rows[0].place.file))
    amounts, counts = np.log(np.array(paid).reshape(-1, 2)).T
    if len(paid) > 2 and counts.std() > 0.5 and amounts.std() < (amounts - counts).std() / 1.5:
        each = sum(amount for amount, _ in paid) / sum(count for _, count in paid)
        message = f"its totals look like averages, and come to ${each:,.0f} a person"
        fix = "If they are averages, name the column average_pay or average_annual_benefit."
        yield Problem(message, "", fix, Place(table.rows[0].place.file))


def _read_table(path: Path, plan: PlanLaw) -> tuple[list[Row], list[str]]:
    """The rows, and notes on anything left out."""
    table = open_table(read_bytes(path, _MAX_BYTES), str(path), _COLUMNS)
    rows, problems, readers = [], Problems(), _readers(plan)
    unmarked, read = cache(without_mark), cache(lambda name, text: readers[name](text))
    for row in table.rows(_MAX_ROWS):
        place, facts, found = table.place(row.number), {}, len(problems)
        problems += [row.fault] if row.fault else []
        for name, cell in table.by_name(row).items():
            if (bare := unmarked(cell)).reason:
                table.note(f"in row {row.number}, {bare.note(cell)}")
            try:
                facts[name] = None if cell.lower() in BLANKS else read(name, bare.value)
            except InputError as error:
                problems += [each.under(name).at(place) for each in error.problems]
        if len(problems) == found:
            with problems.collecting():
                rows.append(_row({name: fact for name, fact in facts.items() if fact is not None}, plan, place))
    problems.raise_any()
    return rows, table.notes


def _readers(plan: PlanLaw) -> Mapping[str, Callable[[str], Any]]:
    return {
        "status": lambda text: "in_payment" if spellings.letters(text) == "inpayment" else spellings.read_status(text),
        "employer": lambda text: spellings.read_employer(text).value if plan.plan.employers else None,
        "sex": spellings.read_sex,
        "veteran": lambda text: spellings.read_veteran(text).value,
        "class": partial(spellings.read_class, classes=plan.classes),
        "tier": spellings.read_tier,
        **dict.fromkeys((*_BOUNDS, "count"), parsing.parse_count),
        **dict.fromkeys(("age", "service"), _band),
        **dict.fromkeys(("amount", "average"), lambda text: float(parsing.parse_money(text))),
    }


def _band(text: str) -> tuple[int | None, int | None]:
    for pattern in _BANDS:
        if len(text) < 40 and (match := re.fullmatch(pattern, text.strip().lower(), re.ASCII)):
            ends = {name: int(each) for name, each in match.groupdict().items()}
            return ends.get("low"), ends["below"] - 1 if "below" in ends else ends.get("high")
    raise refusal(f"{quoted(text)} is not a number of years or a band of them", "Write it like 45, 45-49 or 65+.")


def _row(facts: dict[str, Any], plan: PlanLaw, place: Place) -> Row:
    def refuse(name: str, message: str, fix: str) -> InputError:
        return refusal(message, fix, field=name, place=place)

    if "count" not in facts:
        raise refuse("count", "it is missing", "Fill in the cell.")
    for what in ("age", "service"):
        low, high = facts.pop(what, None) or (facts.get(f"{what}_from"), facts.get(f"{what}_to"))
        if max(low or 0, high or 0) > LAST_AGE or (low or 0) > (LAST_AGE if high is None else high):
            raise refuse(f"{what}_to", f"{low} to {high} is not a band of years", "Check both ends.")
        facts |= {f"{what}_from": low, f"{what}_to": high}
    if (average := facts.pop("average", None)) is not None:
        facts.setdefault("amount", average * facts["count"])
    for name, most in (("count", _MOST_PEOPLE), ("amount", _MOST_DOLLARS)):
        if not 0 <= facts.get(name, 0) <= most:
            raise refuse(name, "it cannot be negative" if facts[name] < 0 else "it is far too large", "Check it.")
    name, tier = facts.pop("class", None), facts.pop("tier", None)
    if tier is not None and tier not in {each.tier for key, each in plan.classes.items() if name in (None, key)}:
        raise refuse(
            "tier", f"{f'Class {name} is not in' if name else f'{plan.plan.name} has no'} Tier {tier}", "Check it."
        )
    if name or tier is not None:
        facts["member_class"] = list(plan.classes).index(name or plan.class_in_tier(tier, None)) + 1
    return Row(**facts, place=place)
