"""The functions that the rulebook's facts call. They take the tables as an audit holds them, and judge nothing."""

import pandas as pd

from checker.pricing.cases import split_cases
from checker.pricing.comparison import compare
from checker.pricing.errors import PricingError, some
from checker.pricing.published import Published
from checker.pricing.settings import REAL_TIME, FactorTerm, Settings, SettingsAt
from checker.pricing.tables import LAYOUTS, TIME, Tables
from checker.pricing.weights import interface_weights

_MEASURED = [
    *("kind", "case_id", "market", TIME, "source_id", "source_row", "problem", "compared", "interval_minutes"),
    *("expected_energy", "expected_congestion", "expected_loss", "expected_total", "loss_factor", "dispatch_run_lmp"),
    *("explaining_constraint", "explaining_shadow_price", "implied_shadow_price", "marginal_units"),
    *("expected_shadow_price", "flow_mw", "limit_mw", "expected_mcp", "losses_estimated", "limits_relaxed"),
    *("fast_start_units_unrelaxed", "default_curve_prices_reserve", "pricing_run_factor_reached", "energy_capped"),
    *("next_mw_lmp", "assumed", "moved_by", "energy_moved_by", "congestion_moved_by", "loss_moved_by"),
    *("fits_other_factor", "facility", "contingency", "posted_value", "recomputed_value"),
]
#: Keeps a price that the search leaves at the edge of the tolerance inside it.
_TOLERANCE_MARGIN = 0.0005


def _in_utc(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.assign(**{TIME: pd.to_datetime(rows[TIME], utc=True)})


def _terms_at(terms: pd.DataFrame, moment: pd.Timestamp) -> tuple[FactorTerm, ...]:
    start, end = (pd.to_datetime(terms[column], utc=True) for column in ("effective_at", "terminate_at"))
    current = terms[~((start > moment) | (end <= moment))].sort_values("precedence")
    current = current.drop(columns=["effective_at", "terminate_at"])  # an open end, 12/31/9999, is past Python's dates
    return tuple(
        FactorTerm(
            term.facility,
            None if pd.isna(term.contingency) else term.contingency,
            None if pd.isna(term.factor) else float(term.factor),
            term.coordinated,
            term.relaxes,
        )
        for term in current.itertuples()
    )


def settings_from(rows: pd.DataFrame, terms: pd.DataFrame | None = None) -> SettingsAt:
    """Look settings up in the rows of the facts `case_settings` and `_factor_term`, whose terms are for real time."""
    by_interval = {(row.market, row.interval_start if row.dated else None): row for row in _in_utc(rows).itertuples()}
    changed = terms is not None and len(terms) > 0

    def at(market: str, time: pd.Timestamp | None) -> Settings:
        row = by_interval[market, time]
        optional = {"pricing_run_penalty_factor", "energy_price_cap"}
        if lacking := [name for name in rows.columns if name not in optional and pd.isna(getattr(row, name))]:
            raise PricingError(f"the rulebook has no value in force for {some(lacking)}")
        given = {name: None if pd.isna(getattr(row, name)) else getattr(row, name) for name in optional}
        return Settings(
            penalty_factor=row.penalty_factor,
            market_to_market_penalty_factor=row.market_to_market_factor,
            penalty_sets_marginal_value=row.penalty_sets_value,
            reserve_penalty_factors=(row.synchronized_factor, row.primary_factor, row.thirty_minute_factor),
            reserve_extension=((row.extension_mw, row.extension_factor),),
            fast_start_pricing=row.relaxes_fast_start,
            factor_terms=_terms_at(terms, row.interval_start) if changed and market == REAL_TIME else (),
            pricing_run_penalty_factor=given["pricing_run_penalty_factor"],
            energy_price_cap=given["energy_price_cap"],
        )

    return at


def case_tables(sources: pd.DataFrame, tables: Tables) -> Tables:
    """The tables with the name of each row's file. Raises if any has lost rows, which would give wrong prices."""
    partial = sources.loc[sources["table_name"].isin(list(LAYOUTS)) & ~sources["complete"], "file"].unique()
    if len(partial):
        raise PricingError(f"no case is priced, because {some(partial)} could not be read in full")
    files = sources.set_index("source_id")["file"]
    return {name: _in_utc(rows).assign(source_file=rows["source_id"].map(files)) for name, rows in tables.items()}


def _with_first_rows(rows: pd.DataFrame, tables: Tables) -> pd.DataFrame:
    """Point each row at the first row of its case."""
    places = [
        (case_id, *next(table for table in own.values() if len(table)).iloc[0][["source_id", "source_row"]])
        for case_id, own in split_cases(tables)
    ]
    return rows.merge(pd.DataFrame(places, columns=["case_id", "source_id", "source_row"]), on="case_id")


def measure_cases(
    settings: pd.DataFrame,
    sources: pd.DataFrame,
    lmps: pd.DataFrame,
    marginal_values: pd.DataFrame,
    reserve_prices: pd.DataFrame,
    terms: pd.DataFrame,
    **tables: pd.DataFrame,
) -> pd.DataFrame:
    """All of a comparison in one table, whose `kind` says what each row measures."""
    comparison = compare(
        case_tables(sources, tables),
        Published(_in_utc(lmps), _in_utc(marginal_values), _in_utc(reserve_prices)),
        settings_from(settings, terms),
        rounding=max(settings["tolerance"].min() - _TOLERANCE_MARGIN, 0),
        tolerance_mw=settings["tolerance_mw"].max(),
    )
    kinds = {
        "LMP": comparison.lmps,
        "MARGINAL_VALUE": comparison.marginal_values,
        "RESERVE_PRICE": comparison.reserve_prices,
        "INTERVAL": _with_first_rows(_in_utc(comparison.intervals), tables),
    }
    if len(comparison.constraints):
        kinds["CONSTRAINT"] = _with_first_rows(_in_utc(comparison.constraints), tables)
    parts = [rows.assign(kind=kind) for kind, rows in kinds.items() if len(rows)]
    measured = pd.concat(parts, ignore_index=True).reindex(columns=_MEASURED)
    lists = [column for column in _MEASURED if column.endswith(("assumed", "moved_by"))]
    return measured.assign(
        **{name: measured[name].astype(object).where(measured[name].notna(), None) for name in lists}
    )


def measure_weights(sources: pd.DataFrame, **tables: pd.DataFrame) -> pd.DataFrame:
    """Interface weights from sensitivities. Raises where a case cannot give them."""
    weights = interface_weights(case_tables(sources, tables))
    for problem in weights["problem"].dropna():
        raise PricingError(problem)
    return _in_utc(weights)
