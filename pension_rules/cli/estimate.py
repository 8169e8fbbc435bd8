"""pension-rules estimate"""

from pathlib import Path

import click
from attrs import evolve

from pension_rules import api
from pension_rules.cli.shared import FILE, as_json, chosen_format, date, emit, law_options, output_options
from pension_rules.errors import InputError, Place, Problems
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.exact import Context
from pension_rules.estimate.member import Member
from pension_rules.estimate.results import Estimate
from pension_rules.files.members import read_members, structure_member
from pension_rules.render.estimate_json import estimate_json
from pension_rules.render.estimate_text import comparison_text, estimate_text
from pension_rules.units import Date


@click.command("estimate")
@click.argument("file", type=FILE)
@click.option(
    "--date", "day", type=date, help="The day of retiring, leaving, disability or death, in place of the file's."
)
@click.option("--explain", is_flag=True, help="Show each step, with its citation.")
@click.option("--outlook", is_flag=True, help="Show the allowance for each later date too. The default without a date.")
@click.option("--until", type=date, help="The last date of the outlook.")
@click.option("--paid-on", type=date, help="Show a retiree's allowance on this later day, with its increases.")
@law_options
@output_options("text", "json")
def command(
    file: Path,
    day: Date | None,
    explain: bool,
    outlook: bool,
    until: Date | None,
    paid_on: Date | None,
    law_as_of: Date | None,
    bills: tuple[str, ...],
    without: tuple[str, ...],
    form: str | None,
    output: Path | None,
) -> None:
    """What each member in FILE would get, and from when."""
    form = chosen_format(form, output)
    context = api.context(api.load_law(as_of=law_as_of, bills=bills, without=without))
    baseline = evolve(context, law=api.load_law(as_of=law_as_of)) if bills or without else None
    nodes, many = read_members(file)
    results: list[tuple[Estimate, Estimate | None]] = []
    problems = Problems()
    for node in nodes:
        with problems.collecting():
            member = structure_member(node, context, day)
            member = evolve(member, paid_on=paid_on) if paid_on else member
            estimate = calculate(member, context, day=day, with_outlook=outlook, until=until)
            results.append((estimate, _under(baseline, member, day) if baseline else None))
    problems[:] = [each.at(Place(str(file))) for each in problems]
    problems.raise_any()
    if form == "json":
        data = [estimate_json(new) | ({"baseline": estimate_json(old)} if old else {}) for new, old in results]
        emit(as_json(data if many else data[0]), output)
    else:
        emit(f"\n\n{'-' * 100}\n\n".join(_text(new, old, explain=explain) for new, old in results), output)


def _under(baseline: Context, member: Member, day: Date | None) -> Estimate | None:
    """None for a member whom only the changed law knows, such as one in a bill's new class."""
    try:
        return calculate(member, baseline, day=day)
    except InputError:
        return None


def _text(estimate: Estimate, before: Estimate | None, *, explain: bool) -> str:
    comparison = comparison_text(before, estimate) + "\n\n" if before else ""
    return comparison + estimate_text(estimate, explain=explain)
