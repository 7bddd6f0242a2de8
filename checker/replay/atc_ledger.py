"""Follows each path's ATC through its postings and grants, to tell what was left at each request's turn.

Times are seconds since the epoch. Capacity is in whole watts, so that sums are exact.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from checker.replay.peak_periods import own_stretches

COLUMNS = ["claim", "start", "stop", "posted", "at_most", "at_least", "left_after", "posted_at", "given_up"]
COLUMNS += ["returned", "posted_at_answer"]

# The order of what happens in one instant.
_ANSWER, _RELEASE, _POSTING, _TURN, _PREEMPTION = range(5)

Events = dict[str, NDArray[Any]]


def remaining_atc(
    claims: pd.DataFrame, postings: pd.DataFrame, releases: pd.DataFrame, on_peak: pd.DataFrame, batch: int = 200_000
) -> pd.DataFrame:
    """The least ATC over each claim's period at its turn: as posted, and net of the grants made since.

    `claims` has claim, path, series, turn, answered, firm, held, offered, given_up and in_detail. Claims with one turn
    go in the order of `claim`. A negative series takes capacity, but gets no row of its own. `postings` has path,
    series, posted_at and capacity. `releases` has path, turn (that of the claim which gives capacity up), released_at,
    firm, freed and preempted. What is preempted is released just after its Challenger's turn, since the Challenger is
    credited with it apart. All three have start, stop and period, and count only in that period's hours.

    `at_most` counts what earlier claims still held when this one was answered, and passes over time with no posting.
    `at_least` counts all that earlier and simultaneous claims may have been offered, and is missing unless the whole
    period is posted. `left_after` is the next posting, with the grants made before it. `returned` is what claims older
    than the posting have released since. A claim `in_detail` gets a row for each step of its ATC. Time is worked
    through in stretches of about `batch` entries, which bounds memory, and a claim gets a row for each that it spans.
    """
    claims, postings, releases = (own_stretches(table, on_peak) for table in (claims, postings, releases))
    posted, released = postings.groupby("path").indices, releases.groupby("path").indices
    parts = [np.empty((0, len(COLUMNS)))]
    for path, rows in claims.groupby("path").indices.items():
        if path in posted:
            events = _timeline(claims.iloc[rows], postings.iloc[posted[path]], releases.iloc[released.get(path, [])])
            parts += _follow_path(events, batch)
    table = np.concatenate(parts)
    table[np.isinf(table)] = np.nan
    return pd.DataFrame(table, columns=COLUMNS)


def _timeline(claims: pd.DataFrame, postings: pd.DataFrame, releases: pd.DataFrame) -> Events:
    """All that happens on one path, in order. Of postings made together the shorter stands, and then the lower."""
    postings = postings.assign(length=postings["stop"] - postings["start"])
    postings = postings.sort_values(["length", "capacity", "start"], ascending=False)
    claims = claims.sort_values("claim")
    answered = claims[claims["answered"] > claims["turn"]]
    freed = releases[["turn", "start", "stop", "firm", "freed"]]
    parts = [
        (np.where(releases["preempted"], _PREEMPTION, _RELEASE), freed, releases["released_at"]),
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
    """The measures of each entry: one event in one cell of time. The two whose largest value counts are negated."""
    order = np.argsort(cell, kind="stable")
    event, cell, place = event[order], cell[order], np.arange(len(order))
    series, kind, time = (events[name][event] for name in ("series", "kind", "time"))
    posting, firm = kind == _POSTING, events["firm"][event] > 0
    opens_cell = np.diff(cell, prepend=-1) != 0
    cell_start = np.maximum.accumulate(place * opens_cell)
    instant = np.cumsum(opens_cell | (np.diff(time, prepend=0) != 0))
    instant_end = instant.searchsorted(instant, side="right")
    capacity, held, offered, freed = (events[name][event] for name in ("capacity", "held", "offered", "freed"))

    def total(watts: NDArray[np.float64], since: NDArray[np.intp], until: NDArray[np.intp]) -> NDArray[np.int64]:
        """Non-firm service takes no firm ATC."""
        whole = watts.astype(np.int64)
        by_all, by_firm = (np.concatenate([[0], np.cumsum(part)]) for part in (whole, whole * firm))
        return np.asarray(np.where(firm, by_firm[until] - by_firm[since], by_all[until] - by_all[since]))

    last_posting, next_posting = np.full(len(order), -1), np.full(len(order), -1)
    regained, returned = np.zeros(len(order)), np.zeros(len(order))
    for number in np.unique(series[posting]):
        own = series == number
        latest = np.maximum.accumulate(np.where(posting & own, place, -1))
        last_posting[own] = latest[own]
        next_posting[own] = np.append(place[posting & own], -1)[np.cumsum(posting & own)[own]]
        if freed.any():
            count, answer = len(events["time"]), events["time"].searchsorted(events["answered"][event], side="right")
            answered = np.maximum((cell * count + event).searchsorted(cell * count + answer), place)
            counted = freed * (events["turn"][event] >= time[latest])
            preempted = counted * (kind == _PREEMPTION)
            regained[own] = (total(preempted, latest, place) + total(counted - preempted, latest, answered))[own]
            returned[own] = total((freed - counted) * (kind == _RELEASE), latest, answered)[own]

    known, reposted = last_posting >= cell_start, (next_posting >= 0) & (cell[next_posting] == cell)
    posted = np.where(known, capacity[last_posting], np.inf)
    at_most = posted - np.maximum(total(held, last_posting, place) - regained, 0)
    at_least = np.where(known, posted - total(offered, last_posting, instant_end) + offered, -np.inf)
    left_after = np.where(reposted, capacity[next_posting] + total(held, place + 1, next_posting), np.inf)
    given_up = total(events["given_up"][event], cell_start, place)
    posted_at = np.where(known, time[last_posting], np.inf)
    found = np.empty((len(order), 7))
    found[order] = np.column_stack([posted, at_most, at_least, left_after, posted_at, -given_up, -returned * known])
    return found


def _steps(
    events: Events, event: NDArray[np.intp], cell: NDArray[np.intp], found: NDArray[np.float64], edges: NDArray[Any]
) -> NDArray[np.float64]:
    """The least of each measure over a claim's cells or, in detail, over each run with the same ATC."""
    changes = np.concatenate([[True], found[1:, 2] != found[:-1, 2]])
    starts = np.flatnonzero((np.diff(event, prepend=-1) != 0) | (changes & (events["in_detail"][event] > 0)))
    least, event = np.minimum.reduceat(found, starts), event[starts]
    claim, kind = events["claim"][event], events["kind"][event]
    answers = pd.Series(least[kind == _ANSWER, 0], index=claim[kind == _ANSWER])
    at_answer = answers.groupby(level=0).min().reindex(claim).to_numpy()
    span = edges[cell[starts]], edges[np.maximum.reduceat(cell, starts) + 1]
    table: NDArray[np.float64] = np.column_stack([claim, *span, least[:, :5], -least[:, 5:], at_answer])
    return table[np.flatnonzero((kind == _TURN) & (events["series"][event] >= 0))]
