"""Stops a user's rule, fact or chart that takes too much time or memory."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Event, Thread

import duckdb

from checker import errors
from checker.errors import TariffcheckError

SETTING = "TARIFFCHECK_RULE_SECONDS"
SECONDS = 15
SECONDS_PER_MILLION_ROWS = 30
EXTRA_BYTES = 1_500_000_000
GRACE_SECONDS = 3


class Runaway(TariffcheckError):
    """A query was stopped at a limit."""


@contextmanager
def limited(connection: duckdb.DuckDBPyConnection, culprit: str, rows: int) -> Iterator[None]:
    """`rows` is the size of the inputs, with which the time allowed grows."""
    import psutil

    seconds, process = _seconds(rows), psutil.Process()
    ceiling, deadline = process.memory_info().rss + EXTRA_BYTES, time.monotonic() + seconds
    done, breach = Event(), []

    def watch() -> None:
        stopped_at = None
        while not done.wait(0.05):
            memory, now = process.memory_info().rss, time.monotonic()
            if not stopped_at and (memory > ceiling or now > deadline):
                limit = (
                    f"{seconds:g} seconds (set {SETTING} for more)" if now > deadline else f"{EXTRA_BYTES / 1e9:g} GB"
                )
                breach.append(f"{culprit} was stopped: it needs more than {limit}")
                stopped_at = now
            if stopped_at:
                with suppress(duckdb.Error):
                    connection.interrupt()
                if errors.give_up and (now > stopped_at + GRACE_SECONDS or memory > ceiling + EXTRA_BYTES / 5):
                    errors.give_up(breach[0])

    watcher = Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    except duckdb.Error:
        if breach:
            raise Runaway(breach[0]) from None
        raise
    finally:
        done.set()
        watcher.join()


def _seconds(rows: int) -> float:
    try:
        return float(os.environ.get(SETTING) or SECONDS + SECONDS_PER_MILLION_ROWS * rows // 1_000_000)
    except ValueError:
        raise TariffcheckError(f"{SETTING} should be a number of seconds") from None
