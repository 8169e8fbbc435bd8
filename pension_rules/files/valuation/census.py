"""Reading a census with a row for each member."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from attrs import evolve

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.census.members import EMPLOYERS, IN_PAYMENT, STATUSES, Census, Status, is_working
from pension_rules.errors import InputError, Place, Problem, quoted, refusal
from pension_rules.estimate.impossible_facts import YOUNGEST_WORKER
from pension_rules.files import spellings
from pension_rules.files.declared import with_declared
from pension_rules.files.plan_names import find_plan
from pension_rules.files.valuation import census_gaps as gaps
from pension_rules.files.valuation.census_checks import check_given, check_possible, warn_of_odd_figures
from pension_rules.files.valuation.census_selection import ONE_JOB, own_rows
from pension_rules.formats.columns import Reader, each_distinct
from pension_rules.formats.frames import NUMBER, read_frame
from pension_rules.formats.headers import LISTED, Columns, words_of
from pension_rules.formats.tables import rows_words
from pension_rules.law.acts import Employer
from pension_rules.law.plan_law import PlanLaw
from pension_rules.life.tables import LAST_AGE
from pension_rules.records import frozen
from pension_rules.rules.facts import Fact
from pension_rules.units import Date, add_months, join, parsing, percent
from pension_rules.units.readings import OLDEST, Dating, Reading

COLUMNS = Columns(
    spellings.PERSON | spellings.CENSUS,
    required=("born", "status"),
    expected=("enrolled", "service"),
    instead={
        "status": ("salary", ONE_JOB, *gaps.BENEFITS),
        "enrolled": ("class", "tier", *gaps.BENEFITS),
        "service": gaps.BENEFITS,
        "employer": gaps.EMPLOYER_SIGNS,
    },
    anchor="born",
    spans=("service", "part_service"),
    free_text=("id",),
    pieces=spellings.PIECES,
    signs=spellings.CENSUS_SIGNS,
    fits=spellings.FITS,
    meanings=spellings.MEANINGS,
)

_SHOWN = 49
"""With their count, these fill the 50 lines that a command prints."""


def read_census(
    path: Path,
    plan: PlanLaw,
    day: Date,
    *,
    exclude_bad: bool = False,
    employer: Employer | None = None,
    reference: Callable[[], Census | None] = lambda: None,
    declared: Mapping[str, Fact] | None = None,
) -> Census:
    """The plan's members on the valuation date, `day`.

    `employer` is that of the rows that name none, and `reference` gives the share of women for those with no sex.
    `declared` has the facts of any bills.
    """
    declared = {name: each for name, each in {**plan.facts, **(declared or {})}.items() if name != "veteran"}
    reader = Reader(own_rows(read_frame(path, with_declared(_columns(plan, employer), declared)), plan.plan, day))
    given = {
        name: reader.read(name, partial(_declared_number, each)) for name, each in declared.items() if reader.has(name)
    }
    facts = _facts(reader, plan, day, employer)
    census, bad, sexless = evolve(_census(reader, facts, plan), facts=given), reader.bad(), np.isnan(facts["sex"])
    forgiven = not exclude_bad and _forgive_published(reader, facts, bad)
    excluded = _excluded(reader, bad, str(path), allowed=exclude_bad or forgiven)
    if excluded:
        census, sexless = evolve(census.take(~bad), excluded=0 if forgiven else int(bad.sum())), sexless[~bad]
    if hidden := sorted(reader.table.hidden.intersection(reader.numbers[~bad].tolist() if reader.table.hidden else ())):
        reader.table.warn(f"the workbook hides {rows_words(hidden)}, and hidden rows are valued with the others")
    census = gaps.with_both_sexes(census, sexless, reference, reader.table)
    warnings = tuple(reader.table.warnings)
    return evolve(census, warnings=warnings, notes=(*reader.table.notes[len(warnings) :], *excluded))


def _declared_number(fact: Fact, text: str) -> float:
    return float(fact.number(fact.read(text)))


def _forgive_published(reader: Reader, facts: Mapping[str, Floats], bad: Bools) -> bool:
    """Nobody can correct a published file, so its bad rows are left out with a warning, unless most are misread."""
    published = reader.has("plan") and "years" in words_of(reader.table.header.heading("born"))
    unborn = bad & reader.absent("born", facts["born"])
    if not published or not bad.any() or (bad & ~unborn).mean() > 0.5:
        return False
    amounts = np.fmax(facts["salary"], 0) + np.fmax(facts["annual_benefit"], 0)
    counts = {"with no year of birth": unborn.sum(), "with other facts missing or impossible": (bad & ~unborn).sum()}
    reader.table.warn(
        f"{bad.sum():,} of the plan's {reader.size:,} rows cannot be valued and are left out:"
        f" {join(f'{count:,} {what}' for what, count in counts.items() if count)}. They hold"
        f" {percent(amounts[bad].sum() / (amounts.sum() or 1), 1)} of the pay and benefits, which no figure here counts"
    )
    return True


def _excluded(reader: Reader, bad: Bools, file: str, *, allowed: bool) -> list[str]:
    """Notes on the bad rows, if they may be left out."""
    if not bad.any():
        return []
    problems = list(islice(reader.problems(), _SHOWN + 1))
    tally = f"{int(bad.sum()):,} of {reader.size:,} rows cannot be used"
    tally += f" (the first {_SHOWN} problems are listed)" * (len(problems) > _SHOWN)
    if not allowed or bad.all():
        fix = "Correct them." if bad.all() else "Correct them, or use --exclude-bad."
        raise InputError(*problems[:_SHOWN], Problem(tally, "", fix, Place(file)))
    return [f"{file}: {tally}, and are excluded.", *map(str, problems[:_SHOWN])]


def _columns(plan: PlanLaw, employer: Employer | None) -> Columns:
    if not plan.plan.employers:
        unused = ("employer", *gaps.EMPLOYER_SIGNS)
        return evolve(COLUMNS, synonyms={name: each for name, each in COLUMNS.synonyms.items() if name not in unused})
    return COLUMNS if employer else evolve(COLUMNS, required=(*COLUMNS.required, "employer"))


def _facts(reader: Reader, plan: PlanLaw, day: Date, employer: Employer | None) -> dict[str, Floats]:
    """Every row's facts, checked, with NaN for what it lacks."""
    if reader.has(ONE_JOB) and not reader.has("salary"):
        reader.rename(ONE_JOB, "salary")
    status = _statuses(reader)
    working = is_working(status)
    paid = ~working & ~np.isnan(status)
    dates = _dates(reader, status, day)
    numbers = {"service": reader.months("service"), "part_service": reader.months("part_service", working)}
    numbers |= {name: reader.dollars(name, working) for name in ("salary", "contributions")}
    numbers |= {name: reader.dollars(name, paid) for name in gaps.BENEFITS}
    reader.doubt(dates, numbers)
    facts = dates | numbers | _choices(reader, plan) | {"status": status, "age": _ages(dates["born"], day)}
    facts |= {"employer": _employers(reader, plan, employer), "annual_benefit": _yearly_benefits(reader, numbers)}
    facts["survivor_share"] = _survivor_shares(reader, status)
    check_given(reader, facts, working, paid)
    check_possible(reader, facts, day)
    # These only sharpen the value of someone who has left.
    facts |= {name: reader.excuse(name, facts[name], paid) for name in ("service", "retired", "veteran")}
    warn_of_odd_figures(reader, facts)
    facts["class"] = _classes(reader, facts, plan, working)
    undated = working & np.isnan(facts["enrolled"]) & (facts["service"] <= facts["age"])
    since = each_distinct(facts["service"][undated], lambda months: add_months(day, -months).toordinal())
    facts["enrolled"] = facts["enrolled"].copy()
    facts["enrolled"][undated] = since
    if np.nansum(reader.read("synthetic", parsing.parse_flag)):
        reader.table.note("the members are synthetic")
    return facts


