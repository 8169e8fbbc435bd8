"""What a reader of a bill's price should know that it rests on, or leaves out."""

from collections.abc import Iterator, Sequence

from pension_rules.funding.folder import Folder
from pension_rules.funding.results import Choices, PlanResults
from pension_rules.funding.terms import STATE
from pension_rules.impact.amendments import Step
from pension_rules.law.body import BodyOfLaw
from pension_rules.units import join, percent, sentence
from pension_rules.valuation.stated_facts import lacks


def caveats(
    folder: Folder, baseline: BodyOfLaw, reform: BodyOfLaw, route: Sequence[Step], choices: Choices
) -> Iterator[str]:
    amendments = [each for step in route for each in step.amendments]
    for bill in reform.bills:
        if not any(each.act is bill for each in amendments):
            yield f"{bill.name} changes nothing in {folder.plan}."
    removed = {key for each in amendments if each.removed for key in each.change.keys}
    enacted = {act.name: act.enacted or folder.date for act in baseline.acts}
    since = min((enacted[name] for name in reform.removed if name in enacted), default=None)
    later = [
        act.name
        for act in reform.acts
        if since and enacted[act.name] > since
        for change in act.changes
        if folder.plan in change.plans and (reform.is_moot(change) or removed & {each.key for each in change.set})
    ]
    if later:
        yield (
            f"Later acts ({join(dict.fromkeys(later))}) amend the same provisions. They stand as written, except where"
            " they amend a Part that would not exist."
        )
    if any(each.removed and (each.change.effective or folder.date) < folder.date for each in amendments):
        yield "Allowances already in payment are taken from the census as they are, and are not figured again."
    if any(each.change.reaches_retirees and not each.removed for each in amendments):
        yield "Allowances already in payment are figured again on level pay, since the census has no pay histories."
    if choices.published_liabilities:
        yield "Winners and losers, the range and the projection come from the census, not from the report."
    yield (
        "Members are assumed to retire as often, at each age and length of service, as the actuary assumes now, once"
        " the law offers them an immediate allowance. Members who are moved to another tier are assumed to behave like"
        " that tier's members."
    )
    if reform.bills and folder.assumptions.new_choices_must_pay:
        yield "Nobody is assumed to use a new choice, such as retiring sooner or later, that would pay them less."
    if any(key.endswith(".when") for each in amendments for key in each.change.keys if not each.removed):
        yield (
            "Where a bill opens retirement at an age and service at which the actuary has nobody retire,"
            f" {percent(folder.assumptions.opened_retirement)} are assumed to retire each year."
        )


def take_up(folder: Folder, route: Sequence[Step]) -> Iterator[str]:
    """The guesses at what members will do that can decide the size or the sign of a price."""
    keys = {key for step in route for each in step.amendments if not each.removed for key in each.change.keys}
    if "membership.added_service" in keys:
        share = percent(folder.assumptions.window_take_up)
        yield f"The figures assume that at least {share} of those offered added service retire each year."
    if "membership.mandatory_retirement" in keys and folder.assumptions.new_choices_must_pay:
        yield (
            "The figures assume that members stay past today's mandatory age only if their pension gains by it. Any who"
            " stay for the pay alone would lower the cost."
        )


def states_share(valuation: PlanResults, local_cost: float) -> Iterator[str]:
    """The State's standing share of local employers' cost is an average, which a new benefit need not get."""
    for each in valuation.sections.values():
        if abs(local_cost) >= 1 and (share := float(each.valued.terms.law.share_paid_by_state)):
            yield (
                f"In {valuation.folder.plan}, the State's figure includes {percent(share)} of the change for local"
                " members, which is the share that it is taken to pay now. The law may leave that to local employers."
            )


def other_payers(before: PlanResults, after: PlanResults) -> Iterator[str]:
    """A projection leaves a Part's extra cost with its members' employer, whoever the law has pay it."""
    for old, new in zip(before.sections.values(), after.sections.values(), strict=True):
        for name, cost in new.costs.parts.items():
            was, payer = old.costs.parts.get(name, cost), new.valued.terms.payers[name]
            moved = abs(cost.liability - was.liability) + abs(cost.normal_cost - was.normal_cost) >= 1
            if moved and payer != (new.valued.employer or STATE):
                yield (
                    f"The law has the {sentence(payer)} pay the extra cost of the"
                    f" {new.valued.basis.plan.parts[name].title}, which is counted here as its employer's."
                )


def counts_are_assumed(folder: Folder, reform: BodyOfLaw) -> bool:
    """Whether a bill turns on a fact or a Part for which a stated figure stands in for the census."""
    census, bills = folder.census, reform.bills
    facts = {name: fact for name, fact in reform.plan(folder.plan).facts.items() if any(name in b.facts for b in bills)}
    parts = {each.part for bill in bills for each in bill.changes if folder.plan in each.plans}
    unshown = set(folder.assumptions.parts) - census.parts_held if not census.own_amounts else set()
    return not unshown.isdisjoint(parts) or any(
        (fact.shares_in(folder.plan) or fact.typical) and lacks(census, name) for name, fact in facts.items()
    )
