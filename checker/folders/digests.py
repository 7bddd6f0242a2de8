"""SHA-256 hashes of files. Those of large inputs are worked out on another thread while the audit runs."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from threading import Event, Thread

UNREADABLE = "unreadable"
_BLOCK_BYTES = 16 * 2**20
"""Large, because the thread waits for Python's lock after each."""


def sha256(file: Path, stop: Event | None = None) -> str:
    digest = hashlib.sha256()
    try:
        with file.open("rb", buffering=0) as stream:
            block = memoryview(bytearray(min(_BLOCK_BYTES, file.stat().st_size + 1)))
            while size := stream.readinto(block):
                if stop and stop.is_set():
                    return UNREADABLE
                digest.update(block[:size])
    except OSError:
        return UNREADABLE
    return digest.hexdigest()


class Digests:
    """Starts on the files at these paths. One that it has not reached, or that has changed since, is hashed anew."""

    def __init__(self, paths: Iterable[Path] = ()) -> None:
        self._known: dict[tuple[Path, int, int], str] = {}
        self._stop = Event()
        Thread(target=self._work, args=[list(paths)], daemon=True).start()

    def of(self, files: Iterable[Path]) -> dict[str, str]:
        self._stop.set()
        return {file.as_posix(): self._known.get(_version(file)) or sha256(file) for file in files}

    def _work(self, paths: list[Path]) -> None:
        for file in _files(paths):
            if self._stop.is_set():
                return
            version = _version(file)
            if version[1] > _BLOCK_BYTES and (digest := sha256(file, self._stop)) != UNREADABLE:
                self._known[version] = digest


def _version(file: Path) -> tuple[Path, int, int]:
    with suppress(OSError, ValueError):
        status = file.stat()
        return file, status.st_size, status.st_mtime_ns
    return file, 0, 0


def _files(paths: list[Path]) -> Iterator[Path]:
    for path in paths:
        yield path
        for folder, folders, names in os.walk(path):
            folders[:] = [name for name in folders if not name.startswith(".")]
            yield from (Path(folder, name) for name in names if not name.startswith("."))
