"""Calendar arithmetic in whole months.

Months are counted from a date's fields, because pendulum's own `in_months()` and `.age` run a month high for some
people born early in a month.
"""

from calendar import monthrange
from functools import cache, lru_cache

from pendulum import Date as Date

EVER = Date(1, 1, 1)
"""Earlier than any event."""

MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def month_index(day: Date) -> int:
    """Months from the start of year 0 to the start of this day's month."""
    return day.year * 12 + day.month - 1


@cache
def first_of_month(index: int) -> Date:
    """The inverse of `month_index`."""
    return Date(index // 12, index % 12 + 1, 1)


def first_on_or_after(day: Date) -> Date:
    return day if day.day == 1 else first_of_month(month_index(day) + 1)


def add_months(day: Date, months: int) -> Date:
    """The same day of another month, or that month's last day if it is shorter."""
    if day.day == 1:
        return first_of_month(day.year * 12 + day.month - 1 + months)
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return Date(year, month + 1, day.day if day.day <= 28 else min(day.day, monthrange(year, month + 1)[1]))


def months_between(start: Date, end: Date) -> int:
    """Completed months from `start` to `end`; negative if `end` comes first."""
    if end < start:
        return -months_between(end, start)
    return (end.year - start.year) * 12 + end.month - start.month - (end.day < start.day)


@lru_cache(4096)
def date_words(day: Date) -> str:
    return f"{MONTH_NAMES[day.month - 1]} {day.day}, {day.year}"
