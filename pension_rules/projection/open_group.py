"""A plan's liabilities year by year, with leavers replaced by new members."""

from copy import deepcopy

import numpy as np
from attrs import evolve, frozen

from pension_rules.arrays import Floats
from pension_rules.census.members import EMPLOYERS, Census
from pension_rules.funding.cash import FundYear
from pension_rules.funding.employer import EmployerValuation
from pension_rules.funding.future_costs import fund_years
from pension_rules.projection.hiring import hires, with_pay_times
from pension_rules.valuation.axes import FIRST_YEAR
from pension_rules.valuation.blocks import blocks
from pension_rules.valuation.careers import Careers
from pension_rules.valuation.detail import with_pay_spread
from pension_rules.valuation.liabilities import Progress, add_working
from pension_rules.valuation.payments import Payments
from pension_rules.valuation.results import blank
from pension_rules.valuation.stated_facts import with_stated_facts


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
    for year in range(1, years + 1):
        vacancies = yearly.working[FIRST_YEAR] - yearly.working[year]
        if classes[year] and vacancies > 0:
            paid_more = with_pay_times(entrants, (1 + basis.assumptions.payroll_growth) ** year)
            new = hires(paid_more, EMPLOYERS.index(run.employer), vacancies, basis.date(year))
            result = evolve(blank(new, basis), yearly=yearly)
            for block in blocks(new, basis.plan, basis.date(year), year, stack=True):
                add_working(result, Careers(block, basis, yearly.payments), 1.0, "projected_unit_credit", None)
            # What a new member is owed on the first day, for an accident, is part of that year's cost.
            yearly.normal_cost[year] += result.total(result.accrued) / basis.generations.discount[year]
            hired[year] = new.count.sum()
        if progress:
            progress(year, years)
    paid = closed.yearly.payments.by_year.plus(yearly.payments.by_year)
    return OpenGroup(
        years=fund_years(run, years + 1, yearly, paid), working=yearly.working, hired=hired, hired_class=tuple(classes)
    )
