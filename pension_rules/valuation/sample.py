"""One member's projection, year by year, for an actuary to audit."""

from collections.abc import Mapping

from attrs import frozen

from pension_rules.errors import refusal
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.cells import blocks
from pension_rules.valuation.census import ACTIVE, Census
from pension_rules.valuation.liabilities import value
from pension_rules.valuation.methods import Method
from pension_rules.valuation.working import Projection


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
    """On the valuation date, of the benefits for leaving at the start of this year."""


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
    if block.status == ACTIVE:
        projection = Projection(block, basis)
        for row in range(projection.years):
            exits: dict[str, float] = {name: float(chances[row, 0]) for name, chances in projection.exits.items()}
            years.append(
                SampleYear(
                    year=basis.day.year + row,
                    age=int(block.age[0]) + row,
                    service=int(block.service[0]) + row,
                    pay=float(projection.paths.counted[projection.paths.past - 1 + row, 0]),
                    in_service=float(projection.staying[row, 0]) + sum(exits.values()),
                    exits=exits,
                    allowance=float(projection.allowance[row, 0]),
                    present_value=sum(float(values[row, 0]) for values in projection.values.values()),
                )
            )
    payments = result.yearly.payments.by_year.sum(axis=0)
    who = basis.who(basis.timeline(block.group).rules(0), block.group, female=block.female)
    return Sample(
        description=f"Age {block.age[0]} with {block.service[0]} years of service, on the rates for {who}",
        accrued_liability=result.total(result.accrued),
        normal_cost=result.total(result.normal),
        present_value=result.total(result.present_value),
        years=tuple(each for each in years if each.in_service > 0),
        payments={basis.day.year + 1 + year: float(amount) for year, amount in enumerate(payments) if amount >= 0.005},
    )
