"""Turn the text of a MATPOWER case (format version 2) into case tables, with MATPOWER's own DC conventions."""

import re

import numpy as np
import pandas as pd

from checker.pricing.errors import PricingError
from checker.pricing.network import BASE_MVA, Floats

_COLUMNS = {
    "bus": {"id": 0, "type": 1, "load": 2, "shunt": 4},
    "gen": {"bus": 0, "status": 7, "max": 8, "min": 9},
    "branch": {"from": 0, "to": 1, "x": 3, "rating": 5, "tap": 8, "shift": 9, "status": 10},
    "gencost": {"model": 0, "terms": 3},
    "dcline": {"status": 2},
}
_ISOLATED, _PIECEWISE, _POLYNOMIAL = 4, 1, 2


def is_matpower(text: str) -> bool:
    """Whether the text assigns a bus matrix."""
    return re.search(r"\w\.bus\s*=\s*\[", text) is not None


def _matrix(code: str, name: str) -> pd.DataFrame:
    """The named columns of a matrix, with each row's line number and all its values."""
    found = re.search(rf"\b\w+\.{name}\s*=\s*\[([^\]\[]*)\]", code)
    if not found:
        raise PricingError(f"the matrix mpc.{name} is missing or is not closed")
    columns, records = _COLUMNS[name], []
    needed = max(columns.values()) + 1
    pending = ""
    for line, text in enumerate(found[1].split("\n"), code.count("\n", 0, found.start(1)) + 1):
        if "..." in text:
            pending += text.partition("...")[0] + " "
            continue
        for row in (pending + text).split(";"):
            try:
                values = [float(cell) for cell in row.replace(",", " ").split()]
            except ValueError as error:
                raise PricingError(f"line {line}, mpc.{name}: {error}") from None
            if 0 < len(values) < needed:
                raise PricingError(f"line {line}, mpc.{name}: {len(values)} values where {needed} are needed")
            if values:
                records.append([line, values, *(values[index] for index in columns.values())])
        pending = ""
    return pd.DataFrame(records, columns=["line", "cells", *columns])


def _steps(cells: list[float], low: float, high: float, line: int) -> list[tuple[float, float, float]]:
    """One generator's cost curve from `low` to `high` MW as (up to MW, price, end price)."""
    model, count, terms = cells[0], cells[3], cells[4:]
    needed = count * (2 if model == _PIECEWISE else 1)
    if model not in (_PIECEWISE, _POLYNOMIAL) or needed not in range(len(terms) + 1):
        raise PricingError(f"line {line}, mpc.gencost: not a model 1 or model 2 cost with all its terms")
    terms = terms[: int(needed)]
    if model == _POLYNOMIAL:
        *higher, square, linear, _ = [0.0, 0.0, 0.0, *terms]
        if any(higher):
            raise PricingError(f"line {line}, mpc.gencost: costs above the second degree are not supported")
        return [(high, linear + 2 * square * low, linear + 2 * square * high)]
    mw: Floats = np.array(terms[::2])
    if len(mw) < 2 or (np.diff(mw) <= 0).any():
        raise PricingError(f"line {line}, mpc.gencost: a piecewise cost needs two or more points of rising MW")
    prices = np.diff(terms[1::2]) / np.diff(mw)
    ends = [*mw[1:-1], max(mw[-1], high)]
    return [(end, price, price) for end, price in zip(ends, prices, strict=True) if end > low]


def from_matpower(text: str) -> dict[str, pd.DataFrame]:
    """A lossless case with no reserve requirement. `source_row` is the line of the text."""
    code = re.sub(r"%.*", "", text.replace("\r\n", "\n").replace("\r", "\n"))
    if edit := re.search(r"^[ \t]*\w+\.(bus|gen|branch|gencost)\s*\(.*\)\s*=", code, re.MULTILINE):
        line = code.count("\n", 0, edit.start()) + 1
        raise PricingError(f"line {line}: MATLAB code changes mpc.{edit[1]}; write the case out with savecase first")
    if re.search(r"\.dcline\s*=", code) and (_matrix(code, "dcline")["status"] > 0).any():
        raise PricingError("mpc.dcline: DC lines are not supported; give each end as a load")
    base = re.search(r"\.baseMVA\s*=\s*(\d+\.?\d*(?:[eE][-+]?\d+)?)\s*(?:;|$)", code, re.MULTILINE)
    if not base or not float(base[1]):
        raise PricingError("mpc.baseMVA is missing or is not a positive number")
    bus, gen, branch, cost = (_matrix(code, name) for name in ("bus", "gen", "branch", "gencost"))
    if len(cost) < len(gen):
        raise PricingError(f"mpc.gencost has {len(cost)} rows for {len(gen)} generators")

    isolated = bus.loc[bus["type"] == _ISOLATED, "id"]
    bus = bus[bus["type"] != _ISOLATED]
    gen = gen.assign(unit_id=[f"G{number + 1}" for number in gen.index])
    gen = gen[(gen["status"] > 0) & ~gen["bus"].isin(isolated)]
    ends = branch["from"].map("{:.0f}".format).astype(str) + "-" + branch["to"].map("{:.0f}".format).astype(str)
    circuit = ends.groupby(ends).cumcount() + 1
    branch = branch.assign(branch_id=ends.where(circuit == 1, ends + "#" + circuit.astype(str)))
    branch = branch[~branch["from"].isin(isolated) & ~branch["to"].isin(isolated)]
    offers = [
        (unit_id, *step, line)
        for unit_id, low, high, (line, cells) in zip(
            gen["unit_id"], gen["min"], gen["max"], cost.loc[gen.index, ["line", "cells"]].to_numpy(), strict=True
        )
        if high > min(low, 0)
        for step in _steps(cells, min(low, 0), high, line)
    ]

    def table(matrix: pd.DataFrame, **columns: object) -> pd.DataFrame:
        return pd.DataFrame({**columns, "source_row": matrix["line"]}).reset_index(drop=True)

    return {
        "case_buses": table(bus, bus_id=bus["id"], bus_name=bus["id"].map("BUS {:.0f}".format)),
        "case_loads": table(bus, bus_id=bus["id"], load_mw=bus["load"] + bus["shunt"]),
        "case_branches": table(
            branch,
            branch_id=branch["branch_id"],
            from_bus=branch["from"],
            to_bus=branch["to"],
            reactance_pu=branch["x"] * branch["tap"].replace(0, 1) * BASE_MVA / float(base[1]),
            limit_mw=branch["rating"].replace([0, np.inf], np.nan),
            phase_shift_degrees=branch["shift"],
            in_service=branch["status"] > 0,
        ),
        "case_units": table(gen, unit_id=gen["unit_id"], bus_id=gen["bus"], min_mw=gen["min"], max_mw=gen["max"]),
        "case_offers": pd.DataFrame(offers, columns=["unit_id", "up_to_mw", "offer_price", "end_price", "source_row"]),
    }
