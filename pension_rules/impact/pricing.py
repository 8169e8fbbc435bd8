"""What a change in the law costs one plan, and which provision costs what."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count

import numpy as np
from attrs import evolve

from pension_rules.census.members import Census, joined
from pension_rules.cores import alongside
from pension_rules.errors import refusal
from pension_rules.funding.employer import value_employers
from pension_rules.funding.folder import Folder
from pension_rules.funding.results import Choices, PlanResults, assemble, basis_for, employers_of, pools
from pension_rules.impact import wording
from pension_rules.impact.amendments import Step, steps
from pension_rules.impact.caveats import caveats, counts_are_assumed, other_payers, states_share, take_up
from pension_rules.impact.dates import first_day
from pension_rules.impact.distribution import Distribution, distribution, touched
from pension_rules.impact.findings import Examiner, Status, is_valued, uncovered
from pension_rules.impact.measures import Measures, measures, paid_apart
from pension_rules.impact.ranges import Variant, variants
from pension_rules.impact.samples import moved_by
from pension_rules.impact.yearly import OPENING_YEARS, FundChange, YearlyCost, fund_changes, present_value, yearly_costs
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.fund import FundProjection, project
from pension_rules.projection.scenario import Scenario
from pension_rules.records import frozen
from pension_rules.units import Date, join
from pension_rules.valuation.basis import fiscal_year
from pension_rules.valuation.liabilities import Progress

_MOST_TOUCHED = 5
_OTHER_STAGES = 4
"""The baseline, the findings, the projections and the range."""


@frozen(kw_only=True)
class Effect:
    """What one provision does, given those before it."""

    act: str
    removed: bool
    title: str
    coverage: str
    rules: tuple[wording.Reworded, ...]
    change: Measures
    members_touched: float
    remark: str
    status: Status = "priced"
    overridden_by: str | None = None
    whom: str = ""
    """Those whom it covers, if they are not everyone."""
    uncovered: tuple[str, ...] = ()
    """The parts of a priced provision that a valuation does not cover."""
    unknown_facts: tuple[str, ...] = ()


@frozen(kw_only=True)
class Price:
    """One plan's figures, as plain values that can be sent to another process."""

    plan: str
    day: Date
    """That of the valuation."""
    starts: Date | None
    interest: float
    baseline: Measures
    reform: Measures
    effects: tuple[Effect, ...]
    distribution: Distribution
    variants: tuple[Variant, ...]
    years: tuple[YearlyCost, ...]
    """Empty if the fund's assets are not known, or are those of more members than were valued."""
    fund: tuple[FundChange, ...]
    total_cost: float
    present_value: float
    """These two are for as many of the `years` as were asked for."""
    paid_apart: float
    """The change in a year's cost of group life insurance, where the contribution does not include it."""
    counts_assumed: bool
    guesses: tuple[str, ...]
    """Those of the `notes` that must be said beside the first figure."""
    notes: tuple[str, ...]

    @property
    def change(self) -> Measures:
        return self.reform - self.baseline


@frozen(kw_only=True, eq=False)
class Impact:
    price: Price
    baseline: PlanResults
    reform: PlanResults
    projections: tuple[FundProjection, FundProjection] | None
    reported: PlanResults | None = None
    """The valuation that was named, on its own date, if it was carried on to the day that the bill starts."""


