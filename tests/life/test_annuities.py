"""Against the Society of Actuaries' Standard Ultimate Life Table, at 5%."""

from math import exp, log

import pytest

from pension_rules.life.annuities import LifeTable
from pension_rules.life.tables import LAST_AGE, interpolate, mortality

SULT = [1 - exp(-0.00022 - 0.0000027 * 1.124**age * 0.124 / log(1.124)) for age in range(LAST_AGE)]
TABLE = LifeTable([*SULT, 1.0], 0.05)


@pytest.mark.parametrize(
    ("age", "yearly", "monthly"), [(55, 16.0599, 15.5973), (60, 14.9041, 14.4414), (65, 13.5498, 13.0870)]
)
def test_single_life_annuities(age, yearly, monthly):
    assert round(TABLE.annuity(12 * age, payments=1), 4) == yearly
    assert round(TABLE.annuity(12 * age), 4) == monthly


def test_joint_life_annuity():
    assert round(TABLE.annuity(12 * 65, 12 * 65, payments=1), 4) == 11.6831


@pytest.mark.parametrize(("between", "middle"), [("linear", 0.025), ("geometric", 0.02), ("step", 0.01)])
def test_interpolation_holds_at_the_ends(between, middle):
    rates = interpolate({50: 0.01, 60: 0.04}, between)
    assert (rates[20], rates[55], rates[90]) == pytest.approx((0.01, middle, 0.04))


def test_five_year_samples_to_85_recover_the_whole_table():
    sampled = LifeTable(mortality({age: SULT[age] for age in range(45, 90, 5)}), 0.05)
    assert sampled.annuity(12 * 65, payments=1) == pytest.approx(13.5498, rel=0.002)
    assert sampled.rates[LAST_AGE] == 1
