"""The sentences with which a valuation opens."""

from collections.abc import Iterator

from pension_rules.funding.results import Choices, PlanResults
from pension_rules.render import Json
from pension_rules.render.document import money_words
from pension_rules.render.fund.provenance import against, carried_words, cautions, last_check, on_premises, whose
from pension_rules.units import date_words, join

_NOTABLE_GAP = 0.01


def lead(valuation: PlanResults, data: Json) -> Iterator[str]:
    rows = "One row of the census is" if data["excluded"] == 1 else f"{data['excluded']:,} rows of the census are"
    excluded = f" {rows} left out." if data["excluded"] else ""
    yield on_premises(valuation, _liability_words(valuation, data)) + excluded
    if (funding := data["funding"]) and funding["funded_ratio"] is not None and valuation.folder.whole_plan:
        statutory = valuation.choices.method == Choices().method
        yield " ".join([*_funding_words(funding, statutory=statutory), *_at_published_level(valuation)])
    yield from cautions(valuation)


def _liability_words(valuation: PlanResults, data: Json) -> str:
    folder, total = valuation.folder, data["comparison"].get("accrued_liability.total")
    amount = money_words(data["accrued_liability"]["total"])
    if folder.carried:
        amount = f"{'roughly' if folder.carried.caution else 'an estimated'} {amount}, {carried_words(valuation)}"
    elif data["liabilities_from"] == "report":
        amount += ", from the published figures"
    elif total and total["difference"] is not None and folder.whole_plan:
        amount += f", {against(total['difference'])} the published figure"
    members = whose(valuation, counted=not folder.carried)
    return f"the accrued liability of {members} on {date_words(folder.date)} is {amount}"


def _at_published_level(valuation: PlanResults) -> Iterator[str]:
    """A small gap in the liability is a larger one in the contribution, because the assets are as published."""
    if (last := last_check(valuation)) and abs(last.difference) >= _NOTABLE_GAP:
        gap = valuation.costs.accrued_liability * (last.published / last.ours - 1)
        more = valuation.everyone[-1].valued.terms.amortized(gap)
        way = "more" if more > 0 else "less"
        yield f"If that gap in the liability remains, the contribution is {money_words(more)} {way}."


def _funding_words(funding: Json, *, statutory: bool) -> Iterator[str]:
    lottery = f", and {funding['funded_ratio_with_lottery']:.1%} with the Lottery" * bool(funding["lottery_value"])
    of_pay, year = funding["percent_of_payroll"]["total"], funding["fiscal_year"]
    yield f"It is {funding['funded_ratio']:.1%} funded ({funding['market_funded_ratio']:.1%} at market value{lottery}),"
    yield (
        ("and the law sets" if statutory else "and in place of the law's method it would set")
        + f" a contribution of {money_words(funding['total_contribution'])}"
        + f" for fiscal {year}" * bool(year)
        + ("." if of_pay is None else f", or {of_pay:.2%} of payroll.")
    )
    payers = {
        "lottery_offset": "the Lottery covers",
        "state_contribution": "the State owes",
        "local_contribution": "local employers owe",
    }
    if len(parts := [f"{who} {money_words(funding[name])}" for name, who in payers.items() if funding[name]]) > 1:
        yield f"Of that, {join(parts)}."
