"""Small synthetic cases whose prices can be worked out by hand."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from checker.pricing import Settings, from_matpower

FIVE_BUS = Path(__file__).resolve().parents[2] / "examples" / "pricing" / "five-bus.m"
NOON = pd.Timestamp("2024-06-20 16:00", tz="UTC")
REAL_TIME = Settings(
    penalty_factor=2000,
    market_to_market_penalty_factor=1000,
    pricing_run_penalty_factor=None,
    penalty_sets_marginal_value=True,
    reserve_penalty_factors=(850, 850, 850),
    reserve_extension=((190, 300),),
    fast_start_pricing=True,
    energy_price_cap=None,
)
DAY_AHEAD = replace(
    REAL_TIME, penalty_factor=30000, market_to_market_penalty_factor=30000, penalty_sets_marginal_value=False
)


def table(columns, *rows):
    return pd.DataFrame(rows, columns=columns.split())


def five_bus():
    return from_matpower(FIVE_BUS.read_text(encoding="utf-8"))


def two_bus(load, *units, limit=None, **tables):
    """Load at bus 2. Each unit is (name, bus, MW, price), and then perhaps a dict of its other columns."""
    return {
        "case_buses": table("bus_id bus_name sub_zone", (1, "WEST", None), (2, "EAST", "MAD")),
        "case_branches": table("branch_id from_bus to_bus reactance_pu limit_mw", ("LINE", 1, 2, 0.1, limit)),
        "case_loads": table("bus_id load_mw", (2, load)),
        "case_units": pd.DataFrame(
            [{"unit_id": name, "bus_id": bus, "max_mw": mw, **dict(*more)} for name, bus, mw, _, *more in units]
        ),
        "case_offers": table("unit_id up_to_mw offer_price", *[(unit[0], unit[2], unit[3]) for unit in units]),
        **{f"case_{name}": rows for name, rows in tables.items()},
    }


def random_case(seed, size=8):
    """A meshed case with every feature at once."""
    random, buses = np.random.default_rng(seed), np.arange(1, size + 1)
    ends = [(bus, bus % size + 1) for bus in buses] + [(1, 4), (2, 6), (3, 7)]
    units = [f"U{bus}" for bus in buses]
    prices = np.sort(random.uniform(10, 120, (size, 3)))
    return {
        "case_buses": pd.DataFrame({"bus_id": buses, "bus_name": "", "sub_zone": np.where(buses > 5, "MAD", "")}),
        "case_branches": table(
            "branch_id from_bus to_bus reactance_pu limit_mw",
            *[(f"L{n}", *pair, random.uniform(0.02, 0.1), random.uniform(25, 120)) for n, pair in enumerate(ends)],
        ),
        "case_constraints": table("monitored_branch outaged_branches limit_mw", ("L0", "L8", 40), ("L4", "L9;L2", 35)),
        "case_loads": pd.DataFrame({"bus_id": buses, "load_mw": random.uniform(40, 170, size)}),
        "case_loss_factors": pd.DataFrame({"bus_id": buses, "loss_factor": random.uniform(-0.03, 0.03, size)}),
        "case_units": pd.DataFrame(
            {"unit_id": units, "bus_id": buses, "min_mw": 20, "max_mw": 180, "fast_start": buses % 3 == 0}
            | {"start_cost": 900, "no_load_cost": 300, "min_run_hours": 1}
        ),
        "case_offers": table(
            "unit_id up_to_mw offer_price end_price",
            *[(unit, 90, low, low) for unit, (low, _, _) in zip(units, prices, strict=True)],
            *[(unit, 180, start, end) for unit, (_, start, end) in zip(units, prices, strict=True)],
        ),
        "case_prd_curves": table("bus_id reduction_mw reduction_price", (2, 15, 70), (7, 20, 95)),
        "case_reserve_offers": pd.DataFrame(
            {"unit_id": units, "reserve_product": ["SYNCHRONIZED", "SECONDARY"] * (size // 2)}
            | {"reserve_mw": random.uniform(60, 140, size), "reserve_price": random.uniform(0, 5, size)}
        ),
        "case_reserve_needs": table(
            "reserve_zone reserve_service requirement_mw penalty_factor",
            *[("PJM_RTO", "SR", 120, None), ("PJM_RTO", "30MIN", 300, None), ("MAD", "PR", 55, 850)],
        ),
    }
