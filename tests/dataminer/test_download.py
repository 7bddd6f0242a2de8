"""Downloads from the stand-in: whole files, within the API's limits, with the key kept secret."""

import csv
import json
import logging
import traceback
from datetime import timedelta
from pathlib import Path

import pytest

from checker import Filters, TariffcheckError, audit
from checker.dataminer import FEEDS, download
from checker.inputs import load
from tests.dataminer.stand_in import KEY, START, serving

DAY = {"start": "2025-06-02", "until": "2025-06-03"}
FILE = "da_hrl_lmps_2025-06-02_2025-06-03.csv"


@pytest.fixture
def api(monkeypatch):
    with serving(monkeypatch) as server:
        yield server


@pytest.fixture
def fetch(api, tmp_path):
    return lambda feeds="da_hrl_lmps", **options: download(feeds, out=tmp_path, api_url=api.url, **DAY | options)


@pytest.fixture
def small_pages(monkeypatch):
    monkeypatch.setattr("checker.dataminer.client.PAGE_ROWS", 50)


def rows_in(folder, feed="da_hrl_lmps"):
    return [row for file in sorted(folder.glob(f"{feed}_*")) for row in csv.DictReader(file.read_text().splitlines())]


def assert_whole(folder, intervals=24, nodes=(1, 11, 12, 21, 31), feed="da_hrl_lmps"):
    keys = [(row[START], int(row["pnode_id"])) for row in rows_in(folder, feed)]
    assert {node for _, node in keys} == set(nodes)
    assert len(keys) == len(set(keys)) == intervals * len(nodes)


def test_the_usual_feeds_are_fetched_within_the_rate_and_audit_cleanly(api, tariffcheck):
    command = ["download", "--from", "2025-06-02", "--until", "2025-06-03", "--out", "june", "--api-url", api.url]
    code, output = tariffcheck(*command)
    assert (code, set(api.statuses)) == (0, {200})
    assert "waiting 61 s: the limit is 6 requests a minute" in output
    assert_whole(Path("june"), 24, (1, 11, 12, 21))
    assert_whole(Path("june"), 288, (1, 11, 12, 21), "rt_fivemin_hrl_lmps")
    assert KEY not in output + "".join(file.read_text() for file in Path("june").iterdir())
    result = audit("june")
    assert (result.problems, result.notices, len(result.findings)) == ([], [], 0)
    asked = len(api.requests)
    assert tariffcheck(*command) == (0, "Downloaded 0 files (0 rows) to june; 11 already there.\n")
    assert len(api.requests) == asked


def test_a_file_with_no_rows_is_of_a_table_that_the_audit_knows(tmp_path):
    for feed in FEEDS.values():
        (tmp_path / f"{feed.name}.csv").write_text(",".join(feed.columns) + "\n")
    with load(tmp_path) as dataset:
        assert (dataset.problems, dataset.notices) == ([], [])
        assert {Path(source.file).stem for source in dataset.sources} == FEEDS.keys()


@pytest.mark.parametrize(
    ("day", "until", "hours"), [("2024-11-03", "2024-11-04", 25), ("2025-03-09", "2025-03-10", 23)]
)
def test_days_are_eastern_and_until_is_excluded(day, until, hours, fetch, tmp_path, small_pages):
    fetch(start=day, until=until)
    assert_whole(tmp_path, hours)


@pytest.mark.parametrize("rolling", [False, True])
@pytest.mark.parametrize(
    ("feed", "start", "until", "intervals"),
    [
        ("da_hrl_lmps", "2023-06-29", "2023-07-04", 120),
        ("da_hrl_lmps", "2021-12-31", "2022-01-02", 48),
        ("rt_fivemin_hrl_lmps", "2024-12-26", "2024-12-29", 864),
    ],
)
def test_the_archive_is_asked_in_its_own_way(feed, start, until, intervals, rolling, api, fetch, tmp_path):
    api.rolling_archive = rolling
    assert fetch(feed, start=start, until=until, nodes=[11, 31], types=["zone"]).failures == []
    assert_whole(tmp_path, intervals, (1, 11, 31), feed)
    assert set(api.statuses) == {200}


def test_a_window_into_which_the_archives_line_moves_is_cut_again(api, fetch, tmp_path):
    api.rolling_archive = True
    api.tamper = lambda number, *_: api.sleep(3600) if number == 1 else None
    assert fetch(start="2023-07-01", until="2023-07-02").failures == []
    assert 400 in api.statuses
    assert_whole(tmp_path)


