"""The codes that a column can hold, the ways in which they are spelt, and what an unknown one is likely to mean."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any

from checker.inputs.tables.schema import Column, read_data

_NEGATIONS = {"NOT", "NON", "NO", "UN", "PRE", "DE"}


@cache
def _trade() -> dict[str, Any]:
    return read_data(Path(__file__).with_name("trade_codes.yaml"))


def _bare(code: str) -> str:
    return re.sub(r"[^\w$]|_", "", code)


def _unambiguous(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    meanings = defaultdict(set)
    for spelling, code in pairs:
        meanings[_bare(spelling)].add(code)
    return {spelling: codes.pop() for spelling, codes in meanings.items() if len(codes) == 1}


@dataclass(frozen=True)
class Vocabulary:
    """Its methods take text as `cells.code` spells it."""

    codes: tuple[str, ...]
    closed: bool
    """Any other code is a problem."""
    checked: bool
    """At least a misspelling is."""
    synonyms: dict[str, str]
    spellings: dict[str, str]
    abbreviations: dict[str, str]

    def meaning(self, text: str) -> str | None:
        if text in self.synonyms or text in self.codes:
            return self.synonyms.get(text, text)
        return self.spellings.get(_bare(text)) or self.abbreviations.get(_bare(text))

    def is_abbreviation(self, text: str) -> bool:
        return _bare(text) in self.abbreviations and _bare(text) not in self.spellings

    def likely(self, text: str) -> str | None:
        """The one code that the text holds among other words, shortens or misspells."""
        known, bare, words = self.abbreviations | self.spellings, _bare(text), re.findall(r"[^\W_]+", text[:200])
        for length in range(len(words), 0, -1):
            runs = {at: "".join(words[at : at + length]) for at in range(len(words) - length + 1)}
            found = {at: known[run] for at, run in runs.items() if run in known and len(run) > 1}
            if len(set(found.values())) == 1:
                first = min(found)
                negated = "NOT" in words[:first] or _NEGATIONS.intersection(words[:first][-1:])
                return None if negated else found[first]
            if found:
                return None
        shortened = {code for spelling, code in self.spellings.items() if len(bare) > 2 and spelling.startswith(bare)}
        if shortened:
            return shortened.pop() if len(shortened) == 1 else None
        for near in get_close_matches(bare[:200], [each for each in known if len(each) > 3], n=1, cutoff=0.78):
            opposite = any(bare.startswith(word) != near.startswith(word) for word in _NEGATIONS - {"DE", "NO"})
            return None if opposite else known[near]
        return None


def vocabulary(table: str, name: str, column: Column) -> Vocabulary:
    return _vocabulary(f"{table}.{name}", column.values, column.others, column.closed, tuple(column.synonyms.items()))


@cache
def _vocabulary(
    column: str, values: tuple[str, ...], others: tuple[str, ...], closed: bool, synonyms: tuple[tuple[str, str], ...]
) -> Vocabulary:
    trade = _trade()
    closed = closed and bool(values) and column not in trade["open"]
    listed = [*values, *others, *trade["others"].get(column, ()), *trade["usual"].get(column, ())]
    codes = tuple(dict.fromkeys(listed))
    return Vocabulary(
        codes,
        closed,
        closed or column in trade["usual"],
        dict(synonyms),
        _unambiguous([*((code, code) for code in codes), *synonyms]),
        _unambiguous((spelling, code) for code in codes for spelling in trade["spellings"].get(code, ())),
    )
