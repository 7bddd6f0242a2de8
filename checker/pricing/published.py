"""Set what was published for one interval beside the nearest values that are optimal for its pricing run."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.pricing.clearing import Clearing, Components, components
from checker.pricing.constraints import BASE_CASE, name_key, plain_names
from checker.pricing.explain import explaining_constraints, marginal_units
from checker.pricing.increment import next_increment
from checker.pricing.nearest import Observations, ValidDuals
from checker.pricing.network import Floats, Positions
from checker.pricing.reserves import SERVICES
from checker.pricing.run import Run

#: LMPs decide among the valid duals; the other publications only break ties, so that a wrong one is reported alone.
_RESERVE_WEIGHT, _SHADOW_PRICE_WEIGHT = 0.1, 0.01


@dataclass(frozen=True)
class Published:
    """Each table has `market` and `interval_start`; columns other than these are carried through."""

    #: pnode_id, system_energy_price, congestion_price, marginal_loss_price, total_lmp
    lmps: pd.DataFrame
    #: monitored_facility, contingency_facility, shadow_price
    marginal_values: pd.DataFrame
    #: locale, service, mcp
    reserve_prices: pd.DataFrame


@dataclass(frozen=True)
class Precision:
    """How far a published price, in $/MWh, and a case's quantity, in MW, may be from the exact one."""

    price: float
    mw: float


@dataclass(frozen=True)
class Measured(Published):
    """The published rows that the case covers, with `expected_` columns, and the constraints of both sides."""

    constraints: pd.DataFrame

    @property
    def tables(self) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
        """The three published tables."""
        return self.lmps, self.marginal_values, self.reserve_prices


def _positions(known: list[tuple[str, str]], first: pd.Series, second: pd.Series) -> Positions:
    """A name that is not known as it is written is matched by its letters and numbers."""
    position = {key: index for index, key in enumerate(known)}
    keys = list(zip(plain_names(first), plain_names(second), strict=True))
    if strangers := set(keys) - position.keys():
        loosely = {tuple(map(name_key, key)): index for key, index in position.items()}
        position |= {key: loosely.get(tuple(map(name_key, key)), -1) for key in strangers}
    return np.array([position[key] for key in keys], np.intp)


def measure(clearing: Clearing, rows: Published, precision: Precision) -> Measured:
    """The expected values are one valid set of prices, or each bus's cost of the next MW if that is nearer."""
    run, interval = clearing.pricing, clearing.pricing.interval
    constraints, reserves = interval.constraints, interval.reserves
    increment = next_increment(run)
    unrelaxed = increment if clearing.dispatch is run else next_increment(clearing.dispatch)

    lmps, shadows, mcps = rows.lmps, rows.marginal_values, rows.reserve_prices
    buses = interval.network.find(lmps["pnode_id"])
    contingencies = shadows["contingency_facility"].fillna(BASE_CASE)
    posted = _positions(constraints.keys, shadows["monitored_facility"], contingencies)
    services = [(zone.upper(), SERVICES[rank]) for zone, rank in reserves.priced]
    priced = _positions(services, mcps["locale"], mcps["service"])
    rows = Published(lmps[buses >= 0], shadows[posted >= 0], mcps[priced >= 0])
    strangers = shadows[posted < 0]
    buses, posted, priced = buses[buses >= 0], posted[posted >= 0], priced[priced >= 0]

    valid = ValidDuals(run, precision.mw)
    duals = valid.nearest(_observations(run, rows, buses, posted, priced, precision.price), precision.price)
    prices = components(run, duals)
    if (
        _miss(rows.lmps, increment.prices, buses, precision)
        < _miss(rows.lmps, prices, buses, precision) - precision.price
    ):
        prices, duals = increment.prices, np.pad(increment.duals, (0, len(duals) - len(increment.duals)))
    values, context = run.marginal_values(duals), _context(run, prices)
    congestion = rows.lmps["congestion_price"].to_numpy(float)
    return Measured(
        rows.lmps.assign(
            expected_energy=prices.energy,
            expected_congestion=prices.congestion[buses],
            expected_loss=prices.loss[buses],
            expected_total=prices.total[buses],
            loss_factor=interval.loss_factors[buses],
            dispatch_run_lmp=unrelaxed.prices.total[buses],
            next_mw_lmp=increment.prices.total[buses],
            **explaining_constraints(run, duals, prices, buses, congestion, posted),
            **context,
        ),
        rows.marginal_values.assign(
            expected_shadow_price=-values[posted],
            flow_mw=run.loadings[posted],
            limit_mw=constraints.limit[posted],
            **context,
        ),
        rows.reserve_prices.assign(expected_mcp=(reserves.price_terms @ duals[run.program.needs])[priced], **context),
        _both_sides(run, values, posted, rows.marginal_values, strangers),
    )


