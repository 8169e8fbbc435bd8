"""Every kind of rule gives the same answer for one member, exactly, as for a population, in floats."""

from fractions import Fraction
from operator import attrgetter
from typing import get_args

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pension_rules.census.members import census_of
from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import Member
from pension_rules.estimate.trace import Trace
from pension_rules.files.law.opening import open_law
from pension_rules.files.law.rule_syntax import AMOUNTS, CONDITIONS
from pension_rules.files.member.context import context_for
from pension_rules.files.valuation.opening import open_valuation
from pension_rules.formats.documents import as_node
from pension_rules.formats.structure import structure
from pension_rules.rules.amounts import FutureService
from pension_rules.rules.benefits import LUMP_SUMS
from pension_rules.rules.scope import Amount, Condition, Status
from pension_rules.units import Date, Months, add_months, month_index
from pension_rules.valuation.active.pay import PayAtExit, PayPaths
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.array_scope import ArrayScope, LevelPay
from pension_rules.valuation.evaluation.blocks import blocks
from pension_rules.valuation.evaluation.figures import Figures

DAY = Date(2026, 7, 1)
DECLARING = {
    "act": "declaring",
    "facts": {"decorated": {}, "job": {"kind": "choice", "choices": ["a", "b", "c"]}, "stipend": {"kind": "money"}},
    "changes": [
        {"plans": [each.name for each in open_law().base], "effective": DAY, "add": {"formula.x": {"dollars": 1}}}
    ],
}
CONTEXT = context_for(open_law(bills=DECLARING), DAY)
FIGURES = Figures(CONTEXT.law.tables, open_valuation("tpaf-2017").folder.assumptions, DAY, "cpi_to_august")

spans = st.integers(0, 75 * 12).map("{}m".format)
days = st.integers(-500, 100).map(lambda months: str(add_months(DAY, months)))
rates = st.sampled_from(["1/55", "2%", "54.5%", "3/16", "1.5"])
pays = st.sampled_from(["final_compensation", "final_year_pay", "best_year_pay", "salary"])
sums = st.fixed_dictionaries({"dollars": st.integers(0, 60_000)})
services = st.sampled_from(["total", "part", "other", "transferred", "own"])
simple_conditions = {
    **{key: spans for key in CONDITIONS if key.endswith(("_at_least", "_below"))},
    **{key: days for key in CONDITIONS if key.endswith(("_before", "_from"))},
    "has": st.sampled_from([*get_args(Status), "decorated"]).filter(lambda name: name != "school_employee"),
    "pension_at_most": sums,
    "first_pension_at_most": sums,
    "at_most": st.fixed_dictionaries({"amount": st.just({"current": "salary"}), "limit": sums}),
    "is": st.fixed_dictionaries({"fact": st.just("job"), "one_of": st.lists(st.sampled_from("abc"), min_size=1)}),
    "never": st.just("closed"),
    "meets": st.sampled_from(["veteran_20_years", "survivors", "service_retirement.when"]),
}
leaves = st.one_of(st.fixed_dictionaries({key: value}) for key, value in simple_conditions.items())
condition_kinds = simple_conditions | {
    "all": st.lists(leaves, min_size=1, max_size=3),
    "any": st.lists(leaves, min_size=1, max_size=3),
    "not": leaves,
    "excluding": st.fixed_dictionaries({"service": st.sampled_from(["bought", "transferred"]), "had": leaves}),
    "as_of": st.fixed_dictionaries({"on": days, "had": leaves}),
}
simple_amounts = {
    "per_year": {"per_year": rates, "of": pays, "service": services, "above": spans, "up_to": spans},
    "share": {"share": rates, "of": pays},
    "by_number_of": {
        "by_number_of": st.sampled_from(["children", "parents"]),
        "shares": st.lists(rates, min_size=1, max_size=3),
        "of": pays,
    },
    "dollars": {"dollars": st.integers(0, 90_000)},
    "contributions": {"contributions": st.sampled_from(["paid", "with_interest", "with_regular_interest"])},
    "use": {"use": st.just("accrual"), "service": services},
    "average_of_last": {"average_of_last": st.sampled_from(["1y", "30m", "5y"])},
    "total_of_last": {"total_of_last": st.sampled_from(["1y", "30m", "10y"])},
    "best_consecutive": {"best_consecutive": st.sampled_from(["1y", "3y"])},
    "best_fiscal_years": {"best_fiscal_years": st.integers(1, 5)},
    "best_calendar_years": {"best_calendar_years": st.integers(1, 4)},
    "series": {"series": st.sampled_from(["wage_base", "poverty_level"])},
    "indexed_from": {
        "dollars": st.integers(1, 90_000),
        "indexed_from": days.filter(lambda day: day > "1997"),
        "by_at_most": st.sampled_from(["1%", "3%", "20%"]),
    },
    "pension": {"pension": st.sampled_from(["now", "first"])},
    "fact": {"fact": st.just("stipend")},
    "salary_on": {"salary_on": st.just("accident_date")},
    "current": {"current": st.sampled_from(["salary", "maintenance", "loan_balance"])},
}
terms = st.one_of(map(st.fixed_dictionaries, simple_amounts.values()))
amount_kinds = simple_amounts | {
    **{key: {key: st.lists(terms, min_size=1, max_size=3)} for key in ("sum", "greater_of", "lesser_of")},
    "times": {"times": rates, "amount": terms},
    "rise_in_prices": {
        "rise_in_prices": st.sampled_from(["60%", "100%"]),
        "on": terms,
        "at_least": st.sampled_from(["0%", "2%"]),
        "at_most": st.sampled_from(["2.2%", "9%"]),
    },
    "less": {"amount": terms, "less": terms},
    "if": {"if": leaves, "then": terms, "else": terms},
}


