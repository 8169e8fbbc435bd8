"""Carries each plan to the present and stores it, then writes docs/reports.md: our figures beside the published ones.

With --check, it writes nothing, and fails if the store or the page is out of date.
"""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from pension_rules import value_plan
from pension_rules.files.law.folders import shipped_law
from pension_rules.files.valuation.folders import has_census, known_valuations, latest_valuation, read_valuation
from pension_rules.files.valuation.history import read_history
from pension_rules.files.valuation.store import YEARS_AHEAD, stored_files, with_stored
from pension_rules.funding.folder import Folder
from pension_rules.projection.carrying import carried, heading
from pension_rules.render.fund.valuation_report import GROUPS

COMMAND = "python .ci/reports.py"
PAGE = Path(__file__).resolve().parent.parent / "docs" / "reports.md"
LINES = {path: label.strip() for path, label in GROUPS.items()} | {
    "normal_cost.gross": "Gross normal cost",
    "normal_cost.additional_formula": "Of which Chapter 133's formula",
    "measures.accumulated_benefit_obligation": "Accumulated benefit obligation",
    "funding.total_contribution": "Pension contribution",
    "gasb_67.total_pension_liability": "Total pension liability (GASB 67)",
    "gasb_67.fiduciary_net_position": "Fiduciary net position",
}
PRINTED = {"funding.total_contribution": "Pension contribution", "gasb.arc": "Annual required contribution"}
EXHIBITS = ("assets", "funding", "gasb", "experience", "balance_sheet", "allocation")
TODAY = {
    "accrued_liability.total": "Accrued liability",
    "funding.actuarial_assets": "Smoothed assets",
    "funding.total_contribution": "Contribution",
    "funding.lottery_offset": "The Lottery's offset",
    "funding.state_contribution": "The State",
    "funding.local_contribution": "Local employers",
}
LONGEST_CARRY = "tpaf-2010", "2024-07-01"
COLUMNS = ["| | Ours | Published | Difference |", "|---|--:|--:|--:|"]
HEADING = f"""# Our valuations beside the published ones

`{COMMAND}` writes this page. [The method](valuation-method.md) explains the differences, and lists the
lines that are copied from a report and the reports' own misprints. [The baseline](baseline.md) says how a valuation is
carried forward, and where the published totals come from.
"""


def valuations() -> list[str]:
    return [name for name in known_valuations(shipped_law()) if has_census(name, shipped_law())]


def plans() -> list[str]:
    return list(dict.fromkeys(name.partition("-")[0].upper() for name in valuations()))


def figures(folder: Folder) -> list[float]:
    """Sums that show any change in a carried valuation, and no difference of rounding."""
    tables = (folder.census, folder.carried.entrants)
    sums = [
        np.nansum(column * each.count) for each in tables for name, column in each.columns().items() if name != "row"
    ]
    for ledger in folder.ledgers.values():
        sums += [ledger.assets.market_value, ledger.assets.actuarial_value, *(each.paid for each in ledger.receivables)]
    return [*sums, *(each.ours for each in folder.carried.checks)]


def store(plan: str, *, check: bool) -> None:
    law = shipped_law()
    start, history = read_valuation(latest_valuation(plan, law), law), read_history(law, plan)
    fresh = start
    for year in range(history.present, history.present + YEARS_AHEAD + 1):
        day = start.date.replace(year=year)
        fresh = carried(fresh, day, law, history)
        keep(fresh, heading(start, day, law, history), check=check)


def keep(fresh: Folder, title: Folder, *, check: bool) -> None:
    """The members are rewritten only if they have changed, since each copy stays in the repository's history."""
    old = with_stored(title, even_if_stale=True)
    same = old and len(figures(old)) == len(figures(fresh)) and np.allclose(figures(old), figures(fresh), rtol=1e-6)
    if same and with_stored(title):
        return
    if check:
        sys.exit(f"The stored baseline of {fresh.plan} is out of date. Run: {COMMAND}")
    for path, data in stored_files(fresh).items():
        if path.suffix != ".npz" or not same:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)


