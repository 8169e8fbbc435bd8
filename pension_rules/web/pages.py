"""The estimate page. A member's facts come only in the body of a POST, and are gone when it is answered."""

from collections.abc import Iterable, Sequence

from attrs import evolve
from flask import Blueprint, Response, request
from werkzeug.utils import secure_filename

from pension_rules.errors import InputError, Problem
from pension_rules.estimate.calculator import calculate
from pension_rules.estimate.member import Member
from pension_rules.files.member.context import context_for
from pension_rules.render.estimate.facts import LABELS
from pension_rules.render.estimate.outlook_chart import cliffs, outlook_chart
from pension_rules.render.estimate.statement import statement, statement_html
from pension_rules.render.estimate.view import estimate_view, notes
from pension_rules.render.estimate.words import outlook_rows
from pension_rules.web.answer import Answer, answer, class_of, read_member
from pension_rules.web.form import COMPARED, MOST_ROWS, QUESTIONS, Form, errors_by_field, first_few
from pension_rules.web.laws import library
from pension_rules.web.member_files import case_text, read_case
from pension_rules.web.questions import audience, choices, declared_facts, questions
from pension_rules.web.templating import download, page

routes = Blueprint("pages", __name__)


@routes.get("/")
def blank() -> Response:
    return _page(Form({}))


@routes.post("/")
def estimate() -> Response:
    """Each of the form's buttons posts here, so that the address in the browser is always one that can be reopened."""
    form, context = Form(request.form), context_for(library().current)
    if form["do"] == "open":
        return _open(form)
    try:
        if form["do"] == "save":
            member, facts = read_member(form, context_for(library().law(form["bill"])))
            return _download(case_text(facts), "application/yaml", member, "case.yaml")
        if form["do"] == "statement":
            member, _ = read_member(form, context)
            return _download(statement_html([calculate(member, context)]), "text/html", member, "statement.html")
    except InputError as error:
        return _page(form, _errors(error))
    return _answered(form)


@routes.post("/class")
def member_class() -> Response:
    return page("class.html", standing=class_of(Form(request.form), context_for(library().current)))


def _open(typed: Form) -> Response:
    upload = request.files.get("case")
    if not upload or not upload.filename:
        return _page(typed, {"case": ["Choose a file first."]})
    try:
        form, readings = read_case(upload.read(), upload.filename, context_for(library().current))
    except InputError as error:
        return _page(typed, {"case": _file_errors(error.problems, upload.filename)})
    return _answered(form, readings)


def _errors(error: InputError) -> dict[str, list[str]]:
    return errors_by_field(error.problems, declared_facts(library().current, library().bills))


def _file_errors(problems: Iterable[Problem], name: str) -> list[str]:
    """These speak of a file, so they keep its keys and lines."""
    return first_few([str(evolve(each, place=evolve(each.place, file=name))) for each in problems])


def _answered(form: Form, readings: Sequence[str] = ()) -> Response:
    try:
        found = answer(form, context_for(library().current), library())
    except InputError as error:
        return _page(form, _errors(error), readings=readings)
    return _page(form, found=found, readings=readings)


def _page(
    form: Form, errors: dict[str, list[str]] | None = None, found: Answer | None = None, readings: Sequence[str] = ()
) -> Response:
    law = library().current
    declared = declared_facts(law, library().bills)
    titles = {name: each.fact.title for name, each in declared.items()}
    return page(
        "estimate.html",
        400 if errors else 200,
        form=form,
        errors=errors or {},
        labels=titles | QUESTIONS,
        facts=[*LABELS, *law.facts],
        declared=declared,
        most_bytes=request.max_content_length,
        compare_keys=COMPARED,
        most_rows=MOST_ROWS,
        asked=questions(law),
        choices=choices(law),
        audience=audience(form["plan"], form["part"]),
        standing=class_of(form, context_for(law)),
        answer=found,
        readings=readings,
        **(_result(found) if found else {}),
    )


def _result(found: Answer) -> dict[str, object]:
    estimate, ahead, under = found.estimate, found.ahead, found.under_bill
    said = {*estimate.warnings, *estimate.assumed}
    return {
        "view": estimate_view(estimate),
        "bill_view": under and under.estimate and estimate_view(under.estimate),
        "chart": outlook_chart(ahead, under.ahead if under else None),
        "chart_notes": notes(each for each in (*ahead.warnings, *ahead.assumed) if each not in said),
        "cliffs": cliffs(ahead),
        "outlook_rows": ahead.outlook and outlook_rows(ahead.outlook),
        "statement": statement(estimate),
    }


def _download(text: str, mimetype: str, member: Member, ending: str) -> Response:
    name = "-".join(filter(None, [secure_filename(member.id or "")[:40], ending]))
    return download(text, mimetype, name)
