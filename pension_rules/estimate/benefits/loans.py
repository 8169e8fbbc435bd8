"""A loan that is still owed when the allowance starts."""

from fractions import Fraction

from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.member import MissingFact
from pension_rules.estimate.results import Award, LoanRepayment
from pension_rules.units import cents, dollars, span_words

_KEY = "loan_terms.deducted_from_allowance"


def _monthly_contribution(scope: ExactScope) -> Fraction:
    """Where the pay that is exempt is not known, the least that it can be."""
    terms, pay = scope.provisions.contributions, scope.career.last(1)[-1].pay
    try:
        exempt = scope.exempt_share(terms, pay)
    except MissingFact:
        exempt = terms.exempt.rate.value if terms.exempt else Fraction(0)
    return (terms.rate.value - exempt) * pay / 12


def loan_repayment(scope: ExactScope, allowance: Award | None) -> LoanRepayment | None:
    balance, terms = scope.member.loan_balance, scope.provisions.loan_terms
    if not (balance and allowance and allowance.monthly):
        return None
    if not terms.deducted_from_allowance or allowance.starts != scope.day:
        scope.trace.warn(f"The loan of {dollars(balance)} is not taken off the allowance shown, and is still owed.")
        return None
    scope.cite(_KEY)
    if scope.credit.known_on < scope.ended:
        scope.trace.assume("The loan balance given is what will still be owed at retirement.")
    deduction: Fraction | None = scope.member.loan_payment
    if deduction is None:
        by_rate = _monthly_contribution(scope)
        deduction = max(by_rate, balance / terms.repaid_within) if terms.repaid_within else by_rate
    elif terms.repaid_within and deduction * terms.repaid_within < balance:
        scope.trace.warn(
            f"Check the loan: {dollars(deduction)} a month would not repay {dollars(balance)} within the"
            f" {span_words(terms.repaid_within)} allowed. Give the deduction for a whole month."
        )
    monthly = min(cents(min(deduction, balance)), allowance.monthly)
    return LoanRepayment(
        balance=cents(balance),
        monthly=monthly,
        least=scope.member.loan_payment is None,
        left_monthly=allowance.monthly - monthly,
        cite=scope.provisions.sources[_KEY].cite,
    )
