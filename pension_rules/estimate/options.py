"""The allowance under each payment option."""

from decimal import Decimal
from fractions import Fraction

from pension_rules.estimate.exact_scope import ExactScope
from pension_rules.estimate.results import OptionAmount
from pension_rules.rules.terms import PaymentOption
from pension_rules.units import Date, Rate, cents, months_between, nearest_years

_MAXIMUM = "Maximum ({}; contributions not yet paid out go to a beneficiary)"


def payment_options(scope: ExactScope, maximum: Fraction, starts: Date) -> tuple[OptionAmount, ...]:
    offered = scope.provisions.options.plain + scope.provisions.options.pop_up
    if not offered:
        return ()
    if not (scope.member.beneficiary_born or scope.trace.explains):
        offered = tuple(each for each in offered if each.reserve)
    age = nearest_years(months_between(scope.member.born, starts))
    amounts = [_amount(option, scope, maximum, starts, age) for option in offered]
    estimated = [each.name for each in amounts if each.estimated]
    factors = scope.context.factors
    if estimated:
        scope.trace.assume(f"Option amounts are our estimates, not the Division's, on {factors.basis.title}.")
    if estimated and factors.office:
        scope.trace.warn(f"The factor table has no entry for these ages under Option {', '.join(estimated)}.")
    by_law = any(benefit.annual for _, benefit in scope.provisions.following("retiree_death"))
    words = _MAXIMUM.format("only the law's own pension after death" if by_law else "no pension after death")
    plain = OptionAmount(name="Maximum", description=words, annual=cents(maximum), monthly=cents(maximum, 12))
    return (plain, *amounts)


def _amount(option: PaymentOption, scope: ExactScope, maximum: Fraction, starts: Date, age: int) -> OptionAmount:
    member, factors = scope.member, scope.context.factors
    share = member.survivor_share if option.chosen_share else option.survivor_share
    other_age = None
    if not option.reserve:
        if member.beneficiary_born is None or share is None:
            needs = "survivor_share" if member.beneficiary_born else "beneficiary_born"
            return OptionAmount(name=option.name, description=option.describe(), needs=needs)
        if barred := _barred(scope, share, member.beneficiary_born, starts):
            return OptionAmount(name=option.name, description=_described(option, share), barred=barred)
        other_age = max(nearest_years(months_between(member.beneficiary_born, starts)), 0)
    factor = factors.option(option, share.value if share else Fraction(0), age, other_age)
    annual = maximum * factor.value
    return OptionAmount(
        name=option.name,
        description=_described(option, share),
        annual=cents(annual),
        monthly=cents(annual, 12),
        survivor_monthly=cents(annual * share.value, 12) if share else None,
        reserve=cents(maximum * Fraction(factors.annuity(age))) if option.reserve and factor.estimated else None,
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
