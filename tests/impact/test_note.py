"""The fiscal note: every plan that a bill amends, by fiscal year, in each format."""

import csv
import io
import json
from functools import cache

import pytest
from click.testing import CliRunner
from python_calamine import CalamineWorkbook

from pension_rules import InputError, Law, price_change, run_fixtures
from pension_rules.cli import main
from pension_rules.render.document import Figure
from pension_rules.units import Date, date_words
from tests.sparing import no_range

CUT = {"plans": ["PERS", "SPRS", "ZZZZ"], "effective": "2026-07-01", "set": {"contributions.rate": "6.5%"}}
BILL = {
    "act": "cut",
    "summary": "The bill cuts the member rate. Employers make up the difference.",
    "not_modeled": [{"what": "a refund of past contributions", "effect": "raises"}],
    "changes": [CUT],
}
INCREASES = {"act": "cola", "changes": [{"plans": ["SPRS"], "effective": "2026-07-01", "set": {"cola.share": "60%"}}]}


@cache
def note():
    return Law.shipped().with_bills(BILL).price()


@cache
def increases():
    return Law.shipped().with_bills(INCREASES).price("SPRS", years=60)


def test_the_plans_add_up_to_the_note():
    data = note().to_dict()
    plans = data["by_plan"].values()
    assert list(data["by_plan"]) == ["PERS", "SPRS"]
    assert data["change"]["accrued_liability"] == pytest.approx(sum(p["change"]["accrued_liability"] for p in plans))
    for index, year in enumerate(data["fiscal_years"]):
        for payer in ("state", "local"):
            assert year[payer] == pytest.approx(sum(each["fiscal_years"][index][payer] for each in plans))
    assert note().by_plan["SPRS"].fiscal_years[0].local == 0


def test_local_employers_make_up_what_their_members_stop_paying():
    """A point of the 7.5% that they pay now, with a year's interest. About a tenth comes back in smaller refunds."""
    local = note().to_dict()["by_plan"]["PERS"]["baseline"]["by_employer"]["local"]
    lost = local["normal_cost"]["member_contributions"] / 7.5
    assert 0.85 < note().fiscal_years[0].local / (lost * 1.07) < 1


def test_a_bill_may_have_the_state_pay_for_local_employers():
    own = note().by_plan["PERS"].fiscal_years[0]
    with no_range():
        price = Law.shipped().with_bills(BILL | {"paid_by": "state"}).price("PERS", years=1)
    assert (price.fiscal_years[0].state, price.fiscal_years[0].local) == pytest.approx((own.state + own.local, 0))
    assert price.change.local_contribution == price.provisions[0].change.local_contribution == 0
    assert len(price.fiscal_years) == 3
    assert price.total_cost == price.fiscal_years[0].state


def test_the_note_opens_in_the_order_of_an_official_estimate():
    text = " ".join(note().report().split())
    order = [
        date_words(Date.today()),
        BILL["summary"],
        "With cut, the State would pay about $",
        "in fiscal 2028, the first year that changes, in that year's dollars; ZZZZ and one other part of the change"
        " are not priced",
        "Fiscal 2028 Fiscal 2029 Fiscal 2030 State cost +$",
        "Local cost +$",
        "on July 1, 2026, in 2026 dollars",
        "Over the 30 years to fiscal 2057",
        "present value",
        "ranges from",
        "The changes to ZZZZ are not priced",
        "A refund of past contributions. Counting it would raise the cost.",
    ]
    places = [text.index(each) for each in order]
    assert places == sorted(places)


def test_the_present_value_of_the_cost_is_that_of_the_benefits():
    """Employers pay in the end for all that present members gain, and for new members besides."""
    price = increases()
    assert price.change.present_value_of_benefits < price.present_value < 1.4 * price.change.present_value_of_benefits
    years = price.to_dict()["long_run"]["by_year"]
    quarterly = sum(1.07 ** (-months / 12) for months in (3, 6, 9, 12)) / 4
    by_hand = sum(each["state"] * quarterly / 1.07 ** (each["fiscal_year"] - 2027) for each in years)
    assert price.present_value == pytest.approx(by_hand)
    assert price.total_cost == pytest.approx(sum(each["state"] for each in years))


@pytest.mark.parametrize(("name", "step", "setting"), [("interest", -1, "interest"), ("prices", 1, "inflation")])
def test_the_range_agrees_with_a_whole_valuation(name, step, setting):
    variants = increases().to_dict()["range"]["variants"]
    (variant,) = (each for each in variants if (each["assumption"], each["step"]) == (name, step))
    value = {"interest": "6%", "inflation": "3.75%"}[setting]
    with no_range():
        whole = price_change("SPRS", bills=[INCREASES], settings={setting: value}, years=1)["change"]
    assert variant["accrued_liability"] == pytest.approx(whole["accrued_liability"], rel=0.01)
    assert variant["contribution"] == pytest.approx(whole["total_contribution"], rel=0.01)


