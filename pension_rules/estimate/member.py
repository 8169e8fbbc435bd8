"""The facts about one member."""

from collections.abc import Mapping

from attrs import field, frozen

from pension_rules.errors import Place
from pension_rules.law.acts import Employer
from pension_rules.units import Date, Money, Months, Rate


@frozen
class Break:
    """Time out of service: the first day away and the first day back."""

    left: Date
    returned: Date
    layoff: bool = False


@frozen(kw_only=True)
class Member:
    """None means that a fact was not given. docs/files.md describes each."""

    id: str | None = None
    name: str | None = None
    plan: str
    born: Date
    enrolled: Date | None = None
    member_class: str | None = field(default=None, metadata={"key": "class"})
    tier: int | None = None
    employer: Employer | None = None
    date: Date | None = None
    service: Months
    service_as_of: Date | None = None
    salary: Money | None = None
    salaries: Mapping[Date, Money] | None = None
    yearly_raise: Rate | None = field(default=None, metadata={"key": "raise"})
    maintenance: Money | None = None
    veteran: bool = False
    part: str | None = None
    part_service: Months | None = None
    part_joined: Date | None = None
    transferred_service: Months = Months(0)
    breaks: tuple[Break, ...] = ()
    contributions: Money | None = None
    contribution_interest: Money | None = None
    loan_balance: Money | None = None
    life_cover: bool | None = None
    spouse: bool | None = None
    children: int | None = None
    parents: int | None = None
    beneficiary_born: Date | None = None
    survivor_share: Rate | None = None
    purchase: Months | None = None
    paid_on: Date | None = None
    place: Place = field(default=Place(), eq=False)
    places: Mapping[str, Place] = field(factory=dict, eq=False, repr=False, metadata={"key": None})
    """Where each fact was written, by its name in files."""

    def place_of(self, key: str) -> Place:
        return self.places.get(key, self.place)


class MissingFact(Exception):
    """A rule asked for a fact that was not given."""

    def __init__(self, key: str, what: str) -> None:
        super().__init__(key, what)
        self.key = key
        self.what = what
