"""A loss price is the energy price times the node's loss factor, which moves little from one hour to the next."""

import numpy as np

from checker.pricing.detectors.series import Floats, Month

_REWEIGHTINGS = 5
#: Nearer zero than this, in $/MWh, the energy price says too little about a loss factor.
_LEAST_ENERGY_PRICE = 5


def usable_losses(month: Month) -> tuple[Floats, Floats]:
    """Each hour's energy price, and the loss prices, which are blank where it is unknown or near zero."""
    energy = np.fmax.reduce(month.matrix("energy_prices"), axis=1)
    return energy, np.where(np.abs(energy)[:, None] >= _LEAST_ENERGY_PRICE, month.matrix("losses"), np.nan)


def walk_precision(hours: Floats) -> Floats:
    """For a random walk seen at these hours: each value is predicted by the line between its two neighbours."""
    links = np.diag(1 / np.diff(hours), 1)
    links += links.T
    return np.asarray(np.diag(links.sum(axis=0)) - links)


def loss_offsets(energy: Floats, losses: Floats) -> tuple[Floats, Floats]:
    """The part of each node's loss price that does not follow the energy price, and its standard error.

    A constant makes the loss factor seem to move against the energy price. Single wrong hours are weighted down.
    """
    moves, steps = np.diff(1 / energy)[:, None], np.diff(losses / energy[:, None], axis=0)
    if np.count_nonzero(moves) < len(moves) / 2:
        return np.full(losses.shape[1], np.nan), np.full(losses.shape[1], np.nan)
    weights = np.ones(steps.shape)
    for _ in range(_REWEIGHTINGS):
        spread = (weights * moves**2).sum(axis=0)
        offsets = (weights * moves * steps).sum(axis=0) / spread
        left = steps - moves * offsets
        scatter = 1.48 * np.median(np.abs(left), axis=0) + 1e-6
        weights = 1 / (1 + (left / scatter / 3) ** 2)
    return offsets, scatter / np.sqrt(spread)
