"""From the versions in force on a day to the rule objects, refusing any gap or circle among them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from attrs import NOTHING, fields

from pension_rules.errors import InputError, Place, Problem, Problems, quoted, refusal, suggest
from pension_rules.law.versions import REPEALED, Group, Version
from pension_rules.rules.amounts import FutureService, Refund
from pension_rules.rules.benefits import Benefit
from pension_rules.rules.facts import Fact
from pension_rules.rules.in_payment import IN_PAYMENT, Adjustment, Pension
from pension_rules.rules.pay import BestCalendarYears, BestFiscalYears, BestPay, Current, LastPay, TotalPay
from pension_rules.rules.provisions import FINAL_COMPENSATION, NAMED, TERMS, Provisions
from pension_rules.rules.scope import BOUGHT, TRANSFERRED, Condition
from pension_rules.units import Date

_BUILDING_BLOCKS = ("pay.", "formula.", "condition.")
_OF_WORKING_LIFE = (LastPay, TotalPay, BestPay, BestFiscalYears, BestCalendarYears, Current, Refund)


def stacks_on(versions: Iterable[Version], day: Date, paid_on: Date) -> dict[str, list[Version]]:
    found: dict[str, list[Version]] = {}
    for version in versions:
        if version.in_force(day) or (version.reaches_retirees and version.in_force(paid_on)):
            found.setdefault(version.key, []).append(version)
    return {key: stack for key, stack in found.items() if stack[-1].rule is not REPEALED}


def provisions_of(group: Group, found: Mapping[str, list[Version]], day: Date, facts: Mapping[str, Fact]) -> Provisions:
    rules = {key: rule for key, rule in _rules(found).items() if not key.startswith("funding.")}
    groups = _grouped(rules)
    benefits = [name for name in groups if name not in TERMS and name not in NAMED]
    _check_references(rules, found, day)
    _check_kinds_of_service(rules, found)
    _check_what_is_read(rules, found)
    return Provisions(
        member_class=group.member_class,
        part=group.part,
        amounts={key: rule for key, rule in rules.items() if key.startswith(("pay.", "formula."))},
        conditions={key: rule for key, rule in rules.items() if isinstance(rule, Condition)},
        adjustments={key: rule for key, rule in rules.items() if isinstance(rule, Adjustment)},
        notices={key: rule for key, rule in rules.items() if key.startswith("notice.")},
        benefits={name: _build(name, Benefit, groups[name], day) for name in benefits},
        part_benefits=frozenset(name for name in benefits if found[f"{name}.event"][-1].part),
        facts=facts,
        rules=rules,
        sources={key: found[key][-1].source for key in rules},
        **{name: _build(name, kind, groups[name], day) for name, kind in TERMS.items() if name != "funding"},
    )


def terms_of(name: str, found: Mapping[str, list[Version]], day: Date) -> Any:
    """The group `name` of `TERMS`."""
    return _build(name, TERMS[name], _grouped(_rules(found))[name], day)


def _rules(found: Mapping[str, list[Version]]) -> dict[str, Any]:
    rules: dict[str, Any] = {}
    for key, stack in found.items():
        for version in stack:
            amended = version.future_service_only and rules.get(key) not in (None, REPEALED)
            rules[key] = (
                FutureService(version.start, rules[key], version.rule, version.freeze_pay) if amended else version.rule
            )
    return rules


def _grouped(rules: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    groups: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, rule in rules.items():
        group, _, name = key.partition(".")
        groups[group][name] = rule
    return groups


def _build(group: str, kind: type[Any], rules: Mapping[str, Any], day: Date) -> Any:
    lacking = [each.name for each in fields(kind) if each.default is NOTHING and each.name not in rules]
    if lacking:
        raise InputError(*(_gap(f"{group}.{name}", day) for name in lacking))
    try:
        return kind(**rules)
    except ValueError as error:
        name = next((name for name in rules if repr(name) in str(error)), "")
        raise refusal(str(error), "Correct the value.", field=f"{group}.{name}") from None


def _gap(key: str, day: Date, fix: str = "", place: Place | None = None) -> Problem:
    return Problem(f"no version is in force on {day}", key, fix or "Add one that covers that day.", place or Place())


def _check_references(rules: Mapping[str, Any], found: Mapping[str, list[Version]], day: Date) -> None:
    problems = Problems()
    named = {key: found[key][-1].references for key in rules}
    if FINAL_COMPENSATION not in rules:
        problems.append(_gap(FINAL_COMPENSATION, day))
    for key, targets in named.items():
        for target in targets:
            if target not in rules:
                group = target.partition(".")[0] + "."
                fix = f"{key} refers to it. {suggest(target, (each for each in rules if each.startswith(group)))}"
                problems.append(_gap(target, day, fix, found[key][-1].place))
        if targets and key in _reachable(named, targets):
            problems.add(key, "it is defined in terms of itself", "Write the rule out.", found[key][-1].place)
    problems.raise_any()


def _check_kinds_of_service(rules: Mapping[str, Any], found: Mapping[str, list[Version]]) -> None:
    known = [TRANSFERRED, BOUGHT, *(each.name for each in rules.get("purchases.kinds", ()))]
    for key in rules:
        for kind in found[key][-1].kinds_of_service:
            if kind not in known:
                message = f"there is no kind of service {quoted(kind)}"
                raise refusal(message, suggest(kind, known), field=key, place=found[key][-1].place)


def _check_what_is_read(rules: Mapping[str, Any], found: Mapping[str, list[Version]]) -> None:
    """A census knows a retiree's pension and not their pay, and a benefit is figured before there is a pension."""
    if all(found[key][-1].kinds_of_rule.isdisjoint((Adjustment, Pension)) for key in rules):
        return
    named = {key: found[key][-1].references for key in rules}
    for key in (each for each in rules if each == FINAL_COMPENSATION or not each.startswith(_BUILDING_BLOCKS)):
        reached = sorted(_reachable(named, [key]))
        if isinstance(rules[key], Adjustment):
            if any(not found[each][-1].kinds_of_rule.isdisjoint(_OF_WORKING_LIFE) for each in reached):
                message = "a rule for pensions in payment cannot read pay or contributions"
                fix = "Use the pension, or change the benefit itself with `reaches_retirees: yes`."
                raise refusal(message, fix, field=key, place=found[key][-1].place)
        elif reader := next((each for each in reached if Pension in found[each][-1].kinds_of_rule), None):
            message = "only a rule for pensions in payment can read the pension"
            fix = f"Write it as a provision `{IN_PAYMENT}.NAME`."
            raise refusal(message, fix, field=reader, place=found[reader][-1].place)


def _reachable(named: Mapping[str, list[str]], start: Iterable[str]) -> set[str]:
    seen: set[str] = set()
    pending = list(start)
    while pending:
        if (key := pending.pop()) not in seen:
            seen.add(key)
            pending += named.get(key, ())
    return seen
