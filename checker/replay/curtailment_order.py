"""Finds the schedules that were left flowing although their turn to be curtailed came first."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import pandas as pd

RANKS = ["rank_1", "rank_2", "rank_3", "rank_4"]
COLUMNS = ["pool", "tag_id", "earlier_step_tag", "earlier_step_mw", "same_step_tag", "same_step_mw"]


@dataclass(frozen=True)
class Place:
    """A schedule's place in the order. Lower goes first.

    Where it is unknown whether the customer will pay congestion, its two steps differ: one for each answer.
    """

    steps: tuple[int, int]
    ranks: tuple[float | None, ...]

    def precedes(self, other: "Place") -> bool:
        """True only where the records settle it, whichever answer is given for the unknown."""
        pairs = list(zip(self.steps, other.steps, strict=True))
        if any(mine > theirs for mine, theirs in pairs):
            return False
        return all(mine < theirs for mine, theirs in pairs) or self._outranks(other)

    def _outranks(self, other: "Place") -> bool:
        for mine, theirs in zip(self.ranks, other.ranks, strict=True):
            if mine != theirs:
                return mine is not None and theirs is not None and mine < theirs
        return False

    def sort_key(self) -> tuple[object, ...]:
        return (*self.steps, *(float("inf") if rank is None else rank for rank in self.ranks))


def passed_over(candidates: pd.DataFrame) -> pd.DataFrame:
    """For each curtailed schedule: the first one ahead of it that still flows, and the MW of all such schedules.

    Schedules of earlier steps and of its own step are given apart. Only schedules of one `pool` are compared. The other
    columns are `tag_id`, `curtailed_now`, `flowing_mw`, `step_if_npc`, `step_if_wpc` and the RANKS within a step.
    """
    flowing: dict[int, list[tuple[Place, str, Decimal]]] = defaultdict(list)
    curtailed = []
    ranked = candidates.dropna(subset=["step_if_npc", "step_if_wpc"])
    rows: list[Any] = list(ranked.astype(object).where(ranked.notna(), None).itertuples())
    for row in rows:
        place = Place((int(row.step_if_npc), int(row.step_if_wpc)), tuple(getattr(row, name) for name in RANKS))
        if row.flowing_mw is not None and row.flowing_mw > 0:
            flowing[row.pool].append((place, row.tag_id, row.flowing_mw))
        if row.curtailed_now:
            curtailed.append((row.pool, row.tag_id, place))
    for queue in flowing.values():
        queue.sort(key=lambda entry: (entry[0].sort_key(), entry[1]))
    results = [(pool, tag_id, *_ahead_of(place, flowing[pool])) for pool, tag_id, place in curtailed]
    return pd.DataFrame(results, columns=COLUMNS)


def _ahead_of(place: Place, queue: list[tuple[Place, str, Decimal]]) -> list[object]:
    first: dict[bool, str] = {}
    total = {False: Decimal(0), True: Decimal(0)}
    own_key = place.sort_key()
    for other, tag_id, mw in queue:
        if other.sort_key() >= own_key:
            break
        if other.precedes(place):
            same_step = other.steps == place.steps
            first.setdefault(same_step, tag_id)
            total[same_step] += mw
    return [first.get(False), total[False], first.get(True), total[True]]
