"""The accounting measures of GASB Statements 67 and 68, which replaced Statements 25 and 27."""

from collections.abc import Sequence

import numpy as np

from pension_rules.funding.cash import Fund, Paying, rolled
from pension_rules.funding.employer import EmployerValuation
from pension_rules.funding.future_costs import fund_years
from pension_rules.funding.lines import line
from pension_rules.funding.terms import STATE
from pension_rules.records import frozen
from pension_rules.valuation.liabilities import CensusValuation, value_together

FIRST_YEAR_OF_67 = 2014
_POINT = 0.01
_YEARS_TESTED = 100
_NEGLIGIBLE = 1e-4
"""Of the value of all benefits. A fund that is meant to end at nothing may miss its last few payments."""


@frozen(kw_only=True)
class Gasb67:
    """The liabilities are None if the fund runs out and no municipal bond rate is assumed."""

    discount_rate: float | None = line("Discount rate", "share")
    depletion_year: int | None = line("First fiscal year whose benefits the fund cannot pay", "years")
    total_pension_liability: float | None = line("Total pension liability")
    fiduciary_net_position: float = line("Fiduciary net position")
    net_pension_liability: float | None = line("Net pension liability")
    net_liability_one_point_lower: float | None = line("  At a discount rate one point lower")
    net_liability_one_point_higher: float | None = line("  At a discount rate one point higher")
    service_cost: float | None = line("Service cost")


def gasb_67(runs: Sequence[EmployerValuation], funds: Sequence[Fund]) -> list[Gasb67]:
    """For each employer, at one discount rate for the whole plan."""
    rate, depletion = _discount_rate(runs, funds)
    at_rates = [] if rate is None else [_by_entry_age(runs, rate + step) for step in (0, -_POINT, _POINT)]
    found = []
    for run, fund, *costs in zip(runs, funds, *at_rates, strict=True):
        # A local employer's bill is a debt to the fund, and counts. The State's awaits an appropriation.
        assets = fund.market if run.terms.local else fund.cash
        liability = service_cost = net = lower = higher = None
        if costs:
            liability, service_cost = costs[0]
            net = liability - assets
            lower, higher = (accrued - assets for accrued, _ in costs[1:])
        found.append(
            Gasb67(
                discount_rate=rate,
                depletion_year=depletion,
                total_pension_liability=liability,
                fiduciary_net_position=assets,
                net_pension_liability=net,
                net_liability_one_point_lower=lower,
                net_liability_one_point_higher=higher,
                service_cost=service_cost,
            )
        )
    return found


def _by_entry_age(runs: Sequence[EmployerValuation], interest: float) -> list[tuple[float, float]]:
    """Each employer's accrued liability and normal cost."""
    if interest == runs[0].terms.interest:
        found = [each.liabilities for each in runs]
        return [(each.total(each.entry_age_accrued), each.total(each.entry_age_normal)) for each in found]
    basis = runs[0].basis.at_interest(interest)
    found = value_together(
        [CensusValuation(each.cells, basis, "entry_age_normal", with_payments=False) for each in runs]
    )
    return [(each.total(each.accrued), each.total(each.normal)) for each in found]


def _discount_rate(runs: Sequence[EmployerValuation], funds: Sequence[Fund]) -> tuple[float | None, int | None]:
    """The one rate that values today's members' benefits as two do: interest while the plan can pay, then bonds'."""
    assumptions = runs[0].basis.assumptions
    interest, bonds = assumptions.interest, assumptions.municipal_bond_rate
    years = list(zip(*(fund_years(each, _YEARS_TESTED) for each in runs), strict=True))
    paying = Paying({None: assumptions.expected_share_paid})
    path = list(rolled(funds, years, [interest] * len(years), {None: paying, STATE: paying}))
    benefits = np.array([sum(each.benefits_at_start + each.benefits_at_end for each in year) for year in years])
    # The funds are one trust, so one of them can pay what another lacks for as long as their sum lasts.
    owed, short = 0.0, []
    for year in path:
        owed = owed * (1 + interest) + sum(each.shortfall for each in year)
        short.append(owed > sum(each.closing.cash for each in year))
    unpaid, middles = np.array(short), np.arange(len(years)) + 0.5

    def worth(rate: float, paid: object = True) -> float:
        return float((benefits * np.asarray(paid)) @ (1 + rate) ** -middles)

    if worth(interest, unpaid) <= _NEGLIGIBLE * worth(interest):
        return interest, None
    depletion = runs[0].terms.fiscal_year + int(unpaid.argmax())
    if bonds is None:
        return None, depletion
    target = worth(interest, ~unpaid) + worth(bonds, unpaid)
    low, high = sorted((interest, bonds))
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if worth(middle) > target else (low, middle)
    return round(low, 4), depletion
