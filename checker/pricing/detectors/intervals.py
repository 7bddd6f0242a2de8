"""For each interval, the node whose loss or congestion price is furthest from what is expected of it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.pricing.detectors.congestion import CongestionModel
from checker.pricing.detectors.losses import loss_offsets, usable_losses, walk_precision
from checker.pricing.detectors.peers import departures
from checker.pricing.detectors.series import Floats, Month, drawing, months
from checker.pricing.fit import fit_congestion

#: The standard deviation of rounding to cents.
_ROUNDING = 0.003
_FEWEST_PEERS = 4
#: The share of what unfixed shift factors could add that counts towards a standard error.
_UNFIXED_SHARE = 0.05
_DRAWN_EITHER_SIDE = 12


@dataclass
class Predictions:
    """A row an interval and a column a node. `peers` counts the nodes that each was held against, itself included."""

    expected: Floats
    errors: Floats
    peers: Floats

    @classmethod
    def blank(cls, like: Floats) -> "Predictions":
        return cls(*np.full((3, *like.shape), np.nan))

    def shares(self, prices: Floats, standard_errors: Floats | float, least_gap: float) -> Floats:
        """Each gap as a share of the room that its rule will give it, or -1 where nothing is predicted."""
        room = np.maximum(self.errors * standard_errors, max(least_gap, 1e-9))
        return np.nan_to_num(np.abs(prices - self.expected) / room, copy=False, nan=-1)


def measure_losses(series: pd.DataFrame) -> pd.DataFrame:
    parts = []
    for month in months(series):
        (energy, losses), terms = usable_losses(month), month.terms
        found, limits = Predictions.blank(losses), np.full(len(month.ids), np.nan)
        for times, nodes in month.groups(losses):
            cells, scale = np.ix_(times, nodes), energy[times, None]
            steady = _plain(month, *loss_offsets(energy[times], losses[cells]))
            limit = terms["standard_errors" if len(nodes) >= terms["many_nodes"] else "lone_standard_errors"]
            noise = _ROUNDING / float(np.median(np.abs(scale)))
            off = departures(walk_precision(month.hours[times]), (losses[cells] - steady) / scale, noise, limit)
            found.expected[cells], found.errors[cells] = losses[cells] - off.gaps * scale, off.errors * np.abs(scale)
            found.peers[cells], limits[nodes] = len(nodes), limit
        parts.append(_worst(month, losses, found, found.shares(losses, limits, terms["least_gap"])))
    return pd.concat(parts, ignore_index=True)


def measure_fit(series: pd.DataFrame, shadow_prices: pd.DataFrame) -> pd.DataFrame:
    """Least squares sees a fault at all nodes at once; holding nodes against each other sees a smaller one at one."""
    parts = []
    for month in months(series):
        prices, design, terms = month.matrix("prices"), month.design(shadow_prices), month.terms
        limit, least_gap = terms["standard_errors"], terms["least_gap"]
        among, steady, unfixed = _among_nodes(month, prices, design)
        wider = limit * terms["widening"]
        mended = np.where(among.shares(prices, wider, least_gap) > 1, among.expected, prices)
        expected, errors = fit_congestion(pd.DataFrame(mended - steady), pd.DataFrame(design))
        found = Predictions(expected.to_numpy() + steady, errors.to_numpy(copy=True), np.ones(prices.shape))

        # Where no other hour fixes a constraint's factors, a bus may lawfully be the only node that feels it.
        unfixed[:, ~month.nodes["is_aggregate"].to_numpy(bool)] = np.nan
        among.errors = np.where(np.isnan(found.expected), np.maximum(among.errors, unfixed), among.errors)
        own, shared = found.shares(prices, limit, least_gap), among.shares(prices, wider, least_gap)
        better = (shared > own) | (shared > 1)
        found.expected[better], found.errors[better] = among.expected[better], among.errors[better]
        found.peers[better] = among.peers[better]
        parts.append(_worst(month, prices, found, np.where(better, shared, own)))
    return pd.concat(parts, ignore_index=True)


def _among_nodes(month: Month, prices: Floats, design: Floats) -> tuple[Predictions, Floats, Floats]:
    """Also each node's plain offset, and the least standard error where other hours do not fix the factors."""
    found, steady, unfixed = Predictions.blank(prices), np.zeros(len(month.ids)), np.full(prices.shape, np.nan)
    limit = month.terms["standard_errors"] * month.terms["widening"]
    for times, nodes in month.groups(np.where(month.nodes["is_screened"], prices, np.nan)):
        model, cells = CongestionModel(month.hours[times], design[times]), np.ix_(times, nodes)
        steady[nodes] = _plain(month, *model.offsets(prices[cells]))
        if len(nodes) >= _FEWEST_PEERS:
            off = departures(model.precision, prices[cells], _ROUNDING, limit)
            found.expected[cells], found.errors[cells] = prices[cells] - off.gaps, off.errors
            found.peers[cells], unfixed[cells] = len(nodes), _UNFIXED_SHARE * model.unfixed(prices[cells])
    return found, steady, unfixed


def _plain(month: Month, offsets: Floats, errors: Floats) -> Floats:
    """The offsets that have a finding of their own, and so are taken out of each hour."""
    room = np.maximum(errors * month.terms["offset_standard_errors"], month.terms["offset_least_gap"])
    return np.where(np.abs(offsets) > room, offsets, 0)


def _worst(month: Month, prices: Floats, found: Predictions, shares: Floats) -> pd.DataFrame:
    """Intervals in which one node is off, one soon after another, are a run. Its worst interval stands for it."""
    times = np.flatnonzero((shares >= 0).any(axis=1))
    nodes = shares.argmax(axis=1)[times]
    share, slots = shares[times, nodes], month.slots[times]
    run_length, drawings = np.ones(len(times), int), np.full(len(times), None)
    for node in np.unique(nodes[share > 1]):
        off = np.flatnonzero((share > 1) & (nodes == node))
        for run in np.split(off, np.flatnonzero(np.diff(slots[off]) > month.terms["same_fault_minutes"]) + 1):
            worst = run[share[run].argmax()]
            run_length[run], run_length[worst] = 0, len(run)
            near = slice(max(0, times[worst] - _DRAWN_EITHER_SIDE), times[worst] + _DRAWN_EITHER_SIDE + 1)
            drawings[worst] = drawing(month.slots[near], prices[near, node], found.expected[near, node], slots[worst])
    return pd.DataFrame(
        {
            "feed": month.terms["feed"],
            "slot": slots,
            "pnode_id": month.ids[nodes],
            "expected": found.expected[times, nodes],
            "standard_error": found.errors[times, nodes],
            "nodes_fitted": (shares >= 0).sum(axis=1)[times],
            "nodes_compared": found.peers[times, nodes],
            "intervals_off": run_length,
            "drawing": drawings,
        }
    )
