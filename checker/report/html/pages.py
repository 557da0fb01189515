"""The frame that every page shares, and its templates."""

from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

_TEMPLATES = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    auto_reload=False,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def page(title: str, body: Markup, language: str, style: str = "") -> str:
    """A whole document. `style` is CSS of the caller's own, never a user's text."""
    sheets = stylesheet("page") + Markup(style)
    return str(render("page", title=title, body=body, language=language, style=sheets))


def render(template: str, **values: Any) -> Markup:
    return Markup(_TEMPLATES.get_template(f"{template}.html").render(values))


@cache
def stylesheet(name: str) -> Markup:
    return Markup((files(__package__) / "templates" / f"{name}.css").read_text(encoding="utf-8"))