def test_a_leap_year_is_too_long_for_one_request(api, fetch, tmp_path):
    fetch("da_marginal_value", start="2023-12-01", until="2025-01-05")
    assert (len(rows_in(tmp_path, "da_marginal_value")), set(api.statuses)) == (31 + 366 + 4, {200})


def test_archived_five_minute_prices_are_fetched_only_if_named(api, fetch):
    result = fetch((), start="2024-06-03", until="2024-06-04")
    assert "rt_fivemin_hrl_lmps" not in dict(api.requests)
    assert "rt_fivemin_hrl_lmps: days before 2024-12-28 are left out" in result.notes[0]


@pytest.mark.parametrize(
    ("reply", "seconds"),
    [
        ((429, {"Retry-After": 40}, b"{}"), 40),
        ((429, {"Retry-After": "Tue, 01 Jul 2025 15:32:30 GMT"}, b"{}"), 30),
        ((503, {}, b"<html>Down</html>"), 1),
        ((200, {"Content-Length": 900}, b'{"items": ['), 1),
        ((200, {}, b"Rate limit is exceeded"), 1),
        ((200, {}, b'{"items": [], "totalRows": 120}'), 1),
    ],
)
def test_a_passing_fault_is_waited_out(reply, seconds, api, fetch, tmp_path, small_pages):
    api.tamper = lambda number, *_: reply if number == 2 else None
    assert fetch().failures == []
    assert api.times[2] - api.times[1] == timedelta(seconds=seconds)
    assert_whole(tmp_path)


def test_a_feed_that_keeps_failing_leaves_no_file_and_stops_no_other(api, tariffcheck, small_pages):
    api.tamper = lambda *_: (500, {}, b"") if api.requests[-1][1]["startRow"] == "51" else None
    period = ["--from", "2025-06-02", "--until", "2025-06-03", "--out", "june", "--api-url", api.url]
    code, output = tariffcheck("download", "da_hrl_lmps", "da_marginal_value", *period)
    assert code == 2
    assert f"{FILE}: gave up after 7 attempts: the server answered 500" in output
    assert [file.name for file in Path("june").glob("da_*")] == ["da_marginal_value_2025-06-02_2025-06-03.csv"]


def test_a_stopped_download_goes_on_from_its_last_whole_page(api, fetch, tmp_path, small_pages):
    def stop(state):
        if state.rows == 100:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fetch(progress=stop)
    assert rows_in(tmp_path) == []
    (second,) = tmp_path.rglob("51.json.gz")
    second.write_bytes(second.read_bytes()[:-9])
    fetch()
    assert [query["startRow"] for _, query in api.requests] == ["1", "51", "51", "101"]
    assert_whole(tmp_path)
    assert {file.name for file in tmp_path.iterdir()} == {FILE, "downloads.csv", ".tariffcheck.receipt"}


@pytest.mark.parametrize(
    "edit",
    [
        lambda api, query, rows: rows[1:] if len(api.requests) == 1 else None,
        lambda api, query, rows: rows[::-1] if query["startRow"] == "51" else None,
    ],
    ids=["a row is posted meanwhile", "each page has its own order"],
)
def test_pages_that_do_not_add_up_are_asked_for_in_shorter_periods(edit, api, fetch, tmp_path, small_pages):
    api.edit = lambda feed, query, rows: edit(api, query, rows)
    assert fetch().failures == []
    assert_whole(tmp_path)


def test_only_what_is_missing_or_may_have_grown_is_fetched_again(api, fetch, tmp_path):
    fetch(start="2025-06-02", until="2025-06-04")
    fetch(start="2025-06-29", until="2025-07-01")
    api.sleep(86_400)
    fetched = fetch(start="2025-06-01", until="2025-06-30").fetched
    assert [(entry.covers_from.day, entry.covers_until.day) for entry in fetched] == [(1, 2), (4, 29), (29, 1)]
    assert_whole(tmp_path, 30 * 24)
    (tmp_path / "da_hrl_lmps_2025-06-02_2025-06-04.csv").unlink()
    assert [entry.downloaded_file for entry in fetch().fetched] == [FILE]


