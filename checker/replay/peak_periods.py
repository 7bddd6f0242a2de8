"""Cuts on-peak and off-peak service down to the hours that it covers (Regional Practices, section 1.9)."""

import numpy as np
import pandas as pd

FULL_PERIOD, OFF_PEAK, ON_PEAK = -1, 0, 1


def own_stretches(rows: pd.DataFrame, on_peak: pd.DataFrame) -> pd.DataFrame:
    """Each row once for every unbroken stretch of its `period` between its start and stop.

    `on_peak` has the start and stop of each day's on-peak hours.
    """
    limited = rows["period"].to_numpy() != FULL_PERIOD
    if not limited.any():
        return rows
    # The stretch from one edge to the next is on-peak if it has an odd number.
    edges = np.sort(np.concatenate([[-np.inf, np.inf], on_peak["start"], on_peak["stop"]]))
    cut = rows[limited]
    first = edges.searchsorted(cut["start"], side="right") - 1
    counts = np.maximum(edges.searchsorted(cut["stop"]) - first, 0)
    cut = cut.iloc[np.repeat(np.arange(len(cut)), counts)]
    stretch = np.arange(len(cut)) - np.repeat(np.cumsum(counts) - counts - first, counts)
    cut = cut.assign(start=np.maximum(cut["start"], edges[stretch]), stop=np.minimum(cut["stop"], edges[stretch + 1]))
    return pd.concat([rows[~limited], cut[stretch % 2 == cut["period"]]], ignore_index=True)