def price(
    folder: Folder,
    baseline: BodyOfLaw,
    reform: BodyOfLaw,
    choices: Choices,
    scenario: Scenario,
    progress: Progress | None = None,
) -> Impact:
    scenario.check(folder.date.year, fiscal_year(folder.date))
    route = steps(baseline, reform, folder.plan)
    if not route:
        named = [*reform.removed, *(bill.name for bill in reform.bills)]
        message = f"{join(named)} changes nothing in {folder.plan}" if named else "there is no change to price"
        raise refusal(message, "Give --with BILL or --without ACT for this valuation's plan.")
    stages = count(1)

    def advance() -> None:
        if progress:
            progress(next(stages), len(route) + _OTHER_STAGES)

    ahead = evolve(scenario, years=max(scenario.years, OPENING_YEARS))
    valuations = []
    for each in _valued_in_steps(folder, baseline, reform, route, choices, ahead.years):
        valuations.append(each)
        advance()
    before = valuations[0]
    after = assemble(folder, reform, choices, [each.valued for each in valuations[-1].everyone])
    change = measures(after) - measures(before)
    unchanged = cache(lambda: project(before, ahead))
    costs_at_once = folder.whole_plan and abs(change.appropriated - change.lottery_offset) >= 1
    only_hires = before.funding and not costs_at_once and not _touches_anyone(before, after)
    hired = unchanged().years[1].hired if only_hires else 0
    with alongside(lambda: tuple(variants(before, after, change, hired))) as varied:
        examiner = Examiner(route, before, after, ahead.years)
        effects = [_effect(*each, examiner) for each in zip(route, valuations, valuations[1:], strict=False)]
        effects += _reconciliation(measures(after) - measures(valuations[-1]))
        advance()
        projections = (unchanged(), project(after, ahead)) if before.funding else None
        advance()
        ranged = varied()
    to_state = _share_paid_by_state(route, effects)
    years = yearly_costs(*projections, to_state) if projections and folder.whole_plan else []
    advance()
    guesses = (*take_up(folder, route), *states_share(after, change.local_contribution * (1 - to_state)))
    guesses += tuple(other_payers(before, after)) if years else ()
    notes = (*caveats(folder, baseline, reform, route, choices), *guesses, *_borrowed(after), *after.notes)
    found = Price(
        plan=folder.plan,
        day=folder.date,
        starts=first_day(reform.bills, folder.plan),
        interest=folder.assumptions.interest,
        baseline=measures(before),
        reform=measures(after).with_state_paying(change.local_contribution * to_state),
        effects=tuple(_as_paid(each, to_state) for each in effects),
        distribution=distribution(
            *([each.valued.liabilities for each in side.sections.values()] for side in (before, after))
        ),
        variants=_centered(ranged, years, before),
        years=tuple(years[: ahead.years]),
        fund=tuple(fund_changes(*projections)) if projections and years else (),
        total_cost=sum(each.total for each in years[: scenario.years]),
        present_value=present_value(years[: scenario.years], projections[0]) if projections else 0.0,
        paid_apart=paid_apart(after) - paid_apart(before),
        counts_assumed=counts_are_assumed(folder, reform),
        guesses=guesses,
        notes=tuple(dict.fromkeys(notes)),
    )
    shown = projections and (_cut_to(projections[0], scenario), _cut_to(projections[1], scenario))
    return Impact(price=found, baseline=before, reform=after, projections=shown)


def _centered(ranged: Sequence[Variant], years: Sequence[YearlyCost], before: PlanResults) -> tuple[Variant, ...]:
    """On the cost that the note gives for the fiscal year whose contribution the valuation sets."""
    year = before.funding and before.funding.contribution.fiscal_year
    gap = sum(each.total - ranged[0].contribution for each in years if each.fiscal_year == year)
    return tuple(evolve(each, contribution=each.contribution + gap) for each in ranged)


def _touches_anyone(before: PlanResults, after: PlanResults) -> bool:
    pairs = zip(before.everyone, after.everyone, strict=True)
    return any(touched(old.valued.liabilities, new.valued.liabilities) for old, new in pairs)


def _valued_in_steps(
    folder: Folder, baseline: BodyOfLaw, reform: BodyOfLaw, route: Sequence[Step], choices: Choices, years: int
) -> Iterator[PlanResults]:
    """The baseline, and then the law after each step. A step that no member's value can turn on is not valued again."""
    basis = basis_for(folder, baseline, years)
    employers = employers_of(folder, baseline, choices.employer)
    cells = pools(folder, [basis, basis.under(reform.plan(folder.plan))], employers)
    runs = value_employers(cells, basis, choices.method)
    retires_in = {each.employer: each.liabilities.retires_in for each in runs}
    yield assemble(folder, baseline, choices, runs)
    for step in route:
        basis = basis.under(step.after.plan(folder.plan))
        if _reaches_census(step, folder):
            runs = value_employers(cells, basis, choices.method, retires_in=retires_in)
        else:
            runs = [evolve(each, basis=basis) for each in runs]
        yield assemble(folder, step.after, choices, runs, baseline)


