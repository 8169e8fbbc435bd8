"""The application: its routes, and what guards every one of them."""

from functools import partial
from io import BytesIO
from ipaddress import ip_address
from typing import IO, Any
from urllib.parse import urlsplit

from flask import Flask, Request, Response, request
from werkzeug.exceptions import HTTPException, InternalServerError, MethodNotAllowed

from pension_rules.errors import Problem
from pension_rules.files.law.folders import shipped_law
from pension_rules.formats.text import MEGABYTE
from pension_rules.web import json_api, pages, rules_page
from pension_rules.web.bills import change_page, editor, note_page
from pension_rules.web.bills.runs import Limits, Runs
from pension_rules.web.failures import FAILED, log_failure
from pension_rules.web.laws import Library, library_of
from pension_rules.web.templating import page

MAX_REQUEST = MEGABYTE

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self';"
        " form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}
_REFUSALS = {
    404: Problem("there is nothing at this address", fix="Check how it is spelled."),
    405: Problem("this address does not take that kind of request", fix="Check the method."),
    413: Problem(f"the request is larger than {MAX_REQUEST // MEGABYTE} MB", fix="Send less at a time."),
    500: FAILED,
}


class _InMemory(Request):
    def _get_file_stream(self, *_: Any, **__: Any) -> IO[bytes]:
        """Werkzeug would spool a large upload to disk."""
        return BytesIO()


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def create_app(library: Library | None = None, *, loopback: bool = True, limits: Limits | None = None) -> Flask:
    """With `loopback`, only requests addressed to this computer are answered."""
    app = Flask(__name__)
    app.request_class = _InMemory
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST, MAX_FORM_MEMORY_SIZE=MAX_REQUEST)
    app.extensions["library"] = library or library_of(shipped_law())
    app.extensions["runs"] = Runs(limits or Limits())
    for module in (pages, rules_page, editor, change_page, note_page, json_api):
        app.register_blueprint(module.routes)
    for sheet in ("page.css", "bills.css"):
        app.add_url_rule(f"/static/{sheet}", sheet, partial(page, sheet))
    if loopback:
        app.before_request(_refuse_foreign_host)
    app.before_request(_refuse_foreign_work)
    app.after_request(_with_headers)
    app.register_error_handler(HTTPException, _refuse)
    app.register_error_handler(Exception, _fail)
    return app


def _refuse_foreign_host() -> Response | None:
    """A website can point its own name at 127.0.0.1, and its scripts could then read this server's answers."""
    try:
        if is_loopback(urlsplit(f"//{request.headers.get('Host', '')}").hostname or ""):
            return None
    except ValueError:
        pass
    return _refusal(Problem("the Host header does not name this computer", fix="Use localhost or 127.0.0.1."), 400)


def _refuse_foreign_work() -> Response | None:
    """A website cannot read the answers, but its forms could keep the server busy with bills."""
    foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if foreign and request.method == "POST" and request.path.startswith(("/bills", "/notes")):
        return _refusal(Problem("this request came from another website", fix="Use this server's own pages."), 403)
    return None


def _with_headers(response: Response) -> Response:
    response.headers.update(HEADERS)
    return response


def _refuse(error: HTTPException) -> Response:
    status = error.code or 400
    response = _refusal(_REFUSALS.get(status, Problem("the request cannot be read")), status)
    if isinstance(error, MethodNotAllowed):
        response.allow.update(error.valid_methods or ())
    return response


def _fail(error: Exception) -> Response:
    log_failure(error)
    return _refuse(InternalServerError())


def _refusal(problem: Problem, status: int) -> Response:
    if request.path.startswith("/api/"):
        return json_api.refused([problem], status)
    return page("refusal.html", status, problem=problem)
