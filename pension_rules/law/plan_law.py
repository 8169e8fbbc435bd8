"""One plan's law through time, and the rules it gives on a day."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import Any

from attrs import NOTHING, evolve, field, fields, frozen

from pension_rules.errors import InputError, Place, Problem, Problems, refusal, suggest
from pension_rules.law.acts import Employer, MemberClass, Part, Plan
from pension_rules.rules.amounts import FutureService
from pension_rules.rules.benefits import Benefit
from pension_rules.rules.conditions import Condition
from pension_rules.rules.funding import FundingLaw
from pension_rules.rules.provisions import FINAL_COMPENSATION, NAMED, TERMS, Provisions, Source, references
from pension_rules.units import Date, date_words

REPEALED = object()
MERGED_INTO = "membership.merged_into"
_RATES = ("contributions.", "funding.")


@frozen(kw_only=True)
class Version:
    """A provision's rule from `start` until the day before `end`. A later version lies over an earlier one."""

    key: str
    rule: Any
    start: Date
    end: Date | None
    source: Source
    classes: frozenset[str] | None
    part: str | None
    employer: Employer | None
    only: Condition | None
    future_service_only: bool
    reaches_retirees: bool
    place: Place

    @cached_property
    def references(self) -> list[str]:
        return references(self.rule)

    def covers(self, group: "Group") -> bool:
        return (
            (self.classes is None or group.member_class in self.classes)
            and self.part in (None, group.part)
            and self.employer in (None, group.employer)
            and (self.only is None or self.only in group.meets)
        )

    def in_force(self, day: Date) -> bool:
        return self.start <= day and (self.end is None or day < self.end)


@frozen
class Group:
    """Members to whom the law gives the same rules. `meets` holds the grandfather clauses that cover them."""

    member_class: str
    part: str | None = None
    employer: Employer | None = None
    meets: frozenset[Condition] = frozenset()


@frozen
class Intake:
    """The class of those enrolled from a day on; None if the plan is closed to them."""

    start: Date
    member_class: str | None
    source: Source


