"""One audit's findings, searched, filtered, sorted and cut into pages."""

import atexit
import re
from contextlib import suppress
from dataclasses import dataclass, fields
from datetime import date, datetime, timedelta
from decimal import Decimal
from threading import Lock, Thread
from typing import Any

import duckdb
import pyarrow as pa

from checker.clock.eastern import EPOCH
from checker.compiler.lookup import literal
from checker.compiler.outcomes import FINDINGS
from checker.errors import TariffcheckError
from checker.findings.decision_log import DecisionLog
from checker.findings.fault import Fault
from checker.findings.issues import CAUSE, Issue
from checker.findings.saved import exact_path
from checker.findings.table import FindingTable
from checker.folders.leftovers import scratch_folder
from checker.inputs.arrays import texts

PAGE_ROWS = 50
_GRAVITY = f"CASE outcome {' '.join(f'WHEN {literal(each.word)} THEN {at}' for at, each in enumerate(FINDINGS))} END"
ORDERS = {
    "gravity": "gravity {0}, stake {1} NULLS LAST",
    "subject": "subject {0}",
    "party": "at_fault {0}, affected {0}",
    "time": "occurred_at {0}",
    "amount": "stake {1} NULLS LAST",
    "decision": "decision {0}",
}
"""{0} is the direction asked for, and {1} its opposite."""
_WITH_CAUSES = ("review", "undetermined")
_KEPT = "finding_id, rule, outcome, subject, party, counterparty, occurred_at, amount, message, baseline"
_WORDS = "lower(concat_ws(' ', subject, party, counterparty, message))"


@dataclass(frozen=True)
class Query:
    search: str = ""
    outcome: str = ""
    rule: str = ""
    party: str = ""
    decision: str = ""
    baseline: str = ""
    start: str = ""
    end: str = ""
    """The last day, which is included."""
    issue: str = ""
    sort: str = ""
    """One of ORDERS, with a minus before it for the reverse."""

    @classmethod
    def of(cls, given: Any) -> "Query":
        return cls(**{each.name: given.get(each.name, "").strip() for each in fields(cls)})

    def given(self, **changes: object) -> dict[str, Any]:
        return {name: value for name, value in (vars(self) | changes).items() if value}


@dataclass
class Row:
    finding_id: str
    rule: str
    outcome: str
    subject: str
    party: str
    counterparty: str
    occurred_at: datetime | None
    amount: Decimal | None
    message: str
    baseline: str


