"""Which service a member may buy, how much of it, and on what pay it is priced."""

from collections.abc import Mapping

from attrs import field

from pension_rules.records import frozen
from pension_rules.rules.scope import Amount
from pension_rules.units import Months, join, span_words


@frozen
class PurchaseKind:
    name: str
    full_cost: bool = False
    """The member pays the employer's share too."""
    up_to: Months | None = None
    """In one purchase."""

    def describe(self) -> str:
        terms = ["at full cost"] * self.full_cost + ([f"up to {span_words(self.up_to)}"] if self.up_to else [])
        return f"{self.name} ({', '.join(terms)})" if terms else self.name


@frozen
class PurchaseLimit:
    """The most that may ever be bought of some kinds together. A veteran may add more of one of them."""

    kinds: tuple[str, ...]
    up_to: Months
    veterans_add: Months = Months(0)
    veterans_kind: str = ""

    def excess(self, bought: Mapping[str, int], *, veteran: bool) -> int:
        """By how many months these purchases, by kind, pass the limit."""
        added = min(self.veterans_add, bought.get(self.veterans_kind, 0)) if veteran else 0
        return max(sum(bought.get(kind, 0) for kind in self.kinds) - added - self.up_to, 0)

    def describe(self) -> str:
        more = f", and for a veteran {span_words(self.veterans_add)} more of {self.veterans_kind} service"
        return f"{span_words(self.up_to)} of {join(self.kinds)} service in all" + more * bool(self.veterans_add)


@frozen
class Purchases:
    kinds: tuple[PurchaseKind, ...] = field(default=(), metadata={"words": "Service that may be bought"})
    limit: PurchaseLimit | None = field(default=None, metadata={"words": "A member may buy at most"})
    priced_on: Amount | None = field(
        default=None, metadata={"words": "A year of service costs the factor for the member's age times"}
    )

    def kind(self, name: str | None) -> PurchaseKind | None:
        return next((each for each in self.kinds if each.name == name), None)
