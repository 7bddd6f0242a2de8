import pytest
from pricing_cases import REAL_TIME
from pytest import approx

from checker.pricing import PricingError, from_matpower, price

# A triangle of equal lines, with 150 MW of load at bus 3. Line 1-3 carries 2/3 of bus 1's output and 1/3 of bus 2's.
CASE = """function mpc = triangle
mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0; 2 2 0 0 0; 3 1 150 0 0];
mpc.gen = [1 0 0 0 0 1 100 1 200 0; 2 0 0 0 0 1 100 1 300 0];
mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1; 1 3 0 0.1 0 80 0 0 0 0 1; 2 3 0 0.1 0 0 0 0 0 0 1];
mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0];
"""
OTHER_COSTS = "mpc.gencost = [2 0 0 2 20 0; 2 0 0 2 25 0];"
UNRATED = CASE.replace(" 80 ", " 0 ")
SWITCH = "mpc = toggle_iflims(mpc, 'on');"
CONGESTED, FREE = [10, 30, 50], [10, 10, 10]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{CASE}%{{\n %{{\n %}}\n{OTHER_COSTS}\n%}}\n", CONGESTED),
        (f"{CASE}%{{ a line comment\n{OTHER_COSTS}", [20, 25, 30]),
        (f"{CASE}mpc.note = '50% ]; it''s'; {OTHER_COSTS}", [20, 25, 30]),
        (f"{CASE}mpc.bus_name = {{'A}}'; 'B'}};\ndefine_constants;\n{OTHER_COSTS.replace('mpc', 'old')}", CONGESTED),
        (f"{CASE}return\n{OTHER_COSTS}", CONGESTED),
        (CASE.replace("1 300 0", "1 Inf 0"), CONGESTED),
        (CASE.replace("2 0 0 2 10 0", "1 0 0 4 0 0 33.33 333.33 66.67 666.67 200 2000"), CONGESTED),
        (f"{UNRATED}mpc.if.map = [1 -2]; mpc.if.lims = [1 -80 5]; {SWITCH}", CONGESTED),
        (f"{UNRATED}mpc.if.map = [1 2]; mpc.if.lims = [1 -80 500]; {SWITCH}", FREE),
        (f"{UNRATED}mpc.if.map = [1 1; 1 2]; mpc.if.lims = [1 -Inf 100]; {SWITCH}", [10, 30, 30]),
        (f"{UNRATED}mpc.if.map = [1 1]; mpc.if.lims = [1 60 500]; {SWITCH.replace('on', 'off')}", FREE),
    ],
)
def test_statements_take_effect_in_order(text, expected):
    assert list(price(from_matpower(text), REAL_TIME).lmps["total_lmp"]) == approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("x = 1; mpc.bus(:, 3) = 0;", "line 7: MATLAB code changes mpc.bus"),
        ("mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0] * 2;", "MATLAB code changes mpc.gencost"),
        ("mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0]';", "MATLAB code changes mpc.gencost"),
        ("mpc = scale_load(2, mpc);", r"line 7: the statement `mpc = scale_load\(2, mpc\)` is not understood"),
        (f"if 0\n{OTHER_COSTS}\nend", "`if 0` is not understood"),
        ("mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 40 - 10 0];", "line 7, mpc.gencost"),
        ("mpc.gencost = [1 0 0 3 0 0 100 2000 200 3000; 2 0 0 2 30 0];", "may not fall"),
        ("mpc.gen = [1 0 0 0 0 1 100 NaN 200 0];", "NaN"),
        ("mpc.A = [1 0 0];", "mpc.A"),
        ("mpc.version = '1';", "version 2"),
        ("mpc.if.map = [1 2]; mpc.if.lims = [1 -80 80];", "not switched on or off"),
        (f"mpc.if.map = [1 9]; mpc.if.lims = [1 -80 80]; {SWITCH}", "interface 1 maps to no"),
        ("%{\n", "line 7: the block comment is not closed"),
        ("mpc.areas = [1 1;", "line 7.*is not closed"),
    ],
)
def test_what_is_not_understood_is_refused(more, message):
    with pytest.raises(PricingError, match=message):
        from_matpower(CASE + more)
