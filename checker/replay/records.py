"""Rows of a table as plain records, for replays that work through one small group at a time."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import pandas as pd


def grouped(rows: pd.DataFrame | Iterable[Any], key: str) -> dict[Any, list[Any]]:
    """Named tuples by the value of one column. Far quicker than a DataFrame for each of many small groups."""
    groups = defaultdict(list)
    for row in rows.itertuples(index=False) if isinstance(rows, pd.DataFrame) else rows:
        groups[getattr(row, key)].append(row)
    return dict(groups)
