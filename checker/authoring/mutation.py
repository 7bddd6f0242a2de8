"""Puts each mutant to the scenarios that could notice it."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache, lru_cache

from checker.authoring.mutants import Mutable, Mutant, mutants_of, mutated
from checker.authoring.project import Project, fits, mirror_of
from checker.compiler.definitions import definition, lineage
from checker.engine.judging import Engine
from checker.errors import TariffcheckError
from checker.inputs import from_rows
from checker.rulebook import Parameter, Rulebook
from checker.scenarios.running import Scenario, expectations, play, runs_one_audit
from checker.scenarios.world import World

_TRIED_SINGLY = 10
"""Of a parameter's scenarios. A change to it can mean working out the facts again, for each change and scenario."""


@dataclass(frozen=True)
class Target:
    """A rule, parameter or reason, of the rulebook or of the named proposal."""

    proposal: str
    shelf: str
    name: str


@dataclass(frozen=True)
class Trial:
    change: str
    place: str
    caught: bool


def targets(project: Project, patterns: Sequence[str]) -> list[Target]:
    """The project's rules and parameters whose names fit a pattern, in the folders that mirror its features."""
    found, mirrored = [], [mirror_of(path) for path in project.features]
    for proposal, book in project.books.items():
        for shelf in ("rules", "parameters", "reasons"):
            for name, entry in getattr(book, shelf).items():
                is_new = not proposal or (entry.place.file not in project.books[""].files and not _is_set(entry))
                folder = f"{entry.place.file.parent.as_posix()}/"
                is_chosen = fits(name, patterns or ["*"]) and any(part in folder for part in mirrored)
                if project.owns(entry) and is_new and is_chosen:
                    found.append(Target(proposal, shelf, name))
    return found


def _is_set(entry: Mutable) -> bool:
    return isinstance(entry, Parameter) and bool(entry.set_by)


def try_mutants(project: Project, target: Target) -> list[Trial]:
    entry = getattr(project.books[target.proposal], target.shelf)[target.name]
    scenarios = [scenario for scenario, reads in _reach(project) if (target.shelf, target.name) in reads]
    scenarios.sort(key=lambda scenario: -_likeness(scenario, target.name))
    own = [each for each in scenarios if f"{entry.place.file.parent.as_posix()}/".endswith(mirror_of(each.file))]
    own = own[:_TRIED_SINGLY] if target.shelf == "parameters" else own
    bench, mutants = _Bench(project, target, entry), list(mutants_of(entry))
    left = bench.unnoticed_singly(mutants, own)
    for scenario in scenarios:
        if left and scenario not in own:
            left = bench.unnoticed_together(left, scenario)
    return [Trial(mutant.change, mutant.place, mutant not in left) for mutant in mutants]


def _likeness(scenario: Scenario, name: str) -> int:
    """Those that speak of a thing are the likeliest to notice a change to it, and so are tried first."""
    stems = [word[:5] for word in re.findall(r"[a-z]{3,}", name)]
    heading = f"{scenario.name} {scenario.tags}".lower()
    steps = " ".join(f"{line.text} {line.table}" for line in scenario.steps).lower()
    return sum(2 * (stem in heading) + (stem in steps) for stem in stems)


class _Bench:
    """A scenario's records are loaded once, and judged again for each mutant."""

    def __init__(self, project: Project, target: Target, entry: Mutable) -> None:
        self._project, self._target, self._entry = project, target, entry
        self._book_with = lru_cache(maxsize=64)(self._changed_book)

    def unnoticed_singly(self, mutants: list[Mutant], scenarios: list[Scenario]) -> list[Mutant]:
        """Neighbouring mutants are mostly caught by neighbouring scenarios, so each search starts at the last catch."""
        left, last = [], 0
        with ExitStack() as stack:
            opened = cache(lambda index: stack.enter_context(self._opened(scenarios[index])))
            for mutant in mutants:
                turns = (*range(last, len(scenarios)), *range(last))
                catch = next((index for index in turns if opened(index)((mutant,))), None)
                left += [mutant] if catch is None else []
                last = last if catch is None else catch
        return left

    def unnoticed_together(self, mutants: list[Mutant], scenario: Scenario) -> list[Mutant]:
        """Makes the changes all at once, and halves any group that is noticed. A catch is always of one alone."""

        def caught(group: tuple[Mutant, ...]) -> tuple[Mutant, ...]:
            if len({mutant.keys for mutant in group}) == len(group) and not notices(group):
                return ()
            return group if len(group) == 1 else caught(group[: len(group) // 2]) + caught(group[len(group) // 2 :])

        with self._opened(scenario) as notices:
            gone = caught(tuple(mutants))
        return [mutant for mutant in mutants if mutant not in gone]

    @contextmanager
    def _opened(self, scenario: Scenario) -> Iterator[Callable[[tuple[Mutant, ...]], bool]]:
        """Yields the test of whether the scenario fails under some changes."""
        with closing(World(self._project.rulebook_with, store_facts=True)) as world:
            if failure := play(world, scenario.steps, self._project.steps):
                raise TariffcheckError(f"{scenario.file}:{scenario.line} fails as it stands: {failure}")
            book, checks = world.book, [line for line, _ in expectations(scenario, self._project.steps)]
            original = getattr(book, self._target.shelf).get(self._target.name)

            def notices(mutants: tuple[Mutant, ...]) -> bool:
                if not original or str(original.place) != str(self._entry.place):
                    return False  # the scenario replaces it
                if (changed := self._book_with(book, mutants)) is None:
                    return True  # only a group can be invalid, and it is then halved
                world.judge_by(changed)
                return play(world, checks, self._project.steps) is not None

            yield notices

    def _changed_book(self, book: Rulebook, mutants: tuple[Mutant, ...]) -> Rulebook | None:
        if (entry := mutated(self._entry, mutants)) is None:
            return None
        changed = book.copy()
        getattr(changed, self._target.shelf)[self._target.name] = entry
        return changed


@cache
def _reach(project: Project) -> list[tuple[Scenario, set[tuple[str, str]]]]:
    """For each scenario that runs one audit, the rules and parameters on which its expectations rest."""
    with from_rows({}, tables=project.rulebook_with(()).tables) as empty:
        engine = Engine(empty)
        engine.facts.store_all = True

        @cache
        def read_by(kind: str, name: str) -> set[tuple[str, str]]:
            return {pair for book in project.books.values() for pair in _read_by(engine, book, kind, name)}

        engine.facts.begin(datetime.now(UTC), project.books[""])
        reach = []
        for scenario in project.scenarios:
            if runs_one_audit(scenario):
                readings = [reading for _, reading in expectations(scenario, project.steps)]
                asked = {pair for reading in readings for book in project.books.values() for pair in reading.asks(book)}
                reach.append((scenario, {pair for kind, name in asked for pair in read_by(kind, name)}))
        return reach


def _read_by(engine: Engine, book: Rulebook, kind: str, name: str) -> Iterator[tuple[str, str]]:
    if kind == "rule" and name in book.rules:
        yield "rules", name
        yield from (("parameters", used) for used in engine.plan(book, book.rules[name]).parameters)
        yield from (("reasons", reason.name) for reason in book.shared_reasons(book.rules[name]))
        kind, name = "fact", book.rules[name].for_each
    if kind == "fact":
        yield from (("parameters", used) for step in lineage(book, name) for used in definition(book, step).parameters)
