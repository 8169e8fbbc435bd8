"""What funding law needs to know of each year to come, from a valuation's expected payments and costs."""

from attrs import evolve

from pension_rules.funding.cash import FundYear
from pension_rules.funding.costs import Costs
from pension_rules.funding.employer import EmployerValuation, terms_for
from pension_rules.funding.terms import Terms, unrounded
from pension_rules.valuation.results import Yearly
from pension_rules.valuation.streams import Timed


def fund_years(
    run: EmployerValuation, count: int, yearly: Yearly | None = None, paid: Timed | None = None
) -> list[FundYear]:
    """For today's members, unless `yearly` and `paid` include later ones. The liability meets no gain or loss."""
    yearly, paid = yearly or run.liabilities.yearly, paid or run.liabilities.yearly.payments.by_year
    first, years = run.costs({}), []
    accrued = first.accrued_liability
    for year in range(count):
        terms = unrounded(terms_for(run.basis, run.employer, year))
        costs = evolve(_costs(run, first, yearly, year, terms), accrued_liability=accrued)
        years.append(FundYear(terms, costs, float(paid.at_start[year]), float(paid.at_end[year])))
        invested = accrued + float(yearly.normal_cost.whole[year] - paid.at_start[year])
        accrued = invested * (1 + terms.interest) - float(paid.at_end[year])
    return years


def _costs(run: EmployerValuation, first: Costs, yearly: Yearly, year: int, terms: Terms) -> Costs:
    """The enhanced formula keeps its first year's share of the normal cost, and so does group life."""
    gross = float(yearly.normal_cost.whole[year])
    scale = gross / first.gross_normal_cost if first.gross_normal_cost else 0.0
    additional = first.additional_normal_cost * scale
    cola = float(yearly.normal_cost.cola[year]) * (1 - additional / gross) if gross else 0.0
    return Costs(
        accrued_liability=0.0,
        payroll=float(yearly.payroll[year]),
        basic_normal_cost=gross - additional - cola,
        cola_normal_cost=cola,
        additional_normal_cost=additional,
        member_contributions=float(yearly.member_contributions[year]),
        term_cost=first.term_cost * scale * terms.law.term_cost_in_contribution,
        future_cola_cost=first.future_cola_cost * scale * _unphased(terms) / (_unphased(run.terms) or 1),
        future_additional_cost=first.future_additional_cost * scale,
    )


def _unphased(terms: Terms) -> float:
    return 1 - terms.law.cola_funded(terms.day.year)
