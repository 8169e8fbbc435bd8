"""Tests on values that may be arrays or plain. NumPy's own are many times slower where one is plain, or a float."""

from typing import Any

import numpy as np

from pension_rules.valuation.evaluation.axes import Truths

_PLAIN = (int, float, np.generic)


def some(values: Any) -> bool:
    """Whether any is true, or other than zero."""
    if isinstance(values, np.ndarray):
        return bool((values if values.dtype == np.bool_ else values != 0).any())
    return bool(values if isinstance(values, _PLAIN) else np.any(values))


def both(a: Truths, b: Truths) -> Truths:
    if isinstance(a, _PLAIN):
        return b if a else False
    return both(b, a) if isinstance(b, _PLAIN) else np.logical_and(a, b)


def either(a: Truths, b: Truths) -> Truths:
    if isinstance(a, _PLAIN):
        return True if a else b
    return either(b, a) if isinstance(b, _PLAIN) else np.logical_or(a, b)
