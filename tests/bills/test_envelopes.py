"""Each shipped bill leads with a cost that agrees with its envelope."""

import json

import pytest
from click.testing import CliRunner

from pension_rules import Law
from pension_rules.cli import main
from tests.bills import envelopes
from tests.sparing import no_range

WITHIN = 1.5
"""As a factor, either way."""
MISSES = {"S2290": 2.5}
"""It turns on the few judges who reach ten years only after 70: the envelope has 8% of them, and the engine 4%."""


def test_every_real_bill_has_an_envelope():
    assert {name for name in Law.shipped().known_bills if name[1:].isdigit()} == envelopes.BILLS.keys()


@pytest.mark.parametrize("bill", envelopes.BILLS)
@no_range()
def test_the_note_agrees_with_the_envelope(bill, monkeypatch):
    """The flags are the default ones, but for the years beyond the first, which are not read here."""
    monkeypatch.setattr("pension_rules.cores.usable_cores", lambda: 1)
    arguments = ["impact", "--with", bill, "--years", "1", "--format", "json"]
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    note, factor = json.loads(result.stdout), MISSES.get(bill, WITHIN)
    first = note["fiscal_years"][0]
    assert first["fiscal_year"] == 2029
    assert 1 / factor < (first["state"] + first["local"]) / 1e6 / envelopes.first_year(bill) < factor
    assert 1 / factor < note["change"]["accrued_liability"] / 1e6 / envelopes.liability(bill) < factor
    losers = sum(each["winners_and_losers"]["losers"] for each in note["by_plan"].values())
    # A4098 also puts off a deferred allowance by five years.
    assert (losers > 0) == (bill == "A4098")
