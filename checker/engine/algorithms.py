"""Makes a fact that a Python function works out."""

import importlib

import pyarrow as pa
from duckdb import DuckDBPyConnection

from checker.rulebook.models import Algorithm

_ALGORITHMS = ("checker.pricing.", "checker.replay.")


def run_algorithm(connection: DuckDBPyConnection, name: str, algorithm: Algorithm) -> None:
    first = next(iter(algorithm.inputs.values()))
    if not connection.execute(f'SELECT 1 FROM "{first}" LIMIT 1').fetchall():
        columns = ", ".join(f'"{column}" {kind}' for column, kind in algorithm.columns.items())
        connection.execute(f'CREATE TEMP TABLE "{name}" ({columns})')
        return
    module, _, function = algorithm.function.rpartition(".")
    frames = {
        argument: connection.sql(f'SELECT * FROM "{source}"').to_arrow_table().to_pandas()
        for argument, source in algorithm.inputs.items()
    }
    is_ours = module.startswith(_ALGORITHMS)  # the name may come from the cache
    work_out = getattr(importlib.import_module(module), function) if is_ours else None
    if not work_out or not work_out.__module__.startswith(_ALGORITHMS):
        raise ValueError(f"{algorithm.function} is not one of our algorithms")
    result = work_out(**frames)
    casts = ", ".join(f'CAST("{column}" AS {kind}) AS "{column}"' for column, kind in algorithm.columns.items())
    connection.register("_result", pa.Table.from_pandas(result[list(algorithm.columns)], preserve_index=False))
    try:
        connection.execute(f'CREATE TEMP TABLE "{name}" AS SELECT {casts} FROM _result')
    finally:
        connection.unregister("_result")
