"""Searching, sorting and deciding an audit's findings."""

import io
import re
import shutil
from dataclasses import replace

import openpyxl
import pytest

from checker.findings.decision_log import read_log
from checker.workbench.opened import OpenAudit
from tests.workbench.serving import ROOT, RULE, hidden_fields

LIST = "/audits/june/findings"


def lines_in(reply):
    return [int(number) for number in re.findall(r'aria-label="Tick LINE (\d\d)', reply.text)]


def ids_in(reply):
    return re.findall(r'name="id" value="(\w+)"', reply.text)


@pytest.mark.parametrize(
    ("query", "lines"),
    [
        ({"page": 2}, range(50, 60)),
        ({"page": 9}, range(50, 60)),
        ({"sort": "-time"}, range(59, 9, -1)),
        ({"sort": "-subject", "page": 2}, range(9, 0, -1)),
        ({"search": "WED line jun penalty.caps"}, [4, 11, 18, 25]),
        ({"search": "100%_"}, []),
        ({"start": "2024-06-03", "end": "2024-06-05", "rule": RULE, "party": "PJM", "decision": "open"}, [2, 3, 4]),
        ({"outcome": "review"}, []),
    ],
)
def test_search_filters_sorting_and_pages(audited, query, lines):
    reply = audited.get(LIST, params=query)
    assert (reply.status_code, lines_in(reply)) == (200, list(lines))


def test_a_decision_never_overwrites_an_edit_from_excel_or_another_tab(audited):
    audited.post("/audits/june/log")
    log, tab = audited.folder / "decisions.xlsx", audited.get(LIST)
    first, second, third = ids_in(tab)[:3]
    book = openpyxl.load_workbook(log)
    row = next(row for row in book.active.iter_rows() if row[0].value == first)
    row[1].value, book.active["Z1"] = "disputed", "our own column"
    book.save(log)

    def decide(ids, decision, scope="picked"):
        said = {"id": ids, "scope": scope, "decision": decision, "decided_by": "Jo", "note": "as typed"}
        return audited.post(LIST, hidden_fields(tab.text) | said)

    refused = decide([first, second], "confirmed")
    assert (refused.status_code, "edited meanwhile" in refused.text, "as typed" in refused.text) == (409, True, True)
    assert decide([], "confirmed", "all").status_code == 409
    assert decide([second, third], "remediated").status_code == 200
    assert decide([third], "false_alarm").status_code == 409
    assert [read_log(log).of(each).decision for each in (first, second, third)] == ["disputed", *["remediated"] * 2]
    assert openpyxl.load_workbook(log).active["Z1"].value == "our own column"
    assert ids_in(audited.get(LIST, params={"decision": "remediated"})) == [second, third]


def test_the_workbook_holds_every_finding_and_a_claim_needs_dollars(audited):
    book = openpyxl.load_workbook(io.BytesIO(audited.get("/audits/june/files/findings.xlsx").content))
    assert book["Findings"].max_row == 61
    assert "has no dollar amount" in audited.post(LIST, {"claim": "", "scope": "all"}).text


def test_the_summary_gives_the_issues_and_ranks_that_the_findings_do(small_audit):
    audit = OpenAudit(small_audit / "audits/june")
    issues, ranks = list(audit.all_issues.values()), audit.ranking
    assert "table" not in vars(audit)
    assert (issues, ranks) == ([replace(issue, examples=[]) for issue in audit.issues()], audit.parties())


def test_a_folder_of_the_first_release_opens_and_says_what_it_lacks(server):
    shutil.copytree(ROOT / "tests/report/release-0.1.0/june", server.folder / "june")
    assert "Violation rate" not in server.get("/audits/june/parties").text
    for page in ("/audits/june/scope", f"{LIST}/{ids_in(server.get(LIST))[0]}"):
        assert "from an earlier release" in server.get(page).text


def test_a_damaged_audit_or_log_is_named_and_the_others_are_still_listed(audited):
    (audited.folder / "audits/broken").mkdir()
    for name in ("manifest.json", "summary.json"):
        (audited.folder / "audits/broken" / name).write_text("{")
    listed = audited.get("/audits/").text
    assert "60 violations found" in listed and "broken/manifest.json" in listed
    (audited.folder / "decisions.csv").write_text("finding_id,decision\n0123456789abcdef,perhaps\n")
    assert "decisions.csv, row 2, column decision" in audited.get(LIST).text
