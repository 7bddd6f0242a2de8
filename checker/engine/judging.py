"""Runs rules over a data set. All the rules on one fact share a single pass over it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from datetime import datetime
from graphlib import TopologicalSorter
from weakref import WeakKeyDictionary

import duckdb

from checker.engine.facts import Facts, first_line
from checker.engine.findings import Finding, Narrator, in_order
from checker.engine.outcomes import Outcome
from checker.engine.plan import Columns, Plan, plan_rule, standing_needs
from checker.engine.result import AuditResult, Tally
from checker.engine.supply import Supply
from checker.errors import TariffcheckError
from checker.inputs import Dataset
from checker.rulebook import Rule, Rulebook

_SEPARATOR = "\x1e"  # JSON never holds it unescaped
_BATCH = 10_000
_PLANS: WeakKeyDictionary[Rulebook, dict[str, Plan]] = WeakKeyDictionary()


class Engine:
    """Judges one data set, by as many rulebooks as are put to it. Facts that do not change are built once."""

    def __init__(self, dataset: Dataset, progress: Callable[[str], None] | None = None) -> None:
        self.dataset = dataset
        self.facts = Facts(dataset)
        self._supply = Supply(dataset)
        self._progress = progress or (lambda _: None)

    def judge(
        self, book: Rulebook, as_of: datetime, only: Iterable[str] | None = None, keep: str | None = None
    ) -> AuditResult:
        """`only` names the rules to run, beside those they yield to.

        `keep` is SQL over the fact's fields and `_subject`. Records that meet it are listed whatever their outcome.
        """
        rules = book.rules.values() if only is None else _with_precedents(book, only)
        tallies = {rule.id: Tally(rule) for rule in rules}
        result = AuditResult(book, as_of, tallies, sources=self.dataset.sources, files=self.dataset.files)
        result.problems += map(str, self.dataset.problems)
        result.notices += self.dataset.notices
        by_fact: dict[str, list[Tally]] = defaultdict(list)
        for tally in tallies.values():
            tally.needs = self._supply.unmet(standing_needs(book.fact(tally.rule.for_each), tally.rule))
            if not tally.needs:
                by_fact[tally.rule.for_each].append(tally)
        self.facts.begin(as_of, book, by_fact)
        found: dict[str, list[Finding]] = {}
        for name, group in by_fact.items():
            self._progress(f"Judging {name.replace('_', ' ')}")
            found |= self._judge_fact(result, group, keep)
        result.found = [finding for rule_id in tallies for finding in in_order(found.get(rule_id, []))]
        result.problems += dict.fromkeys(tally.error for tally in tallies.values() if tally.error)
        return result

    def plan(self, book: Rulebook, rule: Rule) -> Plan:
        fields = self.facts.build(book, rule.for_each)
        plans = _PLANS.setdefault(book, {})
        if rule.id not in plans:
            plans[rule.id] = plan_rule(book, rule, fields)
        return plans[rule.id]

    def _judge_fact(self, result: AuditResult, group: list[Tally], keep: str | None) -> dict[str, list[Finding]]:
        try:
            self.facts.build(result.rulebook, group[0].rule.for_each)
        except TariffcheckError as error:
            for tally in group:
                tally.error = str(error)
            return {}
        plans = {}
        for tally in group:
            tally.plan = self.plan(result.rulebook, tally.rule)
            tally.needs = self._supply.unmet(tally.plan.needs)
            if not tally.needs:
                plans[tally.rule.id] = tally.plan
        try:
            return self._run(result, plans, list(plans), keep) if plans else {}
        except duckdb.Error:
            return self._run_singly(result, plans, keep)

    def _run_singly(self, result: AuditResult, plans: dict[str, Plan], keep: str | None) -> dict[str, list[Finding]]:
        """So that a rule which fails on this data does not take the others down with it."""
        found: dict[str, list[Finding]] = {}
        for rule_id, plan in plans.items():
            together = {
                rule.id: plans[rule.id] for rule in _with_precedents(result.rulebook, [rule_id]) if rule.id in plans
            }
            try:
                found |= self._run(result, together, [rule_id], keep)
            except duckdb.Error as error:
                result.tallies[
                    rule_id
                ].error = f"{plan.rule.place}: rule {rule_id} could not be run: {first_line(error)}"
        return found

    def _run(
        self, result: AuditResult, plans: dict[str, Plan], wanted: list[str], keep: str | None
    ) -> dict[str, list[Finding]]:
        files = {source.id: source.file for source in self.dataset.sources}
        narrators = {rule_id: Narrator(plans[rule_id], files) for rule_id in wanted}
        found: dict[str, list[Finding]] = {rule_id: [] for rule_id in wanted}
        patterns: Counter[tuple[int, ...]] = Counter()
        times = list(result.period or ())
        rows = self.facts.execute(self._query(plans, wanted, keep))
        while batch := rows.fetchmany(_BATCH):
            for *codes, details, count, first, last in batch:
                patterns[tuple(codes)] += count
                if first and min(codes) < Outcome.NOT_APPLICABLE:
                    times = [min([first, *times]), max([last, *times])]
                for rule_id, code, detail in zip(wanted, codes, details.split(_SEPARATOR), strict=False):
                    if detail:
                        found[rule_id] += (narrators[rule_id].finding(Outcome(code), detail) for _ in range(count))
        for pattern, count in patterns.items():
            for rule_id, code in zip(wanted, pattern, strict=True):
                result.tallies[rule_id].counts[Outcome(code)] += count
        result.period = (times[0], times[1]) if times else None
        result.problems += (narrator.fault for narrator in narrators.values() if narrator.fault)
        return found

    def _query(self, plans: dict[str, Plan], wanted: list[str], keep: str | None) -> str:
        """Records with nothing to report collapse into one row for each pattern of outcomes."""
        columns = Columns({name: own for plan in plans.values() for name, own in plan.columns.defined.items()})
        codes: dict[str, str] = {}
        for rule_id in TopologicalSorter({key: plan.rule.yields_to for key, plan in plans.items()}).static_order():
            if rule_id in plans:
                codes[rule_id] = self._final_outcome(plans[rule_id], codes, columns)
        listed = {}
        for rule_id in wanted:
            listed[rule_id] = f"{codes[rule_id]} BETWEEN {Outcome.VIOLATION.value} AND {Outcome.UNDETERMINED.value}"
            if keep:
                subject = f"CAST({plans[rule_id].expressions['subject',]} AS VARCHAR)"
                listed[rule_id] += f" OR {columns.add(keep.replace('_subject', subject, 1))}"
        details = ", ".join(f"CASE WHEN {listed[key]} THEN {plans[key].detail} ELSE '' END" for key in wanted)
        first = plans[wanted[0]]
        return (
            f"SELECT {', '.join(f'{codes[key]} AS _code{index}' for index, key in enumerate(wanted))}, "
            f"CASE WHEN {' OR '.join(listed.values())} THEN concat_ws('{_SEPARATOR}', {details}) ELSE '' END, "
            f"count(*), min({first.time}), max({first.time}) FROM {columns.over(_quoted(first.fact.name))} GROUP BY ALL"
        )

    def _final_outcome(self, plan: Plan, codes: dict[str, str], columns: Columns) -> str:
        whens = [
            f"WHEN {codes[other]} IN ({Outcome.VIOLATION.value}, {Outcome.REVIEW.value}) THEN {Outcome.NOT_APPLICABLE.value}"
            for other in plan.rule.yields_to
            if other in codes
        ]
        if lacking := self._supply.sources_lacking(plan.fact.base, plan.needs):
            whens.insert(0, f"WHEN source_id IN ({', '.join(map(str, lacking))}) THEN {Outcome.NOT_RUN.value}")
        return columns.add(f"CASE {' '.join(whens)} ELSE {plan.outcome} END") if whens else plan.outcome


def _quoted(name: str) -> str:
    return f'"{name}"'


def _with_precedents(book: Rulebook, rule_ids: Iterable[str]) -> list[Rule]:
    rules = [book.rule(rule_id) for rule_id in rule_ids]
    for rule in rules:
        rules += [book.rules[other] for other in rule.yields_to if all(other != known.id for known in rules)]
    return rules
