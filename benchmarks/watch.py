"""Replays synthetic events through `tariffcheck watch`, with every rule, at two lengths.

    python benchmarks/watch.py [--events 1000000] [--state]

The same number of obligations is open at any time in both, so the ratio of their peak memory should be near one.
Needs Linux or macOS.
"""

import argparse
import heapq
import json
import random
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import run

START = datetime(2024, 1, 8, 14, tzinfo=UTC)
MINUTE, HOUR = timedelta(minutes=1), timedelta(hours=1)


def life(number: int, queued: datetime, draw: random.Random) -> Iterator[tuple[datetime, dict]]:
    """An hourly request, its answer and its confirmation, and for one in three a tag. One step in fifty is late."""
    start = queued.replace(minute=0, second=0) + draw.randint(2, 6) * HOUR
    answered = queued + (20 if draw.random() < 0.02 else draw.uniform(0.2, 6)) * MINUTE
    confirmed = answered + (9 if draw.random() < 0.02 else draw.uniform(0.2, 2)) * MINUTE
    company = f"SYN{draw.randrange(200):03}"
    service = {"assignment_ref": number, "start_time": start, "stop_time": start + HOUR}
    service |= {"point_of_receipt": "PJM", "point_of_delivery": "NYIS"}
    product = {"ts_class": "NON-FIRM", "ts_type": "POINT_TO_POINT", "service_increment": "HOURLY"}
    asked = {"status": "QUEUED", "customer_code": company, "capacity_requested": 50, "time_queued": queued}
    yield queued, {"table": "requests", **service, **product, **asked}
    for moment, status in ((answered, "ACCEPTED"), (confirmed, "CONFIRMED")):
        yield moment, {"table": "request_history", "assignment_ref": number, "time_of_update": moment, "status": status}
    if number % 3 == 0:
        submitted = start - 10 * MINUTE if draw.random() < 0.02 else confirmed + MINUTE
        tag = {"tag_id": f"T{number}", "energy_mw": 50, "frp": company, "status": "IMPLEMENTED"}
        yield submitted, {"table": "tags", **service, **tag, "submitted_at": submitted}


def events(seed: int = 8) -> Iterator[str]:
    """In order of time, with a request every 20 seconds."""
    draw, order = random.Random(seed), count()
    waiting: list[tuple[datetime, int, dict]] = []
    for number in count(1_000_000):
        queued = START + timedelta(seconds=20 * (number - 1_000_000))
        for moment, event in life(number, queued, draw):
            heapq.heappush(waiting, (moment, next(order), event))
        while waiting and waiting[0][0] <= queued:
            yield json.dumps(heapq.heappop(waiting)[2], default=lambda moment: f"{moment:%Y-%m-%dT%H:%M:%SZ}") + "\n"


def replay(length: int, keep_state: bool) -> float:
    """Prints the run's figures, and gives its peak memory in MB."""
    with TemporaryDirectory() as name:
        given, state = Path(name, "events.jsonl"), Path(name, "state")
        with given.open("w", encoding="utf-8") as file:
            file.writelines(islice(events(), length))
        with given.open("rb") as source:
            done = run("-m", "checker", "watch", "-", "--replay", *([f"--state={state}"] * keep_state), stdin=source)
        alerts = Counter(json.loads(line)["event"] for line in done.printed.splitlines())
        disk = sum(file.stat().st_size for file in state.glob("*")) / 2**20
    seconds, cpu, peak = done.seconds, done.cpu, done.megabytes
    print(
        f"{length:,} events: {seconds:.0f} s, {length / seconds:,.0f} a second; {cpu:.0f} s of CPU, "
        f"{length / cpu:,.0f} a CPU second; peak {peak:.0f} MB{f'; state {disk:.0f} MB' if disk else ''}; "
        f"{dict(alerts)}"
    )
    return peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=1_000_000)
    parser.add_argument("--state", action="store_true", help="keep the state safe against a crash")
    arguments = parser.parse_args()
    short, long = (replay(length, arguments.state) for length in (arguments.events // 5, arguments.events))
    print(f"Five times the events took {long / short:.2f} times the memory.")


if __name__ == "__main__":
    main()
