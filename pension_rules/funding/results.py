"""A whole valuation: every employer's liabilities and funding, and their sum."""

from collections.abc import Mapping, Sequence

import numpy as np
from attrs import evolve

from pension_rules.assumptions.rates import reasons
from pension_rules.census.members import EMPLOYERS, Census
from pension_rules.errors import refusal
from pension_rules.funding.assets import develop
from pension_rules.funding.cash import Fund
from pension_rules.funding.contribution import Charge, WholePlan, contribution
from pension_rules.funding.costs import Costs
from pension_rules.funding.employer import EmployerValuation, value_employers, without_enhancements
from pension_rules.funding.exhibits import Funding, exhibits, opening_fund
from pension_rules.funding.folder import Edition, Folder
from pension_rules.funding.gasb_67 import FIRST_YEAR_OF_67, Gasb67, gasb_67
from pension_rules.funding.ledger import labeled_inputs
from pension_rules.funding.lines import combined, labeled
from pension_rules.funding.terms import STATE
from pension_rules.law.acts import Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.records import frozen
from pension_rules.units import join
from pension_rules.valuation.active.methods import Method
from pension_rules.valuation.basis import Basis
from pension_rules.valuation.detail import detailed
from pension_rules.valuation.liabilities import Progress
from pension_rules.valuation.pooling import pooled
from pension_rules.valuation.summary import Summary, added, summarize


@frozen(kw_only=True)
class Choices:
    employer: Employer | None = None
    method: Method = "projected_unit_credit"
    published_liabilities: bool = False


@frozen(kw_only=True, eq=False)
class Results:
    choices: Choices
    summary: Summary
    costs: Costs
    funding: Funding | None = None
    gasb_67: Gasb67 | None = None
    published: Mapping[str, float]
    """Empty unless the report was made under this law, these assumptions and this method."""

    @property
    def gross_normal_cost(self) -> float:
        printed = self.choices.published_liabilities
        return self.costs.gross_normal_cost if printed else sum(self.summary.normal_by_benefit.values())

    @property
    def member_contributions(self) -> float:
        printed = self.choices.published_liabilities
        return self.costs.member_contributions if printed else self.summary.measures["member_contributions"]


@frozen(kw_only=True, eq=False)
class EmployerResults(Results):
    """One employer's results."""

    valued: EmployerValuation
    fund: Fund | None = None


@frozen(kw_only=True, eq=False)
class PlanResults(Results):
    folder: Folder
    law: BodyOfLaw
    sections: Mapping[Employer | None, EmployerResults]
    everyone: tuple[EmployerResults, ...]
    """The `sections`, and any employer that is not shown but shifts costs to one that is."""
    inputs: tuple[str, ...]
    assumed: Mapping[str, str]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def employers_of(folder: Folder, law: BodyOfLaw, chosen: Employer | None = None) -> list[Employer | None]:
    """The State comes last, because costs are shifted to it."""
    plan = law.plan(folder.plan).plan
    if chosen and chosen not in plan.employers:
        raise refusal(f"{plan.name} does not tell employers apart", "Leave out --employer.", field="employer")
    present = {EMPLOYERS[code] for code in np.flatnonzero(np.bincount(folder.census.employer)).tolist()}
    if plan.employers and None in present:
        raise refusal(f"{plan.name} needs each member's employer", "Give it in the census.", field="employer")
    if chosen and chosen not in present:
        raise refusal(f"the census has no {chosen} members", "Leave out --employer.", field="employer")
    found: list[Employer | None] = [each for each in plan.employers if each in present] or [None]
    return [chosen] if chosen and chosen != STATE else sorted(found, key=lambda each: each == STATE)


def basis_for(folder: Folder, law: BodyOfLaw, unborn: int = 0) -> Basis:
    known_on = folder.carried.assumed_from if folder.carried else None
    return Basis(law.plan(folder.plan), law.tables, folder.assumptions, folder.date, unborn, known_on)


