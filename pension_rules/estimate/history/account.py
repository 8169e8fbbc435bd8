"""A member's own contributions: as given, or rebuilt from a salary history at the rate of each month."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from attrs import evolve

from pension_rules.estimate.history.career import Career, Stretch, earned
from pension_rules.estimate.history.work_year import Moment, moment
from pension_rules.estimate.member import Member, MissingFact
from pension_rules.estimate.trace import Trace
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group
from pension_rules.rules.terms import Contributions, accumulate
from pension_rules.units import Date, date_words, dollars, percent


class Period(NamedTuple):
    """A run of months at one contribution rate."""

    start: Date
    rate: Fraction
    pay: Fraction
    paid: Fraction

    def describe(self) -> str:
        exempt = self.rate * self.pay - self.paid
        less = f", less {dollars(exempt)} on exempt pay" if exempt else ""
        return (
            f"From {date_words(self.start)}: {percent(self.rate)} of {dollars(self.pay)}{less} = {dollars(self.paid)}"
        )


class Account(NamedTuple):
    paid: Fraction
    span: tuple[Moment, Moment]
    paid_between: Callable[[Moment, Moment], Fraction]
    periods: Sequence[Period] = ()
    """Empty unless the account was rebuilt."""

    def balance(self, interest: Callable[[int], Fraction]) -> Fraction:
        """Compounded yearly, in years counted back from the end, at the rate of the calendar year each starts in."""
        (start, end), balance = self.span, Fraction(0)
        for years_back in range(ceil(Fraction(end - start) / 12), 0, -1):
            opening = end - 12 * years_back
            balance = accumulate(balance, self.paid_between(opening, opening + 12), interest(opening // 12))
        return balance


def given_account(paid: Fraction, service: int, end: int) -> Account:
    """The contributions are taken as paid evenly through the service."""
    months = max(service, 1)
    return Account(paid, (end - months, end), lambda a, b: paid * (b - max(a, end - months)) / months)


def rebuilt_account(
    member: Member,
    plan: PlanLaw,
    group: Group,
    joined: Date | None,
    pay: Career,
    trace: Trace,
    exempt_share: Callable[[Contributions, Fraction], Fraction],
) -> Account:
    """`joined` is the day from which the Part's rate applies."""
    if not (member.salaries and pay.whole and member.enrolled and member.enrolled >= plan.plan.starts):
        raise MissingFact("contributions", "the contributions paid, or every salary since enrollment")
    start, end = pay.stretches[0].start, pay.stretches[-1].end
    turns = [day for day in (*plan.turning_points, *([joined] if joined else [])) if member.enrolled < day]
    turns = [day for day in turns if moment(day) < pay.end]
    days = [member.enrolled, *sorted(set(turns))]
    periods: list[Period] = []
    deductions: list[Stretch] = []
    for day, (begin, stop) in zip(
        days, pairwise([*(pay.year.paid_time(moment(day)) for day in days), end]), strict=True
    ):
        if stretches := pay.between(begin, stop):
            then = group if joined and day >= joined else evolve(group, part=None)
            rate, rules = _rate(plan, then, day, trace), plan.provisions(then, day)
            caps, terms = rules.limits.pay_caps, rules.contributions
            # A cap counts for an allowance in every year, and for contributions only once it was law.
            stretches = [each if each.cap in caps else each._replace(pay=each.salary) for each in stretches]
            paid = [each._replace(pay=each.pay * (rate - exempt_share(terms, each.pay))) for each in stretches]
            deductions += paid
            last = periods.pop() if periods and periods[-1].rate == rate else Period(day, rate, Fraction(), Fraction())
            periods.append(last._replace(pay=last.pay + earned(stretches), paid=last.paid + earned(paid)))
    deducted = evolve(pay, stretches=deductions)
    return Account(earned(deductions), (start, end), lambda a, b: earned(deducted.between(a, b)), periods)


def _rate(plan: PlanLaw, group: Group, day: Date, trace: Trace) -> Fraction:
    employers = (group.employer,) if group.employer or not plan.plan.employers else plan.plan.employers
    candidates = [plan.provisions(evolve(group, employer=employer), day) for employer in employers]
    if len({each.contributions.net_rate for each in candidates}) > 1:
        raise MissingFact("employer", f"whether the employer is state or local, as their rates differed in {day.year}")
    for key in ("contributions.rate", "contributions.reduction"):
        trace.used[key, candidates[0]] = None
    return candidates[0].contributions.net_rate
