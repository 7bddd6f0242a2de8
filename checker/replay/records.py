"""Rows of a table as plain records, for replays that work through one small group at a time."""

from collections import defaultdict
from typing import Any

import pandas as pd


def grouped(table: pd.DataFrame, key: str) -> dict[Any, list[Any]]:
    """Named tuples by the value of one column. Far quicker than a DataFrame for each of many small groups."""
    groups = defaultdict(list)
    for row in table.itertuples(index=False):
        groups[getattr(row, key)].append(row)
    return dict(groups)
