"""Profiles in Eastern time across 2024-11-03, when 01:00 is 05:00 UTC and then 06:00 UTC."""

import pytest
from input_samples import TAGS, load_texts, utc_clock

HOURS = ["00:00-01:00", "01:00-01:00", "01:00-02:00"], ["04:00-05:00", "05:00-06:00", "06:00-07:00"]
HALVES = (
    ["00:30-01:00", "01:00-01:30", "01:30-01:00", "01:00-01:30", "01:30-02:00"],
    ["04:30-05:00", "05:00-05:30", "05:30-06:00", "06:00-06:30", "06:30-07:00"],
)


def cells(block):
    return ",".join(f"2024-11-03 {time}" for time in block.split("-"))


def read(folder, header, rows, table="tags"):
    with load_texts(folder, "\n".join([header, *rows])) as dataset:
        assert all("occurs twice" in problem.cause for problem in dataset.problems)
        starts, stops = (utc_clock(dataset, table, name) for name in ("start_time", "stop_time"))
        return list(map("{}-{}".format, starts, stops)), sorted({problem.row for problem in dataset.problems})


@pytest.mark.parametrize("way", [1, -1], ids=["oldest first", "newest first"])
@pytest.mark.parametrize(("eastern", "utc"), [HOURS, HALVES])
def test_profiles_through_the_change_are_placed(eastern, utc, way, tmp_path):
    rows = [f"{tag},{cells(block)},50" for block in eastern[::way] for tag in "AB"]
    assert read(tmp_path, TAGS, rows) == ([block for block in utc[::way] for _ in "AB"], [])


def test_continuation_rows_belong_to_their_request(tmp_path):
    header = "continuation_flag,assignment_ref,start_time,stop_time,ts_class,status"
    first, *further = map(cells, HOURS[0])
    rows = [f"N,7,{first},FIRM,CONFIRMED", *(f"Y,,{block},," for block in further)]
    assert read(tmp_path, header, rows, "requests") == (HOURS[1], [])


@pytest.mark.parametrize(
    ("blocks", "placed", "refused"),
    [
        (["A 00:00-01:00", "A 01:00-02:00"], [], [2, 3]),
        (["A 01:00-01:30", "A 01:15-01:45"], [], [2, 3]),
        (["A 00:00-01:00", "B 01:00-01:00", "C 01:00-02:00"], ["05:00-06:00"], [2, 4]),
        (["A 01:00-01:00", "A 01:30-02:00"], ["05:00-06:00"], [3]),
        (["A 01:00-01:30", "A 01:30-01:00", "A 01:00-01:30"], ["05:30-06:00"], [2, 4]),
    ],
    ids=["no turn", "overlapping", "other tags", "a gap", "either direction"],
)
def test_what_is_not_certain_is_a_problem(blocks, placed, refused, tmp_path):
    rows = [f"{tag},{cells(block)},50" for tag, block in map(str.split, blocks)]
    assert read(tmp_path, TAGS, rows) == (placed, refused)
