"""What the three kinds of workbook have in common: a sheet as rows of text."""

import datetime
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from zipfile import ZipFile

from pension_rules.errors import InputError, refusal
from pension_rules.formats.header_search import MAX_COLUMNS
from pension_rules.formats.text import MEGABYTE
from pension_rules.records import frozen
from pension_rules.units.parsing import THOUSANDS_OR_DECIMAL

MAX_UNPACKED_BYTES = 1024 * MEGABYTE
MAX_CELLS = 50_000_000
MAX_ROWS = 1 << 20
"""No spreadsheet has more."""


@frozen
class Sheet:
    rows: Sequence[list[str]]
    """From the first row. Those that hold something are equally long, and the others may be empty lists."""
    day_zero: int
    hidden: frozenset[int]
    """The numbers of the rows that are not shown."""


def spread(rows: Mapping[int, list[str]]) -> list[list[str]]:
    """Rows by their numbers, as the rows of a `Sheet`."""
    width, last = max(map(len, rows.values()), default=0), max(rows, default=0)
    if width > MAX_COLUMNS:
        # One stray cell far to the right must not make every row that wide.
        used = sorted({at for cells in rows.values() for at, cell in enumerate(cells) if cell})
        rows = {number: [cells[at] for at in used if at < len(cells)] for number, cells in rows.items()}
        width = len(used)
    if width * len(rows) > MAX_CELLS or last > MAX_ROWS:
        raise too_large()
    every: list[list[str]] = [[]] * last
    for number, cells in rows.items():
        cells += [""] * (width - len(cells))
        every[number - 1] = cells
    return every


def too_large() -> InputError:
    return refusal(f"a sheet has more than {MAX_CELLS:,} cells or {MAX_ROWS:,} rows", "Save it as CSV.")


def check_unpacked(archive: ZipFile) -> None:
    if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise refusal(f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // MEGABYTE:,} MB", "Save it as CSV.")


def cell_text(cell: object) -> str:
    if isinstance(cell, float):
        if cell.is_integer():
            return str(int(cell))
        # Excel keeps 15 digits. The added zero says that a number cell's point is a decimal point.
        text = format(Decimal(f"{cell:.15g}"), "f")
        return text + "0" if re.fullmatch(THOUSANDS_OR_DECIMAL, text) else text
    return str(cell.date() if isinstance(cell, datetime.datetime) else cell)


def identifier_mask(code: str) -> str | None:
    """A number format for identifiers, like 000-00-0000 or "E"00000, as its text with a NUL for each digit."""
    pieces = re.findall(r'"([^"]*)"|\\(.)|([-() /])|(.)', re.sub(r"\[\$-[^]]*\]|;@$", "", code))
    if {other for *_, other in pieces} != {"", "0"} and not re.fullmatch("00+", code):
        return None
    mask = "".join("\0" if other else "".join(literal) for *literal, other in pieces)
    return mask if mask.count("\0") > 1 and not re.search(r"\$|\0 *[a-z]", mask) else None


def masked(digits: str, mask: str) -> str:
    padded = digits.zfill(mask.count("\0"))
    first = len(padded) - mask.count("\0") + 1
    each = iter([padded[:first], *padded[first:]])
    return re.sub("\0", lambda _: next(each), mask)
