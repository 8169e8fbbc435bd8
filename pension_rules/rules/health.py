"""What a retiree pays toward health benefits. The benefits whose event is `retiree_health` say who has them."""

from typing import Literal, get_args

from attrs import field

from pension_rules.records import frozen
from pension_rules.rules.scale import Scale
from pension_rules.rules.scope import Condition
from pension_rules.units import NO_RATE, Money, Rate

Coverage = Literal["single", "spouse", "children", "family"]
COVERAGES: tuple[Coverage, ...] = get_args(Coverage)
COVERAGE_WORDS: dict[Coverage, str] = {
    "single": "single",
    "spouse": "member and spouse",
    "children": "parent and child",
    "family": "family",
}


@frozen
class ByCoverage:
    """For each level of coverage, a rate by the yearly allowance."""

    single: Scale
    spouse: Scale
    children: Scale
    family: Scale

    def of(self, coverage: Coverage) -> Scale:
        scale: Scale = getattr(self, coverage)
        return scale

    def describe(self) -> str:
        return "; ".join(f"for {COVERAGE_WORDS[each]} coverage, {self.of(each).describe()}" for each in COVERAGES)


@frozen
class AllowancePlan:
    """A health plan whose retirees pay a share of the allowance, where that is less than their share of the premium."""

    title: str
    shares: ByCoverage
    allowance_up_to: Money

    def describe(self) -> str:
        return f"the {self.title}, on an allowance of up to ${int(self.allowance_up_to):,}: {self.shares.describe()}"


@frozen
class HealthCosts:
    exemptions: tuple[str, ...] = field(default=(), metadata={"words": "Benefits that exempt from sharing the cost"})
    premium_shares: ByCoverage | None = field(
        default=None, metadata={"words": "Retiree's share of the health premium, by yearly allowance"}
    )
    least_share: Rate = field(default=NO_RATE, metadata={"words": "Least share of the allowance paid for health"})
    allowance_plan: AllowancePlan | None = field(
        default=None, metadata={"words": "Health plan that costs a share of the allowance"}
    )
    allowance_plan_for: Condition | None = field(default=None, metadata={"words": "That plan is for retirees with"})
    note: str = field(default="", metadata={"words": "Note on the cost of health benefits"})
