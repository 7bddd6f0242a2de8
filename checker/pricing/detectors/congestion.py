"""Congestion as shadow prices times shift factors that are shrunk towards zero and drift: a Gaussian process."""

import numpy as np

from checker.pricing.detectors.series import Floats

#: Shares of a shift factor's variance: what drifts, over so many hours, and what is new in every hour.
_DRIFT, _DRIFT_HOURS, _JITTER = 0.01, 200, 0.001
#: A constant can be told from congestion only if shift factors would mimic it to less than this share of their effect.
_MOST_MIMICRY = 0.1


class CongestionModel:
    """How a node's congestion prices hang together over `hours`, given the sizes of those hours' shadow prices."""

    def __init__(self, hours: Floats, shadow_prices: Floats) -> None:
        overlap = shadow_prices @ shadow_prices.T
        drift = _DRIFT * np.exp(-np.abs(hours[:, None] - hours) / _DRIFT_HOURS)
        inverse = np.linalg.inv(overlap * (1 + drift) + np.diag(_JITTER * np.diag(overlap) + 1))
        self._level = inverse.sum(axis=0)
        self._typical_size = float(np.sqrt(np.median(np.diag(overlap))))
        self._factors = max(1, min(len(hours), int(shadow_prices.any(axis=0).sum())))
        self.precision: Floats = inverse - np.outer(self._level, self._level) / self._level.sum()
        """It takes no notice of a constant added to all of a node's prices."""

    def misses(self, prices: Floats) -> Floats:
        """Each price less what the node's other hours predict."""
        return np.asarray(self.precision @ prices / np.diag(self.precision)[:, None])

    def unfixed(self, prices: Floats) -> Floats:
        """What shift factors of each node's usual size could add to each price, beyond what the other hours fix."""
        own = np.diag(self.precision)[:, None]
        pulls = self.precision @ prices
        variance = ((pulls * prices).sum(axis=0) - pulls**2 / own).clip(0) / self._factors
        return np.asarray(np.sqrt(variance / own))

    def offsets(self, prices: Floats) -> tuple[Floats, Floats]:
        """Each node's constant and its standard error, or blanks if the shadow prices vary too little to show one."""
        mimicry = self._level.sum() ** -0.5
        if mimicry > _MOST_MIMICRY * self._typical_size:
            return np.full(prices.shape[1], np.nan), np.full(prices.shape[1], np.nan)
        scatter = np.sqrt((prices * (self.precision @ prices)).mean(axis=0).clip(0))
        return self._level @ prices / self._level.sum(), mimicry * scatter