@st.composite
def members(draw, **fixed):
    """Paid under every cap, for long enough to fill every average."""
    service = draw(st.integers(60, 40 * 12))
    age = service + draw(st.integers(20 * 12, 35 * 12))
    facts = {
        "born": add_months(DAY, -age),
        "enrolled": add_months(DAY, -service),
        "date": DAY,
        "service": Months(service),
        "part_service": Months(draw(st.integers(0, service))) if fixed.get("part") else None,
        "salary": Fraction(draw(st.integers(2_000_000, 6_000_000)), 100),
        "contributions": Fraction(draw(st.integers(0, 200_000))),
        "children": draw(st.integers(0, 4)),
        "parents": draw(st.integers(0, 2)),
        "facts": {
            "decorated": draw(st.booleans()),
            "job": draw(st.sampled_from("abc")),
            "stipend": draw(st.integers(0, 900)),
        },
    }
    return Member(
        **facts,
        **{name: draw(st.booleans()) for name in ("veteran", "contributory_life", "spouse")},
        contribution_interest=Fraction(0),
        **fixed,
    )


def scopes(people):
    """Each member also has a pension, made up from their other facts, for the rules that read one."""
    exact = [ExactScope(each, CONTEXT, DAY, Trace()) for each in people]
    for each in exact:
        each.pension, each.first_pension = each.member.salary * Fraction(3, 4), each.member.salary / 2
        each.retired_in = month_index(DAY) - each.member.contributions.numerator % 400

    def column(get, kind=float):
        return np.array([get(each) for each in exact], kind)

    array = ArrayScope(
        exact[0].provisions,
        LevelPay(column(lambda each: each.member.salary), column(lambda each: each.member.contributions)),
        month=month_index(DAY),
        age=column(lambda each: each.age, int),
        service=column(lambda each: each.service, int),
        part_service=column(lambda each: each.part_service, int),
        enrolled=column(lambda each: each.member.enrolled.toordinal(), int),
        veteran=column(lambda each: each.member.veteran, bool),
        facts={name: column(lambda each, name=name: each.fact(name)) for name in DECLARING["facts"]},
        figures=FIGURES,
        early_factor=lambda ages, due: np.array(
            [float(CONTEXT.factors.early(min(age, due), due).value) for age in ages]
        ),
    )
    array = array.but(**{name: column(attrgetter(name)) for name in ("pension", "first_pension", "retired_in")})
    for name in ("contributory_life", "spouse"):
        array = array.having(name, column(lambda each, name=name: getattr(each.member, name), bool))
    array.dependents = {
        name: column(lambda each, name=name: getattr(each.member, name), int) for name in ("children", "parents")
    }
    return exact, array


