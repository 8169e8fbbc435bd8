"""Exact money, rates and spans of months."""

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
