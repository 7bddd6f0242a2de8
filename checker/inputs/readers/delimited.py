"""CSV and its kin, streamed in blocks. Arrow parses a regular block; Python's parser places the faults in any other."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

import pyarrow as pa
import pyarrow.csv

from checker.inputs.arrays import counting
from checker.inputs.dataset import Unreadable
from checker.inputs.readers import File
from checker.inputs.readers.encodings import AS_WINDOWS_1252, NOT_UTF8, is_utf8
from checker.inputs.readers.heading import MAX_COLUMNS, SEARCHED_ROWS, Heading, find_heading
from checker.inputs.sheets import Batch, NumberedRow, Sheet, batches_of_rows
from checker.inputs.values.filler import may_be_filler

BLOCK_BYTES = 4 * 2**20
LONGEST_LINE = 2**20
_SEPARATORS = ",;\t|"
_LINE_END = re.compile(rb"\r\n|\r|\n")
_LINES_IN_A_ROW = 200


def read(file: File, encoding: str, head: str) -> Sheet:
    lines = list(islice(io.StringIO(head, newline=""), 2 * SEARCHED_ROWS))
    heading = find_heading(_possible_headers(lines), file.recogniser)
    body = _Body(file, encoding, heading, lines[heading.row :])
    sheet = Sheet(file.name, heading.cells, body.batches, heading.zone, heading.declared_rows, None, heading.separator)
    sheet.titles = heading.titles
    return sheet


def _possible_headers(lines: list[str]) -> Iterator[tuple[int, Sequence[str], str]]:
    for index, line in enumerate(lines[:SEARCHED_ROWS]):
        for separator in [each for each in _SEPARATORS if each in line] or [","]:
            parser = csv.reader(lines[index:], delimiter=separator, skipinitialspace=True)
            try:
                cells = next(parser)
            except csv.Error:
                continue
            yield index + parser.line_num, cells, separator


class _Body:
    """The rows below the header."""

    def __init__(self, file: File, encoding: str, heading: Heading, first_lines: list[str]) -> None:
        self.file, self.encoding, self.heading = file, encoding, heading
        self.named = max(at for at, cell in enumerate(heading.cells, 1) if cell)
        # Some programs end the header, or every row, with spare separators.
        widths = Counter(
            len(cells)
            for _, cells in self._parse(first_lines, 0)
            if not isinstance(cells, Unreadable) and self.named <= len(cells) <= MAX_COLUMNS
            if not any(cells[len(heading.cells) :])
        )
        self.width = len(heading.cells) if len(heading.cells) in widths else min(widths, default=len(heading.cells))

    def batches(self, positions: Sequence[int]) -> Iterator[Batch]:
        line, to_skip = self.heading.row + 1, self.heading.row
        try:
            for block in self._blocks():
                while to_skip and block:
                    end = _LINE_END.search(block)
                    block, to_skip = block[end.end() if end else len(block) :], to_skip - 1
                if not block:
                    continue
                block = self._as_utf8(block)
                if (cells := self._regular(block, positions)) is not None:
                    yield Batch(counting(line, len(cells[positions[0]])), cells)
                    line += len(cells[positions[0]])
                else:
                    lines = list(io.StringIO(block.decode(), newline=""))
                    yield from batches_of_rows(map(self._checked, self._parse(lines, line)), positions)
                    line += len(lines)
        except Unreadable as error:
            raise Unreadable(str(error), line) from error
        except UnicodeError as error:
            raise Unreadable(f"is not valid {self.encoding.upper()} from about here on", line) from error
        except OSError as error:
            raise Unreadable(f"cannot be read from here on: {error.strerror}", line) from error

    def _blocks(self) -> Iterator[bytearray]:
        """The file in pieces that end with a row."""
        decoder = None if self.encoding == "utf-8" else codecs.getincrementaldecoder(self.encoding)()
        with self.file.path.open("rb") as stream:
            rest = bytearray()
            while True:
                # Reading in place, and cutting in place, spares two copies of the file.
                block = bytearray(len(rest) + BLOCK_BYTES)
                size = stream.readinto(memoryview(block)[len(rest) :])
                if not size:
                    break
                block[: len(rest)] = rest
                del block[len(rest) + size :]
                if decoder:
                    block[len(rest) :] = decoder.decode(block[len(rest) :]).encode()
                cut = len(block) if size < BLOCK_BYTES else _last_row_end(block)
                rest = block[cut:]
                del block[cut:]
                yield block
                if len(rest) > LONGEST_LINE:
                    raise Unreadable(f"this line is longer than {LONGEST_LINE:,} bytes; the rest was not read")
            yield rest
            if decoder:
                decoder.decode(b"", final=True)

    def _as_utf8(self, block: bytearray) -> bytearray:
        if is_utf8(block):
            return block
        self.file.log.notice(self.file.name, NOT_UTF8)
        return bytearray(block.decode(errors=AS_WINDOWS_1252).encode())

    def _regular(self, block: bytearray, positions: Sequence[int]) -> dict[int, pa.Array] | None:
        """The cells, if every line is one row of the right width."""
        quoted = b'"' in block
        if quoted and (block.count(b'"') % 2 or f'{self.heading.separator} "'.encode() in block):
            return None
        names = [str(at) for at in range(self.width)]
        wanted = [names[at] for at in positions]
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(block),
                pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(block) + 1),
                pyarrow.csv.ParseOptions(
                    delimiter=self.heading.separator, quote_char='"' if quoted else False, ignore_empty_lines=False
                ),
                pyarrow.csv.ConvertOptions(
                    column_types=dict.fromkeys(wanted, pa.string()),
                    include_columns=wanted,
                    null_values=[""],
                    strings_can_be_null=True,
                    check_utf8=False,
                ),
            )
        except pa.ArrowInvalid:
            return None
        if quoted and table.num_rows != len(block.splitlines()):
            return None
        return {
            at: column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
            for at, column in zip(positions, table.columns, strict=True)
        }

    def _parse(self, lines: list[str], first: int) -> Iterator[NumberedRow]:
        """Rows with their line numbers. A quotation mark that is never closed costs its own line and no other."""
        separator, index = self.heading.separator, 0
        while index < len(lines):
            line, taken = lines[index], 1
            cells: list[str] | Unreadable
            if '"' not in line:
                cells = line.rstrip("\r\n").split(separator)
            else:
                whole = line.count('"') % 2 == 0
                following = [line] if whole else lines[index : index + _LINES_IN_A_ROW]
                parser = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=not whole)
                try:
                    cells, taken = next(parser), parser.line_num
                except csv.Error as error:
                    too_long = "field limit" in str(error)
                    cells = Unreadable("has a cell that is too long" if too_long else "has an unclosed quotation mark")
            yield first + index, cells
            index += taken

    def _checked(self, row: NumberedRow) -> NumberedRow:
        number, cells = row
        if isinstance(cells, Unreadable) or self.named <= len(cells) <= self.width:
            return row
        text = [cell or "" for cell in cells]
        if len(cells) < self.named and (may_be_filler(text) or self._short_continuation(text)):
            return row
        if not any(text):
            return row
        cause = "it may be cut short" if len(cells) < self.named else "a value may hold an unquoted separator"
        return number, Unreadable(f"has {len(cells)} cells where the header has {self.named}; {cause}")

    def _short_continuation(self, cells: list[str]) -> bool:
        return self.heading.cells[0].upper() == "CONTINUATION_FLAG" and cells[0].upper() == "Y" and not cells[-1]


def _last_row_end(block: bytearray) -> int:
    """Where the last whole row ends: after a line break, and outside quotation marks if that can be had nearby."""
    end = b"\n" if b"\n" in block else b"\r"
    last = cut = block.rfind(end, 0, len(block) - (end == b"\r")) + 1
    quotes = block.count(b'"', 0, cut) if b'"' in block else 0
    for _ in range(_LINES_IN_A_ROW):
        if quotes % 2 == 0 or not cut:
            break
        before = block.rfind(end, 0, cut - 1) + 1
        cut, quotes = before, quotes - block.count(b'"', before, cut)
    return cut if quotes % 2 == 0 and last - cut < LONGEST_LINE // 2 else last
