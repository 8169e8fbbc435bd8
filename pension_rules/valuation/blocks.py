"""Sorting a census into blocks of members who share their rules and rates."""

from collections.abc import Iterator
from functools import cached_property
from math import ceil

import numpy as np
from attrs import frozen

from pension_rules.arrays import Bools, Ints
from pension_rules.census.members import EMPLOYERS, Census, Status
from pension_rules.census.merging import distinct
from pension_rules.errors import refusal
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group
from pension_rules.rules.scope import Condition
from pension_rules.units import Date, month_index, nearest_years
from pension_rules.valuation.array_scope import ArrayScope, LevelPay

_EPOCH = Date(1970, 1, 1)
"""NumPy's."""
BLOCK_SIZE = 1024
"""Members valued together. Larger blocks fall out of the processor's cache."""


@frozen(slots=False, eq=False)
class Block:
    """Alike members, valued from the plan year `start`. `rows` are their places in the census that was divided."""

    group: Group
    female: bool
    status: Status
    cells: Census
    rows: Ints
    start: int = 0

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


def blocks(census: Census, plan: PlanLaw, day: Date, start: int = 0) -> Iterator[Block]:
    """Working members are in order of age, so that a block projects few years that its members will not see."""
    if not len(census):
        return
    codes, groups = member_groups(census, plan, day)
    kinds, _ = distinct([codes, census.female, census.status])
    order = np.lexsort((census.age, kinds))
    for rows in np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1):
        first = rows[0]
        status = Status(int(census.status[first]))
        pieces = ceil(len(rows) / BLOCK_SIZE) if status.working else 1
        for piece in np.array_split(rows, pieces):
            yield Block(
                groups[codes[first]],
                bool(census.female[first]),
                status,
                census.take(piece),
                piece,
                start,
            )
