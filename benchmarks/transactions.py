"""Audits synthetic requests, and synthetic tag blocks, at two sizes, with every rule and the report.

    python benchmarks/transactions.py [--rows 1000000] [--data DIR] [requests] [tags]

Each audit is a whole process. The generators are seeded and plant the same faults at any size, so the two sizes must
give the same number of findings. Needs Linux or macOS.
"""

import argparse
import csv
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import ROOT, Run, run

GENERATORS = {"requests": ("service.py", "--requests"), "tags": ("tags.py", "--blocks")}


def written(kind: str, rows: int, data: Path) -> Path:
    """The folder of inputs. One that an earlier run left is used again."""
    folder = data / f"{kind}-{rows}"
    if not folder.is_dir():
        script, option = GENERATORS[kind]
        partial = folder.with_suffix(".part")
        command = [sys.executable, str(ROOT / "examples" / "generators" / script), option, str(rows)]
        subprocess.run([*command, "--out", str(partial)], check=True)
        partial.rename(folder)
    return folder


def write_atc(file: Path) -> None:
    """Ample hourly ATC for the generator's month on each of its 12 paths, so that each refusal is a finding."""
    points = ("NYIS", "MECS", "CIN", "ALTE", "TVA", "DUK")
    hours = [datetime(2024, 3, 1, 5, tzinfo=UTC) + timedelta(hours=hour) for hour in range(31 * 24 + 1)]
    paths = [path for point in points for path in (f"PJM,{point}", f"{point},PJM")]
    rows = [f"{path},{start},{stop},10000000,2024-01-01" for path in paths for start, stop in pairwise(hours)]
    header = "point_of_receipt,point_of_delivery,start_time,stop_time,capacity,time_of_last_update"
    file.write_text("\n".join([header, *rows]), encoding="utf-8")


def audit(*inputs: Path) -> tuple[Run, int]:
    """With the number of findings."""
    with TemporaryDirectory() as out:
        done = run("-m", "checker", "audit", *inputs, "--as-of=2025-01-01", f"--out={out}")
        with Path(out, "findings.csv").open(encoding="utf-8", newline="") as file:
            return done, sum(1 for _ in csv.DictReader(file))


def measure(kind: str, rows: int, data: Path) -> None:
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
    if kind == "requests":
        write_atc(data / "atc.csv")
        done, findings = audit(written(kind, rows, data), data / "atc.csv")
        print(f"{'with hourly ATC':22}{done}  {findings:,} findings", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help="requests or tags (default: both)")
    parser.add_argument("--rows", type=int, default=1_000_000, help="the larger size; the smaller is a tenth of it")
    parser.add_argument("--data", type=Path, metavar="DIR", help="keep the inputs here, for later runs")
    arguments = parser.parse_args()
    if unknown := set(arguments.kinds) - set(GENERATORS):
        parser.error(f"{min(unknown)!r} is neither requests nor tags")
    with TemporaryDirectory() as name:
        for kind in arguments.kinds or GENERATORS:
            measure(kind, arguments.rows, (arguments.data or Path(name)).resolve())


if __name__ == "__main__":
    main()
