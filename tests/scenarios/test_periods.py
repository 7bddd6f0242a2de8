"""Clock ranges as people shorten them, and records that hold through a period. No audit runs."""

import pytest

from checker.authoring.project import Project
from checker.locations import bundled
from checker.scenarios.cells import Row, StepFailed
from checker.scenarios.clock_ranges import with_full_ranges
from checker.scenarios.performing import perform
from checker.scenarios.world import World

PROJECT = Project((bundled("features"),), ())


def rows(table: str, line: str) -> list[Row]:
    world = World(PROJECT.rulebook_with)
    perform(world, line, None, PROJECT.steps)
    return world.filled_rows()[table]


@pytest.mark.parametrize(
    ("words", "start", "stop"),
    [
        ("from 10 to 11 AM", "12T10:00", "12T11:00"),
        ("10-11 AM", "12T10:00", "12T11:00"),
        ("at 10-11am", "12T10:00", "12T11:00"),
        ("from 10 \u2013 11 a.m.", "12T10:00", "12T11:00"),
        ("10 AM-2 PM", "12T10:00", "12T14:00"),
        ("10:00-12:00", "12T10:00", "12T12:00"),
        ("between 11 and 1 PM", "12T11:00", "12T13:00"),
        ("from 2:30 to 4 PM", "12T14:30", "12T16:00"),
        ("from 02:30 to 4 PM", "12T02:30", "12T16:00"),
        ("from 9:00 until 5 PM", "12T09:00", "12T17:00"),
        ("from 7 to 7 PM", "12T07:00", "12T19:00"),
        ("from 12 to 1 PM", "12T12:00", "12T13:00"),
        ("from 10 to noon", "12T10:00", "12T12:00"),
        ("noon-2", "12T12:00", "12T14:00"),
        ("from 2 PM to 3:30", "12T14:00", "12T15:30"),
        ("from 10 to midnight", "12T22:00", "13T00:00"),
        ("from 10:00 to midnight", "12T10:00", "13T00:00"),
        ("from 10 to 2 AM", "12T22:00", "13T02:00"),
    ],
)
def test_a_clock_range(words: str, start: str, stop: str) -> None:
    for period in (f"for June 12, 2024 {words}", f"{words} on June 12, 2024"):
        (row,) = rows("requests", f"ACME holds 100 MW of hourly non-firm service {period}")
        assert (row["start_time"], row["stop_time"]) == (f"2024-06-{start}:00-04:00", f"2024-06-{stop}:00-04:00")


@pytest.mark.parametrize(
    "words",
    [
        "from June 3 to 4 AM on June 6",
        "from 4 PM to 12 June 2024",
        "from 10 to 11",
        "at 2024-06-11 14:30-04:00",
        "at 2024-06-11T14:30:00-04:00",
        "at 2 PM and 5 MW",
        "for node 1 and 2 PM",
        "from 2 PM to 3 hours later",
        "from 10 AM on June 11 to 2:00 on June 12",
        "from 10 AM on June 11 to 2 PM on June 12",
    ],
)
def test_what_is_no_shortened_range(words: str) -> None:
    assert with_full_ranges(words) == words


def test_a_price_for_a_period_is_one_for_each_interval() -> None:
    assert len(rows("lmps", "the five-minute LMP at node 1 is $30 from 10 to 11 AM")) == 12
    assert len(rows("lmps", "the day-ahead LMP at node 1 is $30 from November 3, 2024 to November 4")) == 25


@pytest.mark.parametrize("period", ["from 10:00 to 10:00", "from June 3, 2020 to June 3, 2024"])
def test_a_period_with_no_interval_or_too_many_is_refused(period: str) -> None:
    with pytest.raises(StepFailed, match="from 1 to 10,000 intervals"):
        rows("lmps", f"the five-minute LMP at node 1 is $30 {period}")
