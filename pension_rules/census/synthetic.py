"""Made-up members who add up to a grouped census."""

from collections.abc import Callable

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats, Ints
from pension_rules.census.members import EMPLOYERS, STATUSES, Census
from pension_rules.life.tables import LAST_AGE
from pension_rules.records import frozen
from pension_rules.units import Date, add_months, months_between

_HALF_YEAR = 6
_SPREAD = 0.1
"""The standard deviation of the logarithm of pay or benefit among the members of one cell."""


@frozen
class Synthetic:
    """A census with one member a row, and their birth dates as ordinals."""

    census: Census
    born: Ints


def expand(grouped: Census, day: Date, *, seed: int, scale: float, youngest_worker: int) -> Synthetic:
    """Each member lies within half a year of a cell's age and service, which are to the nearest year.

    Head count, total pay and total benefit are those of `grouped` times `scale`, to the person and the cent.
    """
    random = np.random.default_rng(seed)
    cells = grouped.take(np.lexsort((grouped.service, grouped.age, _group(grouped))))
    members = cells.take(random.permutation(np.repeat(np.arange(len(cells)), _apportioned(cells.count * scale))))
    size, working = len(members), members.working

    def months_ago(months: Ints) -> Ints:
        return _mapped(months, lambda each: add_months(day, -each).toordinal())

    # A month to spare keeps enrollment after the youngest age, whatever the days of the month.
    entry = youngest_worker + 1
    youngest = np.clip(members.age - _HALF_YEAR, entry * working, LAST_AGE * 12 - 1)
    oldest = np.clip(members.age + _HALF_YEAR, youngest + 1, LAST_AGE * 12)
    born = random.integers(months_ago(oldest), months_ago(youngest)) + 1
    age = _mapped(born, lambda each: months_between(Date.fromordinal(each), day))
    served = random.integers(np.maximum(members.service - _HALF_YEAR, 0), members.service + _HALF_YEAR)
    service = np.where(
        working, np.minimum(served, age - entry), np.minimum(members.service, np.maximum(age - entry, 0))
    )
    luck, weight = random.lognormal(0, _SPREAD, size), cells.count * scale
    census = evolve(
        members,
        count=np.ones(size),
        row=np.arange(size),
        age=age,
        service=service,
        part_service=np.minimum(members.part_service, service),
        enrolled=months_ago(service) * working,
        salary=_conserved(members.salary * luck, members, cells.salary * weight, cells),
        annual_benefit=_conserved(members.annual_benefit * luck, members, cells.annual_benefit * weight, cells),
    )
    return Synthetic(census, born)


def _group(census: Census) -> Ints:
    """Reports print their totals by status, employer and sex."""
    facts = census.status, census.employer, census.female.astype(np.int64)
    return np.ravel_multi_index(facts, (len(STATUSES), len(EMPLOYERS), 2))


def _apportioned(shares: Floats) -> Ints:
    """Whole numbers whose running total never strays more than a half from that of `shares`."""
    return np.diff(np.rint(np.cumsum(shares)), prepend=0).astype(np.int64)


def _conserved(amounts: Floats, members: Census, totals: Floats, cells: Census) -> Floats:
    """Scaled to each group's total, then to the whole, since a tiny group may have been rounded to nobody."""
    if not amounts.any():
        return amounts
    group, wanted = _group(members), np.bincount(_group(cells), totals)
    found = np.bincount(group, amounts, len(wanted))
    scaled = amounts * (wanted / np.where(found > 0, found, 1))[group]
    exact = scaled * (100 * totals.sum() / scaled.sum())
    cents = np.floor(exact)
    return np.asarray((cents + _apportioned(exact - cents)) / 100)


def _mapped(values: Ints, function: Callable[[int], int]) -> Ints:
    distinct, index = np.unique(values, return_inverse=True)
    return np.array([function(each) for each in distinct.tolist()], np.int64)[index]
