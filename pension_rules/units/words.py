"""Quantities, lists and names put into words."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from pension_rules.units.quantities import Exact, cents


def dollars(amount: Exact | Decimal) -> str:
    return _dollars(amount) if isinstance(amount, Decimal) else _exact_dollars(*amount.as_integer_ratio())


@lru_cache(64)
def _exact_dollars(top: int, bottom: int) -> str:
    """An explanation names the same few amounts many times."""
    return _dollars(cents(top, bottom))


def _dollars(rounded: Decimal) -> str:
    return f"-${-rounded:,.2f}" if rounded < 0 else f"${rounded:,.2f}"


def percent(share: Fraction | float, places: int = 4) -> str:
    """A share as a percentage, without trailing zeros."""
    text = f"{float(share) * 100:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text) + "%"


@lru_cache(4096)
def span_words(months: Exact, *, age: bool = False) -> str:
    """'28 years 5 months'. A whole age is its bare number."""
    years, rest = divmod(months, 12)
    if age and not rest:
        return str(years)
    counted = [f"{n} {unit}{'s' * (n != 1)}" for n, unit in ((years, "year"), (rest, "month")) if n]
    return " ".join(counted) or "0 years"


def join(items: Iterable[str], word: str = "and") -> str:
    """'a, b and c'."""
    *first, last = list(items) or [""]
    return f"{', '.join(first)} {word} {last}" if first else last


def sentence(text: str) -> str:
    """With a capital first letter, and the rest as it was."""
    return text[:1].upper() + text[1:]


def uncapitalized(text: str) -> str:
    return text[:1].lower() + text[1:]


def short_span(months: int) -> str:
    """As a member file writes it: 30y 10m."""
    return f"{months // 12}y {months % 12}m"


@lru_cache(1024)
def name_words(name: str) -> str:
    """A name from a file as a title: early_retirement is 'Early retirement'."""
    return name.replace("_", " ").capitalize()
