"""A member's pay through time, after the law's caps.

Stretches are in paid time (see `work_year`). A stretch weighs a twelfth of its yearly rate for each month of that, so
a twelfth of a year's cap applies to each of that year's months.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache, cached_property
from itertools import accumulate, pairwise
from math import ceil, floor
from typing import NamedTuple

from attrs import define

from pension_rules.estimate.history.work_year import Moment, WorkYear, moment
from pension_rules.estimate.member import Member
from pension_rules.law.acts import Series
from pension_rules.units import MONTH_NAMES, Date, cents, month_index


class Stretch(NamedTuple):
    start: Moment
    end: Moment
    pay: Fraction
    """The yearly rate that counts."""
    salary: Fraction
    """The yearly rate before any cap."""
    cap: str = ""
    """The key of the provision that capped it."""


class Limit(NamedTuple):
    """A yearly limit. Past its last published year it grows with the member's assumed raise."""

    series: Series
    growth: Fraction

    def of(self, year: int) -> Fraction:
        values = self.series.values
        if year in values:
            return values[year]
        first, last = self.series.years
        if year < last:
            return values[first]
        return values[last] * (1 + self.growth) ** (year - last) if self.growth else values[last]

    @property
    def last_year(self) -> int:
        return self.series.years[1]


@define(slots=False, eq=False)
class Career:
    stretches: Sequence[Stretch]
    whole: bool
    """Whether the stretches reach back to the start of membership."""
    year: WorkYear
    end: int
    """The calendar month at whose start pay stops."""

    @cached_property
    def rising(self) -> bool:
        return all(a.end == b.start and (a.pay is b.pay or a.pay <= b.pay) for a, b in pairwise(self.stretches))

    def until(self, end: int) -> "Career":
        """The same career, had it stopped sooner."""
        stop = self.year.paid_time(end)
        count = bisect_right(self._ends, stop)
        stretches = [*self.stretches[:count]]
        if count < len(self.stretches) and (cut := self.stretches[count]).start < stop:
            stretches.append(Stretch(cut.start, stop, cut.pay, cut.salary, cut.cap))
        shorter = Career(stretches, self.whole, self.year, end)
        if self.rising:
            shorter.rising = True
        return shorter

    def level_pay(self, months: int) -> Fraction | None:
        """The yearly rate, if for the last so many months it has been the same, uncapped, and the highest ever."""
        start, end, pay, _, cap = self.stretches[-1]
        level = not cap and end - start >= months and end == self.year.paid_time(self.end)
        return pay if level and (len(self.stretches) == 1 or self.rising) else None

    @cached_property
    def _ends(self) -> list[Moment]:
        return [each.end for each in self.stretches]

    def last(self, months: int) -> list[Stretch]:
        """The last so many months of service, or all there are."""
        found: list[Stretch] = []
        left: Moment = int(months)
        for each in reversed(self.stretches):
            if left <= 0:
                break
            found.append(each if each.end - each.start <= left else Stretch(each.end - left, *each[1:]))
            left -= each.end - each.start
        return found[::-1]

    def between(self, start: Moment, end: Moment) -> list[Stretch]:
        found = []
        for index in range(bisect_right(self._ends, start), len(self.stretches)):
            if (each := self.stretches[index]).start >= end:
                break
            found.append(Stretch(max(each.start, start), min(each.end, end), each.pay, each.salary, each.cap))
        return found

    def best_window(self, months: int) -> list[Stretch]:
        """The best-paid run of consecutive months. It starts or ends where the pay changes."""
        last = self.last(months)
        if self.rising:
            return last
        starts = {start for each in self.stretches for start in (each.start, each.end - months)}
        best = max(sorted(starts), key=lambda start: self._paid_by(start + months) - self._paid_by(start))
        return max(last, self.between(best, best + months), key=earned)

    @cached_property
    def _running_totals(self) -> list[Moment]:
        return list(accumulate((each.pay * (each.end - each.start) for each in self.stretches), initial=Fraction(0)))

    def _paid_by(self, when: Moment) -> Moment:
        """Twelve times the pay up to a moment."""
        index = bisect_right(self._ends, when)
        if index == len(self.stretches) or when <= self.stretches[index].start:
            return self._running_totals[index]
        return self._running_totals[index] + self.stretches[index].pay * (when - self.stretches[index].start)

    def best_years(self, count: int, first_month: int) -> list[tuple[int, list[Stretch]]]:
        """The best-paid years that start in `first_month` and have ended, each with the month it starts in."""
        paid, first = self.year.paid_time, floor(self.year.calendar_time(self.stretches[0].start))
        starts = range(self.end - (self.end - first_month + 1) % 12 - 12, first - 12, -12)
        years = [(each, self.between(paid(each), paid(each + 12))) for each in starts[: count if self.rising else None]]
        if not self.rising:
            years = sorted(years, key=lambda year: earned(year[1]), reverse=True)[:count]
        return sorted(years)

    def months_of(self, stretch: Stretch) -> tuple[int, int]:
        """The first and the last calendar month in which a stretch is paid."""
        calendar = self.year.calendar_time
        return floor(calendar(stretch.start)), ceil(calendar(stretch.end, ending=True)) - 1


