"""One function for each command. Each returns the data that its command prints with `--format json`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, Unpack, overload

from pension_rules.api.law import Law
from pension_rules.api.tables import is_table
from pension_rules.estimate.member import Member
from pension_rules.files.law.opening import BillLike, PathName, amended, open_law
from pension_rules.law.acts import Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.listing import listing
from pension_rules.projection.scenario import split_scenario
from pension_rules.render.law.listing import listing_json
from pension_rules.units import Date
from pension_rules.units.converters import DateLike, as_date

if TYPE_CHECKING:
    from pension_rules.files.valuation.opening import OpenValuation, Options, PriceChangeOptions, ProjectFundOptions

LawLike: TypeAlias = Law | PathName | Iterable[PathName]
"""A law, or folders to lay over the shipped one."""


def _body(law: LawLike) -> BodyOfLaw:
    return law._body if isinstance(law, Law) else open_law(law)


def _open(valuation: str | Path, law: LawLike, options: Mapping[str, Any]) -> OpenValuation:
    from pension_rules.files.valuation.opening import open_valuation

    return open_valuation(valuation, _body(law), **options)


class _EstimateOptions(TypedDict, total=False):
    date: DateLike | None
    outlook: bool
    factors: PathName | None
    today: DateLike | None
    law: LawLike
    law_as_of: DateLike | None
    bills: BillLike | Iterable[BillLike]
    without: Iterable[str]


@overload
def estimate_member(member: Member | Mapping[str, Any], **options: Unpack[_EstimateOptions]) -> dict[str, Any]: ...
@overload
def estimate_member(member: object, **options: Unpack[_EstimateOptions]) -> Any: ...
def estimate_member(
    member: Any,
    *,
    date: DateLike | None = None,
    outlook: bool = False,
    factors: PathName | None = None,
    today: DateLike | None = None,
    law: LawLike = (),
    law_as_of: DateLike | None = None,
    bills: BillLike | Iterable[BillLike] = (),
    without: Iterable[str] = (),
) -> Any:
    """What a member gets: a `Member`, a mapping of facts or a data frame's row. A whole table gives a table."""
    chosen = Law(amended(_body(law), law_as_of, bills, without))
    if is_table(member):
        return chosen.estimate_table(member, date, outlook=outlook, factors=factors, today=today)
    return chosen.estimate(member, date, outlook=outlook, factors=factors, today=today).to_dict()


def rules_in_force(
    plan: str,
    *,
    member_class: str | None = None,
    part: str | None = None,
    employer: Employer | None = None,
    date: DateLike | None = None,
    history: bool = False,
    law: LawLike = (),
    law_as_of: DateLike | None = None,
    bills: BillLike | Iterable[BillLike] = (),
    without: Iterable[str] = (),
) -> dict[str, Any]:
    """A plan's rules in plain words, with the act that set each."""
    if not isinstance(plan, str):
        raise TypeError("Give the plan's name, such as plan.name, and the law that it is in as `law`.")
    chosen = amended(_body(law), law_as_of, bills, without)
    day = as_date(date) or chosen.date or Date.today()
    return listing_json(listing(chosen, plan, day, member_class, part, employer), history=history)


def run_fixtures(*paths: str | Path, law: LawLike = ()) -> dict[str, Any]:
    """Run the cases in these files and folders."""
    from pension_rules.fixtures import running
    from pension_rules.fixtures.run_report import run_json

    return run_json(running.run_fixtures(paths, _body(law)))


def value_plan(valuation: str | Path, *, law: LawLike = (), **options: Unpack[Options]) -> dict[str, Any]:
    """The liabilities and contributions of a plan today, of a shipped valuation or of a folder."""
    from pension_rules.render.fund.valuation_json import valuation_json

    return valuation_json(_open(valuation, law, options).value())


def price_change(
    valuation: str | Path | None = None, *, law: LawLike = (), **options: Unpack[PriceChangeOptions]
) -> dict[str, Any]:
    """What adding `bills` or removing the acts in `without` costs: in one valuation, or in every plan amended."""
    from pension_rules.api.notes import priced

    return priced(valuation, _body(law), options).to_dict()


def project_fund(valuation: str | Path, *, law: LawLike = (), **options: Unpack[ProjectFundOptions]) -> dict[str, Any]:
    """A fund year by year. `returns`, `paid`, `contributions` and `interest` are one value, or values by year."""
    from pension_rules.render.fund.impact_json import projection_json

    scenario, others = split_scenario(options, random=True)
    return projection_json(_open(valuation, law, others).project(scenario))
