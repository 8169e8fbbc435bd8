"""A run's own address: its progress, and then its fiscal note and the note's files."""

from flask import Blueprint, Response, abort, jsonify

from pension_rules.errors import InputError
from pension_rules.render.document_files import FILES
from pension_rules.render.document_html import document_body
from pension_rules.web.bills.editor import editor, file_stem, saved
from pension_rules.web.bills.runs import Run, runs
from pension_rules.web.form import Form, american
from pension_rules.web.templating import download, page

routes = Blueprint("notes", __name__, url_prefix="/notes/<name>")

_TYPES = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "html": "text/html",
}
_SECONDS_TO_STOP = 2


@routes.get("")
def note(name: str) -> Response:
    run = _run(name)
    if not run.ended.is_set():
        return page("bills/progress.html", run=run, limits=runs().limits)
    if not run.priced:
        return edit(name)
    return page("bills/note.html", run=run, document=run.priced.document, body=document_body(run.priced.document))


@routes.get("/progress")
def progress(name: str) -> Response:
    run = _run(name)
    return jsonify(ended=run.ended.is_set(), share=run.share_done, seconds=run.seconds)


@routes.post("/stop")
def stop(name: str) -> Response:
    run = _run(name)
    run.stop.set()
    run.ended.wait(_SECONDS_TO_STOP)
    return Response(status=303, headers={"Location": f"/notes/{run.id}"})


@routes.get("/edit")
def edit(name: str) -> Response:
    run = _run(name)
    order, stopped = run.order, run.stop.is_set() and not run.priced
    return editor(
        order.text,
        Form({"only_plan": order.plan or "", "moved_to": american(order.effective) if order.effective else ""}),
        error=InputError(*run.problems) if run.problems else None,
        notice="The run was stopped. Here is its bill." if stopped else "",
    )


@routes.get("/bill.yaml")
def bill(name: str) -> Response:
    return saved(_run(name).order.text)


@routes.get("/note.<ending>")
def file(name: str, ending: str) -> Response:
    run = _run(name)
    if not run.priced or ending not in (*_TYPES, "css"):
        abort(404)
    if ending == "css":
        # The note's date, at the foot of each printed page, is a part of its style.
        return page("document.css", date=run.priced.document.date)
    content = FILES[ending](run.priced.document)
    return download(content, _TYPES[ending], f"{file_stem(run.order.text)}-note.{ending}")


def _run(name: str) -> Run:
    return runs().find(name) or abort(page("bills/gone.html", 404, limits=runs().limits))
