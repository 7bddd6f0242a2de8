"""Writes the demo's synthetic resales and bills for May 2024. The companies and the rates are made up.

Each amount is worked out here by plain arithmetic, and not by the shadow bill that the demo compares it with.
"""

import random
from collections import defaultdict
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path

from rows import write

EXAMPLES = Path(__file__).parents[1]
HOUR, DAY, MINUTE = timedelta(hours=1), timedelta(days=1), timedelta(minutes=1)
MAY, JUNE = datetime(2024, 5, 1), datetime(2024, 6, 1)
HOURLY_RATE, MONTHLY_RATE = Decimal("0.80"), Decimal("1488")
BUSINESS_DAYS = [day for day in (MAY + n * DAY for n in range(1, 31)) if 1 <= day.weekday() <= 4]

tables: dict[str, list[dict]] = defaultdict(list)
planted: list[dict] = []


def reserve(customer: str, start: datetime, stop: datetime, mw: int, pod: str = "NYIS", **cells: object) -> dict:
    """A confirmed request with its history. By default it is hourly non-firm, queued the day before."""
    request = {
        "assignment_ref": 3000001 + len(tables["requests"]),
        "customer_code": customer,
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
        "stop_time": stop,
        "time_queued": start.replace(hour=10) - DAY + len(tables["requests"]) * MINUTE,
        "preconfirmed": "YES",
        **dict.fromkeys(("capacity_requested", "capacity_minimum", "capacity_granted"), mw),
        **dict.fromkeys(("related_ref", "reassigned_ref", "offer_price", "bid_price", "price_units"), ""),
        **cells,
    }
    tables["requests"].append(request)
    for minutes, status in enumerate(("QUEUED", "ACCEPTED", "CONFIRMED")):
        step = {"time_of_update": request["time_queued"] + minutes * MINUTE, "status": status}
        tables["request_history"].append({"assignment_ref": request["assignment_ref"], **step})
    return request


def resell(parent: dict, assignee: str, start: datetime, hours: int, mw: int, price: str, **cells: object) -> dict:
    same = {name: parent[name] for name in ("ts_class", "ts_subclass", "service_increment")}
    terms = {"offer_price": price, "bid_price": price, "price_units": "$/MW-HOUR", "request_type": "RESALE"}
    origin = {"seller_code": parent["customer_code"], "reassigned_ref": parent["assignment_ref"]}
    return reserve(assignee, start, start + hours * HOUR, mw, **same | terms | origin | cells)


def schedule(request: dict, mw: int | None = None, curtailed: int = 0, by: str = "PJM") -> None:
    """A tag on the reservation for its whole term, with any curtailment of its first hour."""
    tag, start, mw = f"SYN-{request['assignment_ref']}", request["start_time"], mw or request["capacity_granted"]
    pod = request["point_of_delivery"]
    tables["tags"].append(
        {
            "tag_id": tag,
            "assignment_ref": request["assignment_ref"],
            "frp": request["customer_code"],
            "status": "IMPLEMENTED",
            "submitted_at": max(request["time_queued"] + HOUR, start - DAY),
            "start_time": start,
            "stop_time": request["stop_time"],
            "energy_mw": mw,
            "transmission_mw": mw,
            "point_of_receipt": "PJM",
            "point_of_delivery": pod,
            "gca": "PJM",
            "lca": pod,
        }
    )
    if curtailed:
        cut = {"start_time": start, "stop_time": start + HOUR, "curtailed_mw": curtailed, "curtailed_by": by}
        tables["curtailments"].append({"tag_id": tag, **cut})


def charge(request: dict, line: str, amount: Decimal | int, party: str = "customer_code") -> None:
    period = {name: request[name] for name in ("start_time", "stop_time")}
    tables["charges"].append(
        {"assignment_ref": request["assignment_ref"], "customer_code": request[party], "line": line}
        | {"amount": f"{amount:.2f}", **period}
    )


def settle(resale: dict, mwh: int, credited: bool = True) -> None:
    charge(resale, "RESALE_CHARGE", mwh * Decimal(resale["bid_price"]))
    if credited:
        charge(resale, "RESALE_CREDIT", mwh * Decimal(resale["bid_price"]), "seller_code")


def plant(rule: str, request: dict, what: str, outcome: str = "violation") -> None:
    planted.append({"rule": rule, "subject": request["assignment_ref"], "outcome": outcome, "what": what})


def at(day: int, hour: int) -> datetime:
    return MAY.replace(day=day, hour=hour)