class FindingIndex:
    """It answers from the Parquet file at first, and from a copy in memory once a thread has made that."""

    def __init__(self, table: FindingTable, fault: Fault, titles: dict[str, str]) -> None:
        self._titles = titles
        self._folder, self._lock, self._source = scratch_folder(), Lock(), "stored"
        self._log: DecisionLog | None = None
        closed = dict.fromkeys(("autoinstall_known_extensions", "autoload_known_extensions"), "false")
        self._database = duckdb.connect(config={"memory_limit": "1GB", "temp_directory": self._folder.name, **closed})
        (file,) = table.parts
        self._database.execute(f"""
            SET GLOBAL TimeZone = 'America/New_York'; SET GLOBAL Calendar = 'gregorian';
            CREATE VIEW stored AS SELECT file_row_number AS position, {_KEPT}, {_GRAVITY} AS gravity,
                abs(amount::DOUBLE) AS stake, {CAUSE} AS cause, {_WORDS} AS words,
                {fault.at_fault} AS at_fault, {fault.affected} AS affected
            FROM read_parquet({exact_path(file)}, hive_partitioning = false)""")
        self._copying, self._copier = Thread(target=self._copy, daemon=True), self._database.cursor()

    def hold(self) -> None:
        """Starts the copy, which makes searches quicker. It would slow a page that is being made."""
        with self._lock:
            if self._copying.ident is None:
                atexit.register(self._stop_copying)
                self._copying.start()

    def _copy(self) -> None:
        with suppress(duckdb.Error):  # for want of room, the file will serve
            self._copier.execute("CREATE TABLE held AS FROM stored")
            self._source = "held"
        atexit.unregister(self._stop_copying)

    def _stop_copying(self) -> None:
        """Python aborts if it ends with a thread inside DuckDB."""
        while self._copying.is_alive():
            self._copier.interrupt()
            self._copying.join(0.05)

    def page(self, query: Query, issue: Issue | None, log: DecisionLog, number: int) -> tuple[int, list[Row]]:
        """How many match, and those on the page of this number, counted from 1."""
        matching, directions = self._matching(query, issue, log), ("ASC", "DESC")
        order = ORDERS.get(query.sort.lstrip("-"), ORDERS["gravity"])
        order = order.format(*directions[:: -1 if query.sort.startswith("-") else 1])
        if query.party and not query.sort:
            order = f"at_fault <> {literal(query.party)}, {order}"  # its own, before PJM's that affect it
        window = f"ORDER BY {order}, position LIMIT {PAGE_ROWS} OFFSET {(number - 1) * PAGE_ROWS}"
        once = "MATERIALIZED" if query.search else "NOT MATERIALIZED"  # as a search reads every message
        ((count, positions),) = self._ask(f"""
            WITH matching AS {once} (SELECT * EXCLUDE (finding_id, message, cause, words) {matching})
            SELECT (SELECT count(*) FROM matching), ARRAY(SELECT position FROM matching {window})""")
        columns = _KEPT.replace("occurred_at", "epoch_us(occurred_at)")
        wanted = ", ".join(map(str, positions)) or "NULL"
        rows = self._ask(f"SELECT position, {columns} FROM {self._source} WHERE position IN ({wanted})")
        by_position = {position: _row(cells) for position, *cells in rows}
        return count, [by_position[position] for position in positions]

    def ids(self, query: Query, issue: Issue | None, log: DecisionLog, most: int) -> list[str]:
        matching = self._matching(query, issue, log)
        return [each for (each,) in self._ask(f"SELECT finding_id {matching} ORDER BY position LIMIT {most}")]

    def position_of(self, finding_id: str) -> int | None:
        rows = self._ask(f"SELECT position FROM {self._source} WHERE finding_id = {literal(finding_id)} LIMIT 1")
        return rows[0][0] if rows else None

    def decided(self, log: DecisionLog) -> dict[tuple[str, str, str], int]:
        """For each rule, outcome and cause, how many findings are no longer open."""
        if all(entry.decision == "open" for entry in log.entries.values()):
            return {}
        self._take(log)
        joined = f"FROM {self._source} SEMI JOIN decided USING (finding_id)"
        rows = self._ask(f"SELECT rule, outcome, cause, count(*) {joined} GROUP BY ALL")
        return {(rule, outcome, cause): count for rule, outcome, cause, count in rows}

    def _matching(self, query: Query, issue: Issue | None, log: DecisionLog) -> str:
        tests = [self._mentions(word) for word in query.search.lower().split()[:12]]
        equal = {name: value for name in ("outcome", "rule", "decision", "baseline") if (value := getattr(query, name))}
        tests += [f"{name} = {literal(value)}" for name, value in equal.items()]
        if issue:
            names = ("rule", "outcome", "cause") if issue.outcome in _WITH_CAUSES else ("rule", "outcome")
            tests += [f"{name} = {literal(getattr(issue, name))}" for name in names]
        if query.party:
            tests.append(f"{literal(query.party)} IN (at_fault, affected)")
        if query.start:
            tests.append(f"occurred_at >= {_midnight(query.start)}")
        if query.end:
            tests.append(f"occurred_at < {_midnight(query.end)} + INTERVAL 1 DAY")
        source = self._source
        if query.decision or query.sort.endswith("decision"):
            self._take(log)
            source = (
                f"(SELECT *, coalesce(said, 'open') AS decision FROM {source} LEFT JOIN decided USING (finding_id))"
            )
        return f"FROM {source} WHERE {' AND '.join(tests) or 'TRUE'}"

    def _mentions(self, word: str) -> str:
        tests = [f"rule = {literal(rule)}" for rule, title in self._titles.items() if word in f"{rule} {title}".lower()]
        if re.fullmatch(r"[0-9a-f]{6,16}", word):
            tests.append(f"starts_with(finding_id, '{word}')")
        return f"({' OR '.join([*tests, f'contains(words, {literal(word)})'])})"

    def _take(self, log: DecisionLog) -> None:
        with self._lock, self._database.cursor() as cursor:
            if log is not self._log:
                said = {key: entry.decision for key, entry in log.entries.items() if entry.decision != "open"}
                columns = [texts(list(said)), texts(list(said.values()))]
                cursor.register("arriving", pa.Table.from_arrays(columns, ["finding_id", "said"]))
                cursor.execute("CREATE OR REPLACE TABLE decided AS FROM arriving")
                self._log = log

    def _ask(self, sql: str) -> list[tuple[Any, ...]]:
        with self._database.cursor() as cursor:
            return cursor.execute(sql).fetchall()


def _midnight(day: str) -> str:
    try:
        return f"TIMESTAMPTZ '{date.fromisoformat(day)}'"
    except ValueError:
        raise TariffcheckError(f"'{day}' is not a day such as 2024-06-30.") from None


def _row(cells: list[Any]) -> Row:
    row = Row(*cells)
    row.occurred_at = None if cells[6] is None else EPOCH + timedelta(microseconds=cells[6])
    return row
