"""Which column of a table holds each fact, and what the other columns put in doubt."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from pension_rules.errors import InputError, Place, Problems, quoted, refusal
from pension_rules.formats.header_search import MAX_COLUMNS, Cells
from pension_rules.formats.headers import LISTED, MONTHS, SECOND_CHOICE, Columns, Match, words_of
from pension_rules.formats.text import BLANKS
from pension_rules.records import frozen

_BEYOND = frozenset({"additional", "addl", "extra", "remaining", "plus", "and", "partial"})
_NO_AMOUNT = frozenset({"date", "code", "type", "status", "id"})
_FISCAL_START = "07-01"
"""As school districts and most states count a year. The result says which dates were taken."""
_WORK_YEARS = frozenset({"10", "11", "12"})
_TOO_MANY_FOR_CHANCE = 4
"""So many members with different years of service do not all have 10 or 11 months beyond them."""


@frozen(slots=False)
class Header:
    positions: Mapping[str, int]
    """Of the columns that are read, by name."""
    headings: tuple[str, ...]
    place: Place
    judged: tuple[str, ...] = ()
    """The columns that were found under a second choice of heading."""
    warnings: tuple[str, ...] = ()

    @property
    def ignored(self) -> list[str]:
        read = set(self.positions.values())
        return [each for index, each in enumerate(self.headings) if each and index not in read]

    def heading(self, name: str) -> str:
        return self.headings[self.positions[name]]

    @cached_property
    def percents(self) -> list[str]:
        """The columns whose heading has the percent sign for its cells."""
        return [name for name in self.positions if "%" in words_of(self.heading(name))]

    def row_place(self, number: int | None) -> Place:
        return Place(self.place.file, number, "row")

    def by_name(self, cells: Sequence[str]) -> dict[str, str]:
        """A row's cells, which are in the order of `positions`."""
        named = dict(zip(self.positions, cells, strict=True))
        for name in self.percents:
            named[name] = self.signed(name, named[name])
        return named

    def signed(self, name: str, cell: str) -> str:
        """A number up to 1 is left alone, since a spreadsheet stores 50% as 0.5."""
        bare = name in self.percents and re.fullmatch(r"[0-9]+(?:\.[0-9]*)?", cell)
        return f"{cell}%" if bare and float(cell) > 1 else cell


def read_header(cells: Iterable[str], columns: Columns, place: Place, sample: Sequence[Cells] = ()) -> Header:
    """`sample` has the first rows below it, which show what a column holds when its heading does not."""
    headings = _named([" ".join(cell.split()) for cell in cells], sample)
    if len(headings) > MAX_COLUMNS:
        raise refusal(f"there are more than {MAX_COLUMNS:,} columns", "Remove those that are not needed.", place=place)
    matches, warnings = _matches(headings, columns, sample)
    problems = Problems()
    positions: dict[str, int] = {}
    for index, (name, rank) in sorted(matches.items(), key=lambda each: each[1].rank):
        first = positions.setdefault(name, index)
        if first != index and matches[first].rank == rank and (rank <= LISTED or name not in columns.free_text):
            both = f"{quoted(headings[first])} and {quoted(headings[index])}"
            problems.add(name, f"the columns {both} give the same fact", "Keep one.", place)
    positions = dict(sorted(positions.items(), key=lambda each: each[1]))
    unknown = {index: each for index, each in enumerate(headings) if each and index not in matches}
    _check_spelling(list(unknown.values()), positions, columns, problems)
    warnings += _check_units(unknown, positions, columns, sample, problems)
    if problems:
        raise InputError(*problems).at(place)
    judged = [name for name, at in positions.items() if matches[at].rank >= SECOND_CHOICE]
    read = {name: headings[at] for name, at in positions.items()}
    warnings += [*_pieces(unknown.values(), read, columns), *_signs(unknown, positions, columns, sample)]
    judged = [each for each in judged if each not in columns.free_text]
    return Header(positions, headings, place, tuple(judged), tuple(dict.fromkeys(warnings)))


def _named(headings: list[str], sample: Sequence[Cells]) -> tuple[str, ...]:
    """A column that is in use without a heading goes by its number, as does one that pandas calls 'Unnamed: 3'."""
    named = ["" if re.fullmatch(r"Unnamed: [0-9]+", each) else each for each in headings]
    return tuple(each or (f"column {at + 1}" if _cells(sample, at) else "") for at, each in enumerate(named))


def _matches(headings: Cells, columns: Columns, sample: Sequence[Cells]) -> tuple[dict[int, Match], list[str]]:
    """By position, with a warning for each column that holds something other than its heading suggests."""
    matches = {index: match for index, each in enumerate(headings) if (match := columns.match(each))}
    warnings = []
    for index, (name, rank) in list(matches.items()):
        cells = _cells(sample, index) if rank > LISTED and name in columns.fits else ()
        if cells and not any(_passes(columns.fits[name], each) for each in cells):
            why = f"{quoted(cells[0])} cannot be read as `{name}`"
            warnings.append(f"the column {quoted(headings[index])} is not used, since {why}")
            del matches[index]
        elif name in columns.spans and (beside := _months_beside(headings, index, sample)) is not None:
            matches[beside] = Match(name + MONTHS, SECOND_CHOICE)
    found = {each.name.partition(" ")[0] for each in matches.values()}
    if columns.dated and found.isdisjoint(columns.stand_ins(columns.dated)):
        matches |= _by_fiscal_year(headings, columns)
    return matches, warnings


def _passes(test: Callable[[str], object], cell: str) -> bool:
    try:
        return bool(test(cell))
    except InputError:
        return False


