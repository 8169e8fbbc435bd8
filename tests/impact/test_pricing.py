import csv
import io
from functools import cache

import numpy as np
import pytest
from click.testing import CliRunner

from pension_rules import InputError, Law, price_change
from pension_rules.census.members import Status, census_of
from pension_rules.cli import main
from pension_rules.files.law.opening import open_bills
from pension_rules.files.valuation.opening import open_valuation
from pension_rules.units import Date
from pension_rules.valuation.evaluation.blocks import member_groups
from tests.sparing import no_range

NOW = "plans: [TPAF], effective: 2010-07-01"
TROOPERS = "plans: [SPRS], effective: 2003-07-01"


@no_range()
def price(*bills, valuation="tpaf-2010", **options):
    return price_change(valuation, bills=bills, **({"years": 2} | options))


@cache
def chapter_78():
    return price_change("tpaf-2010", without=["2011-c78"], years=5)


def test_chapter_78_is_within_five_percent_of_its_published_effect():
    result = chapter_78()
    change = result["reform"]["accrued_liability"]["total"] - result["baseline"]["accrued_liability"]["total"]
    assert change == pytest.approx(8_173_436_399, rel=0.05)


def test_the_provisions_add_up_to_the_whole():
    result = chapter_78()
    assert len(result["provisions"]) > 5
    for name, whole in result["change"].items():
        assert sum(each["change"][name] for each in result["provisions"]) == pytest.approx(whole, abs=0.1)
    by_title = {each["title"]: each for each in result["provisions"]}
    assert "hired later" in by_title["A new Tier 5 (Class G)"]["remark"]
    assert by_title["Amortization method"]["change"]["accrued_liability"] == 0
    assert by_title["Amortization method"]["change"]["total_contribution"] < 0


def test_every_grouping_counts_the_same_people():
    people = chapter_78()["winners_and_losers"]
    assert round(people["members"]) == 237_737
    for by in ("by_status", "by_age"):
        assert sum(each["winners"] for each in people[by].values()) == pytest.approx(people["winners"])
    assert sum(each["members"] for each in people["by_service"].values()) == pytest.approx(157_023)


def test_a_lower_rate_makes_increases_dearer():
    costs = [each["accrued_liability"] for each in chapter_78()["sensitivity"]]
    assert costs == sorted(costs, reverse=True)
    assert costs[1] == pytest.approx(chapter_78()["change"]["accrued_liability"], abs=0.1)


def test_a_tenth_more_on_every_allowance_costs_a_tenth_more(write_bill):
    result = price(
        write_bill(f"{NOW}, classes: [B, D, E], set: {{formula.accrual: {{per_year: 1/50, of: final_compensation}}}}")
    )
    before, after = (result[side]["accrued_liability"] for side in ("baseline", "reform"))
    assert after["by_benefit"]["retirement"] == pytest.approx(1.1 * before["by_benefit"]["retirement"], rel=1e-9)
    assert after["retirees"] == before["retirees"]


def test_a_cut_for_future_service_leaves_the_accrued_allowance_alone():
    result = price("future-accrual-cut", effective="2010-07-01")
    before, after = (result[side] for side in ("baseline", "reform"))
    assert after["accrued_liability"]["by_benefit"]["retirement"] == pytest.approx(
        before["accrued_liability"]["by_benefit"]["retirement"], rel=1e-9
    )
    # All but a few members go from 1/55 to 1/65.
    ratio = after["normal_cost"]["by_benefit"]["retirement"] / before["normal_cost"]["by_benefit"]["retirement"]
    assert ratio == pytest.approx(55 / 65, rel=0.005)
    assert result["winners_and_losers"]["by_status"]["retired"]["losers"] == 0


def test_moving_everyone_to_tier_1_touches_only_later_tiers():
    classes = price("all-teachers-tier-1", effective="2011-07-01")["winners_and_losers"]["by_class"]
    assert classes["B"]["winners"] == classes["B"]["losers"] == 0
    assert min(classes[name]["value_change"] for name in "DEF") > 0


def test_a_new_tier_is_priced_by_the_projection(write_bill):
    bill = write_bill(
        "plans: [TPAF], effective: 2011-07-01, new_class: {name: H, tier: 6, like: G},"
        " set: {formula.accrual: {per_year: 1%, of: final_compensation}}"
    )
    result = price(bill, years=8)
    assert result["change"]["accrued_liability"] == 0
    costs = {each["year"]: each["normal_cost"] for each in result["projection"]["change"]}
    assert costs[2011] == 0 > costs[2012] > costs[2018]
    assert "Class H has no rates of its own, and takes those of Class G." in result["notes"]


def test_a_short_window_between_valuation_dates_is_not_missed(write_bill):
    window = "set: {membership.added_service: {credit: 3y, when: {service_at_least: 25y}}}"
    result = price(write_bill(f"plans: [TPAF], effective: 2011-09-01, until: 2012-03-01, {window}"))
    assert result["change"]["present_value_of_benefits"] > 0
    assert any("added service retire" in note for note in result["notes"])


def test_a_bill_changes_no_payment_before_it_starts():
    result = price("cola-restored", effective="2015-07-01")
    before, after = (result[side]["benefit_payments"] for side in ("baseline", "reform"))
    assert next(year for year in before if after[year] != before[year]) == "2016"


def test_a_bill_for_another_plan_is_refused():
    with pytest.raises(InputError, match="state-police-age-60 changes nothing in TPAF"):
        price("state-police-age-60")


