"""The rules in force for a kind of member, in plain words, with the act that set each."""

from collections.abc import Iterator

from attrs import evolve, field

from pension_rules.errors import quoted, refusal, suggest
from pension_rules.law.acts import Employer
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.fold import BASE
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import MERGED_INTO, REPEALED, Group, Version
from pension_rules.records import frozen
from pension_rules.rules.benefits import ENTITLEMENTS
from pension_rules.rules.conditions import Never
from pension_rules.rules.in_payment import IN_PAYMENT
from pension_rules.rules.provisions import TERMS, Provisions, Source, references
from pension_rules.rules.words import describe, label, spelled_out
from pension_rules.units import Date, date_words

_ORDER = ("", "pay", "formula", "condition", IN_PAYMENT, *TERMS, "notice")


@frozen
class Entry:
    """One version of a provision."""

    words: str = field(eq=False)
    start: Date
    end: Date | None
    source: Source
    through: tuple[str, ...] = field(default=(), eq=False)
    """The acts that set the formulas and tests written out in `words`."""


@frozen
class Rule:
    key: str
    label: str
    title: str
    """That of its benefit, if the law gives one."""
    in_force: tuple[Entry, ...]
    """More than one where the rule differs by employer or under a grandfather clause."""
    history: tuple[Entry, ...]


@frozen
class Listing:
    plan: str
    plan_title: str
    member_class: str
    tier: int
    class_title: str | None
    """None if the plan has one class."""
    part_title: str | None
    date: Date
    law: str
    rules: tuple[Rule, ...]


def listing(
    law: BodyOfLaw, name: str, day: Date, member_class: str | None, part: str | None, employer: Employer | None
) -> Listing:
    """Without a class, the rules are those of someone enrolled on that day."""
    plan, part = law.plan(name), part and part.lower()
    chosen = plan.member_class(member_class or plan.newest_class(day))
    if part and not plan.has_part(part, day):
        open_parts = [each for each in plan.parts if plan.has_part(each, day)]
        raise refusal(f"{plan.plan.name} has no Part {quoted(part)} on {day}", suggest(part, open_parts), field="part")
    if employer and employer not in plan.plan.employers:
        raise refusal(f"{plan.plan.name} does not tell employers apart", "Remove it.", field="employer")
    opened = next((each.start for each in plan.intakes if each.member_class == chosen.name), day)
    if day < opened:
        message = f"class {chosen.name} opens on {opened}, after {day}"
        raise refusal(message, "Give a later date or an earlier class.", field="class")
    own = Group(chosen.name, part, employer)
    group = evolve(own, member_class=plan.provisions(own, day).member_class)
    return Listing(
        plan=plan.plan.name,
        plan_title=plan.plan.title,
        member_class=chosen.name,
        tier=chosen.tier,
        class_title=chosen.title if plan.has_tiers else None,
        part_title=plan.parts[part].title if part else None,
        date=day,
        law=law.describe(),
        rules=tuple(_rules(plan, own, group, day)),
    )


def _rules(plan: PlanLaw, own: Group, group: Group, day: Date) -> Iterator[Rule]:
    stacks: dict[str, list[Version]] = {}
    for version in sorted(plan.versions, key=lambda each: each.part is not None):
        whose = own if version.key == MERGED_INTO else group
        wide = evolve(whose, employer=group.employer or version.employer, meets=frozenset(plan.clauses))
        if version.covers(wide) and not version.key.endswith((".event", ".title")):
            stacks.setdefault(version.key, []).append(version)
    in_force = plan.provisions(group, day)
    groups = list(dict.fromkeys(key.partition(".")[0] for key in stacks))
    events = {each.key: each.rule for each in plan.versions if each.key.endswith(".event")}
    # The loan and health benefits follow the pensions, even in a plan that includes them ahead of its own provisions.
    groups.sort(key=lambda name: events.get(f"{name}.event") in ENTITLEMENTS)
    for key in sorted(stacks, key=lambda each: _rank(each.partition(".")[0], groups)):
        showing = [each for each in _showing(stacks[key], day, group) if each.rule is not REPEALED]
        history = sorted(stacks[key], key=lambda each: each.start)
        benefit = in_force.benefits.get(key.partition(".")[0])
        if benefit and isinstance(benefit.when, Never) and not key.endswith(".when"):
            showing = []
        current = tuple(_spelled_out(each, in_force) for each in showing)
        title = benefit.title if benefit and benefit.title else ""
        yield Rule(key, label(key, title), title, current, tuple(map(entry, history)))


def _spelled_out(version: Version, rules: Provisions) -> Entry:
    named = [key for each in rules.reach(version.rule) for key in references(each)[:1] if key in rules.sources]
    acts = dict.fromkeys(rules.sources[key].act for key in named if not key.endswith(".when"))
    written = entry(evolve(version, rule=spelled_out(version.rule, rules.rules)))
    return evolve(written, through=tuple(act for act in acts if act not in (BASE, version.source.act)))


def _rank(group: str, groups: list[str]) -> tuple[int, int]:
    """Benefits, which `_ORDER` does not name, come first, in the order in which the law gives them."""
    return _ORDER.index(group if group in _ORDER else ""), groups.index(group)


def _showing(stack: list[Version], day: Date, group: Group) -> list[Version]:
    """The versions on top, down to the first that covers everyone."""
    found: list[Version] = []
    for version in reversed([each for each in stack if each.in_force(day)]):
        if not any(each.employer == version.employer and not (each.only or each.future_service_only) for each in found):
            found.append(version)
        if not (version.only or version.future_service_only or (version.employer and not group.employer)):
            break
    return found


def entry(version: Version) -> Entry:
    frozen_pay = ", with earlier service kept on the pay of that day" * version.freeze_pay
    limits = [
        f"{version.employer} employers" if version.employer else "",
        f"those with {version.only.describe()}" if version.only else "",
        f"service from {date_words(version.start)}{frozen_pay}" if version.future_service_only else "",
    ]
    words = "repealed" if version.rule is REPEALED else describe(version.key, version.rule)
    scope = f"for {' and '.join(filter(None, limits))}: " if any(limits) else ""
    return Entry(scope + words, version.start, version.end, version.source)
