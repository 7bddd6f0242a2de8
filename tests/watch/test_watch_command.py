import json
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from threading import Timer

import pytest

from checker.errors import TariffcheckError
from checker.watch.state import FILE

ROOT = Path(__file__).parents[2]
WATCH = [sys.executable, "-m", "checker", "watch"]


def lines(*events):
    return "".join(json.dumps(event) + "\n" for event in events)


@contextmanager
def running(*arguments):
    """The watcher, which is killed at the end. The timer only keeps a faulty one from hanging the tests."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([*WATCH, *arguments], cwd=ROOT, encoding="utf-8", **pipes) as process:
        timer = Timer(300, process.kill)
        timer.start()
        try:
            yield process
        finally:
            timer.cancel()
            process.kill()


def read_until(process, event):
    alerts = []
    while not alerts or alerts[-1]["event"] != event:
        alerts.append(json.loads(process.stdout.readline()))
    return alerts


def test_a_killed_watcher_resumes_with_its_obligations_and_ids(watching, tmp_path, queued, update):
    before = [queued(1, "09:00"), queued(2, "09:10"), queued(3, "09:11"), queued(4, "09:16")]
    after = [update(2, "09:20"), update(4, "09:30")]
    with running("-", "--replay", f"--state={tmp_path}") as process:
        process.stdin.write(lines(*before))
        process.stdin.flush()
        alerts = read_until(process, "missed")
    command = [*WATCH, "-", "--replay", f"--state={tmp_path}"]
    resumed = subprocess.run(command, input=lines(*after), cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
    alerts += map(json.loads, resumed.stdout.splitlines())
    unbroken = watching()
    unbroken.feed(*before, *after)
    assert (unbroken.said("missed"), unbroken.said("met")) == (["1", "3"], ["2", "4"])
    ended = [alert for alert in unbroken.alerts if alert["event"] != "due_soon"]
    assert {(a["id"], a["event"], a["subject"]) for a in alerts if a["event"] in ("met", "missed")} == {
        (a["id"], a["event"], a["subject"]) for a in ended
    }


def test_on_the_wall_clock_a_deadline_is_missed_with_no_further_input(watch_extra, queued):
    asked = datetime.now(UTC) - timedelta(minutes=15) + timedelta(seconds=4)
    service = {"start_time": f"{asked + timedelta(hours=2):%Y-%m-%dT%H}:00Z", "time_queued": asked.isoformat()}
    with running("-") as process:
        process.stdin.write(lines(queued(1, "", **service, stop_time=f"{asked + timedelta(hours=3):%Y-%m-%dT%H}:00Z")))
        process.stdin.flush()
        missed = read_until(process, "missed")[-1]
    assert (missed["rule"], missed["subject"]) == ("timing.provider-response", "1")
    assert datetime.fromisoformat(missed["due"]) < datetime.now(UTC)


def test_alerts_that_were_stored_but_not_printed_come_on_resuming(watch_extra, watching, tmp_path, queued):
    with closing(watch_extra(replay=True, only=["timing.provider-response"], state=tmp_path)) as first:
        first.watcher._deliver = lambda _: 1 / 0
        with pytest.raises(ZeroDivisionError):
            first.feed(queued(1, "09:00"), queued(2, "09:20"))
    second = watching(state=tmp_path)
    second.feed(queued(1, "09:00"), queued(2, "09:20"))
    assert second.said("missed") == ["1"]


def test_rows_that_were_stored_but_not_judged_are_judged_on_resuming(watch_extra, watching, tmp_path, queued):
    settings = {"only": ["timing.provider-response", "timing.latest-request"], "state": tmp_path}
    with closing(watch_extra(replay=True, **settings)) as first:
        first.feed(queued(1, "09:00"), queued(2, "20:01"), more_coming=True, finish=False)
    second = watching(**settings)
    second.feed()
    assert (first.alerts, second.said("missed"), second.said("finding")) == ([], ["1"], ["2"])


def test_state_is_refused_while_in_use_from_another_version_or_damaged(watch_extra, watching, tmp_path):
    with closing(watch_extra(state=tmp_path)), pytest.raises(TariffcheckError, match="another watcher"):
        watching(state=tmp_path)
    with closing(sqlite3.connect(tmp_path / FILE)) as database:
        database.execute("PRAGMA user_version = 99")
    with pytest.raises(TariffcheckError, match="version 99"):
        watching(state=tmp_path)
    (tmp_path / FILE).write_bytes(b"no database" * 100)
    with pytest.raises(TariffcheckError, match="cannot be used"):
        watching(state=tmp_path)


def test_without_the_extra_watch_says_how_to_install_it_and_the_rest_works():
    script = (
        "import sys; sys.modules['durable_rules_engine'] = None; from checker.cli import main;"
        "print(main(['watch', '-']), main(['test', '--jobs=1', '--rule=escalation.habitual-overselling']))"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
    assert 'pip install "pjm-tariff-checker[watch]"' in done.stderr
    assert "-DPyEval_CallObject=PyObject_CallObject" in done.stderr
    assert done.stdout.splitlines()[-2:] == ["0 scenarios passed, 0 failed, 1 skipped.", "2 0"]
