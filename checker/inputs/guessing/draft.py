"""Guesses about several sheets as one mapping, and as the text of a config for a person to check."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from checker.errors import printable
from checker.inputs.guessing.guesses import SheetGuess
from checker.inputs.tables.mapping import InputMapping, value_key

_PREFACE = """\
# Drafted by `tariffcheck map`. Every line is a guess: check it against the sample values beside it, above all
# those marked CHECK. `tariffcheck inputs --tables TABLE` lists our columns and codes.
version: 1"""


@dataclass
class _Entry:
    key: str
    value: Any
    """None where the user has to supply it."""
    remark: str


@dataclass
class Draft:
    entries: dict[tuple[str, ...], dict[str, _Entry]] = field(default_factory=dict)
    """By the keys that lead to them in a config."""
    remarks: list[str] = field(default_factory=list)
    checks: int = 0
    """How many lines ask for a look."""

    def add(self, file: str, path: tuple[str, ...], key: str, value: Any, about: str, doubt: str) -> None:
        own, alike = self.entries.setdefault(path, {}), value_key(key) if path[0] == "values" else key
        if alike not in own:
            self.checks += bool(doubt) or value is None
            own[alike] = _Entry(key, value, f"CHECK: {doubt} ({about})" if doubt else about)
        elif own[alike].value != value:
            self.checks += 1
            self.remarks.append(
                f"CHECK: {file} needs {'.'.join(path)} to have {_written(key)}: {_written(value)}, which clashes with "
                "another file. Rename its headings to match"
            )

    @property
    def mapping(self) -> InputMapping:
        content: dict[str, Any] = {}
        for path, entries in self.entries.items():
            place = content
            for key in path:
                place = place.setdefault(key, {})
            place.update({entry.key: entry.value for entry in entries.values() if entry.value is not None})
        return InputMapping.model_validate(content)

    @property
    def text(self) -> str:
        remarks = ["", *(f"# {printable(remark)}" for remark in self.remarks)] if self.remarks else []
        return "\n".join([_PREFACE, *self._lines(), *remarks, ""])

    def _lines(self) -> Iterator[str]:
        live = [path for path, own in self.entries.items() if any(each.value is not None for each in own.values())]
        opened: set[tuple[str, ...]] = set()
        for path in sorted(self.entries):
            for depth, key in enumerate(path):
                if (above := path[: depth + 1]) not in opened:
                    opened.add(above)
                    idle = not any(other[: depth + 1] == above for other in live)  # an empty key would be a fault
                    yield "\n" * (not depth) + "  " * depth + "# " * idle + f"{key}:"
            for entry in self.entries[path].values():
                line = f"{_written(entry.key)}: {'?' if entry.value is None else _written(entry.value)}"
                line = "  " * len(path) + "# " * (entry.value is None) + line
                yield f"{line:<48}  # {printable(entry.remark)}"


def draft_of(guesses: Sequence[SheetGuess]) -> Draft:
    draft = Draft()
    for guess in guesses:
        file, table = guess.file, guess.table
        if table is None:
            draft.remarks.append(f"{file} is like none of our tables.")
        else:
            _add_sheet(draft, guess, table)
            draft.remarks.append(f"{file} is read as {table}.")
        if known := [each.heading for each in guess.columns if each.known]:
            draft.remarks.append(f"  Known as they are: {', '.join(known)}")
        if guess.lacks:
            draft.checks += 1
            draft.remarks.append(f"  CHECK: no heading was found for {', '.join(guess.lacks)}, which it must have")
        for each in guess.unmapped:
            draft.remarks.append(f"  Left unmapped: {each.heading} ({_shown(each.examples)}) {each.doubt}".rstrip())
    return draft


def _add_sheet(draft: Draft, guess: SheetGuess, table: str) -> None:
    for column in guess.columns:
        if column.columns and not column.known:
            ours = column.columns[0] if len(column.columns) == 1 else column.columns
            draft.add(guess.file, ("columns", table), column.heading, ours, _shown(column.examples), column.doubt)
    for time in guess.times:
        parts = time.parts.model_dump(exclude_unset=True)
        draft.add(guess.file, ("times", table), time.column, parts, _shown(time.examples), time.doubt)
    for value in guess.values:
        rows = f"{value.rows:,} row{'s' * (value.rows > 1)}"
        draft.add(guess.file, ("values", table, value.column), value.theirs, value.ours, rows, value.doubt)


def _shown(examples: Sequence[str]) -> str:
    return " | ".join(text if len(text) <= 30 else text[:27] + "..." for text in examples) or "empty"


def _written(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_written(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    text = str(value)
    if (
        re.fullmatch(r"[A-Za-z](?:[\w ]*\w)?", text, re.ASCII)
        and yaml.safe_load(text) == text
        and text.lower() not in ("null", "true", "false")
    ):
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=10**6).strip()
