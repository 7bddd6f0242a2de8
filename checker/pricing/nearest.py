"""Of all the sets of duals that are optimal for a run, find the one nearest to the published prices.

Duals are optimal exactly when they are feasible and complementary to any one optimal dispatch. Those conditions are
linear, so the search is a second linear program, and does not depend on which optimum the solver happened to find.
"""

from dataclasses import dataclass

import numpy as np

from checker.pricing.clearing import SOLVER_SECONDS
from checker.pricing.network import Floats, Positions
from checker.pricing.program import LinearProgram
from checker.pricing.run import Run
from checker.pricing.solver import Solver

_DUAL_SLACK = 1e-6
_PULL_INSIDE_ROUNDING = 1e-5
_SAMPLE = 200
_ROUNDS_ONCE_INVALID = 3


@dataclass(frozen=True)
class Observations:
    """Published values, each equal to `terms @ duals[rows]` if it is right. `at_least` marks one that was capped."""

    rows: Positions
    terms: Floats
    values: Floats
    weights: Floats
    at_least: np.ndarray

    def misses(self, duals: Floats) -> Floats:
        """How far each value is from what the duals give."""
        gap = self.values - self.terms @ duals[self.rows]
        return np.abs(np.where(self.at_least, gap.clip(0), gap))


class ValidDuals:
    """The optimal duals of a solved run. A quantity within `tolerance_mw` of a bound may count as at it, or not."""

    def __init__(self, run: Run, tolerance_mw: float) -> None:
        at_limit = np.flatnonzero(run.loadings >= run.limits - tolerance_mw)
        run.watch(np.setdiff1d(at_limit, run.watched))
        program = run.solver.program()
        self._matrix = program.matrix()
        values = np.pad(run.optimum.values, (0, len(program.cost) - len(run.optimum.values)))
        #: The solver's own choice.
        self.found = np.pad(run.optimum.duals, (0, len(program.row_lower) - len(run.optimum.duals)))

        activity = self._matrix @ values
        self._lower = np.where(activity >= program.row_upper - tolerance_mw, -np.inf, 0)
        self._upper = np.where(activity <= program.row_lower + tolerance_mw, np.inf, 0)
        near = np.full(len(values), tolerance_mw)
        near[run.program.commitment] /= run.interval.fleet.maximum[run.program.relaxed_units].clip(1)
        self._least_worth = np.where(values <= program.lower + near, -np.inf, program.cost - _DUAL_SLACK)
        self._most_worth = np.where(values >= program.upper - near, np.inf, program.cost + _DUAL_SLACK)

    def nearest(self, seen: Observations, rounding: float) -> Floats:
        """The duals with the least weighted sum of misses beyond `rounding`, so that one wrong price stands alone."""
        if (seen.misses(self.found) <= rounding).all():
            return self.found
        count = len(seen.values)
        fitted = np.zeros(count, bool)
        fitted[:: max(1, count // _SAMPLE)] = True
        fitted[seen.weights.argmax()] = True
        invalid_rounds = 0
        while True:
            duals = self._fit(seen, np.flatnonzero(fitted), rounding)
            beyond = seen.misses(duals) - rounding - 10 * _DUAL_SLACK
            invalid_rounds += bool((beyond[fitted] > 0).any())
            unfitted = np.flatnonzero((beyond > 0) & ~fitted)
            if not len(unfitted) or invalid_rounds == _ROUNDS_ONCE_INVALID:
                return duals
            fitted[unfitted[np.argsort(-beyond[unfitted])[: _SAMPLE // 4]]] = True

    def _fit(self, seen: Observations, chosen: Positions, rounding: float) -> Floats:
        program, entries = LinearProgram(), self._matrix.tocoo()
        duals = program.add_columns(len(self._lower), 0, self._lower, self._upper)
        worth = program.add_rows(len(self._least_worth), self._least_worth, self._most_worth)
        program.put(worth[entries.col], duals[entries.row], entries.data)
        values, weights = seen.values[chosen], seen.weights[chosen]
        fits = program.add_rows(len(chosen), values, np.where(seen.at_least[chosen], np.inf, values))
        program.put(fits[:, None], duals[seen.rows], seen.terms[chosen])
        for sign in (1, -1):
            program.put(fits, program.add_columns(len(chosen), weights * _PULL_INSIDE_ROUNDING, 0, rounding), sign)
            program.put(fits, program.add_columns(len(chosen), weights, 0, np.inf), sign)
        return Solver(program, SOLVER_SECONDS, presolve=True).solve().values[duals]
