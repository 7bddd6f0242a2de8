"""Reads feature files and runs their scenarios, without pytest."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gherkin import Compiler, Parser
from gherkin.errors import ParserError

from checker.errors import TariffcheckError
from checker.scenarios.form import Fault, form_faults, mend_for
from checker.scenarios.performing import perform
from checker.scenarios.vocabulary import DataTable, Reading, Vocabulary
from checker.scenarios.world import World


@dataclass(frozen=True)
class Line:
    keyword: str
    """Given, When or Then, with And and But resolved."""
    text: str
    table: DataTable | None
    number: int


@dataclass(frozen=True, eq=False)
class Scenario:
    """A scenario, or one example of an outline, with its background's steps first."""

    file: Path
    line: int
    name: str
    tags: tuple[str, ...]
    steps: tuple[Line, ...]


@dataclass(frozen=True)
class Feature:
    file: Path
    scenarios: list[Scenario]
    faults: list[Fault]

    @property
    def complaints(self) -> list[str]:
        return [f"{self.file}:{fault.line}: {fault.message}" for fault in self.faults]


_KEYWORDS = {"Context": "Given", "Action": "When", "Outcome": "Then"}
_ENDINGS = (".feature", ".features", ".feature.txt")
"""Notepad adds .txt unseen, and a file that is passed over would hide its failures."""


def _clauses_first(file: Path) -> tuple[Path, bool, str]:
    """A folder opens with its scenarios in sentences."""
    return file.parent, file.name != "clauses.feature", file.name


def feature_files(paths: Iterable[Path]) -> list[Path]:
    files = []
    for path in paths:
        if not path.exists():
            raise TariffcheckError(f"{path}: no such file or folder")
        named = (file for file in path.rglob("*") if file.name.lower().endswith(_ENDINGS) and not file.is_dir())
        files += sorted(named, key=_clauses_first) if path.is_dir() else [path]
    return files


def read_feature(file: Path, steps: Vocabulary | None = None) -> Feature:
    try:
        return parse_feature(file.read_text(encoding="utf-8-sig"), file, steps)
    except UnicodeDecodeError:
        return Feature(file, [], [Fault(1, "not a valid feature file: save it as UTF-8.")])


def parse_feature(text: str, file: Path, steps: Vocabulary | None = None) -> Feature:
    """With the steps, its form is checked as well."""
    try:
        document: Any = Parser().parse(text + "\n")
    except ParserError as error:
        first: Any = getattr(error, "errors", [error])[0]
        number = first.location["line"]
        line = "".join(text.splitlines()[number - 1 : number]).strip()
        return Feature(
            file, [], [Fault(number, f"not a valid feature file: '{line}' cannot stand here. {mend_for(line)}")]
        )
    lines = dict(_lines(document))
    pickles: Any = Compiler().compile(document | {"uri": str(file)})
    scenarios = [
        Scenario(
            file,
            lines[pickle["astNodeIds"][-1]],
            pickle["name"],
            tuple(tag["name"].removeprefix("@") for tag in pickle["tags"]),
            tuple(_line(step, lines) for step in pickle["steps"]),
        )
        for pickle in pickles
        if pickle["steps"]
    ]
    if steps is None:
        return Feature(file, scenarios, [])
    faults = form_faults(document, text, steps) or [fault for each in scenarios for fault in _unchecked(each, steps)]
    return Feature(file, scenarios, list(dict.fromkeys(faults)))


def _unchecked(scenario: Scenario, steps: Vocabulary) -> Iterator[Fault]:
    """A scenario ends in a step that can fail."""
    last = scenario.steps[-1]
    if (reading := steps.read(last.text)) and reading.keyword != "Then":
        mend = "End with one such as 'Then it complies with section 1.6'."
        if any(line.keyword == "Then" for line in scenario.steps):
            yield Fault(last.number, f"'{last.text}' is a {reading.keyword} step, and checks nothing. {mend}")
        else:
            yield Fault(last.number, f"the scenario '{scenario.name}' has no Then step, so it cannot fail. {mend}")


def _line(step: Any, lines: dict[str, int]) -> Line:
    rows = step.get("argument", {}).get("dataTable", {}).get("rows")
    table = [[cell["value"] for cell in row["cells"]] for row in rows] if rows else None
    return Line(_KEYWORDS.get(step["type"], "Given"), step["text"], table, lines[step["astNodeIds"][0]])


def _lines(node: Any) -> Iterator[tuple[str, int]]:
    if isinstance(node, dict) and "id" in node:
        yield node["id"], node["location"]["line"]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _lines(child)


def expectations(scenario: Scenario, steps: Vocabulary) -> list[tuple[Line, Reading]]:
    readings = [(line, steps.read(line.text)) for line in scenario.steps if line.keyword != "Given"]
    return [(line, reading) for line, reading in readings if reading and reading.keyword == "Then"]


def first_failure(world: World, lines: Iterable[Line], steps: Vocabulary) -> tuple[Line, str] | None:
    for line in lines:
        try:
            perform(world, line.text, line.table, steps)
        except (TariffcheckError, ValueError) as error:
            return line, str(error)
    return None


def play(world: World, lines: Iterable[Line], steps: Vocabulary) -> str | None:
    """Why the lines failed, or None where they passed."""
    if failed := first_failure(world, lines, steps):
        return f"line {failed[0].number}, {failed[0].keyword} {failed[0].text}: {failed[1]}"
    return None if world.expectations else "it has no Then step, so it cannot fail"


def runs_one_audit(scenario: Scenario) -> bool:
    texts = [line.text for line in scenario.steps]
    return sum(text.startswith("the audit runs") for text in texts) == 1 and not any("watcher" in t for t in texts)
