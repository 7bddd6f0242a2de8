"""Writes findings.csv from the table. DuckDB makes each line, just as `write_csv` would."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from checker.findings.table import BATCH, TYPES, FindingTable

_OURS = ("finding_id", "rule", "outcome", "baseline", "decision")
"""They hold nothing that needs quotes or an apostrophe."""
_SPACE = r"[\s\v\pZ\x1c-\x1f\x85]*"
_ISO = (
    "strftime(occurred_at::TIMESTAMP, '%Y-%m-%dT%H:%M:%S') || CASE WHEN epoch_us(occurred_at) % 1000000 = 0 THEN '' "
    "ELSE strftime(occurred_at::TIMESTAMP, '.%f') END "
    "|| '-0' || (epoch_us(occurred_at) - epoch_us(occurred_at::TIMESTAMP)) // 3600000000 || ':00'"
)


def write_findings(table: FindingTable, columns: Sequence[str], file: Path, rows: str = "findings") -> None:
    line = ", ',', ".join(_cell(name, is_ours=rows == "findings" and name in _OURS) for name in columns)
    with file.open("wb") as stream, table.cursor() as cursor:
        stream.write(",".join(columns).encode() + b"\r\n")
        for batch in cursor.sql(f"SELECT concat({line}, chr(13), chr(10)) FROM {rows}").to_arrow_reader(BATCH):
            _, offsets, text = (lines := batch.column(0)).buffers()
            bounds = np.frombuffer(offsets, np.int32)[[lines.offset, lines.offset + len(lines)]]
            stream.write(text[bounds[0] : bounds[1]])


def _cell(name: str, is_ours: bool) -> str:
    if name == "occurred_at":
        return _ISO
    if is_ours or TYPES.get(name, "VARCHAR") != "VARCHAR":
        return name
    is_formula = (
        f"regexp_matches({name}, '^([\\t\\r]|{_SPACE}[=+@\uff1d\uff0b\uff0d\uff20])') "
        f"OR (regexp_matches({name}, '^{_SPACE}-') AND NOT regexp_matches({name}, '^{_SPACE}-\\$?[\\d,.]*\\n?$'))"
    )
    guard = f"CASE WHEN ascii({name}) BETWEEN 65 AND 122 THEN '' WHEN {is_formula} THEN '''' ELSE '' END"
    return (
        f"""CASE WHEN contains({name}, '"') THEN concat('"', {guard}, replace({name}, '"', '""'), '"') """
        f"WHEN contains({name}, ',') OR contains({name}, chr(10)) OR contains({name}, chr(13)) "
        f"""THEN concat('"', {guard}, {name}, '"') ELSE concat({guard}, {name}) END"""
    )
