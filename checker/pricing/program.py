"""The joint energy and reserve optimisation of one interval, before transmission limits are added."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from checker.pricing.fleet import Fleet
from checker.pricing.interval import Interval
from checker.pricing.network import Floats, Positions

#: $/MWh to which the price of a sloped offer is resolved.
SLOPE_PRECISION = 2e-5
_RUNGS = SLOPE_PRECISION * 4.0 ** np.arange(11)
_LADDER = np.concatenate([[-np.inf], -_RUNGS[::-1], [0], _RUNGS, [np.inf]])


class LinearProgram:
    """Least `cost @ x`, with `x` and `matrix @ x` each between bounds."""

    def __init__(self) -> None:
        self.cost = self.lower = self.upper = self.row_lower = self.row_upper = np.zeros(0)
        self._entries: list[list[np.ndarray]] = []

    def add_columns(self, count: int, cost: ArrayLike, lower: ArrayLike, upper: ArrayLike) -> Positions:
        """Add variables and return their positions."""
        self.cost, self.lower, self.upper = (
            np.append(known, np.broadcast_to(new, count))
            for known, new in ((self.cost, cost), (self.lower, lower), (self.upper, upper))
        )
        return np.arange(len(self.cost) - count, len(self.cost))

    def add_rows(self, count: int, lower: ArrayLike, upper: ArrayLike) -> Positions:
        """Add constraints and return their positions."""
        self.row_lower = np.append(self.row_lower, np.broadcast_to(lower, count))
        self.row_upper = np.append(self.row_upper, np.broadcast_to(upper, count))
        return np.arange(len(self.row_lower) - count, len(self.row_lower))

    def put(self, rows: ArrayLike, columns: ArrayLike, values: ArrayLike) -> None:
        """Add coefficients; the three arguments broadcast together."""
        self._entries.append([part.ravel() for part in np.broadcast_arrays(rows, columns, values)])

    def matrix(self) -> sparse.csc_array:
        """The coefficients."""
        rows, columns, values = (np.concatenate(part) for part in zip(*self._entries, strict=True))
        matrix = sparse.csc_array((values.astype(float), (rows, columns)), shape=(len(self.row_lower), len(self.cost)))
        matrix.eliminate_zeros()
        return matrix


def ladder(fleet: Fleet, centres: Floats) -> tuple[Floats, Floats]:
    """Flat steps (MW, price) that stand in for each sloped one, finest around the MW in `centres`.

    Moving the centres to the last solution until they stay put solves the quadratic problem by warm simplex runs.
    Each centre is an edge, where the steps cost just what the slope does, so no round can raise the true cost.
    """
    sloped = fleet.step_slope > 0
    slope = fleet.step_slope[sloped, None]
    edges = np.clip(centres[:, None] + _LADDER / slope, 0, fleet.step_mw[sloped, None])
    return np.diff(edges), fleet.step_price[sloped, None] + slope * (edges[:, 1:] + edges[:, :-1]) / 2


class Program(LinearProgram):
    """The dispatch run's problem or, with `integer_relaxation`, the pricing run's."""

    def __init__(self, interval: Interval, integer_relaxation: bool) -> None:
        super().__init__()
        fleet = interval.fleet
        relaxed = fleet.fast_start & integer_relaxation
        self.output = self.add_columns(fleet.size, 0, np.where(relaxed, 0, fleet.minimum), fleet.maximum)
        self._add_balance(interval)
        self._add_offers(fleet)
        self._add_reserves(interval)
        self._add_capacity(interval, relaxed)

    def _add_balance(self, interval: Interval) -> None:
        self.losses = self.add_columns(1, 0, -np.inf, np.inf)
        demand, lost = interval.load.sum(), interval.loss_factors @ interval.load - interval.loss_offset
        self.balance, self.loss_row = self.add_rows(2, [demand, lost], [demand, lost])
        self.put(self.balance, self.output, 1)
        self.put(self.loss_row, self.output, interval.loss_factors[interval.fleet.bus])
        self.put([self.balance, self.loss_row], self.losses, -1)

    def _add_offers(self, fleet: Fleet) -> None:
        sloped = fleet.step_slope > 0
        flat = self.add_columns(int((~sloped).sum()), fleet.step_price[~sloped], 0, fleet.step_mw[~sloped])
        mw, price = ladder(fleet, fleet.step_mw[sloped] / 2)
        self.rungs = self.add_columns(mw.size, price.ravel(), 0, mw.ravel()).reshape(mw.shape)
        curve = self.add_rows(fleet.size, fleet.floor, fleet.floor)
        self.put(curve, self.output, 1)
        self.put(curve[fleet.step_unit[~sloped]], flat, -1)
        self.put(curve[fleet.step_unit[sloped], None], self.rungs, -1)

    def _add_reserves(self, interval: Interval) -> None:
        reserves = interval.reserves
        self.reserve = self.add_columns(len(reserves.offer_mw), reserves.offer_price, 0, reserves.offer_mw)
        shortage = self.add_columns(len(reserves.step_mw), reserves.step_price, 0, reserves.step_mw)
        self.needs = self.add_rows(len(reserves.demand), reserves.demand, np.inf)
        self.put(self.needs[:, None], self.reserve, reserves.counts)
        self.put(self.needs[reserves.step_need], shortage, 1)

    def _add_capacity(self, interval: Interval, relaxed: np.ndarray) -> None:
        """Energy and reserve share a unit's capacity. A relaxed unit pays for the share of it that it commits."""
        fleet, offer_unit = interval.fleet, interval.reserves.offer_unit
        shared = np.union1d(offer_unit, np.flatnonzero(relaxed))
        row = np.full(fleet.size, -1)
        row[shared] = self.add_rows(len(shared), -np.inf, np.where(relaxed, 0, fleet.capacity)[shared])
        self.put(row[shared], self.output[shared], 1)
        self.put(row[offer_unit], self.reserve, 1)

        self.relaxed_units = np.flatnonzero(relaxed)
        self.commitment = self.add_columns(len(self.relaxed_units), fleet.commitment_cost[relaxed], 0, 1)
        self.put(row[relaxed], self.commitment, -fleet.maximum[relaxed])
        minimum = self.add_rows(len(self.relaxed_units), 0, np.inf)
        self.put(minimum, self.output[relaxed], 1)
        self.put(minimum, self.commitment, -fleet.minimum[relaxed])
