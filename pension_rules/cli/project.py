"""pension-rules project"""

from pathlib import Path
from typing import Any

import click

from pension_rules.cli.progress import progress
from pension_rules.cli.shared import chosen_format, emit
from pension_rules.cli.studies import by_year, finish, scenario_options, study, study_options, write
from pension_rules.impact.projection import Scenario
from pension_rules.render.impact_json import projection_json
from pension_rules.render.projection_report import projection_csv, projection_report
from pension_rules.units.parsing import parse_number


@click.command("project")
@study_options
@scenario_options
@click.option("--simulations", type=int, default=0, help="Add percentile bands from so many runs with random returns.")
@click.option("--seed", type=int, default=Scenario().seed, show_default=True, help="For the random returns.")
@click.option("--volatility", default=f"{Scenario().volatility:.0%}", show_default=True, help="Of a year's log return.")
def command(
    form: str | None,
    output: Path | None,
    years: int,
    returns: tuple[str, ...],
    paid: tuple[str, ...],
    simulations: int,
    seed: int,
    volatility: str,
    **options: Any,
) -> None:
    """The fund of VALUATION year by year, with new members replacing those who leave."""
    form = chosen_format(form, output)
    scenario = Scenario(
        years=years,
        returns=by_year(returns, "--return"),
        paid=by_year(paid, "--paid"),
        simulations=simulations,
        seed=seed,
        volatility=parse_number(volatility),
    )
    opened = study(output, **options)
    with progress("Projecting") as advance:
        result = opened.project(scenario, advance)
    if form == "csv":
        emit(projection_csv(result), output)
    else:
        write(form, output, lambda: projection_json(result), lambda: projection_report(result))
    finish(opened)
