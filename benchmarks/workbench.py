"""How soon the workbench's pages answer on an audit with a million findings.

    python benchmarks/workbench.py FOLDER

The audit, of synthetic prices, is made in FOLDER unless it is there. The time is that of the request, and the CPU
that of the whole server during it. The yardstick is one bare DuckDB search of the messages in findings.parquet.
"""

import re
import subprocess
import sys
import time
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

import duckdb
import psutil
import requests
from market_data import write_prices
from timing import ROOT, run

AUDIT = "audits/million"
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
FIRST_PAGES = ("Issues", "Findings", "One issue's", "Searched", "One finding")
"""Each is also timed as the first request to a new server."""


@dataclass
class Server:
    process: psutil.Process
    address: str

    def get(self, page: str) -> str:
        origin, _, token = self.address.partition("?token=")
        with requests.Session() as session:
            session.trust_env = False
            reply = session.get(f"{origin}{AUDIT}/{page}", headers={"Authorization": f"Bearer {token}"})
        reply.raise_for_status()
        return reply.text

    def wait_until_idle(self) -> None:
        while self.process.cpu_percent(0.25) > 2:
            pass


@contextmanager
def served(folder: Path) -> Iterator[Server]:
    command = [sys.executable, "-m", "checker", "serve", str(folder), "--port=0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as process:
        try:
            yield Server(psutil.Process(process.pid), process.stdout.readline().split()[-1])
        finally:
            process.terminate()


def make_audit(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write_prices(prices := folder / "prices.csv", range(1), nodes=3500, wrong_sums=3473)
    run("-m", "checker", "audit", prices, "--as-of", "2024-07-01", "--out", folder / AUDIT)


def measured(process: psutil.Process, work: Callable[[], object], times: int) -> tuple[float, float]:
    runs = []
    for _ in range(times):
        began, used = time.perf_counter(), sum(process.cpu_times()[:2])
        work()
        runs.append((time.perf_counter() - began, sum(process.cpu_times()[:2]) - used))
    return median(seconds for seconds, _ in runs), median(cpu for _, cpu in runs)


def report(folder: Path) -> None:
    search = "SELECT count(*) FROM read_parquet(?) WHERE message ILIKE '%1234%'"
    parquet = str(folder / AUDIT / "findings.parquet")
    _, yardstick = measured(psutil.Process(), lambda: duckdb.execute(search, [parquet]).fetchall(), 3)

    def line(name: str, server: Server, work: Callable[[], object], times: int) -> None:
        seconds, cpu = measured(server.process, work, times)
        print(f"{name:28} {seconds:6.2f} s {cpu:6.2f} s of CPU {cpu / yardstick:5.2f} times the search", flush=True)

    with served(folder) as server:
        issue = re.findall(r"issue=(\w+)", server.get(""))[0]
        line("The copy into memory", server, server.wait_until_idle, 1)
        finding = re.findall(r"findings/(\w+)", server.get("findings?page=10000"))[-1]
        pages = {name: page.format(issue=issue, finding=finding) for name, page in PAGES.items()}
        for name, page in pages.items():
            line(name, server, partial(server.get, page), 3)
        print(f"The server holds {server.process.memory_info().rss / 2**20:.0f} MB.\nAs the first page after a start:")
    for name in FIRST_PAGES:
        with served(folder) as server:
            line(name, server, partial(server.get, pages[name]), 1)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder.resolve()
    if not (folder / AUDIT).is_dir():
        make_audit(folder)
    report(folder)


if __name__ == "__main__":
    main()
