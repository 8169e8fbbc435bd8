"""Quantities as people type them. What could mean two things is refused."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import TypeVar

from pension_rules.errors import InputError, quoted, refusal, suggest
from pension_rules.units.dates import MONTH_NAMES, Date
from pension_rules.units.quantities import Money, Months, Rate

Choice = TypeVar("Choice", bound=str)

# A pattern that is left as text is compiled when it is first tried, which most runs never do.
_NUMBER = r"(?:[0-9]{1,15}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})"
_EXPONENT = r"-?[0-9]{1,3}(?:\.[0-9]{1,17})?e[-+]?0{0,2}1?[0-9]"
_MONEY = rf"(?:{_NUMBER}|[1-9][0-9]{{0,2}}(?:[, ][0-9]{{3}}){{1,4}}(?:\.[0-9]{{0,20}})?)"
_PLAIN_MONEY = re.compile(r"[0-9]{1,15}(?:\.[0-9]{2})?")
_PLAIN_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_PER_YEAR = r" ?(?:/ ?|per |a )(?:yr|year|annum)\.?$"
_DECIMAL_COMMA = r"[-$ ]*(?:[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,}|[0-9]+(?:[. ][0-9]{3})+),[0-9]+) ?%?"
_ONE_COMMA = r"[-$ ]*[1-9][0-9]{0,2},[0-9]{3}"
THOUSANDS_OR_DECIMAL = r"[1-9][0-9]{0,2}\.[0-9]{3}"
_RATE = re.compile(rf"(-?)(?:([0-9]{{1,3}})[ -](?=[0-9]+ ?/))?({_NUMBER})(?: ?/ ?([1-9][0-9]{{0,8}}))? ?(%?)")
_MIXED_YEARS = r"([0-9]{1,3})[ -]([0-9]{1,2})/([1-9][0-9]?)(?: ?(?:y|yrs?|years?))?"
_SPAN = re.compile(
    rf"(?:({_NUMBER}) ?(?:y|yrs?|years?)\.?)?,? ?(?:and )?(?:([0-9]{{1,4}}) ?(?:m|mos?|mths?|months?)\.?)?"
)
_TIME = (
    r"(?<=[0-9])(?:t|,? |:)[0-2]?[0-9][:.][0-5][0-9](?:[:.][0-5][0-9](?:[.:][0-9]{1,9})?)? ?(?:[ap]m)?"
    r" ?(?:z|utc|[-+][01][0-9](?::?[0-9]{2})?)?$"
)
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_MONTH = r"(?P<month>[a-z]{3,9})\.?"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
_DATES = (
    r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9]{1,2})[-/.](?P<day>[0-9]{1,2})",
    r"(?P<year>(?:19|20)[0-9]{2})(?P<month>[01][0-9])(?P<day>[0-3][0-9])(?:\.0+)?",
    rf"(?P<month>[0-9]{{1,2}})[-/](?P<day>[0-9]{{1,2}})[-/]{_YEAR}",
    rf"{_WEEKDAY}{_MONTH}[-/ ]{_DAY}(?:, ?|[-/ ]){_YEAR}",
    rf"{_WEEKDAY}{_DAY}[-/ ]?{_MONTH},?[-/ ]?{_YEAR}",
    rf"(?P<year>[0-9]{{4}})[-/ ]{_MONTH}[-/ ]{_DAY}",
)
_MONTH_FIRST = _DATES[2]
_FLAGS = dict.fromkeys(("true", "yes", "y", "t", "1"), True) | dict.fromkeys(("false", "no", "n", "f", "0"), False)
_TYPESET = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2013\u2212", "-")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | {chr(wide): chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}
    | {"\u2044": "/", "\xbc": " 1/4", "\xbd": " 1/2", "\xbe": " 3/4", "\u2153": " 1/3", "\u2154": " 2/3"}
)
"""What a word processor or a web page puts in place of plain characters."""
YEARS = range(1850, 2200)
# Payroll systems print twelfths of a year to two places: 28.42 is 28 years 5 months.
TWELFTHS_TOLERANCE = Fraction(12, 200)
_REMEMBERED = 4096
"""A roster repeats its dates and lengths of service."""


def tidied(text: str) -> str:
    """In lower case and plain characters, with single spaces."""
    return " ".join((text if text.isascii() else text.translate(_TYPESET)).split()).lower()


def _numeral(text: str) -> str:
    """Tidied, and with any exponent worked out: programs write 98500 as 9.85e4."""
    tidy = tidied(text).removeprefix("+")
    return format(Decimal(tidy), "f") if "e" in tidy and re.fullmatch(_EXPONENT, tidy) else tidy


def _unreadable(text: str, what: str, fix: str) -> InputError:
    if has_decimal_comma(text):
        return refusal(f"{quoted(text)} has a decimal comma", "Use a point for decimals, and none for thousands.")
    return refusal(f"{quoted(text)} is not {what}", fix)


def has_decimal_comma(text: str) -> bool:
    return "," in text and bool(re.fullmatch(_DECIMAL_COMMA, tidied(text)))


def may_have_decimal_comma(text: str) -> bool:
    return "," in text and bool(re.fullmatch(_ONE_COMMA, tidied(text)))


def parse_money(text: str) -> Money:
    """98500, $98,500.00, or (1,200) for a negative amount."""
    if _PLAIN_MONEY.fullmatch(text):
        return Money(Fraction(int(text.replace(".", "")), 100) if "." in text else Fraction(int(text)))
    tidy = re.sub(_PER_YEAR, "", _numeral(text)).removeprefix("usd").removesuffix("usd").replace("$", "").strip()
    negative = tidy.startswith("-") or (tidy.startswith("(") and tidy.endswith(")"))
    digits = (tidy[1:].removesuffix(")") if negative else tidy).strip()
    if re.fullmatch(THOUSANDS_OR_DECIMAL, digits):
        raise refusal(f"{quoted(text)} could be thousands or a decimal", f"Write it like {digits.replace('.', ',')}.")
    if not re.fullmatch(_MONEY, digits):
        raise _unreadable(text, "an amount of dollars", "Write it like 98500 or $98,500.00.")
    amount = Fraction(digits.replace(",", "").replace(" ", ""))
    return Money(-amount if negative else amount)


def parse_rate(text: str) -> Rate:
    """54.5%, 1/55, 8 3/4%, 1/12% (a twelfth of one percent), or a plain number such as 1.5."""
    match = _rate_match(text)
    if not match:
        raise _unreadable(text, "a rate", "Write it like 2.5% or 1/55.")
    sign, whole, number, denominator, percent = match.groups("")
    value = (int(whole or 0) + Fraction(number) / int(denominator or 1)) / (100 if percent else 1)
    written = f"{sign}{whole}{' ' * bool(whole)}{number}{'/' * bool(denominator)}{denominator}{percent}"
    return Rate(-value if sign else value, written)


def _rate_match(text: str) -> re.Match[str] | None:
    numeral = _numeral(text)
    return _RATE.fullmatch(re.sub("per ?cent$|pct$", "%", numeral) if numeral.endswith("t") else numeral)


@lru_cache(_REMEMBERED)
def parse_span(text: str) -> Months:
    """30y 10m, 28 years 5 months, or a number of years that comes to whole months."""
    months = exact_months(text)
    if abs(months - round(months)) > TWELFTHS_TOLERANCE:
        raise refusal(f"{quoted(text)} years is not a whole number of months", "Write it like 28y 5m.")
    return Months(round(months))


def parse_completed_months(text: str) -> Months:
    """As `parse_span`, but any number of years will do: 28.37 is 28 years and 4 completed months."""
    return Months(int(exact_months(text) + TWELFTHS_TOLERANCE))


def exact_months(text: str) -> Fraction:
    tidy = _numeral(text)
    if (mixed := re.fullmatch(_MIXED_YEARS, tidy)) and int(mixed[2]) < int(mixed[3]):
        return (int(mixed[1]) + Fraction(int(mixed[2]), int(mixed[3]))) * 12
    match = _SPAN.fullmatch(tidy + "y" if re.fullmatch(_NUMBER, tidy) else tidy)
    if not match or not (match[1] or match[2]):
        raise _unreadable(text, "a length of time", "Write it like 28y 5m or 28 years 5 months.")
    if match[1] and int(match[2] or 0) > 11:
        raise refusal(f"{quoted(text)} has more than 11 months beside its years", "Carry them into the years.")
    return Fraction(match[1] or 0) * 12 + int(match[2] or 0)


@lru_cache(_REMEMBERED)
def parse_date(text: str) -> Date:
    """1968-03-14, 3/14/1968 (month first), March 14, 1968 or 14-Mar-1968."""
    year, month, day = date_fields(text)
    if len(year) == 2:
        raise refusal(f"{quoted(text)} does not say which century", "Write the year with four digits.")
    return calendar_day(text, int(year), month, day)


def calendar_day(text: str, year: int, month: int, day: int) -> Date:
    """The day that `text` gives as these numbers, if there is such a day."""
    if year not in YEARS:
        raise refusal(f"{quoted(text)} is outside the years {YEARS[0]} to {YEARS[-1]}", "Check the year.")
    try:
        return Date(year, month, day)
    except ValueError:
        if is_day_first(text):
            fix = "Put the month before the day, as in 3/14/1968, or write it like 1968-03-14."
            raise refusal(f"{quoted(text)} has the day first", fix) from None
        raise refusal(f"{quoted(text)} is not a day of the calendar", "Check the day and the month.") from None


def is_day_first(text: str) -> bool:
    match = re.fullmatch(_MONTH_FIRST, _without_time(text))
    return bool(match and 1 <= int(match[2]) <= 12 < int(match[1]) <= 31)


def may_be_day_first(text: str) -> bool:
    """Whether it would be another day if its first two numbers changed places."""
    match = re.fullmatch(_MONTH_FIRST, _without_time(text))
    return bool(match and int(match[1]) != int(match[2]) and max(int(match[1]), int(match[2])) <= 12)


def _without_time(text: str) -> str:
    return re.sub(_TIME, "", tidied(text)) if ":" in text or "." in text else tidied(text)


def month_number(text: str) -> int | None:
    """Of digits, or of a name or its first letters in lower case."""
    if text.isdigit():
        return int(text)
    return next((month for month, name in enumerate(MONTH_NAMES, 1) if name.lower().startswith(text)), None)


def date_fields(text: str) -> tuple[str, int, int]:
    """The year as it is written, the month and the day."""
    if _PLAIN_DATE.fullmatch(text):
        return text[:4], int(text[5:7]), int(text[8:])
    tidy = _without_time(text)
    for form in _DATES:
        if (match := re.fullmatch(form, tidy)) and (month := month_number(match["month"])) is not None:
            return match["year"], month, int(match["day"])
    dotted = re.fullmatch(r"[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}", tidy)
    why = "has points, so its day may come first" if dotted else "is not a date"
    raise refusal(f"{quoted(text)} {why}", "Write it like 1968-03-14 or 3/14/1968.")


def parse_flag(text: str) -> bool:
    try:
        return _FLAGS[tidied(text).removesuffix(".0")]
    except KeyError:
        raise refusal(f"{quoted(text)} is neither yes nor no", "Write yes or no.") from None


def parse_count(text: str) -> int:
    match = re.fullmatch(r"([0-9]{1,15}|[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4})(?:\.0*)?", _numeral(text))
    if not match:
        raise refusal(f"{quoted(text)} is not a whole number", "Write digits only, like 3.")
    return int(match[1].replace(",", ""))


def parse_exact(text: str) -> Fraction:
    """A rate or an amount of dollars."""
    return parse_rate(text).value if "%" in text or "/" in text or _rate_match(text) else parse_money(text)


def parse_number(text: str) -> float:
    """For the valuation's floating-point inputs."""
    return float(parse_exact(text))


def choose(text: str, choices: Iterable[Choice]) -> Choice:
    """One of `choices`, whatever the case, and with spaces, hyphens and underscores alike."""
    known = {plain_name(choice): choice for choice in choices}
    if plain_name(text) not in known:
        raise refusal(f"{quoted(text)} is not a choice here", suggest(text, known.values()))
    return known[plain_name(text)]


def plain_name(text: str) -> str:
    return "_".join(text.lower().replace("-", " ").split())
