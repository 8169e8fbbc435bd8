"""Opening a valuation under a chosen law, and running the three studies on it."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypedDict, Unpack, get_args

from attrs import frozen

from pension_rules.errors import refusal, suggest
from pension_rules.files.laws import amended, read_bill, shipped_law
from pension_rules.files.structure import choose
from pension_rules.files.valuations import read_valuation
from pension_rules.funding.folder import Folder
from pension_rules.funding.report import Choices, Valuation, value_folder
from pension_rules.impact.pricing import Impact, price
from pension_rules.impact.projection import FundProjection, Scenario, project
from pension_rules.impact.steps import moved
from pension_rules.law.acts import Act, Employer
from pension_rules.law.law import Law
from pension_rules.units.parsing import DateLike, as_date
from pension_rules.valuation.liabilities import Progress
from pension_rules.valuation.methods import Method


class Options(TypedDict, total=False):
    """The options that `value`, `impact` and `project` share."""

    employer: Employer | None
    law_as_of: DateLike | None
    bills: Iterable[str | Path | Act]
    without: Iterable[str]
    effective: DateLike | None
    census: str | Path | None
    exclude_bad: bool
    settings: Mapping[str, object]
    method: Method
    published_liabilities: bool


@frozen
class Study:
    folder: Folder
    baseline: Law
    law: Law
    """The baseline with any bills and removals."""
    choices: Choices

    def value(self, progress: Progress | None = None, *, other_measures: bool = True) -> Valuation:
        return value_folder(self.folder, self.law, self.choices, progress, other_measures=other_measures)

    def price(self, scenario: Scenario, progress: Progress | None = None) -> Impact:
        self._require_yearly_costs()
        return price(self.folder, self.baseline, self.law, self.choices, scenario, progress)

    def project(self, scenario: Scenario, progress: Progress | None = None) -> FundProjection:
        self._require_yearly_costs()
        if self.choices.published_liabilities:
            raise refusal("a projection needs the census's own liabilities", "Leave out the published ones.")
        scenario.check(self.folder.date.year)
        valuation = value_folder(self.folder, self.law, self.choices, progress, hiring_years=scenario.years)
        return project(valuation, scenario, progress)

    def _require_yearly_costs(self) -> None:
        if self.choices.method != Choices().method:
            raise refusal("a projection follows the statutory method", "Leave out the method.", field="method")


def open_study(valuation: str | Path, **options: Unpack[Options]) -> Study:
    """The baseline is the law of the report's own date, unless `law_as_of` says otherwise."""
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"There is no option {name!r}. {suggest(name, Options.__annotations__)}")
    choices = Choices(
        employer=options.get("employer"),
        method=options.get("method", Choices().method),
        published_liabilities=options.get("published_liabilities", False),
    )
    choose(choices.method, get_args(Method))
    census = options.get("census")
    folder = read_valuation(
        valuation,
        census=Path(census) if census else None,
        settings=options.get("settings"),
        exclude_bad=options.get("exclude_bad", False),
        employer=choices.employer,
    )
    baseline = shipped_law().as_of(as_date(options.get("law_as_of")) or folder.law_as_of)
    bills = [each if isinstance(each, Act) else read_bill(each) for each in options.get("bills", ())]
    if effective := as_date(options.get("effective")):
        if not bills:
            raise refusal("there is no bill to move", "Give one with --with.", field="effective")
        bills = [moved(bill, effective) for bill in bills]
    return Study(folder, baseline, amended(baseline, None, bills, options.get("without", ())), choices)
