"""Opening a valuation under a chosen law, ready to be valued, to price a bill or to be projected."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import TypedDict, TypeVar, Unpack, get_args

from attrs import evolve, field

from pension_rules.errors import refusal, suggest
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.law.opening import BillLike, open_bills
from pension_rules.files.valuation.assumptions import overridden
from pension_rules.files.valuation.folder_files import CensusFile
from pension_rules.files.valuation.folders import read_valuation
from pension_rules.funding.folder import Folder
from pension_rules.funding.results import Choices, PlanResults, value_folder
from pension_rules.impact.dates import first_day, moved
from pension_rules.impact.pricing import Impact, price
from pension_rules.law.acts import Act, Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.fund import FundProjection, project
from pension_rules.projection.scenario import Paths, RandomPaths, Scenario
from pension_rules.records import frozen
from pension_rules.units import Date, date_words, join
from pension_rules.units.converters import DateLike, as_date, to_names
from pension_rules.units.parsing import choose
from pension_rules.valuation.active.methods import Method
from pension_rules.valuation.basis import fiscal_year
from pension_rules.valuation.liabilities import Progress

Result = TypeVar("Result")


class ValuationOptions(TypedDict, total=False):
    """The options that `value`, `impact` and `project` share, beside those that choose the law."""

    on: DateLike | None
    as_assumed: bool
    employer: Employer | None
    effective: DateLike | None
    census: str | Path | None
    exclude_bad: bool
    settings: Mapping[str, object]
    method: Method
    published_liabilities: bool


class PriceOptions(ValuationOptions, Paths, total=False):
    """Those of `Law.price`."""


class ProjectionOptions(ValuationOptions, RandomPaths, total=False):
    """Those of `Law.project`."""


class Options(ValuationOptions, total=False):
    law_as_of: DateLike | None
    bills: BillLike | Iterable[BillLike]
    without: Iterable[str]


class PriceChangeOptions(Options, Paths, total=False):
    """Those of `price_change`."""


class ProjectFundOptions(Options, RandomPaths, total=False):
    """Those of `project_fund`."""


@frozen
class OpenValuation:
    folder: Folder
    baseline: BodyOfLaw
    law: BodyOfLaw
    """The baseline with any bills and removals."""
    choices: Choices
    settings: Mapping[str, object] = field(factory=dict)
    reported: "OpenValuation | None" = None
    """The same valuation on its report's date, if it has been carried on to the day that a bill starts."""

    def value(self, progress: Progress | None = None, *, other_measures: bool = True) -> PlanResults:
        def run(folder: Folder) -> PlanResults:
            return value_folder(folder, self.law, self.choices, progress, other_measures=other_measures)

        found = run(self.folder)
        return self._warned(found, found, run, lambda each: (each.summary, each.costs, each.funding, each.gasb_67))

    def price(self, scenario: Scenario, progress: Progress | None = None) -> Impact:
        def run(folder: Folder) -> Impact:
            return price(folder, self.baseline, self.law, self.choices, scenario, progress)

        def figures(impact: Impact) -> object:
            return impact.baseline.costs, impact.price.change, [each.years for each in impact.projections or ()]

        self._require_yearly_costs()
        found = run(self.folder)
        named = self.reported
        reported = value_folder(named.folder, named.law, named.choices, other_measures=False) if named else None
        return evolve(found, baseline=self._warned(found.baseline, found, run, figures), reported=reported)

    def project(self, scenario: Scenario, progress: Progress | None = None) -> FundProjection:
        def run(folder: Folder) -> FundProjection:
            valuation = value_folder(folder, self.law, self.choices, progress, hiring_years=scenario.years)
            return project(valuation, scenario, progress)

        self._require_yearly_costs()
        if self.choices.published_liabilities:
            raise refusal("a projection needs the census's own liabilities", "Leave out the published ones.")
        scenario.check(self.folder.date.year, fiscal_year(self.folder.date))
        found = run(self.folder)
        return evolve(found, valuation=self._warned(found.valuation, found, run, lambda each: each.years))

    def _warned(
        self,
        valuation: PlanResults,
        found: Result,
        run: Callable[[Folder], Result],
        figures: Callable[[Result], object],
    ) -> PlanResults:
        """With a warning for each setting that leaves every figure as it was."""
        idle = [name for name, other in self._without_each_setting() if figures(run(other)) == figures(found)]
        warnings = (f"Setting {name} changes nothing in this result, under this law." for name in idle)
        return evolve(valuation, warnings=(*valuation.warnings, *warnings))

    def _without_each_setting(self) -> Iterator[tuple[str, Folder]]:
        """Interest always matters, and a value that the folder has already needs no warning."""
        original = self.folder.original
        for name in sorted(self.settings.keys() - {"interest"}) if original else ():
            assert original
            others = overridden(original.assumptions, {key: each for key, each in self.settings.items() if key != name})
            group = name.partition(".")[0]
            if getattr(others, group) != getattr(self.folder.assumptions, group):
                yield name, evolve(self.folder, assumptions=others)

    def _require_yearly_costs(self) -> None:
        if self.choices.method != Choices().method:
            raise refusal("a projection follows the statutory method", "Leave out the method.", field="method")


