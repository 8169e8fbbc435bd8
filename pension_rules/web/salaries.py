"""A salary history as it is pasted from a spreadsheet, or typed."""

import re
from collections.abc import Callable
from itertools import dropwhile

from pension_rules.errors import InputError, Problems, quoted, refusal
from pension_rules.units import Date
from pension_rules.units.parsing import parse_date, parse_money

MOST_SALARIES = 600
"""One for each month of fifty years."""

_LONGEST_LINE = 200
_COLUMN = re.compile(r"[\t;|]")
_GAP = re.compile(r"[\s,:]+")
_FIX = "Give the day a salary began and its yearly rate, like 7/1/2025 $95,100."


def read_salaries(text: str) -> dict[str, str]:
    """Each rate by its first day, as they were written. Empty rows, and headings above the figures, are passed over."""
    lines = [(number, _tidy(line)) for number, line in enumerate(text.splitlines(), 1)]
    rows = [each for each in dropwhile(lambda each: not re.search(r"\d", each[1]), lines) if each[1]]
    if text.strip() and not rows:
        raise refusal("there is no date or salary in this", _FIX, field="salaries")
    if len(rows) > MOST_SALARIES:
        raise refusal(f"there are more than {MOST_SALARIES} lines", "Keep the latest.", field="salaries")
    problems, salaries = Problems(), {}
    seen: dict[Date, int] = {}
    for number, line in rows:
        try:
            day, rate = _cells(line)
            first, _ = seen.setdefault(parse_date(day), number), parse_money(rate)
            if first != number:
                raise refusal(f"{quoted(day)} is on line {first} too", "Remove one.")
            salaries[day] = rate
        except InputError as error:
            for each in error.problems:
                problems.add("salaries", f"line {number}: {each.message}", each.fix)
    problems.raise_any()
    return salaries


def _tidy(line: str) -> str:
    return re.sub('["“”\ufeff]', "", line).strip().strip(",;|\t ")


def _cells(line: str) -> tuple[str, str]:
    """The date and the amount, in whichever order they come. One that cannot be read is left for its parser to name."""
    if len(line) > _LONGEST_LINE:
        splits = []
    elif _COLUMN.search(line):
        cells = [cell.strip() for cell in _COLUMN.split(line) if cell.strip()]
        if len(cells) != 2:
            raise refusal(f"there are {len(cells)} columns", "Copy just two: the date and the yearly salary.")
        splits = [(cells[0], cells[1])]
    else:
        splits = [(line[: gap.start()], line[gap.end() :]) for gap in _GAP.finditer(line)]
    pairs = splits + [(right, left) for left, right in splits]
    scored = {pair: 2 * _reads(parse_date, pair[0]) + _reads(parse_money, pair[1]) for pair in pairs}
    if not any(scored.values()):
        raise refusal(f"{quoted(line)} is not a date and a salary", _FIX)
    return max(scored, key=scored.__getitem__)


def _reads(parse: Callable[[str], object], text: str) -> bool:
    try:
        parse(text)
    except InputError:
        return False
    return True
