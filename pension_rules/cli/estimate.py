"""pension-rules estimate"""

import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import click
from attrs import evolve

from pension_rules.api.rosters import Outcome, Request
from pension_rules.cli import report
from pension_rules.cli.batch import Batch
from pension_rules.cli.options import FILE, as_json, chosen_format, date, emit, law_options, note, output_options
from pension_rules.cli.progress import progress
from pension_rules.errors import InputError, Problem
from pension_rules.files.law.opening import open_law
from pension_rules.files.member.context import context_for
from pension_rules.files.member.factors import read_factors
from pension_rules.files.member.rosters import Roster, read_roster
from pension_rules.formats.output import spare_inputs, whole
from pension_rules.render import Json
from pension_rules.render.estimate.json import estimate_json
from pension_rules.render.estimate.rows import Row, csv_row, grid, roster_csv, summary_text
from pension_rules.render.estimate.text import comparison_text, estimate_text
from pension_rules.render.layout import WIDTH, bullets, printable, section
from pension_rules.render.spreadsheets import xlsx_bytes
from pension_rules.units import Date

_MOST_READINGS = 20
_BUFFER_BYTES = 1 << 18


@click.command("estimate")
@click.argument("file", type=FILE)
@click.option(
    "--date", "day", type=date, help="The day of retiring, leaving, disability or death, in place of the file's."
)
@click.option("--explain", is_flag=True, help="Show each step, with its citation.")
@click.option("--outlook", is_flag=True, help="Show the allowance for each later date too. The default without a date.")
@click.option("--until", type=date, help="The last date of the outlook.")
@click.option("--paid-on", type=date, help="Show a retiree's allowance on this later day, with its increases.")
@click.option("--factors", type=FILE, help="An office's own option factors, as CSV or xlsx, in place of our estimates.")
@law_options
@output_options("text", "json", "csv", "html", "xlsx")
def command(
    file: Path,
    day: Date | None,
    explain: bool,
    outlook: bool,
    until: Date | None,
    paid_on: Date | None,
    factors: Path | None,
    folders: tuple[Path, ...],
    law_as_of: Date | None,
    bills: tuple[str, ...],
    without: tuple[str, ...],
    form: str | None,
    output: Path | None,
) -> None:
    """What each member in FILE would get, and from when.

    FILE is YAML or JSON with one member or a list, or a roster in CSV, TSV, xlsx, xls or ods. If only some members
    are refused, the others are still computed, and the exit status is 1.
    """
    form = chosen_format(form, output)
    spare_inputs(output, [file, factors, *bills])
    context = context_for(open_law(folders, as_of=law_as_of, bills=bills, without=without))
    roster = read_roster(file, context.law)
    note(*roster.notes)
    if form == "text" and roster.tabular and not (explain or outlook or until):
        form = "summary"
    request = Request(
        context=evolve(context, factors=read_factors(factors, context.law, note)) if factors else context,
        day=day,
        paid_on=paid_on,
        until=until,
        outlook=outlook,
        outlook_if_undated=form in ("text", "html") or (form == "json" and not roster.tabular),
        allowance_only=form in ("summary", "csv", "xlsx"),
    )
    refusals: list[tuple[Problem, ...]] = []
    results = _run(Batch(request, roster.entries, _renderer(form, roster, explain)), refusals, share=form != "html")
    _write(results, form, context.law.describe(), output, roster, compared=request.baseline is not None)
    for problems in refusals:
        report(InputError(*problems))
    if refusals:
        click.echo(f"{len(refusals):,} of {len(roster.entries):,} members refused; the others were computed.", err=True)
        sys.exit(1)


def _run(batch: Batch[Any], refusals: list[tuple[Problem, ...]], *, share: bool) -> Iterator[Any]:
    """Every member as rendered. If all are refused it ends in an error, so that nothing is written."""
    with progress("Estimating") as advance:
        for done, (result, problems) in enumerate(batch.in_order(share=share), 1):
            refusals += [problems] if problems else []
            advance(done, len(batch.entries))
            yield result
    if len(refusals) == len(batch.entries):
        raise InputError(*chain.from_iterable(refusals))


