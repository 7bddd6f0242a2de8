"""The register of steps, and how a line of a scenario finds its step."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from checker.errors import suggest
from checker.scenarios.world import StepFailed, World

DataTable = list[list[str]]
Action = Callable[..., None]


@dataclass(frozen=True)
class Step:
    keyword: str
    wording: str
    """With a {name} for each part that varies. One that ends in a colon takes a data table."""
    about: str
    action: Action
    is_phrase: bool = False

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        parts = re.split(r"\{(\w+)\}", self.wording.removesuffix(":"))
        one_word = ("rule", "column", "parameter", "fact")
        pieces = [
            (rf"(?P<{part}>\S+?)" if part in one_word else f"(?P<{part}>.+?)") if index % 2 else re.escape(part)
            for index, part in enumerate(parts)
        ]
        return re.compile("".join(pieces) + ":?")


STEPS: list[Step] = []


def step(keyword: str, *wordings: str) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        STEPS.extend(Step(keyword, wording, action.__doc__ or "", action) for wording in wordings)
        return action

    return register


def find_step(text: str, steps: Iterable[Step]) -> tuple[Step, dict[str, str]]:
    """The step, and the words in its varying parts. Where several fit, the one with the most fixed words is meant."""
    fitting = [(known, match) for known in steps if (match := known.pattern.fullmatch(text.strip()))]
    if not fitting:
        hint = suggest(text, [known.wording for known in steps], cutoff=0.3)
        raise StepFailed(f"there is no step '{text}'.{hint}")
    known, match = min(fitting, key=lambda fit: sum(map(len, fit[1].groups())))
    return known, match.groupdict()


def perform(world: World, text: str, table: DataTable | None, steps: Iterable[Step]) -> None:
    known, words = find_step(text, steps)
    if known.wording.endswith(":") != (table is not None):
        raise StepFailed(f"the step '{known.wording}' {'takes no' if table else 'needs a'} table under it")
    world.expectations += known.keyword == "Then"
    known.action(world, **words, **({"records": _records(table)} if table else {}))


def _records(table: DataTable) -> list[dict[str, str]]:
    header, *rows = table
    if len(set(header)) != len(header):
        raise StepFailed("the table has two columns of one name")
    return [dict(zip(header, row, strict=True)) for row in rows]
