"""A valuation and a projection, as a program receives them. Money is a float of dollars."""

from collections.abc import Mapping
from typing import Any

from attrs import field, frozen

from pension_rules.funding.results import PlanResults
from pension_rules.projection.fund import FundProjection, Year
from pension_rules.render.document import document_text
from pension_rules.render.fund.impact_json import projection_json
from pension_rules.render.fund.projection_report import projection_report
from pension_rules.render.fund.valuation_json import valuation_json
from pension_rules.render.fund.valuation_report import valuation_report
from pension_rules.units import Date


@frozen(kw_only=True)
class Valuation:
    """A plan's liabilities and contribution on one day. The funding figures are None if it has no assets file."""

    name: str
    plan: str
    date: Date
    law: str
    """The law under which it was valued, in words."""
    interest: float
    members: int
    payroll: float
    accrued_liability: float
    normal_cost: float
    """Gross: the members pay `member_contributions` of it."""
    member_contributions: float
    actuarial_assets: float | None
    market_assets: float | None
    unfunded_liability: float | None
    funded_ratio: float | None
    fiscal_year: int | None
    """The one whose contribution this valuation sets."""
    total_contribution: float | None
    lottery_offset: float | None
    state_contribution: float | None
    """The State's part, after that offset."""
    carried_from: str | None
    """The valuation from which it was carried forward, if it was."""
    warnings: tuple[str, ...] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    _results: PlanResults = field(repr=False, eq=False)

    def to_dict(self) -> dict[str, Any]:
        """What `pension-rules value --format json` prints, with every exhibit."""
        return valuation_json(self._results)

    def report(self, *, full: bool = False) -> str:
        """What `pension-rules value` prints."""
        return document_text(valuation_report(self._results, full=full))


@frozen(kw_only=True)
class Projection:
    """A fund year by year, with new members replacing those who leave."""

    valuation: Valuation = field(repr=False)
    years: tuple[Year, ...] = field(repr=lambda years: f"<{years[0].year} to {years[-1].year}>")
    depletion_year: int | None
    target_met_in: int | None
    _results: FundProjection = field(repr=False, eq=False)

    def to_dict(self) -> dict[str, Any]:
        """What `pension-rules project --format json` prints."""
        return projection_json(self._results)

    def report(self) -> str:
        """What `pension-rules project` prints."""
        return document_text(projection_report(self._results))


def public_valuation(results: PlanResults) -> Valuation:
    data = valuation_json(results)
    funding: Mapping[str, Any] = data["funding"] or {}
    return Valuation(
        name=results.folder.name,
        plan=results.folder.plan,
        date=results.folder.date,
        law=data["law"],
        interest=data["interest"],
        members=data["members"],
        payroll=data["payroll"],
        accrued_liability=data["accrued_liability"]["total"],
        normal_cost=data["normal_cost"]["gross"],
        member_contributions=data["normal_cost"]["member_contributions"],
        actuarial_assets=funding.get("actuarial_assets"),
        market_assets=funding.get("market_assets"),
        unfunded_liability=funding.get("unfunded_liability"),
        funded_ratio=funding.get("funded_ratio"),
        fiscal_year=funding.get("fiscal_year"),
        total_contribution=funding.get("total_contribution"),
        lottery_offset=funding.get("lottery_offset"),
        state_contribution=funding.get("state_contribution"),
        carried_from=results.folder.carried.origin if results.folder.carried else None,
        warnings=results.warnings,
        notes=results.notes,
        results=results,
    )


def public_projection(results: FundProjection) -> Projection:
    return Projection(
        valuation=public_valuation(results.valuation),
        years=results.years,
        depletion_year=results.depletion_year,
        target_met_in=results.target_met_in,
        results=results,
    )
