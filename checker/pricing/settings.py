"""The tariff's numbers, as the caller hands them to a pricing run."""

from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

REAL_TIME, DAY_AHEAD = "RT", "DA"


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


#: Gives the settings for a market (RT or DA) and the start of an interval, which is None for an undated case.
SettingsAt = Callable[[str, pd.Timestamp | None], Settings]
