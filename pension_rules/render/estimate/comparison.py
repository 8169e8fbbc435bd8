"""One member under current law and under a changed one, in words."""

from collections.abc import Iterator
from decimal import Decimal

from pension_rules.estimate.benefits.cash_balance import ACCOUNT
from pension_rules.estimate.results import Award, Estimate, LaterAllowance
from pension_rules.render.estimate.words import extra_payments, headline, later_monthly, outcome
from pension_rules.units import date_words, dollars, months_between, span_words


def payment_change(before: Estimate, after: Estimate) -> str:
    """What becomes of a later payment. It is empty if none was asked about."""
    if not (before.later and after.later):
        return ""
    old, new = before.later.expected, after.later.expected
    change, day = new.monthly - old.monthly, date_words(new.date)
    if not change:
        words = f"The payment on {day} stays at {later_monthly(new)} a month"
    else:
        words = (
            f"The payment on {day} {'rises' if change > 0 else 'falls'} by {_amount(change, old, new)} a month, from"
            f" {later_monthly(old)} to {later_monthly(new)}"
        )
    rise = new.prices_rise or old.prices_rise
    extra = extra_payments([each for each in new.payments if each not in old.payments])
    words += f", if prices rise {rise} a year." if rise else "."
    return f"The change brings {extra}. {words}" if extra else words


def _amount(change: Decimal, old: LaterAllowance, new: LaterAllowance) -> str:
    return f"about ${abs(change):,.0f}" if old.prices_rise or new.prices_rise else dollars(abs(change))


def difference(before: Estimate, after: Estimate) -> str:
    first = _first_difference(before.allowance, after.allowance) if before.allowance and after.allowance else ""
    found = [first] if first else []
    if before.later and after.later:
        old, new = before.later.expected, after.later.expected
        if change := new.monthly - old.monthly:
            found.append(
                f"{_amount(change, old, new)} a month {'more' if change > 0 else 'less'} on {date_words(new.date)}"
            )
        found += filter(None, [extra_payments([each for each in new.payments if each not in old.payments])])
    if (account := after.benefits.get(ACCOUNT)) and account.lump_sum and ACCOUNT not in before.benefits:
        found.append(f"a cash balance account of {dollars(account.lump_sum)}")
    return "; ".join(found) or "none in the allowance"


def other_changes(before: Estimate, after: Estimate) -> Iterator[tuple[str, str]]:
    """What the two allowances do not show. Other benefits are given only if the allowance itself is the same."""
    if before.contributions.rate != after.contributions.rate:
        rates = (each.contributions.rate for each in (before, after))
        old, new = ("not known" if each is None else f"{float(each):g}%" for each in rates)
        yield "Also", f"Member contribution rate: {new}, in place of {old}"
    if headline(before) == headline(after):
        yield from (("Also", each) for each in _other_benefits(before, after))
        yield from (
            ("Also", f"Only under current law: {each}") for each in before.warnings if each not in after.warnings
        )


def _other_benefits(before: Estimate, after: Estimate) -> list[str]:
    old, new = ({**each.benefits, **each.entitlements} for each in (before, after))
    found = []
    for name, award in (old | new).items():
        was, now = (outcome(side[name]) if name in side else "not offered" for side in (old, new))
        if was != now and name != ACCOUNT:
            found.append(f"{award.title}: {now} (under current law, {was})")
    return found


def _first_difference(before: Award, after: Award) -> str:
    change = (after.monthly or Decimal()) - (before.monthly or Decimal())
    wait = months_between(before.starts, after.starts) if before.starts and after.starts else 0
    amount = f"{dollars(abs(change))} a month {'more' if change > 0 else 'less'}" if change else ""
    start = f"starting {span_words(abs(wait))} {'later' if wait > 0 else 'sooner'}" if wait else ""
    return ", ".join(filter(None, [amount, start]))
