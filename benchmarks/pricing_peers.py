"""DC optimal power flow on a MATPOWER file by PyPSA and by pandapower, sharing no code with checker.pricing.

Each function returns bus prices, one row for each factor by which the load is scaled.
"""

import logging
import re
import warnings

import numpy as np


def read_matrices(path):
    text = re.sub(r"%.*", "", path.read_text(encoding="utf-8"))
    case = {"version": "2", "baseMVA": float(re.search(r"baseMVA = (.*);", text)[1])}
    for name in ("bus", "gen", "branch", "gencost"):
        body = re.search(rf"mpc\.{name} = \[(.*?)\]", text, re.DOTALL)[1]
        case[name] = np.loadtxt(body.replace(";", "").strip().splitlines(), ndmin=2)
    case["bus"][:, 2] += case["bus"][:, 4]  # A DC model counts shunt conductance as load.
    case["bus"][:, 4] = 0
    return case


def pypsa_prices(case, scales, together=True):
    import pandas as pd
    import pypsa

    for name in ("pypsa", "linopy"):
        logging.getLogger(name).setLevel(logging.ERROR)
    bus, branch = case["bus"], case["branch"][case["branch"][:, 10] > 0]
    online = case["gen"][:, 7] > 0
    gen, cost = case["gen"][online], case["gencost"][online]

    def names(numbers, prefix=""):
        return [f"{prefix}{number:.0f}" for number in numbers]

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        network = pypsa.Network()
        network.set_snapshots(range(len(scales)))
        buses = names(bus[:, 0])
        network.add("Bus", buses)
        network.add("Load", buses, bus=buses, p_set=pd.DataFrame(np.outer(scales, bus[:, 2]), columns=buses))
        network.add(
            "Generator",
            names(range(len(gen)), "G"),
            bus=names(gen[:, 0]),
            p_nom=1.0,
            p_min_pu=gen[:, 9],
            p_max_pu=gen[:, 8],
            marginal_cost=cost[:, 5],
            marginal_cost_quadratic=cost[:, 4],
        )
        reactance = branch[:, 3] * np.where(branch[:, 8] == 0, 1, branch[:, 8]) / case["baseMVA"]
        shifts = branch[:, 9] != 0
        for kind, rows, extra in (
            ("Line", ~shifts, {"x": reactance[~shifts]}),
            ("Transformer", shifts, {"x": (reactance * branch[:, 5])[shifts], "phase_shift": branch[shifts, 9]}),
        ):
            if rows.any():
                ends = {"bus0": names(branch[rows, 0]), "bus1": names(branch[rows, 1])}
                network.add(kind, names(np.flatnonzero(rows), kind), s_nom=branch[rows, 5], **ends, **extra)
        for snapshots in [network.snapshots] if together else [[one] for one in network.snapshots]:
            _, condition = network.optimize(snapshots, solver_name="highs", io_api="direct", log_to_console=False)
            if condition != "optimal":
                raise RuntimeError(f"PyPSA ended {condition}")
    return network.buses_t.marginal_price[buses].to_numpy()


def pandapower_prices(case, scales):
    import pandapower
    from pandapower.converter.pypower import from_ppc

    warnings.simplefilter("ignore")
    logging.getLogger("pandapower").setLevel(logging.ERROR)
    network = from_ppc(case)
    fixed = ~network.sgen["controllable"].astype(bool)  # Negative loads become fixed generators.
    load, negative_load = network.load["p_mw"].copy(), network.sgen.loc[fixed, "p_mw"].copy()
    prices = []
    for scale in scales:
        network.load["p_mw"] = load * scale
        network.sgen.loc[fixed, "p_mw"] = negative_load * scale
        pandapower.rundcopp(network)
        prices.append(network.res_bus["lam_p"].to_numpy())
    return np.array(prices)
