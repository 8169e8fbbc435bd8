"""Reading an act or a bill."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, get_origin

from attrs import evolve

from pension_rules.errors import InputError, Place, Problems, quoted
from pension_rules.files.law.mistakes import mistakes
from pension_rules.files.law.rule_syntax import flatten
from pension_rules.formats.documents import (
    Fields,
    Items,
    Node,
    Text,
    as_node,
    given_fields,
    place_of,
    placed,
    read_document,
)
from pension_rules.formats.structure import (
    as_fields,
    construct,
    keys_of,
    read_fields,
    record_hook,
    register,
    structure,
    within,
)
from pension_rules.law.acts import Act, Change, Omission, Setting
from pension_rules.rules.conditions import AtMost, Has, Meets
from pension_rules.rules.facts import EVERY_PLAN, Fact
from pension_rules.rules.provisions import type_of, walk
from pension_rules.rules.scope import Condition
from pension_rules.units import Date

_CHANGE_KEYS = keys_of(Change)


def read_act(path: Path) -> Act:
    return structure_act(read_document(path), Place(str(path)))


def structure_act(node: Node, place: Place) -> Act:
    try:
        act = structure(node, Act)
    except InputError as error:
        raise error.at(place) from None
    problems = Problems()
    if not act.changes:
        problems.add("changes", "there are none", "List at least one change.", act.place)
    for change in act.changes:
        if not change.plans:
            problems.add("plans", "it is missing", "Say which plans the change amends: `plans: [...]`.", change.place)
        if not change.effective:
            problems.add("effective", "it is missing", "Give the first day of the change.", change.place)
    problems.raise_any()
    return act


def checked_act(act: Act | Mapping[str, Any]) -> Act:
    """An act from Python, read and checked as if it were in a file."""
    written = given_fields(act) if isinstance(act, Act) else dict(act)
    place = act.place if isinstance(act, Act) else place_of(act)
    if place == Place() and isinstance(name := written.get("act"), str):
        place = Place(f"the bill {quoted(name)}")
    if isinstance(changes := written.get("changes"), list | tuple) and not isinstance(act, Fields):
        written["changes"] = [_written(each, place) for each in changes]
    return structure_act(act if isinstance(act, Fields) else as_node(written, place), place)


def _written(change: Change | Mapping[str, Any], place: Place) -> Node:
    if not isinstance(change, Change):
        return as_node(change, place)

    def node(setting: Setting) -> Node:
        return as_node(setting.rule, place if setting.place == Place() else setting.place)

    fields = given_fields(change)
    for name in fields.keys() & {"set", "add"}:
        fields[name] = {each.key: node(each) for each in fields[name] if not each.start}
    for each in (each for each in change.set if each.start):
        fields.setdefault("steps", {}).setdefault(each.key, {})[each.start] = node(each)
    return as_node(fields, place if change.place == Place() else change.place)


def _settings(node: Node, _: Any) -> tuple[Setting, ...]:
    flat, problems = flatten(node), Problems()
    settings = [_setting(key, rule, flat, problems) for key, rule in flat.items()]
    problems.raise_any()
    return tuple(settings)


def _setting(key: str, node: Node, parent: Fields, problems: Problems) -> Setting:
    place = place_of(node) if node is not None else parent.place_of(key)
    try:
        kind = type_of(key)
    except InputError as error:
        problems.extend(each.under(key).at(parent.place_of(key)) for each in error.problems)
        return Setting(str(key), None, place)
    if node == "none" and get_origin(kind) is tuple:
        return Setting(str(key), (), place)
    rule = within(problems, key, None if node == "none" else node, kind, parent)
    for message, fix in mistakes(str(key), rule):
        problems.add(key, message, fix, place)
    return Setting(str(key), rule, place)


def _is_fixed_for_life(condition: Condition) -> bool:
    """Whether a condition, judged on one day, needs only facts that every member file and census has."""
    return not any(isinstance(each, Meets | Has | AtMost) and each != Has("veteran") for each in walk(condition))


def _steps(node: Node, problems: Problems) -> list[Setting]:
    """`steps` gives a provision one rule after another, each from its own date."""
    flat, settings = flatten(node), []
    for key, schedule in flat.items():
        for day, rule in as_fields(schedule).items():
            start = within(problems, key, day if isinstance(day, Text) else Text(day), Date, flat)
            settings.append(evolve(_setting(key, rule, flat, problems), start=start))
    return settings


def _change(node: Node, _: Any) -> Change:
    fields: Fields = placed(Fields(as_fields(node)), place_of(node))
    steps = fields.pop("steps", None)
    if isinstance(fields.get("cite"), Text):
        fields["cite"] = placed(Fields({"": fields["cite"]}), fields.place)
    values, problems = read_fields(fields, Change, _CHANGE_KEYS)
    stepped = _steps(steps, problems) if steps is not None else []
    problems.raise_any()
    starts = [each.start for each in stepped if each.start]
    if starts and min(starts) < values.setdefault("effective", min(starts)):
        problems.add("steps", "a step comes before the change is effective", "Correct the dates.", place_of(steps))
    values["steps"] = stepped
    for key in ("plans", "classes"):
        values[key] = tuple(name.upper() for name in values.get(key, ()))
        if isinstance(listed := fields.get(key), Items) and not listed:
            problems.add(key, "the list is empty", "Name at least one.", listed.place)
    change = construct(Change, values, fields.place)
    if change.only and not _is_fixed_for_life(change.only):
        fix = "Put other tests in the `when` of a benefit, or of an `in_payment` provision."
        problems.add(
            "only",
            "it can name only age, service, dates, veteran status and declared facts",
            fix,
            fields.place_of("only"),
        )
    if change.until and change.effective and change.until <= max([change.effective, *starts]):
        problems.add("until", "the change ends before it starts", "Give a later date.", fields.place_of("until"))
    if change.freeze_pay and not change.future_service_only:
        fix = "Add `future_service_only: yes`."
        problems.add("freeze_pay", "it is for the service earned before a change", fix, fields.place_of("freeze_pay"))
    if not (change.keys or change.new_class or change.new_part or change.enroll):
        problems.add("set", "the change does nothing", "Give `set`, `add`, `repeal` or `new_class`.", fields.place)
    if (change.enroll and (change.until or change.only or change.employer)) or (change.new_class and change.classes):
        message = "a class is opened for everyone enrolled from `effective` on"
        problems.add(
            "enroll", message, "Move `classes`, `until`, `only` and `employer` to another change.", fields.place
        )
    problems.raise_any()
    return change


def _fact(node: Node, _: Any) -> Fact:
    """A share may stand alone, for every plan."""
    fields: Fields = placed(Fields(as_fields(node)), place_of(node))
    if isinstance(fields.get("share"), Text):
        fields["share"] = placed(Fields({EVERY_PLAN: fields["share"]}), fields.place)
    fact: Fact = record_hook(Fact)(fields, Fact)
    return fact


def _omission(node: Node, _: Any) -> Omission:
    """It may be only the words for `what`."""
    omission: Omission = Omission(str(node)) if isinstance(node, Text) else record_hook(Omission)(node, Omission)
    return evolve(omission, plans=[name.upper() for name in omission.plans])


register(Fact, _fact)
register(Omission, _omission)
register(tuple[Setting, ...], _settings)
register(Change, _change)
