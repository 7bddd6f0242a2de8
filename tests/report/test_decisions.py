"""The decision log, as people keep it."""

import csv
import json
from datetime import date
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.worksheet.table import Table

import checker
from checker.findings.decision_log import EditedMeanwhile, add_findings, read_log, record_decisions
from checker.findings.waivers import read_waivers

CAP = "penalty.caps-marginal-value"
JUNE, JULY = date(2024, 7, 1), date(2024, 8, 1)
ONE, TWO = "00000000000000a1", "00000000000000a2"


def rows(file):
    with Path(file).open(newline="", encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


@pytest.fixture
def found(constraints_file):
    result = checker.audit(constraints_file, filters=checker.Filters(rules=CAP))
    return result.table, {finding.subject: finding.finding_id for finding in result.found}


def with_oak(constraints_file):
    with constraints_file.open("a", encoding="utf-8") as file:
        file.write("2024-07-03T14:05:00,=OAK & <ASH>,ACTUAL,2000,100,-2600\n")
    return checker.audit(constraints_file, filters=checker.Filters(rules=CAP)).table


def test_adding_to_a_workbook_keeps_all_that_is_theirs(found, constraints_file, tmp_path):
    log = tmp_path / "log.xlsx"
    assert add_findings(log, found[0], JUNE) == 3
    book = openpyxl.load_workbook(log)
    sheet = book["Decisions"]
    assert "false_alarm" in sheet.data_validations.dataValidation[0].formula1
    sheet["B2"], sheet["D2"], sheet["Q1"], sheet["Q2"] = "False Alarm ", date(2024, 7, 3), "Ticket", "=1+2"
    sheet.auto_filter.ref = None
    sheet.add_table(Table(displayName="Log", ref="A1:Q4"))
    sheet.title, notes, chart = "Our log", book.create_sheet("Notes", 0), BarChart()
    notes["A1"] = 5
    chart.add_data(Reference(notes, 1, 1))
    notes.add_chart(chart)
    book.save(log)
    before, cells = {name: ZipFile(log).read(name) for name in ZipFile(log).namelist()}, list(sheet.values)

    assert add_findings(log, table := with_oak(constraints_file), JULY) == 1
    touched = [name for name, content in before.items() if ZipFile(log).read(name) != content]
    assert touched == ["xl/worksheets/sheet2.xml", "xl/tables/table1.xml"]
    sheet = openpyxl.load_workbook(log)["Our log"]
    assert ([row[0] for row in cells], sheet["Q2"].value) == ([cell.value for cell in sheet["A"][:4]], "=1+2")
    assert (sheet["H5"].value, sheet["H5"].data_type, sheet.tables["Log"].ref) == ("=OAK & <ASH>", "s", "A1:Q5")
    entry = read_log(log).of(found[1]["ALDER"])
    assert (entry.decision, entry.decided_on, entry.first_seen) == ("false_alarm", "2024-07-03", JUNE)
    content = log.read_bytes()
    assert (add_findings(log, table, JULY), log.read_bytes()) == (0, content)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Note,Finding ID,Decision,Decided On\nRené,{id},Confirmed,7/3/2024\n,,,\n", "cp1252"),
        ("sep=;\nOur log\nfinding_id;decision;decided_on;note\n{id};CONFIRMED;03.07.2024;René\n", "utf-8-sig"),
        ("finding_id\tdecision\tdecided_on\tnote\n {id}\tconfirmed\t3-Jul-24\tRené\n", "utf-16"),
        ("finding_id,decision,decided_on,note\n{id},confirmed,45476,René\n{id},disputed,2024-07-02\n", "utf-8"),
    ],
)
def test_a_csv_reads_back_as_people_save_it(found, tmp_path, text, encoding):
    (log := tmp_path / "log.csv").write_text(text.format(id=found[1]["ALDER"]), encoding=encoding)
    assert add_findings(log, found[0], JUNE) == 2
    entry = read_log(log).of(found[1]["ALDER"])
    assert (entry.decision, entry.decided_on, entry.note) == ("confirmed", "2024-07-03", "René")
    assert "René" in log.read_text(encoding=encoding)


