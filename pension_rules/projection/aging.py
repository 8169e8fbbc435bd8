"""A census one year on, if everything goes as assumed. Members leave by the same rules and rates that value them."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats, Ints
from pension_rules.assumptions.model import DECREMENTS
from pension_rules.census.members import Census, Status, joined
from pension_rules.census.merging import distinct, merged, size_bands
from pension_rules.life.tables import LAST_AGE
from pension_rules.rules.provisions import FINAL_COMPENSATION
from pension_rules.units import add_months
from pension_rules.valuation.active.careers import Careers, Leaving
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.axes import FIRST_YEAR, Numbers
from pension_rules.valuation.evaluation.blocks import Block, blocks
from pension_rules.valuation.generations import MID_YEAR, Lives
from pension_rules.valuation.inactive.in_payment import adjusted_by
from pension_rules.valuation.inactive.pensioners import Pensioners
from pension_rules.valuation.inactive.refiguring import refigured
from pension_rules.valuation.liabilities import futures
from pension_rules.valuation.pooling import alike
from pension_rules.valuation.streams import PAST

_SERVICE_BAND = 60
"""Months. Retirees who are otherwise alike share a row if their service is in the same five years."""
_NEGLIGIBLE = 1e-10
"""Of the whole head count."""
_UNKNOWN = dict.fromkeys(("final_pay", "final_compensation", "survivor_share", "spouse_alive"), np.nan)


def a_year_older(census: Census, basis: Basis, later: Basis) -> Census:
    """Nobody is hired. `later` is the basis a year after `basis`, which says what increases were granted."""
    census = evolve(census, class_names=tuple(dict.fromkeys((*census.class_names, *basis.plan.classes))))
    staying, left = [], [census.take(~census.working)]
    for block in blocks(census.take(census.working), basis.plan, basis.day):
        for share, leave_now in futures(block, basis):
            careers = Careers(block.share(share), basis, None, Leaving(block, basis, leave_now=leave_now, years=2))
            staying += [] if leave_now else [_still_working(careers)]
            left += _leavers(careers)
    paid = [each for block in blocks(joined(left), basis.plan, basis.day) for each in _still_paid(block, basis, later)]
    older = joined([*staying, _compact(joined(paid or left), later)])
    return evolve(older.take(older.count > _NEGLIGIBLE * census.count.sum()), ids=None)


def _with(cells: Census, **columns: Any) -> Census:
    """With some columns replaced. A plain value is everyone's."""
    whole: dict[str, Any] = {name: np.broadcast_to(np.ravel(each), len(cells)) for name, each in columns.items()}
    return evolve(cells, **whole)


def _still_working(careers: Careers) -> Census:
    cells, paths = careers.block.cells, careers.paths
    known = ~np.isnan(cells.contributions)
    return _with(
        cells,
        count=cells.count * careers.staying[FIRST_YEAR],
        status=Status.ACTIVE.value,
        age=cells.age + 12,
        service=cells.service + 12,
        part_service=cells.part_service + 12 * (cells.part > 0),
        salary=paths.salary[paths.census_row + 1],
        contributions=np.where(known, paths.with_interest[FIRST_YEAR + 1], np.nan) if known.any() else np.nan,
    )


def _leavers(careers: Careers) -> Iterator[Census]:
    """Those who leave this year with an allowance, as of the year's start. One who leaves later in it is dated so."""
    block, benefits, years = careers.block, careers.stages[0].benefits, careers.stages[0].years
    scope, day = benefits.scope, careers.basis.day

    def now(values: Numbers) -> Any:
        return np.broadcast_to(values, (years.stop, *block.count.shape))[FIRST_YEAR]

    late = False if careers.mid_year is None else careers.mid_year[FIRST_YEAR]
    gone = _with(
        block.cells,
        service=np.rint(now(scope.service)).astype(np.int64),
        part_service=now(scope.part_service),
        member_class=block.cells.class_names.index(block.group.member_class),
        retired=np.where(late, add_months(day, MID_YEAR).toordinal(), day.toordinal()),
        salary=0.0,
        contributions=np.nan,
    )
    pay = {"final_pay": now(scope.last_pay(12)), "final_compensation": now(scope.named(FINAL_COMPENSATION))}
    for award in benefits.awards({name: careers.exits(name)[years] for name in DECREMENTS}):
        annual = now(award.annual)
        people = _with(gone, count=gone.count * now(award.chance) * (annual > 0), annual_benefit=annual)
        if award.lives.form == "spouse":
            people = _survivors(people, careers.basis, female=block.female)
        elif award.starts is not None:
            people = _with(people, status=Status.DEFERRED.value)
        else:
            # Like the valuation of working members, this takes the maximum allowance, which any option equals in value.
            status = Status.DISABLED if award.lives.life == "disabled" else Status.RETIRED
            people = _with(people, status=status.value, survivor_share=0.0, spouse_alive=1.0, **pay)
        yield people.take(people.count > 0)


