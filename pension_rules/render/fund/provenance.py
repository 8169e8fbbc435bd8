"""Where a result's members come from, and what should be read beside its first line."""

from collections.abc import Iterable, Iterator

from pension_rules.funding.folder import Check
from pension_rules.funding.results import Choices, PlanResults
from pension_rules.funding.terms import STATE
from pension_rules.projection.carrying import TOTAL
from pension_rules.render import Json
from pension_rules.render.document import money_words
from pension_rules.units import date_words, join, percent, sentence


def about(valuation: PlanResults) -> str:
    folder, employer = valuation.folder, valuation.choices.employer
    whose = f"{employer.capitalize()} members" if employer else "Members"
    return (
        f"{whose} as of {date_words(folder.date)}, at {percent(folder.assumptions.interest)} interest, by"
        f" {valuation.choices.method.replace('_', ' ')}, under {valuation.law.describe()}."
    )


def on_premises(valuation: PlanResults, clause: str) -> str:
    """The clause as a sentence that can be quoted alone: it opens with whatever the user has supposed."""
    return supposing(premises(valuation), clause)


def supposing(premises: Iterable[str], clause: str) -> str:
    return f"{sentence(', '.join([*premises, clause]))}."


def premises(valuation: PlanResults) -> list[str]:
    law, carried, method = valuation.law, valuation.folder.carried, valuation.choices.method
    return [
        *([f"without {join(law.removed)}"] if law.removed else []),
        *([f"with {join(each.name for each in law.bills)}"] if law.bills else []),
        *valuation.folder.premises,
        *([f"by {method.replace('_', ' ')}"] if method != Choices().method else []),
        *([f"if all goes as assumed from {carried.assumed_from.year}"] if carried and carried.assumed_from else []),
    ]


def whose(valuation: PlanResults, *, counted: bool = False) -> str:
    """The plan or its part, or the number of its members if they may not be all of them."""
    folder, part = valuation.folder, (valuation.choices.employer or "").replace(STATE, "State")
    if folder.whole_plan and not counted:
        return f"{folder.plan}'s {part} part" if part else folder.plan
    count = round(sum(valuation.summary.members.values()))
    return " ".join(filter(None, (f"{count:,}", part, "member" if count == 1 else "members", "of", folder.plan)))


def against(difference: float) -> str:
    return f"{abs(difference):.1%} {'above' if difference > 0 else 'below'}"


def checks(valuation: PlanResults) -> list[Check]:
    """Each year that has a published total, the valuation's own included."""
    folder, total = valuation.folder, valuation.published.get(TOTAL) if valuation.folder.whole_plan else None
    own = [Check(folder.date, valuation.costs.accrued_liability, total)] if total else []
    return [*(folder.carried.checks if folder.carried else ()), *own]


def last_check(valuation: PlanResults) -> Check | None:
    """The last comparison with a published total, if the valuation was carried to one as things really went."""
    carried, found = valuation.folder.carried, checks(valuation)
    start = carried and (carried.assumed_from or valuation.folder.date)
    return found[-1] if carried and start and found and carried.census_date < found[-1].date <= start else None


def cautions(valuation: PlanResults) -> Iterator[str]:
    if valuation.folder.carried and valuation.folder.carried.caution:
        yield valuation.folder.carried.caution
    yield from (f"Warning: {each}" for each in warnings(valuation))


def warnings(valuation: PlanResults) -> list[str]:
    part = (
        "This census is not the size of the plan's own, and may be only a part of it. The assets are the whole plan's,"
        " so any funded ratio or contribution here does not describe the plan."
    )
    return [part] * (not valuation.folder.whole_plan and bool(valuation.funding)) + list(valuation.warnings)


def carried_words(valuation: PlanResults) -> str:
    """What a result was carried from, and how close it came to a published total, to follow "This is"."""
    carried = valuation.folder.carried
    assert carried
    text = f"carried forward from the census of {date_words(carried.census_date)} ({carried.origin})"
    if file := valuation.folder.census_file:
        text = f"based on the members in {file}, with the assets and assumptions carried forward from {carried.origin}"
    if found := checks(valuation):
        last, scope = found[-1], " for the whole plan" * bool(valuation.choices.employer)
        text += (
            f" by a model whose liability{scope} stood {against(last.difference)} the published"
            f" {money_words(last.published)} in {last.date.year}"
        )
    return text


def carried_json(valuation: PlanResults) -> Json | None:
    carried = valuation.folder.carried
    if not carried:
        return None
    return {
        "from": carried.origin,
        "census_date": str(carried.census_date),
        "assumed_from": carried.assumed_from and str(carried.assumed_from),
        "summary": f"This is {carried_words(valuation)}. {carried.caution}".strip(),
        "checks": [
            {
                "year": each.date.year,
                "ours": round(each.ours),
                "published": each.published,
                "difference": round(each.difference, 6),
            }
            for each in checks(valuation)
        ],
    }
