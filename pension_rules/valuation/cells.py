"""Sorting a census into blocks of members who share their rules and rates."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import ceil

import numpy as np
from attrs import evolve, frozen
from numpy.typing import NDArray

from pension_rules.errors import refusal
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group
from pension_rules.units import Date, month_index
from pension_rules.valuation.arrays import ArrayScope, LevelPay
from pension_rules.valuation.census import EMPLOYERS, NONCONTRIBUTING, Bools, Census, Floats, Ints

BLOCK_SIZE = 1024
"""Members valued together. Larger blocks fall out of the processor's cache."""
_MOST_COUNTED = 1 << 20


@frozen(slots=False, eq=False)
class Block:
    """Alike members, valued from the plan year `start`. `rows` are their places in the census that was divided."""

    group: Group
    female: bool
    status: int
    cells: Census
    rows: Ints
    start: int = 0

    @cached_property
    def age(self) -> Ints:
        return nearest_years(self.cells.age)

    @cached_property
    def service(self) -> Ints:
        return nearest_years(self.cells.service)


def nearest_years(months: Ints) -> Ints:
    return (months.astype(np.int64) + 6) // 12


def classes(census: Census, plan: PlanLaw) -> Ints:
    """Each member's class, as an index into `plan.classes`: as given, or else by the date of enrolment."""
    names = list(plan.classes)
    starts = sorted({each.start.toordinal() for each in plan.intakes})
    joined = [plan.intake(Date.fromordinal(each)).member_class for each in starts]
    by_date = np.array([names.index(name) if name else -1 for name in joined])
    found: Ints = by_date.take(np.searchsorted(np.array(starts[1:], np.int64), census.enrolled, side="right"))
    if census.member_class.any():
        # A class that this law does not have leaves its members in the class of their enrolment date.
        given = np.array([names.index(name) if name in names else -1 for name in census.class_names])
        found = np.where(given[census.member_class] < 0, found, given[census.member_class])
    if (found < 0).any():
        enrolled = Date.fromordinal(int(census.enrolled[found < 0][0]))
        message = f"the census has members enrolled on {enrolled}, when this law takes none"
        raise refusal(message, "Close the plan on a date after the census.", field="enrol")
    return found


def standings(census: Census, plan: PlanLaw, day: Date) -> tuple[Ints, list[Group]]:
    """Each member's group, as an index into the list."""
    parts = [name if plan.has_part(name, day) else None for name in census.part_names]
    columns = [classes(census, plan), census.part, census.employer]
    if plan.clauses:
        scope = ArrayScope(
            plan.provisions(Group(list(plan.classes)[-1]), day),
            LevelPay(census.salary),
            month=month_index(day),
            age=census.age,
            service=census.service,
            part_service=census.part_service,
            enrolled=census.enrolled,
            veteran=census.veteran,
        )
        columns += [np.broadcast_to(clause.holds(scope), len(census)) for clause in plan.clauses]
    codes, first = distinct(columns)
    groups = []
    for row in first:
        name, part, employer, *meets = (int(column[row]) for column in columns)
        covered = frozenset(clause for clause, met in zip(plan.clauses, meets, strict=True) if met)
        groups.append(Group(list(plan.classes)[name], parts[part], EMPLOYERS[employer], covered))
    return codes, groups


def blocks(census: Census, plan: PlanLaw, day: Date, start: int = 0) -> Iterator[Block]:
    """Working members are in order of age, so that a block projects few years that its members will not see."""
    if not len(census):
        return
    codes, groups = standings(census, plan, day)
    kinds, _ = distinct([codes, census.female, census.status])
    order = np.lexsort((census.age, kinds))
    for rows in np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1):
        first = rows[0]
        pieces = ceil(len(rows) / BLOCK_SIZE) if census.status[first] <= NONCONTRIBUTING else 1
        for piece in np.array_split(rows, pieces):
            yield Block(
                groups[codes[first]],
                bool(census.female[first]),
                int(census.status[first]),
                census.take(piece),
                piece,
                start,
            )


def distinct(columns: Sequence[Ints | Bools]) -> tuple[Ints, Ints]:
    """A code for each distinct combination of small whole numbers, and a row that has each code."""
    key, size = np.zeros(len(columns[0]), np.int64), 1
    for column in columns:
        least = int(column.min())
        if (width := int(column.max()) + 1 - least) > 1:
            if size * width > _MOST_COUNTED:
                key = _ranks(key, size)
                size = int(key.max()) + 1
            key *= width
            key += column
            key -= least
            size *= width
    codes = _ranks(key, size)
    rows = np.empty(int(codes.max()) + 1, np.int64)
    rows[codes] = np.arange(len(codes))
    return codes, rows


def _ranks(key: Ints, size: int) -> NDArray[np.int64]:
    """Each key's place among those that occur, all being below `size`. Ticking them off is quicker than sorting."""
    if size > min(_MOST_COUNTED, 16 * len(key)):
        return np.unique(key, return_inverse=True)[1]
    occurs = np.zeros(size, np.bool_)
    occurs[key] = True
    return (np.cumsum(occurs) - 1).take(key)


def merged(census: Census, codes: Ints, rows: Ints) -> Census:
    """One row for each code, with its members' count and their mean amounts."""
    count = np.bincount(codes, census.count).astype(float)

    def mean(amounts: Floats) -> Floats:
        return np.bincount(codes, amounts * census.count) / np.where(count > 0, count, 1)

    return evolve(
        census.take(rows),
        count=count,
        salary=mean(census.salary),
        annual_benefit=mean(census.annual_benefit),
        contributions=mean(census.contributions),
    )