def pools(
    folder: Folder, bases: Sequence[Basis], employers: Sequence[Employer | None]
) -> dict[Employer | None, Census]:
    """Each employer's members, pooled so that every one of these bases gives exact results."""
    old = [earlier for each in bases if (earlier := without_enhancements(each, None))]
    counted_on = folder.carried.census_date if folder.carried else folder.date
    cells = pooled(detailed(folder.census, bases, counted_on), [*bases, *old])
    return {each: cells.take(cells.employer == EMPLOYERS.index(each)) if each else cells for each in employers}


def value_folder(
    folder: Folder,
    law: BodyOfLaw,
    choices: Choices,
    progress: Progress | None = None,
    *,
    hiring_years: int = 0,
    other_measures: bool = True,
) -> PlanResults:
    """With `hiring_years`, the valuation is ready to be projected so far, and leaves out the other cost methods."""
    basis = basis_for(folder, law, hiring_years)
    cells = pools(folder, [basis], employers_of(folder, law, choices.employer))
    other_measures = other_measures and not (hiring_years or choices.published_liabilities)
    runs = value_employers(cells, basis, choices.method, other_measures=other_measures, progress=progress)
    return assemble(folder, law, choices, runs)


def assemble(
    folder: Folder,
    law: BodyOfLaw,
    choices: Choices,
    runs: Sequence[EmployerValuation],
    baseline: BodyOfLaw | None = None,
) -> PlanResults:
    """With `baseline`, `law` is a step on the way from it, which no report describes."""
    notes = [*folder.notes, *(folder.carried.notes if folder.carried else ()), *runs[0].cells.notes]
    everyone = _funded(folder, [_section(folder, law, choices, run, baseline, notes) for run in runs])
    sections = {each.valued.employer: each for each in everyone if choices.employer in (None, each.valued.employer)}
    shown = list(sections.values())
    funded = [each.funding for each in shown if each.funding]
    accounts = [each.gasb_67 for each in shown if each.gasb_67]
    if accounts and accounts[0].discount_rate is None:
        notes.append("The fund runs out, so its accounting liability needs the assumption municipal_bond_rate.")
    if accounts and any(each in (None, STATE) and not folder.ledgers[each].receivables for each in sections):
        notes.append("assets.yaml gives no receivables, so none is taken out of the fiduciary net position.")
    together = _edition(folder, law, None) if shown[1:] and not baseline and _as_reported(folder, runs[0]) else None
    return PlanResults(
        folder=folder,
        law=law,
        choices=choices,
        sections=sections,
        everyone=tuple(everyone),
        summary=combined([each.summary for each in shown]),
        costs=combined([evolve(each.costs, parts={}) for each in shown]),
        funding=combined(funded) if len(funded) == len(shown) else None,
        gasb_67=combined(accounts) if accounts else None,
        published={**_published_sums(shown), **(together.figures if together else {})},
        inputs=tuple(dict.fromkeys(label for each in shown for label in _inputs(folder, each))),
        assumed=reasons(folder.assumptions),
        notes=tuple(dict.fromkeys([*notes, *runs[0].basis.borrowing()])),
        warnings=(*folder.warnings, *runs[0].cells.warnings),
    )


def _section(
    folder: Folder,
    law: BodyOfLaw,
    choices: Choices,
    run: EmployerValuation,
    baseline: BodyOfLaw | None,
    notes: list[str],
) -> EmployerResults:
    """One employer's liabilities, before any funding."""
    ledger = folder.ledgers.get(run.employer)
    edition = None if baseline else _edition(folder, law, run.employer)
    costs = run.costs(ledger.parts if ledger else {})
    if choices.published_liabilities:
        costs = _published_costs(folder, baseline or law, run, costs, notes, same_law=bool(edition))
    return EmployerResults(
        choices=choices,
        valued=run,
        summary=summarize(run.liabilities, folder.date.year, other_measures=run.other_measures),
        costs=costs,
        published=edition.figures if edition and _as_reported(folder, run) else {},
    )


