"""The revised penalty factor of 5.6.3: what the dearest relief that a constraint needs, and can get, costs a MW."""

import numpy as np

from checker.pricing.explain import marginal_offers
from checker.pricing.network import Floats, Positions
from checker.pricing.run import MW_PRECISION, Run

#: $/MWh. A resource whose relief costs more has no material effect on the constraint.
_DEAREST_RELIEF = 1e5
_NEGLIGIBLE = 1e-6


def revised_factors(run: Run, duals: Floats, constraints: Positions, relief: Run) -> dict[str, object]:
    """Each constraint's revised factor, with the resource for which the formula gives it, and the MW still unrelieved.

    Where a factor set the price, `relief` solves the interval again without that ceiling. At a resource that is then
    marginal, (energy + loss + the other constraints' congestion - incremental cost) / dfax is the marginal value.
    """
    interval = run.interval
    unmanaged = (run.loadings > run.limits + MW_PRECISION) & (run.penalties < _DEAREST_RELIEF)
    if unmanaged.any():
        relief.solve(interval, run.limits, lifted=np.where(unmanaged, _DEAREST_RELIEF, 0))
        run, duals = relief, relief.optimum.duals
    factor = run.marginal_values(duals)[constraints]
    relieved = factor > _NEGLIGIBLE
    names, (cost, dfax) = np.full(len(constraints), None, object), np.full((2, len(constraints)), np.nan)
    units, offers = marginal_offers(run)
    if len(units) and len(constraints):
        factors = interval.constraints.shift_factors(constraints)
        factors = factors[:, interval.fleet.bus[units]] - (factors @ interval.reference)[:, None]
        factors *= run.directions[constraints, None]
        # The resource that relieves most by rising, or else the one that does so by falling.
        best = np.where(factors.min(axis=1) < -_NEGLIGIBLE, factors.argmin(axis=1), factors.argmax(axis=1))
        own = factors[np.arange(len(constraints)), best]
        named = relieved & (np.abs(own) > _NEGLIGIBLE)
        names[named], cost[named], dfax[named] = (
            interval.fleet.names[units[best[named]]],
            offers[best[named]],
            own[named],
        )
    left = (run.loadings - interval.constraints.limit)[constraints]
    return {
        "revised_penalty_factor": np.where(relieved, factor, np.nan),
        "relief_unit": names,
        "relief_offer_price": cost,
        "relief_dfax": dfax,
        "unrelieved_mw": np.where(left > interval.settings.relaxation_margin_mw + MW_PRECISION, left, 0),
    }
