"""A scope that holds the provisions in force. Each of the two arithmetics derives from it."""

from typing import Self, cast

from pension_rules.rules.benefits import LumpSum
from pension_rules.rules.facts import Fact
from pension_rules.rules.in_payment import bounded, review
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.scope import B, BaseScope, Condition, N, Value
from pension_rules.rules.terms import AddedService


class Evaluation(BaseScope[N, B]):
    provisions: Provisions

    def named(self, key: str) -> N:
        return self.value_under(key, self.provisions.amounts[key])

    def condition(self, key: str) -> Condition:
        return self.provisions.conditions[key]

    def declaration(self, name: str) -> Fact:
        return self.provisions.facts[name]

    def choice_number(self, fact: str, choice: str) -> int:
        return int(self.declaration(fact).number(choice))

    def allowance(self, benefit: str) -> tuple[N, N]:
        """The yearly amount after any reduction, and the share that the reduction took."""
        return self.provisions.benefits[benefit].allowance(benefit, self)  # type: ignore[arg-type, return-value]

    def lump_sum(self, benefit: str, which: LumpSum) -> N:
        return self.provisions.benefits[benefit].lump(benefit, which, self)  # type: ignore[arg-type, return-value]

    def added_service(self) -> N:
        """The months that the law adds on retirement."""
        return self._credit("membership.added_service", self.provisions.membership.added_service)

    def granted_service(self) -> N:
        """The months that the law adds for every purpose."""
        return self._credit("membership.granted_service", self.provisions.membership.granted_service)

    def _credit(self, key: str, credit: AddedService | None) -> N:
        return self.number(0) if credit is None else cast(N, self.for_rules.under(key, credit.granted))

    def review(self, month: int) -> tuple[N, N]:
        """What the `in_payment` provisions bring in a month: a rise in the yearly pension, and an extra payment."""
        return cast("tuple[N, N]", review(self.provisions.adjustments, self.for_rules, month))

    def bounded(self) -> N:
        """The pension within their minimums and maximums."""
        return cast(N, bounded(self.provisions.adjustments, self.for_rules))

    def cash_balance(self, own: N, credited: N) -> N:
        return cast(N, self.provisions.cash_balance.payable(self.for_rules, cast(Value, own), cast(Value, credited)))

    def shifted(self, months: N, worked: N | None = None) -> Self:
        """The same members so many months later, or earlier if negative, having worked all of them or only `worked`."""
        scope, more = self.for_rules, cast(Value, months if worked is None else worked)
        part = scope.greatest(scope.part_service + more, 0) if self.provisions.part else scope.part_service
        return self.but(
            age=scope.age + cast(Value, months), service=scope.greatest(scope.service + more, 0), part_service=part
        )
