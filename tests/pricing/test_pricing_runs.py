from dataclasses import replace

import pandas as pd
import pytest
from pricing_cases import DAY_AHEAD, NOON, REAL_TIME, five_bus, random_case, table, two_bus
from pytest import approx

from checker.pricing import FactorTerm, price

CHEAP, DEAR = ("CHEAP", 1, 500, 20), ("DEAR", 2, 100, 50)
PEAKER = {"min_mw": 80, "fast_start": True, "start_cost": 1000, "no_load_cost": 500, "min_run_hours": 0.5}
RESERVE_OFFERS = "unit_id reserve_product reserve_mw reserve_price"
NEEDS = "reserve_zone reserve_service requirement_mw"
NO_EXTENSION = replace(REAL_TIME, reserve_extension=())


def lmps(case, settings=REAL_TIME):
    return list(price(case, settings).lmps["total_lmp"])


def test_five_bus_prices_split_against_the_load_weighted_reference():
    prices = price(five_bus(), REAL_TIME)
    assert list(prices.lmps["total_lmp"].round(2)) == [16.98, 26.38, 30.00, 39.94, 10.00]
    assert prices.lmps["system_energy_price"][0] == approx(0.3 * 26.38 + 0.3 * 30 + 0.4 * 39.94, abs=0.005)
    assert list(prices.marginal_values["monitored_facility"]) == ["4-5"]


@pytest.mark.parametrize(("load", "expected"), [(50, 10), (150, 25), (250, 50)])
def test_flat_and_sloped_steps(load, expected):
    steps = table("unit_id up_to_mw offer_price end_price", ("A", 100, 10, 10), ("A", 200, 25, 25), ("A", 300, 40, 60))
    assert lmps(two_bus(load, ("A", 1, 300, 0), offers=steps)) == approx([expected] * 2, abs=1e-3)


def test_load_reductions_set_the_price():
    curve = table("bus_id reduction_mw reduction_price", (2, 10, 100), (2, 30, 400))
    assert lmps(two_bus(520, CHEAP, prd_curves=curve)) == approx([400, 400])
    assert lmps(two_bus(520, CHEAP, ("DR", 2, 50, 250, {"demand_response": True}))) == approx([250, 250])


def test_a_fast_start_unit_at_its_minimum_sets_the_price_only_in_the_pricing_run():
    case = two_bus(530, CHEAP, (*DEAR, PEAKER))
    prices = price(case, REAL_TIME)
    assert list(prices.lmps["dispatch_run_lmp"]) == approx([20, 20])
    assert list(prices.lmps["total_lmp"]) == approx([50 + (1000 / 0.5 + 500) / 100] * 2)
    assert list(prices.dispatch["dispatch_mw"]) == approx([450, 80])
    assert list(prices.dispatch["pricing_run_commitment"]) == approx([1, 0.3])
    assert lmps(case, replace(REAL_TIME, fast_start_pricing=False)) == approx([20, 20])


def test_an_offline_fast_start_unit_is_not_relaxed():
    case = two_bus(530, CHEAP, (*DEAR, PEAKER | {"online": False}), ("LAST", 2, 100, 300))
    assert lmps(case) == approx([300, 300])


def test_reserve_price_is_the_opportunity_cost_of_energy():
    offers, needs = table(RESERVE_OFFERS, ("CHEAP", "SYNCHRONIZED", 100, 2)), table(NEEDS, ("PJM_RTO", "SR", 60))
    prices = price(two_bus(480, CHEAP, DEAR, reserve_offers=offers, reserve_needs=needs), NO_EXTENSION)
    assert list(prices.reserve_prices["mcp"]) == approx([50 - 20 + 2, 0, 0])


@pytest.mark.parametrize(("load", "shortage_price"), [(200, 0), (400, 300), (480, 850)])
def test_the_reserve_demand_curve_enters_the_energy_price(load, shortage_price):
    offers, needs = table(RESERVE_OFFERS, ("CHEAP", "SYNCHRONIZED", 500, 0)), table(NEEDS, ("PJM_RTO", "SR", 60))
    assert lmps(two_bus(load, CHEAP, reserve_offers=offers, reserve_needs=needs)) == approx([20 + shortage_price] * 2)


def test_shortages_add_up_over_products_and_zones():
    needs = table(NEEDS, *[("PJM_RTO", service, 60) for service in ("SR", "PR", "30MIN")], ("MAD", "SR", 30))
    offers = table(RESERVE_OFFERS, ("DEAR", "SYNCHRONIZED", 100, 0))
    case = two_bus(590, CHEAP, DEAR, reserve_offers=offers, reserve_needs=needs)
    prices = price(case, REAL_TIME)
    mcp = prices.reserve_prices.set_index(["locale", "service"])["mcp"]
    assert list(mcp["PJM_RTO"]) == approx([2550, 1700, 850])
    assert list(mcp["MAD"]) == approx([3400, 1700, 850])
    assert prices.lmps["total_lmp"][0] == approx(3450)
    assert lmps(case, replace(REAL_TIME, energy_price_cap=3000)) == approx([3000, 3000])


