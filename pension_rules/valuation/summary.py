"""A valuation's totals, by group, benefit and class."""

from collections import Counter
from collections.abc import Iterable, Mapping

import numpy as np

from pension_rules.census.members import STATUSES, Status
from pension_rules.records import frozen
from pension_rules.valuation.active.exit_values import KINDS
from pension_rules.valuation.results import Liabilities

Totals = Mapping[str, float]


@frozen(kw_only=True)
class Summary:
    """The accrued liability by benefit and by class is that of contributing members, as in the reports."""

    members: Totals
    accrued_by_status: Totals
    accrued_by_benefit: Totals
    accrued_by_class: Totals
    normal_by_benefit: Totals
    normal_by_class: Totals
    measures: Totals
    payments: Totals
    """Expected benefit payments, by the calendar year in which the plan year ends."""


def summarize(result: Liabilities, first_year: int, *, other_measures: bool) -> Summary:
    census = result.census
    active, working = census.status == Status.ACTIVE, census.working
    classes = {name: np.concatenate(rows) for name, rows in sorted(result.classes.items())}
    payments = result.yearly.payments.by_year.total
    kinds = [
        kind for kind in KINDS if kind != "cash_balance" or result.normal[kind].any() or result.accrued[kind].any()
    ]
    measures = {
        "salaries": result.total(census.salary, working),
        "annual_benefits": result.total(census.annual_benefit),
        "present_value_of_benefits": result.total(result.present_value),
        "member_contributions": result.total(result.contributions),
    }
    if other_measures:
        measures["accumulated_benefit_obligation"] = result.total(result.accumulated)
        measures["entry_age_accrued_liability"] = result.total(result.entry_age_accrued)
        measures["entry_age_normal_cost"] = result.total(result.entry_age_normal)
    return Summary(
        members={name: float(census.count[census.status == code].sum()) for code, name in enumerate(STATUSES)},
        accrued_by_status={
            name: result.total(result.accrued, census.status == code) for code, name in enumerate(STATUSES)
        },
        accrued_by_benefit={kind: result.total(result.accrued[kind], active) for kind in kinds},
        accrued_by_class={name: result.total(result.accrued, rows[active[rows]]) for name, rows in classes.items()},
        normal_by_benefit={kind: result.total(result.normal[kind]) for kind in kinds},
        normal_by_class={name: result.total(result.normal, rows) for name, rows in classes.items()},
        measures=measures,
        payments={str(first_year + 1 + year): float(amount) for year, amount in enumerate(payments) if amount >= 0.5},
    )


def added(totals: Iterable[Totals]) -> dict[str, float]:
    found: Counter[str] = Counter()
    for each in totals:
        found.update(each)
    return dict(found)
