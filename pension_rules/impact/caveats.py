"""What a reader of a bill's price should know that it rests on, or leaves out."""

from collections.abc import Iterator, Sequence

from pension_rules.funding.folder import Folder
from pension_rules.funding.results import Choices
from pension_rules.impact.amendments import Step
from pension_rules.law.body import BodyOfLaw
from pension_rules.rules.benefits import RETIREE_DEATHS
from pension_rules.units import join, percent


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
    if any(
        each.change.reaches_retirees or (each.removed and (each.change.effective or folder.date) < folder.date)
        for each in amendments
    ):
        yield "Allowances already in payment are taken from the census as they are, and are not figured again."
    on_death = {
        each.key.partition(".")[0]
        for law in (baseline, reform)
        for each in law.plan(folder.plan).versions
        if each.key.endswith(".event") and each.rule in RETIREE_DEATHS
    }
    later_keys = (
        key for each in amendments if (each.change.effective or folder.date) > folder.date for key in each.change.keys
    )
    if any(key.partition(".")[0] in on_death for key in later_keys):
        yield (
            "A change in what a retiree's death brings is priced only for those who retire once it starts."
            f" --effective {folder.date} prices it for those already retired too."
        )
    if any(each.change.only and any(key.startswith("cola.") for key in each.change.keys) for each in amendments):
        yield (
            "`only` is tested on the census as it is. Where it does not give the service or the dates of those no"
            " longer working, they count as enrolled long ago, with no service, or in a carried valuation with the"
            " service that it assumes for retirees."
        )
    if choices.published_liabilities:
        yield "Winners and losers, the range and the projection come from the census, not from the report."
    yield (
        "Members are assumed to retire as often, at each age and length of service, as the actuary assumes now, once"
        " the law offers them an immediate allowance. Before that, they leave as often as other members who cannot"
        " retire. Members who are moved to another tier are assumed to behave like that tier's members."
    )
    if any("membership.added_service" in each.change.keys for each in amendments):
        yield f"At least {percent(folder.assumptions.window_take_up)} of those offered added service retire each year."
