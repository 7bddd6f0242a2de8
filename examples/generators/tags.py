"""Writes synthetic interchange from August 2024 on: service, tags, ramp reservations and bids, with planted faults.

With no arguments it writes the demo. For a benchmark, `--blocks 1000000 --out DIR` writes that many tag blocks, over
as many days as they need. The planted faults are the same at any size.
"""

import csv
import random
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import datetime, timedelta
from itertools import chain, count
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "demo" / "tags"
FIRST_DAY = datetime(2024, 8, 6)
FIRST_REF = 4_000_000
DEMO_BLOCKS = 480
COMPANIES = ["SYNQUILL", "SYNREED", "SYNSEDGE", "SYNTANSY", "SYNVETCH", "SYNYARROW"]
NEIGHBOURS = ["MISO", "TVA", "DUK", "CPLE", "LGEE"]
MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)

Deal = dict[str, list[dict]]
"""The rows, by table, of one reservation and of all that is scheduled or bid on it."""


def lawful_deal(number: int, day: datetime, draw: random.Random) -> Deal:
    """Daily non-firm service and one tag. Of every four, one has ramp reserved, one a day-ahead bid, one a CTS bid."""
    company, kind = draw.choice(COMPANIES), number % 4
    neighbour = "MISO" if kind == 3 else draw.choice(NEIGHBOURS)
    origin, destination = (neighbour, "PJM") if company in COMPANIES[::2] else ("PJM", neighbour)
    path = {"point_of_receipt": origin, "point_of_delivery": destination}
    ref, capacity = FIRST_REF + number, draw.choice([25, 40, 50])
    queued = day - DAY + 8 * HOUR + draw.randrange(10, 60) * MINUTE
    start = day + 7 * HOUR + 15 * draw.randrange(24) * MINUTE
    blocks = [
        {"start_time": start + hour * HOUR, "stop_time": start + (hour + 1) * HOUR}
        for hour in range(draw.randint(6, 10))
    ]
    profile = [20 if kind == 3 else capacity - 5 * draw.randrange(3) for _ in blocks]
    tag = {
        "tag_id": f"{origin}_{company}{ref}_{destination}",
        "submitted_at": day - DAY + 13 * HOUR + draw.randrange(60) * MINUTE,
        "status": "IMPLEMENTED",
        "tag_type": "CTS" if kind == 3 else "NORMAL",
        "frp": company,
        "gca": origin,
        "lca": destination,
        **path,
        "assignment_ref": ref,
        "transmission_mw": capacity,
        "priority": "3-ND",
        "ramp_id": f"R{ref}" if kind == 1 else "",
        "bid_id": f"B{ref}" if kind == 3 else "",
    }
    request = {
        "assignment_ref": ref,
        "customer_code": company,
        "seller_code": "PJM",
        **path,
        "source": origin,
        "sink": destination,
        "ts_type": "POINT_TO_POINT",
        "ts_class": "NON-FIRM",
        "ts_subclass": "WPC",
        "ts_period": "FULL_PERIOD",
        "service_increment": "DAILY",
        "request_type": "ORIGINAL",
        "preconfirmed": "N",
        "status": "CONFIRMED",
        "start_time": day,
        "stop_time": day + DAY,
        "capacity_requested": capacity,
        "capacity_granted": capacity,
        "time_queued": queued,
    }
    deal: Deal = {
        "requests": [request],
        "request_history": [
            {"assignment_ref": ref, "time_of_update": queued + after * MINUTE, "status": status}
            for after, status in [(0, "QUEUED"), (2, "ACCEPTED"), (6, "CONFIRMED")]
        ],
        "tags": [tag | block | {"energy_mw": mw} for block, mw in zip(blocks, profile, strict=True)],
    }
    held = {"submitted_at": queued + 30 * MINUTE, "customer_code": company, "status": "APPROVED", **path}
    if kind == 1:
        ramp = {"ramp_id": tag["ramp_id"], "ramp_type": "NORMAL", "automatic": "N", "in_queue": "N", **held}
        deal["ramp_reservations"] = [ramp | block | {"mw": mw} for block, mw in zip(blocks, profile, strict=True)]
    elif kind:
        bid = {
            "bid_id": f"B{ref}",
            "bid_type": "CTS" if kind == 3 else "DA_DISPATCHABLE",
            "assignment_ref": ref,
            **held,
        }
        span = {"start_time": start, "stop_time": blocks[-1]["stop_time"]}
        pairs = [(10, 1.5), (20, 4), (capacity, 9.25)] if kind == 3 else [(capacity, draw.randrange(20, 60))]
        bid["cleared_mw"] = profile[0] if kind == 3 else ""
        deal["bids"] = [bid | span | {"mw": mw, "price": price} for mw, price in pairs]
    return deal


