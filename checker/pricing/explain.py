"""Name the constraint and the units behind a price, and behind a gap between two sets of prices."""

import numpy as np

from checker.pricing.clearing import Components
from checker.pricing.errors import some
from checker.pricing.network import Floats, Positions
from checker.pricing.run import MW_PRECISION, Run

#: A constraint accounts for a pattern of gaps if another shadow price on it would remove this share of their squares.
_ACCOUNTS_FOR = 0.9
_FEWEST_NODES = 3


def marginal_offers(run: Run) -> tuple[Positions, Floats]:
    """The resources that are part-way along an offer step and free to move both ways, with their offers there."""
    fleet, output = run.interval.fleet, run.optimum.values[run.program.output]
    ends = fleet.step_mw.cumsum()
    first_step = np.searchsorted(fleet.step_unit, fleet.step_unit)
    into = (output - fleet.floor)[fleet.step_unit] - (ends - fleet.step_mw) + (ends - fleet.step_mw)[first_step]
    free = (output > run.program.lower[run.program.output] + MW_PRECISION) & (output < fleet.maximum - MW_PRECISION)
    steps = np.flatnonzero((into > MW_PRECISION) & (into < fleet.step_mw - MW_PRECISION) & free[fleet.step_unit])
    offers = fleet.step_price + fleet.step_slope * into
    return fleet.step_unit[steps], offers[steps]


def marginal_units(run: Run) -> str:
    """Those resources and their offers, in words."""
    names, relaxed = run.interval.fleet.names, set(run.program.relaxed_units)
    return some(
        f"{names[unit]} offered at {offer:.2f}" + " plus its fast-start commitment cost" * (unit in relaxed)
        for unit, offer in zip(*marginal_offers(run), strict=True)
    )


def explaining_constraints(
    run: Run, duals: Floats, prices: Components, buses: Positions, published: Floats, candidates: Positions
) -> dict[str, object]:
    """For each bus, the constraint that accounts for the congestion gaps, or else the one that moves its price most.

    `implied_shadow_price` is given only in the first case: it is the value that the published prices act as if it had.
    """
    constraints = run.interval.constraints
    candidates = np.union1d(run.watched, candidates)
    names = np.full(len(buses), None, dtype=object)
    shadow_price, implied = np.full((2, len(buses)), np.nan)
    if len(candidates):
        factors = constraints.shift_factors(candidates)
        factors = (factors - (factors @ run.interval.reference)[:, None])[:, buses]
        factors *= run.directions[candidates, None]
        values = -run.marginal_values(duals)[candidates]
        known = ~np.isnan(published)
        gaps = (published - prices.congestion[buses])[known]
        shifts = factors[:, known] @ gaps / (factors[:, known] ** 2).sum(axis=1).clip(1e-12)
        removed = shifts * (factors[:, known] @ gaps)
        if len(gaps) >= _FEWEST_NODES and removed.max() > _ACCOUNTS_FOR * (gaps @ gaps):
            chosen, named = np.full(len(buses), removed.argmax()), np.ones(len(buses), bool)
            implied = (values + shifts)[chosen]
        else:
            effects = np.abs(values[:, None] * factors)
            chosen, named = effects.argmax(axis=0), effects.max(axis=0) > 1e-6
        labels = np.array([constraints.name(int(one)) for one in candidates], dtype=object)
        names[named], shadow_price[named] = labels[chosen[named]], values[chosen[named]]
    return {"explaining_constraint": names, "explaining_shadow_price": shadow_price, "implied_shadow_price": implied}
