"""Sorting a census into blocks of members who share their rules and rates."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import ceil, sqrt

import numpy as np
from attrs import evolve

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.census.members import EMPLOYERS, Census, Status
from pension_rules.census.merging import distinct
from pension_rules.errors import refusal
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group
from pension_rules.records import frozen
from pension_rules.rules.scope import Condition
from pension_rules.units import Date, month_index, nearest_years
from pension_rules.valuation.evaluation.array_scope import ArrayScope, LevelPay

_EPOCH = Date(1970, 1, 1)
"""NumPy's."""
BLOCK_SIZE = 10240
"""The most working members who are valued together. Larger blocks take more memory, and save no time."""
_MOST_COLUMNS = 1024
_FEW = 2
DEPTHS = (1, 4, 8, 12, 16, 32, 64)
"""The numbers of places that a column may have."""
_COLUMN_COST = 4
"""Roughly, the work that a column shares is that of so many members' own."""
BLOCK_COST = 1200
"""In the same measure, the work that a block takes however few its members are."""


@frozen(slots=False, eq=False)
class Members:
    """By place and column. A column that is not full repeats its last member, with a count of zero."""

    rows: Ints
    count: Floats
    salary: Floats
    contributions: Floats

    @cached_property
    def each_row(self) -> Ints:
        """Without the repeats."""
        return np.concatenate([self.rows[0], self.rows[1:][self.rows[1:] != self.rows[:-1]]])


@frozen(slots=False, eq=False)
class Block:
    """Alike members, valued from the plan year `start`. `rows` are their places in the census that was divided.

    If the members are `stacked`, then `cells` and `rows` have only the first of each column.
    """

    group: Group
    female: bool
    status: Status
    cells: Census
    rows: Ints
    start: int = 0
    stacked: Members | None = None
    later: Ints | int = 0
    """For each column, the years after `start` in which it starts. The law must be the same in all of them."""

    @property
    def first_year(self) -> Ints | int:
        return self.start + self.later

    @cached_property
    def members(self) -> Members:
        cells = self.cells
        return self.stacked or Members(
            self.rows[None], cells.count[None], cells.salary[None], cells.contributions[None]
        )

    @property
    def count(self) -> Floats:
        return self.members.count if self.status.working else self.cells.count

    @property
    def work(self) -> int:
        """In proportion to the time that each of its years takes."""
        return BLOCK_COST + _work(*self.members.rows.shape)

    def share(self, share: float) -> "Block":
        """With that share of each member."""
        stacked = self.stacked and evolve(self.stacked, count=self.stacked.count * share)
        return (
            self
            if share == 1
            else evolve(self, cells=evolve(self.cells, count=self.cells.count * share), stacked=stacked)
        )

    @cached_property
    def age(self) -> Ints:
        return nearest_years(self.cells.age)

    @cached_property
    def service(self) -> Ints:
        return nearest_years(self.cells.service)


def classes(census: Census, plan: PlanLaw) -> Ints:
    """Each member's class, as an index into `plan.classes`: as given, or else by the date of enrollment."""
    names = list(plan.classes)
    # A census may have members who joined on the very day that a bill closes the plan.
    starts = sorted({each.start.toordinal() + (each.member_class is None) for each in plan.intakes})
    joined = [plan.intake(Date.fromordinal(each)).member_class for each in starts]
    by_date = np.array([names.index(name) if name else -1 for name in joined])
    found: Ints = by_date.take(np.searchsorted(np.array(starts[1:], np.int64), census.enrolled, side="right"))
    if census.member_class.any():
        # A class that this law does not have leaves its members in the class of their enrollment date.
        given = np.array([names.index(name) if name in names else -1 for name in census.class_names])
        found = np.where(given[census.member_class] < 0, found, given[census.member_class])
    if (found < 0).any():
        enrolled = Date.fromordinal(int(census.enrolled[found < 0][0]))
        message = f"the census has members enrolled on {enrolled}, when this law takes none"
        raise refusal(message, "Close the plan on a date after the census.", field="enroll")
    return found


def member_groups(census: Census, plan: PlanLaw, day: Date) -> tuple[Ints, list[Group]]:
    """Each member's group, as an index into the list."""
    parts = [name if plan.has_part(name, day) else None for name in census.part_names]
    columns: list[Ints | Bools] = [classes(census, plan), census.part, census.employer]
    columns += [_meeting(clause, census, plan, day) for clause in plan.clauses]
    codes, first = distinct(columns)
    groups = []
    for row in first:
        name, part, employer, *meets = (int(column[row]) for column in columns)
        covered = frozenset(clause for clause, met in zip(plan.clauses, meets, strict=True) if met)
        groups.append(Group(list(plan.classes)[name], parts[part], EMPLOYERS[employer], covered))
    return codes, groups


def first_months(days: Ints) -> Ints:
    """For the ordinals of some days, the `month_index` of the first of a month on or after each."""
    eves = (days - 1 - _EPOCH.toordinal()).astype("datetime64[D]")
    months: Ints = eves.astype("datetime64[M]").astype(np.int64) + month_index(_EPOCH) + 1
    return months