def change(table: str, **cells: object) -> Callable[[Deal], None]:
    """A fault: new cells for every row of one table. A function among them is given the table's first row."""

    def plant(deal: Deal) -> None:
        first = deal[table][0]
        values = {name: cell(first) if callable(cell) else cell for name, cell in cells.items()}
        for row in deal[table]:
            row.update(values)

    return plant


def start_off_the_quarter(deal: Deal) -> None:
    deal["tags"][0]["start_time"] += 5 * MINUTE


def schedule_for_a_sister(deal: Deal) -> None:
    """Lawful, as the two accounts are registered as related."""
    deal["requests"][0]["customer_code"] = COMPANIES[0]
    change("tags", frp="SYNQUILL2")(deal)


def try_again_too_late(deal: Deal) -> None:
    """No breach, as PJM denied the second tag."""
    first = deal["tags"][0]
    late = {"tag_id": f"{first['tag_id']}_2", "submitted_at": first["start_time"] - 5 * MINUTE, "status": "DENIED"}
    deal["tags"].append(first | late)


def bid_less_for_more(deal: Deal) -> None:
    deal["bids"][1]["mw"] = 5


def day_before(clock: timedelta) -> Callable[[dict], datetime]:
    return lambda row: row["start_time"].replace(hour=0, minute=0) - DAY + clock


PLANTED: dict[int, Callable[[Deal], None]] = {
    4: change("tags", submitted_at=lambda row: row["start_time"] - 12 * MINUTE),
    8: start_off_the_quarter,
    12: change("tags", frp="SYNZINNIA"),
    16: change("tags", priority="7-F"),
    20: schedule_for_a_sister,
    24: change("tags", gca="PJM", lca="PJM"),
    28: try_again_too_late,
    32: change("tags", ramp_id=f"R{FIRST_REF + 1}"),
    5: change("tags", submitted_at=day_before(15 * HOUR + 10 * MINUTE)),
    6: change("bids", submitted_at=day_before(11 * HOUR + 4 * MINUTE)),
    10: change("requests", ts_subclass="NPC"),
    7: bid_less_for_more,
    11: change("tags", transmission_mw=20),
    15: change("tags", submitted_at=lambda row: row["start_time"] - 50 * MINUTE),
}


def deals(blocks: int) -> Iterator[Deal]:
    """Six deals a day for as long as the demo lasts, and 150 a day after that, on Tuesdays to Fridays."""
    draw = random.Random(8)
    for number in count():
        if blocks <= 0:
            return
        nth = number // 6 if number < 66 else 11 + (number - 66) // 150
        deal = lawful_deal(number, FIRST_DAY + (7 * (nth // 4) + nth % 4) * DAY, draw)
        if number in PLANTED:
            PLANTED[number](deal)
        blocks -= len(deal["tags"])
        yield deal


def write(folder: Path, blocks: int) -> None:
    """Writes whole deals until there are at least so many tag blocks."""
    folder.mkdir(parents=True, exist_ok=True)
    sisters = [{"customer_code": code, "related_customer_code": f"{code}2"} for code in ("SYNQUILL", "SYNZINNIA")]
    related = {"related_accounts": sisters}
    with ExitStack() as files:
        writers: dict[str, csv.DictWriter] = {}
        for deal in chain([related], deals(blocks)):
            for table, rows in deal.items():
                if table not in writers:
                    file = files.enter_context(
                        (folder / f"synthetic_{table}.csv").open("w", newline="", encoding="utf-8")
                    )
                    writers[table] = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
                    writers[table].writeheader()
                writers[table].writerows(rows)


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--blocks", type=int, default=DEMO_BLOCKS, help="how many tag blocks to write")
    parser.add_argument("--out", type=Path, default=FOLDER, help="the folder to write them to")
    arguments = parser.parse_args()
    write(arguments.out, arguments.blocks)