@pytest.mark.parametrize("name", [FILE, "downloads.csv"])
def test_a_file_that_the_user_changed_is_kept(name, api, fetch, tmp_path):
    fetch()
    (tmp_path / name).write_text("mine")
    with pytest.raises(TariffcheckError, match="was changed after tariffcheck wrote it"):
        fetch()
    assert ((tmp_path / name).read_text(), len(api.requests)) == ("mine", 1)


def test_one_download_at_a_time_writes_to_a_folder(fetch):
    with pytest.raises(TariffcheckError, match="another download is writing"):
        fetch(progress=lambda _: fetch())


def test_only_the_periods_asked_for_can_have_gaps(api, fetch, tmp_path):
    absent = ("2025-06-09T04:00:00", "2025-06-09T05:00:00")
    api.edit = lambda feed, query, rows: [row for row in rows if row[START] not in absent]
    for start, until in [("2025-05-28", "2025-05-29"), ("2025-06-02", "2025-06-03"), ("2025-06-09", "2025-06-10")]:
        fetch(start=start, until=until)
    assert list(audit(tmp_path, filters=Filters(rules=["price.every-interval"])).findings["actual"]) == ["2 absent"]


def test_a_recorded_file_of_marginal_values_covers_its_days_from_end_to_end(api, fetch, tmp_path):
    def congested(feed, query, rows):
        if feed == "da_hrl_lmps":
            rows[0] |= {"congestion_price_da": 5, "total_lmp_da": rows[0]["total_lmp_da"] + 5}

    api.edit = congested
    fetch(["da_hrl_lmps", "da_marginal_value"])
    assert list(audit(tmp_path, filters=Filters(rules=["price.congestion-needs-constraint"])).findings["outcome"]) == [
        "violation"
    ]


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((401, {}, json.dumps({"message": f"bad key {KEY}"}).encode()), r"401 \(bad key \[key\]\)"),
        ((302, {"Location": f"/moved/{KEY}"}, b""), r"redirects to /moved/\[key\]"),
        ((429, {"Retry-After": 7200}, b""), "120 minutes"),
    ],
)
def test_a_refusal_of_everything_stops_the_run_and_hides_the_key(reply, words, api, fetch, caplog):
    api.tamper = lambda *_: reply
    with caplog.at_level(logging.DEBUG), pytest.raises(TariffcheckError, match=words) as caught:
        fetch(["da_hrl_lmps", "rt_hrl_lmps"])
    assert KEY not in "".join(traceback.format_exception(caught.value)) + caplog.text
    assert len(api.requests) == 1


def test_the_servers_reason_for_refusing_a_request_is_given(api, fetch):
    api.tamper = lambda *_: (400, {}, json.dumps({"errors": [{"field": "type", "message": f"No {KEY}"}]}).encode())
    assert fetch().failures == [f"{FILE}: the server answered 400 (type: No [key])"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"feeds": "da_hrl_lmp"}, "Did you mean 'da_hrl_lmps'"),
        ({"types": "HUBS"}, "Did you mean 'HUB'"),
        ({"nodes": "WESTERN"}, "takes a node's id"),
        ({"feeds": "pnode", "nodes": 1}, "no feed of prices"),
        ({"until": "2025-06-02"}, "It is excluded"),
        ({"start": "6/2/2025"}, "--from takes a day"),
        ({"start": "2025-07-03", "until": "2025-07-04"}, "posted nothing"),
        ({"key": ""}, "PJM_API_KEY is not set"),
        ({"key": f"{KEY}\n{KEY}"}, "a character that no key has"),
        ({"rate": 0}, "at least 1"),
    ],
)
def test_a_wrong_argument_is_refused_before_any_request(options, words, api, fetch, tmp_path):
    with pytest.raises(TariffcheckError, match=words):
        fetch(**options)
    assert (api.requests, list(tmp_path.iterdir())) == ([], [])


def test_an_address_with_a_query_is_refused(api, tmp_path):
    with pytest.raises(TariffcheckError, match="with no query") as caught:
        download(out=tmp_path, api_url=f"{api.url}?subscription-key={KEY}", **DAY)
    assert (KEY in str(caught.value), api.requests) == (False, [])


def test_a_node_without_rows_is_named(fetch):
    assert fetch(nodes=[11, 99]).notes == ["da_hrl_lmps_2025-06-02_2025-06-03_11-99.csv: PJM has no rows for node 99."]
