"""A large table as Polars columns of text: the rows that `tables` gives, many times faster."""

import io
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
from attrs import define, evolve

from pension_rules.arrays import Bools
from pension_rules.errors import Place, Problem, refusal
from pension_rules.formats.header_reading import read_header
from pension_rules.formats.header_search import MAX_TITLE_ROWS
from pension_rules.formats.headers import Columns
from pension_rules.formats.kinds import PARQUET
from pension_rules.formats.remarks import DATE
from pension_rules.formats.tables import Row, Table, lines_of, open_table
from pension_rules.formats.text import MEGABYTE, read_bytes
from pension_rules.records import frozen
from pension_rules.units.parsing import THOUSANDS_OR_DECIMAL

MAX_BYTES = 1024 * MEGABYTE
MAX_ROWS = 10_000_000
NUMBER = "row number"

_BLOCK_CHARACTERS = 4 * MEGABYTE
_BATCH_ROWS = 50_000


@frozen
class Frame:
    table: Table
    cells: pl.DataFrame
    """The known columns, trimmed and without nulls, and `NUMBER`."""
    faults: dict[int, Problem]
    """By row number."""

    def take(self, rows: Bools) -> "Frame":
        return evolve(self, cells=self.cells.filter(rows))


def read_frame(path: Path, columns: Columns) -> Frame:
    data, faults = read_bytes(path, MAX_BYTES), dict[int, Problem]()
    if data.startswith(PARQUET):
        return _parquet(data, str(path), columns)
    table = open_table(data, str(path), columns)
    del data
    parts, size = [], 0
    rows = table.numbered(table.sheet, table.first_row)
    for part in _batches(table, rows, faults) if table.sheet else _text_parts(table, faults):
        parts.append(part)
        if (size := size + part.height) > MAX_ROWS:
            break
    table.check_size(size, MAX_ROWS)
    table.text, table.sheet = "", ()
    return Frame(table, pl.concat(parts, rechunk=False), faults)


@define
class _Cursor:
    """Where the next record of a text table starts, and its row number."""

    table: Table
    number: int
    offset: int

    def records_to(self, end: int) -> Iterator[list[str]]:
        """The last record runs past `end` if a line break inside a cell falls there."""
        for record in self.table.records(self._lines(), self.number):
            self.number += 1
            yield record
            if self.offset >= end:
                return

    def _lines(self) -> Iterator[str]:
        for line in lines_of(self.table.text, self.offset):
            self.offset += len(line)
            yield line


def _text_parts(table: Table, faults: dict[int, Problem]) -> Iterator[pl.DataFrame]:
    """Block by block, so that one odd row sends only its own block the slow way."""
    text, cursor = table.text, _Cursor(table, table.first_row, table.start)
    while cursor.offset < len(text):
        end = text.find("\n", cursor.offset + _BLOCK_CHARACTERS) + 1 or len(text)
        if (regular := _regular(table, text[cursor.offset : end])) is None:
            yield from _batches(table, table.numbered(cursor.records_to(end), cursor.number), faults)
        else:
            yield _without_remarks(table, regular, cursor.number)
            cursor.offset, cursor.number = end, cursor.number + regular.height


def _regular(table: Table, block: str) -> pl.DataFrame | None:
    """None unless every line is one whole row. Polars pads a short row in silence, so separators are counted."""
    if ('"' in block and (block.count('"') % 2 or '="' in block)) or block.startswith(("\ufeff", "\n")):
        return None
    schema, data = dict.fromkeys(map(str, range(table.width)), pl.String), block.encode()
    try:
        cells = pl.read_csv(data, has_header=False, separator=table.delimiter, schema=schema)
    except pl.exceptions.PolarsError:
        return None
    separators = cells.height * (table.width - 1)
    if '"' in block:
        if any(cells.select(pl.all().str.contains('"', literal=True).any()).row(0)):
            return None
        separators += sum(cells.select(pl.all().str.count_matches(table.delimiter, literal=True).sum()).row(0))
    layout = _layout(data, table.delimiter)
    unheaded = any(each.null_count() < cells.height for each in cells.get_columns()[len(table.header.headings) :])
    if (layout.lines, layout.separators) != (cells.height, separators) or unheaded:
        return None
    return _trimmed(cells) if layout.padded else cells.fill_null("")


class _Layout(NamedTuple):
    lines: int
    separators: int
    padded: bool
    """Whether some cell may start or end with a space. Looking takes far less time than trimming every cell."""


