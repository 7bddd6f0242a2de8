"""What customers and PJM can do in a synthetic market. What a story leaves unsaid is lawful."""

from fractions import Fraction
from random import Random

from market_books import Curtailment, Request, Story, Tag
from market_calendar import DAY, DAYS, HOUR, MINUTE, MONTHS, SECOND, at, block, day_of, hours, month_after

CUSTOMERS = ("ACME", "BRAVO", "CEDAR", "DELTA")
ROOMY_PATHS = (("PJM", "NYIS"), ("PJM", "TVA"), ("PJM", "MECS"), ("DUK", "NYIS"))
TIGHT_PATHS = (("PJM", "DUK"), ("PJM", "CPLE"))
SPOT_PATH = ("TVA", "PJM")
DAYS_AHEAD = {"YEARLY": (70, 120), "MONTHLY": (20, 50), "WEEKLY": (8, 13), "DAILY": (5, 6), "HOURLY": (1, 1)}
"""Inside the windows of 1.2 and 1.6, whichever days are business days."""


class Market:
    def __init__(self, seed):
        self.random = Random(seed)
        self.requests, self.tags, self.stories = [], [], [Story("ample ATC")]
        self.misbilled = {}
        """For a reservation and a line, what is billed in place of what is due."""
        self._free_days = self.random.sample(DAYS, len(DAYS))
        for path in (*ROOMY_PATHS, SPOT_PATH):
            for month in MONTHS:
                for ts_class in ("FIRM", "NON_FIRM"):
                    self.post(path, ts_class, *block("MONTHLY", month), 9000, at(month_after(month, -3)))

    def record(self, table, time, **row):
        self.stories[-1].events.append((time, table, row))

    def day(self, weekdays=range(7)):
        """A day that no other story has."""
        day = next(day for day in self._free_days if day.weekday() in weekdays)
        self._free_days.remove(day)
        return day

    def customer(self, *but):
        return self.random.choice([name for name in CUSTOMERS if name not in but])

    def post(self, path, ts_class, start, stop, mw, time, increment=""):
        where = {"point_of_receipt": path[0], "point_of_delivery": path[1], "start_time": start, "stop_time": stop}
        product = {"ts_class": ts_class, "service_increment": increment}
        self.record("atc", time, **where, **product, capacity=mw, time_of_last_update=time)

    def ask(self, ts_class, increment, day, mw, *, parents=None, **given):
        start, stop = (at(day, 9), at(day, 15)) if increment == "HOURLY" else block(increment, day)
        start, stop = given.pop("term", (start, stop))
        ahead = 2 if increment == "DAILY" and ts_class != "FIRM" else self.random.randint(*DAYS_AHEAD[increment])
        usual = {
            "customer": self.customer(),
            "path": self.random.choice(ROOMY_PATHS),
            "queued": at(day_of(start) - ahead * DAY, 9, self.random.randrange(50)),
            "subclass": "" if ts_class == "FIRM" else self.random.choice(("NPC", "WPC")),
        }
        product = {"ts_class": ts_class, "increment": increment, "start": start, "stop": stop}
        request = Request(str(7000001 + len(self.requests)), **product, asked=mw, **usual | given)
        request.parents = parents or {}
        request.set(request.queued, "QUEUED")
        for parent in request.parents:
            parent.children.append(request)
        self.requests.append(request)
        self.stories[-1].requests.append(request)
        return request

    def grant(self, request, mw=None, after=2 * MINUTE, confirm_after=2 * MINUTE):
        mw, time = mw or request.asked, request.queued + after
        request.set(time, "ACCEPTED", mw)
        if confirm_after:
            request.set(time + (SECOND if request.preconfirmed else confirm_after), "CONFIRMED", mw)
        return request

    def refuse(self, request, after=2 * MINUTE):
        request.set(request.queued + after, "REFUSED", 0)
        return request

    def hold(self, *asked, **given):
        return self.grant(self.ask(*asked, **given))

    def hold_for_years(self, first_year, years, month, mw, **given):
        start = month.replace(year=first_year)
        term = at(start), at(start.replace(year=first_year + years))
        request = self.ask("FIRM", "YEARLY", start, mw, term=term, preconfirmed=False, **given)
        return self.grant(request, after=12 * DAY, confirm_after=DAY)

    def renew(self, parent, days_before_end, years=5):
        end = day_of(parent.stop)
        same = {"customer": parent.customer, "path": parent.path, "queued": at(end - days_before_end * DAY, 10)}
        return self.hold_for_years(end.year, years, end, parent.mw, kind="RENEWAL", parents={parent: 0}, **same)

    def redirect(self, parent, ts_class, increment, day, mw, **given):
        path = self.random.choice([path for path in ROOMY_PATHS if path != parent.path])
        usual = {"kind": "REDIRECT", "customer": parent.customer, "path": path, "minimum": mw}
        return self.hold(ts_class, increment, day, mw, parents={parent: mw}, **usual | given)

    def reassign(self, parents, term, **given):
        """A resale, unless `kind` says otherwise. It keeps its parent's product (1.12.1, 1.12.7)."""
        first = next(iter(parents))
        usual = {name: getattr(first, name) for name in ("path", "period", "subclass", "increment")} | {
            "kind": "RESALE",
            "seller": first.customer,
            "customer": self.customer(first.customer),
            "queued": max(parent.confirmed for parent in parents) + self.random.randint(10, 40) * MINUTE,
            "preconfirmed": False,
            "price": None if "kind" in given else Fraction(self.random.randint(50, 400), 100),
        }
        given = usual | given
        mw, increment = sum(parents.values()), given.pop("increment")
        return self.hold(first.ts_class, increment, day_of(term[0]), mw, term=term, parents=parents, **given)

    def annul(self, request, time):
        """At the customer's request, for an error (1.20)."""
        asked = time - 10 * MINUTE
        reason = {"annulment_reason": "Inadvertent error", "on_oasis": True}
        self.record("annulment_requests", asked, assignment_ref=request.ref, annulment_requested_at=asked, **reason)
        request.set(time, "ANNULLED", 0)

    def terminate(self, request, time):
        agreed = {"mutually_agreed": True, "agreement_permits": True}
        self.record("terminations", time, assignment_ref=request.ref, terminated_at=time, **agreed)
        request.set(time, "ANNULLED", 0)

    def preempt(self, defender, challenger, mw):
        """Returns the MW freed, which are all the Defender's if the rest is under its minimum (1.4.1)."""
        time, (_, status, had) = challenger.queued + 30 * SECOND, defender.updates[-1]
        left = had - mw if had - mw >= defender.minimum else 0
        defender.set(time, status if left else "SUPERSEDED", left)
        pair = {"challenger_ref": challenger.ref, "defender_ref": defender.ref}
        self.record("preemptions", time, **pair, preempted_at=time, mw_preempted=had - left, defender_status=status)
        return had - left

    def tag(self, reservation, blocks, submitted=None, frp=None):
        usual = max(reservation.confirmed or reservation.queued, at(day_of(blocks[0][0]) - DAY, 16)) + 3 * MINUTE
        tag = Tag(f"SYN-{len(self.tags) + 1:04}", reservation, frp or reservation.customer, blocks, submitted or usual)
        reservation.tags.append(tag)
        self.tags.append(tag)
        self.stories[-1].tags.append(tag)
        return tag

    def curtail(self, tag, mw, by="PJM", length=HOUR):
        start = tag.blocks[0][0]
        tag.curtailments.append(Curtailment(start, start + length, mw, by))

    def stretch(self, reservation, day):
        """A few hours on end that the product covers on that day."""
        covered = hours(max(reservation.start, at(day)), min(reservation.stop, at(day + DAY)), reservation.period)
        if not covered:
            return None
        start = stop = self.random.choice(covered[:4])
        while stop in covered and stop - start < 6 * HOUR:
            stop += HOUR
        return start, stop
