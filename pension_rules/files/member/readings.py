"""A member's facts as an office wrote them, put into the plain spellings that `Member` takes.

Each fact is read by its type, so a new field of `Member` needs nothing here.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, lru_cache
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin

import attrs
from attrs import define, field

from pension_rules.errors import InputError, Problems, refusal
from pension_rules.estimate.impossible_facts import YOUNGEST_WORKER
from pension_rules.estimate.member import Member
from pension_rules.files import spellings
from pension_rules.files.plan_names import find_plan, not_covered
from pension_rules.formats.documents import Fields, Items, Node, Text, place_of, placed
from pension_rules.formats.headers import MONTHS
from pension_rules.formats.structure import keys_of
from pension_rules.formats.text import BLANKS
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.plan_law import PlanLaw
from pension_rules.units import EVER, Date, Months, add_months, readings
from pension_rules.units.converters import as_text
from pension_rules.units.readings import OLDEST, Dating, Reading

FREE_TEXT = ("id", "name")

_WORDS: Mapping[str, Callable[[str], object]] = {
    "tier": spellings.read_tier,
    "raise": readings.read_raise,
    "pay_months": readings.count_of_months,
    "health_coverage": spellings.read_coverage,
}
_DECLARED_KINDS = {"yes_no": bool, "service": Months, "date": Date}
_BIRTHS = {"born": YOUNGEST_WORKER, "beneficiary_born": 0}
"""With the least age that each person can be."""
_PAST = ("enrolled", "service_as_of", "part_joined", "transferred_enrolled")
_SOON = 5 * 12
"""How far ahead one of the past dates may be, for someone who is planning."""


@cache
def kinds_of(record: type) -> dict[str, Any]:
    """The type of each field, by its key in a file, and without the None of an optional one."""

    def present(kind: Any) -> Any:
        optional = get_origin(kind) in (Union, UnionType)
        return next(each for each in get_args(kind) if each is not NoneType) if optional else kind

    return {key: present(each.type) for key, each in keys_of(record).items()}


@define
class Facts:
    """`fields` has every fact but those with `problems`. `notes` says how each reading that took judgment was made."""

    fields: Fields
    problems: Problems = field(factory=Problems)
    notes: list[str] = field(factory=list)
    unused: list[str] = field(factory=list)
    """A sentence for each fact that was given and does not apply."""


def read_facts(given: Fields, law: BodyOfLaw, today: Date, day_zero: int = readings.EXCEL_1900) -> Facts:
    """`given` is under proper names, with a length of time perhaps in two: `service` and `service months`."""
    reader = _Reader(given, law, today, day_zero, Facts(placed(Fields(), given.place)))
    names = {key.removesuffix(MONTHS): key for key in given}
    # The plan and the birth date decide how some of the others are read.
    for name in sorted(names, key=lambda each: each not in ("plan", "born")):
        place = place_of(names[name]) if isinstance(names[name], Text) else given.place
        try:
            reader.found.fields[placed(Text(name), place)] = reader.fact(name)
        except InputError as error:
            reader.found.problems += [each.under(name).at(place) for each in error.problems]
    return reader.found


def plain_fact(name: str, text: Text, plan: str, law: BodyOfLaw) -> Node:
    """A fact that is no date, read by itself. None if it is blank, is not used or needs judgment."""
    found, known = Facts(Fields()), law.plan(_plan_named(plan, law).value)
    node = _Reader(Fields({name: text}), law, EVER, readings.EXCEL_1900, found, known).fact(name)
    return None if found.notes or found.unused else node


@define
class _Reader:
    given: Fields
    law: BodyOfLaw
    today: Date
    day_zero: int
    found: Facts
    plan: PlanLaw | None = None
    born: Date | None = None

    def fact(self, name: str) -> Node:
        node, months = self.given.get(name), self.given.get(name + MONTHS)
        if name in FREE_TEXT:
            return node
        node, months = _unless_blank(node), _unless_blank(months)
        if isinstance(months, Text) and isinstance(node, Text | None):
            beside = node is not None or name not in self.given
            reading = readings.read_years_and_months(node or "", months)
            return self._text(name, f"{node} and {months}", reading, months) if beside else None
        if isinstance(node, Text) and (choice := self._choice(name, node)):
            return self._text(name, node, choice, node)
        declared = self.law.facts.get(name)
        return self._typed(name, node, _DECLARED_KINDS.get(declared.kind) if declared else kinds_of(Member).get(name))

    def _choice(self, name: str, text: str) -> Reading[object] | None:
        """None leaves the text to be judged with the other facts."""
        if name == "plan":
            reading = _plan_named(str(text), self.law)
            self.plan = self.law.plan(reading.value)
            return reading
        if name == "veteran":
            return spellings.read_veteran(text)
        if name in _WORDS:
            return Reading(_WORDS[name](text))
        if self.plan is None:
            return Reading(None) if name == "employer" else None
        return self._choice_of_plan(name, text, self.plan)

    def _choice_of_plan(self, name: str, text: str, plan: PlanLaw) -> Reading[object] | None:
        if name == "employer" and plan.plan.employers:
            return spellings.read_employer(text)
        if name == "employer":
            self.found.unused.append(f"`employer` is not used, since {plan.plan.name} does not tell employers apart.")
            return Reading(None)
        with suppress(InputError):
            if name == "class":
                return Reading(spellings.read_class(text, plan.classes))
            if name == "part":
                return Reading(spellings.read_part(text, plan.parts))
        return None

    def _typed(self, name: str, node: Node, kind: Any) -> Node:
        """A node of another shape than its type's is left for `structure` to refuse."""
        if isinstance(node, Text):
            if (bare := readings.without_mark(node)).reason:
                return self._typed(name, self._text(name, node, bare, node), kind)
            reading = self._reading(name, node, kind)
            return self._text(name, node, reading, node) if reading and (reading.reason or kind is bool) else node
        inner = get_args(kind)
        if isinstance(node, Items) and get_origin(kind) is tuple:
            return _like(node, Items(self._typed(name, each, inner[0]) for each in node))
        if isinstance(node, Fields) and get_origin(kind) is tuple:
            return self._typed(name, node, inner[0])
        if isinstance(node, Fields) and get_origin(kind) is Mapping:
            return self._mapping(name, node, *inner)
        if isinstance(node, Fields) and attrs.has(kind):
            kinds = kinds_of(kind)
            return _like(node, Fields({key: self._typed(name, each, kinds.get(key)) for key, each in node.items()}))
        return node

    def _mapping(self, name: str, node: Fields, key_kind: Any, value_kind: Any) -> Node:
        keys = [str(self._typed(name, placed(Text(key), node.place), key_kind)) for key in node]
        if len(set(keys)) < len(keys):
            raise refusal("a date is given twice", "Remove one.")
        values = [self._typed(name, each, value_kind) for each in node.values()]
        places = [getattr(key, "place", node.place) for key in node]
        return _like(node, Fields(zip(map(placed, map(Text, keys), places), values, strict=True)))

    def _reading(self, name: str, text: str, kind: Any) -> Reading[object] | None:
        if kind is not Date:
            return readings.read_span(text) if kind is Months else readings.read_flag(text) if kind is bool else None
        reading = readings.read_date(text, _dating(name, self.born, self.today, self.day_zero))
        self.born = reading.value if name == "born" else self.born
        return reading

    def _text(self, name: str, typed: str, reading: Reading[object], node: Text) -> Node:
        if reading.reason:
            self.found.notes.append(f"Under `{name}`, {reading.note(typed)}.")
        return None if reading.value is None else _like(node, Text(as_text(reading.value)))


def _like(old: Node, new: Node) -> Node:
    node: Node = placed(new, place_of(old))
    return node


def _unless_blank(node: Node) -> Node:
    return None if isinstance(node, Text) and node.strip().lower() in BLANKS else node


@lru_cache(64)
def _plan_named(text: str, law: BodyOfLaw) -> Reading[str]:
    if (found := find_plan(text, law.headings)) is None:
        raise not_covered(text, law.headings)
    return found


@lru_cache(4096)
def _dating(name: str, born: Date | None, today: Date, day_zero: int) -> Dating:
    if name in _BIRTHS:
        earliest, latest = add_months(today, -OLDEST), add_months(today, -_BIRTHS[name])
        return Dating(earliest, latest, day_zero=day_zero, whose_day="the day of birth")
    born = born or add_months(today, -OLDEST // 2)
    latest = add_months(born, OLDEST)
    if name in _PAST:
        latest = min(latest, add_months(today, _SOON))
    return Dating(add_months(born, YOUNGEST_WORKER), latest, day_of_month=1, day_zero=day_zero)
