"""Each way of doing less work gives what the long way gives, for the members of the policy cases."""

import gc
import weakref
from contextlib import suppress
from pathlib import Path

import pytest
from attrs import evolve

from pension_rules.errors import InputError
from pension_rules.estimate.ahead import spells
from pension_rules.estimate.benefits import awards, prospects
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.history.career import Career
from pension_rules.files.law.opening import open_law
from pension_rules.files.member import facts
from pension_rules.files.member.context import context_for
from pension_rules.fixtures.reading import read_cases
from pension_rules.formats.documents import as_node
from pension_rules.render.estimate.json import estimate_json
from pension_rules.render.estimate.rows import estimate_row
from pension_rules.rules.scope import BaseScope
from pension_rules.units import Date

CONTEXT = context_for(open_law(), Date(2026, 7, 1))
YOUNG = {"born": "1985-01-31", "enrolled": "2009-09-01", "service": "16y 10m"}
WORKERS = [
    {"plan": "TPAF", "salary": 90000, "veteran": True},
    {"plan": "TPAF", "salaries": {"2019-09-01": 150000, "2024-09-01": 120000}, "raise": "4%", "pay_months": 10},
    {"plan": "PERS", "salary": 250000, "employer": "state", "part": "prosecutor", "part_service": "9y"},
    {"plan": "PFRS", "salary": 120000, "employer": "local"},
    {"plan": "SPRS", "salary": 120000, "raise": "2%"},
    {"plan": "JRS", "salary": 200000},
]
CHANGES = [
    "effective: 2034-03-15, set: {formula.accrual: {per_year: 1/70, of: final_compensation}}",
    "effective: 2031-01-01, only: {service_at_least: 20y}, set: {service_retirement.when: {age_at_least: 57}}",
    "effective: 2026-01-01, set: {early_retirement.when: {age_at_least: 47, service_below: 24y}}",
]


@pytest.fixture(scope="module")
def given():
    cases = (case for path in sorted((Path(__file__).parents[1] / "cases").glob("*.yaml")) for case in read_cases(path))
    return [case.member for case in cases if case.member]


def answers(given, answer):
    found = []
    for node in given:
        with suppress(InputError):
            found.append(answer(facts.structure_member(node, CONTEXT)))
    assert len(found) > len(given) * 0.7
    return found


def test_a_row_is_the_same_without_the_explanation(given):
    def rows(explained):
        options = {"allowance_only": True, "outlook_if_undated": False, "explained": explained}
        return answers(given, lambda member: estimate_row(calculate(member, CONTEXT, **options), None))

    assert rows(False) == rows(True)


def test_an_estimate_is_the_same_by_the_long_ways(given, monkeypatch):
    def estimates():
        return answers(given, lambda each: (each, estimate_json(calculate(each, CONTEXT, outlook_if_undated=False))))

    short = estimates()
    monkeypatch.setattr(facts, "_plain_member", lambda *_: None)
    monkeypatch.setattr(Career, "level_pay", lambda *_: None)
    monkeypatch.setattr(prospects, "_barred_for_good", lambda *_: False)
    monkeypatch.setattr(awards, "_closed", awards._closed.__wrapped__)
    monkeypatch.setattr(ExactScope, "less_service", BaseScope.less_service)
    assert estimates() == short


def test_a_plainly_written_member_has_every_field_with_its_type():
    node = as_node(YOUNG | {"id": 7, "plan": "pers", "employer": "State", "salary": "90000.50", "class": "b"})
    member = facts._plain_member(node, CONTEXT)
    assert {name: (type(each), each) for name, each in vars(member).items()} == {
        name: (type(each), each) for name, each in vars(evolve(member)).items()
    }


def test_an_explained_estimate_leaves_nothing_for_the_garbage_collector():
    member = facts.structure_member(as_node(YOUNG | WORKERS[0] | {"date": "2040-07-15"}), CONTEXT)
    estimate = calculate(member, CONTEXT)
    first, step = estimate_json(estimate), weakref.ref(estimate.allowance.trail[1])
    gc.disable()
    try:
        del estimate
        assert step() is None
    finally:
        gc.enable()
    assert estimate_json(calculate(member, CONTEXT)) == first


@pytest.mark.parametrize(
    ("worker", "change"), [*((each, "") for each in WORKERS), *((WORKERS[0], each) for each in CHANGES)]
)
def test_an_outlook_is_the_same_if_every_month_is_tested_afresh(worker, change, write_bill, monkeypatch):
    law = open_law(bills=[write_bill(f"plans: [TPAF], {change}")] if change else [])
    context = context_for(law, CONTEXT.today)
    member = facts.structure_member(as_node(YOUNG | worker), context)

    def outlook():
        estimate = calculate(member, context)
        steps = [[step.text for step in each.allowance.steps] for each in estimate.outlook.points if each.allowance]
        return estimate_json(estimate), steps

    def row(explained):
        return estimate_row(calculate(member, context, allowance_only=True, explained=explained), None)

    by_spells, brief = outlook(), row(explained=False)
    assert estimate_json(calculate(member, context, outlook_steps=False)) == by_spells[0]
    monkeypatch.setattr(spells, "_next_spell", lambda scope: scope.today + 1)
    assert by_spells == outlook()
    assert brief == row(explained=True)
