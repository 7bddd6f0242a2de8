"""Which recomputed values each assumption bears on, found by pricing the interval again with it changed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from checker.pricing.cases import Case
from checker.pricing.clearing import Clearing, clear
from checker.pricing.errors import PricingError
from checker.pricing.network import Floats
from checker.pricing.published import Measured, Precision, measure
from checker.pricing.run import Run
from checker.pricing.settings import REAL_TIME, FactorTerm, Settings

#: For each column of results: the table, and its published and expected columns.
_VALUES = (
    ("energy_moved_by", 0, "system_energy_price", "expected_energy"),
    ("congestion_moved_by", 0, "congestion_price", "expected_congestion"),
    ("loss_moved_by", 0, "marginal_loss_price", "expected_loss"),
    ("moved_by", 0, "total_lmp", "expected_total"),
    ("moved_by", 1, "shadow_price", "expected_shadow_price"),
    ("moved_by", 2, "mcp", "expected_mcp"),
)
#: A figure that is unknown is tried at this many times its size, and at as small a share of it.
_FAR = 10.0
_NO_LIMIT_MW = 1e7
#: The other reading spreads a start cost over the hour for which prices are quoted.
_HOUR = 1.0


@dataclass(frozen=True)
class _Assumption:
    words: str
    others: list[Settings]
    #: True where `others` are all the readings that there are, so that it excuses only a value within their range.
    exhaustive: bool = False
    #: Whether it can part a loss price from the published energy price.
    changes_losses: bool = False
    #: True where no reading gives a lower energy price than the lowest of `others`, so that it excuses none under that.
    floors_energy: bool = False


def _assumptions(run: Run, context: pd.Series) -> Iterator[_Assumption]:
    settings = run.interval.settings
    scales, cap, factor = (1 / _FAR, _FAR), settings.energy_price_cap, settings.pricing_run_penalty_factor
    if context["losses_estimated"]:
        others = [replace(settings, estimated_loss_scale=scale) for scale in (0, 2)]
        yield _Assumption("losses taken around a lossless dispatch", others, changes_losses=True)
    if context["limits_relaxed"]:
        others = [replace(settings, relaxation_margin_mw=margin) for margin in (0, _NO_LIMIT_MW)]
        yield _Assumption("the amount by which a limit was relaxed", others)
    if context["fast_start_units_unrelaxed"]:
        others = [replace(settings, fast_start_pricing=True, least_start_hours=hours) for hours in (0, _HOUR)]
        yield _Assumption("the date on which fast-start pricing began", others, exhaustive=True)
    elif run.interval.fleet.shortest_start_hours < _HOUR:
        others = [replace(settings, least_start_hours=_HOUR)]
        yield _Assumption("a start cost spread over a minimum run of under an hour", others, exhaustive=True)
    if context["default_curve_prices_reserve"]:
        first, second, third = settings.reserve_penalty_factors
        wide = tuple((mw * _FAR, price * _FAR) for mw, price in settings.reserve_extension)
        others = [
            replace(settings, reserve_penalty_factors=(first * by, second * by, third * by), reserve_extension=steps)
            for by, steps in ((0, ()), (1, ()), (_FAR, wide))
        ]
        yield _Assumption("the default reserve demand curve", others, floors_energy=True)
    if context["pricing_run_factor_reached"] and factor is not None:
        others = [replace(settings, pricing_run_penalty_factor=factor * by) for by in scales]
        yield _Assumption("the penalty factor of the day-ahead pricing run", others)
    if context["energy_capped"] and cap is not None:
        others = [replace(settings, energy_price_cap=cap * by) for by in scales]
        yield _Assumption("the cap on the energy price", others, changes_losses=True)


def _published(measured: Measured) -> list[Floats]:
    values = [measured.tables[table][column].to_numpy(float) for _, table, column, _ in _VALUES]
    return [-np.abs(own) if value[2] == "shadow_price" else own for own, value in zip(values, _VALUES, strict=True)]


def _expected(measured: Measured) -> list[Floats]:
    return [measured.tables[table][column].to_numpy(float) for _, table, _, column in _VALUES]


def _fits(published: list[Floats], expected: list[Floats], precision: Precision) -> bool:
    return not any((np.abs(a - b) > precision.price + 1e-4).any() for a, b in zip(published, expected, strict=True))


def with_assumptions(measured: Measured, case: Case, clearing: Clearing, precision: Precision) -> Measured:
    """Add `assumed`, the interval's assumptions, and after a miss, those that move each value.

    `fits_other_factor` says that all the values would be right under penalty factors other than those in effect.
    """
    filled = [table for table in measured.tables if len(table)]
    if not filled:
        return measured
    run, published, expected = clearing.pricing, _published(measured), _expected(measured)
    assumptions, missed = list(_assumptions(run, filled[0].iloc[0])), not _fits(published, expected, precision)

    def under(settings: Settings) -> list[Floats]:
        ((_, _, other),) = clear(case, settings, times=[run.interval.time])
        if isinstance(other, PricingError):
            return [np.full(len(values), np.inf) for values in expected]
        return _expected(measure(other, measured, precision))

    moved_by: list[list[list[str]]] = [[[] for _ in values] for values in expected]
    for assumption in assumptions if missed else ():
        outcomes = [expected, *map(under, assumption.others)]
        for index, (name, *_) in enumerate(_VALUES):
            spread = np.array([outcome[index] for outcome in outcomes])
            low, high, own = spread.min(axis=0), spread.max(axis=0), published[index]
            moves = high - low > 1e-3
            if assumption.exhaustive:
                moves &= np.abs(own - own.clip(low, high)) <= precision.price + 1e-3
            if name == "energy_moved_by" and assumption.floors_energy and np.isfinite(spread).all():
                moves &= own >= low - precision.price - 1e-3
            if name == "loss_moved_by" and not assumption.changes_losses:
                moves &= np.isnan(published[0])
            for row in np.flatnonzero(moves):
                moved_by[index][row].append(assumption.words)

    other = _with_implied_factors(run, measured, precision) if missed else None
    fits_other_factor = other is not None and _fits(published, under(other), precision)
    words = [assumption.words for assumption in assumptions]
    tables = [
        table.assign(assumed=[words] * len(table), fits_other_factor=fits_other_factor) for table in measured.tables
    ]
    for (name, table, *_), lists in zip(_VALUES, moved_by, strict=True):
        tables[table][name] = pd.Series(lists, tables[table].index, object)
    return replace(measured, lmps=tables[0], marginal_values=tables[1], reserve_prices=tables[2])


def _with_implied_factors(run: Run, measured: Measured, precision: Precision) -> Settings | None:
    """The settings with each binding constraint's factor at its posted value, or else at what the LMPs imply."""
    interval, lmps = run.interval, measured.lmps.dropna(subset="total_lmp")
    binding = measured.constraints[measured.constraints["recomputed_value"] > 0]
    if binding.empty or interval.market != REAL_TIME:
        return None
    positions, recomputed = binding["position"].to_numpy(np.intp), binding["recomputed_value"].to_numpy(float)
    implied = binding["posted_value"].to_numpy(float)
    if len(lmps):
        buses = interval.network.find(lmps["pnode_id"])
        factors = interval.constraints.shift_factors(positions) * run.directions[positions, None]
        factors = (factors @ interval.reference)[:, None] - factors[:, buses]
        design, prices = factors.T, lmps["congestion_price"].to_numpy(float)
        if np.isnan(prices).any():
            design, prices = (
                np.column_stack([design, 1 - interval.loss_factors[buses]]),
                lmps["total_lmp"].to_numpy(float),
            )
        implied = np.where(np.isnan(implied), np.linalg.lstsq(design, prices)[0][: len(positions)], implied)
    lower = (implied > 0) & (implied < recomputed - precision.price)
    higher = (implied > recomputed + precision.price) & np.isclose(recomputed, run.penalties[positions])
    terms = [
        FactorTerm(*interval.constraints.keys[int(position)], float(factor))
        for position, factor in zip(positions[lower | higher], implied[lower | higher], strict=True)
    ]
    return replace(interval.settings, factor_terms=(*interval.settings.factor_terms, *terms)) if terms else None
