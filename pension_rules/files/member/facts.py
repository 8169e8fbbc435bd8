"""Reading members from YAML, JSON or Python data."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from attrs import NOTHING

from pension_rules.errors import InputError, Problem, did_you_mean, refusal
from pension_rules.estimate.context import Context
from pension_rules.estimate.impossible_facts import impossibilities
from pension_rules.estimate.member import Member, member_of, part_name
from pension_rules.files import spellings
from pension_rules.files.declared import with_declared
from pension_rules.files.member.readings import FREE_TEXT, kinds_of, plain_fact, read_facts
from pension_rules.formats.documents import Fields, Node, Text, placed
from pension_rules.formats.headers import Columns
from pension_rules.formats.structure import as_fields, keys_of, read_fields, respelled, structure, under_former_keys
from pension_rules.law.body import BodyOfLaw
from pension_rules.rules.scope import FORMER_KEYS
from pension_rules.units import Date, Money, Months
from pension_rules.units.parsing import parse_date, parse_money, parse_span, plain_name
from pension_rules.units.readings import EXCEL_1900

KEYS = keys_of(Member)
_DECLARED = "facts"
_REQUIRED = {key for key, each in KEYS.items() if each.default is NOTHING}
_PARSERS: dict[object, Callable[[str], Any]] = {Date: parse_date, Money: parse_money, Months: parse_span}
_SINGLE = {
    key: (KEYS[key].name, str.strip if key in FREE_TEXT else _PARSERS.get(kind))
    for key, kind in kinds_of(Member).items()
    if key != _DECLARED
}
"""Each fact's field, and the strict parser for it unless it is one of a few choices."""
_NAMES = ("first name", "middle name", "last name")
FACTS = Columns(
    {key: "" for key in KEYS if key != _DECLARED} | spellings.PERSON | spellings.MEMBER | FORMER_KEYS,
    required=("born", "plan", "service"),
    expected=("enrolled", "salary"),
    instead={"enrolled": ("class", "tier"), "salary": ("salaries",)},
    dated="salary",
    anchor="born",
    spans=tuple(key for key, kind in kinds_of(Member).items() if kind is Months),
    free_text=(*FREE_TEXT, *_NAMES),
    pieces=spellings.PIECES,
    signs=spellings.MEMBER_SIGNS,
    fits=spellings.FITS,
    meanings=spellings.MEANINGS,
)


@lru_cache(16)
def fact_columns(law: BodyOfLaw) -> Columns:
    """With the facts that this law declares."""
    return with_declared(FACTS, law.facts)


def member_fields(node: Node, columns: Columns = FACTS) -> Fields:
    """A member's facts under their proper names. A declared one comes out from under `facts`."""
    fields = as_fields(node)
    if isinstance(nested := fields.get(_DECLARED), Fields):
        known = {key: each for key, each in nested.items() if plain_name(key) in columns.synonyms.keys() - KEYS.keys()}
        for key in known.keys() & fields.keys():
            raise refusal("it is given twice", "Remove one.", field=key, place=fields.place_of(key))
        others = placed(Fields({key: each for key, each in nested.items() if key not in known}), nested.place)
        fields = placed(Fields({**fields, **known, _DECLARED: others}), fields.place)
    return fields if fields.keys() <= KEYS.keys() else with_name(respelled(fields, columns.name_of))


def nested_declared(fields: Fields, law: BodyOfLaw) -> Fields:
    """With the declared facts under `facts`, as `Member` holds them."""
    declared = {key: each for key, each in fields.items() if key in law.facts}
    others = fields.get(_DECLARED) or Fields()
    if not (declared and isinstance(others, Fields)):
        return fields
    nested: Fields = placed(Fields({key: each for key, each in fields.items() if key not in declared}), fields.place)
    given = {key: each for key, each in (others | declared).items() if each is not None}
    nested[_DECLARED] = placed(Fields(given), fields.place)
    return nested


def with_name(fields: Fields) -> Fields:
    """First, middle and last names as one `name`, unless that is given too."""
    if fields.keys().isdisjoint(_NAMES):
        return fields
    joined: Fields = placed(Fields({key: node for key, node in fields.items() if key not in _NAMES}), fields.place)
    name = " ".join(part.strip() for key in _NAMES if isinstance(part := fields.get(key), str) and part.strip())
    joined["name"] = joined.get("name") or placed(Text(name), fields.place)
    return joined


def structure_member(node: Node, context: Context, day: Date | None = None, day_zero: int = EXCEL_1900) -> Member:
    """A member, or every unreadable and every impossible fact at once. `day` will override the member's date."""
    given = member_fields(node, fact_columns(context.law))
    if plain := _plain_member(given, context):
        return plain
    read = read_facts(given, context.law, context.today, day_zero)
    fields, unread = nested_declared(read.fields, context.law), {each.field for each in read.problems}
    values, others = read_fields(fields, Member, KEYS)
    if "part" in values:
        values["part"] = part_name(values["part"])
    places = {str(key): getattr(key, "place", fields.place) for key in read.fields}
    if not read.problems and not others:
        return Member(**values, places=places, warnings=tuple(dict.fromkeys(read.notes)), assumed=tuple(read.unused))
    problems = [*read.problems, *(each for each in others if each.field not in unread)]
    facts = _not_given(fields, problems) | values | ({"date": day} if day else {})
    found = impossibilities(facts, context.law, context.today)
    problems += [each.at(places.get(each.field, fields.place)) for each in found]
    problems = under_former_keys(problems, as_fields(node), FORMER_KEYS)
    raise InputError(*sorted(problems, key=lambda each: each.place.line or 0))


def _plain_member(given: Fields, context: Context) -> Member | None:
    """None unless each fact is one value that is plainly written, as in most rows of most rosters."""
    plan = given.get("plan")
    values: dict[str, Any] = {}
    if not (isinstance(plan, Text) and _REQUIRED <= given.keys() <= _SINGLE.keys()):
        return None
    for key, node in given.items():
        if not isinstance(node, Text):
            return None
        name, parse = _SINGLE[key]
        try:
            values[name] = parse(node) if parse else _plain_choice(str(key), str(node), str(plan), context.law)
        except InputError:
            return None
        if values[name] is None:
            return None
    places = {str(key): key.place for key in given if isinstance(key, Text)}
    return member_of({**values, "place": given.place, "places": places})


@lru_cache(1024)
def _plain_choice(key: str, text: str, plan: str, law: BodyOfLaw) -> Any:
    node = plain_fact(key, Text(text), plan, law)
    if node is None:
        return None
    convert: Any = KEYS[key].converter
    return convert(structure(node, kinds_of(Member)[key]))


def _not_given(fields: Fields, problems: list[Problem]) -> dict[str, Any]:
    """None for each optional fact that is absent, and was neither misspelled nor unreadable."""
    reported = {text for each in problems for text in (each.field, each.fix)}
    return {
        each.name: None
        for key, each in KEYS.items()
        if fields.get(key) is None and each.default is not NOTHING and reported.isdisjoint((key, did_you_mean(key)))
    }
