"""The listing of the rules speaks of each plan in its own terms."""

import pytest
from click.testing import CliRunner

from pension_rules.cli import main


def listed(plan):
    result = CliRunner().invoke(main, ["rules", plan, "--date", "2026-07-01"], catch_exceptions=False)
    return " ".join(result.stdout.split())


@pytest.mark.parametrize(
    ("plan", "tier"), [("JRS", ""), ("PFRS", ", Tier 3"), ("SPRS", ", Tier 3"), ("TPAF", ", Tier 5 (Class G)")]
)
def test_the_heading_has_a_tier_or_a_class_only_if_the_plan_does(plan, tier):
    assert f"({plan}){tier}: the rules on July 1, 2026" in listed(plan)


def test_a_benefit_goes_by_its_title():
    """N.J.S.A. 43:6A-8 pays three quarters of final salary."""
    text = listed("JRS")
    assert "Retirement on three quarters of salary: yearly amount (full_retirement.annual) 75% of final" in text
    assert "full retirement" not in text.lower()


def test_a_term_that_adds_nothing_is_left_out():
    """N.J.S.A. 53:5A-28 pays 2% a year."""
    assert "(deferred_retirement.annual) 2% of final compensation for each year of service [" in listed("SPRS")
