"""The page's templates, laid over those it shares with the statement."""

from functools import cache

from flask import Response
from jinja2 import ChoiceLoader, Environment, PackageLoader

from pension_rules.render.html import environment
from pension_rules.web.laws import library


@cache
def _environment() -> Environment:
    loaders = [PackageLoader(package) for package in ("pension_rules.web", "pension_rules.render")]
    return environment().overlay(loader=ChoiceLoader(loaders))


def download(content: str | bytes, mimetype: str, name: str) -> Response:
    """`name` must hold only characters that are safe in a header."""
    return Response(content, mimetype=mimetype, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def page(template: str, status: int = 200, /, **values: object) -> Response:
    shared = {"law": library().current, "bills": library().bills}
    text = _environment().get_template(template).render(shared | values)
    return Response(text, status, mimetype="text/css" if template.endswith(".css") else "text/html")
