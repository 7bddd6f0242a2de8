"""Replaying any history leaves the same missed deadlines standing as auditing it."""

import random
from collections import Counter, defaultdict
from contextlib import closing
from datetime import datetime, timedelta

import pandas as pd
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st

from checker.clock.eastern import EASTERN, iso
from checker.engine.judging import Engine
from checker.inputs import load
from checker.inputs.store.coverage import Declared
from checker.rulebook import load_rulebook
from checker.watch import gathering
from checker.watch.judging import deadline_rules

BOOK = load_rulebook()
RULES = deadline_rules(BOOK, BOOK.rules)
MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)
DAYS = [datetime(2024, *day, tzinfo=EASTERN) for day in ((6, 10), (7, 3), (11, 1))]
"""An ordinary day, the eve of a holiday, and the Friday before a clock change."""
WAITS = [n * MINUTE for n in (1, 5, 6, 10, 11, 15, 16, 30, 31, 120, 121, 240, 900, 1440, 1441, 50_000)]
PATHS = [
    [],
    ["STUDY"],
    ["REFUSED"],
    ["WITHDRAWN"],
    ["ACCEPTED"],
    ["ACCEPTED", "CONFIRMED"],
    ["ACCEPTED", "RETRACTED"],
    ["STUDY", "ACCEPTED", "CONFIRMED"],
]


def request(draw, ref, at, start, path, **cells):
    """Its row comes either as it was queued or as it ended up."""
    product = draw.choice([("NON_FIRM", "HOURLY", HOUR), ("NON_FIRM", "DAILY", DAY), ("FIRM", "DAILY", DAY)])
    row = {"assignment_ref": ref, "start_time": start, "stop_time": start + product[2], "time_queued": at}
    row |= {"ts_class": product[0], "service_increment": product[1], "status": draw.choice(["QUEUED", *path[-1:]])}
    yield "requests", row | {"customer_code": "ALPHA", "capacity_granted": 50} | cells
    for status in path:
        at += draw.choice(WAITS)
        yield "request_history", {"assignment_ref": ref, "time_of_update": at, "status": status}


def original(draw, ref, at, start):
    yield from request(draw, ref, at, start, draw.choice(PATHS))


def resale(draw, ref, at, start):
    path = ["COUNTEROFFER", "REBID", "ACCEPTED", "CONFIRMED"][: draw.randint(2, 4)]
    yield from request(draw, ref, at, start, path, request_type="RESALE", seller_code="BRAVO")


def tag(draw, ref, at, start, **cells):
    row = {"tag_id": f"T{ref}", "start_time": start, "stop_time": start + HOUR, "energy_mw": draw.choice([20, 50])}
    if draw.random() < 0.7:
        yield "tags", row | {"submitted_at": at + draw.choice(WAITS), "status": "IMPLEMENTED"} | cells


def spot_in(draw, ref, at, start):
    product = {"ts_subclass": "SPOT_IN", "ts_class": "NON_FIRM", "service_increment": "HOURLY"}
    yield from request(draw, ref, at, start, [], status="CONFIRMED", stop_time=start + HOUR, **product)
    yield from tag(draw, ref, at, start, assignment_ref=ref)


def ramp(draw, ref, at, start):
    block = {"start_time": start, "stop_time": start + HOUR, "mw": 50, "submitted_at": at}
    yield "ramp_reservations", {"ramp_id": ref, "status": draw.choice(["PENDING_TAG", "EXPIRED", None])} | block
    yield from tag(draw, ref, at, start, ramp_id=ref)


def cts_bid(draw, ref, at, start):
    block = {"start_time": start, "stop_time": start + HOUR, "mw": 50, "submitted_at": at}
    yield "bids", {"bid_id": ref, "bid_type": "CTS", "status": "PENDING"} | block
    yield from tag(draw, ref, at, start, bid_id=ref)


def rofr_notice(draw, ref, at, start):
    yield from original(draw, ref, at, start)
    answer = draw.choice([None, at + draw.choice(WAITS)])
    notice = {"existing_ref": ref, "competing_ref": "0", "notified_at": at}
    yield "rofr_notices", notice | {"intent_emailed_at": answer, "forfeited_at": None}


def samts(draw, ref, at, start):
    yield from original(draw, ref, at, start)
    member = {"coordinated_group": f"G{ref}", "assignment_ref": ref, "cg_status": "PROPOSED"}
    yield "coordinated_requests", member | {"attested_at": draw.choice([None, at + draw.choice(WAITS)])}


