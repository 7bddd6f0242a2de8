"""OASIS replies, profiles and exports of requests, and lines of bills."""

import openpyxl
import pytest
from input_samples import column, load_texts, utc_clock

from checker.inputs import load
from checker.inputs.readers import delimited

HEADER = "CONTINUATION_FLAG,ASSIGNMENT_REF,START_TIME,STOP_TIME,CAPACITY_GRANTED,TS_CLASS,STATUS"
ROWS = [
    "N,7001,20240610100000,20240610110000ED,50,NON-FIRM,CONFIRMED",
    "Y,,20240610110000,20240610120000ED,,,",
    "Y,7001,20240610120000,20240610130000ED,30,,",
    "N,7002,20240610100000,20240610110000ED,10,,QUEUED",
]
REPLY = ["REQUEST_STATUS=200", "ERROR_MESSAGE=", "TEMPLATE=transstatus", "RETURN_TZ=ES", "DATA_ROWS=4"]
REPLY += [f"COLUMN_HEADERS={HEADER}", *ROWS]


def assert_profile(dataset):
    assert not dataset.problems
    assert column(dataset, "requests", "(assignment_ref, capacity_granted, ts_class, source_row)") == [
        ("7001", 50, "NON_FIRM", 7),
        ("7001", None, "NON_FIRM", 8),
        ("7001", 30, "NON_FIRM", 9),
        ("7002", 10, None, 10),
    ]
    assert utc_clock(dataset, "requests", "start_time")[0] == utc_clock(dataset, "requests", "stop_time")[0] == "15:00"


@pytest.mark.parametrize("block", [50, 2**20])
def test_continuation_rows_are_segments_of_the_request_above(block, tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", block)
    with load_texts(tmp_path, "\r\n".join(REPLY)) as dataset:
        assert_profile(dataset)


def test_a_reply_saved_as_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "TRANSSTATUS"
    for line in REPLY:
        book.active.append([int(cell) if cell.isdigit() else cell for cell in line.split(",")])
    book.save(tmp_path / "reply.xlsx")
    with load(tmp_path) as dataset:
        assert_profile(dataset)


@pytest.mark.parametrize(
    "rows",
    [
        [ROWS[1]],
        [ROWS[3], ROWS[2]],
        [ROWS[0].replace(",50,", ",many,"), ROWS[1]],
        [ROWS[3], ROWS[0] + ",spare", ROWS[1]],
        [ROWS[3], ROWS[0].replace("N,", "?,", 1), ROWS[1]],
    ],
)
def test_a_segment_is_never_given_to_another_request(rows, tmp_path):
    with load_texts(tmp_path, "\n".join([HEADER, *rows])) as dataset:
        assert "continues a request" in dataset.problems[-1].cause
        assert column(dataset, "requests", "assignment_ref") in ([], ["7002"])


def test_the_later_export_of_a_request_replaces_all_its_segments(tmp_path):
    header = f"{HEADER},TIME_OF_LAST_UPDATE"
    later = f"{header}\n{ROWS[0].replace('CONFIRMED', 'ANNULLED')},2024-06-09 12:00"
    with load_texts(tmp_path, later, f"{header}\n{ROWS[0]},2024-06-09 11:00\n{ROWS[1]},") as dataset:
        assert column(dataset, "requests", "status") == ["ANNULLED"]
        assert dataset.sources[1].set_aside == {"superseded": 2}


def test_exports_that_differ_without_update_times_are_both_kept(tmp_path):
    with load_texts(tmp_path, f"{HEADER}\n{ROWS[0]}", f"{HEADER}\n{ROWS[0].replace(',50,', ',60,')}") as dataset:
        assert column(dataset, "requests", "same_key_rows") == [2, 2]


def test_a_line_doubled_in_one_bill_is_kept_but_a_second_copy_of_the_bill_is_not(tmp_path):
    bill = "assignment_ref,customer_code,line,amount" + "\n7001,TOTAL,TRANSMISSION,5" * 2
    with load_texts(tmp_path, bill, bill) as dataset:
        assert column(dataset, "charges", "source_id") == [1, 1]


@pytest.mark.parametrize("others", [0, 300])
@pytest.mark.parametrize("mark", ["-", "n/a", "N/A"])
def test_a_mark_for_nothing_is_not_an_id(mark, others, tmp_path):
    refs = [*((number + 2, number + 1) for number in range(others)), (1, mark), (mark, 1)]
    rows = [f"{own},{parent},2024-06-10,2024-06-11,FIRM,CONFIRMED" for own, parent in refs]
    with load_texts(
        tmp_path, "\n".join(["assignment_ref,related_ref,start_time,stop_time,ts_class,status", *rows])
    ) as dataset:
        assert column(dataset, "requests", "(assignment_ref, related_ref)")[-1] == ("1", None)
        assert [(problem.row, problem.column) for problem in dataset.problems] == [(others + 3, "assignment_ref")]
