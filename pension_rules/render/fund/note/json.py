"""A fiscal note as JSON data."""

from attrs import asdict, evolve

from pension_rules.impact.totals import RANGED
from pension_rules.render import Json
from pension_rules.render.fund.note.gaps import not_priced
from pension_rules.render.fund.note.model import Note, PlanPart
from pension_rules.render.fund.valuation_json import exhibit_json


def note_json(note: Note) -> Json:
    """With no valuation named, each plan's own note is under `by_plan`."""
    if not note.subject.every_plan:
        return note.parts[0].data | _summary(note)
    by_plan = {each.price.plan: note_json(alone(note, each)) for each in note.parts}
    return {"change": exhibit_json(note.totals.change), **_summary(note), "by_plan": by_plan}


def alone(note: Note, part: PlanPart) -> Note:
    """One plan's part as a note of its own."""
    others = tuple(each.price.plan for each in note.parts if each is not part)
    return Note(evolve(note.subject, every_plan=False, left_out=(*note.subject.left_out, *others)), (part,))


def _summary(note: Note) -> Json:
    totals = note.totals
    long_run = {
        "years": note.subject.years,
        "total": totals.total_cost,
        "present_value": totals.present_value,
        "by_year": [asdict(each) for each in totals.years[: note.subject.years]],
    }
    return {
        "fiscal_years": [asdict(each) for each in totals.opening_years],
        "long_run": long_run if totals.years else None,
        "range": {name: dict(zip(("low", "high"), totals.range_of(name), strict=True)) for name in RANGED}
        | {"variants": [asdict(each) for each in totals.variants]},
        "indeterminate": totals.indeterminate,
        "not_priced": not_priced(note),
    }
