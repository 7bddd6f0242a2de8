"""Of two exports of one request, the records decide which is later, and the files' names never do."""

import pytest

from checker.engine.facts import Facts
from checker.engine.judging import Engine
from checker.inputs import load
from checker.jobs.opening import as_of_time
from checker.rulebook import load_rulebook

HEADING = "assignment_ref,ts_class,status,capacity_granted,start_time,stop_time\n"
EARLIER = """status,FIRM,ACCEPTED,100,2024-06-10,2024-06-11
history,FIRM,CONFIRMED,40,2024-06-10,2024-06-11
ending,FIRM,SUPERSEDED,0,2024-06-10,2024-06-11
steps,FIRM,ACCEPTED,100,2024-06-10,2024-06-11
steps,FIRM,ACCEPTED,100,2024-06-11,2024-06-12
unknown,FIRM,CONFIRMED,100,2024-06-10,2024-06-11
"""
LATER = """status,FIRM,CONFIRMED,100,2024-06-10,2024-06-11
history,FIRM,CONFIRMED,70,2024-06-10,2024-06-11
ending,FIRM,ANNULLED,0,2024-06-10,2024-06-11
steps,FIRM,CONFIRMED,100,2024-06-10,2024-06-11
unknown,FIRM,CONFIRMED,60,2024-06-10,2024-06-11
"""
HISTORY = """assignment_ref,time_of_update,status,capacity_granted
history,2024-06-07 10:00,CONFIRMED,40
history,2024-06-07 11:00,CONFIRMED,70
ending,2024-06-07 11:00,ANNULLED,0
"""


@pytest.mark.parametrize("names", ["ab", "ba"])
def test_the_later_export_stands_whatever_it_is_called(tmp_path, names):
    for name, rows in zip(names, (EARLIER, LATER), strict=True):
        (tmp_path / f"{name}.csv").write_text(HEADING + rows)
    (tmp_path / "history.csv").write_text(HISTORY)
    book, now = load_rulebook(), as_of_time("2024-07-01")
    with load([tmp_path]) as dataset:
        facts = Facts(dataset)
        facts.begin(now, book)
        facts.build(book, "request")
        read = facts.execute("select assignment_ref, status, mw, segments from request").fetchall()
    assert sorted(read) == [
        ("ending", "ANNULLED", 0, 1),
        ("history", "CONFIRMED", 70, 1),
        ("status", "CONFIRMED", 100, 1),
        ("steps", "CONFIRMED", 100, 1),
        ("unknown", "CONFIRMED", 60, 1),
    ]
    with load([tmp_path]) as dataset:
        result = Engine(dataset).judge(book, now, only=["request.exports-in-order"])
    assert [(found.subject, found.outcome) for found in result.found] == [("unknown", "review")]
