"""Times audits of a whole market's five-minute prices, each as a process of its own. Needs Linux or macOS.

    python benchmarks/market.py peers      one day, beside a DuckDB script, pandera and durable-rules
    python benchmarks/market.py days       time and memory at one day and at --days, as one file and as many
    python benchmarks/market.py cluster    --days on two Dask workers on this machine, beside a local audit
    python benchmarks/market.py start      --help, and small files beside the first release
    python benchmarks/market.py findings   a million findings in a day, and in each of --days, beside the clean day

`peers` needs the `bench` extra. Every run must find exactly the faults that were planted.
"""

import argparse
import json
import os
import sys
from collections import Counter
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from market_data import INTERVALS, write_marginal_values, write_prices
from timing import ROOT, Run, middle, released, run

RULES = {"sum": "price.sum-of-components", "energy": "price.one-energy-price", "duplicate": "price.one-posting"}
SAMPLE_NODES = 350


def expect(found: dict[str, int], planted: Counter[str]) -> None:
    if any(found.get(kind) != planted[kind] for kind in RULES):
        sys.exit(f"found {found}, but planted {planted}")


def audit(out: Path, planted: Counter[str] | None, *arguments: object, home: Path = ROOT) -> Run:
    done = run("-m", "checker", "audit", *arguments, "--out", out, "--as-of", "2025-01-01", home=home)
    rules = json.loads((out / "summary.json").read_bytes())["rules"]
    violations = {each["rule"]: each["violation"] for each in rules}
    if planted:
        expect({kind: violations[rule] for kind, rule in RULES.items()}, planted)
    return done


def peer(name: str, file: Path, planted: Counter[str]) -> Run:
    done = run(ROOT / "benchmarks" / "market_peers.py", name, file)
    expect(json.loads(done.printed), planted)
    return done


def peers(folder: Path, options: argparse.Namespace) -> None:
    day, sample, constraints = (folder / f"{name}.csv" for name in ("day", "sample", "constraints"))
    planted, sampled = write_prices(day, range(1)), write_prices(sample, range(1), nodes=SAMPLE_NODES)
    write_marginal_values(constraints, range(1))
    print(f"{planted['rows']:,} rows, {day.stat().st_size / 1e6:.0f} MB")
    audit(folder / "out", sampled, sample, constraints)  # compiles the rules
    programs = {
        "DuckDB script": lambda: peer("duckdb", day, planted),
        "tariffcheck": lambda: audit(folder / "out", planted, day),
        "with marginal values": lambda: audit(folder / "out", planted, day, constraints),
        "pandera": lambda: peer("pandera", day, planted),
        "durable-rules": lambda: peer("durable-rules", sample, sampled),
    }
    # A machine's speed drifts, so each is set against the script's run of the same round.
    rounds = [{name: program() for name, program in programs.items()} for _ in range(options.repeat)]
    for name in programs:
        scale = planted["rows"] / sampled["rows"] if name == "durable-rules" else 1
        ratios = sorted(scale * each[name].seconds / each["DuckDB script"].seconds for each in rounds)
        print(
            f"{name:22}{middle([each[name] for each in rounds])}  {median(ratios):5.2f} times the script",
            f"({ratios[0]:.2f} to {ratios[-1]:.2f})" + f", scaled from {sampled['rows']:,} rows" * (scale > 1),
        )


def daily_files(folder: Path, count: int) -> list[Counter[str]]:
    """Named so that they are read last day first."""
    folder.mkdir()
    return [write_prices(folder / f"{count - day:03}.csv", range(day, day + 1)) for day in range(count)]


