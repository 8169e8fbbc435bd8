"""What a retiree pays toward employer-paid health benefits."""

from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from attrs import evolve

from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.results import Award, HealthCost, HealthShare
from pension_rules.rules.health import COVERAGES, AllowancePlan, ByCoverage, Coverage
from pension_rules.units import Date, Rate, cents, months_between


def with_health_cost(scope: ExactScope, awards: dict[str, Award], allowance: Award | None) -> dict[str, Award]:
    """The same awards, with the retiree's share on health benefits unless an exemption applies."""
    terms = scope.provisions.health_costs
    held = [name for name, _ in scope.provisions.following("retiree_health") if awards[name].eligible]
    if not (held and terms.premium_shares and allowance and allowance.annual and allowance.starts):
        return awards
    if any(name in terms.exemptions for name in held):
        return awards
    cost = _cost(scope, terms.premium_shares, allowance.annual, allowance.starts)
    return {**awards, held[0]: evolve(awards[held[0]], cost=cost)}


def _cost(scope: ExactScope, premium_shares: ByCoverage, allowance: Decimal, starts: Date) -> HealthCost:
    """The share depends on the yearly allowance, and the plan on the member's age when it starts."""
    terms, sources, plan = scope.provisions.health_costs, scope.provisions.sources, None
    with suppress(MissingFact):
        retired = scope.but(age=months_between(scope.member.born, starts))
        plan = terms.allowance_plan if terms.allowance_plan_for and retired.holds(terms.allowance_plan_for) else None
    keys = ["health_costs.premium_shares", *["health_costs.allowance_plan"] * bool(plan)]
    if plan:
        scope.cite("health_costs.allowance_plan")
    annual = Fraction(allowance)
    least = terms.least_share.value * annual / 12
    shown = [each for each in COVERAGES if scope.trace.explains or each == scope.member.health_coverage]
    return HealthCost(
        shares={each: _share(scope, each, annual, least, premium_shares, plan) for each in shown},
        coverage=scope.member.health_coverage,
        least_monthly=cents(least),
        allowance_plan=plan.title if plan else None,
        note=terms.note,
        cites=tuple(sources[key].cite for key in keys),
    )


def _share(
    scope: ExactScope,
    coverage: Coverage,
    annual: Fraction,
    least: Fraction,
    premium_shares: ByCoverage,
    plan: AllowancePlan | None,
) -> HealthShare:
    rate, confirmed = premium_shares.of(coverage).at(annual)
    premium = scope.member.health_premium if coverage == scope.member.health_coverage else None
    monthly = None if premium is None else cents(max(rate.value * premium, least))
    of_allowance = in_plan = None
    if plan:
        of_allowance, _ = plan.shares.of(coverage).at(annual)
        in_plan = cents(of_allowance.value * min(annual, plan.allowance_up_to) / 12)
        in_plan = in_plan if monthly is None else min(in_plan, monthly)
    return HealthShare(
        coverage=coverage,
        premium_share=_in_percent(rate),
        confirmed=confirmed,
        monthly=monthly,
        allowance_share=_in_percent(of_allowance) if of_allowance else None,
        allowance_monthly=in_plan,
    )


def _in_percent(rate: Rate) -> Decimal:
    return Decimal(100 * rate.value.numerator) / rate.value.denominator
