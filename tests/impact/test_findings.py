"""A provision that has no effect is found by trial, and is named in the headline with the reason."""

import re

import pytest

from pension_rules import Law
from tests.sparing import no_range

NOW = "plans: [TPAF], effective: 2026-07-01"
TROOPERS = "plans: [SPRS], effective: 2026-07-01"


def with_range(*bills, valuation="SPRS", **options):
    return Law.shipped().with_bills(*bills).price(valuation, **({"years": 3} | options))


priced = no_range()(with_range)


def headline(price):
    return " ".join(price.report().partition("What the figures rest on")[0].split())


@pytest.mark.parametrize(
    ("change", "other"),
    [
        ("set: {funding.amortization_years: 40}", "funding.amortization_ends"),
        ("set: {funding.amortization_least_years: 5}", None),
        ("set: {cola.yearly_cap: 1%}", "cola.share"),
        ("set: {cola.first_month: 61}", "cola.share"),
    ],
)
def test_a_provision_of_current_law_may_override_a_bills(write_bill, change, other):
    price = priced(write_bill(f"{TROOPERS}, {change}"))
    (provision,) = price.provisions
    assert provision.overridden_by == other
    assert provision.status == ("overridden" if other else "not_priced")
    assert provision.remark in headline(price)
    assert ("the whole change is overridden" in headline(price)) == bool(other)


def test_a_later_bill_may_override_an_earlier_one(write_bill):
    first = write_bill(f"{TROOPERS}, set: {{contributions.rate: 8%}}", name="first")
    second = write_bill(f"{TROOPERS}, set: {{contributions.rate: 10%}}", name="second")
    price = priced(first, second)
    assert [each.status for each in price.provisions] == ["overridden", "priced"]
    assert "a provision of second" in price.not_priced[0]
    assert "part of the change is overridden" in headline(price)


def test_a_provision_that_a_later_one_brings_to_life_is_priced(write_bill):
    price = priced(write_bill(f"{TROOPERS}, set: {{cola.yearly_cap: 1%, cola.share: 60%}}"))
    assert [each.status for each in price.provisions] == ["priced", "priced"]
    assert price.not_priced == ()


def test_a_merger_overrides_a_change_for_the_class_that_is_merged(write_bill):
    merger = write_bill(f"{NOW}, classes: [E], set: {{membership.merged_into: B}}", name="merger")
    later = write_bill(f"{NOW}, classes: [E], set: {{early_retirement.when: {{service_at_least: 20y}}}}")
    moved, idle = priced(merger, later, valuation="TPAF").provisions
    assert moved.title == "Members of Tier 3 move to Tier 1"
    changes = {each.key: (each.before, each.after) for each in moved.rules}
    assert changes["service_retirement.when"] == ("for Tier 3, age 62", "age 60")
    assert "formula.accrual" not in changes
    assert idle.overridden_by == "membership.merged_into"


@pytest.mark.parametrize(
    ("valuation", "change", "reason"),
    [
        ("TPAF", f"{NOW}, set: {{formula.veteran: {{share: 60%, of: best_year_pay}}}}", "who is a veteran"),
        ("SPRS", f"{TROOPERS}, set: {{loan_terms.repaid_within: 9y}}", "does not cover this kind"),
        ("SPRS", f"{TROOPERS}, set: {{contributions.exempt: {{rate: 1%, pay: {{dollars: 9000}}}}}}", "does not cover"),
        (
            "SPRS",
            "plans: [SPRS], effective: 2012-07-01, until: 2013-07-01, set: {cola.first_month: 2}",
            "It ends before",
        ),
    ],
)
def test_a_cost_that_could_not_be_found_is_not_given_as_zero(write_bill, valuation, change, reason):
    price = with_range(write_bill(change), valuation=valuation)
    assert reason in price.not_priced[0]
    assert "the cost is indeterminate" in headline(price)
    assert "$0" not in headline(price)


