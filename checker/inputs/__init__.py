"""Files, DataFrames and rows of text in; typed tables in a sealed DuckDB database out."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.inputs.dataset import Dataset, Problem, Source
from checker.inputs.tables.schema import Column, Table, tables

if TYPE_CHECKING:
    from checker.inputs.loading import load
    from checker.inputs.rows import from_rows

__all__ = ["Column", "Dataset", "Problem", "Source", "Table", "from_rows", "load", "tables"]

_NEED_DUCKDB = {"load": "loading", "from_rows": "rows"}


def __getattr__(name: str) -> Any:
    if name not in _NEED_DUCKDB:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_NEED_DUCKDB[name]}"), name)
