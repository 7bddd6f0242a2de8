"""The types of a sentence's varying parts, and how each is read."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import Any

from checker.scenarios.moments import lengths, moments

Reader = Callable[[str, int], Iterable[tuple[int, Any]]]
"""Gives each value that could be written at a position of a text, with its end, the likeliest first."""


@dataclass(frozen=True)
class SlotType:
    about: str
    example: str
    read: Reader
    words: tuple[str, ...] = ()
    """Those that it takes, where it is a choice."""


@dataclass(frozen=True)
class Reference:
    """Words that point to a record. With no part given, it is "it"."""

    kind: str = ""
    owner: str = ""
    name: str = ""
    ordinal: int = 0
    wanted: str = field(default="", compare=False)
    """The kind that its slot takes."""


ORDINALS = ("first", "second", "third", "fourth", "fifth")
_DIGITS = r"(?:(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?|\.\d+)(?![\d:]|[-/]\d|,\d{3})"
_MINUS = r"(?:[-\u2212]|minus |negative )"
_PER = r"(?: ?/ ?| per | an? )(?:MWh|MW[- ]?(?:hour|hr|h)|MW|megawatt[- ]hour)\b(?![- /](?:day|week|month|year))"
_WORD = re.compile(r"[^\W_](?:[\w&/-]|\.(?=\w))*")
_QUOTED = re.compile(r'"([^"]+)"')
_TITLE = re.compile(r"(?:company|customer) (?=\w)", re.I)
_PREPOSITION = re.compile(r"(?:at|on) ", re.I)
_MISSING = re.compile(r"(?:missing|unknown|blank)(?: MW)?\b", re.I)
_NO_NAMES = frozenset(
    "it its the an this that they there is was are were has had not no never of to from for at on in by with and or "  # noqa: SIM905
    "as all each which mw noon midnight service request reservation resale tag transmission firm non-firm hourly daily "
    "weekly monthly yearly network secondary section constraint price".split()
)


def _numbers(pattern: str) -> Reader:
    compiled = re.compile(pattern.replace("#", f"(?P<digits>{_DIGITS})"), re.I)

    def read(text: str, at: int) -> Iterator[tuple[int, Decimal]]:
        if found := compiled.match(text, at):
            is_negative = re.search(_MINUS, text[at : found.start("digits")], re.I)
            yield found.end(), Decimal(found["digits"].replace(",", "")) * (-1 if is_negative else 1)

    return read


def _either(*readers: Reader) -> Reader:
    return lambda text, at: (each for reader in readers for each in reader(text, at))


def _word(pattern: str, value: Callable[[str], Any]) -> Reader:
    compiled = re.compile(pattern, re.I)
    return lambda text, at: [(found.end(), value(found[0]))] if (found := compiled.match(text, at)) else []


def _missing(text: str, at: int) -> Iterator[tuple[int, None]]:
    if found := _MISSING.match(text, at):
        yield found.end(), None


@lru_cache(maxsize=256)
def names(text: str, at: int) -> list[tuple[int, str]]:
    """One word, several that start with capitals, or anything in quotes."""
    return list(_names(text, at))


def _names(text: str, at: int) -> Iterator[tuple[int, str]]:
    if quoted := _QUOTED.match(text, at):
        yield quoted.end(), quoted[1].upper()
        return
    start = at = title.end() if (title := _TITLE.match(text, at)) else at
    while (word := _WORD.match(text, at)) and word[0].lower() not in _NO_NAMES and word[0] != "a":
        if any(moment.year or moment.day or moment.clock for _, moment in moments(text, at)):
            return
        if not (word[0][0].isupper() or (at == start and re.search("[a-zA-Z]", word[0]))):
            return
        yield word.end(), text[start : word.end()].upper()
        if text[word.end() : word.end() + 1] != " " or not word[0][0].isupper():
            return
        at = word.end() + 1


def identifiers(text: str, at: int) -> Iterator[tuple[int, str]]:
    if quoted := _QUOTED.match(text, at):
        yield quoted.end(), quoted[1]
    elif (word := _WORD.match(text, at + (text[at : at + 1] == "#"))) and re.search(r"^[A-Z]|\d", word[0]):
        yield word.end(), word[0]


def _times(text: str, at: int) -> Iterator[tuple[int, Any]]:
    yield from moments(text, found.end() if (found := _PREPOSITION.match(text, at)) else at)


def _spans(text: str, at: int) -> Iterator[tuple[int, str]]:
    return ((end, ", ".join(f"{part} after" for part in parts)) for end, parts in lengths(text, at))


def choice(codes: dict[str, str], about: str) -> SlotType:
    """`codes` gives the code that each spelling stands for."""
    spelt = {spelling.lower().replace("_", " "): code for spelling, code in codes.items()}
    readers = [
        _word("[-_ ]?".join(map(re.escape, spelling.split())) + r"(?![\w-])", lambda _, code=code: code)  # type: ignore[misc]
        for spelling, code in sorted(spelt.items(), key=lambda each: -len(each[0]))
    ]
    return SlotType(about, next(iter(spelt)), _either(*readers), tuple(spelt))


_CENTS = _numbers(r"# cents?\b")
_MONEY = _either(
    _numbers(rf"{_MINUS}?\$ ?{_MINUS}?#"),
    lambda text, at: ((end, value / 100) for end, value in _CENTS(text, at)),
    _numbers(rf"{_MINUS}?#(?: dollars| USD| ?\$)?(?! ?(?:MW|%|percent|[ap]\.?m\b|hours?\b|days?\b|minutes?\b))"),
    _word(r"(?:nothing|zero)\b", lambda _: Decimal(0)),
)
_PER_MWH = re.compile(_PER, re.I)
_UNITS = re.compile(r"(?:/ ?|per |an? )(?:MW|megawatt)(?:[- /]| per )?(hour|hr|h|day|week|month|year)\b", re.I)


def _prices(text: str, at: int) -> Iterator[tuple[int, Decimal]]:
    for end, value in _MONEY(text, at):
        yield (per.end() if (per := _PER_MWH.match(text, end)) else end), value


def _units(text: str, at: int) -> Iterator[tuple[int, str]]:
    if found := _UNITS.match(text, at):
        yield found.end(), f"$/MW_{'HOUR' if found[1][0] in 'hH' else found[1].upper()}"


TYPES = {
    "party": SlotType("a company", "ACME", names),
    "name": SlotType("a name", "NYIS", names),
    "id": SlotType("a number or name", "7001", identifiers),
    "number": SlotType("a number", "1", _either(_numbers(f"{_MINUS}?#"), _missing)),
    "mw": SlotType("MW", "100 MW", _either(_numbers(rf"{_MINUS}?#[ -]?(?:MWs?|megawatts?)\b"), _missing)),
    "percent": SlotType("a percentage", "95%", _numbers("# ?(?:%|percent)")),
    "dollars": SlotType("dollars", "$200", _either(_MONEY, _missing)),
    "money": SlotType("dollars with their sign", "$3", _numbers(rf"{_MINUS}?\$ ?{_MINUS}?#")),
    "price": SlotType("a price", "$30", _either(_prices, _missing)),
    "units": SlotType("a unit such as per MW-hour", "per MW-hour", _units),
    "time": SlotType("a date or time", "2:30 PM on June 11, 2024", _either(_times, _missing)),
    "length": SlotType("a length of time", "2 hours", _spans),
    "section": SlotType(
        "a section's number", "1.6", _word(r"\d+(?:\.\d+)*[A-Z]?(?:\(\w\))?", lambda s: s.split("(")[0].upper())
    ),
    "rule": SlotType(
        "a rule's id",
        "timing.latest-request",
        _word(r"(?=\S*[a-z])[a-z0-9][\w-]*(?:\.[\w-]+)+|(?!section)[a-z][\w-]*$", str),
    ),
}
