"""A valuation carried forward: as assumed, and as things really went."""

from functools import cache

import numpy as np
import pytest
from click.testing import CliRunner

from pension_rules import InputError, project_fund, value_plan
from pension_rules.census.members import Status
from pension_rules.cli import main
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.shipped import DATA
from pension_rules.files.valuation import folders, store
from pension_rules.files.valuation.history import read_history
from pension_rules.files.valuation.opening import open_valuation
from pension_rules.formats.structure import structure_file
from pension_rules.projection.carrying import carried
from pension_rules.projection.history import Record
from pension_rules.projection.scenario import Scenario
from pension_rules.units import Date
from tests.sparing import no_range


@cache
def present(plan):
    return position(plan)


def printed(*arguments):
    result = CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)
    return " ".join(result.output.split())


def position(name, **options):
    return open_valuation(name, **options).value(other_measures=False)


@pytest.mark.parametrize(
    ("name", "years", "settings"),
    [("tpaf-2010", 2, {}), ("sprs-2003", 4, {}), ("sprs-2003", 3, {"exits": "mid_year"}), ("pers-2017", 1, {})],
)
def test_with_no_gain_or_loss_the_liability_rolls_forward(name, years, settings):
    """The projection rolls a total forward by the identity; carrying values every member afresh.

    They differ only by what the last hires are owed on their first day, for an accident or a death.
    """
    opened = open_valuation(name, settings=settings)
    last = opened.project(Scenario(years=years)).years[-1]
    found = position(name, on=f"{last.year}-07-01", as_assumed=True, settings=settings)
    assert found.costs.accrued_liability == pytest.approx(last.accrued_liability, rel=5e-5)
    assert found.costs.payroll == pytest.approx(last.payroll, rel=1e-9)
    assert found.summary.members["active"] == pytest.approx(last.members)
    assert found.funding.assets.market_value == pytest.approx(last.market_assets, rel=3e-4)


def test_a_retiree_is_carried_by_arithmetic_done_apart(write_census):
    """The rate at 75 is 2.9598%, improved by 1.4% a year from 2000. A wife of 72 outlives him with 27% of $24,000."""
    census = write_census("retired,1935-07-01,M,,,,24000")
    found = position("tpaf-2010", census=census, on="2011-07-01", as_assumed=True).folder.census
    retiree, widow = (found.take(found.status == each) for each in (Status.RETIRED, Status.BENEFICIARY))
    assert retiree.count == pytest.approx([1 - 0.029598 * 0.986**10.5])
    assert (retiree.age[0], retiree.retired[0]) == (76 * 12, Date(1995, 7, 1).toordinal())
    assert (widow.age[0], widow.female[0]) == (73 * 12, True)
    assert 0.8 * 0.36 < widow.count[0] / (1 - retiree.count[0]) < 0.36


@pytest.mark.parametrize("really", [True, False])
def test_two_steps_equal_one(really):
    law = shipped_law()
    start, history = folders.read_valuation("sprs-2003", law), read_history(law, "SPRS") if really else None
    once = carried(start, Date(2007, 7, 1), law, history)
    twice = carried(carried(start, Date(2005, 7, 1), law, history), Date(2007, 7, 1), law, history)
    for name, column in once.census.columns().items():
        assert np.array_equal(column, twice.census.columns()[name], equal_nan=True), name
    assert once.ledgers == twice.ledgers


@pytest.mark.parametrize(
    ("plan", "first", "last"), [("TPAF", 63_028_940_940, 75_717_168_000), ("PERS", 58_291_940_710, 70_861_872_000)]
)
def test_the_baselines_stand_near_the_published_totals(plan, first, last):
    checks = {each.date.year: each.ours for each in present(plan).folder.carried.checks}
    assert list(checks) == list(range(2017, 2025))
    assert checks[2017] == pytest.approx(first, rel=0.03)
    assert checks[2024] == pytest.approx(last, rel=0.05)


