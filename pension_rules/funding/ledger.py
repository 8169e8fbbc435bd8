"""One employer's books: what a valuation takes as given. docs/valuation-folders.md describes each field."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

import attrs
from attrs import Factory, field
from attrs.validators import deep_iterable, ge, le, optional

from pension_rules.errors import Problems
from pension_rules.records import frozen
from pension_rules.units import Months, join


def _labeled(label: str) -> Any:
    """A line that a report's own figures cannot produce, and that is therefore copied from it."""
    return field(default=None, metadata={"input": label})


_YEARS: Any = optional(le(100))
_GROWTH = optional([ge(0.0), le(0.25)])
_BOOKS = ("market_prior", "actuarial_prior", "receipts", "disbursements", "investment_income")
_CLOSING = ("market_value", "actuarial_value")


@frozen(kw_only=True)
class AssetBooks:
    """Either the two closing values, or the year's books from which they follow."""

    market_value: float | None = None
    actuarial_value: float | None = None
    market_prior: float | None = None
    actuarial_prior: float | None = None
    receipts: Mapping[str, float] | None = None
    disbursements: Mapping[str, float] | None = None
    investment_income: float | None = None
    cash_flow_interest: Literal["simple", "compound"] = "simple"
    expected_income: float | None = _labeled("Expected investment income")
    timing_adjustment: float | None = _labeled("Timing adjustment to the rates of return")
    additions: Mapping[str, float] = field(factory=dict)
    adjustments: Mapping[str, float] = field(factory=dict)
    medical_fund: float = 0.0
    medical_fund_included: bool = False

    def __attrs_post_init__(self) -> None:
        given = {name for name in (*_BOOKS, *_CLOSING) if getattr(self, name) is not None}
        needed, other = (_CLOSING, _BOOKS) if given & set(_CLOSING) else (_BOOKS, ())
        problems, fix = Problems(), f"Give either {join(_CLOSING)}, or {join(_BOOKS)}."
        for name in (*needed, *other):
            if (name in given) != (name in needed):
                problems.add(name, "it is missing" if name in needed else "the closing values are given too", fix)
            elif name in given and name in _CLOSING and getattr(self, name) < 0:
                problems.add(name, "it cannot be negative", "Check it.")
        problems.raise_any()


@frozen(kw_only=True)
class Receivable:
    """A contribution that an earlier valuation has set, and that is still to be paid."""

    fiscal_year: int
    required: float
    lottery_offset: float = 0.0
    paid: float = field(default=Factory(lambda self: self.required - self.lottery_offset, takes_self=True))
    """What the employer is expected to pay."""
    lottery_proceeds: float = field(default=Factory(lambda self: self.lottery_offset, takes_self=True))
    transfer: float = 0.0
    """What this fund gets of the State's payment for local members; negative in the State's own."""
    installments: tuple[Months, ...] = field(default=(), validator=deep_iterable(le(12)))
    """By default, as under the funding law of the valuation before."""

    def value(self, rate: float) -> float:
        """At the start of its fiscal year, of all that the fund receives."""
        discount = sum((1 + rate) ** (-months / 12) for months in self.installments) / len(self.installments)
        return float((self.paid + self.lottery_proceeds + self.transfer) * discount)


@frozen(kw_only=True)
class EnhancementFund:
    balance: float | None = None
    prior_balance: float = 0.0
    prior_contribution: float = 0.0
    net_of_cost: bool = False
    credit_limit: float | None = _labeled("Limit on the credit to the {enhancement}")


@frozen(kw_only=True)
class PartCost:
    """What a Part costs beyond its members' regular benefits. The two payments include a year's interest."""

    liability: float = 0.0
    normal_cost: float
    amortization: float | None = None


@frozen(kw_only=True)
class Incentive:
    """An early retirement incentive, paid off on a schedule of its own."""

    name: str
    present_value: float
    payment: float | None = _labeled("Payment on an early retirement incentive")
    years: int | None = field(default=None, validator=_YEARS)
    """By default, the period that funding law gives."""
    interest_years: int = field(default=1, validator=_YEARS)
    in_contribution: bool = False


@frozen(kw_only=True)
class Medical:
    premiums: float
    expected_return: float = 0.0
    payroll: float | None = _labeled("Estimated payroll for the medical fund")


@frozen(kw_only=True)
class PensionYear:
    """A fiscal year of the net pension obligation. Without `arc`, it is this valuation's."""

    fiscal_year: int
    arc: float | None = None
    contributions: float | None = None
    growth: float | None = field(default=None, validator=_GROWTH)
    interest_years: int = field(default=1, validator=_YEARS)


@frozen(kw_only=True)
class FundingProgress:
    """An earlier valuation's row in the schedule of funding progress."""

    year: int
    assets: float
    liability: float
    payroll: float


@frozen(kw_only=True)
class GasbBooks:
    assets_left_out: float = 0.0
    insurance_assets: float = 0.0
    insurance_liability: float | None = _labeled("Accrued liability for group life")
    insurance_normal_cost: float | None = _labeled("Net normal cost of group life")
    leaves_out: tuple[Literal["additional_formula", "term_cost"], ...] = ()
    years: int | None = field(default=None, validator=_YEARS)
    growth: float | None = field(default=None, validator=_GROWTH)
    separate_payment: float | None = _labeled("Payment on the change in the asset method")
    separate_years: int = field(default=1, validator=_YEARS)
    npo: float | None = None
    npo_years: tuple[PensionYear, ...] = ()
    history: tuple[FundingProgress, ...] = ()


@frozen(kw_only=True)
class LastYear:
    unfunded: float
    normal_cost: float
    normal_cost_earns_interest: bool = True
    contributions: float
    contributions_earn_interest: bool = False
    changes: Mapping[str, float] = field(factory=dict)


@frozen(kw_only=True)
class Funds:
    retirement_reserve: float
    annuity_savings: float


@frozen(kw_only=True)
class EmployerGroup:
    payroll: float
    amortization_weight: float | None = _labeled("Allocation of the accrued liability contribution")


@frozen(kw_only=True)
class Ledger:
    assets: AssetBooks
    receivables: tuple[Receivable, ...] = ()
    enhancement_fund: EnhancementFund = EnhancementFund()
    member_reduction_reserve: float = 0.0
    member_reduction_cost: float | None = _labeled("Estimated cost of the coming cut in the member rate")
    cola_amortization_rate: float | None = _labeled("Rate of payroll that amortizes active members' increases")
    parts: Mapping[str, PartCost] = field(factory=dict)
    incentives: tuple[Incentive, ...] = ()
    medical: Medical | None = None
    gasb: GasbBooks = GasbBooks()
    last_year: LastYear | None = None
    funds: Funds | None = None
    groups: Mapping[str, EmployerGroup] = field(factory=dict)


def labeled_inputs(books: object) -> Iterator[str]:
    """The labels of the copied lines that these books use."""
    if isinstance(books, Mapping | tuple):
        for each in books.values() if isinstance(books, Mapping) else books:
            yield from labeled_inputs(each)
    elif attrs.has(kind := type(books)):
        for each in attrs.fields(kind):
            value = getattr(books, each.name)
            if "input" in each.metadata and value is not None:
                yield each.metadata["input"]
            yield from labeled_inputs(value)
