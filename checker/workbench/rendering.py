"""Pages and redirects, from the templates that the report also uses."""

from functools import cache
from typing import Any

from flask import Response, request, url_for
from jinja2 import Environment

from checker.errors import printable
from checker.report.templates import environment
from checker.workbench.bench import bench


@cache
def _templates() -> Environment:
    templates = environment()
    templates.globals |= {"url_for": url_for, "request": request}
    return templates


def page(template: str, status: int = 200, /, **context: Any) -> Response:
    notes, bench().notes = bench().notes, []
    html = _templates().get_template(f"workbench/{template}.html").render(context, notes=notes, bench=bench())
    return Response(html.encode("utf-8", "backslashreplace"), status, mimetype="text/html")


def onward(address: str, *notes: str) -> Response:
    """After a change: to a page that can be reloaded without making it again."""
    bench().notes += map(printable, filter(None, notes))
    return Response(status=303, headers={"Location": address})


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
