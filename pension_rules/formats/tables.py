"""A text file or a workbook as a header and numbered rows of text. Rows are numbered as a spreadsheet shows them."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from attrs import define, field

from pension_rules.errors import InputError, Place, Problem, quoted, refusal
from pension_rules.formats.header_reading import Header, read_header
from pension_rules.formats.header_search import MAX_TITLE_ROWS, likeliest_header, no_header
from pension_rules.formats.headers import Columns
from pension_rules.formats.kinds import OTHER_FORMATS, WORKBOOKS
from pension_rules.formats.remarks import DATE, remark
from pension_rules.formats.text import BLANKS as BLANKS
from pension_rules.formats.text import decode, encoding_note
from pension_rules.units import join
from pension_rules.units.readings import EXCEL_1900

_OTHER_TEXTS = {
    r"(?:<\?xml.*?)?<(?:!doctype html|html|table|head|body|meta|div|style)\b|mime-version:": "a web page",
    r"<\?xml": "XML",
    r'[\[{][\s\[{]*"[^"]*"\s*:': "JSON",
}
_DELIMITERS = ",\t;|"
_HEAD_CHARACTERS = 100_000
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_LEAST_HEADINGS = 2
_MOST_ROWS_LISTED, _MOST_COLUMNS_LISTED = 10, 30


class Row(NamedTuple):
    number: int
    cells: list[str]
    """Trimmed, and in the order of the header's `positions`."""
    fault: Problem | None = None
    """Why the cells cannot be matched to the columns."""


@define
class Table:
    header: Header
    columns: Columns
    sheet: Sequence[list[str]] = ()
    """A workbook's rows below the header."""
    text: str = ""
    start: int = 0
    """A text file, and where its lines below the header start."""
    delimiter: str = ","
    width: int = 0
    """The most cells that a row may have."""
    day_zero: int = EXCEL_1900
    """Of the numbers that stand for dates."""
    hidden: frozenset[int] = frozenset()
    """The numbers of the rows that a workbook does not show."""
    _notes: list[str] = field(factory=list, init=False)
    _warnings: list[str] = field(factory=list, init=False)
    _left_out: dict[str, list[int]] = field(factory=dict, init=False)

    def __attrs_post_init__(self) -> None:
        header = self.header
        if ignored := header.ignored:
            named = shortlist(list(map(quoted, ignored)), _MOST_COLUMNS_LISTED)
            self.note(f"ignored column{'s' * (len(ignored) > 1)}: {', '.join(named)}")
        if header.judged:
            self.note(join(f"the column {quoted(header.heading(name))} is read as `{name}`" for name in header.judged))

    def note(self, text: str) -> None:
        self._notes.append(text)

    def warn(self, text: str) -> None:
        """A note that puts the figures in doubt."""
        self._warnings.append(text)

    @property
    def notes(self) -> list[str]:
        """What was left out or judged, with `warnings` first. It grows as the rows are read."""
        left_out = [
            f"{rows_words(rows)} is {what}, and is left out" if len(rows) == 1 else
            f"{rows_words(rows)} are each {what}, and are left out"
            for what, rows in self._left_out.items()
        ]  # fmt: skip
        return [*self.warnings, *map(self._sentence, (*self._notes, *left_out))]

    @property
    def warnings(self) -> list[str]:
        return list(map(self._sentence, (*self.header.warnings, *self._warnings)))

    def _sentence(self, text: str) -> str:
        return f"{self.header.place.file or 'The table'}: {text}."

    def place(self, row: int | None) -> Place:
        return self.header.row_place(row)

    @property
    def first_row(self) -> int:
        return (self.header.place.line or 0) + 1

    def rows(self, most: int) -> list[Row]:
        records = self.sheet or self.records(lines_of(self.text, self.start), self.first_row)
        rows = list(islice(self.numbered(records, self.first_row), most + 1))
        self.check_size(len(rows), most)
        return rows

    def by_name(self, row: Row) -> dict[str, str]:
        return self.header.by_name(row.cells)

    def check_size(self, rows: int, most: int) -> None:
        if rows > most:
            raise refusal(f"there are more than {most:,} rows", "Split the file.", place=self.place(None))
        if not rows:
            raise refusal("there are no rows below the header", "Check the export.", place=self.place(None))

    def records(self, lines: Iterable[str], first: int) -> Iterator[list[str]]:
        """Strictly: a quote left open would otherwise swallow the rows after it."""
        number = first
        try:
            for record in csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True):
                yield record
                number += 1
        except csv.Error as error:
            fix = 'Close each quote right before the next separator, and write a quote inside a cell as "".'
            message = f"a quote is left open or out of place, or a cell is too long ({error})"
            raise refusal(message, fix, place=self.place(number)) from None

    def numbered(self, records: Iterable[list[str]], first: int) -> Iterator[Row]:
        """Without the empty rows, totals and footnotes."""
        positions = list(self.header.positions.values())
        anchor = next((at for at, name in enumerate(self.header.positions) if name == self.columns.anchor), None)
        needed, headed = max(positions) + 1, len(self.header.headings)
        for number, record in enumerate(records, first):
            if not record or not (line := "".join(record)).strip():
                continue
            if needed <= len(record) <= headed or (headed < len(record) <= self.width and not record[-1].strip()):
                row = Row(number, [record[index].strip() for index in positions])
            else:
                cells = [record[index].strip() if index < len(record) else "" for index in positions]
                row = Row(number, cells, self._misfit(number, len(record)))
            if '="' in line:
                row = row._replace(cells=[re.sub(r'^="([^"]*)"$', r"\1", each) for each in row.cells])
            if (anchor is not None and DATE.match(row.cells[anchor])) or not self.leaves_out(row, record):
                yield row

    def leaves_out(self, row: Row, record: Sequence[str]) -> bool:
        """Whether the row is a total, a footnote or the like, which is then noted."""
        if what := remark(record, self.by_name(row), self.header, self.columns):
            self._left_out.setdefault(what, []).append(row.number)
        return bool(what)

    def _misfit(self, number: int, count: int) -> Problem:
        headed = len(self.header.headings)
        fix = "Give every column a cell, even if empty, and check that the file was not cut short."
        if count > headed:
            fix = f"Put quotes around any value that holds {self.delimiter!r}."
        message = f"the row has {count} cell{'s' * (count > 1)} where the header has {headed}"
        return Problem(message, "", fix, self.place(number))


