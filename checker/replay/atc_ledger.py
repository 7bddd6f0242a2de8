"""Follows each path's ATC through its postings and grants, to tell what was left at each request's turn.

Times are seconds since the epoch. Capacity is in whole watts, so that sums are exact.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

COLUMNS = ["claim", "start", "stop", "posted", "at_most", "at_least", "given_up", "posted_at_answer"]

# The order of what happens in one instant.
_ANSWER, _POSTING, _TURN = range(3)

Events = dict[str, NDArray[Any]]


def remaining_atc(claims: pd.DataFrame, postings: pd.DataFrame, batch: int = 200_000) -> pd.DataFrame:
    """The least ATC over each claim's period at its turn: as posted, and net of the grants made since.

    `claims` has claim, path, series, turn, answered, start, stop, firm, held, offered, given_up and in_detail. Claims
    with one turn go in the order of `claim`. A negative series takes capacity, but gets no row of its own.
    `postings` has path, series, posted_at, start, stop and capacity.

    `at_most` counts what earlier claims still hold, and passes over time with no posting. `at_least` counts all that
    earlier and simultaneous claims may have been offered, and is missing unless the whole period is posted. A claim
    `in_detail` gets a row for each step of its ATC. Time is worked through in stretches of about `batch` entries,
    which bounds memory, and any claim gets a row for each stretch that it spans.
    """
    by_path = postings.groupby("path").indices
    parts = [np.empty((0, len(COLUMNS)))]
    for path, rows in claims.groupby("path").indices.items():
        if path in by_path:
            parts += _follow_path(_timeline(claims.iloc[rows], postings.iloc[by_path[path]]), batch)
    table = np.concatenate(parts)
    table[np.isinf(table)] = np.nan
    return pd.DataFrame(table, columns=COLUMNS)


def _timeline(claims: pd.DataFrame, postings: pd.DataFrame) -> Events:
    """All that happens on one path, in order. Of postings made together the shorter stands, and then the lower."""
    postings = postings.assign(length=postings["stop"] - postings["start"])
    postings = postings.sort_values(["length", "capacity", "start"], ascending=False)
    claims = claims.sort_values("claim")
    answered = claims[claims["answered"] > claims["turn"]]
    parts = [
        (_ANSWER, answered[["claim", "series", "start", "stop"]], answered["answered"]),
        (_POSTING, postings[["series", "start", "stop", "capacity"]], postings["posted_at"]),
        (_TURN, claims, claims["turn"]),
    ]
    events = pd.concat(table.astype(float).assign(kind=kind, time=time) for kind, table, time in parts).fillna(0)
    events = events[events["start"] < events["stop"]]
    order = np.lexsort((events["kind"], events["time"]))
    return {name: events[name].to_numpy(float)[order] for name in events}


def _follow_path(events: Events, batch: int) -> Iterator[NDArray[np.float64]]:
    edges = np.unique(np.concatenate([events["start"], events["stop"]]))
    first, last = edges.searchsorted(events["start"]), edges.searchsorted(events["stop"])
    entries = np.cumsum(np.bincount(first, minlength=len(edges)) - np.bincount(last, minlength=len(edges)))
    cuts = np.flatnonzero(np.diff(np.cumsum(entries) // batch)) + 1
    for low, high in pairwise([0, *cuts, len(edges)]):
        rows = np.flatnonzero((first < high) & (last > low))
        begin = np.maximum(first[rows], low)
        counts = np.minimum(last[rows], high) - begin
        event = np.repeat(rows, counts)
        cell = np.arange(len(event)) - np.repeat(np.cumsum(counts) - counts - begin, counts)
        if (events["kind"][rows] == _TURN).any():
            yield _steps(events, event, cell, _read(events, event, cell), edges)


def _read(events: Events, event: NDArray[np.intp], cell: NDArray[np.intp]) -> NDArray[np.float64]:
    """Posted, at most, at least and given up, for each entry: one event in one cell of time."""
    order = np.argsort(cell, kind="stable")
    event, cell, place = event[order], cell[order], np.arange(len(order))
    series, posting, firm = events["series"][event], events["kind"][event] == _POSTING, events["firm"][event] > 0
    opens_cell = np.diff(cell, prepend=-1) != 0
    cell_start = np.maximum.accumulate(place * opens_cell)
    instant = np.cumsum(opens_cell | (np.diff(events["time"][event], prepend=0) != 0))
    instant_end = instant.searchsorted(instant, side="right")
    posted_by = np.full(len(order), -1)
    for number in np.unique(series[posting]):
        own = series == number
        posted_by[own] = np.maximum.accumulate(np.where(posting & own, place, -1))[own]
    known = posted_by >= cell_start

    def taken(column: str, since: NDArray[np.intp], until: NDArray[np.intp]) -> NDArray[np.int64]:
        """Non-firm service takes no firm ATC."""
        watts = events[column][event].astype(np.int64)
        by_all, by_firm = (np.concatenate([[0], np.cumsum(part)]) for part in (watts, watts * firm))
        return np.asarray(np.where(firm, by_firm[until] - by_firm[since], by_all[until] - by_all[since]))

    posted = np.where(known, events["capacity"][event][posted_by], np.inf)
    at_least = np.where(known, posted - taken("offered", posted_by, instant_end) + events["offered"][event], -np.inf)
    found = np.empty((len(order), 4))
    at_most, given_up = posted - taken("held", posted_by, place), taken("given_up", cell_start, place)
    found[order] = np.column_stack([posted, at_most, at_least, -given_up])
    return found


def _steps(
    events: Events, event: NDArray[np.intp], cell: NDArray[np.intp], found: NDArray[np.float64], edges: NDArray[Any]
) -> NDArray[np.float64]:
    """The least of each measure over a claim's cells or, in detail, over each run with the same ATC."""
    changes = np.concatenate([[True], found[1:, 2] != found[:-1, 2]])
    starts = np.flatnonzero((np.diff(event, prepend=-1) != 0) | (changes & (events["in_detail"][event] > 0)))
    least, event = np.minimum.reduceat(found, starts), event[starts]
    claim, kind = events["claim"][event], events["kind"][event]
    at_answer = pd.Series(least[kind == _ANSWER, 0], index=claim[kind == _ANSWER]).reindex(claim).to_numpy()
    span = edges[cell[starts]], edges[np.maximum.reduceat(cell, starts) + 1]
    table: NDArray[np.float64] = np.column_stack([claim, *span, least[:, :3], -least[:, 3], at_answer])
    return table[np.flatnonzero((kind == _TURN) & (events["series"][event] >= 0))]
