"""Codes, a config's values and times, and the conventions of periods. All the rows are synthetic."""

from datetime import UTC, datetime

import pytest

from checker.inputs import from_rows, load, tables
from checker.inputs.tables.mapping import InputMapping
from checker.inputs.tables.resemblance import LIKE, lookalikes, resemblance
from checker.inputs.tables.vocabulary import vocabulary
from checker.inputs.values.cells import BadCell
from checker.inputs.values.joined_times import JOINT, TimeForm
from checker.inputs.values.times import EASTERN

REQUESTS = "assignment_ref,status,ts_class,service_increment,start_time,stop_time"
TAGS = "tag_id,start_time,stop_time,energy_mw"
OASIS = "CONTINUATION_FLAG,ASSIGNMENT_REF,STATUS,TS_CLASS,START_TIME,STOP_TIME,CAPACITY_GRANTED"
DAY = "2024-06-10,2024-06-11"
FILES = {
    "codes": f"""{REQUESTS},ts_subclass
        c1,Conf,NF,Hrly,{DAY},Willing to pay
        c2,Confirmd,Firm,Daily,{DAY},
        c3,Confirmd,Firm,Daily,{DAY},
        c4,Not Confirmed,Firm,Daily,{DAY},
        c5,Done,Firm,Seasonal,{DAY},GOLD
        c6,Done,Firm,Daily,{DAY},Grandfatherd
        c7,Done,Firm,TBD,{DAY},""",
    "desk": """Ref,status,Product,Flow Date,HE Start,HE End,Queued Date,Queued Time,Queued By
        d1,QUEUED,Hourly NF,6/11/2024,15,18,6/10/2024,9:15 AM,X
        d2,QUEUED,Daily Firm,6/11/2024,,,6/9/2024,1420,X
        d3,QUEUED,Hourly NF,6/11/2024,,,6/9/2024,1420,X
        d4,QUEUED,Hourly NF,6/11/2024,23,6,6/9/2024,1420,X
        d5,QUEUED,Hourly NF,6/11/2024,1,2,6/9/2024,,X
        Total,,,,,,,,""",
    "twice": f"Ref,Number,status,ts_class,start_time,stop_time\n1,2,QUEUED,FIRM,{DAY}",
    "zones": f"""{TAGS},Time Zone
        z1,2024-06-10 13:00,2024-06-10 14:00,5,CP
        z2,2024-06-10 13:00,2024-06-10 14:00,5,America/Denver
        z3,2024-06-10 13:00,2024-06-10 14:00,5,
        z4,2024-06-10 13:00Z,2024-06-10 14:00Z,5,CP
        z5,2024-06-10 13:00,2024-06-10 14:00,5,Mars""",
    "halves": "tag_id,Start Date,Start Time,Stop Date,Stop Time (CPT),energy_mw\nh1,6/10/2024,13:00,6/10/2024,24:00,5",
    "seconds": f"""{TAGS},submitted_at
        s1,2024-06-10 13:00:01,2024-06-10 13:59:59,5,2024-06-10 12:40:01
        s2,2024-06-10 13:00,2024-06-10 23:59,5,
        s3,2024-06-10 13:00,2024-06-10 13:59,5,""",
    "last_days": f"""{REQUESTS}
        l1,QUEUED,FIRM,DAILY,2024-06-10,2024-06-10
        l2,QUEUED,FIRM,DAILY,2024-06-10,2024-06-12
        l3,QUEUED,FIRM,MONTHLY,2024-06-01,2024-06-30""",
    "one_short": f"""{REQUESTS}
        o1,QUEUED,FIRM,MONTHLY,2024-06-01,2024-07-01
        o2,QUEUED,FIRM,MONTHLY,2024-06-01,2024-06-30""",
    "mixed_days": f"""{REQUESTS}
        m1,QUEUED,FIRM,DAILY,2024-06-10,2024-06-10
        m2,QUEUED,FIRM,WEEKLY,2024-06-10,2024-06-16
        m3,QUEUED,FIRM,MONTHLY,2024-06-01,2024-07-01""",
    "typed": f"""{REQUESTS},seller_code,customer_code,tz
        \uff11\uff12,\uff31UEUED,FIRM,DAILY,{DAY},PJM.,Be\u0301a,EST
        #REF!,QUEUED,FIRM,DAILY,{DAY},PJM,A,EST""",
    "trail": f"""RECORD_TYPE,TIME_OF_UPDATE,{OASIS}
        U,2024-06-07 11:00,N,a1,CONFIRMED,FIRM,{DAY},40
        I,2024-06-07 10:00,N,a1,QUEUED,FIRM,{DAY},
        ,,Y,a1,,,2024-06-11,2024-06-12,""",
    "parents": f"""{OASIS},REASSIGNED_REF,REASSIGNED_CAPACITY,REASSIGNED_START_TIME,REASSIGNED_STOP_TIME
        N,p1,CONFIRMED,FIRM,{DAY},100,,,,
        N,p3,CONFIRMED,FIRM,{DAY},150,p1,100,{DAY}
        Y,,,,,,,p2,50,{DAY}""",
}
MAPPING = {
    "column_names": {
        "requests": {
            "Ref": "assignment_ref",
            "Number": "assignment_ref",
            "Product": ["ts_class", "service_increment"],
            "Qeued": "time_of_last_update",
        },
        "bids": {"Bid": "bid_id"},
    },
    "values": {
        "requests": {
            "status": {"done": "CONFIRMED", "Gone": "ANNULLED"},
            "ts_class": {"Hourly NF": "NON_FIRM", "Daily Firm": "FIRM"},
            "service_increment": {"Hourly NF": "HOURLY", "Daily Firm": "DAILY", "TBD": None},
        }
    },
    "times": {
        "requests": {
            "start_time": {"date": "Flow Date", "hour_ending": "HE Start"},
            "stop_time": {"date": "Flow Date", "hour_ending": "HE End"},
            "time_queued": {"date": "Queued Date", "time": "Queued Time", "zone": "CPT"},
        }
    },
}


