"""How conditions and amounts are spelled in plans, acts and bills."""

from collections.abc import Callable
from functools import partial
from typing import Any, Literal, get_args

from pension_rules.errors import Problems, refusal, suggest
from pension_rules.formats.documents import Fields, Items, Made, Node, placed
from pension_rules.formats.structure import T, as_fields, converter, record_hook, register, structure, within
from pension_rules.rules import amounts, conditions, facts, figures, pay
from pension_rules.rules.in_payment import Pension
from pension_rules.rules.scope import FORMER_KEYS, Amount, Condition, Measure, Milestone, Status
from pension_rules.units import Date, Months, Rate
from pension_rules.units.parsing import choose, plain_name

_MEASURES: dict[str, Measure] = {
    "age": "age",
    "service": "total",
    "part_service": "part",
    "other_service": "other",
    "transferred_service": "transferred",
    "own_service": "own",
}
_MILESTONES: tuple[Milestone, ...] = ("enrolled", "joined", "part_joined")


def _has(typed: str) -> Condition:
    """One of the facts that every plan knows, perhaps under its former name, or else a declared one."""
    name = {former: key for key, former in FORMER_KEYS.items()}.get(plain_name(typed), plain_name(typed))
    return conditions.Has(choose(name, get_args(Status))) if name in get_args(Status) else facts.Is(name)


CONDITIONS: dict[str, tuple[Any, Callable[[Any], Condition]]] = {
    **{f"{word}_at_least": (Months, partial(conditions.AtLeast, each)) for word, each in _MEASURES.items()},
    **{f"{word}_below": (Months, partial(conditions.Below, each)) for word, each in _MEASURES.items()},
    **{f"{each}_before": (Date, partial(conditions.Window, each, before=True)) for each in _MILESTONES},
    **{f"{each}_from": (Date, partial(conditions.Window, each, before=False)) for each in _MILESTONES},
    "retired_at_least": (Months, conditions.TimeRetired),
    "retired_below": (Months, partial(conditions.TimeRetired, at_least=False)),
    "retired_before": (Date, conditions.RetiredBy),
    "retired_from": (Date, partial(conditions.RetiredBy, before=False)),
    "pension_at_most": (Amount, partial(conditions.AtMost, Pension("now"))),
    "first_pension_at_most": (Amount, partial(conditions.AtMost, Pension("first"))),
    "at_most": (conditions.AtMost, lambda condition: condition),
    "has": (str, _has),
    "is": (facts.Is, lambda condition: condition),
    "all": (tuple[Condition, ...], conditions.AllOf),
    "any": (tuple[Condition, ...], conditions.AnyOf),
    "not": (Condition, conditions.Not),
    "as_of": (conditions.AsOf, lambda condition: condition),
    "excluding": (conditions.Excluding, lambda condition: condition),
    "never": (str, conditions.Never),
    "meets": (str, conditions.Meets),
}
"""Each key of a condition: the type of its value, and the condition made from that."""

AMOUNTS: dict[str, type[Amount]] = {
    "per_year": amounts.Accrual,
    "share": amounts.Share,
    "by_number_of": amounts.PerDependent,
    "series": figures.YearlyFigure,
    "indexed_from": figures.YearlyFigure,
    "dollars": amounts.Fixed,
    "contributions": amounts.Refund,
    "sum": amounts.Sum,
    "times": amounts.Multiple,
    "less": amounts.Net,
    "greater_of": amounts.GreaterOf,
    "lesser_of": amounts.LesserOf,
    "if": amounts.Choice,
    "use": amounts.Use,
    "average_of_last": pay.LastPay,
    "total_of_last": pay.TotalPay,
    "best_consecutive": pay.BestPay,
    "best_fiscal_years": pay.BestFiscalYears,
    "best_calendar_years": pay.BestCalendarYears,
    "pension": Pension,
    "rise_in_prices": figures.RiseInPrices,
    "current": pay.Current,
    "fact": facts.Given,
    "salary_on": facts.SalaryOn,
}
"""The key that tells which kind of amount is meant."""


def _condition(node: Node, _: Any) -> Condition:
    """Several keys side by side must all hold."""
    if isinstance(node, Made):
        return _made(node, Condition, "a condition")  # type: ignore[type-abstract]
    if node == "always":
        return conditions.ALWAYS
    fields, found, problems = as_fields(node), [], Problems()
    for key, child in fields.items():
        if key not in CONDITIONS:
            problems.add(key, "there is no such condition", suggest(key, CONDITIONS), fields.place_of(key))
        else:
            kind, make = CONDITIONS[key]
            if (value := within(problems, key, child, kind, fields)) is not None:
                found.append(make(value))
    _refuse_empty_lists(fields, problems)
    problems.raise_any()
    return found[0] if len(found) == 1 else conditions.AllOf(tuple(found))


def _made(node: Made, kind: type[T], words: str) -> T:
    """A rule that was made in Python is checked field by field, like one that was written in a file."""
    if not issubclass(node.kind, kind):
        raise refusal(f"{words} is needed here, and {node.kind.__name__} is not one", "Give another kind of rule.")
    made: T = record_hook(node.kind)(node, node.kind)
    return made


def _amount(node: Node, _: Any) -> Amount:
    fields, problems = as_fields(node), Problems()
    _refuse_empty_lists(fields, problems)
    problems.raise_any()
    if isinstance(node, Made):
        return _made(node, Amount, "an amount")  # type: ignore[type-abstract]
    kind = next((kind for key, kind in AMOUNTS.items() if key in fields), None)
    if kind is None:
        first = next(iter(fields), "")
        raise refusal("this is no kind of amount", suggest(first, AMOUNTS), field=first, place=fields.place)
    return structure(fields, kind)


def _refuse_empty_lists(fields: Fields, problems: Problems) -> None:
    for key, child in fields.items():
        if isinstance(child, Items) and not child:
            problems.add(key, "the list is empty", "Give at least one item.", child.place)


def _monthly_cut(node: Node, _: Any) -> object:
    return "actuarial" if node == "actuarial" else structure(node, Rate)


def flatten(node: Node) -> Fields:
    """Provisions by their full keys, whether written `group.name: rule` or nested under `group:`."""
    fields, problems = as_fields(node), Problems()
    flat: Fields = placed(Fields(), fields.place)
    for key, child in fields.items():
        if "." in key:
            entries = [(key, key, child)]
        elif isinstance(child, Fields):
            entries = [(f"{key}.{name}", name, rule) for name, rule in child.items()]
        else:
            fix = "Name a provision as `group.name`; `pension-rules rules PLAN` lists them."
            problems.add(key, "there is no such provision", fix, fields.place_of(key))
            continue
        for full, written, rule in entries:
            place = getattr(written, "place", fields.place)
            if full in flat:
                problems.add(full, "it is given twice", "Remove one.", place)
            flat[placed(type(written)(full), place) if hasattr(written, "place") else full] = rule
    problems.raise_any()
    return flat


register(Condition, _condition)
register(Amount, _amount)
converter.register_structure_hook(Rate | Literal["actuarial"], _monthly_cut)
