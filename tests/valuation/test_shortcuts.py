"""Each quick path against the plain way of doing the same."""

import numpy as np
import pytest

from pension_rules.census.merging import distinct
from pension_rules.valuation.evaluation.axes import running


@pytest.mark.parametrize("spans", [(1,), (2, 50, 1, 40), (3, 5000), (2**20, 2**20, 2**20, 2**20, 2)])
def test_codes_follow_the_order_of_the_combinations(spans):
    random = np.random.default_rng(1)
    columns = [random.choice(random.integers(7, 7 + span, 30), 2000) for span in spans] + [random.random(2000) < 0.5]
    codes, rows = distinct(columns)
    combinations, expected = np.unique(np.array(columns).T, axis=0, return_inverse=True)
    assert np.array_equal(codes, expected.ravel())
    assert np.array_equal(np.array(columns).T[rows], combinations)


@pytest.mark.parametrize("members", [1, 1000])
def test_running_totals_are_the_same_for_any_number_of_members(members):
    by_year = np.random.default_rng(1).random((40, members))
    assert np.array_equal(running(np.add, by_year.copy()), by_year.cumsum(axis=0))
    assert np.array_equal(running(np.multiply, by_year.copy()[::-1]), by_year[::-1].cumprod(axis=0))
