"""The members of a file, one by one: a member file, a list of members, or a roster with a row for each."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, compress
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any

from attrs import evolve

from pension_rules.errors import InputError, Place, Problem, Problems, quoted, refusal
from pension_rules.files import spellings
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.member.entries import Entry, Survey, survey
from pension_rules.files.member.facts import FACTS, fact_columns, member_fields, with_name
from pension_rules.formats import documents
from pension_rules.formats.documents import Fields, Items, Node, Text, parse_document, place_of, placed, text_fields
from pension_rules.formats.headers import Columns
from pension_rules.formats.kinds import is_no_document, is_table
from pension_rules.formats.text import BLANKS, MEGABYTE, decode, encoding_note, read_bytes
from pension_rules.law.body import BodyOfLaw
from pension_rules.records import frozen

if TYPE_CHECKING:
    from pension_rules.formats.header_reading import Header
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
    found = survey(
        (text for each in entries for _, text in each.texts()),
        (each.text("service") for each in entries),
        (each.text("id") for each in entries),
        lambda index: entries[index].facts.place,
    )
    amended = [found.amended(index, each) for index, each in enumerate(entries)]
    return Roster(amended, many=many, tabular=False, notes=(*notes, *found.notes))


def table_roster(table: "Table") -> Roster:
    from pension_rules.formats.tables import rows_words

    labels = table.header.positions.keys() & set(FACTS.free_text)
    if "ssn" in table.header.positions:
        use = "is left out of the results" if labels else "is read as `id`, since nothing else says who a member is"
        table.note(f"the column {quoted(table.header.heading('ssn'))} {use}")
    rows = table.rows(MAX_ROWS)
    warnings = _without_folder(table.warnings, table.header.place.file)
    assumed = _without_folder(table.notes, table.header.place.file)[len(warnings) :]
    if hidden_rows := [row.number for row in rows if row.number in table.hidden]:
        table.note(f"the workbook hides {rows_words(hidden_rows)}, and hidden rows are computed with the others")
    found = _table_survey(table, rows, "id" if labels else "ssn")
    entries = _Entries(table.header, rows, table.hidden, table.day_zero, not labels, warnings, assumed, found)
    return Roster(entries, many=True, tabular=True, notes=(*table.notes, *found.notes))


@frozen(eq=False, repr=False)
class _Entries(Sequence[Entry]):
    """A table's members. Each is made from its row when it is asked for, and so on the core that estimates it."""

    header: "Header"
    rows: "Sequence[Row]"
    hidden: frozenset[int]
    day_zero: int
    ssn_is_id: bool
    warnings: tuple[str, ...]
    assumed: tuple[str, ...]
    survey: Survey

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, index: Any) -> Any:
        wanted = range(len(self.rows))[index]
        return list(map(self._entry, wanted)) if isinstance(wanted, range) else self._entry(wanted)

    def _entry(self, index: int) -> Entry:
        row, warnings = self.rows[index], self.warnings
        facts, problems = _row_facts(self.header, row, ssn_is_id=self.ssn_is_id)
        if row.number in self.hidden:
            warnings += (f"Row {row.number} is hidden in the workbook, and is computed.",)
        return self.survey.amended(
            index, Entry(facts, problems, warnings, self.assumed, self.day_zero, bool(row.fault))
        )


def _table_survey(table: "Table", rows: "Sequence[Row]", id_column: str) -> Survey:
    """From the cells and the headings, which is much quicker than making every entry."""
    names, sound = list(table.header.positions), [row for row in rows if not row.fault]

    def column(name: str, of: "Sequence[Row]") -> list[str]:
        return list(map(itemgetter(names.index(name)), (row.cells for row in of))) if name in names else []

    single = [name not in _AS_TYPED and name not in LISTS for name in names]
    texts = dict.fromkeys(chain.from_iterable(compress(row.cells, single) for row in sound))
    parts = (part for name in LISTS for cell in column(name, sound) for part in _parts(cell, name, Problems()))
    in_headings = (name.partition(" ")[2] for name in names if name.startswith(_DATED))
    return survey(
        chain(texts, in_headings, *(part.values() for part in parts)),
        column("service", sound),
        column(id_column, rows),
        lambda index: table.place(rows[index].number),
    )


def _without_folder(notes: Sequence[str], file: str | None) -> tuple[str, ...]:
    """A member's statement has no use for the folders of an office's computer."""
    return tuple(each.replace(file, Path(file).name, 1) if file else each for each in notes)


def _entry(node: Node, within: Place, law: BodyOfLaw) -> Entry:
    try:
        return Entry(member_fields(node, fact_columns(law)))
    except InputError as error:
        place = within if node is None else place_of(node)
        return Entry(placed(Fields(), place), tuple(each.at(place) for each in error.problems), garbled=True)


def _row_facts(header: "Header", row: "Row", *, ssn_is_id: bool) -> tuple[Fields, tuple[Problem, ...]]:
    """The row as a member file would have it."""
    place, problems = header.row_place(row.number), Problems()
    facts: Fields = placed(Fields(), place)
    history: list[tuple[str, str]] = []
    for name, cell in header.by_name(row.cells).items():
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
