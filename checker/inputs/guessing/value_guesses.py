"""What a column's values mean, where they are not our codes."""

from __future__ import annotations

import re

from checker.inputs.guessing.contents import Contents
from checker.inputs.guessing.guesses import ValueGuess
from checker.inputs.tables.headings import words
from checker.inputs.tables.schema import Table, tables
from checker.inputs.tables.vocabulary import Vocabulary, vocabulary
from checker.inputs.values import cells

MOST_CODES = 60
PATH_ENDS = ("point_of_receipt", "point_of_delivery")
_PLAIN_WORDS = {"SERVICE", "CHARGE", "CHARGES", "PJM", "REQUEST", "TAG"}
_PRODUCT = ("ts_type", "ts_class", "service_increment")
_TICKS = {"x", "\u2713", "\u2714"}


def codes_of(table: Table, name: str) -> Vocabulary:
    return vocabulary(table.name, name, table.columns[name])


def share_understood(contents: Contents, codes: Vocabulary, shortest: int = 0) -> float:
    """Of the rows. One letter alone, or Y and N, show nothing. Nor does a likeness, in text under `shortest`."""
    if len(contents.counts) > MOST_CODES:
        return 0
    known = [
        text
        for text in contents.counts
        if codes.meaning(code := cells.code(text)) or (len(text) >= shortest and codes.likely(code))
    ]
    if all(len(text) < 2 for text in known) and (len(known) < 2 or contents.kind == "boolean"):
        return 0
    return sum(contents.counts[text] for text in known) / contents.counts.total()


def path_ends(text: str) -> list[str] | None:
    ends = re.split(r"\s*(?:-+>|\u2192|[-/>\u2013]|\sto\s)\s*", text, flags=re.IGNORECASE)
    return ends if len(ends) == 2 and all(ends) else None


def guess_values(contents: Contents, table: Table, name: str, shared: bool) -> list[ValueGuess]:
    """`shared` says that the heading fills other columns too."""
    found = []
    for text, rows in contents.counts.most_common():
        if name in PATH_ENDS and shared:
            ends = path_ends(text)
            found.append(ValueGuess(name, text, rows, ends[PATH_ENDS.index(name)] if ends else None))
        elif table.columns[name].type == "boolean" and not _is_boolean(text):
            found.append(ValueGuess(name, text, rows, "true" if text.lower() in _TICKS else None, "true or false?"))
        elif table.columns[name].type == "code" and (guess := _code(text, contents.heading, table, name)):
            found.append(ValueGuess(name, text, rows, *guess))
    return found if name in PATH_ENDS else found[:MOST_CODES]


def _is_boolean(text: str) -> bool:
    try:
        return bool(cells.boolean(text))
    except cells.BadCell:
        return False


def _code(text: str, heading: str, table: Table, name: str) -> tuple[str | None, str] | None:
    codes, code = codes_of(table, name), cells.code(text)
    if (
        name == "ts_class"
        and words(heading)[-1:] == ("firm",)
        and "non" not in words(heading)
        and code != "F"
        and _is_boolean(text)
    ):
        return "FIRM" if cells.boolean(text) == "true" else "NON_FIRM", ""
    if meaning := codes.meaning(code):
        return (meaning, "") if codes.is_abbreviation(code) else None
    if not (likely := codes.likely(code) if codes.checked else None):
        return (None, f"one of {', '.join(codes.codes)}") if codes.closed else None
    own = set(re.findall(r"[^\W_]+", code))
    if len(own) == 1:
        return likely, "a guess from its spelling"
    # A word that is not accounted for, as in Transmission Loss Charge, may make it another thing.
    return (likely, "") if own <= _words_of_codes(table) else (None, f"{likely}?")


def _words_of_codes(table: Table) -> set[str]:
    found = set(_PLAIN_WORDS)
    own = [codes_of(table, name) for name, column in table.columns.items() if column.type == "code"]
    for codes in (*own, *(codes_of(tables()["requests"], name) for name in _PRODUCT)):
        found.update(codes.spellings, codes.abbreviations, *(code.split("_") for code in codes.codes))
    return found
