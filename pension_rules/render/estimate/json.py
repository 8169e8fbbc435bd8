"""An estimate as JSON data. Money is a string with two decimals, and a date is ISO 8601."""

from collections.abc import Iterable
from decimal import Decimal

from pension_rules.estimate.results import (
    Award,
    Estimate,
    HealthCost,
    LaterAllowance,
    LoanRepayment,
    OptionAmount,
    Outlook,
    Point,
    Purchase,
)
from pension_rules.estimate.trace import Step
from pension_rules.render import Json
from pension_rules.rules.scope import FORMER_KEYS
from pension_rules.units import Date, short_span


def estimate_json(estimate: Estimate) -> Json:
    paid = estimate.contributions
    return {
        "id": estimate.member.id,
        "plan": estimate.plan,
        "class": estimate.member_class,
        "tier": estimate.tier,
        "class_reason": estimate.class_reason,
        "part": estimate.member.part if estimate.part_title else None,
        "date": _text(estimate.date),
        "retirement_date": _text(estimate.retirement_date),
        "age": short_span(estimate.age),
        "service": short_span(estimate.service),
        "pay_months": estimate.pay_months,
        "final_compensation": _text(estimate.final_compensation),
        "allowance": _allowance(estimate.allowance),
        "benefits": {
            name: _benefit(each, estimate.later_by_benefit.get(name)) for name, each in estimate.benefits.items()
        },
        "entitlements": {name: _award(each) for name, each in estimate.entitlements.items()},
        "options": {each.name: _option(each) for each in estimate.options},
        "contributions": {
            "rate": _percent(paid.rate),
            "paid": _text(paid.paid),
            "with_interest": _text(paid.with_interest),
            "excess_pay": _text(paid.excess_pay),
            "excess_member": _text(paid.excess_member),
            "excess_employer": _text(paid.excess_employer),
        },
        "health_cost": estimate.health_cost and _health_cost(estimate.health_cost),
        "loan_repayment": estimate.loan_repayment and _loan_repayment(estimate.loan_repayment),
        "purchase": estimate.purchase and _purchase(estimate.purchase),
        "later": _later(estimate.later),
        "outlook": estimate.outlook and _outlook(estimate.outlook),
        "law": estimate.law,
        "assumed": list(estimate.assumed),
        "warnings": list(estimate.warnings),
        "cautions": list(estimate.cautions),
    }


def _text(value: Decimal | Date | None) -> str | None:
    return None if value is None else str(value)


def _percent(share: Decimal | None) -> str | None:
    return None if share is None else f"{share:f}%"


def _allowance(award: Award | None) -> Json | None:
    if award is None:
        return None
    amounts = {"annual": _text(award.annual), "monthly": _text(award.monthly), "starts": _text(award.starts)}
    return {"benefit": award.name, **amounts}


def _benefit(award: Award, later: LaterAllowance | None) -> Json:
    data = _award(award)
    data["later"] = _later(later)
    return data


def _award(award: Award) -> Json:
    """A roster has many, and most have few of these fields, so those are passed over without a call."""
    parts, needs = award.lump_sum_parts, award.needs
    return {
        "title": award.title,
        "eligible": award.eligible,
        "annual": None if award.annual is None else str(award.annual),
        "monthly": None if award.monthly is None else str(award.monthly),
        "lump_sum": None if award.lump_sum is None else str(award.lump_sum),
        "lump_sum_parts": {which: str(amount) for which, amount in parts.items()} if parts else {},
        "starts": award.starts and award.starts.isoformat(),
        "reduced": award.reduced,
        "missing": award.missing or None,
        "opens": award.opens and award.opens.isoformat(),
        "needs": [FORMER_KEYS.get(key, key) for key in needs] if needs else [],
        "note": award.note or None,
        "caution": award.caution or None,
        "steps": _steps(award.trail),
    }


def _later(later: LaterAllowance | None) -> Json | None:
    if later is None:
        return None
    return {
        "date": _text(later.date),
        "annual": _text(later.annual),
        "monthly": _text(later.monthly),
        "payments": [{"date": _text(day), "amount": _text(amount)} for day, amount in later.payments],
        "projected": _later(later.projected),
        "prices_rise": later.prices_rise and str(later.prices_rise),
        "steps": _steps(later.steps),
    }


def _steps(steps: Iterable[Step]) -> list[Json]:
    found: list[Json] = []
    for step in steps:
        if text := step.text:
            cite, act = (step.source.cite or None, step.source.act) if step.source else (None, None)
            found.append({"text": text, "cite": cite, "act": act, "provision": step.key or None})
    return found


def _option(option: OptionAmount) -> Json:
    return {
        "description": option.description,
        "annual": _text(option.annual),
        "monthly": _text(option.monthly),
        "survivor_monthly": _text(option.survivor_monthly),
        "reserve": _text(option.reserve),
        "factor": _text(option.factor),
        "estimated": option.estimated,
        "needs": [option.needs] if option.needs else [],
        "barred": option.barred or None,
    }


def _health_cost(cost: HealthCost) -> Json:
    shares = {
        coverage: {
            "premium_share": _percent(each.premium_share),
            "confirmed": each.confirmed,
            "monthly": _text(each.monthly),
            "allowance_share": _percent(each.allowance_share),
            "allowance_monthly": _text(each.allowance_monthly),
        }
        for coverage, each in cost.shares.items()
    }
    return {
        "coverage": cost.coverage,
        "shares": shares,
        "least_monthly": _text(cost.least_monthly),
        "allowance_plan": cost.allowance_plan,
        "note": cost.note or None,
        "cites": list(cost.cites),
    }


def _loan_repayment(loan: LoanRepayment) -> Json:
    return {
        "balance": _text(loan.balance),
        "monthly": _text(loan.monthly),
        "least": loan.least,
        "left_monthly": _text(loan.left_monthly),
        "cite": loan.cite,
    }


def _purchase(purchase: Purchase) -> Json:
    return {
        "service": short_span(purchase.months),
        "allowance": _allowance(purchase.allowance),
        "opens": [*purchase.opened],
        "price": _text(purchase.price),
        "priced_on": _text(purchase.priced_on),
        "estimated": purchase.estimated,
        "pays_back": _text(purchase.pays_back),
        "steps": _steps(purchase.steps),
    }


def _point(point: Point) -> Json:
    return {
        "date": _text(point.date),
        "age": short_span(point.age),
        "service": short_span(point.service),
        "allowance": _allowance(point.allowance),
        "cliffs": list(point.cliffs),
    }


def _outlook(outlook: Outlook) -> Json:
    return {
        "earliest": {each.allowance.name: _text(each.date) for each in outlook.earliest.values() if each.allowance},
        "first_unreduced": outlook.first_unreduced and _text(outlook.first_unreduced.date),
        "points": [_point(each) for each in outlook.points],
    }
