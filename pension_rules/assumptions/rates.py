"""Rates for every age and length of service, from the cases that a report prints."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import product

import numpy as np

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.assumptions.model import Assumptions, Period, RateCase
from pension_rules.errors import refusal
from pension_rules.law.acts import Employer
from pension_rules.life.tables import LAST_AGE, Between, interpolate
from pension_rules.records import frozen

_SIZE = LAST_AGE + 1


@frozen
class Who:
    """What selects a member's rates, beside age and service."""

    member_class: str
    part: str | None
    employer: Employer | None
    female: bool

    @property
    def sex(self) -> str:
        return "F" if self.female else "M"

    def __str__(self) -> str:
        facts = ["women" if self.female else "men", f"class {self.member_class}", self.part, self.employer]
        return ", ".join(filter(None, facts))


class Rates:
    def __init__(self, assumptions: Assumptions) -> None:
        self.assumptions = assumptions
        self._tables: dict[tuple[str, Who], tuple[list[int], Floats, bool]] = {}

    def at(
        self, name: str, who: Who, cell: Ints, fiscal_year: Ints | int, needed: Bools | np.bool_ | bool = True
    ) -> Floats:
        """The rate at each `cell_of(age, service)` in those years; zero where it is not needed."""
        cases = getattr(self.assumptions, name)
        if (name, who) not in self._tables:
            starts = _period_starts(cases)
            table = np.concatenate([_table(cases, who, year).ravel() for year in starts])
            self._tables[name, who] = starts, table, bool(np.isnan(table).any())
        starts, table, has_gaps = self._tables[name, who]
        if needed is False:
            return np.zeros(np.shape(cell))
        if len(starts) > 1:
            cell = cell + _SIZE**2 * (np.searchsorted(starts, fiscal_year, side="right") - 1)
        rates = table.take(cell)
        if needed is not True:
            rates = np.where(needed, rates, 0.0) if has_gaps else rates * needed
        if has_gaps and np.isnan(rates.sum()):
            first, year = (int(np.broadcast_to(each, rates.shape)[np.isnan(rates)][0]) for each in (cell, fiscal_year))
            age, service = divmod(first % _SIZE**2, _SIZE)
            message = f"no case gives a rate for {who}, at age {age} with {service} years of service"
            message += f", in fiscal {year}" * (len(starts) > 1)
            raise refusal(message, "Add a case that covers them.", field=name, place=self.assumptions.place)
        return rates

    def names_class(self, member_class: str) -> bool:
        """Whether every table that tells classes apart has a case for this one."""
        tables = [each for each in map(self.assumptions.__getattribute__, TABLES) if any(c.classes for c in each)]
        return all(any(member_class in case.classes for case in table) for table in tables)


TABLES = tuple(name for name, kind in Assumptions.__annotations__.items() if kind == tuple[RateCase, ...])


def cell_of(age: Ints, service: Ints) -> Ints:
    cell: Ints = _within(age) * _SIZE + _within(service)
    return cell


def _within(years: Ints) -> Ints:
    """Looking is several times quicker than clipping, which is seldom needed."""
    return years if years.min(initial=0) >= 0 and years.max(initial=0) <= LAST_AGE else np.clip(years, 0, LAST_AGE)


def reasons(assumptions: Assumptions) -> Mapping[str, str]:
    """Why each unprinted assumption has its value, those of the rate tables included."""
    found = {
        name: " ".join(dict.fromkeys(each.reason for each in getattr(assumptions, name) if each.reason))
        for name in TABLES
    }
    return {**assumptions.reasons, **{name: reason for name, reason in found.items() if reason}}


def idle_cases(cases: tuple[RateCase, ...], people: Iterable[Who]) -> list[RateCase]:
    """Those that give no rate to any of these people, at any age and in any year."""
    used: set[int] = set()
    for who, year in product(people, _period_starts(cases)):
        taken = np.zeros((_SIZE, _SIZE), np.bool_)
        for index, case in enumerate(cases):
            if _column(case, who, year) is not None and not taken[_area(case)].all():
                taken[_area(case)] = True
                used.add(index)
        if len(used) == len(cases):
            break
    return [case for index, case in enumerate(cases) if index not in used]


def _period_starts(cases: tuple[RateCase, ...]) -> list[int]:
    """The first fiscal year of each run of years in which the same cases apply."""
    ends = (year for case in cases for year in (case.fiscal_years.first, case.fiscal_years.last + 1))
    return sorted({0, *(year for year in ends if year <= Period().last)})


def _area(case: RateCase) -> tuple[slice, slice]:
    return slice(case.ages.low, case.ages.high + 1), slice(case.service.low, case.service.high + 1)


def _table(cases: tuple[RateCase, ...], who: Who, fiscal_year: int) -> Floats:
    table = np.full((_SIZE, _SIZE), np.nan)
    for case in reversed(cases):
        column = _column(case, who, fiscal_year)
        if column is None:
            continue
        points = tuple((key, row[column]) for key, row in (case.rates or {0: case.rate}).items())
        rates = _interpolated(points, case.between)
        area = _area(case)
        table[area] = np.broadcast_to(rates[:, None] if case.by == "age" else rates, table.shape)[area]
    return table


@lru_cache(maxsize=1024)
def _interpolated(points: tuple[tuple[int, float], ...], between: Between) -> Floats:
    return np.array(interpolate(dict(points), between))


def _column(case: RateCase, who: Who, fiscal_year: int) -> int | None:
    selected = (
        (not case.classes or who.member_class in case.classes)
        and case.part in (None, who.part)
        and case.employer in (None, who.employer)
        and case.sex in (None, who.sex)
        and case.fiscal_years.first <= fiscal_year <= case.fiscal_years.last
    )
    if not selected:
        return None
    if not case.columns:
        return 0
    return next((index for index, name in enumerate(case.columns) if name in (who.sex, who.employer)), None)
