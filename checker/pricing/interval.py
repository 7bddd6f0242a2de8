"""Everything that one interval's runs need, rebuilt only where the case's rows change."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from scipy import sparse

from checker.pricing.cases import Case
from checker.pricing.constraints import Constraints
from checker.pricing.errors import PricingError
from checker.pricing.fleet import Fleet
from checker.pricing.network import BASE_MVA, Floats, Network
from checker.pricing.reserves import Reserves
from checker.pricing.settings import Settings, SettingsAt
from checker.pricing.tables import refuse

Part = TypeVar("Part")


@dataclass(frozen=True)
class Interval:
    """Losses are `loss_offset + loss_factors @ injections`, and are drawn at the load-weighted `reference`."""

    case_id: str
    time: pd.Timestamp | None
    market: str
    settings: Settings
    network: Network
    constraints: Constraints
    fleet: Fleet
    reserves: Reserves
    load: Floats
    reference: Floats
    loss_factors: Floats
    loss_offset: float = 0.0
    #: The case gives resistances but no flows, so losses are taken around a lossless dispatch of our own.
    losses_estimated: bool = False

    def with_losses_at(self, flows: Floats) -> "Interval":
        """The interval with I²R losses made linear around the given branch flows."""
        scale = self.settings.estimated_loss_scale if self.losses_estimated else 1
        marginal = 2 * scale * self.network.branches["resistance_pu"].fillna(0).to_numpy() * flows / BASE_MVA
        factors = self.network.shift_factors(sparse.csr_array(marginal[None]))[0]
        offset = marginal @ (self.network.flows(np.zeros(self.network.size)) - flows / 2)
        return replace(self, loss_factors=factors - factors @ self.reference, loss_offset=float(offset))


class Intervals:
    """Builds the intervals of a case, sharing the network and the fleet between those that have the same rows."""

    def __init__(self, case: Case, settings: Settings | SettingsAt) -> None:
        self._case, self._settings = case, settings
        self._built: dict[object, tuple[tuple[object, ...], Any]] = {}

    def _part(self, build: Callable[..., Part], *inputs: object) -> Part:
        before, part = self._built.get(build, ((), None))
        if not before or any(
            a is not b and not (isinstance(a, Settings | float) and a == b) for a, b in zip(before, inputs, strict=True)
        ):
            part = build(*inputs)
            self._built[build] = (inputs, part)
        return part  # type: ignore[no-any-return]

    def at(self, time: pd.Timestamp | None) -> Interval:
        """The interval that starts at `time`."""

        def rows(name: str) -> pd.DataFrame:
            return self._case.rows(f"case_{name}", time)

        market = self._case.market(time)
        settings = self._settings if isinstance(self._settings, Settings) else self._settings(market, time)
        network = self._part(Network, rows("buses"), rows("branches"))
        fleet = self._part(
            Fleet, network, rows("units"), rows("offers"), rows("prd_curves"), settings.least_start_hours
        )
        load = load_at(self._case, network, time)
        _refuse_excess_reductions(network, fleet, load)
        interval = Interval(
            self._case.case_id,
            time,
            market,
            settings,
            network,
            self._part(Constraints, network, rows("constraints")),
            fleet,
            self._part(Reserves, network, fleet, rows("reserve_offers"), rows("reserve_needs"), settings),
            load,
            reference=load.clip(0) / load.clip(0).sum(),
            loss_factors=np.zeros(network.size),
        )
        return _with_losses(interval, rows("loss_factors"), self._case.stated("loss_offset_mw", time, 0))


def load_at(case: Case, network: Network, time: pd.Timestamp | None) -> Floats:
    """MW of load at each bus."""
    loads = case.rows("case_loads", time)
    load = network.by_bus(network.locate(loads), loads["load_mw"]) * case.stated("load_scale", time, 1)
    if not (load > 0).any():
        raise PricingError("the case has no load, so there is no load-weighted reference")
    return load


def _refuse_excess_reductions(network: Network, fleet: Fleet, load: Floats) -> None:
    reductions = network.by_bus(fleet.bus, fleet.maximum * fleet.reduces_load)
    for bus in np.flatnonzero(reductions > load.clip(0) + 1e-6):
        raise PricingError(
            f"bus {network.buses['bus_id'][bus]} offers {reductions[bus]:g} MW of load reduction "
            f"but has {load[bus]:g} MW of load"
        )


def _with_losses(interval: Interval, given: pd.DataFrame, offset: float) -> Interval:
    network, branches = interval.network, interval.network.branches
    if len(given):
        refuse(given, given["loss_factor"].abs() >= 1, "loss_factor", "is not between -1 and 1")
        factors = network.by_bus(network.locate(given), given["loss_factor"])
        for bus in np.setdiff1d(network.buses["bus_id"], given["bus_id"]):
            raise PricingError(f"case_loss_factors has no row for bus {bus}")
        # The factors may be stated against any reference; this moves them to the load-weighted one.
        delivered = 1 - float(factors @ interval.reference)
        return replace(interval, loss_factors=1 - (1 - factors) / delivered, loss_offset=offset / delivered)
    resistive = branches["resistance_pu"].fillna(0) != 0
    if not resistive.any():
        return replace(interval, loss_offset=offset)
    unmetered = branches["estimated_flow_mw"].isna()
    if unmetered.all():
        return replace(interval, losses_estimated=True)
    refuse(branches, unmetered & resistive, "estimated_flow_mw", "is not allowed where other branches have a flow")
    return interval.with_losses_at(branches["estimated_flow_mw"].fillna(0).to_numpy())
