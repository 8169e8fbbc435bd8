"""A bill's price, as a program receives it. Money is a float of dollars, and is not rounded."""

from collections.abc import Mapping
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from attrs import field, frozen

from pension_rules.api.funds import Valuation, public_valuation
from pension_rules.errors import Place, refusal
from pension_rules.files.valuation.notes import open_note
from pension_rules.formats.output import whole
from pension_rules.impact.measures import Measures
from pension_rules.impact.pricing import Effect, Impact
from pension_rules.impact.yearly import YearlyCost
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.scenario import split_scenario
from pension_rules.render.document import document_text
from pension_rules.render.document_files import FILES
from pension_rules.render.fund.note.document import note_document
from pension_rules.render.fund.note.gaps import not_priced
from pension_rules.render.fund.note.json import alone, note_json
from pension_rules.render.fund.note.model import Note, plan_part
from pension_rules.units import Date, join


@frozen(kw_only=True)
class _Priced:
    change: Measures
    fiscal_years: tuple[YearlyCost, ...] = field(repr=False)
    """The `state` and `local` cost in each of the first three."""
    total_cost: float = field(repr=False)
    present_value: float = field(repr=False)
    """These two are over the years projected."""
    liability_range: tuple[float, float] = field(repr=False)
    """The lowest and highest change in the accrued liability, when one assumption at a time is changed."""
    winners: float
    losers: float
    not_priced: tuple[str, ...]
    _note: Note = field(repr=False, eq=False)

    def to_dict(self) -> dict[str, Any]:
        """What `pension-rules impact --format json` prints."""
        return note_json(self._note)

    def report(self) -> str:
        """The fiscal note that `pension-rules impact` prints."""
        return document_text(note_document(self._note, Date.today()))

    def save(self, path: str | PathLike[str]) -> None:
        """Write the fiscal note in the format that the name ends with: .html, .xlsx, .csv or .txt."""
        file = Path(path)
        if (form := file.suffix.lower()[1:]) not in FILES:
            fix = f"End the name with {join((f'.{each}' for each in FILES), 'or')}."
            raise refusal("a note cannot be written in this format", fix, place=Place(str(file)))
        with whole(file) as scratch:
            scratch.write_bytes(FILES[form](note_document(self._note, Date.today())))


@frozen(kw_only=True)
class BillPrice(_Priced):
    """What a law's bills and removed acts cost one plan, against the same law without them."""

    baseline: Valuation = field(repr=False)
    reform: Valuation = field(repr=False)
    provisions: tuple[Effect, ...] = field(repr=False)
    """Each has its `title`, its `status` and its own `change`, given those before it."""
    notes: tuple[str, ...] = field(repr=False)


@frozen(kw_only=True)
class FiscalNote(_Priced):
    """What they cost in all the plans that they amend."""

    by_plan: Mapping[str, BillPrice] = field(repr=lambda plans: f"<{', '.join(plans)}>")


def priced(valuation: str | PathLike[str] | None, law: BodyOfLaw, options: Mapping[str, Any]) -> BillPrice | FiscalNote:
    scenario, others = split_scenario(options, random=False)
    opened = open_note(None if valuation is None else fspath(valuation), law, scenario, **others)
    impacts = opened.priced(lambda impact: impact)
    note = Note(opened.subject, tuple(map(plan_part, impacts)))
    if valuation is not None:
        return _of_one_plan(note, impacts[0])
    pairs = zip(note.parts, impacts, strict=True)
    return FiscalNote(**_shared(note), by_plan={i.price.plan: _of_one_plan(alone(note, part), i) for part, i in pairs})


def _shared(note: Note) -> dict[str, Any]:
    totals = note.totals
    return {
        "change": totals.change,
        "fiscal_years": tuple(totals.opening_years),
        "total_cost": totals.total_cost,
        "present_value": totals.present_value,
        "liability_range": totals.range_of("accrued_liability"),
        "winners": sum(each.distribution.everyone.winners for each in totals.prices),
        "losers": sum(each.distribution.everyone.losers for each in totals.prices),
        "not_priced": tuple(not_priced(note)),
        "note": note,
    }


def _of_one_plan(note: Note, impact: Impact) -> BillPrice:
    return BillPrice(
        **_shared(note),
        baseline=public_valuation(impact.baseline),
        reform=public_valuation(impact.reform),
        provisions=impact.price.effects,
        notes=impact.price.notes,
    )
