"""One member on one day, as the rules see them."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from typing import Self

from attrs import evolve

from pension_rules.errors import refusal
from pension_rules.estimate.context import Context
from pension_rules.estimate.evaluation.exact_pay import ExactPay
from pension_rules.estimate.history.account import Account, given_account, rebuilt_account
from pension_rules.estimate.history.career import Limit
from pension_rules.estimate.history.credit import credit_of
from pension_rules.estimate.history.membership import enrollment_of
from pension_rules.estimate.member import Member, MissingFact
from pension_rules.estimate.trace import Trace
from pension_rules.law.versions import Group
from pension_rules.rules.facts import FactValue, fact_words
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.scope import (
    BOUGHT,
    PENSION_KINDS,
    TRANSFERRED,
    Amount,
    Balance,
    Dependents,
    Milestone,
    PensionKind,
    Status,
)
from pension_rules.rules.terms import Contributions
from pension_rules.units import (
    NO_RATE,
    Date,
    Exact,
    add_months,
    date_words,
    dollars,
    first_of_month,
    first_on_or_after,
    join,
    month_index,
    months_between,
    span_words,
)

_ASKED: dict[str, str] = {
    "contributory_life": "whether the member has contributory group life insurance",
    "spouse": "whether there is a spouse",
    "children": "the number of dependent children",
    "parents": "the number of dependent parents",
}


class ExactScope(ExactPay):
    age: int
    service: int
    part_service: int
    today: int
    pension_kind: PensionKind | None = None
    projects_prices = False
    """Whether prices that are not yet published are taken to rise as assumed, and not left out."""
    _left: Date | None = None
    """The day from which no more service is earned, if the member is not taken to work on."""
    _granted = 0
    _past = False
    """Whether this is a day in the past, on which `service` leaves out what is `unexplained`."""

    def __init__(self, member: Member, context: Context, day: Date, trace: Trace, *, ended: Date | None = None) -> None:
        """The event is on `day`. Service runs to `ended`, if work stopped earlier than that."""
        self.member, self.context, self.day, self.trace = member, context, day, trace
        self.plan = plan = context.law.plan(member.plan)
        self.ended = self._as_of = ended or day
        self.credit = credit_of(member, self.plan, day, context.today)
        self.age = months_between(member.born, day)
        self._facts = self._service(self.ended, self.ended)
        self.service, self.part_service = self._facts["service"], self._facts["part_service"]
        self.transferred_service = member.transferred_service
        self.part_allowance = False
        self.today = self.retired_in = month_index(day)
        self.enrollment = enrollment_of(self.credit, self.plan, day, trace)
        self._cache, self._limits = {}, {}
        self.group = Group(self.enrollment.member_class, member.part, member.employer if plan.plan.employers else None)
        self.provisions = plan.provisions(self.group, day)
        if member.part or plan.clauses:
            self.group = self._narrowed(self.group)
            self.provisions = plan.provisions(self.group, day)
        if self.group.employer is None and plan.benefits_differ_by_employer(self.group, day):
            raise MissingFact("employer", "whether the employer is state or local")
        if self.provisions.membership.retired_on_birthday:
            self._stop_at_birthday()
        if self.provisions.membership.granted_service:
            self._granted = int(self.granted_service())
            self.service += self._granted
            if self._granted:
                trace.assume(f"The service shown includes {span_words(self._granted)} that the law grants.")

    @property
    def last_birthday(self) -> Date | None:
        """The one on which the member is retired, where the law does not wait for the end of its month."""
        terms = self.provisions.membership
        rule = terms.mandatory_retirement if terms.retired_on_birthday else None
        ages = [each.span for each in self.provisions.thresholds(rule) if each.measure == "age"] if rule else []
        return add_months(self.member.born, max(ages)) if ages else None

    def _stop_at_birthday(self) -> None:
        """That month earns no credit, unless its day of enrollment came first and so completed a month of service."""
        birthday, enrolled = self.last_birthday, self.member.enrolled
        if birthday is None or self.ended > (first := first_on_or_after(birthday)):
            return
        if enrolled and months_between(enrolled, birthday) == months_between(enrolled, first):
            self._left = first
            return
        self._left = birthday
        if self.ended > birthday:
            self.ended = self._as_of = birthday
            self._facts = self._service(birthday, birthday)
            self.service, self.part_service = self._facts["service"], self._facts["part_service"]

    def _service(self, worked_to: Date, bought_by: Date) -> dict[str, int]:
        member, grown = self.member, self.credit.worked(self.credit.known_on, worked_to)
        in_part = max(int(member.part_service or 0) + grown, 0) if member.part else 0
        return {"service": self.credit.service(grown, bought_by), "part_service": in_part}

    def _narrowed(self, group: Group) -> Group:
        """Without a Part that does not admit the member, and with the grandfather clauses that cover them."""
        member, plan = self.member, self.plan
        if member.part:
            admits = self.provisions.membership.part_admits
            if not plan.has_part(member.part, self.day):
                reason = "does not exist on this date under this law"
            elif not self.holds_under("membership.part_admits", admits):
                reason = f"needs {admits.describe()}"
            else:
                reason = ""
            if reason:
                self.trace.warn(f"The {member.part} Part {reason}, so only the regular benefits are shown.")
                group = evolve(group, part=None)
        if plan.clauses:
            group = evolve(
                group, meets=frozenset(clause for clause in plan.clauses if self.but(_left=self.ended).holds(clause))
            )
        return group

    def working_until(self, end: int) -> Iterator[Self]:
        """The member leaving on the first of each later month before `end`, with the same rules."""
        if end <= self.today + 1:
            return
        longest = self._career_to(end - 1) if self.member.enrolled else None
        for month in range(self.today + 1, end):
            day = first_of_month(month)
            facts, pay = self._service(day, day), longest and longest.until(month)
            yield self.but(
                day=day,
                ended=day,
                _as_of=day,
                today=month,
                retired_in=month,
                age=self.age + month - self.today,
                service=facts["service"],
                part_service=facts["part_service"],
                _facts=facts,
                _cache={"career": pay} if pay and pay.stretches else {},
            )

    def as_paid_on(self, day: Date) -> Self:
        """With the acts up to a later day that reach those already retired."""
        return self.but(provisions=self.plan.provisions(self.group, self.day, day))

    def paid_in(self, day: Date, starts: Date, kind: PensionKind | None) -> Self:
        """The member on a later day, as one whose pension began on `starts`."""
        return self.but(
            provisions=self.plan.provisions(self.group, day),
            age=months_between(self.member.born, day),
            today=month_index(day),
            retired_in=month_index(starts),
            pension_kind=kind,
            _left=self.ended,
            _cache={},
        )

    def figure(self, figure: Amount) -> Exact:
        assert isinstance(figure, YearlyFigure)
        limit, year = self.limit(figure), self.today // 12
        self.mind_projection(limit, year)
        return limit.of(year)

    def price_rise(self) -> Exact:
        prices = self.context.law.tables.series[self.provisions.cola.current_index]
        if (rise := prices.rise_before(self.today // 12)) is not None:
            return rise
        self.trace.unknown_prices = self.trace.unknown_prices or first_of_month(self.today)
        return (prices.assumed_rise or NO_RATE).value if self.projects_prices else Fraction(0)

    def status(self, name: Status) -> bool:
        if name in PENSION_KINDS:
            return name == self.pension_kind
        return self.part_allowance if name == "part_allowance" else bool(self._given(name))

    def declared(self, name: str) -> FactValue | None:
        """As given, or else its default."""
        fact = self.declaration(name)
        text = self.member.facts.get(name, fact.default)
        return None if text is None else fact.read(text)

    def fact(self, name: str) -> Exact:
        fact, value = self.declaration(name), self.declared(name)
        if value is None:
            answers = f" ({join(fact.choices or ('yes', 'no'), 'or')})" * (fact.kind in ("yes_no", "choice"))
            raise MissingFact(name, f"an answer to “{fact.title}”{answers}")
        return fact.number(value)

    def count(self, who: Dependents) -> Exact:
        return self._given(who)

    def _given(self, name: str) -> int:
        value: int | None = getattr(self.member, name)
        if value is None:
            raise MissingFact(name, _ASKED[name])
        return value

    def before(self, milestone: Milestone, day: Date) -> bool:
        if milestone == "part_joined":
            return self.part_joined < day
        first, here = self.enrollment.enrolled, self.member.enrolled
        if first is None or here is None:
            raise MissingFact("enrolled", "the enrollment date")
        return (max(first, here) if milestone == "joined" else first) < day

    @property
    def part_joined(self) -> Date:
        if self.member.part_joined:
            return self.member.part_joined
        day = add_months(self.credit.known_on, -(self.member.part_service or 0))
        if self.member.part:
            self.trace.assume(f"The member joined the Part on {date_words(day)}, counting back the years in it.")
        return day

    def on(self, day: Date) -> Self:
        """Work counts to the nearest first of a month. Service of unknown origin does not count on a past day."""
        month = month_index(day)
        nearest = first_of_month(month + (day.day > 15))
        facts = self._service(min(nearest, self._left) if self._left else nearest, day)
        granted = self._granted if day >= self.ended else 0
        service = facts["service"] + granted
        past = day < self.credit.known_on and day < self.context.today and day < add_months(self.day, -1)
        if past and (odd := self.unexplained):
            service = max(service - odd, 0)
            self.trace.assume(f"The {span_words(odd)} of service with no purchase date came after {date_words(day)}.")
        return self.but(
            service=service,
            part_service=facts["part_service"],
            age=months_between(self.member.born, day),
            today=month,
            _as_of=day,
            _past=past,
            _granted=granted,
        )

    def day_aged(self, months: int) -> Date:
        """The first of a month on which the member has reached an age."""
        born = self.member.born
        return first_of_month(month_index(born) + int(months) + (born.day > 1))

    @property
    def unexplained(self) -> int:
        """The service that neither time nor a purchase given accounts for, if it is enough to matter."""
        months = self.credit.beyond_time
        return months if months > self.provisions.warnings.service_beyond_time else 0

    def service_of(self, kinds: Collection[str], bought_from: Date | None) -> Exact:
        return self.credit.of_kinds(kinds, bought_from, self._as_of)

    def less_service(self, months: Exact) -> Self:
        return super().less_service(months) if months else self

    def earlier_service(self) -> Exact:
        if odd := 0 if self._past else self.unexplained:
            self.trace.caution(
                f"{span_words(odd)} of the service is from before the enrollment given, so it is not counted as earned"
                " in this system. If it was, correct `enrolled`."
            )
        return self.service_of((TRANSFERRED, BOUGHT), None) + odd + self._granted

    def salary_on(self, fact: str) -> Exact:
        day = self.declared(fact)
        if not isinstance(day, Date):
            self.note(lambda: f"No {fact_words(fact)} was given, so the last salary stands for the salary on that day")
            return self.salary_rate()
        if not (self.member.enrolled or day) <= day <= self.day:
            raise refusal(f"{day} is not between enrollment and the estimate's date", "Check the dates.", field=fact)
        return self.salary_on_day(day)

    def maintenance(self) -> Exact:
        if self.member.maintenance is None:
            self.trace.assume("The salary includes the maintenance allowance, which was not given apart.")
            return Fraction(0)
        self.note(lambda: f"Maintenance allowance: {dollars(self.member.maintenance or Fraction(0))}")
        return self.member.maintenance

    def loan_balance(self) -> Exact:
        return self.member.loan_balance or 0

    def early_factor(self, age: int) -> Exact:
        factor = self.context.factors.early(self.age, age)
        if factor.estimated:
            self.trace.assume(f"The actuarial reduction is an estimate, on {self.context.factors.basis.title}.")
        return factor.value

    def exempt_share(self, terms: Contributions, pay: Fraction) -> Fraction:
        """The part of a yearly pay that an exemption takes off the member rate."""
        rule = terms.exempt
        if not (rule and pay and self.holds_under("contributions.exempt", rule.when)):
            return Fraction(0)
        return rule.rate.value * min(Fraction(self.but(trace=Trace()).value(rule.pay)), pay) / pay

    def contributions(self, balance: Balance) -> Exact:
        account, total = self.account, self.balance(balance)
        for period in account.periods:
            self.note(period.describe)
        if account.periods:
            bought = self.member.bought_service or self.member.transferred_service
            apart = ", without what was paid for bought or transferred service" if bought else ""
            self.trace.assume(
                f"Contributions are rebuilt from the salary history{apart}; the Division's record governs."
            )
        interest = self._interest_words(balance) if total != account.paid else ""
        self.note(
            lambda: f"Contributions: {dollars(account.paid)}" + f", or {dollars(total)} {interest}" * bool(interest)
        )
        return total

    def _interest_words(self, balance: Balance) -> str:
        terms = self.provisions.contributions
        regular = balance == "with_regular_interest" and terms.regular_interest is not None
        if self.member.contribution_interest is not None:
            if regular:
                self.trace.assume(
                    "The interest given is paid at death too. Regular interest, which is due, may be more."
                )
            return "with the interest given"
        if not self.account.periods:
            self.trace.assume("Interest is figured as if contributions were paid evenly through the career.")
        if regular:
            self.trace.assume("Regular interest, paid at death, is the fund's assumed return of each year, compounded.")
        return "with regular interest" if regular else f"with interest at {terms.interest}"

    def balance(self, balance: Balance) -> Fraction:
        account, terms = self.account, self.provisions.contributions
        if balance == "paid":
            return account.paid
        if self.member.contribution_interest is not None:
            return account.paid + self.member.contribution_interest
        if balance not in self._cache:
            if balance == "with_regular_interest" and terms.regular_interest:
                rates = Limit(
                    self.context.law.tables.series_of(terms.regular_interest, self.provisions.cola.current_index),
                    Fraction(0),
                )
                self._cache[balance] = account.balance(rates.of)
            else:
                self._cache[balance] = account.balance(lambda _: terms.interest.value) if terms.interest.value else None
        return self._cache[balance] or account.paid

    @property
    def account(self) -> Account:
        if "account" not in self._cache:
            member, known_on = self.member, self.credit.known_on
            if member.contributions is not None:
                self._cache["account"] = given_account(member.contributions, self.credit.total, month_index(known_on))
                if known_on != (member.date or self.day):
                    self.trace.assume("Contributions are as given; later ones are not added.")
            else:
                joined = self.part_joined if self.group.part and member.salaries else None
                self._cache["account"] = rebuilt_account(
                    member, self.plan, self.group, joined, self.career, self.trace, self.exempt_share
                )
        account: Account = self._cache["account"]
        return account
