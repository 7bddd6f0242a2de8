"""Service that ends in 9999 is never spread out hour by hour, or day by day, to its end."""

import csv

import pytest

from checker.cli import main
from checker.engine.judging import Engine
from checker.inputs import load
from checker.jobs.opening import as_of_time
from checker.rulebook import load_rulebook

TERM = "CONFIRMED,NYIS,PJM,2024-04-01,9999-12-31,2023-09-01"
FILES = {
    "requests": f"""\
assignment_ref,customer_code,ts_class,service_increment,ts_period,request_type,related_ref,reassigned_ref,\
capacity_requested,capacity_granted,status,point_of_receipt,point_of_delivery,start_time,stop_time,time_queued
1,ALPHA,FIRM,YEARLY,FULL_PERIOD,ORIGINAL,,,50,50,{TERM}
2,ALPHA,NON-FIRM,DAILY,ON_PEAK,ORIGINAL,,,50,50,{TERM}
3,ALPHA,NON-FIRM,HOURLY,FULL_PERIOD,ORIGINAL,,,50,50,{TERM}
4,BRAVO,FIRM,YEARLY,OFF_PEAK,RESALE,,1,5,5,{TERM}
5,ALPHA,FIRM,YEARLY,FULL_PERIOD,REDIRECT,1,,5,5,{TERM}
""",
    "tags": """\
tag_id,assignment_ref,start_time,stop_time,energy_mw
OVER,1,2024-04-01 10:00,2024-04-01 11:00,60
WITHIN,2,2024-04-01 10:00,2024-04-01 11:00,50
""",
    "atc": "point_of_receipt,point_of_delivery,start_time,stop_time,capacity\nNYIS,PJM,2024-04-01,2024-04-02,900\n",
    "rates": "ts_class,service_increment,rate\nFIRM,YEARLY,12000\nNON-FIRM,DAILY,10\nNON-FIRM,HOURLY,1\n",
    "charges": """\
assignment_ref,customer_code,line,amount,start_time,stop_time
3,ALPHA,TRANSMISSION,5,2024-04-01,9999-12-31
""",
}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "data").mkdir()
    for name, text in FILES.items():
        (tmp_path / "data" / f"{name}.csv").write_text(text, encoding="utf-8")
    return tmp_path / "data"


def test_an_audit_judges_it_and_no_fact_grows_with_its_length(folder):
    with load(folder) as dataset:
        engine = Engine(dataset)
        engine.facts.store_all = True
        result = engine.judge(load_rulebook(), as_of_time("2024-06-01"))
        sizes = dict(dataset.connection.execute("SELECT table_name, estimated_size FROM duckdb_tables()").fetchall())
    assert not result.problems
    assert sizes["reserved_window"] > 0
    assert {name: size for name, size in sizes.items() if size >= 9999 - 2024} == {}
    assert [finding.subject for finding in result.found if finding.rule == "use.within-mw"] == ["OVER"]
    (billed,) = (
        finding for finding in result.found if (finding.rule, finding.subject) == ("billing.non-firm-rate", "3")
    )
    assert billed.outcome == "undetermined"
    assert "too long to be a billing period" in billed.message


def test_a_bill_stops_at_the_as_of_month(folder, tmp_path):
    assert main(["bill", str(folder), "--as-of", "2024-05-10", "--out", str(tmp_path)]) == 0
    with (tmp_path / "shadow_bill.csv").open(encoding="utf-8") as file:
        lines = list(csv.DictReader(file))
    assert {line["start_time"][:7] for line in lines} == {"2024-04", "2024-05"}
    hourly = [line["amount"] for line in lines if line["assignment_ref"] == "3"]
    assert hourly == [f"{50 * 24 * days}.00" for days in (30, 31)]