def test_a_plan_without_a_census_is_named_with_its_size(tmp_path):
    (tmp_path / "plans/ours").mkdir(parents=True)
    (tmp_path / "plans/ours/plan.yaml").write_text(MINIMAL_PLAN)
    sizes = "contributing: {2012: 9, 2013: 407}, published_liability: {2018: 671000000}"
    (tmp_path / "history.yaml").write_text(f"- {{plans: [OURS], source: Made up, {sizes}}}")
    price = Law.load(tmp_path).with_bills({"act": "cut", "changes": [CUT | {"plans": ["OURS"]}]}).price()
    assert "407 working members in 2013 and a liability of $671 million in 2018" in price.not_priced[0]
    assert "the cost is indeterminate" in price.report()
    assert price.to_dict()["fiscal_years"] == []


MINIMAL_PLAN = """
plan: OURS
title: Our plan
starts: 2000-01-01
fiscal_year_starts: 7
classes: [{name: A, tier: 1}]
provisions:
  - add:
      pay.final_compensation: {average_of_last: 3y}
      service_retirement: {event: retirement, when: {age_at_least: 60}, annual: {per_year: 2%, of: final_compensation}}
      contributions.rate: 5%
      funding.amortization_years: 20
      cola: {share: 0%, first_month: 13, review_month: 1, base_index: cpi_year, current_index: cpi_to_august}
"""


@pytest.mark.parametrize(
    ("amount", "words"),
    [
        (1_849e6, "+$1.8 billion"),
        (-996e6, "-$1.0 billion"),
        (437e6, "+$440 million"),
        (12_345, "+$12,000"),
        (0.2, "$0"),
    ],
)
def test_a_cost_is_given_to_two_digits(amount, words):
    assert str(Figure(amount, "money", signed=True, digits=2)) == words


def test_the_spreadsheets_have_every_year_unrounded(tmp_path):
    for name in ("note.csv", "note.xlsx"):
        note().save(tmp_path / name)
    book = CalamineWorkbook.from_path(str(tmp_path / "note.xlsx"))
    for rows in (
        csv.reader(io.StringIO((tmp_path / "note.csv").read_text())),
        book.get_sheet_by_name("Figures").to_python(),
    ):
        figures = {tuple(row[:3]): row[3] for row in rows}
        for year in note().to_dict()["long_run"]["by_year"]:
            found = figures["The cost in each fiscal year", f"Fiscal year {year['fiscal_year']}", "Local cost"]
            assert float(found) == pytest.approx(year["local"])
        assert float(figures["The cost by plan", "Its present value", "Total"]) == pytest.approx(note().present_value)
    assert ["Fiscal year", "State cost", "Local cost", "Total"] in [
        row[:4] for row in book.get_sheet_by_index(0).to_python()
    ]
    with pytest.raises(InputError, match=r"End the name with \.html"):
        note().save(tmp_path / "note.pdf")


def leaves(node, path=""):
    if isinstance(node, dict | list):
        for key, each in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(each, f"{path}.{key}")
    else:
        yield path, node


def test_the_command_shares_the_plans_among_processes_and_gives_the_same(tmp_path):
    (tmp_path / "cut.json").write_text(json.dumps(BILL))
    printed = CliRunner().invoke(main, ["impact", "--with", str(tmp_path / "cut.json"), "--format", "json"])
    # Sums that are added in another order differ in their last digits.
    shared, alone = (dict(leaves(json.loads(each))) for each in (printed.stdout, json.dumps(note().to_dict())))
    near = {key: pytest.approx(each, rel=1e-7, abs=1e-4) for key, each in alone.items() if isinstance(each, float)}
    assert shared == alone | near


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "there is no change to price"),
        ({"without": ["2011-c87"]}, "there is no act '2011-c87'"),
        ({"bills": [BILL], "employer": "local"}, "employer: it is for one plan"),
        ({"bills": [BILL | {"changes": [CUT | {"plans": ["TPFA"]}]}]}, "Did you mean 'TPAF'"),
    ],
)
def test_a_note_that_cannot_be_made_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        price_change(**options)


@no_range()
def test_a_fixture_asserts_a_price_within_a_tolerance(tmp_path):
    """Troopers pay 9% of their salaries, $31.5 million a year; 2.5 points of that, with interest, is $9.4 million."""
    case = {"name": "A cut", "price": "all", "with": BILL | {"changes": [CUT | {"plans": ["SPRS"]}]}, "years": 1}
    cases = [case | {"tolerance": "10%", "expect": {"fiscal_years.0.state": each}} for each in (9_400_000, 12_000_000)]
    (tmp_path / "cases.json").write_text(json.dumps(cases))
    assert [each["passed"] for each in run_fixtures(tmp_path / "cases.json")["cases"]] == [True, False]
    (tmp_path / "cases.json").write_text(json.dumps([case | {"expect": {"change.accrued_liability": 1}}]))
    with pytest.raises(InputError, match="tolerance: it is missing"):
        run_fixtures(tmp_path / "cases.json")


def test_a_small_bills_range_lies_about_its_cost_and_names_who_pays_for_a_part():
    """PERS rounds its rates to 0.01% of payroll, one step of which is several times this bill's cost."""
    price = Law.shipped().with_bills("S2290").price("PERS", years=1)
    cost, ranged = price.fiscal_years[0].state, [each["contribution"] for each in price.to_dict()["range"]["variants"]]
    assert ranged[0] == pytest.approx(cost)
    assert cost / 2 < min(ranged) < cost < max(ranged) < 2 * cost
    assert "The law has the Second Injury Fund pay the extra cost" in " ".join(price.report().split())
