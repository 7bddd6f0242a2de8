"""The wording of a sentence: words, (choices|of them), [optional parts] and {field:type} slots.

Case, articles, commas, hyphens and a word's tense and number make no difference to a match.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from checker.scenarios.slots import SlotType

Captures = tuple[tuple[str, Any], ...]

_ARTICLES = ("a", "an", "the")
_ALIKE = [
    forms.split(",")
    for forms in (
        "is,was,are,were,has been,had been,have been,be,gets,got",
        "has,had,have",
        "does,did,do",
        "holds,hold,held",
        "sells,sell,sold",
        "resells,resell,resold,re-sells,re-sold",
        "buys,buy,bought",
        "takes,take,took,taken",
        "pays,pay,paid",
        "loses,lose,lost",
        "binds,bind,bound,binding",
        "begins,begin,began,beginning",
        "runs,run,ran,running",
        "gives,give,gave,given",
        "finds,find,found",
        "withdraws,withdraw,withdrew,withdrawn",
        "complies,comply,complied",
        "applies,apply,applied",
    )
]
_PIECE = re.compile(r"\{\w+:\w+\}|[][()|]|[^][()|{}\s]+|\S")
_GAP = re.compile(r"[\s,;]*")
_ARTICLE = re.compile(r"(?:an?|the)\s+", re.I)


@dataclass(frozen=True)
class Word:
    text: str


@dataclass(frozen=True)
class Slot:
    name: str
    type: SlotType


@dataclass(frozen=True)
class Choice:
    options: tuple["Pattern", ...]
    optional: bool


Pattern = tuple[Word | Slot | Choice, ...]


@dataclass
class Reach:
    """How far into a text any match got, and what could have come next there."""

    position: int = 0
    wanted: list[Word | Slot] = field(default_factory=list)

    def note(self, position: int, wanted: Word | Slot) -> None:
        if position > self.position:
            self.position, self.wanted = position, []
        if position == self.position:
            self.wanted.append(wanted)


def parse_pattern(wording: str, slot_type: Callable[[str, str], SlotType]) -> Pattern:
    """`slot_type` is given each slot's field and the name of its type."""
    pieces = iter(_PIECE.findall(wording))

    def options(closing: str) -> tuple[Pattern, ...]:
        found: list[list[Word | Slot | Choice]] = [[]]
        for piece in pieces:
            if piece == closing:
                return tuple(map(tuple, found))
            if piece in ("(", "["):
                found[-1].append(Choice(options(")" if piece == "(" else "]"), piece == "["))
            elif piece == "|" and closing:
                found.append([])
            elif piece in (")", "]", "|", "{", "}"):
                raise ValueError(f"'{piece}' is out of place in '{wording}'. A slot is written {{field:type}}")
            elif piece.startswith("{"):
                name, kind = piece[1:-1].split(":")
                found[-1].append(Slot(name, slot_type(name, kind)))
            else:
                found[-1].append(Word(piece))
        if closing:
            raise ValueError(f"'{wording}' lacks a closing '{closing}'")
        return (tuple(found[0]),)

    return options("")[0]


def stem(word: str) -> str:
    word = word.lower()
    if forms := next((forms for forms in _ALIKE if word in forms), None):
        return forms[0]
    return re.sub(r"(?<=\w{3})(?:ing|ed|es|e|(?<!s)s)$", "", word)


@cache
def _spelling(word: str) -> re.Pattern[str]:
    if forms := next((forms for forms in _ALIKE if word.lower() in forms), None):
        return re.compile(rf"(?:{'|'.join(forms)})(?![\w'])", re.I)
    root = re.sub(r"([gmnprt])\1$", r"\1", stem(word))
    letters = "[-_ ]?".join(map(re.escape, root.split("-"))) if root != "-" else "[-\u2013]"
    if not root[-1].isalpha():
        return re.compile(letters, re.I)
    ending = f"(?:{root[-1]}?(?:ing|ed)|es|e|s)?" if len(root) > 2 else ""
    return re.compile(rf"-?{letters}{ending}(?![\w'])", re.I)


@lru_cache(maxsize=256)
def starts(text: str, at: int) -> list[int]:
    """Where the next word may be: after any spaces and commas, or after an article there."""
    at = gap.end() if (gap := _GAP.match(text, at)) else at
    return [article.end(), at] if (article := _ARTICLE.match(text, at)) else [at]


def matches(pattern: Pattern, text: str, at: int, reach: Reach) -> Iterator[tuple[int, Captures]]:
    """Each way in which the pattern fits from a position on: where it ends, and the values of its slots."""
    if not pattern:
        yield at, ()
        return
    for middle, first in _part_matches(pattern[0], text, at, reach):
        for end, rest in matches(pattern[1:], text, middle, reach):
            yield end, first + rest


def _part_matches(part: Word | Slot | Choice, text: str, at: int, reach: Reach) -> Iterator[tuple[int, Captures]]:
    if isinstance(part, Choice):
        for option in part.options:
            yield from matches(option, text, at, reach)
        if part.optional:
            yield at, ()
    elif isinstance(part, Word) and part.text in _ARTICLES:
        yield at, ()
    else:
        for start in starts(text, at):
            reach.note(start, part)
            if isinstance(part, Slot):
                yield from ((end, ((part.name, value),)) for end, value in part.type.read(text, start))
            elif found := _spelling(part.text).match(text, start):
                yield found.end(), ()


def parts_of(pattern: Pattern) -> Iterator[Word | Slot]:
    for part in pattern:
        if isinstance(part, Choice):
            yield from (each for option in part.options for each in parts_of(option))
        else:
            yield part
