"""The order of a date's day and month, and EST in summer: read where the file shows it, and otherwise a problem."""

import pytest
from input_samples import EASTERN, TAGS, load_texts

REQUESTS = "assignment_ref,status,ts_class,service_increment,time_queued,start_time,stop_time"
PRICES = "datetime_beginning_ept,pnode_id,total_lmp_da,system_energy_price_da"


def tags(*periods):
    return "\n".join([TAGS, *(f"T{number},{period},1" for number, period in enumerate(periods))])


def requests(*rows):
    return "\n".join([REQUESTS, *(f"R{number},QUEUED,FIRM,{row}" for number, row in enumerate(rows))])


def prices(*days):
    return "\n".join([PRICES, *(f"{day} 10:00,1,30,30" for day in days)])


def semicolons(text):
    return text.replace(",", ";")


def starts(dataset, form="%b %d"):
    table = dataset.sources[0].table
    name = "interval_start" if table == "lmps" else "start_time"
    rows = dataset.connection.sql(f"SELECT {name} FROM {table} ORDER BY source_id, source_row").fetchall()
    return ", ".join(start.astimezone(EASTERN).strftime(form) for (start,) in rows)


ONE_DAY = "03/04/2024 10:00,03/04/2024 11:00"
OVERNIGHT = "03/04/2024 22:00,04/04/2024 02:00"
READ = {
    "nothing tells": (tags(ONE_DAY), "Mar 04"),
    "monthly service": (requests("MONTHLY,5/1/2024 9:00,6/1/2024,7/1/2024"), "Jun 01"),
    "a month that is too short": (requests("MONTHLY,5/1/2024 9:00,6/1/2024,6/10/2024"), "Jun 01"),
    "a stop before its start": (tags("6/10/2024 10:00,6/9/2024 10:00"), "Jun 10"),
    "one request a month early among ordinary ones": (
        requests(*(f"DAILY,{queued}/2024 9:00,7/10/2024,7/11/2024" for queued in ("6/10", "7/8"))),
        "Jul 10, Jul 10",
    ),
    "a date that can only be month first": (semicolons(tags(OVERNIGHT, "3/13/2024,3/14/2024")), "Mar 04, Mar 13"),
    "semicolons, and a US night": (semicolons(tags("03/04/2024 22:00,03/05/2024 02:00")), "Mar 04"),
    "semicolons, and days of one month": (
        semicolons(tags(*(f"05/0{day}/2024 10:00,05/0{day}/2024 11:00" for day in (2, 3, 7)))),
        "May 02, May 03, May 07",
    ),
    "the first of every month": (
        tags(*(f"0{month}/01/2024 10:00,0{month}/01/2024 11:00" for month in (2, 3, 4))),
        "Feb 01, Mar 01, Apr 01",
    ),
    "semicolons, and AM": (semicolons(tags("3/4/2024 9:00 AM,3/4/2024 10:00 AM")), "Mar 04"),
    "semicolons, and a foreign night": (semicolons(tags(OVERNIGHT)), "Apr 03"),
    "dots": (tags(ONE_DAY.replace("/", ".")), "Apr 03"),
    "dots in the US order": (tags("03.04.2024,03.05.2024", "03.13.2024,03.14.2024"), "Mar 04, Mar 13"),
    "dates that can only be day first": (tags(ONE_DAY, "13/04/2024 10:00,13/04/2024 11:00"), "Apr 03, Apr 13"),
    "one such date, and a night": (tags("12/04/2024 22:00,13/04/2024 02:00"), "Apr 12"),
    "days that would last a month": (
        requests(*(f"DAILY,01/04/2024 9:00,0{day}/04/2024,0{day + 1}/04/2024" for day in (2, 3, 5))),
        "Apr 02, Apr 03, Apr 05",
    ),
    "months that would last a day": (
        requests(*(f"MONTHLY,01/02/2024 9:00,01/0{month}/2024,01/0{month + 1}/2024" for month in (4, 5, 6))),
        "Apr 01, May 01, Jun 01",
    ),
}
UNCLEAR = {
    "semicolons": semicolons(tags(ONE_DAY)),
    "decimal commas": f'{TAGS}\nT,{ONE_DAY},"1,5"',
    "one night that would last a month": tags(OVERNIGHT),
    "queued a month early": requests(f"HOURLY,02/04/2024 9:00,{ONE_DAY}"),
    "a stop before its start": tags("03/04/2024 10:00,02/05/2024 10:00", OVERNIGHT),
    "months from the third, or days": tags(*(f"0{month}/03/2024,0{month + 1}/03/2024" for month in (4, 5, 6))),
    "the fifth of every month": tags(*(f"0{day}/05/2024 10:00,0{day}/05/2024 11:00" for day in (2, 3, 7))),
    "dots, and a US night": tags("03.04.2024 22:00,03.05.2024 02:00"),
    "prices a month apart": prices("03/04/2024", "05/04/2024", "06/04/2024", "04/04/2024"),
}


@pytest.mark.parametrize(("text", "expected"), READ.values(), ids=READ)
def test_the_order_that_a_file_shows(text, expected, tmp_path):
    with load_texts(tmp_path, text) as dataset:
        assert (dataset.problems, starts(dataset)) == ([], expected)


