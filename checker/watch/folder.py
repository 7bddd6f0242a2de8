"""Follows a folder into which exports are dropped."""

import hashlib
import os
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from shutil import copyfileobj
from typing import Any, BinaryIO

from checker.folders.leftovers import scratch_folder
from checker.inputs.loading import load_with
from checker.watch.lines import LONGEST_LINE, Line, is_event
from checker.watch.stream import LINES_AT_ONCE, Refresh, whole_lines
from checker.watch.watcher import Watcher

POLL_SECONDS = 0.5
UNFINISHED_SECONDS = 10
"""How long a text file must lie unchanged before a last line without a line end is taken as whole."""

_TEXT = (".csv", ".tsv", ".txt", ".jsonl", ".ndjson")
_UNFINISHED = (".part", ".partial", ".tmp", ".crdownload", ".filepart", ".swp")


class Folder:
    """A folder, or one file. A file is read once it has stopped changing, and again whenever it has changed."""

    def __init__(self, watcher: Watcher, path: Path) -> None:
        self._watcher, self._path = watcher, path
        self._last_seen: dict[Path, list[int]] = {}
        self._done: dict[Path, list[int]] = {}

    def follow(self, refresh: Refresh = lambda: None) -> None:
        """A replay reads what is there and ends. Otherwise it goes on until it is stopped."""
        replay = self._watcher.settings.replay
        while True:
            began = self._watcher.now
            unsettled = self.poll(patient=not replay)
            if unsettled and not replay:
                time.sleep(POLL_SECONDS)
                self.poll()
            self._watcher.work(finish=replay, heard_until=began)
            refresh()
            if replay:
                return
            time.sleep(POLL_SECONDS)

    def poll(self, patient: bool = True) -> bool:
        """Takes the files that are ready. True where another has changed since the last look."""
        seen = dict(self._files())
        unsettled = False
        for file, stamp in seen.items():
            if self._done.get(file) == stamp:
                continue
            if patient and self._last_seen.get(file) != stamp:
                unsettled = True
                continue
            try:
                self._take(file, stamp, fresh=patient and abs(time.time() - stamp[1] / 1e9) < UNFINISHED_SECONDS)
            except BrokenPipeError:
                raise
            except OSError as error:
                self._watcher.report(f"{file}: cannot be read: {error.strerror}")
                self._done[file] = stamp
        self._last_seen, self._done = seen, {file: stamp for file, stamp in self._done.items() if file in seen}
        return unsettled

    def _files(self) -> Iterator[tuple[Path, list[int]]]:
        own = self._watcher.state.file.resolve()
        files = [self._path]
        if self._path.is_dir():
            files = []
            for folder, folders, names in os.walk(self._path):
                folders[:] = [name for name in folders if not name.startswith(".")]
                ours = Path(folder).resolve() == own.parent
                files += (
                    Path(folder, name)
                    for name in names
                    if not (name.startswith((".", "~$")) or name.lower().endswith(_UNFINISHED))
                    and not (ours and name.startswith(own.name))
                )
        for file in sorted(files):
            try:
                if file.is_file():
                    yield file, [(status := file.stat()).st_size, status.st_mtime_ns]
            except OSError:
                continue

    def _take(self, file: Path, stamp: list[int], fresh: bool) -> None:
        state, mark = self._watcher.state, f"file {file.absolute()}"
        known = state.mark(mark, {})
        if known.get("stamp") != stamp or not (known["whole"] or fresh):
            with file.open("rb") as stream:
                stream.seek(max(stamp[0] - 2, 0))
                whole = (
                    not fresh
                    or file.suffix.lower() not in _TEXT
                    or stream.read(2).rstrip(b"\0").endswith((b"\n", b"\r"))
                )
                stream.seek(0)
                if any(map(is_event, islice(iter(lambda: stream.readline(LONGEST_LINE), b""), 20))):
                    known = self._take_events(file, stream, known, whole)
                elif stamp[0]:
                    self._take_export(file, stream, whole)
            known |= {"stamp": stamp, "whole": whole}
            state.set_mark(mark, known)
        if known["whole"]:
            self._done[file] = stamp

    def _take_events(self, file: Path, stream: BinaryIO, known: dict[str, Any], whole: bool) -> dict[str, Any]:
        """A file that has only grown is read on from where it ended."""
        offset, count = known.get("offset", 0), known.get("count", 0)
        if _digest(stream, offset) != known.get("digest"):
            offset = count = 0
        stream.seek(offset)
        waiting: list[Line] = []
        for lines, taken in whole_lines(stream):
            waiting += enumerate(lines, count + 1) if taken or whole else ()
            offset, count = offset + taken, count + (len(lines) if taken else 0)
            if len(waiting) >= LINES_AT_ONCE:
                self._watcher.take_lines(str(file), waiting)
                self._watcher.work(more_coming=True)
                waiting = []
        self._watcher.take_lines(str(file), waiting)
        return {"offset": offset, "count": count, "digest": _digest(stream, offset)}

    def _take_export(self, file: Path, stream: BinaryIO, whole: bool) -> None:
        """Of a file that stops in the middle of a line, only the lines before that are read."""
        with scratch_folder() as folder:
            read = file if whole else Path(folder, file.name)
            if not whole:
                stream.seek(0)
                with read.open("wb") as copy:
                    copyfileobj(stream, copy)
                    stream.seek(0)
                    if not copy.truncate(sum(taken for _, taken in whole_lines(stream))):
                        return
            with load_with(self._watcher.recogniser, read, whole=False) as dataset:
                for text in (*map(str, dataset.problems), *dataset.notices):
                    self._watcher.report(text.replace(str(read), str(file)))
                for source in dataset.sources:
                    source.file = source.file.replace(str(read), str(file))
                self._watcher.take_file(dataset)


def _digest(stream: BinaryIO, length: int) -> str:
    """Of the first and last few thousand of the file's first `length` bytes."""
    digest = hashlib.sha256()
    for start in (0, max(length - 4096, 0)):
        stream.seek(start)
        digest.update(stream.read(min(4096, length)))
    return digest.hexdigest()