def test_hires_join_the_tier_of_their_day_and_retirees_keep_their_facts():
    found = present("TPAF")
    assert found.summary.accrued_by_class["G"] > 3e9
    census = found.folder.census
    retired = census.take(census.status == Status.RETIRED)
    assert retired.retired.min() > 0
    assert retired.count @ (retired.service == 0) < 50  # Those who were deferred in 2017.
    recent = retired.take(retired.retired >= Date(2018, 7, 1).toordinal())
    assert {census.class_names[each] for each in recent.member_class} == set("BDEFG")
    # The 2010 report's new retirees averaged 30.6 years, and there were 3,154 of them.
    assert 22 < np.average(recent.service, weights=recent.count) / 12 < 31
    assert 2500 < recent.count.sum() / 8 < 5000


def test_published_totals_are_met_and_a_user_adds_a_year(tmp_path):
    """The present is moved back, and not on, to keep the carrying short."""
    (tmp_path / "history.yaml").write_text(
        """
- source: made up
  present: 2005
- plans: [SPRS]
  source: made up
  interest: {2005: 8%}
  contributing: {2005: 3000}
  average_pay: {2005: 90000}
  in_payment: {2005: 2500}
  annual_benefits: {2005: 100000000}
  actuarial_assets: {2005: 2000000000}
  published_liability: {2005: 1}
"""
    )
    found = value_plan("SPRS", law=tmp_path)
    counts = found["members_by_status"]
    assert (found["date"], found["interest"], counts["active"]) == ("2005-07-01", 0.08, 3000)
    assert counts["retired"] + counts["disabled"] + counts["beneficiary"] == pytest.approx(2500, abs=1)
    assert found["measures"]["salaries"] == pytest.approx(3000 * 90000)
    assert found["funding"]["actuarial_assets"] == pytest.approx(2e9)
    assert found["accrued_liability"]["total"] > 1.9e9  # The published liability feeds nothing.


def test_a_published_payroll_counts_pay_up_to_its_limits():
    assert position("tpaf-2017", on="2018-07-01").costs.payroll == pytest.approx(10_823_504_797, rel=1e-7)


def test_the_plans_totals_are_not_forced_on_a_few_members(write_census):
    census = write_census("active,1970-07-01,F,2000-09-01,17,80000,")
    found = position("tpaf-2017", census=census, on="2018-07-01")
    assert found.summary.members["active"] == pytest.approx(1)
    assert found.costs.payroll < 90_000
    assert found.folder.assumptions.interest == 0.075


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("plans: [SPRS], returns: {2026: 9.5}", "returns.2026: 9.5 cannot be right"),
        ("plans: [SPRS], payroll: {26: 100}", "not a calendar year"),
        ("plans: [SPRX], payroll: {2026: 100}", "no plan 'SPRX'"),
        ("plans: [SPRS], employer: local, payroll: {2026: 100}", "does not tell employers apart"),
        ("plans: [SPRS], assumptions: {2004: {inflaton: 2%}}", "Did you mean 'inflation'"),
        ("plans: [SPRS], assumptions: {2004: {inflation: 2}}", "200% is not between"),
        ("plans: [SPRS], assumptions: {2004: {interest: }}", "it is missing"),
    ],
)
def test_a_faulty_history_is_refused_at_its_line(tmp_path, entry, words):
    (tmp_path / "history.yaml").write_text(f"- {{source: made up, {entry}}}\n")
    with pytest.raises(InputError, match=f"history.yaml, line 1: .*{words}"):
        value_plan("sprs-2003", on="2004-07-01", law=tmp_path)


@pytest.mark.parametrize("day", ["2002-07-01", "2005-01-01", "2100-07-01"])
def test_a_day_that_is_no_later_anniversary_is_refused(day):
    with pytest.raises(InputError, match="Give the same day of a later year"):
        value_plan("sprs-2003", on=day)


