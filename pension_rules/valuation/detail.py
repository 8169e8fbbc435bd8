"""Giving a census the detail that a change in the law turns on, where the census has only averages.

Each step applies only if the change needs it, and says what it assumed. docs/valuation-method.md gives the reasons.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from attrs import evolve

from pension_rules.arrays import Bools
from pension_rules.census.members import EMPLOYERS, Census, Status, joined
from pension_rules.census.splitting import replaced, split, with_amounts_times, with_spread
from pension_rules.law.versions import Version
from pension_rules.rules.benefits import DEPARTURES
from pension_rules.rules.cash_balance import CASH_BALANCE
from pension_rules.rules.conditions import AtLeast, Below
from pension_rules.rules.in_payment import Adjustment
from pension_rules.rules.provisions import references
from pension_rules.units import Date, percent
from pension_rules.valuation.basis import Basis, anniversaries
from pension_rules.valuation.evaluation.benefits import is_dollars
from pension_rules.valuation.inactive.pensioners import years_since_retiring
from pension_rules.valuation.stated_facts import assuming, with_stated_facts

_PENSION_CUTS, _PAY_CUTS = np.linspace(-2, 2.5, 6), np.array([-0.75, 0.25, 1.25])
_LEFT_WHOLE = 0.01
"""The smallest rows, which together hold this share of the people, are not divided."""


def detailed(census: Census, bases: Sequence[Basis], counted_on: Date) -> Census:
    """`counted_on` is the day of the census before any carrying, after which retirees' service and dates are known."""
    basis = bases[-1]
    census = with_stated_facts(census, (each.plan for each in bases))
    if _for_retirees(basis):
        census = _with_service(_with_dates(census, basis), basis, counted_on)
    if not census.own_amounts:
        census = _with_parts(census, basis)
        census = _with_sizes(census, basis, counted_on) if turns_on_size(basis) else census
    return with_pay_spread(census, basis)


def _for_retirees(basis: Basis) -> list[Version]:
    """The versions that may change payments from now on, and treat some retirees otherwise than others."""
    standing = [each for each in basis.plan.versions if isinstance(each.rule, Adjustment)]
    return standing + [each for each in basis.pending if each.reaches_retirees or each.only]


def _rules_in(versions: Sequence[Version], basis: Basis) -> Iterator[object]:
    """With those of the provisions that they name, and so on."""
    seen, pending = set[str](), list(versions)
    while pending:
        yield from (version := pending.pop()).nodes
        named = set(references(version.rule)) - seen
        seen |= named
        pending += (each for each in basis.plan.versions if each.key in named)


def turns_on_size(basis: Basis) -> bool:
    """Whether a change to pensions in payment is not in proportion to them."""
    return any(map(is_dollars, _rules_in([each for each in _for_retirees(basis) if each.changes_payments], basis)))


def _with_dates(census: Census, basis: Basis) -> Census:
    inferred = anniversaries(basis.day)[years_since_retiring(census, basis)]
    return evolve(census, retired=np.where(census.in_payment & (census.retired == 0), inferred, census.retired))


def _with_service(census: Census, basis: Basis, counted_on: Date) -> Census:
    """Retirees whose service is not known are spread evenly about its average, and divided where a rule has a test."""
    mean, width = 12 * basis.assumptions.retiree_service, 12 * basis.assumptions.retiree_service_spread
    assumed = (census.service == 0) | ((census.retired < counted_on.toordinal()) & (census.service == mean))
    rows = census.in_payment & assumed & ((census.service == 0) | (not census.own_amounts))
    census = evolve(census, service=np.where(rows, mean, census.service))
    versions = [each for each in _for_retirees(basis) if each.changes_payments]
    tests = {
        int(each.span)
        for each in _rules_in(versions, basis)
        if isinstance(each, AtLeast | Below) and each.measure != "age"
    }
    if not (tests and rows.any()):
        return census
    low, high = max(mean - width, 0), mean + min(width, mean)
    if cuts := sorted(each for each in tests if low < each < high):
        edges = np.array([low, *cuts, high])
        pieces, piece = split(census, rows, np.diff(edges) / (high - low))
        service = ((edges[:-1] + edges[1:]) / 2)[piece]
        pieces = pieces if census.own_amounts else with_amounts_times(pieces, service / mean)
        census = replaced(census, rows, evolve(pieces, service=service.astype(np.int64)))
    words = f"Retirees whose service the census does not give are taken to have {low // 12} to {high // 12} years."
    return assuming(census, words, "They are spread evenly, and pensions that are averages are in proportion.")


