"""Follows the claims on each parent in their order, through the stretches in which they could exceed it.

The stretches of all parents are numbered in one series, and a claim covers those from `first` up to `last`. MW are in
whole watts, so that sums are exact. Only a few stretches come back for a claim, however many it covers.
"""

import numpy as np
import pandas as pd

MEASURES = ["held", "drawn", "scheduled", "stacked", "estimated"]


def tightest_stretches(turns: pd.DataFrame) -> pd.DataFrame:
    """The running total of each measure just after each turn that is `asking`, where it has least room.

    A turn adds its own measures to its stretches. The tightest is found counting no tags, all tags, and those that are
    not stacked. Without tags, all stretches with nothing left are alike. Of equal ones the first is given.
    """
    turns = turns.sort_values("turn")
    totals = np.zeros((len(MEASURES), int(turns["last"].max())), np.int64)
    places = turns[["turn", "first", "last", "asking"]].to_numpy(np.int64).tolist()
    found = []
    for (turn, first, last, asking), change in zip(places, turns[MEASURES].to_numpy(np.int64), strict=True):
        own = totals[:, first:last]
        own += change[:, None]
        if asking:
            held, drawn, scheduled, stacked, _ = own
            used = drawn - change[1] - held
            excesses = (np.minimum(used, 0), used + scheduled, used + scheduled - stacked)
            found += [(turn, first + at, *own[:, at].tolist()) for at in {int(each.argmax()) for each in excesses}]
    return pd.DataFrame(found, columns=["turn", "number", *MEASURES], dtype=np.int64)


def final_excesses(standing: pd.DataFrame, gaps: pd.DataFrame) -> pd.DataFrame:
    """Each unbroken run of stretches in which a claim that is `asking` takes the same watts more than are left.

    `standing` has the claims in the order of `place`, and the parents' own watts as negative ones. `gaps` has the
    `number` of each stretch that does not begin where the one before it ends.
    """
    standing = standing.sort_values("place")
    taken = np.zeros(int(standing["last"].max()), np.int64)
    after_gap = np.isin(np.arange(len(taken)), gaps["number"])
    runs = [np.empty((0, 4), np.int64)]
    for turn, first, last, asking, watts in (
        standing[["turn", "first", "last", "asking", "watts"]].to_numpy(np.int64).tolist()
    ):
        taken[first:last] += watts
        if asking:
            excess = taken[first:last].clip(0, watts)
            starts = np.flatnonzero((np.diff(excess, prepend=-1) != 0) | after_gap[first:last])
            ends = np.append(starts[1:], len(excess)) - 1
            own = np.column_stack([np.full(len(starts), turn), first + starts, first + ends, excess[starts]])
            runs.append(own[excess[starts] > 0])
    return pd.DataFrame(np.concatenate(runs), columns=["turn", "opens", "closes", "excess"])
