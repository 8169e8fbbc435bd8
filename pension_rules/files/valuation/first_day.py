"""Opening a plan with the members and the law of the day on which a bill starts. docs/analysts.md gives the rules."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from attrs import evolve

from pension_rules.errors import InputError, refusal
from pension_rules.files.valuation.assumptions import overridden
from pension_rules.files.valuation.folder_files import read_heading
from pension_rules.files.valuation.folders import find_folder, latest_valuation
from pension_rules.files.valuation.history import read_history
from pension_rules.files.valuation.opening import OpenValuation, Request
from pension_rules.funding.folder import Folder
from pension_rules.impact.amendments import only_for
from pension_rules.impact.dates import first_day, last_anniversary, with_what_it_amends
from pension_rules.law.acts import Act
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.carrying import carried
from pension_rules.projection.history import History, Record
from pension_rules.projection.scenario import MOST_YEARS, Scenario
from pension_rules.records import frozen
from pension_rules.units import Date, add_months, date_words, first_on_or_after, join
from pension_rules.valuation.basis import fiscal_year
from pension_rules.valuation.liabilities import Progress

_PATHS = ("returns", "paid", "contributions")


def open_on_first_day(
    valuation: str | Path, request: Request, scenario: Scenario, progress: Progress | None = None
) -> tuple[OpenValuation, Scenario]:
    """With what is left of the scenario on that day. A removed act is priced on the valuation's own day."""
    source = _source(valuation, request)
    bills = [only_for(source.plan, each) for each in request.bills]
    start = None if request.removed else first_day(bills)
    if start is None:
        return request.open(valuation, bills, progress), scenario
    day = _valuation_day(start, bills, source)
    folder = evolve(request, on=_read_on(day, source, request, scenario)).read(valuation, progress)
    if folder.date < day:
        folder = _carried_on(folder, day, request, _with_scenario(source.history, scenario, folder.date, day), progress)
    warnings, reported = list(_later_bills(bills, folder.date)), None
    if day > source.day:
        _check(scenario, source.day, day)
        warnings += _passed_over(request, scenario, source, day)
        scenario = _from(scenario, day)
        if not (source.by_plan or request.on):
            reported = evolve(request, as_assumed=False).open(valuation, (), None)
            request = evolve(request, choices=evolve(request.choices, published_liabilities=False))
    folder = evolve(_enrolled_before(folder, start), warnings=(*folder.warnings, *warnings))
    return evolve(_against_its_law(folder, request, bills, start), reported=reported), scenario


@frozen(kw_only=True)
class _Source:
    """What is known of a valuation before its census is read."""

    plan: str
    by_plan: bool
    """Whether it was named by its plan."""
    day: Date
    """The one that it stands for, apart from any bill."""
    present: Date
    history: History


def _source(valuation: str | Path, request: Request) -> _Source:
    latest = latest_valuation(valuation, request.statutes, request.on)
    root = find_folder(latest or valuation, request.statutes)
    heading = read_heading(root)
    plan, reported = heading.plan.upper(), first_on_or_after(heading.date)
    history = read_history(request.statutes, plan, root)
    present = add_months(reported, 12 * max((history.present or 0) - reported.year, 0))
    day = first_on_or_after(request.on) if request.on else present if latest else reported
    return _Source(plan=plan, by_plan=bool(latest), day=day, present=present, history=history)


def _valuation_day(start: Date, bills: Sequence[Act], source: _Source) -> Date:
    day = last_anniversary(start, source.present)
    if day.year - source.present.year > MOST_YEARS:
        place = next(change.place for bill in bills for change in bill.changes if change.effective == start)
        message = f"the bill starts on {date_words(start)}, more than {MOST_YEARS} years from now"
        raise refusal(message, "Check the year.", field="effective", place=place)
    return day


def _read_on(day: Date, source: _Source, request: Request, scenario: Scenario) -> Date | None:
    """How far the valuation is carried as it is read. Past the present, the user's scenario has a say."""
    if source.by_plan and request.census.path and not request.as_assumed:
        return request.on
    supposed = request.settings or any(getattr(scenario, name) for name in (*_PATHS, "interest"))
    if source.by_plan and day > source.day and not supposed:
        return day
    if day > source.day and (request.as_assumed or source.day < source.present):
        return day if request.as_assumed else min(day, source.present)
    if source.by_plan and request.effective and day < source.day and not request.on:
        earliest = find_folder(latest_valuation(source.plan, request.statutes, day) or "", request.statutes)
        return max(day, first_on_or_after(read_heading(earliest).date))
    return request.on


def _carried_on(folder: Folder, day: Date, request: Request, history: History, progress: Progress | None) -> Folder:
    """Assumptions that were set for this run hold from the bill's day."""
    try:
        later = carried(folder.original or folder, day, request.statutes.as_of(request.law_as_of), history, progress)
    except InputError as error:
        fix = f"The bill starts then. Give --effective {folder.date} to price it on this census."
        raise InputError(*(evolve(p, field="", fix=fix) if p.field == "on" else p for p in error.problems)) from None
    if not request.settings:
        return later
    return evolve(later, assumptions=overridden(later.assumptions, request.settings), original=later)


