"""Whatever cannot be read is named with its cause, and the rest is kept."""

import gzip
import io
import json
import zipfile

import openpyxl
import pyarrow as pa
import pyarrow.parquet
import pytest
from input_samples import PRICES, TAGS, as_csv, column, grid, load_texts, sample, stored

from checker.inputs import load, tables
from checker.inputs.readers import archives, delimited, json_records

GOOD = "A,2024-06-10 10:00,2024-06-10 11:00,5"
RECORD = dict(zip(TAGS.split(","), GOOD.split(","), strict=True))


def only_problem(dataset):
    (problem,) = dataset.problems
    return problem


@pytest.mark.parametrize("fault", ["bad cell", "huge cell", "short row", "long row", "open quote", "blank key"])
def test_a_faulty_row_of_any_table_is_set_aside(fault, tmp_path):
    faulty = []
    for table in tables().values():
        header, first, row, last = grid(table, lambda value: str(value).replace(",", ""))
        typed = [at for at, name in enumerate(header) if table.columns[name].sql_type != "VARCHAR"]
        if (fault == "bad cell" and not typed) or (fault == "blank key" and not table.never_blank):
            continue
        if len(header) == 1 and fault in ("short row", "blank key"):
            continue
        match fault:
            case "bad cell":
                row[typed[0]] = "soon"
            case "huge cell":
                row[0] = "x" * 40_000
            case "short row":
                row.pop()
            case "long row":
                row.append("7")
            case "open quote":
                row[0] = '"' + row[0]
            case "blank key":
                row[header.index(table.never_blank[0])] = ""
        (tmp_path / table.name).write_text("\n".join(map(",".join, [header, first, row, last])), encoding="utf-8")
        faulty.append(table)
    with load(tmp_path) as dataset:
        assert [(p.file, p.row) for p in dataset.problems] == [(str(tmp_path / table.name), 3) for table in faulty]
        for table, source in zip(faulty, dataset.sources, strict=True):
            assert column(dataset, table.name, "source_row") == [2, 4]
            assert (source.rows_read, source.set_aside, source.complete) == (3, {"unreadable": 1}, False)


def test_overlapping_downloads_of_any_table_count_once(tmp_path):
    for table in tables().values():
        header, *rows = grid(table)
        (tmp_path / f"{table.name} 1").write_text(as_csv([header, *rows[:2]]), encoding="utf-8")
        (tmp_path / f"{table.name} 2").write_text(as_csv([header, *rows[1:]]), encoding="utf-8")
    with load(tmp_path) as dataset:
        for table in tables().values():
            assert stored(dataset, table) == sample(table)
        assert [source.set_aside for source in dataset.sources] == [{}, {"repeated": 1}] * len(tables())


@pytest.mark.parametrize(
    ("row", "heading", "cause"),
    [
        ("A,2.02409E+13,2024-06-10,5", "start_time", "lost digits"),
        ("7.00123E+11,2024-06-10,2024-06-11,5", "tag_id", "lost digits"),
        ("A,2024-02-30,2024-06-10,5", "start_time", "not a date on the calendar"),
        ("A,13/6/2024,2024-06-14,5", "start_time", "day and month"),
        ("A,2024-03-10 02:30,2024-06-10,5", "start_time", "does not exist"),
        ("A,2024-11-03 01:30,2024-12-10,5", "start_time", "occurs twice"),
        ("A,2024-06-10 10:00 XY,2024-06-11,5", "start_time", "unknown time zone"),
        ("A,2024-06-10,12/31/99,5", "stop_time", "two-digit year"),
        ("A,45453.58,2024-06-11,5", "start_time", "too few decimals"),
        ("A,2024-06-10,2024-06-11,1e30", "energy_mw", "too large"),
        ("A,2024-06-10,2024-06-11,inf", "energy_mw", "not a number"),
        ("A,2024-06-10,2024-06-11,#REF!", "energy_mw", "not a number"),
    ],
)
def test_a_bad_cell_is_named_with_its_cause(row, heading, cause, tmp_path):
    with load_texts(tmp_path, f"{TAGS}\n{GOOD}\n{row}\n") as dataset:
        assert str(only_problem(dataset)).startswith(f"{tmp_path / 'a.csv'}, row 3, column {heading}: ")
        assert cause in only_problem(dataset).cause
        assert column(dataset, "tags", "source_row") == [2]


