"""Facts that cannot all be true, or that the law does not know."""

from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

from pension_rules.errors import InputError, Problem, quoted, suggest
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.plan_law import PlanLaw
from pension_rules.life.tables import LAST_AGE
from pension_rules.rules.health import COVERAGES
from pension_rules.rules.purchases import Purchases
from pension_rules.units import Date, add_months, months_between, span_words

YOUNGEST_WORKER = 14 * 12
_LARGEST_RAISE = Fraction(1, 4)
_AMOUNTS = ("maintenance", "contributions", "contribution_interest", "loan_balance", "loan_payment", "health_premium")
_MOST_LISTED = {"salaries": 2000, "breaks": 100, "bought_service": 100}

Found = Iterator[tuple[str, str, str]]


def impossibilities(facts: Mapping[str, Any], law: BodyOfLaw, today: Date) -> list[Problem]:
    """Every problem among the facts, which are named as `Member` names them.

    A fact that could not be read is absent, and one that was not given is None, so that a file's unreadable and
    impossible facts are reported together.
    """
    found = [
        *_dates(facts, today),
        *_service(facts, today),
        *_money(facts),
        *_breaks(facts),
        *_other_service(facts, today),
    ]
    for key, most in _MOST_LISTED.items():
        if len(facts.get(key) or ()) > most:
            found.append((key, f"there are {len(facts[key]):,} entries", f"Give at most {most:,}: the latest."))
    for name, text in (facts.get("facts") or {}).items():
        try:
            if name in law.facts:
                law.facts[name].read(text)
        except InputError as error:
            found += [(name, each.message, each.fix) for each in error.problems]
    if facts.get("plan"):
        try:
            plan = law.plan(facts["plan"])
            found += _known(facts, law, plan)
            found += _allowed(facts, plan, max(facts.get("date") or today, plan.plan.starts))
        except InputError as error:
            found += [("plan", each.message, each.fix) for each in error.problems]
    return [Problem(message, key, fix) for key, message, fix in found]


def _not_given(facts: Mapping[str, Any], key: str) -> bool:
    """False for a fact that was given and could not be read, which has been reported already."""
    return key in facts and facts[key] is None


def _dates(facts: Mapping[str, Any], today: Date) -> Found:
    born, enrolled, day = facts.get("born"), facts.get("enrolled"), facts.get("date")
    if born and enrolled and months_between(born, enrolled) < YOUNGEST_WORKER:
        when = "before" if enrolled < born else f"only {span_words(months_between(born, enrolled))} after"
        yield "enrolled", f"{enrolled} is {when} the birth date, {born}", "Check both dates."
    for key in ("date", "service_as_of", "part_joined"):
        later = facts.get(key)
        if later and (enrolled or born) and later < (enrolled or born):
            yield (
                key,
                f"{later} is before {'enrollment' if enrolled else 'birth'}, {enrolled or born}",
                "Check the dates.",
            )
    if born and "date" in facts and months_between(born, day or today) > LAST_AGE * 12:
        yield "born", f"the member would be over {LAST_AGE} on {day or today}", "Check the years."
    if day and facts.get("paid_on") and facts["paid_on"] < day:
        yield "paid_on", f"{facts['paid_on']} is before the retirement date, {day}", "Give a later day."
    for key in ("beneficiary_born", "part_joined"):
        if day and facts.get(key) and facts[key] > day:
            yield key, f"{facts[key]} is after the date of the estimate, {day}", "Check the year."
    if "enrolled" in facts and not enrolled and _not_given(facts, "member_class") and _not_given(facts, "tier"):
        yield "enrolled", "it is missing", "Give the enrollment date, or else `class` or `tier`."


