"""Folding acts, in order, over a plan's base provisions."""

from collections.abc import Collection, Iterable, Mapping

from attrs import evolve

from pension_rules.errors import Problems, suggest
from pension_rules.law.acts import CLOSED, Act, Change, MemberClass, Part, Plan, Series, Setting
from pension_rules.law.declarations import misread_facts
from pension_rules.law.plan_law import Intake, PlanLaw
from pension_rules.law.versions import MERGED_INTO, REPEALED, Group, Version
from pension_rules.rules.amounts import Accrual
from pension_rules.rules.conditions import AsOf
from pension_rules.rules.facts import Fact
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.funding import FromValuation, Revenue
from pension_rules.rules.in_payment import IN_PAYMENT, Adjustment
from pension_rules.rules.provisions import NAMED, TERMS, Source, references, walk
from pension_rules.rules.scope import Amount
from pension_rules.units import EVER, Date

BASE = "base"
"""The name of the act that stands for a plan's own file."""


class Fold:
    """One plan's law under construction."""

    def __init__(self, plan: Plan, series: Mapping[str, Series]) -> None:
        self.plan = plan
        self.series = series
        self.classes: dict[str, MemberClass] = {each.name: each for each in plan.classes}
        self.parts: dict[str, Part] = {}
        first = plan.first_class
        self.intakes = [Intake(EVER, first, Source(BASE))]
        self.versions: dict[str, list[Version]] = {}
        self.facts: dict[str, Fact] = {}
        self.proposed: set[str] = set()
        self.problems = Problems()
        self._rivals: dict[str, list[Version]] = {}
        self._enacted: Date | None = None
        self.apply(Act(name=BASE, changes=plan.provisions, facts=plan.facts))

    def result(self) -> PlanLaw:
        versions = tuple(version for stack in self.versions.values() for version in stack)
        intakes, proposed = tuple(self.intakes), frozenset(self.proposed)
        return PlanLaw(self.plan, self.classes, self.parts, intakes, versions, proposed, self.facts)

    def apply(self, act: Act, *, proposed: bool = False) -> None:
        self._is_bill = proposed
        # Nothing orders the changes of one act, or acts of one day, so theirs must not collide.
        if act.enacted is None or act.enacted != self._enacted:
            self._rivals = {}
        self._enacted = act.enacted
        mine = [change for change in act.changes if not change.plans or self.plan.name in change.plans]
        for name, fact in act.facts.items():
            if mine and (not fact.plans or self.plan.name in map(str.upper, fact.plans)):
                self._declare(name, fact)
        for change in sorted(mine, key=lambda each: each.effective or self.plan.starts):
            self._apply(act, change)

    def _declare(self, name: str, fact: Fact) -> None:
        """A later act may say more of a fact, but earlier rules must still be able to read it."""
        earlier = self.facts.get(name, fact)
        if (earlier.kind, earlier.choices) != (fact.kind, fact.choices[: len(earlier.choices)]):
            message = f"it is declared otherwise at {earlier.place}"
            self.problems.add(f"facts.{name}", message, "Keep its kind and choices, or rename it.", fact.place)
        self.facts[name] = fact

    def _apply(self, act: Act, change: Change) -> None:
        start = change.effective or self.plan.starts
        cite = change.cite.get(self.plan.name) or change.cite.get("", "")
        source = Source(act.name, cite, change.read, change.unconfirmed, change.unconfirmed_date, change.effective)
        if change.new_part:
            self.parts[change.new_part.name] = change.new_part
            change = evolve(change, part=change.new_part.name)
        if change.new_class:
            self._open_class(change, change.new_class)
            if act.enacted is None:
                self.proposed.add(change.new_class.name)
            change = evolve(change, classes=(change.new_class.name,), enroll=change.new_class.name)
        if not self._names_exist(change):
            return
        if change.enroll:
            self.intakes.append(Intake(start, None if change.enroll == CLOSED else change.enroll, source))
        for setting in change.add:
            if setting.key.partition(".")[0] not in TERMS and self._anyone_has(setting.key, change, start):
                self.problems.add(setting.key, "it exists already", "Put it under `set`.", setting.place)
        for setting in change.add:
            self._lay(change, setting, start, source)
        for setting in sorted(change.set, key=lambda each: each.start or start):
            if self._amendable(setting, change, setting.start or start):
                self._lay(change, setting, setting.start or start, source)
        for name in change.repeal:
            keys = [key for key in self.versions if name in (key, key.partition(".")[0])]
            if not keys:
                fix = suggest(name, {key.partition(".")[0] for key in self.versions} | set(self.versions))
                self.problems.add("repeal", f"{self.plan.name} has no provision {name!r}", fix, change.place)
            for key in keys:
                self._lay(change, Setting(key, REPEALED, change.place), start, source)

    def _open_class(self, change: Change, new: MemberClass) -> None:
        """The new class starts with every rule of the class it is like."""
        if new.name in self.classes:
            self.problems.add(
                "new_class", f"class {new.name} exists already", "Use `enroll` to reopen it.", change.place
            )
        elif new.like not in self.classes:
            message = f"{self.plan.name} has no class {new.like or ''!r} to be like"
            self.problems.add("new_class.like", message, suggest(new.like or "", self.classes), change.place)
        else:
            self.classes[new.name] = new
            for stack in self.versions.values():
                for index, each in enumerate(stack):
                    if each.classes and new.like in each.classes:
                        stack[index] = evolve(each, classes=each.classes | {new.name})

    def _names_exist(self, change: Change) -> bool:
        count = len(self.problems)
        settings = change.set + change.add
        merged = [each.rule for each in settings if each.key == MERGED_INTO and each.rule]
        limits = [node.series for each in settings for node in walk(each.rule) if isinstance(node, YearlyFigure)]
        indexes = [each.rule for each in settings if each.key in ("cola.base_index", "cola.current_index")]
        named: list[tuple[str, Iterable[object], Collection[str]]] = [
            ("class", [*change.classes, *merged], self.classes),
            ("class", [change.enroll], [*self.classes, CLOSED]),
            ("part", [change.part], self.parts),
            ("employer", [change.employer], self.plan.employers),
            ("series", limits + indexes, self.series),
        ]
        for what, names, known in named:
            for name in names:
                if name is not None and name not in known:
                    message = f"{self.plan.name} has no {what} {name!r} in this law"
                    self.problems.add(what, message, suggest(str(name), known), change.place)
        for key, rule, place in (("only", change.only, change.place), *((e.key, e.rule, e.place) for e in settings)):
            for message, fix in misread_facts(rule, self.facts):
                self.problems.add(key, message, fix, place)
        return len(self.problems) == count

    def _groups(self, change: Change) -> list[Group]:
        meets = frozenset(each.only for stack in self.versions.values() for each in stack if each.only)
        return [Group(name, change.part, change.employer, meets) for name in change.classes or self.classes]

    def _anyone_has(self, key: str, change: Change, day: Date) -> bool:
        stack = [each for each in self.versions.get(key, ()) if each.in_force(day)]
        for group in self._groups(change) if stack else ():
            covering = [each for each in stack if each.covers(group)]
            if covering and covering[-1].rule is not REPEALED:
                return True
        return False

    def _amendable(self, setting: Setting, change: Change, day: Date) -> bool:
        group, _, name = setting.key.partition(".")
        if group in (*TERMS, IN_PAYMENT) or self._anyone_has(
            setting.key if group in NAMED else f"{group}.event", change, day
        ):
            return True
        if group in NAMED:
            known = [key for key in self.versions if key.startswith(f"{group}.")]
        else:
            known = [key.removesuffix("event") + name for key in self.versions if key.endswith(".event")]
        hint = "Check its classes, Part and date." if setting.key in known else suggest(setting.key, known)
        message = f"{self.plan.name} has no such provision on {day}"
        self.problems.add(setting.key, message, f"{hint} A new provision goes under `add`.", setting.place)
        return False

    def _grows_with_service(self, setting: Setting) -> bool:
        """Before or after the change: a formula that stops growing is a freeze."""
        rules = (setting.rule, *(each.rule for each in self.versions.get(setting.key, ())))
        return isinstance(setting.rule, Amount) and (
            any(isinstance(node, Accrual) for node in walk(rules))
            or any(key.startswith("formula.") for key in references(rules))
        )

    def _dated(self, rule: object, start: Date) -> object:
        """Some rules count from the first day of their change."""
        if isinstance(rule, FromValuation):
            return rule.starting(start, self.plan.fiscal_year_starts)
        return rule.starting(start) if isinstance(rule, Adjustment) else rule

    def _check_placement(self, change: Change, setting: Setting) -> None:
        if change.future_service_only and not self._grows_with_service(setting):
            message = "only a formula that grows with service can change for future service alone"
            self.problems.add(setting.key, message, "Move it to a change of its own.", setting.place)
        if setting.key.startswith("funding.") and (change.classes or change.part or change.only):
            message = "funding law is the same for every class and Part"
            self.problems.add(setting.key, message, "Move it to a change of its own.", setting.place)
        if isinstance(setting.rule, Revenue) and self.plan.employers and not change.employer:
            fix = f"Say whose gets the money, with `employer: {self.plan.employers[0]}`."
            self.problems.add(setting.key, f"{self.plan.name} keeps a fund for each employer", fix, setting.place)

    def _lay(self, change: Change, setting: Setting, start: Date, source: Source) -> None:
        self._check_placement(change, setting)
        version = Version(
            key=setting.key,
            rule=self._dated(setting.rule, start),
            start=start,
            end=change.until,
            source=evolve(source, effective=start) if setting.start else source,
            classes=frozenset(change.classes) or None,
            part=change.part,
            employer=change.employer,
            only=change.only and AsOf(change.effective or start, change.only),
            future_service_only=change.future_service_only,
            freeze_pay=change.freeze_pay,
            reaches_retirees=change.reaches_retirees,
            proposed=self._is_bill,
            place=setting.place,
        )
        for rival in self._rivals.setdefault(setting.key, []):
            if _collide(rival, version):
                message = f"two versions are in force on {max(start, rival.start)}; the other is at {rival.place}"
                self.problems.add(setting.key, message, "Give them different dates or classes.", setting.place)
        self._rivals[setting.key].append(version)
        stack = self.versions.setdefault(setting.key, [])
        # Within an act, the version with the later start lies on top, wherever it is written.
        index = len(stack)
        while index and stack[index - 1].source.act == source.act and stack[index - 1].start > start:
            index -= 1
        stack.insert(index, version)


def _collide(a: Version, b: Version) -> bool:
    first, second = sorted((a, b), key=lambda each: each.start)
    return (
        (
            first.start == second.start
            or (first.end is not None and second.start < first.end and first.end != second.end)
        )
        and (a.part, a.only) == (b.part, b.only)
        and (None in (a.employer, b.employer) or a.employer == b.employer)
        and (a.classes is None or b.classes is None or bool(a.classes & b.classes))
    )
