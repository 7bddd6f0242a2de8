"""The cost of the next MW at each bus, which is the highest of its valid prices (2.5(a)).

A basis gives that cost for every bus at which it stays feasible as load grows, and one pass through its factors tells
which those are. Only at a degenerate optimum are any left. For them the program is narrowed to the ways in which it
can move from the optimum, and each solve of that settles all the buses that its basis serves.
"""

from dataclasses import dataclass

import numpy as np

from checker.pricing.clearing import Components, components
from checker.pricing.network import Floats, Positions
from checker.pricing.run import MW_PRECISION, Run
from checker.pricing.solver import InfeasibleError

_NEGLIGIBLE = 1e-7


@dataclass(frozen=True)
class NextIncrement:
    """The prices, and the duals that hold for the next MW at the reference. One set need not serve every bus."""

    prices: Components
    duals: Floats


def next_increment(run: Run) -> NextIncrement:
    """Where no further MW can be served, or only at a factor that may set no price, it is the cost of the last MW."""
    moves = _Moves(run)
    if not len(moves.blocking()):
        return NextIncrement(components(run, run.optimum.duals), run.optimum.duals)
    interval = run.interval
    at_reference = np.append(1, run.shift_factors @ interval.reference)
    loads = np.vstack([np.zeros(interval.network.size), run.shift_factors - at_reference[1:, None]])
    loads = np.column_stack([loads + np.outer(at_reference, 1 - interval.loss_factors), at_reference])
    if moves.served(loads).all():
        return NextIncrement(components(run, run.optimum.duals), run.optimum.duals)

    sets, chosen = [run.optimum.duals], np.zeros(loads.shape[1], np.intp)
    wanted = np.arange(loads.shape[1])
    for sign in (1, -1):
        for duals, served in moves.settle(sign * loads[:, wanted]):
            at_factor = np.isclose(run.marginal_values(duals), run.penalties)
            if not (at_factor & run.relaxable).any():
                chosen[wanted[served]] = len(sets)
                sets.append(duals)
        wanted = np.flatnonzero(chosen == 0)
    costs = (np.array([duals[moves.rows] for duals in sets])[chosen] * loads.T).sum(axis=1)
    common = components(run, sets[chosen[-1]])
    congestion = costs[:-1] - costs[-1] * (1 - interval.loss_factors)
    return NextIncrement(Components(common.energy, congestion, common.loss), sets[chosen[-1]])


class _Moves:
    """The ways in which a run can move from its optimum. A load is a column of shifts to the bounds of `rows`."""

    def __init__(self, run: Run) -> None:
        self._solver = solver = run.solver
        self.rows = np.append(run.program.balance, run.flow_rows)
        self._columns = solver.column_bounds.shape[1]
        self._bounds = np.hstack([solver.column_bounds, solver.row_bounds])
        values = np.append(run.optimum.values, solver.activities())
        at_bound = np.abs(self._bounds - values) <= MW_PRECISION
        # The edge of a rung is no corner of the sloped offer that it stands for.
        fleet, rungs = run.interval.fleet, run.program.rungs
        along = values[rungs].sum(axis=1)
        inside = rungs[(along > MW_PRECISION) & (along < fleet.step_mw[fleet.step_slope > 0] - MW_PRECISION)]
        at_bound[:, np.intersect1d(inside, solver.basis())] = False
        self._room = np.where(at_bound, 0, [[-np.inf], [np.inf]])

    def blocking(self) -> Positions:
        """The places in the basis of variables that are at a bound, and that some load would move."""
        probe = np.zeros(self._solver.row_bounds.shape[1])
        probe[self.rows] = np.random.default_rng(0).uniform(1, 2, len(self.rows))
        basic = self._solver.basis()
        moved = np.abs(self._solver.basis_solve(probe)) > _NEGLIGIBLE
        return np.flatnonzero(moved & (self._room[:, basic] == 0).any(axis=0))

    def served(self, loads: Floats) -> np.ndarray:
        """Whether the basis stays feasible under a little of each load."""
        places = self.blocking()
        basic = self._solver.basis()[places]
        inverse = np.array([self._solver.basis_inverse_row(int(place))[self.rows] for place in places])
        change = inverse.reshape(len(places), len(self.rows)) @ loads
        change[basic >= self._columns] *= -1
        least, most = self._room[:, basic, None]
        return np.asarray(((change >= least - _NEGLIGIBLE) & (change <= most + _NEGLIGIBLE)).all(axis=0))

    def settle(self, loads: Floats) -> list[tuple[Floats, Positions]]:
        """Sets of duals, each with the loads that it prices highest. Those that cannot be served are left out."""
        settled, waiting, together = [], np.arange(loads.shape[1]), True
        if not len(waiting):
            return []
        self._bound(self._room)
        try:
            while len(waiting):
                aim = loads[:, waiting].mean(axis=1) if together else loads[:, waiting[0]]
                self._solver.set_rows(self.rows, *(self._room[:, self._columns + self.rows] + aim))
                duals = self._solver.solve().duals
                served = self.served(loads[:, waiting])
                served[0] |= not together
                settled.append((duals, waiting[served]))
                waiting, together = waiting[~served], False
        except InfeasibleError:
            pass  # Only the energy balance can fail, and it fails for every bus alike.
        finally:
            self._bound(self._bounds)
        return settled

    def _bound(self, bounds: Floats) -> None:
        columns, rows = bounds[:, : self._columns].copy(), bounds[:, self._columns :].copy()
        self._solver.bound_columns(np.arange(columns.shape[1]), *columns)
        self._solver.set_rows(np.arange(rows.shape[1]), *rows)
