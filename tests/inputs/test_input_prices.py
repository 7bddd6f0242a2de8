"""PJM's feeds: telling them apart, their versions and their clocks."""

from decimal import Decimal
from itertools import pairwise

import pandas as pd
import pytest
from input_samples import PRICES, column, load_texts, utc_clock

from checker.inputs import from_rows, load
from checker.inputs.readers import delimited
from checker.inputs.store import appender

VERSIONED = f"{PRICES},row_is_current,version_nbr"


def prices(header, *rows):
    return "\n".join([header, *(f"2024-06-10 {row}" for row in rows)])


@pytest.mark.parametrize(
    ("text", "feeds"),
    [
        (prices(PRICES, "04:00,1,2,2", "05:00,1,2,2", "05:59:59,1,2,2", "07:05,1,2,2"), ["RT_HOURLY"]),
        (prices(PRICES, "04:00,1,2,2", "04:05,1,2,2"), ["RT_FIVE_MINUTE"]),
        (prices(PRICES.replace("_rt", "_da"), "04:00,1,2,2"), ["DA_HOURLY"]),
        (prices("datetime_beginning_utc,pnode_id,total_lmp_rt", "04:05,1,2"), ["RT_UNVERIFIED"]),
    ],
)
def test_the_feed_is_worked_out(text, feeds, tmp_path):
    with load_texts(tmp_path, text) as dataset:
        assert sorted(set(column(dataset, "lmps", "feed"))) == feeds


def test_the_feed_is_judged_on_the_whole_file(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 100)
    monkeypatch.setattr(appender, "ROW_GROUP", 5)
    rows = [f"04:{minute:02},{node},2,2" for minute in (0, 5, 10) for node in range(12)]
    with load_texts(tmp_path, prices(PRICES, *rows)) as dataset:
        assert column(dataset, "lmps", "feed") == ["RT_FIVE_MINUTE"] * 36


def test_the_monthly_feed_gives_both_prices(tmp_path):
    with load_texts(tmp_path, prices(f"{PRICES},total_lmp_da", "04:00,1,20,19,30")) as dataset:
        assert column(dataset, "lmps", "(feed, total_lmp, energy_price)") == [
            ("RT_SETTLEMENT", 20, 19),
            ("DA_SETTLEMENT", 30, None),
        ]


@pytest.mark.parametrize(
    ("market", "feed", "derived"),
    [("REAL_TIME_5_MIN", "RT_FIVE_MINUTE", True), ("DAY_AHEAD_HOURLY", "DA_HOURLY", False)],
)
def test_a_gridstatus_frame(market, feed, derived):
    start = pd.Timestamp("2024-11-03 06:00", tz="UTC").tz_convert("America/New_York")
    given = {"Interval Start": start, "Market": market, "Location Id": 1e10, "LMP": 0.1 + 0.2, "Energy": float("nan")}
    with load(pd.DataFrame([given]).set_index("Interval Start")) as dataset:
        row = column(dataset, "lmps", "(feed, pnode_id, total_lmp, energy_price, energy_derived)")
        assert row == [(feed, 10**10, Decimal("0.3"), None, derived)]
        assert utc_clock(dataset, "lmps", "interval_start") == ["06:00"]


@pytest.mark.parametrize("later", [["04:00,1,5,5,False,1"], ["04:00,1,6,6,True,2"]])
def test_a_version_that_another_download_supersedes_is_set_aside(later, tmp_path):
    with load_texts(tmp_path, prices(VERSIONED, "04:00,1,5,5,True,1"), prices(VERSIONED, *later)) as dataset:
        assert dataset.sources[0].set_aside == {"superseded": 1}
        assert 5 not in column(dataset, "lmps", "total_lmp")


def test_current_rows_that_disagree_are_all_kept(tmp_path):
    rows = ["04:00,1,5,5,True,1", "04:00,1,5.00,5,True,1", "04:00,1,6,5,True,2", "04:00,2,5,5,True,1"]
    with load_texts(tmp_path, prices(VERSIONED, *rows)) as dataset:
        assert column(dataset, "lmps", "(source_row, same_key_rows)") == [(2, 2), (4, 2), (5, 1)]


def test_a_download_with_fewer_columns_does_not_disagree(tmp_path):
    narrow = prices("datetime_beginning_utc,pnode_id,total_lmp_rt", "04:00,1,5", "05:00,1,7")
    with load_texts(tmp_path, narrow, prices(PRICES, "04:00,1,5,4", "05:00,1,6,4")) as dataset:
        assert column(dataset, "lmps", "(total_lmp, same_key_rows)") == [(7, 2), (5, 1), (6, 2)]


def test_utc_wins_over_eastern_with_a_notice(tmp_path):
    with load_texts(tmp_path, prices(f"datetime_beginning_ept,{PRICES}", "03:00,2024-06-10 04:00,1,2,2")) as dataset:
        assert utc_clock(dataset, "lmps", "interval_start") == ["04:00"]
        assert "datetime_beginning_ept disagrees with datetime_beginning_utc" in dataset.notices[0]