@frozen(slots=False, eq=False)
class PlanLaw:
    plan: Plan
    classes: Mapping[str, MemberClass]
    parts: Mapping[str, Part]
    intakes: tuple[Intake, ...]
    versions: tuple[Version, ...]
    proposed_classes: frozenset[str] = frozenset()
    """The classes that a bill creates."""
    _resolved: dict[tuple[Group, int, int], Provisions] = field(factory=dict, init=False, repr=False)
    _covering: dict[tuple[Group, str | None], list[Version]] = field(factory=dict, init=False, repr=False)
    _terms: dict[tuple[str, Group, int], Any] = field(factory=dict, init=False, repr=False)

    @cached_property
    def turning_points(self) -> tuple[Date, ...]:
        """Every day on which some rule changes."""
        return tuple(sorted({day for each in self.versions for day in (each.start, each.end) if day}))

    @cached_property
    def clauses(self) -> tuple[Condition, ...]:
        """The conditions on which some change reaches only some members."""
        return tuple(dict.fromkeys(each.only for each in self.versions if each.only))

    @cached_property
    def doubtful_dates(self) -> Mapping[str, list[Version]]:
        """By provision, the versions whose first day no source confirms."""
        found = defaultdict(list)
        for version in self.versions:
            if version.source.unconfirmed_date:
                found[version.key].append(version)
        return dict(found)

    def intake(self, enrolled: Date) -> Intake:
        return next(each for each in reversed(self.intakes) if each.start <= enrolled)

    def ignoring(self, acts: Collection[str]) -> "PlanLaw":
        """The same classes and Parts, without the rules that some acts set."""
        return evolve(self, versions=tuple(each for each in self.versions if each.source.act not in acts))

    def has_part(self, part: str, day: Date) -> bool:
        return any(each.part == part and each.start <= day for each in self.versions)

    def benefits_differ_by_employer(self, group: Group, day: Date) -> bool:
        return any(
            each.in_force(day) and each.covers(evolve(group, employer=each.employer)) for each in self._by_employer
        )

    @cached_property
    def _by_employer(self) -> list[Version]:
        return [each for each in self.versions if each.employer and not each.key.startswith(_RATES)]

    def member_class(self, name: str) -> MemberClass:
        if name.upper() not in self.classes:
            raise refusal(f"{self.plan.name} has no class {name!r} in this law", suggest(name, self.classes))
        return self.classes[name.upper()]

    def provisions(self, group: Group, day: Date, paid_on: Date | None = None) -> Provisions:
        """The rules for an event on `day`, with any changes up to `paid_on` that reach those already retired."""
        self._require_covered(day)
        period = group, bisect_right(self.turning_points, day), bisect_right(self.turning_points, paid_on or day)
        if period not in self._resolved:
            self._resolved[period] = self._resolve(group, day, paid_on or day)
        return self._resolved[period]

    def check(self, group: Group) -> None:
        """Resolve the group's rules on each day when a rule appears or lapses, or starts to refer to another."""
        for day in sorted({day for version, day in self._structural if version.covers(group)}):
            self.provisions(group, day)

    def check_funding(self) -> None:
        for day in sorted({max(each.start, self.plan.starts) for each in self._by_group["funding"]}):
            for employer in self.plan.employers or (None,):
                self.funding(day, employer)

    @cached_property
    def _structural(self) -> list[tuple[Version, Date]]:
        # A new contribution rate or funding rule can neither leave a gap nor name a provision.
        kept = [each for each in self.versions if each.rule is REPEALED or not each.key.startswith(_RATES)]
        return [(each, max(day, self.plan.starts)) for each in kept for day in (each.start, each.end) if day]

    def funding(self, day: Date, employer: Employer | None = None) -> FundingLaw:
        """The funding law that governs a valuation as of `day`."""
        law: FundingLaw = self.terms("funding", Group("", None, employer), day)
        return law

    def terms(self, name: str, group: Group, day: Date) -> Any:
        """One group of `TERMS` alone, which is much quicker to find than all the provisions."""
        self._require_covered(day)
        period = name, group, bisect_right(self.turning_points, day)
        if period not in self._terms:
            self._terms[period] = self._resolve_terms(name, group, day)
        return self._terms[period]

    def _resolve_terms(self, name: str, group: Group, day: Date) -> Any:
        merger = _stacks(self._covers(group, "membership"), day, day).get(MERGED_INTO)
        group = evolve(group, member_class=merger[-1].rule) if merger and merger[-1].rule else group
        try:
            return _build(name, TERMS[name], _grouped(_rules(_stacks(self._covers(group, name), day, day)))[name], day)
        except InputError as error:
            raise self._placed(error, day) from None

    def benefits_last_changed(self, day: Date) -> Date:
        """The first day of the benefits in force on `day`, whatever has happened to rates since."""
        return self._benefit_days[bisect_right(self._benefit_days, day) - 1]

    @cached_property
    def _benefit_days(self) -> list[Date]:
        return sorted({day for _, day in self._structural})

    def in_force(self, group: Group, day: Date, paid_on: Date | None = None) -> dict[str, list[Version]]:
        """For each provision, the versions that apply, the one on top last."""
        return _stacks(self._covers(group), day, paid_on or day)

    def _covers(self, group: Group, terms: str | None = None) -> list[Version]:
        """The versions that ever apply to a group: all of them, or those of one group of `TERMS`."""
        if (group, terms) not in self._covering:
            versions = self._by_group[terms] if terms else self._layered
            self._covering[group, terms] = [each for each in versions if each.covers(group)]
        return self._covering[group, terms]

    @cached_property
    def _layered(self) -> list[Version]:
        """A Part's rules lie over its members' class's."""
        return sorted(self.versions, key=lambda each: each.part is not None)

    @cached_property
    def _by_group(self) -> Mapping[str, list[Version]]:
        return {name: [each for each in self._layered if each.key.startswith(f"{name}.")] for name in TERMS}

    def _require_covered(self, day: Date) -> None:
        if day < self.plan.starts:
            first = date_words(self.plan.starts)
            raise refusal(f"{self.plan.name}'s law is covered from {first}", f"Use a date from {self.plan.starts} on.")

    def _resolve(self, group: Group, day: Date, paid_on: Date) -> Provisions:
        found = self.in_force(group, day, paid_on)
        merger = found.get(MERGED_INTO)
        if merger and merger[-1].rule:
            group = Group(merger[-1].rule, group.part, group.employer, group.meets)
            found = self.in_force(group, day, paid_on) | {MERGED_INTO: merger}
        rules = {key: rule for key, rule in _rules(found).items() if not key.startswith("funding.")}
        groups = _grouped(rules)
        benefits = [name for name in groups if name not in TERMS and name not in NAMED]
        try:
            _check_references(rules, found, day)
            return Provisions(
                member_class=group.member_class,
                part=group.part,
                amounts={key: rule for key, rule in rules.items() if key.startswith(("pay.", "formula."))},
                conditions={key: rule for key, rule in rules.items() if isinstance(rule, Condition)},
                benefits={name: _build(name, Benefit, groups[name], day) for name in benefits},
                part_benefits=frozenset(name for name in benefits if found[f"{name}.event"][-1].part),
                rules=rules,
                sources={key: found[key][-1].source for key in rules},
                **{name: _build(name, kind, groups[name], day) for name, kind in TERMS.items() if name != "funding"},
            )
        except InputError as error:
            raise self._placed(error, day) from None

    def _placed(self, error: InputError, day: Date) -> InputError:
        """Each problem at the change that last touched its provision, or else where it was found."""

        def place(problem: Problem) -> Place:
            touching = (each for each in reversed(self.versions) if each.key == problem.field and each.start <= day)
            return next((each.place for each in touching), problem.place if problem.place.file else self.plan.place)

        return InputError(*(evolve(each, place=place(each)) for each in error.problems))


