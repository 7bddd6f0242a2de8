"""Price cases, and lay the results out as tables."""

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from checker.pricing.cases import Case, split_cases
from checker.pricing.clearing import SOLVER_SECONDS, Clearing, clear
from checker.pricing.errors import PricingError
from checker.pricing.increment import NextIncrement, next_increment
from checker.pricing.network import Floats
from checker.pricing.reserves import PRODUCTS, SERVICES
from checker.pricing.revision import revised_factors
from checker.pricing.run import MW_PRECISION, Run
from checker.pricing.settings import Settings, SettingsAt
from checker.pricing.tables import TIME, Tables

Columns = dict[str, object]


@dataclass(frozen=True)
class Prices:
    """Every table opens with case_id, market and interval_start."""

    lmps: pd.DataFrame
    marginal_values: pd.DataFrame
    reserve_prices: pd.DataFrame
    dispatch: pd.DataFrame
    intervals: pd.DataFrame


def price(tables: Tables, settings: Settings | SettingsAt, *, solver_seconds: float = SOLVER_SECONDS) -> Prices:
    """Price every interval of every case in the tables. Raises PricingError if any of them has no prices."""
    parts: list[list[pd.DataFrame]] = [[] for _ in fields(Prices)]
    for case_id, own in split_cases(tables):
        relief = Run(True, solver_seconds)
        for market, time, clearing in clear(Case(case_id, own), settings, solver_seconds):
            if isinstance(clearing, PricingError):
                where = [f"case {case_id}"] * bool(case_id) + ([f"interval {time:%Y-%m-%d %H:%M} UTC"] if time else [])
                raise PricingError(": ".join([*where, str(clearing)]))
            increment = next_increment(clearing.pricing)
            layouts = (
                _lmps(clearing, increment),
                _marginal_values(clearing.pricing, increment.duals, relief),
                _reserve_prices(clearing.pricing, increment.duals),
                _dispatch(clearing),
                _summary(clearing),
            )
            for part, layout in zip(parts, layouts, strict=True):
                part.append(pd.DataFrame({"case_id": case_id, "market": market, TIME: time, **layout}))
    if not parts[0]:
        raise PricingError("there is no case table to price")
    return Prices(*(pd.concat(part, ignore_index=True) for part in parts))


def _lmps(clearing: Clearing, increment: NextIncrement) -> Columns:
    prices, buses = increment.prices, clearing.pricing.interval.network.buses
    unrelaxed = increment if clearing.dispatch is clearing.pricing else next_increment(clearing.dispatch)
    return {
        "pnode_id": buses["bus_id"],
        "pnode_name": buses["bus_name"],
        "system_energy_price": prices.energy,
        "congestion_price": prices.congestion,
        "marginal_loss_price": prices.loss,
        "total_lmp": prices.total,
        "dispatch_run_lmp": unrelaxed.prices.total,
    }


def _marginal_values(run: Run, duals: Floats, relief: Run) -> Columns:
    """Constraints that bind or pass their limit. Shadow prices are negative, as PJM posts them."""
    constraints, value = run.interval.constraints, run.marginal_values(duals)
    excess = run.loadings - constraints.limit
    shown = np.flatnonzero((value > 1e-7) | (excess > MW_PRECISION))
    return {
        "monitored_facility": constraints.facility.iloc[shown].to_numpy(),
        "contingency_facility": constraints.contingency.iloc[shown].to_numpy(),
        "shadow_price": -value[shown],
        "transmission_constraint_penalty_factor": run.penalties[shown],
        "flow_mw": run.loadings[shown],
        "limit_mw": constraints.limit[shown],
        "violation_mw": np.where(excess > MW_PRECISION, excess, 0)[shown],
        "market_to_market": run.market_to_market[shown],
        "relaxed": (run.limits > constraints.limit)[shown],
        **revised_factors(run, duals, shown, relief),
    }


def _reserve_prices(run: Run, duals: Floats) -> Columns:
    reserves = run.interval.reserves
    needs = list(zip(reserves.zone, reserves.service, strict=True))
    requirement = dict(zip(needs, reserves.requirement, strict=True))
    cleared = dict(zip(needs, reserves.counts @ run.optimum.values[run.program.reserve], strict=True))
    return {
        "locale": [zone for zone, _ in reserves.priced],
        "service": [SERVICES[rank] for _, rank in reserves.priced],
        "reserve_product": [PRODUCTS[rank] for _, rank in reserves.priced],
        "mcp": reserves.price_terms @ duals[run.program.needs],
        "as_req_mw": np.array([requirement.get(need, np.nan) for need in reserves.priced]),
        "total_mw": np.array([cleared.get(need, np.nan) for need in reserves.priced]),
    }


def _dispatch(clearing: Clearing) -> Columns:
    dispatch, pricing = clearing.dispatch, clearing.pricing
    fleet, reserves = dispatch.interval.fleet, dispatch.interval.reserves
    held = np.zeros((len(PRODUCTS), fleet.size))
    np.add.at(held, (reserves.offer_product, reserves.offer_unit), dispatch.optimum.values[dispatch.program.reserve])
    commitment = fleet.online.astype(float)
    commitment[pricing.program.relaxed_units] = pricing.optimum.values[pricing.program.commitment]
    return {
        "unit_id": fleet.names,
        "bus_id": dispatch.interval.network.buses["bus_id"].to_numpy()[fleet.bus],
        "dispatch_mw": dispatch.optimum.values[dispatch.program.output],
        **{f"{product.lower()}_mw": mw for product, mw in zip(PRODUCTS, held, strict=True)},
        "pricing_run_mw": pricing.optimum.values[pricing.program.output],
        "pricing_run_commitment": commitment,
    }


def _summary(clearing: Clearing) -> Columns:
    dispatch = clearing.dispatch
    return {
        "load_mw": dispatch.interval.load.sum(),
        "losses_mw": dispatch.optimum.values[dispatch.program.losses],
        "dispatch_run_cost": dispatch.optimum.cost,
        "pricing_run_cost": clearing.pricing.optimum.cost,
    }