def _census(reader: Reader, facts: Mapping[str, Floats], plan: PlanLaw) -> Census:
    """Every row, with zeros for what the bad ones lack."""
    whole: dict[str, Any] = {
        name: _whole(facts[name])
        for name in ("status", "age", "service", "part_service", "enrolled", "retired", "employer", "part")
    }
    return Census(
        **whole,
        count=np.ones(reader.size),
        female=facts["sex"] == 1,
        veteran=facts["veteran"] == 1,
        salary=np.fmax(facts["salary"], 0),
        annual_benefit=np.fmax(facts["annual_benefit"], 0),
        contributions=np.ascontiguousarray(facts["contributions"]),
        survivor_share=facts["survivor_share"],
        member_class=_whole(facts["class"]),
        class_names=("", *plan.classes),
        part_names=("", *plan.parts),
        ids=_ids(reader),
        own_amounts=True,
        row=np.arange(reader.size),
    )


def _statuses(reader: Reader) -> Floats:
    if not reader.has("status"):
        return gaps.implied_statuses(reader)
    return reader.read("status", lambda text: STATUSES.index(spellings.read_status(text)))


def _dates(reader: Reader, status: Floats, day: Date) -> dict[str, Floats]:
    """Only a beneficiary can be a child, which settles the century of nearly every other birth."""
    any_age = Dating(add_months(day, -OLDEST), day, day_of_month=15, midyear=True)
    survivor = status == Status.BENEFICIARY
    born = reader.dates("born", any_age._replace(latest=add_months(day, -YOUNGEST_WORKER)), ~survivor)
    if survivor.any():
        born = np.fmax(born, reader.dates("born", any_age, survivor))
    working_life = any_age._replace(earliest=add_months(day, YOUNGEST_WORKER - OLDEST), day_of_month=1)
    retired = reader.dates("retired", working_life, np.isin(status, IN_PAYMENT))
    return {"born": born, "enrolled": reader.dates("enrolled", working_life), "retired": retired}