def _renderer(form: str, roster: Roster, explain: bool) -> Callable[[Outcome], Any]:
    match form:
        case "text":
            return partial(_encoded_text, explain=explain)
        case "json":
            return _json_line if roster.many else _json
        case "html":
            return lambda outcome: outcome.estimate
        case "summary":
            return _summary_row
        case "csv":
            return _csv_row
    return Outcome.row


def _write(results: Iterator[Any], form: str, law: str, output: Path | None, roster: Roster, *, compared: bool) -> None:
    match form:
        case "text":
            _stream(b"", results, f"\n\n{'-' * WIDTH}\n\n".encode(), b"\n", output)
        case "json" if roster.many:
            _stream(b"[\n", results, b",\n", b"\n]\n", output)
        case "json":
            emit(as_json(*results), output)
        case "summary":
            rows, readings = zip(*results, strict=True)
            emit("\n".join([summary_text(rows, law, compared=compared), *_how_read(roster, readings)]), output)
        case "csv":
            emit(roster_csv(list(results), compared=compared), output)
        case "html":
            from pension_rules.render.estimate.statement import statement_html

            emit(statement_html(list(filter(None, results))), output)
        case _ if output:
            header, cells = grid(list(results), compared=compared)
            with whole(output) as scratch:
                scratch.write_bytes(xlsx_bytes("Estimates", header, cells))
            click.echo(f"Wrote {output}", err=True)


def _how_read(roster: Roster, readings: Sequence[Sequence[str]]) -> list[str]:
    """Beneath a summary, which has no room for them in its rows. Members go by their numbers in it."""
    judged = [f"Member {number}: {each}" for number, texts in enumerate(readings, 1) for each in texts]
    more = [f"There are {len(judged) - _MOST_READINGS:,} more like these."] * (len(judged) > _MOST_READINGS)
    return section("How the file was read", bullets([*roster.notes, *judged[:_MOST_READINGS], *more]))


def _stream(start: bytes, texts: Iterator[bytes], between: bytes, end: bytes, output: Path | None) -> None:
    """A roster's steps run to hundreds of megabytes, which go to a file as they come."""
    pieces = chain([start], (between + text if index else text for index, text in enumerate(texts)), [end])
    if output is None:
        for piece in list(pieces):
            click.echo(piece.decode(), nl=False)
    else:
        with whole(output) as scratch, scratch.open("wb", _BUFFER_BYTES) as file:
            file.writelines(pieces)
        click.echo(f"Wrote {output}", err=True)


def _csv_row(outcome: Outcome) -> dict[str, str]:
    return csv_row(outcome.row())


def _summary_row(outcome: Outcome) -> tuple[Row, tuple[str, ...]]:
    return outcome.row(), outcome.estimate.member.warnings if outcome.estimate else ()


def _encoded_text(outcome: Outcome, *, explain: bool) -> bytes:
    return _text(outcome, explain=explain).encode(errors="backslashreplace")


def _text(outcome: Outcome, *, explain: bool) -> str:
    if outcome.estimate is None:
        who = outcome.entry.text("id") or outcome.entry.text("name") or "this member"
        return "\n".join([f"No estimate for {printable(who)}", *bullets(map(str, outcome.problems))])
    comparison = comparison_text(outcome.baseline, outcome.estimate) + "\n\n" if outcome.baseline else ""
    return comparison + estimate_text(outcome.estimate, explain=explain)


def _json(outcome: Outcome) -> Json:
    if outcome.estimate is None:
        errors = [{"field": each.field or None, "message": each.message, "fix": each.fix} for each in outcome.problems]
        return {"id": outcome.entry.text("id"), "row": outcome.entry.facts.place.line, "errors": errors}
    return estimate_json(outcome.estimate) | ({"baseline": estimate_json(outcome.baseline)} if outcome.baseline else {})


def _json_line(outcome: Outcome) -> bytes:
    """In ASCII, like all our JSON. orjson is ten times as quick, but cannot escape the rare text that is not."""
    import orjson

    data = _json(outcome)
    with suppress(orjson.JSONEncodeError):
        if (line := orjson.dumps(data)).isascii():
            return line
    return json.dumps(data, separators=(",", ":")).encode()
