"""The page of the rules in force."""

from itertools import groupby

from flask import Blueprint, Response, request

from pension_rules.errors import InputError, Problems, refusal
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.fold import BASE
from pension_rules.law.listing import Listing, Rule, listing
from pension_rules.rules.provisions import NAMED, TERMS
from pension_rules.units import Date, name_words
from pension_rules.units.parsing import choose, parse_date
from pension_rules.web.form import QUESTIONS, Form, errors_by_field
from pension_rules.web.laws import library
from pension_rules.web.templating import page

routes = Blueprint("rules", __name__)

_TITLES = {
    "pay": "Measures of pay",
    "formula": "Formulas",
    "condition": "Tests",
    "cola": "Cost-of-living increases",
    "options": "Payment options",
}


@routes.route("/rules", methods=["GET", "POST"])
def rules() -> Response:
    """An estimate links here by POST, which keeps its member's class and date out of the address.

    So does the editor, whose bill is then carried along until a provision has been chosen for it.
    """
    law = library().current
    form = Form({"plan": next(iter(law.plans)), **request.values})
    found, errors = None, {}
    try:
        law = library().law(form["bill"])
        found = chosen_listing(law, form)
    except InputError as error:
        errors = errors_by_field(error.problems)
    return page(
        "rules.html",
        400 if errors else 200,
        form=form,
        errors=errors,
        labels=QUESTIONS | {"date": "Date"},
        law=law,
        listing=found,
        sections=_sections(found) if found else [],
        acts={act.name: act for act in law.acts + law.bills},
        base=BASE,
        draft=request.form.get("text", ""),
    )


def chosen_listing(law: BodyOfLaw, form: Form) -> Listing:
    plan, problems = law.plan(form["plan"]), Problems()
    day = Date.today()
    try:
        day = parse_date(form["date"]) if form["date"] else day
        if day < plan.plan.starts:
            raise refusal(f"the law is covered from {plan.plan.starts}", "Give a later date.")
    except InputError as error:
        problems += [each.under("date") for each in error.problems]
    for key, choices in (("class", plan.classes), ("employer", plan.plan.employers)):
        try:
            if form[key]:
                choose(form[key], choices)
        except InputError as error:
            problems += [each.under(key) for each in error.problems]
    problems.raise_any()
    employer = next((each for each in plan.plan.employers if each == form["employer"].lower()), None)
    return listing(law, form["plan"], day, form["class"] or None, form["part"].lower() or None, employer)


def _sections(found: Listing) -> list[tuple[str, str, list[tuple[str, Rule]]]]:
    """Each group's key and title, and its rules under their labels. A benefit's title is not said again in each."""
    sections = []
    for group, members in groupby(found.rules, lambda rule: rule.key.partition(".")[0]):
        benefit = group not in TERMS and group not in NAMED
        labeled = [(rule.label.rpartition(": ")[2] if benefit else rule.label, rule) for rule in members]
        sections.append((group, labeled[0][1].title or _TITLES.get(group, name_words(group)), labeled))
    return sections
