"""One member's projection, year by year, for an actuary to audit."""

from collections.abc import Mapping

from pension_rules.assumptions.model import DECREMENTS
from pension_rules.census.members import Census, Status
from pension_rules.errors import refusal
from pension_rules.records import frozen
from pension_rules.valuation.active.careers import Careers
from pension_rules.valuation.active.methods import Method
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.evaluation.blocks import blocks
from pension_rules.valuation.liabilities import value


@frozen(kw_only=True)
class SampleYear:
    year: int
    age: int
    service: int
    pay: float
    """In the year before."""
    in_service: float
    exits: Mapping[str, float]
    allowance: float
    present_value: float
    """On the valuation date, of the benefits for leaving in this year."""


@frozen(kw_only=True)
class Sample:
    description: str
    accrued_liability: float
    normal_cost: float
    present_value: float
    years: tuple[SampleYear, ...]
    payments: Mapping[int, float]


def sample_life(member: Census, basis: Basis, method: Method) -> Sample:
    """The years are given for a contributing member; for anyone else, the expected payments tell the story."""
    if len(member) != 1:
        raise refusal("a sample is one member", "Give one id.")
    (block,) = blocks(member, basis.plan, basis.day)
    result = value(member, basis, method=method)
    years = []
    if block.status == Status.ACTIVE:
        careers = Careers(block, basis)
        for row in range(careers.years):
            exits: dict[str, float] = {name: careers.exits(name)[row].item() for name in DECREMENTS}
            years.append(
                SampleYear(
                    year=basis.day.year + row,
                    age=block.age.item() + row,
                    service=block.service.item() + row,
                    pay=careers.paths.counted[careers.paths.past - 1 + row].item(),
                    in_service=careers.staying[row].item() + sum(exits.values()),
                    exits=exits,
                    allowance=careers.allowance[row].item(),
                    present_value=sum(values[row].item() for values in careers.values.values()),
                )
            )
    payments = result.yearly.payments.by_year.total
    who = basis.who(basis.timeline(block.group).rules(0), block.group, female=block.female)
    return Sample(
        description=f"Age {block.age.item()} with {block.service.item()} years of service, on the rates for {who}",
        accrued_liability=result.total(result.accrued),
        normal_cost=result.total(result.normal),
        present_value=result.total(result.present_value),
        years=tuple(each for each in years if each.in_service > 0),
        payments={basis.day.year + 1 + year: float(amount) for year, amount in enumerate(payments) if amount >= 0.005},
    )
