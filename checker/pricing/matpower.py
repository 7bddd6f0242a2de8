"""Turn the text of a MATPOWER case (format version 2) into case tables, with MATPOWER's own DC conventions."""

import re

import numpy as np
import pandas as pd

from checker.pricing.errors import PricingError
from checker.pricing.matlab import matrix_rows
from checker.pricing.matpower_file import CaseFile, read_case_file
from checker.pricing.network import BASE_MVA, Floats

_COLUMNS = {
    "bus": {"id": 0, "type": 1, "load": 2, "shunt": 4},
    "gen": {"bus": 0, "status": 7, "max": 8, "min": 9},
    "branch": {"from": 0, "to": 1, "x": 3, "rating": 5, "tap": 8, "shift": 9, "status": 10},
    "gencost": {"model": 0, "terms": 3},
    "dcline": {"status": 2},
    "if.map": {"interface": 0, "branch": 1},
    "if.lims": {"interface": 0, "lower": 1, "upper": 2},
}
_ISOLATED, _PIECEWISE, _POLYNOMIAL = 4, 1, 2
#: Stands for an infinite output. No grid has a load near it.
_UNBOUNDED_MW = 1e7
#: The MW and dollars of a cost curve's points are taken to be rounded to this.
_POINT_ROUNDING = 0.01


def is_matpower(text: str) -> bool:
    """Whether the text assigns a bus matrix."""
    return re.search(r"\w\.bus\s*=[\s.]*\[", text) is not None


def _matrix(case: CaseFile, name: str) -> pd.DataFrame:
    """The named columns of a matrix, with each row's line number and all its values. An absent one has no rows."""
    columns, records = _COLUMNS[name], []
    needed = max(columns.values()) + 1
    for line, values in matrix_rows(case.fields[name], f"mpc.{name}") if name in case.fields else ():
        if len(values) < needed:
            raise PricingError(f"line {line}, mpc.{name}: {len(values)} values where {needed} are needed")
        records.append([line, values, *(values[index] for index in columns.values())])
    rows = pd.DataFrame(records, columns=["line", "cells", *columns])
    for line in rows.loc[rows[list(columns)].isna().any(axis=1), "line"]:
        raise PricingError(f"line {line}, mpc.{name}: NaN stands where a number is needed")
    return rows


def _refuse_extensions(case: CaseFile) -> None:
    if (version := case.fields.get("version")) and version.text.strip("'\"") != "2":
        raise PricingError(f"line {version.line}, mpc.version: only format version 2 is read")
    if (_matrix(case, "dcline")["status"] > 0).any():
        raise PricingError("mpc.dcline: DC lines are not supported; give each end as a load")
    for name in ("A", "N"):
        if (own := case.fields.get(name)) and own.text.strip("[] \t\n"):
            raise PricingError(f"line {own.line}, mpc.{name}: a user's own constraints and costs are not supported")


def _base_mva(case: CaseFile) -> float:
    try:
        base = float(case.fields["baseMVA"].text.strip("[]"))
    except (KeyError, ValueError):
        base = 0
    if not 0 < base < np.inf:
        raise PricingError("mpc.baseMVA is missing or is not a positive number")
    return base


def _interfaces(case: CaseFile, branch_ids: pd.Series) -> pd.DataFrame:
    """A one-way constraint for each finite limit of each interface. `branch_ids` is indexed by the matrix's rows."""
    members, limits = _matrix(case, "if.map"), _matrix(case, "if.lims")
    if case.interface_limits is None and len(limits):
        raise PricingError("mpc.if is given but not switched on or off: add mpc = toggle_iflims(mpc, 'on')")
    rows = []
    for limit in limits.itertuples() if case.interface_limits else ():
        numbers = members.loc[members["interface"] == limit.interface, "branch"]
        if numbers.empty or not (numbers.abs() - 1).isin(branch_ids.index).all():
            raise PricingError(f"line {limit.line}, mpc.if: interface {limit.interface:g} maps to no connected branch")
        for sign, mw, suffix in ((1, limit.upper, ""), (-1, -limit.lower, " REVERSE")):
            terms = ";".join("+-"[sign * number < 0] + branch_ids[int(abs(number)) - 1] for number in numbers)
            if mw < np.inf:
                rows.append((terms, mw, f"INTERFACE {limit.interface:g}{suffix}", True, limit.line))
    table = pd.DataFrame(rows, columns=["monitored_branch", "limit_mw", "monitored_facility", "one_way", "source_row"])
    return table.sort_values("limit_mw").drop_duplicates("monitored_branch").sort_index()


