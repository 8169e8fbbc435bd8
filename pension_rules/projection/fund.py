"""A fund's assets and contributions, year by year, under the funding law of each year."""

from collections.abc import Mapping, Sequence

import numpy as np
from attrs import evolve

from pension_rules.errors import refusal
from pension_rules.funding.cash import Paying, Rolled, rolled
from pension_rules.funding.employer import EmployerValuation, value_employers
from pension_rules.funding.lines import combined, line
from pension_rules.funding.results import PlanResults
from pension_rules.funding.terms import STATE
from pension_rules.law.acts import Employer
from pension_rules.projection.hiring import entrants_of
from pension_rules.projection.open_group import OpenGroup, open_group
from pension_rules.projection.scenario import Scenario
from pension_rules.records import frozen
from pension_rules.rules.funding import Target
from pension_rules.valuation.basis import fiscal_year
from pension_rules.valuation.liabilities import Progress

PERCENTILES = (5, 25, 50, 75, 95)


@frozen(kw_only=True)
class Year:
    """The position on a valuation date, and the flows of the fiscal year that starts on it."""

    year: int = line("Year", "years")
    fiscal_year: int = line("Fiscal year", "years")
    members: float = line("Contributing members")
    hired: float = line("Hired")
    hired_class: str | None = line("Class of new members", "years")
    interest: float = line("Interest", "share")
    payroll: float = line("Payroll")
    accrued_liability: float = line("Accrued liability")
    normal_cost: float = line("Normal cost")
    market_assets: float = line("Market assets")
    actuarial_assets: float = line("Smoothed assets")
    lottery_value: float = line("The Lottery as a special asset")
    benefit_payments: float = line("Benefits")
    member_contributions: float = line("Members pay")
    required_contribution: float = line("Contribution that this valuation sets")
    required_for_fiscal_year: int = line("Fiscal year in which that is due", "years")
    due_contribution: float = line("Due in this fiscal year, as an earlier valuation set it")
    lottery_offset: float = line("The Lottery's offset")
    paid_contribution: float = line("Paid")
    state_contribution: float = line("Paid by the State")
    local_contribution: float = line("Paid by local employers")
    lottery_proceeds: float = line("The Lottery's proceeds")
    new_revenue: float = line("New money for the fund")
    shortfall: float = line("Benefits that the fund cannot pay")
    amortization_years: int | None = line("Amortization period", "years")
    target_funded_ratio: float | None = line("Target funded ratio", "share")
    meets_target: bool | None = line("Every employer's fund is at the target, with the Lottery", "share")

    @property
    def funded_ratio(self) -> float:
        return self.actuarial_assets / self.accrued_liability if self.accrued_liability else 1.0

    @property
    def funded_ratio_with_lottery(self) -> float:
        return self.funded_ratio + self.lottery_value / self.accrued_liability if self.accrued_liability else 1.0

    @property
    def market_funded_ratio(self) -> float:
        return self.market_assets / self.accrued_liability if self.accrued_liability else 1.0


@frozen(kw_only=True)
class Bands:
    """By percentile, a value for each year."""

    market_funded_ratio: Mapping[int, tuple[float, ...]]
    required_contribution: Mapping[int, tuple[float, ...]]
    chance_of_depletion: float


@frozen(kw_only=True, eq=False)
class FundProjection:
    valuation: PlanResults
    scenario: Scenario
    years: tuple[Year, ...]
    bands: Bands | None
    depleted: Mapping[Employer | None, int]
    """For each employer's fund that runs out, the fiscal year in which it does."""
    target: Target | None
    """The target funded ratio under the law of the last year."""

    @property
    def depletion_year(self) -> int | None:
        return min(self.depleted.values(), default=None)

    @property
    def target_met_in(self) -> int | None:
        """The first year from which the funded ratio is at its target in every year projected."""
        first = None
        for each in reversed(self.years):
            if not each.meets_target:
                break
            first = each.year
        return first


class _Plan:
    """Every employer's members through the years, each year at the interest of its own valuation."""

    def __init__(self, valuation: PlanResults, scenario: Scenario, progress: Progress | None) -> None:
        folder = valuation.folder
        self.funds = [each.fund for each in valuation.everyone if each.fund]
        if len(self.funds) < len(valuation.everyone):
            raise refusal(f"{folder.name} has no assets to project", "Add its assets.yaml.")
        self.shown = [index for index, each in enumerate(valuation.everyone) if each in valuation.sections.values()]
        paying = Paying(scenario.paid, scenario.contributions)
        self.payers: Mapping[Employer | None, Paying] = {None: paying, STATE: paying}
        first, entrants = folder.date.year, entrants_of(folder)
        rates = [scenario.interest_in(first + year, first) for year in range(scenario.years + 1)]
        runs = [each.valued for each in valuation.everyone]
        groups = {
            rate: [open_group(each, entrants, scenario.years, progress) for each in _at(runs, rate)]
            for rate in dict.fromkeys(rates)
        }
        self.groups = [groups[rate] for rate in rates]
        self.years = [[each.years[year] for each in groups] for year, groups in enumerate(self.groups)]

    def path(self, returns: Sequence[float]) -> list[list[Rolled]]:
        """Each year, the funds that are shown."""
        return [[year[index] for index in self.shown] for year in rolled(self.funds, self.years, returns, self.payers)]

    def by_employer(self, returns: Sequence[float]) -> dict[Employer | None, list[Year]]:
        found: dict[Employer | None, list[Year]] = {}
        for year, funds in enumerate(self.path(returns)):
            for index, fund in zip(self.shown, funds, strict=True):
                found.setdefault(fund.year.terms.employer, []).append(_year(fund, self.groups[year][index], year))
        return found


