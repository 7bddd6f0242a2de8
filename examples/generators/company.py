"""Writes one made-up company's own export for May 2024, which is what most users have.

It holds the company's requests with only their last statuses, its tags and its bill. It has no other company's rows,
no ATC, no curtailments and no rates, and it lacks April's requests.
"""

import random
from collections import defaultdict
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path

from rows import write

EXAMPLES = Path(__file__).parents[1]
COMPANY = "SYNKESTREL"
HOUR, DAY, MINUTE = timedelta(hours=1), timedelta(days=1), timedelta(minutes=1)
HOURLY_RATE, RESALE_PRICE = Decimal("0.80"), Decimal("1.10")
RESALE = {"request_type": "RESALE", "offer_price": RESALE_PRICE, "bid_price": RESALE_PRICE, "price_units": "$/MW-HOUR"}

tables: dict[str, list[dict]] = defaultdict(list)
planted: list[dict] = []


def at(day: int, hour: int) -> datetime:
    return datetime(2024, 5, day, hour)


def reserve(start: datetime, hours: int, mw: int, pod: str, **cells: object) -> dict:
    """A confirmed request. By default it is hourly non-firm, queued the day before."""
    request = {
        "assignment_ref": 6000001 + len(tables["requests"]),
        "customer_code": COMPANY,
        "seller_code": "PJM",
        "request_type": "ORIGINAL",
        "status": "CONFIRMED",
        "ts_type": "POINT_TO_POINT",
        "ts_class": "NON-FIRM",
        "ts_subclass": "WPC",
        "ts_period": "FULL_PERIOD",
        "service_increment": "HOURLY",
        "point_of_receipt": "PJM",
        "point_of_delivery": pod,
        "source": "PJM",
        "sink": pod,
        "start_time": start,
        "stop_time": start + hours * HOUR,
        "time_queued": start.replace(hour=10) - DAY,
        "preconfirmed": "YES",
        **dict.fromkeys(("capacity_requested", "capacity_minimum", "capacity_granted"), mw),
        **dict.fromkeys(("related_ref", "reassigned_ref", "offer_price", "bid_price", "price_units"), ""),
        **cells,
    }
    tables["requests"].append(request)
    last = {"time_of_update": request["time_queued"] + 3 * MINUTE, "status": request["status"]}
    tables["request_history"].append({"assignment_ref": request["assignment_ref"], **last})
    return request


def schedule(request: dict) -> None:
    tag = {
        "tag_id": f"SYN-{request['assignment_ref']}",
        "frp": COMPANY,
        "status": "IMPLEMENTED",
        "submitted_at": request["time_queued"] + HOUR,
        **dict.fromkeys(("energy_mw", "transmission_mw"), request["capacity_granted"]),
        **{name: request[name] for name in ("assignment_ref", "start_time", "stop_time")},
        **{name: request[name] for name in ("point_of_receipt", "point_of_delivery")},
        "gca": "PJM",
        "lca": request["point_of_delivery"],
    }
    tables["tags"].append(tag)


def charge(request: dict, line: str = "TRANSMISSION", rate: Decimal = HOURLY_RATE) -> None:
    mwh = request["capacity_granted"] * ((request["stop_time"] - request["start_time"]) // HOUR)
    row = {name: request[name] for name in ("assignment_ref", "customer_code", "start_time", "stop_time")}
    tables["charges"].append(row | {"line": line, "amount": f"{mwh * rate:.2f}"})


def plant(rule: str, subject: object, outcome: str, what: str) -> None:
    planted.append({"rule": rule, "subject": subject, "outcome": outcome, "what": what})


def lawful_hours(chance: random.Random) -> None:
    for day in (2, 3, 7, 9, 14, 16, 21, 23, 29, 30):
        pod = chance.choice(["LGEE", "CPLW", "NIPS"])
        request = reserve(at(day, chance.randint(5, 8)), chance.randint(1, 4), chance.randrange(20, 80, 5), pod)
        schedule(request)
        if pod != "NIPS":
            charge(request)


def proved_by_its_own_rows() -> None:
    schedule(request := reserve(at(8, 0), 24, 25, "NIPS", service_increment="DAILY", time_queued=at(7, 15)))
    plant(
        "timing.latest-request", request["assignment_ref"], "violation", "Daily service queued at 15:00 the day before"
    )
    schedule(request := reserve(at(15, 6), 3, 60, "NIPS"))
    charge(request)
    plant("rtor.miso-not-charged", request["assignment_ref"], "violation", "Service to a MISO point is charged")


def lawful_but_in_doubt() -> None:
    """Both were preempted in part at 12:30 the day before, which is all that their histories show."""
    schedule(request := reserve(at(24, 6), 2, 50, "NIPS", capacity_requested=80))
    tables["request_history"][-1]["time_of_update"] = at(23, 12) + 30 * MINUTE
    plant("tag.reservation-confirmed", f"SYN-{request['assignment_ref']}", "review", "Tagged before its last update")
    parent = reserve(at(31, 6), 2, 40, "NIPS", capacity_requested=100)
    tables["request_history"][-1]["time_of_update"] = at(30, 12) + 30 * MINUTE
    sold = {"customer_code": "SYNOSPREY", "seller_code": COMPANY, "reassigned_ref": parent["assignment_ref"]}
    resale = reserve(at(31, 6), 2, 30, "NIPS", time_queued=at(30, 11), **sold, **RESALE)
    charge(resale | {"customer_code": COMPANY}, "RESALE_CREDIT", RESALE_PRICE)
    plant("resale.of-confirmed-service", resale["assignment_ref"], "review", "Resold before its parent's last update")


def beyond_judging() -> None:
    """A redirect and a tag on reservations queued in April, and a resale from a parent in the Reseller's records."""
    secondary = {"ts_class": "SECONDARY", "request_type": "REDIRECT", "related_ref": 6000901}
    schedule(request := reserve(at(10, 6), 2, 30, "LGEE", **secondary))
    schedule(request | {"assignment_ref": 6000902, "start_time": at(17, 6), "stop_time": at(17, 9)})
    schedule(request := reserve(at(22, 6), 2, 40, "CPLW", seller_code="SYNOSPREY", reassigned_ref=6000903, **RESALE))
    charge(request, "RESALE_CHARGE", RESALE_PRICE)


if __name__ == "__main__":
    lawful_hours(random.Random(6))
    proved_by_its_own_rows()
    lawful_but_in_doubt()
    beyond_judging()
    for name, rows in tables.items():
        write(EXAMPLES / "demo" / "company" / f"synthetic_{name}.csv", rows)
    write(EXAMPLES / "planted" / "company.csv", planted)
