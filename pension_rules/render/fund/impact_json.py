"""A projection and a bill's impact as JSON data, in the manner of a valuation's."""

from attrs import asdict

from pension_rules.funding.results import PlanResults
from pension_rules.impact.pricing import Impact
from pension_rules.impact.ranges import POINT
from pension_rules.projection.fund import FundProjection, Year
from pension_rules.render import Json
from pension_rules.render.fund.provenance import carried_json, warnings
from pension_rules.render.fund.valuation_json import exhibit_json, valuation_json

_NOT_CARRIED = ("comparison", "experience", "balance_sheet", "allocation")


def projection_json(projection: FundProjection) -> Json:
    valuation, scenario = projection.valuation, projection.scenario
    return {
        "valuation": valuation.folder.name,
        "census_date": str(valuation.folder.date),
        "carried": carried_json(valuation),
        "law": valuation.law.describe(),
        "interest": valuation.folder.assumptions.interest,
        "scenario": asdict(scenario)
        | {
            name: {str(year or "all"): share for year, share in getattr(scenario, name).items()}
            for name in ("returns", "paid", "contributions", "interest")
        },
        "depletion_year": projection.depletion_year,
        "target_met_in": projection.target_met_in,
        "years": [year_json(each) for each in projection.years],
        "bands": asdict(projection.bands) if projection.bands else None,
        "warnings": warnings(valuation),
        "notes": list(valuation.notes),
    }


def year_json(year: Year) -> Json:
    ratios = ("funded_ratio", "market_funded_ratio", "funded_ratio_with_lottery")
    return exhibit_json(year) | {name: getattr(year, name) for name in ratios}


def impact_json(impact: Impact) -> Json:
    price, people = impact.price, impact.price.distribution
    reported = _of_the_report(impact.reported) if impact.reported else {}
    rates = sorted((each for each in price.variants if each.assumption == "interest"), key=lambda each: each.step)
    return {
        "census_date": str(impact.baseline.folder.date),
        "starts": price.starts and str(price.starts),
        "carried": carried_json(impact.baseline),
        "baseline": valuation_json(impact.baseline) | reported,
        "reform": valuation_json(impact.reform) | reported,
        "change": exhibit_json(price.change),
        "provisions": [asdict(each) | {"change": exhibit_json(each.change)} for each in price.effects],
        "winners_and_losers": asdict(people.everyone)
        | {f"by_{what}": {name: asdict(each) for name, each in groups.items()} for what, groups in people.by.items()},
        "typical_members": [asdict(each) for each in people.typical],
        "sensitivity": [
            {
                "interest": round(price.interest + each.step * POINT, 10),
                "accrued_liability": each.accrued_liability,
                "normal_cost": each.normal_cost,
            }
            for each in rates
        ],
        "projection": _projected(*impact.projections) if impact.projections else None,
        "warnings": warnings(impact.baseline),
        "notes": list(price.notes),
    }


def _of_the_report(valuation: PlanResults) -> Json:
    """The exhibits that cannot be carried forward. They come before the bill starts, so both laws have the same."""
    data = valuation_json(valuation)
    return {"report_date": data["date"], **{key: data[key] for key in _NOT_CARRIED}}


def _projected(before: FundProjection, after: FundProjection) -> Json:
    compared = (
        "accrued_liability",
        "normal_cost",
        "benefit_payments",
        "required_contribution",
        "due_contribution",
        "paid_contribution",
        "state_contribution",
        "local_contribution",
        "funded_ratio",
    )
    return {
        "baseline": projection_json(before),
        "reform": projection_json(after),
        "change": [
            {
                "year": old.year,
                "fiscal_year": old.fiscal_year,
                **{name: getattr(new, name) - getattr(old, name) for name in compared},
            }
            for old, new in zip(before.years, after.years, strict=True)
        ],
    }
