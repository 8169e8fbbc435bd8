"""Charts as inline SVG, drawn without scripts. templates/base.css gives them their colors."""

from collections.abc import Callable, Sequence
from math import ceil, floor, log10

from markupsafe import Markup

from pension_rules.records import frozen
from pension_rules.render.html import render

XY = tuple[float, float]

_MOST_VALUE_STEPS = 6
_WIDTH = 720
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 20, 34, 44
_BADGE = 22
"""The room that a marker's numbered badge takes."""


@frozen
class Tick:
    value: float
    label: str
    note: str = ""
    """A second line under the label."""


@frozen
class Axis:
    low: float
    high: float
    ticks: tuple[Tick, ...]


@frozen
class Line:
    """A series. Its runs are not joined to each other. `style` holds classes of base.css: `second`, `dashed`."""

    label: str
    runs: Sequence[Sequence[XY]]
    style: str = ""


@frozen
class Dot:
    """One point picked out, with words beside it."""

    at: XY
    label: str


@frozen
class Scale:
    """From an axis's values to the drawing's units."""

    axis: Axis
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (value - self.axis.low) / (self.axis.high - self.axis.low or 1)
        return round(self.start + share * (self.end - self.start), 1)


def round_step(extent: float, most: int) -> float:
    """The least of 1, 2, 5, 10, 20... (or tenths of them) that cuts `extent` into at most `most` parts."""
    rough = (extent or 1) / most
    power = 10.0 ** floor(log10(rough))
    return next(power * each for each in (1, 2, 5, 10) if power * each >= rough)


def value_axis(values: Sequence[float], label: Callable[[float], str]) -> Axis:
    """An axis that holds zero and every value, and ends on round numbers."""
    low, high = min(0, *values), max(0, *values)
    step = round_step(high - low, _MOST_VALUE_STEPS)
    marks = [each * step for each in range(floor(low / step), ceil(high / step) + 1)]
    return Axis(marks[0], marks[-1], tuple(Tick(each, label(each)) for each in marks))


def line_chart(
    description: str,
    x: Axis,
    y: Axis,
    lines: Sequence[Line],
    *,
    markers: Sequence[float] = (),
    dots: Sequence[Dot] = (),
    height: int = 300,
) -> Markup:
    """`description` is what a screen reader says. `markers` are upright rules, numbered from 1 for a key to explain."""
    across, up = Scale(x, _LEFT, _WIDTH - _RIGHT), Scale(y, height - _BOTTOM, _TOP)
    rules = [across(each) for each in markers]
    svg = render(
        "chart.html",
        description=description,
        width=_WIDTH,
        height=height,
        x=across,
        y=up,
        lines=[(line, _path(line, across, up)) for line in lines if line.runs],
        markers=list(zip(rules, _spread(rules, _WIDTH - _BADGE / 2), strict=True)),
        dots=dots,
    )
    return Markup(svg)


def _path(line: Line, across: Scale, up: Scale) -> str:
    return "".join("M" + "L".join(f"{across(x):g} {up(y):g}" for x, y in run) for run in line.runs)


def _spread(places: Sequence[float], limit: float) -> list[float]:
    """The badges' places, moved apart where they would overlap."""
    spread: list[float] = []
    for place in places:
        spread.append(max(place, spread[-1] + _BADGE) if spread else place)
    return [min(place, limit - _BADGE * (len(spread) - number)) for number, place in enumerate(spread, 1)]