def _survivor_shares(reader: Reader, status: Floats) -> Floats:
    def parse(text: str) -> float:
        if not 0 <= (share := parsing.parse_rate(reader.table.header.signed("survivor_share", text)).value) <= 1:
            raise refusal(f"{quoted(text)} is not a share from 0% to 100%", "Write it like 50%.")
        return float(share)

    return reader.read("survivor_share", parse, np.isin(status, (Status.RETIRED, Status.DISABLED)))


def _yearly_benefits(reader: Reader, numbers: Mapping[str, Floats]) -> Floats:
    yearly, monthly = numbers["annual_benefit"], numbers["monthly_benefit"]
    if not reader.has("monthly_benefit"):
        return yearly
    if (np.isnan(yearly) & ~np.isnan(monthly)).any():
        reader.table.note(f"a yearly benefit is 12 times {quoted(reader.table.header.heading('monthly_benefit'))}")
    reader.unread["annual_benefit"] |= reader.unread["monthly_benefit"]
    return np.where(np.isnan(yearly), 12 * monthly, yearly)


def _choices(reader: Reader, plan: PlanLaw) -> dict[str, Floats]:
    """A class or a Part is an index into the plan's own, counted from 1."""
    classes, parts = ["", *plan.classes], ["", *plan.parts]
    tiers = dict.fromkeys(each.tier for each in plan.classes.values())

    def tier(text: str) -> int:
        if (found := spellings.read_tier(text)) not in tiers:
            raise refusal(f"{quoted(text)} is not a choice here", f"Use one of: {', '.join(map(str, tiers))}.")
        return found

    reader.read("plan", lambda text: (find_plan(text, [plan.plan]) or Reading("")).recoded(0))
    return {
        "sex": reader.read("sex", lambda text: {"F": 1, "M": 0, None: np.nan}[spellings.read_sex(text)]),
        "veteran": reader.read("veteran", spellings.read_veteran),
        "class": reader.read("class", lambda text: classes.index(spellings.read_class(text, plan.classes))),
        "tier": reader.read("tier", tier),
        "part": reader.read("part", lambda text: parts.index(spellings.read_part(text, plan.parts))),
    }


