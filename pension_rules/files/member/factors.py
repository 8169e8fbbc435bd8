"""Reading option factors: the basis for our estimates, and an office's own table."""

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import TypeVar

from attrs import evolve

from pension_rules.errors import InputError, Problems, quoted, refusal
from pension_rules.estimate.factors import EARLY, FULL_COST_PURCHASE, PURCHASE, Basis, Factors
from pension_rules.files.shipped import DATA, OPTION_BASIS
from pension_rules.formats.headers import Columns
from pension_rules.formats.structure import structure_file
from pension_rules.formats.text import BLANKS, MEGABYTE, read_bytes
from pension_rules.law.body import BodyOfLaw
from pension_rules.life.tables import LAST_AGE
from pension_rules.rules.provisions import walk
from pension_rules.rules.terms import PaymentOption
from pension_rules.units.parsing import choose, parse_count, parse_rate

MAX_BYTES = 16 * MEGABYTE
MAX_ROWS = 200_000

_LEAST_KEPT, _USUALLY_KEPT = Fraction(1, 20), Fraction(1, 2)
_KEPT = "Give the share of the allowance that the member keeps, like 0.8734 or 87.34%, and not the reduction."
_NO_FACTOR = BLANKS - {""}

T = TypeVar("T")
_Key = tuple[str, int, int | None]
_COLUMNS = Columns(
    {
        "option": "payment option",
        "member_age": "age, retiree age, age of member",
        "beneficiary_age": "survivor age, spouse age, age of beneficiary",
        "factor": "option factor, factor %",
    },
    required=("option", "member_age", "factor"),
)


@cache
def shipped_factors() -> Factors:
    return Factors(structure_file(DATA / OPTION_BASIS, Basis))


def read_factors(path: Path, law: BodyOfLaw, note: Callable[[str], None] | None = None) -> Factors:
    """An office's table, laid over the shipped basis. `law` names the options, and `note` hears what is ignored."""
    from pension_rules.formats.tables import open_table, rows_words

    table = open_table(read_bytes(path, MAX_BYTES), str(path), _COLUMNS)
    options, problems = _options(law), Problems()
    office: dict[_Key, Fraction] = {}
    first: dict[_Key, int] = {}
    left_out: list[int] = []
    for row in table.rows(MAX_ROWS):
        try:
            if row.fault:
                raise InputError(row.fault)
            cells = table.by_name(row)
            if cells["factor"].lower() in _NO_FACTOR or cells["option"].lower() in ("maximum", "max"):
                left_out.append(row.number)
                continue
            key, factor = _entry(cells, options)
            first.setdefault(key, row.number)
            if office.setdefault(key, factor) != factor:
                raise refusal(f"row {first[key]} has another factor for this option and these ages", "Remove one.")
        except InputError as error:
            problems += [each.at(table.place(row.number)) for each in error.problems]
    kept = [factor for (name, _, _), factor in office.items() if name in options]
    if kept and max(kept) < _USUALLY_KEPT:
        problems.add("factor", "every option would leave less than half of the allowance", _KEPT, table.place(None))
    problems.raise_any()
    notes = list(table.notes)
    if left_out:
        notes.append(f"{path}: left out, as the Maximum or without a factor: {rows_words(left_out)}.")
    if note:
        for each in notes:
            note(each)
    return evolve(shipped_factors(), office=office, notes=tuple(each.replace(str(path), path.name) for each in notes))


def _options(law: BodyOfLaw) -> dict[str, PaymentOption]:
    rules = (each.rule for plan in law.plans.values() for each in plan.versions if each.key.startswith("options."))
    return {each.name: each for rule in rules for each in walk(rule) if isinstance(each, PaymentOption)}


def _entry(cells: Mapping[str, str], options: Mapping[str, PaymentOption]) -> tuple[_Key, Fraction]:
    """A row that no estimate could ever look up is refused, rather than left unused in silence."""
    problems = Problems()

    def read(name: str, parse: Callable[[str], T]) -> T | None:
        try:
            if cells.get(name, "").lower() not in BLANKS:
                return parse(cells[name])
            if name in _COLUMNS.required:
                problems.add(name, "it is missing", "Fill in the cell.")
        except InputError as error:
            problems.extend(each.under(name) for each in error.problems)
        return None

    choices = [*options, EARLY, PURCHASE, FULL_COST_PURCHASE]
    name = read("option", lambda text: choose(re.sub(r"^opt(ion|\.)?|\.0$", "", text.lower()), choices))
    age, other_age, factor = read("member_age", _age), read("beneficiary_age", _age), read("factor", _factor)
    if problems or name is None or age is None or factor is None:
        raise InputError(*problems)
    if factor < _LEAST_KEPT and name not in (PURCHASE, FULL_COST_PURCHASE):
        raise refusal(f"{quoted(cells['factor'])} would leave almost nothing", _KEPT, field="factor")
    if name in options and options[name].chosen_share:
        raise refusal(f"the factor of Option {name} depends on the share chosen", "Remove the row.", field="option")
    if (name in options and not options[name].reserve) != (other_age is not None):
        message, fix = ("needs it", "Fill in the cell.") if other_age is None else ("has none", "Leave it empty.")
        raise refusal(f"option {name} {message}", fix, field="beneficiary_age")
    return (name, age, other_age), factor


def _age(text: str) -> int:
    if (age := parse_count(text)) > LAST_AGE:
        raise refusal(f"{age} is over {LAST_AGE}", "Give the age in years.")
    return age


def _factor(text: str) -> Fraction:
    if not 0 < (factor := parse_rate(text).value) <= 1:
        raise refusal(f"{quoted(text)} is not a share above 0 and up to 1", "Write it like 0.8734 or 87.34%.")
    return factor