@pytest.mark.parametrize("text", UNCLEAR.values(), ids=UNCLEAR)
def test_an_unclear_order_is_one_problem_that_names_the_setting(text, tmp_path):
    with load_texts(tmp_path, text) as dataset:
        (problem,), (source,) = dataset.problems, dataset.sources
        assert f"notation: {{{source.table}: {{day_first: true}}}}" in problem.cause
        assert (problem.row, source.complete) == (2, False)
        assert starts(dataset) in ("", "Apr 04")


@pytest.mark.parametrize(("day_first", "expected"), [(True, "Apr 03"), (False, "Mar 04")])
def test_the_config_settles_the_order(day_first, expected, tmp_path):
    with load_texts(tmp_path, tags(OVERNIGHT), notation={"tags": {"day_first": day_first}}) as dataset:
        assert (dataset.problems, dataset.notices, starts(dataset)) == ([], [], expected)


def test_a_file_that_proves_its_order_goes_before_the_config(tmp_path):
    text = tags(ONE_DAY, "3/13/2024,3/14/2024")
    with load_texts(tmp_path, text, notation={"tags": {"day_first": True}}) as dataset:
        assert (dataset.problems, starts(dataset)) == ([], "Mar 04, Mar 13")


def test_with_both_orders_only_the_certain_dates_are_read(tmp_path):
    with load_texts(tmp_path, tags("6/13/2024,6/14/2024", "13/6/2024,14/6/2024", "1/2/2024,1/3/2024")) as dataset:
        assert ({problem.row for problem in dataset.problems}, starts(dataset)) == ({3, 4}, "Jun 13")


def test_a_slip_in_a_us_file_costs_only_its_row(tmp_path):
    with load_texts(tmp_path, tags("6/13/2024,6/14/2024", "13/6/2024,6/14/2024", "1/2/2024,1/3/2024")) as dataset:
        assert ({problem.row for problem in dataset.problems}, starts(dataset)) == ({3}, "Jun 13, Jan 02")


@pytest.mark.parametrize(("stop", "notices"), [("06/11/2024", 1), ("06/12/2024", 0), ("07/13/2024", 0)])
def test_padded_dates_that_nothing_settles_get_a_notice(stop, notices, tmp_path):
    with load_texts(tmp_path, tags(f"06/11/2024 10:00,{stop} 11:00")) as dataset:
        assert starts(dataset) == "Jun 11"
        assert sum("month first" in notice for notice in dataset.notices) == notices


def test_month_first_is_not_assumed_beside_a_day_first_file(tmp_path):
    with load_texts(tmp_path, tags(ONE_DAY), tags("13/04/2024,14/04/2024")) as dataset:
        (problem,) = dataset.problems
        assert problem.file.endswith("a.csv")
        assert "b.csv is day first" in problem.cause
        assert (starts(dataset), dataset.sources[0].rows_kept) == ("Apr 13", 0)


SUMMER = "2024-06-10 14:00 EST,2024-06-10 15:00 EST"
LABELLED = {
    "winter": (tags("2024-01-10 14:00 EST,2024-01-10 15:00 EST"), "14:00"),
    "OASIS's code": (tags("20240610140000ES,20240610150000ES"), "15:00"),
    "both labels": (tags(SUMMER, "2024-06-10 14:00 EDT,2024-06-10 15:00 EDT"), "15:00, 14:00"),
    "days from 00:00": (
        requests("DAILY,,2024-06-10 00:00 EST,2024-06-11 00:00 EST", f"HOURLY,,{SUMMER}"),
        "00:00, 14:00",
    ),
    "days from 23:00": (
        requests("DAILY,,2024-06-09 23:00 EST,2024-06-10 23:00 EST", f"HOURLY,,{SUMMER}"),
        "00:00, 15:00",
    ),
}


@pytest.mark.parametrize(("text", "expected"), LABELLED.values(), ids=LABELLED)
def test_the_meaning_of_est_that_a_file_shows(text, expected, tmp_path):
    with load_texts(tmp_path, text) as dataset:
        assert (dataset.problems, starts(dataset, "%H:%M")) == ([], expected)


@pytest.mark.parametrize(
    "text",
    [tags(SUMMER), f"{TAGS},tz\nT,2024-06-10 14:00,2024-06-10 15:00,1,Eastern Standard Time"],
    ids=["cell", "column"],
)
def test_est_in_summer_is_a_problem_until_the_config_says(text, tmp_path):
    with load_texts(tmp_path, text) as dataset:
        (problem,) = dataset.problems
        assert "notation: {tags: {exact_zones: false}}" in problem.cause
        assert (problem.row, starts(dataset)) == (2, "")
    for exact, expected in ((True, "15:00"), (False, "14:00")):
        with load_texts(tmp_path, text, notation={"tags": {"exact_zones": exact}}) as dataset:
            assert (dataset.problems, starts(dataset, "%H:%M")) == ([], expected)


def test_doubts_reach_every_row_of_a_long_file(tmp_path):
    winter = [
        f"2024-01-10 {hour}:{minute:02} EST,2024-01-11 00:00 EST" for hour in range(10, 20) for minute in range(60)
    ]
    with load_texts(tmp_path, tags(*winter, SUMMER, SUMMER)) as dataset:
        assert [(each.row, each.cause.endswith("2 rows are set aside")) for each in dataset.problems] == [(602, True)]