def _months_beside(headings: Cells, years: int, sample: Sequence[Cells]) -> int | None:
    """'Months' alone belongs to the whole years before it, or else to the 'Years' after it."""
    for index in (years + 1, years - 1) if "years" in words_of(headings[years]) else (years + 1,):
        if 0 <= index < len(headings) and words_of(headings[index]) - _BEYOND == {"months"}:
            fits = _whole_years(sample, years) and "12" not in _cells(sample, index)
            return index if fits and not _is_work_year(sample, index, years) else None
    return None


def _is_work_year(sample: Sequence[Cells], index: int, years: int) -> bool:
    """Whether a column of months tells ten-month from twelve-month staff."""
    months = set(_cells(sample, index))
    everyone = len(months) == 1 and len(set(_cells(sample, years))) >= _TOO_MANY_FOR_CHANCE
    return months <= _WORK_YEARS and ("12" in months or everyone)


def _by_fiscal_year(headings: Cells, columns: Columns) -> dict[int, Match]:
    """One such column is the fact itself, and several are its history."""
    years = {index: year for index, each in enumerate(headings) if (year := columns.fiscal_year_of(each))}
    return {
        index: Match(f"{columns.dated} {year - 1}-{_FISCAL_START}" if len(years) > 1 else columns.dated, SECOND_CHOICE)
        for index, year in years.items()
    }


def _cells(sample: Sequence[Cells], index: int) -> list[str]:
    return [text for row in sample if index < len(row) and (text := row[index].strip()).lower() not in BLANKS]


def _whole_years(sample: Sequence[Cells], index: int) -> bool:
    """Whether a column leaves room for months elsewhere."""
    return not any(re.search(r"\.0*[1-9]|[0-9] ?m", each, re.IGNORECASE) for each in _cells(sample, index))


def _check_spelling(unknown: Cells, positions: Mapping[str, int], columns: Columns, problems: Problems) -> None:
    """Add a problem for each misspelled heading, and for each column that is needed and not there."""
    meant = {heading: columns.resembling(heading) for heading in unknown}
    for heading, name in meant.items():
        if name and name not in positions and (name not in columns.free_text or name in columns.required):
            fix = f"Did you mean '{name}'? If not, give it a name less like that one and it will be ignored."
            problems.add(quoted(heading), "there is no such column", fix)
    present = {*positions, *meant.values(), *(each.partition(" ")[0] for each in positions if each[-1].isdigit())}
    missing = [name for name in (*columns.required, *columns.expected) if present.isdisjoint(columns.stand_ins(name))]
    in_other_form = any(name in words_of(heading) for name in missing for heading in unknown)
    if in_other_form or set(missing) & set(columns.required):
        for name in missing:
            lack = f", so the file does not give {columns.meanings[name]}" if name in columns.meanings else ""
            others = f" Not recognized: {', '.join(map(quoted, unknown[:20]))}." if unknown else ""
            history = f" Head each column of a history like '{name} 2024-07-01'." * (name == columns.dated)
            fix = "Add it, or rename the one that holds it." + history + others * (name == missing[-1])
            problems.add(name, f"the column is missing{lack}", fix)


def _check_units(
    unknown: Mapping[int, str], positions: Mapping[str, int], columns: Columns, sample: Sequence[Cells], to: Problems
) -> Iterator[str]:
    """Refuse a column that looks like the months or days of a length of time, unless its cells show that it is not."""
    for name in columns.spans:
        if name not in positions or name + MONTHS in positions or not _whole_years(sample, positions[name]):
            continue
        for index, heading in unknown.items():
            words = words_of(heading)
            unheaded = index == positions[name] + 1 and heading == f"column {index + 1}"
            counts_months = unheaded and all(re.fullmatch("1[01]|0?[0-9]", each) for each in _cells(sample, index))
            counts_rest = words & {"months", "days"} and (words >= words_of(name) or words - _BEYOND == {"months"})
            if not (counts_months or counts_rest):
                continue
            cells = _cells(sample, index)
            if not any(re.match("0*[1-9]", each) for each in cells) or _is_work_year(sample, index, positions[name]):
                yield f"the column {quoted(heading)} does not seem to hold part of `{name}`, and is not counted in it"
            else:
                fix = f"If it holds the months, head it '{name}{MONTHS}'. If not, remove it or give it another heading."
                to.add(quoted(heading), f"the column may hold part of `{name}`", fix)


def _pieces(unknown: Iterable[str], read: Mapping[str, str], columns: Columns) -> Iterator[str]:
    """`read` has the heading of each column that is read. A total of money has its pieces in it already."""
    parts = {name for name, heading in read.items() if name in columns.spans or "total" not in words_of(heading)}
    for heading in unknown:
        words = words_of(heading)
        for name, signs in columns.pieces.items():
            if words & words_of(signs) and not words & _NO_AMOUNT and parts.intersection(columns.stand_ins(name)):
                yield f"the column {quoted(heading)} may hold part of `{name}`, and is not counted in it"


def _signs(
    unknown: Mapping[int, str], positions: Mapping[str, int], columns: Columns, sample: Sequence[Cells]
) -> Iterator[str]:
    for index, heading in unknown.items():
        words = " ".join(sorted(words_of(heading)))
        for sign in columns.signs:
            if sign.unless in positions or not re.search(sign.heading, words):
                continue
            if not sign.cell or any(re.search(sign.cell, each, re.IGNORECASE) for each in _cells(sample, index)):
                yield f"the column {quoted(heading)} {sign.warning}"
