"""The accounting measures of GASB Statements 25 and 27."""

from pension_rules.funding.assets import Assets
from pension_rules.funding.contribution import Contribution
from pension_rules.funding.costs import Costs
from pension_rules.funding.ledger import GasbBooks
from pension_rules.funding.lines import amortization_factor, line
from pension_rules.funding.terms import Terms
from pension_rules.records import frozen


@frozen(kw_only=True)
class Gasb:
    assets: float = line("Actuarial value of assets")
    accrued_liability: float = line("Accrued liability")
    unfunded: float = line("Unfunded accrued liability")
    amortization: float = line("Amortization payment")
    normal_cost: float = line("Net normal cost")
    interest: float = line("Interest to the date of payment")
    arc: float = line("Annual required contribution")
    npo_prior: float | None = line("Net pension obligation a year before")
    npo_interest: float | None = line("Interest on it")
    arc_adjustment: float | None = line("Adjustment to the required contribution")
    annual_pension_cost: float | None = line("Annual pension cost")
    contributions: float | None = line("Contributions")
    npo: float | None = line("Net pension obligation")


def gasb(terms: Terms, costs: Costs, assets: Assets, due: Contribution, books: GasbBooks) -> Gasb:
    interest = terms.interest
    years = books.years or terms.law.period(terms.day)
    growth = terms.growth if books.growth is None else books.growth
    value = assets.for_pensions - books.assets_left_out + books.insurance_assets
    liability = costs.accrued_liability + (books.insurance_liability or 0)
    separate = books.separate_payment or 0
    rest = liability - value - separate * amortization_factor(books.separate_years, interest, growth)
    amortization = separate + rest / amortization_factor(years, interest, growth)
    normal = _normal_cost(costs, books, interest)
    required = max(amortization + normal, 0)
    arc = required * (1 + interest) ** terms.law.years_to_payment
    npo, prior, adjustment, cost, paid = books.npo, None, None, None, None
    for year in books.npo_years:
        prior = npo or 0.0
        factor = amortization_factor(years, interest, growth if year.growth is None else year.growth)
        adjustment = prior / factor * (1 + interest) ** year.interest_years
        cost = (arc if year.arc is None else year.arc) + prior * interest - adjustment
        paid = due.appropriated + due.separate_term_cost if year.contributions is None else year.contributions
        npo = prior + cost - paid
    return Gasb(
        assets=value,
        accrued_liability=liability,
        unfunded=liability - value,
        amortization=amortization,
        normal_cost=normal,
        interest=arc - required,
        arc=arc,
        npo_prior=prior,
        npo_interest=None if prior is None else prior * interest,
        arc_adjustment=adjustment,
        annual_pension_cost=cost,
        contributions=paid,
        npo=npo,
    )


def _normal_cost(costs: Costs, books: GasbBooks, interest: float) -> float:
    if costs.gasb_normal_cost is not None:
        return costs.gasb_normal_cost
    left_out = {"additional_formula": costs.additional_normal_cost, "term_cost": costs.term_cost}
    parts = sum(each.normal_cost for each in costs.parts.values()) / (1 + interest)
    gross = costs.gross_normal_cost + parts + costs.term_cost + (books.insurance_normal_cost or 0)
    return gross - costs.member_contributions - sum(left_out[name] for name in books.leaves_out)
