"""Long work, each piece in a process of its own, so that neither its failure nor its memory is the server's."""

import gc
import multiprocessing
import os
import secrets
import signal
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from threading import Lock, Thread
from typing import Any, Literal, NoReturn

from checker import errors
from checker.errors import TariffcheckError
from checker.inputs.dataset import Progress

Work = Callable[[Progress], Any]
"""It and its result must be fit to pickle. It runs with the workbench's folder as its working directory."""
State = Literal["running", "done", "failed", "cancelled"]

_GRACE_SECONDS = 3
_KEPT = 40


class Task:
    def __init__(self, kind: str, title: str, work: Work, folder: Path, asked: Any) -> None:
        self.id, self.kind, self.title = secrets.token_hex(6), kind, title
        self.asked = asked
        """What its page needs to remember of the request."""
        self.state: State = "running"
        self.step, self.error = "Starting", ""
        self.result: Any = None
        self._began, self._cancelled = time.monotonic(), False
        context = multiprocessing.get_context("spawn")
        reports, theirs = context.Pipe(duplex=False)
        self._process = context.Process(target=_perform, args=(work, folder, theirs), daemon=True)
        self._process.start()
        theirs.close()
        self._listener = Thread(target=self._listen, args=[reports], daemon=True)
        self._listener.start()

    @property
    def seconds(self) -> int:
        return int(time.monotonic() - self._began)

    def cancel(self) -> None:
        if self.state == "running":
            self._cancelled = True
            self._process.terminate()
            self._listener.join(_GRACE_SECONDS)
            self._process.kill()
            self._listener.join(_GRACE_SECONDS)

    def _listen(self, reports: Connection) -> None:
        with reports, suppress(EOFError, OSError):
            while (report := reports.recv())[0] == "step":
                self.step = report[1]
            self.result, self.error = (report[1], "") if report[0] == "done" else (None, report[1])
            self.state = report[0]
        self._process.join()
        if self.state == "running":
            if not self._cancelled:
                self.error = (
                    "Its process was ended, perhaps for want of memory. Try again, with fewer files if need be."
                )
            self.state = "cancelled" if self._cancelled else "failed"


class Tasks:
    """One of each kind runs at a time."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._lock = folder, Lock()
        self._tasks: list[Task] = []

    def start(self, kind: str, title: str, work: Work, asked: Any = None, replace: bool = False) -> Task:
        with self._lock:
            if (earlier := self.latest(kind)) and earlier.state == "running":
                if not replace:
                    raise TariffcheckError(f"{earlier.title} is under way. Wait for it, or cancel it.")
                earlier.cancel()
            task = Task(kind, title, work, self._folder, asked)
            self._tasks = [each for each in self._tasks[:-_KEPT] if each.state == "running"] + self._tasks[-_KEPT:]
            self._tasks.append(task)
            return task

    def latest(self, kind: str) -> Task | None:
        return next((task for task in reversed(self._tasks) if task.kind == kind), None)

    def get(self, task_id: str, kind: str | None = None) -> Task | None:
        return next((task for task in self._tasks if task.id == task_id and kind in (None, task.kind)), None)

    def forget(self, kind: str) -> None:
        """Those of this kind that have ended."""
        with self._lock:
            self._tasks = [task for task in self._tasks if task.kind != kind or task.state == "running"]

    def cancel_all(self) -> None:
        for task in self._tasks:
            task.cancel()


def _perform(work: Work, folder: Path, reports: Connection) -> None:
    lock = Lock()

    def report(kind: str, content: Any) -> None:
        with lock:
            reports.send((kind, content))

    def give_up(message: str) -> NoReturn:
        report("failed", message)
        os._exit(2)

    errors.give_up = give_up
    gc.set_threshold(1_000_000, 20, 100)  # as for a command
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then cancels us
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(2))  # so that working folders are removed
    Thread(target=_end_with_the_server, daemon=True).start()
    try:
        os.chdir(folder)
        report("done", work(lambda step: report("step", step)))
    except (TariffcheckError, OSError) as error:
        report("failed", str(error))
    except Exception as error:
        if not isinstance(error.__cause__ or error.__context__, SystemExit):  # DuckDB's word for being cancelled
            traceback.print_exc()
            report("failed", f"This is a fault in tariffcheck; please report what its terminal shows. {error!r}")


def _end_with_the_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(2)
