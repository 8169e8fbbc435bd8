"""The form that turns a rule in force into a change of a bill."""

from collections.abc import Callable, Mapping

from attrs import evolve, frozen
from flask import Blueprint, Response, request

from pension_rules.errors import InputError, Problems, quoted, refusal
from pension_rules.formats.documents import Node, parse_document
from pension_rules.law.acts import Employer, MemberClass
from pension_rules.law.body import BodyOfLaw
from pension_rules.law.listing import Rule
from pension_rules.law.plan_law import PlanLaw
from pension_rules.law.versions import Group, Version
from pension_rules.rules.amounts import Accrual
from pension_rules.rules.provisions import walk
from pension_rules.rules.words import describe, label, topic
from pension_rules.units import Date, first_of_month, month_index
from pension_rules.units.parsing import choose, parse_date
from pension_rules.web.bills.drafts import as_yaml, read_rule, with_change, written_rule
from pension_rules.web.bills.editor import NEW_BILL, editor, posted_text, priced
from pension_rules.web.bills.runs import runs
from pension_rules.web.bills.workers import warm_up
from pension_rules.web.form import Form, american, errors_by_field
from pension_rules.web.laws import library
from pension_rules.web.rules_page import chosen_listing
from pension_rules.web.templating import page

routes = Blueprint("change", __name__, url_prefix="/bills")

_LABELS = {"rule": "New rule", "effective": "First day", "classes": "Members", "employers": "Employers"}


@frozen(kw_only=True)
class _Provision:
    plan: PlanLaw
    day: Date
    part: str | None
    listed: Rule
    version: Version
    """That of the members who were shown on the rules page."""
    by_class: Mapping[MemberClass, Version]
    """Of each class that has the provision. It is empty for funding law, which is the same for all."""

    @property
    def grows_with_service(self) -> bool:
        return any(isinstance(each, Accrual) for each in walk(self.version.rule))


@routes.route("/change", methods=["GET", "POST"])
def change() -> Response:
    law = library().current
    form = Form({"plan": next(iter(law.plans)), **request.values})
    try:
        provision = _provision(law, form)
    except InputError as error:
        return page("refusal.html", 400, problem=error.problems[0])
    if not (form["do"] and request.method == "POST"):
        warm_up()
        return _page(provision, _prefilled(provision, form), {})
    try:
        written = _change(provision, form)
    except InputError as error:
        return _page(provision, form, errors_by_field(error.problems, _LABELS))
    title = f"A change to {topic(provision.version.key)} in {provision.plan.plan.name}"
    text = with_change(posted_text() or NEW_BILL.format(title=as_yaml(title)), written)
    return priced(text, Form({})) if form["do"] == "price" else editor(text, unsaved=True)


def _provision(law: BodyOfLaw, form: Form) -> _Provision:
    shown, key = chosen_listing(law, form), form["key"]
    plan, part = law.plan(shown.plan), None if key.startswith("funding.") else form["part"].lower() or None
    employers: list[Employer | None] = [each for each in plan.plan.employers if form["employer"].lower() in ("", each)]

    def top(name: str) -> Version | None:
        groups = (
            Group(name, part, each, meets)
            for meets in (frozenset(), frozenset(plan.clauses))
            for each in employers or [None]
        )
        return next((stack[-1] for each in groups if (stack := plan.in_force(each, shown.date).get(key))), None)

    listed, version = next((each for each in shown.rules if each.key == key), None), top(shown.member_class)
    if not (listed and version):
        raise refusal(f"there is no rule {quoted(key)} for these members", "Choose one on the page of rules.")
    classes = () if key.startswith("funding.") else plan.classes.values()
    by_class = {each: found for each in classes if (found := top(each.name))}
    return _Provision(plan=plan, day=shown.date, part=part, listed=listed, version=version, by_class=by_class)


def _prefilled(provision: _Provision, form: Form) -> Form:
    """From the start of the next fiscal year, for every class that now has the same rule."""
    version, day = provision.version, max(provision.day, Date.today())
    start = first_of_month(month_index(day) + (provision.plan.plan.fiscal_year_starts - day.month - 1) % 12 + 1)
    alike = {f"class_{each.name}": "yes" for each, own in provision.by_class.items() if own.rule == version.rule}
    employers = form["employer"] or version.employer or ""
    return Form(
        {**form.typed, **alike, "rule": written_rule(version), "effective": american(start), "employers": employers}
    )


def _change(provision: _Provision, form: Form) -> dict[str, object]:
    plan, problems = provision.plan, Problems()
    classes = [each.name for each in provision.by_class if form[f"class_{each.name}"]]
    if provision.by_class and not classes:
        problems.add("classes", "choose at least one tier")
    readers: dict[str, Callable[[], object]] = {
        "rule": lambda: _rule(provision, form, classes),
        "effective": lambda: parse_date(form["effective"]),
        "employers": lambda: form["employers"] and choose(form["employers"], plan.plan.employers),
    }
    given = {}
    for name, read in readers.items():
        try:
            given[name] = read()
        except InputError as error:
            problems += [evolve(each, field=name) for each in error.problems]
    problems.raise_any()
    written = {
        "plans": [plan.plan.name],
        "classes": classes if len(classes) < len(plan.classes) else None,
        "part": provision.part,
        "employer": given["employers"],
        "effective": given["effective"],
        "future_service_only": "yes" if form["future_service_only"] else None,
        "set": {provision.version.key: given["rule"]},
    }
    return {name: each for name, each in written.items() if each}


def _rule(provision: _Provision, form: Form, classes: list[str]) -> Node:
    runs().require_short(form["rule"])
    node = parse_document(form.typed.get("rule", "").replace("\r\n", "\n"), "")
    if node is None:
        raise refusal("enter the new rule")
    if _changes_nothing(read_rule(provision.version.key, node), form, classes):
        raise refusal("these members already have this rule on the first day", "Change the rule or the members.")
    return node


def _changes_nothing(rule: object, form: Form, classes: list[str]) -> bool:
    """On the first day, so that a rule of an earlier year can be restored as it was."""
    try:
        then = _provision(library().current, Form({**form.typed, "date": form["effective"]}))
    except InputError:
        return False
    old = [each for member_class, each in then.by_class.items() if member_class.name in classes] or [then.version]
    # Where the rule differs by employer or by a clause, giving everyone one of its versions is a change.
    return len(then.listed.in_force) == 1 and all(each.rule == rule for each in old)


def _page(provision: _Provision, form: Form, errors: Mapping[str, list[str]]) -> Response:
    key = provision.version.key
    return page(
        "bills/change.html",
        400 if errors else 200,
        provision=provision,
        own_words={each: describe(key, version.rule) for each, version in provision.by_class.items()},
        named={each: label(each) for each in provision.version.references},
        form=form,
        errors=errors,
        labels=_LABELS,
        draft=posted_text(),
    )
