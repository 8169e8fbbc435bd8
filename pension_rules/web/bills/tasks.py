"""What a worker process does with a bill's text: say what it changes, or price it."""

import os
from collections.abc import Iterator, Sequence

from attrs import evolve, frozen

from pension_rules.errors import Place, refusal
from pension_rules.files.law.acts import structure_act
from pension_rules.files.valuation.notes import open_note
from pension_rules.formats.documents import Fields, parse_document
from pension_rules.impact import wording
from pension_rules.impact.amendments import Amendment, Step
from pension_rules.law.acts import Act
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.scenario import Scenario
from pension_rules.render.document import Document
from pension_rules.render.fund.note.document import note_document
from pension_rules.render.fund.note.model import Note, plan_part
from pension_rules.units import Date
from pension_rules.valuation.liabilities import Progress

FILE = "the bill"
"""Stands for a file's name in the places of the bill's problems."""

_NICENESS = 5


@frozen
class Passage:
    """One change in plain words, for the plans in which it reads the same."""

    line: int | None
    plans: tuple[str, ...]
    coverage: str
    rules: tuple[wording.Reworded, ...]


@frozen
class Reading:
    bill: Act
    passages: tuple[Passage, ...]
    uncovered_plans: tuple[str, ...]
    is_edited: bool
    """Whether it has the name of one of the server's bills, and does something else."""


@frozen
class Order:
    """A bill to be priced."""

    text: str
    plan: str | None = None
    effective: Date | None = None


@frozen
class Priced:
    document: Document
    census_notes: tuple[str, ...]


def read(law: BodyOfLaw, listed: Sequence[Act], text: str, _: Progress) -> Reading:
    bill = _bill(text)
    reform = law.with_bills(bill)
    passages = (each for change in bill.changes for each in _passages(Amendment(bill, change, False), law, reform))
    namesakes = [evolve(each, title=bill.title, summary=bill.summary) for each in listed if each.name == bill.name]
    return Reading(bill, tuple(passages), reform.uncovered_plans, bool(namesakes) and bill not in namesakes)


def price(law: BodyOfLaw, reading: Reading, order: Order, progress: Progress) -> Priced:
    # Where cores are few, a counselor's estimate goes first.
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    # The headline names the bill, and would be quoted as the cost of the real one.
    bill = evolve(reading.bill, name=f"{reading.bill.name} as edited") if reading.is_edited else reading.bill
    opened = open_note(order.plan, law, Scenario(), bills=bill, effective=order.effective)
    note = Note(opened.subject, tuple(opened.priced(plan_part, progress)))
    return Priced(note_document(note, Date.today()), tuple(text for each in note.parts for text in each.census_notes))


def _bill(text: str) -> Act:
    document = parse_document(text, FILE)
    if document is None or (isinstance(document, Fields) and document.get("changes", "") is None):
        raise refusal("the bill has no changes yet", "Type one under `changes`, or add one from the rules.")
    if not isinstance(document, Fields) or document.keys().isdisjoint({"act", "changes"}):
        raise refusal("this is not a bill", "A bill has a name under `act`, and a list under `changes`.")
    return structure_act(document, Place(FILE))


def _passages(amendment: Amendment, law: BodyOfLaw, reform: BodyOfLaw) -> Iterator[Passage]:
    change, step = amendment.change, Step((amendment,), law, reform)
    alike: dict[tuple[str, tuple[wording.Reworded, ...]], list[str]] = {}
    for plan in (each for each in change.plans if each not in reform.uncovered_plans):
        alike.setdefault((wording.coverage(step, plan), tuple(wording.rewordings(step, plan))), []).append(plan)
    return (Passage(change.place.line, tuple(plans), *words) for words, plans in alike.items())
