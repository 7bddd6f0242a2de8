"""Finds the schedules that were left flowing although their turn to be curtailed came first."""

from decimal import Decimal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

STEPS = ["step_if_npc", "step_if_wpc"]
RANKS = ["rank_1", "rank_2", "rank_3", "rank_4"]
COLUMNS = ["pool", "tag_id", "earlier_step_tag", "earlier_step_mw", "same_step_tag", "same_step_mw"]

Places = NDArray[np.float64]


def passed_over(candidates: pd.DataFrame) -> pd.DataFrame:
    """For each curtailed schedule: the first one ahead of it that still flows, and the MW of all such schedules.

    Schedules of earlier steps and of its own step are given apart. Only schedules of one `pool` are compared. The other
    columns are `tag_id`, `curtailed_now`, `flowing_mw`, and a schedule's place: its STEPS, and its RANKS within a step.
    Lower goes first. The two steps differ where it is unknown whether the customer will pay congestion.
    """
    queue = candidates.dropna(subset=STEPS).sort_values(["pool", *STEPS, *RANKS, "tag_id"])
    pools, tags = queue["pool"].to_numpy(), queue["tag_id"].to_numpy()
    steps, ranks = queue[STEPS].to_numpy(float), queue[RANKS].to_numpy(float, na_value=np.inf)
    mw = queue["flowing_mw"].fillna(Decimal(0)).to_numpy()
    flowing = mw > 0
    results = []
    for own in np.flatnonzero(queue["curtailed_now"].to_numpy(bool, na_value=False)):
        before = slice(np.searchsorted(pools, pools[own]), own)
        ahead = flowing[before] & _precede(steps[before], ranks[before], steps[own], ranks[own])
        same_step = (steps[before] == steps[own]).all(axis=1)
        result = [pools[own], tags[own]]
        for chosen in (ahead & ~same_step, ahead & same_step):
            result += [tags[before][chosen.argmax()] if chosen.any() else None, sum(mw[before][chosen], Decimal(0))]
        results.append(result)
    return pd.DataFrame(results, columns=COLUMNS)


def _precede(steps: Places, ranks: Places, own_steps: Places, own_ranks: Places) -> NDArray[np.bool_]:
    """Which schedules go before this one, whichever way each unknown turns out. An unknown rank is infinite."""
    deciding = (ranks != own_ranks).argmax(axis=1)
    outrank = (ranks[np.arange(len(ranks)), deciding] < own_ranks[deciding]) & np.isfinite(own_ranks[deciding])
    return np.asarray((steps <= own_steps).all(axis=1) & ((steps < own_steps).all(axis=1) | outrank))
