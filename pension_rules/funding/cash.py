"""A plan's funds through one year: the contribution that is set, the one that is paid, and the assets that follow.

A contribution is paid in its own fiscal year. Until then it is a receivable, which the assets include at its
discounted value, as they do in the reports.
"""

from collections.abc import Iterator, Mapping, Sequence
from math import sqrt
from typing import NamedTuple

from attrs import evolve, field

from pension_rules.funding.assets import smoothed
from pension_rules.funding.contribution import Charge, Contribution, Position, WholePlan, contribution
from pension_rules.funding.costs import Costs
from pension_rules.funding.ledger import Receivable
from pension_rules.funding.lottery import lottery_proceeds
from pension_rules.funding.terms import Terms
from pension_rules.law.acts import Employer
from pension_rules.records import frozen


class FundYear(NamedTuple):
    """One employer's law and costs on a valuation date, and the benefits of the year that starts on it."""

    terms: Terms
    costs: Costs
    benefits_at_start: float
    benefits_at_end: float


class Fund(NamedTuple):
    """One employer's fund on a valuation date."""

    position: Position
    market: float
    receivables: tuple[Receivable, ...]
    cash: float
    """The market value without the receivables."""


@frozen
class Paying:
    """What an employer really pays, by fiscal year, or under None for every year that is not named."""

    shares: Mapping[int | None, float] = field(factory=dict)
    """Of the contribution. Any offset from the Lottery counts toward the share."""
    dollars: Mapping[int | None, float] = field(factory=dict)
    lottery_proceeds: Mapping[int, float] = field(factory=dict)

    def of(self, owed: Receivable, year: int | None) -> Receivable:
        if year is not None and year in self.lottery_proceeds:
            owed = evolve(owed, lottery_proceeds=self.lottery_proceeds[year])
        if year in self.dollars:
            return evolve(owed, paid=self.dollars[year])
        if year in self.shares:
            return evolve(owed, paid=max(owed.required * self.shares[year] - owed.lottery_offset, 0))
        return owed


class Rolled(NamedTuple):
    """What happened to one fund in one year."""

    year: FundYear
    opening: Fund
    due: Contribution
    """As the opening valuation sets it, for a later fiscal year."""
    paid: tuple[Receivable, ...]
    member_contributions: float
    revenue: float
    """New money that the law sends to the fund."""
    shortfall: float
    closing: Fund


Payers = Mapping[Employer | None, Paying]
_AS_REQUIRED = Paying()


def opened(position: Position, market: float, receivables: Sequence[Receivable], terms: Terms) -> Fund:
    return Fund(position, market, tuple(receivables), market - _discounted(receivables, terms.fiscal_year, terms))


def rolled(
    funds: Sequence[Fund], years: Sequence[Sequence[FundYear]], returns: Sequence[float], payers: Payers
) -> Iterator[list[Rolled]]:
    """Each year, every employer's fund. The State's comes last, because costs are shifted to it."""
    last: Sequence[Rolled | None] = [None] * len(funds)
    for year, earned in zip(years, returns, strict=True):
        funds = [_holding(fund, each.terms, before) for fund, each, before in zip(funds, year, last, strict=True)]
        dues = _contributions(funds, year)
        owed = _receivables(year, dues, payers)
        last = found = [
            _a_year_on(*each, earned, payers.get(each[1].terms.employer, _AS_REQUIRED))
            for each in zip(funds, year, dues, owed, strict=True)
        ]
        yield found
        funds = [each.closing for each in found]


def _holding(fund: Fund, terms: Terms, last: Rolled | None) -> Fund:
    """Last year's amortization payment holds where the law says so, unless the terms that set it have changed."""
    holds = terms.law.amortization_payment_holds and not terms.law.fresh_years(terms.day)
    if not (last and holds and terms.amortizes_like(last.year.terms)):
        return fund
    return fund._replace(position=fund.position._replace(held=last.due.own_amortization * (1 + terms.growth)))


