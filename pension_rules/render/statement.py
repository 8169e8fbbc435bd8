"""The statement that a member takes home: two printed pages at most."""

from collections.abc import Iterable, Sequence
from importlib.metadata import version
from math import ceil

from markupsafe import Markup

from pension_rules.estimate.results import Estimate
from pension_rules.render.estimate_view import EstimateView, estimate_view
from pension_rules.render.facts import LABELS, facts_used
from pension_rules.render.html import render
from pension_rules.render.outlook_chart import cliffs, outlook_chart

# Room is counted in printed lines, as statement.css sets them on Letter paper.
_ROOM = 104
"""What two pages leave after the heading, the allowance, the section titles and the closing notice."""
_LINE = 120
"""Characters."""
_ROW = 1.3
_CHART = 20
_CHART_HEIGHT = 210


def statement_html(estimates: Sequence[Estimate]) -> str:
    """A document that needs no other file. Each member's statement starts on a new page."""
    return render("statements.html", statements=[statement(each) for each in estimates])


def statement(estimate: Estimate) -> Markup:
    """One member's statement. Where room is short the chart gives way, and then the steps; warnings never do."""
    view, facts = estimate_view(estimate), dict(facts_used(estimate.member))
    room = _ROOM - _essential_lines(view, facts.values())
    steps = _lines(f"{each.text} {each.cite}" for each in view.steps)
    with_steps = steps <= room
    key = _ROW * _lines(("; ".join(each.cliffs) for each in cliffs(estimate)), _LINE // 2)
    with_chart = steps * with_steps + _CHART + key <= room
    html = render(
        "statement.html",
        view=view,
        facts=facts,
        labels=LABELS,
        with_steps=with_steps,
        chart=outlook_chart(estimate, height=_CHART_HEIGHT) if with_chart else None,
        cliffs=cliffs(estimate),
        version=version("pension-rules"),
    )
    return Markup(html)


def _essential_lines(view: EstimateView, facts: Iterable[str]) -> float:
    benefits = [" ".join([row.words, *row.needs.values()]) for rows in view.groups.values() for row in rows]
    rows = _lines([*benefits, *(each.about for each in view.options)], _LINE * 2 // 3) + len(view.groups)
    prose = _lines([view.estimate.class_reason, *view.remarks, *view.warnings, *view.assumed])
    return _ROW * rows + prose + sum(max(len(each) / _LINE, 0.7) for each in facts)


def _lines(texts: Iterable[str], width: int = _LINE) -> int:
    return sum(ceil(len(each) / width) for each in texts)
