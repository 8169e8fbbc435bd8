"""Options and output that `value`, `impact` and `project` share."""

import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import click

from pension_rules.cli.options import (
    FILE,
    Command,
    as_json,
    date,
    emit,
    employer_option,
    law_options,
    note,
    output_options,
    stacked,
)
from pension_rules.cli.process import keep_freed_memory
from pension_rules.cli.progress import progress
from pension_rules.errors import quoted, refusal
from pension_rules.files.law.opening import open_law
from pension_rules.files.valuation.opening import OpenValuation, open_valuation
from pension_rules.formats.output import spare_inputs, whole
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.scenario import RandomPaths, Scenario
from pension_rules.render.document import Document, document_csv, document_text, document_xlsx
from pension_rules.units.parsing import parse_count, parse_number

_PATHS = {"returns": "--return", "paid": "--paid", "contributions": "--contribution", "interest": "--interest"}


def valuation_options(command: Command) -> Command:
    """Adds the parameters `form` and `output`, and those of `opened_valuation` after `valuation`."""
    return stacked(
        click.option("--on", type=date, help="Carry the valuation forward to this later July 1."),
        click.option(
            "--as-assumed", is_flag=True, help="With --on, follow the assumptions and not what really happened."
        ),
        employer_option("Value only the members of this employer."),
        click.option("--census", type=FILE, help="A file with a row for each member, in place of the folder's."),
        click.option("--exclude-bad", is_flag=True, help="Leave out and count the census rows that cannot be used."),
        click.option(
            "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Replace an assumption, like interest=7.25%."
        ),
        law_options,
        click.option("--effective", type=date, help="Move each bill so that it starts on this day."),
        output_options("text", "json", "csv", "html", "xlsx"),
    )(command)


def scenario_options(command: Command) -> Command:
    """Adds the parameters that `chosen_scenario` takes."""
    return stacked(
        click.option("--years", type=int, default=Scenario().years, show_default=True, help="How far to project."),
        click.option(
            "--return",
            "returns",
            multiple=True,
            metavar="[YEAR=]RATE",
            help="What assets earn in every fiscal year or in one, like 6% or 2030=-10%.",
        ),
        click.option(
            "--paid",
            multiple=True,
            metavar="[YEAR=]SHARE",
            help="The share of its contribution that the State pays, like 50%.",
        ),
        click.option(
            "--contribution",
            "contributions",
            multiple=True,
            metavar="[YEAR=]DOLLARS",
            help="What the State pays in every fiscal year or in one, like 2028=3500000000.",
        ),
        click.option(
            "--interest",
            multiple=True,
            metavar="[YEAR=]RATE",
            help="The rate for later valuations, from the next or from that year's on, like 2028=6.5%.",
        ),
    )(command)


published_option = click.option(
    "--published-liabilities",
    is_flag=True,
    help="Figure the contribution from the report's own liabilities, not from the census.",
)


def opened_valuation(output: Path | None, valuation: str, **options: Any) -> OpenValuation:
    law = chosen_law(output, options)
    with progress("Carrying forward") as advance:
        return open_valuation(valuation, law, advance, **options)


def chosen_law(output: Path | None, options: dict[str, Any]) -> BodyOfLaw:
    """Takes the folders out of `options`, and leaves the rest as the Python functions take them."""
    keep_freed_memory()
    spare_inputs(output, [options["census"], *options["bills"]])
    options["settings"] = _pairs(options["settings"], "--set")
    return open_law(options.pop("folders"))


def chosen_scenario(options: dict[str, Any]) -> Scenario:
    """Takes its own parameters out of `options`."""
    paths: dict[str, Any] = {name: _by_year(options.pop(name), flag) for name, flag in _PATHS.items()}
    others = {name: options.pop(name) for name in RandomPaths.__annotations__ if name in options}
    return Scenario(**paths, **others)


def _pairs(texts: Iterable[str], option: str, *, bare: bool = False) -> dict[str, str]:
    found = {}
    for text in texts:
        name, equals, value = (each.strip() for each in text.rpartition("="))
        if not (equals and name) and not bare:
            raise refusal(f"{quoted(text)} names no assumption", "Write it like interest=7.25%.", field=option)
        if name in found:
            raise refusal(f"{name or 'the value for all years'} is given twice", "Keep one.", field=option)
        found[name] = value
    return found


def _by_year(texts: Iterable[str], option: str) -> dict[int | None, float]:
    return {
        parse_count(year) if year else None: parse_number(value)
        for year, value in _pairs(texts, option, bare=True).items()
    }


def write(form: str, output: Path | None, data: Callable[[], object], document: Callable[[], Document]) -> None:
    if form == "json":
        emit(as_json(data()), output)
    elif form == "xlsx":
        assert output
        with whole(output) as scratch:
            scratch.write_bytes(document_xlsx(document()))
        click.echo(f"Wrote {output}", err=True)
    elif form == "html":
        from pension_rules.render.document_html import document_html

        emit(document_html(document()), output)
    else:
        emit((document_csv if form == "csv" else document_text)(document()), output)


def finish(opened: OpenValuation) -> None:
    """Say what was left out of the census, and exit 1 if any member was."""
    census = opened.folder.census
    note(*census.warnings, *census.notes)
    if census.excluded:
        sys.exit(1)
