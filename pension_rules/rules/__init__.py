"""The vocabulary in which the law is written. These names are public; docs/python.md lists them with their spellings.

Each rule has one evaluation, against a `Scope`, which serves both one member and a whole census.
"""

from pension_rules.rules.amounts import (
    Accrual,
    Choice,
    Fixed,
    GreaterOf,
    LesserOf,
    Multiple,
    Net,
    PerDependent,
    Refund,
    Share,
    Sum,
    Use,
)
from pension_rules.rules.benefits import Benefit, Caution, Reduction
from pension_rules.rules.conditions import (
    AllOf,
    AnyOf,
    AsOf,
    AtLeast,
    AtMost,
    Below,
    Excluding,
    Has,
    Meets,
    Never,
    Not,
    RetiredBy,
    TimeRetired,
    Window,
)
from pension_rules.rules.facts import Fact, Given, Is, SalaryOn
from pension_rules.rules.figures import RiseInPrices, YearlyFigure
from pension_rules.rules.funding import FreshStart, Revenue
from pension_rules.rules.in_payment import Adjustment, Pension
from pension_rules.rules.pay import BestCalendarYears, BestFiscalYears, BestPay, Current, LastPay, TotalPay
from pension_rules.rules.scope import Amount, Condition
from pension_rules.units import Months, Rate

__all__ = [
    "Accrual",
    "Adjustment",
    "AllOf",
    "Amount",
    "AnyOf",
    "AsOf",
    "AtLeast",
    "AtMost",
    "Below",
    "Benefit",
    "BestCalendarYears",
    "BestFiscalYears",
    "BestPay",
    "Caution",
    "Choice",
    "Condition",
    "Current",
    "Excluding",
    "Fact",
    "Fixed",
    "FreshStart",
    "Given",
    "GreaterOf",
    "Has",
    "Is",
    "LastPay",
    "LesserOf",
    "Meets",
    "Months",
    "Multiple",
    "Net",
    "Never",
    "Not",
    "Pension",
    "PerDependent",
    "Rate",
    "Reduction",
    "Refund",
    "RetiredBy",
    "Revenue",
    "RiseInPrices",
    "SalaryOn",
    "Share",
    "Sum",
    "TimeRetired",
    "TotalPay",
    "Use",
    "Window",
    "YearlyFigure",
]
