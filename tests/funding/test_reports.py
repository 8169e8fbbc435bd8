"""Each shipped valuation against its report. The published figures are in each folder's published.yaml."""

import pytest

from pension_rules import value_plan
from tests.sparing import shared_value as value

REPORTS = [
    ("tpaf-2003", None),
    ("tpaf-2010", None),
    ("sprs-2003", None),
    *((name, employer) for name in ("pers-2002", "pers-2003") for employer in ("state", "local")),
]


@pytest.mark.parametrize(("name", "employer"), REPORTS)
def test_funding_exhibits_are_within_two_dollars_of_print(name, employer):
    compared = value(name, employer=employer, published_liabilities=True)["comparison"]
    exhibits = {
        path: each for path, each in compared.items() if not path.startswith(("accrued_liability", "normal_cost"))
    }
    assert len(exhibits) >= 15
    for path, each in exhibits.items():
        if 0 < abs(each["published"]) < 1:
            assert each["ours"] == pytest.approx(each["published"], abs=0.0005 if "funded" in path else 0.00005), path
        else:
            assert abs(round(each["ours"]) - each["published"]) <= 2, path


@pytest.mark.parametrize(("name", "employer"), REPORTS)
def test_liabilities_from_the_census(name, employer):
    compared = value(name, employer=employer)["comparison"]
    actives = "accrued_liability.actives" if name.startswith("tpaf") else "accrued_liability.working"
    for path, tolerance in {
        "accrued_liability.total": 0.05,
        "accrued_liability.retirees": 0.07,
        actives: 0.07,
        "normal_cost.gross": 0.1,
    }.items():
        assert abs(compared[path]["difference"]) < tolerance, path


@pytest.mark.parametrize(("name", "published"), [("tpaf-2003", 76_744_204), ("tpaf-2010", 87_945_157)])
def test_the_cost_of_chapter_133(name, published):
    assert value(name, employer=None)["normal_cost"]["additional_formula"] == pytest.approx(published, rel=0.10)


def test_published_figures_feed_nothing_unless_asked(copied_folder):
    folder = copied_folder("sprs-2003")
    (folder / "published.yaml").unlink()
    ours, alone = value("sprs-2003", employer=None), value_plan(folder)
    assert [alone[key] for key in ("accrued_liability", "funding", "gasb")] == [
        ours[key] for key in ("accrued_liability", "funding", "gasb")
    ]


def test_employers_and_breakdowns_add_up():
    whole = value("pers-2003", employer=None)
    for key, name in (
        ("accrued_liability", "total"),
        ("normal_cost", "gross"),
        ("funding", "total_contribution"),
        ("gasb", "arc"),
    ):
        assert whole[key][name] == pytest.approx(
            sum(value("pers-2003", employer=each)[key][name] for each in ("state", "local")), abs=0.1
        )
    for key, total in (("accrued_liability", "actives"), ("normal_cost", "gross")):
        for by in ("by_benefit", "by_class"):
            assert sum(whole[key][by].values()) == pytest.approx(whole[key][total], abs=0.1)


def test_the_state_pays_for_county_prosecutors_and_another_fund_for_judges(write_census):
    """With so few members the funds are in surplus, so the law's offset is taken away."""
    rows = [
        "active,1958-07-01,M,1988-07-01,15,120000,,local,prosecutor,15",
        "active,1950-07-01,F,1985-07-01,18,120000,,state,judge,12",
    ]
    census = write_census(*rows, more=",employer,part,part_service")
    result = value_plan("pers-2003", census=census, without=["1997-c115"])
    state, local = (result["by_employer"][each]["funding"] for each in ("state", "local"))
    assert local["shifted_normal"] == local["part_normal_cost"] > 0
    assert state["paid_by_other_funds"] > 0
    own = sum(state[name] for name in ("basic_normal_cost", "cola_normal_cost", "term_cost", "part_normal_cost"))
    assert state["normal_contribution"] == pytest.approx(own + local["shifted_normal"], abs=0.05)
