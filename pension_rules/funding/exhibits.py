"""One employer's funding exhibits: assets, contribution, accounting, gain and loss, balance sheet and allocation."""

from attrs import evolve

from pension_rules.funding.assets import Assets
from pension_rules.funding.cash import Fund, opened
from pension_rules.funding.contribution import Charge, Contribution, Position
from pension_rules.funding.costs import Costs
from pension_rules.funding.gasb import Gasb, gasb
from pension_rules.funding.ledger import Funds, LastYear, Ledger, Receivable
from pension_rules.funding.lines import line
from pension_rules.funding.terms import Terms
from pension_rules.records import frozen
from pension_rules.rules.funding import FundingLaw


@frozen(kw_only=True)
class Experience:
    prior_unfunded: float = line("Unfunded liability a year before")
    normal_cost: float = line("Normal cost")
    interest: float = line("Interest")
    contributions: float = line("Less contributions")
    changes: float = line("Changes in law and assumptions")
    expected_unfunded: float = line("Expected unfunded liability")
    unfunded: float = line("Unfunded liability")
    gain: float = line("Gain (loss)")
    investment_gain: float | None = line("Of which on investments")


@frozen(kw_only=True)
class BalanceSheet:
    retirement_reserve: float = line("{retirees}, in balance with those in payment")
    transfer: float = line("Of which transferred from the {employers}")
    annuity_savings: float = line("{members}")
    enhancement_fund: float = line("{enhancement}")
    contingent_reserve: float = line("{employers}")
    medical_fund: float = line("Retiree medical fund")
    prospective_contributions: float = line("Contributions still to come for past service")
    total: float = line("Total, equal to the liabilities")


@frozen(kw_only=True)
class Share:
    """An employer group's part of the contribution."""

    name: str
    payroll: float
    normal: float
    additional_formula: float
    accrued_liability: float


@frozen(kw_only=True)
class Funding:
    assets: Assets
    contribution: Contribution
    gasb: Gasb
    experience: Experience | None
    balance_sheet: BalanceSheet | None
    allocation: tuple[Share, ...]


def opening_fund(terms: Terms, last_law: FundingLaw, assets: Assets, ledger: Ledger) -> Fund:
    """`last_law` governed the valuation before."""
    fund = ledger.enhancement_fund
    drawn = fund.prior_contribution * float(last_law.share_from_enhancement_fund)
    balance = fund.prior_balance * (1 + terms.interest) - drawn if fund.balance is None else fund.balance
    position = Position(
        assets.for_pensions, balance if terms.law.enhancement_acts else 0.0, ledger.member_reduction_reserve
    )
    # Where the ledger does not give the coming year's contribution, the assets are taken to hold it already.
    owed = ledger.receivables or [Receivable(fiscal_year=terms.fiscal_year, required=0.0)]
    timed = [evolve(each, installments=each.installments or last_law.installments) for each in owed]
    return opened(position, assets.market_for_pensions, timed, terms)


def exhibits(
    terms: Terms, costs: Costs, ledger: Ledger, assets: Assets, due: Contribution, shifted: Charge, earned: float
) -> Funding:
    """`earned` is the interest assumed for the year just ended."""
    return Funding(
        assets=assets,
        contribution=due,
        gasb=gasb(terms, costs, assets, due, ledger.gasb),
        experience=_experience(ledger.last_year, costs, assets, earned) if ledger.last_year else None,
        balance_sheet=_balance_sheet(ledger.funds, ledger, costs, assets, due) if ledger.funds else None,
        allocation=_allocation(ledger, due, shifted),
    )


def _experience(last: LastYear, costs: Costs, assets: Assets, rate: float) -> Experience:
    earning = last.unfunded + last.normal_cost * last.normal_cost_earns_interest
    interest = rate * (earning - last.contributions * last.contributions_earn_interest / 2)
    changes = sum(last.changes.values())
    expected = last.unfunded + last.normal_cost + interest - last.contributions + changes
    unfunded = costs.accrued_liability - assets.for_pensions
    return Experience(
        prior_unfunded=last.unfunded,
        normal_cost=last.normal_cost,
        interest=interest,
        contributions=last.contributions,
        changes=changes,
        expected_unfunded=expected,
        unfunded=unfunded,
        gain=expected - unfunded,
        investment_gain=assets.recognized,
    )


def _balance_sheet(funds: Funds, ledger: Ledger, costs: Costs, assets: Assets, due: Contribution) -> BalanceSheet:
    spent = 0 if ledger.enhancement_fund.net_of_cost else costs.additional_normal_cost
    enhancement = max(due.enhancement_fund - spent, 0)
    return BalanceSheet(
        retirement_reserve=costs.retirees,
        transfer=costs.retirees - funds.retirement_reserve,
        annuity_savings=funds.annuity_savings,
        enhancement_fund=enhancement,
        contingent_reserve=assets.for_pensions - costs.retirees - funds.annuity_savings - enhancement,
        medical_fund=ledger.assets.medical_fund,
        prospective_contributions=costs.accrued_liability - assets.for_pensions,
        total=costs.accrued_liability + ledger.assets.medical_fund,
    )


def _allocation(ledger: Ledger, due: Contribution, shifted: Charge) -> tuple[Share, ...]:
    """By payroll. The costs of Parts fall on the first group."""
    groups = ledger.groups
    payroll = sum(each.payroll for each in groups.values()) or 1
    weights = {
        name: each.payroll if each.amortization_weight is None else each.amortization_weight
        for name, each in groups.items()
    }
    first = Charge(due.part_normal_cost + shifted.normal, due.part_amortization + shifted.amortization)
    normal, accrued = due.normal_contribution - first.normal, due.accrued_liability_contribution - first.amortization
    return tuple(
        Share(
            name=name,
            payroll=group.payroll,
            normal=normal * group.payroll / payroll + first.normal * (index == 0),
            additional_formula=due.additional_formula_contribution * group.payroll / payroll,
            accrued_liability=accrued * weights[name] / (sum(weights.values()) or 1)
            + first.amortization * (index == 0),
        )
        for index, (name, group) in enumerate(groups.items())
    )
