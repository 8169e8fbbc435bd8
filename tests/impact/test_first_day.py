"""A bill is priced on the members and the law of the day that it starts."""

import pytest

from pension_rules import Act, Change, InputError, Law, price_change, project_fund, value_plan
from pension_rules.files.law.opening import open_bills
from pension_rules.impact.dates import moved
from pension_rules.units import Date
from tests.sparing import no_range

RATE_CUT = "plans: [SPRS], effective: 2027-07-01, set: {contributions.rate: 8%}"
"""Troopers pay 9% in 2027, and paid 7.5% in 2003."""


@no_range()
def price(valuation, *bills, **options):
    return price_change(valuation, bills=bills, **({"years": 3} | options))


def assert_costs_a_point_of_pay(result):
    change, before = result["change"], result["baseline"]
    lost = before["normal_cost"]["member_contributions"] / 9
    assert change["member_contributions"] == pytest.approx(-lost)
    assert change["total_contribution"] == pytest.approx(lost * (1 + before["interest"]), rel=0.05)
    assert result["winners_and_losers"]["losers"] == 0


@pytest.mark.parametrize("valuation", ["SPRS", "sprs-2003", None])
def test_a_cut_in_the_member_rate_costs_employers_from_the_day_it_starts(write_bill, valuation):
    note = price(valuation, write_bill(RATE_CUT))
    result = note if valuation else note["by_plan"]["SPRS"]
    assert result["census_date"] == result["starts"] == "2027-07-01"
    assert_costs_a_point_of_pay(result)
    assert [each["fiscal_year"] for each in note["fiscal_years"]] == [2029, 2030, 2031]
    assert note["fiscal_years"][0]["state"] == pytest.approx(result["change"]["total_contribution"], rel=1e-6)
    assert result["projection"]["change"][0]["paid_contribution"] == 0


@pytest.mark.parametrize("options", [{}, {"law_as_of": "2026-12-20"}])
def test_a_bill_moved_back_is_compared_with_the_law_that_it_amends(write_bill, options):
    result = price("sprs-2003", write_bill(RATE_CUT), effective="2003-07-01", **options)
    assert result["census_date"] == "2003-07-01"
    assert [(each["before"], each["after"]) for each in result["provisions"][0]["rules"]] == [("9%", "8%")]
    assert result["change"]["member_contributions"] == pytest.approx(
        -result["baseline"]["normal_cost"]["member_contributions"] / 9
    )
    assert any("written to amend" in each for each in result["warnings"])


def test_restoring_increases_on_an_old_census_costs_what_ending_them_saves(write_bill):
    start, share = "plans: [SPRS], effective", "set: {cola.share"
    restored = price("sprs-2003", write_bill(f"{start}: 2027-07-01, {share}: 60%}}"), effective="2003-07-01")
    ended = price("sprs-2003", write_bill(f"{start}: 2003-07-01, {share}: 0%}}"))
    assert restored["change"]["accrued_liability"] == pytest.approx(-ended["change"]["accrued_liability"])
    assert restored["change"]["accrued_liability"] > 0


def test_a_moved_bill_may_name_a_class_that_came_after_the_report(write_bill):
    bill = write_bill("plans: [SPRS], classes: [3], effective: 2027-07-01, set: {contributions.rate: 8%}")
    assert price("sprs-2003", bill, effective="2003-07-01", years=12)["long_run"]["total"] > 0


def test_moving_a_bill_gives_what_writing_the_other_dates_does(write_bill):
    def result(year, **options):
        day = f"{year}-07-01"
        change = f"plans: [SPRS], effective: {day}, only: {{enrolled_from: {day}}}, set: {{contributions.rate: 12%}}"
        return price("sprs-2003", write_bill(change), years=6, **options)["long_run"]["by_year"]

    assert result(2005, effective="2003-07-01") == result(2003)
    assert result(2003)[-1]["state"] < 0


