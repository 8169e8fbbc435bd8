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
from pension_rules.rules.conditions import AllOf, AnyOf, AsOf, AtLeast, Below, Excluding, Has, Meets, Never, Not, Window
from pension_rules.rules.facts import Fact, Given, Is, SalaryOn
from pension_rules.rules.pay import BestFiscalYears, BestPay, Current, LastPay, TotalPay
from pension_rules.rules.scope import Amount, Condition
from pension_rules.units import Months, Rate

__all__ = [
    "Accrual",
    "AllOf",
    "Amount",
    "AnyOf",
    "AsOf",
    "AtLeast",
    "Below",
    "Benefit",
    "BestFiscalYears",
    "BestPay",
    "Caution",
    "Choice",
    "Condition",
    "Current",
    "Excluding",
    "Fact",
    "Fixed",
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
    "PerDependent",
    "Rate",
    "Reduction",
    "Refund",
    "SalaryOn",
    "Share",
    "Sum",
    "TotalPay",
    "Use",
    "Window",
]
