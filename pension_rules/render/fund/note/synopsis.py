"""What a bill does, in the two sentences with which its note opens."""

from collections.abc import Sequence

from pension_rules.impact.dates import first_day
from pension_rules.impact.pricing import Effect
from pension_rules.impact.wording import topics
from pension_rules.law.acts import Act
from pension_rules.render.fund.note.model import Note
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.units import date_words, join, uncapitalized

_MOST_NAMED = 4
_SHORT = 140
"""The most characters in which a rule, or those whom it covers, are given."""


def synopsis(note: Note, bill: Act) -> str:
    """Its own summary, or else two sentences made from its provisions."""
    name = f"{bill.name}: " * bool(note.subject.bills[1:] or note.subject.removed)
    if bill.summary:
        return name + bill.summary
    effects = [each for part in note.parts for each in part.price.effects if each.act == bill.name]
    plans = join(dict.fromkeys(plan for change in bill.changes for plan in change.plans))
    about = list(dict.fromkeys(each for change in bill.changes for each in topics(change)))
    if len(about) > _MOST_NAMED:
        about[_MOST_NAMED - 1 :] = [f"{len(about) - _MOST_NAMED + 1} other matters"]
    rule = "" if len(about) != 1 else _rule(effects, about[0])
    what = f"{'these rules' if about[1:] else 'this rule'} of {plans}{_whom(effects)}: {join(about)}{rule}"
    return f"{name}The bill changes {what}.{_when(bill)}"


def _whom(effects: Sequence[Effect]) -> str:
    groups = {each.whom for each in effects}
    if not any(groups):
        return ""
    if len(groups) == 1 and len(group := min(groups)) <= _SHORT:
        return f", for {group}"
    return ", in part for some members only" if "" in groups else ", for some members"


def _rule(effects: Sequence[Effect], about: str) -> str:
    """The new rule, if there is only one and it is short."""
    rules = {(rule.key, rule.label, rule.before, rule.after) for each in effects for rule in each.rules}
    if len({(key, after) for key, _, _, after in rules}) != 1:
        return ""
    key, label, before, after = min(rules)
    plain = len(rules) == 1 and before != "none" and ";" not in before and len(before + after) <= _SHORT
    was, what = f"from {before} " * plain, uncapitalized(label.rpartition(": ")[2])
    unclear = (": " in label and not key.startswith(IN_PAYMENT)) or after.endswith("%")
    which = f" ({what})" * (unclear and what not in about)
    if len(after) > _SHORT:
        return which
    if after.startswith(("with ", "for ")):
        return f"{which}, to read “{after}”"
    return f"{which}, {was}to {'provide ' * (before == 'none')}{after}"


def _when(bill: Act) -> str:
    start, ends = first_day([bill]), [each.until for each in bill.changes if each.until]
    end = f", and lasts until {date_words(max(ends))}" if ends and len(ends) == len(bill.changes) else ""
    if any(each.future_service_only and not each.freeze_pay for each in bill.changes):
        end += "; benefits for earlier service still rise with later pay"
    return f" It starts on {date_words(start)}{end}." if start else ""
