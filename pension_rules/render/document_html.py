"""A report as one self-contained page, fit to print."""

from math import ceil

from markupsafe import Markup

from pension_rules.render.charts import Axis, Line, Tick, line_chart, round_step, value_axis
from pension_rules.render.document import Bars, Document, Lines
from pension_rules.render.html import render


def document_html(document: Document) -> str:
    return _rendered("document.html", document)


def document_body(document: Document) -> Markup:
    """For an element of the class `document`, in a page that has base.css and document.css."""
    return Markup(_rendered("document_body.html", document))


def _rendered(template: str, document: Document) -> str:
    return render(template, document=document, kind=lambda block: type(block).__name__, chart=_chart, bars=_bars)


def _chart(chart: Lines) -> Markup:
    years = [year for series in chart.series for year, _ in series.points]
    step = max(round(round_step(max(years) - min(years), 8)), 1)
    ticks = tuple(Tick(year, str(year)) for year in range(ceil(min(years) / step) * step, int(max(years)) + 1, step))
    values = [value for series in chart.series for _, value in series.points]
    up = value_axis(values if any(values) else [1], _percent if chart.unit == "share" else _short)
    lines = [Line(series.label, [series.points], series.style) for series in chart.series]
    return line_chart(chart.title, Axis(min(years), max(years), ticks), up, lines, height=250)


def _percent(share: float) -> str:
    return f"{share * 100:g}%"


def _short(amount: float) -> str:
    size, letter = next(
        each for each in ((1e9, "B"), (1e6, "M"), (1e3, "K"), (1, "")) if abs(amount) >= each[0] or each[0] == 1
    )
    return f"{'-' * (amount < 0)}${abs(amount) / size:g}{letter}"


def _bars(chart: Bars) -> list[tuple[str, str, float, float, bool]]:
    """Each bar's name, figure, left edge and width in percent, and whether it is negative."""
    values = [figure.value or 0 for _, figure in chart.bars]
    low = min(0, *values)
    scale = 100 / (max(0, *values) - low or 1)
    return [
        (name, str(figure), round((min(value, 0) - low) * scale, 2), max(round(abs(value) * scale, 2), 0.2), value < 0)
        for (name, figure), value in zip(chart.bars, values, strict=True)
    ]
