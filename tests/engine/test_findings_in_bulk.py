"""Findings that are streamed and worded in bulk equal those worded one by one."""

import csv
import json
from decimal import Decimal
from operator import attrgetter
from pathlib import Path

import duckdb
import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.commands.demo import AS_OF
from checker.findings.bulk import plainly_worded
from checker.findings.finding import Finding, decoded, finding_id
from checker.findings.ids import finding_id_sql
from checker.findings.table import FindingTable
from checker.inputs.store.database import literal
from checker.report.findings_csv import write_findings
from checker.report.sheets import write_csv
from checker.rulebook.wording import filled_in

DEMO = Path(__file__).parents[2] / "examples" / "demo"
TEXT = st.text(
    st.characters(codec="utf-8", exclude_characters="\0") | st.sampled_from('"\\,\r\n\t =-+@$1.#'), max_size=6
)
DATABASE = duckdb.connect()


def in_bulk(monkeypatch):
    monkeypatch.setattr("checker.engine.judging.FEW", 0)
    monkeypatch.setattr("checker.engine.facts._FEW_ROWS", 0)


def test_the_demo_gives_the_same_either_way(monkeypatch):
    singly = checker.audit(DEMO, as_of=AS_OF)
    in_bulk(monkeypatch)
    bulk = checker.audit(DEMO, as_of=AS_OF)
    assert len(singly.found) > 50
    assert bulk.found == singly.found
    assert (bulk.problems, bulk.taken_as_whole, bulk.wants) == ([], singly.taken_as_whole, singly.wants)


def test_records_that_share_a_key_and_wording_that_fails(monkeypatch, tmp_path):
    sql = "select *, case when i > 6 then 'nan'::double end as odd from (select i, i % 2 as k from range(9) t(i))"
    rule = {"title": "T", "source": {"document": "practices", "section": "1.6"}, "for_each": "ours"}
    rule |= {"occurred_at": "timestamptz '2024-11-03 05:30Z' + interval 30 minute * (i // 4)"}
    content = {
        "facts": [{"name": "ours", "about": "Ours.", "key": ["k"], "sql": sql}],
        "rules": [
            rule | {"id": "our.a", "require": "i < 0", "message": " {{ i }} {{ odd | price }} ", "amount": "i / 8"},
            rule | {"id": "our.b", "require": "odd < 0", "message": "{{ i - 'x' }}", "if_missing": "Row {{ i }}."},
        ],
    }
    (tmp_path / "ours.yaml").write_text(json.dumps(content), encoding="utf-8")

    def audit():
        return checker.audit(DEMO / "prices", rules=tmp_path, filters=checker.Filters(rules="our.*"), as_of=AS_OF)

    singly = audit()
    in_bulk(monkeypatch)
    assert len({finding.finding_id for finding in singly.found}) == 18
    assert (bulk := audit()).found == singly.found
    assert bulk.problems == singly.problems != []


@given(st.lists(TEXT | st.none(), min_size=1, max_size=3))
def test_ids(key):
    parts = ["'a.rule'", *("NULL::VARCHAR" if part is None else literal(part) for part in key)]
    assert DATABASE.execute(f"SELECT {finding_id_sql(parts)}").fetchone()[0] == finding_id("a.rule", key)


@pytest.mark.parametrize("shows", ["value", "price", "money"])
@pytest.mark.parametrize("kind", ["DOUBLE", "DECIMAL(18,6)", "BIGINT"])
def test_numbers(kind, shows):
    drawn = "(hash(i) % 2000001 - 1000000.0) / 10 ** (i % 9) + CASE i % 7 WHEN 0 THEN 0.0005 ELSE 0 END"
    numbers = f"SELECT CAST({drawn} AS {kind}) AS x FROM range(3000) t(i) UNION ALL SELECT 0"
    rows = DATABASE.execute(f"SELECT to_json({{'x': x}}), {plainly_worded('x', kind, shows)}::VARCHAR FROM ({numbers})")
    plain = [(noted, words) for noted, words in rows.fetchall() if words is not None]
    template = "{{ x }}" if shows == "value" else f"{{{{ x | {shows} }}}}"
    assert len(plain) > 2500
    assert [words for _, words in plain] == [filled_in(template, decoded(noted)) for noted, _ in plain]


@given(st.lists(TEXT, min_size=1, max_size=30))
def test_csv_lines(tmp_path_factory, cells):
    times = [decoded(json.dumps({"t": t}))["t"] for t in ("2024-11-03 01:30:00-04", "2024-11-03 01:30:00.25-05", None)]
    found = [
        Finding("f", "r", "d", "1.6", "review", c, c, times[i % 3], c, "", c, c, i or None, Decimal("-1.50"), "{}")
        for i, c in enumerate(cells)
    ]
    folder, columns = tmp_path_factory.mktemp("csv"), checker.findings.finding.COLUMNS
    write_csv(folder / "singly.csv", columns, map(attrgetter(*columns), found))
    write_findings(FindingTable([found]), columns, folder / "bulk.csv")
    assert (folder / "bulk.csv").read_bytes() == (folder / "singly.csv").read_bytes()


def test_the_parquet_file_holds_the_same_findings(tariffcheck, constraints_file):
    tariffcheck("audit", constraints_file, "--out", "out")
    with Path("out/findings.csv").open(encoding="utf-8", newline="") as file:
        written = [(row["finding_id"], row["message"]) for row in csv.DictReader(file)]
    assert [(f.finding_id, f.message) for f in FindingTable([Path("out/findings.parquet")])] == written != []
