"""Reading members from YAML, JSON or Python data."""

from pathlib import Path
from typing import Any

from attrs import NOTHING

from pension_rules.errors import InputError, Place, refusal
from pension_rules.estimate.checks import impossibilities
from pension_rules.estimate.exact import Context
from pension_rules.estimate.member import Member
from pension_rules.files.documents import Fields, Items, Node, read_document
from pension_rules.files.structure import as_fields, keys_of, read_fields
from pension_rules.units import Date

KEYS = keys_of(Member)


def read_members(path: Path) -> tuple[list[Node], bool]:
    """Each member's node, and whether the file holds a list."""
    document = read_document(path)
    if not document:
        raise refusal("the file holds no member", "See examples/ for the form.", place=Place(str(path)))
    return (list(document), True) if isinstance(document, Items) else ([document], False)


def structure_member(node: Node, context: Context, day: Date | None = None) -> Member:
    """A member, or every unreadable and every impossible fact at once. `day` will override the member's date."""
    fields: Fields = as_fields(node)
    values, problems = read_fields(fields, Member, KEYS)
    if "part" in values:
        values["part"] = "-".join(values["part"].lower().replace("_", " ").split())
    places = {str(key): getattr(key, "place", fields.place) for key in fields}
    if not problems:
        return Member(**values, places=places)
    misspelt = {each.fix for each in problems}
    absent: dict[str, Any] = {
        each.name: None
        for key, each in KEYS.items()
        if fields.get(key) is None and each.default is not NOTHING and f"Did you mean '{key}'?" not in misspelt
    }
    facts = absent | values | ({"date": day} if day else {})
    found = impossibilities(facts, context.law, context.today)
    problems += [each.at(places.get(each.field, fields.place)) for each in found]
    raise InputError(*sorted(problems, key=lambda each: each.place.line or 0))
