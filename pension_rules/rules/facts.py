"""Facts about a member that a plan or an act declares for itself, and the rules that read them."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import partial
from typing import Literal, TypeAlias

from attrs import field
from attrs.converters import optional

from pension_rules.errors import InputError, Place, refusal
from pension_rules.records import frozen
from pension_rules.rules.scope import Amount, Condition, Scope, Truth, Value, exact
from pension_rules.units import Date, Exact, Months, Rate, dollars, join, parsing, sentence
from pension_rules.units.converters import RateLike, as_text, naming_fields, to_names, to_rate

FactKind = Literal["yes_no", "choice", "money", "service", "date"]
FactValue: TypeAlias = bool | str | Fraction | Months | Date
KIND_WORDS: dict[FactKind, str] = {
    "yes_no": "yes or no",
    "choice": "a choice",
    "money": "a sum of money",
    "service": "a length of service",
    "date": "a date",
}
EVERY_PLAN = ""


def _shares(shares: Mapping[str, RateLike] | RateLike) -> Mapping[str, Rate]:
    named = shares if isinstance(shares, Mapping) else {EVERY_PLAN: shares}
    return {name: to_rate(share) for name, share in named.items()}


def _plain_names(names: str | Iterable[str]) -> tuple[str, ...]:
    return tuple(map(parsing.plain_name, to_names(names)))


@frozen(kw_only=True, field_transformer=naming_fields)
class Fact:
    """An estimate asks for it. A valuation takes it from a census column, or else from `share` or `typical`."""

    title: str = ""
    kind: FactKind = "yes_no"
    choices: tuple[str, ...] = field(default=(), converter=_plain_names)
    default: str | None = field(default=None, converter=optional(as_text))
    """With one, nobody has to be asked."""
    share: Mapping[str, Rate] = field(factory=dict, converter=_shares, hash=False)
    """Of the members for whom the answer is yes, perhaps by plan; or of those with each choice."""
    typical: str | None = field(default=None, converter=optional(as_text))
    reason: str = ""
    """For `share` or `typical`."""
    plans: tuple[str, ...] = field(default=(), converter=to_names)
    place: Place = field(default=Place(), eq=False, repr=False)

    def __attrs_post_init__(self) -> None:
        if bool(self.choices) != (self.kind == "choice"):
            raise refusal("`choices` goes with `kind: choice`", "Give both, or neither.", field="choices")
        for name in ("default", "typical"):
            try:
                getattr(self, name) is None or self.read(getattr(self, name))
            except InputError as error:
                raise InputError(*(each.under(name) for each in error.problems)) from None
        if self.share:
            self._check_share()
        if (self.share or self.typical) and not self.reason:
            raise refusal("it is missing", "Say where the figure for a valuation comes from.", field="reason")

    def _check_share(self) -> None:
        if self.kind not in ("yes_no", "choice"):
            raise refusal(f"{KIND_WORDS[self.kind]} has no share", "Give a `typical` value.", field="share")
        if self.choices and not set(_plain_names(self.share)) <= set(self.choices):
            raise refusal("a choice has a share for each answer", f"Write {{{self.choices[0]}: 1%}}.", field="share")
        values = [each.value for each in self.share.values()]
        if min(values) < 0 or (sum if self.choices else max)(values) > 1:
            raise refusal("it is not from 0% to 100% of the members", "Write it like 1.5%.", field="share")

    def read(self, given: object) -> FactValue:
        text = as_text(given)
        match self.kind:
            case "yes_no":
                return parsing.parse_flag(text)
            case "choice":
                return parsing.choose(text, self.choices)
            case "service":
                return parsing.parse_span(text)
            case "date":
                return parsing.parse_date(text)
        if (amount := parsing.parse_money(text)) < 0:
            raise refusal("it cannot be negative", "Check the amount.")
        return amount

    def number(self, value: FactValue) -> Exact:
        """As an arithmetic holds it. Choices count from 1, and a date is its ordinal."""
        if isinstance(value, str):
            return self.choices.index(value) + 1
        if isinstance(value, Date):
            return value.toordinal()
        return value if isinstance(value, Fraction) else int(value)

    def shares_in(self, plan: str) -> dict[int, float]:
        """Of the members, by the number of their answer. It is empty if no share is stated for this plan."""
        if self.choices:
            stated = {self.choices.index(parsing.plain_name(name)) + 1: each for name, each in self.share.items()}
        else:
            share = next((each for name, each in self.share.items() if name.upper() in (plan, EVERY_PLAN)), None)
            stated = {} if share is None else {1: share}
        shares = {number: float(each) for number, each in stated.items()}
        rest = int(self.number(self.read(self.default))) if self.choices and self.default else 0
        return shares and shares | {rest: shares.get(rest, 0) + max(1 - sum(shares.values()), 0)}


def fact_words(name: str) -> str:
    return name.replace("_", " ")


@frozen(field_transformer=naming_fields)
class Is(Condition):
    """A declared fact is yes, or is one of some of its choices."""

    fact: str
    one_of: tuple[str, ...] = field(default=(), converter=_plain_names)

    def holds(self, scope: Scope) -> Truth:
        answer = scope.fact(self.fact)
        if not self.one_of:
            return scope.at_least(answer, 1)
        result = scope.truth(False)
        for choice in self.one_of:
            result = scope.either(result, partial(scope.equals, answer, scope.choice_number(self.fact, choice)))
        return result

    def describe(self) -> str:
        if self.one_of:
            return f"a {fact_words(self.fact)} of {join(map(fact_words, self.one_of), 'or')}"
        return f"{fact_words(self.fact)} status"


@frozen
class Given(Amount):
    """A declared sum of money."""

    fact: str

    def value(self, scope: Scope) -> Value:
        amount = scope.fact(self.fact)
        scope.note(lambda: f"{sentence(self.describe())}: {dollars(exact(amount))}")
        return amount

    def describe(self) -> str:
        return f"the member's {fact_words(self.fact)}"


@frozen
class SalaryOn(Amount):
    """The yearly salary, within the law's caps, on a declared date. Without the date it is the last salary."""

    salary_on: str

    def value(self, scope: Scope) -> Value:
        return scope.salary_on(self.salary_on)

    def describe(self) -> str:
        return f"the yearly salary on the {fact_words(self.salary_on)}"
