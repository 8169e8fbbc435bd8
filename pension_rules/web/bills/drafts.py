"""Writing a bill's YAML for the analyst: a rule as its act has it, and a change added to a bill."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from pension_rules.errors import InputError
from pension_rules.formats.documents import Fields, Items, Node, as_node, parse_document, place_of, read_document
from pension_rules.formats.structure import structure
from pension_rules.law.acts import Setting
from pension_rules.law.versions import Version

_TAG = "tag:yaml.org,2002:"
_WIDTH = 64
"""A rule that is no longer than this is written on one line."""


class _Dumper(yaml.SafeDumper):
    """Our reader takes every scalar as text, so only what it would take for nothing needs quotes."""

    yaml_implicit_resolvers: Any = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Dumper.add_implicit_resolver(f"{_TAG}null", re.compile("^(?:~|null|Null|NULL|)$"), [*"~nN", ""])


def as_yaml(data: object) -> str:
    """Of a document's nodes, or of lists and mappings that hold them."""
    return _serialized(_yaml_node(data))


def _serialized(node: yaml.Node) -> str:
    text: str = yaml.serialize(node, Dumper=_Dumper, width=1 << 30, allow_unicode=True)
    return text.removesuffix("...\n").rstrip()


def _yaml_node(data: object) -> yaml.Node:
    node: yaml.CollectionNode
    if isinstance(data, Mapping):
        inner = [_yaml_node(each) for each in data.values()]
        node = yaml.MappingNode(f"{_TAG}map", list(zip(map(_yaml_node, data), inner, strict=True)))
        # Changes and provisions get a line each, however short they are.
        node.flow_style = not any("." in key or key in ("set", "changes") for key in data)
    elif isinstance(data, list | tuple):
        inner = [_yaml_node(each) for each in data]
        node = yaml.SequenceNode(f"{_TAG}seq", inner, flow_style=True)
    else:
        return yaml.ScalarNode(f"{_TAG}{'null' if data is None else 'str'}", str(data or ""))
    brief = node.flow_style and all(getattr(each, "flow_style", True) for each in inner)
    node.flow_style = brief and len(_serialized(node)) <= _WIDTH
    return node


def read_rule(key: str, node: Node) -> object:
    return structure(as_node({key: node}), tuple[Setting, ...])[0].rule


def written_rule(version: Version) -> str:
    """The rule in the words of its own file, which keeps this in step with every kind of rule.

    It is empty if the file has been changed or removed since the server read it.
    """
    with suppress(InputError):
        for node in _under(version.key, read_document(Path(version.place.file or ""))):
            # Under `steps`, the rules are one level further down.
            for each in (node, *(node.values() if isinstance(node, Fields) else ())):
                with suppress(InputError):
                    if read_rule(version.key, each) == version.rule:
                        return as_yaml("none" if each is None else each)
    return ""


def _under(key: str, node: Node) -> Iterator[Node]:
    """Whatever stands under a provision's key, written `group.name` or nested, anywhere in a document."""
    group, _, name = key.partition(".")
    if isinstance(node, Fields):
        if key in node:
            yield node[key]
        if isinstance(members := node.get(group), Fields) and name in members:
            yield members[name]
    for child in node.values() if isinstance(node, Fields) else node if isinstance(node, Items) else ():
        yield from _under(key, child)


def with_change(text: str, change: Mapping[str, object]) -> str:
    """The bill with one more change. Its comments and layout are kept, unless its changes are in brackets."""
    lines, document = text.rstrip().split("\n"), None
    with suppress(InputError):
        document = parse_document(text, "")
    indent, end = "  ", len(lines)
    if isinstance(document, Fields):
        changes, start = document.get("changes"), document.place_of("changes").line or 0
        dash = re.match(r" *(?=-)", lines[(place_of(changes).line or 1) - 1]) if changes else None
        if "changes" not in document or not (changes is None or dash):
            earlier = changes if isinstance(changes, Items) else [changes] * bool(changes)
            return as_yaml({**document, "changes": [*earlier, change]}) + "\n"
        indent = dash[0] if dash else indent
        following = (document.place_of(key).line or 0 for key in document)
        end = min((line - 1 for line in following if line > start), default=end)
        while end > start and lines[end - 1].startswith("#"):
            end -= 1
    added = [indent + line for line in as_yaml([change]).split("\n")]
    gap = [""] * (lines[end - 1].strip() not in ("", "changes:"))
    return "\n".join([*lines[:end], *gap, *added, *lines[end:], ""])
