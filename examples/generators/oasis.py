"""Draws synthetic OASIS requests of March 2024: lawful ones by made-up customers, and planted faults."""

import random
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo

EASTERN = ZoneInfo("America/New_York")
MINUTE, HOUR = timedelta(minutes=1), timedelta(hours=1)
CUSTOMERS = ["ASPEN", "BASALT", "CORMORANT", "DUNLIN", "EIDER", "FULMAR", "GANNET", "HERON"]
INTERFACES = {"NYIS": "NYIS", "MECS": "MISO", "CIN": "MISO", "ALTE": "MISO", "TVA": "SOUTH", "DUK": "SOUTH"}
FIRM = {"ts_class": "FIRM", "ts_subclass": ""}
SPOT_IN = {"ts_type": "NETWORK", "ts_subclass": "SPOT-IN"}
NON_DESIGNATED = {"ts_type": "NETWORK", "ts_subclass": "NON-DESIGNATED-WPC"}
DESIGNATED = {"ts_type": "NETWORK", "ts_class": "FIRM", "ts_subclass": "DESIGNATED"}


@cache
def at(day: int, hour: int = 0, month: int = 3, year: int = 2024) -> datetime:
    """An Eastern time, in UTC. The day may lie outside the month."""
    return (datetime(year, month, 1, hour, tzinfo=EASTERN) + timedelta(days=day - 1)).astimezone(UTC)


@dataclass
class Request:
    cells: dict
    history: list[tuple[datetime, str]]
    steps: list[dict] = field(default_factory=list)
    """Further segments of its profile."""

    def annulled(self, minutes: int) -> "Request":
        """As PJM takes back SPOT_IN that is on no tag, so many minutes after it was queued."""
        self.cells["status"] = "ANNULLED"
        self.history.append((self.cells["time_queued"] + minutes * MINUTE, "ANNULLED"))
        return self


