"""`download`: from a period to a folder of files that an audit reads."""

import csv
import hashlib
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime
from functools import cached_property
from pathlib import Path
from tempfile import gettempdir

from filelock import FileLock, Timeout

from checker.clock.eastern import instant
from checker.dataminer.client import API_URL, Client, Clock, Failed, Row
from checker.dataminer.feeds import START
from checker.dataminer.nodes import Ask, Selection, TypesById
from checker.dataminer.pages import Reply, Shifted
from checker.dataminer.periods import Window, windows, windows_until
from checker.dataminer.plan import FRESH_FOR, Part, days_between, feeds_for, plan
from checker.dataminer.record import RECORD, Entry, entries_in, write_record
from checker.errors import TariffcheckError
from checker.folders.staging import claim, staged

PAGES = ".tariffcheck.unfinished-download"


@dataclass(frozen=True)
class Progress:
    """Where a download stands. `rows` and `total_rows` are those of the request under way. It prints as a line."""

    file: str = ""
    number: int = 0
    files: int = 0
    rows: int = 0
    total_rows: int | None = None
    pause_seconds: float = 0
    pause_cause: str = ""
    done: bool = False

    def __str__(self) -> str:
        if self.pause_seconds:
            state = f"waiting {self.pause_seconds:.0f} s: {self.pause_cause}"
        elif self.done:
            state = f"saved, {self.rows:,} rows"
        else:
            state = "asking" if self.total_rows is None else f"{self.rows:,} of {self.total_rows:,} rows"
        return f"[{self.number}/{self.files}] {self.file}: {state}"


@dataclass
class Downloads:
    fetched: list[Entry] = field(default_factory=list)
    held: list[Entry] = field(default_factory=list)
    """Files of the period that the folder had already."""
    failures: list[str] = field(default_factory=list)
    """Files that could not be fetched, each with its cause. Calling again tries only these."""
    notes: list[str] = field(default_factory=list)


def download(
    feeds: Iterable[str] = (),
    *,
    start: date | str,
    until: date | str,
    out: str | os.PathLike[str],
    nodes: Iterable[int | str] = (),
    types: Iterable[str] = (),
    api_url: str = API_URL,
    key: str | None = None,
    rate: int = 6,
    progress: Callable[[Progress], None] | None = None,
    clock: Clock | None = None,
) -> Downloads:
    """Fetch the Eastern days from `start` up to `until`, which is excluded. The key defaults to PJM_API_KEY.

    A fault that stops every feed raises TariffcheckError. `progress` may raise to stop the download, which a later
    call takes up where it was.
    """
    run = _Run(Path(out), clock or Clock(), progress or (lambda _: None))
    names, selection = _several(feeds), Selection.of(_several(nodes), _several(types))
    chosen, days = feeds_for(names, selection), days_between(start, until, run.now())
    run.api = Client(api_url, os.environ.get("PJM_API_KEY", "") if key is None else key, rate, run.clock, run.waiting)
    del key  # from a traceback that shows local names
    with closing(run.api), _alone_in(run.out):
        claim(run.out, [RECORD])
        run.entries = entries_in(run.out)
        todo = plan(chosen, bool(names), days, selection, run.entries, run.now())
        claim(run.out, [part.file for part in todo.parts])
        run.result.held, run.result.notes = todo.held, todo.notes
        run.fetch(todo.parts, named=bool(names))
    return run.result


def _several(given: Iterable[int | str] | int) -> list[str]:
    return [str(given)] if isinstance(given, str | int) else list(map(str, given))


@contextmanager
def _alone_in(out: Path) -> Iterator[None]:
    name = hashlib.sha256(os.fsencode(out.resolve())).hexdigest()[:16]
    lock = FileLock(Path(gettempdir()) / f"tariffcheck-download-{name}.lock", mode=0o666)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise TariffcheckError(f"{out}: another download is writing to this folder") from None
    try:
        yield
    finally:
        lock.release()


