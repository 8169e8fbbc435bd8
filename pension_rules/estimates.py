"""Opening a chosen law, and estimating a member under it. `studies` does the same for a valuation."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.context import Context
from pension_rules.estimate.results import Estimate
from pension_rules.files.documents import as_node
from pension_rules.files.factors import shipped_factors
from pension_rules.files.laws import amended, shipped_law
from pension_rules.files.members import structure_member
from pension_rules.law.law import Law
from pension_rules.units import Date
from pension_rules.units.parsing import DateLike, as_date


def load_law(*, as_of: DateLike | None = None, bills: Iterable[str | Path] = (), without: Iterable[str] = ()) -> Law:
    """The acts enacted by `as_of`, less those in `without`, with `bills` (files or shipped names) laid over them."""
    return amended(shipped_law(), as_date(as_of), bills, without)


def context_for(law: Law | None = None, today: DateLike | None = None) -> Context:
    return Context(law or shipped_law(), shipped_factors(), as_date(today) or Date.today())


def estimate_facts(
    member: Mapping[str, Any], *, date: DateLike | None = None, law: Law | None = None, outlook: bool = False
) -> Estimate:
    """The facts are named as in a member file."""
    given, day = context_for(law), as_date(date)
    return calculate(structure_member(as_node(member), given, day), given, day=day, with_outlook=outlook)
