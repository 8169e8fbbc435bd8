"""A valuation folder: one report's census, assumptions, books and published results."""

from collections.abc import Mapping

from attrs import field

from pension_rules.assumptions.model import Assumptions
from pension_rules.census.members import Census
from pension_rules.funding.costs import Costs
from pension_rules.funding.ledger import Ledger
from pension_rules.law.acts import Employer
from pension_rules.records import frozen
from pension_rules.units import Date


@frozen(kw_only=True)
class Edition:
    """What a report prints, under the law of its date less the acts in `without`."""

    without: tuple[str, ...] = ()
    costs_include_interest: bool = False
    costs: Costs | None = None
    figures: Mapping[str, float] = field(factory=dict)
    """By their paths in a valuation's JSON. They are shown beside ours, and feed nothing."""


@frozen
class Check:
    """Our total accrued liability beside the published one, in a year through which a valuation was carried."""

    date: Date
    ours: float
    published: float

    @property
    def difference(self) -> float:
        return self.ours / self.published - 1


@frozen(kw_only=True, eq=False)
class Carried:
    """How a valuation came to a later day than its report's."""

    origin: str
    census_date: Date
    entrants: Census
    """For each employer, one new member, spread over the ages and sexes at which people are hired."""
    assumed_from: Date | None = None
    """The day, if any, from which everything went as assumed, and not as it really did."""
    follows_totals: bool
    """Whether the plan's published head counts, payroll and assets apply to this census."""
    checks: tuple[Check, ...] = ()
    caution: str = ""
    notes: tuple[str, ...] = ()


@frozen(kw_only=True, eq=False)
class Folder:
    name: str
    title: str
    plan: str
    date: Date
    law_as_of: Date | None
    """None stands for current law."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    """What may make a result wrong, and so is said beside it."""
    premises: tuple[str, ...] = ()
    """What the user has supposed of the assumptions or the law's date, in words that can open a sentence."""
    census: Census
    census_file: str | None = None
    """The file, if any, whose members replace the folder's own."""
    whole_plan: bool = True
    """Whether the census is of the whole plan, so that its published totals and assets belong with it."""
    assumptions: Assumptions
    ledgers: Mapping[Employer | None, Ledger] = field(factory=dict)
    published: Mapping[Employer | None, tuple[Edition, ...]] = field(factory=dict)
    """Under None for a plan with several employers, it is what the report prints for them together."""
    carried: Carried | None = None
    original: "Folder | None" = None
    """The folder as it is on disk, if some assumptions have been replaced."""