def test_an_offline_unit_gives_primary_but_not_synchronized_reserve():
    offers = table(RESERVE_OFFERS, ("DEAR", "SYNCHRONIZED", 100, 0), ("DEAR", "NON-SYNCHRONIZED", 100, 3))
    needs = table(NEEDS, ("PJM_RTO", "SR", 10), ("PJM_RTO", "PR", 50))
    case = two_bus(100, CHEAP, (*DEAR, {"online": False}), reserve_offers=offers, reserve_needs=needs)
    assert list(price(case, NO_EXTENSION).reserve_prices["mcp"]) == approx([853, 3, 0])


def test_an_emergency_action_prices_ample_reserve_at_the_penalty_factor():
    offers = table(RESERVE_OFFERS, ("CHEAP", "SYNCHRONIZED", 500, 0))
    needs = table(NEEDS + " emergency_action", ("PJM_RTO", "SR", 10, True))
    assert lmps(two_bus(100, CHEAP, reserve_offers=offers, reserve_needs=needs)) == approx([870, 870])


def test_losses_around_estimated_flows():
    line = table("branch_id from_bus to_bus reactance_pu resistance_pu estimated_flow_mw", ("L", 1, 2, 0.1, 0.01, 100))
    prices = price(two_bus(99, CHEAP, branches=line), REAL_TIME)
    assert prices.intervals["losses_mw"][0] == approx(1)  # 0.01 pu at 1 pu of current
    assert list(prices.lmps["total_lmp"]) == approx([20, 20 / 0.98])
    assert list(prices.lmps["marginal_loss_price"]) == approx([20 - 20 / 0.98, 0])
    unmetered = two_bus(100, CHEAP, branches=line.drop(columns="estimated_flow_mw"))
    assert lmps(unmetered) == approx([20, 20 / 0.98])


def test_a_contingency_limit_binds_on_the_flow_after_the_outage():
    lines = table("branch_id from_bus to_bus reactance_pu", ("A", 1, 2, 0.1), ("B", 2, 1, 0.2), ("C", 1, 2, 0.1))
    limit = table("monitored_branch outaged_branches limit_mw", ("A", "B; C", 150))
    prices = price(two_bus(200, CHEAP, DEAR, branches=lines, constraints=limit), REAL_TIME)
    assert list(prices.dispatch["dispatch_mw"]) == approx([150, 50])
    assert list(prices.marginal_values["shadow_price"]) == approx([-30])


@pytest.mark.parametrize(
    ("settings", "columns", "shadow_price"),
    [
        (REAL_TIME, {}, -2000),
        (REAL_TIME, {"market_to_market": True}, -1000),
        (REAL_TIME, {"penalty_factor": 3500}, -3500),
        (REAL_TIME, {"market_to_market": True, "relaxed": True}, -30),
        (DAY_AHEAD, {}, -30),
        (replace(DAY_AHEAD, pricing_run_penalty_factor=2000), {}, -30),
    ],
)
def test_marginal_value_of_a_violated_constraint(settings, columns, shadow_price):
    limit = pd.DataFrame([{"monitored_branch": "LINE", "limit_mw": 100, **columns}])
    (constraint,) = price(two_bus(250, CHEAP, DEAR, constraints=limit), settings).marginal_values.itertuples()
    assert (constraint.shadow_price, constraint.violation_mw) == approx((shadow_price, 50), abs=0.1)


def test_relief_dearer_than_the_factor_is_bought_day_ahead_only():
    case = two_bus(150, CHEAP, ("DEAR", 2, 100, 2520), limit=100)
    assert lmps(case) == approx([20, 2020])
    assert lmps(case, DAY_AHEAD) == approx([20, 2520])
    assert lmps(case, replace(DAY_AHEAD, pricing_run_penalty_factor=2000)) == approx([20, 2020])


def test_dated_rows_replace_undated_ones_and_cases_share_rows_without_an_id():
    later = NOON + pd.Timedelta(minutes=5)
    case = two_bus(150, CHEAP, DEAR)
    case["case_intervals"] = table("interval_start case_market", (NOON, "RT"), (later, "rt"))
    dated = table("unit_id up_to_mw offer_price interval_start case_id", ("CHEAP", 500, 22, later, "A"))
    case["case_offers"] = pd.concat([case["case_offers"], dated])
    case["case_loads"] = table("bus_id load_mw case_id", (2, 150, "A"), (2, 550, "B"))
    assert lmps(case) == approx([20, 20, 22, 22, 50, 50, 50, 50])


