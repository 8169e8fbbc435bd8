"""What a change in the law adds to what employers pay, fiscal year by fiscal year."""

from collections.abc import Sequence

from pension_rules.projection.fund import FundProjection
from pension_rules.records import frozen

OPENING_YEARS = 3
"""A fiscal note opens with the costs of so many years."""


@frozen(kw_only=True)
class YearlyCost:
    """In the dollars of that year. A saving is negative."""

    fiscal_year: int
    state: float
    local: float

    @property
    def total(self) -> float:
        return self.state + self.local


@frozen(kw_only=True)
class FundChange:
    """What the change does to the fund in one fiscal year, apart from what employers pay."""

    fiscal_year: int
    benefits: float
    other_money: float
    """What the law sends to the fund from elsewhere, such as the Lottery."""
    unfunded: float
    """At the start of the year."""


def fund_changes(before: FundProjection, after: FundProjection) -> list[FundChange]:
    return [
        FundChange(
            fiscal_year=old.fiscal_year,
            benefits=new.benefit_payments - old.benefit_payments,
            other_money=new.new_revenue + new.lottery_proceeds - old.new_revenue - old.lottery_proceeds,
            unfunded=new.accrued_liability - new.actuarial_assets - old.accrued_liability + old.actuarial_assets,
        )
        for old, new in zip(before.years, after.years, strict=True)
    ]


def yearly_costs(before: FundProjection, after: FundProjection, state_share: float) -> list[YearlyCost]:
    """From the first fiscal year that the change can reach. The State bears `state_share` of the local cost."""
    found: list[YearlyCost] = []
    for old, new in zip(before.years, after.years, strict=True):
        state, local = new.state_contribution - old.state_contribution, new.local_contribution - old.local_contribution
        cost = YearlyCost(
            fiscal_year=old.fiscal_year, state=state + local * state_share, local=local * (1 - state_share)
        )
        if found or abs(cost.total) >= 1 or cost.fiscal_year >= before.years[0].required_for_fiscal_year:
            found.append(cost)
    return found


def present_value(costs: Sequence[YearlyCost], projection: FundProjection) -> float:
    """On the valuation date, at its rate of interest, with each employer paying when the law says."""
    sections = [each.valued.terms for each in projection.valuation.sections.values()]
    total = 0.0
    for local in (False, True):
        terms = next((each for each in sections if each.local == local), sections[0])
        discount, months = 1 / (1 + terms.interest), terms.law.installments
        within = sum(discount ** (each / 12) for each in months) / len(months)
        for cost in costs:
            total += (cost.local if local else cost.state) * within * discount ** (cost.fiscal_year - terms.fiscal_year)
    return total


def added_by_year(plans: Sequence[Sequence[YearlyCost]]) -> list[YearlyCost]:
    costs = [cost for plan in plans for cost in plan]
    return [
        YearlyCost(
            fiscal_year=year,
            state=sum(each.state for each in costs if each.fiscal_year == year),
            local=sum(each.local for each in costs if each.fiscal_year == year),
        )
        for year in sorted({each.fiscal_year for each in costs})
    ]
