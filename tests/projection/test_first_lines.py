"""A result's first sentence is true when quoted alone, and what would make it false is refused or said beside it."""

import shutil

import pytest
from click.testing import CliRunner

from pension_rules import InputError, project_fund, value_plan
from pension_rules.cli import main
from pension_rules.files.shipped import DATA
from tests.sparing import no_range


def paragraphs(*arguments):
    output = CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False).output
    return [" ".join(each.split()) for each in output.split("\n\n")]


@pytest.mark.parametrize(
    ("command", "opening"),
    [
        ("value sprs-2003", "The accrued liability of 4,773 members of SPRS on July 1, 2003 is $1."),
        ("value SPRS --with state-police-age-60", "With state-police-age-60, the accrued liability of SPRS on July 1"),
        ("value SPRS --set interest=6%", "With interest set to 6%, the accrued liability"),
        ("value SPRS --method entry_age_normal", "By entry age normal, the accrued liability"),
        ("value sprs-2003 --law-as-of 2012-01-01", "Under the law as of January 1, 2012, the accrued liability"),
        ("value sprs-2003 --on 2004-07-01 --as-assumed", "If all goes as assumed from 2003, the accrued liability"),
        ("project SPRS --years 1 --without 2016-c83", "Without 2016-c83, if returns and payments are as assumed, the"),
        ("impact SPRS --years 1 --without 2016-c83", "Without 2016-c83, the State would pay"),
    ],
)
@no_range()
def test_the_first_sentence_opens_with_what_was_supposed(command, opening):
    assert paragraphs(*command.split())[1].startswith(opening)


@no_range()
def test_a_price_on_an_old_report_gives_its_date_and_points_to_the_present():
    lead = " ".join(
        paragraphs("impact", "sprs-2003", "--with", "state-police-age-60", "--effective", "2003-07-01")[1:9]
    )
    assert "on July 1, 2003, in 2003 dollars" in lead
    assert "For today's members, give SPRS in place of sprs-2003." in lead


@pytest.mark.parametrize("command", [["project"], ["impact", "--with", "cola-restored"]])
def test_a_few_members_are_not_funded_with_the_whole_plans_assets(write_census, command):
    census = write_census("active,1980-07-01,F,2005-09-01,20,90000,")
    lead, _ = " ".join(paragraphs(*command, "TPAF", "--years", 1, "--census", census)[1:]).split("Warning:", 1)
    assert "1 member of TPAF" in lead
    assert not any(word in lead for word in ("funded", "contribution", "employers pay"))


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("SPRS", {"as_assumed": True}, "a day after 2026-07-01, or start from sprs-2003"),
        ("SPRS", {"as_assumed": True, "on": "2010-07-01"}, "no later day"),
        ("SPRS", {"published_liabilities": True}, "a carried valuation has no published liabilities"),
        ("SPRS", {"on": "2024-12-31"}, "carried to December 31, 2024.*like 2024-07-01"),
    ],
)
def test_an_option_that_cannot_apply_is_refused(name, options, message):
    with pytest.raises(InputError, match=message):
        value_plan(name, **options)


def test_history_in_another_unit_is_warned_of(tmp_path):
    figures = "payroll: {2004: 230000}, average_pay: {2005: 230000000}, paid: {2004: 0}, in_payment: {2004: 2100}"
    (tmp_path / "history.yaml").write_text(f"- {{plans: [SPRS], source: Made up, {figures}}}")
    small, large = value_plan("sprs-2003", on="2004-07-01", law=tmp_path)["warnings"]
    assert "line 1: payroll.2004: 230,000 is very small" in small
    assert "average_pay.2005: 230,000,000 is very large" in large


def test_a_new_rate_of_interest_does_not_revalue_the_lottery():
    """N.J.S.A. 43:3C-14 writes it down in a straight line between revaluations: 20 years are left in 2027."""
    now, revalued, later = project_fund("TPAF", years=2, interest={2028: "6%"})["years"]
    assert later["lottery_value"] == pytest.approx(revalued["lottery_value"] * 19 / 20)
    at_six = project_fund("TPAF", years=1, settings={"interest": "6%"})["years"][0]
    assert at_six["lottery_value"] == now["lottery_value"]


def test_a_folder_without_receivables_says_what_is_not_known(tmp_path):
    folder = shutil.copytree(DATA / "plans/tpaf/valuations/2017", tmp_path / "ours")
    (folder / "assets.yaml").write_text("assets: {market_value: 24000000000, actuarial_value: 26000000000}")
    assert any("gives no receivables" in each for each in value_plan(folder)["notes"])
    flows = next(each for each in paragraphs("project", folder, "--years", 1) if each.startswith("Each fiscal year"))
    assert "- - - - 2019" in flows
