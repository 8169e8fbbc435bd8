"""Reading the files of a valuation folder."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal

import numpy as np
from attrs import evolve, field

from pension_rules.assumptions.checks import doubtful_assumptions
from pension_rules.assumptions.model import Assumptions
from pension_rules.census.members import Census
from pension_rules.cores import alongside
from pension_rules.errors import InputError, Place, Problem, Problems, refusal
from pension_rules.files.valuation.assumptions import read_assumptions
from pension_rules.files.valuation.census_tables import CensusFiles, census_from_tables
from pension_rules.formats.structure import structure_file
from pension_rules.funding.folder import Edition, Folder
from pension_rules.funding.ledger import Ledger
from pension_rules.law.acts import Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.plan_law import PlanLaw
from pension_rules.records import frozen
from pension_rules.rules.facts import Fact
from pension_rules.units import Date, date_words, first_on_or_after, percent
from pension_rules.valuation.basis import fiscal_year

_LEAST_ASSETS = 0.02
_SAME_SIZE = 0.25
"""A census stands for the whole plan if its head counts are within this share of those of the folder's own."""


@frozen(kw_only=True)
class Heading:
    title: str
    plan: str
    date: Date
    law_as_of: Date
    census: CensusFiles | None = None
    """A folder without one has only assumptions, on which to value a user's own."""
    caution: str = ""
    notes: tuple[str, ...] = ()
    place: Place = Place()


@frozen
class CensusFile:
    """Any file with a row for each member that is to replace a folder's census, and how such a file is read."""

    path: Path | None = None
    exclude_bad: bool = False
    employer: Employer | None = None
    """That of the rows that name none."""
    declared: Mapping[str, Fact] = field(factory=dict)
    """The facts of any bills, for which it may have columns."""


def read_heading(root: Path) -> Heading:
    return structure_file(root / "valuation.yaml", Heading)


def read_folder(root: Path, name: str, law: BodyOfLaw, census: CensusFile, day: Date | None = None) -> Folder:
    """With its own census, unless `census` names a file. A folder that has none may be given that file's `day`."""
    heading = read_heading(root)
    day = day or first_on_or_after(heading.date)
    if not (heading.census or census.path):
        fix = (
            f"Give your own with --census FILE, as of {date_words(day)}: a row for each member, with `status`, `born`,"
            " `sex`, and either `enrolled`, `service` and `salary`, or `annual_benefit`."
        )
        raise refusal(f"there is no census of {heading.plan} to value", fix)
    try:
        plan = law.plan(heading.plan)
        plan.funding(day)
    except InputError as error:
        raise error.at(heading.place) from None
    assumptions = read_assumptions(root / "assumptions.yaml")
    printed, people = _censuses(root, heading.census, census, plan, assumptions, day)
    ledgers = _ledgers(root / "assets.yaml", plan, day)
    doubts = list(doubtful_assumptions(assumptions, law, plan.plan.name))
    # Tables whose own amounts are in doubt are no measure of the assets.
    if printed is None or not printed.warnings:
        doubts += _small_assets(root, ledgers.values(), printed or people)
    folder = Folder(
        name=name,
        title=heading.title,
        plan=plan.plan.name,
        date=day,
        law_as_of=heading.law_as_of,
        notes=_notes(heading, census.path),
        warnings=tuple(dict.fromkeys(filter(None, (heading.caution, *map(str, doubts))))),
        census=printed or people,
        census_file=str(census.path) if census.path else None,
        assumptions=assumptions,
        ledgers=ledgers,
        published=_by_employer(root / "published.yaml", plan, tuple[Edition, ...], Literal[Employer, "together"]),
    )
    return _replaced(folder, people, census.path) if printed and census.path else folder


