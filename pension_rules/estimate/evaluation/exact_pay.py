"""The measures of one member's pay."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, Self

from pension_rules.errors import refusal
from pension_rules.estimate.context import Context
from pension_rules.estimate.evaluation.exact_arithmetic import ExactArithmetic
from pension_rules.estimate.history.career import Career, Limit, Stretch, career, earned, length, month_words
from pension_rules.estimate.history.credit import Credit
from pension_rules.estimate.history.work_year import moment
from pension_rules.estimate.member import Member, MissingFact
from pension_rules.estimate.trace import Step
from pension_rules.law.plan_law import PlanLaw
from pension_rules.rules.figures import YearlyFigure
from pension_rules.rules.scope import Amount
from pension_rules.units import (
    NO_RATE,
    Date,
    Exact,
    date_words,
    dollars,
    first_of_month,
    first_on_or_after,
    join,
    month_index,
    percent,
)


class ShortHistory(MissingFact):
    """The salaries given do not fill the best years. The years that they do cover come to `at_least`."""

    def __init__(self, what: str, at_least: Fraction) -> None:
        super().__init__("salaries", what)
        self.at_least = at_least


class ExactPay(ExactArithmetic):
    member: Member
    context: Context
    plan: PlanLaw
    credit: Credit
    day: Date
    _cache: dict[object, Any]
    _limits: dict[tuple[int, str], Limit]
    _facts: dict[str, int]
    """All the service, of which a rule may count only some."""

    def named(self, key: str) -> Exact:
        """A measure of pay is figured once, on all service, and its steps are repeated in each benefit that uses it."""
        entry, trace, measures = (key, self.provisions), self.trace, self._cache.setdefault("measures", {})
        figured: tuple[Exact, dict[Step, None]] | None = measures.get(entry)
        if figured is None:
            amount = self.provisions.amounts[key]
            if not key.startswith("pay."):
                return self.value_under(key, amount)
            outer, trace.steps = trace.steps, {}
            try:
                figured = measures[entry] = self.but(**self._facts).value_under(key, amount), trace.steps
            finally:
                trace.steps = outer
        trace.steps |= figured[1]
        return figured[0]

    def finish(self) -> None:
        """Let go of the steps, whose words refer back to this scope, so that no search for garbage need free them."""
        self.trace.steps = {}
        self._cache.pop("measures", None)

    def alternatives(self, amounts: Sequence[Amount]) -> list[Exact]:
        """Best years that the salaries do not fill are left out, unless what they do fill is already the most."""
        values, short = [], []
        for each in amounts:
            try:
                values.append(self.value(each))
            except ShortHistory as history:
                short.append(history)
        for each_short in short:
            if not values or each_short.at_least > max(values):
                raise each_short
        return values

    def limit(self, limit: YearlyFigure) -> Limit:
        if (key := (id(limit), self.provisions.cola.current_index)) not in self._limits:
            series = self.context.law.tables.series_of(limit, key[1])
            self._limits[key] = Limit(series, (series.assumed_rise or self.member.yearly_raise or NO_RATE).value)
        return self._limits[key]

    def paid_until(self, day: Date) -> Self:
        day = first_on_or_after(day)
        if day >= self.day or (self.member.enrolled and day <= self.member.enrolled):
            return self
        return self.but(day=day, _cache=self._cache.setdefault(("paid until", day), {}), _facts=self._service_on(day))

    def _service_on(self, day: Date) -> dict[str, int]:
        since = self.credit.worked(day, self.day)
        return {name: max(months - since, 0) for name, months in self._facts.items()}

    @property
    def salary_known_on(self) -> Date:
        """The day of the last salary given, from which raises run."""
        if self.member.salaries:
            return max(self.member.salaries)
        return self.member.service_as_of or min(self.context.today, self.credit.known_on)

    @property
    def career(self) -> Career:
        pay: Career | None = self._cache.get("career")
        if pay is None:
            pay = self._career_to(month_index(self.day))
            if not pay.stretches:
                raise refusal(f"no salary is given before {self.day}", "Add earlier salaries.", field="salaries")
            self._cache["career"] = pay
        return pay

    def _career_to(self, end: int) -> Career:
        caps = {key: self.limit(cap) for key, cap in self.provisions.limits.pay_caps.items()}
        return career(self.member, self.credit.year, end, self._facts["service"], self.salary_known_on, caps)

    def _paid_on(self, day: Date) -> Stretch | None:
        pay = self._career_to(month_index(day) + 1)
        when = pay.year.paid_time(moment(day))
        return next((each for each in reversed(pay.stretches) if each.start <= when), None)

    def salary_rate(self) -> Exact:
        """Averages stop at the last whole month. The rate on a day within a month has any raise since then."""
        last = (self.day.day > 1 and self._paid_on(self.day)) or self.career.last(1)[-1]
        self._mind_caps([last])
        self.note(lambda: f"Last yearly salary: {self._rate_words(last)}")
        return last.pay

    def salary_on_day(self, day: Date) -> Exact:
        if not (paid := self._paid_on(day)):
            raise MissingFact("salaries", f"the salary on {date_words(day)}")
        self._mind_caps([paid])
        self.note(lambda: f"Yearly salary on {date_words(day)}: {self._rate_words(paid)}")
        return paid.pay

    def last_pay(self, months: int) -> Exact:
        return self._average(self.career.last, months, "Last")

    def total_pay(self, months: int) -> Exact:
        stretches = self.career.last(months)
        self._require_history(months, length(stretches))
        self._mind_caps(stretches)
        total = earned(stretches)
        self.note(lambda: f"Paid in the last {months} months: {self._listed(stretches)}. That is {dollars(total)}")
        return total

    def best_pay(self, months: int) -> Exact:
        self._assume_no_better_years()
        return self._average(self.career.best_window, months, "Best")

    def _average(self, window: Callable[[int], Sequence[Stretch]], months: int, which: str) -> Fraction:
        average = self.career.level_pay(months) or self._averaged(window(months), months)

        def words() -> str:
            heading = f"{which} {self._months_words(months, 'consecutive ' * (which == 'Best'))}"
            return f"{heading}: {self._listed(window(months))}. That is {dollars(average)} a year"

        self.note(words)
        return average

    def _averaged(self, stretches: Sequence[Stretch], months: int) -> Fraction:
        counted = min(length(self.career.last(months)), months)
        self._require_history(months, counted)
        self._mind_caps(stretches)
        return earned(stretches, counted)

    def _require_history(self, months: int, covered: Exact) -> None:
        # A new member's credit for the unpaid months runs ahead of paid time.
        service = self._facts["service"]
        if covered < (months if service >= months else service - self.credit.year.unpaid) and not self.career.whole:
            since = self._day_words(self.credit.year.paid_time(self.career.end) - min(months, service))
            averaged = self._months_words(months)
            raise MissingFact("salaries", f"the salaries from {since} on, as the last {averaged} are averaged")

    def best_fiscal_years(self, years: int) -> Exact:
        return self._best_years(years, self.plan.plan.fiscal_year_starts, "fiscal")

    def best_calendar_years(self, years: int) -> Exact:
        return self._best_years(years, 1, "calendar")

    def _best_years(self, years: int, first_month: int, kind: str) -> Exact:
        self._assume_no_better_years()
        pay = self.career
        # The best years have ended, so they may start up to a year before the last ones do.
        if level := pay.level_pay(12 * years + 12):
            self.note(lambda: _years_words(pay.best_years(years, first_month), years, kind, level))
            return level
        best = pay.best_years(years, first_month)
        average = earned([each for _, stretches in best for each in stretches], 12 * years)
        if len(best) < years or pay.year.paid_time(best[0][0]) < pay.stretches[0].start:
            if not pay.whole and self._facts["service"] - self.credit.year.unpaid > length(pay.stretches):
                since = self._day_words(pay.end - (pay.end - first_month + 1) % 12 - 12 * years)
                what = f"the salaries from {since} on, as the best {years} {kind} years are averaged"
                raise ShortHistory(what, average)
            latest = pay.last(12 * years)
            if earned(latest) * 12 > average * length(latest):
                self.note(lambda: f"There are not yet {years} whole {kind} years, so the latest pay is averaged")
                return self.last_pay(12 * years)
        for _, stretches in best:
            self._mind_caps(stretches)
        self.note(lambda: _years_words(best, years, kind, average))
        return average

    def _assume_no_better_years(self) -> None:
        if self.member.salaries and not self.career.whole:
            self.trace.assume(f"No year before {date_words(min(self.member.salaries))} was better paid.")

    def _mind_caps(self, stretches: Sequence[Stretch]) -> None:
        for each in stretches:
            if each.cap:
                self.cite(each.cap)
                year = self.career.months_of(each)[0] // 12
                self.mind_projection(self.limit(self.provisions.limits.pay_caps[each.cap]), year)

    def mind_projection(self, limit: Limit, year: int) -> None:
        """Called when a limit binds."""
        if year > limit.last_year and (limit.growth or limit.series.assumed_rise is None):
            rise = (
                f"{percent(limit.growth)} a year" if limit.series.assumed_rise else f"the {percent(limit.growth)} raise"
            )
            how = f"grown by {rise}" if limit.growth else "held level"
            self.trace.warn(f"The {limit.series.title} is projected: its {limit.last_year} figure is {how}.")

    def _rate_words(self, stretch: Stretch) -> str:
        if not stretch.cap:
            return dollars(stretch.pay)
        title = self.limit(self.provisions.limits.pay_caps[stretch.cap]).series.title
        cite = self.provisions.sources[stretch.cap].cite
        return f"{dollars(stretch.pay)} ({dollars(stretch.salary)} capped at the {title}; {cite})"

    def _listed(self, stretches: Sequence[Stretch]) -> str:
        found = []
        for each in stretches:
            first, last = map(month_words, self.career.months_of(each))
            found.append(f"{first if first == last else f'{first} to {last}'} at {self._rate_words(each)}")
        return "; ".join(found)

    def _months_words(self, months: int, kind: str = "") -> str:
        unpaid = self.credit.year.unpaid
        return f"{months * (12 - unpaid) / 12:g} {kind}{'paid ' * bool(unpaid)}months"

    def _day_words(self, paid_time: Exact) -> str:
        return date_words(first_of_month(int(self.credit.year.calendar_time(paid_time))))


def _years_words(best: Sequence[tuple[int, Sequence[Stretch]]], years: int, kind: str, average: Fraction) -> str:
    each = (f"{dollars(earned(stretches))} from {month_words(start)}" for start, stretches in best)
    heading = f"Best {kind} year" if years == 1 else f"Best {years} {kind} years"
    return f"{heading}: {join(each)}. That is {dollars(average)} a year"
