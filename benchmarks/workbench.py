"""How soon the workbench's pages answer on a large audit.

    python benchmarks/workbench.py AUDIT

AUDIT is an audit folder, which is copied. The time is that of the request, and the CPU that of the whole server
during it. The yardstick is one bare DuckDB search of the findings' messages in findings.parquet.
"""

import re
import shutil
import subprocess
import sys
import time
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import duckdb
import psutil
import requests
from timing import ROOT

PAGES = {
    "Issues": "",
    "Parties": "parties",
    "Findings": "findings",
    "One issue's": "findings?issue={issue}",
    "Sorted by subject": "findings?sort=-subject",
    "Page 10,000": "findings?page=10000",
    "Searched": "findings?search=1234+priced",
    "Searched, in vain": "findings?search=nothing-like-it",
    "Searched, matching all": "findings?search=node&sort=time",
    "By party, day and decision": "findings?party=PJM&start=2024-01-01&decision=open",
    "One finding": "findings/{finding}",
}


def measured(process: psutil.Process, work: Callable[[], object], times: int = 3) -> tuple[float, float]:
    runs = []
    for _ in range(times):
        began, used = time.perf_counter(), sum(process.cpu_times()[:2])
        work()
        runs.append((time.perf_counter() - began, sum(process.cpu_times()[:2]) - used))
    return median(seconds for seconds, _ in runs), median(cpu for _, cpu in runs)


def report(address: str, server: psutil.Process, parquet: Path) -> None:
    search = f"SELECT count(*) FROM '{parquet}' WHERE message ILIKE '%1234%'"
    _, yardstick = measured(psutil.Process(), lambda: duckdb.sql(search).fetchall())
    session = requests.Session()
    session.trust_env = False
    session.get(address)

    def get(page: str) -> str:
        reply = session.get(f"{address.partition('?')[0]}audits/large/{page}")
        reply.raise_for_status()
        return reply.text

    def line(name: str, work: Callable[[], object], times: int = 3) -> None:
        seconds, cpu = measured(server, work, times)
        print(
            f"{name:28} {seconds:6.2f} s {cpu:6.2f} s of CPU {cpu / yardstick:5.2f} times the bare search", flush=True
        )

    def until_idle() -> None:
        while server.cpu_percent(1) > 2:
            pass

    line("The first page opened", lambda: get(""), 1)
    line("The rest of the indexing", until_idle, 1)
    listing = get("findings")
    names = {"issue": re.findall(r"issue=(\w+)", get(""))[0], "finding": re.findall(r"findings/(\w+)", listing)[-1]}
    for name, page in PAGES.items():
        line(name, lambda page=page: get(page.format(**names)))
    print(f"The server holds {server.memory_info().rss / 2**20:.0f} MB.")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("audit", type=Path)
    audit = parser.parse_args().audit
    with TemporaryDirectory() as home:
        copy = Path(shutil.copytree(audit, Path(home, "audits", "large")))
        command = [sys.executable, "-m", "checker", "serve", home, "--port=0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as server:
            try:
                report(server.stdout.readline().split()[-1], psutil.Process(server.pid), copy / "findings.parquet")
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
