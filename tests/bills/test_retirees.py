"""Bills that reach those in payment, and a freeze, on the 2010 census of TPAF and for one member."""

import csv

import pytest
from click.testing import CliRunner

from pension_rules import value_plan
from pension_rules.cli import main

FLOOR = "{greater_of: [{use: accrual}, {dollars: 24000}]}"
MINIMUM = f"effective: 2010-07-01, reaches_retirees: yes, set: {{service_retirement.annual: {FLOOR}}}"
CHECK = (
    "effective: 2010-07-01, until: 2011-07-01, reaches_retirees: yes,"
    " add: {check: {event: retirement, lump_sum: {dollars: 1000}}}"
)
RETIRED_2005 = "born: 1945-07-01, enrolled: 1990-07-01, date: 2005-07-01, service: 15y, salary: 40000"
RETIRED_2015 = "born: 1950-07-01, enrolled: 1985-07-01, date: 2015-07-01, service: 30y, salary: 80000"


@pytest.fixture(scope="module")
def baseline():
    return value_plan("tpaf-2010")["accrued_liability"]


@pytest.fixture
def added(baseline, write_bill):
    def added(change):
        after = value_plan("tpaf-2010", bills=[write_bill(f"plans: [TPAF], {change}")])["accrued_liability"]
        found = {name: each - baseline["in_payment"][name] for name, each in after["in_payment"].items()}
        return found | {"total": after["total"] - baseline["total"]}

    return added


@pytest.mark.parametrize(
    "change", [CHECK, "effective: 2010-07-01, add: {in_payment.check: {one_time_payment: {dollars: 1000}}}"]
)
def test_a_check_reaches_everyone_in_payment(added, change):
    """The report counts 72,797 retirees, 2,741 disabled retirees and 4,699 beneficiaries."""
    found = added(change)
    assert [found["retired"], found["disabled"], found["beneficiary"]] == pytest.approx([72_797e3, 2_741e3, 4_699e3])


def test_increases_for_long_service_reach_some_retirees(added):
    """Service is spread evenly from 10 years under the assumed average to 10 over, and pensions are in proportion."""
    everyone, some = (
        added(f"effective: 2012-01-01, {only}set: {{cola.share: 60%}}")["retired"]
        for only in ("", "only: {service_at_least: 25y}, ")
    )
    assert 0.5 < some / everyone < 0.9


def test_a_freeze_of_pay_leaves_about_the_accumulated_benefit(added, baseline):
    """Benefits that do not use the formula, such as a disability allowance, are not frozen."""
    freeze = "effective: 2010-07-01, future_service_only: yes, freeze_pay: yes, set: {formula.accrual: {dollars: 0}}"
    accumulated = value_plan("tpaf-2010", method="unit_credit")["accrued_liability"]["total"]
    assert added(freeze)["total"] == pytest.approx(accumulated - baseline["total"], rel=0.05)


@pytest.fixture
def estimated(tmp_path, write_bill):
    def estimated(member, change, *flags):
        path = tmp_path / "member.yaml"
        path.write_text(f"{{plan: TPAF, {member}}}")
        arguments = ["estimate", str(path), "--with", str(write_bill(f"plans: [TPAF], {change}")), *flags]
        return CliRunner().invoke(main, arguments, catch_exceptions=False).stdout

    return estimated


def test_a_retirees_estimate_leads_with_the_change_in_the_payment(estimated):
    """30/55 x 80,000 / 12 x 60% x (312.669 / 231.810 - 1) = 761.06"""
    asked = RETIRED_2015, "effective: 2012-01-01, set: {cola.share: 60%}", "--paid-on", "2026-03-01"
    assert estimated(*asked).startswith("The payment on March 1, 2026 rises by $761.06 a month, from $3,636.36 to")
    (row,) = csv.DictReader(estimated(*asked, "--format", "csv").splitlines())
    assert row["change_monthly"] == "761.06"


def test_a_minimum_keeps_the_increases_that_were_granted(estimated):
    """15/55 x 40,000 / 12 = 909.09, and the increases to 2011 add 6.9% to that or to 2,000."""
    first = estimated(RETIRED_2005, MINIMUM, "--paid-on", "2030-03-01").splitlines()[0]
    assert first == "The payment on March 1, 2030 rises by $1,166.18 a month, from $971.82 to $2,138.00."


def test_with_no_day_asked_for_the_estimate_finds_one_that_shows_the_change(estimated):
    later = "effective: 2045-01-01, add: {in_payment.x: {one_time_increase: {dollars: 1200}}}"
    assert estimated(RETIRED_2015, later).startswith("The payment on January 1, 2045 rises by $100.00 a month")
    assert "an extra payment of $1,000.00 on July 1, 2010" in estimated(RETIRED_2005, CHECK, "--paid-on", "2011-01-01")


def test_a_change_that_spares_the_allowance_is_still_shown(estimated):
    """75% and 72.7% of 80,000, by the month."""
    rules = "set: {accidental_disability.annual: {share: 75%, of: salary}, contributions.rate: 3%}"
    member = RETIRED_2015.replace("1950", "1955")
    text = " ".join(estimated(member, f"effective: 2015-01-01, {rules}").split())
    assert "Accidental disability: $5,000.00 a month (under current law, $4,846.67 a month)" in text
    assert "Member contribution rate: 3%, in place of" in text
    assert "leave out what changes" not in text
    text = " ".join(estimated(member, f"effective: 2027-07-01, {rules}").split())
    assert "leave out what changes after this date, from July 1, 2027: accidental disability" in text


def test_a_freeze_keeps_the_pay_of_its_day(estimated):
    """22/55 x 100,000, whatever is earned afterward."""
    member = "born: 1970-07-01, enrolled: 2005-07-01, date: 2030-07-01, service: 25y"
    freeze = "effective: 2027-07-01, future_service_only: yes, freeze_pay: yes, set: {formula.accrual: {dollars: 0}}"
    salaries = "salaries: {2020-07-01: 100000, 2027-07-01: 120000}"
    assert "As changed   $3,333.33 a month" in estimated(f"{member}, {salaries}", freeze)


def test_a_cash_balance_account_counts_pay_above_a_floor_and_vests(estimated):
    """With half a year's interest, the member's 3,000 a year is 3,060, and 3,060 x 2.04 = 6,242.40."""
    member = "born: 1968-07-01, enrolled: 2005-07-01, date: 2029-07-01, service: 24y, salary: 100000"
    terms = "member_rate: 5%, pay_credit: 10%, interest: 4%, pay_above: {dollars: 40000}"
    for years, amount in ((24, "$18,727.20"), (25, "$6,242.40")):
        change = f"effective: 2027-07-01, set: {{cash_balance: {{{terms}, vests: {{service_at_least: {years}y}}}}}}"
        assert f"a cash balance account of {amount}" in estimated(member, change)
