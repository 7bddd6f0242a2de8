"""Predict each price from the node's other hours, and correct the prediction by how the other nodes missed theirs."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from checker.pricing.detectors.series import Floats

#: The degrees of freedom of the Student's t that the nodes' misses are taken to follow together.
_TAILS = 4
_REWEIGHTINGS = 6
_MOST_PASSES = 30
_SUSPECT = 0.875
#: Misses in so many hours on either side count as calm up to this many standard errors.
_NEARBY, _CALM = 3, 1.25


@dataclass(frozen=True)
class Departures:
    """A row an hour and a column a node: each value less its prediction, and that prediction's standard error."""

    gaps: Floats
    errors: Floats


def departures(precision: Floats, values: Floats, noise: float, limit: float) -> Departures:
    """`precision` is the inverse of the covariance of a node's hours, up to scale; `noise` is the values' rounding.

    A value that is off by nearly `limit` standard errors is replaced by its prediction, the worst first, so
    that it taints neither the node's other hours, nor the hour's other nodes, nor the scatter.
    """
    weight = np.sqrt(np.diag(precision))[:, None]
    coupling = precision / weight / weight.T
    misses, taken_out = precision @ values / weight, np.zeros(values.shape)
    for passes_left in reversed(range(_MOST_PASSES)):
        gaps, errors = _given_other_nodes(misses, noise * float(np.median(weight)))
        scores = np.abs(gaps) / errors
        is_worst = (scores == scores.max(axis=0)) & (scores == scores.max(axis=1, keepdims=True))
        suspects = np.argwhere(is_worst & (scores > _SUSPECT * limit))
        if not passes_left or not len(suspects):
            break
        for seen, node in suspects:
            hour = _cause(coupling[seen], gaps[:, node], seen)
            taken_out[hour, node] += gaps[hour, node]
            misses[:, node] -= coupling[hour] * gaps[hour, node]
    return Departures((taken_out + gaps) / weight, errors * _unrest(scores) / weight)


def _cause(coupling: Floats, gaps: Floats, seen: int) -> int:
    """A fault may show best in a quiet hour that is predicted from it. It is the largest gap that explains this one."""
    explains = coupling * gaps * np.sign(gaps[seen]) >= abs(gaps[seen]) / 2
    return int((np.abs(gaps) * explains).argmax())


def _unrest(scores: Floats) -> Floats:
    """How much wider than usual the node's misses are in the hours on either side, as during an outage."""
    squares = np.pad(scores**2, ((_NEARBY, _NEARBY), (0, 0)))
    nearby = sliding_window_view(squares, 2 * _NEARBY + 1, axis=0).sum(axis=2) - scores**2
    return np.asarray(np.sqrt((nearby / (2 * _NEARBY) / _CALM**2).clip(1)))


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
