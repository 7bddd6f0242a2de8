"""Reads feature files and runs their scenarios, without pytest."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gherkin import Compiler, Parser
from gherkin.errors import ParserError

from checker.errors import TariffcheckError
from checker.scenarios.vocabulary import DataTable, Step, find_step, perform
from checker.scenarios.world import World


@dataclass(frozen=True)
class Line:
    keyword: str
    """Given, When or Then, with And and But resolved."""
    text: str
    table: DataTable | None
    number: int


@dataclass(frozen=True)
class Scenario:
    """A scenario, or one example of an outline, with its background's steps first."""

    file: Path
    line: int
    name: str
    tags: tuple[str, ...]
    steps: tuple[Line, ...]


_KEYWORDS = {"Context": "Given", "Action": "When", "Outcome": "Then"}


def feature_files(paths: Iterable[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not path.exists():
            raise TariffcheckError(f"{path}: no such file or folder")
        files += sorted(path.rglob("*.feature")) if path.is_dir() else [path]
    return files


def read_scenarios(file: Path) -> list[Scenario]:
    try:
        document: Any = Parser().parse(file.read_text(encoding="utf-8-sig"))
    except (ParserError, UnicodeDecodeError) as error:
        raise TariffcheckError(f"{file}: not a valid feature file: {error}") from None
    lines = dict(_lines(document))
    pickles: Any = Compiler().compile(document | {"uri": str(file)})
    return [
        Scenario(
            file,
            lines[pickle["astNodeIds"][-1]],
            pickle["name"],
            tuple(tag["name"].removeprefix("@") for tag in pickle["tags"]),
            tuple(_line(step, lines) for step in pickle["steps"]),
        )
        for pickle in pickles
    ]


def _line(step: Any, lines: dict[str, int]) -> Line:
    rows = step.get("argument", {}).get("dataTable", {}).get("rows")
    table = [[cell["value"] for cell in row["cells"]] for row in rows] if rows else None
    return Line(_KEYWORDS.get(step["type"], "Given"), step["text"], table, lines[step["astNodeIds"][0]])


def _lines(node: Any) -> Iterator[tuple[str, int]]:
    if isinstance(node, dict) and "id" in node:
        yield node["id"], node["location"]["line"]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _lines(child)


def expectations(scenario: Scenario, steps: Sequence[Step]) -> list[tuple[Step, dict[str, str]]]:
    return [find_step(line.text, steps) for line in scenario.steps if line.keyword == "Then"]


def play(world: World, lines: Iterable[Line], steps: Sequence[Step]) -> str | None:
    """Why the lines failed, or None where they passed."""
    for line in lines:
        try:
            perform(world, line.text, line.table, steps)
        except (TariffcheckError, ValueError) as error:
            return f"line {line.number}, {line.keyword} {line.text}: {error}"
    return None if world.expectations else "it has no Then step, so it cannot fail"
