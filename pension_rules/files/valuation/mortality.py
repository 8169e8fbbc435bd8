"""Reading a mortality table, whose rates and improvement may each name an XTbML file."""

from functools import cache
from pathlib import Path
from typing import Any

from pension_rules.assumptions.mortality import Mortality
from pension_rules.errors import refusal, suggest
from pension_rules.files.shipped import DATA
from pension_rules.formats.documents import Fields, Node, Text, placed
from pension_rules.formats.structure import as_fields, construct, keys_of, read_fields, structure
from pension_rules.formats.xtbml import read_xtbml
from pension_rules.life.tables import LAST_AGE

_KEYS = keys_of(Mortality)
_STANDARD_TABLES = DATA / "plans" / "mortality"
_standard = cache(read_xtbml)


def read_mortality(node: Node, _: Any) -> Mortality:
    fields: Fields = placed(Fields(as_fields(node)), as_fields(node).place)
    choice = fields.pop("table", None)
    loaded: dict[str, Any] = {}
    if choice and not isinstance(fields.get("rates"), Text):
        raise refusal("`rates` names no file to choose from", "Remove it.", field="table", place=fields.place)
    for key in ("rates", "improvement"):
        if isinstance(name := fields.get(key), Text):
            loaded |= _from_file(key, name, structure(choice, str) if choice and key == "rates" else None)
            fields[key] = placed(Fields(), fields.place)
    if isinstance(multiplier := fields.get("multiplier"), Text):
        fields["multiplier"] = placed(Fields({f"0-{LAST_AGE}": multiplier}), multiplier.place)
    values, problems = read_fields(fields, Mortality, _KEYS)
    problems.raise_any()
    return construct(Mortality, values | loaded, fields.place)


def _from_file(key: str, name: Text, choice: str | None) -> dict[str, Any]:
    path = _path(key, name)
    table = (_standard if path.parent == _STANDARD_TABLES else read_xtbml)(path, choice)
    is_scale = bool(table.by_year) or "scale" in table.content.lower()
    if key == "rates" and is_scale:
        fix = "Name it under `improvement`, and a table of death rates here."
        raise refusal(f"{name} is a scale of improvement, not of death rates", fix, field=key, place=name.place)
    if key == "improvement" and table.content and not is_scale:
        fix = "Name it under `rates`, and a projection scale here."
        raise refusal(f"{name} holds death rates, not a scale of improvement", fix, field=key, place=name.place)
    if key == "rates":
        return {key: table.by_age, "title": table.title}
    return {"improvement_by_year": table.by_year} if table.by_year else {key: table.by_age}


def _path(key: str, name: Text) -> Path:
    """A file beside the one that names it, or else a standard table that ships."""
    own = Path(name.place.file or "").parent / name
    if own.exists():
        return own
    standard = {each.name: each for each in sorted(_STANDARD_TABLES.glob("*.xml"))}
    if name not in standard:
        fix = f"Put it in the folder, or name a standard table that ships. {suggest(name, standard)}"
        raise refusal(f"there is no file {own}", fix, field=key, place=name.place)
    return standard[name]
