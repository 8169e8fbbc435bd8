"""Which of the optional facts a plan's rules turn on."""

from collections.abc import Iterator
from functools import lru_cache

from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.amounts import Accrual, PerDependent, Refund, Use
from pension_rules.rules.conditions import AtLeast, Below, Has
from pension_rules.rules.pay import Current
from pension_rules.rules.terms import BreakRule, PaymentOption

_OF_TERMS = {
    "membership.school_year": ("pay_months",),
    "membership.transfer_counts": ("transferred_service",),
    "membership.transfer_keeps_class": ("transferred_service", "transferred_enrolled"),
    "options.survivor_limit": ("beneficiary_is_spouse",),
    "purchases.kinds": ("bought_service", "purchase_kind"),
    "loan_terms.deducted_from_allowance": ("loan_balance", "loan_payment"),
    "health_costs.premium_shares": ("health_coverage", "health_premium"),
}


@lru_cache(maxsize=32)
def facts_used(plan: PlanLaw, part: str | None) -> frozenset[str]:
    """By their keys in a member file, under any version of the rules."""
    return frozenset(_of_plan(plan, part))


def _of_plan(plan: PlanLaw, part: str | None) -> Iterator[str]:
    if plan.plan.employers:
        yield "employer"
    yield from plan.facts
    if plan.parts:
        yield "part"
    if part:
        yield from ("part_service", "part_joined")
    for version in plan.versions:
        if version.part in (None, part):
            for rule in version.nodes:
                yield from _of_rule(rule)
            yield from _OF_TERMS.get(version.key, ()) if version.rule else ()


def _of_rule(rule: object) -> tuple[str, ...]:
    match rule:
        case Has(status=key) | PerDependent(by_number_of=key) | Current(current=key):
            return (key,)
        case Refund(contributions="with_interest" | "with_regular_interest"):
            return "contributions", "contribution_interest"
        case Refund():
            return ("contributions",)
        case PaymentOption(reserve=False):
            return ("beneficiary_born", "survivor_share") if rule.chosen_share else ("beneficiary_born",)
        case BreakRule():
            return ("breaks",)
        case AtLeast(measure="transferred") | Below(measure="transferred"):
            return ("transferred_service",)
        case Accrual(service="transferred") | Use(service="transferred"):
            return ("transferred_service",)
    return ()
