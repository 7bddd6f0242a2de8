"""Writes the demo's synthetic pricing case, and the prices published for it, for twenty minutes of a made-up grid.

The intervals are plain, congested, fast-start and short of reserve, in that order. Run it from the repository's root
with `python -m examples.generators.repricing`.
"""

from pathlib import Path

import pandas as pd

from checker.jobs.price import price_case

FOLDER = Path(__file__).parents[1] / "demo" / "repricing"
TIME = "datetime_beginning_utc"
TIMES = [f"2024-06-20T21:{minute:02}:00" for minute in (0, 5, 10, 15)]
PLAIN, CONGESTED, FAST_START, SHORTAGE = TIMES
BUSES = dict(enumerate(["IRONWOOD", "JUNIPER", "KATSURA", "LARCH", "MAPLE", "NUTMEG"], 9101))


def write(name: str, rows: pd.DataFrame) -> Path:
    path = FOLDER / f"synthetic_{name}.csv"
    rows.to_csv(path, index=False, encoding="utf-8", lineterminator="\n")
    return path


def table(columns: str, rows: list[tuple]) -> pd.DataFrame:
    return pd.DataFrame(rows, columns=columns.split())


def case() -> dict[str, pd.DataFrame]:
    lines = [(9101, 9102, 0.02), (9102, 9103, 0.03), (9103, 9104, 0.02), (9104, 9105, 0.03), (9105, 9106, 0.02)]
    lines += [(9106, 9101, 0.03), (9102, 9105, 0.04)]
    guarded = ("JUNIPER-KATSURA", "JUNIPER-MAPLE", "SYNTHETIC JUNIPER-KATSURA 230 KV", "SYNTHETIC JUNIPER-MAPLE")
    return {
        "intervals": table(
            f"{TIME} case_market load_scale", [(t, "RT", s) for t, s in zip(TIMES, (0.8, 0.9, 1.12, 1.27), strict=True)]
        ),
        "buses": table("bus_id bus_name", [(bus, f"SYNTHETIC {name}") for bus, name in BUSES.items()]),
        "branches": table(
            "branch_id from_bus to_bus reactance_pu", [(f"{BUSES[a]}-{BUSES[b]}", a, b, x) for a, b, x in lines]
        ),
        "constraints": table(
            f"{TIME} monitored_branch outaged_branches monitored_facility contingency_facility limit_mw",
            [(None, *guarded, 600), (CONGESTED, *guarded, 300)],
        ),
        "loads": table("bus_id load_mw", [(9102, 150), (9103, 300), (9104, 350), (9105, 200)]),
        "loss_factors": table(
            "bus_id loss_factor", list(zip(BUSES, (0.02, 0.01, -0.004, -0.006, 0.003, 0.014), strict=True))
        ),
        "units": table(
            f"{TIME} unit_id bus_id min_mw max_mw online fast_start start_cost no_load_cost min_run_hours",
            [
                (None, "IRONWOOD 1", 9101, 200, 700, True, False, None, None, None),
                (None, "NUTMEG 1", 9106, 50, 250, True, False, None, None, None),
                (None, "LARCH 1", 9104, 40, 250, True, False, None, None, None),
                (None, "KATSURA CT", 9103, 90, 100, False, True, 1500, 600, 1),
                *[(time, "KATSURA CT", 9103, 90, 100, True, True, 1500, 600, 1) for time in (FAST_START, SHORTAGE)],
            ],
        ),
        "offers": table(
            "unit_id up_to_mw offer_price",
            [
                *[("IRONWOOD 1", 450, 18), ("IRONWOOD 1", 700, 24), ("NUTMEG 1", 250, 29)],
                *[("LARCH 1", 150, 41), ("LARCH 1", 250, 47), ("KATSURA CT", 100, 68)],
            ],
        ),
        "prd_curves": table("bus_id reduction_mw reduction_price", [(9104, 10, 500)]),
        "reserve_offers": table(
            "unit_id reserve_product reserve_mw reserve_price",
            [("LARCH 1", "SYNCHRONIZED", 120, 0), ("NUTMEG 1", "SYNCHRONIZED", 60, 0)],
        ),
        "reserve_needs": table(
            "reserve_zone reserve_service requirement_mw penalty_factor", [("PJM_RTO", "SR", 100, 850)]
        ),
    }


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    prices, _ = price_case(
        [write(f"case_{name}", rows.assign(case_id="SYNTHETIC GRID")) for name, rows in case().items()]
    )

    def feed(rows: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
        return rows.assign(**{TIME: rows["interval_start"].dt.strftime("%Y-%m-%dT%H:%M:%S")})[[TIME, *columns]].round(2)

    parts = ["system_energy_price", "congestion_price", "marginal_loss_price"]
    lmps = prices.lmps.copy()
    unrelaxed = lmps["interval_start"] == pd.Timestamp(FAST_START, tz="UTC")
    lmps.loc[unrelaxed, parts] = (
        lmps.loc[unrelaxed, parts].mul(lmps["dispatch_run_lmp"] / lmps["total_lmp"], axis=0).dropna()
    )
    lmps = feed(lmps, ["pnode_id", "pnode_name", *parts])
    lmps.loc[(lmps[TIME] == CONGESTED) & (lmps["pnode_id"] == 9105), "congestion_price"] += 3.5
    lmps[[*parts, "total_lmp"]] = lmps[parts].assign(total_lmp=lmps[parts].sum(axis=1)).round(2) + 0.0
    write("published_lmps", lmps.rename(columns={column: f"{column}_rt" for column in [*parts, "total_lmp"]}))

    constraint = [
        "monitored_facility",
        "contingency_facility",
        "transmission_constraint_penalty_factor",
        "shadow_price",
    ]
    write("published_marginal_values", feed(prices.marginal_values, constraint))
    reserves = prices.reserve_prices[prices.reserve_prices["service"] == "SR"]
    write("published_reserves", feed(reserves, ["locale", "service", "mcp", "as_req_mw", "total_mw"]))

    solutions = [
        (f"SCED-{n + 1}", f"2024-06-20 17:{5 * n + 5:02}", f"2024-06-20 {'16:57' if n == 0 else f'17:{5 * n - 3:02}'}")
        for n in range(4)
    ]
    write("dispatch_cases", table("dispatch_case_id target_time approved_at", solutions))
    used = ["SCED-1", "SCED-2", "SCED-3", "SCED-3"]
    runs = table(f"{TIME} reference_case_id", list(zip(TIMES, used, strict=True)))
    write("pricing_runs", runs.assign(technical_problem=False))


if __name__ == "__main__":
    main()
