"""A benefit: the event it follows, who qualifies, how much is paid and from when."""

from collections.abc import Iterable
from functools import cached_property, reduce
from operator import add
from typing import Literal, get_args

from attrs import field
from attrs.converters import optional

from pension_rules.records import frozen
from pension_rules.rules.conditions import ALWAYS
from pension_rules.rules.scope import Amount, Condition, Scope, Value, exact
from pension_rules.units import Exact, Months, Rate, dollars, percent, span_words
from pension_rules.units.converters import RateLike, naming_fields, to_months, to_rate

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


def _monthly_cut(cut: RateLike) -> Rate | Literal["actuarial"]:
    return "actuarial" if cut == "actuarial" else to_rate(cut)


@frozen(field_transformer=naming_fields)
class Reduction:
    """A cut for each month by which retirement precedes an age, counted down to a lower age if there is one."""

    per_month: Rate | Literal["actuarial"] = field(converter=_monthly_cut)
    below_age: Months = field(converter=to_months)
    down_to_age: Months = field(default=Months(0), converter=to_months)

    def cut(self, scope: Scope) -> Value:
        months = scope.greatest(self.below_age - scope.greatest(scope.age, self.down_to_age), 0)
        if isinstance(self.per_month, Rate):
            share = scope.number(self.per_month.value) * months
        else:
            early = scope.at_least(months, 1)
            share = scope.choose(early, lambda: 1 - scope.early_factor(self.below_age), lambda: scope.number(0))
        scope.note(lambda: self._words(exact(months), exact(share)))
        return share

    def _words(self, months: Exact, share: Exact) -> str:
        return f"{months} month{'s' * (months != 1)} at {self.describe()} = {percent(share)}" if months else ""

    def describe(self) -> str:
        rate = f"{self.per_month} a month" if isinstance(self.per_month, Rate) else "an actuarial reduction"
        upper = span_words(self.below_age, age=True)
        if self.down_to_age:
            return f"{rate} between ages {span_words(self.down_to_age, age=True)} and {upper}"
        return f"{rate} before age {upper}"


@frozen
class Caution:
    """What to say to the members whom a doubt concerns: beside a benefit, or as a notice among the warnings."""

    when: Condition
    text: str

    def describe(self) -> str:
        return self.text if self.when == ALWAYS else f"with {self.when.describe()}: {self.text}"


def _bands(bands: Iterable[Reduction]) -> tuple[Reduction, ...]:
    return tuple(bands)


@frozen(slots=False, field_transformer=naming_fields)
class Benefit:
    """`annual` goes to the member for life, or after a death to the survivors. `lump_sum` comes from the fund."""

    event: Event
    title: str = ""
    when: Condition = ALWAYS
    annual: Amount | None = None
    reduction: tuple[Reduction, ...] = field(default=(), converter=_bands)
    starts_at_age: Months | None = field(default=None, converter=optional(to_months))
    lump_sum: Amount | None = None
    life_insurance: Amount | None = None
    member_paid_insurance: Amount | None = None
    note: str = ""
    caution: Caution | None = None

    @cached_property
    def lump_sums(self) -> tuple[LumpSum, ...]:
        """Those that it pays."""
        return tuple(which for which in LUMP_SUMS if getattr(self, which))

    @cached_property
    def open_to_all(self) -> bool:
        return self.when == ALWAYS

    def allowance(self, name: str, scope: Scope) -> tuple[Value, Value]:
        """The yearly amount after any reduction, and the share that the reduction took."""
        annual, nothing = self.annual, scope.number(0)
        if annual is None:
            return nothing, nothing
        full = scope.under(f"{name}.annual", annual.value)
        if not self.reduction:
            return full, nothing

        def reduced(scope: Scope) -> tuple[Value, Value]:
            cut = scope.least(reduce(add, [band.cut(scope) for band in self.reduction]), 1)
            result = full * (1 - cut)
            scope.note(lambda: _reduction_words(exact(full), exact(cut), exact(result)))
            return result, cut

        return scope.under(f"{name}.reduction", reduced)

    def lump(self, name: str, which: LumpSum, scope: Scope) -> Value:
        amount: Amount | None = getattr(self, which)
        return scope.number(0) if amount is None else scope.under(f"{name}.{which}", amount.value)


def _reduction_words(full: Exact, cut: Exact, result: Exact) -> str:
    return f"{dollars(full)} less {percent(cut)} = {dollars(result)}" if cut else "No reduction"