class Carried(Exception):
    pass


@pytest.fixture
def _no_carrying(monkeypatch):
    def refuse(folder, day, *_):
        if day > folder.date:
            raise Carried
        return folder

    monkeypatch.setattr(folders, "carried", refuse)


@pytest.mark.usefixtures("_no_carrying")
def test_the_store_serves_only_the_law_that_it_was_made_under(tmp_path, monkeypatch):
    usual = position("SPRS").costs.accrued_liability
    assert position("SPRS", settings={"interest": "6%"}).costs.accrued_liability > 1.05 * usual
    assert value_plan("SPRS", without=["2011-c78"], method="unit_credit")["accrued_liability"]["retirees"] > 3.2e9
    (tmp_path / "act.yaml").write_text(
        "{act: own, enacted: 2020-01-01, changes: [{plans: [SPRS], effective: 2020-01-01, set: {cola.share: 9%}}]}"
    )
    for options in ({"law": tmp_path}, {"law_as_of": "2015-01-01"}):
        with pytest.raises(Carried):
            value_plan("SPRS", **options)
    monkeypatch.setattr(store, "sources_digest", lambda: "a law file was edited")
    with pytest.raises(Carried):
        value_plan("SPRS")


def test_a_store_that_a_merge_left_unreadable_is_not_used(monkeypatch, tmp_path):
    folder = present("SPRS").folder
    (tmp_path / "fund.json").write_text("{\n<<<<<<< HEAD\n")
    monkeypatch.setattr(store, "store_of", lambda _: tmp_path)
    assert store.with_stored(folder, even_if_stale=True) is None


@no_range()
def test_a_plans_name_says_what_it_was_carried_from():
    text = printed("value", "tpaf")
    assert "The accrued liability of TPAF on July 1, 2026 is an estimated $7" in text
    assert "carried forward from the census of July 1, 2017 (tpaf-2017)" in text
    assert text.count("% below") == text.count("below the published $75.72 billion in 2024") == 1
    for command in (["project", "SPRS"], ["impact", "SPRS", "--with", "state-police-age-60"]):
        assert "(sprs-2003)" in (text := printed(*command, "--years", 2))
        assert "roughest" in text


def test_the_present_census_is_a_census_like_any_other(tmp_path):
    path = tmp_path / "members.csv"
    printed("expand", "SPRS", "-o", path)
    found = position("SPRS", census=path)
    assert found.folder.whole_plan
    assert found.costs.accrued_liability == pytest.approx(present("SPRS").costs.accrued_liability, rel=0.03)


def test_a_projection_starts_from_the_valuation_and_divides_it_among_the_payers():
    due, (first, second, _) = present("PERS").funding.contribution, project_fund("PERS", years=2)["years"]
    assert (first["fiscal_year"], second["fiscal_year"], due.fiscal_year) == (2027, 2028, 2028)
    for name in ("lottery_offset", "state_contribution", "local_contribution"):
        assert second[name] == pytest.approx(
            getattr(due, name), rel=0.002
        )  # The valuation rounds its rates of payroll.
    assert second["paid_contribution"] + second["lottery_offset"] == pytest.approx(second["due_contribution"])


def test_ones_own_members_are_not_given_the_baselines_record(write_census):
    text = printed("value", "TPAF", "--census", write_census("active,1980-07-01,F,2005-09-01,20,90000,"))
    assert "The accrued liability of 1 member of TPAF on July 1, 2026 is" in text
    assert "with the assets and assumptions carried forward from tpaf-2017." in text
    assert "below" not in text


def test_a_plans_own_history_is_of_that_plan_alone():
    """No other plan's figures would be looked for there."""
    paths = list(DATA.glob("plans/*/history.yaml"))
    assert paths
    for path in paths:
        assert {each.plans for each in structure_file(path, tuple[Record, ...])} == {(path.parent.name.upper(),)}
