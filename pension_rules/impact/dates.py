"""When a bill starts, and moving it to another day."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any

import attrs
from attrs import evolve

from pension_rules.law.acts import Act, Change
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.plan_law import PlanLaw
from pension_rules.units import EVER, Date, add_months, month_index

_CALENDAR_YEARS = range(1900, 2200)


def first_day(bills: Iterable[Act], plan: str | None = None) -> Date | None:
    """That of the first change, or of the first to one plan."""
    changes = (change for bill in bills for change in bill.changes if plan is None or plan in change.plans)
    return min(filter(None, (change.effective for change in changes)), default=None)


def last_anniversary(day: Date, of: Date) -> Date:
    """The last day, on or before `day`, that is a whole number of years from `of`."""
    return add_months(of, (month_index(day) - month_index(of)) // 12 * 12)


def moved(bill: Act, day: Date) -> Act:
    """The bill with its first change on `day`, and every other date in it as far from that one as before."""
    first = first_day([bill]) or day
    shifted: Act = _with_dates(bill, _shift(first, day), day.year - first.year)
    return evolve(shifted, enacted=bill.enacted)


def _shift(old: Date, new: Date) -> Callable[[Date], Date]:
    return lambda day: new if day == old else add_months(day, month_index(new) - month_index(old))


def _with_dates(node: Any, shift: Callable[[Date], Date], years: int, name: str = "") -> Any:
    """A copy with each date shifted, and `years` added to each field that names a calendar year."""
    if isinstance(node, Date):
        return node if node == EVER else shift(node)
    if type(node) is int and name.endswith("_year") and node in _CALENDAR_YEARS:
        return node + years
    if type(node) is tuple:
        return tuple(_with_dates(each, shift, years) for each in node)
    if isinstance(node, Mapping):
        return {_with_dates(key, shift, years): _with_dates(each, shift, years) for key, each in node.items()}
    if not attrs.has(type(node)):
        return node
    old = {each: getattr(node, each.name) for each in attrs.fields(type(node)) if each.init}
    new = {each: _with_dates(value, shift, years, each.name) for each, value in old.items()}
    changed = {each.alias: value for each, value in new.items() if value != old[each]}
    return evolve(node, **changed) if changed else node


def with_what_it_amends(baseline: BodyOfLaw, later: BodyOfLaw, bills: Iterable[Act], plan: str, day: Date) -> BodyOfLaw:
    """The baseline for bills that are moved back to `day`: the provisions that they set move back with them.

    A cut in the member rate from 7.5% to 6.5% would otherwise be priced as a rise from the 5.5% of an old census.
    `later` is the law that the bills were written against, and the bills have the dates that they were written with.
    """
    own = [change for bill in bills for change in bill.changes if plan in change.plans]
    written, keys = min(each.effective or day for each in own), {each.key for change in own for each in change.set}
    parts = {act.name: list(_amending(act, keys, baseline.plan(plan))) for act in later.acts}
    days = sorted({each for found in parts.values() for change in found for each in _days(change) if each > day})
    known = {act.name for act in baseline.acts}
    if not days and not any(found for name, found in parts.items() if name not in known):
        return baseline
    # What changed between the two days is packed, in its order, into the last days up to `day`.
    packed = {each: day.subtract(days=back) for back, each in enumerate(each for each in days[::-1] if each <= written)}

    def shift(each: Date) -> Date:
        return each if each <= day else packed.get(each) or _shift(written, day)(each)

    def redated(change: Change) -> Change:
        steps = tuple(evolve(each, start=each.start and shift(each.start)) for each in change.set)
        effective, until = (each and shift(each) for each in (change.effective, change.until))
        return evolve(change, effective=effective, until=until, set=steps)

    book = []
    for act in later.acts:
        rest = [_without(change, keys) for change in act.changes if plan in change.plans and act.name in known]
        changes = [evolve(each, plans=(plan,)) for each in (*rest, *map(redated, parts[act.name]))]
        if act.name in known or changes:
            book.append(evolve(act, changes=changes, enacted=act.enacted if act.name in known else baseline.date))
    return evolve(baseline, base=(baseline.plan(plan).plan,), statute_book=tuple(book))


def _only_sets(change: Change) -> bool:
    return not (change.new_class or change.new_part or change.add or change.enroll or change.repeal)


def _amending(act: Act, keys: Collection[str], plan: PlanLaw) -> Iterator[Change]:
    """What an act sets these provisions to, for the classes and Parts that the plan has."""
    for change in filter(_only_sets, act.changes):
        settings = tuple(each for each in change.set if each.key in keys)
        classes = tuple(each for each in change.classes if each in plan.classes)
        covers = (classes or not change.classes) and change.part in (None, *plan.parts)
        if plan.plan.name in change.plans and settings and covers:
            yield evolve(change, set=settings, classes=classes)


def _without(change: Change, keys: Collection[str]) -> Change:
    return evolve(change, set=[each for each in change.set if each.key not in keys]) if _only_sets(change) else change


def _days(change: Change) -> Iterator[Date]:
    return filter(None, (change.effective, change.until, *(each.start for each in change.set)))