def test_an_id_that_excel_took_for_a_number_is_recovered(tmp_path):
    text = "finding_id,decision,facts\n1.23457E+15,confirmed,#1234567890123456-0a0a0a0a\n1.5E+15,disputed,\n"
    (log := tmp_path / "log.csv").write_text(text, encoding="utf-8")
    assert list(read_log(log).entries) == ["1234567890123456"]
    assert "row 3, column finding_id" in read_log(log).notices[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"finding_id,decision\n{ONE},open\n{TWO},confirmd\n", "row 3, column decision: 'confirmd' is not one of"),
        (f"finding_id,decision\n{ONE},confirmed\n{ONE},disputed\n", "disputed here and confirmed in row 2"),
        (f'finding_id,decision,note\n{ONE},open,"a\n{TWO},open,b\n', "row 2: .* quotation mark"),
        ("name,phone\nAda,1\n", "no row has the headings"),
    ],
)
def test_a_faulty_log_is_named_and_left_alone(found, tmp_path, text, words):
    (log := tmp_path / "log.csv").write_text(text, encoding="utf-8")
    with pytest.raises(checker.TariffcheckError, match=words):
        add_findings(log, found[0], JUNE)
    assert log.read_text(encoding="utf-8") == text


@pytest.mark.parametrize(("fault", "words"), [("open", "Close it"), ("locked", "read-only"), ("full", "No space")])
def test_a_log_that_cannot_be_written_is_refused(found, constraints_file, tmp_path, monkeypatch, fault, words):
    add_findings(log := tmp_path / "log.xlsx", found[0], JUNE)
    content, table = log.read_bytes(), with_oak(constraints_file)

    def full(_):
        raise OSError(28, "No space left on device")

    if fault == "full":
        monkeypatch.setattr("os.fsync", full)
    else:
        (tmp_path / "~$log.xlsx").touch() if fault == "open" else log.chmod(0o444)
    with pytest.raises(checker.TariffcheckError, match=words):
        add_findings(log, table, JULY)
    assert (log.read_bytes(), list(tmp_path.glob("*.part"))) == (content, [])


@pytest.mark.parametrize("name", ["log.xlsx", "log.csv"])
def test_an_edit_made_meanwhile_is_never_overwritten(found, tmp_path, name):
    (table, ids), log = found, tmp_path / name
    first = read_log(log, missing_ok=True)
    seen = {key: first.of(key).stamp for key in ids.values()}
    record_decisions(log, table, [ids["ALDER"]], "confirmed", seen=first.stamp, decided_by="Ada", note="=1+1")
    for stale in (seen, first.stamp):
        with pytest.raises(EditedMeanwhile):
            record_decisions(log, table, [ids["CEDAR"], ids["ALDER"]], "disputed", seen=stale, decided_by="Bo")
    after = record_decisions(log, table, [ids["CEDAR"]], "disputed", seen=seen, decided_by="Bo")
    assert [(e.decision, e.note) for e in after.entries.values()] == [("confirmed", "=1+1"), ("disputed", "")]


