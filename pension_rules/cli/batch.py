"""Estimating the members of a file one by one, on several cores when there are many."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import Generic, TypeVar

from attrs import frozen

from pension_rules.api.rosters import Outcome, Request
from pension_rules.cores import shared_out, usable_cores
from pension_rules.errors import Problem
from pension_rules.files.member.rosters import Entry

T = TypeVar("T")

_CHUNK = 100
_LEAST_SHARED = 500
"""For fewer members, starting processes costs more than it saves."""
_OBJECTS_PER_COLLECTION = 5000
"""Several estimates' worth, so that most are garbage by the time the collector first sees them."""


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
        if not share or len(self.entries) < _LEAST_SHARED or usable_cores() == 1:
            for start in range(len(self.entries)):
                yield from self.part(start, 1)
            return
        starts = range(0, len(self.entries), _CHUNK)
        with closing(
            shared_out(partial(self.part, size=_CHUNK), starts, collect_every=_OBJECTS_PER_COLLECTION)
        ) as parts:
            for part in parts:
                yield from part
