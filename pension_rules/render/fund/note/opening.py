"""The summary with which a fiscal note opens, in the order of an estimate by the Office of Legislative Services."""

from collections.abc import Iterator, Sequence

from pension_rules.impact.distribution import CLEAR
from pension_rules.impact.ranges import Varied
from pension_rules.impact.totals import Totals
from pension_rules.impact.yearly import YearlyCost
from pension_rules.render.document import Block, Figure, Notes, Row, Table, money_words
from pension_rules.render.fund.note.gaps import not_priced, reservation
from pension_rules.render.fund.note.model import DIGITS, Note, money
from pension_rules.render.fund.note.synopsis import synopsis
from pension_rules.render.fund.provenance import supposing
from pension_rules.units import date_words, join, percent, sentence
from pension_rules.valuation.basis import fiscal_year

ASSUMPTIONS: dict[Varied, str] = {
    "interest": "the return on investments",
    "pay": "the size of pay raises",
    "prices": "inflation",
    "lives": "how long people live",
    "retirement": "when members retire",
}
_NOT_RANGED = "The range does not allow for errors in the data, which are described below."
_ONLY_HIRES = "The change falls on those hired later."
_MATERIAL = 0.1
_LATER_YEAR, _GROWTH = 10, 2
"""The headline gives the cost of so late a year too, if it is so many times the first or of the other sign."""


def opening(note: Note) -> Iterator[Block]:
    totals, gaps = note.totals, not_priced(note)
    yield from (synopsis(note, each) for each in note.subject.bills)
    if totals.indeterminate:
        yield _supposing(note, "the cost is indeterminate, because the changes could not be priced")
    elif abs(totals.paid_apart) >= 1 and all(abs(each.total) < 1 for each in totals.years):
        whose = join(each.whose for each in note.parts)
        yield _supposing(
            note,
            f"employers would pay {_more(totals.paid_apart)} a year for group life insurance in {whose}, in"
            f" {totals.day.year} dollars, with no change in their pension contributions{reservation(note)}",
        )
    else:
        liability = _liability(totals, join(each.whose for each in note.parts))
        first = _supposing(note, (_first_cost(note) if totals.years else liability) + reservation(note))
        guesses = dict.fromkeys(text for each in totals.prices for text in each.guesses)
        yield " ".join([first, *_beyond_the_first_year(totals), *guesses])
        if totals.years:
            yield _by_year(note)
            yield from filter(None, [" ".join(_timing(note)), f"{sentence(liability)}. {_long_run(note)}"])
        yield from filter(None, [_range(totals), _winners(totals)])
    if gaps:
        yield Notes(gaps, "Not priced, or overridden" if "overrid" in " ".join(gaps) else "Not priced")
    yield Notes(list(_footing(note)), "What the figures rest on")


def _supposing(note: Note, clause: str) -> str:
    """The sentence that gets quoted."""
    names = [each.name for each in note.subject.bills]
    return supposing(note.parts[0].premises if note.parts else [f"with {join(names)}"] * bool(names), clause)


def _about(amount: float) -> str:
    return f"about {money_words(amount, DIGITS)}"


def _more(amount: float) -> str:
    return f"{_about(amount)} {'more' if amount > 0 else 'less'}" if abs(amount) >= 1 else "the same"


def _moves(amount: float) -> str:
    return f"{'rises' if amount > 0 else 'falls'} by {_about(amount)}" if abs(amount) >= 1 else "does not change"


def _first_cost(note: Note) -> str:
    """That of the first fiscal year in which there is any."""
    years = note.totals.years
    first = next((each for each in years if abs(each.state) + abs(each.local) >= 1), None)
    where = f"into {join(each.whose for each in note.parts)}"
    if first is None:
        return f"employers would pay the same {where} in every year through fiscal {years[-1].fiscal_year}"
    when = f"in fiscal {first.fiscal_year}, the first year that changes, in that year's dollars"
    payers = {note.payer: first.state} | ({"local employers": first.local} if note.has_local else {})
    (payer, amount), *others = [each for each in payers.items() if abs(each[1]) >= 0.5]
    also = "".join(f" and {name} {_more(each)}" for name, each in others)
    spared = "".join(f", with no change for {name}" for name, each in payers.items() if abs(each) < 0.5)
    return f"{payer} would pay {_more(amount)}{also} {where} {when}{spared}"


