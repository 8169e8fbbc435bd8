"""An estimate for a terminal."""

from collections.abc import Iterable

from pension_rules.estimate.results import Award, Estimate, HealthCost, Outlook
from pension_rules.estimate.trace import Step
from pension_rules.render.estimate.comparison import difference, other_changes, payment_change
from pension_rules.render.estimate.health import TITLE as HEALTH_TITLE
from pension_rules.render.estimate.health import health_table
from pension_rules.render.estimate.words import (
    beside_headline,
    cited,
    headline,
    option_cells,
    other_warnings,
    outcome,
    outlook_rows,
    remarks,
    standing,
    worth_showing,
)
from pension_rules.render.layout import bullets, section, table, wrapped
from pension_rules.units import date_words, dollars, short_span, span_words, uncapitalized


def estimate_text(estimate: Estimate, *, explain: bool = False) -> str:
    """An estimate without a date leads with its outlook, and leaves the rest to `explain`."""
    undated = estimate.member.date is None
    lines = _heading(estimate, undated=undated)
    if estimate.outlook:
        lines += _outlook(estimate.outlook)
    if explain or not undated:
        awards = [*estimate.benefits.values(), *estimate.entitlements.values()]
        rows = [(each.title, outcome(each)) for each in awards if explain or _on_first_screen(each)]
        if estimate.options and not (explain or estimate.member.beneficiary_born):
            known = (
                f"{option_cells(each)[0]} under Option {each.name}" for each in estimate.options[1:] if each.monthly
            )
            rows.append(("Payment options", "; ".join([*known, "give `beneficiary_born` for more"])))
        lines += section(f"Benefits on {date_words(estimate.date)}", table(rows, "<<"))
        lines += _options(estimate, explain=explain)
        lines += _health(estimate.health_cost) if estimate.health_cost else []
    lines += section("Also", bullets(remarks(estimate)))
    if explain:
        lines += _explanation(estimate)
    lines += section("Warnings", bullets(other_warnings(estimate)))
    lines += section("Assumed", bullets(estimate.assumed))
    more = "" if explain else " --explain shows each step."
    return "\n".join([*lines, "", *wrapped(f"An estimate under {estimate.law}, not a determination.{more}")])


def comparison_text(before: Estimate, after: Estimate) -> str:
    """One member under current law and under a changed one."""
    rows = [("Current law", headline(before)), ("As changed", headline(after))]
    if before.allowance and after.allowance:
        rows.append(("Difference", difference(before, after)))
    rows += other_changes(before, after)
    lead = payment_change(before, after)
    return "\n".join([*(wrapped(lead) if lead else ()), *table(rows, "<<", indent="")])


def _on_first_screen(award: Award) -> bool:
    if award.event == "loan":
        return award.lump_sum is not None
    if award.event == "retiree_health":
        return bool(award.eligible or award.opens)
    return worth_showing(award) and award.event != "disabled_retiree_death"


def _heading(estimate: Estimate, *, undated: bool) -> list[str]:
    member = estimate.member
    who = " ".join(filter(None, [member.name, member.id and f"({member.id})" if member.name else member.id]))
    facts = (
        f"{standing(estimate)}. Age {span_words(estimate.age, age=True)}, with {span_words(estimate.service)} of"
        f" service. Final compensation {dollars(estimate.final_compensation)}."
    )
    lead = f"Leaving on {date_words(estimate.date)}: " if undated and estimate.allowance else ""
    beside = (line for each in beside_headline(estimate) for line in wrapped(each))
    return [*wrapped(lead + headline(estimate)), *beside, *wrapped(f"{who}: {facts}" if who else facts)]


def _outlook(outlook: Outlook) -> list[str]:
    firsts = {**outlook.earliest, "First unreduced allowance": outlook.first_unreduced}
    dates = [
        (title, date_words(point.date), f"at {span_words(point.age, age=True)}")
        for title, point in firsts.items()
        if point
    ]
    rows = [("Leave on", "Age", "Service", "A month", "")]
    for point in outlook_rows(outlook):
        award = point.allowance
        waits = f"paid from {award.starts}" if award and award.starts != point.date else ""
        notes = "; ".join(filter(None, [waits, *map(uncapitalized, point.cliffs)]))
        monthly = dollars(award.monthly) if award and award.monthly else "-"
        rows.append(
            (
                str(point.date),
                short_span(point.age),
                short_span(point.service),
                monthly,
                "* " * bool(point.cliffs) + notes,
            )
        )
    return section("Earliest dates", table(dates, "<<<")) + section("If the member waits", table(rows, "<>>><"))


def _options(estimate: Estimate, *, explain: bool) -> list[str]:
    if not estimate.options or not (explain or estimate.member.beneficiary_born):
        return []
    rows = [("Option", "Member", "Survivor", "")]
    for each in estimate.options:
        member, survivor, leaves = option_cells(each)
        rows.append((each.name, member, survivor, f"give `{each.needs}` to see it" if each.needs else leaves))
    return section("Payment options, a month", table(rows, "<>><"))


def _health(cost: HealthCost) -> list[str]:
    shown = health_table(cost)
    rows = table([shown.header, *shown.rows], "<" * len(shown.header))
    return section(HEALTH_TITLE, rows + wrapped(shown.notes, "  "))


def _explanation(estimate: Estimate) -> list[str]:
    lines = section("Class", wrapped(estimate.class_reason, "  "))
    awards = [*estimate.benefits.values(), *estimate.entitlements.values()]
    shown: set[Step] = set()
    for award in sorted(awards, key=lambda each: each is not estimate.allowance):
        fresh = [step for step in award.steps if step not in shown]
        shown.update(fresh)
        asks = [f"Not given: {what} (`{key}`)." for key, what in award.needs.items()]
        notes = [line for text in (*asks, award.note) for line in wrapped(text, "  ")]
        lines += section(award.title, _steps(fresh) + notes)
    if estimate.purchase:
        lines += section("Price of the purchase", _steps(estimate.purchase.steps))
    if estimate.later:
        lines += section(f"Allowance on {date_words(estimate.later.date)}", _steps(estimate.later.expected.steps))
    return lines


def _steps(steps: Iterable[Step]) -> list[str]:
    texts = (f"{each.text} [{each.cite}]" if each.cite else each.text for each in cited(steps))
    return [line for number, text in enumerate(texts, 1) for line in wrapped(text, f"{number:>4}. ")]
