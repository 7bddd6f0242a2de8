"""Runs the rulebook's chart queries, while the data is still at hand."""

from collections import defaultdict
from collections.abc import Callable

import duckdb
import pyarrow as pa

from checker.compiler.definitions import chart_definition
from checker.compiler.lookup import literal
from checker.engine.facts import Facts, Rows
from checker.errors import TariffcheckError, first_line
from checker.findings.finding import Finding
from checker.findings.panel import FINDING, Panel, Point
from checker.findings.table import FindingTable
from checker.findings.traces import Event
from checker.inputs.arrays import texts
from checker.rulebook import Rulebook
from checker.rulebook.models import Chart

FLAGGED = 200
PANELS = 4
EVENTS = 16
COLUMNS = 300
"""A long series is thinned to its lowest and highest value in each of this many stretches of time."""


def draw_from(facts: Facts, book: Rulebook, chart: Chart, findings: FindingTable | None = None) -> list[Panel]:
    if chart.timeline_of:
        events_of(facts, book, chart, [])
        return []
    flagged: list[Finding] = []
    own, count = f"rule IN ({', '.join(map(literal, chart.rules)) or 'NULL'})", 0
    if findings:
        (count,) = findings.query(f"SELECT count(*) FROM findings WHERE {own} AND outcome IN ('violation', 'review')")[
            0
        ]
        for outcome in ("violation", "review") if count else ():
            flagged += findings.select(f"{own} AND outcome = '{outcome}'", FLAGGED - len(flagged))
    panels: dict[str, dict[str, list[Point]]] = defaultdict(lambda: defaultdict(list))
    for panel, series, *point in _run(facts, book, chart, flagged, _thinned):
        panels[panel][series].append(tuple(point))
    drawn = [
        Panel(chart.title, chart.unit, name, chart.rules, dict(series), chart.dashed, chart.dotted, count)
        for name, series in panels.items()
    ]
    for each in drawn:
        each.subjects = sorted({finding.subject for finding in flagged if each.mentions(finding.subject)})
    return drawn


def events_of(
    facts: Facts, book: Rulebook, chart: Chart, findings: list[Finding]
) -> dict[str, tuple[list[Event], int]]:
    """By finding id: the events of its subject that are nearest to it in time, and how many there are in all."""
    found: dict[str, tuple[list[Event], int]] = {}
    for finding_id, count, *event in _run(facts, book, chart, findings, _nearest):
        found.setdefault(finding_id, ([], count))[0].append(Event(*event))
    return found


def _run(facts: Facts, book: Rulebook, chart: Chart, flagged: list[Finding], around: Callable[[str], str]) -> Rows:
    defined = chart_definition(book, chart)
    for name in defined.reads:
        facts.build(book, name)
    names = ["rule", "subject", "occurred_at", "finding_id"]
    columns = [texts([(value := getattr(each, name)) and str(value) for each in flagged]) for name in names]
    try:
        facts.connection.register("_arriving", pa.Table.from_arrays(columns, names))
        facts.execute(
            "CREATE OR REPLACE TEMP TABLE _flagged AS "
            "SELECT * REPLACE (occurred_at::TIMESTAMPTZ AS occurred_at) FROM _arriving; "
            "CREATE OR REPLACE TEMP VIEW flagged AS SELECT rule, subject, occurred_at FROM _flagged"
        )
        facts.connection.unregister("_arriving")
        with facts.limited(book, [chart], defined.reads):
            return facts.execute(around(str(defined.body))).fetchall()
    except duckdb.Error as error:
        raise TariffcheckError(f"{chart.place.at('sql')}: chart {chart.name}: {first_line(error)}") from None


def _nearest(query: str) -> str:
    return f"""
        SELECT finding_id, count(*) OVER (PARTITION BY finding_id), "at", until, event, note FROM _flagged JOIN (
            SELECT DISTINCT subject::VARCHAR AS subject, epoch(time) AS "at", epoch(until) AS until,
                event::VARCHAR AS event, coalesce(note::VARCHAR, '') AS note, turn::INTEGER AS turn
            FROM (SELECT * FROM ({query}) UNION ALL BY NAME
                SELECT NULL::TIMESTAMPTZ AS until, NULL::VARCHAR AS note, NULL::INTEGER AS turn WHERE FALSE)
            WHERE isfinite(time) AND event IS NOT NULL) USING (subject)
        QUALIFY row_number() OVER (
            PARTITION BY finding_id ORDER BY abs("at" - epoch(occurred_at)), "at", turn, until, event, note) <= {EVENTS}
        ORDER BY finding_id, "at", turn, until, event, note
    """


def _thinned(query: str) -> str:
    return f"""
        WITH points AS MATERIALIZED (
            SELECT panel::VARCHAR AS panel, series::VARCHAR AS series, epoch(time) AS "at", value::DOUBLE AS value,
                epoch(until) AS until
            FROM (SELECT * FROM ({query}) UNION ALL BY NAME SELECT NULL::TIMESTAMPTZ AS until WHERE FALSE)
            WHERE time IS NOT NULL AND isfinite(value::DOUBLE)
        ), panels AS (
            SELECT panel, min("at") AS earliest, max("at") AS latest, bool_or(series = '{FINDING}') AS marked
            FROM points GROUP BY panel ORDER BY marked DESC, panel LIMIT {PANELS}
        )
        SELECT panel, series, "at", value, until FROM points JOIN panels USING (panel)
        WINDOW stretch AS (PARTITION BY panel, series, floor({COLUMNS} * ("at" - earliest) / (latest - earliest + 1)))
        QUALIFY row_number() OVER (stretch ORDER BY value, "at", until) = 1
            OR row_number() OVER (stretch ORDER BY value DESC, "at" DESC, until DESC) = 1
        ORDER BY marked DESC, panel, series, "at", value, until
    """
