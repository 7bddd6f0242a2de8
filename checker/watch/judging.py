"""The two passes of the engine over gathered rows: the deadlines, at once, and the ordinary rules, which may follow."""

import re
from collections import defaultdict
from collections.abc import Collection
from concurrent.futures import CancelledError
from dataclasses import dataclass, field, replace

from duckdb import DuckDBPyConnection

from checker.compiler.plan import Plan, standing_needs
from checker.engine.judging import Engine
from checker.engine.query import OBLIGATIONS
from checker.engine.supply import Supply
from checker.errors import TariffcheckError
from checker.findings.finding import Finding
from checker.inputs.store.coverage import Declared
from checker.inputs.store.database import open_database
from checker.rulebook import Rule, Rulebook
from checker.rulebook.needs import alternatives
from checker.watch.alerts import moment
from checker.watch.gathering import Gathering, widened


@dataclass
class Verdicts:
    gathering: Gathering
    found: list[Finding] = field(default_factory=list)
    plans: dict[str, Plan] = field(default_factory=dict)
    lacking: dict[str, list[str]] = field(default_factory=dict)
    """The deadline rules that an audit of these inputs would not run, with what they need."""
    failed: set[str] = field(default_factory=set)
    problems: list[str] = field(default_factory=list)


def successors(book: Rulebook, rule: Rule) -> list[str]:
    """The rules that read the clock, and to which a deadline rule yields: they take over when its time is up."""
    others = [book.rules[other] for other in rule.yields_to]
    return [
        other.id
        for other in others
        if not other.deadline and re.search(r"\bas_of\b", " ".join([other.when, other.test, *other.let.values()]))
    ]


def deadline_rules(book: Rulebook, among: Collection[str]) -> list[str]:
    timed = [rule for rule in book.rules.values() if rule.deadline]
    timed = [rule for rule in timed if any(name in among for name in (rule.id, *successors(book, rule)))]
    return list(dict.fromkeys(name for rule in timed for name in (rule.id, *successors(book, rule))))


class Pass:
    """Some rules, with a database of their own, so that two passes can run at once."""

    def __init__(self, book: Rulebook, rules: list[str], declared: Declared) -> None:
        self.book, self.rules, self._declared = book, rules, declared
        self._database, self._folder = open_database(threads=1, defined=book.tables)
        self._interrupted = False

    def judge(self, gathering: Gathering, now: float) -> Verdicts:
        verdicts, present = Verdicts(gathering), gathering.tables()
        rules = [self.book.rules[name] for name in self.rules]
        rules = [rule for rule in rules if self.book.fact(rule.for_each).base in (None, *present)]
        if not rules:
            return verdicts
        with gathering.dataset(self._database, self.book.tables) as dataset:
            engine = Engine(dataset, self._check, declared=self._declared)
            if timed := [rule for rule in rules if rule.deadline]:
                engine.facts.begin(moment(now), self.book, [rule.for_each for rule in rules])
                sources = widened(dataset.sources, self._assumed(engine, timed))
                engine.dataset = replace(dataset, sources=sources)
                engine.facts.supply = Supply(engine.dataset)
            result = engine.judge(self.book, moment(now), only=[rule.id for rule in rules], keep=OBLIGATIONS)
            real = Supply(dataset)
            verdicts.plans = {name: tally.plan for name, tally in result.tallies.items() if tally.plan}
            verdicts.lacking = {
                name: unmet for name, plan in verdicts.plans.items() if (unmet := real.unmet(plan.needs))
            }
        verdicts.found, verdicts.problems = result.found, result.problems
        verdicts.failed = {name for name, tally in result.tallies.items() if tally.error}
        return verdicts

    def _assumed(self, engine: Engine, rules: list[Rule]) -> dict[str, set[str]]:
        """The inputs to assume, so that an obligation opens before the first row that could meet it has come."""
        supply = Supply(engine.dataset)
        assumed: dict[str, set[str]] = defaultdict(set)
        for rule in rules:
            fact = self.book.fact(rule.for_each)
            if not fact.base and supply.unmet(standing_needs(fact, rule)):
                continue
            try:
                needs = engine.plan(self.book, rule).needs
            except TariffcheckError:
                continue  # judging it gives the same error, with the rule's name
            for need in supply.unmet(needs):
                table = alternatives(need)[0][0]
                choices = [choice for each in needs for choice in alternatives(each)[:1] if choice[0] == table]
                assumed[table].update(column for _, column, _ in choices if column)
        return assumed

    def cursor(self) -> DuckDBPyConnection:
        return self._database.cursor()

    def interrupt(self) -> None:
        """From another thread: the pass ends when it next turns to a fact."""
        self._interrupted = True

    def _check(self, _: str) -> None:
        if self._interrupted:
            raise CancelledError

    def close(self) -> None:
        self._database.close()
        self._folder.cleanup()
