"""Reading the census tables that a report prints."""

from pathlib import Path

from pension_rules.errors import Problems
from pension_rules.files.documents import text_fields
from pension_rules.files.headers import Columns
from pension_rules.files.structure import structure
from pension_rules.files.tables import BLANKS, open_table
from pension_rules.files.text import MEGABYTE, read_bytes
from pension_rules.life.tables import LAST_AGE
from pension_rules.valuation.grouped import Row

_MAX_BYTES = 16 * MEGABYTE
_MAX_ROWS = 50_000
_BOUNDS = ("age_from", "age_to", "service_from", "service_to")
_COLUMNS = Columns(
    {
        **dict.fromkeys(("employer", "sex", "veteran", *_BOUNDS), ""),
        "status": "kind",
        "count": "number",
        "amount": "total_pay,total_annual_benefit",
    },
    required=("count",),
)
_STATUSES = {
    "contributing": "active",
    "service": "retired",
    **dict.fromkeys(("disability", "ordinary_disability", "accidental_disability"), "disabled"),
    **dict.fromkeys(("active_death_beneficiary", "child"), "beneficiary"),
}
"""The reports' own names for each status."""


def read_census_table(path: Path) -> tuple[list[Row], list[str]]:
    """The rows, and notes on anything left out."""
    table = open_table(read_bytes(path, _MAX_BYTES), str(path), _COLUMNS)
    rows, problems = [], Problems()
    for row in table.rows(_MAX_ROWS):
        place = table.place(row.number)
        cells = {name: cell for name, cell in table.by_name(row).items() if cell.lower() not in BLANKS}
        if "status" in cells:
            cells["status"] = _STATUSES.get(cells["status"].lower(), cells["status"])
        problems += [row.fault] if row.fault else []
        with problems.collecting():
            rows.append(structure(text_fields(cells, place), Row))
    for each in rows:
        for what in ("age", "service"):
            low, high = each.bounds(what)
            if max(low or 0, high or 0) > LAST_AGE or (low or 0) > (LAST_AGE if high is None else high):
                problems.add(f"{what}_to", f"{low} to {high} is not a band of years", "Check both ends.", each.place)
        if (each.amount or 0) < 0:
            problems.add("amount", "it cannot be negative", "Check it.", each.place)
    problems.raise_any()
    return rows, table.notes
