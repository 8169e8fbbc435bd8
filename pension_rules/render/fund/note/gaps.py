"""What a note's figures leave out, in sentences for its headline."""

from collections.abc import Iterator

from pension_rules.impact.pricing import Effect
from pension_rules.impact.subject import Size, UnpricedPlan
from pension_rules.law.acts import Omission
from pension_rules.render.document import money_words
from pension_rules.render.fund.note.model import LEVEL_DIGITS, Note
from pension_rules.units import join, sentence, uncapitalized

_EFFECTS = {
    "raises": " Counting it would raise the cost.",
    "lowers": " Counting it would lower the cost.",
    "none": " It would not change the cost.",
    "unknown": "",
}


def not_priced(note: Note) -> list[str]:
    """Plans, then provisions that were not priced or are overridden, then what a bill's own file leaves out."""
    subject = note.subject
    found = [_unpriced_plan(each) for each in subject.unpriced]
    if not note.parts:
        found += [
            f"To price {each.name}, name it and give its members with --census."
            for each in subject.unpriced
            if each.covered
        ]
    if others := subject.left_out:
        found.append(
            f"{join(others)} {'are' if others[1:] else 'is'} amended too, and left out of this note. To price every"
            " plan, name no valuation."
        )
    return [*found, *_provisions(note), *_omissions(note)]


def reservation(note: Note) -> str:
    """What the first figure needs after it, to be true of the plans that it names."""
    gaps = [each for part in note.parts for each in part.price.effects if _gap(each)]
    overridden = {each.title for each in gaps if each.status == "overridden"}
    others = {each.title for each in gaps if each.status != "overridden"}
    others |= {each.what for each in _left_out_of_bills(note) if each.effect != "none"}
    plans = [each.name for each in note.subject.unpriced if note.subject.every_plan]
    clauses = ["the number of members covered is assumed"] * any(each.price.counts_assumed for each in note.parts)
    if count := len(plans) + len(others):
        missing = join([*plans, *[_parts(len(others), "other " * bool(plans))] * bool(others)])
        clauses.append(f"{missing} {'are' if count > 1 else 'is'} not priced")
    if overridden and all(each.status == "overridden" for part in note.parts for each in part.price.effects):
        clauses.append("the whole change is overridden by other law")
    elif overridden:
        clauses.append(f"{_parts(len(overridden))} {'are' if len(overridden) > 1 else 'is'} overridden")
    return f"; {', and '.join(clauses)}, as listed below" if clauses else ""


def _parts(count: int, kind: str = "") -> str:
    return f"{count} {kind}parts of the change" if count > 1 else f"one {kind}part of the change"


def _unpriced_plan(plan: UnpricedPlan) -> str:
    if not plan.covered:
        return f"The changes to {plan.name} are not priced, because this program does not have that plan's law."
    size = f" For scale, it had {join(map(_size, plan.sizes))}." if plan.sizes else ""
    return f"The changes to {plan.name} are not priced, because there are no data on its members.{size}"


def _size(size: Size) -> str:
    amount = money_words(size.value, LEVEL_DIGITS)
    return {
        "contributing": f"{size.value:,.0f} working members in {size.year}",
        "in_payment": f"{size.value:,.0f} retirees and survivors in {size.year}",
        "published_liability": f"a liability of {amount} in {size.year}",
        "paid": f"a State payment of {amount} for fiscal {size.year}",
    }[size.series]


def _provisions(note: Note) -> Iterator[str]:
    """What is said of several plans, or of several provisions, is said once."""
    plans: dict[tuple[str, str], list[str]] = {}
    for part in note.parts:
        for effect in part.price.effects:
            if found := _gap(effect):
                plans.setdefault(found, []).append(part.price.plan)
    alike: dict[tuple[str, str], list[str]] = {}
    for (what, why), names in plans.items():
        alike.setdefault((f", in {join(dict.fromkeys(names))}" * bool(note.parts[1:]), why), []).append(what)
    for (where, why), titles in alike.items():
        yield f"{sentence('; '.join(map(uncapitalized, titles)))}{where}. {why}"


def _gap(effect: Effect) -> tuple[str, str] | None:
    title = f"{effect.title} ({effect.whom})" if effect.whom else effect.title
    if effect.status in ("not_priced", "overridden"):
        return title, effect.remark
    if effect.uncovered:
        what = join(map(uncapitalized, effect.uncovered))
        return title, f"It is priced without {what}, which a pension valuation does not cover."
    if effect.unknown_facts:
        what = join(effect.unknown_facts)
        return title, f"It is priced only in part, because the data do not give {what}, and the bill states no share."
    return None


def _left_out_of_bills(note: Note) -> Iterator[Omission]:
    plans = {each.price.plan for each in note.parts}
    omissions = (each for bill in note.subject.bills for each in bill.not_modeled)
    return (each for each in omissions if note.subject.every_plan or not each.plans or plans.intersection(each.plans))


def _omissions(note: Note) -> Iterator[str]:
    for each in _left_out_of_bills(note):
        why = f" {sentence(each.why).rstrip('.')}." if each.why else ""
        yield f"{sentence(each.what).rstrip('.')}.{why}{_EFFECTS[each.effect]}"
