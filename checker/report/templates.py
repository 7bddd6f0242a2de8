"""Fills in the HTML templates under reports/. Everything from inputs and rule files is escaped."""

from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker import __version__
from checker.clock.eastern import EASTERN, day_in_words
from checker.locations import bundled
from checker.rulebook.wording import in_words, money


def environment() -> Environment:
    made = Environment(
        loader=FileSystemLoader(bundled("reports")),
        autoescape=True,
        optimized=False,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.globals["version"] = __version__
    made.filters |= {
        "words": in_words,
        "money": money,
        "day": day_in_words,
        "count": lambda number: f"{number:,}",
        "counted": lambda number, noun, many="": f"{number:,} {noun if number == 1 else many or noun + 's'}",
        "iso_day": lambda moment: moment.astimezone(EASTERN).date().isoformat() if moment else "",
    }
    made.tests["contains"] = lambda text, part: part in text
    return made


def render(template: str, file: Path, **context: Any) -> None:
    file.write_bytes(environment().get_template(template).render(context).encode("utf-8", "backslashreplace"))
