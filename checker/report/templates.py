"""Fills in the HTML templates under reports/. Everything from inputs and rule files is escaped."""

from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker import __version__
from checker.clock.eastern import EASTERN, day_in_words
from checker.locations import bundled
from checker.rulebook.wording import in_words, money


def render(template: str, file: Path, **context: Any) -> None:
    environment = Environment(
        loader=FileSystemLoader(bundled("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "words": in_words,
        "money": money,
        "day": day_in_words,
        "count": lambda number: f"{number:,}",
        "iso_day": lambda moment: moment.astimezone(EASTERN).date().isoformat() if moment else "",
    }
    environment.tests["contains"] = lambda text, part: part in text
    page = environment.get_template(template).render(context, version=__version__)
    file.write_bytes(page.encode("utf-8", "backslashreplace"))
