"""Audits synthetic requests, tag blocks and bill lines, with every rule and the report.

    python benchmarks/transactions.py [--rows 1000000] [--data DIR] [--repeat N] [requests] [tags] [bills]

Each audit is a whole process, and each kind is set against the first release in the same run. The generators are seeded
and plant the same faults at any size, so two sizes must give the same number of findings. Needs Linux or macOS.
"""

import argparse
import csv
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import duckdb
from timing import ROOT, Run, released, run

GENERATORS = {"requests": ("service.py", "--requests"), "tags": ("tags.py", "--blocks")}
KINDS = (*GENERATORS, "bills")


def written(kind: str, rows: int, data: Path) -> Path:
    """The folder of inputs. One that an earlier run left is used again."""
    folder = data / f"{kind}-{rows}"
    if not folder.is_dir():
        partial = folder.with_suffix(".part")
        if kind == "bills":
            write_bills(partial, rows)
        else:
            script, option = GENERATORS[kind]
            command = [sys.executable, str(ROOT / "examples" / "generators" / script), option, str(rows)]
            subprocess.run([*command, "--out", str(partial)], check=True)
        partial.rename(folder)
    return folder


def write_bills(folder: Path, lines: int) -> None:
    """Hourly reservations with a line each, of which the first ten are a dollar too much."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "rates.csv").write_text("ts_class,service_increment,rate\nNON-FIRM,HOURLY,0.80\n", encoding="utf-8")
    with duckdb.connect() as database:
        database.execute(
            f"""CREATE TABLE held AS SELECT i AS assignment_ref, 'SYN' || i % 200 AS customer_code,
                TIMESTAMP '2024-05-02' + INTERVAL (i % 696) HOUR AS start_time,
                start_time + INTERVAL 2 HOUR AS stop_time,
                10 + i % 90 AS mw FROM range({lines}) t(i);
            COPY (SELECT * EXCLUDE (mw), mw AS capacity_requested, mw AS capacity_granted, 'CONFIRMED' AS status,
                'ORIGINAL' AS request_type, 'POINT_TO_POINT' AS ts_type, 'NON-FIRM' AS ts_class, 'WPC' AS ts_subclass,
                'FULL_PERIOD' AS ts_period, 'HOURLY' AS service_increment, 'PJM' AS point_of_receipt,
                'DUK' AS point_of_delivery FROM held) TO '{folder / "requests.csv"}';
            COPY (SELECT * EXCLUDE (mw), 'TRANSMISSION' AS line, mw * 1.60 + (assignment_ref < 10)::INT AS amount
                FROM held) TO '{folder / "charges.csv"}'"""
        )


def write_atc(file: Path) -> None:
    """Ample hourly ATC for the generator's month on each of its 12 paths, so that each refusal is a finding."""
    points = ("NYIS", "MECS", "CIN", "ALTE", "TVA", "DUK")
    hours = [datetime(2024, 3, 1, 5, tzinfo=UTC) + timedelta(hours=hour) for hour in range(31 * 24 + 1)]
    paths = [path for point in points for path in (f"PJM,{point}", f"{point},PJM")]
    rows = [f"{path},{start},{stop},10000000,2024-01-01" for path in paths for start, stop in pairwise(hours)]
    header = "point_of_receipt,point_of_delivery,start_time,stop_time,capacity,time_of_last_update"
    file.write_text("\n".join([header, *rows]), encoding="utf-8")


def audit(*inputs: Path, home: Path = ROOT) -> tuple[Run, int]:
    """With the number of findings."""
    with TemporaryDirectory() as out:
        done = run("-m", "checker", "audit", *inputs, "--as-of=2025-01-01", f"--out={out}", home=home)
        with Path(out, "findings.csv").open(encoding="utf-8", newline="") as file:
            return done, sum(1 for _ in csv.DictReader(file))


def measure(kind: str, rows: int, data: Path, repeat: int) -> None:
    audit(written(kind, 1000, data))  # so that neither size pays for compiling the rules
    runs = {size: audit(written(kind, size, data)) for size in (rows // 10, rows)}
    for size, (done, findings) in runs.items():
        print(f"{f'{kind}, {size:,}':22}{done}  {findings:,} findings", flush=True)
    (small, few), (large, many) = runs.values()
    if few != many:
        sys.exit("the two sizes should have given the same number of findings")
    print(
        f"Ten times the {kind} took {large.seconds / small.seconds:.1f} times the time, "
        f"{large.cpu / small.cpu:.1f} times the CPU "
        f"and {large.megabytes / small.megabytes:.1f} times the memory."
    )
    audit(written(kind, 1000, data), home=released(data))
    ratios = []
    for turn in range(repeat):  # in pairs, as a machine's speed drifts
        now = audit(written(kind, rows, data))[0] if turn else large
        earlier, _ = audit(written(kind, rows, data), home=released(data))
        ratios.append(now.seconds / earlier.seconds)
        print(f"{'the first release':22}{earlier}  now takes {ratios[-1]:.2f} times as long", flush=True)
    print(f"The median is {median(ratios):.2f}.")
    if kind == "requests":
        write_atc(data / "atc.csv")
        done, findings = audit(written(kind, rows, data), data / "atc.csv")
        print(f"{'with hourly ATC':22}{done}  {findings:,} findings", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help="requests, tags or bills (default: all)")
    parser.add_argument("--rows", type=int, default=1_000_000, help="the larger size; the smaller is a tenth of it")
    parser.add_argument("--data", type=Path, metavar="DIR", help="keep the inputs here, for later runs")
    parser.add_argument("--repeat", type=int, default=1, help="how many times each is set against the first release")
    arguments = parser.parse_args()
    if unknown := set(arguments.kinds) - set(KINDS):
        parser.error(f"{min(unknown)!r} is not requests, tags or bills")
    with TemporaryDirectory() as name:
        for kind in arguments.kinds or KINDS:
            measure(kind, arguments.rows, (arguments.data or Path(name)).resolve(), arguments.repeat)


if __name__ == "__main__":
    main()
