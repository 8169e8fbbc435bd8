"""The contribution that funding law requires of one employer."""

from typing import NamedTuple

from pension_rules.funding.costs import Costs
from pension_rules.funding.ledger import Incentive, Ledger
from pension_rules.funding.lines import amortization_factor, line
from pension_rules.funding.lottery import lottery_offset
from pension_rules.funding.terms import STATE, Terms
from pension_rules.records import frozen
from pension_rules.rules.funding import FundingLaw


class Position(NamedTuple):
    """Pension assets at their smoothed value, and what of them is spoken for."""

    assets: float
    enhancement_fund: float = 0.0
    member_reserve: float = 0.0
    held: float | None = None
    """The amortization payment, if the law holds it at last year's."""


class WholePlan(NamedTuple):
    """All employers' funds together."""

    assets: float
    liability: float


class Charge(NamedTuple):
    normal: float = 0.0
    amortization: float = 0.0

    def plus(self, other: "Charge") -> "Charge":
        return Charge(self.normal + other.normal, self.amortization + other.amortization)


@frozen(kw_only=True)
class Contribution:
    """Payments include a year's interest: they are due a year after the valuation date."""

    fiscal_year: int = line("Fiscal year in which it is paid", "years")
    excess_assets: float = line("Excess valuation assets")
    enhancement_fund: float = line("{enhancement}")
    amortized_liability: float = line("Unfunded liability, with assets already spoken for")
    amortization_years: int | None = line("Amortization period, in years", "years")
    basic_normal_cost: float = line("Normal cost of basic allowances, net of members")
    cola_normal_cost: float = line("Normal cost of increases, as phased in")
    term_cost: float = line("Term cost of group life")
    part_normal_cost: float = line("Normal cost of Parts")
    excess_asset_offset: float = line("Less offset from excess assets")
    normal_contribution: float = line("Normal contribution")
    additional_formula_cost: float = line("Normal cost of the enhanced formula")
    additional_formula_contribution: float = line("Additional formula contribution, after the fund")
    own_amortization: float = line("Amortization of the unfunded liability")
    part_amortization: float = line("Amortization of Parts")
    incentive_contribution: float = line("Early retirement incentives")
    accrued_liability_contribution: float = line("Accrued liability contribution")
    total_contribution: float = line("Total pension contribution")
    lottery_offset: float = line("Less the Lottery's offset")
    state_contribution: float = line("The State's contribution")
    local_contribution: float = line("Local employers' contribution")
    lottery_value: float = line("The Lottery as a special asset, not counted above")
    appropriated: float = line("Part of the total that the law requires to be paid")
    from_enhancement_fund: float = line("Part of the total that the {enhancement} pays")
    separate_term_cost: float = line("Group life, paid apart")
    separate_incentives: float = line("Early retirement incentives, paid apart")
    medical_contribution: float = line("Retiree medical contribution")
    paid_by_other_funds: float = line("Cost of Parts paid by other funds")
    shifted_normal: float = line("Normal cost shifted from local employers to the State")
    shifted_amortization: float = line("Amortization shifted from local employers to the State")
    member_reduction: float = line("Excess assets used to cut the member rate")
    enhancement_credit: float = line("Excess assets credited to the {enhancement}")
    net_excess_assets: float = line("Excess assets left")


def contribution(
    terms: Terms, costs: Costs, position: Position, ledger: Ledger | None, shifted: Charge, plan: WholePlan
) -> Contribution:
    """`shifted` is what local employers' valuation passes to this one. Without a ledger, only the law counts."""
    law, carry, local = terms.law, 1 + terms.interest, terms.local
    phase_in = law.cola_funded(terms.day.year)
    spoken_for = position.enhancement_fund + position.member_reserve
    unfunded = costs.accrued_liability - position.assets + spoken_for
    own, others = _part_charges(terms, costs, in_deficit=unfunded > 0)

    basic = terms.rounded((costs.basic_normal_cost - costs.member_contributions) * carry, costs.payroll)
    cola = terms.rounded(costs.cola_normal_cost * phase_in * carry, costs.payroll)
    term = terms.rounded(costs.term_cost * carry, costs.payroll) if law.term_cost_in_contribution else 0.0
    before_offset = max(basic + cola + term + own.normal, 0)
    excess = max(-unfunded - costs.future_cola_cost, 0)
    usable = excess * float(law.excess_asset_share)
    offset = min(usable * carry, before_offset)
    reduction, credit = _other_uses(terms, costs, position, ledger, usable - offset / carry)
    additional = (
        max(costs.additional_normal_cost - position.enhancement_fund, min(costs.additional_normal_cost, 0)) * carry
    )

    payment, years = terms.amortization(unfunded - sum(each.liability for each in costs.parts.values()), position.held)
    payment = _phased_in(terms, costs, payment, phase_in, ledger)
    out = _left_to_state(terms, own, Charge(before_offset - offset, payment), additional) if local else Charge()
    normal = before_offset - offset - (out.normal - additional if local else 0) + shifted.normal
    incentives = ledger.incentives if ledger else ()
    included = sum((incentive_payment(each, terms) for each in incentives if each.in_contribution), 0.0)
    apart = sum((incentive_payment(each, terms) for each in incentives if not each.in_contribution), 0.0)
    accrued = payment + own.amortization - out.amortization + shifted.amortization + included
    total = max(normal + (0 if local else additional) + accrued, 0)
    spared = min(_lottery_offset(terms, plan), total)
    return Contribution(
        fiscal_year=terms.pays_in,
        excess_assets=excess,
        enhancement_fund=position.enhancement_fund,
        amortized_liability=unfunded,
        amortization_years=years,
        basic_normal_cost=basic,
        cola_normal_cost=cola,
        term_cost=term,
        part_normal_cost=own.normal,
        excess_asset_offset=offset,
        normal_contribution=normal,
        additional_formula_cost=costs.additional_normal_cost * carry,
        additional_formula_contribution=0.0 if local else additional,
        own_amortization=payment,
        part_amortization=own.amortization,
        incentive_contribution=included,
        accrued_liability_contribution=accrued,
        total_contribution=total,
        lottery_offset=spared,
        state_contribution=0.0 if local else total - spared,
        local_contribution=total - spared if local else 0.0,
        lottery_value=terms.lottery_value,
        appropriated=(total - included) * float(law.share_paid) + included,
        from_enhancement_fund=total * float(law.share_from_enhancement_fund),
        separate_term_cost=0.0 if law.term_cost_in_contribution else costs.term_cost,
        separate_incentives=apart,
        medical_contribution=_medical(law, costs, ledger),
        paid_by_other_funds=sum(others),
        shifted_normal=out.normal,
        shifted_amortization=out.amortization,
        member_reduction=reduction,
        enhancement_credit=credit,
        net_excess_assets=excess - offset / carry - reduction - credit,
    )


