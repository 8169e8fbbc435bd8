"""A rules engine for New Jersey's public pensions.

Each function mirrors a command, and returns the data that the command prints with `--format json`. These names are the
whole public interface; the modules beneath them may change. Imports wait for the call, to keep a cold start short.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Unpack

if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping
    from pathlib import Path

    from pension_rules.errors import InputError
    from pension_rules.law.acts import Employer
    from pension_rules.studies import Options
    from pension_rules.units.parsing import DateLike

__all__ = [
    "InputError",
    "estimate_member",
    "price_change",
    "project_fund",
    "rules_in_force",
    "run_fixtures",
    "value_plan",
]


def __getattr__(name: str) -> Any:
    if name != "InputError":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from pension_rules.errors import InputError

    return InputError


def estimate_member(
    member: Mapping[str, Any],
    *,
    date: DateLike | None = None,
    outlook: bool = False,
    law_as_of: DateLike | None = None,
    bills: Iterable[str | Path] = (),
    without: Iterable[str] = (),
) -> dict[str, Any]:
    """What a member gets. The facts are named as in a member file."""
    from pension_rules.estimates import estimate_facts, load_law
    from pension_rules.render.estimate_json import estimate_json

    law = load_law(as_of=law_as_of, bills=bills, without=without)
    return estimate_json(estimate_facts(member, date=date, law=law, outlook=outlook))


def rules_in_force(
    plan: str,
    *,
    member_class: str | None = None,
    part: str | None = None,
    employer: Employer | None = None,
    date: DateLike | None = None,
    history: bool = False,
    law_as_of: DateLike | None = None,
    bills: Iterable[str | Path] = (),
    without: Iterable[str] = (),
) -> dict[str, Any]:
    """A plan's rules in plain words, with the act that set each."""
    from pension_rules.estimates import context_for, load_law
    from pension_rules.law.listing import listing
    from pension_rules.render.listing import listing_json

    context = context_for(load_law(as_of=law_as_of, bills=bills, without=without), date or law_as_of)
    return listing_json(listing(context.law, plan, context.today, member_class, part, employer), history=history)


def run_fixtures(*paths: str | Path) -> dict[str, Any]:
    """Run the cases in these files and folders."""
    from pension_rules.fixtures import running
    from pension_rules.fixtures.run_report import run_json

    return run_json(running.run_fixtures(paths))


def value_plan(valuation: str | Path, **options: Unpack[Options]) -> dict[str, Any]:
    """The liabilities and contributions of a shipped valuation or a folder."""
    from pension_rules.render.valuation_json import valuation_json
    from pension_rules.studies import open_study

    return valuation_json(open_study(valuation, **options).value())


def price_change(
    valuation: str | Path,
    *,
    years: int = 30,
    returns: Mapping[int | None, float] | None = None,
    paid: Mapping[int | None, float] | None = None,
    **options: Unpack[Options],
) -> dict[str, Any]:
    """What adding `bills` or removing the acts in `without` costs, and who gains and loses."""
    from pension_rules.impact.projection import Scenario
    from pension_rules.render.impact_json import impact_json
    from pension_rules.studies import open_study

    scenario = Scenario(years=years, returns=returns or {}, paid=paid or {})
    return impact_json(open_study(valuation, **options).price(scenario))


def project_fund(
    valuation: str | Path,
    *,
    years: int = 30,
    returns: Mapping[int | None, float] | None = None,
    paid: Mapping[int | None, float] | None = None,
    simulations: int = 0,
    seed: int = 1,
    volatility: float = 0.12,
    **options: Unpack[Options],
) -> dict[str, Any]:
    """A fund year by year. `returns` and `paid` are by the year in which a plan year ends, or None for all others."""
    from pension_rules.impact.projection import Scenario
    from pension_rules.render.impact_json import projection_json
    from pension_rules.studies import open_study

    scenario = Scenario(
        years=years, returns=returns or {}, paid=paid or {}, simulations=simulations, seed=seed, volatility=volatility
    )
    return projection_json(open_study(valuation, **options).project(scenario))
