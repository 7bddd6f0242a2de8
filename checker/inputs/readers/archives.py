"""ZIP and gzip files, unpacked a member at a time and within limits."""

from __future__ import annotations

import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from io import BufferedIOBase
from pathlib import Path, PurePosixPath
from typing import IO

from checker.folders.leftovers import scratch_folder
from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import WORKBOOK, File, Refused, read_with, reader_for
from checker.inputs.sheets import Sheet

MAX_EXPANSION = 200
ALWAYS_ALLOWED_BYTES = 64 * 2**20
MAX_NESTING = 3
MAX_MEMBERS = 10_000
DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError, ValueError)


@dataclass
class Allowance:
    """What one file on disk may still expand to, over all the archives within it."""

    size: int
    members: int = MAX_MEMBERS

    @classmethod
    def of(cls, file: File) -> Allowance:
        return cls(max(ALWAYS_ALLOWED_BYTES, MAX_EXPANSION * file.path.stat().st_size))

    def spend(self, size: int) -> None:
        self.size -= size
        if self.size < 0:
            raise Unreadable(
                f"expands to more than {MAX_EXPANSION} times its size; if it is genuine, unpack it or save it as CSV"
            )


def sheets_in(file: File) -> Iterator[Sheet | Refused]:
    """Every sheet in a file of any kind. Each can be read only until the next is asked for."""
    return _guarded(file, Allowance.of(file), 0)


def _guarded(file: File, allowance: Allowance, depth: int) -> Iterator[Sheet | Refused]:
    try:
        yield from _sheets(file, allowance, depth)
    except Unreadable as error:
        yield Refused(file.name, error)
    except OSError as error:
        yield Refused(file.name, Unreadable(f"cannot be read: {error.strerror or error}"))


def _sheets(file: File, allowance: Allowance, depth: int) -> Iterator[Sheet | Refused]:
    with file.path.open("rb") as stream:
        start = stream.read(16)
    if not start.startswith((b"\x1f\x8b", b"PK\x03\x04", b"PK\x05\x06")):
        yield from read_with(reader_for(file, start), file)
    elif depth >= MAX_NESTING:
        raise Unreadable(f"is an archive inside {MAX_NESTING} others; unpack it first")
    elif start.startswith(b"PK"):
        yield from _zip(file, allowance, depth)
    else:
        yield from _unpacked(file, partial(gzip.GzipFile, file.path), allowance, depth)


def _zip(file: File, allowance: Allowance, depth: int) -> Iterator[Sheet | Refused]:
    try:
        archive = zipfile.ZipFile(file.path)
    except DAMAGE as error:
        raise Unreadable(f"is a damaged or incomplete ZIP file or workbook ({error})") from error
    with archive:
        members = [member for member in archive.infolist() if member.filename and not member.is_dir()]
        names = {member.filename for member in members}
        allowance.members -= len(members)
        if allowance.members < 0:
            raise Unreadable(f"holds more than {MAX_MEMBERS:,} files; unpack it first")
        if "xl/workbook.xml" in names:
            allowance.spend(sum(member.file_size for member in members))
            yield from read_with(WORKBOOK, file)
            return
        if "xl/workbook.bin" in names or (file.suffix == ".ods" and "content.xml" in names):
            raise Unreadable("is a kind of workbook that cannot be read; save it as .xlsx or CSV")
        if not members or names & {"[Content_Types].xml", "mimetype"}:
            raise NotATable("holds no table")
        for member in members:
            path = PurePosixPath(member.filename)
            if "__MACOSX" in path.parts or path.name == ".DS_Store":
                continue
            inner = replace(file, name=f"{file.name}/{member.filename}")
            if member.flag_bits & 1:
                yield Refused(inner.name, Unreadable("is protected by a password; unpack it first"))
            elif member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                # Python's reader puts no bound on what one block of the other methods expands to.
                yield Refused(inner.name, Unreadable("is not compressed by the deflate method; unpack it first"))
            else:
                yield from _unpacked(inner, partial(archive.open, member), allowance, depth)
            if allowance.size < 0:
                return


def _unpacked(
    file: File, opener: Callable[[], IO[bytes] | BufferedIOBase], allowance: Allowance, depth: int
) -> Iterator[Sheet | Refused]:
    with scratch_folder() as folder:
        path = Path(folder, "member")
        try:
            with opener() as packed, path.open("wb") as unpacked:
                while block := packed.read(2**20):
                    allowance.spend(len(block))
                    unpacked.write(block)
        except DAMAGE as error:
            yield Refused(file.name, Unreadable(f"is damaged or incomplete ({error})"))
        except Unreadable as error:
            yield Refused(file.name, error)
        else:
            yield from _guarded(replace(file, path=path), allowance, depth + 1)
