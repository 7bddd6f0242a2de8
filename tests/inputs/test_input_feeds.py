"""Synthetic rows of PJM's further feeds, gridstatus's frames, pandas' JSON and API pages, and what is in doubt."""

import json

import pandas as pd
import pytest
from input_samples import PRICES, column, load_texts, utc_clock

from checker import Filters, audit
from checker.inputs import load
from checker.inputs.readers import delimited

AT = "datetime_beginning_utc"
FULL = f"{AT},pnode_id,total_lmp_rt,system_energy_price_rt,congestion_price_rt,marginal_loss_price_rt,version_nbr"
RESERVES = f"{AT},locale,service,mcp"
SHADOWS = f"{AT},monitored_facility,shadow_price"


def text(header, cells, *clocks):
    return "\n".join([header, *(f"2024-06-10 {clock},{cells}" for clock in clocks)])


@pytest.mark.parametrize(
    ("name", "header", "cells", "clocks", "read"),
    [
        ("a", PRICES, "1,2,2", "04:00", ("RT_HOURLY", "RT_FIVE_MINUTE")),
        ("rt_hrl_lmps (2)", PRICES, "1,2,2", "04:00", ("RT_HOURLY", None)),
        ("rt_hrl_lmps", PRICES, "1,2,2", "04:00 04:05", ("RT_FIVE_MINUTE", None)),
        ("rt_fivemin_hrl_lmps", PRICES, "1,2,2", "04:00", ("RT_FIVE_MINUTE", None)),
        ("5min", PRICES, "1,2,2", "04:00 05:00 06:00", ("RT_FIVE_MINUTE", "RT_HOURLY")),
        ("rt_da_monthly_lmps", PRICES, "1,2,2", "04:00", ("RT_SETTLEMENT", None)),
        ("a", f"{PRICES},voltage,equipment,zone", "1,2,2,,,", "04:05", ("RT_FIVE_MINUTE_SETTLEMENT", None)),
        ("a", f"{PRICES},voltage,equipment,zone,version_nbr", "1,2,2,,,,1", "04:05", ("RT_FIVE_MINUTE", None)),
        ("a", f"{AT},pnode_id,total_lmp_rt,occ_check", "1,2,", "04:00", ("RT_UNVERIFIED", None)),
        ("a", f"{AT},pnode_id,total_lmp", "1,2", "04:00", ("RT_HOURLY", "DA_HOURLY")),
        ("Day-Ahead", f"{AT},pnode_id,total_lmp", "1,2", "04:00", ("DA_HOURLY", None)),
        ("a", f"{RESERVES},tier1_mw", "RTO,SR,1,", "04:00", ("DA", "RT")),
        ("a", RESERVES, "RTO,SR,1", "04:00 05:00 06:00", ("DA", None)),
        ("a", f"{RESERVES},reg_ccp", "RTO,SR,1,", "04:00", ("RT", None)),
        ("a", f"{RESERVES},reg_ccp", "RTO,SR,1,", "04:00 05:00 06:00", ("RT", "DA")),
        ("a", SHADOWS, "ELM,-1", "04:00", ("DA", "RT")),
        ("a", SHADOWS, "ELM,-1", "04:00 05:00 06:00", ("DA", None)),
        ("rt_marginal_value", SHADOWS, "ELM,-1", "04:00", ("RT", None)),
        ("a", f"{AT},monitored_facility,duration", "ELM,5", "04:05", ("RT", None)),
        ("da_ancillary_services", f"{AT},ancillary_service,unit,value", "X,Price,1", "04:00", ("DA_HOURLY", None)),
    ],
)
def test_the_feed_and_what_else_it_could_be(name, header, cells, clocks, read, tmp_path):
    (tmp_path / f"{name}.csv").write_text(text(header, cells, *clocks.split()))
    with load(tmp_path) as dataset:
        table = dataset.sources[0].table
        assert set(column(dataset, table, f"({'feed' if '_' in read[0] else 'market'}, could_be)")) == {read}


def test_each_row_with_an_end_has_its_own_market(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 150)
    ends = ["05:00"] * 5 + ["04:05"] * 5
    rows = [f"2024-06-10 04:00,ELM {at},-1,2024-06-10 {end}" for at, end in enumerate(ends)]
    with load_texts(tmp_path, "\n".join([f"{SHADOWS},datetime_ending_utc", *rows])) as dataset:
        assert column(dataset, "marginal_values", "market") == ["DA"] * 5 + ["RT"] * 5


