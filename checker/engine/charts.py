"""Runs the rulebook's chart queries, while the data is still at hand."""

from collections import defaultdict

import duckdb

from checker.compiler.definitions import chart_definition
from checker.compiler.lookup import literal
from checker.engine.facts import Facts
from checker.errors import TariffcheckError, first_line
from checker.findings.finding import Finding
from checker.findings.panel import FINDING, Panel, Point
from checker.findings.table import FindingTable
from checker.rulebook import Rulebook
from checker.rulebook.models import Chart

FLAGGED = 200
PANELS = 4
COLUMNS = 300
"""A long series is thinned to its lowest and highest value in each of this many stretches of time."""


def draw_from(facts: Facts, book: Rulebook, chart: Chart, findings: FindingTable | None = None) -> list[Panel]:
    defined = chart_definition(book, chart)
    for name in defined.reads:
        facts.build(book, name)
    flagged: list[Finding] = []
    own, count = f"rule IN ({', '.join(map(literal, chart.rules)) or 'NULL'})", 0
    if findings:
        count = findings.query(f"SELECT count(*) FROM findings WHERE {own} AND outcome IN ('violation', 'review')")[0][
            0
        ]
        for outcome in ("violation", "review") if count else ():
            flagged += findings.select(f"{own} AND outcome = '{outcome}'", FLAGGED - len(flagged))
    rows = "".join(f", ({literal(f.rule)}, {literal(f.subject)}, {literal(f.occurred_at)})" for f in flagged)
    try:
        facts.execute(
            "CREATE OR REPLACE TEMP TABLE flagged AS SELECT * FROM (VALUES (NULL::VARCHAR, NULL::VARCHAR, "
            f"NULL::TIMESTAMPTZ){rows}) AS given(rule, subject, occurred_at) WHERE rule IS NOT NULL"
        )
        with facts.limited(book, [chart], defined.reads):
            points = facts.execute(_thinned(str(defined.body))).fetchall()
    except duckdb.Error as error:
        raise TariffcheckError(f"{chart.place.at('sql')}: chart {chart.name}: {first_line(error)}") from None
    panels: dict[str, dict[str, list[Point]]] = defaultdict(lambda: defaultdict(list))
    for panel, series, *point in points:
        panels[panel][series].append(tuple(point))
    return [Panel(chart, name, dict(series), count) for name, series in panels.items()]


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
