"""Whether members take up what a bill opens to them, such as an earlier retirement or a later one.

The printed rates say when members leave under today's law, and nothing of how they would use a new choice. Applied
blindly, they would send members into a choice that pays them less, and show that as a saving. So each member follows
either the rates as the bill has them apply, or the plans they had without it, whichever is worth more to them.
"""

from typing import NamedTuple, cast

import numpy as np

from pension_rules.arrays import Bools, Floats, Ints
from pension_rules.valuation.active.decrements import Eligibility, exits, share_worked
from pension_rules.valuation.active.stages import Course, Rates, Stage, Workers, stages_of
from pension_rules.valuation.evaluation.axes import YEARS, ByMember, Numbers, end_to_end, shared_if_same
from pension_rules.valuation.evaluation.factored import over_years
from pension_rules.valuation.evaluation.truths import some


class Chosen(NamedTuple):
    course: Course
    earned_by: Ints | None = None
    """The year in which each member would have had to leave without the bill, if it lets anyone stay longer."""


def chosen_course(workers: Workers, years: int) -> Chosen:
    block, start = workers.block, workers.block.start
    earlier = workers.basis.before_bills(block.group) if workers.basis.assumptions.new_choices_must_pay else None
    if earlier is None:
        return Chosen([(stage, stage.rates()) for stage in stages_of(workers, start, start + years)])
    before = workers._replace(basis=earlier)
    pairs = [
        (Stage(workers, old.years, rules), old)
        for first, stop, rules in workers.basis.timeline(block.group).periods(start, start + years)
        for old in stages_of(before, first, stop)
    ]
    offered = [(new, _offered(new, old)) for new, old in pairs]
    if all(_alike(new, old) for new, old in pairs):
        return Chosen(offered)
    kept = [(_also_leaving(new, old.must_leave), new.rates(_still_open(new, old), old.who)) for new, old in pairs]
    # The margin keeps a tie from being settled by rounding.
    keeps = shared_if_same(_worth(kept) > _worth(offered) + 1e-9 * block.members.salary)
    course = [
        (_also_leaving(new, old.must_leave & keeps), _either(keeps, old_rates, new_rates))
        for (new, old), (_, old_rates), (_, new_rates) in zip(pairs, kept, offered, strict=True)
    ]
    spared = end_to_end([old.must_leave & ~new.must_leave for new, old in pairs])
    return Chosen(course, np.where(spared.any(axis=YEARS), spared.argmax(axis=YEARS), years) if spared.any() else None)


def _alike(new: Stage, old: Stage) -> bool:
    def parts(each: Eligibility) -> list[object]:
        return [each.must_leave, each.may_retire, each.in_window, each.granted, *each.disability.values()]

    pairs = zip(parts(new.eligible), parts(old.eligible), strict=True)
    return new.who == old.who and not any(some(mine != theirs) for mine, theirs in pairs)


def _offered(new: Stage, old: Stage) -> Rates:
    """The rates where the bill has them apply."""
    opened = new.eligible.may_retire & np.logical_not(old.eligible.may_retire)
    return new.rates(new.eligible._replace(newly_open=opened))


def _still_open(new: Stage, old: Stage) -> Eligibility:
    """What the members could do without the bill, so far as it still lets them."""
    now, then = new.eligible, old.eligible
    return Eligibility(
        must_leave=now.must_leave | then.must_leave,
        may_retire=then.may_retire & new.benefits.retirement.open,
        in_window=now.in_window & then.in_window,
        disability={event: is_open & then.disability[event] for event, is_open in now.disability.items()},
        granted=then.granted,
    )


def _also_leaving(stage: Stage, leaving: Bools) -> Stage:
    """The benefits differ only where leaving at once is half a year sooner than the other exits."""
    if stage.mid_year is None or not (leaving & stage.mid_year).any():
        return stage
    return Stage(stage.workers, stage.years, stage.rules, leaving)


def _either(first: Bools, these: Rates, others: Rates) -> Rates:
    return {name: np.where(first, rates, others[name]) for name, rates in these.items()}


def _worth(course: Course) -> ByMember:
    """What each member can expect to get, less what they have still to pay."""
    worth = np.zeros(course[0][0].workers.block.count.shape)
    in_service: Numbers = 1.0
    for stage, rates in course:
        chances = exits(rates, in_service)
        for _, value in stage.benefits.by_kind(stage.benefits.taken(chances.leaving)):
            worth += over_years(cast(Floats, value))
        worked = share_worked(chances.staying, chances.leaving, stage.mid_year)
        worth -= over_years(worked * stage.workers.paths.present_contributions[stage.years])
        in_service = chances.staying[-1]
    return worth
