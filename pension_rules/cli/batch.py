"""Estimating the members of a file one by one, on several cores when there are many."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import chain
from typing import Generic, TypeVar

from attrs import frozen

from pension_rules.api.rosters import Outcome, Request
from pension_rules.cores import shared_out
from pension_rules.errors import Problem
from pension_rules.files.member.entries import Entry

T = TypeVar("T")

_CHUNK = 50
_LEAST_SHARED = 500
"""For fewer members, starting processes costs more than it saves."""
_OBJECTS_PER_COLLECTION = 100_000
"""More than a chunk's estimates hold, so that they are gone before the collector would see them."""


@frozen
class Batch(Generic[T]):
    """Each member is rendered where it was computed, since an estimate's steps cannot leave their process."""

    request: Request
    entries: Sequence[Entry]
    render: Callable[[Outcome], T]

    def part(self, start: int, size: int) -> list[tuple[T, tuple[Problem, ...]]]:
        outcomes = self.request.outcomes(self.entries[start : start + size])
        return [(self.render(each), each.problems) for each in outcomes]

    def in_order(self, *, share: bool) -> Iterator[tuple[T, tuple[Problem, ...]]]:
        """Members are independent, so the results do not depend on how they are shared out."""
        many = len(self.entries) >= _LEAST_SHARED
        size = _CHUNK if many else 1
        work, starts = partial(self.part, size=size), range(0, len(self.entries), size)
        if not (share and many):
            yield from chain.from_iterable(map(work, starts))
            return
        with closing(shared_out(work, starts, collect_every=_OBJECTS_PER_COLLECTION)) as parts:
            for part in parts:
                yield from part
