"""Estimating the members of a roster one by one, so that a bad row does not stop the others."""

from collections.abc import Sequence
from functools import cached_property

from attrs import evolve

from pension_rules.errors import InputError, Problem
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.context import Context
from pension_rules.estimate.member import Member
from pension_rules.estimate.results import Estimate
from pension_rules.files.member.entries import Entry
from pension_rules.files.member.facts import structure_member
from pension_rules.records import frozen
from pension_rules.render.estimate.rows import Row, estimate_row
from pension_rules.units import Date


@frozen
class Outcome:
    """An estimate, or else the reasons why there is none."""

    entry: Entry
    estimate: Estimate | None = None
    baseline: Estimate | None = None
    problems: tuple[Problem, ...] = ()

    def row(self) -> Row:
        row = estimate_row(self.estimate, self.baseline) if self.estimate else {}
        error = " ".join(str(evolve(each, place=evolve(each.place, file=None))) for each in self.problems)
        return row | {"id": self.entry.text("id"), "name": self.entry.text("name"), "error": error}


@frozen(kw_only=True, slots=False)
class Request:
    """What is asked of every member."""

    context: Context
    day: Date | None = None
    paid_on: Date | None = None
    until: Date | None = None
    outlook: bool = False
    outlook_if_undated: bool = False
    allowance_only: bool = False
    """Whether only each member's row will be shown."""

    @cached_property
    def baseline(self) -> Context | None:
        """Under a bill or without an act, each member is also estimated under the law as it is."""
        law = self.context.law
        return None if law.unamended is law else evolve(self.context, law=law.unamended)

    def outcomes(self, entries: Sequence[Entry]) -> list[Outcome]:
        """All are read before any is estimated, since a processor is quicker at one kind of work at a time."""
        members = [self._member(each) for each in entries]
        return [
            self._estimated(entry, member) if isinstance(member, Member) else Outcome(entry, problems=member)
            for entry, member in zip(entries, members, strict=True)
        ]

    def outcome(self, entry: Entry) -> Outcome:
        return self.outcomes([entry])[0]

    def _member(self, entry: Entry) -> Member | tuple[Problem, ...]:
        if entry.garbled:
            return entry.problems
        try:
            member = structure_member(entry.facts, self.context, self.day, entry.day_zero)
            return entry.problems or (evolve(member, paid_on=self.paid_on) if self.paid_on else member)
        except InputError as error:
            return _problems(entry, error)

    def _estimated(self, entry: Entry, member: Member) -> Outcome:
        try:
            estimate = calculate(
                member,
                self.context,
                day=self.day,
                with_outlook=self.outlook,
                until=self.until,
                outlook_if_undated=self.outlook_if_undated,
                allowance_only=self.allowance_only,
                explained=not self.allowance_only,
                outlook_steps=False,
            )
        except InputError as error:
            return Outcome(entry, problems=_problems(entry, error))
        if entry.warnings or entry.assumed:
            warnings, assumed = (*entry.warnings, *estimate.warnings), (*estimate.assumed, *entry.assumed)
            estimate = evolve(estimate, warnings=warnings, assumed=assumed)
        return Outcome(
            entry, estimate, self._before(evolve(member, paid_on=estimate.later.date) if estimate.later else member)
        )

    def _before(self, member: Member) -> Estimate | None:
        """None too for a member whom only the changed law knows, such as one in a bill's new class."""
        if self.baseline is None:
            return None
        try:
            return calculate(
                member.with_only(self.baseline.law.facts),
                self.baseline,
                day=self.day,
                outlook_if_undated=self.outlook_if_undated,
                allowance_only=self.allowance_only,
                explained=not self.allowance_only,
                outlook_steps=False,
            )
        except InputError:
            return None


def _problems(entry: Entry, error: InputError) -> tuple[Problem, ...]:
    return (*entry.problems, *(each.at(entry.facts.place) for each in error.problems))
