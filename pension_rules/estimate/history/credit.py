"""A member's service credit through time."""

from collections.abc import Collection

from attrs import define, evolve, field

from pension_rules.estimate.history.work_year import WorkYear, work_year_of
from pension_rules.estimate.member import Member
from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.scope import BOUGHT, TRANSFERRED
from pension_rules.units import Date, first_of_month, month_index


@define(eq=False, repr=False)
class Credit:
    member: Member
    year: WorkYear
    known_on: Date
    """The day on which the member had the `service` given."""
    transferred: int
    """The transferred months that count as service."""
    included: int = 0
    """Those of them that the `service` given already holds."""
    total: int = field(init=False)
    """All service on `known_on`."""
    beyond_time: int = field(init=False)
    """By how much the service given exceeds the time since enrollment, the purchases and any transfer in it."""

    def __attrs_post_init__(self) -> None:
        member, own = self.member, int(self.member.service) - self.included
        self.total = own + self.transferred
        for each in member.bought_service:
            own -= int(each.service)
        self.beyond_time = own - self.worked(member.enrolled, self.known_on) if member.enrolled else 0

    def worked(self, start: Date, end: Date) -> int:
        """The months earned from `start` to `end`; negative if `end` comes first."""
        if end < start:
            return -self.worked(end, start)
        if end is start:
            return 0
        by = self.year.credit_by
        months = by(end) - by(start)
        for each in self.member.breaks:
            months -= max(by(min(each.returned, end)) - by(max(each.left, start)), 0)
        return months

    def service(self, grown: int, day: Date) -> int:
        """All service on a day by which work has added `grown` months to the service given."""
        months = self.total + grown
        for each in self.member.bought_service:
            months -= each.service if each.date > day else 0
        return max(months, 0)

    def of_kinds(self, kinds: Collection[str], bought_from: Date | None, day: Date) -> int:
        months = self.transferred if TRANSFERRED in kinds else 0
        for each in self.member.bought_service:
            if (BOUGHT in kinds or each.kind in kinds) and (bought_from or each.date) <= each.date <= day:
                months += each.service
        return months

    def day_with(self, months: int, start: Date) -> Date:
        """The first of a month by which work from `start` has earned so many more months."""
        month = month_index(start) + max(months - self.year.unpaid, 1)
        while self.worked(start, first_of_month(month)) < months:
            month += 1
        return first_of_month(month)


def credit_of(member: Member, plan: PlanLaw, day: Date, today: Date) -> Credit:
    """A transfer is added to the service given, unless that exceeds the time since enrollment by just as much."""
    counts = member.transferred_service and plan.common_terms("membership", day).transfer_counts
    known_on = member.service_as_of or member.date or today
    credit = Credit(member, work_year_of(member, plan, day), known_on, member.transferred_service if counts else 0)
    if counts:
        leeway, excess = plan.common_terms("warnings", day).service_beyond_time, credit.beyond_time
        if excess > leeway >= abs(excess - credit.transferred):
            return evolve(credit, included=credit.transferred)
    return credit
