"""Funding law: how the employers' contribution is set. Its provisions are dated by the valuation they govern."""

from fractions import Fraction
from math import ceil
from typing import Literal, Self

from attrs import astuple, evolve, field
from attrs.validators import deep_iterable, ge, le, min_len

from pension_rules.records import frozen
from pension_rules.units import NO_RATE, Date, Money, Months, Rate, dollars, join
from pension_rules.units.converters import naming_fields, to_money, to_rate

ALL = Rate(Fraction(1), "100%")


@frozen
class Ramp:
    """A share that moves by a fixed step with each valuation year."""

    share: Rate
    in_year: int
    yearly_step: Rate = NO_RATE
    up_to: Rate = ALL

    def of(self, year: int) -> float:
        return float(
            max(min(self.share.value + self.yearly_step.value * (year - self.in_year), self.up_to.value), Fraction(0))
        )

    def describe(self) -> str:
        if not self.yearly_step.value:
            return str(self.share)
        last = self.in_year + ceil((self.up_to.value - self.share.value) / self.yearly_step.value)
        return f"{self.share} in the valuation of {self.in_year}, rising in equal steps to {self.up_to} in {last}"


@frozen
class Target(Ramp):
    held_for_years: int = 0

    def describe(self) -> str:
        held = f"; the fund must also be projected to stay there for {self.held_for_years} years"
        return super().describe() + held * bool(self.held_for_years)


@frozen(kw_only=True)
class Lottery:
    """An enterprise that is given to the pension funds for a term. The amounts are for all the funds together."""

    value: Money = field(validator=ge(Money(Fraction(0))))
    first_fiscal_year: int
    years: int = field(validator=[ge(1), le(100)])
    revalued_every: int = field(validator=ge(1))
    proceeds: Money = field(validator=ge(Money(Fraction(0))))
    """As expected for the first fiscal year."""
    proceeds_growth: Rate = NO_RATE

    def describe(self) -> str:
        return (
            f"worth {dollars(self.value)}, for {self.years} years from fiscal {self.first_fiscal_year}, and revalued"
            f" every {self.revalued_every} years; its proceeds are expected to start at {dollars(self.proceeds)} and"
            f" to grow by {self.proceeds_growth} a year"
        )


@frozen(kw_only=True)
class OffsetCut:
    below_funded_ratio: Rate
    points_for_each: int

    def of(self, funded_ratio: float) -> float:
        """To the nearest percentage point."""
        return round(max(float(self.below_funded_ratio.value) - funded_ratio, 0) * self.points_for_each, 2)

    def describe(self) -> str:
        return (
            f"{self.points_for_each} points for each point by which the plan is under {self.below_funded_ratio} funded"
        )


@frozen(kw_only=True)
class FromValuation:
    """A rule that counts the years from the first valuation that it governs."""

    first_year: int = field(default=0, metadata={"key": None})

    def starting(self, day: Date, valuation_month: int) -> Self:
        return evolve(self, first_year=day.year + ((day.month, day.day) > (valuation_month, 1)))


@frozen
class FreshStart(FromValuation):
    """The whole unfunded liability is spread anew over a closed period, whatever period the law set before."""

    years: int = field(validator=ge(1))

    def years_left(self, day: Date) -> int:
        return max(self.first_year + self.years - day.year, 0)

    def describe(self) -> str:
        return f"{self.years} years" + f", to {self.first_year + self.years}" * bool(self.first_year)


@frozen(field_transformer=naming_fields)
class Revenue(FromValuation):
    """Money that comes to the fund in the middle of each fiscal year, apart from the employers' contribution."""

    dollars: Money = field(converter=to_money)
    growth: Rate = field(default=NO_RATE, converter=to_rate)
    replaces_contribution: Rate = field(default=NO_RATE, converter=to_rate)
    """The share of it that comes off what the employer pays in the same year."""

    def in_year_from(self, day: Date) -> float:
        return float(self.dollars) * (1 + float(self.growth)) ** (day.year - self.first_year)

    def describe(self) -> str:
        growth = f", growing by {self.growth} a year" if self.growth.value else ""
        share = self.replaces_contribution
        use = f"of which {share} comes off the contribution" if share.value else "on top of the contribution"
        return f"{dollars(self.dollars)} a year{growth}, {use}"


@frozen(kw_only=True)
class FundNames:
    """What the law calls a plan's accounts. An exhibit's labels refer to them as {retirees} and so on."""

    retirees: str = "reserve for retirees"
    members: str = "members' accounts"
    employers: str = "employers' reserve"
    enhancement: str = "enhancement fund"

    def describe(self) -> str:
        return join(astuple(self))


