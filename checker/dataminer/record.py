"""downloads.csv: what each downloaded file covers. An audit reads it as the table `downloads`."""

import csv
from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields
from datetime import date, datetime
from pathlib import Path

from checker.folders.receipts import receipted_files, unchanged

RECORD = "downloads.csv"


@dataclass(frozen=True)
class Entry:
    """The columns are described with the table."""

    downloaded_file: str
    data_miner_feed: str
    covers_from: date
    covers_until: date
    nodes: str
    row_count: int
    downloaded_at: datetime
    settled: bool


def entries_in(folder: Path) -> list[Entry]:
    """Those of the files that are still as they were written."""
    hashes = receipted_files(folder)
    if not unchanged(folder, hashes, [RECORD]):
        return []
    with (folder / RECORD).open(encoding="utf-8", newline="") as stream:
        _, *rows = csv.reader(stream)
    day, moment = date.fromisoformat, datetime.fromisoformat
    return [
        Entry(file, feed, day(first), day(until), nodes, int(count), moment(at), settled == "True")
        for file, feed, first, until, nodes, count, at, settled in rows
        if unchanged(folder, hashes, [file])
    ]


def write_record(folder: Path, entries: Iterable[Entry]) -> None:
    with (folder / RECORD).open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([[column.name for column in fields(Entry)], *sorted(map(astuple, entries))])
