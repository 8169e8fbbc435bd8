"""A `Factored` gives what the array that it stands for would give."""

import operator

import numpy as np
import pytest

from pension_rules.valuation.evaluation.factored import Factored, factored, in_columns, in_year, over_years

YEARS, PLACES, COLUMNS = SHAPE = 5, 4, 3
OPERATIONS = (operator.add, operator.sub, operator.mul, np.maximum, np.minimum)
COMPARISONS = (operator.lt, operator.le, operator.gt, operator.ge)


def operands(random):
    """Each as the engine has it and as a plain array. One measure has zeros and one is negative in places."""
    pay, balance, gain = random.uniform(1, 9, SHAPE), random.integers(0, 3, SHAPE) * 1.0, random.normal(size=SHAPE)
    own = [(factored(each), each) for each in (pay, balance, gain)]
    plain = [0.0, 2.5, np.zeros((YEARS, 1, 1)), random.normal(size=(YEARS, 1, COLUMNS)), random.normal(size=SHAPE)]
    scaled = [(each * factor, whole * factor) for each, whole in own for factor in plain[1:4]]
    return own + scaled + [(each, each) for each in plain]


@pytest.mark.parametrize("seed", range(20))
def test_any_arithmetic_agrees_with_plain_arrays(seed):
    random = np.random.default_rng(seed)
    found, count = operands(random), random.uniform(0, 2, SHAPE[1:])
    year = random.integers(YEARS, size=SHAPE[1:])
    for _ in range(30):
        (a, plain_a), (b, plain_b), (c, plain_c) = (found[each] for each in random.integers(len(found), size=3))
        operation, compare = random.choice(OPERATIONS), random.choice(COMPARISONS)
        ours, theirs = operation(a, b), operation(plain_a, plain_b)
        # Rounding may settle a tie either way, unless both sides are zero.
        clear = ~np.isclose(plain_a, plain_b) | ((plain_a == 0) & (plain_b == 0) & (len(getattr(a, "terms", ())) < 2))
        assert np.all((compare(a, b) == compare(plain_a, plain_b)) | ~clear)
        if random.random() < 0.3:
            test = random.random((YEARS, random.choice([1, PLACES]), COLUMNS)) < 0.5
            ours, theirs = np.where(test, ours, c), np.where(test, theirs, plain_c)
        assert np.allclose(np.asarray(ours), theirs)
        if isinstance(ours, Factored):
            assert np.allclose(over_years(ours), theirs.sum(axis=0))
            assert np.allclose(in_columns(ours, count), (theirs * count).sum(axis=1, keepdims=True))
            assert np.allclose(in_year(ours, year), np.take_along_axis(theirs, year[None], 0)[0])
            assert np.allclose(ours[2], theirs[2])
            assert np.allclose(np.asarray(ours[1:3]), theirs[1:3])
            assert np.any(ours) or not theirs.any()
        found.append((ours, theirs))


def test_shared_factors_leave_the_members_own_values_untouched():
    pay = factored(np.random.default_rng(0).uniform(1, 9, SHAPE))
    service = np.arange(YEARS * COLUMNS).reshape(YEARS, 1, COLUMNS)
    allowance = np.where(service > 4, np.maximum(pay * service / 55, 0.2 * pay), 0.0)
    assert allowance.terms.keys() == pay.terms.keys()
    assert (allowance > 0.21 * pay).shape == service.shape


def test_the_greater_of_two_measures_is_multiplied_out_only_if_it_turns_on_the_member():
    first, second = np.random.default_rng(0).uniform(1, 9, (2, *SHAPE))
    pay, balance, early = factored(first), factored(second), np.arange(YEARS)[:, None, None] < 2
    in_turn = np.maximum(pay * early, balance * ~early)
    assert in_turn.terms.keys() == {*pay.terms, *balance.terms}
    assert np.array_equal(in_turn, np.where(early, first, second))
    assert np.array_equal(np.maximum(pay, balance), np.maximum(first, second))