def _survivors(members: Census, basis: Basis, *, female: bool) -> Census:
    age = members.age + 12 * basis.generations.spouse_older_by(female=female)
    return _with(
        members, status=Status.BENEFICIARY.value, female=not female, age=np.clip(age, 0, 12 * LAST_AGE), **_UNKNOWN
    )


def _still_paid(block: Block, basis: Basis, later: Basis) -> Iterator[Census]:
    """Those who live through the year, and the survivors of those who do not."""
    people = Pensioners(block, basis)
    cells = _with(people.cells, member_class=block.cells.class_names.index(block.group.member_class))
    raised = later.timeline(block.group).streams.increases.now[np.maximum(people.starts - 1, -PAST) + PAST]
    living = _living(people.life, block, basis)
    first = people.first + sum(each.rise for each in refigured(people) if each.month < 12)
    pension = first * raised + adjusted_by(people, 12, lasting=True)
    alive = _with(cells, count=cells.count * living, age=cells.age + 12, annual_benefit=pension)
    if block.status == Status.DEFERRED:
        # The valuation gives a deferred member no death benefits, so with no pay the liability is the same.
        begun = _with(
            alive,
            status=Status.RETIRED.value,
            retired=np.maximum(alive.retired, basis.day.toordinal()),
            **(dict.fromkeys(_UNKNOWN, 0.0) | {"spouse_alive": 1.0}),
        )
        yield from (begun.take(people.starts == 0), _with(alive, retired=0).take(people.starts > 0))
    elif people.were_members:
        spouse, on_death = _living(Lives("spouse", block.female), block, basis), people.on_death
        yield _with(alive, spouse_alive=cells.spouse_alive * spouse)
        each = on_death.pension * raised / np.where(on_death.survivors > 0, on_death.survivors, np.inf)
        widowed = _with(alive, count=cells.count * (1 - living) * on_death.survivors * spouse, annual_benefit=each)
        yield _survivors(widowed, basis, female=block.female)
    else:
        yield alive


def _living(lives: Lives, block: Block, basis: Basis) -> Floats:
    """The chance of living to the year's end: from its start, or from its middle for someone who leaves then."""
    cohort = basis.generations.cohort(block.age)
    living: Floats = basis.generations.alive(lives)[cohort, FIRST_YEAR + 1]
    if (late := block.cells.retired > basis.day.toordinal()).any():
        living = living / np.where(late, basis.generations.alive_by_month(lives)[cohort, FIRST_YEAR, MID_YEAR], 1)
    return living


def _alike_in_size(census: Census, basis: Basis) -> tuple[Ints, Ints]:
    """Members' own amounts are kept nearly as they are, for a bill that turns on their size."""
    codes, rows = alike(census, [basis])
    return distinct([codes, size_bands(census.salary + census.annual_benefit)]) if census.own_amounts else (codes, rows)


def in_size_bands(census: Census, basis: Basis) -> Census:
    return merged(census, *_alike_in_size(census, basis))


def _compact(paid: Census, basis: Basis) -> Census:
    """Rows of those no longer working, merged at their mean service: within a band, for those who retire on it."""
    paid = paid.take(paid.count > 0)
    if not len(paid):
        return paid
    banded = np.isin(paid.status, (Status.RETIRED, Status.DEFERRED))
    bands = {
        name: np.where(banded, each // _SERVICE_BAND + 1, 1) * (each > 0)
        for name, each in (("service", paid.service), ("part_service", paid.part_service))
    }
    codes, rows = _alike_in_size(_with(paid, **bands), basis)
    cells = merged(paid, codes, rows)
    means = {name: np.bincount(codes, getattr(paid, name) * paid.count) / cells.count for name in bands}
    return _with(cells, **{name: np.rint(each).astype(np.int64) for name, each in means.items()})
