"""The market value of assets, and the smoothed value that funding law uses."""

from attrs import frozen

from pension_rules.funding.ledger import AssetBooks
from pension_rules.funding.lines import line
from pension_rules.rules.funding import FundingLaw


@frozen(kw_only=True)
class Assets:
    actuarial_prior: float = line("Actuarial value a year before")
    net_cash_flow: float = line("Net cash flow, without investment income")
    expected_income: float = line("Investment income at the assumed rate")
    expected_value: float = line("Expected actuarial value")
    recognized: float = line("Part of the gap to market value recognized")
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
    flow = sum(books.receipts.values()) - sum(books.disbursements.values())
    market = books.market_prior + flow + books.investment_income
    half_year = interest / 2 if books.cash_flow_interest == "simple" else (1 + interest) ** 0.5 - 1
    income = (
        books.actuarial_prior * interest + flow * half_year if books.expected_income is None else books.expected_income
    )
    additions, adjustments = sum(books.additions.values()), sum(books.adjustments.values())
    expected = books.actuarial_prior + flow + income + additions
    actuarial = smoothed(expected, market, law)
    invested = flow / 2 + (books.timing_adjustment or 0)

    def rate(earned: float, prior: float) -> float | None:
        return earned / (prior + invested) if prior + invested > 0 else None

    return Assets(
        actuarial_prior=books.actuarial_prior,
        net_cash_flow=flow,
        expected_income=income,
        expected_value=expected,
        recognized=actuarial - expected,
        adjustments=adjustments,
        actuarial_value=actuarial + adjustments,
        market_value=market + adjustments,
        medical_fund=books.medical_fund * books.medical_fund_included,
        actuarial_return=rate(actuarial - books.actuarial_prior - flow - additions, books.actuarial_prior),
        market_return=rate(books.investment_income, books.market_prior),
    )
