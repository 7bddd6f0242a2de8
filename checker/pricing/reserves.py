"""Reserve offers and demand curves, nested by product and by zone."""

import numpy as np
import pandas as pd

from checker.pricing.fleet import Fleet
from checker.pricing.network import Floats, Network
from checker.pricing.settings import Settings
from checker.pricing.tables import refuse

WHOLE_REGION = "PJM_RTO"
#: Best first. A product counts towards the service at its own position and every later one.
PRODUCTS = ("SYNCHRONIZED", "NON_SYNCHRONIZED", "SECONDARY")
SERVICES = ("SR", "PR", "30MIN")


def _ranks(rows: pd.DataFrame, column: str, names: tuple[str, ...]) -> np.ndarray:
    spelled = [text.upper().replace("-", "_").replace(" ", "_") for text in rows[column]]
    ranks = np.asarray(pd.Index(names).get_indexer(spelled))
    refuse(rows, ranks < 0, column, f"is not one of {', '.join(names)}")
    return ranks


class Reserves:
    """Who can supply each requirement, and what each MW short of it costs."""

    def __init__(
        self, network: Network, fleet: Fleet, offers: pd.DataFrame, needs: pd.DataFrame, settings: Settings
    ) -> None:
        unit, product = fleet.locate(offers), _ranks(offers, "reserve_product", PRODUCTS)
        # Synchronized reserve comes from a unit that is online, non-synchronized from one that is not.
        available = np.choose(product, [fleet.online[unit], ~fleet.online[unit], True]).astype(bool)
        self.offer_unit, self.offer_product = unit[available], product[available]
        self.offer_mw: Floats = offers["reserve_mw"].to_numpy(float)[available]
        self.offer_price: Floats = offers["reserve_price"].fillna(0).to_numpy(float)[available]

        sub_zone = network.buses["sub_zone"].to_numpy(object)
        needs = needs.assign(rank=_ranks(needs, "reserve_service", SERVICES))
        known = needs["reserve_zone"].isin({WHOLE_REGION, *sub_zone} - {""})
        refuse(needs, ~known, "reserve_zone", f"is neither {WHOLE_REGION} nor the sub_zone of a bus")
        curves = list(needs.sort_values("requirement_mw").groupby(["reserve_zone", "rank"]))
        self.zone = np.array([zone for (zone, _), _ in curves], dtype=object)
        self.service = np.array([rank for (_, rank), _ in curves], dtype=np.intp)
        #: One row a requirement and one column an offer.
        self.counts = self._counts(sub_zone[fleet.bus[self.offer_unit]], self.offer_product)

        steps = [
            (need, mw, price)
            for need, (_, rows) in enumerate(curves)
            for mw, price in _demand_curve(rows, settings, float(self.offer_mw @ self.counts[need]))
        ]
        need_of_step, self.step_mw, self.step_price = np.array(steps, dtype=float).reshape(-1, 3).T
        self.step_need = need_of_step.astype(np.intp)
        self.demand = np.bincount(self.step_need, self.step_mw, len(curves)).astype(float)
        self.requirement = np.array([rows["requirement_mw"].iloc[0] for _, rows in curves], dtype=float)
        self.on_default_curve = np.array([rows["penalty_factor"].isna().all() for _, rows in curves], dtype=bool)

        #: The clearing prices to report, and for each the requirements whose shadow prices it sums.
        self.priced = [(zone, rank) for zone in dict.fromkeys(self.zone) for rank in range(len(PRODUCTS))]
        zones, ranks = np.array([z for z, _ in self.priced], object), np.array([r for _, r in self.priced], np.intp)
        self.price_terms = self._counts(zones, ranks).T

    def _counts(self, zones: np.ndarray, products: np.ndarray) -> Floats:
        inside = (self.zone[:, None] == WHOLE_REGION) | (self.zone[:, None] == zones)
        return np.asarray(inside & (products <= self.service[:, None]), dtype=float)


def _demand_curve(rows: pd.DataFrame, settings: Settings, offered_mw: float) -> list[tuple[float, float]]:
    """(MW, price) steps: the case's own where it prices them, or else the tariff's curve on the requirement."""
    unpriced = rows["penalty_factor"].isna()
    if len(rows) == 1 and unpriced.all():
        factor = settings.reserve_penalty_factors[rows["rank"].iloc[0]]
        extension = [(mw, min(price, factor)) for mw, price in settings.reserve_extension]
        steps = [(rows["requirement_mw"].iloc[0], factor), *extension]
    else:
        refuse(rows, unpriced, "penalty_factor", "is not allowed in a demand curve of several steps")
        refuse(rows, rows["penalty_factor"].diff() > 0, "penalty_factor", "is above the step before")
        steps = list(zip(np.diff(rows["requirement_mw"], prepend=0), rows["penalty_factor"], strict=True))
    if rows["emergency_action"].any():
        # Voltage reduction and load dump put the penalty factor into prices however much reserve there is (2.5.1(d)).
        steps[0] = (max(steps[0][0], offered_mw + 1), steps[0][1])
    return steps
