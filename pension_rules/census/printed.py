"""The census tables that a report prints: so many people of a kind, in bands of age and service."""

from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np
from attrs import field

from pension_rules.arrays import Floats, Ints
from pension_rules.assumptions.model import Sex
from pension_rules.census.members import EMPLOYERS, STATUSES, Status, StatusName
from pension_rules.errors import Place, refusal
from pension_rules.law.acts import Employer
from pension_rules.records import frozen

FACTS = ("status", "employer", "sex", "veteran", "member_class")
RowStatus = Literal[StatusName, "in_payment"]
"""Those in payment may be given together, and divided by a table of totals."""
_FALL_A_YEAR, _RARE = 0.3, 1e-6
_BAND = 5
"""The width in years of an open band, unless another table shows that it is wider."""


@frozen(kw_only=True)
class Row:
    """So many people, with their total pay or benefit. None is whatever the table does not say."""

    status: RowStatus | None = None
    employer: Employer | None = None
    sex: Sex | None = None
    veteran: bool | None = None
    member_class: int | None = None
    """An index into `Spread.class_names`."""
    age_from: int | None = None
    age_to: int | None = None
    service_from: int | None = None
    service_to: int | None = None
    count: float
    amount: float | None = None
    place: Place = field(default=Place(), eq=False)

    @property
    def working(self) -> bool:
        return self.status != "in_payment" and Status[(self.status or "active").upper()].working

    def facts(self) -> dict[str, int]:
        codes = {
            "status": None if self.status is None or self.status == "in_payment" else STATUSES.index(self.status),
            "employer": self.employer and EMPLOYERS.index(self.employer),
            "sex": self.sex and int(self.sex == "F"),
            "veteran": self.veteran,
            "member_class": self.member_class,
        }
        return {name: int(code) for name, code in codes.items() if code is not None}

    def bounds(self, what: str) -> tuple[int | None, int | None]:
        return getattr(self, f"{what}_from"), getattr(self, f"{what}_to")


@frozen
class Table:
    rows: Sequence[Row]
    years: Literal["nearest", "completed"] = "nearest"
    shape_only: bool = False
    """Whether its counts and amounts are to be scaled to those of a table of totals."""

    @property
    def banded(self) -> bool:
        return any(row.bounds(what) != (None, None) for row in self.rows for what in ("age", "service"))


@frozen(kw_only=True)
class Spread:
    """What the tables leave open."""

    youngest_entry: int
    noncontributing_odds: Mapping[int, float] = field(factory=dict)
    """By service, where only a total says how many members are not contributing."""
    class_names: tuple[str, ...] = ("",)
    class_service: Mapping[int, tuple[float, float]] = field(factory=dict)
    """For each class, the least and the most years since the days on which it took new members."""

    def class_odds(self, member_class: Ints, service: Ints) -> Floats:
        """Service that does not fit a class's dates, as after a break or a purchase, is rarer the farther off it is."""
        odds = np.ones(len(service))
        for code, (least, most) in self.class_service.items():
            rows = member_class == code
            off = np.maximum(np.maximum(least - service[rows], service[rows] - most), 0)
            odds[rows] = np.maximum(_FALL_A_YEAR**off, _RARE)
        return odds


def closed(bounds: tuple[int | None, int | None]) -> tuple[int, int]:
    low, high = bounds
    low = max((high or 0) - _BAND + 1, 0) if low is None else low
    return low, low + _BAND - 1 if high is None else high


def amounts(rows: Sequence[Row]) -> Floats:
    for row in rows:
        if row.amount is None:
            raise refusal("the amount is empty", "Fill it in, or give a table of totals.", place=row.place)
    return np.array([row.amount for row in rows], float)
