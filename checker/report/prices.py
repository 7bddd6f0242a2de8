"""Writes recomputed prices, under Data Miner's column names where it has them."""

import sys
from dataclasses import fields
from pathlib import Path

import pandas as pd

from checker.errors import printable
from checker.folders.staging import staged
from checker.pricing import Prices
from checker.pricing.tables import TIME
from checker.report.sheets import write_csv
from checker.report.terminal import SHOWN

FILES = [f"{part.name}.csv" for part in fields(Prices)]
_BY_MARKET = ["system_energy_price", "congestion_price", "marginal_loss_price", "total_lmp"]


def write_prices(prices: Prices, out: Path) -> None:
    """A file for each table. Day-ahead LMPs have `_da` columns, and a file of their own beside real-time ones."""
    files = {part.name: getattr(prices, part.name) for part in fields(prices)}
    markets = dict(iter(files.pop("lmps").groupby("market")))
    for market, lmps in markets.items():
        suffixed = {column: f"{column}_{market.lower()}" for column in _BY_MARKET}
        name = "lmps_da" if market == "DA" and len(markets) > 1 else "lmps"
        files[name] = lmps.drop(columns="market").rename(columns=suffixed)
    with staged(out, ["lmps_da.csv", *FILES]) as folder:
        for name, table in files.items():
            cells = _cells(table)
            write_csv(folder / f"{name}.csv", list(cells.columns), cells.itertuples(index=False, name=None))


def _cells(table: pd.DataFrame) -> pd.DataFrame:
    numbers = {name: table[name].round(6) + 0.0 for name in table.select_dtypes("float")}
    stamps = {time: f"{time:%Y-%m-%dT%H:%M:%S}" for time in table[TIME].dropna().unique()}
    table = table.assign(**numbers, **{TIME: table[TIME].map(stamps)})
    table = table.astype(object).where(table.notna(), None)
    return table.rename(columns={TIME: "datetime_beginning_utc"}) if stamps else table.drop(columns=TIME)


def print_prices(prices: Prices, notices: list[str], out: Path) -> None:
    for notice in notices:
        print(f"notice: {printable(notice)}", file=sys.stderr)
    lmps, constraints, intervals = prices.lmps, prices.marginal_values, len(prices.intervals)
    print(
        f"Priced {lmps['pnode_id'].nunique():,} buses in {intervals:,} interval{'s' * (intervals > 1)}, from "
        f"{lmps['total_lmp'].min():,.2f} to {lmps['total_lmp'].max():,.2f} $/MWh. Constraints binding: "
        f"{len(constraints):,}, of which over their limit: {(constraints['violation_mw'] > 0).sum():,}."
    )
    if intervals == 1 and len(lmps) <= SHOWN:
        print(f"{'bus':>12}{'energy':>12}{'congestion':>12}{'loss':>12}{'LMP':>12}")
        for bus, parts in zip(lmps["pnode_id"], lmps[_BY_MARKET].round(2).to_numpy() + 0.0, strict=True):
            print(f"{bus:>12}" + "".join(f"{part:12,.2f}" for part in parts))
    print(printable(f"Prices: {out / 'lmps.csv'}"))
