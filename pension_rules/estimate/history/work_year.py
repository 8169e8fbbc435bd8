"""The months of the year in which a member is paid, and how they earn credit.

Time is a month index (see `month_index`), with a fraction for a day within the month. A member who is paid over fewer
than twelve months also has *paid time*, in which those months stretch to fill the year and the others take no time.
Thirty paid months are then three years, and every measure of pay is the same for both kinds of member.
"""

from calendar import monthrange
from collections.abc import Collection
from fractions import Fraction
from typing import TypeAlias

from pension_rules.estimate.member import Member
from pension_rules.law.plan_law import PlanLaw
from pension_rules.records import frozen
from pension_rules.units import Date, month_index

Moment: TypeAlias = int | Fraction

_OPENING_DAYS = 10
"""School opens within so many days of the start of its first paid month."""


def moment(day: Date) -> Moment:
    if day.day == 1:
        return month_index(day)
    return month_index(day) + Fraction(day.day - 1, monthrange(day.year, day.month)[1])


@frozen
class WorkYear:
    """It opens with its unpaid months, in the month `opens` counted from 0 for January."""

    opens: int = 0
    unpaid: int = 0

    def credit_by(self, day: Date) -> int:
        """The months credited by a day to someone who has always worked.

        A month is credited on its last day, and the unpaid months are credited with the first paid one.
        """
        month = day.year * 12 + day.month - 1 + (day.day > 27 and day.day == monthrange(day.year, day.month)[1])
        if not self.unpaid:
            return month
        into = (month - self.opens) % 12
        return month - into if into <= self.unpaid else month

    def paid_time(self, when: Moment) -> Moment:
        if not self.unpaid:
            return when
        into = (when - self.opens) % 12
        return when - into + Fraction(max(into - self.unpaid, 0) * 12, 12 - self.unpaid)

    def calendar_time(self, paid: Moment, *, ending: bool = False) -> Moment:
        """The inverse of `paid_time`. Between two years, pay ends before the unpaid months and starts after them."""
        into = (paid - self.opens) % 12
        if not self.unpaid or (ending and not into):
            return paid
        return paid - into + self.unpaid + Fraction(into * (12 - self.unpaid), 12)

    def contract_start(self, day: Date, days: Collection[Date]) -> Date:
        """Of the `days` on which salaries start, one dated the first day of school holds for that whole month."""
        opening = self.unpaid and (month_index(day) - self.opens) % 12 == self.unpaid and day.day <= _OPENING_DAYS
        return day.replace(day=1) if opening and day.replace(day=1) not in days else day

    def raises_from(self, when: Moment) -> Moment:
        """The moment on whose anniversaries a rate rises: a contract's rate holds for its whole year."""
        return when - (when - self.opens) % 12 if self.unpaid else when


TWELVE_MONTHS = WorkYear()


def work_year_of(member: Member, plan: PlanLaw, day: Date) -> WorkYear:
    """Without `pay_months`, a school year is assumed if most of the salaries start on its first day."""
    if member.pay_months == 12 or not (member.pay_months or member.salaries):
        return TWELVE_MONTHS
    school = plan.common_terms("membership", day).school_year
    if school is None:
        return TWELVE_MONTHS
    if not member.pay_months and not _mostly_start_near(member, school.first_month, 0):
        return TWELVE_MONTHS
    unpaid = 12 - school.months
    return WorkYear((school.first_month - 1 - unpaid) % 12, unpaid)


def starts_with_school(member: Member, first_month: int) -> bool:
    """Whether most of the salaries start at about the time that school opens."""
    return _mostly_start_near(member, first_month, _OPENING_DAYS)


def _mostly_start_near(member: Member, month: int, within_days: int) -> bool:
    # The first salary often starts on enrollment, which says nothing of the contract.
    given = list(member.salaries or ())
    days = [each for each in given if each != member.enrolled] or given
    near = sum(abs((each - each.replace(month=month, day=1)).days) <= within_days for each in days)
    return bool(days) and 2 * near >= len(days)
