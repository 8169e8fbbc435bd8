"""Several plans' prices as one."""

from pension_rules.impact.measures import Measures, summed
from pension_rules.impact.pricing import Price
from pension_rules.impact.ranges import Variant
from pension_rules.impact.yearly import OPENING_YEARS, YearlyCost, added_by_year
from pension_rules.records import frozen
from pension_rules.units import Date

RANGED = ("accrued_liability", "normal_cost", "contribution", "new_members")
_NOTABLE = 0.25


@frozen
class Totals:
    prices: tuple[Price, ...]

    @property
    def day(self) -> Date:
        return min(each.day for each in self.prices)

    @property
    def change(self) -> Measures:
        return summed([each.reform for each in self.prices]) - summed([each.baseline for each in self.prices])

    @property
    def years(self) -> list[YearlyCost]:
        return added_by_year([each.years for each in self.prices])

    @property
    def opening_years(self) -> list[YearlyCost]:
        return self.years[:OPENING_YEARS]

    def in_funds(self, figure: str) -> dict[int, float]:
        """One figure of a `FundChange`, for the fiscal years in which it changes."""
        sums: dict[int, float] = {}
        for each in (each for price in self.prices for each in price.fund):
            sums[each.fiscal_year] = sums.get(each.fiscal_year, 0.0) + getattr(each, figure)
        return {year: amount for year, amount in sorted(sums.items()) if abs(amount) >= 1}

    def first_in_funds(self, figure: str) -> list[tuple[int, float]]:
        """The first year that changes, with its amount, unless that is small beside what employers first pay."""
        cost = next((abs(each.total) for each in self.years if abs(each.total) >= 1), 0.0)
        return [each for each in list(self.in_funds(figure).items())[:1] if abs(each[1]) >= _NOTABLE * cost]

    @property
    def total_cost(self) -> float:
        return sum(each.total_cost for each in self.prices)

    @property
    def paid_apart(self) -> float:
        return sum(each.paid_apart for each in self.prices)

    @property
    def present_value(self) -> float:
        return sum(map(self.value_of, self.prices))

    def value_of(self, price: Price) -> float:
        """A plan's present value, on the first of the plans' days."""
        return price.present_value / (1 + price.interest) ** (price.day.year - self.day.year)

    @property
    def variants(self) -> list[Variant]:
        """A plan on which an assumption has no effect adds its central figures, which come first."""
        own = [{(each.assumption, each.step): each for each in price.variants} for price in self.prices]
        found = []
        for key in dict.fromkeys(key for each in own for key in each):
            parts = [each.get(key, next(iter(each.values()))) for each in own]
            sums = {name: sum(getattr(each, name) for each in parts) for name in RANGED}
            found.append(Variant(assumption=key[0], step=key[1], **sums))
        return found

    def range_of(self, figure: str) -> tuple[float, float]:
        """The lowest and the highest that one of `RANGED` comes to."""
        values = [getattr(each, figure) for each in self.variants]
        return min(values, default=0.0), max(values, default=0.0)

    @property
    def indeterminate(self) -> bool:
        """Whether there is something to price, and none of it could be."""
        statuses = {effect.status for each in self.prices for effect in each.effects}
        return not statuses or ("not_priced" in statuses and "priced" not in statuses)
