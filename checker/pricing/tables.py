"""The tables of a case: their columns, and the checking of their cells."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from checker.pricing.errors import PricingError

TIME = "interval_start"
Tables = Mapping[str, pd.DataFrame]


@dataclass(frozen=True)
class Layout:
    """A table's columns by type. A dated row replaces the undated rows that share its `key`."""

    required: dict[str, type]
    key: tuple[str, ...]
    optional: dict[str, type] = field(default_factory=dict)
    one_row_a_key: bool = True


LAYOUTS = {
    "case_intervals": Layout(
        {"case_market": str}, (), {"load_scale": float, "loss_offset_mw": float, "interval_minutes": float}
    ),
    "case_buses": Layout({"bus_id": int, "bus_name": str}, ("bus_id",), {"sub_zone": str}),
    "case_branches": Layout(
        {"branch_id": str, "from_bus": int, "to_bus": int, "reactance_pu": float},
        ("branch_id",),
        {
            "limit_mw": float,
            "in_service": bool,
            "phase_shift_degrees": float,
            "resistance_pu": float,
            "estimated_flow_mw": float,
        },
    ),
    "case_constraints": Layout(
        {"monitored_branch": str, "limit_mw": float},
        ("monitored_branch", "outaged_branches"),
        {
            "outaged_branches": str,
            "monitored_facility": str,
            "contingency_facility": str,
            "penalty_factor": float,
            "market_to_market": bool,
            "relaxed": bool,
            "one_way": bool,
        },
    ),
    "case_loads": Layout({"bus_id": int, "load_mw": float}, ("bus_id",), one_row_a_key=False),
    "case_loss_factors": Layout({"bus_id": int, "loss_factor": float}, ("bus_id",)),
    "case_units": Layout(
        {"unit_id": str, "bus_id": int, "max_mw": float},
        ("unit_id",),
        {
            "min_mw": float,
            "online": bool,
            "demand_response": bool,
            "fast_start": bool,
            "start_cost": float,
            "no_load_cost": float,
            "min_run_hours": float,
        },
    ),
    "case_offers": Layout(
        {"unit_id": str, "up_to_mw": float, "offer_price": float},
        ("unit_id",),
        {"end_price": float},
        one_row_a_key=False,
    ),
    "case_prd_curves": Layout(
        {"bus_id": int, "reduction_mw": float, "reduction_price": float}, ("bus_id",), one_row_a_key=False
    ),
    "case_reserve_offers": Layout(
        {"unit_id": str, "reserve_product": str, "reserve_mw": float},
        ("unit_id", "reserve_product"),
        {"reserve_price": float},
        one_row_a_key=False,
    ),
    "case_reserve_needs": Layout(
        {"reserve_zone": str, "reserve_service": str, "requirement_mw": float},
        ("reserve_zone", "reserve_service"),
        {"penalty_factor": float, "emergency_action": bool},
        one_row_a_key=False,
    ),
    "case_interface_ties": Layout(
        {"interface_pnode_id": int, "injection_bus": int, "tie_branch": str, "bus_id": int},
        ("interface_pnode_id",),
        {"external_bus": float},
        one_row_a_key=False,
    ),
}
_TRUE_WHEN_BLANK = {"in_service", "online"}
#: These flags are held as 1, 0 or NaN, since the agreements decide where a case is silent.
_UNKNOWN_WHEN_BLANK = {"market_to_market", "relaxed"}
_NOT_NEGATIVE = {
    *("limit_mw", "penalty_factor", "load_scale", "start_cost", "no_load_cost", "min_run_hours"),
    *("reduction_mw", "reserve_mw", "requirement_mw"),
}
_FLAGS = {"true": True, "yes": True, "y": True, "1": True, "1.0": True}
_FLAGS |= {"false": False, "no": False, "n": False, "0": False, "0.0": False}


def refuse(rows: pd.DataFrame, faulty: object, column: str, cause: str) -> None:
    """Raise for the first row that `faulty` marks, saying where it is."""
    marked = np.flatnonzero(np.asarray(faulty))
    if len(marked):
        row = rows.iloc[marked[0]]
        value = "a blank" if pd.isna(row[column]) or row[column] == "" else row[column]
        raise PricingError(f"{row['source_file']}, row {row['source_row']}, column {column}: {value} {cause}")


def _typed(rows: pd.DataFrame, column: str, kind: type, required: bool) -> pd.Series:
    values = rows[column]
    blank = values.isna()
    if required and column != "bus_name":
        refuse(rows, blank, column, "is not allowed here")
    if kind is str:
        return values.astype(object).where(~blank, "").astype(str).str.strip().astype(object)
    if kind is bool:
        flags = values.astype(str).str.strip().str.lower().map(_FLAGS)
        refuse(rows, flags.isna() & ~blank, column, "is neither true nor false")
        if column in _UNKNOWN_WHEN_BLANK:
            return flags.astype(float)
        return flags.astype(object).where(~blank, column in _TRUE_WHEN_BLANK).astype(bool)
    numbers = pd.to_numeric(values, errors="coerce").astype(float)
    refuse(rows, ~np.isfinite(numbers) & ~blank, column, "is not a finite number")
    if column in _NOT_NEGATIVE:
        signed = column == "limit_mw" and "one_way" in rows and _typed(rows, "one_way", bool, False)
        refuse(rows, (numbers < 0) > signed, column, "is negative")
    if kind is int:
        refuse(rows, numbers % 1 != 0, column, "is not a whole number")
        return numbers.astype("int64")
    return numbers


def completed(name: str, given: pd.DataFrame) -> pd.DataFrame:
    """The table with every column present and of its type. Blank text becomes the empty string."""
    layout = LAYOUTS[name]
    rows = given.reset_index(drop=True)
    if missing := [column for column in layout.required if column not in rows]:
        raise PricingError(f"{name} lacks the column {', '.join(missing)}")
    absent = {"source_file": name, "source_row": rows.index + 1, TIME: pd.NaT} | dict.fromkeys(layout.optional, np.nan)
    rows = rows.assign(**{column: value for column, value in absent.items() if column not in rows})
    kinds = layout.required | layout.optional
    typed = {column: _typed(rows, column, kind, column in layout.required) for column, kind in kinds.items()}
    times = pd.to_datetime(rows[TIME], utc=True, errors="coerce", format="ISO8601")
    refuse(rows, times.isna() & rows[TIME].notna(), TIME, "is not a time")
    rows = rows[["source_file", "source_row"]].assign(**typed, **{TIME: times})
    if layout.one_row_a_key:
        refuse(rows, rows.duplicated([*layout.key, TIME]), (*layout.key, TIME)[0], "has two rows for one interval")
    return rows
