"""What an estimate returns. Money is rounded to the cent."""

from collections.abc import Mapping
from decimal import Decimal

from attrs import field

from pension_rules.estimate.member import Member
from pension_rules.estimate.trace import Step
from pension_rules.records import frozen
from pension_rules.rules.benefits import Event, LumpSum
from pension_rules.rules.facts import FactValue
from pension_rules.rules.health import Coverage
from pension_rules.units import Date, Months, Rate


@frozen(kw_only=True)
class HealthShare:
    """What a retiree pays for one level of coverage. Shares are in percent, and amounts are for a month."""

    coverage: Coverage
    premium_share: Decimal
    confirmed: bool
    """Whether a source confirms `premium_share`."""
    monthly: Decimal | None
    """None unless the premium of this coverage was given."""
    allowance_share: Decimal | None = None
    allowance_monthly: Decimal | None = None
    """In the plan that costs a share of the allowance, if the retiree is in it. It is at most `monthly`."""


@frozen(kw_only=True)
class HealthCost:
    """A retiree's share of the cost of employer-paid health benefits."""

    shares: Mapping[Coverage, HealthShare]
    coverage: Coverage | None
    """The member's own, if it was given."""
    least_monthly: Decimal
    allowance_plan: str | None
    note: str
    cites: tuple[str, ...]


@frozen(kw_only=True)
class Award:
    """One benefit, as it stands for the member."""

    name: str
    title: str
    event: Event
    eligible: bool | None
    """None if that depends on a fact that was not given."""
    annual: Decimal | None = None
    monthly: Decimal | None = None
    starts: Date | None = None
    reduced: bool = False
    lump_sum: Decimal | None = None
    lump_sum_parts: Mapping[LumpSum, Decimal] = field(factory=dict)
    """The parts that are known. `lump_sum` is their total once all are."""
    missing: str = ""
    """What a member who is not eligible lacks."""
    opens: Date | None = None
    """When the benefit opens if the member keeps working; None if waiting will not open it."""
    needs: Mapping[str, str] = field(factory=dict)
    """Facts that were not given, each with what to ask."""
    note: str = ""
    caution: str = ""
    """Why the result is in doubt for this member."""
    cost: HealthCost | None = None
    """For health benefits toward which the retiree pays."""
    trail: tuple[Step, ...] = field(default=(), eq=False, repr=False)
    """Every step that was recorded, some of which turn out to have nothing to say."""

    @property
    def steps(self) -> tuple[Step, ...]:
        """The explanation, in order. Each step has its `text` and its `cite`."""
        return tuple(each for each in self.trail if each.text)


@frozen(kw_only=True)
class OptionAmount:
    name: str
    description: str
    annual: Decimal | None = None
    monthly: Decimal | None = None
    survivor_monthly: Decimal | None = None
    reserve: Decimal | None = None
    factor: Decimal | None = None
    estimated: bool = False
    needs: str = ""
    barred: str = ""
    """Why the option is not open with this beneficiary."""


@frozen(kw_only=True)
class ContributionFacts:
    rate: Decimal | None
    """In percent. None if it depends on an employer that was not given."""
    paid: Decimal | None
    with_interest: Decimal | None
    excess_pay: Decimal
    """Pay above the plan's cap in the last twelve months, which goes to the defined contribution plan."""
    excess_member: Decimal
    excess_employer: Decimal


@frozen(kw_only=True)
class Purchase:
    """The allowance with more service bought, and its price."""

    months: int
    """Those asked for, or as many as the law allows."""
    allowance: Award | None
    opened: tuple[str, ...]
    price: Decimal | None = None
    """Paid at once on `priced_on`."""
    priced_on: Date | None = None
    estimated: bool = False
    """Whether the factor is our estimate, and not from an office's table."""
    pays_back: Date | None = None
    """When the extra payments, without interest, have repaid the price."""
    steps: tuple[Step, ...] = field(default=(), eq=False, repr=False)


@frozen(kw_only=True)
class LoanRepayment:
    """A loan that is still owed at retirement."""

    balance: Decimal
    monthly: Decimal
    """The deduction from each payment of the allowance."""
    least: bool
    """Whether `monthly` is only the least that the law allows, because the deduction was not given."""
    left_monthly: Decimal
    """What remains of the maximum allowance."""
    cite: str


@frozen(kw_only=True)
class LaterAllowance:
    """The allowance for a later month, with its increases."""

    date: Date
    annual: Decimal
    monthly: Decimal
    payments: tuple[tuple[Date, Decimal], ...] = ()
    """The extra payments made by then, apart from the allowance."""
    projected: "LaterAllowance | None" = None
    """If some increases turn on prices that are not yet published, and so are left out: the same with them."""
    prices_rise: Rate | None = None
    """In a projected one, the yearly rise that was assumed."""
    steps: tuple[Step, ...] = field(eq=False, repr=False)

    @property
    def expected(self) -> "LaterAllowance":
        return self.projected or self


@frozen(kw_only=True)
class Point:
    """The allowance for leaving on one day. `cliffs` says what changes on that day."""

    date: Date
    age: int
    service: int
    allowance: Award | None
    cliffs: tuple[str, ...] = ()


@frozen(kw_only=True)
class Outlook:
    points: tuple[Point, ...]
    """One for the first of each month."""
    earliest: Mapping[str, Point]
    """The first day on which each retirement benefit is open, by its title."""
    first_unreduced: Point | None


@frozen(kw_only=True)
class Estimate:
    member: Member
    declared: Mapping[str, FactValue] = field(factory=dict)
    """The declared facts that the member gave, by their titles."""
    plan: str
    plan_title: str
    member_class: str
    tier: int
    has_tiers: bool = True
    class_reason: str
    part_title: str | None
    date: Date
    retirement_date: Date
    """The first of the month on or after `date`."""
    age: Months
    service: Months
    pay_months: int
    """The months of the year in which the member is paid, as given or assumed."""
    final_compensation: Decimal
    allowance: Award | None
    benefits: Mapping[str, Award]
    entitlements: Mapping[str, Award]
    """The loan limit and health benefits."""
    options: tuple[OptionAmount, ...]
    contributions: ContributionFacts
    purchase: Purchase | None
    loan_repayment: LoanRepayment | None
    later: LaterAllowance | None
    later_by_benefit: Mapping[str, LaterAllowance]
    """`later`, and the same for each disability allowance."""
    outlook: Outlook | None
    law: str
    assumed: tuple[str, ...]
    warnings: tuple[str, ...]
    cautions: tuple[str, ...]
    """The first of the warnings, which put the allowance itself in doubt."""

    @property
    def health_cost(self) -> HealthCost | None:
        """None for a member who has no employer-paid health benefits, or who is exempt from sharing their cost."""
        return next((each.cost for each in self.entitlements.values() if each.cost), None)
