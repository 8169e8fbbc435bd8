"""pension-rules value"""

from pathlib import Path
from typing import Any, get_args

import click

from pension_rules.cli.options import chosen_format
from pension_rules.cli.progress import progress
from pension_rules.cli.valuation_options import finish, opened_valuation, published_option, valuation_options, write
from pension_rules.files.valuation.sample_member import sample_member
from pension_rules.funding.results import basis_for
from pension_rules.render.fund.sample_report import sample_report
from pension_rules.render.fund.valuation_json import sample_json, valuation_json
from pension_rules.render.fund.valuation_report import valuation_report
from pension_rules.valuation.active.methods import Method
from pension_rules.valuation.sample import sample_life


@click.command("value")
@click.argument("valuation")
@valuation_options
@published_option
@click.option("--method", type=click.Choice(get_args(Method)), default=get_args(Method)[0], help="The cost method.")
@click.option("--full", is_flag=True, help="Show every exhibit, as the other formats do.")
@click.option(
    "--sample",
    metavar="ID|FACTS",
    help="Project one member: an id in --census, or age=45,service=15,sex=F,salary=70000.",
)
def command(form: str | None, output: Path | None, full: bool, sample: str | None, **options: Any) -> None:
    """A plan's liabilities, and the contribution that they set.

    VALUATION is a plan like TPAF, for its present-day baseline; a shipped valuation like tpaf-2010; or a folder.
    """
    form = chosen_format(form, output)
    opened = opened_valuation(output, **options)
    if sample:
        folder = opened.folder
        member = sample_member(sample, folder, opened.law, opened.choices.employer)
        life = sample_life(member, basis_for(folder, opened.law), opened.choices.method)
        write(form, output, lambda: sample_json(life), lambda: sample_report(life, folder.title))
    else:
        full = full or form != "text"
        with progress("Valuing") as advance:
            result = opened.value(advance, other_measures=full)
        write(form, output, lambda: valuation_json(result), lambda: valuation_report(result, full=full))
    finish(opened)