def _left_to_state(terms: Terms, parts: Charge, due: Charge, additional: float) -> Charge:
    """Of local employers' cost: that of Parts and of the enhanced formula, and the law's share of the rest.

    The normal cost in `due` includes that of the Parts, and its amortization does not.
    """
    share, of_parts = float(terms.law.share_paid_by_state), min(parts.normal, due.normal)
    return Charge(
        of_parts + additional + share * (due.normal - of_parts), parts.amortization + share * max(due.amortization, 0)
    )


def incentive_payment(incentive: Incentive, terms: Terms) -> float:
    if incentive.payment is not None:
        return incentive.payment
    carried = incentive.present_value * (1 + terms.interest) ** incentive.interest_years
    return carried / amortization_factor(incentive.years or terms.law.incentive_years, terms.interest, 0)


def _part_charges(terms: Terms, costs: Costs, *, in_deficit: bool) -> tuple[Charge, Charge]:
    """What falls to the State, and what to other funds."""
    state = others = Charge()
    for name, part in costs.parts.items():
        amortization = terms.amortized(part.liability) if part.amortization is None else part.amortization
        charge = Charge(part.normal_cost, amortization if in_deficit else 0.0)
        if terms.payers[name] == STATE:
            state = state.plus(charge)
        else:
            others = others.plus(charge)
    return state, others


def _lottery_offset(terms: Terms, plan: WholePlan) -> float:
    if terms.law.lottery is None:
        return 0.0
    funded = (plan.assets + terms.lottery_value) / plan.liability if plan.liability > 0 else 1.0
    return lottery_offset(
        terms.law, terms.day.year, terms.pays_in, terms.interest, funded, terms.assumptions.lottery_rate
    )


def _phased_in(terms: Terms, costs: Costs, payment: float, phase_in: float, ledger: Ledger | None) -> float:
    """Where a report amortizes active members' increases apart, that payment is phased in too."""
    if payment <= 0:
        return 0.0
    cola = (ledger.cola_amortization_rate or 0) * costs.payroll if ledger else 0.0
    return max(terms.rounded(payment - cola, costs.payroll) + terms.rounded(cola * phase_in, costs.payroll), 0)


def _other_uses(
    terms: Terms, costs: Costs, position: Position, ledger: Ledger | None, left: float
) -> tuple[float, float]:
    """After the employer's offset, excess assets cut the member rate and then feed the enhancement fund."""
    wanted = float(terms.law.member_reduction) * costs.payroll
    if ledger and ledger.member_reduction_cost is not None:
        wanted = ledger.member_reduction_cost
    reduction = max(min(wanted, left), 0)
    room = costs.future_additional_cost - max(position.enhancement_fund - costs.additional_normal_cost, 0)
    if ledger and ledger.enhancement_fund.credit_limit is not None:
        room = ledger.enhancement_fund.credit_limit
    credit = min(left - reduction, costs.member_contributions, room) if terms.law.enhancement_acts else 0
    return reduction, max(credit, 0)


def _medical(law: FundingLaw, costs: Costs, ledger: Ledger | None) -> float:
    if law.medical_fund_rate is None or ledger is None or ledger.medical is None:
        return 0.0
    medical = ledger.medical
    return (
        medical.premiums - medical.expected_return + float(law.medical_fund_rate) * (medical.payroll or costs.payroll)
    )
