"""The sweeps over reservations and ramp agree with counting every quarter hour."""

import random
from collections import Counter
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from checker.engine.judging import Engine
from checker.inputs import from_rows
from checker.rulebook import load_rulebook

EASTERN = ZoneInfo("America/New_York")
START = datetime(2024, 11, 1, 4, tzinfo=UTC)  # a Friday, two days before the clocks go back
RULES = ["sliding.within-limit", "use.reserved-hours", "use.within-mw", "use.within-mwh"]


def moment(quarter):
    return START + timedelta(minutes=15 * quarter)


def covers(period, quarter):
    local = moment(quarter).astimezone(EASTERN)
    return period == "FULL_PERIOD" or (local.weekday() < 5 and 7 <= local.hour < 23) == (period == "ON_PEAK")


def first_fault(held, taken, quarters):
    """The rule that a tag breaks first, given the quarters held at 100 MW and the MW taken with it."""
    if quarters[0] < min(held) - 4 or quarters[-1] > max(held) + 4:
        return "sliding.within-limit"
    if any(held.isdisjoint(range(quarter - 4, quarter + 5)) for quarter in quarters):
        return "use.reserved-hours"
    if any(taken[quarter] > 100 for quarter in quarters):
        return "use.within-mw"
    return "use.within-mwh" if taken.total() > 100 * len(held) else None


@pytest.fixture(scope="module")
def world():
    draw, requests, tags, faults, net = random.Random(7), [], [], set(), Counter()
    for ref in range(300):
        period, first = draw.choice(["FULL_PERIOD", "ON_PEAK", "OFF_PEAK"]), 4 * draw.randrange(90)
        last = first + 4 * draw.choice([1, 2, 8, 30])
        if not (held := {quarter for quarter in range(first, last) if covers(period, quarter)}):
            continue
        times = {"start_time": moment(first).isoformat(), "stop_time": moment(last).isoformat()}
        terms = {"status": "CONFIRMED", "ts_class": "NON_FIRM", "ts_period": period, "capacity_granted": "100"}
        requests.append({"assignment_ref": str(ref)} | times | terms)
        taken = Counter()
        for turn in range(draw.randint(1, 3)):
            start, mw = draw.choice(sorted(held)) + draw.randint(-6, 2), draw.choice([30, 50, 70, 100])
            quarters = range(start, start + draw.randint(1, 12))
            taken.update(dict.fromkeys(quarters, mw))
            net.update(dict.fromkeys(quarters, mw))
            times = {"start_time": moment(start).isoformat(), "stop_time": moment(quarters.stop).isoformat()}
            terms = {"energy_mw": str(mw), "submitted_at": moment(turn - 99).isoformat(), "gca": "TVA", "lca": "PJM"}
            tags.append({"tag_id": f"{ref}-{turn}", "assignment_ref": str(ref)} | times | terms)
            if rule := first_fault(held, taken, quarters):
                faults.add((rule, f"{ref}-{turn}"))
    limits = [{"start_time": "2024-10-01", "stop_time": "2024-12-01", "ramp_limit_mw": "200"}]
    dataset = from_rows({"requests": requests, "tags": tags, "ramp_limits": limits})
    result = Engine(dataset).judge(load_rulebook(), moment(9999), only=[*RULES, "ramp.net-limit"])
    yield result.found, faults, net
    dataset.close()


def test_each_tag_breaks_the_rule_that_counting_gives(world):
    found, faults, _ = world
    assert {rule for rule, _ in faults} == set(RULES)
    assert {(finding.rule, finding.subject) for finding in found if finding.rule in RULES} == faults


def test_ramp_passes_the_limit_where_counting_says_so(world):
    found, _, net = world
    steep = {moment(quarter) for quarter in range(-9, 600) if abs(net[quarter] - net[quarter - 1]) > 200}
    assert steep
    times = {datetime.fromisoformat(str(f.occurred_at)) for f in found if f.rule == "ramp.net-limit"}
    assert times == steep
