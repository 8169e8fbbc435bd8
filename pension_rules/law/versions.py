"""A dated version of a provision, and the group of members that it may cover."""

from enum import Enum
from functools import cached_property
from typing import Any

from attrs import field

from pension_rules.errors import Place
from pension_rules.law.acts import Employer
from pension_rules.records import frozen
from pension_rules.rules.conditions import Excluding
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.rules.provisions import Source, references, walk
from pension_rules.rules.purchases import PurchaseLimit
from pension_rules.rules.scope import Condition
from pension_rules.units import Date


class _Marker(Enum):
    """Unlike a plain object, a member is still itself when it is unpickled."""

    REPEALED = "repealed"


REPEALED: object = _Marker.REPEALED
MANDATORY = "membership.mandatory_retirement"
MERGED_INTO = "membership.merged_into"


@frozen
class Group:
    """Members to whom the law gives the same rules. `meets` holds the grandfather clauses that cover them."""

    member_class: str
    part: str | None = None
    employer: Employer | None = None
    meets: frozenset[Condition] = frozenset()


@frozen(kw_only=True, slots=False)
class Version:
    """A provision's rule from `start` until the day before `end`. A later version lies over an earlier one."""

    key: str
    rule: Any
    start: Date
    end: Date | None
    source: Source
    classes: frozenset[str] | None
    part: str | None
    employer: Employer | None
    only: Condition | None
    future_service_only: bool
    freeze_pay: bool
    reaches_retirees: bool
    proposed: bool
    """Whether it comes from a bill."""
    place: Place
    identity: object = field(factory=object, init=False, eq=False, repr=False)
    """As a key, it stands for this very version, and is far quicker to hash."""

    @property
    def nodes(self) -> tuple[object, ...]:
        """Everything in the rule, and in the clause that limits it."""
        return *walk(self.rule), *walk(self.only)

    @cached_property
    def references(self) -> list[str]:
        return references(self.rule)

    @cached_property
    def kinds_of_rule(self) -> frozenset[type]:
        return frozenset(map(type, walk(self.rule)))

    @cached_property
    def kinds_of_service(self) -> list[str]:
        """Those that the rule names."""
        named: list[str] = []
        for node in self.nodes:
            named += (
                node.service if isinstance(node, Excluding) else node.kinds if isinstance(node, PurchaseLimit) else ()
            )
        return named

    @property
    def changes_payments(self) -> bool:
        """Whether it can change what is paid to someone who has already retired."""
        return self.reaches_retirees or self.key.startswith(("cola.", f"{IN_PAYMENT}."))

    def covers(self, group: Group) -> bool:
        return (
            (self.classes is None or group.member_class in self.classes)
            and self.part in (None, group.part)
            and self.employer in (None, group.employer)
            and (self.only is None or self.only in group.meets)
        )

    def in_force(self, day: Date) -> bool:
        return self.start <= day and (self.end is None or day < self.end)
