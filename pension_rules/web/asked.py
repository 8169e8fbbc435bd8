"""Which facts a plan and Part need, read from their rules."""

from collections.abc import Iterator, Mapping
from functools import cache

from pension_rules.law.law import Law
from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.amounts import Accrual, PerDependant, Refund, Use
from pension_rules.rules.conditions import AtLeast, Below, Has
from pension_rules.rules.pay import Current
from pension_rules.rules.provisions import walk
from pension_rules.rules.terms import BreakRule, PaymentOption

_OF_EVERYONE = frozenset(
    {"name", "id", "plan", "born", "enrolled", "class", "tier", "date", "service", "service_as_of"}
    | {"salary", "salaries", "raise", "purchase", "paid_on"}
)


def audience(plan: str, part: str | None = None) -> str:
    """A plan's regular members, or those of one of its Parts, as one word. page.js spells it the same way."""
    return f"{plan}/{part or ''}"


@cache
def asked(law: Law) -> Mapping[str, frozenset[str]]:
    """For each audience, the keys of the facts that some version of its rules turns on."""
    return {
        audience(name, part): _OF_EVERYONE | frozenset(_of_members(plan, part))
        for name, plan in law.plans.items()
        for part in (None, *plan.parts)
    }


def _of_members(plan: PlanLaw, part: str | None) -> Iterator[str]:
    if plan.plan.employers:
        yield "employer"
    if plan.parts:
        yield "part"
    if part:
        yield from ("part_service", "part_joined")
    for version in plan.versions:
        if version.part in (None, part):
            for rule in walk((version.rule, version.only)):
                yield from _of_rule(rule)


def _of_rule(rule: object) -> tuple[str, ...]:
    match rule:
        case Has(status=key) | PerDependant(by_number_of=key) | Current(current=key):
            return (key,)
        case Refund(contributions="with_interest"):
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
