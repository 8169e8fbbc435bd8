"""The law, as a program holds it. Whatever needs NumPy is imported only when a valuation is asked for."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from os import fspath
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack, overload

from attrs import evolve, frozen

from pension_rules.api.estimates import Estimate, public_estimate
from pension_rules.api.plans import Plan
from pension_rules.api.rosters import Request
from pension_rules.api.tables import AnyTable, estimate_table, one_member
from pension_rules.errors import quoted, refusal, suggest
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.context import Context
from pension_rules.files.law.opening import BillLike, PathName, known_bills, open_bills, open_law
from pension_rules.files.member.context import context_for
from pension_rules.files.member.factors import read_factors
from pension_rules.law.acts import Act
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.scenario import split_scenario
from pension_rules.units.converters import DateLike, as_date

if TYPE_CHECKING:
    from pension_rules.api.funds import Projection, Valuation
    from pension_rules.api.notes import BillPrice, FiscalNote
    from pension_rules.files.valuation.opening import OpenValuation, PriceOptions, ProjectionOptions, ValuationOptions


@frozen(repr=False, eq=False)
class Law:
    """The plans, the acts laid over them and any bills. `as_of`, `without` and `with_bills` each give a new law."""

    _body: BodyOfLaw

    @classmethod
    def shipped(cls) -> Law:
        """Current law."""
        return cls(open_law())

    @classmethod
    def load(cls, *folders: PathName) -> Law:
        """Current law with your own plans, acts and yearly figures laid over it, as by `--law`."""
        return cls(open_law(folders))

    def __repr__(self) -> str:
        return f"<Law: {self._body.describe()}>"

    def as_of(self, day: DateLike) -> Law:
        """The law as it was known on a day: only the acts enacted by then."""
        return Law(self._body.as_of(as_date(day)))

    def without(self, *acts: str | Act | Iterable[str | Act]) -> Law:
        """The law as if these acts had never passed."""
        return Law(self._body.without(*(each.name if isinstance(each, Act) else each for each in _listed(acts))))

    def with_bills(self, *bills: BillLike | Iterable[BillLike]) -> Law:
        """Each bill is an `Act`, a mapping in the form of a bill file, a file, or the name of a shipped bill."""
        return Law(self._body.with_bills(*open_bills(_listed(bills), self._body)))

    @property
    def acts(self) -> tuple[Act, ...]:
        """The acts that count, oldest first."""
        return self._body.acts

    @property
    def bills(self) -> tuple[Act, ...]:
        return self._body.bills

    @property
    def known_bills(self) -> tuple[str, ...]:
        """The names that `with_bills` takes: the shipped bills, and those in this law's own folders."""
        return tuple(known_bills(self._body))

    @property
    def plans(self) -> tuple[Plan, ...]:
        return tuple(map(Plan, self._body.plans.values()))

    def act(self, name: str) -> Act:
        """One of `acts` or `bills`."""
        known = {each.name: each for each in self.acts + self.bills}
        if name not in known:
            raise refusal(f"there is no act {quoted(name)} in this law", suggest(name, known))
        return known[name]

    def plan(self, name: str) -> Plan:
        return Plan(self._body.plan(name))

    def estimate(
        self,
        member: object,
        on: DateLike | None = None,
        *,
        outlook: bool = False,
        factors: PathName | None = None,
        today: DateLike | None = None,
    ) -> Estimate:
        """What a member gets for leaving `on` a day, which by default is the member's own `date`.

        The member is a `Member`, a mapping of facts or a data frame's row.
        `factors` is an office's table of option factors, and `today` stands in for the clock.
        """
        context, day = self._context(factors, today), as_date(on)
        return public_estimate(calculate(one_member(member, context, day), context, day=day, with_outlook=outlook))

    @overload
    def estimate_table(
        self,
        members: list[Any],
        on: DateLike | None = None,
        *,
        outlook: bool = False,
        factors: PathName | None = None,
        today: DateLike | None = None,
    ) -> list[dict[str, Any]]: ...
    @overload
    def estimate_table(
        self,
        members: AnyTable,
        on: DateLike | None = None,
        *,
        outlook: bool = False,
        factors: PathName | None = None,
        today: DateLike | None = None,
    ) -> AnyTable: ...
    def estimate_table(
        self,
        members: Any,
        on: DateLike | None = None,
        *,
        outlook: bool = False,
        factors: PathName | None = None,
        today: DateLike | None = None,
    ) -> Any:
        """A pandas or Polars data frame, or a list of mappings, gives one of the same kind with a row for each member.

        A member who cannot be estimated has the reason under `error`.
        """
        request = Request(context=self._context(factors, today), day=as_date(on), outlook=outlook, allowance_only=True)
        return estimate_table(members, request)

    def value(self, valuation: PathName, **options: Unpack[ValuationOptions]) -> Valuation:
        """A plan's name, for its present-day baseline; a shipped valuation; or a folder. `on` carries it forward.

        Acts later than a valuation's report are left out, unless `as_of` gave a day.
        """
        from pension_rules.api.funds import public_valuation

        return public_valuation(self._open(valuation, options).value())

    @overload
    def price(self, valuation: None = None, **options: Unpack[PriceOptions]) -> FiscalNote: ...
    @overload
    def price(self, valuation: PathName, **options: Unpack[PriceOptions]) -> BillPrice: ...
    def price(self, valuation: PathName | None = None, **options: Unpack[PriceOptions]) -> BillPrice | FiscalNote:
        """What this law's bills and removed acts cost, and who gains and loses: in one valuation, or in every plan.

        A bill is priced on the members and the law of the day that it starts.
        """
        from pension_rules.api.notes import priced

        return priced(valuation, self._body, options)

    def project(self, valuation: PathName, **options: Unpack[ProjectionOptions]) -> Projection:
        """A fund year by year, on any paths of `returns`, `interest`, and the State's `paid` or `contributions`."""
        from pension_rules.api.funds import public_projection

        scenario, others = split_scenario(options, random=True)
        return public_projection(self._open(valuation, others).project(scenario))

    def _context(self, factors: PathName | None, today: DateLike | None) -> Context:
        context = context_for(self._body, as_date(today))
        return evolve(context, factors=read_factors(Path(factors), self._body, warnings.warn)) if factors else context

    def _open(self, valuation: PathName, options: Mapping[str, Any]) -> OpenValuation:
        from pension_rules.files.valuation.opening import open_valuation

        return open_valuation(fspath(valuation), self._body, **options)


def _listed(given: Iterable[Any]) -> list[Any]:
    """Each argument is one item, or a list of them."""
    return [item for each in given for item in (each if isinstance(each, list | tuple | set) else [each])]
