"""An amendment in plain words: whom it covers, and the rule before and after."""

from collections.abc import Container, Iterable, Iterator, Sequence

from attrs import evolve

from pension_rules.impact.amendments import Amendment, Step
from pension_rules.law.acts import CLOSED, Change
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.fold import BASE
from pension_rules.law.listing import entry
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import MERGED_INTO, REPEALED, Group, Version
from pension_rules.records import frozen
from pension_rules.rules.provisions import TERMS, fields_of
from pension_rules.rules.words import describe, label, topic
from pension_rules.units import Date, date_words, join, name_words, sentence, uncapitalized

_UNSAID = (".event", ".title", ".note")


@frozen(kw_only=True)
class Reworded:
    key: str
    label: str
    before: str
    after: str


def title(step: Step, name: str) -> str:
    return "; ".join(dict.fromkeys(_title(each.change, _fuller(step, name)) for each in step.amendments))


def _fuller(step: Step, name: str) -> PlanLaw:
    """The law, before or after the step, that has all the classes and Parts that it names."""
    return (step.before if step.amendments[-1].removed else step.after).plan(name)


def _title(change: Change, plan: PlanLaw) -> str:
    if change.new_class:
        return f"A new Tier {change.new_class.tier} (Class {change.new_class.name})"
    if change.new_part:
        return change.new_part.title
    if change.enroll:
        return "Closing the plan to new members" if change.enroll == CLOSED else "The tier that new members join"
    if change.keys == (MERGED_INTO,) and change.set and (into := change.set[-1].rule):
        return f"{sentence(_members(change.classes, plan))} move to {_tiers([str(into)], plan)}"
    if len(change.keys) == 1 and "." in change.keys[0]:
        key = change.keys[0]
        return label(key) if label(key).lower().startswith(topic(key)) else sentence(topic(key))
    return sentence(join(map(uncapitalized, subjects(change.keys))))


def subjects(keys: Iterable[str]) -> tuple[str, ...]:
    """What these provisions are about. Those of one benefit go by its name."""
    return tuple(dict.fromkeys(label(key).partition(":")[0] if "." in key else name_words(key) for key in keys))


def topics(change: Change) -> list[str]:
    """What a change is about, in words that can stand inside a sentence."""
    if change.new_class or change.enroll:
        return ["the tier of new members" if change.enroll != CLOSED else "who may join"]
    if change.new_part:
        return [f"a new {change.new_part.title}"]
    return [topic(key) if "." in key else name_words(key).lower() for key in change.keys]


def _members(classes: Sequence[str], plan: PlanLaw) -> str:
    return f"members of {_tiers(classes, plan)}" if classes else "all members"


def _tiers(classes: Sequence[str], plan: PlanLaw) -> str:
    """Legislators know tiers. Classes are named too where those given are not all that members now join in them."""
    tiers = sorted({plan.classes[each].tier for each in classes if each in plan.classes})
    in_them = {name for name, each in plan.classes.items() if each.tier in tiers and not each.elective_before}
    named = f"Class{'es' * (len(classes) > 1)} {join(classes)}"
    if not tiers:
        return named
    run = len(tiers) > 2 and tiers[-1] - tiers[0] == len(tiers) - 1
    words = f"Tier{'s' * (len(tiers) > 1)} {f'{tiers[0]} to {tiers[-1]}' if run else join(map(str, tiers))}"
    return words if in_them <= set(classes) else f"{words} ({named})"


def coverage(step: Step, name: str) -> str:
    return "; ".join(dict.fromkeys(_coverage(each.change, _fuller(step, name)) for each in step.amendments))


def whom(step: Step, name: str) -> str:
    """Those whom it covers, if they are not everyone."""
    found = (", ".join(_whom(each.change, _fuller(step, name))) for each in step.amendments)
    return "; ".join(dict.fromkeys(filter(None, found)))


def _whom(change: Change, plan: PlanLaw) -> Iterator[str]:
    if change.classes:
        yield _tiers(change.classes, plan)
    if change.part and change.part in plan.parts:
        yield f"the {plan.parts[change.part].title}"
    if change.employer:
        yield f"{change.employer.replace('state', 'State')} employers"
    if change.only:
        yield f"those with {change.only.describe()}"


def _coverage(change: Change, plan: PlanLaw) -> str:
    who = [
        *_whom(change, plan),
        "those enrolled" if change.new_class or change.enroll else "",
        f"from {date_words(change.effective)}" if change.effective else "",
        f"until {date_words(change.until)}" if change.until else "",
    ]
    words = ", ".join(filter(None, who)).replace("enrolled, from", "enrolled from")
    return sentence(words)


