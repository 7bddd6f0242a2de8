"""Runs rules over a data set. All the rules on one fact share a single pass over it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from datetime import datetime

import duckdb

from checker.compiler.outcomes import FINDINGS, Outcome
from checker.compiler.plan import PROVIDER, Plan, standing_needs
from checker.engine.facts import Facts
from checker.engine.limits import Runaway
from checker.engine.query import SEPARATOR, Pass, party_columns, time_columns
from checker.engine.streaming import stream_findings
from checker.errors import RulebookError, TariffcheckError, first_line
from checker.findings.filters import Filters
from checker.findings.finding import Narrator, in_order
from checker.findings.result import AuditResult
from checker.findings.table import Part
from checker.findings.tally import Tally
from checker.inputs import Dataset
from checker.inputs.store.coverage import Declared
from checker.rulebook import Rule, Rulebook
from checker.rulebook.needs import alternatives

FEW = 10_000
"""Up to this many of a rule's findings come back with its counts. More are streamed by a query of their own."""
_HELD = 50_000
"""Beyond this many, findings are set down in the table as they come."""
_EXAMINED = (Outcome.PASS, *FINDINGS)

Found = dict[str, list[Part]]


class Engine:
    """Judges one data set, by as many rulebooks as are put to it. Facts that do not change are built once."""

    def __init__(
        self,
        dataset: Dataset,
        progress: Callable[[str], None] | None = None,
        facts: Facts | None = None,
        declared: Declared | None = None,
    ) -> None:
        """`declared` is what the user says of the records. Facts that are given already know it."""
        self.dataset = dataset
        self.facts = facts or Facts(dataset, declared)
        self._held = 0
        self._progress = progress or (lambda _: None)

    def judge(
        self,
        book: Rulebook,
        as_of: datetime,
        only: Iterable[str] | None = None,
        keep: str | None = None,
        filters: Filters | None = None,
    ) -> AuditResult:
        """`only` names the rules to report on; by default, those that the filters choose.

        `keep` is SQL over the fact's fields and `_subject`. Records that meet it are listed whatever their outcome.
        """
        filters = filters or Filters()
        chosen = filters.chosen(book) if only is None else only
        tallies = {rule_id: Tally(book.rule(rule_id)) for rule_id in (book.rules if chosen is None else chosen)}
        result = AuditResult(book, as_of, tallies, filters, sources=self.dataset.sources, files=self.dataset.files)
        result.problems += map(str, self.dataset.problems)
        result.notices += self.dataset.notices
        by_fact: dict[str, list[Tally]] = defaultdict(list)
        for tally in tallies.values():
            standing = standing_needs(book.fact(tally.rule.for_each), tally.rule)
            tally.tables = {table for need in standing for table, _, _ in alternatives(need)}
            tally.needs = self.facts.supply.unmet(standing)
            if not tally.needs:
                by_fact[tally.rule.for_each].append(tally)
        self.facts.begin(as_of, book, by_fact)
        found = self._judge_facts(result, list(by_fact.values()), keep)
        result.table.extend(part for rule_id in tallies for part in found.get(rule_id, []))
        result.problems += dict.fromkeys(tally.error for tally in tallies.values() if tally.error)
        return result

    def _judge_facts(self, result: AuditResult, groups: list[list[Tally]], keep: str | None) -> Found:
        found: Found = {}
        for group in groups:
            found |= self._judge_fact(result, group, keep)
        return found

    def plan(self, book: Rulebook, rule: Rule) -> Plan:
        return self.facts.plan(book, rule)

    def _judge_fact(self, result: AuditResult, group: list[Tally], keep: str | None) -> Found:
        self._progress(f"Judging {group[0].rule.for_each.replace('_', ' ')}")
        try:
            self.facts.build(result.rulebook, group[0].rule.for_each)
        except TariffcheckError as error:
            for tally in group:
                tally.error = str(error)
            return {}
        for tally in group:
            try:
                tally.plan = self.plan(result.rulebook, tally.rule)
                tally.needs = self.facts.supply.unmet(tally.plan.needs)
            except RulebookError:
                raise
            except TariffcheckError as error:  # a group that it asks about could not be judged
                tally.error = str(error)
        return self._run_guarded(result, [tally for tally in group if tally.status == "run"], keep)

    def _run_guarded(self, result: AuditResult, group: list[Tally], keep: str | None) -> Found:
        """If the pass fails, each rule is run alone, so that one which fails on this data takes no other with it."""
        if not group:
            return {}
        rule = group[0].rule
        try:
            return self._run(result, group, keep)
        except (duckdb.Error, Runaway) as error:
            if len(group) > 1:
                return {key: own for tally in group for key, own in self._run_guarded(result, [tally], keep).items()}
            cause = f"{rule.place}: rule {rule.id} could not be run: {first_line(error)}"
            group[0].error = str(error) if isinstance(error, Runaway) else cause
            return {}

    def _run(self, result: AuditResult, group: list[Tally], keep: str | None) -> Found:
        wanted = [tally.rule.id for tally in group]
        plans = self.facts.runnable(result.rulebook, wanted)
        files = {source.id: source.file for source in self.dataset.sources}
        narrators = [Narrator(plans[rule_id], files) for rule_id in wanted]
        details: list[list[tuple[int, str]]] = [[] for _ in wanted]
        patterns: dict[tuple[int, ...], tuple[int, list[float | None]]] = {}
        book, rules = result.rulebook, [tally.rule for tally in group]
        judged = Pass(plans, self.facts.supply, self.facts.evidence, result.filters)
        most = None if keep or self.facts.is_small else FEW
        parties = party_columns(plans)
        by_party: dict[tuple[int, ...], Counter[tuple[str, ...]]] = defaultdict(Counter)
        for batch in self.facts.judged(book, rules, judged.query(wanted, keep, most)):
            for listed, count, *rest in batch:
                codes, times = tuple(rest[: len(wanted)]), rest[len(wanted) + len(parties) :]
                by_party[codes][tuple(rest[len(wanted) : len(wanted) + len(parties)])] += count
                seen, bounds = patterns.get(codes, (0, times))
                patterns[codes] = (seen + count, _widened(bounds, times))
                for index, detail in enumerate(listed.split(SEPARATOR) if listed else ()):
                    details[index] += [(codes[index], detail)] * (count if detail else 0)
        found: Found = {}
        for index, (rule, narrator) in enumerate(zip(rules, narrators, strict=True)):
            if most is not None and sum(n for codes, (n, _) in patterns.items() if codes[index] in FINDINGS) > most:
                with self.facts.limited(book, [rule], [rule.for_each]):
                    found[rule.id] = [*stream_findings(self.facts, judged, plans[rule.id], narrator, result.table)]
            elif few := in_order([narrator.finding(Outcome(code), detail) for code, detail in details[index]]):
                self._held += len(few) * (most is not None)
                found[rule.id] = [result.table.set_down(few) if self._held > _HELD else few]
        for index, tally in enumerate(group):
            first = 2 * time_columns(plans).index(plans[tally.rule.id].time)
            for codes, (count, bounds) in patterns.items():
                tally.add(Outcome(codes[index]), count, bounds[first : first + 2])
            plan, narrator = plans[tally.rule.id], narrators[index]
            tally.checks = _checks(plan, parties, (own for codes, own in by_party.items() if codes[index] in _EXAMINED))
            tally.gaps, tally.taken_as_whole = narrator.gaps, narrator.taken_as_whole
            if tally.counts[Outcome.NOT_JUDGED]:
                tally.unjudged_for = self._wanting(plan)
            if tally.counts[Outcome.NOT_RUN]:
                lacking = self.facts.supply.sources_lacking
                tally.lacking_in_files = [need for need in plan.needs if lacking(plan.fact.base, [need])]
        result.problems += (narrator.fault for narrator in narrators if narrator.fault)
        return found

    def _wanting(self, plan: Plan) -> list[str]:
        """What the records that were not judged may lack."""
        absences = [each for each in plan.reliances if each.basis.then == "not_judged"]
        gaps = [each.basis.want for each in absences if self.facts.evidence.signs(each, plan.fact.base)]
        return list(dict.fromkeys([*(lack.for_want_of for lack in plan.rule.unjudged_if), *gaps]))


def _checks(plan: Plan, parties: list[str], groups: Iterable[Counter[tuple[str, ...]]]) -> Counter[str]:
    at = parties.index(plan.party) if plan.party in parties else None
    unnamed = PROVIDER if plan.rule.party == "provider" else plan.rule.party
    checks = Counter[str]()
    for group in groups:
        for names, count in group.items():
            checks[unnamed if at is None else names[at]] += count
    return checks


def _widened(bounds: list[float | None], times: list[float | None]) -> list[float | None]:
    """Both lists alternate between a first time and a last."""
    return [
        old if new is None else new if old is None else (min, max)[index % 2](old, new)
        for index, (old, new) in enumerate(zip(bounds, times, strict=True))
    ]
