"""Whether a provision has any effect, and if it has none, why.

The test is the same for every kind of provision: take it out of the changed law, and see whether any figure moves.
If none does, take out another provision as well. The one whose absence gives the first an effect overrides it.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.census import members
from pension_rules.census.members import Census, joined
from pension_rules.errors import InputError
from pension_rules.funding.cash import rolled
from pension_rules.funding.future_costs import fund_years
from pension_rules.funding.results import PlanResults
from pension_rules.impact import wording
from pension_rules.impact.amendments import Step
from pension_rules.impact.samples import cost_of_hires
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import MERGED_INTO, Version
from pension_rules.projection.hiring import entrants_of, hired_in
from pension_rules.records import frozen
from pension_rules.rules.conditions import Has
from pension_rules.rules.provisions import NAMED, TERMS
from pension_rules.units import date_words, join
from pension_rules.valuation.evaluation.benefits import VALUED_EVENTS
from pension_rules.valuation.evaluation.blocks import Block, blocks
from pension_rules.valuation.liabilities import value

Status = Literal["priced", "no_change", "overridden", "not_priced"]
Figures: TypeAlias = Callable[[PlanLaw], Floats]

_FUNDING_THAT_IS_VALUED = ("funding.enhancement_acts", "funding.retiree_life_prefunded")
_NOT_VALUED = (
    *("options.", "purchases.", "loan_terms.", "health_costs.", "contributions.excess_"),
    *("membership.breaks", "membership.part_admits", "membership.school_year", "membership.transfer_"),
    *("membership.retired_on_birthday", "contributions.exempt"),
)
_ONLY_WORDS = (".note", ".title", ".caution")
_LATER_HIRES = "It reaches only those hired later, so its cost appears in later years."
_BY_A_SHARE = "The bill's file can name its members by a fact with a share."
_VETERANS_SHARE = "The bill's file can state their share."
_A_CENT = 0.005
_FEW = 100
_OVER_ANY_BENEFIT = (MERGED_INTO, "membership.mandatory_retirement", "limits.")


@frozen
class Finding:
    status: Status = "priced"
    remark: str = ""
    overridden_by: str | None = None
    """The key of the other provision."""


def is_valued(key: str, plans: Sequence[PlanLaw]) -> bool:
    """Whether a valuation of members reads a provision at all."""
    group = key.partition(".")[0]
    if key == "limits.allowance":
        return any(getattr(each.rule, "dollars", None) for plan in plans for each in plan.versions if each.key == key)
    if group in TERMS or group in NAMED:
        return key in _FUNDING_THAT_IS_VALUED or not key.startswith(("funding.", "warnings.", *_NOT_VALUED))
    events = {each.rule for plan in plans for each in plan.versions if each.key == f"{group}.event"}
    return not key.endswith((".member_paid_insurance", *_ONLY_WORDS)) and not events.isdisjoint(VALUED_EVENTS)


def uncovered(step: Step, plan: str) -> list[str]:
    """The step's provisions that may cost money, and are of a kind that neither a valuation nor a projection reads."""
    plans = step.before.plan(plan), step.after.plan(plan)
    costly = (
        key for key in step.keys if not key.startswith(("funding.", "warnings.")) and not key.endswith(_ONLY_WORDS)
    )
    return [key for key in costly if not is_valued(key, plans)]


