"""Rules that can be read, and that nobody could have meant."""

from collections.abc import Iterator
from fractions import Fraction

import attrs

from pension_rules.life.tables import LAST_AGE
from pension_rules.rules.amounts import Accrual
from pension_rules.rules.benefits import Reduction
from pension_rules.rules.conditions import AnyOf
from pension_rules.rules.provisions import walk
from pension_rules.units import EVER, Date, Months, Rate, dollars, percent, span_words
from pension_rules.units.parsing import YEARS

_PLAIN_NUMBERS = {"": 1, "per_year": 0.1, "per_month": 0.02, "share": 10, "survivor_share": 1}
_PLAIN_NUMBERS |= dict.fromkeys(("at_least", "at_most", "by_at_most", "growth"), 0.25)
_PLAIN_NUMBERS |= dict.fromkeys(("rise_in_prices", "replaces_contribution"), 1)
"""The largest rate that each field takes without a percent sign. A provision that is one rate has no field's name."""
_LARGEST_RATE = 100
_LONGEST = LAST_AGE * 12

Mistakes = Iterator[tuple[str, str]]
"""Each with its fix."""


def mistakes(key: str, rule: object) -> Mistakes:
    yield from _of_field(key.partition(".")[2], rule, _PLAIN_NUMBERS[""])
    for node in walk(rule):
        yield from _of_node(node)
        if attrs.has(kind := type(node)):
            for name in attrs.fields_dict(kind):
                yield from _of_field(name, getattr(node, name), _PLAIN_NUMBERS.get(name))


def _of_field(name: str, value: object, largest_plain: float | None) -> Mistakes:
    match value:
        case Rate() if largest_plain and value.value > largest_plain and not value.text.endswith("%"):
            yield f"{value} would be {percent(value.value)}", f"Write {value}% if that is meant."
        case Fraction() if value < 0 and name != "value":
            yield f"{dollars(value)} is negative", "Give zero or more, and take it off with `less`."
        case Months() | bool():
            pass
        case int() if value > (most := LAST_AGE if "years" in name else _LONGEST if "month" in name else YEARS[-1]):
            yield f"{value} is more than {most}", "Check the number."


def _of_node(node: object) -> Mistakes:
    match node:
        case Rate() if node.value < 0:
            yield f"the rate {node} is negative", "Give a rate of zero or more."
        case Rate() if node.value > _LARGEST_RATE:
            yield f"the rate {node} is more than {_LARGEST_RATE} times", "Check the rate."
        case Months() if node > _LONGEST:
            yield f"{span_words(node)} is more than {LAST_AGE} years", "A bare number is years; write 6m for months."
        case Date() if node.year not in YEARS and node is not EVER:
            yield f"{node} is outside the years {YEARS[0]} to {YEARS[-1]}", "Check the year."
        case Reduction() if node.down_to_age >= node.below_age:
            yield "`down_to_age` is not under `below_age`, so nothing would be cut", "Check the two ages."
        case Accrual() if node.up_to is not None and node.up_to <= node.above:
            yield "`up_to` is not more than `above`, so no service would count", "Check the two lengths."
        case AnyOf(conditions=()):
            yield "the list of conditions is empty", "Give at least one."
