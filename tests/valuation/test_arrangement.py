"""No member's results depend on how the census is arranged: in columns, in blocks, or among cores."""

import sys
from pathlib import Path

import numpy as np
import pytest
from attrs import evolve

from pension_rules import cores, value_plan
from pension_rules.census.members import census_of
from pension_rules.files.valuation.opening import open_valuation
from pension_rules.funding.results import basis_for
from pension_rules.valuation import sharing
from pension_rules.valuation.active.careers import Leaving
from pension_rules.valuation.evaluation import blocks
from pension_rules.valuation.liabilities import CensusValuation, value, value_together
from pension_rules.valuation.pooling import pooled

JUDGES = Path(__file__).parents[2] / "examples/judges-census.csv"
LOW_PAY = "{at_most: {amount: {current: salary}, limit: {dollars: 90000}}}"
BILLS = {
    "none": None,
    "minimum": "set: {formula.accrual: {greater_of: [{per_year: 1/55, of: final_compensation}, {dollars: 30000}]}}",
    "choice": "set: {deferred_retirement.when: {service_at_least: 5}}",
    "in payment": "add: {in_payment.minimum: {when: {service_at_least: 20}, minimum: {dollars: 40000}}}",
    "leaving by pay": f"set: {{membership.mandatory_retirement: {LOW_PAY}}}",
    "long average": "set: {pay.final_compensation: {average_of_last: 15}}",
}


def few_ages(size, day):
    """Many members to each age and service, with pay on both sides of the caps, and some balances given."""
    random = np.random.default_rng(3)
    age = random.choice([28, 47, 61], size)
    service = np.minimum(random.choice([0, 6, 26], size), age - 22)
    status = random.choice([0, 1, 3], size, p=[0.8, 0.1, 0.1])
    pay = random.lognormal(11.3, 0.7, size) * (random.random(size) < 0.98)
    return census_of(
        size,
        count=random.uniform(0.5, 2, size),
        status=status,
        age=12 * age,
        service=12 * service,
        veteran=random.random(size) < 0.2,
        enrolled=day.toordinal() - 365 * service,
        salary=pay * (status < 2),
        annual_benefit=pay / 2 * (status > 1),
        contributions=np.where(random.random(size) < 0.5, pay * service * random.uniform(0, 0.3, size), np.nan),
    )


def everything(opened, census):
    result = value(census, basis_for(opened.folder, opened.law), other_measures=True)
    yearly = [*result.yearly.payments.by_year, *result.yearly.totals[2:]]
    return np.concatenate([*result.by_member, *yearly, [result.retiree_claims]])


@pytest.fixture
def opened(request, write_bill):
    bill, exits = request.param
    bills = [write_bill(f"plans: [TPAF], effective: 2012-07-01, {BILLS[bill]}")] if BILLS[bill] else []
    return open_valuation("tpaf-2010", bills=bills, settings={"exits": exits})


@pytest.mark.parametrize(
    "opened",
    [
        ("none", "start_of_year"),
        ("minimum", "mid_year"),
        ("choice", "start_of_year"),
        ("long average", "mid_year"),
        ("in payment", "start_of_year"),
    ],
    indirect=True,
    ids=str,
)
def test_columns_and_block_size_change_nothing(opened, monkeypatch):
    census, plan = few_ages(300, opened.folder.date), opened.law.plan("TPAF")
    monkeypatch.setattr(blocks, "BLOCK_COST", 20)
    found = list(blocks.blocks(census, plan, opened.folder.date, stack=True))
    assert {bool(each.stacked) for each in found if each.status.working} == {True, False}
    stacked = everything(opened, census)
    monkeypatch.setattr(blocks, "DEPTHS", (1,))
    monkeypatch.setattr(blocks, "BLOCK_SIZE", 40)
    np.testing.assert_allclose(everything(opened, census), stacked, rtol=1e-9, atol=1e-6)


@pytest.mark.parametrize("opened", [("leaving by pay", "start_of_year")], indirect=True)
def test_some_of_a_column_may_have_to_leave_before_anyone_may_retire(opened):
    census = few_ages(300, opened.folder.date)
    young = census.take((census.age == 12 * 28) & (census.service == 0))
    basis = basis_for(opened.folder, opened.law)
    block = next(blocks.blocks(young, basis.plan, basis.day, stack=True))
    assert block.stacked
    staying = Leaving(block, basis, years=5).staying[-1]
    assert 0 == staying.min() < staying.max()


