"""A rate for every age, from the sample ages that reports print."""

from collections.abc import Mapping
from itertools import pairwise
from math import exp, log
from typing import Literal

LAST_AGE = 120
"""Nobody lives through this year of age."""

Between = Literal["linear", "geometric", "step"]
_TREND_YEARS = 10


def interpolate(points: Mapping[int, float], between: Between) -> list[float]:
    """Rates for 0 to `LAST_AGE`. Outside the printed points the nearest one holds."""
    keys = sorted(points)
    rates = [points[keys[0]]] * min(keys[0], LAST_AGE + 1)
    for low, high in pairwise(keys):
        a, b = points[low], points[high]
        for key in range(max(low, 0), min(high, LAST_AGE + 1)):
            share = 0 if between == "step" else (key - low) / (high - low)
            rates.append(a * (b / a) ** share if between == "geometric" and a > 0 and b > 0 else a + (b - a) * share)
    return rates + [points[keys[-1]]] * (LAST_AGE + 1 - len(rates))


def mortality(points: Mapping[int, float]) -> list[float]:
    """Geometric between printed ages. Beyond them, the odds of dying keep the trend of the nearest ten years."""
    rates = interpolate(points, "geometric")
    bottom, top = min(*points, LAST_AGE), min(max(points), LAST_AGE)
    ends = (
        (bottom, min(bottom + _TREND_YEARS, top), range(bottom)),
        (top, max(top - _TREND_YEARS, bottom), range(top + 1, LAST_AGE)),
    )
    for end, inner, beyond in ends:
        if inner != end and 0 < rates[min(end, inner)] < rates[max(end, inner)] < 1:
            slope = (_log_odds(rates[end]) - _log_odds(rates[inner])) / (end - inner)
            for age in beyond:
                rates[age] = 1 / (1 + exp(-_log_odds(rates[end]) - slope * (age - end)))
    rates[LAST_AGE] = 1.0
    return rates


def _log_odds(rate: float) -> float:
    return log(rate / (1 - rate))