def _funded(folder: Folder, sections: list[EmployerResults]) -> list[EmployerResults]:
    """With the exhibits of each employer that has a ledger."""
    earned = (folder.original or folder).assumptions.interest
    ledgers = {each: ledger for each in sections if (ledger := folder.ledgers.get(each.valued.employer))}
    assets = {each: develop(ledger.assets, each.valued.terms.law, earned) for each, ledger in ledgers.items()}
    plan = WholePlan(
        sum(each.for_pensions for each in assets.values()), sum(each.costs.accrued_liability for each in ledgers)
    )
    found, shifted = [], Charge()
    for section in sections:
        if section in ledgers:
            run, ledger = section.valued, ledgers[section]
            last_law = run.basis.plan.funding(run.basis.date(-1), run.employer)
            fund = opening_fund(run.terms, last_law, assets[section], ledger)
            due = contribution(run.terms, section.costs, fund.position, ledger, shifted, plan)
            funding = exhibits(run.terms, section.costs, ledger, assets[section], due, shifted, earned)
            section = evolve(section, funding=funding, fund=fund)
            shifted = Charge(due.shifted_normal, due.shifted_amortization)
        found.append(section)
    return _accounted(found)


def _accounted(sections: list[EmployerResults]) -> list[EmployerResults]:
    """The test of when the funds run out needs a cost for every year, which unit credit does not give."""
    runs, funds = [each.valued for each in sections], [each.fund for each in sections if each.fund]
    wanted = runs[0].other_measures and runs[0].method != "unit_credit" and runs[0].basis.day.year >= FIRST_YEAR_OF_67
    if not wanted or len(funds) < len(runs):
        return sections
    return [evolve(each, gasb_67=found) for each, found in zip(sections, gasb_67(runs, funds), strict=True)]


def _published_sums(shown: Sequence[EmployerResults]) -> dict[str, float]:
    """Dollars add up over employers and shares do not; a sum that small can only be of shares."""
    shared = set.intersection(*(set(each.published) for each in shown))
    sums = added(each.published for each in shown)
    return {path: each for path, each in sums.items() if path in shared and (len(shown) == 1 or abs(each) > len(shown))}


def _inputs(folder: Folder, section: EmployerResults) -> list[str]:
    run, parts = section.valued, section.costs.parts.items()
    copied = [labeled(each, run.terms.law) for each in labeled_inputs(folder.ledgers.get(run.employer))]
    return copied + [f"Cost of the {name} Part" for name, each in parts if each.amortization is not None]


def _as_reported(folder: Folder, run: EmployerValuation) -> bool:
    return folder.assumptions is (folder.original or folder).assumptions and run.method == Choices().method


def _reported_law(folder: Folder, law: BodyOfLaw, edition: Edition) -> BodyOfLaw:
    return evolve(law, date=folder.law_as_of, bills=(), removed=edition.without)


def _edition(folder: Folder, law: BodyOfLaw, employer: Employer | None) -> Edition | None:
    """The edition of the report that was made under this law."""
    editions = folder.published.get(employer, ())
    return next(
        (each for each in editions if not law.bills and _reported_law(folder, law, each).acts == law.acts), None
    )


def _published_costs(
    folder: Folder, law: BodyOfLaw, run: EmployerValuation, ours: Costs, notes: list[str], *, same_law: bool
) -> Costs:
    """Under a law or assumptions that the report did not use, its figures move by as much as ours do."""
    original = folder.original or folder
    edition = _edition(folder, law, run.employer) or next(iter(folder.published.get(run.employer, ())), None)
    if edition is None or edition.costs is None:
        if folder.carried:
            raise refusal("a carried valuation has no published liabilities", "Leave out --published-liabilities.")
        fix = "Give `costs` in its published.yaml, or leave out --published-liabilities."
        raise refusal(f"{folder.name} has no published liabilities", fix)
    costs = edition.costs.discounted(original.assumptions.interest) if edition.costs_include_interest else edition.costs
    ledger = folder.ledgers.get(run.employer)
    parts = {name: each for name, each in (ledger.parts if ledger else {}).items() if name in run.terms.payers}
    if not (same_law and _as_reported(folder, run)):
        basis = basis_for(evolve(folder, assumptions=original.assumptions), _reported_law(folder, law, edition))
        (before,) = value_employers(pools(folder, [basis], [run.employer]), basis)
        costs = costs.moved(before.costs({}), ours)
        changed = ["law"] * (not same_law) + ["assumptions or method"] * (not _as_reported(folder, run))
        notes.append(f"The published liabilities are moved by our measure of the change in {join(changed)}.")
    return evolve(costs, parts=parts)
