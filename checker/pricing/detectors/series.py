"""The rulebook's price series, a row for each feed, month and node, as matrices of intervals by nodes."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Places = NDArray[np.intp]

_LEAST_PRESENCE = 0.9
#: The scatter among nodes needs several hours for each, so many nodes are taken in groups.
_MOST_IN_GROUP, _HOURS_FOR_EACH = 16, 6


class Month:
    """One month of one feed. `slots` are its intervals, in minutes from 1970; `terms` holds the thresholds."""

    def __init__(self, nodes: pd.DataFrame) -> None:
        self.nodes, self.terms = nodes, nodes.iloc[0]
        self.ids = nodes["pnode_id"].to_numpy()
        self.slots = np.unique(np.concatenate(nodes["slots"].to_numpy()))
        self.hours: Floats = (self.slots - self.slots[0]) / 60

    def matrix(self, column: str) -> Floats:
        values = np.full((len(self.slots), len(self.nodes)), np.nan)
        for place, (slots, own) in enumerate(zip(self.nodes["slots"], self.nodes[column], strict=True)):
            values[np.searchsorted(self.slots, slots), place] = own
        return values

    def design(self, shadow_prices: pd.DataFrame) -> Floats:
        """The sizes of the shadow prices, a column a constraint."""
        own = shadow_prices[(shadow_prices["feed"] == self.terms["feed"]) & shadow_prices["slot"].isin(self.slots)]
        sizes = own.pivot(index="slot", columns="constraint_key", values="size")
        return np.asarray(sizes.reindex(self.slots).fillna(0).to_numpy(float))

    def groups(self, values: Floats) -> Iterator[tuple[Places, Places]]:
        """Groups of the nodes that are nearly always priced, each with the hours in which all its nodes are."""
        known = ~np.isnan(values)
        hours = int(known.any(axis=1).sum())
        nodes = np.flatnonzero(known.sum(axis=0) >= max(1, _LEAST_PRESENCE * hours))
        size = min(_MOST_IN_GROUP, max(1, hours // _HOURS_FOR_EACH))
        for group in np.array_split(nodes, -(-len(nodes) // size)) if len(nodes) else ():
            times = np.flatnonzero(known[:, group].all(axis=1))
            if len(times) >= max(self.terms["fewest_hours"], _HOURS_FOR_EACH):
                yield times, group


def months(series: pd.DataFrame) -> Iterator[Month]:
    for _, nodes in series.sort_values("place").groupby(["feed", "month"]):
        yield Month(nodes)


def drawing(slots: NDArray[Any], published: Floats, expected: Floats, at: int | None = None) -> list[dict[str, Any]]:
    """A chart's points. The interval at the slot `at` is marked."""
    lines = {"Published": published, "Expected": expected, "Finding": np.where(slots == at, published, np.nan)}
    return [
        {"series": name, "slot": int(slot), "value": round(float(value), 4)}
        for name, values in lines.items()
        for slot, value in zip(slots, values, strict=True)
        if not np.isnan(value)
    ]
