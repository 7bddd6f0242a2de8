"""Monitored limits, in the base case and after contingencies, and their penalty factors."""

from functools import lru_cache

import numpy as np
import pandas as pd
from scipy import sparse

from checker.pricing.errors import PricingError
from checker.pricing.network import Floats, Network, Positions
from checker.pricing.settings import Settings
from checker.pricing.tables import refuse

#: Data Miner's contingency for a base-case constraint.
BASE_CASE = "ACTUAL"


class Constraints:
    """Each constraint bounds, in both directions, a weighted sum of the intact network's branch flows."""

    def __init__(self, network: Network, listed: pd.DataFrame) -> None:
        self._network = network
        self._branch_ids = pd.Index(network.branches["branch_id"])
        listed = listed[~listed["monitored_branch"].isin(network.out_of_service)]
        refuse(listed, ~listed["monitored_branch"].isin(self._branch_ids), "monitored_branch", "is not a branch")
        restated = listed.loc[listed["outaged_branches"] == "", "monitored_branch"]
        rated = network.branches[network.branches["limit_mw"].notna() & ~self._branch_ids.isin(restated)]
        rated = rated[["branch_id", "limit_mw"]].rename(columns={"branch_id": "monitored_branch"})
        texts = dict.fromkeys(["outaged_branches", "monitored_facility", "contingency_facility"], "")
        rated = rated.assign(**texts, penalty_factor=np.nan, market_to_market=False, relaxed=False)
        rows = pd.concat([listed, rated], ignore_index=True)

        self.facility = rows["monitored_facility"].where(rows["monitored_facility"] != "", rows["monitored_branch"])
        unnamed = rows["outaged_branches"].replace("", BASE_CASE)
        self.contingency = rows["contingency_facility"].where(rows["contingency_facility"] != "", unnamed)
        self.limit: Floats = rows["limit_mw"].to_numpy(float)
        self.relaxed = rows["relaxed"].to_numpy(bool)
        self.market_to_market = rows["market_to_market"].to_numpy(bool)
        self._own_factor = rows["penalty_factor"].to_numpy(float)
        self._combinations = self._combine(rows)
        self._shift_factors = lru_cache(maxsize=4096)(self._shift_factors_of)

    def _combine(self, rows: pd.DataFrame) -> sparse.csr_array:
        """Outage distribution factors turn each contingency into weights on the flows before it."""
        monitored = self._branch_ids.get_indexer(rows["monitored_branch"])
        entries = [(np.arange(len(rows)), monitored, np.ones(len(rows)))]
        for outage, group in rows[rows["outaged_branches"] != ""].groupby("outaged_branches"):
            names = sorted({name.strip() for name in outage.split(";")} - self._network.out_of_service - {""})
            lost = self._branch_ids.get_indexer(names)
            refuse(group, [(lost < 0).any()], "outaged_branches", "names a branch that is not in the case")
            refuse(group, group["monitored_branch"].isin(names), "monitored_branch", "is lost in its own contingency")
            if not names:
                continue
            transfer = self._network.transfer_factors(lost)
            remaining = np.eye(len(lost)) - transfer[lost]
            if np.linalg.svd(remaining, compute_uv=False).min() < 1e-9:
                raise PricingError(f"the loss of {outage} splits the network into islands")
            factors = transfer[monitored[group.index]] @ np.linalg.inv(remaining)
            entries.append((np.repeat(group.index, len(lost)), np.tile(lost, len(group)), factors.ravel()))
        row, column, weight = (np.concatenate(part) for part in zip(*entries, strict=True))
        return sparse.csr_array((weight, (row, column)), shape=(len(rows), len(self._branch_ids)))

    def flows(self, injections: Floats) -> Floats:
        """MW on each constraint."""
        return np.asarray(self._combinations @ self._network.flows(injections))

    def _shift_factors_of(self, constraint: int) -> Floats:
        return np.asarray(self._network.shift_factors(self._combinations[[constraint]])[0])

    def shift_factors(self, constraints: Positions) -> Floats:
        """One row a constraint and one column a bus, against the network's first bus."""
        return np.array([self._shift_factors(int(one)) for one in constraints]).reshape(-1, self._network.size)

    def penalty_factors(self, settings: Settings, pricing_run: bool) -> Floats:
        """A constraint's own factor, or else the default for its kind."""
        default = np.where(self.market_to_market, settings.market_to_market_penalty_factor, settings.penalty_factor)
        if pricing_run and settings.pricing_run_penalty_factor is not None:
            default = np.full(len(self.limit), settings.pricing_run_penalty_factor)
        return np.where(np.isnan(self._own_factor), default, self._own_factor)

    def name(self, constraint: int) -> str:
        """The facility, with its contingency if it has one."""
        facility, contingency = self.facility.iloc[constraint], self.contingency.iloc[constraint]
        return str(facility if contingency == BASE_CASE else f"{facility} for the loss of {contingency}")
