"""A look at a workbook's XML before it is opened: the library holds each sheet whole, as a rectangle of cells."""

from __future__ import annotations

import re
from collections.abc import Iterator
from zipfile import ZipFile, ZipInfo

from checker.inputs.dataset import Unreadable
from checker.inputs.readers import File

MAX_CELLS = 30_000_000
MAX_TEXT_BYTES = 2**29
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,9})(\d{1,12})""")
_SHARED_TEXT = re.compile(rb"""t\s*=\s*["']s["'][^<>]{0,200}>\s*<(?:\w+:)?v>(\d{1,12})""")
_ERROR_CELL = b' t="e"'


def inspect(file: File) -> None:
    """Refuse a workbook that would not fit in memory, and point out error cells, which the library reads as blank."""
    with ZipFile(file.path) as archive:
        members = archive.infolist()
        shared = [member for member in members if member.filename.lower().endswith("sharedstrings.xml")]
        sizes = [len(text) for each in shared for text in re.split(rb"<(?:\w+:)?si[ />]", archive.read(each))[1:]]
        for member in members:
            height = width = text_bytes = 0
            for block in _blocks(archive, member):
                if addresses := _ADDRESS.findall(block):
                    height = max(height, *map(int, {row for _, row in addresses}))
                    width = max(width, *map(_column_number, {letters for letters, _ in addresses}))
                text_bytes += sum(sizes[at] for at in map(int, _SHARED_TEXT.findall(block)) if at < len(sizes))
                if _ERROR_CELL in block and "sheet" in member.filename:
                    file.log.notice(file.name, "has cells with errors such as #REF!, which were read as blank")
            if height * max(width, 1) > MAX_CELLS:
                raise Unreadable(
                    f"has a sheet that spans {height:,} rows and {width:,} columns, over the limit of "
                    f"{MAX_CELLS:,} cells; delete the stray cells or save it as CSV"
                )
            if text_bytes > MAX_TEXT_BYTES:
                raise Unreadable(f"has a sheet with over {MAX_TEXT_BYTES // 2**20} MB of text; save it as CSV")


def _blocks(archive: ZipFile, member: ZipInfo) -> Iterator[bytes]:
    """The member's bytes in pieces that overlap enough for no cell to be missed."""
    with archive.open(member) as stream:
        tail = b""
        while block := stream.read(2**20):
            yield tail + block
            tail = block[-256:]


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))
