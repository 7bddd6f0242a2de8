"""The ways of storing that only large inputs reach, forced on small ones. Each must change nothing."""

import resource
import subprocess
import sys
from decimal import Decimal
from itertools import permutations

import pytest
from input_samples import PRICES, column, load_texts

import checker
from checker.inputs import tables
from checker.inputs.readers import delimited
from checker.inputs.store import appender, shared_keys
from checker.locations import bundled


def feed(header, minutes, cells, nodes=range(250)):
    rows = [f"2024-06-10 {4 + minute // 60:02}:{minute % 60:02},{node},{cells}" for minute in minutes for node in nodes]
    return "\n".join([header, *rows])


FEEDS = {
    "five-minute": feed(PRICES, (0, 5, 10), "2.5,2"),
    "overlapping": feed(PRICES, (10, 15), "2.5,2") + "\n2024-06-10 04:15,7,9,2\n2024-06-10 04:20,x,9,2",
    "versioned": feed(f"{PRICES},row_is_current,version_nbr,type", (60, 120), "3,3,TRUE,2,hub"),
    "day-ahead": feed(PRICES.replace("_rt", "_da"), (0, 60), "4,"),
}


def everything(folder, texts):
    with load_texts(folder, *texts) as dataset:
        rows = column(dataset, "lmps", f"({', '.join(tables()['lmps'].columns)}, source_id, source_row)")
        return rows, dataset.sources, dataset.problems


@pytest.mark.parametrize("order", list(permutations(FEEDS, 3))[::3], ids="+".join)
def test_large_inputs_are_stored_as_small_ones_are(order, tmp_path, monkeypatch):
    texts = [FEEDS[name] for name in order]
    plainly = everything(tmp_path, texts)
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 6000)
    monkeypatch.setattr(appender, "ROW_GROUP", 100)
    monkeypatch.setattr(appender, "UNCOMPRESSED_CELLS", 5000)
    monkeypatch.setattr(shared_keys, "HASHES_AT_ONCE", 300)
    assert everything(tmp_path, texts) == plainly
    assert len(plainly[0]) >= 1250


def test_large_transactions_are_audited_as_small_ones_are(monkeypatch):
    def findings():
        return checker.audit(bundled("examples/demo") / "company", as_of="2024-12-31").found

    plainly = findings()
    monkeypatch.setattr(appender, "ROW_GROUP", 2)
    assert findings() == plainly
    assert plainly


def test_a_column_that_never_varies_takes_no_room(tmp_path, monkeypatch):
    monkeypatch.setattr(appender, "ROW_GROUP", 100)
    with load_texts(tmp_path, FEEDS["five-minute"]) as dataset:
        stored = {
            name for (name,) in dataset.connection.sql("SELECT column_name FROM pragma_storage_info('lmps')").fetchall()
        }
        assert stored == {
            "interval_start",
            "pnode_id",
            "total_lmp",
            "energy_price",
            "same_key_rows",
            "source_id",
            "source_row",
        }
        assert set(column(dataset, "lmps", "(feed, energy_derived, version_nbr)")) == {("RT_FIVE_MINUTE", False, None)}


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("0.07", "0.07"),
        ("-1234.565", "-1234.565"),
        ("999999999.999999", "999999999.999999"),
        ("123456789012.345678", "123456789012.345678"),
        ("0.0000005", "0.000001"),
        ("-2.0000016", "-2.000002"),
        ("", None),
        ("nan", None),
    ],
)
def test_a_long_column_of_decimals_is_exact(written, meant, tmp_path):
    with load_texts(tmp_path, f"{FEEDS['five-minute']}\n2024-06-10 04:15,1,1,{written}") as dataset:
        assert column(dataset, "lmps", "energy_price")[-2:] == [2, meant and Decimal(meant)]


def test_a_long_blank_column_is_missing(tmp_path):
    with load_texts(tmp_path, feed(PRICES, (0, 5), "2,")) as dataset:
        assert column(dataset, "lmps", "energy_price") == [None] * 500


def test_a_full_temporary_folder_gives_a_message_and_no_audit(tmp_path):
    (tmp_path / "prices.csv").write_text(feed(PRICES, range(0, 200, 5), "2,2", range(15_000)), encoding="utf-8")
    program = (
        "from checker import cli; from checker.inputs.store import database as d\n"
        "d.MEMORY_LIMIT = '32MB'; exit(cli.main())"
    )
    done = subprocess.run(
        [sys.executable, "-c", program, "audit", tmp_path / "prices.csv", "--out", tmp_path / "out"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 2
    assert done.stderr.startswith("tariffcheck: the inputs could not be stored; is there room in ")
    assert not (tmp_path / "out").exists()