def _miss(lmps: pd.DataFrame, prices: Components, buses: Positions, precision: Precision) -> float:
    published = lmps[["system_energy_price", "congestion_price", "total_lmp"]].to_numpy(float)
    expected = np.column_stack([np.full(len(buses), prices.energy), prices.congestion[buses], prices.total[buses]])
    return float(np.nansum((np.abs(published - expected) - precision.price).clip(0)))


def _both_sides(
    run: Run, values: Floats, posted: Positions, matched: pd.DataFrame, strangers: pd.DataFrame
) -> pd.DataFrame:
    """A value is missing on the side that lacks the constraint. `position` is its place in the case."""
    constraints, sizes = run.interval.constraints, np.full(len(values), np.nan)
    sizes[posted] = np.abs(matched["shadow_price"].to_numpy(float))
    own = np.flatnonzero((values > 1e-7) | ~np.isnan(sizes))
    absent = np.full(len(strangers), np.nan)
    return pd.DataFrame(
        {
            "facility": [*constraints.facility.iloc[own], *strangers["monitored_facility"]],
            "contingency": [*constraints.contingency.iloc[own], *strangers["contingency_facility"].fillna(BASE_CASE)],
            "posted_value": np.append(sizes[own], np.abs(strangers["shadow_price"].to_numpy(float))),
            "recomputed_value": np.append(values[own], absent),
            "position": np.append(own, absent),
        }
    )


def _context(run: Run, prices: Components) -> dict[str, object]:
    """What the interval's prices rest on."""
    interval, settings, duals = run.interval, run.interval.settings, run.optimum.duals
    factor = settings.pricing_run_penalty_factor
    return {
        "marginal_units": marginal_units(run),
        "losses_estimated": interval.losses_estimated,
        "limits_relaxed": int((run.limits > interval.constraints.limit).sum()),
        "fast_start_units_unrelaxed": int(interval.fleet.fast_start.sum()) - len(run.program.relaxed_units),
        "default_curve_prices_reserve": bool(
            (duals[run.program.needs][interval.reserves.on_default_curve] > 1e-6).any()
        ),
        "pricing_run_factor_reached": factor is not None and bool(np.isclose(run.marginal_values(duals), factor).any()),
        "energy_capped": prices.energy == settings.energy_price_cap,
    }


def _observations(
    run: Run, rows: Published, buses: Positions, posted: Positions, priced: Positions, rounding: float
) -> Observations:
    """Each published value as a sum over the duals of the balance, the limits and the reserve requirements."""
    interval, count = run.interval, len(run.watched)
    dual_rows = np.concatenate([[run.program.balance], run.flow_rows, run.program.needs])
    limits, needs = slice(1, 1 + count), slice(1 + count, None)
    energy = np.zeros(len(dual_rows))
    energy[0], energy[limits] = 1, run.shift_factors @ interval.reference
    congestion, shadow, reserve = (np.zeros((len(of), len(dual_rows))) for of in (buses, posted, priced))
    congestion[:, limits] = run.shift_factors[:, buses].T - energy[limits]
    shadow[:, limits] = (posted[:, None] == run.watched) * run.directions[run.watched]
    # Where the same prices can come from a posted constraint or from another, the posted one is taken.
    unposted = np.eye(len(dual_rows))[limits][~np.isin(run.watched, posted) & bool(len(posted))]
    reserve[:, needs] = interval.reserves.price_terms[priced]
    total = congestion + np.outer(1 - interval.loss_factors[buses], energy)

    def column(table: pd.DataFrame, name: str) -> Floats:
        return np.asarray(table[name].to_numpy(float))

    energies = rows.lmps["system_energy_price"].dropna().astype(float)
    split = rows.lmps[["system_energy_price", "congestion_price"]].notna().all(axis=1)
    groups = [
        (energy[None], np.array([energies.median()]), len(buses) + 1),
        (congestion, column(rows.lmps, "congestion_price"), 1),
        (total, np.where(split, np.nan, column(rows.lmps, "total_lmp")), 1),
        (shadow, -np.abs(column(rows.marginal_values, "shadow_price")), _SHADOW_PRICE_WEIGHT),
        (unposted, np.zeros(len(unposted)), _SHADOW_PRICE_WEIGHT / 10),
        (reserve, column(rows.reserve_prices, "mcp"), _RESERVE_WEIGHT),
    ]
    terms, values = np.vstack([group[0] for group in groups]), np.concatenate([group[1] for group in groups])
    weights = np.concatenate([np.full(len(group[1]), group[2], float) for group in groups])
    at_least, cap = np.zeros(len(values), bool), interval.settings.energy_price_cap
    at_least[0] = cap is not None and values[0] >= cap - rounding
    known = ~np.isnan(values)
    return Observations(dual_rows, terms[known], values[known], weights[known], at_least[known])
