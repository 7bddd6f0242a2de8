"""`tariffcheck map`, on synthetic desk exports."""

from pathlib import Path

import pytest

from checker.inputs import load
from checker.inputs.guessing.draft import draft_of
from checker.inputs.guessing.samples import Sample
from checker.inputs.guessing.sheet_guesses import guess_sheet
from checker.rulebook.config import Config
from checker.rulebook.yamlfile import read_model

DESK = """Reservations for June;;
Run by: desk 4
TSR No.;Cust;Product;Path;Op Day;HE;MW;State;Submit Date;Submit Time (CPT);Trader
501;ACME;Daily Firm;PJM-NYIS;6/18/2024;1-24;100;Cnfrmd;6/17/2024;13:20;jo
502;ACME;Hourly Non-Firm;PJM-MISO;6/20/2024;15;25;Withdrwn;6/20/2024;09:00;al
Total;;;;;;125;;;;
"""


def guessed(text):
    header, *rows = (line.strip().split(",") for line in text.splitlines())
    return guess_sheet(Sample("a.csv", header, rows))


def test_the_draft_finds_a_late_request_and_never_replaces_an_edited_config(tariffcheck):
    Path("desk.csv").write_text(DESK)
    with load("desk.csv") as dataset:
        assert "tariffcheck map" in dataset.problems[0].cause
    code, printed = tariffcheck("map", "desk.csv", "--out", "desk.yaml")
    assert (code, "left unmapped: Trader" in printed, "reads 2 rows, with 0 problems" in printed) == (0, True, True)
    code, printed = tariffcheck("audit", "desk.csv", "--config", "desk.yaml", "--rule", "timing.latest-request")
    assert (code, "Request 501 was queued Mon 17 Jun 2024 14:20" in printed, "502" in printed) == (1, True, False)
    Path("desk.yaml").write_text(edited := Path("desk.yaml").read_text() + "# checked\n")
    assert tariffcheck("map", "desk.csv", "--out", "desk.yaml")[0] == 2
    assert Path("desk.yaml").read_text() == edited


@pytest.mark.parametrize(
    ("text", "table", "columns", "times"),
    [
        (
            """Request ID,Customer Name,Class,Increment,Begin Date,Last Day,Capacity Requested,Result,Request Date/Time
            1,ACME,Firm,Monthly,6/1/2024,6/30/2024,5,Confirmed,5/1/2024 10:00""",
            "requests",
            "assignment_ref customer_code ts_class service_increment start_time capacity_requested status time_queued",
            {"stop_time": {"date": "Last Day", "inclusive": True}},
        ),
        (
            """E-Tag Name,PSE,Source BA,Sink BA,Date,Start Time,End Time,Sched MW,OASIS ID,Tag State,Created
            PJM_A_1,ACME,PJM,NYIS,2024-06-10,14:00,15:00,50,7001,Implemented,2024-06-10 12:00""",
            "tags",
            "tag_id frp gca lca energy_mw assignment_ref status submitted_at",
            {"start_time": {"date": "Date", "time": "Start Time"}, "stop_time": {"date": "Date", "time": "End Time"}},
        ),
        (
            """Invoice,Account,Reservation #,Line Item,Period Start,Period End,Amount ($)
            9,ACME,7001,Transmission Charge,8/1/2024,8/31/2024,$400.00""",
            "charges",
            "customer_code assignment_ref line start_time amount",
            {"stop_time": {"date": "Period End", "inclusive": True}},
        ),
        (
            """Tag,Flow Day,HB,MW Cut,Clock
            T1,2024-06-10,0,20,CPT""",
            "curtailments",
            "tag_id curtailed_mw",
            {
                name: {"date": "Flow Day", "hour_beginning": "HB", "zone": "Clock"}
                for name in ("start_time", "stop_time")
            },
        ),
        (
            """OASIS Ref,New Status,Changed On
            7001,Queued,2024-06-10 09:00""",
            "request_history",
            "assignment_ref status time_of_update",
            {},
        ),
        (
            """Conf #,Firm?,Svc,Beg Dt,End Dt,MWs,OASIS Status
            5,Y,D,20240610,20240611,5,Confirmed
            6,N,W,20240610,20240617,5,Refused""",
            "requests",
            "assignment_ref ts_class service_increment start_time stop_time capacity_requested status",
            {},
        ),
        (
            """Date,HE,Node ID,LMP,Time Zone
            6/3/2024,1,11,30.5,EST""",
            "lmps",
            "pnode_id total_lmp",
            {"interval_start": {"date": "Date", "hour_ending": "HE", "zone": "Time Zone"}},
        ),
        ("Name,Desk,Phone\nJo,Gas,555 0100", None, "", {}),
    ],
)
def test_desk_exports(text, table, columns, times):
    guess = guessed(text)
    assert (guess.table, guess.lacks) == (table, [])
    assert [name for each in guess.columns for name in each.columns] == columns.split()
    assert {time.column: time.parts.model_dump(exclude_defaults=True) for time in guess.times} == times


def test_what_could_accuse_wrongly_is_left_to_the_user():
    guess = guessed(
        """Res #,Firmness,Status,Start,End,Queue Date
        1,Firm,Awaiting Conf,2024-06-10 10:00,2024-06-10 11:00,2024-06-09
        2,Firm,Confirmed,2024-06-10 10:00,2024-06-10 11:00,2024-06-09"""
    )
    assert [each.heading for each in guess.unmapped] == ["Queue Date"]
    assert [(value.theirs, value.ours) for value in guess.values] == [("Awaiting Conf", None)]


def test_any_text_stays_text_in_the_config(tmp_path):
    header = ['Tag: "#"', "Start\n# {time}", "End", "MW", "Tag State", "Note\nset: {a: 1}"]
    sample = Sample("a\nb.csv", header, [["1", "2024-06-10 10:00", "2024-06-10 11:00", "5", "no: [x", "y\nz: 1"]])
    draft = draft_of([guess_sheet(sample, table="tags")])
    (tmp_path / "c.yaml").write_text(draft.text, encoding="utf-8")
    config = read_model(tmp_path / "c.yaml", Config)[0]
    assert config.columns == draft.mapping.columns
    assert (config.columns["tags"]['Tag: "#"'], config.values, config.set) == ("tag_id", {}, {})
