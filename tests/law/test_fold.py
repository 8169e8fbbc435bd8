"""Bills over the shipped law. Each amount is worked from the bill's own terms."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pension_rules import InputError, Law, estimate_member, rules_in_force
from pension_rules.files.law.acts import read_act
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.law.opening import known_bills, open_law
from pension_rules.impact.dates import moved
from pension_rules.units import Date, add_months

TEACHER = {
    "plan": "TPAF",
    "born": "1970-07-01",
    "enrolled": "2000-07-01",
    "date": "2030-07-01",
    "service": "30y",
    "salary": 110000,
}
FROM_2027 = "plans: [TPAF], effective: 2027-07-01"


def accrual(rate):
    return f"set: {{formula.accrual: {{per_year: {rate}, of: final_compensation}}}}"


def annual(*bills, **facts):
    return estimate_member(TEACHER | facts, bills=bills)["allowance"]["annual"]


def test_the_shipped_law_has_a_rule_for_everyone_on_every_day():
    law = shipped_law()
    law.check(law.plans)
    assert set(law.plans) == {"TPAF", "PERS", "SPRS", "PFRS", "JRS"}


def test_every_shipped_change_is_cited_and_is_read_or_marked_unconfirmed():
    for plan in shipped_law().plans.values():
        for version in plan.versions:
            assert version.source.cite, version.place
            assert version.source.read or version.source.unconfirmed, version.place


def test_adding_a_bill_leaves_the_old_law_as_it_was(write_bill):
    assert annual(write_bill(f"{FROM_2027}, {accrual('1/50')}")) == "66000.00"
    assert annual() == "60000.00"


def test_later_bills_lie_over_earlier_ones(write_bill):
    first, second = (
        write_bill(f"{FROM_2027}, {accrual('1/50')}"),
        write_bill(f"{FROM_2027}, {accrual('1/60')}", name="other"),
    )
    assert (annual(first, second), annual(second, first)) == ("55000.00", "66000.00")


def test_a_change_with_an_end_gives_way_to_the_rule_before(write_bill):
    bill = write_bill(f"{FROM_2027}, until: 2030-08-01, {accrual('1/50')}")
    assert (annual(bill), annual(bill, date="2030-08-01")) == ("66000.00", "60000.00")


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("service_below: 27y", "60000.00"),
        ("service_below: 27y 1m", "55000.00"),
        ("age_below: 57", "60000.00"),
        ("age_below: 57y 1m", "55000.00"),
        ("enrolled_from: 2000-07-02", "60000.00"),
        ("enrolled_from: 2000-07-01", "55000.00"),
    ],
)
def test_a_grandfather_clause_is_judged_on_the_effective_date(write_bill, clause, expected):
    assert annual(write_bill(f"{FROM_2027}, only: {{{clause}}}, {accrual('1/60')}")) == expected


def test_future_service_alone(write_bill):
    # 27 years at 1/55 and 3 at 1/100, of 110,000.
    assert annual(write_bill(f"{FROM_2027}, future_service_only: yes, {accrual('1%')}")) == "57300.00"


def test_a_freeze_keeps_what_was_earned(write_bill):
    # 27 years at 1/55 of 110,000.
    freeze = "set: {formula.accrual: {dollars: 0}}"
    assert annual(write_bill(f"{FROM_2027}, future_service_only: yes, {freeze}")) == "54000.00"


def test_a_flat_share_cannot_change_for_future_service(write_bill):
    flat = "set: {formula.veteran: {share: 40%, of: best_year_pay}}"
    with pytest.raises(InputError, match="only a formula that grows with service"):
        annual(write_bill(f"{FROM_2027}, future_service_only: yes, {flat}"))


def test_a_longer_wait_does_not_stop_increases_that_have_begun(write_bill):
    # 36,000 x (1 + 60% x (188.358 / 179.808 - 1)), as without the bill.
    bill = write_bill("plans: [TPAF], effective: 2005-09-01, set: {cola.first_month: 121}")
    facts = {"born": "1943-07-01", "enrolled": "1973-07-01", "date": "2003-07-01", "salary": 66000}
    assert estimate_member(TEACHER | facts | {"paid_on": "2006-02-01"}, bills=[bill])["later"]["annual"] == "37027.10"


def test_a_change_phased_in_by_steps(write_bill):
    bill = write_bill(
        "plans: [TPAF], steps:"
        " {service_retirement.when: {2029-07-01: {age_at_least: 61}, 2031-07-01: {age_at_least: 62}}}"
    )
    days = {"2030-07-01": False, "2031-07-01": False, "2032-07-01": True}
    for day, eligible in days.items():
        assert (
            estimate_member(TEACHER, date=day, bills=[bill])["benefits"]["service_retirement"]["eligible"] is eligible
        )


def test_an_early_retirement_window_adds_service(write_bill):
    bill = write_bill(
        f"{FROM_2027}, until: 2031-01-01,"
        f" set: {{membership.added_service: {{credit: 3y, when: {{service_at_least: 25y}}}}}}"
    )
    assert (annual(bill), annual(bill, service="24y"), annual(bill, date="2031-01-01")) == (
        "66000.00",
        "48000.00",
        "60000.00",
    )


def test_a_new_tier_takes_new_members_and_starts_from_its_model(write_bill):
    bill = write_bill(f"{FROM_2027}, new_class: {{name: H, tier: 6, like: G}}, {accrual('1%')}")
    facts = {"born": "1992-07-01", "date": "2057-07-01"}
    assert annual(bill, enrolled="2027-07-01", **facts) == "33000.00"
    assert annual(bill, enrolled="2027-06-30", **facts) == "55000.00"


def test_a_closed_plan_takes_nobody(write_bill):
    with pytest.raises(InputError, match="takes no members enrolled on 2027-07-01"):
        annual(write_bill(f"{FROM_2027}, enroll: none"), enrolled="2027-07-01", service="3y")


def test_a_repealed_benefit_is_gone(write_bill):
    assert (
        "early_retirement"
        not in estimate_member(TEACHER, bills=[write_bill(f"{FROM_2027}, repeal: [early_retirement]")])["benefits"]
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            [f"{FROM_2027}, set: {{early_retirment.when: always}}"],
            "line 3: early_retirment.when: .*Did you mean 'early_retirement.when'",
        ),
        (
            [f"{FROM_2027}, set: {{early_retirement.whn: always}}"],
            "no such provision. Did you mean 'early_retirement.when'",
        ),
        (
            [f"{FROM_2027}, {accrual('1%')}", f"{FROM_2027}, classes: [G], {accrual('2%')}"],
            "line 4: .*two versions .*line 3",
        ),
        (
            [
                f"{FROM_2027}, until: 2030-01-01, {accrual('1%')}",
                f"plans: [TPAF], effective: 2029-01-01, {accrual('2%')}",
            ],
            "two versions",
        ),
        ([f"{FROM_2027}, repeal: [formula.accrual]"], "formula.accrual: no version is in force on 2027-07-01"),
        ([f"{FROM_2027}, repeal: [contributions.rate]"], "contributions.rate: no version is in force on 2027-07-01"),
        ([f"{FROM_2027}, set: {{formula.accrual: {{use: accrual}}}}"], "in terms of itself"),
        ([f"{FROM_2027}, set: {{formula.accrual: {{share: 1%, of: final_pay}}}}"], "pay.final_pay: no version"),
        ([f"{FROM_2027}, classes: [Z], {accrual('1%')}"], "no class 'Z'"),
        ([f"plans: [TPFA], effective: 2027-07-01, {accrual('1%')}"], "Did you mean 'TPAF'"),
        ([f"plans: [TPAF], {accrual('1%')}"], "effective: it is missing"),
        ([f"{FROM_2027}, set: {{contributions.rate: 8}}"], "8 would be 800%"),
        ([f"{FROM_2027}, {accrual('2')}"], "2 would be 200%"),
        ([f"{FROM_2027}, set: {{early_retirement.when: {{age_at_lest: 50}}}}"], "Did you mean 'age_at_least'"),
        ([f"{FROM_2027}, set: {{funding.amortization_years: 0}}"], "amortization_years"),
        ([f"{FROM_2027}, add: {{formula.accrual: {{dollars: 1}}}}"], "exists already"),
        ([f"{FROM_2027}, only: {{has: spouse}}, {accrual('1%')}"], "only: .*age, service"),
        ([f"{FROM_2027}, only: {{meets: nothing}}, {accrual('1%')}"], "only: .*age, service"),
        ([FROM_2027], "does nothing"),
    ],
)
def test_a_faulty_bill_is_refused_at_load(write_bill, changes, words):
    with pytest.raises(InputError, match=words) as refused:
        open_law(bills=[write_bill(*changes)])
    assert "trial.yaml, line" in str(refused.value)


def test_removing_an_act_that_others_build_on_names_them():
    with pytest.raises(InputError, match="2010-c3 and 2011-c78 cannot stand without 2010-c1"):
        open_law(without=["2010-c1"])
    assert list(open_law(without=["2010-c1", "2010-c3", "2011-c78"]).plan("TPAF").classes) == ["A", "B", "D", "E"]


def test_the_history_of_a_rule_names_each_act():
    rules = rules_in_force("TPAF", member_class="G", date="2020-01-01", history=True)["rules"]
    assert [each["act"] for each in rules["formula.accrual"]["history"]] == ["base", "2001-c133", "2010-c1"]
    assert rules["early_retirement.reduction"]["in_force"][0]["words"] == "0.25% a month before age 65"


STARTS = Date(2020, 7, 1)
BILLS = {name: read_act(path) for name, path in known_bills(shipped_law()).items()}


@cache
def amended_by(bill):
    return Law.shipped().with_bills(moved(BILLS[bill], STARTS))


@settings(max_examples=60)
@given(
    bill=st.sampled_from(sorted(BILLS)),
    plan=st.sampled_from(["TPAF", "PERS", "SPRS", "PFRS", "JRS"]),
    before=st.integers(1, 280),
    service=st.integers(1, 420),
    entry=st.integers(20 * 12, 40 * 12),
)
def test_a_bill_changes_nothing_before_its_effective_date(bill, plan, before, service, entry):
    day = add_months(STARTS, -before)
    facts = {
        "plan": plan,
        "born": add_months(day, -service - entry),
        "enrolled": add_months(day, -service),
        "date": day,
    }
    facts |= {"service": f"{service}m", "salary": 120000, "paid_on": add_months(STARTS, -1), "spouse": True}
    old, new = (law.estimate(facts).to_dict() for law in (Law.shipped(), amended_by(bill)))
    for key in ("class", "allowance", "benefits", "later", "contributions", "options"):
        assert new[key] == old[key]


def test_a_bill_that_builds_on_later_acts_says_so():
    with pytest.raises(InputError, match=r"no class 'D'.*give a later --law-as-of"):
        open_law(as_of="2004-01-01", bills=["all-teachers-tier-1"])
