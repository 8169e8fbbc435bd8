"""pension-rules project"""

from pathlib import Path
from typing import Any

import click

from pension_rules.cli.options import chosen_format, emit, note
from pension_rules.cli.progress import progress
from pension_rules.cli.valuation_options import (
    chosen_scenario,
    finish,
    opened_valuation,
    scenario_options,
    valuation_options,
    write,
)
from pension_rules.projection.scenario import Scenario
from pension_rules.render.fund.impact_json import projection_json
from pension_rules.render.fund.projection_report import projection_csv, projection_report


@click.command("project")
@click.argument("valuation")
@valuation_options
@scenario_options
@click.option("--simulations", type=int, default=0, help="Add percentile bands from so many runs with random returns.")
@click.option("--seed", type=int, default=Scenario().seed, show_default=True, help="For the random returns.")
@click.option(
    "--volatility",
    default=f"{Scenario().volatility:.0%}",
    show_default=True,
    help="How far a year's return varies: the standard deviation of its logarithm.",
)
def command(form: str | None, output: Path | None, **options: Any) -> None:
    """A fund year by year, with new members replacing those who leave.

    VALUATION is a plan like TPAF, for its present-day baseline; a shipped valuation like tpaf-2010; or a folder.
    """
    form, scenario = chosen_format(form, output), chosen_scenario(options)
    opened = opened_valuation(output, **options)
    with progress("Projecting") as advance:
        result = opened.project(scenario, advance)
    if form == "csv":
        emit(projection_csv(result), output)
        note(*result.valuation.warnings)
    else:
        write(form, output, lambda: projection_json(result), lambda: projection_report(result))
    finish(opened)