def lawful_hours(chance: random.Random) -> None:
    for day in BUSINESS_DAYS:
        start, hours, mw = day + chance.randint(14, 18) * HOUR, chance.randint(1, 4), chance.randrange(20, 150, 5)
        pod = chance.choice(["NYIS", "TVA", "DUK", "MECS"])
        request = reserve(chance.choice(["SYNHERON", "SYNEGRET", "SYNTERN"]), start, start + hours * HOUR, mw, pod)
        schedule(request)
        if pod != "MECS":
            charge(request, "TRANSMISSION", mw * hours * HOURLY_RATE)


def hourly_errors() -> None:
    def two_hours(day: int, pod: str = "TVA", **cells: object) -> dict:
        return reserve("SYNTERN", at(day, 8), at(day, 10), 100, pod, **cells)

    due = 200 * HOURLY_RATE
    schedule(request := two_hours(7, "CIN"))
    charge(request, "TRANSMISSION", due)
    plant("rtor.miso-not-charged", request, "Service to a MISO point is charged")
    schedule(request := two_hours(8))
    plant("rtor.other-service-charged", request, "Service to TVA is left off the bill")
    schedule(request := two_hours(9))
    charge(request, "TRANSMISSION", due)
    charge(request, "TRANSMISSION", due)
    plant("billing.non-firm-rate", request, "A line is billed twice")
    schedule(request := two_hours(10, ts_subclass="NPC"))
    charge(request, "TRANSMISSION", due)
    charge(request, "CONGESTION", Decimal("412.50"))
    plant("billing.no-congestion-on-npc", request, "Congestion is charged on NPC service")
    schedule(request := two_hours(14, ts_subclass="NPC"), curtailed=60)
    charge(request, "TRANSMISSION", due)
    plant("billing.curtailment-credit", request, "No credit for 60 MWh that PJM curtailed")
    schedule(request := two_hours(15, ts_subclass="NPC"), curtailed=60)
    charge(request, "TRANSMISSION", due)
    charge(request | {"start_time": JUNE, "stop_time": JUNE + 30 * DAY}, "REBATE", 60 * HOURLY_RATE)


def resales() -> None:
    firm = {"ts_class": "FIRM", "ts_subclass": "", "service_increment": "MONTHLY"}
    parent = reserve("SYNHERON", MAY, JUNE, 120, time_queued=datetime(2024, 3, 20, 9), **firm)
    schedule(parent, 70)
    cut = {"start_time": at(7, 11), "stop_time": at(7, 12), "curtailed_mw": 35, "curtailed_by": "PJM"}
    tables["curtailments"].append({"tag_id": f"SYN-{parent['assignment_ref']}", **cut})
    charge(parent, "TRANSMISSION", 120 * MONTHLY_RATE - (35 + 25) * MONTHLY_RATE / 744)
    schedule(resale := resell(parent, "SYNEGRET", at(7, 11), 2, 50, "3.25"), curtailed=25)
    settle(resale, 75)
    schedule(resale := resell(parent, "SYNEGRET", at(8, 11), 2, 50, "3.10"), curtailed=25, by="NYIS")
    charge(resale, "RESALE_CHARGE", 75 * Decimal("3.10"))
    charge(resale, "RESALE_CREDIT", 100 * Decimal("3.10"), "seller_code")
    plant("billing.resale-charge", resale, "The Assignee is let off 25 MWh that NYISO and not PJM curtailed")
    schedule(resale := resell(parent, "SYNTERN", at(16, 11), 2, 40, "2.75"))
    settle(resale, 80, credited=False)
    plant("billing.line-present", resale, "The Reseller's credit is missing")
    resale = resell(parent, "SYNEGRET", at(21, 11), 1, 30, "2.50", time_queued=at(21, 11) + 10 * MINUTE)
    settle(resale, 30)
    plant("resale.posted-before-start", resale, "Posted ten minutes after it started")
    for day in (22, 23, 24):
        bought = resell(parent, "SYNPLOVER", at(day, 11), 1, 40, "2.40")
        settle(bought, 40)
        oversold = resell(bought, "SYNTERN", at(day, 11), 1, 50, "4.00")
        schedule(oversold, 40)
        settle(oversold, 50)
        plant("resale.within-capacity", oversold, "50 MW resold out of 40")
    plant("resale.overuse-penalty", oversold, "The third oversale", "review")


if __name__ == "__main__":
    lawful_hours(random.Random(5))
    hourly_errors()
    resales()
    tables["rates"] = [
        {"ts_class": "NON-FIRM", "service_increment": "HOURLY", "rate": HOURLY_RATE, "price_units": "$/MW-HOUR"},
        {"ts_class": "FIRM", "service_increment": "MONTHLY", "rate": MONTHLY_RATE, "price_units": "$/MW-MONTH"},
    ]
    for name, rows in tables.items():
        write(EXAMPLES / "demo" / "billing" / f"synthetic_{name}.csv", rows)
    write(EXAMPLES / "planted" / "billing.csv", planted)