def _stacks(versions: Iterable[Version], day: Date, paid_on: Date) -> dict[str, list[Version]]:
    found: dict[str, list[Version]] = {}
    for version in versions:
        if version.in_force(day) or (version.reaches_retirees and version.in_force(paid_on)):
            found.setdefault(version.key, []).append(version)
    return {key: stack for key, stack in found.items() if stack[-1].rule is not REPEALED}


def _rules(found: Mapping[str, list[Version]]) -> dict[str, Any]:
    rules: dict[str, Any] = {}
    for key, stack in found.items():
        for version in stack:
            amended = version.future_service_only and rules.get(key) not in (None, REPEALED)
            rules[key] = FutureService(version.start, rules[key], version.rule) if amended else version.rule
    return rules


def _grouped(rules: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    groups: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, rule in rules.items():
        group, _, name = key.partition(".")
        groups[group][name] = rule
    return groups


def _build(group: str, kind: type[Any], rules: Mapping[str, Any], day: Date) -> Any:
    lacking = [each.name for each in fields(kind) if each.default is NOTHING and each.name not in rules]
    if lacking:
        raise InputError(*(_gap(f"{group}.{name}", day) for name in lacking))
    try:
        return kind(**rules)
    except ValueError as error:
        name = next((name for name in rules if repr(name) in str(error)), "")
        raise refusal(str(error), "Correct the value.", field=f"{group}.{name}") from None


def _gap(key: str, day: Date, fix: str = "", place: Place | None = None) -> Problem:
    return Problem(f"no version is in force on {day}", key, fix or "Add one that covers that day.", place or Place())


def _check_references(rules: Mapping[str, Any], found: Mapping[str, list[Version]], day: Date) -> None:
    problems = Problems()
    named = {key: found[key][-1].references for key in rules}
    if FINAL_COMPENSATION not in rules:
        problems.append(_gap(FINAL_COMPENSATION, day))
    for key, targets in named.items():
        for target in targets:
            if target not in rules:
                group = target.partition(".")[0] + "."
                fix = f"{key} refers to it. {suggest(target, (each for each in rules if each.startswith(group)))}"
                problems.append(_gap(target, day, fix, found[key][-1].place))
        if targets and key in _reachable(named, targets):
            problems.add(key, "it is defined in terms of itself", "Write the rule out.", found[key][-1].place)
    problems.raise_any()


def _reachable(named: Mapping[str, list[str]], start: Iterable[str]) -> set[str]:
    seen: set[str] = set()
    pending = list(start)
    while pending:
        if (key := pending.pop()) not in seen:
            seen.add(key)
            pending += named.get(key, ())
    return seen
