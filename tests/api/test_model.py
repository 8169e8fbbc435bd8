"""The public classes, used as a programmer would use them."""

import datetime
import pickle
from decimal import Decimal
from fractions import Fraction

import attrs
import numpy as np
import pytest

import pension_rules
from pension_rules import Act, Break, Change, InputError, Law, Member, MemberClass, rules
from pension_rules.files.law.acts import checked_act
from pension_rules.files.law.rule_syntax import AMOUNTS
from pension_rules.rules import Accrual, AtLeast, Benefit, Fixed, GreaterOf, Months, Reduction, Share
from tests.sparing import no_range

LAW = Law.shipped()
FACTS = {"plan": "TPAF", "born": "1982-07-01", "enrolled": "2012-07-01", "date": "2042-07-01", "salary": 90000}
MEMBER = Member(**FACTS, service="30y")


def bill(**change):
    return Act(name="trial", changes=[Change(**{"plans": "TPAF", "effective": "2028-07-01"} | change)])


def test_every_exported_name_exists():
    assert [getattr(pension_rules, name).__name__ for name in pension_rules.__all__] == pension_rules.__all__
    assert {kind.__name__ for kind in AMOUNTS.values()} <= set(rules.__all__)


@pytest.mark.parametrize(
    "facts",
    [
        {"service": 30, "salary": "$90,000.00", "born": datetime.date(1982, 7, 1)},
        {"service": Months(360), "salary": Decimal(90000), "born": datetime.datetime(1982, 7, 1)},
        {"service": np.float64(30), "salary": np.int64(90000), "born": "7/1/1982", "veteran": "no"},
    ],
)
def test_a_member_takes_facts_as_a_programmer_has_them(facts):
    assert Member(**FACTS | facts) == MEMBER


def test_money_stays_exact():
    assert Member(**FACTS | {"salary": 90000.1}, service=30).salary == Fraction(900001, 10)


def test_a_bad_fact_is_named():
    with pytest.raises(InputError, match=r"^service: 'long' is not a length of time"):
        Member(**FACTS, service="long")


def test_a_member_is_frozen_and_its_repr_rebuilds_it():
    member = attrs.evolve(MEMBER, salary=None, salaries={"2012-07-01": 5e4}, yearly_raise="2%", purchase="1y 2m")
    assert eval(repr(member)) == member
    assert hash(member) == hash(attrs.evolve(member))
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        member.veteran = True
    assert attrs.evolve(member, breaks=[{"left": "2015-01-01", "returned": "2016-01-01"}]).breaks == (
        Break(datetime.date(2015, 1, 1), datetime.date(2016, 1, 1)),
    )


def test_a_law_and_an_estimate_cross_to_another_process():
    law = LAW.with_bills(bill(repeal=["early_retirement"], set={"service_retirement.when": AtLeast("age", 60)}))
    estimate = law.estimate(MEMBER)
    assert estimate.allowance.annual == 45000  # 30/60 of pay
    assert pickle.loads(pickle.dumps(law)).estimate(MEMBER).to_dict() == estimate.to_dict()
    assert pickle.loads(pickle.dumps(estimate)).report(explain=True) == estimate.report(explain=True)


def test_a_law_as_of_a_day_or_without_an_act():
    assert LAW.as_of("2011-06-27").estimate(MEMBER).tier == LAW.without("2011-c78").estimate(MEMBER).tier == 4
    assert LAW.estimate(MEMBER).tier == 5


def test_a_history_holds_rule_objects():
    history = LAW.plan("tpaf").history("formula.accrual", member_class="B")
    assert [each.rule.per_year.value for each in history] == [Fraction(1, 60), Fraction(1, 55)]
    assert history[-1].act == "2001-c133"
    with pytest.raises(InputError, match=r"Did you mean 'formula\.accrual'"):
        LAW.plan("TPAF").history("formula.acrual")


