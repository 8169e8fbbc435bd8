"""Giving a census the facts that a law declares and it lacks, from the shares that the law states."""

from collections.abc import Iterable

import numpy as np
from attrs import evolve

from pension_rules.census.members import Census
from pension_rules.census.splitting import with_shares
from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.facts import Fact, fact_words
from pension_rules.units import join, percent

_VETERAN = "veteran"
"""A census has a column for this, so a stated share serves only if it shows no veterans."""


def with_stated_facts(census: Census, plans: Iterable[PlanLaw]) -> Census:
    declared = {name: (fact, plan.plan.name) for plan in plans for name, fact in plan.facts.items()}
    for name, (fact, plan) in declared.items():
        if not lacks(census, name):
            continue
        whom = "the members for whom the census does not say" if name in census.facts else "members"
        if shares := fact.shares_in(plan):
            census = assuming(with_shares(census, name, shares), _share_words(fact, shares, whom), fact.reason)
        elif fact.typical:
            census = assuming(census, f"“{fact.title}” is taken to be {fact.typical} for all {whom}.", fact.reason)
    if _VETERAN in census.facts:
        others = {name: each for name, each in census.facts.items() if name != _VETERAN}
        census = evolve(census, veteran=census.facts[_VETERAN] == 1, facts=others)
    return census


def lacks(census: Census, fact: str) -> bool:
    """Whether it does not say for some members."""
    return bool(np.isnan(census.fact(fact)).any()) and not (fact == _VETERAN and census.veteran.any())


def assuming(census: Census, assumption: str, reason: str) -> Census:
    """The assumption stands beside a result, and its reason among the notes."""
    return evolve(census, warnings=(*census.warnings, assumption), notes=(*census.notes, f"{assumption} {reason}"))


def _share_words(fact: Fact, shares: dict[int, float], whom: str) -> str:
    answers = ("no", "yes") if not fact.choices else ("none of these", *map(fact_words, fact.choices))
    stated = (f"{answers[number]} for {percent(share)}" for number, share in shares.items() if number)
    return f"“{fact.title}” is taken to be {join(stated)} of {whom}."
