"""How much a heading that we do not know resembles one of our columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from difflib import SequenceMatcher
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from checker.errors import printable
from checker.inputs.dataset import Source
from checker.inputs.tables.headings import fold, time_subject, words
from checker.inputs.tables.schema import Table, read_data

LIKE = 0.6
"""The least resemblance that is worth a word."""
_UNITS = re.compile(r"(?i)(?:\$|usd)[ _]?(?:/|per|_)[ _]?[mk]wh?(?:[ _-]?(?:hour|hr|day|week|month|year))?")
_ENDING = re.compile(r"(?<=\w{4})(?:ation|ate|ion|ing|ed|es|al|[esy])$")
_OF_VERSIONS = ("row_is_current", "version_nbr")
"""No rule reads them, but without them a superseded price is judged as if it stood."""


@cache
def _trade() -> dict[str, Any]:
    trade = read_data(Path(__file__).with_name("trade_headings.yaml"))
    return trade | {"words": {word: first for first, others in trade["words"].items() for word in others}}


def _senses(given: Iterable[str]) -> frozenset[str]:
    return frozenset(_trade()["words"].get(word, word) for word in given if word not in _trade()["idle"])


@lru_cache(maxsize=8192)
def senses(heading: str, of_time: bool = False) -> frozenset[str]:
    """Its words, each as the first of its synonyms. Of a time, only those that say what it is the time of."""
    return _senses(time_subject(heading) if of_time else words(heading))


def is_trade_word(heading: str) -> bool:
    """Whether it has a word that headings commonly have."""
    return not senses(heading).isdisjoint({*_trade()["words"].values(), "por", "pod"})


def names_period(heading: str, or_its_ends: bool = False) -> bool:
    """Whether, like `Flow Date` or `HE`, it is of neither the start nor the stop in particular."""
    return senses(heading, True) <= {*_trade()["period"], *(("start", "stop") if or_its_ends else ())}


def resemblance(heading: str, table: Table, name: str) -> float:
    """From 0 to 1."""
    column, known = table.columns[name], _trade()["headings"]
    of_time = column.type in ("time", "date")
    heading = _UNITS.sub("", heading) or heading
    theirs, best = senses(heading, of_time), 0.0
    if column.type in ("decimal", "float", "boolean") and "id" in theirs:
        return 0
    if of_time and theirs & {"start", "stop"}:
        theirs -= {*_trade()["period"], "reservation", "tag", "requested", *_senses([table.name.removesuffix("s")])}
    for rank, ours in enumerate([name, *column.aliases, *known.get(name, ()), *known.get(f"{table.name}.{name}", ())]):
        best = max(best, _overlap(theirs, known_as := senses(ours, of_time)) * (0.95 if rank else 1))
        best = max(best, 0.8 * _overlap(_in_full(theirs, known_as), known_as))
        if abs(len(fold(heading)) - len(fold(ours))) < 3 < len(fold(ours)) - 1:
            ratio = SequenceMatcher(None, fold(heading), fold(ours)).ratio()
            best = max(best, 0.9 * ratio if ratio > 0.87 else 0)
    return best


def _in_full(theirs: frozenset[str], ours: frozenset[str]) -> frozenset[str]:
    """With each word that is a form of one of ours written as ours, and with no word for the market."""
    return frozenset(
        min((own for own in ours if _is_form_of(word, own)), default=word) for word in theirs - ({"rt", "da"} - ours)
    )


def _is_form_of(word: str, own: str) -> bool:
    """As `cong` and `cngstn` are of congestion, and `expiry` is of expires."""
    if len(word) < 3:
        return False
    is_skeleton = word[0] == own[0] and not re.search("[aeiou]", word[1:]) and re.match(".*".join(word[:20]), own)
    return own.startswith(word) or bool(is_skeleton) or _ENDING.sub("", word) == _ENDING.sub("", own)


def _overlap(theirs: frozenset[str], ours: frozenset[str]) -> float:
    if theirs == ours:
        return float(bool(ours))
    theirs, ours = theirs - {"id"}, ours - {"id"}
    if not ours or not theirs:
        return 0
    return 0.9 * len(theirs & ours) / len(theirs | ours)


def lookalikes(
    sources: Iterable[Source], wanted: Iterable[tuple[str, str]], tables: Mapping[str, Table]
) -> Iterator[str]:
    """A notice for each ignored heading that resembles a `wanted` column, given as table and name, of its file."""
    versions = [(table.name, name) for table in tables.values() for name in _OF_VERSIONS if name in table.columns]
    wanted = list(dict.fromkeys([*wanted, *versions]))
    for source in sources:
        absent = [name for table, name in wanted if table == source.table and name and name not in source.columns]
        alike: dict[str, list[str]] = {}
        for heading in source.ignored if absent else ():
            score, name = max((resemblance(heading, tables[source.table], name), name) for name in absent)
            if score >= LIKE:
                alike.setdefault(name, []).append(heading)
        for name, headings in alike.items():
            yield printable(
                f"{source.file}: ignored {' and '.join(map(repr, headings))}, which may be the {name} that some rules "
                "lacked; if so, map it in a config, which `tariffcheck map` drafts"
            )