def _employers(reader: Reader, plan: PlanLaw, default: Employer | None) -> Floats:
    def parse(text: str) -> Reading[float]:
        reading = spellings.read_employer(text)
        return reading.recoded(EMPLOYERS.index(parsing.choose(reading.value, plan.plan.employers)))

    given = reader.read("employer", parse)
    if not plan.plan.employers:
        return np.full(reader.size, float(EMPLOYERS.index(None)))
    if not reader.has("employer") and any(map(reader.has, gaps.EMPLOYER_SIGNS)):
        return gaps.implied_employers(reader, default or plan.plan.employers[-1])
    return np.where(np.isnan(given), EMPLOYERS.index(default), given) if default else given


def _ages(born: Floats, day: Date) -> Floats:
    """In completed months; -1 for the unborn, and just over the last age for anyone older."""
    latest = [add_months(day, -months).toordinal() for months in range(LAST_AGE * 12 + 1, -1, -1)]
    by_day = len(latest) - 1 - np.searchsorted(latest, np.arange(latest[0], latest[-1] + 2))
    ages = by_day.take(_whole(born) - latest[0], mode="clip")
    return np.where(np.isnan(born), np.nan, ages)


def _whole(values: Floats) -> Ints:
    return np.fmax(values, 0, out=np.empty(len(values), np.int64), casting="unsafe")


def _classes(reader: Reader, facts: Mapping[str, Floats], plan: PlanLaw, working: Bools) -> Floats:
    """As given, or as a tier implies."""
    names, given, tier = ["", *plan.classes], facts["class"], facts["tier"]
    tiers = np.array([np.nan, *(each.tier for each in plan.classes.values())])
    clash = ~np.isnan(given + tier) & (tiers[_whole(given)] != tier)
    reader.refuse(clash, "tier", "the class given is not in Tier {}", "Keep one of the two.")
    by_date = each_distinct(
        np.where(working | ~np.isnan(tier), facts["enrolled"], np.nan),
        lambda enrolled: names.index(plan.intake(Date.fromordinal(enrolled)).member_class or ""),
    )
    message = f"under this law {plan.plan.name} takes no members enrolled on {{}}"
    reader.refuse((by_date == 0) & np.isnan(given) & np.isnan(tier), "enrolled", message, "Check it, or give `class`.")

    def implied(pair: int) -> int:
        chosen, dated = divmod(pair, len(names))
        return names.index(plan.class_in_tier(chosen, names[dated]))

    by_tier = each_distinct(tier * len(names) + _whole(by_date), implied)
    return np.where(np.isnan(given), by_tier, given)


@frozen(eq=False)
class _Ids(Sequence[str]):
    """Millions of identifiers, without a Python string for each."""

    column: pl.Series

    def __len__(self) -> int:
        return len(self.column)

    def __getitem__(self, index: Any) -> Any:
        return self.column[index].to_list() if isinstance(index, slice) else self.column[int(index)]


def _ids(reader: Reader) -> Sequence[str]:
    """A row without an identifier goes by its number. Each repeat is a bad row, if the heading clearly means one."""
    cells, numbered = reader.frame.cells, pl.format("row {}", NUMBER)
    if not reader.has("id"):
        return _Ids(cells.select(numbered).to_series())
    ids = cells["id"]
    if (ids == "").any():
        ids = cells.select(pl.when(ids == "").then(numbered).otherwise(ids)).to_series()

    def repeated(index: int) -> str:
        return f"{quoted(ids[index])} is a duplicate of the id in row {reader.numbers[(ids == ids[index]).arg_max()]}"

    # Sorting hashes shows that there is no repeat in a fraction of the time that finding the repeats takes.
    if not np.diff(np.sort(ids.hash().to_numpy())).all():
        again, heading = ~ids.is_first_distinct().to_numpy(), reader.table.header.heading("id")
        if (match := COLUMNS.match(heading)) and match.rank > LISTED:
            rows = rows_words(reader.numbers[again].tolist())
            reader.table.warn(f"{quoted(heading)} repeats an earlier row's in {rows}, and every row is valued")
        else:
            reader.refuse(again, "id", repeated, "Give each member one row.")
    return _Ids(ids)