def _rising(prices: Floats, widths: Floats, line: int) -> Floats:
    """The slopes of a piecewise cost, levelled where they fall by no more than its points' rounding explains."""
    if (np.diff(prices) >= 0).all():
        return prices
    from scipy.optimize import isotonic_regression

    level: Floats = isotonic_regression(prices, weights=widths).x
    if (np.abs(level - prices) > _POINT_ROUNDING * (1 + (1 + np.abs(prices)) / widths)).any():
        raise PricingError(f"line {line}, mpc.gencost: the cost of a further MW falls; an offer curve may not fall")
    return level


def _steps(cells: list[float], low: float, high: float, line: int) -> list[tuple[float, float, float]]:
    """One generator's cost curve from `low` to `high` MW as (up to MW, price, end price)."""
    model, count, terms = cells[0], cells[3], cells[4:]
    needed = count * (2 if model == _PIECEWISE else 1)
    if model not in (_PIECEWISE, _POLYNOMIAL) or needed not in range(len(terms) + 1):
        raise PricingError(f"line {line}, mpc.gencost: not a model 1 or model 2 cost with all its terms")
    terms = terms[: int(needed)]
    if not np.isfinite(terms).all():
        raise PricingError(f"line {line}, mpc.gencost: a cost is not a finite number")
    if model == _POLYNOMIAL:
        *higher, square, linear, _ = [0.0, 0.0, 0.0, *terms]
        if any(higher):
            raise PricingError(f"line {line}, mpc.gencost: costs above the second degree are not supported")
        return [(high, linear + 2 * square * low, linear + 2 * square * high)]
    mw: Floats = np.array(terms[::2])
    if len(mw) < 2 or (np.diff(mw) <= 0).any():
        raise PricingError(f"line {line}, mpc.gencost: a piecewise cost needs two or more points of rising MW")
    prices = _rising(np.diff(terms[1::2]) / np.diff(mw), np.diff(mw), line)
    ends = [*mw[1:-1], max(mw[-1], high)]
    return [(end, price, price) for end, price in zip(ends, prices, strict=True) if end > low]


def from_matpower(text: str) -> dict[str, pd.DataFrame]:
    """A lossless case with no reserve requirement. `source_row` is the line of the text."""
    case = read_case_file(text)
    _refuse_extensions(case)
    base = _base_mva(case)
    bus, gen, branch, cost = (_matrix(case, name) for name in ("bus", "gen", "branch", "gencost"))
    gen[["min", "max"]] = gen[["min", "max"]].replace([-np.inf, np.inf], [-_UNBOUNDED_MW, _UNBOUNDED_MW])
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

    interfaces = _interfaces(case, branch["branch_id"])
    return {
        **({"case_constraints": interfaces} if len(interfaces) else {}),
        "case_buses": table(bus, bus_id=bus["id"], bus_name=bus["id"].map("BUS {:.0f}".format)),
        "case_loads": table(bus, bus_id=bus["id"], load_mw=bus["load"] + bus["shunt"]),
        "case_branches": table(
            branch,
            branch_id=branch["branch_id"],
            from_bus=branch["from"],
            to_bus=branch["to"],
            reactance_pu=branch["x"] * branch["tap"].replace(0, 1) * BASE_MVA / base,
            limit_mw=branch["rating"].replace([0, np.inf], np.nan),
            phase_shift_degrees=branch["shift"],
            in_service=branch["status"] > 0,
        ),
        "case_units": table(gen, unit_id=gen["unit_id"], bus_id=gen["bus"], min_mw=gen["min"], max_mw=gen["max"]),
        "case_offers": pd.DataFrame(offers, columns=["unit_id", "up_to_mw", "offer_price", "end_price", "source_row"]),
    }
