"""The sentences of an estimate, shared by the text, the page and the statement."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from math import ceil
from typing import NamedTuple

from pension_rules.estimate.benefits.cash_balance import ACCOUNT
from pension_rules.estimate.results import Award, Estimate, LaterAllowance, OptionAmount, Outlook, Point, Purchase
from pension_rules.estimate.trace import Step
from pension_rules.render.estimate.health import health_summary
from pension_rules.rules.benefits import DEPARTURES, DISABILITIES
from pension_rules.units import Date, date_words, dollars, join, months_between, span_words, uncapitalized

_MOST_ANNIVERSARIES = 12


def headline(estimate: Estimate) -> str:
    allowance = estimate.allowance
    if allowance and allowance.monthly and allowance.annual and allowance.starts:
        return (
            f"{dollars(allowance.monthly)} a month from {date_words(allowance.starts)}"
            f" ({dollars(allowance.annual)} a year, {allowance.title.lower()})"
        )
    opening = [each for each in estimate.benefits.values() if each.opens and each.event in DEPARTURES]
    first = min(opening, key=lambda each: each.opens or estimate.date, default=None)
    later = f"; {first.title.lower()} opens on {date_words(first.opens)}" if first and first.opens else ""
    return f"No allowance yet for leaving on {date_words(estimate.date)}{later}"


def beside_headline(estimate: Estimate) -> list[str]:
    """Whatever the allowance should not be quoted without."""
    found = list(estimate.cautions)
    if (account := estimate.benefits.get(ACCOUNT)) and account.lump_sum:
        found.append(f"The cash balance account holds {dollars(account.lump_sum)}. {account.note}")
    if loan := estimate.loan_repayment:
        taken, left = ("at least ", "at most ") if loan.least else ("", "")
        found.append(
            f"Until the loan of {dollars(loan.balance)} and its interest are repaid, {taken}{dollars(loan.monthly)} a"
            f" month comes off, leaving {left}{dollars(loan.left_monthly)}. Any balance at death comes off the"
            f" beneficiary's benefits. [{loan.cite}]"
        )
    return found


def other_warnings(estimate: Estimate) -> list[str]:
    return [each for each in estimate.warnings if each not in estimate.cautions]


def about(amount: Decimal, *, estimated: bool, figures: int = 3) -> str:
    """An amount that rests on a factor of our own is shown to a few figures, and never to the cent."""
    if not estimated:
        return dollars(amount)
    step = Decimal(1).scaleb(max(amount.adjusted() + 1 - figures, 0))
    return f"about ${amount.quantize(step, ROUND_HALF_UP):,.0f}"


def option_cells(option: OptionAmount) -> tuple[str, str, str]:
    """The member's amount, the survivor's, and what the option leaves."""
    member, survivor = (
        about(each, estimated=option.estimated) if each else "" for each in (option.monthly, option.survivor_monthly)
    )
    if option.barred:
        return "not open", "", option.barred
    leaves = option.description.partition("(")[2].removesuffix(")")
    reserve = f": {about(option.reserve, estimated=True, figures=2)} at first" if option.reserve else ""
    return member, survivor, leaves + reserve


def standing(estimate: Estimate) -> str:
    named = "" if estimate.member_class == str(estimate.tier) else f" (Class {estimate.member_class})"
    extras = [estimate.part_title, "veteran" if estimate.member.veteran else None]
    return ", ".join(filter(None, [estimate.plan + f" Tier {estimate.tier}{named}" * estimate.has_tiers, *extras]))


def outcome(award: Award) -> str:
    """What a benefit pays, or why it does not."""
    return _outcome(award) + f". {award.caution.removesuffix('.')}" * bool(award.caution)


def _outcome(award: Award) -> str:
    if award.cost:
        return f"yes; the retiree pays {health_summary(award.cost)}"
    if award.eligible is False:
        return f"needs {award.missing}" + (f"; opens {date_words(award.opens)}" if award.opens else "")
    found = []
    if award.monthly:
        deferred = f" from {date_words(award.starts)}" if award.starts and award.event == "leaving" else ""
        survivors = " to survivors" if "death" in award.event else ""
        found.append(f"{dollars(award.monthly)} a month{survivors}{deferred}{', reduced' * award.reduced}")
    if award.lump_sum or (award.lump_sum is not None and not (found or award.needs)):
        found.append(f"{dollars(award.lump_sum)}{' once' * bool(found or award.needs)}")
    elif known := sum(award.lump_sum_parts.values()):
        found.append(f"at least {dollars(known)}{' once' * bool(found)}")
    paid = " and ".join(found)
    if not award.needs:
        return paid or "yes"
    ask = f"give {join(f'`{key}`' for key in award.needs)}"
    return f"{paid}; {ask} for the rest" if paid else f"{ask} to see it"


def worth_showing(award: Award) -> bool:
    """A retirement benefit, or a rarer kind of a disability benefit, that is closed for good is only clutter."""
    rarer = award.event in DISABILITIES and award.name != award.event
    return award.eligible is not False or award.opens is not None or not (rarer or award.event in DEPARTURES)


def later_monthly(later: LaterAllowance) -> str:
    return f"about ${later.monthly:,.0f}" if later.prices_rise else dollars(later.monthly)


def extra_payments(payments: Sequence[tuple[Date, Decimal]]) -> str:
    if len(payments) > 1:
        since = date_words(payments[0][0])
        return f"{len(payments)} extra payments from {since}, of {dollars(sum(each for _, each in payments))} in all"
    return "".join(f"an extra payment of {dollars(amount)} on {date_words(day)}" for day, amount in payments)


def remarks(estimate: Estimate) -> list[str]:
    """The answers to any further questions that the member's facts ask."""
    found = []
    if later := estimate.later.expected if estimate.later else None:
        found.append(f"On {date_words(later.date)}, with its increases, it is {later_monthly(later)} a month.")
        found += [f"By then the member has also had {extra_payments(later.payments)}."] if later.payments else []
    if disabled := {name: each for name, each in estimate.later_by_benefit.items() if each is not estimate.later}:
        amounts = (
            f"{later_monthly(each.expected)} for {estimate.benefits[name].title.lower()}"
            for name, each in disabled.items()
        )
        found.append(f"Had the retirement been for disability, a month would by then bring {join(amounts, 'or')}.")
    if estimate.purchase:
        found.append(_purchase(estimate.purchase, estimate.allowance))
    paid = estimate.contributions
    if paid.excess_pay:
        found.append(
            f"{dollars(paid.excess_pay)} of the last year's pay is over the cap. On it the defined contribution plan"
            f" gets {dollars(paid.excess_member)} from the member and {dollars(paid.excess_employer)} from the"
            " employer."
        )
    return found


