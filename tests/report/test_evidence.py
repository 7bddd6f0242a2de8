"""Waivers, baselines, filters, explain and the exports."""

import csv
import json
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

import checker

CAP = "penalty.caps-marginal-value"
WAIVERS = f"""\
version: 1
waivers:
  - {{rule: {CAP}, subject: ALDER, reason: Corrected by a repost, approver: Compliance, expires: 2024-07-01}}
  - {{rule: {CAP}, subject: CEDAR, reason: Known, approver: Compliance, expires: 2024-06-30}}
  - {{rule: {CAP}, subject: OAK, reason: Known, approver: Compliance, expires: 2030-01-01}}
"""


def edit(file, old, new):
    text = Path(file).read_text(encoding="utf-8")
    assert old in text
    Path(file).write_text(text.replace(old, new), encoding="utf-8")


def rows(file):
    with Path(file).open(newline="", encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


@pytest.fixture
def audited(tariffcheck, constraints_file):
    Path("data").mkdir()
    constraints_file.rename("data/constraints.csv")
    Path("waivers.yaml").write_text(WAIVERS, encoding="utf-8")
    options = ["--waivers", "waivers.yaml", "--as-of", "2024-07-01 23:59", "--xlsx", "--junit"]
    return tariffcheck("audit", "data", "--out", "out", *options)


def test_waived_findings_stay_and_idle_waivers_are_reported(audited):
    found = {row["subject"]: row for row in rows("out/findings.csv") if row["rule"] == CAP}
    assert (found["ALDER"]["outcome"], found["CEDAR"]["outcome"]) == ("waived", "violation")
    assert "Corrected by a repost" in found["ALDER"]["message"]
    summary = json.loads(Path("out/summary.json").read_bytes())
    assert [waiver["status"] for waiver in summary["waivers"]] == ["used", "expired", "unused"]
    assert (summary["totals"]["violation"], summary["totals"]["waived"]) == (1, 1)
    assert "CEDAR is expired" in audited[1]


def test_a_waiver_needs_its_approver(audited, tariffcheck):
    edit("waivers.yaml", "approver: Compliance, ", "")
    code, printed = tariffcheck("audit", "data", "--waivers", "waivers.yaml")
    assert (code, "waivers.yaml:3: waivers.approver" in printed) == (2, True)


def test_a_baseline_separates_new_continuing_and_resolved(audited, tariffcheck):
    edit("data/constraints.csv", "-2500", "-25")
    edit("data/constraints.csv", "-40", "-4000")
    edit("data/constraints.csv", "2024-06-05T14:10:00,FIR,ACTUAL,,100,-10\n", "")
    tariffcheck("audit", "data", "--out", "out", "--baseline", "out")
    fates = {row["subject"]: row["baseline"] for file in ("baseline", "findings") for row in rows(f"out/{file}.csv")}
    assert fates == {
        "ALDER": "resolved",
        "BIRCH": "new",
        "CEDAR": "continuing",
        "ELM": "continuing",
        "FIR": "not rechecked",
    }
    assert not Path("out/junit.xml").exists()
    assert tariffcheck("verify", "out")[0] == 0


def test_only_a_record_that_passes_again_is_resolved(tariffcheck):
    def export(name, *requests):
        header = (
            "assignment_ref,customer_code,status,ts_type,ts_class,service_increment,time_queued,start_time,stop_time"
        )
        form = "{},ACME,CONFIRMED,POINT_TO_POINT,FIRM,DAILY,2024-{},2024-{} 00:00,2024-{} 00:00"
        Path(f"{name}.csv").write_text("\n".join([header, *(form.format(*r) for r in requests)]), encoding="utf-8")
        return "audit", f"{name}.csv", "--rule", "timing.latest-request", "--out", name

    late, in_time = ("06-11 15:00", "06-12", "06-13"), ("06-11 13:00", "06-12", "06-13")
    tariffcheck(*export("june", (1, *late), ("=2", *late), (3, *late)))
    around = (8, "06-03 09:00", "06-05", "06-06"), (9, "07-09 15:00", "07-10", "07-11")
    tariffcheck(*export("july", ("=2", *in_time), *around), "--baseline", "june")
    assert {row["subject"]: (row["baseline"], row["recheck"]) for row in rows("july/baseline.csv")} == {
        "1": ("not rechecked", "the record is not in these inputs"),
        "'=2": ("resolved", "judged again, and passes"),
        "3": ("not rechecked", "the record is not in these inputs"),
    }
    printed = tariffcheck(*export("august", (1, *in_time), (3, *late)), "--baseline", "july")[1]
    assert "0 new, 1 continuing, 1 resolved, 1 not rechecked" in printed
    september = export("september", (3, "09-03 09:00", "09-05", "09-06"))
    edit("september.csv", "ACME", "BRAVO")
    assert "0 resolved" in tariffcheck(*september, "--baseline", "august")[1]
    assert "of another party and time" in Path("september/baseline.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("filters", "subjects"),
    [
        (checker.Filters(start="2024-06-04", until="2024-06-05"), {"CEDAR", "ELM"}),
        (checker.Filters(parties="pjm", sections="5.6.2"), {"FIR"}),
        (checker.Filters(parties="ACME"), set()),
        (checker.Filters(rules="*.set-under-*"), {"ELM"}),
    ],
)
def test_filters(constraints_file, filters, subjects):
    result = checker.audit(constraints_file, filters=filters)
    assert set(result.findings["subject"]) == subjects
    assert result.summary["records"].max() == 5
    assert (result.verdict == "Nothing was checked") == (not subjects)


def test_explain_a_finding_and_a_pass(audited, tariffcheck):
    finding = next(row for row in rows("out/findings.csv") if row["subject"] == "CEDAR")
    printed = tariffcheck("explain", "out", "--finding", finding["finding_id"])[1]
    for words in (
        "VIOLATION: CEDAR",
        "section 5.6.1",
        "row 4",
        "penalty_factor = 1,000",
        "price_rounding = 0.005 $/MWh",
    ):
        assert words in printed
    printed = tariffcheck("explain", "data", "--subject", "BIRCH", "--rule", CAP)[1]
    assert printed.startswith("PASS: BIRCH")
    assert "holds = yes" in printed
    assert tariffcheck("explain", "out", "--subject", "OAK")[0] == 2


def test_junit(audited):
    suite = ElementTree.parse("out/junit.xml").find("testsuite")
    assert [case.get("name") for case in suite if case.find("failure") is not None] == [CAP]
    assert suite.find("testcase[@name='price.energy-cap']/skipped").get("message") == "needs table lmps"


def test_text_from_inputs_stays_text(tariffcheck, constraints_file):
    name = "=1+1\x1b[2J'); --"
    edit(constraints_file, "ALDER", name)
    code, printed = tariffcheck("audit", constraints_file, "--out", "out", "--xlsx", "--junit")
    assert (code, "\x1b" in printed) == (1, False)
    assert rows("out/findings.csv")[0]["subject"] == f"'{name}"
    sheet = openpyxl.load_workbook("out/findings.xlsx")["Findings"]
    assert (sheet["F2"].data_type, sheet["F2"].value[:4]) == ("s", "=1+1")
    assert sheet.max_row == len(rows("out/findings.csv")) + 1
    assert "=1+1" in ElementTree.parse("out/junit.xml").find(".//failure").text
