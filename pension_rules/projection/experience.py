"""Bringing a carried census and its assets into line with the totals that were published for their day."""

from collections.abc import Iterator, Mapping

import numpy as np
from attrs import evolve

from pension_rules.arrays import Bools, Floats
from pension_rules.census.members import EMPLOYERS, Census, Status
from pension_rules.funding.cash import Fund
from pension_rules.law.acts import Employer
from pension_rules.projection.hiring import with_pay_times
from pension_rules.projection.history import History, Total
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.blocks import member_groups
from pension_rules.valuation.streams import PAST

_SAME_SIZE = 1.5
"""A census is the whole plan's if its head count is within this factor of the nearest one published."""
_ROUNDS = 8


def is_whole_plan(census: Census, history: History, year: int) -> bool:
    counts: Mapping[Total, Floats] = {"contributing": _contributing(census), "members": census.count}
    found = [
        (abs(each - year), ours.sum() / size)
        for name, ours in counts.items()
        for each, size in history.series(name).items()
    ]
    return not found or 1 / _SAME_SIZE < min(found)[1] < _SAME_SIZE


def _contributing(census: Census) -> Floats:
    count: Floats = census.count * (census.status == Status.ACTIVE)
    return count


def _published(history: History, name: Total, year: int) -> Iterator[tuple[Employer | None, float]]:
    """Each employer's figure, and then the whole plan's."""
    series = {employer: history.series(name, employer) for employer in reversed(EMPLOYERS)}
    return ((employer, each[year]) for employer, each in series.items() if year in each)


def _rows(census: Census, employer: Employer | None) -> Bools:
    return census.employer == EMPLOYERS.index(employer) if employer else np.ones(len(census), np.bool_)


def _scaled(values: Floats, weights: Floats, rows: Bools, total: float) -> Floats:
    """So that the weighted sum of some rows is `total`."""
    found = float((values * weights) @ rows)
    return np.where(rows, values * total / found, values) if found else values


def with_published_retirees(census: Census, history: History, year: int) -> Census:
    for employer, total in _published(history, "in_payment", year):
        rows = _rows(census, employer) & census.in_payment
        census = evolve(census, count=_scaled(census.count, np.ones(len(census)), rows, total))
    for employer, total in _published(history, "annual_benefits", year):
        rows = _rows(census, employer) & census.in_payment
        factor = _scaled(np.ones(len(census)), census.annual_benefit * census.count, rows, total)
        amounts = {
            name: getattr(census, name) * factor for name in ("annual_benefit", "final_pay", "final_compensation")
        }
        census = evolve(census, **amounts)
    return census


def positions(before: Census, after: Census, history: History, year: int) -> Floats:
    """How many contributing members each of `EMPLOYERS` has: as published, or else as many as a year before.

    Where only the whole membership is published, they change as it does, less those in payment.
    """
    counts = np.bincount(before.employer, _contributing(before), len(EMPLOYERS)).astype(float)
    members, paid = history.series("members"), history.series("in_payment")
    if {year - 1, year} <= members.keys():
        ours = [each.count[each.in_payment].sum() for each in (before, after)]
        then, now = (members[each] - paid.get(each, count) for each, count in zip((year - 1, year), ours, strict=True))
        counts *= now / then if min(now, then) > 0 else 1
    for employer, total in _published(history, "contributing", year):
        rows = np.array([employer in (None, each) for each in EMPLOYERS])
        counts = _scaled(counts, np.ones(len(counts)), rows, total)
    return counts


def with_published_pay(census: Census, entrants: Census, history: History, basis: Basis) -> tuple[Census, Census]:
    """Everyone's pay moves by one factor, and so does that of later hires."""
    count, year = _contributing(census), basis.day.year
    targets = [(employer, total, _caps(census, basis)) for employer, total in _published(history, "payroll", year)]
    for employer, mean in _published(history, "average_pay", year):
        targets.append((employer, mean * float(count @ _rows(census, employer)), np.full(len(census), np.inf)))
    for employer, total, caps in targets:
        factor, counted = 1.0, count * _rows(census, employer)
        for _ in range(_ROUNDS):
            factor *= total / (float(np.minimum(census.salary * factor, caps) @ counted) or total)
        census, entrants = (
            with_pay_times(each, np.where(_rows(each, employer), factor, 1)) for each in (census, entrants)
        )
    return census, entrants


def _caps(census: Census, basis: Basis) -> Floats:
    """A published payroll counts each member's pay only up to the law's limits."""
    codes, groups = member_groups(census, basis.plan, basis.day)
    row = PAST - (not basis.assumptions.census_pay_is_ahead)
    caps: Floats = np.array([basis.caps(basis.timeline(each).rules(0).limits)[row] for each in groups])[codes]
    return caps


def with_published_assets(
    funds: Mapping[Employer | None, Fund], history: History, year: int
) -> Mapping[Employer | None, Fund]:
    """Where only one of the two values is published, the other moves by as much, since the miss is in cash flow."""
    funds = dict(funds)
    market, smoothed = (dict(_published(history, name, year)) for name in ("market_assets", "actuarial_assets"))
    for employer in (each for each in reversed(EMPLOYERS) if each in market or each in smoothed):
        chosen = {name: fund for name, fund in funds.items() if employer in (None, name)}
        ours = sum(each.market for each in chosen.values()), sum(each.position.assets for each in chosen.values())
        gaps = [given[employer] - own for given, own in zip((market, smoothed), ours, strict=True) if employer in given]
        for name, fund in chosen.items():
            share = fund.market / ours[0] if ours[0] else 1 / len(chosen)
            position = fund.position._replace(assets=max(fund.position.assets + share * gaps[-1], 0))
            funds[name] = fund._replace(market=max(fund.market + share * gaps[0], 0), position=position)
    return funds
