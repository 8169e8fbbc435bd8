"""The command line. A command's module is imported only when it runs, to keep a cold start short."""

import atexit
import gc
import os
import sys
from importlib import import_module
from typing import Any, NoReturn

import click

from pension_rules.cli.process import discard, stoppable, use_utf8
from pension_rules.cores import allow_forks
from pension_rules.errors import InputError, Place, refusal
from pension_rules.formats.output import unwritable

COMMANDS = {
    "estimate": "What a member, a list or a roster would get.",
    "serve": "Open the counselor's and the analyst's pages.",
    "rules": "The rules in force, in plain words.",
    "value": "A plan's liabilities and contributions.",
    "impact": "What a bill would cost, and who gains and loses.",
    "project": "A fund's future, year by year.",
    "expand": "Write a report's grouped census as a synthetic member-level file.",
    "test": "Run policy fixtures.",
    "boundaries": "Generate members on either side of every threshold in the law.",
    "compare": "Compare another system's results with ours.",
    "strength": "List the numbers and dates in the law that no fixture notices.",
}
"""Each is the `command` of the module of that name."""

_MOST_PROBLEMS = 50
_OBJECTS_PER_COLLECTION = 100_000


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def main(self, *args: Any, **options: Any) -> Any:
        _tune_process()
        use_utf8()
        try:
            with stoppable():
                return super().main(*args, **options)
        except InputError as error:
            _fail(error)
        except OSError as error:
            if error.filename:
                _fail(refusal(f"it cannot be used ({error.strerror})", "Check the path.", place=Place(error.filename)))
            # Files are written where a failure can name them, which leaves the standard streams.
            discard(sys.stdout)
            _fail(unwritable(error, "Standard output"))
        except MemoryError:
            _fail(refusal("the computer ran out of memory", "Split the input, or close other programs."))


def _fail(error: InputError) -> NoReturn:
    try:
        report(error)
    except OSError:
        discard(sys.stderr)
    sys.exit(2)


def _tune_process() -> None:
    # Our matrices are small: the linear algebra library's own threads cost far more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Modules and the law last as long as the process. Searching them for garbage, at the start and again at the exit,
    # would take a sixth of an estimate's time.
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)
    allow_forks()


def report(error: InputError) -> None:
    from pension_rules.render.layout import printable

    for problem in error.problems[:_MOST_PROBLEMS]:
        click.echo(f"error: {printable(str(problem))}", err=True)
    if len(error.problems) > _MOST_PROBLEMS:
        click.echo(f"error: and {len(error.problems) - _MOST_PROBLEMS:,} more.", err=True)


@click.group(cls=_Commands, name="pension-rules", context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="pension-rules")
def main() -> None:
    """New Jersey's public pensions: what a member gets, what a plan owes, and what a bill would change."""