def _at(runs: list[EmployerValuation], interest: float | None) -> list[EmployerValuation]:
    if interest is None or interest == runs[0].terms.interest:
        return runs
    cells = {each.employer: each.cells for each in runs}
    return value_employers(cells, runs[0].basis.at_interest(interest), runs[0].method)


def _year(fund: Rolled, group: OpenGroup, index: int) -> Year:
    (terms, costs, *benefits), assets = fund.year, fund.opening.position.assets
    paid, target = sum(each.paid for each in fund.paid), terms.law.target_funded_ratio
    ratio = target.of(terms.day.year) if target else None
    return Year(
        year=terms.day.year,
        fiscal_year=terms.fiscal_year,
        members=float(group.working[index]),
        hired=float(group.hired[index]),
        hired_class=group.hired_class[index],
        interest=terms.interest,
        payroll=costs.payroll,
        accrued_liability=costs.accrued_liability,
        normal_cost=costs.gross_normal_cost,
        market_assets=fund.opening.market,
        actuarial_assets=assets,
        lottery_value=terms.lottery_value,
        benefit_payments=sum(benefits),
        member_contributions=fund.member_contributions,
        required_contribution=fund.due.total_contribution,
        required_for_fiscal_year=fund.due.fiscal_year,
        due_contribution=sum(each.required for each in fund.paid),
        lottery_offset=sum(each.lottery_offset for each in fund.paid),
        paid_contribution=paid,
        state_contribution=0.0 if terms.local else paid,
        local_contribution=paid if terms.local else 0.0,
        lottery_proceeds=sum(each.lottery_proceeds for each in fund.paid),
        new_revenue=fund.revenue,
        shortfall=fund.shortfall,
        amortization_years=fund.due.amortization_years,
        target_funded_ratio=ratio,
        meets_target=None if ratio is None else bool(assets + terms.lottery_value >= ratio * costs.accrued_liability),
    )


def project(valuation: PlanResults, scenario: Scenario, progress: Progress | None = None) -> FundProjection:
    scenario.check(valuation.folder.date.year, fiscal_year(valuation.folder.date))
    plan = _Plan(valuation, scenario, progress)
    terms = [year[0].terms for year in plan.years]
    returns = [scenario.returns.get(each.fiscal_year, scenario.returns.get(None, each.interest)) for each in terms]
    # The expected return is the median, so that the middle band follows the projection. A year set by name is known.
    shocks = np.random.default_rng(scenario.seed).normal(0, scenario.volatility, (scenario.simulations, len(terms)))
    shocks *= [each.fiscal_year not in scenario.returns for each in terms]
    paths = []
    for earned in (1 + np.array(returns)) * np.exp(shocks) - 1:
        paths.append([_outcome(funds) for funds in plan.path(earned.tolist())])
        if progress:
            progress(len(paths), scenario.simulations)
    expected = plan.by_employer(returns)
    return FundProjection(
        valuation=valuation,
        scenario=scenario,
        years=tuple(map(_together, zip(*expected.values(), strict=True))),
        bands=_bands(paths) if paths else None,
        depleted={employer: year for employer, years in expected.items() if (year := _runs_out_in(years))},
        target=terms[-1].law.target_funded_ratio,
    )


def _together(funds: Sequence[Year]) -> Year:
    met = [each.meets_target for each in funds if each.meets_target is not None]
    return evolve(combined(funds), meets_target=all(met) if met else None)


def _runs_out_in(years: Sequence[Year]) -> int | None:
    return next((each.fiscal_year for each in years[:-1] if each.shortfall > 0), None)


def _outcome(funds: Sequence[Rolled]) -> tuple[float, float, float]:
    """The funded ratio at market value, the required contribution and the shortfall."""
    liability = sum(each.year.costs.accrued_liability for each in funds)
    return (
        sum(each.opening.market for each in funds) / liability if liability else 1.0,
        sum(each.due.total_contribution for each in funds),
        sum(each.shortfall for each in funds),
    )


def _bands(paths: Sequence[Sequence[tuple[float, float, float]]]) -> Bands:
    ratios, required, shortfalls = np.array(paths).transpose(2, 0, 1)
    ratio, amount = (
        {level: tuple(np.percentile(each, level, axis=0).tolist()) for level in PERCENTILES}
        for each in (ratios, required)
    )
    depleted = float((shortfalls[:, :-1] > 0).any(axis=1).mean())
    return Bands(market_funded_ratio=ratio, required_contribution=amount, chance_of_depletion=depleted)