def autumn(*rows):
    return "\n".join(
        ["datetime_beginning_ept,pnode_id,total_lmp_rt", *(f"11/3/2024 {at},{node},1" for at, node in rows)]
    )


HOURS = ["0:00", "1:00", "1:00", "2:00", "3:00", "4:00"]
IN_UTC = ["04:00", "05:00", "06:00", "07:00", "08:00", "09:00"]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([(at, 1) for at in HOURS], IN_UTC),
        ([(at, 1) for at in reversed(HOURS)], IN_UTC[::-1]),
        ([(at, node) for at in HOURS for node in (1, 2)], [at for at in IN_UTC for _ in (1, 2)]),
        ([("0:55", 1), ("1:50", 1), ("1:05", 2), ("2:00", 1)], ["04:55", "05:50", "06:05", "07:00"]),
    ],
)
def test_row_order_settles_the_repeated_hour(rows, expected, tmp_path):
    with load_texts(tmp_path, autumn(*rows)) as dataset:
        assert utc_clock(dataset, "lmps", "interval_start") == expected


@pytest.mark.parametrize("hours", [["0:00", "1:00", "2:00"], ["2:00", "1:00", "0:00", "1:00", "3:00"]])
def test_the_repeated_hour_is_not_guessed(hours, tmp_path):
    with load_texts(tmp_path, autumn(*((at, 1) for at in hours))) as dataset:
        assert ["occurs twice" in problem.cause for problem in dataset.problems] == [True] * hours.count("1:00")


def test_an_end_in_the_repeated_hour_follows_its_start(tmp_path):
    rows = [f"11/3/2024 {start},11/3/2024 {end},X,-1" for start, end in pairwise(HOURS)]
    header = "datetime_beginning_ept,datetime_ending_ept,monitored_facility,shadow_price"
    with load_texts(tmp_path, "\n".join([header, *rows])) as dataset:
        assert utc_clock(dataset, "marginal_values", "interval_end") == IN_UTC[1:]


@pytest.mark.parametrize(
    ("given", "market"),
    [
        ({"market": "da", "interval_end": "2024-06-10 04:05"}, "DA"),
        ({"interval_end": "2024-06-10 04:05"}, "RT"),
        ({"interval_end": "2024-06-10 05:00", "penalty_factor": "2000"}, "DA"),
        ({"interval_start": "2024-06-10 04:05"}, "RT"),
        ({"penalty_factor": "2000"}, "RT"),
        ({}, "DA"),
    ],
)
def test_the_market_of_marginal_values(given, market):
    row = {"interval_start": "2024-06-10 04:00", "monitored_facility": "none", "shadow_price": "0"} | given
    without = {"marginal_values": {"penalty_factor"} - row.keys()}
    with from_rows({"marginal_values": [row]}, without=without) as dataset:
        assert column(dataset, "marginal_values", "(market, monitored_facility)") == [(market, "none")]


@pytest.mark.parametrize(
    ("header", "table"),
    [
        ("default_transmission_constraint_penalty_factor,effective_day,terminate_day", "default_factor_overrides"),
        ("short_term_transmission_constraint_penalty_factor,effective_datetime_utc", "short_term_factor_overrides"),
    ],
)
def test_the_override_feeds(header, table, tmp_path):
    with load_texts(tmp_path, f"constraint_name,contingency_description,posted_day,{header}\n") as dataset:
        assert [source.table for source in dataset.sources] == [table]
        assert {"penalty_factor", "contingency"} <= dataset.sources[0].columns


def test_emergency_postings_in_xml(tmp_path):
    text = """<e:Postings xmlns:e="urn:synthetic"><Message><messageId>7</messageId><pjmDrill>true</pjmDrill>
    <messageType>Voltage Reduction Action</messageType><effectiveStartTime>2024-06-10T18:00:00Z</effectiveStartTime>
    <Region><regionName>AEP</regionName></Region><Region><regionName>DOM</regionName></Region></Message></e:Postings>"""
    with load_texts(tmp_path, text, suffix=".xml") as dataset:
        rows = column(dataset, "emergency_postings", "(message_type, pjm_drill, region_name)")
        assert rows == [("VOLTAGE_REDUCTION_ACTION", True, region) for region in ("AEP", "DOM")]


def test_real_files_read_without_a_problem(pjm_data):
    with load(pjm_data) as dataset:
        assert not dataset.problems
        assert not [notice for notice in dataset.notices if "README" not in notice]
        by_name = {source.file.removeprefix(str(pjm_data))[1:]: source for source in dataset.sources}
        assert by_name["rt_hrl_lmps_dom_2017.csv"].rows_kept == 8760
        assert by_name["rt_hrl_lmps_western_hub_2022.csv"].set_aside == {"superseded": 336}
        markets = dataset.connection.sql("SELECT market, count(*) FROM marginal_values GROUP BY ALL").fetchall()
        assert dict(markets) == {"DA": 6725 + 387, "RT": 875}
        assert set(column(dataset, "lmps", "same_key_rows")) == {1}
