"""Audits synthetic requests, and synthetic tag blocks, at two sizes, with every rule and the report.

    python benchmarks/transactions.py [--rows 1000000] [--data DIR] [requests] [tags]

Each audit is a whole process. The generators are seeded and plant the same faults at any size, so the two sizes must
give the same number of findings. Needs Linux or macOS.
"""

import argparse
import csv
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
GENERATORS = {"requests": ("service.py", "--requests"), "tags": ("tags.py", "--blocks")}


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_mb: float
    findings: int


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


def audit(inputs: Path) -> Run:
    with TemporaryDirectory() as name:
        out = Path(name, "report")
        command = [sys.executable, "-m", "checker", "audit", str(inputs), "--as-of=2025-01-01", f"--out={out}"]
        began = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL).pid, 0)
        seconds = time.perf_counter() - began
        if os.waitstatus_to_exitcode(status) not in (0, 1) or not (out / "report.html").is_file():
            sys.exit(f"the audit of {inputs} failed")
        with (out / "findings.csv").open(encoding="utf-8", newline="") as file:
            findings = sum(1 for _ in csv.DictReader(file))
    peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Run(seconds, usage.ru_utime + usage.ru_stime, peak, findings)


def measure(kind: str, rows: int, data: Path) -> None:
    audit(written(kind, 1000, data))  # so that neither size pays for compiling the rules
    runs = []
    for size in (rows // 10, rows):
        runs.append(run := audit(written(kind, size, data)))
        print(
            f"{kind}, {size:,}: {run.seconds:.1f} s, {run.cpu_seconds:.1f} s of CPU, peak {run.peak_mb:,.0f} MB, "
            f"{run.findings:,} findings",
            flush=True,
        )
    small, large = runs
    if small.findings != large.findings:
        sys.exit("the two sizes should have given the same number of findings")
    print(
        f"Ten times the {kind} took {large.seconds / small.seconds:.1f} times the time, "
        f"{large.cpu_seconds / small.cpu_seconds:.1f} times the CPU "
        f"and {large.peak_mb / small.peak_mb:.1f} times the memory."
    )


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
