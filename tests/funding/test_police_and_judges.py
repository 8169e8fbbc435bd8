"""PFRS against its published figures and its funding law, and JRS from a user's own census."""

import pytest

from pension_rules import InputError, value_plan
from tests.sparing import shared_value as value

SEVENTY = "active,1956-07-01,M"


def test_the_valuation_of_2016_is_near_the_report():
    liability = value("pfrs-2016")["accrued_liability"]
    assert liability["total"] == pytest.approx(37_470_081_250, rel=0.05)
    assert liability["working"] == pytest.approx(12_749_044_981, rel=0.07)
    assert liability["retirees"] == pytest.approx(19_801_865_183 + 2_551_477_578 + 2_358_641_572, rel=0.07)


def test_the_baseline_stands_near_every_published_total():
    checks = value("PFRS")["carried"]["checks"]
    assert [each["year"] for each in checks] == list(range(2016, 2025))
    assert checks[-1]["published"] == 52_017_388_000
    assert all(each["ours"] == pytest.approx(each["published"], rel=0.03) for each in checks)


def test_the_state_pays_a_share_of_what_local_members_cost(write_bill):
    bill = write_bill("plans: [PFRS], employer: local, effective: 2016-07-01, set: {funding.share_paid_by_state: 0%}")
    shared, alone = value("pfrs-2016")["funding"], value_plan("pfrs-2016", bills=[bill])["funding"]
    assert shared["local_contribution"] == pytest.approx(0.8 * alone["local_contribution"])
    assert shared["total_contribution"] == pytest.approx(alone["total_contribution"])


def test_the_lottery_reduces_the_contribution_only_until_fiscal_2022():
    first, now = value("pfrs-2016", law_as_of="2018-01-01")["funding"], value("PFRS")["funding"]
    assert first["lottery_offset"] == pytest.approx(0.012 * 1_000_976_874)
    assert now["lottery_offset"] == 0 < now["lottery_value"]


def test_amortization_ends_in_2048():
    assert value("PFRS")["by_employer"]["local"]["funding"]["amortization_years"] == 2048 - 2026


def test_the_judges_system_says_that_it_needs_a_census():
    with pytest.raises(InputError, match=r"no census of JRS.*--census FILE, as of July 1, 2026"):
        value_plan("JRS")


def test_a_judges_census_is_valued_on_named_assumptions_as_of_its_own_day(write_census):
    found = value_plan("JRS", census=write_census("retired,1950-07-01,F,,,,120000"), on="2024-07-01")
    assert (found["date"], found["carried"]) == ("2024-07-01", None)
    assert "our own" in found["warnings"][0]
    assert found["assumed"]["retirement"].startswith("Round figures")


def test_service_from_before_enrollment_is_not_service_as_a_judge(write_census):
    """At 70, fifteen years on the bench give 75%, and five of fifteen give 50%. Pooling must keep the two apart."""

    def retirement(*enrolled):
        census = write_census(*(f"{SEVENTY},{day},15y,200000," for day in enrolled))
        return value_plan("JRS", census=census)["accrued_liability"]["by_benefit"]["retirement"]

    full = retirement("2011-07-01")
    assert retirement("2021-07-01") == pytest.approx(full * 50 / 75)
    assert retirement("2011-07-01", "2021-07-01") == pytest.approx(full * 125 / 75)