def rows_words(numbers: Sequence[int]) -> str:
    return f"row{'s' * (len(numbers) > 1)} {join(shortlist(numbers, _MOST_ROWS_LISTED))}"


def shortlist(items: Sequence[object], most: int) -> list[str]:
    """The first items, and then how many more there are."""
    return [*map(str, items[:most]), *[f"{len(items) - most:,} more"] * (len(items) > most)]


def open_table(data: bytes, file: str, columns: Columns) -> Table:
    """The content decides the format, whatever the file is called."""
    for mark, kind in OTHER_FORMATS.items():
        if data.startswith(mark):
            raise _other_format(kind, file)
    return _open_workbook(data, file, columns) if data.startswith(WORKBOOKS) else _open_text(data, file, columns)


def _other_format(kind: str, file: str) -> InputError:
    fix = "Open it in a spreadsheet and save it as .xlsx, or export it again as CSV."
    return refusal(f"the file is {kind}, whatever its name says", fix, place=Place(file))


def _open_workbook(data: bytes, file: str, columns: Columns) -> Table:
    from pension_rules.formats.workbooks import read_sheets

    sheets = read_sheets(data, file)
    found = {name: likeliest_header(sheet.rows, columns) for name, sheet in sheets.items()}
    name = max(found, key=lambda each: found[each].score, default=None)
    if name is None or found[name].score < _LEAST_HEADINGS:
        raise no_header(columns, file)
    rivals = [each for each, it in found.items() if it.score and _has_required(it.headings, columns)]
    if len(rivals) > 1:
        message = f"the sheets {', '.join(map(quoted, rivals))} each hold such a table"
        raise refusal(message, "Put all the rows on one sheet, or hide the other sheets.", place=Place(file))
    name = rivals[0] if rivals else name
    sheet, (_, last, headings) = sheets[name], found[name]
    rows = sheet.rows[last + 1 :]
    header = read_header(headings, columns, Place(file, last + 1, "row"), rows[:MAX_TITLE_ROWS])
    table = Table(header, columns, sheet=rows, day_zero=sheet.day_zero, hidden=sheet.hidden)
    if any(other.rows for other in sheets.values() if other is not sheet):
        table.note(f"only the sheet {quoted(name)} is read")
    return table


def _has_required(headings: Sequence[str], columns: Columns) -> bool:
    names = set(map(columns.name_of, headings))
    return all(names.intersection(columns.stand_ins(each)) for each in columns.required)


def _open_text(data: bytes, file: str, columns: Columns) -> Table:
    text = decode(data, file)
    if not text or text.isspace():
        raise refusal("the file is empty", "Check the export.", place=Place(file))
    for start, kind in _OTHER_TEXTS.items():
        if re.match(start, text[:1000].lstrip(), re.IGNORECASE | re.DOTALL):
            raise _other_format(kind, file)
    lines = list(lines_of(text[:_HEAD_CHARACTERS]))
    heads = {each: _head(lines, each) for each in _DELIMITERS if each == "," or each in text[:_HEAD_CHARACTERS]}
    found = {each: likeliest_header([cells for cells, _ in head], columns) for each, head in heads.items()}
    delimiter = max(found, key=lambda each: found[each].score)
    score, last, headings = found[delimiter]
    if score < _LEAST_HEADINGS:
        raise no_header(columns, file)
    sample = [cells for cells, _ in heads[delimiter][last + 1 :] if any(cells)]
    # Some exports end every row but the header with a separator.
    widths = Counter(map(len, sample))
    trailing = widths[len(headings) + 1] > 1 and not widths[len(headings)]
    table = Table(
        read_header(headings, columns, Place(file, last + 1, "row"), sample),
        columns,
        text=text,
        start=sum(map(len, lines[: heads[delimiter][last][1]])),
        delimiter=delimiter,
        width=len(headings) + trailing,
    )
    if note := encoding_note(data):
        table.note(note)
    return table


def _head(lines: Sequence[str], delimiter: str) -> list[tuple[list[str], int]]:
    """The first records, each with the line on which it ends."""
    reader, records = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), []
    with suppress(csv.Error):
        for cells in islice(reader, 2 * MAX_TITLE_ROWS):
            records.append((cells, reader.line_num))
    return records


def lines_of(text: str, start: int = 0) -> Iterator[str]:
    return (match[0] for match in _LINE.finditer(text, start))