def test_every_date_in_a_bill_moves():
    def bill(year):
        when = {"any": [{"enrolled_before": f"{year - 1}-01-01"}, {"as_of": {"on": f"{year}-07-01", "had": "always"}}]}
        funding = {
            "funding.amortization_ends": f"{year + 30}-07-01",
            "funding.target_funded_ratio": {"share": "80%", "in_year": year},
        }
        changes = [
            Change(
                plans="TPAF", effective=f"{year}-07-01", until=f"{year + 5}-07-01", set={"early_retirement.when": when}
            ),
            Change(plans="TPAF", effective=f"{year}-07-01", set=funding),
            Change(plans="TPAF", steps={"contributions.rate": {f"{year + 2}-07-01": "8%"}}),
        ]
        return open_bills(Act(name="trial", changes=changes), None)[0]

    assert moved(bill(2027), Date(2010, 7, 1)).changes == bill(2010).changes


def test_a_plans_name_goes_back_to_the_day_given_as_effective(write_bill):
    assert price("SPRS", write_bill(RATE_CUT), effective="2004-09-01")["census_date"] == "2004-07-01"


def test_a_bill_that_has_started_is_priced_today_and_says_so(write_bill):
    result = price("SPRS", write_bill(RATE_CUT.replace("2027", "2020")))
    assert result["census_date"] == "2026-07-01"
    assert any("before that day is not counted" in each for each in result["warnings"])


@pytest.mark.parametrize(("valuation", "options"), [("SPRS", {}), ("sprs-2003", {"effective": "2003-07-01"})])
def test_a_plan_can_be_closed_on_the_valuation_day(write_bill, valuation, options):
    result = price(valuation, write_bill("plans: [SPRS], effective: 2027-07-01, enroll: none"), **options)
    assert result["change"]["accrued_liability"] == 0
    assert result["projection"]["reform"]["years"][1]["hired"] == 0


def test_the_years_before_a_bill_starts_follow_the_scenario(write_bill):
    paths = {"returns": {2027: "-20%"}, "paid": "50%"}
    result = price("SPRS", write_bill(RATE_CUT), **paths)
    projected = project_fund("SPRS", years=2, **paths)["years"]
    for ours, theirs in zip(result["projection"]["baseline"]["years"], projected[1:], strict=False):
        assert ours["market_assets"] == pytest.approx(theirs["market_assets"], rel=0.001)
    assert result["fiscal_years"][0]["state"] == pytest.approx(result["change"]["total_contribution"] / 2, rel=1e-6)


def test_an_option_for_the_reports_own_day_is_not_dropped_in_silence(write_bill):
    bill = write_bill(RATE_CUT.replace("2027", "2005"))
    result = price("sprs-2003", bill, published_liabilities=True, returns={2004: "-10%"})
    said = " ".join(result["warnings"])
    assert "The published liabilities are not used" in said
    assert "What was given for 2004 is not used" in said
    assert result["baseline"]["report_date"] == "2003-07-01"
    assert result["baseline"]["comparison"] == value_plan("sprs-2003", published_liabilities=True)["comparison"]
    with pytest.raises(InputError, match="1990 is not projected"):
        price("sprs-2003", bill, returns={1990: "5%"})


def test_a_later_bill_beside_an_earlier_one_is_warned_of(write_bill):
    later = write_bill("plans: [SPRS], effective: 2032-07-01, set: {cola.share: 60%}", name="later")
    assert "later starts on July 1, 2032" in " ".join(price("SPRS", write_bill(RATE_CUT), later)["warnings"])


def test_a_start_too_far_off_is_refused_at_its_line(write_bill):
    with pytest.raises(InputError, match=r"line 3: effective: the bill starts on July 1, 2127"):
        Law.shipped().with_bills(write_bill(RATE_CUT.replace("2027", "2127"))).price()


@no_range()
def test_a_bill_for_retirees_can_be_moved_back(write_bill):
    """About 4,000 pensions are in payment, and each gets $1,000."""
    check = "plans: [SPRS], effective: 2030-07-01, add: {in_payment.check: {one_time_payment: {dollars: 1000}}}"
    price = Law.shipped().with_bills(write_bill(check)).price("SPRS", effective="2026-07-01", years=1)
    assert price.change.accrued_liability == pytest.approx(4_000_000, rel=0.05)