def test_the_version_in_force_follows_a_merger_and_never_guesses_the_employer():
    merged = LAW.with_bills(bill(classes=["G"], set={"membership.merged_into": "B"})).plan("TPAF")
    ages = [merged.in_force("service_retirement.when", day).rule for day in ("2028-06-30", "2028-07-01")]
    assert ages == [AtLeast("age", 65), AtLeast("age", 60)]
    local = LAW.with_bills(bill(plans="PERS", employer="local", set={"contributions.rate": "9%"})).plan("PERS")
    assert local.in_force("contributions.rate", "2029-01-01", employer="local").words.endswith("9%")
    with pytest.raises(InputError, match="differs by employer"):
        local.in_force("contributions.rate", "2029-01-01")


def test_a_bill_in_code_adds_a_class_and_a_benefit():
    pension = GreaterOf([Share(share="1/2", of="final_compensation"), Fixed(10_000)])
    early = Benefit("retirement", when=AtLeast("service", 20), annual=pension, reduction=[Reduction("1/4%", 61)])
    law = LAW.with_bills(bill(effective="2012-01-01", new_class=MemberClass("H", 6, like="G"), add={"half_pay": early}))
    estimate = law.estimate(MEMBER)
    assert (estimate.tier, estimate.allowance.annual) == (6, 43650)  # 45,000 less 12 months at 1/4%


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ({"formula.accrual": AtLeast("age", 60)}, "an amount is needed here"),
        ({"service_retirement.when": Fixed(5)}, "a condition is needed here"),
        ({"service_retirement.when": AtLeast("years", 5)}, "'years' is not a choice"),
        ({"service_retirement.when": {"all": [{"age_at_least": "old"}]}}, "'old' is not a length of time"),
        ({"formula.accrual": Accrual(per_year=2, of="final_compensation")}, "2 would be 200%"),
        ({"formula.accrual": Accrual(per_year="2%", of="final_pay")}, "pay.final_pay"),
        ({"contributions.rat": "8%"}, "Did you mean 'contributions.rate'"),
        ({"contributions.rate": Fixed(5)}, "one value is needed"),
    ],
)
def test_a_bill_in_code_is_checked_like_a_file(rules, words):
    with pytest.raises(InputError, match=words):
        LAW.with_bills(bill(set=rules))


def test_every_act_survives_being_checked_again():
    for act in LAW.acts:
        again = checked_act(act)
        assert attrs.evolve(again, changes=()) == attrs.evolve(act, changes=())
        for old, new in zip(act.changes, again.changes, strict=True):
            assert attrs.evolve(new, set=()) == attrs.evolve(old, set=())
            assert set(new.set) == set(old.set)


def test_the_functions_take_a_bill_in_any_form():
    change = {"plans": ["TPAF"], "effective": datetime.date(2028, 7, 1)}
    rule = {"service_retirement.when": {"age_at_least": 60}}
    forms = [{"act": "trial", "changes": [change | {"set": rule}]}, bill(set=rule)]
    for bills in (*forms, forms[:1], forms[1:]):
        assert pension_rules.estimate_member(MEMBER, bills=bills)["allowance"]["annual"] == "45000.00"


def test_one_return_serves_every_year():
    runs = [LAW.project("sprs-2003", years=2, returns=each).years for each in (0.05, "5%", {2004: 0.05, None: 0.05})]
    assert runs[0] == runs[1] == runs[2] != LAW.project("sprs-2003", years=2).years


@no_range()
def test_a_price_is_the_difference_of_two_valuations():
    law = LAW.with_bills(bill(plans="SPRS", effective="2003-07-01", set={"cola.share": "0%"}))
    price = law.price("sprs-2003", years=1)
    before, after = (each.value("sprs-2003").accrued_liability for each in (LAW, law))
    assert price.change.accrued_liability == pytest.approx(after - before)
    assert price.change.accrued_liability < 0
    assert (price.winners, price.losers) == (0, pytest.approx(price.baseline.members, abs=1))
