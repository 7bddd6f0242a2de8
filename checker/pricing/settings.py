"""The tariff's numbers, as the caller hands them to a pricing run."""

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

REAL_TIME, DAY_AHEAD = "RT", "DA"


@dataclass(frozen=True)
class FactorTerm:
    """What a posting, an agreement or a listing says of a constraint. Names are in capitals, with single spaces."""

    facility: str
    #: None for all the facility's contingencies.
    contingency: str | None = None
    factor: float | None = None
    #: Whether it holds only between operators, and so marks the constraint as market-to-market.
    coordinated: bool = False
    relaxes: bool = False


@dataclass(frozen=True, kw_only=True)
class Settings:
    """What the tariff says for one market at one time. Prices are in $/MWh."""

    penalty_factor: float
    market_to_market_penalty_factor: float
    #: Takes the place of both default factors in the pricing run. None where the two runs share their factors.
    pricing_run_penalty_factor: float | None
    #: False where the factor only secures a feasible dispatch, so that every violated limit is relaxed.
    penalty_sets_marginal_value: bool
    #: The value of reserve up to the requirement: synchronized, primary and 30-minute.
    reserve_penalty_factors: tuple[float, float, float]
    #: The demand curve past the requirement, as (further MW, price) steps.
    reserve_extension: tuple[tuple[float, float], ...]
    fast_start_pricing: bool
    energy_price_cap: float | None
    #: The terms in effect. A later one overrides an earlier one, and a case's own columns override them all.
    factor_terms: tuple[FactorTerm, ...] = ()
    #: A relaxed limit sits this far past the flow, so that the dearest relief in use sets the marginal value.
    relaxation_margin_mw: float = 0.05
    #: A start cost is spread over the unit's minimum run, or over this if it is longer.
    least_start_hours: float = 0.0
    #: A factor on the losses that are estimated for a case with no flows.
    estimated_loss_scale: float = 1.0


#: Gives the settings for a market (RT or DA) and the start of an interval, which is None for an undated case.
SettingsAt = Callable[[str, pd.Timestamp | None], Settings]
