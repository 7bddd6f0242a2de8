"""The sweep that finds a redirect's unused capacity agrees with a count made hour by hour."""

import random
from datetime import UTC, datetime, timedelta

from checker.engine.judging import Engine
from checker.inputs import from_rows
from checker.rulebook import load_rulebook

RULE = "redirect.within-unused-capacity"
START = datetime(2024, 3, 10, tzinfo=UTC)
HOURS = 12


def hour(number):
    return (START + timedelta(hours=number)).isoformat()


def request(ref, start, stop, mw, **cells):
    times = {"start_time": hour(start), "stop_time": hour(stop)}
    return (
        {"assignment_ref": ref, "ts_class": "FIRM", "status": "CONFIRMED", "capacity_granted": str(mw)} | times | cells
    )


def test_the_sweep_blames_the_redirects_that_an_hourly_count_does():
    draw, requests, tags, over, redirects = random.Random(7), [], [], set(), 0
    for parent in map(str, range(60)):
        room = [draw.choice([60, 100, 150]) for _ in range(HOURS)]
        requests += [request(parent, at, at + 1, mw) for at, mw in enumerate(room)]
        for turn in range(6):
            ref, made, mw = f"{parent}-{draw.random():.6f}", hour(turn - 20), draw.choice([10, 20, 40, 60])
            start, stop = sorted(draw.sample(range(HOURS + 1), 2))
            kind, status = (
                draw.choice(["REDIRECT", "REDIRECT", "RESALE", "TAG"]),
                draw.choice(["CONFIRMED"] * 3 + ["QUEUED"]),
            )
            if kind == "TAG":
                status, block = "CONFIRMED", {"start_time": hour(start), "stop_time": hour(stop), "energy_mw": str(mw)}
                tags.append({"tag_id": ref, "assignment_ref": parent, "submitted_at": made} | block)
            else:
                link = {"related_ref" if kind == "REDIRECT" else "reassigned_ref": parent}
                requests.append(
                    request(ref, start, stop, mw, request_type=kind, status=status, time_queued=made, **link)
                )
            redirects += kind == "REDIRECT"
            if kind == "REDIRECT" and mw > min(room[start:stop]):
                over.add(ref)
            if status == "CONFIRMED":
                room[start:stop] = [left - mw for left in room[start:stop]]
    draw.shuffle(requests)
    with from_rows({"requests": requests, "tags": tags}) as dataset:
        result = Engine(dataset).judge(load_rulebook(), START, only=[RULE])
    assert 20 < len(over) < redirects - 20
    assert {(found.subject, found.outcome) for found in result.found if found.rule == RULE} == {
        (ref, "violation") for ref in over
    }
