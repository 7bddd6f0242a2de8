"""Reads a YAML file as plain data, remembering the line of each value.

YAML 1.1's guesses are left out: `14:00`, `no` and `2024-06-07` stay text, and `1.10` is an exact decimal.
"""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from checker.errors import RulebookError, suggest

MAX_BYTES = 2_000_000
MAX_DEPTH = 30

Keys = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,17})(\.\d{1,12})?")


@dataclass(frozen=True, eq=False)
class Place:
    """A value's place in a file. Prints as `file:line`."""

    file: Path
    known_lines: dict[Keys, int] | None = field(default=None, metadata={"cached": False})
    keys: Keys = ()

    @property
    def lines(self) -> dict[Keys, int]:
        """Those of a cached file are read again when a message needs them."""
        return _lines_of(self.file) if self.known_lines is None else self.known_lines

    def at(self, *keys: str | int) -> "Place":
        return Place(self.file, self.known_lines, self.keys + keys)

    @property
    def line(self) -> int:
        prefixes = (self.keys[:length] for length in range(len(self.keys), 0, -1))
        return next((self.lines[prefix] for prefix in prefixes if prefix in self.lines), 1)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@cache
def _lines_of(file: Path) -> dict[Keys, int]:
    return read_yaml(file)[1].lines


def read_yaml(file: Path) -> tuple[Any, Place]:
    """The file's content, and the place from which the line of any value in it can be found."""
    try:
        if file.stat().st_size > MAX_BYTES:
            raise RulebookError(f"{file}: larger than the limit of {MAX_BYTES:,} bytes; split it")
        return _build(file, file.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise RulebookError(f"{file}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise RulebookError(f"{file}: not UTF-8 text; save it as UTF-8") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = "Put quotes round text that starts with a brace or holds ': '."
        raise RulebookError(f"{file}:{line}: not valid YAML: {error.problem}. {hint}") from None
    except yaml.YAMLError as error:
        raise RulebookError(f"{file}: not valid YAML: {error}") from None


def read_model(file: Path, model: type[Model]) -> tuple[Model, Place]:
    """The file validated as a model. Every fault is reported, with its line and field."""
    content, place = read_yaml(file)
    return validate(content, model, place), place


def validate(content: Any, model: type[Model], place: Place) -> Model:
    try:
        return model.model_validate(content)
    except ValidationError as error:
        raise RulebookError(*dict.fromkeys(_fault(detail, model, place) for detail in error.errors())) from None


def _fault(detail: Any, model: type[BaseModel], place: Place) -> str:
    where = ".".join(key for key in detail["loc"] if isinstance(key, str)) or "the file"
    cause = detail["msg"].removeprefix("Value error, ")
    if detail["type"] == "extra_forbidden":
        schema = model.model_json_schema()
        known = {key for part in [schema, *schema.get("$defs", {}).values()] for key in part.get("properties", ())}
        cause = "not a key that belongs here." + suggest(str(detail["loc"][-1]), known - {detail["loc"][-1]})
    elif detail["type"] == "model_type":
        cause = "should be a set of `key: value` lines"
    return f"{place.at(*detail['loc'])}: {where}: {cause}"


def _build(file: Path, text: str) -> tuple[Any, Place]:
    documents: list[Any] = []
    lines: dict[Keys, int] = {}
    open_nodes: list[tuple[Any, Keys]] = []
    key: str | None = None
    for event in yaml.parse(text, Loader=_LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            open_nodes.pop()
        if not isinstance(event, yaml.NodeEvent):
            continue
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None):
            raise RulebookError(f"{file}:{line}: YAML aliases and tags are not allowed; write the value out")
        innermost: tuple[Any, Keys] = open_nodes[-1] if open_nodes else (documents, ())
        parent, keys = innermost
        if isinstance(parent, dict) and key is None:
            if not isinstance(event, yaml.ScalarEvent):
                raise RulebookError(f"{file}:{line}: put quotes round text that starts with a brace or a bracket")
            if event.value in parent:
                raise RulebookError(f"{file}:{line}: '{event.value}' is given twice")
            key = event.value
            lines[(*keys, event.value)] = line
            continue
        value = _scalar(event) if isinstance(event, yaml.ScalarEvent) else _collection(event)
        if key is not None:
            parent[key], keys, key = value, (*keys, key), None
        else:
            keys = (*keys, len(parent)) if open_nodes else ()
            parent.append(value)
            lines[keys] = line
        if len(documents) > 1:
            raise RulebookError(f"{file}:{line}: a second YAML document; give it a file of its own")
        if isinstance(value, dict | list):
            open_nodes.append((value, keys))
            if len(open_nodes) > MAX_DEPTH:
                raise RulebookError(f"{file}:{line}: nested more than {MAX_DEPTH} deep")
    return (documents[0] if documents else None), Place(file, lines)


def _collection(event: yaml.NodeEvent) -> dict[str, Any] | list[Any]:
    return {} if isinstance(event, yaml.MappingStartEvent) else []


def _scalar(event: yaml.ScalarEvent) -> Any:
    return event.value if event.style else plain_value(event.value)


def written_value(text: str) -> Any:
    """A value on one line, as a config file would hold it: plain, or a list or mapping in brackets."""
    if not text.startswith(("[", "{")):
        return plain_value(text)
    try:
        return _build(Path("scenario"), text)[0]
    except yaml.YAMLError:
        raise RulebookError(f"{text} is not a valid list or mapping") from None


def plain_value(text: str) -> Any:
    """What unquoted text stands for: nothing, a truth value, a number, or itself."""
    if number := _NUMBER.fullmatch(text):
        return Decimal(text) if number[2] else int(text)
    return _WORDS.get(text.lower(), text)
