"""A rate for every age, from the sample ages that reports print."""

from bisect import bisect_right
from collections.abc import Mapping
from math import exp, log
from typing import Literal

LAST_AGE = 120
"""Nobody lives through this year of age."""

Between = Literal["linear", "geometric", "step"]
_TREND_YEARS = 10


def interpolate(points: Mapping[int, float], between: Between, last: int = LAST_AGE) -> list[float]:
    """Rates for 0 to `last`. Outside the printed points the nearest one holds."""
    keys = sorted(points)
    rates = []
    for key in range(last + 1):
        index = bisect_right(keys, key)
        low, high = keys[max(index - 1, 0)], keys[min(index, len(keys) - 1)]
        a, b = points[low], points[high]
        if low == high or between == "step":
            rates.append(a)
        else:
            share = (key - low) / (high - low)
            rates.append(a * (b / a) ** share if between == "geometric" and a > 0 and b > 0 else a + (b - a) * share)
    return rates


def mortality(points: Mapping[int, float]) -> list[float]:
    """Geometric between printed ages. Past the last, the odds of dying grow as over its last ten years."""
    rates = interpolate(points, "geometric")
    top = min(max(points), LAST_AGE)
    start = max(min(points), top - _TREND_YEARS)
    if start < top and 0 < rates[start] < rates[top] < 1:
        slope = (_log_odds(rates[top]) - _log_odds(rates[start])) / (top - start)
        for age in range(top + 1, LAST_AGE):
            rates[age] = 1 / (1 + exp(-_log_odds(rates[top]) - slope * (age - top)))
    rates[LAST_AGE] = 1.0
    return rates


def _log_odds(rate: float) -> float:
    return log(rate / (1 - rate))
