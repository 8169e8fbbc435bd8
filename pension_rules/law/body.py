"""A body of law: plans, the acts enacted by some day, and any bills."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import filterfalse, product
from typing import get_args

from attrs import evolve, field, fields

from pension_rules.errors import InputError, Problems, did_you_mean, quoted, refusal, suggest
from pension_rules.law.acts import Act, Change, Plan, Tables
from pension_rules.law.fold import BASE, Fold
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group
from pension_rules.records import frozen
from pension_rules.rules.facts import Fact
from pension_rules.rules.scope import Status
from pension_rules.units import Date, date_words, join


@frozen(slots=False, eq=False)
class BodyOfLaw:
    """Immutable: each `as_of`, `with_bills` and `without` gives a new law."""

    base: tuple[Plan, ...]
    statute_book: tuple[Act, ...]
    tables: Tables
    date: Date | None = None
    bills: tuple[Act, ...] = ()
    removed: tuple[str, ...] = ()
    folders: tuple[str, ...] = ()
    """A user's own folders of law files, which lie over the shipped ones."""
    _folded: dict[str, PlanLaw] = field(factory=dict, init=False, repr=False)

    def __reduce__(self) -> tuple[type["BodyOfLaw"], tuple[object, ...]]:
        """Another process folds the law again, since what is cached here depends on the identity of objects."""
        return BodyOfLaw, tuple(getattr(self, each.name) for each in fields(BodyOfLaw) if each.init)

    @cached_property
    def unamended(self) -> "BodyOfLaw":
        """Without the bills, and with the removed acts back."""
        return evolve(self, bills=(), removed=()) if self.bills or self.removed else self

    @cached_property
    def acts(self) -> tuple[Act, ...]:
        """The acts that count, oldest first."""
        dated = sorted(self.statute_book, key=lambda act: act.enacted or Date.max)
        known = [act for act in dated if not self.date or (act.enacted and act.enacted <= self.date)]
        return tuple(act for act in known if act.name not in self.removed)

    @cached_property
    def headings(self) -> tuple[Plan, ...]:
        """The plans without their provisions."""
        return tuple(evolve(plan, provisions=()) for plan in self.base)

    @cached_property
    def plans(self) -> Mapping[str, PlanLaw]:
        problems = Problems()
        for plan in self.headings:
            with problems.collecting():
                self.plan(plan.name)
        problems.raise_any()
        return {plan.name: self._folded[plan.name] for plan in self.headings}

    @cached_property
    def _to_fold(self) -> tuple[Act, ...]:
        problems = Problems()
        names = [plan.name for plan in self.base]
        for act in self.acts + self.bills:
            for change in act.changes:
                for name in set(change.plans) - set(names):
                    if act not in self.bills or any(_is_slip(name, each) for each in names):
                        problems.add("plans", f"there is no plan {quoted(name)}", suggest(name, names), change.place)
        problems.raise_any()
        acts = (evolve(act, changes=filterfalse(self.is_moot, act.changes)) for act in self.acts)
        return (*acts, *self.bills)

    @cached_property
    def uncovered_plans(self) -> tuple[str, ...]:
        """Those that a bill amends and this law lacks. What the bill does to them is left out."""
        named = (name for bill in self.bills for change in bill.changes for name in change.plans)
        return tuple(name for name in dict.fromkeys(named) if all(name != plan.name for plan in self.base))

    @cached_property
    def facts(self) -> Mapping[str, Fact]:
        """Every declared fact that a member may give, whatever the plan and the date of this law."""
        declaring: list[Plan | Act] = [*self.base, *self.statute_book, *self.bills]
        return {name: fact for each in declaring for name, fact in each.facts.items() if name not in get_args(Status)}

    def is_moot(self, change: Change) -> bool:
        """Whether a change amends only a Part that a removed act would have created."""
        return change.part is not None and change.part in self._removed_parts

    @cached_property
    def _removed_parts(self) -> set[str]:
        changes = [change for act in self.statute_book if act.name in self.removed for change in act.changes]
        return {change.new_part.name for change in changes if change.new_part}

    def plan(self, name: str) -> PlanLaw:
        """A plan is folded when it is first asked for, so that an estimate does not wait for the others."""
        if name.upper() not in self._folded:
            acts, bases = self._to_fold, {plan.name: plan for plan in self.base}
            if name.upper() not in bases:
                slips = [did_you_mean(each) for each in bases if _is_slip(name.upper(), each)]
                fix = slips[0] if slips else f"It covers {join(bases)}."
                raise refusal(f"the law does not cover {quoted(name)}", fix, field="plan")
            fold = Fold(bases[name.upper()], self.tables.series)
            for act in acts:
                fold.apply(act, proposed=any(act is bill for bill in self.bills))
            fold.problems.raise_any()
            self._folded[name.upper()] = fold.result()
        return self._folded[name.upper()]

    def parts_ever(self, plan: str) -> list[str]:
        """A plan's Parts, with any that this law's date or removals leave out."""
        changes = [change for act in self.statute_book for change in act.changes if plan in change.plans]
        return list(dict.fromkeys([*self.plan(plan).parts, *(each.new_part.name for each in changes if each.new_part)]))

    def as_of(self, day: Date | None) -> "BodyOfLaw":
        """The law as it was known on a day: the acts enacted by then."""
        return self if day == self.date else evolve(self, date=day)

    def with_bills(self, *bills: Act) -> "BodyOfLaw":
        """This law with bills laid over it in order."""
        if not bills:
            return self
        names = [act.name for act in self.acts + self.bills] + [BASE]
        for bill in bills:
            if bill.name in names:
                fix = "Give it once, or give it another name."
                raise refusal(f"the law has {quoted(bill.name)} already", fix, field="act", place=bill.place)
            names.append(bill.name)
        law = evolve(self, bills=self.bills + bills)
        changes = [change for bill in bills for change in bill.changes]
        days = (day for change in changes for day in (change.effective, *(each.start for each in change.set)) if day)
        try:
            law.check((name for change in changes for name in change.plans), min(days, default=None))
        except InputError as error:
            if self.date is None:
                raise
            # A bill that is faulty under today's law too is refused for that fault.
            self.as_of(None).with_bills(*bills)
            fix = f"It builds on an act later than {self.date}, the date of this law: give a later --law-as-of."
            raise InputError(*(evolve(each, fix=fix) for each in error.problems[:1])) from None
        return law

    def without(self, *names: str) -> "BodyOfLaw":
        """This law as if some acts had never passed. Later acts stand, or the removal is refused with their names."""
        if not names:
            return self
        book = {act.name: act for act in self.statute_book}
        for name in names:
            if name not in book:
                raise refusal(f"there is no act {quoted(name)}", suggest(name, book))
            if self.date and name not in self.removed and book[name] not in self.acts:
                raise refusal(f"{name} was not enacted by {self.date}, the date of this law", "Leave it out.")
        law = evolve(self, removed=tuple(dict.fromkeys(self.removed + names)))
        try:
            law.check(plan for name in names for change in book[name].changes for plan in change.plans)
        except InputError as error:
            files = {problem.place.file for problem in error.problems}
            dependents = [act.name for act in law.acts + law.bills if act.place.file in files]
            raise refusal(
                f"{join(dependents)} cannot stand without {join(names)} ({error.problems[0].message})",
                f"Remove {'it' if len(dependents) == 1 else 'them'} too: --without {' --without '.join(dependents)}",
            ) from None
        return law

    def check(self, plans: Iterable[str], since: Date | None = None) -> None:
        """Refuse a law that leaves some member of these plans without a rule on some day."""
        problems = Problems()
        folded = self.plans
        for plan in map(folded.__getitem__, sorted(set(plans) & folded.keys())):
            with problems.collecting():
                plan.check_funding()
            covered = [frozenset(), *(frozenset([clause]) for clause in plan.clauses)]
            for name, part, meets in product(plan.classes, [None, *plan.parts], covered):
                for employer in plan.plan.employers or (None,):
                    with problems.collecting():
                        plan.check(Group(name, part, employer, meets), since)
        problems.raise_any()

    @cached_property
    def known_to(self) -> Date:
        """The day up to which acts were looked for, or that of a later act that a user has added."""
        return max([self.tables.checked, *(act.enacted for act in self.acts if act.enacted)])

    def describe(self) -> str:
        words = f"the law as of {date_words(self.date or self.known_to)}"
        words += f", with the law files in {join(self.folders)}" if self.folders else ""
        without = f", without {join(self.removed)}" if self.removed else ""
        return words + without + (f", with {join(bill.name for bill in self.bills)}" if self.bills else "")


def _is_slip(typed: str, name: str) -> bool:
    """Another system's initials may be one letter off, so only letters out of order, dropped or added count."""
    return sorted(typed) == sorted(name) or name.startswith(typed) or typed.startswith(name)
