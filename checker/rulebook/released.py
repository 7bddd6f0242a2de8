"""Keeps users' rule files working when the built-in rulebook gains a name that they already use.

released.json lists the names of version 0.1.0, which no user's file can have taken.
"""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from checker.rulebook.book import Rulebook

_PROSE = {"about", "title", "basis", "reading", "text", "because", "base", "function"}
_TEMPLATES = {"message", "expected", "actual", "if_missing"}
_SHELVES = ("parameters", "functions", "facts", "reasons", "groups", "rules", "charts", "escalations")


@cache
def released() -> dict[str, dict[str, str]]:
    """For each kind of entry, its names, each with its fields or arguments, or for a rule its fact."""
    names: dict[str, Any] = json.loads(Path(__file__).with_suffix(".json").read_bytes())
    return names


def is_released_field(fact: str, field: str) -> bool:
    """A fact that was not released counts as having had all its fields."""
    known = released()["facts"].get(fact) or released()["tables"].get(fact)
    return known is None or field in known.split()


def make_way(book: Rulebook, kind: str, name: str) -> None:
    """Gives the built-in entry of this name another, wherever the built-in entries use it."""
    original = book.copied_from
    if original is None or kind not in _SHELVES or name in released().get(kind, ()):
        return
    if getattr(book, kind)[name].place.file not in original.files:
        return
    word = re.compile(rf"(?<![\w.'-]){re.escape(name)}(?![\w'-])" if kind != "rules" else rf"^{re.escape(name)}$")
    other = f"{name}-built-in" if kind in ("rules", "escalations") else f"{name}_built_in"
    for part in _SHELVES:
        shelf = getattr(book, part)
        for key, entry in list(shelf.items()):
            if entry.place.file in original.files:
                content = entry.model_dump(by_alias=True, exclude_unset=True)
                if (changed := _renamed(content, word, other, kind == "facts")) != content:
                    del shelf[key]
                    renamed = shelf[other if (part, key) == (kind, name) else key] = type(entry).model_validate(changed)
                    renamed.written_at(entry.place)


def _renamed(value: Any, word: re.Pattern[str], other: str, is_fact: bool, key: str = "") -> Any:
    if isinstance(value, dict):
        return {part: _renamed(item, word, other, is_fact, part) for part, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, word, other, is_fact, key) for item in value]
    if not isinstance(value, str) or key in _PROSE:
        return value
    if key in _TEMPLATES:
        return value if is_fact else re.sub(r"\{[{%].*?[%}]\}", lambda code: word.sub(other, code[0]), value)
    return word.sub(other, value)
