"""Writes the demo's synthetic schedules: three weeks of tags in September 2024, with reservations and curtailments."""

import random
from collections import defaultdict
from datetime import datetime, timedelta
from pathlib import Path

from rows import write

EXAMPLES = Path(__file__).parents[1]
COMPANIES = ["SYNELM", "SYNFIR", "SYNOAK", "SYNYEW"]
AREAS = {"TVA": "TVA", "DUK": "DUK", "NYIS": "NYIS", "MECS": "MISO", "PJM": "PJM"}
POINTS = {"TVA": "SOUTH", "DUK": "SOUTH", "NYIS": "NYIS", "MISO": "MISO", "ONT": "IMO", "PJM": ""}
WORKDAYS = [4, 5, 6, 10, 11, 12, 13, 17, 18, 19, 20]

tables: dict[str, list[dict]] = defaultdict(list)


def at(day: int, hour: float = 0) -> datetime:
    return datetime(2024, 9, 1) + timedelta(days=day - 1, hours=hour)


def reserve(
    day: int, company: str, por: str, pod: str, mw: int, product: str = "WPC", period: str = "FULL_PERIOD"
) -> dict:
    """A day of service, asked for on the morning before and confirmed within minutes."""
    number = len(tables["requests"])
    queued = at(day - 1, 9) + timedelta(minutes=number % 60)
    request = {
        "assignment_ref": 5000001 + number,
        "customer_code": company,
        "seller_code": "PJM",
        "point_of_receipt": por,
        "point_of_delivery": pod,
        "source": POINTS[AREAS[por]] or "PJM",
        "sink": POINTS[AREAS[pod]] or "PJM",
        "ts_type": "POINT_TO_POINT",
        "ts_class": "FIRM" if product == "FIRM" else "NON-FIRM",
        "ts_subclass": "" if product == "FIRM" else product,
        "ts_period": period,
        "service_increment": "DAILY",
        "request_type": "ORIGINAL",
        "preconfirmed": "YES",
        "status": "CONFIRMED",
        "start_time": at(day),
        "stop_time": at(day + 1),
        "capacity_requested": mw,
        "capacity_minimum": mw,
        "capacity_granted": mw,
        "time_queued": queued,
    }
    tables["requests"].append(request)
    for minutes, status in enumerate(["QUEUED", "ACCEPTED", "CONFIRMED"]):
        update = queued + timedelta(minutes=minutes)
        tables["request_history"].append(
            {"assignment_ref": request["assignment_ref"], "time_of_update": update, "status": status}
        )
    return request


def tag(request: dict, start: float, stop: float, mw: int, **changes: object) -> str:
    """One block on a reservation, between two hours of its day. Returns the tag's id."""
    number, midnight = len(tables["tags"]), request["start_time"]
    gca = str(changes.pop("gca", AREAS[request["point_of_receipt"]]))
    lca = AREAS[request["point_of_delivery"]]
    row = {
        "tag_id": f"SYN-{5000001 + number}",
        "start_time": midnight + timedelta(hours=start),
        "stop_time": midnight + timedelta(hours=stop),
        "energy_mw": mw,
        "transmission_mw": mw,
        "submitted_at": midnight - timedelta(hours=10) + timedelta(minutes=number),
        "status": "IMPLEMENTED",
        "tag_type": "NORMAL",
        "frp": request["customer_code"],
        "gca": gca,
        "lca": lca,
        "point_of_receipt": request["point_of_receipt"],
        "point_of_delivery": request["point_of_delivery"],
        "assignment_ref": request["assignment_ref"],
        "priority": "7-F" if request["ts_class"] == "FIRM" else "3-ND",
        "import_pricing_point": POINTS[gca],
        "export_pricing_point": POINTS[lca],
        "special_pricing": "N",
    } | changes
    tables["tags"].append(row)
    return str(row["tag_id"])


def plant(rule: str, subject: str, outcome: str, what: str) -> None:
    tables["planted"].append({"rule": rule, "subject": subject, "outcome": outcome, "what": what})


