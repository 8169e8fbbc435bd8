"""The way from one law to another, a provision at a time, so that each can be given its part of the cost."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from pension_rules.errors import InputError
from pension_rules.law.acts import Act, Change
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.versions import Group, Version
from pension_rules.records import frozen


@frozen
class Amendment:
    """One provision of one change; or a whole change that adds something, since its parts stand or fall together."""

    act: Act
    change: Change
    removed: bool


@frozen
class Step:
    amendments: tuple[Amendment, ...]
    before: BodyOfLaw
    after: BodyOfLaw

    @property
    def keys(self) -> list[str]:
        return list(dict.fromkeys(key for each in self.amendments for key in each.change.keys))

    def laid(self, plan: str) -> list[Version]:
        """The versions of provisions that this step adds to a plan's law."""
        acts = {each.act.name for each in self.amendments}
        old, new = ([v for v in law.plan(plan).versions if v.source.act in acts] for law in (self.before, self.after))
        return [each for each in new if each not in old]


def steps(baseline: BodyOfLaw, reform: BodyOfLaw, plan: str) -> list[Step]:
    """First the removed acts come out, latest first, and then the bills go in, each in the order it is written.

    An amendment that the law cannot take on its own is priced together with the next.
    """
    removed = [act for act in reversed(baseline.acts) if act.name in reform.removed]
    amendments = [each for act in removed for each in _amendments(act, plan, removed=True)]
    amendments += [each for bill in reform.bills for each in _amendments(bill, plan, removed=False)]
    found: list[Step] = []
    before, start = baseline, 0
    for done in range(1, len(amendments) + 1):
        after = reform if done == len(amendments) else _partial(baseline, plan, amendments, done)
        if after is reform or _stands(after, plan):
            found.append(Step(tuple(amendments[start:done]), before, after))
            before, start = after, done
    return found


def _amendments(act: Act, plan: str, *, removed: bool) -> Iterator[Amendment]:
    for change in act.changes:
        if plan not in change.plans:
            continue
        if change.add or change.repeal or change.new_class or change.new_part or change.enroll:
            yield Amendment(act, change, removed)
        else:
            for key in dict.fromkeys(each.key for each in change.set):
                yield Amendment(act, evolve(change, set=tuple(each for each in change.set if each.key == key)), removed)


def _partial(baseline: BodyOfLaw, plan: str, amendments: Sequence[Amendment], done: int) -> BodyOfLaw:
    """One plan's law once the first `done` amendments are made."""
    kept = [each for index, each in enumerate(amendments) if (index < done) != each.removed]
    acts = {
        each.act.name: evolve(each.act, changes=tuple(other.change for other in kept if other.act is each.act))
        for each in amendments
    }
    book = tuple(acts.pop(act.name, act) for act in baseline.statute_book)
    base = tuple(each for each in baseline.base if each.name == plan)
    return evolve(
        baseline,
        base=base,
        statute_book=tuple(only_for(plan, act) for act in book),
        bills=tuple(only_for(plan, act) for act in acts.values()),
    )


def only_for(plan: str, act: Act) -> Act:
    """The act's changes to one plan."""
    return evolve(act, changes=tuple(evolve(each, plans=(plan,)) for each in act.changes if plan in each.plans))


def _stands(law: BodyOfLaw, name: str) -> bool:
    try:
        plan = law.plan(name)
        for member_class in plan.classes:
            plan.provisions(Group(member_class), max(plan.turning_points))
    except InputError:
        return False
    return True
