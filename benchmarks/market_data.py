"""Seeded synthetic five-minute prices in the layout of PJM's feed, with a known number of faults."""

import os
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
import pyarrow as pa
import pyarrow.csv

NODES = 12_850
INTERVALS = 288
CONSTRAINTS = 3
START = datetime(2024, 6, 3, 4, tzinfo=UTC)
EASTERN = ZoneInfo("America/New_York")
FIVE_MINUTES = timedelta(minutes=5)
PRICES = ("system_energy_price_rt", "total_lmp_rt", "congestion_price_rt", "marginal_loss_price_rt")
HEADER = ",".join(
    ("datetime_beginning_utc,datetime_beginning_ept,pnode_id,pnode_name,voltage,equipment,type,zone", *PRICES)
)


def stamp(moment: datetime) -> str:
    return f"{moment.month}/{moment.day}/{moment.year} {moment.hour % 12 or 12}:{moment:%M:%S %p}"


def shadow_prices(interval: int, seed: int) -> np.ndarray:
    return np.random.default_rng([seed, interval, 1]).integers(100, 9000, CONSTRAINTS)


def intervals(numbers: list[int], nodes: int, wrong_sums: int, seed: int, planted: Counter[str]) -> Iterator[pa.Table]:
    """Each has `wrong_sums` wrong totals. One in twelve has a wrong energy price, and a second posting, as well."""
    draw = np.random.default_rng(seed)
    factors, losses = draw.uniform(-0.3, 0.3, (nodes, CONSTRAINTS)), draw.uniform(-0.04, 0.04, nodes)
    described = pa.table(
        {
            "pnode_id": 48_000 + 977 * np.arange(nodes),
            "pnode_name": [f"SYNTH{node // 3:04}" for node in range(nodes)],
            "voltage": draw.choice(["13 KV", "138 KV", "230 KV"], nodes),
            "equipment": [f"LOAD T{node % 3}" for node in range(nodes)],
            "type": draw.choice(["LOAD", "GEN"], nodes, p=[0.85, 0.15]),
            "zone": draw.choice(["AEP", "COMED", "DOM", "PSEG"], nodes),
        }
    )
    for number in numbers:
        draw, moment = np.random.default_rng([seed, number]), START + number * FIVE_MINUTES
        rare = number % 12 == 5
        faulty = draw.choice(nodes, wrong_sums + 2, replace=False)
        energy = np.full(nodes, draw.integers(1500, 6000))
        congestion, loss = (factors @ shadow_prices(number, seed)).round(), (losses * energy).round()
        energy[faulty[-1]] += 300 * rare
        total = energy + congestion + loss
        total[faulty[:wrong_sums]] += 100
        rows = np.append(np.arange(nodes), faulty[-2:-1] if rare else faulty[:0])
        cents = [column[rows] for column in (energy, total, congestion, loss)]
        if rare:
            cents[1][-1] += 50
            cents[3][-1] += 50
        planted.update(sum=wrong_sums, energy=rare, duplicate=rare, rows=len(rows))
        times = [pa.repeat(stamp(each), len(rows)) for each in (moment, moment.astimezone(EASTERN))]
        prices = [pa.array(column / 100).cast(pa.decimal128(12, 2)) for column in cents]
        yield pa.table([*times, *described.take(rows).columns, *prices], names=HEADER.split(","))


def write_prices(
    file: Path, days: range, *, nodes: int = NODES, wrong_sums: int = 1, shuffled: bool = False, seed: int = 1
) -> Counter[str]:
    """Returns the number of rows, and of faults of each kind. `shuffled` puts the intervals in a random order."""
    numbers = list(range(days.start * INTERVALS, days.stop * INTERVALS))
    if shuffled:
        np.random.default_rng(seed).shuffle(numbers)
    planted: Counter[str] = Counter()
    with file.open("wb") as stream:
        stream.write(HEADER.encode() + b"\n")
        for rows in intervals(numbers, nodes, wrong_sums, seed, planted):
            pyarrow.csv.write_csv(rows, stream, pyarrow.csv.WriteOptions(include_header=False, quoting_style="none"))
        os.fsync(stream.fileno())  # or the writing would go on while an audit is timed
    return planted


def write_marginal_values(file: Path, days: range, seed: int = 1) -> None:
    """The constraints that account for the congestion prices."""
    lines = ["datetime_beginning_utc,monitored_facility,contingency_facility,shadow_price"]
    for number in range(days.start * INTERVALS, days.stop * INTERVALS):
        lines += [
            f"{stamp(START + number * FIVE_MINUTES)},SYNTHETIC LINE {line},ACTUAL,{-cents / 100:.2f}"
            for line, cents in enumerate(shadow_prices(number, seed))
        ]
    file.write_text("\n".join(lines) + "\n", encoding="utf-8")
