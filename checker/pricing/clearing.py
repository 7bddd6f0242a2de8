"""Clear each interval of a case: a dispatch run, then a pricing run, and the prices that their duals give."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.pricing.cases import Case
from checker.pricing.errors import PricingError
from checker.pricing.interval import Intervals
from checker.pricing.network import Floats
from checker.pricing.run import Run
from checker.pricing.settings import Settings, SettingsAt

SOLVER_SECONDS = 300.0


@dataclass(frozen=True)
class Components:
    """Prices against the load-weighted reference: one energy price, and the other two for each bus."""

    energy: float
    congestion: Floats
    loss: Floats

    @property
    def total(self) -> Floats:
        """The LMP."""
        return self.energy + self.congestion + self.loss


def components(run: Run, duals: Floats) -> Components:
    """Split the prices that a set of the run's duals gives."""
    interval = run.interval
    congestion = duals[run.flow_rows] @ run.shift_factors
    at_reference = congestion @ interval.reference
    cap = interval.settings.energy_price_cap
    energy = min(float(duals[run.program.balance] + at_reference), np.inf if cap is None else cap)
    return Components(energy, congestion - at_reference, -energy * interval.loss_factors)


@dataclass(frozen=True)
class Clearing:
    """An interval's two runs. They are one and the same where nothing sets them apart."""

    dispatch: Run
    pricing: Run


def clear(
    case: Case,
    settings: Settings | SettingsAt,
    seconds: float = SOLVER_SECONDS,
    times: list[pd.Timestamp | None] | None = None,
) -> Iterator[tuple[str, pd.Timestamp | None, Clearing | PricingError]]:
    """Each interval's market, start and runs, or why it has none. The next interval reuses the runs."""
    intervals = Intervals(case, settings)
    lossless, dispatch, pricing = Run(False, seconds), Run(False, seconds), Run(True, seconds)
    for time in times or case.times:
        outcome: Clearing | PricingError
        try:
            interval = intervals.at(time)
            if interval.losses_estimated:
                lossless.solve(interval, interval.constraints.limit)
                interval = interval.with_losses_at(interval.network.flows(lossless.injections))
            dispatch.solve(interval, interval.constraints.limit)
            relaxes_units = interval.settings.fast_start_pricing and interval.fleet.fast_start.any()
            if relaxes_units or interval.settings.pricing_run_penalty_factor is not None:
                pricing.solve(interval, dispatch.limits)
                outcome = Clearing(dispatch, pricing)
            else:
                outcome = Clearing(dispatch, dispatch)
        except PricingError as error:
            outcome = error
            lossless, dispatch, pricing = Run(False, seconds), Run(False, seconds), Run(True, seconds)
        yield case.market(time), time, outcome
