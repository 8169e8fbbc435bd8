"""One member's cash balance account."""

from collections.abc import Iterator
from fractions import Fraction

from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.results import Award
from pension_rules.rules.cash_balance import CASH_BALANCE, CashBalance
from pension_rules.rules.terms import accumulate
from pension_rules.units import cents, date_words, first_of_month, month_index, nearest_years

ACCOUNT = "cash_balance_account"
"""Its name among an estimate's benefits."""


def cash_balance_award(scope: ExactScope) -> Award | None:
    """None for a member who has never been credited anything."""
    if CASH_BALANCE not in scope.plan.groups_used or not (months := list(_credited_months(scope))):
        return None
    scope.trace.steps = {}
    own, credited = _balances(scope, months[0])
    key = next((each for each in scope.provisions.sources if each.startswith(f"{CASH_BALANCE}.")), "")
    total = Fraction(scope.under(key, lambda scope: scope.cash_balance(own, credited)))
    monthly = float(total) / scope.context.factors.annuity(nearest_years(scope.age)) / 12
    return Award(
        name=ACCOUNT,
        title="Cash balance account",
        event="leaving",
        eligible=True,
        lump_sum=cents(total),
        lump_sum_parts={"lump_sum": cents(total)},
        note=(
            f"It is paid beside any other benefit, however the member leaves. By our estimate it would buy about"
            f" ${monthly:,.0f} a month for life."
        ),
        trail=tuple(scope.trace.steps),
    )


def _terms(scope: ExactScope, month: int) -> CashBalance:
    terms: CashBalance = scope.plan.terms(CASH_BALANCE, scope.group, max(first_of_month(month), scope.plan.plan.starts))
    return terms


def _credited_months(scope: ExactScope) -> Iterator[int]:
    """By their `month_index`."""
    end = month_index(scope.day)
    start = month_index(scope.member.enrolled) if scope.member.enrolled else end - scope.service
    for month in range(start, end):
        if _terms(scope, month).pay_credit.value or _terms(scope, month).member_rate.value:
            yield month


def _balances(scope: ExactScope, first: int) -> tuple[Fraction, Fraction]:
    """The member's part and the employer's, compounded in years counted back from the end."""
    pay, own, credited = scope.career, Fraction(0), Fraction(0)
    if not pay.whole and pay.year.paid_time(first) < pay.stretches[0].start:
        raise MissingFact("salaries", f"the salaries from {date_words(first_of_month(first))} on, for the account")
    for opening in reversed(range(pay.end - 12, first - 12, -12)):
        year = [(_terms(scope, month), _pay_in(scope, month)) for month in range(max(opening, first), opening + 12)]
        interest = sum(terms.interest.value for terms, _ in year) / Fraction(len(year))
        own = accumulate(own, Fraction(sum(terms.member_rate.value * paid for terms, paid in year)), interest)
        credited = accumulate(credited, Fraction(sum(terms.pay_credit.value * paid for terms, paid in year)), interest)
    return own, credited


def _pay_in(scope: ExactScope, month: int) -> Fraction:
    """The pay of one calendar month on which the account is credited."""
    floor, cap = _terms(scope, month).pay_above, scope.provisions.limits.federal_pay
    least = scope.limit(floor).of(month // 12) if floor else Fraction(0)
    paid_time, total = scope.career.year.paid_time, Fraction(0)
    for each in scope.career.between(paid_time(month), paid_time(month + 1)):
        salary = min(each.salary, scope.limit(cap).of(month // 12)) if cap else each.salary
        total += max(salary - least, Fraction(0)) * (each.end - each.start) / Fraction(12)
    return total