def test_five_minute_settlement_prices_give_one_day_ahead_price_for_the_hour(tmp_path):
    with load_texts(tmp_path, text(f"{PRICES},total_lmp_da", "1,20,19,30", "04:00", "04:05")) as dataset:
        assert column(dataset, "lmps", "feed") == [*["RT_FIVE_MINUTE_SETTLEMENT"] * 2, "DA_SETTLEMENT"]


def outcomes(folder, **files):
    for name, rows in files.items():
        lines = [f"{start},{node},{price},{price},0,0,1" for start, node, price in rows]
        (folder / f"{name}.csv").write_text("\n".join([FULL, *lines]))
    return {
        (finding.rule, finding.outcome)
        for finding in audit(folder, filters=Filters(rules=["price.*"])).findings.itertuples()
    }


def test_a_file_that_disagrees_throughout_may_be_another_feed(tmp_path):
    hours = [f"2024-06-10 0{hour}:00" for hour in (4, 5, 6)]
    hourly = [(hour, node, 30) for hour in hours for node in (1, 2, 3)]
    found = outcomes(tmp_path, a=hourly, b=[(hour, node, 35) for hour in hours for node in (3, 4)])
    assert found == {("price.one-posting", "review"), ("price.one-energy-price", "review")}
    found = outcomes(tmp_path, b=[(hour, node, 35 if hour == hours[0] else 30) for hour in hours for node in (3, 4)])
    assert found == {("price.one-posting", "violation"), ("price.one-energy-price", "violation")}


def test_files_far_apart_are_separate_downloads(tmp_path):
    first = [("2024-06-01 04:00", 1, 30)]
    assert outcomes(tmp_path, a=first, b=[("2024-07-03 05:00", 1, 31)]) == {("price.every-interval", "review")}
    assert outcomes(tmp_path, b=[("2024-07-03 06:00", 1, 31)]) == set()


def test_the_later_version_stands_where_no_column_says_which_is_current(tmp_path):
    rows = ["2024-06-10 04:00,1,6,6,2", "2024-06-10 04:00,1,5,5,1"]
    with load_texts(tmp_path, "\n".join([f"{PRICES},version_nbr", *rows])) as dataset:
        assert (column(dataset, "lmps", "total_lmp"), dataset.sources[0].set_aside) == ([6], {"superseded": 1})


@pytest.mark.parametrize("way", [1, -1])
def test_a_few_autumn_hours_of_each_node_are_placed_as_a_guess(way, tmp_path):
    rows = [f"2024-11-03 0{hour}:00,{node},2,2" for node in (1, 2, 3) for hour in (0, 1, 1, 2)[::way]]
    with load_texts(tmp_path, "\n".join([PRICES.replace("utc", "ept"), *rows])) as dataset:
        assert utc_clock(dataset, "lmps", "interval_start") == ["04:00", "05:00", "06:00", "07:00"][::way] * 3
        assert column(dataset, "lmps", "could_be = 'OTHER_HOUR'") == [False, True, True, False] * 3


FRAMES = {
    "lmp_forecasts": "Case Approval Time=T,Location Id,Location Name,LMP,Energy,Congestion,Loss",
    "unverified_hourly_lmps": "Location,Location Type,LMP,Energy,Congestion,Loss",
    "lmps": "Location Id,Location Name,Location Type,LMP RT,Energy RT,LMP DA,Energy DA",
    "reserve_results": "Locale=PJM RTO Reserve Zone,Service Type=Regulation,Market Clearing Price,Assigned MW",
    "dispatched_reserves": "Area=Baltimore/Pepco/Dominion,Reserve Type=Thirty-Minute Reserve,Reserve Quantity",
    "verified_reserves": "Area=Mid-Atlantic/Dominion,Reserve Type=30MIN_RESV,Total Reserve,Deficit",
    "marginal_values": "Monitored Facility,Contingency Facility,Shadow Price",
    "constraint_events": "Duration,Day Ahead Congestion Event,Monitored Facility",
    "transfer_flows": "Interface Limit Name,Flow,Limit",
    "transfer_flows ": "Interface Name,Actual Flow,Warning Level,Transfer Limit",
    "scheduled_interchange": "Tie Line,Hourly Net Tie Schedule",
    "actual_interchange": "Tie Line,Actual Flow,Scheduled Flow,Inadvertent Flow",
    "pnodes": "Pricing Node ID,Pricing Node Name,Pricing Node Type,Pricing Node SubType",
    "agg_definitions": "Aggregate Node ID,Bus Node ID,Bus Node Factor,Effective Date=T,Termination Date=T",
    "emergency_postings": "Message ID,Message Type=Hot Weather Alert,Effective Start=T,Region,Is Drill",
}


