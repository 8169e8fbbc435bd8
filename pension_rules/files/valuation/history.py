"""Reading what has really happened: plans/history.yaml, and any history.yaml in a user's own folders of law."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from pension_rules.errors import Problem, Problems, quoted, suggest
from pension_rules.files.shipped import DATA, HISTORY
from pension_rules.files.valuation.assumptions import read_changes
from pension_rules.formats.structure import register, structure_file
from pension_rules.funding.folder import Folder
from pension_rules.law.body import BodyOfLaw
from pension_rules.projection.experience import is_whole_plan
from pension_rules.projection.history import Changes, History, Record

_SLIP = 50
"""A total that is this many times too large or too small for the census is probably in another unit."""


def read_history(law: BodyOfLaw, plan: str, valuation: Path | None = None) -> History:
    """The shipped records, then those in the law's own folders, then any in the folder of the valuation."""
    beside = [valuation / HISTORY] if valuation and (valuation / HISTORY).exists() else []
    own = [record for path in (*own_history_files(law), *beside) for record in structure_file(path, tuple[Record, ...])]
    problems, plans = Problems(), {each.name: each for each in law.base}
    for record in own:
        for name in record.plans:
            if name.upper() not in plans:
                problems.add("plans", f"there is no plan {quoted(name)}", suggest(name, plans), record.place)
            elif record.employer and record.employer not in plans[name.upper()].employers:
                problems.add("employer", f"{name} does not tell employers apart", "Remove it.", record.place)
    problems.raise_any()
    records = *_shipped(""), *_shipped(plan.lower()), *own
    return History(tuple(each for each in records if not each.plans or plan in map(str.upper, each.plans)))


def doubtful_totals(history: History, folder: Folder) -> Iterator[Problem]:
    """Reports often print their figures in thousands, and a total is easily taken for an average."""
    census = folder.census
    if not is_whole_plan(census, history, folder.date.year):
        return
    people, yearly = census.count.sum(), census.count @ (census.salary + census.annual_benefit)
    dollars = "payroll annual_benefits market_assets actuarial_assets published_liability paid lottery_proceeds"
    sizes = dict.fromkeys(dollars.split(), yearly) | dict.fromkeys(("contributing", "members", "in_payment"), people)
    for record in history.records:
        for name, size in (sizes | {"average_pay": yearly / people}).items():
            for year, value in getattr(record, name).items():
                if value and not size / _SLIP < value < size * _SLIP:
                    message = f"{value:,.0f} is very {'small' if value < size else 'large'} for this plan"
                    fix = "If it is in thousands, write it in full." if value < size else "Check its unit."
                    yield Problem(message, f"{name}.{year}", fix, record.place)


def own_history_files(law: BodyOfLaw) -> list[Path]:
    found = (path for folder in law.folders for path in sorted(Path(folder).rglob(HISTORY)))
    return [path for path in found if not path.with_name("valuation.yaml").exists()]


@cache
def _shipped(folder: str) -> tuple[Record, ...]:
    """Those in a plan's own folder, or with no name, those that the plans share."""
    path = DATA / "plans" / folder / HISTORY
    return structure_file(path, tuple[Record, ...]) if path.is_file() else ()


register(Changes, lambda node, _: Changes(read_changes(node)))
