"""What a desk's own sheet says beside its columns: zones, dates alone and merged cells. All rows are synthetic."""

import openpyxl
import pytest
from input_samples import PRICES, TAGS, column, load_texts, utc_clock

import checker
from checker.inputs import load, tables
from checker.inputs.guessing.samples import sample_inputs
from checker.inputs.guessing.sheet_guesses import guess_sheet
from checker.inputs.tables.resemblance import LIKE, lookalikes, resemblance

HOUR = "2024-06-10 13:00,2024-06-10 14:00"
REQUESTS = "assignment_ref,status,ts_class,start_time,stop_time,service_increment,time_queued"
JULY = "QUEUED,FIRM,2024-07-01,2024-08-01"


def test_a_column_of_zones_is_applied_or_named(tmp_path):
    zones = {"UTC Offset": "-05:00", "Time Zone Code": "CPT", "Times In": "Central", "Trader TZ": "CPT"}
    files = [f"{TAGS},{heading}\n{heading},{HOUR},5,{zone}" for heading, zone in zones.items()]
    with load_texts(tmp_path, *files) as dataset:
        assert utc_clock(dataset, "tags", "start_time") == ["18:00", "18:00", "18:00", "17:00"]
        (notice,) = dataset.notices
    assert "d.csv: Trader TZ was not applied to start_time, stop_time" in notice


def test_the_parts_of_a_time_may_differ_in_a_words_form(tmp_path):
    text = f"{REQUESTS.replace('time_queued', 'Queued Date')},Queue Time,Queue TZ\n1,{JULY},DAILY,6/10/2024,13:00,CPT"
    with load_texts(tmp_path, text, column_names={"requests": {"Queued Date": "time_queued"}}) as dataset:
        assert utc_clock(dataset, "requests", "time_queued") == ["18:00"]


@pytest.mark.parametrize("complete", [False, True])
def test_a_queue_date_accuses_only_if_the_whole_day_would(complete, tmp_path):
    """Hourly non-firm requests open at 08:00 on the day before."""
    rows = [f"{day},QUEUED,NON_FIRM,{HOUR},HOURLY,2024-06-0{day},POINT_TO_POINT,WPC" for day in (8, 9)]
    (tmp_path / "a.csv").write_text("\n".join([f"{REQUESTS},ts_type,ts_subclass", *rows]))

    def outcomes(**options):
        result = checker.audit(tmp_path / "a.csv", as_of="2024-06-09", complete=complete, **options)
        assert not result.problems
        return {each.subject: each.outcome for each in result.found if each.rule == "timing.earliest-request"}

    assert outcomes() == {"8": "violation", "9": "review"}
    (tmp_path / "c.yaml").write_text("version: 1\ntimes: {requests: {time_queued: {date: time_queued}}}")
    assert outcomes(config=tmp_path / "c.yaml") == {"8": "violation", "9": "violation"}


def test_a_history_of_dates_alone_is_a_problem(tmp_path):
    with load_texts(tmp_path, "assignment_ref,status,time_of_update\n1,QUEUED,2024-06-10") as dataset:
        (problem,) = dataset.problems
    assert "a.csv, row 2, column time_of_update: has dates with no time of day" in str(problem)


def test_a_cell_merged_down_is_in_each_row_unless_it_is_a_number(tmp_path):
    book = openpyxl.Workbook()
    book.active["B2"] = "June"
    for row in (f",{TAGS},frp,transmission_mw", f",A,{HOUR},5,ACME,10", f",B,{HOUR},5", f",C,{HOUR},5"):
        book.active.append([cell or None for cell in row.split(",")])
    for cells in ("F4:F5", "G4:G5"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "desk.xlsx")
    with load(tmp_path) as dataset:
        assert column(dataset, "tags", "frp") == ["ACME", "ACME", None]
        assert column(dataset, "tags", "transmission_mw") == [10, None, None]
        (notice,) = dataset.notices
    assert "in column transmission_mw, a number merged down" in notice


def test_an_ignored_mark_of_versions_is_named(tmp_path):
    with load_texts(tmp_path, f"{PRICES},is_curr,ver,voltage\n2024-06-10T13:00:00,1,5,5,False,1,") as dataset:
        current, version = lookalikes(dataset.sources, [], tables())
    assert ("may be the row_is_current" in current, "may be the version_nbr" in version) == (True, True)


