"""Predict each price from the node's other hours, and correct the prediction by how the other nodes missed theirs."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from checker.pricing.detectors.series import Floats

#: The degrees of freedom of the Student's t that the nodes' misses are taken to follow together.
_TAILS = 4
_REWEIGHTINGS = 6
_MOST_PASSES = 20
_NEARBY = 3


@dataclass(frozen=True)
class Departures:
    """A row an hour and a column a node: each value less its prediction, and that prediction's standard error."""

    gaps: Floats
    errors: Floats


def departures(precision: Floats, values: Floats, noise: float, limit: float) -> Departures:
    """`precision` is the inverse of the covariance of a node's hours, up to scale; `noise` is the values' rounding.

    A value more than `limit` standard errors off is replaced by its prediction, the worst first, so that it taints
    neither the node's other hours nor the hour's other nodes.
    """
    weight = np.sqrt(np.diag(precision))[:, None]
    misses = precision @ values / weight
    gaps, errors = np.zeros((2, *values.shape))
    replaced = np.zeros(values.shape, bool)
    for _ in range(_MOST_PASSES):
        gap, error = (part / weight for part in _given_other_nodes(misses, noise * float(np.median(weight))))
        gaps[~replaced], errors[~replaced] = gap[~replaced], error[~replaced]
        scores = np.abs(gap) / error
        worst = (scores > limit) & (scores == scores.max(axis=0)) & (scores == scores.max(axis=1, keepdims=True))
        if not worst.any():
            break
        replaced |= worst
        hours = worst.any(axis=1)
        misses -= precision[:, hours] @ (gap * worst)[hours] / weight
    return Departures(gaps, errors * _unrest(np.where(replaced, 0, scores)))


def _unrest(scores: Floats) -> Floats:
    """How much wider than usual the node's misses are in the hours on either side, as during an outage."""
    squares = np.pad(scores**2, ((_NEARBY, _NEARBY), (0, 0)))
    nearby = sliding_window_view(squares, 2 * _NEARBY + 1, axis=0).sum(axis=2) - scores**2
    return np.sqrt((nearby.clip(0) / (2 * _NEARBY)).clip(1))


def _given_other_nodes(misses: Floats, noise: float) -> tuple[Floats, Floats]:
    """Fit a multivariate t, and condition each miss on the rest of its hour, with that hour left out of the fit."""
    hours, nodes = misses.shape
    weights = np.ones(hours)
    for _ in range(_REWEIGHTINGS):
        shares = weights / weights.sum()
        scatter = (misses.T * shares) @ misses
        inverse = np.linalg.inv(scatter + np.diag(1e-4 * np.diag(scatter) + noise**2))
        pulls = misses @ inverse
        distances = (pulls * misses).sum(axis=1)
        weights = (_TAILS + nodes) / (_TAILS + distances)
    # Sherman and Morrison's formula takes each hour back out of the scatter.
    gain = 1 / (1 - shares * distances).clip(1e-12)
    own = np.diag(inverse) + (shares * gain)[:, None] * pulls**2
    gaps = pulls * gain[:, None] / own
    others = ((distances * gain)[:, None] - gaps**2 * own).clip(0)
    return gaps, np.sqrt((_TAILS + others) / (_TAILS + nodes - 1) / own)
