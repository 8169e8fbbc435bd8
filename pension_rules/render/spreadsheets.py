"""Rows as CSV or as an Excel workbook, in which text always stays text."""

import datetime
import io
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain
from typing import Any, Literal, NamedTuple, TypeAlias

Style = Literal["plain", "whole", "percent", "bold", "heading"]


class Styled(NamedTuple):
    """A cell of a workbook that is not shown in the usual way for its kind."""

    value: str | float
    style: Style


Cell: TypeAlias = str | int | float | Decimal | datetime.date | Styled | None


class Sheet(NamedTuple):
    """Without a header, it is laid out for reading, with a wide first column."""

    title: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]


XLSX_ROWS = 1_048_575
"""Below the header."""

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_FIRST_EXCEL_DAY = datetime.date(1900, 3, 1)
_NARROWEST = 12
_NAMES_WIDTH, _FIGURES_WIDTH = 52, 20
_FORMATS: dict[str, dict[str, object]] = {
    "plain": {"num_format": "0"},
    "whole": {"num_format": "#,##0"},
    "percent": {"num_format": "0.00%"},
    "money": {"num_format": "#,##0.00"},
    "day": {"num_format": "yyyy-mm-dd"},
    "text": {"num_format": "@"},
    "bold": {"bold": True},
    "heading": {"bold": True, "bottom": 1, "text_wrap": True},
}


def csv_text(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    return csv_lines(header, (map(csv_cell, row) for row in rows))


def csv_lines(header: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    """Of cells that `csv_cell` has made. A lone empty cell has quotes, or a reader would skip its line."""
    return "".join([(",".join(row) or '""') + "\n" for row in chain([map(csv_cell, header)], rows)])


def csv_cell(cell: Cell) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front.

    The csv module cannot make one cell before the columns are known, and is several times slower over a long one.
    """
    if not isinstance(cell, str):
        return "" if cell is None else str(cell)
    # A spreadsheet would start a new row at a lone carriage return.
    text = ("'" + cell if cell.lstrip(" ").startswith(_FORMULA_STARTS) else cell).replace("\r", "\n")
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text or "\n" in text else text


def xlsx_bytes(title: str, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    return workbook_bytes([Sheet(title, header, rows)])


def workbook_bytes(sheets: Iterable[Sheet]) -> bytes:
    """With dates as dates and money as numbers. It raises OSError if there is no room to put it together."""
    from tempfile import TemporaryDirectory

    from xlsxwriter import Workbook  # type: ignore[import-untyped]
    from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

    out = io.BytesIO()
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = Workbook(out, {"constant_memory": True, "tmpdir": folder})
        formats = {name: book.add_format(each) for name, each in _FORMATS.items()}
        for each in sheets:
            _fill(book.add_worksheet(each.title), each, formats)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
    return out.getvalue()


def _fill(sheet: Any, content: Sheet, formats: dict[str, Any]) -> None:
    if content.header:
        sheet.freeze_panes(1, 1)
    else:
        sheet.set_column(0, 0, _NAMES_WIDTH)
        sheet.set_column(1, _NARROWEST, _FIGURES_WIDTH)
    for column, name in enumerate(content.header):
        sheet.set_column(column, column, max(len(name) + 2, _NARROWEST))
        sheet.write_string(0, column, name, formats["bold"])
    for number, row in enumerate(content.rows, 1 if content.header else 0):
        for column, cell in enumerate(row):
            style = None
            if isinstance(cell, Styled):
                style, cell = formats[cell.style], cell.value
            if isinstance(cell, int | float | Decimal):
                usual = None if isinstance(cell, int) else formats["money"]
                sheet.write_number(number, column, float(cell), style or usual)
            elif isinstance(cell, datetime.date) and cell >= _FIRST_EXCEL_DAY:
                sheet.write_datetime(number, column, datetime.date(cell.year, cell.month, cell.day), formats["day"])
            elif cell:
                # XlsxWriter takes a string between these two tags for markup of its own.
                plain = f"{cell} " if str(cell).startswith("<r>") else str(cell)
                usual = formats["text"] if column == 0 and content.header else None
                sheet.write_string(number, column, plain, style or usual)
