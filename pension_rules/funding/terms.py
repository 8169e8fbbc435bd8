"""The terms on which one employer's fund is valued on one day."""

from collections.abc import Mapping
from functools import cached_property

from attrs import evolve, field

from pension_rules.assumptions.model import Assumptions
from pension_rules.funding.lines import amortization_factor
from pension_rules.funding.lottery import lottery_value
from pension_rules.law.acts import Employer
from pension_rules.records import frozen
from pension_rules.rules.funding import FundingLaw
from pension_rules.units import Date
from pension_rules.valuation.basis import fiscal_year

STATE: Employer = "state"
"""The payer of last resort: it bears what the law shifts from local employers."""


@frozen(kw_only=True, slots=False)
class Terms:
    """The law and the economic assumptions for one employer's valuation on one day."""

    law: FundingLaw
    assumptions: Assumptions
    day: Date
    employer: Employer | None = None
    payers: Mapping[str, str] = field(factory=dict)
    """Who pays each Part's extra cost."""

    @property
    def interest(self) -> float:
        return self.assumptions.interest

    @cached_property
    def fiscal_year(self) -> int:
        """The one that starts on the valuation date."""
        return fiscal_year(self.day)

    @property
    def pays_in(self) -> int:
        """The fiscal year whose contribution this valuation sets."""
        return self.fiscal_year + max(self.law.years_to_payment - 1, 0)

    @cached_property
    def lottery_value(self) -> float:
        return lottery_value(self.law, self.day.year, self.assumptions.lottery_rate)

    @property
    def local(self) -> bool:
        return self.employer not in (None, STATE)

    @property
    def growth(self) -> float:
        """How fast amortization payments grow."""
        if self.law.amortization_method == "level_dollar":
            return 0.0
        chosen = self.assumptions.amortization_growth
        return self.assumptions.payroll_growth if chosen is None else chosen

    def amortized(self, unfunded: float, years: int | None = None) -> float:
        """The first payment, with a year's interest. By default it is over the period that the law sets."""
        factor = amortization_factor(years or self.law.period(self.day), self.interest, self.growth)
        return unfunded * (1 + self.interest) / factor

    def amortization(self, unfunded: float, held: float | None) -> tuple[float, int]:
        """The payment and its period. A payment that is `held` stays, unless it would take too long or pay too much."""
        if held is None or unfunded <= 0:
            return self.amortized(unfunded), self.law.period(self.day)
        longest = self.law.amortization_years
        payment = min(max(held, self.amortized(unfunded, longest)), self.amortized(unfunded, 1))
        enough = (years for years in range(1, longest) if self.amortized(unfunded, years) <= payment * (1 + 1e-9))
        return payment, next(enough, longest)

    def amortizes_like(self, other: "Terms") -> bool:
        mine, theirs = (
            (each.law.amortization_ends, each.law.fresh_start, each.growth, each.interest) for each in (self, other)
        )
        return mine == theirs

    def rounded(self, amount: float, payroll: float) -> float:
        step = float(self.law.rounded_to or 0) * payroll
        return round(amount / step) * step if step else amount


def unrounded(terms: Terms) -> Terms:
    """For measuring a change, which one step in a rounded rate could hide or dwarf."""
    return evolve(terms, law=evolve(terms.law, rounded_to=None))
