"""pension-rules impact"""

import sys
from pathlib import Path
from typing import Any

import click

from pension_rules.cli.options import chosen_format, note
from pension_rules.cli.progress import progress
from pension_rules.cli.valuation_options import (
    chosen_law,
    chosen_scenario,
    published_option,
    scenario_options,
    valuation_options,
    write,
)
from pension_rules.files.valuation.notes import open_note
from pension_rules.render.fund.note.document import note_document
from pension_rules.render.fund.note.json import note_json
from pension_rules.render.fund.note.model import Note, plan_part
from pension_rules.units import Date


@click.command("impact")
@click.argument("valuation", required=False)
@valuation_options
@published_option
@scenario_options
def command(valuation: str | None, form: str | None, output: Path | None, **options: Any) -> None:
    """What adding a bill (--with) or removing an act (--without) costs, as a fiscal note.

    The note covers every plan that is amended. To price just one, give a VALUATION: a plan like TPAF, a shipped
    valuation like tpaf-2010, or a folder. A bill is priced on the members and the law of the day that it starts.
    """
    form, scenario = chosen_format(form, output), chosen_scenario(options)
    law = chosen_law(output, options)
    opened = open_note(valuation, law, scenario, **options)
    with progress("Pricing") as advance:
        result = Note(opened.subject, tuple(opened.priced(plan_part, advance, share=True)))
    write(form, output, lambda: note_json(result), lambda: note_document(result, Date.today()))
    note(*(text for each in result.parts for text in each.census_notes))
    if any(each.excluded for each in result.parts):
        sys.exit(1)
