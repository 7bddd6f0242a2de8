"""The one adapter to Dask: a connection to its scheduler, and tasks run on its workers."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import gettempdir
from typing import Any, TypeVar
from uuid import uuid4

from checker import __version__
from checker.errors import TariffcheckError
from checker.folders.leftovers import scratch_folder
from checker.inputs.dataset import Progress
from checker.rulebook.loading import PathName

Result = TypeVar("Result")

CONNECT_SECONDS = 10
SECONDS_WITHOUT_WORKERS = 60


class Halt(Exception):
    """The cluster cannot go on. It is no TariffcheckError, which the engine would lay at one rule's door."""


@dataclass
class Workers:
    client: Any
    folder: Path
    progress: Progress

    def run(self, doing: str, task: Callable[..., Result], arguments: Iterable[tuple[Any, ...]]) -> Iterator[Result]:
        """Starts `task(folder, *each)` for all at once, and gives the results in order.

        Dask runs a lost task again, so a task may change nothing but to add files to the folder.
        """
        calls = (_Call(task, self.folder, each, __version__) for each in arguments)
        return self._results(doing, deque(self.client.submit(call, key=call.key) for call in calls))

    def _results(self, doing: str, futures: deque[Any]) -> Iterator[Any]:
        total = len(futures)
        while futures:
            self.progress(f"{doing}: {total - len(futures):,} of {total:,} tasks done")
            yield self._result(futures.popleft())

    def _result(self, future: Any) -> Any:
        from distributed import KilledWorker

        staffed_at = time.monotonic()
        while True:
            try:
                return future.result(timeout=2)
            except TimeoutError:
                if self.client.status == "running" and self.client.nthreads():
                    staffed_at = time.monotonic()
                elif time.monotonic() > staffed_at + SECONDS_WITHOUT_WORKERS:
                    raise Halt(f"it has had no worker for {SECONDS_WITHOUT_WORKERS} seconds") from None
            except KilledWorker:
                raise Halt("a task has ended every worker that tried it; give each 3 GB for each thread") from None
            except (CancelledError, OSError) as error:
                raise Halt(f"its work was cancelled or lost: {error}") from None


@dataclass(frozen=True, eq=False)
class _Call:
    """A task with its arguments, which Dask would otherwise search for tasks of its own."""

    task: Callable[..., Any]
    folder: Path
    arguments: tuple[Any, ...]
    version: str

    @property
    def key(self) -> str:
        return f"{self.task.__name__}-{uuid4().hex}"

    def __call__(self) -> Any:
        if self.version != __version__:
            raise Halt(f"a worker has tariffcheck {__version__}, and this is {self.version}")
        if not self.folder.is_dir():
            raise Halt(f"a worker cannot see {self.folder.parent}; name with --shared a folder that all can write")
        return self.task(self.folder, *self.arguments)


@contextmanager
def connected(scheduler: str, shared: PathName | None, progress: Progress | None) -> Iterator[Workers]:
    try:
        from distributed import Client
    except ImportError:
        raise TariffcheckError('an audit on a cluster needs Dask: pip install "pjm-tariff-checker[cluster]"') from None
    home = Path(gettempdir() if shared is None else shared).resolve()
    if not home.is_dir():
        raise TariffcheckError(f"the shared folder {home} does not exist")
    if set(str(home)) & set("[*?"):  # DuckDB would take it for a pattern
        raise TariffcheckError(f"the shared folder {home} has [, * or ? in its path; choose another")
    if not scheduler.strip():
        raise TariffcheckError("the scheduler's address is empty; it is written like tcp://HOST:8786")
    try:
        client = Client(scheduler, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, RuntimeError, TypeError) as error:
        raise TariffcheckError(f"no Dask scheduler can be reached at {scheduler}: {error}") from None
    try:
        with scratch_folder(Path(home)) as folder, client:
            if shared is not None:  # the workers may be other users of its group
                Path(folder).chmod(home.stat().st_mode & 0o2070 | 0o700)
            yield Workers(client, Path(folder), progress or (lambda _: None))
    except Halt as halt:
        raise TariffcheckError(f"the cluster at {scheduler} could not finish the audit: {halt}") from None
