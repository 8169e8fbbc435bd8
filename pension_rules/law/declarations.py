"""Whether rules read the declared facts as they are declared."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import get_args

from pension_rules.errors import quoted, suggest
from pension_rules.rules.facts import KIND_WORDS, Fact, FactKind, Given, Is, SalaryOn
from pension_rules.rules.provisions import walk
from pension_rules.rules.scope import Status
from pension_rules.rules.terms import AddedService


@cache
def _reads_a_fact(kind: type) -> bool:
    """Asking an abstract class about each part of each rule would take a third of a fold."""
    return issubclass(kind, Is | Given | SalaryOn | AddedService)


def facts_read(rule: object) -> Iterator[tuple[str, FactKind]]:
    """The name of each declared fact in a rule, with the kind that the rule takes it for."""
    for node in walk(rule):
        kind: type = type(node)
        if not _reads_a_fact(kind):
            continue
        if isinstance(node, Is):
            yield node.fact, "choice" if node.one_of else "yes_no"
        elif isinstance(node, Given):
            yield node.fact, "money"
        elif isinstance(node, SalaryOn):
            yield node.salary_on, "date"
        elif isinstance(node, AddedService) and node.fact:
            yield node.fact, "service"


def misread_facts(rule: object, facts: Mapping[str, Fact]) -> Iterator[tuple[str, str]]:
    """Each problem, with its fix."""
    for name, kind in facts_read(rule):
        if name not in facts:
            known = [*facts, *(get_args(Status) if kind == "yes_no" else ())]
            hint = suggest(name, known) if known else ""
            yield f"there is no fact {quoted(name)}", f"{hint} A new fact is declared under `facts`.".strip()
        elif facts[name].kind != kind:
            message = f"{quoted(name)} is {KIND_WORDS[facts[name].kind]}, and {KIND_WORDS[kind]} is needed here"
            yield message, "Check the rule, and the fact's `kind`."
        elif kind == "choice":
            named = (
                choice for node in walk(rule) if isinstance(node, Is) and node.fact == name for choice in node.one_of
            )
            for choice in (each for each in named if each not in facts[name].choices):
                yield f"{quoted(choice)} is not a choice of {quoted(name)}", suggest(choice, facts[name].choices)