def assert_agree(people, evaluate):
    exact, array = scopes(people)
    expected = [float(evaluate(each)) for each in exact]
    assert np.broadcast_to(evaluate(array), len(people)).astype(float) == pytest.approx(expected, rel=1e-12, abs=1e-7)


officers = st.lists(
    members(plan="PERS", member_class="B", employer="state", part="law-enforcement"), min_size=3, max_size=4
)


def test_every_kind_of_rule_is_drawn():
    assert condition_kinds.keys() == CONDITIONS.keys()
    assert amount_kinds.keys() == AMOUNTS.keys()


@pytest.mark.parametrize("kind", condition_kinds)
@settings(max_examples=12)
@given(data=st.data(), people=officers)
def test_conditions(kind, data, people):
    assert_agree(people, structure(as_node({kind: data.draw(condition_kinds[kind])}), Condition).holds)


@pytest.mark.parametrize("kind", amount_kinds)
@settings(max_examples=12)
@given(data=st.data(), people=officers)
def test_amounts(kind, data, people):
    assert_agree(people, structure(as_node(data.draw(st.fixed_dictionaries(amount_kinds[kind]))), Amount).value)


@settings(max_examples=25)
@given(old=terms, new=terms, months=st.integers(-300, 20), people=officers)
def test_amendments_for_future_service(old, new, months, people):
    assert_agree(
        people, FutureService(add_months(DAY, months), *(structure(as_node(each), Amount) for each in (old, new))).value
    )


@pytest.mark.parametrize(
    ("plan", "member_class", "part"),
    [
        *((plan, name, None) for plan, law in CONTEXT.law.plans.items() for name in law.classes),
        *(("PERS", "B", part) for part in ("law-enforcement", "prosecutor", "judge")),
    ],
)
@settings(max_examples=5)
@given(data=st.data())
def test_every_benefit_of_the_law(plan, member_class, part, data):
    people = data.draw(st.lists(members(plan=plan, member_class=member_class, part=part), min_size=4, max_size=4))
    for name, benefit in scopes(people)[1].provisions.benefits.items():
        assert_agree(people, benefit.when.holds)
        assert_agree(people, lambda scope, name=name, benefit=benefit: benefit.allowance(name, scope)[0])
        for which in LUMP_SUMS:
            assert_agree(
                people, lambda scope, name=name, benefit=benefit, which=which: benefit.lump(name, which, scope)
            )


@pytest.mark.parametrize("months", [12, 30, 36, 60])
@pytest.mark.parametrize("salary", [80_000, 400_000])
def test_rising_and_capped_pay(months, salary):
    """The valuation's projected pay, given to the calculator as a salary history, has the same average."""
    opened = open_valuation("tpaf-2010", law_as_of=DAY)
    basis = Basis(opened.law.plan("TPAF"), opened.law.tables, opened.folder.assumptions, DAY)
    enrolled = add_months(DAY, -120)
    facts = {"age": 45 * 12, "service": 120, "salary": float(salary), "enrolled": enrolled.toordinal()}
    (block,) = blocks(census_of(1, **{name: np.array([fact]) for name, fact in facts.items()}), basis.plan, DAY)
    paths = PayPaths(block, basis, 1)
    history = {add_months(DAY, 12 * year): Fraction(paths.salary[paths.past + year].item()) for year in range(-10, 0)}
    member = Member(plan="TPAF", born=add_months(DAY, -540), enrolled=enrolled, date=DAY, service=120, salaries=history)
    exact = ExactScope(member, CONTEXT, DAY, Trace())
    average = PayAtExit(paths, exact.provisions.limits, slice(None), None).average(months).item()
    # A cap changes in January, and a plan year's pay is spread evenly, so only part of a capped year can differ.
    assert average == pytest.approx(
        float(exact.last_pay(months)), rel=1e-12 if months % 12 == 0 or salary < 1e5 else 0.01
    )
