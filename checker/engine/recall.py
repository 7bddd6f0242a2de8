"""Facts that one scenario has worked out, for the next with the same rows: an outline's examples differ in few."""

from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count

from duckdb import DuckDBPyConnection

KEPT = 200
_TABLES: OrderedDict[object, str] = OrderedDict()
_NUMBERS = count()


@dataclass
class Recall:
    """For data sets from `from_rows`, which share one database."""

    contents: Mapping[str, str]
    """For each table that was given, a text that differs whenever its rows or columns do."""

    def restore(self, connection: DuckDBPyConnection, name: str, signature: object) -> bool:
        if (key := (name, signature)) in _TABLES:
            _TABLES.move_to_end(key)
            connection.execute(f'CREATE TEMP TABLE "{name}" AS FROM {_TABLES[key]}')
        return key in _TABLES

    def keep(self, connection: DuckDBPyConnection, name: str, signature: object) -> None:
        connection.execute(f'CREATE TABLE {(table := f"recalled_{next(_NUMBERS)}")} AS FROM "{name}"')
        _TABLES[name, signature] = table
        if len(_TABLES) > KEPT:
            connection.execute(f"DROP TABLE {_TABLES.popitem(last=False)[1]}")