def _service(facts: Mapping[str, Any], today: Date) -> Found:
    service, born = facts.get("service"), facts.get("born")
    day = facts.get("service_as_of") or facts.get("date") or today
    if service is None:
        return
    if born and "date" in facts and day >= born:
        age = months_between(born, day)
        if service + (facts.get("transferred_service") or 0) > age - YOUNGEST_WORKER:
            message = f"{span_words(service)} is more than someone aged {span_words(age)} on {day} can have"
            yield "service", message, "Check the service and the birth date."
    if facts.get("date") and service + months_between(day, facts["date"]) < 0:
        yield "date", f"counting back from {day}, there is no service on {facts['date']}", "Give a later date."
    if (facts.get("part_service") or 0) > service:
        yield "part_service", "it is more than `service`", "`service` counts all years, those in the Part too."
    if facts.get("part") and _not_given(facts, "part_service"):
        yield "part_service", "it is missing", "Give the years of service in the Part, like 12y."
    if _not_given(facts, "part") and (facts.get("part_service") or facts.get("part_joined")):
        yield "part", "it is missing, though facts about a Part are given", "Name the Part."


def _money(facts: Mapping[str, Any]) -> Found:
    salary, salaries = facts.get("salary"), facts.get("salaries")
    if salary is not None and salaries:
        yield "salary", "it is given as well as `salaries`", "Keep one of the two."
    if _not_given(facts, "salary") and "salaries" in facts and not salaries:
        yield "salary", "it is missing", "Give a level `salary`, or a history under `salaries`."
    if salary is not None and salary <= 0:
        yield "salary", "it must be more than zero", "Give the yearly salary."
    for day, rate in (salaries or {}).items():
        if rate <= 0:
            yield "salaries", f"the salary from {day} must be more than zero", "Put unpaid time under `breaks`."
    for key in _AMOUNTS:
        if (facts.get(key) or 0) < 0:
            yield key, "it cannot be negative", "Check the amount."
    if facts.get("contribution_interest") and _not_given(facts, "contributions"):
        yield "contributions", "it is missing, though its interest is given", "Give the contributions paid."
    if facts.get("loan_payment") and _not_given(facts, "loan_balance"):
        yield "loan_balance", "it is missing, though the loan's deduction is given", "Give the amount owed."
    if facts.get("health_premium") and _not_given(facts, "health_coverage"):
        yield "health_coverage", "it is missing, though a premium is given", f"Use one of: {', '.join(COVERAGES)}."
    if (rise := facts.get("yearly_raise")) and not 0 <= rise.value <= _LARGEST_RAISE:
        yield "raise", f"{rise} is not a yearly raise from 0% to {_LARGEST_RAISE * 100}%", "Write it like 2.5%."
    if (share := facts.get("survivor_share")) and not 0 < share.value <= 1:
        yield "survivor_share", f"{share} is not a share above 0% and up to 100%", "Write it like 60%."


def _breaks(facts: Mapping[str, Any]) -> Found:
    if not facts.get("breaks"):
        return
    breaks = sorted(facts["breaks"], key=lambda each: each.left)
    if _not_given(facts, "enrolled"):
        yield "enrolled", "it is missing, and breaks are counted from it", "Give the first enrollment date."
    for each in breaks:
        if each.returned <= each.left:
            yield "breaks", f"the return on {each.returned} is not after leaving on {each.left}", "Check the dates."
        if facts.get("enrolled") and each.left <= facts["enrolled"]:
            yield "breaks", f"{each.left} is not after enrollment", "`enrolled` is the first enrollment."
        if facts.get("date") and each.returned > facts["date"]:
            yield "breaks", f"the return on {each.returned} is after the date of the estimate", "Remove this break."
    for earlier, later in pairwise(breaks):
        if later.left < earlier.returned:
            yield "breaks", f"the breaks from {earlier.left} and {later.left} overlap", "Join them."


