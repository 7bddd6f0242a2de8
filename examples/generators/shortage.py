"""Writes the demo's synthetic shortage: two hours of reserves, postings, and the prices of made-up interfaces."""

import random
from datetime import UTC, datetime, timedelta
from pathlib import Path

from rows import write

FOLDER = Path(__file__).parents[1] / "demo" / "shortage"
START = datetime(2024, 7, 16, 20, tzinfo=UTC)
STEPS = 24
SHORT, ACTION = range(6, 16), range(10, 16)
"""The intervals in which primary reserve is short, and those of the voltage reduction."""
WEIGHTS = {9201: 0.5, 9202: 0.3, 9203: 0.2}
UNITS = {9211: 120, 9212: 80, 9213: 0}
INTERFACE, IMPORT, EXPORT = 9200, 9220, 9221


def stamp(step: float) -> str:
    return f"{START + timedelta(minutes=5 * step):%Y-%m-%dT%H:%M:%S}"


def reserve_results(draw: random.Random) -> list[dict]:
    rows = {}
    for step in range(STEPS):
        offer = round(draw.uniform(4, 30), 2)
        prices = (2550, 1700, 850) if step in ACTION else (850 + offer, 850, 0) if step in SHORT else (offer, 0, 0)
        for service, required, price in zip(("SR", "PR", "30MIN"), (1800, 2600, 3000), prices, strict=True):
            spare = -draw.uniform(250, 500) if service == "PR" and step in SHORT else draw.uniform(300, 700)
            rows[step, service] = {
                "datetime_beginning_utc": stamp(step),
                "locale": "PJM_RTO",
                "service": service,
                "mcp": round(price, 2),
                "as_req_mw": required,
                "total_mw": round(required + spare, 1),
            }
    rows[6, "PR"]["mcp"] = 12.5
    rows[13, "30MIN"]["mcp"] = 0
    rows[16, "SR"]["mcp"] = 2550
    return list(rows.values())


def postings() -> list[dict]:
    messages = [
        ("Primary Reserve Warning", 2, 18, False),
        ("Voltage Reduction Action", ACTION.start, ACTION.stop, False),
        ("Manual Load Dump Action", -84, -78, True),
    ]
    return [
        {
            "message_id": 92001 + number,
            "message_type": kind,
            "posted_timestamp": f"{stamp(start)}Z",
            "effective_start_time": f"{stamp(start)}Z",
            "effective_end_time": f"{stamp(end)}Z",
            "canceled_timestamp": "",
            "pjm_drill": drill,
            "region_name": "PJM-RTO",
        }
        for number, (kind, start, end, drill) in enumerate(messages)
    ]


def prices(draw: random.Random) -> list[dict]:
    rows = []
    for step in range(STEPS):
        energy = round(draw.uniform(90, 140) + (2550 if step in ACTION else 850 if step in SHORT else 0), 2)
        parts = {node: (draw.uniform(-9, 9), energy * draw.uniform(-0.02, 0.02)) for node in (*WEIGHTS, *UNITS)}
        weights = dict.fromkeys(WEIGHTS, 1 / 3) if step == 8 else WEIGHTS
        parts[INTERFACE] = tuple(sum(weights[node] * parts[node][part] for node in weights) for part in (0, 1))
        running = sorted((parts[node] for node, output in UNITS.items() if output), key=sum)
        parts[IMPORT], parts[EXPORT] = running[-1 if step == 3 else 0], running[-1]
        for node, (congestion, loss) in sorted(parts.items()):
            rows.append(
                {
                    "datetime_beginning_utc": stamp(step),
                    "pnode_id": node,
                    "pnode_name": f"SYNTHETIC {node}",
                    "system_energy_price_rt": energy,
                    "congestion_price_rt": round(congestion, 2),
                    "marginal_loss_price_rt": round(loss, 2),
                    "total_lmp_rt": round(energy + congestion + loss, 2),
                }
            )
    return rows


def main() -> None:
    draw = random.Random(251)
    FOLDER.mkdir(exist_ok=True)
    write(FOLDER / "synthetic_reserve_results.csv", reserve_results(draw))
    write(FOLDER / "synthetic_emergency_postings.csv", postings())
    write(FOLDER / "synthetic_interface_lmps.csv", prices(draw))
    definition = {"agg_pnode_id": INTERFACE, "effective_date": "2024-07-01"}
    write(
        FOLDER / "synthetic_agg_definitions.csv",
        [definition | {"bus_pnode_id": n, "bus_pnode_factor": w} for n, w in WEIGHTS.items()],
    )
    area = {"area": "SYNTHETIC SOUTHLAND"}
    points = {"pricing_method": "HIGH_LOW", "import_pnode_id": IMPORT, "export_pnode_id": EXPORT}
    defaults = {"default_import_pnode_id": INTERFACE, "default_export_pnode_id": INTERFACE}
    write(FOLDER / "synthetic_external_areas.csv", [area | points | defaults | {"effective_from": "2024-07-01"}])
    write(
        FOLDER / "synthetic_external_units.csv",
        [
            area | {"datetime_beginning_utc": stamp(step), "unit_id": f"G{node}", "pnode_id": node, "output_mw": output}
            for step in range(STEPS)
            for node, output in UNITS.items()
        ],
    )


if __name__ == "__main__":
    main()
