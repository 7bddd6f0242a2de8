"""False alarms and planted errors for the detectors on public feeds, through the audit's own rules.

    python benchmarks/pricing_fit.py FOLDER [--rounds N]

FOLDER holds the Data Miner exports named below. The thresholds were set on hours before 16 June 2025, and errors are
planted only from then on, several to an audit, with totals that still add up. One counts as found if there is a
finding at its own node and hour. A congestion price larger than all the shadow prices is a violation, not a review.
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import checker
from checker.compiler.outcomes import Outcome

HUBS, CONSTRAINTS = "da_hrl_lmps_hubs_2025.csv", "da_marginal_value_2025-06.csv"
REAL_TIME = ("rt_hrl_lmps_western_hub_2022.csv", "rt_hrl_lmps_dom_2017.csv", "rt_hrl_lmps_bus_2025.csv")
TIME, TOTAL = "datetime_beginning_utc", "total_lmp_da"
LOSS, CONGESTION = "marginal_loss_price_da", "congestion_price_da"
FITS, LOSSES, REPEATS = "congestion.fits-shadow-prices", "price.loss-follows-energy", "price.repeated-hour"
OFFSETS, SHIFTS, BOUND = "price.no-steady-offset", "congestion.same-hours", "price.congestion-bound"
DETECTORS = (FITS, LOSSES, REPEATS, OFFSETS, SHIFTS)
JUNE, LATER, JULY = (pd.Timestamp(f"2025-{day} 04:00", tz="UTC") for day in ("06-01", "06-16", "07-01"))
HOUR = pd.Timedelta(hours=1)
SIZES = (0.5, 1, 2, 5, 20)
#: Errors of one kind in an audit are this many hours apart, so that no two are one fault.
APART = 12


def read(path):
    rows = pd.read_csv(path, encoding="utf-8-sig")
    times = {
        name: pd.to_datetime(rows[name], format="%m/%d/%Y %I:%M:%S %p", utc=True) for name in rows if "_utc" in name
    }
    return rows.assign(**times).drop(columns=[name for name in rows if "_ept" in name])


def audit(sources, rules=DETECTORS):
    result = checker.audit(sources, as_of="2027-01-01", filters=checker.Filters(rules=rules))
    if result.problems:
        sys.exit(str(result.problems))
    return result


def false_alarms(name, sources):
    print(name)
    for rule, tally in audit(sources).tallies.items():
        if tally.examined:
            alarms, unjudged = tally.counts[Outcome.REVIEW], tally.counts[Outcome.NOT_JUDGED]
            print(f"  {rule:32}{alarms:3} in {tally.examined:6,}; {unjudged:,} not judged")


def raised(prices, column, where, size):
    change = np.where(where, size, 0)
    return prices.assign(**{name: (prices[name] + change).round(6) for name in (column, TOTAL)})


def by_size(prices, constraints, rounds):
    random, hours = np.random.default_rng(0), pd.date_range(LATER, JULY - HOUR, freq="h")
    cells = pd.MultiIndex.from_frame(prices[[TIME, "pnode_id"]])
    print(f"{'$/MWh':8}{'loss':>8}{'congestion':>12}{'planted, each':>15}{'other findings':>16}")
    for size in SIZES:
        found, others, count = Counter(), 0, 0
        for first in range(rounds):
            changed, planted = prices, set()
            for turn, (column, rule) in enumerate(((LOSS, LOSSES), (CONGESTION, FITS))):
                times = hours[(first + turn * APART // 2) % APART :: APART]
                nodes = random.choice(prices["pnode_id"].unique(), len(times))
                where = cells.isin(list(zip(times, nodes, strict=True)))
                changed = raised(changed, column, where, size * random.choice([-1, 1], len(prices)))
                planted |= {(rule, str(node), time.to_pydatetime()) for time, node in zip(times, nodes, strict=True)}
            result = audit({"prices": changed, "constraints": constraints}, (*DETECTORS, BOUND))
            findings = {(each.rule.replace(BOUND, FITS), each.subject, each.occurred_at) for each in result.found}
            found.update(rule for rule, _, _ in findings & planted)
            others, count = others + len(result.found) - len(findings & planted), count + len(times)
        print(f"{size:<8}{found[LOSSES] / count:8.1%}{found[FITS] / count:12.1%}{count:15}{others:16}")


def repeated_hours(prices, constraints):
    times = pd.date_range(LATER, JULY - HOUR, freq=f"{APART - 1}h")
    copies = prices[prices[TIME].isin(times - HOUR)]
    changed = pd.concat([prices[~prices[TIME].isin(times)], copies.assign(**{TIME: copies[TIME] + HOUR})])
    findings = audit({"prices": changed, "constraints": constraints}, ()).found
    found = sum(each.rule == REPEATS and each.occurred_at in times for each in findings)
    print(f"Repeated hours: {found} of {len(times)} found, and {len(findings) - found} other findings")


def whole_months(prices, constraints):
    """All the rules are run, to show that each fault is one finding."""
    hub = prices["pnode_id"] == prices["pnode_id"].min()
    faults = {
        f"prices {hours:+} hours": prices.assign(**{TIME: prices[TIME] + hours * HOUR}) for hours in (1, -1, 4, -4)
    }
    faults |= {f"one hub's {column} +5": raised(prices, column, hub, 5) for column in (CONGESTION, LOSS)}
    for name, changed in faults.items():
        findings = audit({"prices": changed, "constraints": constraints}, ()).found
        print(f"{name}: {dict(Counter(f'{each.outcome} under {each.rule}' for each in findings))}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--rounds", type=int, default=APART, help="audits for each size; 12 plant in every hour once")
    options = parser.parse_args()
    false_alarms("Day-ahead hubs, May to July", [options.folder / HUBS, options.folder / CONSTRAINTS])
    for name in REAL_TIME:
        false_alarms(name, options.folder / name)
    prices, constraints = read(options.folder / HUBS), read(options.folder / CONSTRAINTS)
    prices = prices[(prices[TIME] >= JUNE) & (prices[TIME] < JULY)]
    by_size(prices, constraints, options.rounds)
    repeated_hours(prices, constraints)
    whole_months(prices, constraints)


if __name__ == "__main__":
    main()
