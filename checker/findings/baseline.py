"""Sets an audit's findings against an earlier audit's, which are kept beside them as the table `earlier`."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import duckdb
import pyarrow as pa

from checker.compiler.lookup import literal
from checker.compiler.outcomes import Outcome
from checker.errors import TariffcheckError, first_line
from checker.findings.result import AuditResult
from checker.findings.saved import headings_of, saved_rows
from checker.findings.table import BATCH
from checker.findings.tally import Tally

BASELINE = "baseline.csv"

Recheck = Callable[[Tally, Iterable[pa.RecordBatch]], Iterator[pa.RecordBatch]]
"""Given a rule and some subjects, gives their records' `finding_id`, outcome's `code`, `parties` and `times`."""

_WHY = {
    Outcome.PASS: "judged again, and passes",
    Outcome.NOT_APPLICABLE: "the rule no longer applies to the record",
    Outcome.OUTSIDE_PERIOD: "the record is now outside the rule's period",
    Outcome.NOT_RUN: "the record's file lacks a column",
    Outcome.FILTERED_OUT: "the record is filtered out",
    Outcome.NOT_JUDGED: "the evidence to judge the record is lacking",
}
_ANOTHER_RECORD = (
    "(party <> '' AND parties[1] <> '' AND NOT list_contains(parties, party) AND NOT list_contains(times, occurred_at))"
)
"""A correction may change a record's party or its time. With both changed, its key has been used again."""


def baseline_files(path: Path) -> list[Path]:
    """An audit folder's findings, and then those that it could not recheck itself; or one such file."""
    files = [path / "findings.csv", *filter(Path.is_file, [path / BASELINE])] if path.is_dir() else [path]
    for file in files:
        headings_of(file)
    return files


def set_against(result: AuditResult, files: list[Path], recheck: Recheck) -> None:
    """An earlier finding that is gone is resolved only if its own record was judged again, and passes."""
    table = result.table
    for file in files:
        rows = f"SELECT *, '' AS recheck FROM ({saved_rows(file)})"
        carried = f"INSERT INTO earlier {rows} WHERE baseline = 'not rechecked'"
        try:
            table.query(f"CREATE OR REPLACE TABLE earlier AS {rows}" if file == files[0] else carried)
        except duckdb.Error as error:
            raise TariffcheckError(f"{file}: not an audit's findings: {first_line(error)}") from None
    table.query(
        "CREATE OR REPLACE TABLE gone AS SELECT finding_id, rule, subject FROM earlier ANTI JOIN findings "
        "USING (finding_id); CREATE OR REPLACE TABLE rechecked "
        "(finding_id VARCHAR, code INTEGER, parties VARCHAR[], times TIMESTAMPTZ[])"
    )
    ran = [key for key, tally in result.tallies.items() if tally.status == "run"]
    for (rule,) in table.query("SELECT DISTINCT rule FROM gone ORDER BY 1"):
        if rule in ran and result.tallies[rule].counts.total():
            with table.cursor() as asking, table.cursor() as noting:
                subjects = asking.sql(f"SELECT DISTINCT subject FROM gone WHERE rule = {literal(rule)}")
                for batch in recheck(result.tallies[rule], subjects.to_arrow_reader(BATCH)):
                    noting.register("arriving", pa.Table.from_batches([batch]))
                    noting.execute("INSERT INTO rechecked FROM arriving")
    _note_fates(result, ran)
    fate = "CASE WHEN earlier_id IS NULL THEN 'new' ELSE 'continuing' END"
    joined = "LEFT JOIN (SELECT DISTINCT finding_id AS earlier_id FROM earlier) ON earlier_id = finding_id"
    table.amend({"baseline": fate}, joined)
    result.has_baseline = True


def _note_fates(result: AuditResult, ran: list[str]) -> None:
    reasons = _WHY if result.complete else _WHY | {Outcome.PASS: "it passes, but in an audit that is incomplete"}
    whens = " ".join(f"WHEN code = {outcome:d} THEN {literal(why)}" for outcome, why in reasons.items())
    result.table.query(f"""
        CREATE OR REPLACE TABLE earlier AS
        SELECT earlier.* REPLACE (
            CASE WHEN gone_id IS NULL THEN 'continuing' WHEN {_ANOTHER_RECORD} THEN 'not rechecked'
                WHEN code = {Outcome.PASS:d} AND {result.complete} THEN 'resolved' ELSE 'not rechecked' END AS baseline,
            CASE WHEN gone_id IS NULL THEN ''
                WHEN {_ANOTHER_RECORD} THEN 'the record with its key is of another party and time' {whens}
                WHEN code IS NOT NULL THEN 'a record with the same key still fails'
                WHEN rule IN ({", ".join(map(literal, ran)) or "NULL"}) THEN 'the record is not in these inputs'
                ELSE 'the rule was not run' END AS recheck)
        FROM earlier LEFT JOIN (SELECT DISTINCT finding_id AS gone_id FROM gone) ON gone_id = earlier.finding_id
        LEFT JOIN rechecked ON rechecked.finding_id = gone_id ORDER BY earlier.rowid;
        DROP TABLE gone; DROP TABLE rechecked""")
