"""A report, apart from its format: text, CSV and HTML are all made from one of these."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from pension_rules.records import frozen
from pension_rules.render.layout import bullets, shortened, table, wrapped
from pension_rules.render.spreadsheets import Cell, Sheet, Style, Styled, csv_text, workbook_bytes
from pension_rules.units import Date

Unit = Literal["dollars", "millions", "money", "count", "share", "points", "gap", "years"]
"""`money` is in words, like $8.2 billion. A `gap` is the difference between two shares."""


class Figure(NamedTuple):
    value: float | None
    unit: Unit = "dollars"
    signed: bool = False
    digits: int | None = None
    """The significant digits to show, if not all."""

    def __str__(self) -> str:
        if self.value is None:
            return ""
        if self.unit == "money":
            shown, suffix = money_words(self.value, self.digits), ""
        else:
            scale, pattern, suffix = _FORMS[self.unit]
            shown = format(abs(significant(self.value, self.digits) * scale), pattern)
        sign = "" if not shown.strip("$0.") else "-" if self.value < 0 else "+" * self.signed
        return sign + shown + suffix


Row: TypeAlias = list[str | Figure]

_COLUMNS = ("section", "row", "column", "value")
_STYLES: dict[Unit, Style] = {"share": "percent", "points": "percent", "gap": "percent", "years": "plain"}
_FORMS: dict[Unit, tuple[float, str, str]] = {
    "dollars": (1, ",.0f", ""),
    "millions": (1e-6, ",.1f", ""),
    "count": (1, ",.0f", ""),
    "years": (1, ".0f", ""),
    "share": (100, ".2f", "%"),
    "points": (100, ".1f", "%"),
    "gap": (100, ".1f", " points"),
}


def significant(amount: float, digits: int | None) -> float:
    return float(f"{amount:.{digits}g}") if digits else amount


def money_words(amount: float, digits: int | None = None) -> str:
    """For a sentence: $8.17 billion, or to two significant digits $8.2 billion."""
    amount = abs(significant(amount, digits))
    for size, word in ((1e9, " billion"), (1e6, " million")):
        if amount >= size:
            places = max(digits - len(str(int(amount / size))), 0) if digits else 2 if amount < 100 * size else 1
            return f"${amount / size:,.{places}f}{word}"
    return f"${amount:,.0f}"


class Scale(NamedTuple):
    """The unit in which a table shows a plan's money."""

    unit: Unit
    words: str


def scale_for(liability: float) -> Scale:
    return Scale("millions", "millions of dollars") if liability >= 1e8 else Scale("dollars", "dollars")


@frozen
class Table:
    """The first column names each row. A row whose name starts with two spaces is a part of the row above."""

    header: Sequence[str]
    rows: Sequence[Sequence[str | Figure]]
    short_names: bool = False
    """Whether plain text may cut the names short, because they stand in full elsewhere."""
    brief: Sequence[int] | None = None
    """The rows that are printed, if only a spreadsheet gets them all."""

    @property
    def printed(self) -> Sequence[Sequence[str | Figure]]:
        return self.rows if self.brief is None else [self.rows[index] for index in self.brief]

    @property
    def numeric(self) -> list[bool]:
        return [any(isinstance(row[column], Figure) for row in self.rows) for column in range(len(self.header))]


@frozen
class Series:
    label: str
    points: Sequence[tuple[float, float]]
    style: str = ""


@frozen
class Lines:
    """A chart by year. Only HTML shows it, and its figures also stand in a table."""

    title: str
    series: Sequence[Series]
    unit: Literal["dollars", "share"] = "dollars"


@frozen
class Bars:
    title: str
    bars: Sequence[tuple[str, Figure]]


@frozen
class Notes:
    items: Sequence[str]
    heading: str = ""


Block: TypeAlias = str | Table | Lines | Bars | Notes


@frozen
class Section:
    title: str
    blocks: Sequence[Block]


@frozen(kw_only=True)
class Document:
    title: str
    subtitle: str
    lead: Sequence[Block]
    headline: int = 0
    """Which block of the lead is the sentence to be quoted."""
    sections: Sequence[Section]
    date: Date | None = None
    """It is printed on every page."""


def document_text(document: Document) -> str:
    lines = [line for text in (document.title, document.subtitle) for line in wrapped(text)]
    lines.append("")
    one_paragraph = all(isinstance(block, str) for block in document.lead)
    for block in document.lead:
        lines += [*(wrapped(block) if isinstance(block, str) else _text(block)), *[""] * (not one_paragraph)]
    lines = [line for line, following in pairwise([*lines, ""]) if line or following]
    for section in document.sections:
        blocks = [found for block in section.blocks if (found := _text(block))]
        if blocks:
            lines += ["", *wrapped(section.title), *[line for block in blocks for line in (*block, "")][:-1]]
    return "\n".join(lines)


def _text(block: Block) -> list[str]:
    match block:
        case str():
            return wrapped(block, "  ")
        case Notes():
            return wrapped(block.heading, "  ", "     ") + bullets(block.items, "     " if block.heading else "  ")
        case Table() if block.rows:
            rows = [[str(cell) for cell in row] for row in block.printed]
            if block.short_names:
                rows = [[shortened(name), *cells] for name, *cells in rows]
            align = "".join(">" if numeric else "<" for numeric in block.numeric)
            return table([block.header, *rows] if any(block.header) else rows, align)
    return []


def document_csv(document: Document) -> str:
    """Every figure on a row of its own, to the cent and never in millions, ready for a pivot table."""
    return csv_text(_COLUMNS, _cells(document))


def document_xlsx(document: Document) -> bytes:
    """The report as it is laid out, with every row of each table; and a second sheet like the CSV."""
    return workbook_bytes([Sheet("Report", (), _laid_out(document)), Sheet("Figures", _COLUMNS, _cells(document))])


def _sections(document: Document) -> list[Section]:
    """A spreadsheet has dollars, so a title loses its words about millions."""
    opening = Section("About", [document.title, document.subtitle, *document.lead])
    return [opening, *(Section(each.title.partition(" (")[0], each.blocks) for each in document.sections)]


def _texts(block: Block) -> list[str]:
    return [block] if isinstance(block, str) else [block.heading, *block.items] if isinstance(block, Notes) else []


def _value(cell: str | Figure) -> Cell:
    """To the cent, or a share to six places."""
    if not isinstance(cell, Figure):
        return cell
    return cell.value and round(cell.value, 6 if _STYLES.get(cell.unit) == "percent" else 2)


def _laid_out(document: Document) -> Iterator[Sequence[Cell]]:
    def styled(cell: str | Figure) -> Cell:
        if not isinstance(cell, Figure) or cell.value is None:
            return _value(cell)
        return Styled(cell.value, _STYLES.get(cell.unit, "whole"))

    for section in _sections(document):
        yield [Styled(section.title, "bold")]
        for block in section.blocks:
            yield from ([text] for text in _texts(block) if text)
            if isinstance(block, Table) and block.rows:
                yield [Styled(each, "heading") for each in block.header]
                yield from ([styled(cell) for cell in row] for row in block.rows)
                yield []
        yield []


def _cells(document: Document) -> Iterator[Sequence[Cell]]:
    for section in _sections(document):
        for block in section.blocks:
            yield from ((section.title, "", "", text) for text in _texts(block) if text)
            for name, *cells in block.rows if isinstance(block, Table) else ():
                assert isinstance(block, Table)
                row = f"{block.header[0]} {name}".strip().replace("   ", " ")
                values = zip(block.header[1:], map(_value, cells), strict=True)
                yield from ((section.title, row, column, value) for column, value in values if value not in (None, ""))
