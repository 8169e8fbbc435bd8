"""Reading a valuation's assumptions."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from attrs import evolve

from pension_rules.assumptions.model import Assumptions, Period
from pension_rules.assumptions.mortality import Mortality, Span
from pension_rules.errors import InputError, Place, Problems, quoted, refusal, suggest
from pension_rules.files.law.folders import shipped_valuations
from pension_rules.files.valuation.mortality import read_mortality
from pension_rules.files.valuation.percent_signs import lost_signs
from pension_rules.formats.documents import Fields, Node, Text, placed, read_document
from pension_rules.formats.structure import as_fields, keys_of, read_fields, register, scalar, structure, within
from pension_rules.life.tables import LAST_AGE
from pension_rules.records import frozen

_KEYS = keys_of(Assumptions)
_SCALARS = [key for key, each in _KEYS.items() if each.type in (float, int, bool, float | None) or key == "exits"]


@frozen
class _Reason:
    reason: str


def read_assumptions(path: Path) -> Assumptions:
    """Those under `unprinted` are written as a `value`, or as `from` a shipped valuation, with a `reason`."""
    problems = Problems()
    fields, reasons = _written(path, problems)
    signs = [lost_signs(key, node) for key, node in fields.items()]
    values, more = read_fields(fields, Assumptions, _KEYS)
    problems += [*more, *(problem for each in signs for problem in each.certain)]
    problems.raise_any()
    try:
        return Assumptions(**values, reasons=reasons, doubts=tuple(doubt for each in signs for doubt in each.possible))
    except InputError as error:
        raise InputError(*(each.at(fields.place_of(each.field.partition(".")[0])) for each in error.problems)) from None


def read_changes(node: Node) -> dict[str, Any]:
    """Some assumptions, to replace those of a valuation. Each is written out, or is `from` a shipped valuation."""
    fields, problems, values = as_fields(node), Problems(), {}
    for key, child in fields.items():
        with problems.collecting():
            if key not in _KEYS:
                raise refusal("there is no such assumption", suggest(key, _KEYS), field=key, place=fields.place_of(key))
            written = _borrowed(key, child["from"]) if isinstance(child, Fields) and "from" in child else child
            problems += lost_signs(key, written).certain
            if written is None:
                raise refusal("it is missing", "Give its new value.", field=key, place=fields.place_of(key))
            values[str(key)] = within(problems, key, written, _KEYS[key].type, fields)
    problems.raise_any()
    return values


def _written(path: Path, problems: Problems) -> tuple[Fields, dict[str, str]]:
    """Every assumption in a file, and the reasons for those that the report does not print."""
    fields, reasons = as_fields(read_document(path) or placed(Fields(), Place(str(path)))), {}
    for key, node in as_fields(fields.pop("unprinted", None) or Fields()).items():
        entry: Fields = placed(Fields(as_fields(node)), as_fields(node).place)
        if key in fields:
            problems.add(key, "it is given twice", "Remove one.", entry.place)
        source = entry.pop("from", None)
        fields[key] = _borrowed(key, source) if source else entry.pop("value", None)
        if found := within(problems, key, entry, _Reason, fields):
            said = f"As in {source}" if source else _as_written(fields[key])
            reasons[str(key)] = f"{said}. {found.reason}" if said else found.reason
    return fields, reasons


def _borrowed(key: str, source: Node) -> Node:
    name, folders = structure(source, str).lower(), shipped_valuations()
    place = getattr(source, "place", None)
    if name not in folders:
        raise refusal(f"no valuation {quoted(name)} ships", suggest(name, folders), field=key, place=place)
    if key not in _shipped(folders[name]):
        raise refusal(f"{name} has no such assumption", "Write it out.", field=key, place=place)
    return _shipped(folders[name])[key]


@cache
def _shipped(folder: Path) -> Fields:
    fields, _ = _written(folder / "assumptions.yaml", Problems())
    return fields


def _as_written(node: Node) -> str:
    """A value or a short list of them. A table is too long to repeat."""
    if isinstance(node, Fields) and all(isinstance(each, Text) for each in node.values()):
        return ", ".join(f"{key.replace('_', ' ')} {each}" for key, each in node.items())
    return node if isinstance(node, Text) else ""


def overridden(assumptions: Assumptions, settings: Mapping[str, object]) -> Assumptions:
    """With some scalar assumptions replaced, as by --set."""
    limits = {f"limit_growth.{name}": name for name in assumptions.limit_growth}
    problems = Problems()
    for key, value in settings.items():
        with problems.collecting():
            if key not in _SCALARS and key not in limits:
                raise refusal("there is no such scalar assumption", suggest(key, [*_SCALARS, *limits]), field=key)
            try:
                parsed: Any = structure(Text(str(value)), float if key in limits else _KEYS[key].type or float)
            except InputError as error:
                raise InputError(*(each.under(key) for each in error.problems)) from None
            change: dict[str, Any] = (
                {"limit_growth": {**assumptions.limit_growth, limits[key]: parsed}} if key in limits else {key: parsed}
            )
            reasons = {name: reason for name, reason in assumptions.reasons.items() if name != key}
            assumptions = evolve(assumptions, reasons=reasons | {key: f"{value}. Set for this run."}, **change)
    problems.raise_any()
    return assumptions


def _range(text: str, digits: str, most: int, example: str) -> tuple[int, int]:
    number = f"([0-9]{{{digits}}})"
    tidy = re.sub(r"^(?:up to|through|to) ", f"{0:0{digits[0]}}-", text.strip().lower())
    match = re.fullmatch(rf"{number} ?(?:(\+)|- ?{number})?", tidy)
    if not match or int(match[3] or most) < int(match[1]):
        raise refusal(f"{quoted(text)} is not a range of years", f"Write it like {example}.")
    return int(match[1]), most if match[2] else int(match[3] or match[1])


register(Span, scalar(lambda text: Span(*_range(text, "1,3", LAST_AGE, "55, 10-14 or 25+"))))
register(Period, scalar(lambda text: Period(*_range(text, "4", Period().last, "through 2026, 2027-2030 or 2031+"))))
register(Mortality, read_mortality)