def ordinary_trade(draw: random.Random) -> None:
    paths = [("TVA", "PJM"), ("PJM", "DUK"), ("NYIS", "PJM"), ("PJM", "MECS")]
    for day in WORKDAYS:
        for company, (por, pod) in zip(COMPANIES, paths, strict=True):
            mw, slide = draw.randrange(100, 300, 25), draw.choice([-0.5, -0.25, 0, 0, 0.25, 1])
            if pod == "PJM":
                tag(reserve(day, company, por, pod, mw, period="ON_PEAK"), 7 + slide, 23 + slide, mw)
            else:
                request, hour = reserve(day, company, por, pod, mw), draw.randrange(4, 8)
                tag_id = tag(request, hour, hour + 4, mw // 2)
                first = tables["tags"][-1]["submitted_at"]
                tag(request, hour + 4, hour + 13, mw, tag_id=tag_id, submitted_at=first)


def misuse_of_reservations() -> None:
    request = reserve(10, "SYNELM", "DUK", "PJM", 100)
    tag(request, 6, 20, 70)
    plant("use.within-mw", tag(request, 14, 18, 50), "violation", "A second tag takes a 100 MW reservation to 120 MW")
    request = reserve(11, "SYNELM", "DUK", "PJM", 100, period="ON_PEAK")
    plant("use.within-mwh", tag(request, 6, 23, 100), "violation", "Seventeen full hours on sixteen hours of service")
    request = reserve(12, "SYNELM", "DUK", "PJM", 100, period="ON_PEAK")
    plant("sliding.within-limit", tag(request, 5.5, 21.5, 100), "violation", "A slide of 90 minutes")
    request = reserve(13, "SYNELM", "DUK", "PJM", 100, period="OFF_PEAK")
    plant("use.reserved-hours", tag(request, 3, 10, 100), "violation", "Off-peak service used until 10:00")
    request = reserve(17, "SYNOAK", "MECS", "PJM", 80)
    wrong = tag(request, 8, 12, 80, gca="ONT", import_pricing_point="MISO")
    plant("pricing-point.by-control-area", wrong, "violation", "Ontario energy priced at MISO")


def steep_ramp() -> None:
    for company, stop in (("SYNELM", 18), ("SYNOAK", 19), ("SYNASH", 20)):
        last = tag(reserve(18, company, "DUK", "PJM", 400), 14, stop, 400)
    plant("ramp.net-limit", last, "review", "Three imports of 400 MW start together")


def curtailment_out_of_order() -> None:
    for day, in_order in ((19, True), (20, False)):
        unwilling = tag(reserve(day, "SYNASH", "DUK", "PJM", 60, "NPC"), 9, 21, 60)
        willing = tag(reserve(day, "SYNELM", "DUK", "PJM", 90), 10, 20, 90)
        tag(reserve(day, "SYNOAK", "DUK", "PJM", 120, "FIRM"), 8, 22, 120)
        for tag_id, mw in ((unwilling, 60), (willing, 30)) if in_order else ((willing, 90),):
            times = {"start_time": at(day, 15), "stop_time": at(day, 17), "issued_at": at(day, 14.5)}
            event = {"curtailed_by": "PJM", "event_id": f"SYN-SEP{day}", "curtailment_reason": "CONSTRAINT"}
            tables["curtailments"].append({"tag_id": tag_id, "curtailed_mw": mw} | times | event)
    plant("curtailment.order", willing, "review", "WPC service cut while NPC service flows")


def dynamic_transfer(draw: random.Random) -> None:
    tag_id = tag(reserve(5, "SYNOAK", "TVA", "PJM", 250, "FIRM"), 6, 18, 200, tag_type="DYNAMIC", transmission_mw=250)
    for hour in range(6, 18):
        mwh = 245 if hour == 11 else round(draw.uniform(185, 215), 1)
        tables["dynamic_output"].append(
            {"tag_id": tag_id, "interval_start": at(5, hour), "actual_mwh": mwh, "tag_updated_at": ""}
        )
    plant("dynamic.tag-updated", tag_id, "violation", "Output 45 MWh over the tag, and no update")


def checkouts() -> None:
    for hour in range(8, 20):
        begun, completed = (
            at(6, hour) - timedelta(minutes=28),
            at(6, hour) + timedelta(minutes=7 if hour == 16 else -12),
        )
        row = {"counterparty": "TVA", "checkout_type": "HOURLY", "start_time": at(6, hour)}
        tables["checkouts"].append(row | {"begun_at": begun, "completed_at": completed})
    plant("checkout.completed-in-time", "TVA", "violation", "A checkout that ends seven minutes into its hour")


def patterns_for_monitors() -> None:
    inward, outward = reserve(4, "SYNBAY", "NYIS", "PJM", 75), reserve(4, "SYNBAY", "PJM", "TVA", 75)
    tag(inward, 12, 16, 75)
    tag(outward, 12, 16, 75)
    plant("screen.offsetting-tags", "SYNBAY", "review", "75 MW in from NYIS and out to TVA at once")
    request = reserve(6, "SYNIVY", "MECS", "PJM", 150)
    for hour in (14, 15, 16, 17):
        tag(request, hour + 0.75, hour + 1, 150)
    plant("screen.last-quarter-only", "SYNIVY", "review", "Four schedules for an hour's last quarter")


def main() -> None:
    draw = random.Random(9)
    ordinary_trade(draw)
    misuse_of_reservations()
    steep_ramp()
    curtailment_out_of_order()
    dynamic_transfer(draw)
    checkouts()
    patterns_for_monitors()
    write(EXAMPLES / "planted" / "schedules.csv", tables.pop("planted"))
    for name, rows in tables.items():
        write(EXAMPLES / "demo" / "schedules" / f"synthetic_{name}.csv", rows)


if __name__ == "__main__":
    main()
