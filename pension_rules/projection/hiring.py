"""The new members who replace those who leave."""

import numpy as np
from attrs import evolve

from pension_rules.arrays import Floats
from pension_rules.census.members import EMPLOYERS, Census, Status, census_of
from pension_rules.census.merging import distinct, merged
from pension_rules.funding.folder import Folder
from pension_rules.law.acts import Employer
from pension_rules.units import Date, nearest_years
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.stated_facts import with_stated_facts

_NEW_SERVICE = 2
"""Members with up to so many years show the ages and pay at which people are hired."""


def entrants_of(folder: Folder) -> Census:
    """For each employer, one new member, spread over the entry ages and sexes of the members with the least service."""
    if folder.carried:
        return folder.carried.entrants
    census = folder.census
    active, service = census.status == Status.ACTIVE, nearest_years(census.service)
    least = np.full(len(EMPLOYERS), np.inf)
    for code in range(len(EMPLOYERS)):
        least[code] = service[active & (census.employer == code)].min(initial=np.iinfo(np.int16).max)
    recent = census.take(active & (service <= np.maximum(least, _NEW_SERVICE)[census.employer]))
    if not len(recent):
        return census_of(0)
    entry = np.maximum(nearest_years(recent.age) - nearest_years(recent.service), 0)
    kept = {name: getattr(recent, name) for name in ("count", "salary", "female", "veteran", "employer")}
    fresh = census_of(len(recent), age=12 * entry, **kept)
    profile = merged(fresh, *distinct([entry, recent.female, recent.veteran, recent.employer]))
    return evolve(profile, count=profile.count / np.bincount(profile.employer, profile.count)[profile.employer])


def hires(entrants: Census, employer: int, count: float, day: Date) -> Census:
    """So many new members of one employer, who join the class of their day."""
    own = entrants.take(entrants.employer == employer)
    return evolve(own, count=own.count * count, enrolled=np.full(len(own), day.toordinal()))


def hired_in(year: int, entrants: Census, employer: Employer | None, basis: Basis) -> Census:
    """One new member of an employer, who starts in that plan year on the pay of that year."""
    one = hires(entrants, EMPLOYERS.index(employer), 1.0, basis.date(year))
    return with_stated_facts(with_pay_times(one, (1 + basis.assumptions.payroll_growth) ** year), [basis.plan])


def with_pay_times(census: Census, factor: Floats | float) -> Census:
    return evolve(census, salary=census.salary * factor)
