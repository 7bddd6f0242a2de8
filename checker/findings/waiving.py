"""Applies waivers to an audit's findings."""

import pyarrow as pa

from checker.clock.eastern import EASTERN, day_in_words
from checker.compiler.outcomes import Outcome
from checker.findings.result import AuditResult
from checker.findings.waivers import Waiver, WaiverUse
from checker.inputs.arrays import counting, flags, texts

_NAMED = ("finding_id", "rule", "subject", "party")
_COVERS = " AND ".join(
    [
        *(f"(w.{name} IS NULL OR w.{name} = f.{name})" for name in _NAMED),
        "(w.start IS NULL OR f.occurred_at >= w.start::TIMESTAMPTZ)",
        "(w.until IS NULL OR f.occurred_at < w.until::TIMESTAMPTZ)",
        "f.outcome IN ('violation', 'review', 'undetermined')",
    ]
)
_BY_NARROWEST = (
    "w.finding_id = f.finding_id",
    "w.finding_id IS NULL AND w.rule = f.rule AND w.subject = f.subject",
    "w.finding_id IS NULL AND w.rule = f.rule AND w.subject IS NULL",
)
_COVERING = " UNION ALL ".join(
    "SELECT f.finding_id, f.rule, f.outcome, w.number, w.expired, w.finding_id IS NULL AS is_broad, w.words "
    f"FROM findings f JOIN waivers w ON {match} WHERE {_COVERS}"
    for match in _BY_NARROWEST
)


def waive(result: AuditResult, waivers: list[Waiver]) -> None:
    """Marks the findings, moves their counts, and notes what became of each waiver."""
    today, table = result.as_of.astimezone(EASTERN).date(), result.table
    uses = result.waivers = [WaiverUse(waiver, waiver.expires < today) for waiver in waivers]
    table.keep("waivers", _rows(uses))
    table.query(
        f"CREATE OR REPLACE TABLE covering AS {_COVERING}; CREATE OR REPLACE TABLE waived AS "
        "SELECT finding_id, rule, outcome, arg_min(words, (is_broad, number)) AS words "
        "FROM covering WHERE NOT expired GROUP BY ALL"
    )
    for number, count in table.query("SELECT number, count(*) FROM covering GROUP BY 1"):
        uses[number].findings = count
    moved = table.query("SELECT rule, outcome, count(*) FROM waived GROUP BY ALL")
    for rule, outcome, count in moved:
        result.tallies[rule].counts.update({Outcome[outcome.upper()]: -count, Outcome.WAIVED: count})
    if moved:
        changes = {
            "outcome": "CASE WHEN words IS NULL THEN findings.outcome ELSE 'waived' END",
            "message": "concat(message, ' Waived (' || waived.outcome || ') ' || words)",
        }
        table.amend(changes, "LEFT JOIN waived ON waived.finding_id = findings.finding_id")
    result.notices += [f"the waiver for {use.waiver.scope} is {use.status}" for use in uses if use.status != "used"]


def _rows(uses: list[WaiverUse]) -> pa.Table:
    waivers = [use.waiver for use in uses]
    cells = {name: [getattr(waiver, name) for waiver in waivers] for name in (*_NAMED, "start", "until")}
    cells["words"] = [f"by {w.approver} until {day_in_words(w.expires)}: {w.reason}" for w in waivers]
    columns = {name: texts([str(cell) if cell else None for cell in column]) for name, column in cells.items()}
    columns |= {"number": counting(0, len(uses)), "expired": flags(use.expired for use in uses)}
    return pa.Table.from_arrays(list(columns.values()), list(columns))
