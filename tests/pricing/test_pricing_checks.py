from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pricing_cases import NOON, REAL_TIME, five_bus, random_case, table, two_bus
from pytest import approx

from checker.pricing import Published, compare, fit_congestion, interface_weights, price

TIME = "interval_start"
CHEAP, DEAR = ("CHEAP", 1, 500, 20), ("DEAR", 2, 100, 50)


def publish(case, settings=REAL_TIME):
    prices = price(case, settings)
    feeds = (prices.lmps.drop(columns="dispatch_run_lmp"), prices.marginal_values, prices.reserve_prices)
    return Published(*(feed.round(2).assign(**{TIME: NOON}) for feed in feeds))


def measure(case, published, settings=REAL_TIME):
    return compare(case, published, settings, rounding=0.006, tolerance_mw=0.01)


def gaps(lmps):
    pairs = {"system_energy_price": "energy", "congestion_price": "congestion", "marginal_loss_price": "loss"}
    return pd.DataFrame({name: lmps[column] - lmps[f"expected_{name}"] for column, name in pairs.items()})


@pytest.mark.parametrize("seed", range(2))
def test_rounded_prices_match_and_a_planted_one_stands_alone(seed):
    case = random_case(seed)
    published = publish(case)
    published.lmps.loc[3, ["congestion_price", "total_lmp"]] += 4
    result = measure(case, published)
    expected = np.zeros((8, 3))
    expected[3, 1] = 4
    assert gaps(result.lmps).to_numpy() == approx(expected, abs=0.011)
    assert list(result.reserve_prices["expected_mcp"]) == approx(list(published.reserve_prices["mcp"]), abs=0.011)


@pytest.mark.parametrize(("energy", "gap"), [(20, 0), (37, 0), (50, 0), (50.5, 0.5), (19, -1)])
def test_any_price_between_two_offers_is_valid_when_load_ends_on_a_step(energy, gap):
    case = two_bus(500, CHEAP, DEAR)
    published = publish(case)
    published.lmps[["system_energy_price", "total_lmp"]] = energy
    assert list(gaps(measure(case, published).lmps)["energy"]) == approx([gap, gap], abs=1e-4)


@pytest.mark.parametrize(("shadow_price", "expected"), [(-12, -12), (-20, -12)])
def test_prices_and_marginal_values_must_come_from_one_valid_set(shadow_price, expected):
    case = two_bus(100, CHEAP, DEAR, limit=100)
    published = publish(case)
    published.lmps[["system_energy_price", "congestion_price"]] = [[32, -12], [32, 0]]
    columns = f"market {TIME} monitored_facility contingency_facility shadow_price"
    result = measure(
        case, replace(published, marginal_values=table(columns, ("RT", NOON, " line", "ACTUAL", shadow_price)))
    )
    assert gaps(result.lmps).abs().to_numpy().max() < 0.01
    assert result.marginal_values["expected_shadow_price"][0] == approx(expected, abs=0.02)


@pytest.mark.parametrize("seed", range(2))
def test_the_prices_of_every_side_of_a_corner_are_valid_at_the_corner(seed):
    case = {name: rows for name, rows in random_case(seed).items() if "reserve" not in name and "prd" not in name}
    case["case_units"]["fast_start"] = False
    output = price(case, REAL_TIME).dispatch.set_index("unit_id")["dispatch_mw"]
    case["case_offers"] = table(
        "unit_id up_to_mw offer_price",
        *[(unit, mw, lmp - 5) for (unit, mw), lmp in zip(output.items(), publish(case).lmps["total_lmp"], strict=True)],
        *[(unit, 200, 3000) for unit in output.index],
    )
    case["case_units"]["max_mw"] = 200
    totals = []
    for nudge in (-0.0003, 0.0003):
        published = publish(
            case | {"case_loads": case["case_loads"].assign(load_mw=lambda rows, by=nudge: rows["load_mw"] + by)}
        )
        totals.append(published.lmps["total_lmp"])
        assert gaps(measure(case, published).lmps).abs().to_numpy().max() < 0.01
    assert (totals[0] - totals[1]).abs().max() > 1


def test_a_gap_names_its_constraint_and_the_marginal_units():
    published = publish(five_bus())
    published.lmps["congestion_price"] *= 1.5
    first = measure(five_bus(), published).lmps.iloc[0]
    assert first["explaining_constraint"] == "4-5"
    assert first["implied_shadow_price"] == approx(1.5 * first["explaining_shadow_price"], abs=0.05)
    assert first["marginal_units"] == "G3 offered at 30.00, G5 offered at 10.00"


def test_totals_alone_are_enough():
    case = two_bus(500, CHEAP, DEAR)
    published = publish(case)
    published.lmps[["system_energy_price", "congestion_price", "total_lmp"]] = [np.nan, np.nan, 33]
    assert list(measure(case, published).lmps["expected_total"]) == approx([33, 33], abs=1e-4)


def test_a_capped_energy_price_is_valid():
    case, capped = two_bus(550, CHEAP, ("DEAR", 2, 100, 5000)), replace(REAL_TIME, energy_price_cap=3700)
    assert list(measure(case, publish(case, capped), capped).lmps["expected_energy"]) == [3700, 3700]


def test_a_case_that_cannot_be_priced_or_dated_gives_its_problem():
    published = publish(two_bus(100, CHEAP))
    result = measure(two_bus(900, CHEAP), published)
    assert result.lmps.empty
    assert "infeasible" in result.intervals["problem"][0]
    later = published.lmps.assign(**{TIME: NOON + pd.Timedelta(hours=1)})
    result = measure(two_bus(100, CHEAP), replace(published, lmps=pd.concat([published.lmps, later])))
    assert "no date" in result.intervals["problem"][0]


def test_the_fit_predicts_each_price_without_seeing_it():
    random = np.random.default_rng(0)
    shadow_prices = pd.DataFrame(-random.uniform(0, 200, (60, 4)) * (random.random((60, 4)) < 0.6))
    shadow_prices[4] = [-50] + [np.nan] * 59
    right = shadow_prices.fillna(0) @ random.uniform(-0.3, 0.3, (5, 3))
    published = right.round(2)
    published.loc[7, 1] += 5
    published.loc[9, 2] = np.nan
    predicted, errors = fit_congestion(published, shadow_prices)
    assert predicted.loc[0].isna().all(), "a constraint that binds once has no factor from other intervals"
    assert predicted.isna().to_numpy().sum() == 4
    assert (predicted - right).abs().max().max() < 0.02
    assert errors.max().max() < 0.02
    assert fit_congestion(published[:20], shadow_prices)[0].isna().all().all()


def test_weights_follow_the_flows_on_tie_lines():
    lines = [("IN1", 9, 7, 0.05), ("IN2", 9, 8, 0.05), ("T1", 7, 1, 0.05), ("T2", 1, 8, 0.25)]
    case = {
        "case_branches": table("branch_id from_bus to_bus reactance_pu", *lines),
        "case_loads": table("bus_id load_mw", (1, 100)),
        "case_interface_ties": table(
            "interface_pnode_id injection_bus tie_branch bus_id", (50, 9, "T1", 7), (50, 9, "T2", 8)
        ),
    }
    assert list(interface_weights(case)["weight"]) == approx([0.75, 0.25])
    case["case_interface_ties"].loc[1, "tie_branch"] = "T3"
    assert "T3 is not a branch" in interface_weights(case)["problem"][0]
