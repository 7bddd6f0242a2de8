from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pricing_cases import DAY_AHEAD, NOON, REAL_TIME, five_bus, table, two_bus
from pytest import approx

from checker.pricing import Published, compare, price
from checker.pricing.solver import Solver

CHEAP, DEAR = ("CHEAP", 1, 500, 20), ("DEAR", 2, 100, 50)


@pytest.mark.parametrize(
    ("case", "settings", "expected"),
    [
        (two_bus(500, CHEAP, DEAR), REAL_TIME, [50, 50]),
        (two_bus(340, (*CHEAP, {"min_mw": 300}), (*DEAR, {"min_mw": 40})), REAL_TIME, [20, 20]),
        (two_bus(100, CHEAP, DEAR, limit=100), REAL_TIME, [20, 50]),
        (two_bus(600, CHEAP, DEAR), REAL_TIME, [50, 50]),
        (two_bus(200, CHEAP, DEAR, limit=100), REAL_TIME, [20, 2020]),
        (two_bus(200, CHEAP, DEAR, limit=100), DAY_AHEAD, [20, 50]),
    ],
    ids=["offer step", "minimums", "full line", "no more supply", "no more relief", "no more relief day-ahead"],
)
def test_the_price_at_a_corner(case, settings, expected):
    assert list(price(case, settings).lmps["total_lmp"]) == approx(expected)


def cornered(seed):
    """A meshed case with one line exactly at its limit, and every unit at the end of a step."""
    random, buses = np.random.default_rng(seed), np.arange(1, 5)
    ends = [(1, 2), (2, 3), (3, 4), (4, 1), (1, 3)]
    lines = table("branch_id from_bus to_bus reactance_pu", *[(f"L{n}", *pair, 0.1) for n, pair in enumerate(ends)])
    return {
        # 1 sends 80 MW to 3, half of it on the direct line.
        "case_branches": lines.assign(limit_mw=[None] * 4 + [40]),
        "case_loads": table("bus_id load_mw", (1, 20), (2, 100), (3, 180), (4, 100)),
        "case_units": pd.DataFrame({"unit_id": list("ABCD"), "bus_id": buses, "max_mw": 300}),
        "case_offers": table(
            "unit_id up_to_mw offer_price",
            *[(unit, 100, random.uniform(5, 20)) for unit in "ABCD"],
            *[(unit, 300, random.uniform(25, 90)) for unit in "ABCD"],
        ),
    }


@pytest.mark.parametrize("seed", range(3))
def test_each_bus_gets_the_cost_of_its_own_next_mw_and_those_prices_audit_clean(seed):
    case, step = cornered(seed), 0.01
    prices = price(case, REAL_TIME)
    costs = []
    for bus in range(1, 5):
        loads = pd.concat([case["case_loads"], table("bus_id load_mw", (bus, step))])
        costs.append(price(case | {"case_loads": loads}, REAL_TIME).intervals["pricing_run_cost"][0])
    assert list(prices.lmps["total_lmp"]) == approx((np.array(costs) - prices.intervals["pricing_run_cost"][0]) / step)
    feeds = (prices.lmps, prices.marginal_values, prices.reserve_prices)
    published = Published(*(feed.assign(interval_start=NOON) for feed in feeds))
    measured = compare(case, published, REAL_TIME, rounding=0.006, tolerance_mw=0.01).lmps
    assert list(measured["expected_total"]) == approx(list(measured["total_lmp"]), abs=0.02)


def test_an_optimum_with_one_set_of_prices_takes_no_further_solve(monkeypatch):
    solves, solve = [], Solver.solve
    monkeypatch.setattr(Solver, "solve", lambda solver: solves.append(solver) or solve(solver))
    price(five_bus(), replace(REAL_TIME, fast_start_pricing=False))
    assert len(solves) == 2, "one without the limit that binds, and one with it"
