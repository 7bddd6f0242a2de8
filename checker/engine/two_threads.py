"""Judges small inputs on two threads. Their time goes on planning queries, which DuckDB does on one core."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace

from checker.compiler.definitions import users_sql
from checker.engine.deadlines import offer_reckon
from checker.engine.judging import Engine, Found
from checker.findings.result import AuditResult
from checker.findings.tally import Tally


class PairedEngine(Engine):
    """For a data set that was loaded from files. The second thread has a connection, and so facts, of its own."""

    def _judge_facts(self, result: AuditResult, groups: list[list[Tally]], keep: str | None) -> Found:
        """Neighbours share the facts beneath them, so the two threads work inwards from the two ends."""
        book, names = result.rulebook, [group[0].rule.for_each for group in groups]
        if not self.facts.is_small or len(groups) < 8 or users_sql(book, book.rules.values(), names):
            return super()._judge_facts(result, groups, keep)
        waiting = deque(groups)

        def work(engine: Engine, take: Callable[[], list[Tally]]) -> Found:
            found: Found = {}
            while True:
                try:
                    group = take()
                except IndexError:
                    return found
                found |= engine._judge_fact(result, group, keep)

        offer_reckon(self.dataset.connection)  # on the connection that outlives the other
        with closing(self.dataset.connection.cursor()) as cursor, ThreadPoolExecutor(1) as pool:
            other = Engine(replace(self.dataset, connection=cursor), declared=self.facts.evidence.coverage.declared)
            other.facts.begin(result.as_of, book, names)
            theirs = pool.submit(work, other, waiting.pop)
            try:
                return work(self, waiting.popleft) | theirs.result()
            finally:
                waiting.clear()