@pytest.mark.parametrize(("heading", "name"), [("Termination", "terminate_at"), ("Effctv", "effective_at")])
def test_another_form_of_a_word_resembles_it(heading, name):
    assert resemblance(heading, tables()["short_term_factor_overrides"], name) >= LIKE


def test_a_zone_in_a_title_or_a_footnote_is_applied_if_it_is_of_all_times(tmp_path):
    forms = [
        "June tags\nAll times are Central Prevailing Time\n{}",
        "{}\n\nNote: all times UTC",
        "Time zone:,CST\n{}",
        "Central Hudson, all times EST\n{}",
        "Queue times in CT\n{}",
    ]
    with load_texts(tmp_path, *(form.format(f"{TAGS}\nT{n},{HOUR},5") for n, form in enumerate(forms))) as dataset:
        assert utc_clock(dataset, "tags", "start_time") == ["18:00", "13:00", "18:00", "17:00", "17:00"]
        assert ["not applied" in notice for notice in dataset.notices] == [False, False, False, True]
        assert not dataset.problems


def test_rows_under_a_second_header_are_read_only_if_it_is_the_same(tmp_path):
    first, second = f"{TAGS},energy,transmission_mw", f"{TAGS},transmission_mw,energy"
    text = f"{first}\nA,{HOUR},5,1,9\n{first.upper()}\nB,{HOUR},5,1,9\n{second}\nC,{HOUR},5,9,1\nD,{HOUR},5,9,1"
    with load_texts(tmp_path, text) as dataset:
        assert column(dataset, "tags", "tag_id") == ["A", "B"]
        (problem,) = dataset.problems
        assert (problem.row, "second header" in problem.cause, dataset.sources[0].rows_read) == (5, True, 6)


def test_a_column_of_debits_and_credits_signs_the_amounts(tmp_path):
    lines = [f"1,ACME,TRANSMISSION,{cells}" for cells in ("10,DR", "2.5,Cr", "-3,CR", "4,", "5,Void")]
    with load_texts(tmp_path, "\n".join(["assignment_ref,customer_code,line,amount,Dr/Cr", *lines])) as dataset:
        assert column(dataset, "charges", "amount") == [10, -2.5, -3, 4]
        assert [(problem.row, problem.column) for problem in dataset.problems] == [(6, "Dr/Cr")]


def test_whole_days_do_not_stand_in_for_hours_or_for_a_last_day(tmp_path):
    def requests(*rows):
        return "\n".join([REQUESTS, *(f"{ref},QUEUED,FIRM,{period}," for ref, period in rows)])

    files = [
        f"{TAGS},HE\nT,2024-06-10,2024-06-10,5,15",
        requests((1, "2024-06-10,2024-06-10,HOURLY"), (2, "2024-06-10,2024-06-10,DAILY")),
        requests((3, "2024-06-10,2024-06-10,DAILY"), (4, "2024-06-10,2024-06-11,DAILY")),
        requests(*((month, f"2024-0{month}-01 00:00,2024-0{month}-31 00:00,MONTHLY") for month in (5, 7, 8))),
        requests((9, "2024-08-01 00:00,2024-08-31 00:00,MONTHLY")),
    ]
    with load_texts(tmp_path, *files) as dataset:
        assert column(dataset, "requests", "assignment_ref") == ["2", "4", "9"]
        causes = ("hours in HE were not read", "a date and no hours", "others the day after", "at 00:00 on a period's")
        assert all(words in problem.cause for words, problem in zip(causes, dataset.problems, strict=True))


def test_map_takes_no_company_for_a_code_and_knows_a_sheet_of_cuts(tmp_path):
    (tmp_path / "a.csv").write_text(f"TSR,Book,State,Class,Begin,End\n1,NWP,Confirmed,Firm,{HOUR}")
    (tmp_path / "b.csv").write_text(f"Tag,Cut Start,Cut End,MW Cut\nT,{HOUR},5")
    requests, cuts = map(guess_sheet, sample_inputs([tmp_path])[0])
    assert (requests.table, requests.values, cuts.table, cuts.lacks) == ("requests", [], "curtailments", [])
