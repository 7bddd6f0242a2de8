"""The resources of an interval and their energy offers."""

import numpy as np
import pandas as pd

from checker.pricing.network import Floats, Network
from checker.pricing.tables import refuse

_ROUNDING = 1e-6


class Fleet:
    """Generators and demand response, then one resource for each step of a PRD curve. A load reduction is supply."""

    def __init__(
        self, network: Network, units: pd.DataFrame, offers: pd.DataFrame, prd: pd.DataFrame, least_start_hours: float
    ) -> None:
        units = units.assign(min_mw=units["min_mw"].fillna(0))
        refuse(units, units["min_mw"] > units["max_mw"], "min_mw", "is above max_mw")
        relaxable = units["fast_start"] & units["online"]
        refuse(units, relaxable & (units["min_mw"] < 0), "min_mw", "is negative for a fast-start unit")
        unspread = relaxable & (units["start_cost"] > 0) & ~(units["min_run_hours"] > 0)
        refuse(units, unspread, "min_run_hours", "gives no time over which to spread the start cost")
        self._unit_ids = pd.Index(units["unit_id"])

        def then(of_units: object, of_prd: object) -> Floats:
            return np.concatenate([np.asarray(of_units, float), np.broadcast_to(np.asarray(of_prd, float), len(prd))])

        prd_names = [
            f"PRD {bus} at {price:g}" for bus, price in zip(prd["bus_id"], prd["reduction_price"], strict=True)
        ]
        self.names = np.array([*units["unit_id"], *prd_names], dtype=object)
        self.size = len(self.names)
        self.bus = np.concatenate([network.locate(units), network.locate(prd)])
        self.online = then(units["online"], True) > 0
        self.reduces_load = then(units["demand_response"], True) > 0
        self.fast_start = then(relaxable, False) > 0
        self.capacity = then(units["max_mw"], prd["reduction_mw"])
        self.minimum = then(units["min_mw"], 0) * self.online
        self.maximum = self.capacity * self.online
        #: Where the offer curve starts: zero, or the minimum of a unit that can consume.
        self.floor = np.minimum(self.minimum, 0)
        spread = units["min_run_hours"].clip(least_start_hours)
        hourly = units["no_load_cost"].fillna(0) + (units["start_cost"] / spread).fillna(0)
        #: The shortest time over which a relaxed unit's start cost is spread.
        self.shortest_start_hours = min(spread[relaxable & (units["start_cost"] > 0)], default=np.inf)
        self.commitment_cost = then(hourly.where(relaxable, 0), 0)

        steps = self._steps(units, offers)
        self.step_unit = then(steps["unit"], len(units) + np.arange(len(prd))).astype(np.intp)
        self.step_mw = then(steps["mw"], prd["reduction_mw"])
        self.step_price = then(steps["offer_price"], prd["reduction_price"])
        #: $/MWh by which the price rises with each MW of the step.
        self.step_slope = then(steps["slope"], 0)

    def locate(self, rows: pd.DataFrame) -> np.ndarray:
        """The position of each row's unit, which must be in the case."""
        positions = np.asarray(self._unit_ids.get_indexer(rows["unit_id"]), dtype=np.intp)
        refuse(rows, positions < 0, "unit_id", "is not a unit of the case")
        return positions

    def _steps(self, units: pd.DataFrame, offers: pd.DataFrame) -> pd.DataFrame:
        steps = offers.assign(unit=self.locate(offers), end_price=offers["end_price"].fillna(offers["offer_price"]))
        steps = steps[self.online[steps["unit"]]].sort_values(["unit", "up_to_mw"])
        before = steps.groupby("unit")[["up_to_mw", "end_price"]].shift()
        mw = steps["up_to_mw"] - np.where(before["up_to_mw"].isna(), self.floor[steps["unit"]], before["up_to_mw"])
        refuse(steps, (mw < 0) | (steps["up_to_mw"] == before["up_to_mw"]), "up_to_mw", "does not pass the step before")
        falls = steps["offer_price"] < before["end_price"] - _ROUNDING
        refuse(steps, falls, "offer_price", "is below the step before; an offer curve may not fall")
        refuse(steps, steps["end_price"] < steps["offer_price"], "end_price", "is below offer_price")
        offered = self.floor + np.bincount(steps["unit"], mw, self.size)
        short = (offered < self.maximum - _ROUNDING) & (self.minimum < self.maximum)
        refuse(units, short[: len(units)], "max_mw", "is beyond the unit's offer curve")
        # A unit held at one output needs no offer, and its offer cannot set a price.
        held = (self.minimum == self.maximum) & (offered < self.maximum)
        refuse(units, (held & self.fast_start)[: len(units)], "max_mw", "is beyond the unit's offer curve")
        self.floor = np.where(held, self.maximum, self.floor)
        steps = steps.assign(mw=mw, slope=(steps["end_price"] - steps["offer_price"]) / mw)
        return steps[(mw > 0) & ~held[steps["unit"]]]