def overriding(version: Version, step: Step) -> str:
    """Another provision, in words that can be the subject of a sentence."""
    act = version.source.act
    if act in {each.act.name for each in step.amendments}:
        source = "another provision of the bill"
    else:
        source = "a provision of current law" if act == BASE else f"a provision of {act}"
    if version.rule is REPEALED:
        return f"{source}, which repeals it,"
    return f"{source} ({version.key}: {uncapitalized(label(version.key))}, {describe(version.key, version.rule)})"


def rewordings(step: Step, name: str) -> Iterator[Reworded]:
    laws = step.before, step.after
    for amendment in step.amendments:
        change = amendment.change
        day = max(change.effective or step.after.plan(name).plan.starts, step.after.plan(name).plan.starts)
        if change.new_class or change.enroll:
            before, after = (law.plan(name).intake(day).member_class for law in laws)
            words = [f"Class {each}" if each else "no class, as the plan is closed" for each in (before, after)]
            yield Reworded(key="enrol", label="New members join", before=words[0], after=words[1])
        for key in _full_keys(amendment, step.before.plan(name)):
            days = sorted({each.start for each in change.set if each.key == key and each.start}) or [day]
            before, after = (_through(law, name, change, key, days) for law in laws)
            yield Reworded(key=key, label=label(key), before=before, after=after)
        if not amendment.removed:
            yield from _of_merger(change, step.before.plan(name), day)


def _of_merger(change: Change, plan: PlanLaw, day: Date) -> Iterator[Reworded]:
    """The rules that differ between the classes that move and the one that they join."""
    for into in (str(each.rule) for each in change.set if each.key == MERGED_INTO and each.rule in plan.classes):
        for key in dict.fromkeys(each.key for each in plan.versions if each.key != MERGED_INTO):
            after = _on(plan, evolve(change, classes=(into,)), key, day)
            moved = [each for each in change.classes or plan.classes if each in plan.classes]
            moved = [each for each in moved if _on(plan, evolve(change, classes=(each,)), key, day) != after]
            if moved and not key.endswith((*_UNSAID, ".caution")) and not key.startswith("warnings."):
                before = _on(plan, evolve(change, classes=tuple(moved)), key, day, named=True)
                yield Reworded(key=key, label=label(key), before=before, after=after)


def _full_keys(amendment: Amendment, plan: PlanLaw) -> list[str]:
    """A repealed benefit is shown by its provisions."""
    keys = [key for key in amendment.change.keys if "." in key]
    keys += dict.fromkeys(each.key for each in plan.versions if each.key.partition(".")[0] in amendment.change.keys)
    return [key for key in keys if not key.endswith(_UNSAID)]


def _through(law: BodyOfLaw, name: str, change: Change, key: str, days: list[Date]) -> str:
    said = [_on(law.plan(name), change, key, day) for day in days]
    if len(set(said)) == 1:
        return said[0]
    return "; ".join(f"{words} from {date_words(day)}" for words, day in zip(said, days, strict=True))


def _on(plan: PlanLaw, change: Change, key: str, day: Date, *, named: bool = False) -> str:
    """What the classes that the change covers have on that day. With `named`, they are named even if all alike."""
    if change.new_class or change.enroll:
        classes = [plan.intake(day).member_class or ""]
    else:
        classes = [each for each in change.classes or plan.classes if each in plan.classes]
    clauses = frozenset(each for each in plan.clauses if getattr(each, "had", None) == change.only)
    part = change.for_part if change.for_part in plan.parts else None
    found: dict[str, list[str]] = {}
    for member_class in classes:
        stacks = plan.in_force(Group(member_class, part, change.employer, clauses), day)
        stack = stacks.get(key)
        words = entry(evolve(stack[-1], only=None, employer=None)).words if stack else _default(key, stacks)
        found.setdefault(words, []).append(member_class)
    if len(found) <= 1 and not named:
        return next(iter(found), "none")
    return "; ".join(f"for {_tiers(names, plan)}, {words}" for words, names in found.items())


def _default(key: str, in_force: Container[str]) -> str:
    group, _, name = key.partition(".")
    if name == "when" and f"{group}.event" in in_force:
        return "anyone"
    return describe(key, fields_of(group)[name].default if group in TERMS else None)
