"""The market value of assets, and the smoothed value that funding law uses."""

from typing import Any

from attrs import fields_dict

from pension_rules.funding.ledger import AssetBooks
from pension_rules.funding.lines import line
from pension_rules.records import frozen
from pension_rules.rules.funding import FundingLaw


@frozen(kw_only=True)
class Assets:
    """The lines that lead to the two values are None where only those are given."""

    actuarial_prior: float | None = line("Actuarial value a year before")
    net_cash_flow: float | None = line("Net cash flow, without investment income")
    expected_income: float | None = line("Investment income at the assumed rate")
    expected_value: float | None = line("Expected actuarial value")
    recognized: float | None = line("Part of the gap to market value recognized")
    adjustments: float = line("Receivables and other adjustments")
    actuarial_value: float = line("Actuarial value")
    market_value: float = line("Market value")
    medical_fund: float = line("Of which the retiree medical fund")
    actuarial_return: float | None = line("Return on the actuarial value", "share")
    market_return: float | None = line("Return on the market value", "share")

    @property
    def for_pensions(self) -> float:
        return self.actuarial_value - self.medical_fund

    @property
    def market_for_pensions(self) -> float:
        return self.market_value - self.medical_fund


def smoothed(expected: float, market: float, law: FundingLaw) -> float:
    return expected + float(law.asset_recognition) * (market - expected)


def develop(books: AssetBooks, law: FundingLaw, interest: float) -> Assets:
    if books.market_value is None or books.actuarial_value is None:
        return _from_books(books, law, interest)
    adjustments = sum(books.adjustments.values())
    closing: dict[str, Any] = dict.fromkeys(fields_dict(Assets)) | {
        "adjustments": adjustments,
        "actuarial_value": books.actuarial_value + adjustments,
        "market_value": books.market_value + adjustments,
        "medical_fund": books.medical_fund * books.medical_fund_included,
    }
    return Assets(**closing)


def _from_books(books: AssetBooks, law: FundingLaw, interest: float) -> Assets:
    market_prior, actuarial_prior = books.market_prior or 0, books.actuarial_prior or 0
    investment_income = books.investment_income or 0
    flow = sum((books.receipts or {}).values()) - sum((books.disbursements or {}).values())
    market = market_prior + flow + investment_income
    half_year = interest / 2 if books.cash_flow_interest == "simple" else (1 + interest) ** 0.5 - 1
    income = actuarial_prior * interest + flow * half_year if books.expected_income is None else books.expected_income
    additions, adjustments = sum(books.additions.values()), sum(books.adjustments.values())
    expected = actuarial_prior + flow + income + additions
    actuarial = smoothed(expected, market, law)
    invested = flow / 2 + (books.timing_adjustment or 0)

    def rate(earned: float, prior: float) -> float | None:
        return earned / (prior + invested) if prior + invested > 0 else None

    return Assets(
        actuarial_prior=actuarial_prior,
        net_cash_flow=flow,
        expected_income=income,
        expected_value=expected,
        recognized=actuarial - expected,
        adjustments=adjustments,
        actuarial_value=actuarial + adjustments,
        market_value=market + adjustments,
        medical_fund=books.medical_fund * books.medical_fund_included,
        actuarial_return=rate(actuarial - actuarial_prior - flow - additions, actuarial_prior),
        market_return=rate(investment_income, market_prior),
    )
