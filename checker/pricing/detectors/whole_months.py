"""Faults that last a month: a constant in one node's prices, and prices that belong to other hours' constraints."""

import numpy as np
import pandas as pd

from checker.pricing.detectors.congestion import CongestionModel
from checker.pricing.detectors.losses import loss_offsets, usable_losses
from checker.pricing.detectors.series import Floats, Month, Places, drawing, months

_OFFSET = ["feed", "month", "pnode_id", "component", "steady_gap", "standard_error", "hours", "drawing"]
_SHIFT = ["feed", "month", "shift_hours", "misfit", "shifted_misfit", "drawing"]
_DRAWN_HOURS = 48


def _congestion(month: Month, design: Floats) -> Floats:
    """Blank unless a constraint bound in the hour, and all that did are known."""
    return np.where(
        (month.matrix("constraints_known") == 1) & design.any(axis=1, keepdims=True), month.matrix("prices"), np.nan
    )


def measure_offsets(series: pd.DataFrame, shadow_prices: pd.DataFrame) -> pd.DataFrame:
    """The constant in each node's loss prices, and in its congestion prices, where one could be seen."""
    rows = []
    for month in months(series):
        (energy, losses), design = usable_losses(month), month.design(shadow_prices)
        for component, prices in (("loss", losses), ("congestion", _congestion(month, design))):
            for times, nodes in month.groups(prices):
                own = prices[np.ix_(times, nodes)]
                offsets, errors = (
                    loss_offsets(energy[times], own)
                    if component == "loss"
                    else CongestionModel(month.hours[times], design[times]).offsets(own)
                )
                slots = month.slots[times[:_DRAWN_HOURS]]
                for node, first, offset, error in zip(nodes, own[:_DRAWN_HOURS].T, offsets, errors, strict=True):
                    if not np.isnan(offset):
                        is_large = abs(offset) >= month.terms["offset_least_gap"]
                        points = drawing(slots, first, first - offset) if is_large else None
                        where = month.terms["feed"], month.terms["month"], month.ids[node]
                        rows.append((*where, component, offset, error, len(times), points))
    return pd.DataFrame(rows, columns=_OFFSET)


def measure_shifts(series: pd.DataFrame, shadow_prices: pd.DataFrame) -> pd.DataFrame:
    """How well the first group of nodes fits the shadow prices as stamped, and at the best of the other alignments."""
    rows = []
    for month in months(series):
        design = month.design(shadow_prices)
        for times, nodes in month.groups(_congestion(month, design)):
            rows.append((month.terms["feed"], month.terms["month"], *_alignments(month, design, times, nodes)))
            break
    return pd.DataFrame(rows, columns=_SHIFT)


def _alignments(month: Month, design: Floats, times: Places, nodes: Places) -> tuple[int, float, float, object]:
    model, prices = CongestionModel(month.hours[times], design[times]), month.matrix("prices")[:, nodes]
    known = ~np.isnan(prices).any(axis=1)

    def later_by(hours: int) -> Floats:
        return np.column_stack(
            [np.interp(month.hours[times] + hours, month.hours[known], own) for own in prices[known].T]
        )

    def misfit(hours: int) -> float:
        return float(np.median(np.abs(model.misses(later_by(hours))).mean(axis=1)))

    most = int(month.terms["longest_shift"])
    best = min((hours for hours in range(-most, most + 1) if hours), key=misfit, default=0)
    node, moved = prices[times].std(axis=0).argmax(), later_by(best)
    expected = (moved - model.misses(moved))[:_DRAWN_HOURS, node]
    points = drawing(month.slots[times[:_DRAWN_HOURS]], prices[times[:_DRAWN_HOURS], node], expected)
    return best, misfit(0), misfit(best), points
