"""The register of steps, and how a line of a scenario is read."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.inputs import Table
from checker.rulebook import Rulebook
from checker.scenarios.cells import StepFailed
from checker.scenarios.grammar import Grammar, Parse, tidy
from checker.scenarios.patterns import Pattern, Reach, matches

DataTable = list[list[str]]
Action = Callable[..., None]
Words = Mapping[str, Any]
Asked = list[tuple[str, str]]
"""Rules and facts, each as ("rule", id) or ("fact", name)."""


def _named_in(_: Rulebook, words: Words) -> Asked:
    return [(kind, words[kind]) for kind in ("rule", "fact") if kind in words]


def _is_plain(words: Words, _: Mapping[str, Table]) -> bool:
    return not re.fullmatch(r"[\d.]+A?", words.get("rule", ""))


@dataclass(frozen=True)
class Step:
    keyword: str
    wording: str
    """With a {name} for each part that varies. One that ends in a colon takes a data table."""
    about: str
    action: Action
    is_phrase: bool = False
    is_plain: Callable[[Words, Mapping[str, Table]], bool] = _is_plain
    """Whether the varying words are of the kinds that it takes. If not, a sentence that fits is meant."""

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        parts = re.split(r"\{(\w+)\}", self.wording.removesuffix(":"))
        one_word = ("rule", "parameter", "fact", *["column"] * self.is_phrase)
        pieces = [
            (rf"(?P<{part}>\S+?)" if part in one_word else f"(?P<{part}>.+?)") if index % 2 else re.escape(part)
            for index, part in enumerate(parts)
        ]
        return re.compile("".join(pieces) + ":?")


@dataclass(frozen=True)
class Verdict:
    """A `Then` sentence."""

    say: str
    example: str
    about: str
    action: Action
    asks: Callable[[Rulebook, Words], Asked]
    means: str = ""


@dataclass(frozen=True)
class Reading:
    """What a line was taken to mean: a step, a `Then` sentence, or the parses of a `Given` sentence."""

    step: Step | Verdict | None
    words: Words = field(default_factory=dict)
    parses: Sequence[Parse] = ()

    @property
    def keyword(self) -> str:
        return self.step.keyword if isinstance(self.step, Step) else "Then" if self.step else "Given"

    @property
    def takes_table(self) -> bool:
        return isinstance(self.step, Step) and self.step.wording.endswith(":")

    def asks(self, book: Rulebook) -> Asked:
        return (self.step.asks if isinstance(self.step, Verdict) else _named_in)(book, self.words)


STEPS: list[Step] = []


def step(keyword: str, *wordings: str) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        STEPS.extend(Step(keyword, wording, action.__doc__ or "", action) for wording in wordings)
        return action

    return register


class Vocabulary:
    """All that a project's scenarios can say. To iterate over it gives the steps with fixed words."""

    def __init__(self, steps: Iterable[Step], grammar: Grammar, verdicts: Iterable[Verdict]) -> None:
        self.steps, self.grammar = tuple(steps), grammar
        self.verdicts: list[tuple[Verdict, Pattern]] = [(each, grammar.pattern(each.say)) for each in verdicts]

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def read(self, text: str, in_sentences: bool = False, after_row: bool = False) -> Reading | None:
        """Where a step and a sentence both fit, the sentence is meant only in a scenario that has others.

        Even there, a step that follows a row of a table is about that row.
        """
        fixed = self._fixed(text)
        is_plain = fixed and isinstance(fixed.step, Step) and fixed.step.is_plain(fixed.words, self.grammar.tables)
        if fixed and is_plain and (not in_sentences or fixed.keyword != "Given" or fixed.takes_table):
            return fixed
        if verdict := self.verdict(tidy(text), Reach()):
            return verdict
        parses = self.grammar.parses(tidy(text))
        return Reading(None, parses=parses) if parses and not (fixed and after_row and not parses[0].is_new) else fixed

    def _fixed(self, text: str) -> Reading | None:
        """Of several steps that fit, the one with the most fixed words."""
        fitting = [(known, match) for known in self.steps if (match := known.pattern.fullmatch(text.strip()))]
        if not fitting:
            return None
        known, match = min(fitting, key=lambda fit: sum(map(len, fit[1].groups())))
        return Reading(known, match.groupdict())

    def verdict(self, text: str, reach: Reach) -> Reading | None:
        for verdict, pattern in self.verdicts:
            for end, captures in matches(pattern, text, 0, reach):
                if end == len(text):
                    return Reading(verdict, dict(captures))
        return None


def records_of(table: DataTable) -> list[dict[str, str]]:
    header, *rows = table
    if len(set(header)) != len(header):
        raise StepFailed("the table has two columns of one name")
    return [dict(zip(header, row, strict=True)) for row in rows]