@pytest.mark.parametrize("seed", range(1, 3))
def test_an_interval_has_the_same_prices_alone_as_in_a_day(seed):
    day = table(
        "interval_start case_market load_scale",
        *[(NOON + pd.Timedelta(hours=n), "RT", s) for n, s in enumerate([0.6, 1.1, 0.8])],
    )
    case = random_case(seed)
    alone = [lmp for n in day.index for lmp in lmps(case | {"case_intervals": day.loc[[n]]})]
    assert lmps(case | {"case_intervals": day}) == approx(alone, abs=0.005)


@pytest.mark.parametrize("seed", range(3))
def test_each_price_is_the_cost_of_one_more_mw(seed):
    case, step = random_case(seed), 0.01
    base = price(case, REAL_TIME)
    weights = case["case_loads"]["load_mw"] / case["case_loads"]["load_mw"].sum()

    def cost_of(name, row, column):
        rows = case[name].astype({column: float})
        rows.loc[row, column] += step
        return (
            price(case | {name: rows}, REAL_TIME).intervals["pricing_run_cost"][0]
            - base.intervals["pricing_run_cost"][0]
        ) / step

    bus = seed
    # More load also moves the reference at which losses are drawn, which a price leaves out: take supply away instead.
    units = pd.concat([case["case_units"], table("unit_id bus_id min_mw max_mw", ("X", bus + 1, -step, -step))])
    cost = price(case | {"case_units": units}, REAL_TIME).intervals["pricing_run_cost"][0]
    assert (cost - base.intervals["pricing_run_cost"][0]) / step == approx(base.lmps["total_lmp"][bus], abs=0.05)

    mcp = base.reserve_prices.set_index(["locale", "service"])["mcp"]
    assert cost_of("case_reserve_needs", 1, "requirement_mw") == approx(mcp["PJM_RTO", "30MIN"], abs=0.05)
    shadow_prices = base.marginal_values.set_index("contingency_facility")["shadow_price"]
    assert cost_of("case_constraints", 1, "limit_mw") == approx(shadow_prices.get("L9;L2", 0), abs=0.05)
    assert weights @ base.lmps["congestion_price"] == approx(0, abs=1e-6)
    assert weights @ base.lmps["marginal_loss_price"] == approx(0, abs=1e-6)


def test_a_constraint_over_several_branches():
    lines = table("branch_id from_bus to_bus reactance_pu", ("A", 1, 2, 0.1), ("B", 2, 1, 0.1), ("C", 1, 2, 0.1))

    def imported(monitored, outaged, limit, one_way=False):
        limits = table("monitored_branch outaged_branches limit_mw one_way", (monitored, outaged, limit, one_way))
        case = two_bus(200, CHEAP, DEAR, branches=lines, constraints=limits)
        return price(case, REAL_TIME).dispatch["dispatch_mw"][0]

    assert imported("A; -B", "", 100) == approx(150)
    assert imported("A;-0.5*B", "", 60) == approx(120)
    assert imported("A;-B", "A", 70) == approx(140)
    assert imported("-A;B", "", 100) == approx(150)
    assert imported("-A;B", "", 100, one_way=True) == approx(200)


def test_the_terms_in_effect_give_the_factor_unless_the_case_does():
    def factor(*terms, **columns):
        limit = pd.DataFrame([{"monitored_branch": "LINE", "limit_mw": 100, **columns}])
        prices = price(two_bus(250, CHEAP, DEAR, constraints=limit), replace(REAL_TIME, factor_terms=terms))
        return -prices.marginal_values["shadow_price"][0]

    agreed, posted = FactorTerm("LINE", factor=1500, coordinated=True), FactorTerm("LINE", "ACTUAL", 3000)
    assert factor(agreed, posted) == approx(3000)
    assert factor(FactorTerm("L-INE", "actual.", 3000)) == approx(3000)
    assert factor(agreed, FactorTerm("LINE", "LOSS OF ELM", 3000)) == approx(1500)
    assert factor(agreed, market_to_market=False) == approx(2000)
    assert factor(posted, penalty_factor=700) == approx(700)
    assert factor(FactorTerm("LINE", coordinated=True)) == approx(1000)
    assert factor(FactorTerm("LINE", coordinated=True, relaxes=True)) == approx(30)


@pytest.mark.parametrize(("load", "unrelieved"), [(150, 0), (250, 50)])
def test_the_revised_factor_buys_the_relief_that_the_default_would_not(load, unrelieved):
    case = two_bus(load, CHEAP, ("DEAR", 2, 100, 2520), limit=100)
    (row,) = price(case, REAL_TIME).marginal_values.itertuples()
    assert (row.shadow_price, row.revised_penalty_factor) == approx((-2000, 2500))
    assert row.unrelieved_mw == approx(unrelieved, abs=0.1)
    assert (2520 - row.relief_offer_price) / row.relief_dfax == approx(2500)