def test_a_mark_that_could_be_decimal_or_thousands_is_refused(tmp_path):
    with load_texts(tmp_path, f"{TAGS}\n{GOOD}\n".replace(",", ";") + "B;2024-06-10;2024-06-11;1.234\n") as dataset:
        assert "decimal mark or a thousands mark" in only_problem(dataset).cause


def test_a_workbooks_error_cells_get_a_notice(tmp_path):
    header = dict(zip(("A1", "B1", "C1", "D1"), RECORD, strict=True))
    with load_texts(tmp_path, workbook(**header, A2="A", D2="#REF!"), suffix=".xlsx") as dataset:
        assert column(dataset, "tags", "energy_mw") == [None]
        assert "#REF!" in dataset.notices[0]


def test_two_columns_of_one_name_must_agree(tmp_path):
    with load_texts(tmp_path, f"{TAGS},Energy MW\n{GOOD},5.0\nB{GOOD},6\n") as dataset:
        assert (only_problem(dataset).row, only_problem(dataset).column) == (3, "Energy MW")


def test_problems_are_all_counted_and_the_first_listed(tmp_path):
    with load_texts(tmp_path, TAGS + f"\n{GOOD}x" * 500) as dataset:
        assert (dataset.problem_count, len(dataset.problems)) == (500, 51)
        assert dataset.problems[-1].cause == "450 more problems are not listed"


def test_a_problem_cannot_drive_the_terminal(tmp_path):
    with load_texts(tmp_path, f"{TAGS}\x1b\n{GOOD}\x1b[2J") as dataset:
        assert "\x1b" not in str(only_problem(dataset))


def test_an_unknown_file_is_a_problem_alone_and_a_notice_in_company(tmp_path):
    words = "the nearest is tags, for which it lacks energy_mw"
    with load_texts(tmp_path, "tag_id,start_time,stop_time,gca\n") as dataset:
        assert words in only_problem(dataset).cause
    with load_texts(tmp_path, "tag_id,start_time,stop_time,gca\n", f"{TAGS}\n{GOOD}") as dataset:
        assert not dataset.problems
        assert words in dataset.notices[0]
    with load([tmp_path / "a.csv", tmp_path / "b.csv"]) as dataset:
        assert words in only_problem(dataset).cause


def test_missing_and_empty_paths(tmp_path):
    with load([tmp_path / "gone.csv", tmp_path]) as dataset:
        assert [problem.cause for problem in dataset.problems] == ["does not exist", "holds no input files"]


def test_our_own_output_is_skipped(tmp_path):
    (tmp_path / "out").mkdir()
    for name in ("summary.json", "findings.csv"):
        (tmp_path / "out" / name).touch()
    with load_texts(tmp_path, f"{TAGS}\n{GOOD}") as dataset:
        assert not dataset.problems
        assert "output of an audit" in dataset.notices[0]


def zipped(content, name="inner.csv"):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return out.getvalue()


def workbook(**cells):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for address, value in cells.items():
        book.active[address] = value
    book.save(out)
    return out.getvalue()


def workbook_of_one_text():
    out = io.BytesIO(zipped("", "xl/workbook.xml"))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", f"<sst><si><t>{'x' * 200_000}</t></si></sst>")
        archive.writestr("xl/worksheets/sheet1.xml", '<c t="s"><v>0</v></c>' * 5000)
    return out.getvalue()


def parquet_of(text, rows):
    cells, out = pa.DictionaryArray.from_arrays(pa.repeat(0, rows), [text]), io.BytesIO()
    pyarrow.parquet.write_table(pa.table(dict.fromkeys(RECORD, cells)), out, store_schema=False)
    return out.getvalue()


