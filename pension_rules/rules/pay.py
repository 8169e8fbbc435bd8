"""Measures of pay, from which final compensation is built. Each is after the law's caps."""

from typing import Any, Literal

from attrs import Attribute, field

from pension_rules.errors import refusal
from pension_rules.records import frozen
from pension_rules.rules.scope import Amount, Scope, Value
from pension_rules.units import Months
from pension_rules.units.converters import naming_fields, to_months


def _some_time(_: object, attribute: "Attribute[Any]", length: int) -> None:
    if length <= 0:
        raise refusal("pay cannot be measured over no time", "Give more than zero.", field=attribute.name)


@frozen(field_transformer=naming_fields)
class LastPay(Amount):
    average_of_last: Months = field(converter=to_months, validator=_some_time)

    def value(self, scope: Scope) -> Value:
        return scope.last_pay(self.average_of_last)

    def describe(self) -> str:
        return f"average yearly pay over the last {self.average_of_last} months"


@frozen(field_transformer=naming_fields)
class TotalPay(Amount):
    """Unlike an average, it is not made up to a yearly rate for someone who has worked less than the time named."""

    total_of_last: Months = field(converter=to_months, validator=_some_time)

    def value(self, scope: Scope) -> Value:
        return scope.total_pay(self.total_of_last)

    def describe(self) -> str:
        return f"all pay in the last {self.total_of_last} months"


@frozen(field_transformer=naming_fields)
class BestPay(Amount):
    best_consecutive: Months = field(converter=to_months, validator=_some_time)

    def value(self, scope: Scope) -> Value:
        return scope.best_pay(self.best_consecutive)

    def describe(self) -> str:
        return f"yearly pay in the best {self.best_consecutive} consecutive months"


@frozen
class BestFiscalYears(Amount):
    best_fiscal_years: int = field(validator=_some_time)

    def value(self, scope: Scope) -> Value:
        return scope.best_fiscal_years(self.best_fiscal_years)

    def describe(self) -> str:
        years = self.best_fiscal_years
        return "pay in the best fiscal year" if years == 1 else f"average pay in the best {years} fiscal years"


@frozen
class BestCalendarYears(Amount):
    best_calendar_years: int = field(validator=_some_time)

    def value(self, scope: Scope) -> Value:
        return scope.best_calendar_years(self.best_calendar_years)

    def describe(self) -> str:
        years = self.best_calendar_years
        return "pay in the best calendar year" if years == 1 else f"average pay in the best {years} calendar years"


@frozen
class Current(Amount):
    current: Literal["salary", "maintenance", "loan_balance"]

    def value(self, scope: Scope) -> Value:
        match self.current:
            case "salary":
                return scope.salary_rate()
            case "maintenance":
                return scope.maintenance()
            case "loan_balance":
                return scope.loan_balance()

    def describe(self) -> str:
        words = {"salary": "the last yearly salary", "maintenance": "the maintenance allowance"}
        return words.get(self.current, "any loan balance")