@frozen(slots=False, eq=False)
class Examiner:
    """Examines each step of a route, given the valuations at its two ends."""

    route: Sequence[Step]
    baseline: PlanResults
    reform: PlanResults
    years: int

    def finding(self, step: Step, touched: Census | None) -> Finding:
        """`touched` has some of the members whom the step changed when it was taken."""
        name, changes = self.reform.folder.plan, [each.change for each in step.amendments]
        plans, opens = (step.before.plan(name), step.after.plan(name)), any(c.new_class or c.enroll for c in changes)
        if not (opens or touched or any(is_valued(key, plans) or key.startswith("funding.") for key in step.keys)):
            if uncovered(step, name):
                return Finding("not_priced", "A pension valuation does not cover this kind of provision.")
            return Finding("no_change", "It changes only what an estimate says, and costs nothing.")
        if opens or step.amendments[-1].removed:
            first = touched or all(key.startswith("funding.") for key in step.keys)
            return Finding(remark="" if first else _LATER_HIRES if opens else "It changes nothing for these members.")
        if all(key.startswith("funding.") for key in step.keys) and not touched:
            return self._of_funding(step)
        return self._of_benefits(step, touched)

    def unknown_facts(self, step: Step) -> tuple[str, ...]:
        """Those that a step turns on and the data lack, so that it is priced only for members without them."""
        own = step.laid(self._plan.plan.name)
        cells = [each.valued.cells for each in self.reform.sections.values()]
        for_veterans = any(node == Has("veteran") for each in own for node in each.nodes)
        veterans = ["who is a veteran"] * (for_veterans and not any(each.veteran.any() for each in cells))
        return (*_missing_facts(own, self._plan, cells), *veterans)

    @cached_property
    def _plan(self) -> PlanLaw:
        return self.reform.law.plan(self.reform.folder.plan)

    def _of_benefits(self, step: Step, touched: Census | None) -> Finding:
        own, last = step.laid(self._plan.plan.name), step is self.route[-1]
        if touched and (last or _matters(own, self._plan, self._members([touched]))):
            return Finding()
        covered = self._covered(own)
        if (
            not last
            and covered
            and _matters(own, self._plan, self._members([joined([each.cells for each in covered])]))
        ):
            return Finding(remark="" if touched else "Its cost is counted with that of a later provision.")
        if _matters(own, self._plan, self._hires(own)):
            return Finding(remark=_LATER_HIRES)
        few = [touched] if touched else [each for each in [_few(covered)] if each]
        return (
            self._plain_reason(step, few or [self.reform.everyone[0].valued.cells])
            or self._overridden(step, own, self._members(few) if few else self._hires(own))
            or Finding(
                "not_priced", "Under our assumptions it changes nothing for anyone, so any real cost is left out."
            )
        )

    def _covered(self, own: Sequence[Version]) -> list[Block]:
        runs = [each.valued for each in self.reform.sections.values()]
        found = (block for run in runs for block in blocks(run.cells, self._plan, run.basis.day))
        return [each for each in found if runs[0].basis.timeline(each.group).covering(own)]

    def _of_funding(self, step: Step) -> Finding:
        own, day = step.laid(self._plan.plan.name), self.reform.folder.date
        if not self.reform.funding:
            return Finding("not_priced", "This valuation has no assets, and so no contribution.")
        start = min((each.start for each in own), default=day)
        first = next((year for year in range(self.years) if day.add(years=year) >= start), self.years)
        if _matters(own, self._plan, lambda plan: self._funds(plan, first + 1)):
            return Finding()
        if found := self._plain_reason(step, []):
            return found
        later, earlier = (self._funds(plan, self.years + 1) for plan in (self._plan, _lacking(self._plan, own)))
        years = np.flatnonzero((np.abs(later - earlier) > 1).any(axis=1)) + self.reform.funding.contribution.fiscal_year
        span = f" until fiscal {years[0]}" if len(years) else " in any year projected"
        if found := self._overridden(step, own, lambda plan: self._funds(plan, first + 1), span):
            return found
        if len(years):
            return Finding(remark=f"It first changes a contribution in fiscal {years[0]}.")
        return Finding("not_priced", "It changes no contribution in the years projected, if all goes as assumed.")

    def _plain_reason(self, step: Step, few: Sequence[Census]) -> Finding | None:
        """Those reasons for having no effect that lie in the dates or the data, and not in another provision."""
        folder, changes = self.reform.folder, [each.change for each in step.amendments]
        own = step.laid(folder.plan)
        if all(each.until and each.until <= folder.date for each in changes):
            return Finding("not_priced", f"It ends before {date_words(folder.date)}, the day of these figures.")
        words = list(wording.rewordings(step, folder.plan))
        if words and all(each.before == each.after for each in words):
            return Finding("no_change", "This is the law already, so it costs nothing.")
        held = {name for each in self.reform.sections.values() for name in each.valued.cells.parts_held}
        parts = [each.for_part for each in changes]
        if few and all(each and each not in held for each in parts):
            titles = join(dict.fromkeys(self._plan.parts[each].title for each in parts if each))
            known = {
                *folder.census.parts_held,
                *(name for name, each in folder.assumptions.parts.items() if each.employer),
            }
            if self.reform.choices.employer and folder.whole_plan and known.issuperset(parts):
                return Finding("no_change", f"None of this employer's members is in the {titles}.")
            return Finding("not_priced", f"The data do not say who is in the {titles}. {_BY_A_SHARE}")
        if few and (missing := _missing_facts(own, self._plan, few)):
            return Finding("not_priced", f"The data do not give {join(missing)}, and the bill states no share for it.")
        veterans = [evolve(each, veteran=np.ones(len(each), bool)) for each in few]
        if few and not folder.census.veteran.any() and _matters(own, self._plan, self._members(veterans)):
            return Finding("not_priced", f"The data do not say who is a veteran. {_VETERANS_SHARE}")
        return None

    def _overridden(self, step: Step, own: Sequence[Version], figures: Figures, span: str = "") -> Finding | None:
        for layer in self._layers(step, own):
            lifted = _lacking(self._plan, layer)
            if (found := _if_whole(lifted, figures)) is not None and _differs(
                found, _if_whole(_lacking(lifted, own), figures)
            ):
                remark = f"It has no effect{span}, because {wording.overriding(layer[-1], step)} overrides it."
                return Finding("overridden", remark, layer[-1].key)
        return None

    def _layers(self, step: Step, own: Sequence[Version]) -> Iterator[list[Version]]:
        """What could be taken out: another step, or the last act's setting of a provision that may bear on this one."""
        others = (
            each for each in self.route if each is not step and not all(k.endswith(_ONLY_WORDS) for k in each.keys)
        )
        yield from filter(None, (each.laid(self._plan.plan.name) for each in others))
        groups, start = {key.partition(".")[0] for key in step.keys}, max(each.start for each in own)
        bills, parts = {each.name for each in self.reform.law.bills}, {each.part for each in own}
        stacks: dict[str, list[Version]] = {}
        for each in self._plan.versions:
            beneath = each.source.act in bills or (each.key in step.keys and each.part in {None, *parts})
            if not beneath and each.in_force(max(start, self.reform.folder.date)):
                stacks.setdefault(each.key, []).append(each)
        for key, stack in sorted(stacks.items(), key=lambda each: each[0].partition(".")[0] not in groups):
            group, layer = key.partition(".")[0], [each for each in stack if each.source.act == stack[-1].source.act]
            near = group in groups or ("funding" not in groups and key.startswith(_OVER_ANY_BENEFIT))
            # A benefit with no test at all would go to everyone, which shows nothing.
            if near and (group in TERMS or layer != stack or key in step.keys):
                yield layer

    def _members(self, censuses: Sequence[Census]) -> Figures:
        def figures(plan: PlanLaw) -> Floats:
            basis = self.reform.everyone[0].valued.basis.under(plan)
            found = [value(each, basis, with_payments=False) for each in censuses]
            columns = [
                (f.present_value, f.future_contributions, f.accrued.table.ravel(), f.yearly.term_cost) for f in found
            ]
            return np.concatenate([*(column for each in columns for column in each), [f.retiree_claims for f in found]])

        return figures

    def _hires(self, own: Sequence[Version]) -> Figures:
        """New members of the year after each version starts, and of the last year projected."""
        folder, runs = self.reform.folder, [each.valued for each in self.reform.sections.values()]
        starts = {min(max(each.start.year - folder.date.year, 0) + 1, self.years) for each in own}
        entrants, years = entrants_of(folder), sorted({self.years, *starts})
        hired = [(hired_in(year, entrants, run.employer, run.basis), year) for run in runs for year in years]

        def figures(plan: PlanLaw) -> Floats:
            basis = runs[0].basis.under(plan)
            return np.array([cost_of_hires(new, basis, year) for new, year in hired])

        return figures

    def _funds(self, plan: PlanLaw, count: int) -> Floats:
        """By year, each fund's contribution, the part to be paid and the closing assets, for today's members."""
        runs = [evolve(each.valued, basis=each.valued.basis.under(plan)) for each in self.reform.everyone]
        years = list(zip(*(fund_years(each, count) for each in runs), strict=True))
        funds = [each.fund for each in self.reform.everyone if each.fund]
        path = rolled(funds, years, [each[0].terms.interest for each in years], {})
        return np.array(
            [
                [
                    figure
                    for each in year
                    for figure in (each.due.appropriated, each.due.lottery_offset, each.closing.position.assets)
                ]
                for year in path
            ]
        )