@pytest.mark.parametrize("form", ["text", "csv", "html"])
@no_range()
def test_a_bills_own_words_stay_text(tmp_path, form):
    path = tmp_path / "bill.yaml"
    path.write_text(f"act: x\nsummary: =1+1 <script>\nchanges:\n  - {{{TROOPERS}, set: {{cola.share: 30%}}}}\n")
    result = CliRunner().invoke(main, ["impact", "sprs-2003", "--with", str(path), "--years", "3", "--format", form])
    assert result.exit_code == 0
    assert "Before: 60%. After: 30%." in result.stdout
    if form == "html":
        assert "=1+1 &lt;script&gt;" in result.stdout
        assert "<svg" in result.stdout
        assert "http" not in result.stdout
    elif form == "csv":
        assert "'=1+1 <script>" in [row[3] for row in csv.reader(io.StringIO(result.stdout))]


def test_a_bill_that_the_baseline_already_meets_says_so():
    (provision,) = price("cola-restored", valuation="sprs-2003", effective="2003-07-01", law_as_of="2004-01-01")[
        "provisions"
    ]
    assert "This is the law already" in provision["remark"]


def test_from_published_liabilities_each_provision_keeps_its_own_cost():
    result = price(without=["2011-c78"], published_liabilities=True)
    costs = [each["change"]["accrued_liability"] for each in result["provisions"]]
    from_census = [each["change"]["accrued_liability"] for each in chapter_78()["provisions"]]
    assert costs[:-1] == pytest.approx(from_census, abs=1)
    assert result["provisions"][-1]["title"] == "Rest of the published change"
    assert sum(costs) == pytest.approx(8_173_436_399, abs=2)


def test_nobody_loses_by_being_offered_a_worthless_early_allowance(write_bill):
    offer = "{event: retirement, when: {service_at_least: 10y}, annual: {share: 0.1%, of: final_compensation}}"
    result = price(write_bill(f"{NOW}, add: {{token: {offer}}}"))
    assert result["winners_and_losers"]["losers"] == 0


@pytest.mark.parametrize(
    "change",
    [
        "set: {service_retirement.lump_sum: {dollars: 10000}}",
        "add: {bonus: {event: retirement, lump_sum: {dollars: 10000}}}",
    ],
)
def test_a_lump_sum_on_retirement_is_priced(write_bill, write_census, change):
    """At 90 the member retires at once, so nothing is discounted."""
    census = write_census("active,1920-07-01,F,1990-07-01,20y,60000,")
    result = price(write_bill(f"{NOW}, {change}"), census=census)
    assert result["change"]["accrued_liability"] == pytest.approx(10_000)


def test_a_longer_wait_for_increases_leaves_those_who_have_them_alone(write_bill):
    bill = write_bill("plans: [SPRS], effective: 2008-07-01, set: {cola.first_month: 121}")
    earlier = write_bill(f"{TROOPERS}, set: {{warnings.near_threshold: 1m}}", name="earlier")
    groups = price(earlier, bill, valuation="sprs-2003")["winners_and_losers"]["by_status"]
    assert groups["retired"]["winners"] == groups["retired"]["losers"] == 0
    assert groups["active"]["losers"] > 0


def test_a_change_for_one_class_reaches_its_retirees(write_bill, write_census):
    census = write_census(*(f"retired,1945-07-01,F,,,,20000,{name}" for name in "BDD"), more=",class")
    bill = write_bill("plans: [TPAF], effective: 2012-07-01, classes: [D], set: {cola.share: 60%}")
    people = price(bill, census=census)["winners_and_losers"]
    assert people["winners"] == pytest.approx(people["members"] * 2 / 3)


def test_more_group_life_shows_as_a_term_cost(write_bill):
    result = price(write_bill(f"{NOW}, set: {{formula.group_life: {{share: 3, of: final_year_pay}}}}"))
    assert result["change"]["term_cost"] > 0
    assert result["provisions"][0]["remark"] == ""


def test_a_cut_in_the_member_rate_from_excess_assets_makes_winners(write_bill):
    people = price(write_bill(f"{NOW}, set: {{contributions.reduction: 1%}}"))["winners_and_losers"]
    assert people["by_status"]["active"]["value_change"] > 0


def test_a_clause_counts_a_retirees_service_as_it_was_on_leaving():
    """A bill that starts in two years does not give a retiree two more years, nor take any from one long retired."""
    law = open_valuation("tpaf-2010").law
    census = census_of(
        3,
        status=np.array([Status.RETIRED, Status.RETIRED, Status.ACTIVE]),
        age=np.full(3, 840),
        service=np.array([24, 25, 24]) * 12,
        retired=np.array([Date(2000, 7, 1).toordinal()] * 2 + [0]),
    )
    for start, expected in ((2012, [False, True, True]), (2005, [False, True, False])):
        change = {
            "plans": ["TPAF"],
            "effective": f"{start}-07-01",
            "only": {"service_at_least": 25},
            "set": {"cola.share": "9%"},
        }
        plan = law.with_bills(*open_bills({"act": "trial", "changes": [change]}, law)).plan("TPAF")
        codes, groups = member_groups(census, plan, Date(2010, 7, 1))
        assert [plan.clauses[-1] in groups[each].meets for each in codes] == expected


@no_range()
def test_taking_the_lottery_away_falls_on_the_state():
    price = Law.shipped().without("2017-c98").price("tpaf-2017", years=1)
    assert price.change.total_contribution == 0
    assert price.change.state_contribution == pytest.approx(0.7778 * 1_037_148_584)
    assert "the State would pay about $810 million more into TPAF in fiscal 2019" in " ".join(price.report().split())