class _Run:
    api: Client

    def __init__(self, out: Path, clock: Clock, progress: Callable[[Progress], None]) -> None:
        self.out, self.clock, self._progress = out, clock, progress
        self.entries: list[Entry] = []
        self.result = Downloads()
        self._state = Progress()

    def now(self) -> datetime:
        return datetime.fromtimestamp(int(self.clock.now()), UTC)

    def waiting(self, seconds: float, cause: str) -> None:
        self._progress(replace(self._state, pause_seconds=seconds, pause_cause=cause))

    def _arrived(self, rows: int, total: int) -> None:
        self._state = replace(self._state, rows=rows, total_rows=total)
        self._progress(self._state)

    def fetch(self, parts: list[Part], named: bool) -> None:
        try:
            for number, part in enumerate(parts, 1):
                self._state = Progress(part.file, number, len(parts))
                self._progress(self._state)
                try:
                    self._fetch(part)
                except Failed as fault:
                    if fault.status == 404 and not (named or part.feed.in_guide):
                        self.result.notes.append(f"{part.feed.name}: the server has no such feed.")
                    else:
                        self.result.failures.append(f"{part.file}: {fault}")
            if not self.result.failures:
                shutil.rmtree(self.out / PAGES, ignore_errors=True)
        finally:
            for folder, _, _ in os.walk(self.out / PAGES, topdown=False):
                with suppress(OSError):  # it has pages for the next run
                    Path(folder).rmdir()

    def _fetch(self, part: Part) -> None:
        home, began = self._home(part)
        if part.feed.dated:
            cut = windows_until(part.feed, instant(part.days[0]), instant(part.days[1]), self.now())
            replies = [reply for window in cut for reply in self._in_window(home, part, window)]
        else:
            replies = [self._whole(home, part.feed.name, Ask())]
        columns = list(dict.fromkeys(column for reply in replies for column in reply.columns)) or part.feed.columns
        count, unseen = 0, set(part.nodes.ids)
        with staged(self.out, [part.file, RECORD]) as stage:
            with (stage / part.file).open("w", encoding="utf-8", errors="backslashreplace", newline="") as stream:
                writer = csv.DictWriter(stream, columns)
                writer.writeheader()
                for row in (row for reply in replies for row in reply.rows()):
                    writer.writerow(row)
                    unseen.discard(str(row.get("pnode_id")))
                    count += 1
            entry = part.entry(count, began)
            entries = [*(other for other in self.entries if other.downloaded_file != part.file), entry]
            write_record(stage, entries)
        self.entries = entries
        self.result.fetched.append(entry)
        shutil.rmtree(home)
        if unseen:
            self.result.notes.append(f"{part.file}: PJM has no rows for node {', '.join(sorted(unseen, key=int))}.")
        elif part.feed.dated and not count:
            self.result.notes.append(f"{part.file}: PJM has no rows for these days.")
        self._progress(replace(self._state, rows=count, total_rows=count, done=True))

    def _home(self, part: Part) -> tuple[Path, datetime]:
        """The folder for a file's pages, and when the first was asked for. Old pages of recent days are dropped."""
        for earlier in (self.out / PAGES / part.file).glob("[0-9]*"):
            began = datetime.fromtimestamp(int(earlier.name), UTC)
            if self.now() - began <= FRESH_FOR or (part.feed.dated and part.entry(0, began).settled):
                return earlier, began
            shutil.rmtree(earlier)
        began = self.now()
        return self.out / PAGES / part.file / f"{began.timestamp():.0f}", began

    def _in_window(self, home: Path, part: Part, window: Window) -> list[Reply]:
        try:
            asks = part.nodes.asks(part.feed, window.archived, lambda: self._node_list)
            return [reply for ask in asks for reply in self._asked(home, part, window, ask)]
        except Failed as fault:
            # The archive's line may have moved into the window since it was cut.
            if fault.status != 400 or (again := windows(part.feed, window.first, window.last, self.now())) == [window]:
                raise
        return [reply for each in again for reply in self._in_window(home, part, each)]

    def _asked(self, home: Path, part: Part, window: Window, ask: Ask) -> list[Reply]:
        parameters = {START: str(window), **ask.parameters}
        if "row_is_current" in part.feed.filters:
            parameters["row_is_current"] = "true"
        if not window.archived:
            parameters |= {"sort": START, "order": "Asc"}
        if not (halves := window.halves(part.feed)):
            return [self._whole(home, part.feed.name, replace(ask, parameters=parameters))]
        with suppress(Shifted):
            return [self._reply(home, part.feed.name, replace(ask, parameters=parameters))]
        return [reply for half in halves for reply in self._asked(home, part, half, ask)]

    def _whole(self, home: Path, feed: str, ask: Ask) -> Reply:
        """A reply that cannot be cut into shorter ones."""
        for fewer in range(3):
            with suppress(Shifted):
                return self._reply(home, feed, ask, fewer)
        raise Failed("its rows changed from page to page on three attempts; try again later")

    def _reply(self, home: Path, feed: str, ask: Ask, fewer: int = 0) -> Reply:
        reply = Reply(home, feed, ask.parameters, fewer)
        reply.fetch(self.api, ask.keeps, self._arrived)
        return reply

    @cached_property
    def _node_list(self) -> TypesById:
        rows: list[Row] = []
        home = self.out / PAGES / "nodes"
        try:
            rows = list(self._whole(home, "pnode", Ask()).rows())
        except Failed as fault:
            if fault.status != 404:
                raise Failed(f"the list of nodes is needed first, and {fault}") from None
        finally:
            shutil.rmtree(home, ignore_errors=True)
        rows.sort(key=lambda row: str(row.get("effective_date")))
        return {str(row["pnode_id"]): str(row.get("pnode_subtype")).upper() for row in rows if row.get("pnode_id")}
