"""What a bill can say, valued for one member on July 1, 2020, against sums made month by month apart from the engine.

The folder has 5% interest, raises of 3%, and the Standard Ultimate Life Table. Here prices rise 2% a year, and working
members retire at 60, with no deaths before that.
"""

import shutil
from math import exp, log
from pathlib import Path

import pytest
import yaml

from pension_rules import InputError, project_fund, value_plan

RETIREE = "retired,1950-07-01,M,1980-07-01,30,,{},2015-07-01"
WORKER = "active,1965-07-01,M,1995-07-01,25,50000,,"
PAY_AT_60 = 50_000 * (1.03**3 + 1.03**4 + 1.03**5) / 3
ALLOWANCE = 30 / 55 * PAY_AT_60
PRICES = "{rise_in_prices: 100%, on: {pension: now}}"


def alive(age, years):
    return exp(-0.00022 * years - 2.7e-6 * 1.124**age * (1.124**years - 1) / log(1.124))


def worth(age, yearly):
    """Of a pension whose yearly rate so many whole years from now is `yearly(years)`."""
    return sum(yearly(month // 12) / 12 * alive(age, month / 12) / 1.05 ** (month / 12) for month in range(720))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    copy = shutil.copytree(Path(__file__).parents[1] / "valuation/unit-credit-case", tmp_path_factory.mktemp("b") / "f")
    assumptions = yaml.load((copy / "assumptions.yaml").read_text(), yaml.BaseLoader)
    assumptions |= {
        "inflation": "2%",
        "final_age": "60",
        "retirement": {"rate": "0%"},
        "ordinary_death": {"rate": "0%"},
    }
    (copy / "assumptions.yaml").write_text(yaml.dump(assumptions))
    return copy


@pytest.fixture
def valued(folder, write_census, write_bill):
    """The change in the value of all benefits and in the liability. Each change is to TPAF."""

    def valued(row, *changes, day="2021-07-01"):
        bill = write_bill(*(f"plans: [TPAF], effective: {day}, {each}" for each in changes))
        census = write_census(row, more=",retired")
        before, after = (value_plan(folder, census=census, bills=each) for each in ([], [bill]))
        return (
            after["measures"]["present_value_of_benefits"] - before["measures"]["present_value_of_benefits"],
            after["accrued_liability"]["total"] - before["accrued_liability"]["total"],
        )

    return valued


def ten_year_increase(pension, year, first):
    """Prices while the pension is under a threshold that rises 1% a year, and otherwise nothing."""
    for each in range(first, year + 1):
        pension *= 1.02 if pension <= 31_000 * 1.01 ** (each - 1) else 1
    return pension


@pytest.mark.parametrize(
    ("rule", "extra"),
    [
        ("one_time_increase: {dollars: 1200}", lambda year: 1200 * (year >= 1)),
        ("yearly_increase: {times: 2%, amount: {pension: first}}", lambda year: 600 * year),
        (f"yearly_increase: {PRICES}", lambda year: 30_000 * (1.02**year - 1)),
        (
            "yearly_increase: {rise_in_prices: 50%, on: {lesser_of: [{pension: now}, {dollars: 20000}]}, at_least: 2%}",
            lambda year: 400 * year,
        ),
        (
            f"when: {{retired_at_least: 10y}}, yearly_increase: {PRICES}",
            lambda year: 30_000 * (1.02 ** max(year - 4, 0) - 1),
        ),
        (
            "when: {pension_at_most: {dollars: 31000, indexed_from: 2021-01-01, by_at_most: 1%}},"
            f" yearly_increase: {PRICES}",
            lambda year: ten_year_increase(30_000, year, 1) - 30_000,
        ),
        ("when: {age_at_least: 80}, minimum: {dollars: 36000}", lambda year: 6000 * (year >= 10)),
        ("maximum: {dollars: 25000}", lambda year: -5000 * (year >= 1)),
        ("when: {service_at_least: 30y 1m}, minimum: {dollars: 36000}", lambda year: 0),
        ("when: {has: survivor_pension}, minimum: {dollars: 36000}", lambda year: 0),
        ("when: {retired_before: 2015-07-01}, minimum: {dollars: 36000}", lambda year: 0),
    ],
)
def test_a_rule_for_pensions_in_payment(valued, rule, extra):
    _, liability = valued(RETIREE.format(30_000), f"add: {{in_payment.x: {{{rule}}}}}")
    assert liability == pytest.approx(worth(70, extra), rel=0.002)


def test_extra_payments_go_to_those_still_alive(valued):
    once, yearly = (f"add: {{in_payment.x: {{{kind}_payment: {{dollars: 1000}}}}}}" for kind in ("one_time", "yearly"))
    checks = [1000 * alive(70, year) / 1.05**year for year in (1, 2, 3)]
    assert valued(RETIREE.format(30_000), once)[1] == pytest.approx(checks[0], abs=0.02)
    assert valued(RETIREE.format(30_000), f"until: 2024-07-01, {yearly}")[1] == pytest.approx(sum(checks), abs=0.02)


def test_a_working_members_pension_gets_the_increases_too(valued):
    """The first is on the day of retirement. 25 of the 30 years have been worked."""
    rule = "add: {in_payment.x: {yearly_increase: {times: 1%, amount: {pension: now}}}}"
    expected = worth(60, lambda year: ALLOWANCE * (1.01 ** (year + 1) - 1)) / 1.05**5
    assert valued(WORKER, rule) == pytest.approx((expected, expected * 25 / 30), rel=0.002)


def test_a_new_formula_reaches_a_retiree_only_if_the_bill_says_so(valued):
    richer = "set: {formula.accrual: {per_year: 1/50, of: final_compensation}}"
    assert valued(RETIREE.format(30_000), richer) == (0, 0)
    _, liability = valued(RETIREE.format(30_000), f"reaches_retirees: yes, {richer}")
    assert liability == pytest.approx(worth(70, lambda year: 3000 * (year >= 1)), rel=0.002)


def test_missed_increases_are_made_up_at_the_next_review(valued):
    """The index rose from 231.81 in 2015 to 247.728 in August 2019, and 60% of that is added from February 2021."""
    plain, caught_up = (
        valued(RETIREE.format(30_000), f"set: {{cola: {{share: 60%, catches_up: {each}}}}}", day="2020-07-01")[1]
        for each in ("no", "yes")
    )
    missed = 30_000 * 0.6 * (247.728 / 231.81 - 1)
    assert caught_up - plain == pytest.approx(missed * (worth(70, lambda year: 1) - 7 / 12), rel=0.02)


@pytest.mark.parametrize(
    ("change", "allowance"),
    [
        ("set: {limits.pay: {dollars: 55000}}", 30 / 55 * (50_000 * 1.03**3 + 2 * 55_000) / 3),
        ("set: {limits.allowance: {dollars: 28000}}", 28_000),
        ("future_service_only: yes, set: {formula.accrual: {dollars: 0}}", 26 / 55 * PAY_AT_60),
        (
            "future_service_only: yes, freeze_pay: yes, set: {formula.accrual: {dollars: 0}}",
            26 / 55 * 50_000 * (1 / 1.03 + 1 + 1.03) / 3,
        ),
        # The calendar years 2022 to 2024 each have half of two plan years.
        (
            "set: {pay.final_compensation: {best_calendar_years: 3}}",
            30 / 55 * 50_000 * (1.03**2 / 2 + 1.03**3 + 1.03**4 + 1.03**5 / 2) / 3,
        ),
        ("set: {membership.granted_service: {credit: 4y}}", 34 / 55 * PAY_AT_60),
    ],
)
def test_a_rule_for_working_members(valued, change, allowance):
    expected = (allowance - ALLOWANCE) * worth(60, lambda year: 1) / 1.05**5
    assert valued(WORKER, change)[0] == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("terms", "rate", "floor"),
    [
        ("pay_credit: 4%, member_rate: 3%", 0.07, 0),
        ("pay_credit: 4%, member_rate: 3%, vests: {service_at_least: 31y}", 0.03, 0),
        ("pay_credit: 4%, pay_above: {dollars: 40000}", 0.04, 40_000),
    ],
)
def test_a_cash_balance_account(valued, terms, rate, floor):
    """Four years' credits, each with half a year's interest in its own year. None has been earned yet."""
    account = sum(rate * (50_000 * 1.03 ** (year + 1) - floor) * 1.02 * 1.04 ** (4 - year) for year in range(1, 5))
    found = valued(WORKER, f"set: {{cash_balance: {{interest: 4%, {terms}}}}}")
    assert found == pytest.approx((account / 1.05**5, 0), abs=0.02)


@pytest.mark.parametrize("rate", ["0%", "7.5%", "15%"])
def test_a_later_member_rate_leaves_the_refund_at_death_that_has_been_earned(
    folder, tmp_path, write_census, write_bill, rate
):
    """A tenth die at 58. The $20,000 paid in so far then comes back with interest at the rate of the discount."""
    census = write_census("active,1965-07-01,M,2015-07-01,5,50000,,20000", more=",contributions")
    bill = write_bill(f"plans: [TPAF], effective: 2020-07-01, set: {{contributions.rate: {rate}}}")
    path = shutil.copytree(folder, tmp_path / "dying") / "assumptions.yaml"
    dying = {"ordinary_death": [{"rate": "10%", "ages": "58"}, {"rate": "0%"}]}
    path.write_text(yaml.dump(yaml.safe_load(path.read_text()) | dying))
    found = value_plan(path.parent, census=census, bills=[bill])["accrued_liability"]["by_benefit"]
    assert found["refund_on_death"] == pytest.approx(0.1 * 20_000, abs=0.02)


@pytest.mark.parametrize("later", ["0%", "20%"])
def test_a_later_pay_credit_leaves_the_account_that_has_been_earned(folder, write_census, write_bill, later):
    """A credit of 10% of last year's $50,000, with half a year's interest, grows for the five years until 60."""
    bill = write_bill(
        "plans: [TPAF], effective: 2019-07-01, set: {cash_balance: {interest: 4%, pay_credit: 10%}}",
        f"plans: [TPAF], effective: 2020-07-01, set: {{cash_balance.pay_credit: {later}}}",
    )
    found = value_plan(folder, census=write_census(WORKER, more=",retired"), bills=[bill])["accrued_liability"]
    assert found["by_benefit"]["cash_balance"] == pytest.approx(5000 * 1.02 * (1.04 / 1.05) ** 5, abs=0.02)


def years_of(bills, years):
    return project_fund("tpaf-2010", bills=bills, years=years, paid={None: 1})["years"]


def test_a_fresh_start_pays_off_the_liability_over_its_own_years(write_bill):
    """Level dollar at 8.25%, with assets at market value: the balance after four of twelve payments is any loan's."""
    terms = "fresh_start: {years: 12}, asset_recognition: 100%, installments: 0m"
    years = years_of([write_bill(f"plans: [TPAF], effective: 2010-07-01, set: {{funding: {{{terms}}}}}")], 12)
    unfunded = [each["accrued_liability"] - each["market_assets"] for each in years]
    assert [each["amortization_years"] for each in years[:12]] == list(range(12, 0, -1))
    assert unfunded[4] == pytest.approx(unfunded[0] * (1 - 1.0825**-8) / (1 - 1.0825**-12))
    assert unfunded[12] == pytest.approx(0, abs=1)


@pytest.mark.parametrize("replaces", [0, 0.5])
def test_new_money_comes_in_the_middle_of_each_year(write_bill, replaces):
    revenue = f"dollars: 100000000, growth: 2%, replaces_contribution: {replaces:.0%}"
    bill = write_bill(
        f"plans: [TPAF], effective: 2011-07-01, until: 2013-07-01, set: {{funding.revenue: {{{revenue}}}}}"
    )
    before, after = years_of([], 3), years_of([bill], 3)
    assert [each["new_revenue"] for each in after] == pytest.approx([0, 100e6, 102e6, 0])
    assert before[1]["paid_contribution"] - after[1]["paid_contribution"] == pytest.approx(100e6 * replaces, abs=0.1)
    if not replaces:
        assert after[2]["market_assets"] - before[2]["market_assets"] == pytest.approx(100e6 * 1.0825**0.5)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("add: {in_payment.x: {when: always}}", "it does nothing to a pension"),
        ("add: {in_payment.x: {minimum: {share: 50%, of: salary}}}", "cannot read pay or contributions"),
        ("set: {formula.accrual: {pension: now}}", "only a rule for pensions in payment can read the pension"),
        ("add: {in_payment.x: {yearly_increase: {rise_in_prices: 60, on: {pension: now}}}}", "Write 60% if"),
        ("add: {in_payment.x: {minimum: {series: poverty}}}", "poverty_level"),
        ("only: {pension_at_most: {dollars: 9}}, set: {cola.share: 60%}", "`when` of a benefit, or of an `in_payment`"),
        ("freeze_pay: yes, set: {formula.accrual: {dollars: 0}}", "Add `future_service_only: yes`"),
        ("set: {limits.pay: {series: wage_base, dollars: 9}}", "either `series` or `dollars`"),
        ("set: {funding.revenue: {dollars: 9}}", "Say whose gets the money"),
    ],
)
def test_a_rule_that_cannot_be_meant_is_refused_at_its_line(write_bill, change, words):
    with pytest.raises(InputError, match=f"line 3: .*{words}"):
        value_plan("pers-2003", bills=[write_bill(f"plans: [PERS], effective: 2004-07-01, {change}")])


def test_catching_up_gives_nothing_to_those_who_miss_no_increase(write_bill, write_census):
    """The valuation of PERS compounds increases, which is a little less than the law's own measure."""
    census = write_census("active,1965-07-01,M,1995-07-01,22,50000,,state", more=",employer")
    change = "plans: [PERS], effective: 2017-07-01, set: {cola: {share: 60%, catches_up: ANSWER}}"
    plain, caught_up = (
        value_plan("pers-2017", census=census, bills=[write_bill(change.replace("ANSWER", each))])["accrued_liability"]
        for each in ("no", "yes")
    )
    assert caught_up == plain
