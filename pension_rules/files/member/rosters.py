"""The members of a file, one by one: a member file, a list of members, or a roster with a row for each."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve

from pension_rules.errors import InputError, Place, Problem, Problems, quoted, refusal
from pension_rules.files import spellings
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.member.facts import FACTS, fact_columns, member_fields, with_name
from pension_rules.formats import documents
from pension_rules.formats.ambiguity import doubtful_dates, doubtful_numbers, doubtful_spans
from pension_rules.formats.documents import Fields, Items, Node, Text, parse_document, place_of, placed, text_fields
from pension_rules.formats.headers import Columns
from pension_rules.formats.kinds import is_no_document, is_table
from pension_rules.formats.text import BLANKS, MEGABYTE, decode, encoding_note, read_bytes
from pension_rules.law.body import BodyOfLaw
from pension_rules.records import frozen
from pension_rules.units.readings import EXCEL_1900

if TYPE_CHECKING:
    from pension_rules.formats.tables import Row, Table

MAX_BYTES = 256 * MEGABYTE
MAX_ROWS = 500_000

_LONGEST_PART = 200
_IN_ONE_CELL = {
    "salaries": (r"(?P<date>[^:=]+?) ?[:=] ?(?P<salary>.+)", "2024-07-01: 92000"),
    "breaks": (
        r"(?P<left>.+?) (?:to|-|\u2013) (?P<returned>.+?)(?:[ ,(]+(?P<layoff>layoff)\)?)?",
        "2010-01-01 to 2011-01-01",
    ),
    "bought_service": (
        r"(?P<kind>[^0-9]+?)[:,]? (?P<service>[0-9].*?),? (?:on )?(?P<date>[^ ]*[-/][^ ]*[-/][^ ]*)",
        "military 2y 2009-03-01",
    ),
}
"""For each fact with several values, the form of one of them, and an example."""
LISTS = tuple(_IN_ONE_CELL)
_AS_TYPED = {*FACTS.free_text, "ssn"}
_DATED = f"{FACTS.dated} "


@frozen
class Entry:
    """One member, not yet structured."""

    facts: Fields
    problems: tuple[Problem, ...] = ()
    """Reasons to refuse the member that `structure_member` cannot see."""
    warnings: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    """These two are for the estimate to repeat: they say how the file was read."""
    day_zero: int = EXCEL_1900
    """Of the numbers that stand for dates."""
    garbled: bool = False
    """Whether the facts could not even be told apart, so that checking them would only mislead."""

    def text(self, key: str) -> str | None:
        value = self.facts.get(key)
        return (value.strip() or None) if isinstance(value, str) else None


@frozen
class Roster:
    entries: Sequence[Entry]
    many: bool
    """Whether the file is a list or a table, even of one member."""
    tabular: bool
    notes: tuple[str, ...]
    """What was ignored or is worth a look."""


@lru_cache(16)
def roster_columns(law: BodyOfLaw) -> Columns:
    facts = fact_columns(law)
    return evolve(facts, synonyms={**facts.synonyms, "ssn": spellings.SSN}, free_text=(*facts.free_text, "ssn"))


def read_roster(path: Path, law: BodyOfLaw | None = None) -> Roster:
    """`law` gives the declared facts. By default it is the shipped one."""
    law = law or shipped_law()
    data = read_bytes(path, MAX_BYTES if is_table(path) else documents.MAX_BYTES)
    if is_table(path) or is_no_document(data):
        from pension_rules.formats.tables import open_table

        return table_roster(open_table(data, str(path), roster_columns(law)))
    document = parse_document(decode(data, str(path)), str(path))
    if not document:
        raise refusal("the file holds no member", "See examples/ for the form.", place=Place(str(path)))
    nodes, many = (document, True) if isinstance(document, Items) else ([document], False)
    notes = [f"{path}: {note}."] if (note := encoding_note(data)) else []
    entries = [evolve(_entry(node, document.place, law), assumed=_without_folder(notes, str(path))) for node in nodes]
    return _roster(entries, notes, many=many, tabular=False)


def table_roster(table: "Table") -> Roster:
    from pension_rules.formats.tables import rows_words

    labels = table.header.positions.keys() & set(FACTS.free_text)
    if "ssn" in table.header.positions:
        use = "is left out of the results" if labels else "is read as `id`, since nothing else says who a member is"
        table.note(f"the column {quoted(table.header.heading('ssn'))} {use}")
    rows = table.rows(MAX_ROWS)
    warnings = _without_folder(table.warnings, table.header.place.file)
    assumed = _without_folder(table.notes, table.header.place.file)[len(warnings) :]
    entries = []
    for row in rows:
        facts, problems = _row_facts(table, row, ssn_is_id=not labels)
        hidden = [f"Row {row.number} is hidden in the workbook, and is computed."] * (row.number in table.hidden)
        entries.append(Entry(facts, problems, (*warnings, *hidden), assumed, table.day_zero, garbled=bool(row.fault)))
    if hidden_rows := [row.number for row in rows if row.number in table.hidden]:
        table.note(f"the workbook hides {rows_words(hidden_rows)}, and hidden rows are computed with the others")
    return _roster(entries, table.notes, many=True, tabular=True)


def _without_folder(notes: Sequence[str], file: str | None) -> tuple[str, ...]:
    """A member's statement has no use for the folders of an office's computer."""
    return tuple(each.replace(file, Path(file).name, 1) if file else each for each in notes)


def _roster(entries: list[Entry], notes: list[str], *, many: bool, tabular: bool) -> Roster:
    entries = _doubted(entries)
    for index, warning in _repeated_ids(entries).items():
        entries[index] = evolve(entries[index], warnings=(f"The id {warning}.", *entries[index].warnings))
        notes.append(f"{entries[index].facts.place}: id: {warning}.")
    return Roster(entries, many, tabular, tuple(notes))


def _entry(node: Node, within: Place, law: BodyOfLaw) -> Entry:
    try:
        return Entry(member_fields(node, fact_columns(law)))
    except InputError as error:
        place = within if node is None else place_of(node)
        return Entry(placed(Fields(), place), tuple(each.at(place) for each in error.problems), garbled=True)


def _row_facts(table: "Table", row: "Row", *, ssn_is_id: bool) -> tuple[Fields, tuple[Problem, ...]]:
    """The row as a member file would have it."""
    place, problems = table.place(row.number), Problems()
    facts: Fields = placed(Fields(), place)
    history: list[tuple[str, str]] = []
    for name, cell in table.by_name(row).items():
        if name in FACTS.spans and not row.fault:
            # Even if it is empty: months beside an empty cell of years are not the whole of the service.
            facts[name] = placed(Text(cell), place)
        elif not cell or (name not in _AS_TYPED and (row.fault or cell.lower() in BLANKS)):
            continue
        elif name == "ssn":
            facts |= {"id": placed(Text(cell), place)} if ssn_is_id else {}
        elif name.startswith(_DATED):
            history.append((name.partition(" ")[2], cell))
        elif name == "salaries":
            history += [(each["date"], each["salary"]) for each in _parts(cell, name, problems)]
        elif name in LISTS:
            facts[name] = placed(Items(text_fields(each, place) for each in _parts(cell, name, problems)), place)
        else:
            facts[name] = placed(Text(cell), place)
    if history:
        facts["salaries"] = text_fields(dict(history), place)
        if len(dict(history)) < len(history):
            problems.add("salaries", "a date is given twice", "Remove one.")
    return with_name(facts), (row.fault,) if row.fault else tuple(each.at(place) for each in problems)


def _parts(cell: str, name: str, problems: Problems) -> Iterator[dict[str, str]]:
    form, example = _IN_ONE_CELL[name]
    for part in filter(None, map(str.strip, re.split(r"[;|\n]", cell))):
        if len(part) <= _LONGEST_PART and (match := re.fullmatch(form, " ".join(part.split()), re.IGNORECASE)):
            yield {key: "yes" if key == "layoff" else text for key, text in match.groupdict().items() if text}
        else:
            problems.add(name, f"{quoted(part)} cannot be read", f"Write each like {example}, with ; between them.")


def _doubted(entries: list[Entry]) -> list[Entry]:
    texts = dict.fromkeys(text for each in entries for _, text in _marked(each.facts))
    doubts = doubtful_dates(texts) | doubtful_numbers(texts)
    spans = doubtful_spans({text for each in entries if (text := each.text("service"))})

    def doubted(entry: Entry) -> Entry:
        found = [
            evolve(doubts[text], field=key, place=entry.facts.place_of(key))
            for key, text in _marked(entry.facts)
            if text in doubts
        ]
        if doubt := spans.get(entry.text("service") or ""):
            found.append(evolve(doubt, field="service", place=entry.facts.place_of("service")))
        return evolve(entry, problems=(*entry.problems, *found))

    return list(map(doubted, entries)) if doubts or spans else entries


def _marked(facts: Fields) -> Iterator[tuple[str, str]]:
    """Each fact's texts that have a mark which another country would read differently."""
    for key, node in facts.items():
        if key not in FACTS.free_text:
            for text in (node,) if isinstance(node, Text) else _texts(node):
                if "/" in text or "," in text or "-" in text[:3]:
                    yield key, text


def _texts(node: Node) -> Sequence[str]:
    if isinstance(node, Fields):
        return [*node, *(text for each in node.values() for text in _texts(each))]
    if isinstance(node, Items):
        return [text for each in node for text in _texts(each)]
    return () if node is None else (node,)


def _repeated_ids(entries: Sequence[Entry]) -> dict[int, str]:
    """A repeat is computed all the same: one member may be listed once for each of several dates."""
    first: dict[str, int] = {}
    repeats = {}
    for index, entry in enumerate(entries):
        if (name := entry.text("id")) and first.setdefault(name, index) != index:
            earlier = evolve(entries[first[name]].facts.place, file=None)
            repeats[index] = f"{quoted(name)} is a duplicate of the one in {earlier}"
    return repeats
