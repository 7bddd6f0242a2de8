"""Pages of Data Miner's replies: which belong together, and which rows of the whole reply they hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from checker.inputs.dataset import Unreadable
from checker.inputs.sheets import Page

Items = Callable[[], list[Any]]


def is_page(document: Any) -> bool:
    return isinstance(document, dict) and isinstance(document.get("items"), list)


@dataclass
class Run:
    """Pages of one reply that follow on from each other. `page` is None where they are the whole of it."""

    page: Page | None
    parts: list[Items]
    number: int
    """The place in the file of its first page."""


def runs_of(pages: Iterable[tuple[dict[str, Any], Items]]) -> list[Run]:
    """Each page comes with a way to read its items again, so that they need not all be held."""
    runs: list[Run] = []
    found, next_row = [], dict[str, int]()
    for number, (envelope, items) in enumerate(pages, 1):
        if not envelope["items"] and str(envelope.get("totalRows", "0")) != "0":
            raise Unreadable("has a page of an API reply that holds none of its rows; download it again")
        if page := _page(envelope, next_row):
            found.append((page, number, items))
        else:
            runs.append(Run(None, [items], number))
    latest: Run | None = None
    for page, number, items in sorted(found, key=lambda each: (each[0].query, each[0].first)):
        if latest and (held := latest.page) and held.query == page.query and page.first <= held.first + held.count:
            latest.page = replace(held, count=max(held.count, page.first + page.count - held.first))
            latest.parts.append(items)
        else:
            runs.append(latest := Run(page, [items], number))
    return sorted(runs, key=lambda run: run.number)


def _page(envelope: dict[str, Any], next_row: dict[str, int]) -> Page | None:
    """A page that does not say where it starts follows the one before it, unless it repeats an earlier one."""
    search, items = envelope.get("searchSpecification"), envelope["items"]
    search = search if isinstance(search, dict) else {}
    total = str(envelope.get("totalRows"))
    asked = {key: value for key, value in search.items() if key not in ("startRow", "rowCount")}
    query = repr((sorted({key for item in items if isinstance(item, dict) for key in item}), asked, total))
    follows = next_row.setdefault(f"{query}{items[:1]}", next_row.get(query, 1))
    first = str(search.get("startRow", envelope.get("startRow", follows)))
    if not all(number.isdecimal() and len(number) < 19 for number in (total, first)) or int(total) <= len(items):
        return None
    next_row[query] = int(first) + len(items)
    return Page(query, int(first), len(items), int(total))
