"""A reference of the law as Markdown pages: each plan's rules in force, each act's changes, and what is unconfirmed."""

import re
from collections.abc import Iterable, Iterator, Sequence

from attrs import evolve

from pension_rules.law.acts import Change, MemberClass, Plan, Setting
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.fold import BASE
from pension_rules.law.listing import Entry, Rule, listing
from pension_rules.law.plan_law import PlanLaw
from pension_rules.render.law.listing import authority
from pension_rules.rules.provisions import NAMED, TERMS
from pension_rules.rules.words import describe, label
from pension_rules.units import EVER, Date, date_words, join

_NOTICE = "<!-- Generated from plans/ and statutes/ by `{command}`. Edit those, not this page. -->"


def reference_pages(law: BodyOfLaw, command: str) -> dict[str, str]:
    """By file name. `command` is the one that writes them."""
    pages = {
        "README.md": _contents(law),
        **{f"{name.lower()}.md": _plan(law, plan) for name, plan in law.plans.items()},
        "acts.md": _acts(law),
        "unconfirmed.md": _unconfirmed(law),
    }
    return {name: "\n\n".join([_NOTICE.format(command=command), *blocks]) + "\n" for name, blocks in pages.items()}


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    # Two dollar signs in a line would be typeset as mathematics.
    lines = ([re.sub(r"([|$<*])", r"\\\1", " ".join(cell.split())) for cell in row] for row in rows)
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, ["---"] * len(header), *lines))


def _contents(law: BodyOfLaw) -> Iterator[str]:
    yield "# The law, as encoded"
    yield (
        f"These pages state {law.describe()}. For another day, or for a bill, use `pension-rules rules PLAN`."
        " The name in code type is the one by which a bill amends a provision."
    )
    plans = (
        [f"[{name}]({name.lower()}.md)", f"{each.plan.title}: the rules in force"] for name, each in law.plans.items()
    )
    others = (
        ["[Acts](acts.md)", "What each act changed, and from when"],
        ["[Unconfirmed](unconfirmed.md)", "Every rule and date that no source confirms"],
    )
    yield _table(("Page", "Holds"), (*plans, *others))


def _plan(law: BodyOfLaw, plan: PlanLaw) -> Iterator[str]:
    def rules(member_class: str, part: str | None = None) -> dict[str, Rule]:
        found = listing(law, plan.plan.name, law.tables.checked, member_class, part, None).rules
        return {each.key: each for each in found if each.in_force}

    first = plan.intake(EVER).member_class or ""
    yield f"# {plan.plan.title} ({plan.plan.name})"
    yield f"The rules in force on {date_words(law.tables.checked)}. [Acts](acts.md) gives the earlier ones."
    if plan.has_tiers:
        yield _table(("Tier", "Members"), ([each.title, _members(plan, each)] for each in plan.classes.values()))
    own = rules(first)
    yield f"## {plan.classes[first].called if plan.has_tiers else 'All members'}"
    yield _rules([each for each in own.values() if not each.key.startswith("funding.")])
    for each in plan.classes.values():
        if each.name != first:
            yield f"## {each.called}"
            like = plan.classes[each.like or first]
            yield from _differences(f"As {like.called}", rules(like.name), rules(each.name))
    for name, part in plan.parts.items():
        yield f"## {part.title}"
        yield from _differences(f"`part: {name}`. As the member's class", own, rules(first, name))
        for each in plan.classes.values():
            singled = {v.key for v in plan.versions if v.part == name and _starts_with(v.classes, each)}
            if found := [rule for rule in rules(each.name, name).values() if rule.key in singled]:
                yield f"In {each.called}, and the classes like it:"
                yield _rules(found)
    if funding := [each for each in own.values() if each.key.startswith("funding.")]:
        yield "## Funding"
        yield _rules(funding)


def _starts_with(classes: frozenset[str] | None, member_class: MemberClass) -> bool:
    """Whether the class is among them in its own right, and not by being like another."""
    return classes is not None and member_class.name in classes and member_class.like not in classes


def _members(plan: PlanLaw, member_class: MemberClass) -> str:
    if member_class.elective_before:
        return f"by choice, if enrolled before {date_words(member_class.elective_before)}"
    start = min(each.start for each in plan.intakes if each.member_class == member_class.name)
    end = min((each.start for each in plan.intakes if each.start > start), default=None)
    bounds = [f"from {date_words(start)}" * (start != EVER), f"before {date_words(end)}" if end else ""]
    return f"enrolled {' and '.join(filter(None, bounds)) or 'at any time'}"


def _differences(like: str, before: dict[str, Rule], after: dict[str, Rule]) -> Iterator[str]:
    """A rule that differs only through a formula it names is left to that formula's row."""
    changed = [
        each for key, each in after.items() if key not in before or _as_written(each) != _as_written(before[key])
    ]
    yield f"{like}, except:" if changed else f"{like}."
    if changed:
        yield _rules(changed)
    if gone := [f"`{key}`" for key in before if key not in after]:
        yield f"Without {join(gone)}."


def _as_written(rule: Rule) -> list[tuple[Entry, str]]:
    return [(each, each.words) for each in rule.history if each in rule.in_force]