def test_decisions_carry_into_the_next_audit(tariffcheck, constraints_file, open_page):
    audit = ("audit", constraints_file, "--rule", CAP)
    tariffcheck(*audit, "--out", "june", "--as-of", "2024-07-01")
    assert "Added 3 findings" in tariffcheck("decisions", "june", "log.csv")[1]
    assert tariffcheck("decisions", "june", "june/findings.csv")[0] == 2
    text = Path("log.csv").read_text(encoding="utf-8").replace(",open,,,", ",false_alarm,Ada,,Test data", 2)
    Path("log.csv").write_text(text, encoding="utf-8")
    text = constraints_file.read_text(encoding="utf-8").replace("-2500", "-2700")
    constraints_file.write_text(text.replace("14:10:00,FIR", "14:10:00,YEW"), encoding="utf-8")

    code, _ = tariffcheck(*audit, "--out", "july", "--as-of", "2024-08-01", "--decisions", "log.csv")
    july = rows("july/findings.csv")
    assert (code, list(july[0])[-2:]) == (1, ["counterparty", "decision"])
    assert {row["subject"]: row["decision"] for row in july} == {
        "ALDER": "false_alarm",
        "CEDAR": "false_alarm",
        "YEW": "open",
    }
    decisions = json.loads(Path("july/summary.json").read_bytes())["decisions"]
    assert decisions["changed_findings"] == [july[0]["finding_id"]]
    page = open_page(Path("july/report.html").resolve())
    assert "2 open, the oldest for 31 days" in page.inner_text("#standing")
    assert "False alarm by Ada. Test data" in page.inner_text(".finding")
    assert page.locator(".finding:has-text('changed since decided') .head b").all_inner_texts() == ["ALDER"]


def test_waivers_in_a_sheet(constraints_file, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Rule", "Subject", "From", "Reason", "Approver", "Expires", "Ticket"])
    book.active.append([CAP, "ALDER", "6/1/2024", "Reposted", "Ada", date(2024, 7, 1), 7])
    book.save(file := tmp_path / "waivers.xlsx")
    result = checker.audit(constraints_file, waivers=file, as_of="2024-07-01", filters=checker.Filters(rules=CAP))
    assert [finding.subject for finding in result.found if finding.outcome == "waived"] == ["ALDER"]
    book.active["E2"] = None
    book.save(file)
    with pytest.raises(checker.TariffcheckError, match="row 2, column approver"):
        checker.audit(constraints_file, waivers=file)


def waiver_sheet(folder, headings, *limits, merged=None):
    book = openpyxl.Workbook()
    book.active.append(["Rule", "Reason", "Approver", "Expires", *headings])
    for own in limits:
        book.active.append([CAP, "Reposted", "Ada", date(2024, 7, 1), *own])
    if merged:
        book.active.merge_cells(merged)
    book.save(file := folder / "waivers.xlsx")
    return file


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        (["Subjects"], ["ALDER"], "row 1, column Subjects: if this limits the waivers, head it subject"),
        (["Customer Code"], ["ACME"], "head it party"),
        (["From", "To"], ["6/1/2024", "6/2/2024"], "head it until"),
        (["Start Date"], ["6/1/2024"], "head it from"),
        (["Party", "party"], [None, "ACME"], "given twice"),
        (["Subject"], ["#N/A"], "row 2, column subject: holds an error"),
        (["Subject"], ["=A9"], "row 2, column subject: holds an error"),
    ],
)
def test_a_waiver_is_not_widened_by_a_limit_that_was_not_read(tmp_path, headings, cells, words):
    with pytest.raises(checker.TariffcheckError, match=words):
        read_waivers(waiver_sheet(tmp_path, headings, cells))


def test_waivers_keep_merged_limits_and_ignore_columns_of_their_own(tmp_path):
    headings = ["Party", "Company", "Assigned To", "Date", "Requested", "Checked", "Recorded", "Ticket No"]
    file = waiver_sheet(tmp_path, headings, ["ACME", *"abcdef", "#N/A"], [], [], merged="E2:E3")
    assert [waiver.party for waiver in read_waivers(file)] == ["ACME", "ACME", None]


def test_a_merged_decision_is_each_rows_and_a_second_log_sheet_is_named(tmp_path):
    book = openpyxl.Workbook()
    for sheet in (book.create_sheet("Decisions"), book.create_sheet("Closed")):
        for row in (["finding_id", "decision"], [ONE, "confirmed"], [TWO]):
            sheet.append(row)
        sheet.merge_cells("B2:B3")
    book.save(file := tmp_path / "log.xlsx")
    log = read_log(file)
    assert (log.of(TWO).decision, "the sheet Closed has a log's headings" in log.notices[0]) == ("confirmed", True)
