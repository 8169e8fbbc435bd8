"""A note on a user's own members: its range, and the members whom it calls typical."""

import random

import pytest

from pension_rules import Law
from tests.sparing import no_range

TROOPERS = {"plans": ["SPRS"], "effective": "2026-07-01"}
FLOOR = {"greater_of": [{"share": "65%", "of": "final_compensation"}, {"dollars": 90_000}]}
HIGHER_RATE = {"act": "rate", "changes": [TROOPERS | {"set": {"contributions.rate": "10%"}}]}
MINIMUM = {"act": "floor", "changes": [TROOPERS | {"set": {"special_retirement.annual": FLOOR}}]}


def trooper(age, pay):
    return f"active,{2026 - age}-07-01,M,{2026 - age + 25}-07-01,{age - 25},{pay},"


def price(bill, census):
    return Law.shipped().with_bills(bill).price("SPRS", census=census, years=1)


def test_a_part_of_a_plan_has_no_range_for_a_cost_that_is_not_given(write_census):
    found = price(HIGHER_RATE, write_census(*(trooper(age, 120_000) for age in range(30, 50))))
    assert not found.fiscal_years
    assert "first year's" not in " ".join(found.report().lower().split())


@no_range()
@pytest.mark.parametrize("pays", [(40_000, 95_000, 200_000), (200_000, 40_000, 95_000)])
def test_a_typical_member_has_the_median_pay(write_census, pays):
    (typical,) = price(MINIMUM, write_census(*(trooper(40, each) for each in pays))).to_dict()["typical_members"]
    assert typical["salary"] == 95_000


def test_the_order_of_the_rows_does_not_move_the_range(write_census):
    chance = random.Random(1)
    rows = [trooper(chance.randint(38, 42), chance.randint(40_000, 200_000)) for _ in range(1500)]
    first, second = (price(MINIMUM, write_census(*each)).to_dict()["sensitivity"] for each in (rows, rows[::-1]))
    assert [each["accrued_liability"] for each in first] == pytest.approx(
        [each["accrued_liability"] for each in second]
    )
