"""Follows events on a stream, such as standard input."""

import time
from collections.abc import Callable, Iterator
from queue import Empty, Queue
from threading import Thread
from typing import BinaryIO

from checker.watch.lines import LONGEST_LINE
from checker.watch.watcher import Watcher

STANDARD_INPUT = "standard input"
LINES_AT_ONCE = 10_000
_CHUNK = 2**16

Refresh = Callable[[], None]


def whole_lines(stream: BinaryIO) -> Iterator[tuple[list[bytes], int]]:
    """The whole lines of each read, and the bytes that they took. An endless line is cut, to be refused later."""
    rest, taken = b"", 0
    while chunk := stream.read(_CHUNK):
        *lines, rest = (rest + chunk).split(b"\n")
        taken += len(chunk)
        if lines:
            yield lines, taken - len(rest)
            taken = len(rest)
        rest = rest[: LONGEST_LINE + 1]
    if rest:
        yield [rest], 0


def follow_stream(watcher: Watcher, stream: BinaryIO, refresh: Refresh = lambda: None) -> None:
    """Until the stream ends. Lines are judged when the stream pauses, or has run for a moment."""
    queue: Queue[list[bytes] | OSError | None] = Queue(maxsize=64)

    def read() -> None:
        try:
            for lines, _ in whole_lines(stream):
                queue.put(lines)
        except OSError as error:
            queue.put(error)
        queue.put(None)

    Thread(target=read, daemon=True).start()
    pause, patience = (0.3, 2.0) if watcher.settings.replay else (0.05, 0.25)
    count, ended = 0, False
    while not ended:
        lines: list[bytes] = []
        began = time.monotonic()
        while len(lines) < LINES_AT_ONCE and not (queue.empty() and time.monotonic() - began > patience):
            try:
                item = queue.get(timeout=pause)
            except Empty:
                break
            if isinstance(item, OSError):
                raise item
            if ended := item is None:
                break
            lines += item or []
        heard_until = watcher.now
        if lines:
            watcher.take_lines(STANDARD_INPUT, enumerate(lines, count + 1))
            count += len(lines)
        watcher.work(more_coming=len(lines) >= LINES_AT_ONCE, finish=ended, heard_until=heard_until)
        refresh()
