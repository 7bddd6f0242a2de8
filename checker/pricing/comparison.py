"""Set published prices beside the nearest prices that are optimal for a case. The rules judge the gaps."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.pricing.cases import Case, split_cases
from checker.pricing.clearing import Clearing, Components, clear, components
from checker.pricing.errors import PricingError
from checker.pricing.explain import explaining_constraints, marginal_units
from checker.pricing.nearest import Observations, ValidDuals
from checker.pricing.network import Floats, Positions
from checker.pricing.reserves import SERVICES
from checker.pricing.run import Run
from checker.pricing.settings import Settings, SettingsAt
from checker.pricing.tables import TIME, Tables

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
class Comparison(Published):
    """The published rows that a case covers, with `expected_` columns, and a row for each interval that was tried."""

    intervals: pd.DataFrame


def compare(
    tables: Tables, published: Published, settings: Settings | SettingsAt, *, rounding: float, tolerance_mw: float
) -> Comparison:
    """Measure what was published against each case. An interval that cannot be priced gives its `problem`.

    `rounding` is how far in $/MWh a published value may be from the exact one, and `tolerance_mw` the same for the
    case's quantities. An undated case stands for the one interval in which its buses have prices.
    """
    feeds = (published.lmps, published.marginal_values, published.reserve_prices)
    positions = [feed.groupby(["market", TIME]).indices for feed in feeds]
    parts: list[list[pd.DataFrame]] = [[], [], []]
    intervals: list[dict[str, object]] = []
    for case_id, own in split_cases(tables):
        try:
            case = Case(case_id, own)
            _date(case, published.lmps)
            case.times = [time for time in case.times if any((case.market(time), time) in at for at in positions)]
        except PricingError as error:
            intervals.append({"case_id": case_id, "problem": str(error), "compared": 0})
            continue
        if not case.times:
            intervals.append({"case_id": case_id, "compared": 0})
        for market, time, clearing in clear(case, settings):
            interval: dict[str, object] = {"case_id": case_id, "market": market, TIME: time, "compared": 0}
            intervals.append(interval)
            rows = [feed.iloc[at.get((market, time), [])] for feed, at in zip(feeds, positions, strict=True)]
            try:
                if isinstance(clearing, PricingError):
                    raise clearing
                measured = _measure(clearing, Published(*rows), rounding, tolerance_mw)
            except PricingError as error:
                interval["problem"] = str(error)
                continue
            interval["compared"] = sum(map(len, measured))
            for part, frame in zip(parts, measured, strict=True):
                part.append(
                    frame.assign(case_id=case_id, interval_minutes=case.stated("interval_minutes", time, np.nan))
                )
    lmps, marginal_values, reserve_prices = (
        pd.concat(part, ignore_index=True) if part else feed.iloc[:0] for part, feed in zip(parts, feeds, strict=True)
    )
    summary = pd.DataFrame(intervals, columns=["case_id", "market", TIME, "compared", "problem"])
    return Comparison(lmps, marginal_values, reserve_prices, summary)


def _date(case: Case, lmps: pd.DataFrame) -> None:
    if case.times != [None]:
        return
    own = lmps["pnode_id"].isin(case.bus_ids()) & (lmps["market"] == case.market(None))
    times = list(lmps.loc[own, TIME].unique())
    if len(times) > 1:
        raise PricingError(
            "the case has no date and its buses have prices in several intervals: date it in case_intervals"
        )
    case.times = times or [None]


def _squeezed(names: pd.Series) -> list[str]:
    return [" ".join(name.upper().split()) if isinstance(name, str) else "" for name in names]


def _positions(known: list[tuple[str, str]], first: pd.Series, second: pd.Series) -> Positions:
    position = {key: index for index, key in enumerate(known)}
    return np.array([position.get(key, -1) for key in zip(_squeezed(first), _squeezed(second), strict=True)], np.intp)


def _measure(clearing: Clearing, rows: Published, rounding: float, tolerance_mw: float) -> list[pd.DataFrame]:
    run, interval = clearing.pricing, clearing.pricing.interval
    constraints, reserves = interval.constraints, interval.reserves
    dispatch_run_lmp = components(clearing.dispatch, clearing.dispatch.optimum.duals).total

    lmps, shadows, mcps = rows.lmps, rows.marginal_values, rows.reserve_prices
    buses = interval.network.find(lmps["pnode_id"])
    facilities = zip(_squeezed(constraints.facility), _squeezed(constraints.contingency), strict=True)
    posted = _positions(
        list(facilities), shadows["monitored_facility"], shadows["contingency_facility"].fillna("ACTUAL")
    )
    services = [(zone.upper(), SERVICES[rank]) for zone, rank in reserves.priced]
    priced = _positions(services, mcps["locale"], mcps["service"])
    rows = Published(lmps[buses >= 0], shadows[posted >= 0], mcps[priced >= 0])
    buses, posted, priced = buses[buses >= 0], posted[posted >= 0], priced[priced >= 0]

    valid = ValidDuals(run, tolerance_mw)
    duals = valid.nearest(_observations(run, rows, buses, posted, priced, rounding), rounding)
    prices = components(run, duals)
    shadow_price = np.zeros(len(run.limits))
    shadow_price[run.watched] = -np.abs(duals[run.flow_rows])
    context = _context(run, prices)
    congestion = rows.lmps["congestion_price"].to_numpy(float)
    return [
        rows.lmps.assign(
            expected_energy=prices.energy,
            expected_congestion=prices.congestion[buses],
            expected_loss=prices.loss[buses],
            expected_total=prices.total[buses],
            loss_factor=interval.loss_factors[buses],
            dispatch_run_lmp=dispatch_run_lmp[buses],
            **explaining_constraints(run, duals, prices, buses, congestion, posted),
            **context,
        ),
        rows.marginal_values.assign(
            expected_shadow_price=shadow_price[posted],
            flow_mw=np.abs(run.flows[posted]),
            limit_mw=constraints.limit[posted],
            **context,
        ),
        rows.reserve_prices.assign(expected_mcp=(reserves.price_terms @ duals[run.program.needs])[priced], **context),
    ]


def _context(run: Run, prices: Components) -> dict[str, object]:
    """What the interval's prices rest on."""
    interval, settings, duals = run.interval, run.interval.settings, run.optimum.duals
    shadow_prices = np.abs(duals[run.flow_rows[run.flow_rows < len(duals)]])
    factor = settings.pricing_run_penalty_factor
    return {
        "marginal_units": marginal_units(run),
        "losses_estimated": interval.losses_estimated,
        "limits_relaxed": int((run.limits > interval.constraints.limit).sum()),
        "fast_start_units_unrelaxed": int(interval.fleet.fast_start.sum()) - len(run.program.relaxed_units),
        "default_curve_prices_reserve": bool(
            (duals[run.program.needs][interval.reserves.on_default_curve] > 1e-6).any()
        ),
        "pricing_run_factor_reached": factor is not None and bool(np.isclose(shadow_prices, factor).any()),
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
    shadow[:, limits] = (posted[:, None] == run.watched) * np.sign(run.flows[run.watched])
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
        (reserve, column(rows.reserve_prices, "mcp"), _RESERVE_WEIGHT),
    ]
    terms, values = np.vstack([group[0] for group in groups]), np.concatenate([group[1] for group in groups])
    weights = np.concatenate([np.full(len(group[1]), group[2], float) for group in groups])
    at_least, cap = np.zeros(len(values), bool), interval.settings.energy_price_cap
    at_least[0] = cap is not None and values[0] >= cap - rounding
    known = ~np.isnan(values)
    return Observations(dual_rows, terms[known], values[known], weights[known], at_least[known])
