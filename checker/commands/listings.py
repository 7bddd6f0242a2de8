"""Prints reference lists, for the commands that show them."""

import json
from collections.abc import Iterable
from typing import TYPE_CHECKING

from checker.errors import printable

if TYPE_CHECKING:
    from checker.authoring.reference import Listing

FORMATS = ("json", "markdown")


def show(listings: Iterable["Listing"], form: str, heading: str) -> None:
    if form == "json":
        rows = {
            one.title: [dict(zip(map(str.lower, one.columns), row, strict=True)) for row in one.rows]
            for one in listings
        }
        print(json.dumps(rows, indent=2))
        return
    lines = [line for one in listings for line in (one.as_markdown() if form == "markdown" else one.as_text())]
    print((f"# {heading}\n\n" if form == "markdown" else "") + "\n".join(map(printable, lines)).rstrip())
