"""GASB 67 and 68, against the published figures of 2017 and their own definitions."""

import pytest

from pension_rules import value_plan
from tests.sparing import shared_value


def test_the_teachers_figures_of_2017():
    """Public Plans Data gives a discount rate of 4.25%, a total liability of $90.7 billion and a position of $23.06."""
    found = shared_value("tpaf-2017")["gasb_67"]
    assert found["discount_rate"] == pytest.approx(0.0425, abs=0.003)
    assert found["total_pension_liability"] == pytest.approx(90_726_371_000, rel=0.05)
    assert found["fiduciary_net_position"] == pytest.approx(23_056_161_829, rel=0.005)
    assert found["net_pension_liability"] == pytest.approx(
        found["total_pension_liability"] - found["fiduciary_net_position"]
    )


def test_a_fund_that_is_paid_in_full_is_valued_by_entry_age_at_its_own_rate():
    found = shared_value("SPRS")
    accounts = found["gasb_67"]
    assert (accounts["discount_rate"], accounts["depletion_year"]) == (0.07, None)
    assert accounts["service_cost"] == found["measures"]["entry_age_normal_cost"]
    lower = value_plan("SPRS", settings={"interest": "6%"}, method="entry_age_normal")["accrued_liability"]["total"]
    assert accounts["net_liability_one_point_lower"] == pytest.approx(lower - accounts["fiduciary_net_position"])
    assert accounts["net_liability_one_point_higher"] < accounts["net_pension_liability"]


@pytest.fixture
def empty_fund(copied_folder):
    folder = copied_folder("sprs-2003", valuation=("date: 2003", "date: 2015"))
    (folder / "assets.yaml").write_text("assets: {market_value: 0, actuarial_value: 0}")
    return folder


def test_with_no_assets_and_no_contributions_the_rate_is_that_of_bonds(empty_fund):
    found = value_plan(empty_fund, settings={"expected_share_paid": 0, "municipal_bond_rate": "4%"})["gasb_67"]
    assert (found["discount_rate"], found["depletion_year"]) == (0.04, 2016)


def test_a_fund_that_runs_out_needs_a_bond_rate(empty_fund):
    found = value_plan(empty_fund, settings={"expected_share_paid": 0})
    assert found["gasb_67"]["total_pension_liability"] is None
    assert any("municipal_bond_rate" in each for each in found["notes"])
