"""Estimating the members of a file one by one, on several cores when there are many."""

import gc
import signal
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any, Generic, TypeVar

from attrs import evolve, frozen

from pension_rules.cores import usable_cores
from pension_rules.errors import InputError, Problem
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.context import Context
from pension_rules.estimate.factors import Factors
from pension_rules.estimate.member import Member
from pension_rules.estimate.results import Estimate
from pension_rules.estimates import load_law
from pension_rules.files.members import structure_member
from pension_rules.files.rosters import Entry
from pension_rules.units import Date

T = TypeVar("T")

_CHUNK = 100
_LEAST_SHARED = 500
"""For fewer members, starting processes costs more than it saves."""
_MOST_PROCESSES = 8
_OBJECTS_PER_COLLECTION = 5000
"""Several estimates' worth, so that most are garbage by the time the collector first sees them."""


@frozen
class Outcome:
    """An estimate, or else the reasons why there is none."""

    entry: Entry
    estimate: Estimate | None = None
    baseline: Estimate | None = None
    problems: tuple[Problem, ...] = ()


@frozen(kw_only=True)
class Request:
    """What is asked of every member. It names the law and does not hold it, so that it can go to another process."""

    law_as_of: Date | None
    bills: tuple[str, ...]
    without: tuple[str, ...]
    factors: Factors
    today: Date
    day: Date | None
    paid_on: Date | None
    until: Date | None
    outlook: bool
    outlook_if_undated: bool
    allowance_only: bool

    @cached_property
    def context(self) -> Context:
        law = load_law(as_of=self.law_as_of, bills=self.bills, without=self.without)
        return Context(law, self.factors, self.today)

    @cached_property
    def baseline(self) -> Context | None:
        return evolve(self.context, law=load_law(as_of=self.law_as_of)) if self.bills or self.without else None

    def outcome(self, entry: Entry) -> Outcome:
        if entry.garbled:
            return Outcome(entry, problems=entry.problems)
        try:
            member = structure_member(entry.facts, self.context, self.day)
            if entry.problems:
                return Outcome(entry, problems=entry.problems)
            member = evolve(member, paid_on=self.paid_on) if self.paid_on else member
            estimate = calculate(
                member,
                self.context,
                day=self.day,
                with_outlook=self.outlook,
                until=self.until,
                outlook_if_undated=self.outlook_if_undated,
                allowance_only=self.allowance_only,
            )
        except InputError as error:
            return Outcome(entry, problems=(*entry.problems, *(each.at(entry.facts.place) for each in error.problems)))
        if entry.warnings:
            estimate = evolve(estimate, warnings=(*entry.warnings, *estimate.warnings))
        return Outcome(entry, estimate, self._before(member))

    def _before(self, member: Member) -> Estimate | None:
        """None too for a member whom only the changed law knows, such as one in a bill's new class."""
        if self.baseline is None:
            return None
        try:
            return calculate(
                member,
                self.baseline,
                day=self.day,
                outlook_if_undated=self.outlook_if_undated,
                allowance_only=self.allowance_only,
            )
        except InputError:
            return None


@frozen
class Batch(Generic[T]):
    """Each member is rendered where it was computed, since an estimate's steps cannot leave their process."""

    request: Request
    entries: Sequence[Entry]
    render: Callable[[Outcome], T]

    def part(self, start: int, size: int) -> list[tuple[T, tuple[Problem, ...]]]:
        outcomes = map(self.request.outcome, self.entries[start : start + size])
        return [(self.render(each), each.problems) for each in outcomes]

    def in_order(self, *, share: bool) -> Iterator[tuple[T, tuple[Problem, ...]]]:
        """Members are independent, so the results do not depend on how they are shared out."""
        processes = min(usable_cores(), _MOST_PROCESSES) if share and len(self.entries) >= _LEAST_SHARED else 1
        if processes == 1:
            for start in range(len(self.entries)):
                yield from self.part(start, 1)
            return
        from concurrent.futures import ProcessPoolExecutor

        pool = ProcessPoolExecutor(processes, initializer=_adopt, initargs=(partial(self.part, size=_CHUNK),))
        try:
            for part in pool.map(_work, range(0, len(self.entries), _CHUNK)):
                yield from part
        finally:
            pool.shutdown(cancel_futures=True)


_adopted: list[Callable[[int], Any]] = []
"""In a worker process, the batch's `part`: it is sent once, and not with each chunk."""


def _adopt(part: Callable[[int], Any]) -> None:
    # The parent alone answers Ctrl-C, and collecting what it made would only copy its memory page by page.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    _adopted.append(part)


def _work(start: int) -> Any:
    return _adopted[0](start)