def test_a_change_for_later_hires_is_priced_and_has_a_range(write_bill):
    bill = write_bill(f"{TROOPERS}, only: {{enrolled_from: 2026-07-01}}, set: {{cola.share: 60%}}")
    price = with_range(bill, years=10)
    assert price.not_priced == ()
    assert price.change.accrued_liability == 0 < price.total_cost
    assert "as listed below" not in headline(price)
    assert "The change falls on those hired later." in headline(price)
    assert "in that year's dollars. By fiscal 20" in headline(price)
    assert "the lifetime cost for each year's new members ranges from +$" in headline(price)


def test_what_is_priced_only_in_part_says_which_part(write_bill):
    loan = "extra_loan: {event: loan, lump_sum: {dollars: 5000}}"
    price = priced(write_bill(f"{TROOPERS}, add: {{bonus: {{event: retirement, lump_sum: {{dollars: 9}}}}, {loan}}}"))
    assert "It is priced without extra loan" in price.not_priced[0]
    assert "part of the change is not priced" in headline(price)


def test_a_cap_in_dollars_on_new_allowances_is_priced(write_bill):
    price = priced(write_bill(f"{TROOPERS}, set: {{limits.allowance: {{dollars: 100000}}}}"))
    assert price.not_priced == ()
    assert price.change.accrued_liability < 0 == price.winners


def test_new_money_for_a_fund_is_not_passed_off_as_a_saving(write_bill):
    money = "funding.revenue: {dollars: 50000000, replaces_contribution: 50%}"
    text = headline(priced(write_bill(f"{TROOPERS}, set: {{{money}}}")))
    assert "about $25 million less into SPRS in fiscal 2027" in text
    assert "sends to the fund, which is about $50 million more in fiscal 2027" in text


def test_a_longer_amortization_says_what_it_puts_off(write_bill):
    text = headline(priced(write_bill(f"{TROOPERS}, set: {{funding.fresh_start: {{years: 40}}}}"), years=30))
    assert re.search(r"less into SPRS.* By fiscal 2057, employers would pay about .* more a year", text)
    assert re.search(r"unfunded liability is then still about .* higher", text)


def test_a_check_is_shown_as_paid_in_its_own_year(write_bill):
    """About 4,000 pensions are in payment, and a few hundred troopers may retire that day."""
    text = headline(
        priced(write_bill(f"{TROOPERS}, add: {{in_payment.check: {{one_time_payment: {{dollars: 1000}}}}}}"))
    )
    assert re.search(r"The fund would pay about \$(3\.9|4\.[01]) million more in benefits in fiscal 2027", text)
    assert re.search(r"worth \$100 or more to only about 4,[0-4]00 of them", text)


def test_a_part_with_another_employer_costs_this_one_nothing():
    price = priced("A1002", valuation="PERS", employer="local", effective="2026-07-01", years=1)
    assert [each.status for each in price.provisions] == ["no_change"]
    assert price.not_priced == ()


def test_a_new_part_is_not_passed_off_as_free(write_bill):
    price = priced(write_bill(f"{TROOPERS}, new_part: {{name: air, title: Air Part}}, set: {{contributions.rate: 5%}}"))
    assert [(each.before, each.after) for each in price.provisions[0].rules] == [("9%", "5%")]
    assert "the cost is indeterminate" in headline(price)
    assert "who is in the Air Part" in price.not_priced[0]


def test_life_insurance_that_is_paid_apart_is_a_cost(write_bill):
    """More insurance for working teachers, whose claims the contribution leaves out."""
    more = "ordinary_death.life_insurance: {share: 700%, of: final_compensation}"
    alone = headline(with_range(write_bill(f"{NOW}, set: {{{more}}}"), valuation="TPAF"))
    assert re.search(r"would pay about \$[\d.,]+( million)? more a year for group life insurance in TPAF", alone)
    assert "$0" not in alone
    both = headline(priced(write_bill(f"{NOW}, set: {{{more}, contributions.rate: 7%}}"), valuation="TPAF"))
    assert "does not count group life insurance, which is paid apart" in both