def _reaches_census(step: Step, folder: Folder) -> bool:
    plans = step.before.plan(folder.plan), step.after.plan(folder.plan)
    return any(
        bool(change.effective and change.effective <= folder.date)
        if change.new_class or change.enroll
        else any(is_valued(key, plans) for key in change.keys)
        for change in (each.change for each in step.amendments)
    )


def _effect(step: Step, before: PlanResults, after: PlanResults, examiner: Examiner) -> Effect:
    name, change = before.folder.plan, measures(after) - measures(before)
    pairs = zip(before.sections.values(), after.sections.values(), strict=True)
    finding = examiner.finding(step, _most_touched(before, after, change))
    return Effect(
        act=step.amendments[-1].act.name,
        removed=step.amendments[-1].removed,
        title=wording.title(step, name),
        coverage=wording.coverage(step, name),
        rules=tuple(wording.rewordings(step, name)),
        change=change,
        members_touched=sum(touched(old.valued.liabilities, new.valued.liabilities) for old, new in pairs),
        remark=finding.remark,
        status=finding.status,
        whom=wording.whom(step, name),
        overridden_by=finding.overridden_by,
        uncovered=wording.subjects(uncovered(step, name)) if finding.status == "priced" else (),
        unknown_facts=examiner.unknown_facts(step) if finding.status == "priced" else (),
    )


def _most_touched(before: PlanResults, after: PlanResults, change: Measures) -> Census | None:
    """A few of the members whom a step moves most; or all of them, if it moves only the cost of their insurance."""
    found = []
    for old, new in zip(before.sections.values(), after.sections.values(), strict=True):
        moved = moved_by(old.valued.liabilities, new.valued.liabilities)
        rows = np.argsort(moved)[-_MOST_TOUCHED:]
        found.append(old.valued.cells.take(rows[moved[rows] > 0.005]))
    if not any(map(len, found)) and abs(change.term_cost) >= 1:
        found = [each.valued.cells for each in before.sections.values()]
    return joined(found) if any(map(len, found)) else None


def _reconciliation(rest: Measures) -> Iterator[Effect]:
    """Where a report prints both laws, its own difference is the total, which our provisions do not add up to."""
    if abs(rest.accrued_liability) + abs(rest.normal_cost) >= 1:
        yield Effect(
            act="the report",
            removed=False,
            title="Rest of the published change",
            coverage="Not a provision",
            rules=(),
            change=rest,
            members_touched=0,
            remark="The report prints both laws. This is its difference, less ours for the provisions above.",
        )


def _share_paid_by_state(route: Sequence[Step], effects: Sequence[Effect]) -> float:
    """Of the local employers' cost. Where only some bills move it, this is their share of the first year's."""
    moves = [bool(each.act.paid_by) and not each.removed for each in (step.amendments[-1] for step in route)]
    local = [each.change.local_contribution for each in effects]
    if all(moves) or not sum(local):
        return float(all(moves))
    return sum(amount for amount, moved in zip(local, moves, strict=False) if moved) / sum(local)


def _as_paid(effect: Effect, to_state: float) -> Effect:
    return evolve(effect, change=effect.change.with_state_paying(effect.change.local_contribution * to_state))


def _cut_to(projection: FundProjection, scenario: Scenario) -> FundProjection:
    years = projection.years[: scenario.years + 1]
    depleted = {employer: year for employer, year in projection.depleted.items() if year < years[-1].fiscal_year}
    return evolve(projection, scenario=scenario, years=years, depleted=depleted)


def _borrowed(valuation: PlanResults) -> Iterator[str]:
    """Read after the projection, which is where a new class first has members."""
    for section in valuation.sections.values():
        yield from section.valued.basis.borrowing()