@frozen(kw_only=True)
class FundingLaw:
    fund_names: FundNames = field(default=FundNames(), metadata={"words": "The plan's accounts"})
    asset_recognition: Rate = field(
        default=ALL, metadata={"words": "Share of the gap to market value recognized each year"}
    )
    retiree_life_prefunded: bool = field(
        default=False, metadata={"words": "Retirees' life insurance is part of the accrued liability"}
    )
    term_cost_in_contribution: bool = field(
        default=True, metadata={"words": "The year's cost of group life is in the pension contribution"}
    )
    cola_phase_in: Ramp | None = field(
        default=None, metadata={"words": "Share of the cost of active members' increases that is funded"}
    )
    rounded_to: Rate | None = field(
        default=None, metadata={"words": "Contributions are set as rates of payroll, rounded to"}
    )

    amortization_method: Literal["level_percent", "level_dollar"] = field(
        default="level_percent", metadata={"words": "Amortization method"}
    )
    amortization_years: int = field(
        validator=ge(1), metadata={"words": "Years over which the unfunded liability is paid"}
    )
    amortization_ends: Date | None = field(
        default=None, metadata={"words": "Day on which the amortization period ends"}
    )
    amortization_least_years: int = field(
        default=1, validator=ge(1), metadata={"words": "Shortest amortization period, in years"}
    )

    amortization_payment_holds: bool = field(
        default=False, metadata={"words": "Gains and losses change the amortization period, and not the payment"}
    )

    fresh_start: FreshStart | None = field(
        default=None, metadata={"words": "The unfunded liability is amortized afresh over"}
    )
    revenue: Revenue | None = field(default=None, metadata={"words": "New money for the fund"})

    incentive_years: int = field(
        default=1, validator=ge(1), metadata={"words": "Years over which an early retirement incentive is paid off"}
    )
    excess_asset_share: Rate = field(
        default=NO_RATE, metadata={"words": "Share of excess assets that may offset contributions"}
    )
    member_reduction: Rate = field(
        default=NO_RATE, metadata={"words": "Largest cut in the member rate from excess assets"}
    )
    enhancement_acts: tuple[str, ...] = field(
        default=(), metadata={"words": "Acts whose normal cost the enhancement fund pays"}
    )
    medical_fund_rate: Rate | None = field(
        default=None, metadata={"words": "Share of payroll added to the retiree medical fund"}
    )

    years_to_payment: int = field(
        default=1, metadata={"words": "Years from a valuation to the end of the fiscal year whose contribution it sets"}
    )
    installments: tuple[Months, ...] = field(
        default=(Months(12),),
        validator=deep_iterable(le(12), min_len(1)),
        metadata={"words": "The contribution is paid in equal parts, this far into its fiscal year"},
    )
    share_paid: Rate = field(default=ALL, metadata={"words": "Share of the contribution that must be paid"})
    share_paid_by_state: Rate = field(
        default=NO_RATE, metadata={"words": "Share of local employers' cost that the State pays for them"}
    )
    share_from_enhancement_fund: Rate = field(
        default=NO_RATE, metadata={"words": "Share of the contribution taken from the enhancement fund instead"}
    )
    target_funded_ratio: Target | None = field(
        default=None, metadata={"words": "Funded ratio at which benefits may be revisited"}
    )

    lottery: Lottery | None = field(default=None, metadata={"words": "The Lottery given to the pension funds"})
    lottery_share: Rate = field(default=NO_RATE, metadata={"words": "The plan's share of the Lottery"})
    lottery_adjustment: Money | None = field(
        default=None, metadata={"words": "Special asset adjustment for all plans, if not the Lottery's value amortized"}
    )
    lottery_offset_share: Rate = field(
        default=ALL, metadata={"words": "Share of the plan's special asset adjustment that reduces the contribution"}
    )
    lottery_offset_cut: OffsetCut | None = field(
        default=None, metadata={"words": "Cut in the share of the special asset adjustment"}
    )

    def cola_funded(self, year: int) -> float:
        """The share of the cost of active members' increases that a valuation in `year` funds."""
        return self.cola_phase_in.of(year) if self.cola_phase_in else 1.0

    def fresh_years(self, day: Date) -> int:
        """Those that are left of any fresh start."""
        return self.fresh_start.years_left(day) if self.fresh_start else 0

    def period(self, day: Date) -> int:
        """The amortization period for a valuation on `day`."""
        if fresh := self.fresh_years(day):
            return fresh
        left = self.amortization_ends.year - day.year if self.amortization_ends else self.amortization_years
        if left < 1 and self.amortization_payment_holds:
            left = self.amortization_years
        return max(min(left, self.amortization_years), self.amortization_least_years)
