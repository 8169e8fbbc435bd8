"""Each shipped plan's valuation as carried to the present, and to the next year, when most bills start.

They are kept in plans/ so that a command need not carry them again, and are used only while the files that they were
made from are unchanged. `python .ci/reports.py` rewrites them.
"""

import json
from functools import cache
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
from attrs import evolve

from pension_rules.census.members import Census, census_of
from pension_rules.files.shipped import DATA
from pension_rules.formats.documents import as_node, given_fields
from pension_rules.formats.structure import structure
from pension_rules.funding.folder import Check, Folder
from pension_rules.funding.ledger import Ledger
from pension_rules.units import Date, Months

_FOLDER, _MEMBERS, _FUND = "present", "members.npz", "fund.json"
YEARS_AHEAD = 1
_NOT_SOURCES = {_FOLDER, "bills"}


def store_of(folder: Folder) -> Path:
    return DATA / "plans" / folder.plan.lower() / _FOLDER / str(folder.date.year)


@cache
def sources_digest() -> str:
    """Of every shipped plan, act, valuation and history."""
    digest = sha256()
    paths = {
        path.relative_to(DATA).as_posix(): path
        for folder in ("plans", "statutes")
        for path in (DATA / folder).rglob("*")
    }
    for name, path in sorted(paths.items()):
        if path.suffix in (".yaml", ".csv", ".xml") and _NOT_SOURCES.isdisjoint(name.split("/")):
            digest.update(name.encode() + path.read_bytes().replace(b"\r", b""))
    return digest.hexdigest()


def stored_files(folder: Folder) -> dict[Path, bytes]:
    """What to write for a carried valuation. Amounts of members keep seven digits."""
    assert folder.carried
    census, arrays = folder.census, BytesIO()
    columns: dict[str, Any] = {
        f"{whose}.{name}": column.astype({"f": np.float32, "b": np.bool_}.get(column.dtype.kind, np.int32))
        for whose, each in (("members", census), ("entrants", folder.carried.entrants))
        for name, column in each.columns().items()
        if name != "row"
    }
    np.savez_compressed(arrays, **columns)
    fund = {
        "sources": sources_digest(),
        "classes": census.class_names,
        "parts": census.part_names,
        "ledgers": {employer or "": _plain(each) for employer, each in folder.ledgers.items()},
        "checks": [[str(each.date), round(each.ours), each.published] for each in folder.carried.checks],
    }
    root = store_of(folder)
    return {root / _MEMBERS: arrays.getvalue(), root / _FUND: (json.dumps(fund, indent=1) + "\n").encode()}


def _plain(value: Any) -> Any:
    """As it would be written in assets.yaml."""
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    if isinstance(value, int | float):
        return f"{value}m" if isinstance(value, Months) else round(value)
    return {name: _plain(each) for name, each in given_fields(value).items() if each != {}}


def with_stored(heading: Folder, *, even_if_stale: bool = False) -> Folder | None:
    """The heading of a shipped plan's present valuation with its members and assets, if the store is current."""
    root = store_of(heading)
    try:
        fund = json.loads((root / _FUND).read_bytes())
    except (FileNotFoundError, json.JSONDecodeError):  # A merge of two changes to the law leaves it unreadable.
        return None
    if not heading.carried or (fund["sources"] != sources_digest() and not even_if_stale):
        return None
    with np.load(root / _MEMBERS) as arrays:
        members, entrants = (_census(arrays, whose) for whose in ("members", "entrants"))
    checks = tuple(Check(Date.fromisoformat(day), ours, published) for day, ours, published in fund["checks"])
    return evolve(
        heading,
        census=evolve(members, class_names=tuple(fund["classes"]), part_names=tuple(fund["parts"])),
        ledgers={employer or None: structure(as_node(each), Ledger) for employer, each in fund["ledgers"].items()},
        carried=evolve(heading.carried, entrants=entrants, checks=checks),
    )


def _census(arrays: Any, whose: str) -> Census:
    found = {key.partition(".")[2]: arrays[key] for key in arrays if key.startswith(f"{whose}.")}
    wide = {
        name: each.astype({"f": np.float64, "b": np.bool_}.get(each.dtype.kind, np.int64))
        for name, each in found.items()
    }
    return census_of(len(wide["count"]), **wide)
