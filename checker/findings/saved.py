"""Reads findings back from the CSV files of an audit folder, of any version."""

import csv
from pathlib import Path

import duckdb

from checker.compiler.lookup import literal
from checker.errors import TariffcheckError, first_line
from checker.findings.table import TYPES, FindingTable

_GUARDED = literal(r"^'([\t\r]|[\s\pZ]*[-=+@" + "\uff1d\uff0b\uff0d\uff20])")


def headings_of(file: Path) -> list[str]:
    try:
        with file.open(newline="", encoding="utf-8-sig") as stream:
            headings = next(csv.reader(stream), [])
    except OSError as error:
        raise TariffcheckError(f"{file}: {error.strerror}; is {file.parent} an audit folder?") from None
    except (UnicodeDecodeError, csv.Error) as error:
        raise TariffcheckError(f"{file}: not an audit's findings: {error}") from None
    if lacking := {"finding_id", "rule", "occurred_at"} - set(headings):
        raise TariffcheckError(f"{file}: not an audit's findings: it lacks {', '.join(sorted(lacking))}")
    return headings


def saved_rows(file: Path) -> str:
    """SQL for the file's rows, with the columns of a FindingTable."""
    headings = headings_of(file)
    columns = []
    for name, kind in TYPES.items():
        cell = f"c{headings.index(name)}" if name in headings else "NULL::VARCHAR"
        text = (
            f"coalesce(CASE WHEN {cell}[1] = '''' THEN regexp_replace({cell}, {_GUARDED}, '\\1') ELSE {cell} END, '')"
        )
        columns.append(f"{text if kind == 'VARCHAR' else f'TRY_CAST({cell} AS {kind})'} AS {name}")
    given = ", ".join(f"c{at}: 'VARCHAR'" for at in range(len(headings)))
    form = "header = true, auto_detect = false, delim = ',', quote = '\"', escape = '\"', hive_partitioning = false"
    return f"SELECT {', '.join(columns)} FROM read_csv({exact_path(file)}, columns = {{{given}}}, {form})"


def exact_path(file: Path) -> str:
    """As SQL, and not to be taken for a pattern."""
    return literal("".join(f"[{each}]" if each in "*?[" else each for each in str(file.absolute())))


def saved_table(file: Path) -> FindingTable:
    table = FindingTable()
    try:
        part = table.rewritten([table.set_down([])], saved_rows(file))
    except (duckdb.Error, OSError) as error:
        raise TariffcheckError(f"{file}: not an audit's findings: {first_line(error)}") from None
    table.extend([part])
    return table
