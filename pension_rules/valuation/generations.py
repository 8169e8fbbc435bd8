"""Survival for every generation at once, by cohort (age on the valuation date) and plan year."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

import numpy as np

from pension_rules.arrays import Floats, Ints
from pension_rules.assumptions.model import Assumptions, Life
from pension_rules.assumptions.mortality import Mortality
from pension_rules.life.annuities import force_by_month
from pension_rules.life.tables import LAST_AGE
from pension_rules.units import Date

COHORTS, PLAN_YEARS = 0, 1
"""The axes of a table of survival."""
MID_YEAR = 6
"""The months from the start of a plan year to its middle."""
_NEARLY = 1e-12

Form = Literal["life", "spouse", "joint", "insurance"]


class Lives(NamedTuple):
    """Whose life a stream follows: the member's, a spouse's, both, or until the member's death for insurance."""

    form: Form
    female: bool
    life: Life = "healthy"


class _Person(NamedTuple):
    female: bool
    life: Life
    older_by: int = 0


class Generations:
    """Cohorts go back `unborn` years, for members yet to be hired."""

    def __init__(self, assumptions: Assumptions, day: Date, unborn: int) -> None:
        self.assumptions, self.day, self.unborn = assumptions, day, unborn
        self.years = LAST_AGE + unborn + assumptions.husband_older_by + 2
        self.discount: Floats = (1 + assumptions.interest) ** -np.arange(self.years + 1.0)
        self._dying: dict[_Person, Floats] = {}
        self._alive: dict[Lives, Floats] = {}
        self._monthly: dict[Lives, Floats] = {}

    def cohort(self, age: Ints) -> Ints:
        """The row for an age on the valuation date."""
        return np.minimum(age, LAST_AGE) + self.unborn

    def spouse_older_by(self, *, female: bool) -> int:
        return self.assumptions.husband_older_by * (1 if female else -1)

    def alive(self, lives: Lives) -> Floats:
        """At the start of each plan year, and at the end of the last."""
        if lives not in self._alive:
            living = np.prod([1 - self._deaths(each) for each in self._people(lives)], axis=0)
            self._alive[lives] = np.hstack([np.ones((len(living), 1)), np.cumprod(living, axis=PLAN_YEARS)])
        return self._alive[lives]

    def alive_by_month(self, lives: Lives) -> Floats:
        """At the start of each month of each plan year. The months are a third axis."""
        if lives not in self._monthly:
            within = np.prod([_within_year(self._deaths(each)) for each in self._people(lives)], axis=0)
            self._monthly[lives] = self.alive(lives)[:, :-1, None] * within
        return self._monthly[lives]

    def deaths_in_service(self, *, female: bool) -> Floats:
        return self._deaths(_Person(female, "employee"))

    def spouse_survived(self, age: Ints, years: Ints, *, female: bool) -> Floats:
        """The chance that a spouse who was alive so many years ago still is."""
        alive = np.cumprod([1.0, *(1 - np.array(self.assumptions.death_rates("beneficiary", female=not female)))])
        now = np.clip(age + self.spouse_older_by(female=female), 0, LAST_AGE)
        then = alive[np.maximum(now - years, 0)]
        chance: Floats = alive[now] / np.where(then > 0, then, 1)
        return chance

    def _people(self, lives: Lives) -> list[_Person]:
        member = _Person(lives.female, lives.life)
        spouse = _Person(not lives.female, "beneficiary", self.spouse_older_by(female=lives.female))
        return {"spouse": [spouse], "joint": [member, spouse]}.get(lives.form, [member])

    def _deaths(self, person: _Person) -> Floats:
        """The chance of dying in each plan year."""
        if person not in self._dying:
            cohorts = np.arange(-self.unborn, LAST_AGE + 1)[:, None] + person.older_by
            ages = np.clip(cohorts + np.arange(self.years), 0, LAST_AGE)
            rates = np.array(self.assumptions.death_rates(person.life, female=person.female))
            remaining = self._improved(self.assumptions.mortality(person.life, female=person.female))
            self._dying[person] = dying = np.minimum(rates[ages] * remaining[ages, np.arange(self.years)], 1)
            dying[ages == LAST_AGE] = 1
        return self._dying[person]

    def _improved(self, table: Mortality) -> Floats:
        """By age and plan year, the share of the base year's rate that remains."""
        base = table.base_year or self.day.year
        years = self.day.year + np.arange(self.years)
        # A plan year runs into the next calendar year, for this share of its months.
        later = (self.day.month - 1) / 12
        if not table.improvement_by_year:
            scale = _by_age(table.improvement or {0: 0.0})
            remaining: Floats = (1 - scale[:, None]) ** (years + later - base)
            return remaining
        known = sorted(table.improvement_by_year)
        scales = np.array([_by_age(table.improvement_by_year[year]) for year in known]).T
        span = np.arange(min(base, years[0]), max(base, years[-1] + 1) + 1)
        kept = np.cumprod(1 - scales[:, np.minimum(np.searchsorted(known, span), len(known) - 1)], axis=PLAN_YEARS)
        return np.asarray(
            kept[:, years - span[0]] ** (1 - later) * kept[:, years + 1 - span[0]] ** later / kept[:, [base - span[0]]],
            float,
        )


def _by_age(points: Mapping[int, float]) -> Floats:
    """In straight lines between the ages given, and level beyond them."""
    ages = sorted(points)
    return np.interp(np.arange(LAST_AGE + 1), ages, [points[each] for each in ages])


def _within_year(dying: Floats) -> Floats:
    """The chance of living from the start of each plan year to the start of each of its months."""
    force = -np.log1p(-np.clip(dying, _NEARLY, 1 - _NEARLY))
    growth = np.exp(np.gradient(np.log(force), axis=PLAN_YEARS))
    alive: Floats = np.exp(-force[..., None] * np.stack(force_by_month(growth), axis=-1))
    return alive
