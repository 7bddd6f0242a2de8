"""False alarms and planted errors for the fit of congestion prices to posted shadow prices.

    python benchmarks/pricing_fit.py DA_HRL_LMPS.csv DA_MARGINAL_VALUE.csv [--standard-errors N] [--floor DOLLARS]

Every price is predicted from a fit that leaves it out. The largest score of each half of the period is shown, so that a
threshold chosen on the first can be judged on the second. Errors are planted one a node at a time, in any interval.
"""

import argparse
import sys
from pathlib import Path

import numpy as np
import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from checker.pricing import fit_congestion

TIME = "datetime_beginning_utc"


def read(path):
    rows = pd.read_csv(path, encoding="utf-8-sig")
    return rows.assign(**{TIME: pd.to_datetime(rows[TIME], format="%m/%d/%Y %I:%M:%S %p")})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lmps")
    parser.add_argument("marginal_values")
    parser.add_argument("--standard-errors", type=float, default=8)
    parser.add_argument("--floor", type=float, default=1)
    options = parser.parse_args()
    lmps, constraint = read(options.lmps), ["monitored_facility", "contingency_facility"]
    shadow_prices = read(options.marginal_values).pivot(index=TIME, columns=constraint, values="shadow_price")
    congestion = lmps[lmps["row_is_current"]].pivot(index=TIME, columns="pnode_id", values="congestion_price_da")
    congestion = congestion.reindex(shadow_prices.index)

    def judge(prices):
        predicted, errors = fit_congestion(prices, shadow_prices)
        gaps = (prices - predicted).abs().to_numpy()
        return gaps / errors.to_numpy(), gaps > np.maximum(options.standard_errors * errors.to_numpy(), options.floor)

    scores, alarms = judge(congestion)
    print(f"{congestion.size} prices, {shadow_prices.shape[1]} constraints, {np.isfinite(scores).sum()} predicted")
    for name, half in zip(("first", "second"), np.array_split(np.arange(len(scores)), 2), strict=True):
        print(
            f"{name} half: {alarms[half].sum()} false alarms in {np.isfinite(scores[half]).sum()}, "
            f"largest score {np.nanmax(scores[half]):.1f} standard errors"
        )

    random, copies = np.random.default_rng(0), pd.concat([congestion] * 100, axis=1, ignore_index=True)
    clean_alarms, nodes = np.tile(alarms, 100), np.arange(copies.shape[1])
    print("planted $/MWh   found, of all   found, of predicted   other alarms")
    for size in (0.5, 1, 2, 3, 5, 10, 20, 50):
        planted, times = np.zeros(copies.shape), random.integers(len(copies), size=len(nodes))
        planted[times, nodes] = size * random.choice([-1, 1], len(nodes))
        scores, raised = judge(copies + planted)
        found, predicted = raised[times, nodes], np.isfinite(scores[times, nodes])
        others = (raised & ~clean_alarms & (planted == 0)).sum()
        print(f"{size:13} {found.mean():15.1%} {found[predicted].mean():21.1%} {others:14}")


if __name__ == "__main__":
    main()
