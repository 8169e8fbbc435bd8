"""A plan's liabilities year by year, with leavers replaced by new members."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from itertools import groupby

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats, Ints
from pension_rules.census.members import Census, census_of
from pension_rules.funding.cash import FundYear
from pension_rules.funding.employer import EmployerValuation
from pension_rules.funding.future_costs import fund_years
from pension_rules.life.tables import LAST_AGE
from pension_rules.projection.hiring import hired_in
from pension_rules.records import frozen
from pension_rules.valuation.active.careers import Careers, Leaving
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.detail import with_pay_spread
from pension_rules.valuation.evaluation.axes import FIRST_YEAR, PLACES, a_year_late, add_by_year
from pension_rules.valuation.evaluation.blocks import Block, Members, blocks, member_groups
from pension_rules.valuation.evaluation.factored import in_columns
from pension_rules.valuation.liabilities import Progress, add_working
from pension_rules.valuation.paying.payments import Payments
from pension_rules.valuation.results import Yearly, blank
from pension_rules.valuation.stated_facts import with_stated_facts

MOST_ROWS = 2000
"""Of new members who are valued together."""


@frozen(kw_only=True, eq=False)
class OpenGroup:
    """One employer's members, by plan year."""

    years: list[FundYear]
    working: Floats
    hired: Floats
    hired_class: tuple[str | None, ...]


def open_group(run: EmployerValuation, entrants: Census, years: int, progress: Progress | None = None) -> OpenGroup:
    """Each year's hires keep the number of contributing members level, and join the class of their hire date."""
    basis, closed = run.basis, run.liabilities
    yearly = deepcopy(evolve(closed.yearly, payments=Payments(basis.generations.years)))
    entrants, hired = with_pay_spread(with_stated_facts(entrants, [basis.plan]), basis), np.zeros(years + 1)
    classes = [basis.plan.intake(basis.date(year)).member_class for year in range(years + 1)]
    hiring = {year: hired_in(year, entrants, run.employer, basis) for year in range(1, years + 1) if classes[year]}
    for together in _alike_years(hiring, basis):
        one = hiring[together[0]]
        hired[together] = _hire(one, basis, np.array(together), yearly) * one.count.sum()
        if progress:
            progress(together[-1], years)
    paid = closed.yearly.payments.by_year.plus(yearly.payments.by_year)
    return OpenGroup(
        years=fund_years(run, years + 1, yearly, paid), working=yearly.working, hired=hired, hired_class=tuple(classes)
    )


def _alike_years(hiring: Mapping[int, Census], basis: Basis) -> Iterator[list[int]]:
    """Runs of years whose new members can be valued together: the law has settled, and their groups are the same."""
    changes = (each for each in basis.plan.versions if not each.key.startswith("funding."))
    settled = max(day for each in changes for day in (each.start, each.end) if day)

    def key(year: int) -> object:
        codes, groups = member_groups(hiring[year], basis.plan, basis.date(year))
        return (codes.tolist(), groups) if basis.date(year) > settled else year

    for _, run in groupby((year for year, one in hiring.items() if len(one)), key):
        alike = list(run)
        size = max(MOST_ROWS // len(hiring[alike[0]]), 1)
        yield from (alike[start : start + size] for start in range(0, len(alike), size))


def _hire(one: Census, basis: Basis, years: Ints, yearly: Yearly) -> Floats:
    """Fills each year's vacancies, adds the new members to `yearly`, and gives the vacancies.

    `one` is a new member of the first of these years.
    """
    first = int(years[0])
    found = blocks(one, basis.plan, basis.date(first), first, stack=True)
    leaving = [Leaving(_in_each(years, block, basis), basis) for block in found]
    vacancies, working = np.zeros(len(years)), yearly.working.copy()
    in_service = np.sum([_in_service(each, len(years)) for each in leaving], axis=0)
    for index, year in enumerate(years):
        vacancies[index] = max(working[FIRST_YEAR] - working[year], 0)
        working[year : year + in_service.shape[0]] += vacancies[index] * in_service[: len(working) - year, index]
    for each in leaving:
        block = each.workers.block
        members = evolve(block.members, count=block.count * vacancies[block.first_year - first])
        result = evolve(blank(census_of(members.rows.size), basis), yearly=yearly)
        careers = Careers(evolve(block, stacked=members), basis, yearly.payments, each)
        add_working(result, careers, 1.0, "projected_unit_credit", None)
        # What a new member is owed on the first day, for an accident, is part of that year's cost.
        owed = (result.accrued.table.sum(axis=0)[members.rows] * members.count).sum(axis=PLACES)
        add_by_year(yearly.normal_cost.whole, block.first_year, owed / basis.generations.discount[block.first_year])
    return vacancies


def _in_each(years: Ints, block: Block, basis: Basis) -> Block:
    """The columns of the first of these years, again for each of them."""
    members, columns = block.members, np.tile(np.arange(len(block.cells)), len(years))
    later = np.repeat(years - block.start, len(block.cells))
    days = np.array([basis.date(int(year)).toordinal() for year in years])
    count = members.count[:, columns]
    salary = members.salary[:, columns] * (1 + basis.assumptions.payroll_growth) ** later
    stacked = Members(np.arange(count.size).reshape(count.shape), count, salary, members.contributions[:, columns])
    return evolve(block, cells=evolve(block.cells.take(columns), enrolled=days[later]), stacked=stacked, later=later)


def _in_service(leaving: Leaving, hirings: int) -> Floats:
    """By the years since hiring and the year of hiring, how many remain."""
    block, found = leaving.workers.block, np.zeros((LAST_AGE + 1, hirings))
    remaining = in_columns(a_year_late(leaving.staying, 1.0), block.count)
    found[: leaving.years] = remaining.reshape(leaving.years, hirings, -1).sum(axis=-1)
    return found
