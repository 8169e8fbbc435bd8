"""Exact money, rates and spans of months."""

from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, NewType, TypeAlias, TypeVar

from attrs import field, frozen

if TYPE_CHECKING:
    from pension_rules.arrays import Ints

Whole = TypeVar("Whole", int, "Ints")
Money = NewType("Money", Fraction)
Exact: TypeAlias = Fraction | int

_CENT = Decimal("0.01")


class Months(int):
    """An age or a length of time in whole months. Wherever one is asked for, a bare number means years."""

    __slots__ = ()
    __str__ = int.__repr__

    def __repr__(self) -> str:
        return f"Months({self})"

    # A sum that became a plain int would be read as years. Division and remainders give other things, and stay ints.
    # An array or a fraction is left to do the arithmetic itself.
    def __add__(self, other: int) -> "Months":
        return Months(int(self) + other) if isinstance(other, int) else NotImplemented

    def __sub__(self, other: int) -> "Months":
        return Months(int(self) - other) if isinstance(other, int) else NotImplemented

    def __rsub__(self, other: int) -> "Months":
        return Months(other - int(self)) if isinstance(other, int) else NotImplemented

    def __mul__(self, other: int) -> "Months":
        return Months(int(self) * other) if isinstance(other, int) else NotImplemented

    def __neg__(self) -> "Months":
        return Months(int.__neg__(self))

    __radd__, __rmul__ = __add__, __mul__


@frozen(repr=False, slots=False)
class Rate:
    """An exact rate that remembers how the law writes it: 1/55, 54.5%, 1/12%."""

    value: Fraction
    text: str = field(eq=False)

    @cached_property
    def twelfth(self) -> Fraction:
        return self.value / 12

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Rate({self.text})"

    def __float__(self) -> float:
        return float(self.value)


NO_RATE = Rate(Fraction(0), "0%")


def nearest_years(months: Whole) -> Whole:
    """Six months round up. It serves one member and a whole column alike."""
    return (months + 6) // 12


def cents(amount: Exact, parts: int = 1) -> Decimal:
    """An amount, or one of so many equal parts, half up to the cent. Results are rounded here and nowhere else."""
    top, bottom = amount.as_integer_ratio()
    whole = (abs(top) * 200 + bottom * parts) // (bottom * parts * 2)
    return _CENT * (whole if top >= 0 else -whole)
