"""Monitored limits, in the base case and after contingencies, and their penalty factors."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import pandas as pd
from scipy import sparse

from checker.pricing.errors import PricingError
from checker.pricing.network import Floats, Network, Positions
from checker.pricing.settings import Settings
from checker.pricing.tables import refuse

#: Data Miner's contingency for a base-case constraint.
BASE_CASE = "ACTUAL"
_TERM = re.compile(r"([-+]?)\s*(?:(\d+\.?\d*|\.\d+)\s*\*\s*)?(.*)", re.DOTALL)


def plain_names(names: pd.Series) -> list[str]:
    """Names in capitals with single spaces, as PJM's feeds pad them differently."""
    return [" ".join(name.upper().split()) if isinstance(name, str) else "" for name in names]


def name_key(name: str) -> str:
    """Its letters and numbers alone, as the rulebook's function of this name gives them."""
    return " ".join(re.findall(r"[^\W\d_]|\d+", name.upper()))


@dataclass(frozen=True)
class Treatment:
    """Each constraint's effective penalty factor, and whether it is market-to-market and to be relaxed."""

    factor: Floats
    market_to_market: np.ndarray
    relaxed: np.ndarray


class Constraints:
    """Each constraint bounds a weighted sum of the intact network's branch flows."""

    def __init__(self, network: Network, listed: pd.DataFrame) -> None:
        self._network = network
        self._branch_ids = pd.Index(network.branches["branch_id"])
        self._known = {*self._branch_ids, *network.out_of_service}
        listed = listed[~listed["monitored_branch"].isin(network.out_of_service)]
        restated = listed.loc[listed["outaged_branches"] == "", "monitored_branch"]
        rated = network.branches[network.branches["limit_mw"].notna() & ~self._branch_ids.isin(restated)]
        rated = rated[["branch_id", "limit_mw"]].rename(columns={"branch_id": "monitored_branch"})
        texts = dict.fromkeys(["outaged_branches", "monitored_facility", "contingency_facility"], "")
        rated = rated.assign(**texts, penalty_factor=np.nan, market_to_market=np.nan, relaxed=np.nan, one_way=False)
        rows = pd.concat([listed, rated], ignore_index=True)

        self.facility = rows["monitored_facility"].where(rows["monitored_facility"] != "", rows["monitored_branch"])
        unnamed = rows["outaged_branches"].replace("", BASE_CASE)
        self.contingency = rows["contingency_facility"].where(rows["contingency_facility"] != "", unnamed)
        self.limit: Floats = rows["limit_mw"].to_numpy(float)
        self.one_way = rows["one_way"].to_numpy(bool)
        self._own_relaxed = rows["relaxed"].to_numpy(float)
        self._own_coordination = rows["market_to_market"].to_numpy(float)
        self._own_factor = rows["penalty_factor"].to_numpy(float)
        self._combinations = self._combine(rows)
        self._shift_factors = lru_cache(maxsize=4096)(self._shift_factors_of)

    @cached_property
    def keys(self) -> list[tuple[str, str]]:
        """Each facility and contingency, as they are matched with the feeds."""
        return list(zip(plain_names(self.facility), plain_names(self.contingency), strict=True))

    @cached_property
    def _by_facility(self) -> dict[str, list[int]]:
        positions: dict[str, list[int]] = {}
        for position, (facility, _) in enumerate(self.keys):
            positions.setdefault(name_key(facility), []).append(position)
        return positions

    def _weights(self, rows: pd.DataFrame) -> sparse.csr_array:
        """The weight of each branch in each constraint. A branch out of service carries nothing."""
        single = self._branch_ids.get_indexer(rows["monitored_branch"])
        plain = np.flatnonzero(single >= 0)
        row, column, weight = list(plain), list(single[plain]), [1.0] * len(plain)
        for position in np.flatnonzero(single < 0):
            own = rows.iloc[[position]]
            terms = [term.strip() for term in own["monitored_branch"].iloc[0].split(";") if term.strip()]
            for term in terms or [""]:
                sign, size, name = ("", "", term) if term in self._known else _TERM.findall(term)[0]
                cause = "is not a branch" if len(terms) < 2 else f"names {name}, which is not a branch"
                refuse(own, [name not in self._known], "monitored_branch", cause)
                if name not in self._network.out_of_service:
                    row.append(position)
                    column.append(self._branch_ids.get_loc(name))
                    weight.append(float(sign + (size or "1")))
        return sparse.csr_array((weight, (row, column)), shape=(len(rows), len(self._branch_ids)), dtype=float)

    def _combine(self, rows: pd.DataFrame) -> sparse.csr_array:
        """Outage distribution factors turn each contingency into weights on the flows before it."""
        weights = self._weights(rows)
        intact = weights.tocoo()
        entries = [(intact.row, intact.col, intact.data)]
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
            # A lost branch's own flow goes to the others, and none stays on it.
            shares = weights[group.index.to_numpy()]
            transfer[lost] = 0
            factors = shares @ transfer @ np.linalg.inv(remaining) - shares[:, lost].toarray()
            entries.append((np.repeat(group.index, len(lost)), np.tile(lost, len(group)), factors.ravel()))
        row, column, weight = (np.concatenate(part) for part in zip(*entries, strict=True))
        return sparse.csr_array((weight, (row, column)), shape=(len(rows), len(self._branch_ids)))

    def flows(self, injections: Floats) -> Floats:
        """MW on each constraint."""
        return np.asarray(self._combinations @ self._network.flows(injections))

    def directions(self, flows: Floats) -> Floats:
        """1 or -1: the way in which each flow presses on its limit."""
        return np.where((flows < 0) & ~self.one_way, -1.0, 1.0)

    def _shift_factors_of(self, constraint: int) -> Floats:
        return np.asarray(self._network.shift_factors(self._combinations[[constraint]])[0])

    def shift_factors(self, constraints: Positions) -> Floats:
        """One row a constraint and one column a bus, against the network's first bus."""
        return np.array([self._shift_factors(int(one)) for one in constraints]).reshape(-1, self._network.size)

    def treatment(self, settings: Settings, pricing_run: bool) -> Treatment:
        """What the case says of each constraint, or else the terms in effect, or else the default for its kind."""
        changed = np.full(len(self.limit), np.nan)
        coordinated, relaxed = self._own_coordination == 1, np.zeros(len(self.limit), bool)
        for term in settings.factor_terms:
            for position in self._by_facility.get(name_key(term.facility), ()):
                internal = term.coordinated and self._own_coordination[position] == 0
                meant = term.contingency is None or name_key(term.contingency) == name_key(self.keys[position][1])
                if meant and not internal:
                    changed[position] = changed[position] if term.factor is None else term.factor
                    coordinated[position] |= term.coordinated
                    relaxed[position] |= term.relaxes
        default = np.where(coordinated, settings.market_to_market_penalty_factor, settings.penalty_factor)
        if pricing_run and settings.pricing_run_penalty_factor is not None:
            default = np.full(len(self.limit), settings.pricing_run_penalty_factor)
        factor = np.where(np.isnan(self._own_factor), np.where(np.isnan(changed), default, changed), self._own_factor)
        return Treatment(factor, coordinated, np.where(np.isnan(self._own_relaxed), relaxed, self._own_relaxed == 1))

    def name(self, constraint: int) -> str:
        """The facility, with its contingency if it has one."""
        facility, contingency = self.facility.iloc[constraint], self.contingency.iloc[constraint]
        return str(facility if contingency == BASE_CASE else f"{facility} for the loss of {contingency}")