def reports() -> Iterator[tuple[str, str, str | None]]:
    """Each report, or each employer's part of one that prints them apart."""
    for name in valuations():
        for employer in read_valuation(name, shipped_law()).published:
            yield f"{name} {employer or ''}".strip(), name, employer


def present() -> Iterator[str]:
    found = {plan: value_plan(plan) for plan in plans()}
    first = next(iter(found.values()))
    yield from ("## The present-day baselines", "")
    yield f"In millions of dollars, as of {first['date']}, from `pension-rules value PLAN`."
    yield f"The contribution is for fiscal {first['funding']['fiscal_year']}."
    yield from ("", f"| | {' | '.join(found)} |", "|---|" + "--:|" * len(found))
    for path, label in TODAY.items():
        group, key = path.split(".")
        yield f"| {label} | {' | '.join(f'{each[group][key] / 1e6:,.0f}' for each in found.values())} |"
    yield from ("", "## Carried forward, year by year", "")
    yield "The accrued liability in millions of dollars, from `pension-rules value NAME --on DATE`."
    for each in (*found.values(), value_plan(LONGEST_CARRY[0], on=LONGEST_CARRY[1])):
        yield from ("", f"### Carried from {each['carried']['from']}", "", *COLUMNS)
        yield from (row(str(year["year"]), year["ours"], year["published"]) for year in each["carried"]["checks"])


def row(label: str, ours: float, published: float) -> str:
    return f"| {label} | {ours / 1e6:,.1f} | {published / 1e6:,.1f} | {ours / published - 1:+.1%} |"


def page() -> Iterator[str]:
    yield from (HEADING, *present(), "")
    yield from ("## From the census", "", "In millions of dollars, from `pension-rules value NAME`.")
    found = list(reports())
    for title, name, employer in found:
        compared = value_plan(name, employer=employer)["comparison"]
        yield from ("", f"### {title}", "", *COLUMNS)
        yield from (
            row(label, each["ours"], each["published"]) for path, label in LINES.items() if (each := compared.get(path))
        )
    sides = [value_plan("tpaf-2010", without=acts)["comparison"] for acts in (("2011-c78",), ())]
    yield from ("", "### What Chapter 78 took off tpaf-2010", "", *COLUMNS)
    for path in ("accrued_liability.retirees", "accrued_liability.total"):
        yield row(LINES[path], *(sides[0][path][whose] - sides[1][path][whose] for whose in ("ours", "published")))
    yield from ("", "## From the published liabilities", "")
    yield "In dollars, from `pension-rules value NAME --published-liabilities`: the funding law alone."
    yield from ("", f"| | {' | Published | '.join(PRINTED.values())} | Published | Lines compared | Largest gap |")
    yield "|---|" + "--:|" * 6
    for title, name, employer in found:
        if not read_valuation(name, shipped_law()).published[employer][0].costs:
            continue
        compared = value_plan(name, employer=employer, published_liabilities=True)["comparison"]
        amounts = [
            each for path, each in compared.items() if path.startswith(EXHIBITS) and not 0 < abs(each["published"]) < 1
        ]
        gap = max(abs(round(each["ours"]) - each["published"]) for each in amounts)
        cells = [f"{compared[path][whose]:,.0f}" for path in PRINTED for whose in ("ours", "published")]
        yield f"| {title} | {' | '.join(cells)} | {len(amounts)} | {gap:.0f} |"


def write_page(*, check: bool) -> None:
    text = "\n".join(page()) + "\n"
    if not check:
        PAGE.write_text(text, encoding="utf-8", newline="\n")
    elif text != PAGE.read_text(encoding="utf-8"):
        sys.exit(f"docs/reports.md is out of date. Run: {COMMAND}")


def main() -> None:
    check = "--check" in sys.argv[1:]
    for plan in plans():
        store(plan, check=check)
    write_page(check=check)


if __name__ == "__main__":
    main()