def earned(stretches: Sequence[Stretch], over: Moment = 12) -> Fraction:
    """All the pay, or else its yearly average `over` so many months.

    It is summed in whole numbers and reduced once, which is several times faster than adding fractions.
    """
    top, bottom = 0, 1
    for start, end, pay, _, _ in stretches:
        months, (rate, under) = end - start, pay.as_integer_ratio()
        under *= months.denominator
        top, bottom = top * under + rate * months.numerator * bottom, bottom * under
    return Fraction(top * over.denominator, bottom * over.numerator)


def length(stretches: Sequence[Stretch]) -> Moment:
    return sum(each.end - each.start for each in stretches)


def career(member: Member, year: WorkYear, end: int, service: int, known_on: Date, caps: Mapping[str, Limit]) -> Career:
    """Pay up to the month `end`. A level salary is the rate on `known_on`, and raises fall on its anniversaries."""
    joined = moment(member.enrolled) if member.enrolled else end - service
    # Someone who has not yet been paid is taken to have had a month's pay.
    joined = min(joined, year.calendar_time(year.paid_time(end) - 1))
    if member.salaries:
        rates: list[tuple[Moment, Fraction]] = [
            (moment(year.contract_start(day, member.salaries)), rate) for day, rate in sorted(member.salaries.items())
        ]
        raised = rates[-1][0]
    else:
        rates = [(joined, member.salary or Fraction(0))]
        raised = month_index(known_on)
    raised = year.raises_from(raised)
    while member.yearly_raise and member.yearly_raise.value and (raised := raised + 12) < end:
        rates.append((raised, Fraction(cents(rates[-1][1] * (1 + member.yearly_raise.value)))))
    spans = [
        (max(start, joined), min(following, end), rate)
        for (start, rate), (following, _) in pairwise([*rates, (end, rates[-1][1])])
    ]
    for away in member.breaks:
        left, back = moment(away.left), moment(away.returned)
        cut = (span for a, b, rate in spans for span in ((a, min(b, left), rate), (max(a, back), b, rate)))
        spans = [span for span in cut if span[0] < span[1]]
    stretches = [each for start, stop, rate in spans if start < stop for each in _capped(start, stop, rate, caps)]
    if year.unpaid:
        stretched = (
            each._replace(start=year.paid_time(each.start), end=year.paid_time(each.end)) for each in stretches
        )
        stretches = [each for each in stretched if each.start < each.end]
    return Career(stretches, year.paid_time(rates[0][0]) <= year.paid_time(joined), year, end)


def _capped(start: Moment, end: Moment, rate: Fraction, caps: Mapping[str, Limit]) -> Iterator[Stretch]:
    while start < end:
        year = floor(start) // 12
        binding = [(cap, key) for key, limit in caps.items() if (cap := limit.of(year)) < rate]
        if not binding and all(limit.series.never_falls for limit in caps.values()):
            yield Stretch(start, end, rate, rate)
            return
        stop, (pay, key) = min(end, (year + 1) * 12), min(binding, default=(rate, ""))
        yield Stretch(start, stop, pay, rate, key)
        start = stop


@cache
def month_words(index: int) -> str:
    year, month = divmod(index, 12)
    return f"{MONTH_NAMES[month]} {year}"