@pytest.fixture(scope="module")
def dataset(tmp_path_factory):
    folder = tmp_path_factory.mktemp("files")
    for name, text in FILES.items():
        (folder / f"{name}.csv").write_text("\n".join(map(str.strip, text.splitlines())) + "\n", encoding="utf-8")
    with load(folder, **MAPPING) as loaded:
        yield loaded


def rows(dataset, file, columns, table="requests"):
    (source,) = (each for each in dataset.sources if each.file.endswith(f"{file}.csv") and each.table == table)
    query = f"SELECT {columns} FROM {table} WHERE source_id = {source.id} ORDER BY source_row"
    return dataset.connection.execute(query).fetchall()


def periods(dataset, file, table="requests"):
    columns = "strftime(start_time, '%d %H:%M:%S') || ' to ' || strftime(stop_time, '%d %H:%M:%S')"
    return [period.replace(":00 ", " ").removesuffix(":00") for (period,) in rows(dataset, file, columns, table)]


def problems(dataset, file):
    return [(each.row, each.column, each.cause) for each in dataset.problems if each.file.endswith(f"{file}.csv")]


def test_known_spellings_and_products_that_are_not_offered_are_read(dataset):
    assert rows(dataset, "codes", "assignment_ref, status, ts_class, service_increment, ts_subclass") == [
        ("c1", "CONFIRMED", "NON_FIRM", "HOURLY", "WPC"),
        ("c5", "CONFIRMED", "FIRM", "SEASONAL", "GOLD"),
        ("c7", "CONFIRMED", "FIRM", None, None),
    ]
    assert any(notice.endswith("in column status, read 'Conf' as CONFIRMED") for notice in dataset.notices)


def test_an_unknown_code_is_one_problem_and_leaves_its_source_incomplete(dataset):
    misspelt, negated, subclass = problems(dataset, "codes")
    assert misspelt[:2] == (3, "status")
    assert all(words in misspelt[2] for words in ("'Confirmd'", "Did you mean CONFIRMED?", "2 rows"))
    assert "Did you mean" not in negated[2]
    assert "Did you mean GRANDFATHERED?" in subclass[2]
    assert [each.complete for each in dataset.sources if each.file.endswith(("codes.csv", "halves.csv"))] == [
        False,
        True,
    ]


