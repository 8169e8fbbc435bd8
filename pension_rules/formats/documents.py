"""YAML and JSON, read with every scalar as text and every node with its line.

PyYAML's own loaders read 0123456 as octal, `no` as false and money as floats, and keep the last of two equal keys.
"""

import json
import re
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeAlias

import attrs
import yaml

from pension_rules.errors import Place, quoted, refusal
from pension_rules.formats.text import MEGABYTE, decode, read_bytes
from pension_rules.units import Rate
from pension_rules.units.converters import as_text

MAX_BYTES = 16 * MEGABYTE
MAX_DEPTH = 40
MAX_ALIASED_NODES = 100_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_JSON_STRING = re.compile(r"""("[^"\\]*(?:\\.[^"\\]*)*")(?:(\s*):)?""")
_THOUSANDS = re.compile(r"[-$(]*[0-9]{1,3},[0-9]{3}(?:\.[0-9]+)?\)?")
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


class Text(str):
    __slots__ = ("place",)
    place: Place


class Items(list["Node"]):
    place: Place


class Fields(dict[str, "Node"]):
    place: Place

    _keys: Mapping[str, str] = MappingProxyType({})
    """The keys as they are stored, with their places. Searching for each would take long in a large, faulty file."""

    def place_of(self, key: str) -> Place:
        if len(self._keys) != len(self):
            self._keys = {each: each for each in self}
        stored = self._keys.get(key)
        return place_of(stored) if isinstance(stored, Text) else self.place


class Made(Fields):
    """The fields of an object that was made in Python."""

    kind: type


Node: TypeAlias = Text | Items | Fields | None


def place_of(node: object) -> Place:
    return getattr(node, "place", Place())


def placed(node: Any, place: Place) -> Any:
    node.place = place
    return node


def text_fields(texts: Mapping[str, str], place: Place) -> Fields:
    """The cells of a row, as if they had been read from a document."""
    fields: Fields = placed(Fields({key: placed(Text(text), place) for key, text in texts.items()}), place)
    return fields


def read_document(path: Path) -> Node:
    return parse_document(decode(read_bytes(path, MAX_BYTES), str(path)), str(path))


def parse_document(text: str, name: str) -> Node:
    try:
        return _Builder(name).build(_as_yaml(text))
    except yaml.MarkedYAMLError as error:
        place = Place(name, error.problem_mark.line + 1 if error.problem_mark else None)
        fix = "Check the indentation (spaces, not tabs), the colons and the quotes."
        raise refusal(f"this is not valid YAML or JSON ({error.problem})", fix, place=place) from None
    except yaml.YAMLError:
        raise refusal("the file holds a control character", "Save it as plain text.", place=Place(name)) from None


def _as_yaml(text: str) -> str:
    """JSON is YAML but for tabs, escaped surrogate pairs and a colon on the line after its key. Lines stay in place."""
    # Text copied from a web page has no-break spaces, which YAML does not take for spaces.
    text = text.replace("\xa0", " ")
    if not text.lstrip().startswith(("{", "[")):
        return text
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return text
    return _JSON_STRING.sub(_yaml_string, text.replace("\t", " "))


def _yaml_string(match: re.Match[str]) -> str:
    string = match[1]
    if "\\u" in string or not string.isprintable():
        whole = json.loads(string).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        string = '"' + "".join(f"\\U{ord(char):08x}" for char in whole) + '"'
    return string if match[2] is None else f"{string}: {match[2]}"


def as_node(data: object, place: Place = Place(), depth: int = 0) -> Node:
    """Python data as if it had been read from a file."""
    if depth > MAX_DEPTH:
        raise refusal(f"the data is nested more than {MAX_DEPTH} deep", "Flatten it.", place=place)
    node: Node
    match data:
        case Text() | Items() | Fields():
            return data
        case _ if is_missing(data):
            return None
        case Mapping():
            node = Fields({as_text(key): as_node(value, place, depth + 1) for key, value in data.items()})
        case list() | tuple():
            node = Items(as_node(each, place, depth + 1) for each in data)
        case _ if attrs.has(type(data)) and not isinstance(data, Rate):
            node = Made({key: as_node(value, place, depth + 1) for key, value in given_fields(data).items()})
            node.kind = type(data)
        case _:
            node = Text(as_text(data))
    node.place = place
    return node


