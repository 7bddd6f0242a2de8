"""Congestion prices from posted shadow prices and posted shift factors."""

import pandas as pd

from checker.pricing.tables import TIME

_INTERVAL, _CONSTRAINT = ["market", TIME], ["monitored_facility", "contingency_facility"]


def posted_congestion(shadow_prices: pd.DataFrame, shift_factors: pd.DataFrame) -> pd.DataFrame:
    """A row for each interval with shadow prices and each node with a shift factor that holds in it.

    A shift factor is the MW added to a constraint, in its binding direction, by 1 MW sent from the node to the
    load-weighted reference. One with no time holds in every interval that has none of its own. `expected_congestion`
    is blank where a binding constraint has no factor for the node; `missing_constraint` then names one.
    """
    binding = shadow_prices[[*_INTERVAL, *_CONSTRAINT, "shadow_price"]]
    binding = binding[binding["shadow_price"] != 0].drop_duplicates()
    factors = shift_factors[[TIME, *_CONSTRAINT, "pnode_id", "shift_factor"]]
    dated, undated = factors.dropna(subset=TIME), factors[factors[TIME].isna()].drop(columns=TIME)
    by_time = dated[[TIME, "pnode_id"]].drop_duplicates()
    terms = pd.concat(
        [binding.merge(by_time, on=TIME), binding.merge(undated["pnode_id"].drop_duplicates(), how="cross")]
    ).drop_duplicates()
    for source, key, name in ((dated, [TIME], "dated"), (undated, [], "undated")):
        key = [*key, *_CONSTRAINT, "pnode_id"]
        # Two different factors for one thing leave it unknown.
        agreed = source.drop_duplicates().drop_duplicates(key, keep=False)
        terms = terms.merge(agreed.rename(columns={"shift_factor": name}), on=key, how="left")
    terms["shift_factor"] = terms["dated"].fillna(terms["undated"]).astype(float)
    terms["size"] = terms["shadow_price"].astype(float).abs()
    terms["effect"] = -terms["size"] * terms["shift_factor"]
    terms["missing_constraint"] = terms["monitored_facility"].where(terms["effect"].isna())
    nodes = terms.sort_values("effect", key=abs, ascending=False).groupby([*_INTERVAL, "pnode_id"], as_index=False)
    sums = nodes.agg(
        expected_congestion=("effect", "sum"),
        shadow_price_sum=("size", "sum"),
        largest_constraint=("monitored_facility", "first"),
        largest_effect=("effect", "first"),
        missing_constraint=("missing_constraint", "first"),
    )
    return sums.assign(expected_congestion=sums["expected_congestion"].where(sums["missing_constraint"].isna()))