class Oasis:
    """Draws requests, numbering them as it goes."""

    def __init__(self, seed: int) -> None:
        self.draw, self.last_ref = random.Random(seed), 1_000_000

    def request(self, increment, start, stop, queued, answer=None, confirm=None, outward=None, **cells) -> Request:
        """`answer` and `confirm` are the minutes that each took. With no `confirm` the request is Pre-Confirmed."""
        draw, self.last_ref = self.draw, self.last_ref + 1
        point, mw = draw.choice(list(INTERFACES)), draw.choice([25, 50, 50, 75, 100, 150, 200])
        outward = draw.random() < 0.55 if outward is None else outward
        row = {
            **{"continuation_flag": "N", "assignment_ref": self.last_ref, "customer_code": draw.choice(CUSTOMERS)},
            **{"seller_code": "PJM", "ts_type": "POINT_TO_POINT", "ts_class": "NON-FIRM", "ts_period": "FULL_PERIOD"},
            **{"ts_subclass": draw.choice(["WPC", "WPC", "NPC"]), "service_increment": increment},
            **{"point_of_receipt": "PJM" if outward else point, "point_of_delivery": point if outward else "PJM"},
            **{"source": "PJM" if outward else INTERFACES[point], "sink": INTERFACES[point] if outward else "PJM"},
            **{"request_type": "ORIGINAL", "preconfirmed": "NO" if confirm else "YES", "status": "CONFIRMED"},
            **{"start_time": start, "stop_time": stop, "time_queued": queued},
            **{"capacity_requested": mw, "capacity_minimum": 0},
            **cells,
        }
        if row["ts_subclass"] == "SPOT-IN":
            row["sink"] = row["source"]
        status, answered = (
            row["status"],
            queued + (answer * MINUTE if answer else timedelta(seconds=draw.randint(5, 90))),
        )
        history = [(queued, "QUEUED")]
        if status == "REFUSED":
            row |= {"capacity_requested": 400, "capacity_minimum": 300}
            history.append((answered, status))
        elif status != "QUEUED":
            row["capacity_granted"] = row["capacity_requested"]
            history += [(answered, "ACCEPTED"), (answered + (confirm or 0) * MINUTE + timedelta(seconds=1), status)]
        return Request(row, history)

    def redirect(self, parent: Request, day: int, hour: int, mw: int, **cells) -> Request:
        """Four hours of an export, sent elsewhere on a non-firm basis."""
        held = parent.cells
        point = self.draw.choice([point for point in INTERFACES if point != held["point_of_delivery"]])
        own = {"request_type": "REDIRECT", "ts_class": "SECONDARY", "related_ref": held["assignment_ref"]}
        own |= {"customer_code": held["customer_code"], "point_of_delivery": point, "sink": INTERFACES[point]}
        start = at(day, hour)
        own |= {"capacity_requested": mw, "outward": True, "queued": start - self.draw.randint(60, 300) * MINUTE}
        return self.request("HOURLY", start, start + 4 * HOUR, **own | cells)

    def monthly_firm(self, **cells) -> Request:
        queued = at(self.draw.randint(8, 12), 9, month=1) + self.draw.randint(0, 180) * MINUTE
        return self.request("MONTHLY", at(1), at(32), queued, answer=45, outward=True, **FIRM | cells)

    def lawful(self) -> Iterator[Request]:
        """One request, or a firm reservation with its redirects."""
        draw = self.draw
        kind, day, jitter = draw.random(), draw.randint(1, 31), timedelta(seconds=draw.randint(0, 3 * 3600))
        fate = draw.choices(
            [{}, {"confirm": 3}, {"status": "REFUSED"}, {"status": "WITHDRAWN", "confirm": 2}], [80, 10, 7, 3]
        )[0]
        if kind < 0.70:
            start = at(day, draw.randint(4, 19))
            product = NON_DESIGNATED | {"outward": False} if kind < 0.18 else {}
            stop = start + draw.randint(1, 4) * HOUR
            made = self.request("HOURLY", start, stop, start - 40 * MINUTE - jitter, **product | fate)
            if kind > 0.64 and not fate:
                step = {"start_time": stop, "stop_time": stop + HOUR, "capacity_requested": 20, "capacity_granted": 20}
                made.steps.append(step)
            yield made
        elif kind < 0.83:
            weekday = at(day, 12).weekday() < 5
            period = draw.choice(["FULL_PERIOD", "ON_PEAK", "OFF_PEAK"]) if weekday else "FULL_PERIOD"
            yield self.request("DAILY", at(day), at(day + 1), at(day - 1, 9) + jitter, ts_period=period, **fate)
        elif kind < 0.94:
            product = DESIGNATED | {"outward": False, "linked_resources": "SYNTHETIC UNIT 1"} if kind < 0.85 else FIRM
            yield self.request("DAILY", at(day), at(day + 1), at(day - 5, 9) + jitter, **product | fate)
        elif kind < 0.98:
            monday = draw.choice([4, 11, 18, 25])
            product = FIRM if kind < 0.96 else {}
            yield self.request("WEEKLY", at(monday), at(monday + 7), at(monday - 11, 9) + jitter, **product | fate)
        else:
            yield (parent := self.monthly_firm())
            for day in draw.sample(range(1, 32), 4):
                yield self.redirect(parent, day, draw.randint(7, 18), parent.cells["capacity_requested"])

    def faulty(self) -> Iterator[tuple[Request, str, str]]:
        """Each request with the rule that it breaks and how, or with no rule where it only sets the scene."""
        ask, noon, day = self.request, (at(14, 12), at(14, 13)), (at(18), at(19))
        yield (
            ask("DAILY", *day, at(15, 14) + 12 * MINUTE, **FIRM),
            "timing.latest-request",
            "Monday's firm service queued at 14:12 on Friday",
        )
        yield (
            ask("HOURLY", *noon, at(13, 8) + 40 * MINUTE, outward=False, **SPOT_IN).annulled(125),
            "timing.earliest-request",
            "SPOT_IN queued before 09:00",
        )
        yield (
            ask("HOURLY", *noon, at(14, 9), answer=26),
            "timing.provider-response",
            "An hourly request answered in 26 minutes",
        )
        yield (
            ask("DAILY", *day, at(17, 9), status="QUEUED"),
            "timing.provider-response",
            "A daily request never answered",
        )
        yield (
            ask("HOURLY", *noon, at(14, 8), confirm=11),
            "timing.customer-confirmation",
            "Confirmed in 11 minutes where 5 were allowed",
        )
        yield ask("HOURLY", *noon, at(13, 10), **FIRM), "timing.increment-offered", "Hourly firm service"
        yield ask("DAILY", *day, at(14, 10), ts_period="ON_PEAK", **FIRM), "product.offered", "On-peak firm service"
        yield ask("WEEKLY", at(12), at(19), at(5, 10)), "block.calendar", "A week from Tuesday"
        yield (
            ask("DAILY", at(16), at(17), at(15, 10), ts_period="ON_PEAK"),
            "period.hours-match",
            "On-peak service on a Saturday",
        )
        yield (
            ask("DAILY", *day, at(14, 10), outward=False, **DESIGNATED),
            "network.linked-resource",
            "No resource named",
        )
        daily = ask("DAILY", *day, at(17, 10), outward=False, **SPOT_IN)
        yield daily.annulled(125), "spot-in.hourly-only", "Daily SPOT_IN"
        yield (parent := self.monthly_firm(capacity_requested=100)), "", ""
        yield self.redirect(parent, 20, 8, 70, queued=at(20, 2)), "", ""
        yield (
            self.redirect(parent, 20, 11, 50),
            "redirect.within-unused-capacity",
            "50 MW redirected where 30 were unused",
        )
        yield (
            self.redirect(parent, 21, 11, 50, confirm=2),
            "redirect.preconfirmed",
            "A redirect that is not Pre-Confirmed",
        )
        year = (at(1, month=1, year=2025), at(1, month=1, year=2026))
        yield (
            ask("YEARLY", *year, at(4, 10), answer=41 * 24 * 60, **FIRM),
            "long-term.provider-response",
            "Answered after 41 days",
        )
