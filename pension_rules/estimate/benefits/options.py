"""The allowance under each payment option."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from pension_rules.estimate.evaluation.exact_scope import ExactScope
from pension_rules.estimate.results import OptionAmount
from pension_rules.rules.provisions import Provisions
from pension_rules.rules.terms import PaymentOption
from pension_rules.units import NO_RATE, Date, Rate, cents, months_between, nearest_years

_MAXIMUM = "Maximum ({}; contributions not yet paid out go to a beneficiary)"


def payment_options(scope: ExactScope, maximum: Fraction, starts: Date) -> tuple[OptionAmount, ...]:
    words, offered = _offered(scope.provisions)
    if not offered:
        return ()
    age, amounts = nearest_years(months_between(scope.member.born, starts)), []
    for option, without_beneficiary in offered:
        if option.reserve or scope.member.beneficiary_born:
            amounts.append(_amount(option, scope, maximum, starts, age))
        elif scope.trace.explains:
            amounts.append(without_beneficiary)
    estimated = [each.name for each in amounts if each.estimated]
    factors = scope.context.factors
    if estimated:
        scope.trace.assume(f"Option amounts are our estimates, not the Division's, on {factors.basis.title}.")
    if estimated and factors.office:
        scope.trace.warn(f"The factor table has no entry for these ages under Option {', '.join(estimated)}.")
    plain = OptionAmount(name="Maximum", description=words, annual=cents(maximum), monthly=cents(maximum, 12))
    return (plain, *amounts)


@lru_cache(256)
def _offered(rules: Provisions) -> tuple[str, list[tuple[PaymentOption, OptionAmount]]]:
    """The words for the maximum, and each option with what is shown of it until a beneficiary is named."""
    by_law = any(benefit.annual for _, benefit in rules.following("retiree_death"))
    words = _MAXIMUM.format("only the law's own pension after death" if by_law else "no pension after death")
    return words, [(each, _needing(each, "beneficiary_born")) for each in rules.options.plain + rules.options.pop_up]


def _needing(option: PaymentOption, fact: str) -> OptionAmount:
    return OptionAmount(name=option.name, description=option.describe(), needs=fact)


def _amount(option: PaymentOption, scope: ExactScope, maximum: Fraction, starts: Date, age: int) -> OptionAmount:
    member, factors = scope.member, scope.context.factors
    share = member.survivor_share if option.chosen_share else option.survivor_share
    other_age = None
    if member.beneficiary_born and not option.reserve:
        if share is None:
            return _needing(option, "survivor_share")
        if barred := _barred(scope, share, member.beneficiary_born, starts):
            return OptionAmount(name=option.name, description=_described(option, share), barred=barred)
        other_age = max(nearest_years(months_between(member.beneficiary_born, starts)), 0)
    factor = factors.option(option, (share or NO_RATE).value, age, other_age)
    annual, reserved = maximum * factor.value, option.reserve and factor.estimated and scope.trace.explains
    return OptionAmount(
        name=option.name,
        description=_described(option, share),
        annual=cents(annual),
        monthly=cents(annual, 12),
        survivor_monthly=cents(annual * share.value, 12) if share else None,
        reserve=cents(maximum * Fraction(factors.annuity(age))) if reserved else None,
        factor=Decimal(factor.value.numerator) / factor.value.denominator,
        estimated=factor.estimated,
    )


def _described(option: PaymentOption, share: Rate | None) -> str:
    return option.describe().replace("a chosen share", str(share))


def _barred(scope: ExactScope, share: Rate, beneficiary_born: Date, starts: Date) -> str:
    """Why a survivor may not have this share. Ages are those of the birthdays in the year when the allowance starts."""
    member, terms = scope.member, scope.provisions.options
    if terms.survivor_limit is None or member.beneficiary_is_spouse:
        return ""
    younger = beneficiary_born.year - member.born.year
    full_at = terms.survivor_limit_age.of(member.born) if terms.survivor_limit_age else 0
    most, _ = terms.survivor_limit.at(younger - max(full_at - (starts.year - member.born.year), 0))
    if share.value <= most.value:
        return ""
    limit = f"a beneficiary who is {younger} years younger and not the spouse may be left at most {most}"
    if member.beneficiary_is_spouse is None and member.spouse is not False:
        scope.trace.warn(
            f"The options are shown as if the beneficiary were the spouse. By federal law, {limit}: give"
            " `beneficiary_is_spouse`."
        )
        return ""
    scope.cite("options.survivor_limit")
    return f"by federal law, {limit}"