def test_what_keyboards_and_spreadsheets_do_to_text(dataset):
    assert rows(dataset, "typed", "assignment_ref, status, seller_code, customer_code") == [
        ("12", "QUEUED", "PJM", "B\xc9A")
    ]
    assert [(row, "spreadsheet's error" in cause) for row, _, cause in problems(dataset, "typed")] == [(3, True)]
    assert any("typed.csv: EST was read as the local clock" in notice for notice in dataset.notices)


def test_a_scenario_may_make_up_a_code_but_not_misspell_one():
    with from_rows({"requests": [{"status": "PARKED"}, {"status": "CONFIRMD"}]}) as dataset:
        assert [problem.row for problem in dataset.problems] == [3]


def test_every_code_of_every_table_means_itself():
    for table in tables().values():
        for name, column in table.columns.items():
            known = vocabulary(table.name, name, column)
            assert [known.meaning(code) for code in column.values] == list(column.values)


def test_times_from_their_parts(dataset):
    assert periods(dataset, "desk") == ["11 14:00 to 11 18:00", "11 00:00 to 12 00:00"]
    assert rows(dataset, "desk", "ts_class, service_increment, strftime(time_queued, '%d %H:%M')") == [
        ("NON_FIRM", "HOURLY", "10 10:15"),
        ("FIRM", "DAILY", "09 15:20"),
    ]
    causes = {row: cause for row, _, cause in problems(dataset, "desk")}
    assert causes.keys() == {4, 5, 6}
    assert ("is blank" in causes[4], "overnight" in causes[5], "no time of day" in causes[6]) == (True, True, True)


@pytest.mark.parametrize(
    ("day", "hour", "marked", "start", "stop"),
    [
        ("2024-06-10", "HE24", False, "06-11 03", "06-11 04"),
        ("2024-06-10", "8-23", False, "06-10 11", "06-11 03"),
        ("2024-06-10", "0", False, None, None),
        ("2024-06-10", "25", False, None, None),
        ("2024-03-10", "2", False, "03-10 06", "03-10 07"),
        ("2024-03-10", "3", False, None, None),
        ("2024-03-10", "4", False, "03-10 07", "03-10 08"),
        ("2024-11-03", "1", False, "11-03 04", "11-03 05"),
        ("2024-11-03", "2", False, None, None),
        ("2024-11-03", "2", True, "11-03 05", "11-03 06"),
        ("2024-11-03", "2*", True, "11-03 06", "11-03 07"),
        ("2024-11-03", "25", False, None, "11-04 05"),
    ],
)
def test_hours_ending_in_utc(day, hour, marked, start, stop):
    def read(is_stop):
        form = TimeForm(has_clock=True, first_hour=1, is_stop=is_stop, marks_second_hour=marked)
        try:
            return f"{datetime.fromtimestamp(form.instant(day + JOINT + hour, EASTERN, False) / 1e6, UTC):%m-%d %H}"
        except BadCell:
            return None

    assert (read(False), read(True)) == (start, stop)


def test_a_zone_or_a_date_in_its_own_column_needs_no_config(dataset):
    assert [period[3:8] for period in periods(dataset, "zones", "tags")] == ["14:00", "15:00", "13:00", "09:00"]
    assert {row for row, _, cause in problems(dataset, "zones") if "Mars" in cause} == {6}
    assert periods(dataset, "halves", "tags") == ["10 13:00 to 11 01:00"]


def test_a_period_that_just_misses_its_mark_but_no_event(dataset):
    assert periods(dataset, "seconds", "tags") == [
        "10 13:00 to 10 14:00",
        "10 13:00 to 11 00:00",
        "10 13:00 to 10 13:59",
    ]
    assert rows(dataset, "seconds", "second(submitted_at)", "tags")[0] == (1,)


