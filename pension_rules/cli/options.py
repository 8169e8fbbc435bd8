"""Options and output that the commands share."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, get_args

import click

from pension_rules.formats.output import write_text
from pension_rules.law.acts import Employer
from pension_rules.render.layout import printable
from pension_rules.units import Date
from pension_rules.units.parsing import parse_date

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(path_type=Path)
_SUFFIXES = {".txt": "text", ".htm": "html", ".yml": "yaml"}


def date(text: str) -> Date:
    """The type of a date option. Click shows a ValueError as a usage error, and this function's name in the help."""
    return parse_date(text)


def stacked(*decorators: Callable[[Any], Any]) -> Callable[[Command], Command]:
    """Several options as one decorator. The help lists them in this order."""

    def decorate(command: Command) -> Command:
        for each in reversed(decorators):
            command = each(command)
        return command

    return decorate


folders_option = click.option(
    "--law",
    "folders",
    multiple=True,
    type=FILE,
    metavar="FOLDER",
    help="Lay your own plans, acts and yearly figures over the shipped ones. Repeatable.",
)


def law_options(command: Command) -> Command:
    """Adds the parameters `folders`, `law_as_of`, `bills` and `without`."""
    return stacked(
        folders_option,
        click.option("--law-as-of", type=date, help="Use only the acts enacted by this day."),
        click.option(
            "--with", "bills", multiple=True, metavar="BILL", help="Add a bill file or shipped bill. Repeatable."
        ),
        click.option("--without", multiple=True, metavar="ACT", help="Leave out an act, like 2011-c78. Repeatable."),
    )(command)


def employer_option(about: str | None = None) -> Callable[[Command], Command]:
    return click.option("--employer", type=click.Choice(get_args(Employer), case_sensitive=False), help=about)


def output_options(*formats: str) -> Callable[[Command], Command]:
    """Adds the parameters `form` and `output`. Pass both to `chosen_format`."""
    about = f"Default: by the name of --output, or else {formats[0]}."
    return stacked(
        click.option("--format", "form", type=click.Choice(formats, case_sensitive=False), help=about),
        click.option(
            "--output",
            "-o",
            type=FILE,
            help="Write the result to this file. If the run fails, the file is not changed.",
        ),
    )


def chosen_format(form: str | None, output: Path | None) -> str:
    """The format asked for, or else the one that the output's name implies, or else the command's first."""
    option = next(each for each in click.get_current_context().command.params if each.name == "form")
    formats = [str(each) for each in getattr(option.type, "choices", ())]
    if form == "xlsx" and output is None:
        raise click.UsageError("A workbook needs a file. Use --output NAME.xlsx.")
    if form or output is None or not output.suffix:
        return form or formats[0]
    implied = _SUFFIXES.get(output.suffix.lower(), output.suffix.lower()[1:])
    if implied not in formats:
        raise click.UsageError(f"{output.suffix} is not a format of this command. Use --format {'|'.join(formats)}.")
    return implied


def as_json(data: object) -> str:
    return json.dumps(data, indent=2, allow_nan=False)


def emit(text: str, output: Path | None) -> None:
    text = text if text.endswith("\n") else text + "\n"
    if output is None:
        click.echo(text, nl=False)
    else:
        write_text(output, text)
        click.echo(f"Wrote {output}", err=True)


def note(*texts: str) -> None:
    for text in texts:
        click.echo(f"note: {printable(text)}", err=True)
