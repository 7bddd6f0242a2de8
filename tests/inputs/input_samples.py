"""Synthetic rows for every table, made from its schema, and ways to save and compare them."""

import csv
import io
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from checker.inputs import load, tables

EASTERN = ZoneInfo("America/New_York")
PRICES = "datetime_beginning_utc,pnode_id,total_lmp_rt,system_energy_price_rt"
TAGS = "tag_id,start_time,stop_time,energy_mw"


def _value(name, column, row):
    match column.type:
        case "text":
            return str(700100 + row) if name.endswith(("_ref", "_id")) else f"Café  line, no {row}"
        case "name":
            return f"ACME{row}"
        case "code":
            return column.values[row % len(column.values)] if column.values else f"KIND_{row}"
        case "integer":
            return 2_155_501_806 + row
        case "decimal":
            return Decimal(("1234.50", "-12.00", "0.25")[row])
        case "float":
            return (0.5, 1234.25, -0.75)[row]
        case "time":
            return datetime(2024, 6, 13 + row, 14, 5, tzinfo=EASTERN) + timedelta(days=170 * (row == 2))
        case "date":
            return date(2024, 6, 13 + row)
        case "boolean":
            return {"row_is_current": True, "continuation_flag": False}.get(name, row == 1)


def sample(table):
    """Three records that fill every column."""
    readable = {name: column for name, column in table.columns.items() if not column.derived}
    return [{name: _value(name, column, row) for name, column in readable.items()} for row in range(3)]


def plain(value):
    return f"{value:%Y-%m-%d %H:%M:%S}" if isinstance(value, datetime) else str(value)


def grid(table, spell=plain):
    records = sample(table)
    return [list(records[0]), *([spell(value) for value in record.values()] for record in records)]


def as_csv(rows, **dialect):
    out = io.StringIO()
    csv.writer(out, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return out.getvalue()


def stored(dataset, table):
    """The table's records, in the form that `sample` gives."""
    names = list(sample(table)[0])
    listed = ", ".join(f'"{name}"' for name in names)
    rows = dataset.connection.sql(f'SELECT {listed} FROM "{table.name}" ORDER BY source_id, source_row').fetchall()
    return [dict(zip(names, row, strict=True)) for row in rows]


def assert_holds_every_sample(dataset):
    assert [str(problem) for problem in dataset.problems] == []
    for table in tables().values():
        assert stored(dataset, table) == sample(table), table.name


def load_texts(folder, *texts, suffix=".csv", **options):
    """Save the texts as a.csv, b.csv and so on, and load the folder."""
    for letter, text in zip("abcdefgh", texts, strict=False):
        (folder / f"{letter}{suffix}").write_bytes(text if isinstance(text, bytes) else text.encode())
    return load(folder, **options)


def column(dataset, table, expression):
    query = f"SELECT {expression} FROM {table} ORDER BY source_id, source_row"
    return [value for (value,) in dataset.connection.sql(query).fetchall()]


def utc_clock(dataset, table, name):
    return [f"{value.astimezone(UTC):%H:%M}" for value in column(dataset, table, name)]
