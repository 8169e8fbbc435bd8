"""New members of many years are valued together, with the results of valuing each year's alone."""

import numpy as np
import pytest

from pension_rules.files.valuation.opening import open_valuation
from pension_rules.funding.results import Choices, value_folder
from pension_rules.projection import open_group
from pension_rules.projection.hiring import entrants_of


@pytest.mark.parametrize(("bill", "exits"), [("S495", "mid_year"), ("A4098", "start_of_year")])
def test_years_valued_together_give_what_each_gives_alone(bill, exits, monkeypatch):
    opened = open_valuation("SPRS", bills=[bill], settings={"exits": exits})
    run = value_folder(opened.folder, opened.law, Choices(), hiring_years=8).everyone[0].valued
    runs, hire = [], open_group._hire
    monkeypatch.setattr(open_group, "_hire", lambda *given: runs.append(len(given[2])) or hire(*given))

    def figures():
        group = open_group.open_group(run, entrants_of(opened.folder), 8)
        costs = [(y.benefits_at_end, y.costs.accrued_liability, y.costs.gross_normal_cost) for y in group.years]
        return np.concatenate([group.working, group.hired, np.ravel(costs)])

    together = figures()
    assert max(runs) > 1
    monkeypatch.setattr(open_group, "MOST_ROWS", 1)
    np.testing.assert_allclose(figures(), together, rtol=1e-9, atol=1e-6)
