"""Ways for a test to spare work that it does not check."""

from functools import cache
from unittest.mock import patch

from pension_rules import value_plan
from pension_rules.impact import ranges


def no_range():
    """A decorator or a context in which a note tries no other assumptions. They take about half of its time."""
    return patch.dict(ranges._VARIED, clear=True)


def shared_value(name, **options):
    """`value_plan` of a shipped valuation, figured once in each process. Do not alter the result."""
    return _value(name, *sorted((key, each) for key, each in options.items() if each not in (None, ())))


@cache
def _value(name, *options):
    return value_plan(name, **dict(options))
