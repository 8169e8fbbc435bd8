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
    if others := subject.left_out:
        found.append(
            f"{join(others)} {'are' if others[1:] else 'is'} amended too, and left out of this note. To price every"
            " plan, name no valuation."
        )
    return [*found, *_provisions(note), *_omissions(note)]


def reservation(note: Note) -> str:
    """What the first figure needs after it, to be true of the plans that it names."""
    statuses = {each.status for part in note.parts for each in part.price.effects if _gap(each)}
    costly = [each for each in _left_out_of_bills(note) if each.effect != "none"]
    missing = statuses - {"overridden"} or costly or (note.subject.unpriced and note.subject.every_plan)
    words = ["not priced"] * bool(missing) + ["overridden"] * ("overridden" in statuses)
    return f"; part of the change is {join(words, 'or')}, as listed below" if words else ""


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
    if effect.status in ("not_priced", "overridden"):
        return effect.title, effect.remark
    if effect.uncovered:
        what = join(map(uncapitalized, effect.uncovered))
        return effect.title, f"It is priced without {what}, which a pension valuation does not cover."
    return None


def _left_out_of_bills(note: Note) -> Iterator[Omission]:
    plans = {each.price.plan for each in note.parts}
    omissions = (each for bill in note.subject.bills for each in bill.not_modeled)
    return (each for each in omissions if note.subject.every_plan or not each.plans or plans.intersection(each.plans))


def _omissions(note: Note) -> Iterator[str]:
    for each in _left_out_of_bills(note):
        why = f" {sentence(each.why).rstrip('.')}." if each.why else ""
        yield f"{sentence(each.what).rstrip('.')}.{why}{_EFFECTS[each.effect]}"