def _contributions(funds: Sequence[Fund], year: Sequence[FundYear]) -> list[Contribution]:
    plan = WholePlan(sum(each.position.assets for each in funds), sum(each.costs.accrued_liability for each in year))
    dues, shifted = [], Charge()
    for fund, each in zip(funds, year, strict=True):
        dues.append(due := contribution(each.terms, each.costs, fund.position, None, shifted, plan))
        shifted = Charge(due.shifted_normal, due.shifted_amortization)
    return dues


def _receivables(year: Sequence[FundYear], dues: Sequence[Contribution], payers: Payers) -> list[Receivable]:
    """What the State pays for local members goes to their fund, in the share that it pays of its whole contribution."""
    found = []
    for (terms, *_), due in zip(year, dues, strict=True):
        owed = Receivable(
            fiscal_year=terms.pays_in,
            required=due.total_contribution,
            lottery_offset=due.lottery_offset,
            paid=max(due.appropriated - due.lottery_offset, 0),
            lottery_proceeds=lottery_proceeds(terms.law, terms.pays_in),
            installments=terms.law.installments,
        )
        paying = payers.get(terms.employer, _AS_REQUIRED)
        found.append(paying.of(paying.of(owed, None), owed.fiscal_year))
    if shifted := dues[0].shifted_normal + dues[0].shifted_amortization:
        state = found[-1]
        shifted *= min((state.paid + state.lottery_offset) / state.required, 1) if found[1:] and state.required else 1
        found = [evolve(each, transfer=sign * shifted) for each, sign in zip(found, (1, -1), strict=False)]
    return found


def _a_year_on(
    fund: Fund, year: FundYear, due: Contribution, owed: Receivable, earned: float, paying: Paying
) -> Rolled:
    terms, costs, position, now = year.terms, year.costs, fund.position, year.terms.fiscal_year
    pending = (*fund.receivables, owed)
    paid = tuple(paying.of(each, now) for each in pending if each.fiscal_year <= now)
    revenue = terms.law.revenue.in_year_from(terms.day) if terms.law.revenue else 0.0
    if terms.law.revenue:
        paid = _replaced(paid, revenue * float(terms.law.revenue.replaces_contribution))
    later = tuple(each for each in pending if each.fiscal_year > now)
    members = costs.member_contributions - due.member_reduction - position.member_reserve

    def grown(opening: float, rate: float) -> float:
        invested = opening + members - costs.term_cost - year.benefits_at_start
        received = sum(each.value(rate) for each in paid) + revenue / sqrt(1 + rate)
        return (invested + received) * (1 + rate) - year.benefits_at_end

    cash, receivable = grown(fund.cash, earned), _discounted(later, now + 1, terms)
    expected = grown(position.assets - (fund.market - fund.cash), terms.interest)
    assets = (max(smoothed(expected, cash, terms.law), 0) if cash > 0 else 0.0) + receivable
    kept = max(position.enhancement_fund - costs.additional_normal_cost, 0) + due.enhancement_credit
    enhancement = min(max(kept * (1 + terms.interest) - due.from_enhancement_fund, 0), assets)
    closing = Fund(Position(assets, enhancement), max(cash, 0) + receivable, later, max(cash, 0))
    return Rolled(year, fund, due, paid, members, revenue, max(-cash, 0), closing)


def _replaced(paid: Sequence[Receivable], money: float) -> tuple[Receivable, ...]:
    """What an employer still pays when other money takes the place of its own."""
    kept = max(1 - money / (sum(each.paid for each in paid) or 1), 0)
    return tuple(evolve(each, paid=each.paid * kept) for each in paid)


def _discounted(receivables: Sequence[Receivable], fiscal_year: int, terms: Terms) -> float:
    """At the start of `fiscal_year`."""
    rate = terms.interest
    return sum(each.value(rate) / (1 + rate) ** max(each.fiscal_year - fiscal_year, 0) for each in receivables)
