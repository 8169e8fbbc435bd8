"""What `python .ci/reports.py --check` checks, here so that it shares its valuations with the tests beside it."""

from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import pytest

from tests.sparing import shared_value

spec = spec_from_file_location("reports", Path(__file__).parents[2] / ".ci" / "reports.py")
spec.loader.exec_module(reports := module_from_spec(spec))


@pytest.mark.parametrize("plan", reports.plans())
def test_the_stored_baselines_are_what_carrying_gives(plan):
    reports.store(plan, check=True)


def test_the_page_of_reports_is_up_to_date(monkeypatch):
    monkeypatch.setattr(reports, "value_plan", shared_value)
    reports.write_page(check=True)