def _other_service(facts: Mapping[str, Any], today: Date) -> Found:
    enrolled, first = facts.get("enrolled"), facts.get("transferred_enrolled")
    if first and not facts.get("transferred_service") and "transferred_service" in facts:
        yield "transferred_service", "it is missing, though an earlier enrollment is given", "Give the years moved."
    if first and _not_given(facts, "enrolled"):
        yield "enrolled", "it is missing, though an earlier enrollment is given", "Give the enrollment in this system."
    if first and enrolled and first > enrolled:
        yield "transferred_enrolled", f"{first} is after the enrollment in this system, {enrolled}", "Check the dates."
    if first and facts.get("born") and months_between(facts["born"], first) < YOUNGEST_WORKER:
        yield "transferred_enrolled", f"{first} is too soon after the birth date", "Check both dates."
    if facts.get("purchase_kind") and _not_given(facts, "purchase"):
        yield "purchase", "it is missing, though its kind is given", "Give the service to buy, like 2y 6m."
    bought, known_on = facts.get("bought_service") or (), facts.get("service_as_of") or facts.get("date") or today
    if bought and "service" in facts and sum(each.service for each in bought) > (facts["service"] or 0):
        yield "bought_service", "it is more than `service`", "`service` counts all years, those bought too."
    for each in bought:
        if "date" in facts and each.date > known_on:
            fix = "List only what `service` includes, and ask about more under `purchase`."
            yield "bought_service", f"the purchase of {each.date} is after the service is counted, on {known_on}", fix
        if enrolled and each.date < (first or enrolled) and not facts.get("transferred_service"):
            yield (
                "bought_service",
                f"{each.date} is before enrollment",
                "Give the day of the purchase, not of the work.",
            )


def _allowed(facts: Mapping[str, Any], plan: PlanLaw, day: Date) -> Found:
    """The months of pay and the purchases, against what the plan allows."""
    name, bought = plan.plan.name, facts.get("bought_service") or ()
    if (months := facts.get("pay_months")) not in (None, 12):
        school = plan.common_terms("membership", day).school_year
        if not school or months != school.months:
            fix = f"Give {school.months} or 12." if school else "Remove it."
            yield "pay_months", f"{name} has no year of {months} paid months", fix
    if not (bought or facts.get("purchase_kind")):
        return
    terms: Purchases = plan.common_terms("purchases", day)
    for key, kind in [
        ("purchase_kind", facts.get("purchase_kind")),
        *(("bought_service", each.kind) for each in bought),
    ]:
        if kind is not None and terms.kind(kind) is None:
            yield key, f"{name} has no purchase of {quoted(kind)}", suggest(kind, (each.name for each in terms.kinds))
    totals = Counter[str]()
    for each in bought:
        totals[each.kind] += each.service
        if (known := terms.kind(each.kind)) and known.up_to is not None and each.service > known.up_to:
            message = f"at most {span_words(known.up_to)} of one {known.name} may be bought"
            yield "bought_service", message, "Check its kind, or list each one apart."
    if terms.limit and terms.limit.excess(totals, veteran=bool(facts.get("veteran"))):
        yield "bought_service", f"a member may buy at most {terms.limit.describe()}", "Check the kinds and the years."


def _known(facts: Mapping[str, Any], law: BodyOfLaw, plan: PlanLaw) -> Found:
    name = plan.plan.name
    if (day := facts.get("date")) and day < plan.plan.starts:
        yield "date", f"{day} is before the law that is covered", f"Use a date from {plan.plan.starts} on."
    given, tier = facts.get("member_class"), facts.get("tier")
    if given and given.upper() not in plan.classes:
        yield "class", f"{name} has no class {quoted(given)} in this law", suggest(given, plan.classes)
    elif given and tier is not None and plan.classes[given.upper()].tier != tier:
        yield "tier", f"class {given} is Tier {plan.classes[given.upper()].tier}, not {tier}", "Keep one of the two."
    if tier is not None and str(tier) not in (tiers := dict.fromkeys(str(each.tier) for each in plan.classes.values())):
        yield "tier", f"{name} has no Tier {tier} in this law", f"Use one of: {', '.join(tiers)}."
    if (part := facts.get("part")) and part not in (parts := law.parts_ever(name)):
        yield "part", f"{name} has no Part {quoted(part)}", suggest(part, parts)
    if (born := facts.get("born")) and (paid_on := facts.get("paid_on")) and paid_on > add_months(born, LAST_AGE * 12):
        yield "paid_on", f"the member would be over {LAST_AGE} on {paid_on}", "Check the year."
