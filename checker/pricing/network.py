"""The DC network: flows and shift factors from one sparse factorisation."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from checker.pricing.errors import PricingError, some
from checker.pricing.tables import refuse

Floats = NDArray[np.float64]
Positions = NDArray[np.intp]

BASE_MVA = 100.0
_BUS_TIE_REACTANCE_PU = 1e-6


class Network:
    """Buses and the branches in service. The first bus absorbs any imbalance; prices do not depend on that choice."""

    def __init__(self, buses: pd.DataFrame, branches: pd.DataFrame) -> None:
        if buses.empty:
            ids = np.union1d(branches["from_bus"], branches["to_bus"])
            buses = pd.DataFrame({"bus_id": ids, "bus_name": "", "sub_zone": ""})
        if buses.empty:
            raise PricingError("the case has no network: give case_branches, or case_buses for a single bus")
        self.buses = buses.sort_values("bus_id", ignore_index=True)
        self._index = pd.Index(self.buses["bus_id"])
        self.size = len(buses)
        self.out_of_service = set(branches.loc[~branches["in_service"], "branch_id"])
        self.branches = branches = branches[branches["in_service"]].reset_index(drop=True)

        count = len(branches)
        ends = np.concatenate([self.locate(branches, "from_bus"), self.locate(branches, "to_bus")])
        entries = (np.repeat([1.0, -1.0], count), (np.tile(np.arange(count), 2), ends))
        self._incidence = sparse.csr_array(entries, shape=(count, self.size))
        self._refuse_islands()
        susceptance = BASE_MVA / branches["reactance_pu"].replace(0, _BUS_TIE_REACTANCE_PU).to_numpy()
        self._flow_per_angle = sparse.diags_array(susceptance) @ self._incidence
        self._shifted_flow = -susceptance * np.radians(branches["phase_shift_degrees"].fillna(0).to_numpy())
        admittance = (self._incidence.T @ self._flow_per_angle).tocsc()[1:, 1:]
        try:
            self._factors = splu(admittance, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01) if count else None
        except RuntimeError:
            raise PricingError("the branch reactances cancel out, so flows are not determined") from None

    def _refuse_islands(self) -> None:
        count, island = connected_components(self._incidence.T @ self._incidence, directed=False)
        if count > 1:
            apart = self._index[island != np.bincount(island).argmax()]
            raise PricingError(
                f"the network is split into {count} islands: no branch in service joins bus {some(apart)} to the rest"
            )

    def find(self, bus_ids: object) -> Positions:
        """The position of each bus, or -1 for one that is not in the network."""
        return np.asarray(self._index.get_indexer(bus_ids), dtype=np.intp)

    def locate(self, rows: pd.DataFrame, column: str = "bus_id") -> Positions:
        """The position of each row's bus, which must be in the network."""
        positions = self.find(rows[column])
        refuse(rows, positions < 0, column, "is not a bus of the network")
        return positions

    def by_bus(self, positions: Positions, values: object) -> Floats:
        """Values summed at each bus."""
        return np.bincount(positions, np.asarray(values, dtype=float), self.size).astype(float)

    def _angles(self, injections: Floats) -> Floats:
        angles = np.zeros_like(injections)
        if self._factors is not None and injections.size:
            angles[1:] = self._factors.solve(injections[1:])
        return angles

    def flows(self, injections: Floats) -> Floats:
        """MW on each branch, from its from_bus to its to_bus."""
        angles = self._angles(injections - self._incidence.T @ self._shifted_flow)
        return np.asarray(self._flow_per_angle @ angles + self._shifted_flow)

    def shift_factors(self, combinations: sparse.csr_array) -> Floats:
        """For each weighted sum of branch flows, its change for 1 MW sent from each bus to the first."""
        return self._angles((combinations @ self._flow_per_angle).toarray().T).T

    def transfer_factors(self, branches: Positions) -> Floats:
        """The change on every branch (rows) for 1 MW sent between the two ends of each given branch (columns)."""
        return np.asarray(self._flow_per_angle @ self._angles(self._incidence[branches].toarray().T))