def _with_scenario(history: History, scenario: Scenario, start: Date, end: Date) -> History:
    """What the user supposes of the years before the bill starts counts as what happens in them."""

    def path(values: Mapping[int | None, float], years: range) -> dict[int, float]:
        return {year: each for year in years if (each := values.get(year, values.get(None))) is not None}

    # A valuation sets a payment for the fiscal year after next, so the first year's changes only if it is named.
    years, payments = range(fiscal_year(start), fiscal_year(end)), range(fiscal_year(start) + 1, fiscal_year(end) + 1)
    named = [{years[0]: each[years[0]]} if years[0] in each else {} for each in (scenario.paid, scenario.contributions)]
    rates = {year: scenario.interest_in(year, start.year) for year in range(start.year + 1, end.year + 1)}
    given = Record(
        source="Set for this run.",
        returns=path(scenario.returns, years),
        share_paid=path(scenario.paid, payments) | named[0],
        paid=path(scenario.contributions, payments) | named[1],
        interest={year: each for year, each in rates.items() if each is not None},
    )
    return History((*history.records, given))


def _check(scenario: Scenario, own: Date, day: Date) -> None:
    """A year may be named from the valuation's own day to the end of the projection."""
    early = {name: {y: v for y, v in getattr(scenario, name).items() if y and y <= day.year} for name in _PATHS}
    interest = {year: each for year, each in scenario.interest.items() if year and year <= day.year}
    Scenario(years=MOST_YEARS, interest=interest, **early).check(own.year, fiscal_year(own))  # type: ignore[arg-type]


def _from(scenario: Scenario, day: Date) -> Scenario:
    paths = {
        name: {year: each for year, each in getattr(scenario, name).items() if year is None or year >= fiscal_year(day)}
        for name in _PATHS
    }
    interest: dict[int | None, float] = {y: each for y, each in scenario.interest.items() if y and y > day.year}
    if (rate := scenario.interest_in(day.year, day.year - 1)) is not None:
        interest[None] = rate
    return evolve(scenario, interest=interest, **paths)  # type: ignore[arg-type]


def _passed_over(request: Request, scenario: Scenario, source: _Source, day: Date) -> Iterator[str]:
    """The options that belong to the valuation's own day, and that are lost in carrying it to the bill's."""
    own = source.day
    way = f"Give --effective {own} to price the bill on that day."
    if request.choices.published_liabilities:
        yield f"The published liabilities are not used, because they are for {date_words(own)}. {way}"
    last = day.year if request.as_assumed else min(day, source.present).year
    named = {year for name in (*_PATHS, "interest") for year in getattr(scenario, name) if year and year <= last}
    if named:
        years = join(map(str, sorted(named)))
        yield f"What was given for {years} is not used, because the valuation of {own.year} is carried past it. {way}"


def _later_bills(bills: Sequence[Act], day: Date) -> Iterator[str]:
    for bill in bills:
        if (start := first_day([bill])) and start >= add_months(day, 12):
            yield (
                f"{bill.name} starts on {date_words(start)}, but employers are taken to pay for it from the earlier"
                " bill's start. Price it alone to see its cost from its own day."
            )


def _enrolled_before(folder: Folder, start: Date) -> Folder:
    """A table's newest members, and a carried year's hires, are dated on the valuation day but joined before it."""
    census = folder.census
    if start != folder.date or (census.ids is not None and not folder.carried):
        return folder
    enrolled = np.where(census.enrolled == start.toordinal(), census.enrolled - 1, census.enrolled)
    return evolve(folder, census=evolve(census, enrolled=enrolled))


def _against_its_law(folder: Folder, request: Request, bills: Sequence[Act], start: Date) -> OpenValuation:
    """The baseline has every act passed by the day that the bill starts, unless a day was given for the law."""
    baseline = request.statutes.as_of(request.law_as_of) if request.law_as_of else _known_by(request, folder, start)
    written = [only_for(folder.plan, each) for each in request.written]
    if (first := first_day(written)) is None or first <= start:
        return request.opened(folder, baseline, bills)
    later = baseline if request.law_as_of else _known_by(request, folder, first)
    with suppress(InputError):
        return _moved_back(
            folder, request, bills, baseline, with_what_it_amends(baseline, later, written, folder.plan, start)
        )
    # The bill builds on more of the later law than the provisions that it sets, such as a class.
    return _moved_back(folder, request, bills, later, with_what_it_amends(later, later, written, folder.plan, start))


def _known_by(request: Request, folder: Folder, day: Date) -> BodyOfLaw:
    if folder.law_as_of is None or day <= folder.law_as_of:
        return request.statutes.as_of(folder.law_as_of)
    return request.statutes.as_of(day if day < request.statutes.known_to else None)


def _moved_back(
    folder: Folder, request: Request, bills: Sequence[Act], law: BodyOfLaw, baseline: BodyOfLaw
) -> OpenValuation:
    if baseline is not law:
        warning = (
            "The bill is compared with the law that it was written to amend. The provisions that it changes are moved"
            " back with it, so the baseline is not the law that these members really had."
        )
        published = folder.published if request.choices.published_liabilities else {}
        folder = evolve(folder, warnings=(*folder.warnings, warning), published=published)
    return request.opened(folder, baseline, bills)
