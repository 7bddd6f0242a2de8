import json
from contextlib import ExitStack

import pytest

from checker.rulebook import load_rulebook
from checker.watch.watcher import Settings, Watcher


class Watching:
    """A watcher, with what it has printed."""

    def __init__(self, book=None, **settings):
        self.alerts, self.problems = [], []
        self.watcher = Watcher(book or load_rulebook(), Settings(**settings), self._deliver, self.problems.append)

    def _deliver(self, lines):
        self.alerts += map(json.loads, lines)

    def feed(self, *events, **options):
        lines = [event if isinstance(event, bytes) else json.dumps(event).encode() for event in events]
        self.watcher.take_lines("events", enumerate(lines, 1))
        self.watcher.work(**{"finish": True} | options)

    def said(self, event):
        return [alert["subject"] for alert in self.alerts if alert["event"] == event]

    def standing(self):
        """The findings and missed deadlines that no later alert withdrew."""
        withdrawn = {alert["withdraws"] for alert in self.alerts}
        return [a for a in self.alerts if a["event"] in ("finding", "missed") and a["id"] not in withdrawn]

    def close(self):
        self.watcher.__exit__()


@pytest.fixture(scope="session")
def watch_extra():
    from checker.watch.durable import NotInstalled, engine

    try:
        engine()
    except NotInstalled:
        pytest.skip("the watch extra is not installed")
    return Watching


@pytest.fixture
def watching(watch_extra):
    """Starts a replay, by default of PJM's response time alone: 15 minutes for these requests."""
    with ExitStack() as stack:

        def start(book=None, **settings):
            started = watch_extra(book, **{"replay": True, "only": ["timing.provider-response"]} | settings)
            stack.callback(started.close)
            return started

        yield start


@pytest.fixture(scope="session")
def queued():
    def event(ref, clock, **cells):
        service = {"start_time": "2024-06-10 20:00", "stop_time": "2024-06-10 21:00", "service_increment": "HOURLY"}
        request = {"assignment_ref": ref, "ts_class": "NON-FIRM", "status": "QUEUED"}
        return {"table": "requests", **request, **service, "time_queued": f"2024-06-10 {clock}", **cells}

    return event


@pytest.fixture(scope="session")
def update():
    def event(ref, clock, status="ACCEPTED"):
        cells = {"assignment_ref": ref, "time_of_update": f"2024-06-10 {clock}", "status": status}
        return {"table": "request_history", **cells}

    return event
