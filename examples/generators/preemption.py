"""Writes the demo's synthetic competition for one import path in April 2024: windows, grants and preemptions."""

import random
from collections import defaultdict
from datetime import datetime, timedelta
from pathlib import Path

from rows import write

EXAMPLES = Path(__file__).parents[1]
PATH = {"point_of_receipt": "NYIS", "point_of_delivery": "PJM"}
CUSTOMERS = ["SYNLARCH", "SYNMAPLE", "SYNOAK", "SYNPINE"]
AFFILIATE = "SYNOAKEAST"
MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)

tables: dict[str, list[dict]] = defaultdict(list)
planted: list[dict] = []


def post(start: datetime, hours: int, capacity: int, posted: datetime) -> None:
    for hour in range(hours):
        period = {"start_time": start + hour * HOUR, "stop_time": start + (hour + 1) * HOUR}
        product = {"ts_class": "NON-FIRM", "service_increment": "HOURLY"}
        tables["atc"].append(PATH | period | product | {"capacity": capacity, "time_of_last_update": posted})


def update(request: dict, time: datetime, status: str, granted: int | None) -> None:
    request.update(status=status, capacity_granted=granted)
    change = {"time_of_update": time, "status": status, "capacity_granted": granted}
    tables["request_history"].append({"assignment_ref": request["assignment_ref"]} | change)


def ask(customer: str, queued: datetime, start: datetime, hours: int, mw: int, granted: int, minimum: int = 0) -> dict:
    """A Pre-Confirmed hourly non-firm request, answered six minutes later."""
    request = {"assignment_ref": 2000001 + len(tables["requests"]), "customer_code": customer, "seller_code": "PJM"}
    request |= PATH | {"source": "NYIS", "sink": "PJM", "ts_type": "POINT_TO_POINT", "ts_class": "NON-FIRM"}
    request |= {"ts_subclass": "WPC", "ts_period": "FULL_PERIOD", "service_increment": "HOURLY"}
    request |= {"request_type": "ORIGINAL", "preconfirmed": "YES", "preemption_waived": "NO", "time_queued": queued}
    request |= {"refusal_reason": None}
    request |= {"start_time": start, "stop_time": start + hours * HOUR}
    request |= {"capacity_requested": mw, "capacity_minimum": minimum}
    tables["requests"].append(request)
    update(request, queued, "QUEUED", None)
    update(request, queued + 6 * MINUTE, "CONFIRMED" if granted else "REFUSED", granted)
    return request


def plant(rule: str, request: dict, what: str) -> None:
    planted.append({"rule": rule, "subject": request["assignment_ref"], "outcome": "violation", "what": what})


def window(day: datetime, draw: random.Random) -> None:
    """Three companies, one with an affiliate, each want more than a third of the ATC."""
    opens, start, share = day - DAY + 8 * HOUR, day + 7 * HOUR, draw.randrange(40, 100, 10)
    post(start, 4, 3 * share, opens - 40 * MINUTE)
    grants = {"SYNLARCH": share, "SYNMAPLE": share, "SYNOAK": share // 2, AFFILIATE: share // 2}
    if day.day == 10:
        grants["SYNMAPLE"] -= 20
    for place, (customer, granted) in enumerate(grants.items()):
        mw = 100 if "OAK" in customer else draw.randrange(100, 200, 25)
        request = ask(customer, opens + place * MINUTE, start, 4, mw, granted)
        if day.day == 10 and customer == "SYNMAPLE":
            plant("allocation.equal-shares", request, "A share cut by 20 MW")


def single_request(day: datetime, draw: random.Random) -> None:
    queued, start = day - DAY + 10 * HOUR + draw.randrange(50) * MINUTE, day + 12 * HOUR
    capacity, minimum = draw.choice([30, 60, 80, 150, 200]), draw.choice([0, 50, 100])
    granted = min(capacity, 100) if capacity >= minimum else 0
    faults = {
        11: (60, 0, 100, "grant.within-atc", "100 MW granted from 60 MW of ATC"),
        12: (50, 50, 0, "grant.as-much-as-atc-allows", "Refused with ATC equal to its minimum"),
    }
    capacity, minimum, granted, *fault = faults.get(day.day, (capacity, minimum, granted))
    post(start, 2, capacity, day - DAY + 9 * HOUR + 20 * MINUTE)
    request = ask(draw.choice(CUSTOMERS), queued, start, 2, 100, granted, minimum)
    if fault:
        plant(fault[0], request, fault[1])


def contest(day: datetime, draw: random.Random) -> None:
    """A two-hour reservation takes all the ATC, and a longer request wants part of it."""
    eve, start, mw = day - DAY, day + 16 * HOUR, draw.randrange(30, 70, 10)
    post(start, 4, 100, eve + 9 * HOUR + 20 * MINUTE)
    holder, rival = draw.sample(CUSTOMERS, 2)
    defender = ask(holder, eve + 9 * HOUR + 30 * MINUTE, start, 2, 100, 100, 80 if day.day in (4, 18) else 0)
    queued = eve + (14 if day.day == 16 else 11) * HOUR + draw.randrange(50) * MINUTE
    challenger = ask(rival, queued, start, 2 if day.day == 17 else 4, mw, 0 if day.day == 23 else mw)
    if day.day == 23:
        plant("preemption.challenger-prevails", challenger, "Refused though a shorter reservation would have yielded")
        return
    lost = 100 if day.day == 4 else mw
    update(
        defender, queued + 6 * MINUTE + timedelta(seconds=1), "SUPERSEDED" if lost == 100 else "CONFIRMED", 100 - lost
    )
    event = {"challenger_ref": challenger["assignment_ref"], "defender_ref": defender["assignment_ref"]}
    event |= {"preempted_at": queued + 6 * MINUTE, "mw_preempted": lost, "defender_status": "CONFIRMED"}
    tables["preemptions"].append(event)
    if day.day in (9, 19):
        profile = {"assignment_ref": defender["assignment_ref"], "start_time": start, "stop_time": start + 4 * HOUR}
        profile |= {"matching_mw": 100 if day.day == 19 else 10, "submitted_at": eve + 10 * HOUR}
        tables["matching_profiles"].append(profile)
    faults = {
        16: ("preemption.non-firm-cut-off", "Preempted after 13:00 on the day before"),
        17: ("preemption.confirmed-eligible", "Preempted by a request of equal duration"),
        18: ("preemption.non-firm-status", "Left CONFIRMED under its minimum"),
        19: ("preemption.rofr-honoured", "Preempted though its matching profile met the Challenger"),
    }
    if day.day in faults:
        plant(faults[day.day][0], defender, faults[day.day][1])


def main() -> None:
    draw = random.Random(11)
    for day in (datetime(2024, 4, number) for number in range(2, 27)):
        if day.weekday() < 5:
            window(day, draw)
            single_request(day, draw)
            contest(day, draw)
    tables["affiliates"] = [{"customer_code": code, "affiliate_group": "SYNOAK"} for code in ("SYNOAK", AFFILIATE)]
    folder = EXAMPLES / "demo" / "preemption"
    folder.mkdir(exist_ok=True)
    for name, rows in tables.items():
        write(folder / f"synthetic_{name}.csv", rows)
    write(EXAMPLES / "planted" / "preemption.csv", planted)


if __name__ == "__main__":
    main()
