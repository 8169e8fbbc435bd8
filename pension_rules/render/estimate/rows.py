"""Estimates as rows: one for each member, for a spreadsheet or a terminal."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import repeat

from pension_rules.estimate.benefits.cash_balance import ACCOUNT
from pension_rules.estimate.results import Award, Estimate
from pension_rules.render.layout import table
from pension_rules.render.spreadsheets import Cell, csv_cell, csv_lines
from pension_rules.units import dollars, short_span, uncapitalized

Row = Mapping[str, Cell]

_ALLOWANCE = ("benefit", "annual", "monthly", "starts")
_LEADING = ("id", "name", "plan", "class", "tier", "date", "age", "service", "final_compensation", *_ALLOWANCE)
_BASELINE = tuple(f"baseline_{each}" for each in _ALLOWANCE)
_COMPARED = (*_BASELINE, "change_annual", "change_monthly")
_ASKED = (
    *("first_unreduced", "paid_on", "paid_on_monthly", "purchase_monthly", "purchase_price", "purchase_pays_back"),
    *("loan_monthly", "health_premium_share", "health_monthly"),
    *("paid_on_projected_monthly", "baseline_paid_on_monthly", "extra_payments", "cash_balance"),
)
_OPTION = "option_"
_CAUTION, _TITLE, _TIER = "caution", "benefit_title", "tier_shown"
"""These are for the terminal's summary, and are no columns."""
_TRAILING = ("error", "warnings", "assumed")


def estimate_row(estimate: Estimate, baseline: Estimate | None) -> dict[str, Cell]:
    """With a baseline, having no allowance counts as an allowance of zero in the change.

    With `paid_on`, the change is that in the payment of that day.
    """
    row: dict[str, Cell] = {
        "plan": estimate.plan,
        "class": estimate.member_class,
        "tier": estimate.tier,
        "date": estimate.date,
        "age": short_span(estimate.age),
        "service": short_span(estimate.service),
        "final_compensation": estimate.final_compensation,
        **_allowance(estimate.allowance, _ALLOWANCE),
        "warnings": " ".join(estimate.warnings),
        "assumed": " ".join(estimate.assumed),
        _CAUTION: estimate.cautions[0].partition(":")[0] if estimate.cautions else None,
        _TITLE: estimate.allowance.title if estimate.allowance else None,
        _TIER: estimate.tier if estimate.has_tiers else None,
    }
    if baseline:
        row |= _allowance(baseline.allowance, _BASELINE)
        compared: tuple[object, object] = baseline.allowance, estimate.allowance
        if baseline.later and estimate.later:
            compared = baseline.later.expected, estimate.later.expected
            row["baseline_paid_on_monthly"] = baseline.later.expected.monthly
        for name in ("annual", "monthly"):
            before, after = (getattr(each, name, None) or Decimal("0.00") for each in compared)
            row[f"change_{name}"] = after - before
    row |= {f"{_OPTION}{each.name}_monthly": each.monthly for each in estimate.options if each.factor}
    if outlook := estimate.outlook:
        row["first_unreduced"] = outlook.first_unreduced.date if outlook.first_unreduced else None
    if estimate.later:
        row |= {"paid_on": estimate.later.date, "paid_on_monthly": estimate.later.monthly}
        row |= {"paid_on_projected_monthly": estimate.later.projected.monthly} if estimate.later.projected else {}
        row |= {"extra_payments": sum(each for _, each in estimate.later.payments)} if estimate.later.payments else {}
    if account := estimate.benefits.get(ACCOUNT):
        row["cash_balance"] = account.lump_sum
    if bought := estimate.purchase:
        row["purchase_monthly"] = bought.allowance.monthly if bought.allowance else None
        row |= {"purchase_price": bought.price, "purchase_pays_back": bought.pays_back}
    if estimate.loan_repayment:
        row["loan_monthly"] = estimate.loan_repayment.monthly
    if (cost := estimate.health_cost) and cost.coverage:
        share = cost.shares[cost.coverage]
        row["health_premium_share"] = f"{share.premium_share:f}%"
        row["health_monthly"] = share.allowance_monthly or share.monthly
    return row


def _allowance(award: Award | None, names: Sequence[str]) -> dict[str, Cell]:
    return dict(zip(names, (award.name, award.annual, award.monthly, award.starts), strict=True)) if award else {}


def grid(rows: Sequence[Row], *, compared: bool) -> tuple[list[str], list[list[Cell]]]:
    """The header and the cells."""
    header = _header(rows, compared=compared)
    return header, [[row.get(name) for name in header] for row in rows]


def csv_row(row: Row) -> dict[str, str]:
    """Ready to be joined by `roster_csv`, so that little is left to do once every member is estimated."""
    return {name: csv_cell(cell) for name, cell in row.items()}


def roster_csv(rows: Sequence[Mapping[str, str]], *, compared: bool) -> str:
    header = _header(rows, compared=compared)
    return csv_lines(header, (map(row.get, header, repeat("")) for row in rows))


def _header(rows: Sequence[Row], *, compared: bool) -> list[str]:
    """The answer to a further question has a column only if some member asks it."""
    names = set().union(*rows)
    options = sorted(name for name in names if name.startswith(_OPTION))
    asked = [name for name in _ASKED if name in names]
    return [*_LEADING, *(_COMPARED if compared else ()), *options, *asked, *_TRAILING]


def summary_text(rows: Sequence[Row], law: str, *, compared: bool) -> str:
    amounts = {"monthly": "A month"} | ({"baseline_monthly": "Before", "change_monthly": "Change"} if compared else {})
    lines = [["", "Member", "Plan", "Tier", "Leaves on", *amounts.values(), ""]]
    for number, row in enumerate(rows, 1):
        facts = [number, row["id"] or row["name"], *map(row.get, ("plan", _TIER, "date"))]
        shown = {**row, **_later_amounts(row)}
        money = [dollars(each) if isinstance(each := shown.get(name), Decimal) else "-" for name in amounts]
        lines.append([*(str(each or "")[:24] for each in facts), *money, _outcome(row) + _caution(row)])
    return "\n".join(
        [
            *table(lines, f"><<><{'>' * len(amounts)}<", indent=""),
            "",
            f"Estimates under {law}, not determinations.",
            "--explain, or --output with a .csv or .xlsx name, gives each member's warnings and assumptions.",
        ]
    )


def _later_amounts(row: Row) -> Row:
    """Where the change is in a later payment, so are the amounts beside it."""
    if "baseline_paid_on_monthly" not in row:
        return {}
    monthly = row.get("paid_on_projected_monthly", row["paid_on_monthly"])
    return {"monthly": monthly, "baseline_monthly": row["baseline_paid_on_monthly"]}


def _caution(row: Row) -> str:
    """A caution that opens with a few words of its own is shown by them."""
    caution = uncapitalized(str(row.get(_CAUTION) or ""))
    return caution and f"; {caution if len(caution) < 20 else 'see its warnings'}"


def _outcome(row: Row) -> str:
    if row.get("error"):
        return "refused"
    if not row.get("benefit"):
        return "no allowance yet"
    if _later_amounts(row):
        return f"paid on {row['paid_on']}" + ", with prices assumed" * ("paid_on_projected_monthly" in row)
    return uncapitalized(str(row[_TITLE])) + (f" from {row['starts']}" if row["starts"] != row["date"] else "")
