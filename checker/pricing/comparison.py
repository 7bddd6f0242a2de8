"""Set published prices beside the nearest prices that are optimal for a case. The rules judge the gaps."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from checker.pricing.assumptions import with_assumptions
from checker.pricing.cases import Case, split_cases
from checker.pricing.clearing import clear
from checker.pricing.errors import PricingError
from checker.pricing.published import Precision, Published, measure
from checker.pricing.settings import Settings, SettingsAt
from checker.pricing.tables import TIME, Tables


@dataclass(frozen=True)
class Comparison(Published):
    """The published rows that a case covers, with `expected_` columns, and a row for each interval that was tried."""

    intervals: pd.DataFrame
    #: Each constraint that is posted or that binds in the case, with its `posted_value` and its `recomputed_value`.
    constraints: pd.DataFrame = field(default_factory=pd.DataFrame)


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
    constraints, precision = [], Precision(rounding, tolerance_mw)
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
                measured = with_assumptions(measure(clearing, Published(*rows), precision), case, clearing, precision)
            except PricingError as error:
                interval["problem"] = str(error)
                continue
            interval["compared"] = sum(map(len, measured.tables))
            if interval["compared"] or len(measured.constraints) > 1:
                constraints.append(measured.constraints.assign(case_id=case_id, market=market, **{TIME: time}))
            for part, frame in zip(parts, measured.tables, strict=True):
                part.append(
                    frame.assign(case_id=case_id, interval_minutes=case.stated("interval_minutes", time, np.nan))
                )
    lmps, marginal_values, reserve_prices = (
        pd.concat(part, ignore_index=True) if part else feed.iloc[:0] for part, feed in zip(parts, feeds, strict=True)
    )
    summary = pd.DataFrame(intervals, columns=["case_id", "market", TIME, "compared", "problem"])
    return Comparison(lmps, marginal_values, reserve_prices, summary, pd.concat(constraints or [pd.DataFrame()]))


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
