"""Which facts a plan and Part need, read from their rules."""

from collections.abc import Mapping
from functools import cache

from attrs import frozen

from pension_rules.estimate.facts_used import facts_used
from pension_rules.law.acts import Act
from pension_rules.law.body import BodyOfLaw
from pension_rules.render.estimate.facts import LABELS
from pension_rules.rules.facts import Fact
from pension_rules.rules.health import COVERAGE_WORDS, Coverage
from pension_rules.rules.provisions import walk
from pension_rules.rules.purchases import PurchaseKind
from pension_rules.rules.terms import SchoolYear
from pension_rules.units import name_words, sentence

_OF_EVERYONE = frozenset(
    {"name", "id", "plan", "born", "enrolled", "date", "service", "service_as_of"}
    | {"salary", "salaries", "raise", "purchase", "paid_on"}
)
_OF_TIERS = frozenset({"class", "tier"})
_HINTS = {"money": "Like $98,500", "service": "Like 3 years 6 months", "date": "Like 3/14/2020"}


def audience(plan: str, part: str | None = None) -> str:
    """A plan's regular members, or those of one of its Parts, as one word. page.js spells it the same way."""
    return f"{plan}/{part or ''}"


@frozen
class Choices:
    """What the form's lists offer, in any plan. Each mapping gives the words for a value."""

    pay_months: Mapping[str, str]
    coverages: Mapping[Coverage, str]
    purchase_kinds: tuple[str, ...]


@cache
def choices(law: BodyOfLaw) -> Choices:
    rules = [node for plan in law.plans.values() for each in plan.versions for node in walk(each.rule)]
    months = sorted({each.months for each in rules if isinstance(each, SchoolYear)} | {12})
    return Choices(
        pay_months={str(each): f"{each} months" for each in months},
        coverages={coverage: sentence(words) for coverage, words in COVERAGE_WORDS.items()},
        purchase_kinds=tuple(dict.fromkeys(each.name for each in rules if isinstance(each, PurchaseKind))),
    )


@frozen
class Declared:
    """A declared fact, and the bills that ask for it. With no bills, current law does."""

    fact: Fact
    bills: tuple[str, ...] = ()

    @property
    def choices(self) -> Mapping[str, str]:
        names = ("yes", "no") if self.fact.kind == "yes_no" else self.fact.choices
        return {name: name_words(name) for name in names}

    @property
    def hint(self) -> str:
        return "; ".join(
            filter(None, [_HINTS.get(self.fact.kind), self.fact.default and f"if empty, {self.fact.default}"])
        )


def declared_facts(law: BodyOfLaw, bills: Mapping[str, Act]) -> Mapping[str, Declared]:
    found = {name: Declared(fact) for name, fact in law.facts.items()}
    for key, bill in bills.items():
        for name in (each for each in bill.facts if each not in law.facts and each not in LABELS):
            found[name] = Declared(bill.facts[name], (*(found[name].bills if name in found else ()), key))
    return dict(sorted(found.items(), key=lambda each: each[1].bills))


@cache
def questions(law: BodyOfLaw) -> Mapping[str, frozenset[str]]:
    """For each audience, the keys of the facts that some version of its rules turns on."""
    return {
        audience(name, part): _OF_EVERYONE.union(facts_used(plan, part), _OF_TIERS if plan.has_tiers else ())
        for name, plan in law.plans.items()
        for part in (None, *plan.parts)
    }
