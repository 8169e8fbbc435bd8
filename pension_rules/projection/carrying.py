"""A valuation carried forward to a later anniversary, a year at a time. docs/baseline.md gives the method."""

from collections.abc import Iterator, Mapping

import numpy as np
from attrs import evolve

from pension_rules.assumptions.model import Assumptions
from pension_rules.census.members import EMPLOYERS, Census, Status, joined
from pension_rules.errors import InputError, refusal
from pension_rules.funding.cash import Fund, Paying, rolled
from pension_rules.funding.folder import Carried, Check, Edition, Folder
from pension_rules.funding.future_costs import fund_years
from pension_rules.funding.ledger import AssetBooks, EnhancementFund, Ledger
from pension_rules.funding.results import Choices, PlanResults, basis_for, value_folder
from pension_rules.funding.terms import STATE
from pension_rules.law.acts import Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection import experience
from pension_rules.projection.aging import a_year_older, in_size_bands
from pension_rules.projection.hiring import entrants_of, hires, with_pay_times
from pension_rules.projection.history import History
from pension_rules.projection.scenario import MOST_YEARS
from pension_rules.units import Date, add_months, date_words, first_on_or_after, join, percent
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.liabilities import Progress
from pension_rules.valuation.stated_facts import with_stated_facts

TOTAL = "accrued_liability.total"
_HEAD_COUNT = (
    "The head count leaves out those who have left with no pension and have not yet withdrawn, because a carried"
    " valuation refunds them at once. Those who have left with one are counted as deferred."
)
_MONTHS_TO_REPORT = 13
"""A report takes account of the acts passed in about this time after its valuation date."""


def carried(
    folder: Folder, day: Date, law: BodyOfLaw, history: History | None, progress: Progress | None = None
) -> Folder:
    """The same plan on a later day. With no `history`, everything goes as the folder assumes, and all under `law`."""
    years = years_until(folder, day)
    for year in range(years):
        folder = _a_year_on(folder, law, history)
        if progress:
            progress(year + 1, years)
    return folder


def years_until(folder: Folder, day: Date) -> int:
    first = first_on_or_after(day)
    if first.month != folder.date.month or not 0 <= first.year - folder.date.year <= MOST_YEARS:
        example = add_months(folder.date, 12 * min(max(day.year - folder.date.year, 1), MOST_YEARS))
        message = f"{folder.name} is as of {date_words(folder.date)}, and cannot be carried to {date_words(day)}"
        raise refusal(
            message, f"Give the same day of a later year, like {example}, at most {MOST_YEARS} years on.", field="on"
        )
    return first.year - folder.date.year


def heading(folder: Folder, day: Date, law: BodyOfLaw, history: History | None) -> Folder:
    """The folder with a later day's title, law, assumptions and published total, but its old members and assets."""
    known, assumptions = history or History(), folder.assumptions
    for year in range(folder.date.year + 1, day.year + 1):
        assumptions = _changed(assumptions, known, year)
    record = folder.carried or Carried(
        origin=folder.name,
        census_date=folder.date,
        entrants=entrants_of(folder),
        follows_totals=folder.whole_plan and experience.is_whole_plan(folder.census, known, folder.date.year),
        caution=known.caution,
    )
    if history is None:
        notes = record.notes or (_HEAD_COUNT,)
        record = evolve(record, assumed_from=record.assumed_from or folder.date, notes=notes)
    else:
        record = evolve(record, notes=(_HEAD_COUNT, *_notes(record, day, history)))
    total = known.series("published_liability").get(day.year) if record.follows_totals else None
    return evolve(
        folder,
        title=f"{law.plan(folder.plan).plan.title}, carried forward to {date_words(day)}",
        date=day,
        law_as_of=_report_date(day, law) if history else law.date,
        assumptions=assumptions,
        published={None: (Edition(figures={TOTAL: total}),)} if total else {},
        carried=record,
        original=None,
    )


def _report_date(day: Date, law: BodyOfLaw) -> Date | None:
    """That of a report for a valuation on `day`, if the law runs so far."""
    reported = add_months(day, _MONTHS_TO_REPORT)
    return reported if reported < (law.date or law.tables.checked) else law.date


def _law_for(folder: Folder, law: BodyOfLaw, history: History | None) -> BodyOfLaw:
    """As the folder's report knew it. A past valuation must not foresee a later act."""
    return law.as_of(min(filter(None, (folder.law_as_of, law.date)), default=None)) if history else law


def _changed(assumptions: Assumptions, history: History, year: int) -> Assumptions:
    for values, record in history.changes(year):
        said = {
            name: f"{percent(each)} from" if isinstance(each, float) else "Changed in" for name, each in values.items()
        }
        reasons = {name: f"{words} {year}. {record.source}" for name, words in said.items()}
        try:
            assumptions = evolve(assumptions, reasons={**assumptions.reasons, **reasons}, **values)
        except InputError as error:
            raise error.at(record.place) from None
    return assumptions


