"""Finds what is wrong, idle or untested in a project's rules, short of running them on data."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from functools import cache, partial
from typing import Any

from checker.authoring.coverage import section_coverage
from checker.authoring.gaps import parameter_faults
from checker.authoring.project import Project
from checker.authoring.reliance import undeclared_reliance
from checker.compiler.outcomes import Outcome
from checker.engine.checking import chart_faults, find_faults
from checker.errors import suggest
from checker.locations import bundled
from checker.rulebook import Rule, Rulebook
from checker.rulebook.book import GROUP_FACT
from checker.rulebook.entry import Entry
from checker.rulebook.loading import RELEASED
from checker.scenarios.running import Scenario, expectations, first_failure, play, runs_one_audit
from checker.scenarios.verdicts import FAILING, PASSING, no_such_section
from checker.scenarios.vocabulary import Step, Verdict
from checker.scenarios.world import World

_PROSE = {"about", "title", "basis", "reading", "note", "text", "because", "name", "id", "fields", "partial"}
_FAILING = {"violation", "review", "it violates {rule}", "it needs review under {rule}", *FAILING}
_PASSING = {"pass", "it passes {rule}", PASSING}
_OUTCOMES = [outcome.word.replace("_", " ") for outcome in Outcome]


def lint(project: Project) -> list[str]:
    """One line for each fault, starting with its file and line."""
    if not project.has_rules:
        return list(dict.fromkeys(_step_faults(project)))
    faults: list[str] = []
    for book in project.books.values():
        rules, facts = _own(project, book, "rules"), _own(project, book, "facts")
        faults += find_faults(book, rules, [fact.name for fact in facts])
        faults += chart_faults(book, _own(project, book, "charts"))
        faults += (fault for parameter in _own(project, book, "parameters") for fault in parameter_faults(parameter))
        faults += (fault for rule in rules for fault in _rule_faults(book, rule))
        faults += undeclared_reliance(book, rules)
    for document in _own(project, project.books[""], "documents"):
        for section in section_coverage(project.books[""], document):
            if section.is_bare:
                place = document.place.at("sections", section.number)
                faults.append(f"{place}: section {section.number} has neither a rule nor an unchecked clause")
    return list(dict.fromkeys([*faults, *_unused(project), *_step_faults(project), *_untested(project)]))


def _own(project: Project, book: Rulebook, shelf: str) -> list[Any]:
    """For a proposal, only the entries that it brings."""
    base = project.books[""]
    entries = [entry for entry in getattr(book, shelf).values() if project.owns(entry)]
    return [entry for entry in entries if book is base or entry.place.file not in base.files]


def _names_in(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        yield from (name for key, item in value.items() if key not in _PROSE for name in _names_in(item))
        if isinstance(fields := value.get("fields"), dict):  # a fact's: only what they rest on holds expressions
            yield from _names_in([field["rests_on"] for field in fields.values()])
    elif isinstance(value, list):
        yield from (name for item in value for name in _names_in(item))
    elif isinstance(value, str):
        yield from re.findall(r"\w+", value.lower())


def _rule_faults(book: Rulebook, rule: Rule) -> Iterator[str]:
    content = rule.model_dump()
    reasons = [each.when for each in book.shared_reasons(rule)]
    used = {*_names_in(content), *_names_in([*rule.let.values(), *reasons])}
    for name in rule.let.keys() - used:
        yield f"{rule.place.at('let', name)}: rule {rule.id}: '{name}' is never used"
    known = book.documents[rule.source.document].sections
    for section in rule.sections:
        if known and not any(f"{number}.".startswith(f"{section}.") for number in known):
            yield f"{rule.place.at('source')}: rule {rule.id}: {rule.source.document} has no section {section}"


def _unused(project: Project) -> Iterator[str]:
    shelves = ("rules", "facts", "functions", "charts", "reasons", "groups")
    entries: dict[int, Entry] = {
        id(entry): entry
        for book in project.books.values()
        for shelf in shelves
        for entry in getattr(book, shelf).values()
    }
    used = Counter(name for entry in entries.values() for name in set(_names_in(entry.model_dump())))
    used.update(name for entry in entries.values() for name in _names_in(list(getattr(entry, "let", {}).values())))
    for book in project.books.values():
        for shelf in ("parameters", "functions", "facts", "reasons", "groups"):
            for entry in _own(project, book, shelf):
                is_kept = entry.name.startswith(GROUP_FACT) or entry.place.file.parent == bundled("rules") / RELEASED
                if not used[entry.name] and not getattr(entry, "used_by", "") and not is_kept:
                    yield f"{entry.place}: the {shelf[:-1]} '{entry.name}' is never used"


def _step_faults(project: Project) -> Iterator[str]:
    """Each scenario's records are set up, and nothing is judged."""
    yield from project.form_faults
    known = {name for book in project.books.values() for name in (*book.rules, *book.escalations)}
    for scenario in project.scenarios:
        with closing(World(project.rulebook_with, is_only_checked=True)) as world:
            if failed := first_failure(world, scenario.steps, project.steps):
                yield f"{scenario.file}:{failed[0].number}: {' '.join(failed[1].split())}"
        for line, reading in expectations(scenario, project.steps):
            place, words = f"{scenario.file}:{line.number}", reading.words
            if "rule" in words and words["rule"] not in known:
                yield f"{place}: there is no rule '{words['rule']}'.{suggest(words['rule'], known)}"
            if "section" in words and not any(map(reading.asks, project.books.values())):
                yield f"{place}: {no_such_section(project.books[''], words['section'])}"
            if words.get("outcome", "pass") not in _OUTCOMES:
                yield f"{place}: '{words['outcome']}' is not an outcome.{suggest(words['outcome'], _OUTCOMES)}"


def _untested(project: Project) -> Iterator[str]:
    expected: dict[str, set[str]] = defaultdict(set)
    reaching: dict[str, list[Scenario]] = defaultdict(list)
    for scenario in project.scenarios:
        for line, reading in expectations(scenario, project.steps):
            step, words = reading.step, reading.words
            if "rule" in words and step:
                expected[words["rule"]].add(
                    words.get("outcome", step.wording if isinstance(step, Step) else step.example)
                )
            if runs_one_audit(scenario) and (line.table or (isinstance(step, Verdict) and "rule" not in words)):
                for kind, name in {pair for book in project.books.values() for pair in reading.asks(book)}:
                    reaching[name] += [scenario] * (kind == "rule")
    outcomes = cache(partial(_outcomes, project))
    for book in project.books.values():
        for own in _own(project, book, "rules"):
            scenarios = sorted(reaching[own.id], key=lambda scenario: own.id not in scenario.tags)
            for kind, wordings in (("passing", _PASSING), ("failing", _FAILING)):
                if not expected[own.id] & wordings and not any(outcomes(s)[own.id] & wordings for s in scenarios):
                    yield f"{own.place}: rule {own.id} has no {kind} scenario"


def _outcomes(project: Project, scenario: Scenario) -> dict[str, set[str]]:
    """A section, or a table of findings, does not say what each rule makes of each record. So the scenario is run."""
    shown: dict[str, set[str]] = defaultdict(set)
    with closing(World(project.rulebook_with)) as world:
        if play(world, scenario.steps, project.steps) is None:
            for rule, result in world.results.items():
                shown[rule] = {outcome.word for outcome in +result.tallies[rule].counts}
    return shown
