"""A bill that only raises a benefit or adds a choice has no losers, and saves nothing."""

from functools import cache

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from pension_rules.files.law.opening import open_bills
from pension_rules.files.valuation.opening import open_valuation
from pension_rules.funding.results import basis_for
from pension_rules.impact.distribution import lifetime_value
from pension_rules.valuation.liabilities import value

LEAVING = {"not": {"meets": "service_retirement.when"}}


def share(percent):
    return {"share": f"{percent}%", "of": "final_compensation"}


def new_benefit(event, age, service, per_year, more):
    when = {"age_at_least": age, "service_at_least": service}
    annual = {"per_year": f"{per_year / 10}%", "of": "final_compensation"}
    return {"add": {"another": {"event": event, "when": when, "annual": annual, **more}}}


def vesting(years):
    return {"set": {"deferred_retirement.when": {"service_at_least": years, **LEAVING}}}


ages, spans, rates = st.integers(40, 66), st.integers(1, 30), st.integers(2, 30)
cuts = st.sampled_from([{}, {"reduction": [{"per_month": "0.5%", "below_age": 65}]}])
kindnesses = st.one_of(
    st.builds(new_benefit, st.just("retirement"), ages, spans, rates, cuts),
    st.builds(new_benefit, st.just("leaving"), st.just(0), spans, rates, st.builds(dict, starts_at_age=ages)),
    st.builds(new_benefit, st.just("ordinary_disability"), st.just(0), spans, rates, st.just({})),
    st.builds(vesting, st.integers(1, 9)),
    st.builds(lambda age: {"set": {"deferred_retirement.starts_at_age": age}}, st.integers(45, 55)),
    st.just({"set": {"membership.mandatory_retirement": "none"}}),
    st.builds(lambda years: {"set": {"membership.granted_service": {"credit": years}}}, st.integers(1, 5)),
    st.builds(lambda years: {"set": {"membership.added_service": {"credit": years}}}, st.integers(1, 5)),
    st.builds(lambda percent: {"add": {"bonus": {"event": "retirement", "lump_sum": share(percent)}}}, spans),
    st.builds(lambda least: {"add": {"in_payment.x": {"minimum": {"dollars": least}}}}, st.integers(1, 60_000)),
    st.just({"set": {"cola.share": "60%"}}),
    st.just({"set": {"contributions.interest": "6%"}}),
)


@cache
def baseline(plan):
    """Some rows of the present-day census, from all over it."""
    opened = open_valuation(plan)
    census = opened.folder.census
    chance = np.where(census.working, 6.0, 1.0) * (census.count > 0.01)
    rows = np.random.default_rng(1).choice(len(census), 400, replace=False, p=chance / chance.sum())
    census, basis = census.take(np.sort(rows)), basis_for(opened.folder, opened.law)
    return opened.law, basis, value(census, basis, with_payments=False)


def changes_under(plan, *changes):
    """In each member's lifetime value, and in the whole liability."""
    law, basis, before = baseline(plan)
    bills = [
        {"act": f"bill-{number}", "changes": [{"plans": [plan], "effective": "2027-07-01", **each}]}
        for number, each in enumerate(changes)
    ]
    amended = law.with_bills(*open_bills(bills, law)).plan(plan)
    after = value(before.census, basis.under(amended), with_payments=False)
    return lifetime_value(after) - lifetime_value(before), after.total(after.accrued) - before.total(before.accrued)


@settings(max_examples=25)
@given(plan=st.sampled_from(["TPAF", "PERS", "SPRS", "PFRS"]), change=kindnesses)
@example(plan="TPAF", change=vesting(5))
@example(plan="PERS", change={"classes": ["D", "E", "F", "G"], "set": {"membership.merged_into": "B"}})
@example(plan="SPRS", change={"set": {"membership.mandatory_retirement": {"age_at_least": 60}}})
def test_nobody_loses_and_nothing_is_saved(plan, change):
    each, liability = changes_under(plan, change)
    assert each.min() > -0.01
    assert liability > -0.01


@pytest.mark.parametrize(
    "change", [vesting(15), {"set": {"service_retirement.when": {"age_at_least": 67}}}], ids=["vesting", "age"]
)
def test_a_bill_that_takes_a_choice_away_has_losers(change):
    assert changes_under("TPAF", change)[0].min() < -100
