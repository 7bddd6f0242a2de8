"""Audits on two workers, started here on loopback, give the same folder as audits without. The data is synthetic."""

import json
import socket
import sys
import threading
import time
import zipfile
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pandas as pd
import psutil
import pytest

import checker

distributed = pytest.importorskip("distributed", reason="the cluster extra is not installed")

DEMO = Path(__file__).parents[2] / "examples" / "demo"
MIDNIGHT = datetime(2024, 11, 3, 4, tzinfo=UTC)  # of a day with 25 hours
NEXT_MIDNIGHT = 300
HEADER = (
    "datetime_beginning_utc,pnode_id,system_energy_price_rt,congestion_price_rt,marginal_loss_price_rt,total_lmp_rt,"
    "version_nbr,row_is_current\n"
)
OWN_RULES = """
version: 1
facts:
  - name: price_step
    about: A price beside the one before it, which may be of the day before.
    extends: price
    sql: |
      select *, total_lmp - lag(total_lmp) over own as step from price
      window own as (partition by feed, pnode_id order by interval_start, total_lmp)
  - name: node_day
    about: A node's day, in types that Parquet cannot hold.
    base: lmps
    by_day: true
    stored: true
    key: [feed, pnode_id, day]
    subject: pnode_id
    occurred_at: day
    sql: |
      select feed, pnode_id, date_trunc('day', interval_start) as day,
        min(interval_start) - max(interval_start) as back,
        sum(pnode_id)::hugeint * 100000000000000000 + 1 as large,
        min(source_id) as source_id, min(source_row) as source_row
      from lmps group by all
rules:
  - {id: own.step, title: Small steps, source: &{source}, for_each: price_step, when: step is not null,
     require: abs(step) < 400, message: "It moved by {{ step }}."}
  - {id: own.day, title: Short days, source: &{source}, for_each: node_day, require: back > -interval 24 hours,
     message: "{{ back }} and {{ large }}."}
  - {id: own.row, title: Low prices, source: &{source}, for_each: lmps, require: total_lmp < 400, message: Too high.}
  - {id: own.broken, title: Fails on the data, source: &{source}, for_each: price,
     require: "feed::integer > 0", message: No.}
""".replace("&{source}", '{document: schedule-1, section: "2.5"}')


def moment(slot):
    return f"{MIDNIGHT + slot * timedelta(minutes=5):%Y-%m-%dT%H:%M:%S}"


def shadow_price(slot):
    return 10 + slot * 7 % 50


def row(slot, node, energy=30, wrong=0, congested=0, version=1, current=True):
    congestion = shadow_price(slot) * node / 10 + congested
    return f"{moment(slot)},{node},{energy},{congestion:.2f},0,{energy + congestion + wrong:.2f},{version},{current}\n"


@pytest.fixture
def market(tmp_path):
    """Four operating days, the third wholly absent, with faults at and across their midnights."""
    folder = tmp_path / "market"
    folder.mkdir()
    slots = [*range(-30, NEXT_MIDNIGHT), *range(NEXT_MIDNIGHT + 288, NEXT_MIDNIGHT + 310)]
    rows = {(slot, node): row(slot, node) for slot in slots for node in (1, 2, 3)}
    for slot in range(-2, 3):
        del rows[slot, 2]
    rows[-1, 1], rows[7, 3], rows[590, 1] = row(-1, 1, wrong=1), row(7, 3, energy=31), row(590, 1, congested=-9)
    rows[0, 1] = row(0, 1, wrong=500)
    (folder / "a_many_days.csv").write_text(HEADER + "".join(reversed(rows.values())), encoding="utf-8")
    again = [rows[slot, 3] for slot in range(-5, 5)]
    again += [
        row(-9, 1, energy=40),
        row(9, 1, version=2),
        row(10, 1, current=False),
        f"{moment(11)},x,1,1,1,3,1,True\n",
    ]
    with zipfile.ZipFile(folder / "b_overlap.zip", "w") as archive:
        archive.writestr("again.csv", HEADER + "".join(again))
        archive.writestr("hourly.csv", HEADER + row(-12, 1) + row(0, 3) + row(12, 3))
        archive.writestr("notes.txt", "Nothing here.")
    (folder / "c_constraints.csv").write_text(
        "datetime_beginning_utc,monitored_facility,contingency_facility,shadow_price\n"
        + "".join(f"{moment(slot)},ALDER,ACTUAL,{-shadow_price(slot)}\n" for slot in slots),
        encoding="utf-8",
    )
    return folder


@pytest.fixture(scope="module")
def cluster():
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    ) as started:
        yield started


def contents(folder):
    return {file.name: file.read_bytes() for file in Path(folder).iterdir()}


def both(tariffcheck, cluster, *arguments):
    """Returns the summary, once the two folders are seen to agree byte for byte."""
    arguments = ("audit", *arguments, "--as-of", "2025-01-01")
    here = tariffcheck(*arguments, "--out", "here")
    there = tariffcheck(*arguments, "--out", "there", "--scheduler", cluster.scheduler_address)
    assert there[0] == here[0], there[1]
    assert contents("there") == contents("here")
    return json.loads(contents("there")["summary.json"])


