"""The list of bills, and the editor. A bill's text travels with each request, and is kept only with its note."""

from collections.abc import Iterable
from contextlib import suppress

from attrs import evolve, frozen
from flask import Blueprint, Response, request
from werkzeug.utils import secure_filename

from pension_rules.errors import InputError, Problem, Problems, refusal
from pension_rules.formats.documents import Fields, parse_document
from pension_rules.formats.text import decode
from pension_rules.impact.dates import first_day
from pension_rules.impact.subject import amended_plans
from pension_rules.rules.provisions import TERMS, fields_of
from pension_rules.rules.words import label
from pension_rules.units import Date, sentence
from pension_rules.units.parsing import choose, parse_date
from pension_rules.web.bills.runs import Busy, runs
from pension_rules.web.bills.tasks import FILE, Order, Reading
from pension_rules.web.bills.workers import warm_up
from pension_rules.web.form import Form, errors_by_field
from pension_rules.web.laws import library
from pension_rules.web.templating import download, page

routes = Blueprint("bills", __name__, url_prefix="/bills")

NEW_BILL = "act: my-bill\ntitle: {title}\nchanges:\n"
_BLANK = NEW_BILL.format(title="My bill")
_LABELS = {"only_plan": "Plans to price", "moved_to": "As if it started on", "file": "Saved bill", "bill": "Bill"}
_MOST_FAULTS = 20
_KEYS = {key: label(key) for group in ("BENEFIT", *TERMS) for name in fields_of(group) if (key := f"{group}.{name}")}
"""Also those that no act has set, and that the page of rules therefore leaves out."""


@frozen
class Fault:
    """A problem as the editor shows it. It has a line only if that is a line of the bill."""

    line: int | None
    field: str
    text: str


@routes.get("")
def choice() -> Response:
    warm_up()
    return _choice()


@routes.get("/edit")
def edit() -> Response:
    name, found = request.args.get("bill"), library()
    try:
        return editor(found.texts[found.known(name)] if name else _BLANK)
    except InputError as error:
        return _choice(error.problems)


@routes.post("/edit")
def act() -> Response:
    """Each button of the list and of the editor posts here."""
    form, found = Form(request.form), library()
    try:
        if form["do"] == "open":
            return editor(_uploaded())
        if form["bill"]:
            return priced(found.texts[found.known(form["bill"])], form)
    except InputError as error:
        return _choice(error.problems)
    text = posted_text()
    if form["do"] == "save":
        return saved(text)
    if form["do"] == "price":
        return priced(text, form)
    try:
        reading = runs().check(found, text) if form["do"] == "check" else None
    except InputError as error:
        return editor(text, form, error=error, unsaved=True)
    return editor(text, form, reading=reading, unsaved=True)


@routes.post("/check")
def check() -> Response:
    """What stands beside the editor, while the analyst types."""
    try:
        return page("bills/reading.html", reading=runs().check(library(), posted_text()), faults=[])
    except InputError as error:
        return page("bills/reading.html", _status(error), reading=None, faults=faults(error.problems))


def posted_text() -> str:
    """A browser ends each line of a form's text with a carriage return too."""
    return request.form.get("text", "").replace("\r\n", "\n")


def priced(text: str, form: Form) -> Response:
    """On to the note, or back to the editor."""
    try:
        run = runs().start(library(), _order(text, form))
    except InputError as error:
        return editor(text, form, error=error, unsaved=not form["bill"])
    return Response(status=303, headers={"Location": f"/notes/{run.id}"})


def editor(
    text: str,
    form: Form | None = None,
    *,
    reading: Reading | None = None,
    error: InputError | None = None,
    notice: str = "",
    unsaved: bool = False,
) -> Response:
    """`error` may be one that a check would not find, so the page does not check again until the text changes."""
    problems = error.problems if error else ()
    errors: dict[str, list[str]] = {}
    for each in (each for each in problems if each.field in _LABELS and not each.place.file):
        errors[each.field] = errors_by_field([evolve(each, field="")])[""]
    return page(
        "bills/editor.html",
        _status(error),
        text=text,
        form=form or Form({}),
        labels=_LABELS,
        errors=errors,
        reading=reading,
        faults=faults(each for each in problems if each.field not in errors),
        notice=notice,
        keys=_KEYS,
        blank=text == _BLANK,
        unsaved=unsaved,
    )


def saved(text: str) -> Response:
    """Whatever its faults, so that no work is lost."""
    return download(text, "application/yaml", f"{file_stem(text)}.yaml")


def file_stem(text: str) -> str:
    with suppress(InputError):
        runs().require_short(text)
        document = parse_document(text, FILE)
        if isinstance(document, Fields) and isinstance(name := document.get("act"), str):
            return secure_filename(name)[:60] or "bill"
    return "bill"


def faults(problems: Iterable[Problem]) -> list[Fault]:
    """In the order of their lines."""
    found = sorted(dict.fromkeys(map(_fault, problems)), key=lambda each: each.line or 0)
    more = len(found) - _MOST_FAULTS
    return found[:_MOST_FAULTS] + [Fault(None, "", f"And {more:,} more.")] * (more > 0)


def _fault(problem: Problem) -> Fault:
    """The line says which change is meant, so the field need not."""
    text = sentence(str(Problem(problem.message, fix=problem.fix))).replace(f"at {FILE}, line", "on line")
    if problem.place.file != FILE:
        return Fault(None, ": ".join(filter(None, [str(problem.place), problem.field])), text)
    field = problem.field
    if problem.place.line and field.startswith("changes["):
        field = field.partition("]")[2].removeprefix(".").removeprefix("set.").removeprefix("add.")
    return Fault(problem.place.line, field, text)


def _status(error: InputError | None) -> int:
    return 503 if isinstance(error, Busy) else 400 if error else 200


def _order(text: str, form: Form) -> Order:
    problems = Problems()
    plan: str | None = None
    day: Date | None = None
    try:
        plan = choose(form["only_plan"], library().current.plans) if form["only_plan"] else None
    except InputError as error:
        problems += [each.under("only_plan") for each in error.problems]
    try:
        day = parse_date(form["moved_to"]) if form["moved_to"] else None
    except InputError as error:
        problems += [each.under("moved_to") for each in error.problems]
    problems.raise_any()
    return Order(text, plan, day)


def _uploaded() -> str:
    """A file with mistakes in it is opened, since the editor is the place to mend them."""
    upload = request.files.get("file")
    if not upload or not upload.filename:
        raise refusal("choose a file first", field="file")
    try:
        text = decode(upload.read(), upload.filename)
        runs().require_short(text)
    except InputError as error:
        raise InputError(*(each.under("file") for each in error.problems)) from None
    return text


def _choice(problems: Iterable[Problem] = ()) -> Response:
    errors, order = errors_by_field(problems, _LABELS), list(library().current.plans)
    listed = [(name, bill, amended_plans([bill], order), first_day([bill])) for name, bill in library().bills.items()]
    return page(
        "bills/choice.html",
        400 if errors else 200,
        listed=listed,
        errors=errors,
        labels=_LABELS,
        most_bytes=request.max_content_length,
    )