def test_the_first_figure_says_what_was_guessed(write_bill):
    bill = write_bill(
        f"{TROOPERS}, only: {{has: pilot}}, set: {{membership.mandatory_retirement: {{age_at_least: 57}}}}"
    )
    bill.write_text(bill.read_text() + "facts: {pilot: {share: 10%, reason: Made up.}}")
    text = headline(priced(bill))
    assert "of SPRS, for those with pilot status: mandatory retirement" in text
    assert "; the number of members covered is assumed" in text
    assert "Any who stay for the pay alone would lower the cost" in text


def test_a_window_gives_its_last_day_and_its_take_up(write_bill):
    credit = "membership.added_service: {credit: 3y, when: {service_at_least: 25y}}"
    text = headline(priced(write_bill(f"{TROOPERS}, until: 2027-07-01, set: {{{credit}}}")))
    assert "and lasts until July 1, 2027." in text
    assert "of those offered added service retire each year" in text
    assert "members covered is assumed" not in text


@pytest.mark.parametrize(("fact", "words"), [("pilot", "“Pilot”"), ("veteran", "who is a veteran")])
def test_a_rule_that_is_partly_for_unknown_members_says_so(write_bill, fact, words):
    more, less = (f"{{share: {share}, of: final_compensation}}" for share in ("80%", "55%"))
    rule = f"{{if: {{has: {fact}}}, then: {more}, else: {less}}}"
    bill = write_bill(f"{TROOPERS}, set: {{service_retirement.annual: {rule}}}")
    bill.write_text(bill.read_text() + "facts: {pilot: {default: no}}")
    price = priced(bill)
    assert "one part of the change is not priced" in headline(price)
    assert f"priced only in part, because the data do not give {words}" in price.not_priced[0]


def test_a_holiday_says_that_it_is_repaid(write_bill):
    change = "plans: [PFRS], employer: local, effective: 2026-07-01, until: 2027-07-01, set: {funding.share_paid: 50%}"
    text = headline(priced(write_bill(change), valuation="PFRS", years=30))
    assert re.search(r"less into PFRS.* By fiscal 2037, employers would pay about .* more a year", text)


def test_the_states_share_of_local_cost_is_said_beside_its_figure(write_bill):
    change = "plans: [PFRS], effective: 2026-07-01, set: {contributions.rate: 9%}"
    text = headline(priced(write_bill(change), valuation="PFRS"))
    assert "the State's figure includes 20% of the change for local members" in text


def test_a_fact_with_a_typical_value_is_not_missing(write_bill):
    bill = write_bill(f"{TROOPERS}, set: {{membership.granted_service: {{credit: 4y, fact: tour}}}}")
    bill.write_text(bill.read_text() + "facts: {tour: {kind: service, typical: 1y, reason: Made up.}}")
    assert priced(bill).not_priced == ()


def test_a_freeze_of_service_alone_says_that_pay_still_counts(write_bill):
    freeze = f"{NOW}, future_service_only: yes, set: {{formula.accrual: {{dollars: 0}}}}"
    text = headline(priced(write_bill(freeze), valuation="TPAF"))
    assert "accrual formula, to read “for service from July 1, 2026: $0.00”" in text
    assert "benefits for earlier service still rise with later pay" in text


def test_a_provision_is_judged_by_its_own_changes_and_not_by_those_before_it():
    """Troopers pay 9% already."""
    changes = [
        {"plans": ["SPRS"], "effective": "2026-07-01", "set": each}
        for each in ({"cola.share": "60%"}, {"contributions.rate": "9%"})
    ]
    increases, rate = priced({"act": "two", "changes": changes}).provisions
    assert (increases.status, rate.status) == ("priced", "no_change")
    assert "the law already" in rate.remark
