"""Provisions in plain words."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from attrs import asdict

from pension_rules.rules.amounts import Fixed, Sum, Use
from pension_rules.rules.conditions import Meets
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.rules.provisions import NAMED, TERMS, fields_of
from pension_rules.rules.scope import Amount, Condition
from pension_rules.units import Date, Months, date_words, dollars, join, name_words, span_words

_BENEFIT_WORDS = {
    "event": "event",
    "title": "title",
    "when": "who is eligible",
    "annual": "yearly amount",
    "reduction": "reduction",
    "starts_at_age": "starting age",
    "lump_sum": "lump sum",
    "life_insurance": "noncontributory group life insurance",
    "member_paid_insurance": "contributory group life insurance",
    "note": "note",
    "caution": "caution",
}
_TOPICS = {
    "membership.breaks": "the longest break in service",
    "membership.mandatory_retirement": "mandatory retirement",
    "membership.part_admits": "admission to the Part",
    "membership.merged_into": "the change of class",
    "membership.granted_service": "the service granted",
    "membership.transfer_counts": "transferred service",
    "options.survivor_limit": "the limit on a survivor's share",
    "options.survivor_limit_age": "the limit on a survivor's share",
    "loan_terms.deducted_at_death": "taking a loan off a death benefit",
    "loan_terms.deducted_from_allowance": "repaying a loan from the allowance",
    "purchases.kinds": "the limit on a purchase",
    "health_costs.allowance_plan": "the share of the allowance paid for health benefits",
    "membership.retired_on_birthday": "mandatory retirement",
    "contributions.reduction": "the cut in the member rate",
    "contributions.exempt": "the pay that is exempt from the member rate",
    "limits.pay": "the cap on pay",
    "limits.federal_pay": "the federal cap on pay",
    "limits.allowance": "the cap on an allowance",
    "cola.share": "cost-of-living increases",
    "cola.catches_up": "making up for missed increases",
    "cash_balance.pay_above": "the pay on which the account is credited",
    "cash_balance.vests": "vesting in the account",
    "contributions.regular_interest": "the interest that the fund credits",
    "funding.amortization_payment_holds": "the amortization of gains and losses",
    "funding.fresh_start": "the period over which the unfunded liability is paid",
    "loan_terms.repaid_within": "the time to repay a loan",
    "membership.extra_cost_paid_by": "who pays the Part's extra cost",
    "purchases.limit": "the limit on a purchase",
    "purchases.priced_on": "the price of a purchase",
}
"""For the provisions whose labels lead into a value, and so cannot stand alone."""


def label(key: str, title: str = "") -> str:
    """What the provision `group.name` is about. `title` is that of its benefit, if the law gives one."""
    group, _, name = key.partition(".")
    if group in TERMS:
        return str(fields_of(group)[name].metadata["words"])
    if group == IN_PAYMENT:
        return f"Pensions in payment: {name.replace('_', ' ')}"
    if group in NAMED:
        suffix = {"pay": "", "formula": " formula", "condition": " test", "notice": " notice"}[group]
        return name_words(name.replace("member_paid", "contributory")) + suffix
    return f"{title or name_words(group)}: {_BENEFIT_WORDS[name]}"


def topic(key: str) -> str:
    """The label as it would stand inside a sentence."""
    if key in _TOPICS:
        return _TOPICS[key]
    return label(key).partition(":")[0].lower()


def spelled_out(rule: Any, rules: Mapping[str, Any]) -> Any:
    """A rule with the formulas and tests that it names written in their place."""
    if isinstance(rule, Use | Meets) and _stands_for_its_provision(rule):
        return spelled_out(rules[rule.key], rules) if rule.key in rules else rule
    if isinstance(rule, Sum):
        terms = [each for each in spelled_out(rule.sum, rules) if each != Fixed(0)]
        return Sum(terms) if terms[1:] else next(iter(terms), Fixed(0))
    if isinstance(rule, tuple):
        return tuple(spelled_out(each, rules) for each in rule)
    if isinstance(rule, Amount | Condition):
        inner = asdict(rule, recurse=False)  # type: ignore[arg-type]
        return type(rule)(**{name: spelled_out(each, rules) for name, each in inner.items()})
    return rule


def _stands_for_its_provision(rule: Use | Meets) -> bool:
    """A formula on only some of the service says more than its provision, and a benefit's `when` reads best by name."""
    return rule.service == "total" if isinstance(rule, Use) else rule.key.startswith("condition.")


def describe(key: str, rule: object) -> str:
    """What a provision says."""
    if hasattr(rule, "describe"):
        return str(rule.describe())
    match rule:
        case None | ():
            return "none"
        case tuple():
            return join((describe(key, each) for each in rule), "or" if key == "membership.breaks" else "and")
        case bool():
            return "yes" if rule else "no"
        case Months():
            return span_words(rule, age=key.endswith("_age"))
        case Fraction():
            return dollars(rule)
        case Date():
            return date_words(rule)
    return str(rule) if key.endswith(".note") else str(rule).replace("_", " ")
