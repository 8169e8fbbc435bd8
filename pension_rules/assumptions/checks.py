"""Assumptions that can be used, but are probably not what their author meant."""

import re
from collections.abc import Iterator
from itertools import product

from pension_rules.assumptions.model import Assumptions, Life, RateCase
from pension_rules.assumptions.rates import TABLES, Who, idle_cases
from pension_rules.errors import Problem, quoted, refusal
from pension_rules.law.body import BodyOfLaw
from pension_rules.units import percent

_SIGN = "If it has lost its percent sign, add it."
_LIKELY_AT_MOST = {
    "salary_increase": 0.3,
    "termination": 0.5,
    "ordinary_disability": 0.05,
    "accidental_disability": 0.02,
    "ordinary_death": 0.15,
    "accidental_death": 0.005,
}
_LEAST_INTEREST = 0.01
_LIKELY_DEATHS, _MIDDLE_AGE, _OLD_AGE = 0.15, 60, 80
_MOST_SAMPLE_AGES = 20
_LIVES: tuple[Life, ...] = ("healthy", "disabled", "beneficiary", "employee")


def doubtful_assumptions(assumptions: Assumptions, law: BodyOfLaw, plan: str) -> Iterator[Problem]:
    yield from assumptions.doubts
    yield from _unlikely_rates(assumptions)
    for life, female in product(_LIVES, (False, True)):
        if getattr(assumptions, f"{life}_mortality"):
            yield from _mortality(assumptions, life, female)
    yield from _idle(assumptions, law, plan)


def _unlikely_rates(assumptions: Assumptions) -> Iterator[Problem]:
    if 0 < assumptions.interest < _LEAST_INTEREST:
        fix = "Write seven percent as 7% or 0.07, and not as 0.07%."
        yield Problem(f"{percent(assumptions.interest)} a year is very low", "interest", fix, assumptions.place)
    for name, most in _LIKELY_AT_MOST.items():
        for case in getattr(assumptions, name):
            # Any rate may be high at the last ages.
            rows = [row for key, row in case.rates.items() if case.by == "service" or key <= _MIDDLE_AGE]
            if (highest := max(max(row, default=0) for row in (case.rate, *rows))) > most:
                yield Problem(f"a rate of {percent(highest)} a year is very high", name, _SIGN, case.place)


def _mortality(assumptions: Assumptions, life: Life, female: bool) -> Iterator[Problem]:
    table, name = assumptions.mortality(life, female=female), f"{life}_mortality.{'F' if female else 'M'}"
    if (rate := assumptions.death_rates(life, female=female)[_MIDDLE_AGE]) > _LIKELY_DEATHS:
        yield Problem(f"the death rate at {_MIDDLE_AGE} is {percent(rate, 1)}", name, _SIGN, assumptions.place)
    # A report's sample ages often stop sooner than a whole table for retirees would.
    whole = len(table.rates) > _MOST_SAMPLE_AGES
    if life in ("healthy", "beneficiary") and (last := max(table.rates)) < _OLD_AGE + whole:
        if re.search("employee", table.title, re.IGNORECASE):
            message = f"the table {quoted(table.title, 100)} is for employees, and ends at age {last}"
            raise refusal(message, "Use the table for retirees.", field=name, place=assumptions.place)
        message = f"the table ends at age {last}, and its trend is extended to older retirees"
        yield Problem(message, name, "If it is a table for employees, use the retirees' table.", assumptions.place)
    if set(re.findall(r"\b(?:fe)?male", table.title.lower())) == {"male" if female else "female"}:
        message = f"the table {quoted(table.title, 100)} is for the other sex"
        yield Problem(message, name, "Check the file's name.", assumptions.place)
    if table.base_year and not table.improves:
        yield Problem("it changes nothing", f"{name}.base_year", "Add the `improvement` scale.", assumptions.place)


def _idle(assumptions: Assumptions, law: BodyOfLaw, name: str) -> Iterator[Problem]:
    plan = law.plan(name)
    kinds = product(plan.classes, (None, *plan.parts), plan.plan.employers or (None,), (False, True))
    people = [Who(*each) for each in kinds]
    for table in TABLES:
        cases: tuple[RateCase, ...] = getattr(assumptions, table)
        for case in idle_cases(cases, people):
            message = "this case changes nothing, because it selects nobody whom an earlier case has not"
            yield Problem(message, table, "Move it up, or check whom it names.", case.place)
    for series in sorted(assumptions.limit_growth.keys() - law.tables.series.keys()):
        fix = f"Use one of: {', '.join(law.tables.series)}."
        yield Problem(
            "it changes nothing, because the law has no such limit", f"limit_growth.{series}", fix, assumptions.place
        )