def _a_year_on(folder: Folder, law: BodyOfLaw, history: History | None) -> Folder:
    valuation = value_folder(folder, _law_for(folder, law, history), Choices(), other_measures=False)
    later = heading(folder, add_months(folder.date, 12), law, history)
    record = later.carried
    assert record
    known = history or History()
    totals, basis = known if record.follows_totals else History(), basis_for(later, _law_for(later, law, history))
    census, entrants = _members(valuation, record.entrants, basis, totals)
    checks = record.checks
    if TOTAL in valuation.published and folder.whole_plan:
        checks += (Check(folder.date, valuation.costs.accrued_liability, valuation.published[TOTAL]),)
    funds = experience.with_published_assets(_funds(valuation, known, totals), totals, later.date.year)
    return evolve(
        later,
        census=census,
        ledgers={employer: _ledger(fund) for employer, fund in funds.items()},
        carried=evolve(record, entrants=entrants, checks=checks),
    )


def _members(valuation: PlanResults, entrants: Census, later: Basis, totals: History) -> tuple[Census, Census]:
    """The census a year on, and the new members of that day."""
    runs, year = [each.valued for each in valuation.everyone], later.day.year
    before, basis = joined([each.cells for each in runs]), runs[0].basis
    if before.own_amounts:
        before = in_size_bands(with_stated_facts(valuation.folder.census, [basis.plan]), basis)
    census = experience.with_published_retirees(a_year_older(before, basis, later), totals, year)
    entrants = with_pay_times(entrants, 1 + basis.assumptions.payroll_growth)
    for employer, positions in enumerate(experience.positions(before, census, totals, year)):
        rows = (census.employer == employer) & (census.status == Status.ACTIVE)
        staying = float(census.count @ rows)
        if positions < staying:
            census = evolve(census, count=np.where(rows, census.count * positions / staying, census.count))
        elif positions > staying and later.plan.intake(later.day).member_class:
            census = joined([census, hires(entrants, employer, positions - staying, later.day)])
    if not len(census):
        raise refusal(f"nobody in this census is left by {date_words(later.day)}", "Give an earlier day.", field="on")
    return experience.with_published_pay(evolve(census, row=np.arange(len(census))), entrants, totals, later)


def _funds(valuation: PlanResults, history: History, totals: History) -> Mapping[Employer | None, Fund]:
    """Each fund a year on, as in the first year of a projection."""
    sections = [each for each in valuation.everyone if each.fund]
    if not sections:
        return {}
    year = [fund_years(each.valued, 1)[0] for each in sections]
    earned = history.series("returns").get(year[0].terms.fiscal_year, year[0].terms.interest)
    payers = {each.terms.employer: _paying(valuation, each.terms.employer, history, totals) for each in year}
    (found,) = rolled([each.fund for each in sections if each.fund], [year], [earned], payers)
    return {each.year.terms.employer: each.closing for each in found}


def _paying(valuation: PlanResults, employer: Employer | None, history: History, totals: History) -> Paying:
    """A record that names no employer is of what the State paid."""
    names = [None, employer] if employer == STATE else [employer]
    shares: dict[int | None, float] = {
        year: each for name in names for year, each in history.series("share_paid", name).items()
    }
    dollars: dict[int | None, float] = {
        year: each for name in names for year, each in totals.series("paid", name).items()
    }
    law = valuation.sections[employer].valued.terms.law
    proceeds = {year: each * float(law.lottery_share) for year, each in totals.series("lottery_proceeds").items()}
    return Paying(shares, dollars, proceeds if law.lottery else {})


def _ledger(fund: Fund) -> Ledger:
    return Ledger(
        assets=AssetBooks(market_value=fund.market, actuarial_value=fund.position.assets),
        receivables=fund.receivables,
        enhancement_fund=EnhancementFund(balance=fund.position.enhancement_fund),
    )


def _notes(record: Carried, day: Date, history: History) -> Iterator[str]:
    years = range(record.census_date.year + 1, day.year + 1)
    if unknown := [year for year in years if year not in history.series("returns")]:
        yield f"No investment return is on record for fiscal {_spans(unknown)}, so the assumed rate is used."
    if not record.follows_totals:
        yield "This census is not of the whole plan, so its published head counts, payroll and assets were not applied."
        return
    known = [
        year
        for name in ("market_assets", "actuarial_assets")
        for each in EMPLOYERS
        for year in history.series(name, each)
    ]
    if (last := max((year for year in known if year in years), default=record.census_date.year)) < day.year:
        yield f"The assets are our estimate, rolled forward from those published for {last}."


def _spans(years: list[int]) -> str:
    starts = [each for each in years if each - 1 not in years]
    ends = [each for each in years if each + 1 not in years]
    return join(f"{first} to {last}" if first < last else str(first) for first, last in zip(starts, ends, strict=True))
