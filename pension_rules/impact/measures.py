"""The figures of a valuation by which a change in the law is measured."""

from collections.abc import Sequence

from attrs import asdict, evolve, fields

from pension_rules.funding.lines import line
from pension_rules.funding.results import PlanResults
from pension_rules.records import frozen

_OF_CONTRIBUTION = ("total_contribution", "appropriated", "lottery_offset", "state_contribution", "local_contribution")


@frozen(kw_only=True)
class Measures:
    accrued_liability: float = line("Accrued liability")
    normal_cost: float = line("Normal cost: benefits earned in a year")
    member_contributions: float = line("What members pay in a year")
    term_cost: float = line("A year of group life insurance")
    present_value_of_benefits: float = line("Value of all benefits, earned or not")
    funded_ratio: float = line("Funded ratio", "share")
    total_contribution: float = line("Employers' contribution")
    appropriated: float = line("  The part that must be paid")
    lottery_offset: float = line("  Covered by the Lottery")
    state_contribution: float = line("  The State's part")
    local_contribution: float = line("  Local employers' part")

    def __sub__(self, other: "Measures") -> "Measures":
        return Measures(**{name: amount - getattr(other, name) for name, amount in asdict(self).items()})

    def with_state_paying(self, amount: float) -> "Measures":
        """With so much of the local employers' part moved to the State."""
        state, local = self.state_contribution + amount, self.local_contribution - amount
        return evolve(self, state_contribution=state, local_contribution=local)


def measures(valuation: PlanResults) -> Measures:
    funding, liability = valuation.funding, valuation.costs.accrued_liability
    return Measures(
        accrued_liability=liability,
        normal_cost=valuation.gross_normal_cost,
        member_contributions=valuation.member_contributions,
        term_cost=valuation.costs.term_cost,
        present_value_of_benefits=valuation.summary.measures["present_value_of_benefits"],
        funded_ratio=funding.assets.for_pensions / liability if funding and liability else 0.0,
        **{name: getattr(funding.contribution, name) if funding else 0.0 for name in _OF_CONTRIBUTION},
    )


def paid_apart(valuation: PlanResults) -> float:
    return valuation.funding.contribution.separate_term_cost if valuation.funding else 0.0


def summed(plans: Sequence[Measures]) -> Measures:
    """Several plans as one. The funded ratio is that of all their assets to all their liabilities."""
    sums = {each.name: sum((getattr(plan, each.name) for plan in plans), 0.0) for each in fields(Measures)}
    assets = sum(each.funded_ratio * each.accrued_liability for each in plans)
    return Measures(**sums | {"funded_ratio": assets / (sums["accrued_liability"] or 1)})
