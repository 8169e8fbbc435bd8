"""The rules in force for one kind of member on one day, and the keys by which acts name them."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import attrs
from attrs import field, frozen

from pension_rules.errors import refusal, suggest
from pension_rules.rules.amounts import OfPay, Use
from pension_rules.rules.benefits import Benefit, Caution, Event
from pension_rules.rules.cash_balance import CASH_BALANCE, CashBalance
from pension_rules.rules.conditions import AtLeast, Meets
from pension_rules.rules.facts import Fact
from pension_rules.rules.funding import FundingLaw
from pension_rules.rules.health import HealthCosts
from pension_rules.rules.in_payment import IN_PAYMENT, Adjustment
from pension_rules.rules.purchases import Purchases
from pension_rules.rules.scope import Amount, Condition, T
from pension_rules.rules.terms import Cola, Contributions, Limits, LoanTerms, Membership, Options, Warnings
from pension_rules.units import Date, name_words

TERMS: dict[str, type] = {
    "membership": Membership,
    "contributions": Contributions,
    "limits": Limits,
    "cola": Cola,
    CASH_BALANCE: CashBalance,
    "options": Options,
    "purchases": Purchases,
    "loan_terms": LoanTerms,
    "health_costs": HealthCosts,
    "warnings": Warnings,
    "funding": FundingLaw,
}
"""Groups of provisions with fixed fields. Any other group is a benefit or one of `NAMED`."""

NAMED: dict[str, type] = {
    "pay": Amount,
    "formula": Amount,
    "condition": Condition,
    "notice": Caution,
    IN_PAYMENT: Adjustment,
}
"""Groups whose members the law names freely. Other rules refer to those of the first three."""

FINAL_COMPENSATION = "pay.final_compensation"


@frozen(cache_hash=True)
class Source:
    """Where a rule comes from, and whether that was read."""

    act: str
    cite: str = ""
    read: str = ""
    unconfirmed: str = ""
    unconfirmed_date: str = ""
    effective: Date | None = None


@frozen(eq=False)
class Provisions:
    member_class: str
    part: str | None
    amounts: Mapping[str, Amount]
    conditions: Mapping[str, Condition]
    benefits: Mapping[str, Benefit]
    part_benefits: frozenset[str]
    membership: Membership
    contributions: Contributions
    limits: Limits
    cola: Cola
    adjustments: Mapping[str, Adjustment]
    notices: Mapping[str, Caution]
    cash_balance: CashBalance
    options: Options
    purchases: Purchases
    loan_terms: LoanTerms
    health_costs: HealthCosts
    warnings: Warnings
    facts: Mapping[str, Fact]
    rules: Mapping[str, Any]
    sources: Mapping[str, Source]
    _reached: dict[int, tuple[object, ...]] = field(factory=dict, init=False, repr=False)
    _of_kind: dict[tuple[int, type], tuple[Any, ...]] = field(factory=dict, init=False, repr=False)
    _following: dict[tuple[Event, ...], tuple[tuple[str, Benefit], ...]] = field(factory=dict, init=False, repr=False)

    def following(self, *events: Event) -> tuple[tuple[str, Benefit], ...]:
        if events not in self._following:
            self._following[events] = tuple(each for each in self.benefits.items() if each[1].event in events)
        return self._following[events]

    def title(self, name: str) -> str:
        return self.benefits[name].title or name_words(name)

    def thresholds(self, condition: Condition) -> tuple[AtLeast, ...]:
        """The ages and lengths of service that a condition turns on."""
        return self.of_kind(condition, AtLeast)

    def of_kind(self, rule: object, kind: type[T]) -> tuple[T, ...]:
        """The rules of one kind within a rule's `reach`."""
        if (key := (id(rule), kind)) not in self._of_kind:
            self._of_kind[key] = tuple(each for each in self.reach(rule) if isinstance(each, kind))
        return self._of_kind[key]

    def reach(self, rule: object) -> tuple[object, ...]:
        """Every rule in a rule and in the provisions it refers to. The rule comes first, which keeps its id its own."""
        if id(rule) not in self._reached:
            nodes = [node for node in walk(rule) if node is rule or attrs.has(type(node))]
            named = (self.rules.get(node.key) for node in nodes if isinstance(node, OfPay | Use | Meets))
            self._reached[id(rule)] = (*nodes, *(each for target in named for each in self.reach(target)))
        return self._reached[id(rule)]


def walk(rule: object) -> tuple[object, ...]:
    """A rule and everything in it. Every fold of the law has the same rule objects, so each is gone through once."""
    if (found := _WALKED.get(id(rule))) is None:
        if len(_WALKED) >= _MOST_WALKED:
            _WALKED.clear()
        # The rule itself comes first, which keeps its id its own.
        found = _WALKED[id(rule)] = tuple(_nodes(rule))
    return found


_WALKED: dict[int, tuple[object, ...]] = {}
_MOST_WALKED = 10_000


def _nodes(rule: object) -> Iterator[object]:
    pending = [rule]
    while pending:
        yield (node := pending.pop())
        if isinstance(node, tuple):
            pending += reversed(node)
        elif type(node) is dict:
            pending += node.values()
        elif attrs.has(kind := type(node)):
            pending += [getattr(node, name) for name in reversed(_field_names(kind))]


@cache
def _field_names(kind: type) -> tuple[str, ...]:
    return tuple(attrs.fields_dict(kind))


def references(rule: object) -> list[str]:
    """The keys of the provisions that a rule names."""
    return [node.key for node in walk(rule) if isinstance(node, OfPay | Use | Meets)]


@cache
def fields_of(group: str) -> Mapping[str, "attrs.Attribute[Any]"]:
    return attrs.fields_dict(TERMS.get(group, Benefit))


def type_of(key: str) -> Any:
    """The type of rule that the provision `group.name` holds."""
    group, _, name = key.partition(".")
    if group in NAMED:
        return NAMED[group]
    if name not in fields_of(group):
        known = [f"{each}.{other}" for each in (group, *TERMS) for other in fields_of(each)]
        fix = suggest(key, known)
        raise refusal("there is no such provision", fix if fix.endswith("?") else suggest(name, fields_of(group)))
    return fields_of(group)[name].type