def _meeting(clause: Condition, census: Census, plan: PlanLaw, day: Date) -> Bools:
    """Working members are taken to work until the clause's day. A leaver with no date is taken to have just left."""
    left = np.where(census.retired > 0, first_months(census.retired), month_index(day))
    scope = ArrayScope(
        plan.provisions(Group(list(plan.classes)[-1]), day),
        LevelPay(census.salary),
        month=month_index(day),
        age=census.age,
        service=census.service,
        part_service=census.part_service,
        enrolled=census.enrolled,
        veteran=census.veteran,
        facts=census.facts,
        left=np.where(census.working, np.inf, left),
    ).but(retired_in=np.where(census.in_payment, left, np.inf))
    return np.broadcast_to(scope.holds(clause), len(census))


def traits(census: Census, plans: Sequence[PlanLaw], day: Date) -> list[Ints | Bools]:
    """Beside their group, what tells working members apart, other than amounts of money."""
    active = census.status == Status.ACTIVE
    found: list[Ints | Bools] = [census.status, census.female, nearest_years(census.age), census.veteran]
    found += [
        np.where(active, nearest_years(each), each) for each in (census.service, census.part_service) if each.any()
    ]
    found += [np.unique(column, return_inverse=True)[1] for column in census.facts.values()]
    if any(each.counts_own_service for each in plans):
        found.append(census.earlier_years(day))
    days = np.array(sorted({each.toordinal() for plan in plans for each in plan.enrollment_windows}), np.int64)
    return [*found, np.searchsorted(days, census.enrolled, side="right")]


def blocks(
    census: Census, plan: PlanLaw, day: Date, start: int = 0, *, stack: bool = False, returning: bool = True
) -> Iterator[Block]:
    """Working members are in order of age, so that a block projects few years that its members will not see.

    Without `returning`, no noncontributing member will be followed past the first year.
    """
    if not len(census):
        return
    codes, groups = member_groups(census, plan, day)
    alike, examples = distinct([codes, *traits(census, [plan], day)])
    order, sizes = _sorted(alike), np.bincount(alike)
    ends = np.cumsum(sizes)
    kinds, _ = distinct([codes[examples], census.status[examples], census.female[examples]])
    for sets in np.split(np.arange(len(sizes)), np.flatnonzero(np.diff(kinds)) + 1):
        first = examples[sets[0]]
        who = groups[codes[first]], bool(census.female[first]), (status := Status(int(census.status[first])))
        parts: Sequence[tuple[int, Bools | slice]] = [(1, slice(None))]
        if stack and status.working:
            parts = _by_depth(sizes[sets], census.veteran[examples[sets]])
        for depth, chosen in parts:
            places, stops = _columns(sizes[sets][chosen], ends[sets][chosen], depth)
            followed = status == Status.ACTIVE or (status.working and returning)
            pieces = _pieces(len(stops), depth) if followed else ceil(places.size / BLOCK_SIZE) if status.working else 1
            for columns in np.array_split(np.arange(len(stops)), min(pieces, len(stops))):
                at = places.take(columns, axis=1)
                rows = order[np.minimum(at, stops[columns] - 1)]
                members = _members(census, rows, at < stops[columns]) if depth > 1 else None
                yield Block(*who, census.take(rows[0]), rows[0], start, members)


def _members(census: Census, rows: Ints, counted: Bools) -> Members:
    return Members(rows, census.count[rows] * counted, census.salary[rows], census.contributions[rows])


def _sorted(codes: Ints) -> Ints:
    """NumPy sorts 16-bit numbers several times faster than longer ones."""
    return np.argsort(codes.astype(np.min_scalar_type(codes.max())), kind="stable")


def _by_depth(sizes: Ints, veteran: Bools) -> Sequence[tuple[int, Bools | slice]]:
    """For sets of alike members of these sizes, the places to a column, with the sets that are to have so many.

    Small sets would leave most places of a deep column empty, and veterans' benefits spoil its shared factors. Both
    are set apart, if that saves more than another block takes.
    """
    work, depth = _least_work(sizes)
    apart = veteran | (sizes <= _FEW)
    if apart.any() and not apart.all():
        (main_work, main), (other_work, other) = _least_work(sizes[~apart]), _least_work(sizes[apart])
        if main_work + other_work + BLOCK_COST < work:
            return [(main, ~apart), (other, apart)]
    return [(depth, slice(None))]


def _least_work(sizes: Ints) -> tuple[int, int]:
    """With the depth at which it is done."""
    return min((_work(depth, int(np.ceil(sizes / depth).sum())), depth) for depth in DEPTHS)


def _work(depth: int, columns: int) -> int:
    return columns * (_COLUMN_COST + depth * (depth > 1))


def _pieces(columns: int, depth: int) -> int:
    """More pieces follow fewer members past their last year. This many balance that against each block's own cost."""
    balanced = min(round(sqrt(_work(depth, columns) / (2 * BLOCK_COST))), columns)
    return max(balanced, ceil(columns / min(max(BLOCK_SIZE // depth, 1), _MOST_COLUMNS)))


def _columns(sizes: Ints, ends: Ints, depth: int) -> tuple[Ints, Ints]:
    """Positions among the sorted members: of each place in each column, and of the end of each column's set."""
    columns = -(-sizes // depth)
    within = np.arange(columns.sum()) - np.repeat(np.cumsum(columns) - columns, columns)
    return np.repeat(ends - sizes, columns) + depth * within + np.arange(depth)[:, None], np.repeat(ends, columns)
