"""Exact quantities, and how each is put into words."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import NewType

from attrs import field, frozen

Money = NewType("Money", Fraction)
Months = NewType("Months", int)


@frozen
class Rate:
    """An exact rate that remembers how the law writes it: 1/55, 54.5%, 1/12%."""

    value: Fraction
    text: str = field(eq=False)

    def __str__(self) -> str:
        return self.text

    def __float__(self) -> float:
        return float(self.value)


NO_RATE = Rate(Fraction(0), "0%")


def cents(amount: Fraction) -> Decimal:
    """Round half up to the cent. Results are rounded here and nowhere else."""
    whole = (abs(amount.numerator) * 200 + amount.denominator) // (amount.denominator * 2)
    return Decimal(whole if amount.numerator >= 0 else -whole).scaleb(-2)


def dollars(amount: Fraction | Decimal) -> str:
    rounded = amount if isinstance(amount, Decimal) else cents(Fraction(amount))
    return f"-${-rounded:,.2f}" if rounded < 0 else f"${rounded:,.2f}"


def percent(share: Fraction | float, places: int = 4) -> str:
    """A share as a percentage, without trailing zeros."""
    text = f"{float(share) * 100:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text) + "%"


def span_words(months: int, *, age: bool = False) -> str:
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
