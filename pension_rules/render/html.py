"""The Jinja environment of every HTML result. Whatever a template prints is escaped."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from pension_rules.units import date_words, dollars, join, sentence, span_words


@cache
def environment() -> Environment:
    found = Environment(
        loader=PackageLoader("pension_rules.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    found.filters.update(date=date_words, dollars=dollars, span=span_words, sentence=sentence, listed=join)
    return found


def render(template: str, /, **values: object) -> str:
    """A template of pension_rules/render/templates."""
    return environment().get_template(template).render(values)