REFUSED = {
    "throttling": (lambda: '{"statusCode": 429, "message": "Rate limit is exceeded."}', "throttling"),
    "throttling in words": (lambda: "Too many requests. Try again in 60 seconds.", "throttling"),
    "web page": (lambda: "<!DOCTYPE html><html><body>Sign in</body></html>", "web page"),
    "empty": (lambda: "", "is empty"),
    "first page": (lambda: json.dumps({"items": [RECORD], "totalRows": 2}), "startRow=2"),
    "cut json": (lambda: json.dumps([RECORD])[:-9], "cut short"),
    "deep json": (lambda: "[" * 200_000, "nested too deeply"),
    "large json": (lambda: json.dumps([RECORD] * 3000), "JSON Lines"),
    "cut gzip": (lambda: gzip.compress(TAGS.encode())[:-9], "damaged"),
    "cut zip": (lambda: zipped(TAGS)[:-30], "damaged"),
    "cut parquet": (lambda: b"PAR1\0\0\0", "damaged"),
    "cut workbook": (lambda: zipped("<a", "xl/workbook.xml"), "damaged"),
    "gzip bomb": (lambda: gzip.compress(bytes(3 * 2**20)), "expands to more than"),
    "zip bomb": (lambda: zipped(zipped(bytes(3 * 2**20))), "expands to more than"),
    "workbook bomb": (lambda: zipped(bytes(3 * 2**20), "xl/workbook.xml"), "expands to more than"),
    "nested archives": (lambda: zipped(zipped(zipped(zipped(TAGS)))), "inside 3 others"),
    "vast sheet": (lambda: workbook(A1=1, XFD1048576=1), "spans 1,048,576 rows"),
    "one text in many cells": (workbook_of_one_text, "MB of text"),
    "parquet of endless rows": (lambda: parquet_of("A", 300_000), "expands to more than"),
    "parquet of huge cells": (lambda: parquet_of("A" * 30_000, 5000), "far too long"),
    "xml entities": (lambda: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "XML entities"),
    "endless line": (lambda: f"{TAGS}\n" + "x" * 3 * 2**20, "line is longer"),
    "oasis error": (lambda: "REQUEST_STATUS=401\nERROR_MESSAGE=No such user\nDATA_ROWS=0\n", "401): No such user"),
    "oasis cut": (lambda: f"REQUEST_STATUS=200\nDATA_ROWS=2\nCOLUMN_HEADERS={TAGS}\nB{GOOD}\n", "DATA_ROWS is 2, but"),
    "oasis zone": (lambda: f"RETURN_TZ=QQ\nCOLUMN_HEADERS={TAGS}\nB{GOOD}\n", "RETURN_TZ is 'QQ'"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_a_bad_file_is_a_problem_even_beside_a_good_one(fault, tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "ALWAYS_ALLOWED_BYTES", 2**20)
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 2**20)
    monkeypatch.setattr(json_records, "LARGEST_DOCUMENT", 250_000)
    content, cause = REFUSED[fault]
    with load_texts(tmp_path, f"{TAGS}\n{GOOD}", content()) as dataset:
        assert "b.csv" in only_problem(dataset).file
        assert cause in only_problem(dataset).cause
        assert column(dataset, "tags", "tag_id") == ["A"]


def test_all_the_pages_of_a_reply_are_complete(tmp_path):
    pages = [
        json.dumps({"items": [RECORD | {"tag_id": str(row)}], "searchSpecification": {"startRow": row}, "totalRows": 2})
        for row in (2, 1)
    ]
    with load_texts(tmp_path, *pages, suffix=".json") as dataset:
        assert not dataset.problems
        assert [source.complete for source in dataset.sources] == [True, True]


def test_a_broken_json_line_costs_only_itself(tmp_path):
    lines = [json.dumps(RECORD), "", '{"tag_id": "B", ', json.dumps(RECORD | {"tag_id": "C"})]
    with load_texts(tmp_path, "\n".join(lines), suffix=".jsonl") as dataset:
        assert only_problem(dataset).row == 3
        assert column(dataset, "tags", "source_row") == [1, 4]


def test_an_end_in_9999_is_an_ordinary_time(tmp_path):
    with load_texts(
        tmp_path, f"{TAGS}\nA,2024-06-10,12/31/9999 11:59:59 PM,5\nB,2024-06-10,99991231240000ES,5"
    ) as found:
        assert [stop.year for stop in column(found, "tags", "stop_time")] == [9999, 9999]


@pytest.mark.parametrize("block", [61, 97, 2**20])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_rows_keep_their_line_numbers_across_blocks(block, line_end, tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", block)
    text, lines = f"A title\n{PRICES},pnode_name\n", []
    for node in range(30):
        lines.append(text.count("\n") + 1)
        text += f"2024-06-10 04:00,{node},1,1," + ['"two\nlines"\n', "one\n\n", "é\n"][node % 3]
    with load_texts(tmp_path, text.replace("\n", line_end)) as dataset:
        assert not dataset.problems
        assert column(dataset, "lmps", "source_row") == lines
