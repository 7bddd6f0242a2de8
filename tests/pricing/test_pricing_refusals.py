import pytest
from pricing_cases import FIVE_BUS, REAL_TIME, five_bus, table, two_bus

from checker.pricing import PricingError, from_matpower, price

UNIT = ("A", 1, 500, 20)
OFFERS = "unit_id up_to_mw offer_price"


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"loads": table("bus_id load_mw", (2, 501))}, "infeasible.*500.0 MW.*501.0 MW of load"),
        ({"loads": table("bus_id load_mw", (2, 0))}, "no load"),
        ({"loads": table("bus_id load_mw", (2, 5), (9, 5))}, "case_loads, row 2, column bus_id: 9 is not a bus"),
        ({"loads": table("bus_id load_mw", (2, None))}, "column load_mw: a blank is not allowed"),
        ({"loads": table("bus_id load_mw", (2, "lots"))}, "lots is not a finite number"),
        ({"loads": table("bus_id", (2,))}, "case_loads lacks the column load_mw"),
        ({"buses": table("bus_id bus_name", (1, ""), (2, ""), (3, ""))}, "2 islands.*bus 3"),
        ({"buses": table("bus_id bus_name", (1, ""), (2, ""), (2, ""))}, "row 3.*two rows"),
        ({"constraints": table("monitored_branch limit_mw", ("X", 5))}, "X is not a branch"),
        ({"offers": table(OFFERS, ("A", 400, 20))}, "beyond the unit's offer curve"),
        ({"offers": table(OFFERS, ("A", 400, 20), ("A", 500, 19))}, "may not fall"),
        ({"offers": table(OFFERS, ("A", 500, 20), ("B", 500, 19))}, "B is not a unit"),
        ({"loss_factors": table("bus_id loss_factor", (1, 0.01))}, "no row for bus 2"),
        ({"prd_curves": table("bus_id reduction_mw reduction_price", (2, 101, 5))}, "101 MW of load reduction"),
        ({"reserve_needs": table("reserve_zone reserve_service requirement_mw", ("X", "SR", 5))}, "X is neither"),
        ({"intervals": table("case_market", ("FTR",))}, "FTR is not RT or DA"),
    ],
)
def test_a_faulty_case_gives_a_message_and_no_price(tables, message):
    with pytest.raises(PricingError, match=message):
        price(two_bus(100, UNIT, **tables), REAL_TIME)


def test_a_contingency_that_makes_an_island():
    limit = table("monitored_branch outaged_branches limit_mw", ("4-5", "1-2;2-3", 100))
    with pytest.raises(PricingError, match="the loss of 1-2;2-3 splits the network"):
        price(five_bus() | {"case_constraints": limit}, REAL_TIME)


def test_the_solver_limit():
    with pytest.raises(PricingError, match="reached its limit of 0 seconds"):
        price(five_bus(), REAL_TIME, solver_seconds=0)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("mpc.gencost", "mpc.other", "mpc.gencost is missing"),
        ("0.0281", "x", "line 27, mpc.branch"),
        ("2 0 0 2 10 0;", "", "4 rows for 5 generators"),
        ("2 0 0 2 10 0;", "2 0 0 4 1 0 10 0;", "above the second degree"),
        ("2 0 0 2 10 0;", "2 0 0 3 10 0;", "with all its terms"),
        ("% model", "mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;\n%", "MATLAB code changes mpc.bus"),
        ("% model", "mpc.dcline = [1 2 1];\n%", "DC lines"),
    ],
)
def test_matpower_text_that_cannot_be_converted(old, new, message):
    with pytest.raises(PricingError, match=message):
        from_matpower(FIVE_BUS.read_text(encoding="utf-8").replace(old, new))


def test_matpower_piecewise_costs_commas_and_continued_lines():
    text = FIVE_BUS.read_text(encoding="utf-8").replace("2 0 0 2 10 0;", "1, 0, 0, 3, ...\r\n 0 0 100 500 600 6000")
    prices = price(from_matpower(text), REAL_TIME)
    assert prices.lmps["total_lmp"][4] == pytest.approx(11)