def _missing_facts(own: Sequence[Version], plan: PlanLaw, censuses: Sequence[Census]) -> list[str]:
    """The titles of the declared facts that these versions turn on, and that nothing supplies."""
    named = {getattr(node, "fact", None) for each in own for node in each.nodes}
    lacking = (name for name in plan.facts if name in named and all(name not in each.facts for each in censuses))
    return [f"“{plan.facts[name].title}”" for name in lacking if not plan.facts[name].typical]


def _lacking(plan: PlanLaw, versions: Sequence[Version]) -> PlanLaw:
    """A later step may open a class that shares these versions, so they may have gained classes."""
    gone = [evolve(each, classes=None) for each in versions]
    keys = {each.key for each in versions}

    def goes(version: Version) -> bool:
        return version.key in keys and any(
            evolve(version, classes=None) == bare and (version.classes or set()) >= (each.classes or set())
            for each, bare in zip(versions, gone, strict=True)
        )

    return evolve(plan, versions=tuple(each for each in plan.versions if not goes(each)))


def _few(covered: Sequence[Block]) -> Census | None:
    """Of each status that is common, some members of the largest block. A search values them many times over."""
    found = []
    for status in (members.Status.ACTIVE, members.Status.RETIRED):
        if alike := [each.cells for each in covered if each.status == status]:
            cells = max(alike, key=lambda each: float(each.count.sum()))
            found.append(cells.take(np.arange(0, len(cells), len(cells) // _FEW + 1)))
    return joined(found) if found else None


def _if_whole(plan: PlanLaw, figures: Figures) -> Floats | None:
    """None if the law has a gap."""
    try:
        return figures(plan)
    except InputError:
        return None


def _differs(figures: Floats, others: Floats | None) -> bool:
    return others is None or bool((np.abs(figures - others) > _A_CENT).any())


def _matters(own: Sequence[Version], plan: PlanLaw, figures: Figures) -> bool:
    """A provision without which the rest of the law has a gap matters too."""
    return _differs(figures(plan), _if_whole(_lacking(plan, own), figures))