def test_gridstatus_frames_go_to_their_tables():
    start, frames = pd.Timestamp("2024-06-10 10:00", tz="US/Eastern"), {}
    for table, headings in FRAMES.items():
        given = [heading.partition("=") for heading in f"Interval Start=T,{headings}".split(",")]
        frames[table] = pd.DataFrame([{name: {"": 1, "T": start}.get(value, value) for name, _, value in given}])
    with load(frames) as dataset:
        assert dataset.problems == []
        assert {(each.file, each.table, each.rows_kept) for each in dataset.sources} == {
            (table, table.strip(), 1) for table in FRAMES
        }


def test_verified_prices_without_their_node_ids_do_not_pass_for_the_unverified_feed(tmp_path):
    with load_texts(tmp_path, text(f"{AT},pnode_name,type,total_lmp_rt,version_nbr", "A,HUB,1,1", "04:00")) as dataset:
        assert "lacks pnode_id" in dataset.problems[0].cause


def test_postings_are_known_without_their_suffix_and_an_unknown_one_is_a_problem(tmp_path):
    names = [
        "Manual Load Dump Action - Capacity Emergency - NERC EEA 3",
        "Maximum Generation Emergency/Load Management Alert-Capacity Emergency-NERC EEA 1",
        "Voltage Reduction Action (NERC EEA2)",
        "Post Contingency Local Load Relief Warning",
        "Load Dump",
    ]
    rows = [f"{number},{name},2024-06-10 10:00" for number, name in enumerate(names)]
    with load_texts(tmp_path, "\n".join(["message_id,message_type,effective_start_time", *rows])) as dataset:
        assert column(dataset, "emergency_postings", "message_type") == [
            "MANUAL_LOAD_DUMP_ACTION",
            "MAXIMUM_GENERATION_EMERGENCY/LOAD_MANAGEMENT_ALERT",
            "VOLTAGE_REDUCTION_ACTION",
            "POST_CONTINGENCY_LOCAL_LOAD_RELIEF_WARNING",
        ]
        assert ["Load Dump" in problem.cause for problem in dataset.problems] == [True]


@pytest.mark.filterwarnings("ignore:.*epoch")
@pytest.mark.parametrize(
    "options",
    [
        *({"orient": orient} for orient in ("columns", "index", "split", "table", "records")),
        *({"orient": "records", "lines": True, "date_unit": unit} for unit in ("s", "us", "ns")),
    ],
    ids=str,
)
def test_json_as_pandas_writes_it(options, tmp_path):
    starts = pd.date_range("2024-11-03 05:00", periods=2, freq="h")
    eastern = starts.tz_localize("UTC").tz_convert("US/Eastern")
    gridstatus = pd.DataFrame({"Interval Start": eastern, "Location Id": 1, "LMP": 2.5})
    pjm = pd.DataFrame({AT: starts, AT[:-3] + "ept": eastern.tz_localize(None), "pnode_id": 2, "total_lmp_rt": 2.5})
    with load_texts(tmp_path, gridstatus.to_json(**options), pjm.to_json(**options), suffix=".json") as dataset:
        assert (dataset.problems, dataset.notices) == ([], [])
        assert utc_clock(dataset, "lmps", "interval_start") == ["05:00", "06:00"] * 2


def test_a_count_from_1970_in_no_known_zone_is_refused(tmp_path):
    record = {"datetime_beginning_ept": 1718013600000, "pnode_id": 1, "total_lmp_rt": 2}
    with load_texts(tmp_path, json.dumps([record]), suffix=".json") as dataset:
        assert "date_format='iso'" in dataset.problems[0].cause
        assert column(dataset, "lmps", "pnode_id") == []


@pytest.mark.parametrize("join", [json.dumps, lambda pages: "\n".join(map(json.dumps, pages))], ids=["list", "lines"])
@pytest.mark.parametrize("numbered", [True, False])
@pytest.mark.parametrize(("given", "whole"), [((0, 1, 2), True), ((0, 2), False), ((0, 0, 1), False)])
def test_pages_in_one_file_are_one_reply(given, whole, numbered, join, tmp_path):
    item = {"pnode_id": 1, "total_lmp_rt": 2, "system_energy_price_rt": 2}
    pages = [
        {"items": [{AT: f"2024-06-10T04:{5 * at:02}:00", **item}], "totalRows": 3}
        | ({"searchSpecification": {"startRow": at + 1}} if numbered else {})
        for at in given
    ]
    with load_texts(tmp_path, join(pages), suffix=".json") as dataset:
        assert ["download the other pages" in problem.cause for problem in dataset.problems] == [True] * (not whole)
        assert not whole or column(dataset, "lmps", "feed") == ["RT_FIVE_MINUTE"] * 3
