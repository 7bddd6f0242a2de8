"""Follows each walk-through in an empty folder: writes its files, runs its commands, and looks for its output."""

import csv
import re
import shlex
from pathlib import Path

import openpyxl
import pytest

from tests.dataminer.stand_in import serving

PAGES = sorted((Path(__file__).parents[1] / "docs" / "walkthroughs").glob("*.md"))
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def fill_in(file, cells):
    """As a person would: finds each row of the workbook by the first column given, and types the others."""
    book, ((key, *names), *rows) = openpyxl.load_workbook(file), csv.reader(cells.splitlines())
    headings = [cell.value for cell in book.active[1]]
    for own, *values in rows:
        (row,) = (row for row in book.active.rows if row[headings.index(key)].value == own)
        for name, value in zip(names, values, strict=True):
            row[headings.index(name)].value = value
    book.save(file)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_walkthrough(page, tariffcheck, monkeypatch):
    printed, checked = "", 0
    for language, file, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if file.endswith(".xlsx"):
            fill_in(file, body)
        elif file:
            Path(file).write_text(body, encoding="utf-8")
        elif language == "sh":
            printed = ""
            for line in body.splitlines():
                program, *arguments = shlex.split(line, comments=True)
                if program == "rm":
                    for name in arguments:
                        Path(name).unlink()
                    continue
                if arguments[0] == "download":
                    with serving(monkeypatch) as api:
                        code, output = tariffcheck(*arguments, "--api-url", api.url)
                else:
                    code, output = tariffcheck(*arguments)
                assert (program, code) == ("tariffcheck", int(line.partition("# exits ")[2] or 0)), output
                printed += output
        else:
            checked += 1
            assert [line for line in body.splitlines() if line not in printed] == [], printed
    assert checked