def _purchase(bought: Purchase, without: Award | None) -> str:
    award, pays = bought.allowance, "still gives no allowance"
    if award and award.monthly and award.starts:
        gain = award.monthly - without.monthly if without and without.monthly else 0
        more = f" ({dollars(gain)} more)" if gain > 0 else ""
        pays = f"gives {dollars(award.monthly)} a month from {date_words(award.starts)}{more}"
    opens = f", and opens {join(uncapitalized(each) for each in bought.opened)}" if bought.opened else ""
    words = f"Buying {span_words(bought.months)} of service {pays}{opens}."
    if not (bought.price and bought.priced_on):
        return words
    price = about(bought.price, estimated=bought.estimated, figures=2) + " by our estimate" * bought.estimated
    back = "The allowance would not pay that back."
    if bought.pays_back and award and award.starts:
        wait = span_words(months_between(award.starts, bought.pays_back) + 1)
        back = f"The allowance pays that back in {'about ' * bought.estimated}{wait} of retirement, without interest."
    return f"{words} Paid at once on {date_words(bought.priced_on)}, it costs {price}. {back}"


def outlook_rows(outlook: Outlook) -> list[Point]:
    """Every cliff, and enough anniversaries between them to show the slope."""
    years = ceil(len(outlook.points) / (12 * _MOST_ANNIVERSARIES))
    return [each for index, each in enumerate(outlook.points) if each.cliffs or index % (12 * years) == 0]


class CitedStep(NamedTuple):
    text: str
    cite: str
    """Empty where it is the same as the step before's."""


def cited(steps: Iterable[Step]) -> list[CitedStep]:
    found, last = [], ""
    for step in steps:
        if text := step.text:
            found.append(CitedStep(f"{text}.", step.cite if step.cite != last else ""))
            last = step.cite or last
    return found
