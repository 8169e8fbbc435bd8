"""Money, rates, spans of months and dates: their types, their arithmetic and their words."""

from pension_rules.units.dates import (
    EVER,
    Date,
    add_months,
    date_words,
    first_of_month,
    first_on_or_after,
    month_index,
    months_between,
)
from pension_rules.units.quantities import Money, Months, Rate, cents, dollars, join, percent, span_words

__all__ = [
    "EVER",
    "Date",
    "Money",
    "Months",
    "Rate",
    "add_months",
    "cents",
    "date_words",
    "dollars",
    "first_of_month",
    "first_on_or_after",
    "join",
    "month_index",
    "months_between",
    "percent",
    "span_words",
]
