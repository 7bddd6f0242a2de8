"""Follows each path's ATC through its postings and grants, to tell what was left at each request's turn.

Times are seconds since the epoch. Capacity is in whole watts, so that sums are exact.
"""

from collections.abc import Iterator
from itertools import groupby

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Floats = NDArray[np.float64]

COLUMNS = ["claim", "start", "stop", "posted", "at_most", "at_least", "given_up", "posted_at_answer"]

# The rows of a ledger. The first stays as posted; from the next four, grants are taken.
_POSTED, _MOST_FIRM, _MOST_ANY, _LEAST_FIRM, _LEAST_ANY, _GIVEN_UP = range(6)
_UNPOSTED = np.array([[np.inf], [np.inf], [np.inf], [-np.inf], [-np.inf], [0.0]])
# The order of what happens in one instant.
_ANSWER, _POSTING, _TURN = range(3)


def remaining_atc(claims: pd.DataFrame, postings: pd.DataFrame) -> pd.DataFrame:
    """The least ATC over each claim's period at its turn: as posted, and net of the grants made since.

    `claims` has claim, path, series, turn, answered, start, stop, firm, held, offered, given_up and in_detail. Claims
    with one turn go in the order of `claim`. A negative series takes capacity, but gets no row of its own.
    `postings` has path, series, posted_at, start, stop and capacity.

    `at_most` counts what earlier claims still hold, and passes over time with no posting. `at_least` counts all that
    earlier and simultaneous claims may have been offered, and is missing unless the whole period is posted. A claim
    `in_detail` gets a row for each step of its ATC.
    """
    by_path = postings.groupby("path").indices
    parts = [np.empty((0, len(COLUMNS)))]
    for path, rows in claims.groupby("path").indices.items():
        if path in by_path:
            found = list(_follow_path(claims.iloc[rows].sort_values("claim"), postings.iloc[by_path[path]]))
            parts.append(np.array(found, dtype=float).reshape(-1, len(COLUMNS)))
    table = np.concatenate(parts)
    table[np.isinf(table)] = np.nan
    return pd.DataFrame(table, columns=COLUMNS)


class _Ledger:
    """One path. A posting is stored with all that was taken before it added back, so a grant touches one array."""

    def __init__(self, cells: int, series: set[int]) -> None:
        self.taken = np.zeros((len(_UNPOSTED), cells))
        self.base = {number: np.repeat(_UNPOSTED, cells, axis=1) for number in series}

    def post(self, series: int, span: slice, capacity: float) -> None:
        self.base[series][:_GIVEN_UP, span] = self.taken[:_GIVEN_UP, span] + capacity

    def left(self, series: int, span: slice) -> Floats:
        left: Floats = self.base[series][:, span] - self.taken[:, span]
        return left


def _follow_path(claims: pd.DataFrame, postings: pd.DataFrame) -> Iterator[tuple[float, ...]]:
    # Of postings made together, the one for the shorter period stands, and then the lower.
    postings = postings.assign(length=postings["stop"] - postings["start"])
    postings = postings.sort_values(["length", "capacity", "start"], ascending=False)
    edges = np.unique(np.concatenate([table[end] for table in (claims, postings) for end in ("start", "stop")]))
    times = edges.tolist()
    ledger = _Ledger(len(edges) - 1, set(postings["series"]))
    posts = list(zip(postings["series"].tolist(), _spans(postings, edges), postings["capacity"].tolist(), strict=True))
    spans, takes = _spans(claims, edges), _takes(claims)
    series, firm, offered = (claims[name].tolist() for name in ("series", "firm", "offered"))
    in_detail, numbers = claims["in_detail"].tolist(), claims["claim"].tolist()
    read = [number in ledger.base and span.start < span.stop for number, span in zip(series, spans, strict=True)]
    steps: dict[int, list[tuple[float, ...]]] = {}
    at_answer = [np.inf] * len(spans)

    for (_, kind), together in groupby(_timeline(claims, postings), key=lambda event: event[:2]):
        rows = [event[2] for event in together]
        if kind == _POSTING:
            for row in rows:
                ledger.post(*posts[row])
        elif kind == _ANSWER:
            for row in filter(read.__getitem__, rows):
                at_answer[row] = ledger.base[series[row]][_POSTED, spans[row]].min()
        else:
            before = {}
            for row in rows:
                if read[row]:
                    before[row] = ledger.left(series[row], spans[row])
                ledger.taken[:, spans[row]] += takes[row]
            for row, left in before.items():
                most, least = (_MOST_FIRM, _LEAST_FIRM) if firm[row] else (_MOST_ANY, _LEAST_ANY)
                if len(rows) > 1:
                    left[least] = ledger.left(series[row], spans[row])[least] + offered[row]
                steps[row] = [
                    (times[first], times[last], values[_POSTED], values[most], values[least], -values[_GIVEN_UP])
                    for first, last, values in _steps(left, spans[row], least if in_detail[row] else None)
                ]
    for row, found in steps.items():
        yield from ((numbers[row], *step, at_answer[row]) for step in found)


def _spans(table: pd.DataFrame, edges: Floats) -> list[slice]:
    return list(map(slice, edges.searchsorted(table["start"]).tolist(), edges.searchsorted(table["stop"]).tolist()))


def _takes(claims: pd.DataFrame) -> Floats:
    """What each claim takes from each row of the ledger. Non-firm service takes no firm ATC."""
    held, offered, firm, given_up = (claims[name].to_numpy(float) for name in ("held", "offered", "firm", "given_up"))
    return np.column_stack([0 * held, firm * held, held, firm * offered, offered, given_up])[:, :, np.newaxis]


def _timeline(claims: pd.DataFrame, postings: pd.DataFrame) -> Iterator[tuple[float, int, int]]:
    """Time, kind and row of everything that happens, in order."""
    answered = np.flatnonzero(claims["answered"] > claims["turn"])
    times = np.concatenate([claims["answered"].to_numpy(float)[answered], postings["posted_at"], claims["turn"]])
    kinds = np.repeat([_ANSWER, _POSTING, _TURN], [len(answered), len(postings), len(claims)])
    rows = np.concatenate([answered, np.arange(len(postings)), np.arange(len(claims))])
    order = np.lexsort((rows, kinds, times))
    return zip(times[order].tolist(), kinds[order].tolist(), rows[order].tolist(), strict=True)


def _steps(left: Floats, span: slice, split_by: int | None) -> list[tuple[int, int, list[float]]]:
    """The least of each row over the span, or over each run of equal values in the row `split_by`."""
    if split_by is None or left.shape[1] == 1:
        return [(span.start, span.stop, np.minimum.reduce(left, axis=1).tolist())]
    starts = np.concatenate([[0], np.flatnonzero(left[split_by, 1:] != left[split_by, :-1]) + 1])
    firsts = (starts + span.start).tolist()
    return list(
        zip(firsts, [*firsts[1:], span.stop], np.minimum.reduceat(left, starts, axis=1).T.tolist(), strict=True)
    )
