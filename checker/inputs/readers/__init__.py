"""The kinds of file that can be read. To add one, write its module and list it in READERS."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from checker.inputs.dataset import Log, Unreadable
from checker.inputs.sheets import Sheet
from checker.inputs.tables.recognition import Recogniser


@dataclass(frozen=True)
class File:
    """A file to read: where its bytes are, and what the user calls it."""

    path: Path
    name: str
    recogniser: Recogniser
    log: Log

    @property
    def suffix(self) -> str:
        return Path(self.name.lower().removesuffix(".gz")).suffix


@dataclass(frozen=True)
class Refused:
    """A part of a file, such as one sheet, that cannot be read although the others can."""

    name: str
    error: Unreadable


@dataclass(frozen=True)
class Reader:
    """`module` has `read(file: File)`, which yields Sheets (and Refused parts) or raises Unreadable.

    It is given the files whose first bytes match `starts` or whose name ends in one of `suffixes`.
    """

    module: str
    starts: tuple[bytes, ...] = ()
    suffixes: tuple[str, ...] = ()


READERS = [
    Reader("checker.inputs.readers.matpower", suffixes=(".m",)),
    Reader("checker.inputs.readers.parquet", starts=(b"PAR1",)),
    Reader("checker.inputs.readers.workbook", starts=(b"\xd0\xcf\x11\xe0",)),
]
_TEXT = Reader("checker.inputs.readers.text")
WORKBOOK = Reader("checker.inputs.readers.workbook")


def reader_for(file: File, first_bytes: bytes) -> Reader:
    claiming = (each for each in READERS if first_bytes.startswith(each.starts) or file.suffix in each.suffixes)
    return next(claiming, _TEXT)


def read_with(reader: Reader, file: File) -> Iterable[Sheet | Refused]:
    read: Callable[[File], Iterable[Sheet | Refused]] = import_module(reader.module).read
    return read(file)
