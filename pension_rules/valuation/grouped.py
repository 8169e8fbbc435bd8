"""A census from the tables that a report prints.

Working members are spread over half-years of age and service, and raked (iterative proportional fitting) until every
table's counts and pay are met. Half-years let tables in completed years and in nearest years share one grid.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal

import numpy as np
from attrs import evolve, field, frozen

from pension_rules.errors import Place, refusal
from pension_rules.law.acts import Employer
from pension_rules.life.tables import interpolate
from pension_rules.units import Date, add_months, join
from pension_rules.valuation.assumptions import Sex
from pension_rules.valuation.cells import distinct
from pension_rules.valuation.census import (
    ACTIVE,
    EMPLOYERS,
    NONCONTRIBUTING,
    STATUSES,
    Bools,
    Census,
    Floats,
    Ints,
    Status,
    census_of,
    joined,
)

_BAND = 5
"""The width in years of an open band, unless another table shows that it is wider."""
_RARE = 1e-6
_NEGLIGIBLE = 1e-4
_ROUNDS = 25
_AGREEMENT = 0.001

Cells = dict[str, Any]
"""Columns of equal length: status, employer, sex, veteran, age, service, count and amount."""


@frozen(kw_only=True)
class Row:
    """So many people, with their total pay or benefit. None is whatever the table does not say."""

    status: Status | None = None
    employer: Employer | None = None
    sex: Sex | None = None
    veteran: bool | None = None
    age_from: int | None = None
    age_to: int | None = None
    service_from: int | None = None
    service_to: int | None = None
    count: int
    amount: float | None = None
    place: Place = field(default=Place(), eq=False)

    @property
    def working(self) -> bool:
        return self.status in (None, *STATUSES[: NONCONTRIBUTING + 1])

    def facts(self) -> dict[str, int]:
        codes = {
            "status": self.status and STATUSES.index(self.status),
            "employer": self.employer and EMPLOYERS.index(self.employer),
            "sex": self.sex and int(self.sex == "F"),
            "veteran": self.veteran,
        }
        return {name: int(code) for name, code in codes.items() if code is not None}

    def bounds(self, what: str) -> tuple[int | None, int | None]:
        return getattr(self, f"{what}_from"), getattr(self, f"{what}_to")


@frozen
class Table:
    rows: Sequence[Row]
    years: Literal["nearest", "completed"] = "nearest"

    @property
    def banded(self) -> bool:
        return any(row.bounds(what) != (None, None) for row in self.rows for what in ("age", "service"))


@frozen(kw_only=True)
class Spread:
    """What the tables leave open."""

    youngest_entry: int
    noncontributing_odds: Mapping[int, float] = field(factory=dict)
    """By service, where only a total says how many members are not contributing."""


def spread(tables: Sequence[Table], how: Spread, day: Date, merit: Callable[[Ints, Ints], Floats]) -> Census:
    """`merit` gives relative pay by age and service, for where no table gives pay by service."""
    working = [evolve(table, rows=rows) for table in tables if (rows := [row for row in table.rows if row.working])]
    others = [evolve(table, rows=rows) for table in tables if (rows := [row for row in table.rows if not row.working])]
    parts = []
    if working:
        parts.append(_totalled(_raked([each for each in working if each.banded], how, merit), working, how))
    if others:
        parts.append(_totalled(_listed(others), others, how))
    census = joined([_census(each, day) for each in parts])
    return evolve(census, row=np.arange(len(census)))


def _reach(rows: Sequence[Row], what: str) -> tuple[int, int]:
    """The least and the most years that any of the rows may cover."""
    bounds = [_closed(row.bounds(what)) for row in rows if row.bounds(what) != (None, None)]
    if not bounds:
        raise refusal(f"no table gives {what} for these members", f"Add one with {what}_from.", place=rows[0].place)
    return min(low for low, _ in bounds), max(high for _, high in bounds)


def _closed(bounds: tuple[int | None, int | None]) -> tuple[int, int]:
    low, high = bounds
    low = max((high or 0) - _BAND + 1, 0) if low is None else low
    return low, low + _BAND - 1 if high is None else high


def _raked(tables: Sequence[Table], how: Spread, merit: Callable[[Ints, Ints], Floats]) -> Cells:
    rows = [row for table in tables for row in table.rows]
    if not any(row.amount for row in rows):
        raise refusal(
            "no table gives pay by age or by service", "Fill in total_pay.", place=rows[0].place if rows else None
        )
    (young, old), (_, longest) = _reach(rows, "age"), _reach(rows, "service")
    axes = {name: sorted({row.facts()[name] for row in rows if name in row.facts()}) or [-1] for name in _FACTS}
    axes |= {"age": list(range(max(2 * young - 1, 0), 2 * old + 2)), "service": list(range(2 * longest + 2))}
    cells: Cells = dict(zip(axes, (each.ravel() for each in np.meshgrid(*axes.values(), indexing="ij")), strict=True))
    owners = [_owners(table, axes).ravel() for table in tables]
    kept = np.logical_and.reduce([each >= 0 for each in owners]) & (cells["age"] > cells["service"])
    cells, owners = {name: column[kept] for name, column in cells.items()}, [each[kept] for each in owners]
    count = np.where(cells["age"] - cells["service"] >= 2 * how.youngest_entry - 1, 1.0, _RARE)
    cells["age"], cells["service"] = (cells["age"] + 1) // 2, (cells["service"] + 1) // 2
    _agree(tables)
    margins = [(owner, table.rows) for owner, table in zip(owners, tables, strict=True)]
    counted = [(owner, np.array([row.count for row in rows], float)) for owner, rows in margins]
    count = _rake(count, counted)
    # Cells that hold a negligible share of every row they are in would only slow the valuation.
    matters = np.logical_or.reduce([count > _NEGLIGIBLE * target[owner] for owner, target in counted])
    count = _rake(count * matters, counted)
    paid = [(owner, _amounts(rows)) for owner, rows in margins if any(row.amount for row in rows)]
    amount = _rake(count * merit(cells["age"], cells["service"]), paid)
    codes, first = distinct([cells[name] + 1 for name in axes])
    sums = {"count": np.bincount(codes, count), "amount": np.bincount(codes, amount)}
    return {name: column[first] for name, column in cells.items()} | sums


_FACTS = ("status", "employer", "sex", "veteran")


def _owners(table: Table, axes: Mapping[str, list[int]]) -> Ints:
    """For each cell of the grid, the row that counts it, or -1."""
    owners = np.full([len(each) for each in axes.values()], -1)
    shift = table.years == "nearest"
    for index, row in enumerate(table.rows):
        area: list[int | slice] = [
            axes[name].index(row.facts()[name]) if name in row.facts() else slice(None) for name in _FACTS
        ]
        for what in ("age", "service"):
            low, high = row.bounds(what)
            start = None if low is None else max(2 * low - shift - axes[what][0], 0)
            area.append(slice(start, None if high is None else 2 * high + 2 - shift - axes[what][0]))
        if (taken := owners[tuple(area)].max(initial=-1)) >= 0:
            other = table.rows[taken].place.line
            raise refusal(f"this row counts some of the same people as row {other}", "Join them.", place=row.place)
        owners[tuple(area)] = index
    return owners


def _agree(tables: Sequence[Table]) -> None:
    """The tables of working members are views of the same people."""
    for what in ("count", "amount"):
        totals = [(sum(getattr(row, what) or 0 for row in table.rows), table.rows[0].place.file) for table in tables]
        given = [each for each in totals if each[0]]
        if max(given)[0] > min(given)[0] * (1 + _AGREEMENT):
            found = join(f"{total:,.0f} in {name}" for total, name in given)
            raise refusal(f"the tables of working members disagree on the total {what}: {found}", "Check them.")


def _amounts(rows: Sequence[Row]) -> Floats:
    for row in rows:
        if row.amount is None:
            raise refusal("the amount is empty", "Fill it in, or give a table of totals.", place=row.place)
    return np.array([row.amount for row in rows], float)


def _rake(values: Floats, margins: Sequence[tuple[Ints, Floats]]) -> Floats:
    """The last margin is met exactly, and the others as closely as they agree with it."""
    for _ in range(_ROUNDS if len(margins) > 1 else 1):
        for owner, target in margins:
            found = np.bincount(owner, values, len(target))
            values = values * (target / np.where(found > 0, found, 1))[owner]
    missed = margins[-1][1].sum() - values.sum()
    if abs(missed) > 1e-6 * values.sum():
        raise refusal("some rows of the census tables fit no cell of the others", "Check their ages and service.")
    return values


def _listed(tables: Sequence[Table]) -> Cells:
    """Those no longer working, each row spread evenly over its ages."""
    rows = [row for table in tables if table.banded for row in table.rows]
    rows = _filled(rows, [row for table in tables if not table.banded for row in table.rows])
    shifts = {row.place.file: table.years == "completed" for table in tables for row in table.rows}
    columns: dict[str, list[Any]] = {name: [] for name in (*_FACTS, "age", "count", "amount")}
    for row, amount in zip(rows, _amounts(rows), strict=True):
        aged = [row] if row.bounds("age") != (None, None) else [each for each in rows if each.status == row.status]
        weights: dict[int, float] = {}
        for each in (each for each in aged if each.bounds("age") != (None, None)):
            low, high = _closed(each.bounds("age"))
            for half in range(2 * low, 2 * high + 2):
                age = (half + shifts[row.place.file]) // 2
                weights[age] = weights.get(age, 0) + each.count / (high - low + 1)
        if not weights:
            raise refusal("no row gives ages for these members", "Fill in age_from.", place=row.place)
        total = sum(weights.values()) or 1
        for name in _FACTS:
            columns[name] += [row.facts().get(name, -1)] * len(weights)
        columns["age"] += weights
        columns["count"] += [row.count * weight / total for weight in weights.values()]
        columns["amount"] += [amount * weight / total for weight in weights.values()]
    cells: Cells = {name: np.array(column) for name, column in columns.items()}
    cells["service"] = np.zeros_like(cells["age"])
    return _split(cells, cells["sex"] < 0, "sex", [0, 1])


def _filled(rows: Sequence[Row], totals: Sequence[Row]) -> list[Row]:
    """Empty amounts share, by head count, what the printed total for their status and sex leaves over."""
    filled = list(rows)
    for status, sex in {(row.status, row.sex) for row in rows if row.amount is None}:
        printed = [row.amount or 0 for row in totals if (row.status, row.sex) == (status, sex)]
        alike = [index for index, row in enumerate(rows) if (row.status, row.sex) == (status, sex)]
        empty = [index for index in alike if rows[index].amount is None]
        left = sum(printed) - sum(rows[index].amount or 0 for index in alike)
        for index in empty if left > 0 else ():
            filled[index] = evolve(
                rows[index], amount=left * rows[index].count / sum(rows[each].count for each in empty)
            )
    return filled


def _split(cells: Cells, which: Bools, name: str, codes: Sequence[int]) -> Cells:
    """Divide some cells evenly among the values of a fact that they leave open."""
    copies = np.where(which, len(codes), 1)
    split: Cells = {key: np.repeat(column, copies) for key, column in cells.items()}
    split[name][np.repeat(which, copies)] = np.tile(codes, int(which.sum()))
    for key in ("count", "amount"):
        split[key] = split[key] / np.repeat(copies, copies)
    return split


def _totalled(cells: Cells, tables: Sequence[Table], how: Spread) -> Cells:
    """Apply the tables that give totals only, such as by employer, keeping each age and length of service whole."""
    for rows in (table.rows for table in tables if not table.banded):
        cells["origin"] = np.arange(len(cells["count"]))
        before = {key: cells[key] for key in ("count", "amount")}
        for name in _FACTS:
            if codes := sorted({row.facts()[name] for row in rows if name in row.facts()}):
                open_fact = cells[name] < 0
                cells = _split(cells, open_fact, name, codes)
                if name == "status" and open_fact.any() and how.noncontributing_odds:
                    odds = np.array(interpolate(how.noncontributing_odds, "step"))[cells["service"]]
                    for key in before:
                        cells[key] = cells[key] * np.where(cells["status"] == NONCONTRIBUTING, odds, 1)
        owner = np.full(len(cells["count"]), len(rows))
        for index, row in enumerate(rows):
            owner[np.logical_and.reduce([cells[name] == code for name, code in row.facts().items()])] = index
        for key, target in (("count", np.array([row.count for row in rows], float)), ("amount", _amounts(rows))):
            untouched = cells[key][owner == len(rows)].sum()
            if abs(target.sum() + untouched - before[key].sum()) > _AGREEMENT * before[key].sum():
                others = before[key].sum() - untouched
                message = f"these totals come to {target.sum():,.0f}, and the other tables to {others:,.0f}"
                raise refusal(message, "Check them.", field=key, place=Place(rows[0].place.file))
            cells[key] = _rake(cells[key], [(cells["origin"], before[key]), (owner, np.append(target, untouched))])
    return cells


def _census(cells: Cells, day: Date) -> Census:
    if (cells["sex"] < 0).any():
        raise refusal("no table gives the sex of the working members", "Add a table with a `sex` column.")
    cells = {name: column[cells["count"] > 0] for name, column in cells.items()}
    status, service = np.maximum(cells["status"], ACTIVE), cells["service"]
    working, each = status <= NONCONTRIBUTING, cells["amount"] / cells["count"]
    enrolled = np.array([add_months(day, -12 * years).toordinal() for years in range(service.max() + 1)])
    return census_of(
        len(status),
        count=cells["count"],
        status=status,
        female=cells["sex"] == 1,
        veteran=cells["veteran"] == 1,
        employer=np.maximum(cells["employer"], 0),
        age=12 * cells["age"],
        service=12 * service,
        enrolled=enrolled[service] * working,
        salary=each * working,
        annual_benefit=each * ~working,
    )
