"""Puts each mutant to the scenarios that could notice it."""

from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from functools import cache

from checker.authoring.mutants import Mutant, mutants_of
from checker.authoring.project import Project
from checker.engine.definitions import definition, lineage
from checker.engine.judging import Engine
from checker.errors import TariffcheckError
from checker.inputs import from_rows
from checker.rulebook import Parameter, Rule, Rulebook
from checker.scenarios.running import Scenario, expectations, play
from checker.scenarios.world import World


@dataclass(frozen=True)
class Target:
    """A rule or a parameter, of the rulebook or of the named proposal."""

    proposal: str
    shelf: str
    name: str


@dataclass(frozen=True)
class Trial:
    change: str
    place: str
    caught: bool


def targets(project: Project, pattern: str | None) -> list[Target]:
    """The project's rules and parameters whose names fit the pattern, in the folders that mirror its features."""
    found = []
    for proposal, book in project.books.items():
        for shelf in ("rules", "parameters"):
            for name, entry in getattr(book, shelf).items():
                is_new = not proposal or (entry.place.file not in project.books[""].files and not _is_set(entry))
                folder = f"{entry.place.file.parent.as_posix()}/"
                is_chosen = fnmatchcase(name, pattern or "*") and any(part in folder for part in project.mirrored)
                if project.owns(entry) and is_new and is_chosen:
                    found.append(Target(proposal, shelf, name))
    return found


def _is_set(entry: Rule | Parameter) -> bool:
    return isinstance(entry, Parameter) and bool(entry.set_by)


def try_mutants(project: Project, target: Target) -> list[Trial]:
    entry = getattr(project.books[target.proposal], target.shelf)[target.name]
    scenarios = [scenario for scenario, reads in _reach(project) if (target.shelf, target.name) in reads]
    with ExitStack() as stack:
        bench = _Bench(project, target, scenarios, stack)
        return [Trial(mutant.change, mutant.place, bench.notices(mutant)) for mutant in mutants_of(entry)]


class _Bench:
    """Each scenario's records are loaded once, when it is first needed, and judged again for each mutant."""

    def __init__(self, project: Project, target: Target, scenarios: list[Scenario], stack: ExitStack) -> None:
        self._project, self._target, self._scenarios, self._stack = project, target, scenarios, stack
        self._worlds: dict[int, tuple[World, Rulebook]] = {}
        self._last_to_notice = 0

    def notices(self, mutant: Mutant) -> bool:
        """Neighbouring mutants are mostly caught by neighbouring scenarios, so the search starts at the last catch."""
        mutated: dict[Rulebook, Rulebook] = {}
        for offset in range(len(self._scenarios)):
            index = (self._last_to_notice + offset) % len(self._scenarios)
            world, book = self._world(index)
            original = getattr(book, self._target.shelf).get(self._target.name)
            if not original or str(original.place) != str(mutant.entry.place):
                continue  # the scenario replaces it
            if book not in mutated:
                mutated[book] = book.copy()
                getattr(mutated[book], self._target.shelf)[self._target.name] = mutant.entry
            world.judge_by(mutated[book])
            if play(
                world, [line for line in self._scenarios[index].steps if line.keyword == "Then"], self._project.steps
            ):
                self._last_to_notice = index
                return True
        return False

    def _world(self, index: int) -> tuple[World, Rulebook]:
        if index not in self._worlds:
            scenario = self._scenarios[index]
            world = self._stack.enter_context(closing(World(self._project.rulebook_with, store_facts=True)))
            if failure := play(world, scenario.steps, self._project.steps):
                raise TariffcheckError(f"{scenario.file}:{scenario.line} fails as it stands: {failure}")
            self._worlds[index] = (world, world.book)
        return self._worlds[index]


@cache
def _reach(project: Project) -> list[tuple[Scenario, set[tuple[str, str]]]]:
    """For each scenario that runs one audit, the rules and parameters on which its expectations rest."""
    with from_rows({}) as empty:
        engine = Engine(empty)
        engine.facts.store_all = True

        @cache
        def read_by(kind: str, name: str) -> set[tuple[str, str]]:
            return {pair for book in project.books.values() for pair in _read_by(engine, book, kind, name)}

        engine.facts.begin(datetime.now(UTC), project.books[""])
        reach = []
        for scenario in project.scenarios:
            if [line.text.startswith("the audit runs") for line in scenario.steps if line.keyword == "When"] == [True]:
                asked = [pair for _, words in expectations(scenario, project.steps) for pair in words.items()]
                reach.append((scenario, {pair for kind, name in asked for pair in read_by(kind, name)}))
        return reach


def _read_by(engine: Engine, book: Rulebook, kind: str, name: str) -> Iterator[tuple[str, str]]:
    if kind == "rule" and name in book.rules:
        yield "rules", name
        yield from (("parameters", used) for used in engine.plan(book, book.rules[name]).parameters)
        kind, name = "fact", book.rules[name].for_each
    if kind == "fact":
        yield from (("parameters", used) for step in lineage(book, name) for used in definition(book, step).parameters)
