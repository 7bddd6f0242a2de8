"""All the pages of a reply. Each is saved as it arrives, so that a run that is killed loses at most one."""

import gzip
import hashlib
import json
import shutil
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import TypedDict

import numpy as np

from checker.dataminer import client
from checker.dataminer.client import Client, Row


class Shifted(Exception):
    """The pages do not add up to one reply: PJM posted rows meanwhile, or ordered them differently for each page."""


class _Page(TypedDict):
    total: int
    columns: list[str]
    fingerprints: list[int]
    """One for each row that came, kept or not."""
    rows: list[Row]


class Reply:
    """One request's rows, in a folder of its own under `home`. `fewer` makes the pages end at other rows."""

    def __init__(self, home: Path, feed: str, parameters: Mapping[str, str], fewer: int = 0) -> None:
        self._feed, self._parameters, self._page_rows = feed, parameters, max(1, client.PAGE_ROWS - fewer)
        self._folder = home / hashlib.sha256(repr((feed, parameters, self._page_rows)).encode()).hexdigest()[:16]
        self._files: list[Path] = []
        self.columns: dict[str, None] = {}

    def fetch(self, api: Client, keeps: Callable[[Row], bool], arrived: Callable[[int, int], None]) -> None:
        """`arrived` is told how many rows have come, of how many."""
        self._folder.mkdir(parents=True, exist_ok=True)
        count, totals, fingerprints = 0, set[int](), []
        while not totals or count < max(totals):
            file = self._folder / f"{count + 1}.json.gz"
            page = _saved(file) or self._save(file, keeps, *self._request(api, count + 1))
            self._files.append(file)
            self.columns |= dict.fromkeys(page["columns"])
            count += len(page["fingerprints"])
            totals.add(page["total"])
            fingerprints.append(np.unique(np.array(page["fingerprints"], np.uint64)))
            if len(totals) > 1 or count > page["total"]:
                break
            arrived(count, page["total"])
        # A row that comes on two pages has taken the place of one that came on none.
        if totals != {count} or len(np.unique(np.concatenate(fingerprints))) < sum(map(len, fingerprints)):
            shutil.rmtree(self._folder)
            raise Shifted

    def rows(self) -> Iterator[Row]:
        for file in self._files:
            yield from json.loads(gzip.decompress(file.read_bytes()))["rows"]

    def _request(self, api: Client, first: int) -> tuple[list[Row], int]:
        return api.page(self._feed, self._parameters, first, self._page_rows)

    @staticmethod
    def _save(file: Path, keeps: Callable[[Row], bool], rows: list[Row], total: int) -> _Page:
        page = _Page(
            total=total,
            columns=list(dict.fromkeys(column for row in rows for column in row)),
            fingerprints=[int.from_bytes(hashlib.blake2b(repr(row).encode(), digest_size=8).digest()) for row in rows],
            rows=list(filter(keeps, rows)),
        )
        file.write_bytes(gzip.compress(json.dumps(page).encode(), 1))
        return page


def _saved(file: Path) -> _Page | None:
    """None too for a page that was written only in part, which fails gzip's checksum."""
    with suppress(OSError, EOFError, ValueError, zlib.error):
        page: _Page = json.loads(gzip.decompress(file.read_bytes()))
        return page
    return None