def _beyond_the_first_year(totals: Totals) -> Iterator[str]:
    """What would make the first year's cost mislead, if it were quoted alone."""
    years, change = totals.years, totals.change
    if years and abs(change.appropriated - change.total_contribution) >= 1:
        yield (
            f"The full contribution for fiscal {years[0].fiscal_year} {_moves(change.total_contribution)}, but the law"
            " then requires only a part of it to be paid."
        )
    if changing := [each for each in years if abs(each.total) >= 1]:
        first, soon, last = changing[0].total, changing[:_LATER_YEAR][-1], changing[-1]
        repaid = totals.total_cost * first < 0
        reversals = [each for each in (soon, last) if each.total / first < (0 if repaid else -1 / _GROWTH)]
        for later in ([soon] if soon.total / first > _GROWTH else reversals)[:1]:
            yield f"By fiscal {later.fiscal_year}, employers would pay {_more(later.total)} a year."
    if abs(totals.paid_apart) >= max(_MATERIAL * abs(changing[0].total if changing else 0), 1):
        yield (
            f"This does not count group life insurance, which is paid apart and would cost {_more(totals.paid_apart)}"
            " a year."
        )
    for year, amount in totals.first_in_funds("other_money"):
        yield (
            f"This does not count the other public money that the law sends to the fund, which is {_more(amount)} in"
            f" fiscal {year}."
        )


def _by_year(note: Note) -> Table:
    years = note.totals.opening_years
    return Table(["", *(f"Fiscal {each.fiscal_year}" for each in years)], _cost_rows(note, years))


def _cost_rows(note: Note, years: Sequence[YearlyCost]) -> list[Row]:
    def cell(amount: float) -> Figure:
        return money(amount if abs(amount) >= 1 else 0.0)

    return [
        [f"{sentence(note.payer.removeprefix('the '))} cost", *(cell(each.state) for each in years)],
        ["Local cost", *(cell(each.local) for each in years)],
    ]


def _timing(note: Note) -> Iterator[str]:
    totals, starts = note.totals, [each.price.starts for each in note.parts if each.price.starts]
    first = totals.years[0].fiscal_year
    costs = any(abs(each.total) >= 1 for each in totals.years)
    if costs and starts and not note.subject.removed and min(starts) >= totals.day and fiscal_year(totals.day) < first:
        yield (
            f"The bill starts on {date_words(min(starts))}, but cannot change what employers pay before fiscal {first},"
            " because each year's contribution is set in advance."
        )
    for year, amount in totals.first_in_funds("benefits"):
        yield f"The fund{'s' * bool(note.parts[1:])} would pay {_more(amount)} in benefits in fiscal {year}."
    if any(each.paid_by for each in note.subject.bills) and note.has_local:
        yield "The bill has the State pay what it would cost local employers."


def _liability(totals: Totals, whose: str) -> str:
    days = sorted({each.day for each in totals.prices})
    when = f"on {date_words(days[0])}, in {days[0].year} dollars"
    if days[1:]:
        when = f"on the days that it reaches each plan, in the dollars of {join(str(each.year) for each in days)}"
    change, of = totals.change, f" of {whose}" * (not totals.years)
    text = (
        f"the accrued liability{of}, which is the value of benefits already earned, {_moves(change.accrued_liability)}"
    )
    text += f" {when}" * (abs(change.accrued_liability) >= 1 or not totals.years)
    if not totals.years and abs(yearly := change.normal_cost - change.member_contributions) >= 1:
        text += f", and the employer's share of each further year's benefits {_moves(yearly)}"
    return text


def _long_run(note: Note) -> str:
    totals, count = note.totals, note.subject.years
    first = totals.years[0].fiscal_year
    span = f"Over the {count} years to fiscal {first + count - 1}" if count > 1 else f"In fiscal {first}"
    text = f"{span}, with new members counted, employers pay {_more(totals.total_cost)}"
    if max(abs(totals.total_cost), abs(totals.present_value)) < 1:
        return f"{text}."
    rates = join(sorted({percent(each.interest) for each in totals.prices}))
    early = "costs" if totals.present_value > 0 else "savings"
    why = f", because the {early} come first" * (totals.present_value * totals.total_cost < 0)
    worth = f"{'a cost' if totals.present_value > 0 else 'a saving'} of {_about(totals.present_value)}"
    return (
        f"{text}, in the dollars of each year. At {rates} interest, the present value of that is {worth} in"
        f" {totals.day.year} dollars{why}.{_left_over(note, first + count - 1)}"
    )