KINDS = [original, resale, spot_in, ramp, cts_bid, rofr_notice, samts]


def own_time(row):
    times = [value for name, value in row.items() if isinstance(value, datetime) and not name.endswith("_time")]
    return max(times, default=DAYS[0])


def history(kinds, seed, shuffled):
    """The events, some of them twice, and the last of their times."""
    draw, rows = random.Random(seed), []
    day = draw.choice(DAYS)
    for ref, kind in enumerate(kinds, 1):
        at = day + draw.randrange(24 * 60) * MINUTE
        rows += kind(draw, str(ref), at, at.replace(minute=0) + draw.choice([1, 3, 10, 30, 96]) * HOUR)
    rows += draw.sample(rows, len(rows) // 5)
    rows.sort(key=lambda each: draw.random() if shuffled else own_time(each[1]).timestamp())
    events = [
        {"table": table} | {name: iso(cell) if isinstance(cell, datetime) else cell for name, cell in row.items()}
        for table, row in rows
    ]
    return events, max(own_time(row) for _, row in rows)


def audited(events, as_of, declared=None):
    tables = defaultdict(list)
    for event in events:
        tables[event["table"]].append({name: cell for name, cell in event.items() if name != "table"})
    with load({name: pd.DataFrame(rows, dtype=object) for name, rows in tables.items()}) as dataset:
        result = Engine(dataset, declared=declared).judge(BOOK, as_of, only=RULES)
    assert result.problems == []
    return result.found


def verdicts(alerts):
    return Counter((alert["finding_id"], alert["rule"], alert["subject"], alert["outcome"]) for alert in alerts)


def expected(found):
    return Counter((each.finding_id, each.rule, each.subject, each.outcome) for each in found)


@settings(max_examples=6, phases=[Phase.explicit, Phase.generate])
@given(
    st.lists(st.sampled_from(KINDS), min_size=8, max_size=40), st.integers(0, 2**32), st.booleans(), st.integers(1, 4)
)
@example(KINDS * 8, 1, True, 4)
def test_a_replay_in_any_order_and_batches_ends_where_the_audit_does(watch_extra, kinds, seed, shuffled, batches):
    events, end = history(kinds, seed, shuffled)
    with closing(watch_extra(BOOK, replay=True, only=RULES, capacity=8)) as replay:
        size = -(-len(events) // batches)
        for first in range(0, len(events), size):
            replay.feed(*events[first : first + size])
    found = audited(events, end)
    assert verdicts(replay.standing()) == expected(found)
    missed = {alert["finding_id"] for alert in replay.alerts if alert["event"] == "missed"}
    late = {each.finding_id for each in found if BOOK.rules[each.rule].deadline and each.outcome != "undetermined"}
    assert late <= missed
    assert len({alert["id"] for alert in replay.alerts}) == len(replay.alerts)
    assert batches > 1 or not any(alert["withdraws"] for alert in replay.alerts)


def test_the_histories_miss_each_kind_of_deadline_and_links_alone_find_their_rows(watch_extra, monkeypatch):
    """With no recent rows to lean on. SPOT_IN is judged by the whole month's tags, so it is not compared."""
    monkeypatch.setattr(gathering, "RECENT_ROWS", 0)
    events, end = history(KINDS * 25, 2, shuffled=False)
    whole = Declared(complete=True)  # or the few rows gathered would look like a partial export
    with closing(watch_extra(BOOK, replay=True, only=RULES, batch_rows=len(events) // 4, declared=whole)) as replay:
        for first in range(0, len(events), 20):
            replay.feed(*events[first : first + 20], more_coming=True, finish=False)
        replay.feed()
    found = audited(events, end, whole)
    assert verdicts(alert for alert in replay.standing() if not alert["rule"].startswith("spot-in")) == expected(
        each for each in found if not each.rule.startswith("spot-in")
    )
    missed = [alert for alert in replay.standing() if alert["event"] == "missed"]
    assert {alert["outcome"] for alert in missed} == {"violation", "review"}
    assert {alert["rule"] for alert in missed} >= {
        "timing.provider-response",
        "timing.customer-confirmation",
        "timing.rebid-response",
        "spot-in.scheduled-in-time",
        "ramp-reservation.tagged-before-expiry",
        "cts-bid.tagged-before-expiry",
        "rofr.answer-in-time",
        "samts.attested-in-time",
    }
