"""Explain congestion prices from public feeds alone, by fitting each node's shift factors to the shadow prices."""

import numpy as np
import pandas as pd

from checker.pricing.detectors.series import Floats

#: An interval is predicted only if the others fix its constraints' factors: its leverage must be below this.
_MOST_LEVERAGE = 0.95
#: The scatter around a fit means little with fewer intervals than this to spare.
_FEWEST_SPARE_INTERVALS = 24
_LEAST_SHADOW_PRICES = 10.0
_NODES_AT_ONCE = 64
#: Nodes priced in the same intervals share a factorisation. Only this many such groups are fitted, the largest first.
_MOST_PATTERNS = 50


def fit_congestion(congestion: pd.DataFrame, shadow_prices: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Predict each congestion price from the node's other intervals, and give the standard error of each prediction.

    Both tables have a row an interval; `congestion` has a column a node and `shadow_prices` a column a constraint,
    blank where it did not bind. The two results are shaped like `congestion`, and are blank where the other intervals
    say too little. Shift factors drift with outages, so the scatter is taken to grow with the shadow prices.
    """
    predicted, errors = np.full((2, *congestion.shape), np.nan)
    prices = congestion.to_numpy(float)
    design = shadow_prices.reindex(congestion.index).fillna(0).to_numpy(float)
    usable = ~np.isnan(prices) & congestion.index.isin(shadow_prices.index)[:, None]
    same_intervals: dict[bytes, list[int]] = {}
    for node, pattern in enumerate(np.packbits(usable, axis=0).T):
        same_intervals.setdefault(pattern.tobytes(), []).append(node)
    for nodes in sorted(same_intervals.values(), key=len, reverse=True)[:_MOST_PATTERNS]:
        times = np.flatnonzero(usable[:, nodes[0]])
        if len(times) <= _FEWEST_SPARE_INTERVALS:
            continue
        scale, basis = _basis(design[times])
        if len(times) - basis.shape[1] - 2 < _FEWEST_SPARE_INTERVALS:
            continue
        for first in range(0, len(nodes), _NODES_AT_ONCE):
            cells = np.ix_(times, np.array(nodes[first : first + _NODES_AT_ONCE]))
            predicted[cells], errors[cells] = _leave_one_out(scale, basis, prices[cells])
    axes = congestion.index, congestion.columns
    return pd.DataFrame(predicted, *axes), pd.DataFrame(errors, *axes)


def _basis(design: Floats) -> tuple[Floats, Floats]:
    """Each interval's relative scatter, and an orthonormal basis of the shadow prices divided by it."""
    scale = np.sqrt(np.abs(design).sum(axis=1, keepdims=True).clip(_LEAST_SHADOW_PRICES))
    basis, sizes, _ = np.linalg.svd(design[:, design.any(axis=0)] / scale, full_matrices=False)
    return scale, basis[:, sizes > 1e-10 * sizes.max(initial=0)]


def _leave_one_out(scale: Floats, basis: Floats, prices: Floats) -> tuple[Floats, Floats]:
    """Weighted least squares, with every leave-one-out prediction taken from the one factorisation."""
    spare = len(prices) - basis.shape[1] - 2
    residuals = prices / scale - basis @ (basis.T @ (prices / scale))
    free = np.repeat(1 - (basis**2).sum(axis=1, keepdims=True), prices.shape[1], axis=1).clip(1e-12)

    # Each node's worst interval is also left out of the fit for its others, so that one wrong price taints no more.
    nodes = np.arange(prices.shape[1])
    worst = np.where(free > 1e-6, residuals**2 / free, 0).argmax(axis=0)
    own_residual, own_free = residuals[worst, nodes], free[worst, nodes]
    coupling = -basis @ basis[worst].T
    residuals -= coupling * own_residual / own_free
    free = (free - coupling**2 / own_free).clip(1e-12)
    residuals[worst, nodes] = 0
    squares = (residuals**2).sum(axis=0) - residuals**2 / free
    residuals[worst, nodes], free[worst, nodes] = own_residual, own_free

    free[free < 1 - _MOST_LEVERAGE] = np.nan
    return prices - scale * residuals / free, scale * np.sqrt(squares.clip(0) / spare / free)