def _censuses(
    root: Path, files: CensusFiles | None, census: CensusFile, plan: PlanLaw, assumptions: Assumptions, day: Date
) -> tuple[Census | None, Census]:
    """That of the folder's printed tables, if it has any, and the one to be valued."""
    if not (files and files.tables):
        return None, _read(evolve(census, path=census.path or root / ((files and files.members) or "")), plan, day)
    spread = partial(census_from_tables, root, files, plan, assumptions, day)
    if not census.path:
        return (printed := spread()), printed

    def if_sound() -> Census | None:
        """Tables that a file replaces serve only for comparison, so a fault in them need not stop the valuation."""
        with suppress(InputError):
            return spread()
        return None

    with alongside(if_sound) as result:
        reference = cache(result)
        people = _read(census, plan, day, reference)
        return reference(), people


def _notes(heading: Heading, census: Path | None) -> tuple[str, ...]:
    """The notes of a folder with a census of its own describe that census."""
    if census is None:
        return heading.notes
    return _in_place(census) if heading.census else (f"The census is {census}.", *heading.notes)


def _small_assets(root: Path, ledgers: Collection[Ledger], people: Census) -> Iterator[Problem]:
    """Reports often print their assets in thousands."""
    yearly = people.count @ (people.salary + people.annual_benefit)
    for name in ("market_value", "actuarial_value", "market_prior", "actuarial_prior"):
        if 0 < sum(getattr(each.assets, name) or 0 for each in ledgers) < _LEAST_ASSETS * yearly:
            message = f"it is under {percent(_LEAST_ASSETS)} of one year's pay and benefits"
            fix = "If it is in thousands, write it in dollars."
            yield Problem(message, name, fix, Place(str(root / "assets.yaml")))


def with_census(folder: Folder, census: CensusFile, law: BodyOfLaw) -> Folder:
    """With the members in the file, if there is one, in place of the folder's."""
    if not census.path:
        return folder
    return _replaced(folder, _read(census, law.plan(folder.plan), folder.date, lambda: folder.census), census.path)


def _replaced(folder: Folder, people: Census, path: Path) -> Folder:
    own = folder.census
    theirs = np.isin(own.employer, np.flatnonzero(np.bincount(people.employer)))
    pairs = ((people.working, own.working), (~people.working, ~own.working))
    counts = [(people.count @ rows, own.count @ (others & theirs)) for rows, others in pairs]
    whole = all(abs(given - expected) <= _SAME_SIZE * expected for given, expected in counts)
    # Earlier comparisons with the published totals were of other members.
    carried = folder.carried and evolve(folder.carried, checks=(), caution="")
    return evolve(
        folder, census=people, notes=_in_place(path), census_file=str(path), whole_plan=whole, carried=carried
    )


def _in_place(path: Path) -> tuple[str, ...]:
    return (f"The census is {path}, in place of the report's.",)


def _read(
    census: CensusFile, plan: PlanLaw, day: Date, reference: Callable[[], Census | None] = lambda: None
) -> Census:
    from pension_rules.files.valuation.census import read_census

    assert census.path
    return read_census(
        census.path,
        plan,
        day,
        exclude_bad=census.exclude_bad,
        employer=census.employer,
        reference=reference,
        declared=census.declared,
    )


def _ledgers(path: Path, plan: PlanLaw, day: Date) -> Mapping[Employer | None, Ledger]:
    ledgers: Mapping[Employer | None, Ledger] = _by_employer(path, plan, Ledger, Employer)
    problems, coming = Problems(), fiscal_year(day)
    for each in (each for ledger in ledgers.values() for each in ledger.receivables):
        if not coming <= each.fiscal_year <= coming + 2:
            fix = f"Give the contribution for fiscal {coming}, which starts on the valuation date."
            problems.add("receivables", f"fiscal {each.fiscal_year} is not the coming year", fix, Place(str(path)))
    problems.raise_any()
    return ledgers


def _by_employer(path: Path, plan: PlanLaw, kind: Any, sections: Any) -> Mapping[Employer | None, Any]:
    """An optional file, with a section for each employer if the plan has several."""
    if not path.exists():
        return {}
    if not plan.plan.employers:
        return {None: structure_file(path, kind)}
    by_employer: Any = Mapping[sections, kind]
    return {None if name == "together" else name: each for name, each in structure_file(path, by_employer).items()}
