"""Provisions that stand beside the benefits: membership, contributions, limits, increases and payment options."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from attrs import field
from attrs.validators import ge, le

from pension_rules.records import frozen
from pension_rules.rules.conditions import ALWAYS
from pension_rules.rules.facts import fact_words
from pension_rules.rules.figures import Number, YearlyFigure
from pension_rules.rules.scale import Scale
from pension_rules.rules.scope import Amount, Condition, Scope, Value
from pension_rules.units import MONTH_NAMES, NO_RATE, Date, Money, Months, Rate, date_words, join, span_words

if TYPE_CHECKING:
    from pension_rules.arrays import Floats

Prices = TypeVar("Prices", Fraction, "Floats")


@frozen
class BreakRule:
    """How long membership, and so the class, survives out of service."""

    up_to: Months
    after_layoff: bool = False
    with_service: Months = Months(0)

    def describe(self) -> str:
        service = f" with {span_words(self.with_service)} of service" if self.with_service else ""
        return span_words(self.up_to) + " after a layoff or granted leave" * self.after_layoff + service


@frozen
class AddedService:
    """Credit that the law gives without work or payment."""

    credit: Months
    when: Condition = ALWAYS
    fact: str | None = None
    """A declared length of service. The credit is as long as that, up to `credit`."""

    def granted(self, scope: Scope) -> Value:
        def months() -> Value:
            return scope.least(scope.fact(self.fact), self.credit) if self.fact else scope.number(self.credit)

        return scope.choose(self.when.holds(scope), months, lambda: scope.number(0))

    def describe(self) -> str:
        credit = f"the member's {fact_words(self.fact)}, up to " if self.fact else ""
        return f"{credit}{span_words(self.credit)}{',' * bool(credit)} for those with {self.when.describe()}"


@frozen
class SchoolYear:
    """The months in which school staff are paid a whole year's salary. The others are credited with the first."""

    first_month: int = field(validator=[ge(1), le(12)])
    months: int = field(validator=[ge(1), le(12)])

    def describe(self) -> str:
        return f"{self.months} months, from {MONTH_NAMES[self.first_month - 1]}"


@frozen
class Membership:
    breaks: tuple[BreakRule, ...] = field(default=(), metadata={"words": "Membership survives a break of"})
    mandatory_retirement: Condition | None = field(default=None, metadata={"words": "Retirement is mandatory at"})
    retired_on_birthday: bool = field(
        default=False, metadata={"words": "Service ends on the birthday that makes retirement mandatory"}
    )
    part_admits: Condition = field(default=ALWAYS, metadata={"words": "The Part is open to those with"})
    added_service: AddedService | None = field(default=None, metadata={"words": "Service added on retirement"})
    granted_service: AddedService | None = field(default=None, metadata={"words": "Service granted for every purpose"})
    extra_cost_paid_by: str | None = field(default=None, metadata={"words": "The Part's extra cost is paid by"})
    merged_into: str | None = field(default=None, metadata={"words": "The members move to the rules of class"})
    school_year: SchoolYear | None = field(default=None, metadata={"words": "School staff may be paid over"})
    transfer_counts: bool = field(default=False, metadata={"words": "Transferred credit counts as service"})
    transfer_keeps_class: bool = field(default=False, metadata={"words": "A member who transfers in keeps the tier"})
    one_allowance: bool = field(
        default=False, metadata={"words": "A member takes the Part's allowance or a regular one, and not both"}
    )


@frozen
class Exemption:
    """A part of the member rate that is not charged on the first dollars of a year's pay."""

    rate: Rate
    pay: Amount
    when: Condition = ALWAYS

    def describe(self) -> str:
        return f"{self.rate} of pay up to {self.pay.describe()}, for those with {self.when.describe()}"


@frozen(slots=False)
class Contributions:
    rate: Rate = field(metadata={"words": "Member contribution rate"})
    reduction: Rate = field(default=NO_RATE, metadata={"words": "Cut in the member rate from excess assets"})
    exempt: Exemption | None = field(default=None, metadata={"words": "The member rate leaves out"})
    interest: Rate = field(default=NO_RATE, metadata={"words": "Yearly interest on refunds"})
    regular_interest: YearlyFigure | None = field(default=None, metadata={"words": "The fund credits interest at"})
    excess_member_rate: Rate | None = field(
        default=None, metadata={"words": "Member's share of pay above the cap, to the defined contribution plan"}
    )
    excess_employer_rate: Rate | None = field(
        default=None, metadata={"words": "Employer's share of pay above the cap, to the defined contribution plan"}
    )

    @cached_property
    def net_rate(self) -> Fraction:
        return self.rate.value - self.reduction.value


def accumulate(balance: Number, paid: Number, interest: Number) -> Number:
    """A member's account a year later: the year's contributions earn half a year's interest."""
    return balance * (1 + interest) + paid * (1 + interest / 2)


