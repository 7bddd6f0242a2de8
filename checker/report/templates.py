"""Fills in the HTML templates under reports/. Everything from inputs and rule files is escaped."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket

from checker import __version__
from checker.clock.eastern import EASTERN, day_in_words
from checker.locations import bundled
from checker.rulebook.wording import in_words, money


class _Compiled(FileSystemBytecodeCache):
    """Compiled templates are code, so they lie where Python keeps this package's own, and never in the user's cache."""

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def environment() -> Environment:
    made = Environment(
        loader=FileSystemLoader(bundled("reports")),
        bytecode_cache=_Compiled(str(Path(__file__).with_name("__pycache__")), f"%s.{__version__}.jinja"),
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