def _with_parts(census: Census, basis: Basis) -> Census:
    """The members of each Part that a bill amends and the census does not show."""
    for name, part in basis.assumptions.parts.items():
        shown = name in census.part_names and (census.part == census.part_names.index(name)).any()
        active, entry = census.status == Status.ACTIVE, (census.age - census.service) // 12
        rows = active & (census.part == 0) & (part.entry_ages.low <= entry) & (entry <= part.entry_ages.high)
        rows &= (census.employer == EMPLOYERS.index(part.employer)) | (part.employer is None)
        if shown or all(each.part != name for each in basis.plan.proposals) or census.count @ rows <= part.members:
            continue
        share, pay = part.members / (census.count @ rows), census.salary * census.count
        average = part.pay * (pay @ active) / (census.count @ active)
        members = with_amounts_times(census.take(rows), average * (census.count @ rows) / (pay @ rows))
        names = tuple(dict.fromkeys((*census.part_names, name)))
        members = evolve(members, count=members.count * share, part_service=members.service)
        others = evolve(census, count=census.count * (1 - share * rows), part_names=names)
        title = basis.plan.parts[name].title
        words = f"The {title} is taken to have {part.members:,} members, paid ${round(average, -3):,.0f} on average."
        census = joined([others, evolve(members, part=np.full(len(members), names.index(name)))])
        census = assuming(census, words, "The census does not show them, so they come from the assumption `parts`.")
    return census


def _with_sizes(census: Census, basis: Basis, counted_on: Date) -> Census:
    assumptions, rows = basis.assumptions, _worth_dividing(census, ~census.working)
    if not rows.any():
        return census
    # Those who left since the census was counted are already told apart by their service.
    by_service = np.where(
        census.status == Status.DEFERRED, census.service > 0, census.retired >= counted_on.toordinal()
    )
    widest = assumptions.allowance_spread
    spread = np.where(by_service, assumptions.pay_spread, widest)[rows]
    words = f"The census has only average pensions, so they are assumed to spread by {percent(widest)}."
    reason = "That is the assumption `allowance_spread`, the standard deviation of their logarithms."
    return assuming(with_spread(census, rows, spread, _PENSION_CUTS), words, reason)


def with_pay_spread(census: Census, basis: Basis) -> Census:
    """If a bill treats high pay otherwise than low."""
    if census.own_amounts or not any(map(is_dollars, _rules_in(_on_allowances(basis), basis))):
        return census
    rows, spread = _worth_dividing(census, census.working), basis.assumptions.pay_spread
    words = f"The census has only average pay, so it is assumed to spread by {percent(spread)}."
    reason = "That is the assumption `pay_spread`, the standard deviation of its logarithm at each age and service."
    return assuming(with_spread(census, rows, np.full(rows.sum(), spread), _PAY_CUTS), words, reason)


def _on_allowances(basis: Basis) -> list[Version]:
    """The bills' versions that set the size of an ordinary allowance or account."""
    events = {each.key: each.rule for each in basis.plan.versions if each.key.endswith(".event")}
    return [
        each
        for each in basis.plan.proposals
        if each.key.startswith(("limits.", "pay.", "formula.", f"{CASH_BALANCE}."))
        or (each.key.endswith(".annual") and events.get(each.key.replace(".annual", ".event")) in DEPARTURES)
        or (isinstance(each.rule, Adjustment) and each.rule.bounds)
    ]


def _worth_dividing(census: Census, rows: Bools) -> Bools:
    counts = np.sort(census.count[rows])
    small = counts[np.cumsum(counts) <= _LEFT_WHOLE * counts.sum()]
    return rows & (census.count >= (counts[len(small)] if len(small) < len(counts) else 0))
