"""pension-rules test"""

import sys
from collections.abc import Iterable
from pathlib import Path

import click

from pension_rules.cli.shared import FILE, as_json, chosen_format, emit, output_options
from pension_rules.errors import Problems
from pension_rules.fixtures.case import Case
from pension_rules.fixtures.reading import read_suite
from pension_rules.fixtures.run_report import run_json, run_text
from pension_rules.fixtures.running import Runner
from pension_rules.render.layout import printable


@click.command("test")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=FILE)
@output_options("text", "json")
def command(paths: tuple[Path, ...], form: str | None, output: Path | None) -> None:
    """Run the cases in each PATH, a fixture file or a folder of them."""
    form = chosen_format(form, output)
    results = list(map(Runner().run, cases_in(paths)))
    emit(as_json(run_json(results)) if form == "json" else run_text(results), output)
    Problems(problem for each in results for problem in each.problems).raise_any()
    sys.exit(0 if all(each.passed for each in results) else 1)


def cases_in(paths: Iterable[Path]) -> tuple[Case, ...]:
    suite = read_suite(paths)
    for path in suite.skipped:
        click.echo(printable(f"note: {path} holds no cases, and was passed over."), err=True)
    return suite.cases
