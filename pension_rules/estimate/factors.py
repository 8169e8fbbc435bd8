"""Factors for payment options, actuarial reductions and purchases: an office's own, or estimates of equal value."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

from attrs import field, frozen

from pension_rules.life.annuities import LifeTable
from pension_rules.life.tables import mortality
from pension_rules.rules.terms import PaymentOption
from pension_rules.units import nearest_years

EARLY = "early"
"""In an office's table, the name of the actuarial reduction for retiring early."""
PURCHASE, FULL_COST_PURCHASE = "purchase", "full-cost purchase"
"""In an office's table, the names of the factors for buying a year of service."""

_PLACES = 10**6
_SEARCH_STEPS = 30


@frozen(slots=False, eq=False)
class Basis:
    title: str
    interest: float
    mortality: Mapping[int, float]
    pay_growth: float
    shared_cost: float
    """The member's part of the cost of a purchase toward which the employer pays."""

    @cached_property
    def table(self) -> LifeTable:
        return LifeTable(mortality(self.mortality), self.interest)


class Factor(NamedTuple):
    value: Fraction
    estimated: bool


@frozen(eq=False)
class Factors:
    """Ages are in years, at the nearest birthday."""

    basis: Basis
    office: Mapping[tuple[str, int, int | None], Fraction] = field(factory=dict)
    """By option, the member's age and the beneficiary's."""
    notes: tuple[str, ...] = ()
    """How the office's table was read."""
    _known: dict[object, float] = field(factory=dict, init=False, repr=False)

    def option(self, option: PaymentOption, share: Fraction, age: int, beneficiary_age: int | None) -> Factor:
        """The share of the maximum allowance that the member keeps."""
        if (option.name, age, beneficiary_age) in self.office and not option.chosen_share:
            return Factor(self.office[option.name, age, beneficiary_age], estimated=False)
        if beneficiary_age is None:
            return _estimate(self._with_reserve(age))
        life, joint = self.annuity(age), self.annuity(age, beneficiary_age)
        survivor = float(share) * (self.annuity(beneficiary_age) - joint)
        # With a pop-up the member pays for the cover only while both live.
        paying = joint if option.pop_up else life
        return _estimate(paying / (paying + survivor))

    def early(self, age_in_months: int, due_in_months: int) -> Factor:
        if (EARLY, nearest_years(age_in_months), None) in self.office:
            return Factor(self.office[EARLY, nearest_years(age_in_months), None], estimated=False)
        return _estimate(self.basis.table.early_factor(age_in_months, due_in_months))

    def purchase(self, age: int, accrual: Fraction, due_in_months: int, *, full_cost: bool) -> Factor:
        """The share of pay that buys a year. It is estimated as the value of `accrual` of pay from a later age."""
        if (key := (FULL_COST_PURCHASE if full_cost else PURCHASE, age, None)) in self.office:
            return Factor(self.office[key], estimated=False)
        if (PURCHASE, age, None) in self.office:
            return _estimate(self.office[PURCHASE, age, None] / self.basis.shared_cost)
        wait = max(due_in_months - age * 12, 0)
        pay: float = (1 + self.basis.pay_growth) ** (wait / 12)
        full = accrual * pay * self.basis.table.annuity(age * 12, deferred=wait)
        return _estimate(full if full_cost else full * self.basis.shared_cost)

    def annuity(self, *ages: int) -> float:
        if ages not in self._known:
            self._known[ages] = self.basis.table.annuity(*(age * 12 for age in ages))
        return self._known[ages]

    def _with_reserve(self, age: int) -> float:
        """The reserve is the value of the maximum allowance, and pays for both the pension and what is left of it."""
        if ("reserve", age) not in self._known:
            reserve, low, high = self.annuity(age), 0.0, 1.0
            for _ in range(_SEARCH_STEPS):
                middle = (low + high) / 2
                cost = middle * reserve + self.basis.table.unpaid_reserve(age * 12, reserve, middle)
                low, high = (low, middle) if cost > reserve else (middle, high)
            self._known["reserve", age] = low
        return self._known["reserve", age]


@lru_cache(4096)
def _estimate(factor: float) -> Factor:
    return Factor(Fraction(round(factor * _PLACES), _PLACES), estimated=True)
