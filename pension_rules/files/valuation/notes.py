"""Pricing a change in the law for one valuation, or for every plan that it amends."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, TypeVar, Unpack

from pension_rules.cores import shared_out
from pension_rules.errors import refusal
from pension_rules.files.valuation.first_day import open_on_first_day
from pension_rules.files.valuation.folder_files import read_heading
from pension_rules.files.valuation.folders import find_folder, has_census, latest_valuation
from pension_rules.files.valuation.history import read_history
from pension_rules.files.valuation.opening import Options, Request, read_request
from pension_rules.impact.pricing import Impact
from pension_rules.impact.subject import Subject, UnpricedPlan, amended_plans, sizes
from pension_rules.law.acts import Act
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.scenario import Scenario
from pension_rules.records import frozen
from pension_rules.valuation.liabilities import Progress

T = TypeVar("T")

_PARTS = 1000
"""Of one valuation's progress."""
_CARRYING = 0.3
"""About the share of the time that goes to reach the bill's first day."""


@frozen(kw_only=True)
class OpenNote:
    subject: Subject
    valuations: tuple[str | Path, ...]
    request: Request
    scenario: Scenario

    def priced(self, keep: Callable[[Impact], T], progress: Progress | None = None, *, share: bool = False) -> list[T]:
        """What is kept of each valuation's impact. With `share`, they are priced in worker processes."""
        report, count = progress or _silent, len(self.valuations)
        if share and count > 1:
            found = []
            for each in shared_out(partial(self._priced, keep, _silent), range(count)):
                found.append(each)
                report(len(found), count)
            return found
        return [self._priced(keep, report, index) for index in range(count)]

    def _priced(self, keep: Callable[[Impact], T], report: Progress, index: int) -> T:
        def stage(first: float, last: float) -> Progress:
            return lambda done, total: report(
                round(_PARTS * (index + first + (last - first) * done / total)), _PARTS * len(self.valuations)
            )

        opened, scenario = open_on_first_day(self.valuations[index], self.request, self.scenario, stage(0, _CARRYING))
        return keep(opened.price(scenario, stage(_CARRYING, 1)))


def _silent(*_: Any) -> None:
    pass


def open_note(
    valuation: str | Path | None, law: BodyOfLaw | None, scenario: Scenario, /, **options: Unpack[Options]
) -> OpenNote:
    """With no valuation, each plan that is amended starts from its present-day baseline."""
    request = read_request(law, options)
    statutes = request.statutes
    if not (request.written or request.removed):
        raise refusal("there is no change to price", "Give --with BILL or --without ACT.")
    acts = [*request.written, *(each for each in statutes.statute_book if each.name in request.removed)]
    plans = amended_plans(acts, [each.name for each in statutes.base])
    if valuation is None:
        _require_no_valuation(request, scenario)
    own = valuation and read_heading(find_folder(latest_valuation(valuation, statutes) or valuation, statutes)).plan
    _check_names(request, acts)
    unpriced = tuple(_unpriced(plans, statutes))
    priced = [each for each in plans if each not in {each.name for each in unpriced}]
    subject = Subject(
        bills=request.bills,
        removed=request.removed,
        moved_to=request.effective,
        years=scenario.years,
        every_plan=valuation is None,
        unpriced=tuple(each for each in unpriced if not own or each.name != own.upper()),
        left_out=tuple(each for each in priced if own and each != own.upper()),
    )
    return OpenNote(
        subject=subject, valuations=(valuation,) if valuation else tuple(priced), request=request, scenario=scenario
    )


def _check_names(request: Request, acts: list[Act]) -> None:
    """Each plan's own changes are checked as it is priced, which would never find a misspelled act or plan."""
    law = request.statutes
    law.without(*(name for name in request.removed if name not in {each.name for each in acts}))
    known = {each.name for each in law.base}
    if any(set(change.plans) - known for bill in request.written for change in bill.changes):
        law.with_bills(*request.written)


def _require_no_valuation(request: Request, scenario: Scenario) -> None:
    given = {
        "census": request.census.path,
        "employer": request.choices.employer,
        "published_liabilities": request.choices.published_liabilities,
        "contribution": scenario.contributions,
    }
    for name in filter(given.get, given):
        raise refusal("it is for one plan", "Name the plan or the valuation, or leave it out.", field=name)


def _unpriced(plans: list[str], law: BodyOfLaw) -> Iterator[UnpricedPlan]:
    for name in plans:
        if name not in {each.name for each in law.base}:
            yield UnpricedPlan(name, covered=False)
        elif not has_census(name, law):
            yield UnpricedPlan(name, covered=True, sizes=sizes(read_history(law, name)))