def test_faults_across_midnight_with_own_rules_and_waivers(tariffcheck, cluster, market, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "own.yaml").write_text(OWN_RULES, encoding="utf-8")
    waiver = "{rule: price.one-energy-price, subject: '3', reason: Reposted., approver: Committee, expires: 2030-01-01}"
    (tmp_path / "waivers.yaml").write_text(f"version: 1\nwaivers: [{waiver}]", encoding="utf-8")
    summary = both(tariffcheck, cluster, market, "--rules", "own", "--waivers", "waivers.yaml")
    rules = {each["rule"]: each for each in summary["rules"]}
    assert rules["price.every-interval"]["review"] == 3  # over midnight, the withdrawn row, and the absent day
    assert rules["price.sum-of-components"]["violation"] == 2
    assert rules["price.one-posting"]["violation"] == rules["price.one-energy-price"]["waived"] == 1
    assert rules["price.hourly-mean"]["examined"] == 2  # the third hour holds the conflict
    assert rules["congestion.fits-shadow-prices"]["review"] == 1
    assert [rules[f"own.{name}"]["violation"] for name in ("step", "day", "row")] == [2, 3, 1]
    assert rules["own.broken"]["status"] == "failed"
    assert [each["set_aside"] for each in summary["inputs"][:2]] == [
        {"superseded": 2},
        {"unreadable": 1, "superseded": 1, "repeated": 10},
    ]


def test_filters_and_verifying_without_the_cluster(tariffcheck, cluster, market):
    summary = both(tariffcheck, cluster, market, "--from", "2024-11-03", "--rule", "price.sum-*")
    assert (summary["totals"]["violation"], summary["rules"][0]["filtered_out"] > 80) == (1, True)
    assert tariffcheck("verify", "there")[0] == 0


def test_the_other_rules_that_read_prices(tariffcheck, cluster):
    summary = both(tariffcheck, cluster, DEMO / "repricing", DEMO / "shortage", DEMO / "prices")
    assert next(each for each in summary["rules"] if each["rule"] == "interface.weighted-price")["examined"]


def test_a_frame_beside_files_and_nothing_left_in_the_shared_folder(cluster, market, tmp_path):
    shared = tmp_path / "desk's share"
    shared.mkdir()
    sources = [pd.read_csv(market / "a_many_days.csv"), market / "b_overlap.zip"]
    here = checker.audit(sources, as_of="2025-01-01")
    there = checker.audit(sources, as_of="2025-01-01", scheduler=cluster.scheduler_address, shared=shared)
    assert there.found == here.found != []
    assert there.summary.equals(here.summary)
    assert not list(shared.iterdir())


def test_a_mapping_and_a_table_of_the_users(tariffcheck, cluster):
    files = {
        "in/prices.csv": "Day,HE,pnode_id,total_lmp_da\n6/3/2024,1,HUB,30\n6/4/2024,24,HUB,31\n",
        "in/desks.csv": "desk,licensed\nA,no\n",
        "c.yaml": "times:\n  lmps:\n    interval_start: {date: Day, hour_ending: HE}\n"
        "values:\n  lmps:\n    pnode_id: {HUB: 11, Other: 12}\n",
        "own/desks.yaml": "tables:\n  - {name: desks, about: Desks., identified_by: [desk, licensed], key: [desk], "
        "columns: {desk: {type: name, about: It}, licensed: {type: boolean, about: Whether}}}\n"
        "rules:\n  - {id: acme.desk, title: Licensed, source: {document: practices, section: '1.1.1'}, "
        "for_each: desks, require: licensed, message: No licence.}\n",
    }
    for name, text in files.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    summary = both(tariffcheck, cluster, "in", "--config", "c.yaml", "--rules", "own")
    assert (summary["totals"]["violation"], summary["problems"]) == (1, [])
    assert "config: the mapping of 'Other' matched nothing in lmps.pnode_id" in summary["notices"]


def test_no_prices(tariffcheck, cluster, constraints_file):
    assert both(tariffcheck, cluster, constraints_file)["totals"]["violation"] == 2


def test_a_worker_killed_in_the_middle_of_a_task(tariffcheck, cluster, market):
    killed = []

    def kill_one():
        deadline = time.monotonic() + 120
        while not killed and time.monotonic() < deadline:
            for nanny in cluster.workers.values():
                busy = cluster.scheduler.workers[nanny.worker_address].processing.copy()
                if not killed and any(task.key.startswith("settle_day") for task in busy):
                    psutil.Process(nanny.pid).kill()
                    killed.append(nanny.worker_address)
            time.sleep(0.002)

    killer = threading.Thread(target=kill_one, daemon=True)
    killer.start()
    assert both(tariffcheck, cluster, market)["totals"]["violation"]
    killer.join()
    assert killed[0] not in cluster.scheduler.workers


def test_a_scheduler_that_does_not_answer(tariffcheck, constraints_file, monkeypatch):
    monkeypatch.setattr("checker.cluster.workers.CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        code, said = tariffcheck("audit", constraints_file, "--scheduler", address)
    assert (code, f"no Dask scheduler can be reached at {address}" in said) == (2, True)


def test_a_scheduler_with_no_workers(tariffcheck, constraints_file, monkeypatch):
    monkeypatch.setattr("checker.cluster.workers.SECONDS_WITHOUT_WORKERS", 0)
    quiet = {"dashboard_address": None, "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", **quiet) as empty:
        code, said = tariffcheck("audit", constraints_file, "--scheduler", empty.scheduler_address)
    assert (code, "no worker" in said) == (2, True)


def test_without_the_extra(tariffcheck, cluster, constraints_file, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    code, said = tariffcheck("audit", constraints_file, "--scheduler", cluster.scheduler_address)
    assert (code, "pjm-tariff-checker[cluster]" in said) == (2, True)
