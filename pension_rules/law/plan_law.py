"""One plan's law through time, and the rules it gives on a day."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

from attrs import evolve, field

from pension_rules.errors import InputError, Place, Problem, refusal, suggest
from pension_rules.law.acts import Employer, MemberClass, Part, Plan
from pension_rules.law.resolution import provisions_of, stacks_on, terms_of
from pension_rules.law.versions import MERGED_INTO, REPEALED, Group, Version
from pension_rules.records import frozen
from pension_rules.rules.amounts import Accrual, Use
from pension_rules.rules.conditions import AtLeast, Below, Window
from pension_rules.rules.facts import Fact
from pension_rules.rules.funding import FundingLaw
from pension_rules.rules.provisions import TERMS, Provisions, Source, walk
from pension_rules.rules.scope import Condition
from pension_rules.units import Date, date_words

T = TypeVar("T")

_RATES = ("contributions.", "funding.")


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
    facts: Mapping[str, Fact] = field(factory=dict)
    _built: dict[tuple[object, ...], Any] = field(factory=dict, repr=False)
    """Rule objects by the versions that they are made of. A law that is evolved from this one shares them."""
    _resolved: dict[tuple[Group, int, int], Provisions] = field(factory=dict, init=False, repr=False)
    _covering: dict[tuple[Group, str | None], list[Version]] = field(factory=dict, init=False, repr=False)
    _terms: dict[tuple[str, Group, int], Any] = field(factory=dict, init=False, repr=False)

    @cached_property
    def turning_points(self) -> tuple[Date, ...]:
        """Every day on which some rule changes."""
        return tuple(sorted({day for each in self.versions for day in (each.start, each.end) if day}))

    @cached_property
    def windows_close(self) -> tuple[Date, ...]:
        """The days on which a condition that held only for a time gives way to the one beneath it."""
        return tuple(sorted({each.end for each in self.versions if each.end and isinstance(each.rule, Condition)}))

    @cached_property
    def clauses(self) -> tuple[Condition, ...]:
        """The conditions on which some change reaches only some members."""
        return tuple(dict.fromkeys(each.only for each in self.versions if each.only))

    def rules_of_kind(self, kind: type[T]) -> Iterator[T]:
        """In any version."""
        wanted = {each for each in self._kinds_used if issubclass(each, kind)}
        having = (each.rule for each in self.versions if not wanted.isdisjoint(each.kinds_of_rule))
        return (node for rule in having for node in walk(rule) if isinstance(node, kind))

    @cached_property
    def _kinds_used(self) -> frozenset[type]:
        return frozenset().union(*(each.kinds_of_rule for each in self.versions))

    @cached_property
    def enrollment_windows(self) -> frozenset[Date]:
        """The days with which some rule compares a member's date of enrollment."""
        return frozenset(each.day for each in self.rules_of_kind(Window) if each.milestone != "part_joined")

    @cached_property
    def counts_own_service(self) -> bool:
        """Whether some rule tells service earned since enrollment from any before it."""
        found = self.rules_of_kind
        measures = [each.measure for each in found(AtLeast)] + [each.measure for each in found(Below)]
        return "own" in (*measures, *(each.service for each in found(Accrual)), *(each.service for each in found(Use)))

    @cached_property
    def doubtful_dates(self) -> Mapping[str, list[Version]]:
        """By provision, the versions whose first day no source confirms."""
        found = defaultdict(list)
        for version in self.versions:
            if version.source.unconfirmed_date:
                found[version.key].append(version)
        return dict(found)

    @cached_property
    def keys_in_doubt(self) -> frozenset[str]:
        """The provisions that have a version whose rule or first day no source confirms."""
        return frozenset(each.key for each in self.versions if each.source.unconfirmed).union(self.doubtful_dates)

    @cached_property
    def proposals(self) -> tuple[Version, ...]:
        """The versions that come from bills."""
        return tuple(each for each in self.versions if each.proposed)

    @cached_property
    def enacted(self) -> "PlanLaw":
        """Without those versions. A bill's new class has the rules of the class that it is like."""
        return self._keeping(lambda each: not each.proposed)

    @cached_property
    def for_leavers(self) -> "PlanLaw":
        """With only those of the bills' versions that reach members who have left."""
        return self._keeping(lambda each: each.reaches_retirees or not each.proposed)

    def _keeping(self, kept: Callable[[Version], bool]) -> "PlanLaw":
        return self if all(map(kept, self.proposals)) else evolve(self, versions=tuple(filter(kept, self.versions)))

    @cached_property
    def groups_used(self) -> frozenset[str]:
        """The groups of provisions that have a version, so that work on the others can be spared."""
        return frozenset(each.key.partition(".")[0] for each in self.versions)

    def studied(self) -> "PlanLaw":
        """The same plan, with what each version's rule refers to worked out, for a copy that is to be kept."""
        for version in self.versions:
            _ = version.references, version.kinds_of_rule, version.kinds_of_service
        return self

    @cached_property
    def intake_days(self) -> list[Date]:
        return sorted({each.start for each in self.intakes})

    def intake(self, enrolled: Date) -> Intake:
        return next(each for each in reversed(self.intakes) if each.start <= enrolled)

    def newest_class(self, day: Date) -> str:
        """The class of those who enroll on a day, or the last one if the plan is closed by then."""
        return self.intake(day).member_class or list(self.classes)[-1]

    def class_in_tier(self, tier: int, by_date: str | None) -> str:
        """The class that a tier alone implies: that of the enrollment date if it is in the tier, or else its last."""
        names = [name for name, each in self.classes.items() if each.tier == tier]
        return by_date if by_date in names and by_date else names[-1]

    def days_reaching_retirees(self, start: Date, end: Date) -> list[Date]:
        """Those after `start`, and up to `end`, on which a change reaches members who have already retired."""
        return sorted(day for day in self._retiree_days if start < day <= end)

    @cached_property
    def _retiree_days(self) -> set[Date]:
        return {each.start for each in self.versions if each.reaches_retirees}

    def has_part(self, part: str, day: Date) -> bool:
        return any(each.part == part and each.start <= day for each in self.versions)

    def benefits_differ_by_employer(self, group: Group, day: Date) -> bool:
        return any(
            each.in_force(day) and each.covers(evolve(group, employer=each.employer)) for each in self._by_employer
        )

    @cached_property
    def _by_employer(self) -> list[Version]:
        return [each for each in self.versions if each.employer and not each.key.startswith(_RATES)]

    @property
    def has_tiers(self) -> bool:
        """A plan with one class names neither a class nor a tier."""
        return len(self.classes) > 1

    def member_class(self, name: str) -> MemberClass:
        if name.upper() not in self.classes:
            raise refusal(f"{self.plan.name} has no class {name!r} in this law", suggest(name, self.classes))
        return self.classes[name.upper()]

    def provisions(self, group: Group, day: Date, paid_on: Date | None = None) -> Provisions:
        """The rules for an event on `day`, with any changes up to `paid_on` that reach those already retired."""
        self._require_covered(day)
        period = group, bisect_right(self.turning_points, day), bisect_right(self.turning_points, paid_on or day)
        if (found := self._resolved.get(period)) is None:
            found = self._resolved[period] = self._resolve(group, day, paid_on or day)
        return found

    def check(self, group: Group, since: Date | None = None) -> None:
        """Resolve the group's rules on each day when a rule appears or lapses, or starts to refer to another."""
        for day in sorted({day for version, day in self._structural if version.covers(group)}):
            if since is None or day >= since:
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
        period = name, group, bisect_right(self.terms_change_on[name], day)
        if period not in self._terms:
            self._terms[period] = self._resolve_terms(name, group, day)
        return self._terms[period]

    @cached_property
    def terms_change_on(self) -> Mapping[str, list[Date]]:
        """For each group of `TERMS`, the days on which it changes for someone."""
        mergers = [each for each in self.versions if each.key == MERGED_INTO]
        return {
            name: sorted({day for each in (*versions, *mergers) for day in (each.start, each.end) if day})
            for name, versions in self._by_group.items()
        }

    def common_terms(self, name: str, day: Date) -> Any:
        """Those of a newly enrolled member, for what must be settled before a member's own class is known."""
        return self.terms(name, Group(self.newest_class(day)), day)

    def _resolve_terms(self, name: str, group: Group, day: Date) -> Any:
        merger = stacks_on(self._covers(group, "membership"), day, day).get(MERGED_INTO)
        group = evolve(group, member_class=merger[-1].rule) if merger and merger[-1].rule else group
        found = stacks_on(self._covers(group, name), day, day)
        return self._made((name, *_identities(found.values())), lambda: terms_of(name, found, day), day)

    def benefits_last_changed(self, day: Date) -> Date:
        """The first day of the benefits in force on `day`, whatever has happened to rates since."""
        return self._benefit_days[bisect_right(self._benefit_days, day) - 1]

    @cached_property
    def _benefit_days(self) -> list[Date]:
        return sorted({day for _, day in self._structural})

    def in_force(self, group: Group, day: Date, paid_on: Date | None = None) -> dict[str, list[Version]]:
        """For each provision, the versions that apply, the one on top last."""
        return stacks_on(self._covers(group), day, paid_on or day)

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
        versions = _identities(stack for key, stack in found.items() if not key.startswith("funding."))
        key = group.member_class, group.part, *versions
        return self._made(key, lambda: provisions_of(group, found, day, self.facts), day)

    def _made(self, key: tuple[object, ...], make: Callable[[], T], day: Date) -> T:
        if key not in self._built:
            try:
                self._built[key] = make()
            except InputError as error:
                raise self._placed(error, day) from None
        made: T = self._built[key]
        return made

    def _placed(self, error: InputError, day: Date) -> InputError:
        """Each problem at the change that last touched its provision, or else where it was found."""

        def place(problem: Problem) -> Place:
            touching = (each for each in reversed(self.versions) if each.key == problem.field and each.start <= day)
            return next(
                (each.place for each in touching), self.plan.place if problem.place == Place() else problem.place
            )

        return InputError(*(evolve(each, place=place(each)) for each in error.problems))


def _identities(stacks: Iterable[list[Version]]) -> list[object]:
    return [each.identity for stack in stacks for each in stack]