def test_a_period_ends_on_its_last_day_only_where_the_file_shows_it(dataset):
    assert periods(dataset, "last_days") == ["10 00:00 to 11 00:00", "10 00:00 to 13 00:00", "01 00:00 to 01 00:00"]
    assert periods(dataset, "one_short") == ["01 00:00 to 01 00:00", "01 00:00 to 30 00:00"]
    assert periods(dataset, "mixed_days") == []
    assert ["3 rows" in cause for _, _, cause in problems(dataset, "mixed_days")] == [True]


def test_two_headings_for_one_column_are_refused(dataset):
    assert problems(dataset, "twice") == [
        (None, None, "has 'Ref' and 'Number', and the config maps each to assignment_ref; keep one")
    ]


def test_a_mapping_that_matches_nothing_is_named(dataset):
    _, heading, value, table = (notice for notice in dataset.notices if "matched nothing" in notice)
    assert ("'Qeued'" in heading, "'Gone'" in value, "'done'" in value, "bids" in table) == (True, True, False, True)


def test_an_ignored_heading_is_named_if_it_resembles_a_column_that_is_wanted(tmp_path):
    (tmp_path / "r.csv").write_text(f"{REQUESTS},MW Awarded,Trader,Cust\n1,QUEUED,FIRM,DAILY,{DAY},5,A,B\n")
    with load(tmp_path) as dataset:
        (notice,) = lookalikes(dataset.sources, [("requests", "capacity_granted"), ("requests", "sink")], tables())
    assert "ignored 'MW Awarded', which may be the capacity_granted" in notice


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("cong_price_rt", "congestion_price"),
        ("marg_loss_price_rt", "loss_price"),
        ("sys_energy_price_da", "energy_price"),
        ("tot_lmp_rt", "total_lmp"),
        ("Congestion ($/MWh)", "congestion_price"),
        ("cngstn_prc", "congestion_price"),
        ("sys_nrg_prc", "energy_price"),
    ],
)
def test_a_shortened_heading_resembles_its_column_alone(heading, name):
    prices = ("congestion_price", "loss_price", "energy_price", "total_lmp")
    assert [each for each in prices if resemblance(heading, tables()["lmps"], each) >= LIKE] == [name]


@pytest.mark.parametrize(
    ("mapping", "words"),
    [
        ({"columns": {"requests": {"Queued": "time_qeued"}}}, "Did you mean 'time_queued'"),
        ({"columns": {"requests": {"customer_code": "Company"}}}, "on the left"),
        ({"times": {"tags": {"start_time": {"date": "Day", "zone": "America/Chicgo"}}}}, "mean 'America/Chicago'"),
        ({"times": {"tags": {"start_time": {"date": "Day", "zone": "Centrl"}}}}, "mean 'Central'"),
        ({"values": {"request": {}}}, "Did you mean 'requests'"),
        ({"values": {"requests": {"staus": {}}}}, "Did you mean 'status'"),
        ({"values": {"requests": {"status": {"Done": "CONFIRMD"}}}}, "Did you mean 'CONFIRMED'"),
        ({"values": {"requests": {"status": {"OK": "CONFIRMED", "ok": "QUEUED"}}}}, "two meanings"),
        ({"times": {"requests": {"status": {"date": "Day"}}}}, "not a time column"),
        ({"times": {"requests": {"start_time": {"date": "Day", "inclusive": True}}}}, "is a start"),
    ],
)
def test_a_faulty_mapping(mapping, words):
    ((_, cause),) = InputMapping.model_validate(mapping).faults(tables())
    assert words in cause


def test_an_audit_reply_gives_the_history_and_the_last_version(dataset):
    assert not problems(dataset, "trail")
    assert rows(dataset, "trail", "status, capacity_granted") == [("CONFIRMED", 40)]
    assert rows(dataset, "trail", "status, hour(time_of_update)", "request_history") == [
        ("CONFIRMED", 11),
        ("QUEUED", 10),
    ]


def test_the_parents_of_a_resale_are_no_segments_of_it(dataset):
    assert not problems(dataset, "parents")
    assert rows(dataset, "parents", "assignment_ref, capacity_granted") == [("p1", 100), ("p3", 150)]
    assert rows(dataset, "parents", "assignment_ref, reassigned_ref, reassigned_capacity", "reassignments") == [
        ("p3", "p1", 100),
        ("p3", "p2", 50),
    ]