@frozen(kw_only=True)
class Request:
    """The options of a command or function, read and checked."""

    statutes: BodyOfLaw
    """Every act, with no bill and no removal."""
    law_as_of: Date | None
    written: tuple[Act, ...]
    """The bills, before any move to `effective`."""
    effective: Date | None
    removed: tuple[str, ...]
    on: Date | None
    as_assumed: bool
    census: CensusFile
    settings: Mapping[str, object]
    choices: Choices

    @property
    def bills(self) -> tuple[Act, ...]:
        return tuple(moved(bill, self.effective) if self.effective else bill for bill in self.written)

    def read(self, valuation: str | Path, progress: Progress | None) -> Folder:
        return read_valuation(
            valuation,
            self.statutes.as_of(self.law_as_of),
            self.on,
            census=self.census,
            settings=self.settings,
            as_assumed=self.as_assumed,
            progress=progress,
        )

    def open(self, valuation: str | Path, bills: Iterable[Act], progress: Progress | None) -> OpenValuation:
        """The baseline is the law as the report knew it, or would have on the day carried to, unless one is given."""
        folder = self.read(valuation, progress)
        return self.opened(folder, self.statutes.as_of(self.law_as_of or folder.law_as_of), bills)

    def opened(self, folder: Folder, baseline: BodyOfLaw, bills: Iterable[Act]) -> OpenValuation:
        if left_out := _own_acts_left_out(baseline):
            late = f"The law is that of {date_words(baseline.date or folder.date)}, so it leaves out {join(left_out)}."
            folder = evolve(folder, notes=(f"{late} Give a later --law-as-of to include later acts.", *folder.notes))
        changed = baseline.without(*self.removed).with_bills(*bills)
        folder = evolve(_with_earlier_changes(folder, changed), premises=tuple(self._premises()))
        return OpenValuation(folder, baseline, changed, self.choices, self.settings)

    def _premises(self) -> Iterator[str]:
        if self.effective:
            yield f"as if {'they' if self.written[1:] else 'it'} started on {date_words(self.effective)}"
        if self.law_as_of:
            yield f"under the law as of {date_words(self.law_as_of)}"
        if self.settings:
            yield f"with {join(f'{name} set to {each}' for name, each in self.settings.items())}"


def read_request(law: BodyOfLaw | None, options: Options) -> Request:
    """The bills and removals of `law` come before those of the options."""
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"There is no option {name!r}. {suggest(name, Options.__annotations__)}")
    choices = Choices(
        employer=options.get("employer"),
        method=options.get("method", Choices().method),
        published_liabilities=options.get("published_liabilities", False),
    )
    choose(choices.method, get_args(Method))
    law, census = law or shipped_law(), options.get("census")
    if not (census is None or isinstance(census, str | PathLike)):
        raise TypeError(f"census is the name of a file, not a {type(census).__name__}. Save the table as CSV first.")
    statutes = law.unamended.as_of(None)
    bills, effective = (*law.bills, *open_bills(options.get("bills", ()), statutes)), as_date(options.get("effective"))
    if effective and not bills:
        raise refusal("there is no bill to move", "Give one with --with.", field="effective")
    declared = {name: fact for bill in bills for name, fact in bill.facts.items()}
    return Request(
        statutes=statutes,
        law_as_of=as_date(options.get("law_as_of")) or law.date,
        written=bills,
        effective=effective,
        removed=(*law.removed, *to_names(options.get("without", ()))),
        on=as_date(options.get("on")),
        as_assumed=options.get("as_assumed", False),
        census=CensusFile(
            Path(census) if census else None, options.get("exclude_bad", False), choices.employer, declared
        ),
        settings=options.get("settings") or {},
        choices=choices,
    )


def open_valuation(
    valuation: str | Path, law: BodyOfLaw | None = None, progress: Progress | None = None, /, **options: Unpack[Options]
) -> OpenValuation:
    request = read_request(law, options)
    return request.open(valuation, request.bills, progress)


def _with_earlier_changes(folder: Folder, law: BodyOfLaw) -> Folder:
    starts = {bill.name: first_day([bill], folder.plan) or folder.date for bill in law.bills}
    earlier = [*law.removed, *(name for name, start in starts.items() if start < folder.date)]
    if not (folder.carried and earlier):
        return folder
    warning = (
        f"The members and assets were carried to {date_words(folder.date)} under the law as enacted. What"
        f" {join(earlier)} would have changed before that day is not counted."
    )
    return evolve(folder, warnings=(*folder.warnings, warning))


def _own_acts_left_out(law: BodyOfLaw) -> list[str]:
    counted = {act.name for act in law.acts}
    own = (act for act in law.statute_book if any(map(Path(act.place.file or "").is_relative_to, law.folders)))
    return [act.name for act in own if act.name not in counted]
