"""Writes the demo's synthetic prices: eight made-up nodes under two made-up constraints, in real time and day-ahead."""

import math
import random
from datetime import UTC, datetime, timedelta
from operator import mul
from pathlib import Path
from statistics import mean

from rows import write

FOLDER = Path(__file__).parents[1] / "demo" / "prices"
START = datetime(2024, 6, 18, 19, tzinfo=UTC)
DAY_AHEAD_START = datetime(2024, 6, 14, 4, tzinfo=UTC)
NODES = ["ALDER", "BIRCH", "CEDAR", "DOGWOOD", "ELM", "FIR", "GINKGO", "HAZEL"]
CONSTRAINTS = ["SYNTHETIC ALDER-BIRCH 230 KV", "SYNTHETIC ELM-FIR 500 KV"]
PARTS = ["system_energy_price_rt", "congestion_price_rt", "marginal_loss_price_rt"]


def price_row(start: datetime, node: int, parts: list[float]) -> dict:
    cents = [round(part, 2) for part in parts]
    return {
        "datetime_beginning_utc": f"{start:%Y-%m-%dT%H:%M:%S}",
        "pnode_id": 9001 + node,
        "pnode_name": f"SYNTHETIC {NODES[node]}",
        **dict(zip(PARTS, cents, strict=True)),
        "total_lmp_rt": round(sum(cents), 2),
    }


def write_day_ahead(shift_factors: list[list[float]], loss_factors: list[float]) -> None:
    """Five days, whose three faults all leave totals that add up."""
    draw, prices, constraints = random.Random(26), [], []
    for hour in range(120):
        start, load = DAY_AHEAD_START + timedelta(hours=hour), math.sin((hour - 10) * math.pi / 12)
        energy = 38 + 14 * load + draw.uniform(-3, 3)
        shadows = [-round(draw.uniform(60, 120) + 40 * load, 2), -round(draw.uniform(20, 200), 2) * (load > 0)]
        constraints += [
            {
                "datetime_beginning_utc": f"{start:%Y-%m-%dT%H:%M:%S}",
                "monitored_facility": facility,
                "contingency_facility": "ACTUAL",
                "shadow_price": shadow,
            }
            for facility, shadow in zip(CONSTRAINTS, shadows, strict=True)
            if shadow
        ]
        if hour != 90:  # which repeats the hour before
            parts = [
                [energy, sum(map(mul, factors, shadows)), energy * loss_factor * (1 + load / 10)]
                for factors, loss_factor in zip(shift_factors, loss_factors, strict=True)
            ]
            parts[1][2] += 2 * (hour == 40)
            parts[4][1] += 3 * (hour == 63)
        prices += [price_row(start, node, own) for node, own in enumerate(parts)]
    renamed = [{column.replace("_rt", "_da"): cell for column, cell in row.items()} for row in prices]
    write(FOLDER / "synthetic_da_hrl_lmps.csv", renamed)
    write(FOLDER / "synthetic_da_marginal_value.csv", constraints)


def main() -> None:
    draw = random.Random(25)
    shift_factors = [[draw.uniform(-0.08, 0.08) for _ in CONSTRAINTS] for _ in NODES]
    loss_factors = [draw.uniform(-0.03, 0.03) for _ in NODES]
    prices, constraints = {}, []
    for step in range(48):
        start = START + timedelta(minutes=5 * step)
        energy = 42 + 18 * math.sin(step / 15) + draw.uniform(-3, 3)
        shadows = [-round(draw.uniform(40, 320), 2), {19: -1400.0, 20: -2000.0, 21: -2000.0, 22: -2150.0}.get(step, 0)]
        for facility, shadow in zip(CONSTRAINTS, shadows, strict=True):
            if shadow:
                constraints.append(
                    {
                        "datetime_beginning_utc": f"{start:%Y-%m-%dT%H:%M:%S}",
                        "monitored_facility": facility,
                        "contingency_facility": "ACTUAL",
                        "transmission_constraint_penalty_factor": 2000,
                        "limit_control_percentage": 95 if step == 21 else 100,
                        "shadow_price": shadow,
                    }
                )
        for node, factors in enumerate(shift_factors):
            congestion = sum(factor * shadow for factor, shadow in zip(factors, shadows, strict=True))
            prices[step, node] = price_row(start, node, [energy, congestion, energy * loss_factors[node]])

    prices[40, 2]["total_lmp_rt"] = round(prices[40, 2]["total_lmp_rt"] + 4.5, 2)
    odd = [prices[43, 5][part] for part in PARTS]
    prices[43, 5] = price_row(START + timedelta(minutes=5 * 43), 5, [odd[0] + 12, *odd[1:]])
    hourly = []
    for hour in range(3):
        for node in range(len(NODES)):
            means = [mean(prices[12 * hour + step, node][part] for step in range(12)) for part in PARTS]
            row = price_row(START + timedelta(hours=hour), node, means)
            row["total_lmp_rt"] = round(sum(means), 2)
            hourly.append(row)
    for column in ("marginal_loss_price_rt", "total_lmp_rt"):
        hourly[3][column] = round(hourly[3][column] + 1.25, 2)
    write(FOLDER / "synthetic_five_minute_lmps.csv", list(prices.values()))
    write(FOLDER / "synthetic_hourly_lmps.csv", hourly)
    write(FOLDER / "synthetic_marginal_values.csv", constraints)
    write_day_ahead(shift_factors, loss_factors)


if __name__ == "__main__":
    main()
