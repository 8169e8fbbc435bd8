"""A benefit: the event it follows, who qualifies, how much is paid and from when."""

from fractions import Fraction
from typing import Literal, get_args

from attrs import frozen

from pension_rules.rules.amounts import Amount
from pension_rules.rules.conditions import ALWAYS, Condition
from pension_rules.rules.scope import Scope, Value
from pension_rules.units import Months, Rate, dollars, percent, span_words

Event = Literal[
    "retirement",
    "leaving",
    "ordinary_disability",
    "accidental_disability",
    "ordinary_death",
    "accidental_death",
    "retiree_death",
    "disabled_retiree_death",
    "insured_disability",
    "loan",
    "retiree_health",
]
Disability = Literal["ordinary_disability", "accidental_disability"]
DISABILITIES: tuple[Disability, ...] = get_args(Disability)
Death = Literal["ordinary_death", "accidental_death"]
DEATHS: tuple[Death, ...] = get_args(Death)
"""In service."""
DEPARTURES: tuple[Event, ...] = ("retirement", "leaving")
"""The member's own choice to stop work. An estimate's allowance is the best of the benefits that follow these."""
RETIREE_DEATHS: tuple[Event, ...] = ("retiree_death", "disabled_retiree_death")
ENTITLEMENTS: tuple[Event, ...] = ("loan", "retiree_health")
"""These are shown beside the benefits, and are not valued."""
LumpSum = Literal["lump_sum", "life_insurance", "member_paid_insurance"]
LUMP_SUMS: tuple[LumpSum, ...] = get_args(LumpSum)


@frozen
class Reduction:
    """A cut for each month by which retirement precedes an age, counted down to a lower age if there is one."""

    per_month: Rate | Literal["actuarial"]
    below_age: Months
    down_to_age: Months = Months(0)

    def cut(self, scope: Scope) -> Value:
        months = scope.greatest(self.below_age - scope.greatest(scope.age, self.down_to_age), 0)
        if isinstance(self.per_month, Rate):
            share = scope.number(self.per_month.value) * months
        else:
            share = scope.choose(months > 0, lambda: 1 - scope.early_factor(self.below_age), lambda: 0)
        scope.note(
            lambda: f"{months} month{'s' * (months != 1)} at {self.describe()} = {percent(share)}" * bool(months)
        )
        return share

    def describe(self) -> str:
        rate = f"{self.per_month} a month" if isinstance(self.per_month, Rate) else "an actuarial reduction"
        upper = span_words(self.below_age, age=True)
        if self.down_to_age:
            return f"{rate} between ages {span_words(self.down_to_age, age=True)} and {upper}"
        return f"{rate} before age {upper}"


@frozen
class Benefit:
    """`annual` goes to the member for life, or after a death to the survivors. `lump_sum` comes from the fund."""

    event: Event
    title: str = ""
    when: Condition = ALWAYS
    annual: Amount | None = None
    reduction: tuple[Reduction, ...] = ()
    starts_at_age: Months | None = None
    lump_sum: Amount | None = None
    life_insurance: Amount | None = None
    member_paid_insurance: Amount | None = None
    note: str = ""

    def allowance(self, name: str, scope: Scope) -> tuple[Value, Value]:
        """The yearly amount after any reduction, and the share that the reduction took."""
        annual = self.annual
        if annual is None:
            return scope.number(Fraction(0)), 0
        full = scope.under(f"{name}.annual", lambda: annual.value(scope))
        if not self.reduction:
            return full, 0

        def reduced() -> tuple[Value, Value]:
            cut = scope.least(sum(band.cut(scope) for band in self.reduction), 1)
            result = full * (1 - cut)
            scope.note(lambda: f"{dollars(full)} less {percent(cut)} = {dollars(result)}" if cut else "No reduction")
            return result, cut

        result: tuple[Value, Value] = scope.under(f"{name}.reduction", reduced)
        return result

    def lump(self, name: str, which: LumpSum, scope: Scope) -> Value:
        amount: Amount | None = getattr(self, which)
        return 0 if amount is None else scope.under(f"{name}.{which}", lambda: amount.value(scope))