def _layout(data: bytes, delimiter: str) -> _Layout:
    # Signed, so that every byte outside ASCII counts with the spaces and control characters.
    codes = np.frombuffer(data if data.endswith(b"\n") else data + b"\n", np.int8)
    ends, separators = codes == ord("\n"), codes == ord(delimiter)
    edges = ends | separators | (codes == ord('"'))
    blanks = (codes <= ord(" ")) & ~edges
    padded = blanks[0] or (blanks[1:] & edges[:-1]).any() or (blanks[:-1] & edges[1:]).any()
    return _Layout(int(np.count_nonzero(ends)), int(np.count_nonzero(separators)), bool(padded))


def _trimmed(cells: pl.DataFrame) -> pl.DataFrame:
    return cells.select(pl.all().fill_null("").str.strip_chars())


def _without_remarks(table: Table, cells: pl.DataFrame, first: int) -> pl.DataFrame:
    """Only the few rows that could be totals or footnotes are looked at one by one."""
    known = _known(table, cells, first)
    anchor = table.columns.anchor
    suspect = ~pl.col(anchor).str.contains(f"^(?:{DATE.pattern})") if anchor in known.columns else pl.lit(True)
    suspects = known.filter(suspect)
    if suspects.is_empty():
        return known
    records = cells[suspects[NUMBER] - first].iter_rows()
    rows = (Row(number, texts) for number, *texts in suspects.iter_rows())
    remarks = [row.number for row, record in zip(rows, records, strict=True) if table.leaves_out(row, record)]
    return known.filter(~pl.col(NUMBER).is_in(remarks))


def _known(table: Table, cells: pl.DataFrame, first: int) -> pl.DataFrame:
    """`cells` has every column, as trimmed text, named by its position."""
    known = {name: pl.col(str(index)) for name, index in table.header.positions.items()}
    return (
        cells.lazy()
        .with_row_index(NUMBER, first)
        .filter(pl.any_horizontal(pl.exclude(NUMBER) != ""))
        .select(pl.col(NUMBER).cast(pl.Int64), **known)
        .collect()
    )


def _batches(table: Table, rows: Iterable[Row], faults: dict[int, Problem]) -> Iterator[pl.DataFrame]:
    rows = iter(rows)
    while batch := list(islice(rows, _BATCH_ROWS)):
        faults.update({row.number: row.fault for row in batch if row.fault})
        texts = zip(table.header.positions, zip(*(row.cells for row in batch), strict=True), strict=True)
        numbers = pl.Series(NUMBER, [row.number for row in batch], pl.Int64)
        yield pl.DataFrame([numbers, *(pl.Series(name, cells, pl.String) for name, cells in texts)])


def _parquet(data: bytes, file: str, columns: Columns) -> Frame:
    try:
        scan = pl.scan_parquet(io.BytesIO(data))
        schema = scan.collect_schema()
        kinds = schema.dtypes()
        head = scan.head(MAX_TITLE_ROWS).select(_shown(at, kind).alias(str(at)) for at, kind in enumerate(kinds))
        table = Table(read_header(schema, columns, Place(file), head.collect().fill_null("").rows()), columns)
        table.check_size(scan.select(pl.len()).collect().item(), MAX_ROWS)
        texts = scan.select(_text(pl.nth(at), kinds[at]).alias(str(at)) for at in table.header.positions.values())
        return Frame(table, _known(table, _trimmed(texts.collect()), 1), {})
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        message = "the Parquet file is damaged, or a column holds something other than text, numbers or dates"
        raise refusal(message, "Export it again.", place=Place(file)) from None


def _shown(position: int, kind: pl.DataType) -> pl.Expr:
    """A column that is not read may be of a kind that has no text."""
    readable = kind.is_numeric() or kind in (pl.String, pl.Date, pl.Datetime, pl.Categorical, pl.Enum)
    return _text(pl.nth(position), kind) if readable else pl.lit("")


def _text(column: pl.Expr, kind: pl.DataType) -> pl.Expr:
    if kind == pl.Datetime:
        return column.dt.date().cast(pl.String)
    if not (kind.is_float() or kind.is_decimal()):
        return column.cast(pl.String)
    text = (column.fill_nan(None) if kind.is_float() else column).cast(pl.String).str.strip_suffix(".0")
    # The added zero says that a number's point is a decimal point.
    return text.str.replace(f"^({THOUSANDS_OR_DECIMAL})$", "${1}0")
