"""Who gains and who loses."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.census.members import STATUSES, Status, is_working
from pension_rules.census.merging import distinct
from pension_rules.records import frozen
from pension_rules.units import nearest_years
from pension_rules.valuation.results import Liabilities

_NOTICEABLE = 1.0
CLEAR = 100
"""Dollars of lifetime value."""
_AGE_BANDS = (30, 40, 50, 60, 70, 80)
_SERVICE_BANDS = (5, 10, 20, 25, 30)
_CAREER_STAGES = ((0, 9), (10, 24), (25, 120))


@frozen(kw_only=True)
class Outcome:
    """For a group of members. The changes are averages over all of them."""

    members: float
    winners: float
    losers: float
    allowance_change: float
    value_change: float


@frozen(kw_only=True)
class Typical:
    status: str
    member_class: str
    age: int
    service: int
    salary: float
    retirement_age: int | None
    allowance: tuple[float, float]
    lifetime_value: tuple[float, float]
    """Each pair is before and after."""


@frozen(kw_only=True)
class Distribution:
    everyone: Outcome
    by: Mapping[str, Mapping[str, Outcome]]
    typical: tuple[Typical, ...]
    clearly_moved: float
    """Those who gain or lose at least `CLEAR`. The others may have only a small chance of ever being affected."""


class _Sides(NamedTuple):
    before: Floats
    after: Floats


class _Members:
    """Every employer's rows, under both laws."""

    def __init__(self, before: Sequence[Liabilities], after: Sequence[Liabilities]) -> None:
        def column(name: str) -> Floats:
            return np.concatenate([getattr(each.census, name) for each in before])

        self.count, self.status, self.salary = column("count"), column("status"), column("salary")
        self.age, self.service = (nearest_years(column(name).astype(int)) for name in ("age", "service"))
        self.working = is_working(self.status)
        self.retires_in = np.concatenate([each.retires_in for each in before])
        self.member_class = np.concatenate([class_names(each) for each in before])
        self.allowance = _Sides(*(np.concatenate([each.allowance for each in side]) for side in (before, after)))
        self.value = _Sides(*(np.concatenate([lifetime_value(each) for each in side]) for side in (before, after)))

    def outcome(self, rows: Bools) -> Outcome:
        count, change = self.count * rows, self.value.after - self.value.before
        members = float(count.sum())
        return Outcome(
            members=members,
            winners=float(count @ (change >= _NOTICEABLE)),
            losers=float(count @ (change <= -_NOTICEABLE)),
            allowance_change=float(count @ (self.allowance.after - self.allowance.before)) / members,
            value_change=float(count @ change) / members,
        )

    def typical(self, rows: Bools) -> Typical:
        """Of the most common age and service near the group's middle, the member with the median pay or pension."""
        count = self.count * rows
        distance = sum((each - np.average(each, weights=count)) ** 2 for each in (self.age, self.service))
        codes, _ = distinct([self.age, self.service])
        alike = np.flatnonzero(rows & (codes == np.bincount(codes, count / (1 + distance) ** 2).argmax()))
        keys = (self.value.after, self.value.before, self.salary + self.allowance.before * ~self.working)
        alike = alike[np.lexsort([each[alike] for each in keys])]
        reached = count[alike].cumsum()
        row = int(alike[reached.searchsorted(reached[-1] / 2)])
        working = self.working[row]
        return Typical(
            status=STATUSES[int(self.status[row])],
            member_class=str(self.member_class[row]),
            age=int(self.age[row]),
            service=int(self.service[row]),
            salary=float(self.salary[row]),
            retirement_age=int(self.age[row] + self.retires_in[row]) if working else None,
            allowance=(float(self.allowance.before[row]), float(self.allowance.after[row])),
            lifetime_value=(float(self.value.before[row]), float(self.value.after[row])),
        )


def lifetime_value(result: Liabilities) -> Floats:
    """What each member can expect to get, less what they have still to pay, on the valuation date."""
    return result.present_value - result.future_contributions


def touched(before: Liabilities, after: Liabilities) -> float:
    changes = (after.present_value - before.present_value, after.future_contributions - before.future_contributions)
    return float(before.census.count @ (np.abs(changes).max(axis=0) > 0.005))


def class_names(result: Liabilities) -> NDArray[np.object_]:
    names = np.empty(len(result.census), object)
    for name, rows in result.classes.items():
        names[np.concatenate(rows)] = name
    return names


def _bands(years: Ints, edges: Sequence[int]) -> Iterator[tuple[str, Bools]]:
    yield f"under {edges[0]}", years < edges[0]
    for low, high in pairwise(edges):
        yield f"{low}-{high - 1}", (low <= years) & (years < high)
    yield f"{edges[-1]} and over", years >= edges[-1]


def distribution(before: Sequence[Liabilities], after: Sequence[Liabilities]) -> Distribution:
    members = _Members(before, after)
    working, active = members.working, members.status == Status.ACTIVE
    classes = {name: members.member_class == name for name in sorted(set(members.member_class))}
    groups: dict[str, Mapping[str, Bools]] = {
        "status": {name: members.status == code for code, name in enumerate(STATUSES)},
        "class": {name: rows & working for name, rows in classes.items()},
        "age": dict(_bands(members.age, _AGE_BANDS)),
        "service": {name: rows & working for name, rows in _bands(members.service, _SERVICE_BANDS)},
    }
    stages = [(low <= members.service) & (members.service <= high) & active for low, high in _CAREER_STAGES]
    kinds = [stage & rows for stage in stages for rows in classes.values()] + [members.status == Status.RETIRED]
    common = [rows for rows in kinds if members.count @ rows >= members.count.sum() / 100]
    return Distribution(
        everyone=members.outcome(np.ones(len(working), bool)),
        by={
            what: {name: members.outcome(rows) for name, rows in each.items() if members.count @ rows > 0}
            for what, each in groups.items()
        },
        clearly_moved=float(members.count @ (np.abs(members.value.after - members.value.before) >= CLEAR)),
        typical=tuple(map(members.typical, common)),
    )
