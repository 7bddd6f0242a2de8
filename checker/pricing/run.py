"""A dispatch run or a pricing run: the program, with each transmission limit added once flows reach it."""

import numpy as np
from scipy import sparse

from checker.pricing.errors import PricingError
from checker.pricing.interval import Interval
from checker.pricing.network import Floats, Positions
from checker.pricing.program import SLOPE_PRECISION, Program, ladder
from checker.pricing.solver import InfeasibleError, Optimum, Solver

MW_PRECISION = 1e-5
_NEGLIGIBLE_SHIFT_FACTOR = 1e-9
_LIMITS_A_ROUND = 50
_MOST_ROUNDS = 2000


class Run:
    """Solves one interval after another, starting each from the basis and the limits of the one before."""

    interval: Interval
    program: Program
    solver: Solver
    optimum: Optimum
    #: MW on every constraint, and the limits and penalty factors as this run applied them.
    flows: Floats
    limits: Floats
    penalties: Floats
    market_to_market: np.ndarray
    #: Which limits are relaxed once they are passed.
    relaxable: np.ndarray
    injections: Floats
    #: The constraints that are in the program, with their rows and their shift factors.
    watched: Positions
    flow_rows: Positions
    shift_factors: Floats
    _violations: Positions
    _centres: Floats

    def __init__(self, pricing: bool, seconds: float) -> None:
        self._pricing, self._seconds = pricing, seconds
        self._matrix: sparse.csc_array | None = None

    @property
    def directions(self) -> Floats:
        """1 or -1: the way in which each flow presses on its limit."""
        return self.interval.constraints.directions(self.flows)

    @property
    def loadings(self) -> Floats:
        """MW on every constraint in that direction."""
        return self.flows * self.directions

    def marginal_values(self, duals: Floats) -> Floats:
        """The size of every constraint's shadow price in a set of this run's duals."""
        values, solved = np.zeros(len(self.limits)), self.flow_rows < len(duals)
        values[self.watched[solved]] = np.abs(duals[self.flow_rows[solved]])
        return values

    def solve(self, interval: Interval, limits: Floats, lifted: Floats | None = None) -> None:
        """Find the optimum, relaxing the violated limits whose penalty factor may not set a marginal value.

        Where `lifted` is above a constraint's factor, relief is bought up to that price and the limit is then relaxed.
        """
        settings = interval.settings
        treatment = interval.constraints.treatment(settings, self._pricing)
        capped = self._pricing and settings.pricing_run_penalty_factor is not None
        self.limits, self.market_to_market = limits, treatment.market_to_market
        self.penalties = treatment.factor if lifted is None else np.maximum(treatment.factor, lifted)
        self.relaxable = treatment.relaxed | (self.penalties > treatment.factor)
        self.relaxable |= not settings.penalty_sets_marginal_value and not capped
        self._load(interval)
        self._converge()
        for _ in range(_MOST_ROUNDS):
            violated = self.relaxable & (self.loadings > self.limits + MW_PRECISION)
            if not violated.any():
                return
            self.limits = np.where(violated, self.loadings + settings.relaxation_margin_mw, self.limits)
            self.solver.set_rows(self.flow_rows, *self._flow_bounds(self.watched))
            self._converge()
        raise PricingError(f"constraint relaxation did not settle in {_MOST_ROUNDS} rounds")

    def _load(self, interval: Interval) -> None:
        program = Program(interval, self._pricing and interval.settings.fast_start_pricing)
        matrix, before = program.matrix(), self._matrix
        same_limits = before is not None and interval.constraints is self.interval.constraints
        same_shape = (
            before is not None
            and same_limits
            and before.shape == matrix.shape
            and (before != matrix).nnz == 0
            and np.array_equal(interval.fleet.bus, self.interval.fleet.bus)
            and self.program.rungs.shape == program.rungs.shape
        )
        self.interval, self.program, self._matrix = interval, program, matrix
        self._load_flows = interval.constraints.flows(-interval.load)
        if same_shape:
            self.solver.set_columns(np.arange(len(program.cost)), program.cost, program.lower, program.upper)
            self.solver.set_rows(np.arange(len(program.row_lower)), program.row_lower, program.row_upper)
            self.solver.set_columns(self._violations, *self._violation_columns(self.watched))
            self.solver.set_rows(self.flow_rows, *self._flow_bounds(self.watched))
            self.solver.set_coefficients(self.flow_rows, int(program.losses[0]), self._loss_terms(self.shift_factors))
            return
        none = np.zeros(0, np.intp)
        likely = self.watched if same_limits else none
        self.solver = Solver(program, self._seconds)
        self.watched = self.flow_rows = self._violations = none
        self.shift_factors = np.zeros((0, interval.network.size))
        self._centres = np.zeros(len(program.rungs))
        self.watch(likely)

    def _flow_bounds(self, constraints: Positions) -> tuple[Floats, Floats]:
        limit, fixed = self.limits[constraints], self._load_flows[constraints]
        return np.where(self.interval.constraints.one_way[constraints], -np.inf, -limit - fixed), limit - fixed

    def _violation_columns(self, constraints: Positions) -> tuple[Floats, Floats, Floats]:
        cost = np.repeat(self.penalties[constraints], 2)
        return cost, np.zeros_like(cost), np.full_like(cost, np.inf)

    def _loss_terms(self, shift_factors: Floats) -> Floats:
        return -shift_factors @ self.interval.reference

    def watch(self, constraints: Positions) -> None:
        """Put constraints into the program, each with a priced way to violate it in either direction."""
        count = len(constraints)
        if not count:
            return
        factors = self.interval.constraints.shift_factors(constraints)
        violations = self.solver.add_columns(*self._violation_columns(constraints))
        values = np.column_stack(
            [factors[:, self.interval.fleet.bus], self._loss_terms(factors), -np.ones(count), np.ones(count)]
        )
        shared = np.tile(np.append(self.program.output, self.program.losses), (count, 1))
        columns = np.column_stack([shared, violations.reshape(count, 2)])
        kept = np.abs(values) > _NEGLIGIBLE_SHIFT_FACTOR
        rows = sparse.csr_array((values[kept], columns[kept], np.append(0, kept.sum(axis=1).cumsum())))
        self.flow_rows = np.append(self.flow_rows, self.solver.add_rows(rows, *self._flow_bounds(constraints)))
        self.watched, self._violations = np.append(self.watched, constraints), np.append(self._violations, violations)
        self.shift_factors = np.vstack([self.shift_factors, factors])

    def _converge(self) -> None:
        interval, fleet, rungs = self.interval, self.interval.fleet, self.program.rungs
        slope = fleet.step_slope[fleet.step_slope > 0]
        for _ in range(_MOST_ROUNDS):
            if rungs.size:
                mw, price = ladder(fleet, self._centres)
                self.solver.set_columns(rungs.ravel(), price.ravel(), np.zeros(mw.size), mw.ravel())
            try:
                self.optimum = self.solver.solve()
            except InfeasibleError:
                raise PricingError(_imbalance(interval)) from None
            values = self.optimum.values
            generation = interval.network.by_bus(fleet.bus, values[self.program.output])
            self.injections = generation - interval.load - interval.reference * values[self.program.losses]
            self.flows = interval.constraints.flows(self.injections)
            centres, self._centres = self._centres, values[rungs].sum(axis=1)
            overloaded = self._most_overloaded()
            if not len(overloaded) and (np.abs(self._centres - centres) * slope <= 2 * SLOPE_PRECISION).all():
                return
            self.watch(overloaded)
        raise PricingError(f"the dispatch did not settle in {_MOST_ROUNDS} rounds")

    def _most_overloaded(self) -> Positions:
        """A flow that is exactly at its limit counts, since the next MW may pass it."""
        excess = self.loadings - self.limits
        excess[self.watched] = -np.inf
        overloaded = np.flatnonzero(excess > -MW_PRECISION)
        return overloaded[np.argsort(-excess[overloaded] / (np.abs(self.limits[overloaded]) + 1))[:_LIMITS_A_ROUND]]


def _imbalance(interval: Interval) -> str:
    """Transmission and reserves can always be short at a price, so only the energy balance can fail."""
    fleet = interval.fleet
    losses = " and its losses" if interval.loss_factors.any() or interval.loss_offset else ""
    return (
        f"the case is infeasible: the resources online supply between {fleet.minimum.sum():,.1f} and "
        f"{fleet.maximum.sum():,.1f} MW, which cannot match {interval.load.sum():,.1f} MW of load{losses}"
    )
