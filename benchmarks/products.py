"""Times the comparisons that could grow with the product of two counts, on synthetic inputs made to be their worst.

    python benchmarks/products.py [--rows 2000] [refusals] [resales] [claims]

Each is audited at a size and at ten times that, as a whole process. Needs Linux or macOS.
"""

import argparse
import csv
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from transactions import audit

Row = dict[str, object]
START, HOUR, SECOND = datetime(2025, 1, 1, 5, tzinfo=UTC), timedelta(hours=1), timedelta(seconds=1)
QUEUED = START - timedelta(days=200)


def request(ref: object, mw: int, start: datetime, stop: datetime, queued: datetime, **others: object) -> Row:
    usual = {"customer_code": "SYNA", "seller_code": "PJM", "request_type": "ORIGINAL", "status": "CONFIRMED"}
    usual |= {"ts_type": "POINT_TO_POINT", "ts_class": "FIRM", "service_increment": "YEARLY", "refusal_reason": ""}
    usual |= {"point_of_receipt": "PJM", "point_of_delivery": "NYIS", "related_ref": "", "reassigned_ref": ""}
    own = {"assignment_ref": ref, "capacity_requested": mw, "capacity_granted": mw}
    return usual | own | {"start_time": start, "stop_time": stop, "time_queued": queued} | others


def refusals(rows: int) -> Iterator[Row]:
    """Long-term requests on one path, all overlapping and each of another size. Every second one is refused."""
    for number in range(rows):
        stop = START.replace(year=2026 + number % 20)
        refused = {"status": "REFUSED", "capacity_granted": 0} if number % 2 else {}
        yield request(number, 1 + number, START, stop, QUEUED + number * SECOND, **refused)


def resales(rows: int) -> Iterator[Row]:
    """One reservation, resold in nested stretches that oversell it at their middle."""
    yield request("P", rows // 2, START, START.replace(year=2035), QUEUED)
    resold = {"request_type": "RESALE", "seller_code": "SYNA", "customer_code": "SYNB", "reassigned_ref": "P"}
    for number in range(rows):
        start, stop = START + number * HOUR, START + (2 * rows - number) * HOUR
        yield request(number, 1, start, stop, QUEUED + (number + 1) * SECOND, **resold)


def claims(rows: int) -> Iterator[Row]:
    """One reservation, redirected for the same day until it is overdrawn by half."""
    yield request("P", rows // 2, START, START.replace(year=2026), QUEUED)
    redirected = {"request_type": "REDIRECT", "related_ref": "P", "service_increment": "DAILY"}
    for number in range(rows):
        queued = START - timedelta(days=3) + number * SECOND
        yield request(number, 1, START, START + 24 * HOUR, queued, point_of_delivery="TVA", **redirected)


def main() -> None:
    kinds = {kind.__name__: kind for kind in (refusals, resales, claims)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=f"{', '.join(kinds)} (default: all)")
    parser.add_argument("--rows", type=int, default=2000, help="the smaller size")
    options = parser.parse_args()
    with TemporaryDirectory() as folder:
        file = Path(folder, "requests.csv")
        for name in options.kinds or kinds:
            runs = []
            for size in (10, options.rows, 10 * options.rows):  # the first compiles the rules
                rows = list(kinds[name](size))
                with file.open("w", encoding="utf-8", newline="") as stream:
                    csv.writer(stream).writerows([rows[0], *(row.values() for row in rows)])
                runs.append(audit(file)[0])
            print(f"{name:10}{runs[1]} |{runs[2]}  {runs[2].seconds / runs[1].seconds:.1f} times as long", flush=True)


if __name__ == "__main__":
    main()
