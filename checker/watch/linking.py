"""What the watcher needs to know of a table, worked out from its definition: how its rows link up, and their time.

A row has names. Its own says what it is part of (a request, a tag, an hour of prices); the others, what it refers to.
"""

import re

from checker.inputs.tables.schema import Table

SEPARATOR = "\x1f"

_ID = re.compile(r"\w+_(ref|id)|token_value|coordinated_group")
_HAPPENED = re.compile(r"time_\w+|\w+_(at|timestamp)")
_STILL_TO_COME = re.compile(r"effective|terminat|expires|due|until|starts|ends")


def _is_id(table: Table, column: str) -> bool:
    """Ids of every kind share one set of names. Where two kinds use one number, a few more rows are gathered."""
    return table.columns[column].type in ("text", "name") and bool(_ID.fullmatch(column))


def _own_column(table: Table) -> str | None:
    ids = [column for column in table.key if _is_id(table, column)]
    if "interval_start" in table.key and table.key[0] not in ids:
        return "interval_start"
    return ids[0] if ids else None


def is_reference(table: Table) -> bool:
    """Whether its rows are part of no transaction or interval, as with rates and lists of customers."""
    return _own_column(table) is None


def key_sql(table: Table) -> str:
    cells = [f"CAST({_plain(table, column)} AS VARCHAR)" for column in table.key]
    if table.keep_repeats or not table.key:
        cells.append("_digest")
    return f"concat('{table.name}', CAST(to_json([{', '.join(cells)}]) AS VARCHAR))"


def names_sql(table: Table) -> str:
    """The row's names, with its own first."""

    def named(column: str) -> str:
        return f"""'id:' || replace("{column}", '{SEPARATOR}', ' ')"""

    own = _own_column(table)
    first = named(own) if own else "NULL"
    others = [named(column) for column in table.columns if column != own and _is_id(table, column)]
    if own == "interval_start":
        first, others = "'hour:' || epoch_ms(interval_start) // 3600000", []
    names = ", ".join([f"coalesce({first}, {key_sql(table)})", *others])
    return f"concat_ws('{SEPARATOR}', {names})"


def happened_columns(table: Table) -> list[str]:
    """The columns that tell when something happened, as against when service runs."""
    return [
        name
        for name, column in table.columns.items()
        if column.type == "time" and _HAPPENED.fullmatch(name) and not _STILL_TO_COME.search(name)
    ]


def version_sql(table: Table) -> str:
    """Of two rows with one key, that with the lower version is out of date, in whichever order they came."""
    if "time_of_last_update" in table.columns:
        return "epoch(time_of_last_update)"
    return "version_nbr" if "version_nbr" in table.columns else "NULL"


def body_sql(table: Table, columns: frozenset[str]) -> str:
    """The row as JSON without its nulls, so that two rows which say the same are the same text."""
    cells = ", ".join(f"'{name}': CAST({_plain(table, name)} AS VARCHAR)" for name in table.columns if name in columns)
    return f"CAST(json_merge_patch('{{}}', to_json({{{cells}}})) AS VARCHAR)"


def _plain(table: Table, column: str) -> str:
    return f'epoch_us("{column}")' if table.columns[column].type == "time" else f'"{column}"'


def cell_sql(table: Table, column: str, text: str) -> str:
    """The way back from a cell of the body."""
    kind = table.columns[column]
    return f"make_timestamptz(CAST({text} AS BIGINT))" if kind.type == "time" else f"CAST({text} AS {kind.sql_type})"