def _left_over(note: Note, year: int) -> str:
    """A cost that is only put off beyond the years shown would otherwise look like a saving."""
    totals = note.totals
    left = totals.in_funds("unfunded").get(year, 0.0)
    worth = left / (1 + totals.prices[0].interest) ** (year - fiscal_year(totals.day))
    if abs(worth) <= _MATERIAL * abs(totals.present_value):
        return ""
    way = "higher" if left > 0 else "lower"
    return f" This leaves out that the unfunded liability is then still {_about(left)} {way} than under current law."


def _range(totals: Totals) -> str:
    figures = {
        "contribution": "the first year's total cost",
        "accrued_liability": "the change in the liability",
        "new_members": "the lifetime cost for each year's new members",
    }
    ends = {name: [str(money(end if abs(end) >= 1 else 0.0)) for end in totals.range_of(name)] for name in figures}
    moving = [name for name, (low, high) in ends.items() if low != high]
    if not moving:
        return ""
    spans = (f"{figures[name]} ranges from {ends[name][0]} to {ends[name][1]}" for name in moving)
    text, central = f"If one assumption is changed at a time, {', and '.join(spans)}.", totals.variants[0]
    if abs(central.new_members) >= 1:
        text = f"Each year's new members would cost {_more(central.new_members)} over their lifetimes. {text}"
    if abs(central.contribution) >= 1 and "contribution" not in moving:
        return f"{text} The first year's cost hardly moves. {_NOT_RANGED}"
    most = max(totals.variants, key=lambda each: abs(getattr(each, moving[0]) - getattr(central, moving[0])))
    return f"{text} What matters most is {ASSUMPTIONS[most.assumption]}. {_NOT_RANGED}"


def _winners(totals: Totals) -> str:
    members, winners, losers = (
        sum(getattr(each.distribution.everyone, name) for each in totals.prices)
        for name in ("members", "winners", "losers")
    )

    def people(count: float) -> str:
        return f"{'about ' * (count >= 10)}{Figure(count, 'count', digits=DIGITS)}"

    def some(count: float, verb: str) -> str:
        if count < 0.5:
            return f"none {verb}"
        if people(count) == people(members):
            return f"{'nearly ' * (members - count >= 0.5)}all {verb}"
        return f"{people(count)} {verb}{'s' * (count < 1.5)}"

    text = f"Of {people(members)} members, retirees and survivors, {some(winners, 'gain')} and {some(losers, 'lose')}."
    if winners + losers < 0.5 and any(abs(each.new_members) >= 1 for each in totals.variants):
        return f"Of today's members, retirees and survivors, none gain and none lose. {_ONLY_HIRES}"
    if winners + losers < 0.5 and abs(totals.change.term_cost) >= 1:
        return ""
    clear = sum(each.distribution.clearly_moved for each in totals.prices)
    if clear < (1 - _MATERIAL) * (winners + losers) - 0.5:
        worth = f"${CLEAR} or more to only {people(clear)}" if clear >= 0.5 else f"less than ${CLEAR} to each"
        text += f" Allowing for the chance of ever being affected, the change is worth {worth} of them."
    return text


def _footing(note: Note) -> Iterator[str]:
    """What is true of every plan is said once."""
    said: dict[str, list[str]] = {}
    for part in note.parts:
        for text in part.starting_point:
            said.setdefault(text, []).append(part.price.plan)
    for text, plans in said.items():
        if len(plans) == len(note.parts) or text.startswith(join(plans)):
            yield text
        else:
            yield f"{join(plans)}: {text.removeprefix('Warning: ')}"
    yield (
        "Only these pensions are counted. Any effect on pay, on the cost of retirees' health benefits or on a defined"
        " contribution plan is left out."
    )
