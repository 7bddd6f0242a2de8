"""A proposal tried on the folder's records, and the totals of the comparison.csv that it gives."""

import csv
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from heapq import nlargest
from pathlib import Path

from checker.errors import TariffcheckError
from checker.folders.staging import claim
from checker.inputs.dataset import Progress
from checker.jobs.compare import FILE, compare, describe, write_comparison
from checker.report.manifest import Options

SHOWN = 50


@dataclass
class Moved:
    kinds: Counter[str] = field(default_factory=Counter)
    dollars: dict[tuple[str, str], Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    """By party and section, as billed less due."""
    largest: list[dict[str, str]] = field(default_factory=list)

    @property
    def net(self) -> Decimal:
        return sum(self.dollars.values(), Decimal())


@dataclass
class Compared:
    moved: Moved
    before: str
    after: str
    examined: int
    cautions: list[str]


def run_comparison(options: Options, out: Path, progress: Progress) -> Compared:
    claim(out, [FILE])
    comparison = compare(options, progress)
    before, after = comparison.before, comparison.after
    cautions = [*dict.fromkeys(before.problems + after.problems)]
    cautions += [notice for notice in after.notices if ": skipped: it " in notice and "it is hidden" not in notice]
    cautions += [line for line in describe(comparison) if " was not run: " in line]
    return Compared(
        moved_in(write_comparison(comparison, out)), before.verdict, after.verdict, after.examined, cautions
    )


def moved_in(file: Path) -> Moved:
    moved = Moved()

    def counted(row: dict[str, str]) -> Decimal:
        moved.kinds[row["change"]] += 1
        if dollars := Decimal(row["dollars_moved"] or 0):
            moved.dollars[row["party"], row["section"]] += dollars
        return abs(dollars)

    try:
        with file.open(newline="", encoding="utf-8") as stream:
            moved.largest = nlargest(SHOWN, csv.DictReader(stream), key=counted)
    except (KeyError, ValueError, ArithmeticError, csv.Error):
        raise TariffcheckError(f"{file} is no longer as `compare` wrote it. Move it away, and compare again.") from None
    return moved