def is_missing(value: object) -> bool:
    """None, or what a data frame has in an empty cell: NaN, NaT or NA."""
    if isinstance(value, Real | Decimal):
        return value != value
    return value is None or (
        type(value).__name__ in ("NAType", "NaTType", "datetime64") and str(value) in ("<NA>", "NaT")
    )


def given_fields(record: Any) -> dict[str, Any]:
    """The fields of an attrs object that are not at their defaults, by their keys in a file."""
    named = ((each.metadata.get("key", each.name), each) for each in attrs.fields(type(record)) if each.eq)
    return {key: value for key, each in named if key and (value := getattr(record, each.name)) != each.default}


class _Builder:
    """Builds nodes from the parser's events, without recursion, so that depth and aliases can be bounded."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.documents: list[Node] = []
        self.open: list[tuple[Items, str | None, bool, int]] = []
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.size = 0
        self.aliased = 0

    def build(self, text: str) -> Node:
        place = Place(self.name, 1)
        for event in yaml.parse(text, _Loader):
            if event.start_mark and event.start_mark.line + 1 != place.line:
                place = Place(self.name, event.start_mark.line + 1)
            if isinstance(event, yaml.ScalarEvent):
                null = not event.style and event.value in _NULLS
                self._emit(None if null else placed(Text(event.value), place), event.anchor, 1)
            elif isinstance(event, yaml.CollectionStartEvent):
                if len(self.open) >= MAX_DEPTH:
                    raise refusal(f"the file is nested more than {MAX_DEPTH} deep", "Flatten it.", place=place)
                mapping = isinstance(event, yaml.MappingStartEvent)
                self.open.append((placed(Items(), place), event.anchor, mapping, self.size))
            elif isinstance(event, yaml.CollectionEndEvent):
                items, anchor, mapping, before = self.open.pop()
                size, self.size = self.size - before + 1, before
                self._emit(_fields(items) if mapping else items, anchor, size)
            elif isinstance(event, yaml.AliasEvent):
                self._alias(event.anchor or "", place)
        documents = [each for each in self.documents if each is not None]
        if len(documents) > 1:
            raise refusal("the file holds several documents", "Write them as one list.", place=documents[1].place)
        return documents[0] if documents else None

    def _alias(self, anchor: str, place: Place) -> None:
        if anchor not in self.anchors:
            raise refusal(f"the alias *{anchor} names nothing above it", "Define it first.", place=place)
        node, size = self.anchors[anchor]
        self.aliased += size
        if self.aliased > MAX_ALIASED_NODES:
            raise refusal(f"aliases repeat more than {MAX_ALIASED_NODES:,} values", "Use fewer.", place=place)
        self._emit(node, None, size)

    def _emit(self, node: Node, anchor: str | None, size: int) -> None:
        self.size += size
        if anchor:
            self.anchors[anchor] = node, size
        (self.open[-1][0] if self.open else self.documents).append(node)


def _fields(items: Items) -> Fields:
    fields: Fields = placed(Fields(), items.place)
    merged = Fields()
    before: Node = None
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, Text):
            raise refusal("a key must be plain text", "Write `name: value`.", place=items.place)
        if value is None and isinstance(before, Text) and _THOUSANDS.fullmatch(f"{before},{key}"):
            message = f"inside braces a comma ends the value, so the commas in {before},{key} split the number"
            fix = "Leave out the commas, or put the number in quotes."
            raise refusal(message, fix, field=next(reversed(fields), ""), place=key.place)
        before = value
        if key in fields:
            message = f"{quoted(key)} is given twice, first on line {fields.place_of(key).line}"
            raise refusal(message, "Remove one.", field=key, place=key.place)
        if key == "<<" and isinstance(value, Fields):
            merged.update(value)
        else:
            fields[key] = value
    fields.update({key: value for key, value in merged.items() if key not in fields})
    return fields