@pytest.mark.skipif(sys.platform != "linux", reason="Only on Linux does a valuation use several processes.")
@pytest.mark.parametrize("opened", [("minimum", "start_of_year")], indirect=True)
def test_the_number_of_cores_changes_nothing(opened, monkeypatch):
    census, absorbed, absorb = few_ages(300, opened.folder.date), [], sharing._absorb
    alone = everything(opened, census)
    monkeypatch.setattr(sharing, "forks", lambda: 3)
    monkeypatch.setattr(sharing, "WORTH_SHARING", 0)
    monkeypatch.setattr(sharing, "_absorb", lambda *given: absorbed.append(1) or absorb(*given))
    np.testing.assert_allclose(everything(opened, census), alone, rtol=1e-12, atol=1e-6)
    assert len(absorbed) > 1


@pytest.mark.parametrize("name", ["pfrs-2016", "JRS"])
def test_a_day_of_enrollment_that_the_law_asks_about_keeps_members_apart(name):
    """PFRS asks who was a member on January 18, 2000, and JRS how much service came before enrollment."""
    opened = open_valuation(name, **({"census": JUDGES} if name == "JRS" else {}))
    day, size = opened.folder.date, 40
    enrolled = np.tile([day.toordinal() - 365 * years for years in (19, 6)], size // 2)
    alike = {
        "age": 12 * 45 if name != "JRS" else 12 * 62,
        "service": 12 * 19,
        "salary": 90_000.0,
        "employer": name != "JRS",
    }
    census = census_of(size, enrolled=enrolled, **{fact: np.full(size, each * 1) for fact, each in alike.items()})
    census = evolve(
        census,
        class_names=("", next(iter(opened.law.plan(opened.folder.plan).classes))),
        member_class=np.ones(size, int),
    )
    basis = basis_for(opened.folder, opened.law)
    alone = [value(census.take(np.array([row])), basis).present_value.item() for row in (0, 1)]
    assert alone[0] > 1.001 * alone[1]
    assert value(census, basis).present_value[:2] == pytest.approx(alone, rel=1e-9)
    assert len(pooled(census, [basis])) >= 2


@pytest.mark.skipif(sys.platform != "linux", reason="Only on Linux does a valuation use several processes.")
def test_two_employers_costs_are_the_same_from_several_cores(monkeypatch):
    alone, started, forked = value_plan("pers-2003")["normal_cost"], [], cores.forked
    monkeypatch.setattr(sharing, "forks", lambda: 3)
    monkeypatch.setattr(sharing, "WORTH_SHARING", 0)
    monkeypatch.setattr(sharing, "forked", lambda *given: started.append(1) or forked(*given))
    shared = value_plan("pers-2003")["normal_cost"]
    assert started
    for name in ("gross", "before_enhancements", "additional_formula", "term_cost"):
        assert shared[name] == pytest.approx(alone[name], abs=0.011)
    assert alone["additional_formula"] > 0


@pytest.mark.parametrize("method", ["projected_unit_credit", "entry_age_normal", "unit_credit"])
@pytest.mark.parametrize("act", ["2001-c133", "2007-c103"])
def test_the_basic_cost_is_that_of_a_valuation_under_the_basic_law(act, method):
    """Chapter 133 leaves pay as it is, so the two laws share it. Chapter 103 caps it, and they cannot."""
    opened = open_valuation("tpaf-2010")
    basis, census = basis_for(opened.folder, opened.law), few_ages(60, opened.folder.date)
    basic = basis.without_benefits_of([act])
    assert (basic.on_pay == basis.on_pay) == (act == "2001-c133")
    (found,) = value_together([CensusValuation(census, basis, method, basic=basic)])
    apart = value(census, basic, method=method).yearly.normal_cost
    np.testing.assert_allclose(found.yearly.basic, apart, rtol=1e-9, atol=1e-6)
    assert abs(found.yearly.normal_cost.whole[0] - apart.whole[0]) > 100