@frozen(slots=False)
class Limits:
    pay: YearlyFigure | None = field(default=None, metadata={"words": "Pay counts up to"})
    federal_pay: YearlyFigure | None = field(default=None, metadata={"words": "By federal law, pay counts up to"})
    allowance: YearlyFigure | None = field(default=None, metadata={"words": "An allowance is at most"})

    @cached_property
    def pay_caps(self) -> Mapping[str, YearlyFigure]:
        """Each cap on pay, by the key of its provision."""
        caps = {"limits.pay": self.pay, "limits.federal_pay": self.federal_pay}
        return {key: cap for key, cap in caps.items() if cap}


@frozen
class Cola:
    """Cost-of-living increases, on the original allowance."""

    share: Rate = field(metadata={"words": "Share of the rise in prices added to allowances"})
    first_month: int = field(validator=ge(1), metadata={"words": "Month of retirement that brings the first increase"})
    review_month: int = field(validator=[ge(1), le(12)], metadata={"words": "Calendar month of later increases"})
    base_index: str = field(metadata={"words": "Prices in the year of retirement"})
    current_index: str = field(metadata={"words": "Prices before each review"})
    yearly_cap: Rate | None = field(default=None, metadata={"words": "Largest increase at one review"})
    catches_up: bool = field(
        default=False, metadata={"words": "Increases make up for the years in which none was paid"}
    )

    @property
    def months_to_first(self) -> int:
        """From the first payment of an allowance to its first increase."""
        return self.first_month - 1

    def months_to_review(self, month: int) -> int:
        """From the first of a calendar month to the next yearly review; zero in the review's own month."""
        return (self.review_month - month) % 12

    def caught_up(self, prices: Prices) -> Prices:
        """An allowance as a multiple of its first amount, from prices as a multiple of those at retirement."""
        return 1 + (prices - 1) * self.share.value.numerator / self.share.value.denominator

    def rise(self, inflation: Number) -> Number:
        """How much of one review's rise in prices is passed on."""
        number = type(inflation)
        passed = number(self.share.value) * inflation
        return passed if self.yearly_cap is None else min(passed, number(self.yearly_cap.value))


@frozen
class Warnings:
    """When an estimate calls a counselor's attention to something."""

    near_threshold: Months = field(default=Months(0), metadata={"words": "Warn of a benefit that opens within"})
    late_raise: Rate | None = field(default=None, metadata={"words": "Warn of a late yearly raise above"})
    late_raise_within: Months = field(default=Months(0), metadata={"words": "A raise is late within the last"})
    service_beyond_time: Months = field(
        default=Months(0), metadata={"words": "Warn if service exceeds the time since enrollment by more than"}
    )
    least_salary: Money | None = field(default=None, metadata={"words": "Warn that pay may not be yearly below"})
    most_salary: Money | None = field(default=None, metadata={"words": "Warn that pay may be mistyped above"})
    reduced_limit_age: Months = field(
        default=Months(0), metadata={"words": "Warn that the limit on an allowance may be lower before age"}
    )


@frozen
class PaymentOption:
    """A form of payment of the same value as the maximum allowance."""

    name: str
    survivor_share: Rate | None = None
    chosen_share: bool = False
    pop_up: bool = False
    reserve: bool = False

    def describe(self) -> str:
        if self.reserve:
            return f"Option {self.name} (what is left of the reserve goes to a beneficiary)"
        pop_up = ", and the maximum again if the beneficiary dies first" * self.pop_up
        return f"Option {self.name} ({self.survivor_share or 'a chosen share'} to a survivor{pop_up})"


@frozen
class AgeByBirth:
    """An age in whole years that depends on the date of birth."""

    age: int
    born_from: Mapping[Date, int] = field(factory=dict, hash=False)

    def of(self, born: Date) -> int:
        return next((age for day, age in sorted(self.born_from.items(), reverse=True) if born >= day), self.age)

    def describe(self) -> str:
        later = (f"{age} if born from {date_words(day)}" for day, age in self.born_from.items())
        return join([str(self.age), *later], "or")


@frozen
class Options:
    plain: tuple[PaymentOption, ...] = field(default=(), metadata={"words": "Payment options"})
    pop_up: tuple[PaymentOption, ...] = field(default=(), metadata={"words": "Pop-up payment options"})
    survivor_limit: Scale | None = field(
        default=None, metadata={"words": "Largest share for a survivor who is not the spouse, by years younger"}
    )
    survivor_limit_age: AgeByBirth | None = field(
        default=None, metadata={"words": "That gap is reduced by each year that the member is under age"}
    )


@frozen
class LoanTerms:
    """How an unpaid loan is recovered. The benefit whose event is `loan` says how much may be borrowed."""

    repaid_within: Months | None = field(default=None, metadata={"words": "A loan is repaid within"})
    deducted_at_death: bool = field(default=False, metadata={"words": "An unpaid loan comes off a death benefit"})
    deducted_from_allowance: bool = field(
        default=False, metadata={"words": "The loan's monthly deduction goes on from the allowance"}
    )