def days(folder: Path, options: argparse.Namespace) -> None:
    each, out = daily_files(folder / "days", options.days), folder / "out"
    files, planted, half = sorted((folder / "days").iterdir()), sum(each, Counter()), options.days // 2
    write_prices(folder / "all.csv", range(options.days), shuffled=True)
    write_marginal_values(folder / "constraints.csv", range(options.days))

    def one_day() -> list[Run]:
        return [audit(out, each[-1], files[0]) for _ in range(3)]

    cases = {
        f"{half} days, a file each": (sum(each[-half:], Counter()), *files[:half]),
        f"{options.days} days, a file each": (planted, *files),
        f"{options.days} days, one shuffled file": (planted, folder / "all.csv"),
        f"{options.days} days, with marginal values": (planted, *files, folder / "constraints.csv"),
    }
    before = one_day()
    print(f"{'one day':32}{middle(before)}")
    for name, case in cases.items():
        done, after = audit(out, *case), one_day()
        print(
            f"{name:32}{done}  {done.seconds / middle(before + after).seconds:.1f} times one day, just before and after"
        )
        before = after


def cluster(folder: Path, options: argparse.Namespace) -> None:
    import psutil
    from distributed import LocalCluster

    planted = sum(daily_files(folder / "days", options.days), Counter())
    print(f"{'local':8}{audit(folder / 'here', planted, folder / 'days')}")
    sys.path.insert(0, str(ROOT))  # the workers inherit it
    quiet = {"dashboard_address": None, "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"}}
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", **quiet) as started:
        done = audit(folder / "there", planted, folder / "days", "--scheduler", started.scheduler_address)
        cpu = sum(sum(psutil.Process(worker.pid).cpu_times()[:2]) for worker in started.workers.values())
    print(f"{'client':8}{done}; the workers took {cpu:.1f} s of CPU")
    if any(file.read_bytes() != (folder / "there" / file.name).read_bytes() for file in (folder / "here").iterdir()):
        sys.exit("the two audit folders differ")
    print("The two audit folders are identical.")


def start(folder: Path, options: argparse.Namespace) -> None:
    print(f"{'--help':22}{middle([run('-m', 'checker', '--help') for _ in range(options.repeat)])}")
    demo = ROOT / "examples" / "demo"
    small = {"prices": "prices/synthetic_five_minute_lmps.csv", "requests": "service/synthetic_requests.csv"}
    homes = {"now": ROOT, "release": released(folder)}
    for name, file in small.items():
        os.environ["TARIFFCHECK_CACHE"] = str(folder / name)
        first, *later = (
            {version: audit(folder / version, None, demo / file, home=home) for version, home in homes.items()}
            for _ in range(options.repeat + 1)
        )
        for label, rounds in (("first run", [first]), ("later", later)):
            ratio = median(each["now"].seconds / each["release"].seconds for each in rounds)
            print(f"{f'{name}, {label}':22}{middle([each['now'] for each in rounds])}  {ratio:.2f} times the release")


def findings(folder: Path, options: argparse.Namespace) -> None:
    out, wrong_sums = folder / "out", -(-1_000_000 // INTERVALS)
    clean = write_prices(folder / "clean.csv", range(1))
    files = [folder / f"{day}.csv" for day in range(options.days)]
    each = [write_prices(file, range(day, day + 1), wrong_sums=wrong_sums) for day, file in enumerate(files)]
    _, base, one = (audit(out, *case) for case in (*[(clean, folder / "clean.csv")] * 2, (each[0], files[0])))
    print(f"{'clean':12}{base}\n{each[0]['sum']:<12,}{one}  {one.seconds / base.seconds:.1f} times the clean day")
    if options.days > 1:
        many = audit(out, planted := sum(each, Counter()), *files)
        print(f"{planted['sum']:<12,}{many}  {many.seconds / one.seconds:.1f} times one such day")


def main() -> None:
    parts = {part.__name__: part for part in (peers, days, cluster, start, findings)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--days", type=int, default=10)
    parser.add_argument("--repeat", type=int, default=5, help="how many runs a median is taken of")
    options = parser.parse_args()
    print(f"{os.cpu_count()} cores; load {os.getloadavg()[0]:.1f} before")
    with TemporaryDirectory(prefix="tariffcheck-market-") as folder:
        os.environ["TARIFFCHECK_CACHE"] = str(Path(folder, "cache"))
        run("-m", "compileall", "-q", "checker")  # as an install does
        parts[options.part](Path(folder), options)


if __name__ == "__main__":
    main()
