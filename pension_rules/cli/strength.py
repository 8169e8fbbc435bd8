"""pension-rules strength"""

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import get_args

import click

from pension_rules.cli.options import FILE, as_json, chosen_format, emit, folders_option, note, output_options
from pension_rules.cli.progress import progress
from pension_rules.cli.suites import cases_in
from pension_rules.errors import InputError, Place, Problems, refusal, suggest
from pension_rules.files.law.opening import open_law
from pension_rules.fixtures.strength.nudges import Nudge, Topic
from pension_rules.fixtures.strength.report import strength_json, strength_text
from pension_rules.fixtures.strength.trials import Bench, Finding, findings
from pension_rules.formats.documents import Fields, read_document
from pension_rules.formats.structure import as_fields, structure


@click.command("strength")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=FILE)
@click.option("--group", type=click.Choice(get_args(Topic), case_sensitive=False), help="Nudge only this group.")
@click.option("--file", metavar="RULE_FILE", help="Nudge only this file, like statutes/2011-c78.yaml.")
@click.option("--excuse", type=FILE, help="Nudges that no case could notice, as lines of `file nudge: reason`.")
@output_options("text", "json")
@folders_option
def command(
    paths: tuple[Path, ...],
    folders: tuple[Path, ...],
    group: Topic | None,
    file: str | None,
    excuse: Path | None,
    form: str | None,
    output: Path | None,
) -> None:
    """Nudge each number and date in the law, up and down, and list the nudges that no case in PATH notices.

    If the cases run under your own law folder, only your files are nudged, unless --file names another.
    Exits with 1 if a nudge of a benefit provision goes unnoticed.
    """
    form = chosen_format(form, output)
    bench = Bench(cases_in(paths), open_law(folders), funding=group in (None, "funding"))
    _note_ignored(bench)
    excused = _excused(excuse, bench.nudges) if excuse else set()
    only = _rule_file(file, bench.nudges) if file else None
    files = [only] if only else _files_by_default(bench)
    chosen = {n: each for n, each in enumerate(bench.nudges) if group in (None, each.topic) and each.file in files}
    if not chosen:
        raise refusal(
            f"there is nothing {f'of the group {group} ' * bool(group)}to nudge",
            "Choose another group or file.",
            place=Place(only),
        )
    with progress("Nudging the law") as advance:
        found = findings(bench, paths, [n for n, each in chosen.items() if each.label not in excused], advance)
    found += [Finding(each, "excused") for each in chosen.values() if each.label in excused]
    emit(
        as_json(strength_json(found, bench.passing)) if form == "json" else strength_text(found, bench.passing), output
    )
    sys.exit(int(any(each.verdict == "unnoticed" and each.nudge.topic == "benefit" for each in found)))


def _note_ignored(bench: Bench) -> None:
    for each in bench.failing:
        note(f"{each.place}: {each.name!r} does not pass, so it does not count.")
    if bench.generated:
        note(f"generated cases do not count ({bench.generated:,} here).")


def _files_by_default(bench: Bench) -> list[str]:
    own = list(dict.fromkeys(each.file for each in bench.nudges if not each.shipped))
    if any(law.folders for law in bench.statutes):
        return own
    if own:
        note(f"the whole law is nudged. To nudge your bill alone, add --file {own[0]}")
    return list(dict.fromkeys(each.file for each in bench.nudges))


def _rule_file(name: str, nudges: Sequence[Nudge]) -> str:
    files = dict.fromkeys(each.file for each in nudges)
    given = Path(name).as_posix()
    found = [each for each in files if f"/{given}".endswith(f"/{each}") or given in (Path(each).stem, Path(each).name)]
    if len(found) != 1:
        message = f"{name!r} is not one of the rule files" + " alone" * bool(found)
        raise refusal(message, suggest(given, found or files), field="--file")
    return found[0]


def _excused(path: Path, nudges: Sequence[Nudge]) -> set[str]:
    """An excuse must give a reason, and must name a nudge that still exists."""
    try:
        document = as_fields(read_document(path) or Fields())
        reasons = structure(document, Mapping[str, str])  # type: ignore[type-abstract]
    except InputError as error:
        raise error.at(Place(str(path))) from None
    labels, problems = {each.label for each in nudges}, Problems()
    for label, reason in reasons.items():
        if label not in labels:
            fix = "Copy it from this command's output, without the line number, or remove it."
            problems.add(label, "there is no such nudge", fix, document.place_of(label))
        elif not reason:
            problems.add(label, "no reason is given", "Say why no case could notice it.", document.place_of(label))
    problems.raise_any()
    return set(reasons)