def _rules(rules: Iterable[Rule]) -> str:
    rows = ([_named(each.key, each.title), entry.words, authority(entry)] for each in rules for entry in each.in_force)
    return _table(("Provision", "Rule", "Authority"), rows)


def _named(key: str, title: str = "") -> str:
    return f"{label(key, title)} (`{key}`)"


def _acts(law: BodyOfLaw) -> Iterator[str]:
    yield "# Acts"
    yield "Oldest first. Leave one out with `--without ACT`. A funding rule is dated by the valuations that it governs."
    for act in law.acts:
        yield f"## {act.name}: {act.title}"
        doubt = " (unconfirmed)" * act.enacted_unconfirmed
        yield f"Enacted on {date_words(act.enacted or EVER)}{doubt}. {act.summary}".strip()
        rows = (
            [when, _whom(change), what, _authority(change)] if index == 0 else [when, "", what, ""]
            for change in act.changes
            for index, (when, what) in enumerate(_effects(change))
        )
        yield _table(("From", "For", "Change", "Authority"), rows)


def _effects(change: Change) -> Iterator[tuple[str, str]]:
    def when(start: Date | None = None) -> str:
        return f"{start or change.effective}" + (f" until {change.until}" if change.until else "")

    if new := change.new_class:
        yield when(), f"Opens {new.title}, which starts with the rules of {_classes([new.like or ''])}"
    if change.new_part:
        yield when(), f"Creates the {change.new_part.title}"
    if change.enroll:
        yield when(), f"New members join class: {change.enroll}"
    for each in _shown(change):
        yield when(each.start), f"{_named(each.key)}: {describe(each.key, each.rule)}"
    for name in change.repeal:
        yield when(), f"Repeals `{name}`"


def _shown(change: Change) -> list[Setting]:
    return [each for each in (*change.add, *change.set) if not each.key.endswith((".event", ".title"))]


def _whom(change: Change) -> str:
    classes = [change.new_class.name] if change.new_class else change.classes
    part = change.for_part
    limits = (
        join(change.plans),
        _classes(classes) * bool(classes),
        part and f"{part} Part",
        change.employer and f"{change.employer} employers",
        f"those with {change.only.describe()}" if change.only else "",
        "future service only" * change.future_service_only,
        "those already retired too" * change.reaches_retirees,
    )
    return ", ".join(filter(None, limits))


def _classes(names: Sequence[str]) -> str:
    """Classes that have numbers for names are tiers."""
    return f"{'Tier' if all(map(str.isdigit, names)) else 'Class'} {join(names)}"


def _authority(change: Change) -> str:
    cites = (f"{plan}: {cite}" if plan else cite for plan, cite in change.cite.items())
    doubts = "UNCONFIRMED" * bool(change.unconfirmed), "date unconfirmed" * bool(change.unconfirmed_date)
    return "; ".join(filter(None, (*cites, *doubts)))


def _unconfirmed(law: BodyOfLaw) -> Iterator[str]:
    base = [change for plan in law.base for change in plan.provisions]
    owned = [evolve(each, plans=tuple(plan.name for plan in law.base if _has(plan, each))) for each in base]
    changes = [(BASE, each) for each in owned] + [(act.name, each) for act in law.acts for each in act.changes]
    yield "# What is unconfirmed"
    yield "An estimate that rests on an unconfirmed rule, or falls within a year of an unconfirmed date, says so."
    yield "## Rules"
    rows = ([name, _whom(each), _keys(each), each.unconfirmed] for name, each in changes if each.unconfirmed)
    yield _table(("Act", "For", "Provisions", "Why"), _once(rows))
    yield "## Caveats in a benefit's note"
    notes = ((name, each, note) for name, each in changes for note in _shown(each) if note.key.endswith(".note"))
    rows = (
        [name, _whom(each), f"`{note.key.removesuffix('.note')}`", caveat.strip()]
        for name, each, note in notes
        if (caveat := str(note.rule).partition("Unconfirmed:")[2])
    )
    yield _table(("Act", "For", "Benefit", "Caveat"), _once(rows))
    yield "## Effective dates"
    dated = ((name, each) for name, each in changes if each.unconfirmed_date)
    rows = ([name, _whom(each), _keys(each), str(each.effective), each.unconfirmed_date] for name, each in dated)
    yield _table(("Act", "For", "Provisions", "Taken as", "Why"), _once(rows))
    yield "## Enactment dates"
    yield "These matter only to `--law-as-of`, and to the order of acts that amend the same provision."
    yield _table(
        ("Act", "Title", "Taken as"), ([a.name, a.title, str(a.enacted)] for a in law.acts if a.enacted_unconfirmed)
    )


def _has(plan: Plan, change: Change) -> bool:
    return plan.name in (change.plans or [plan.name]) and change in plan.provisions


def _keys(change: Change) -> str:
    names = (
        each.key if each.key.partition(".")[0] in (*TERMS, *NAMED) else each.key.partition(".")[0]
        for each in _shown(change)
    )
    return ", ".join(f"`{name}`" for name in dict.fromkeys([*names, *change.repeal])) or "enrollment"


def _once(rows: Iterable[list[str]]) -> Iterable[tuple[str, ...]]:
    return dict.fromkeys(map(tuple, rows))
