"""What a heading means, however an office abbreviates or orders its words."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from attrs import field

from pension_rules.errors import InputError
from pension_rules.records import frozen
from pension_rules.units.parsing import date_fields

MONTHS = " months"
"""After the name of a length of time, it names the column that holds the months."""

EXACT, LISTED, REWORDED, SECOND_CHOICE = range(4)
"""How well a heading names its column. Later second choices count on from the last."""

# Only units that change nothing: "Salary (monthly)" and "DOB (dd/mm/yyyy)" must not pass for their columns.
_HARMLESS_UNIT = re.compile(
    r"[(\[](?:\$|usd|dollars|years|yrs|y/n|yes/no|m/f|m/d/yy(?:yy)?|mm/dd/yy(?:yy)?|yyyy-mm-dd|[0-9]|optional|required)[)\]]"
)
_ABBREVIATIONS = {
    short: word
    for word, shorts in {
        "years": "year yr yrs yy",
        "months": "month mo mos mth mths mm",
        "monthly": "mthly",
        "annual": "yearly ann annualized",
        "service": "svc srv serv srvc",
        "credit": "credited creditable cr",
        "date": "dt dte",
        "number": "# no num nbr",
        "salary": "sal",
        "employee": "emp ee empl",
        "enrollment": "enrolment enroll enrl",
        "retirement": "ret retire",
        "beneficiary": "benef bene",
        "veteran": "vet veterans",
        "first": "frst",
        "allowance": "allowances",
        "total": "tot",
        "amount": "amt",
        "status": "stat",
        "%": "percent percentage pct",
    }.items()
    for short in shorts.split()
}
_FILLERS = frozenset({"of", "the", "in", "s", "member", "mbr", "qty", "flag", "ind", "indicator"})
_MONEY = frozenset({"salary", "pay", "compensation", "benefit", "allowance", "pension", "balance"})
"""Beside one of these 'amount' adds nothing, while a 'Raise Amount' is no rate of raise."""
_FISCAL_YEAR = r"\b(?:(?:fy|sy)? ?(?:20)?([0-9]{2})[-/\u2013](?:20)?([0-9]{2})|fy ?(?:20)?([0-9]{2}))\b"
_LIKENESS = 0.8
_LONGEST = 120
_REAL_WORDS = frozenset({"employee", "hire", "rehire", "payments", "rate", "type", "days"})
"""Each is a letter or two from a heading, and is no misspelling of it."""


def plain(heading: str) -> str:
    return re.sub(r"[\s_.:*?$\ufeff-]", "", _HARMLESS_UNIT.sub("", heading.lower()))


@lru_cache(4096)
def words_of(heading: str) -> frozenset[str]:
    """Spelled out, and without those that say nothing: 'SvcYrsQty' has the words of 'Years of Service'."""
    spaced = _HARMLESS_UNIT.sub("", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).lower())
    words = frozenset(_ABBREVIATIONS.get(each, each) for each in re.findall(r"[^\W_]+|[#%]", spaced)) - _FILLERS
    return words - {"amount"} if words & _MONEY else words


class Match(NamedTuple):
    name: str
    rank: int


class Sign(NamedTuple):
    """How a column that is not read can show that the figures are in doubt."""

    heading: str
    warning: str
    """It follows the column's heading."""
    cell: str = ""
    """This and `heading` are patterns to search for. Without this one, the cells may hold anything."""
    unless: str = ""
    """A column that removes the doubt."""


@frozen(slots=False)
class Columns:
    """The columns of one kind of table."""

    synonyms: Mapping[str, str]
    """Each column's other headings, with commas between them. Those after a semicolon are second choices, in order: one
    is read only if the table has no better column."""
    required: tuple[str, ...]
    expected: tuple[str, ...] = ()
    """Not required, but worth naming as missing when a header is refused anyway."""
    instead: Mapping[str, tuple[str, ...]] = field(factory=dict)
    """Columns that can stand in for a required or expected one."""
    dated: str = ""
    """A column that may be repeated, with a date after its name."""
    anchor: str = ""
    """A column with a date or a year in every row of data, and in no total or footnote."""
    spans: tuple[str, ...] = ()
    """Lengths of time, whose months may have a column of their own."""
    free_text: tuple[str, ...] = ()
    """Columns that only label a row, and may hold anything."""
    pieces: Mapping[str, str] = field(factory=dict)
    """For a column, the words that show another to hold a piece of the same fact."""
    signs: tuple[Sign, ...] = ()
    fits: Mapping[str, Callable[[str], object]] = field(factory=dict)
    """Whether a cell can hold the fact. Offices use these columns' looser headings for other things too."""
    meanings: Mapping[str, str] = field(factory=dict)
    """What a column holds, for the message that says that it is missing."""

    def _spellings(self) -> Iterator[tuple[str, Match]]:
        for name, others in self.synonyms.items():
            listed, _, later = others.partition(";")
            ranked = [(name, EXACT), *((each, LISTED) for each in listed.split(",") if each)]
            ranked += [(each, rank) for rank, each in enumerate(later.split(","), SECOND_CHOICE) if each]
            yield from ((each, Match(name, rank)) for each, rank in ranked)

    @cached_property
    def _by_letters(self) -> dict[str, Match]:
        worst_first = sorted(self._spellings(), key=lambda each: -each[1].rank)
        return {plain(each): match for each, match in worst_first}

    @cached_property
    def _by_words(self) -> dict[frozenset[str], Match]:
        found: dict[frozenset[str], Match] = {}
        for each, (name, rank) in sorted(self._spellings(), key=lambda each: each[1].rank):
            words, rank = words_of(each), max(rank, REWORDED)
            found.setdefault(words, Match(name, rank))
            if name in self.spans and words != {"years"}:
                found.setdefault(words | {"years"}, Match(name, rank))
                found.setdefault(words - {"years"} | {"months"}, Match(name + MONTHS, rank))
        found.pop(frozenset(), None)
        return found

    def match(self, heading: str) -> Match | None:
        if not heading or len(heading) > _LONGEST:
            return None
        return self._by_letters.get(plain(heading)) or self._dated(heading) or self._by_words.get(words_of(heading))

    def name_of(self, heading: str) -> str | None:
        """The column's name, or `salary 2024-07-01` for a heading of that form."""
        return match.name if (match := self.match(heading)) else None

    def _dated(self, heading: str) -> Match | None:
        form = rf"{self.dated}[\s_]+(?:from\s+|effective\s+)?\(?(.+?)\)?"
        if not (match := self.dated and re.fullmatch(form, _HARMLESS_UNIT.sub("", heading).strip(), re.IGNORECASE)):
            return None
        day = re.sub(r"(?<=[0-9])[ _](?=[0-9])", "-", match[1]) if match[1][0].isdigit() else match[1]
        try:
            date_fields(day)
        except InputError:
            return None
        return Match(f"{self.dated} {day}", EXACT)

    def fiscal_year_of(self, heading: str) -> int | None:
        """For the dated column under a heading like 'Salary 2024-25' or 'FY25 Salary', the year in which that ends."""
        text = heading[:_LONGEST].lower().replace("_", " ")
        years = re.search(_FISCAL_YEAR, text)
        if not years or self.name_of(text.replace(years[0], " ").strip(" ()")) != self.dated:
            return None
        return 2000 + int(years[3] or years[2]) if years[3] or int(years[1]) + 1 == int(years[2]) else None

    def resembling(self, heading: str) -> str | None:
        """The column whose heading this may misspell."""
        from difflib import get_close_matches

        if len(heading) > _LONGEST or words_of(heading) & _REAL_WORDS:
            return None
        typed = plain(heading)
        known = [each for each, it in self._by_letters.items() if it.rank <= LISTED and abs(len(each) - len(typed)) < 3]
        shuffled = [each for each in known if len(each) > 3 and sorted(each) == sorted(typed)]
        close = shuffled or get_close_matches(typed, known, n=1, cutoff=_LIKENESS)
        return self._by_letters[close[0]].name if close else None

    def stand_ins(self, name: str) -> tuple[str, ...]:
        """A column's name, and those of the columns that can give its fact."""
        return (name, name + MONTHS, *self.instead.get(name, ()))
