"""The three kinds of user, in Chromium. All the records are synthetic."""

import csv
from datetime import date, time
from pathlib import Path

import openpyxl

from checker.findings.decision_log import read_log

DESK = [
    ["Reservations for June"],
    ["TSR No.", "Cust", "Product", "Path", "Op Day", "HE", "MW", "State", "Submit Date", "Submit Time", "Trader"],
    [
        501,
        "ACME",
        "Daily Firm",
        "PJM-NYIS",
        date(2024, 6, 18),
        "1-24",
        100,
        "Done",
        date(2024, 6, 17),
        time(14, 20),
        "jo",
    ],
    [
        502,
        "ACME",
        "Daily Firm",
        "PJM-NYIS",
        date(2024, 6, 20),
        "1-24",
        25,
        "Confirmed",
        date(2024, 6, 18),
        time(9),
        "al",
    ],
]
BILLING = {
    "requests.csv": "assignment_ref,customer_code,ts_type,ts_class,service_increment,point_of_receipt,"
    "point_of_delivery,start_time,stop_time,capacity_requested,capacity_granted,status,time_queued\n"
    "7,ACME,POINT_TO_POINT,NON_FIRM,HOURLY,PJM,MISO,"
    "2024-06-12 10:00,2024-06-12 12:00,100,100,CONFIRMED,2024-06-11 09:00",
    "charges.csv": "customer_code,assignment_ref,line,start_time,stop_time,amount\n"
    "ACME,7,TRANSMISSION,2024-06-12 10:00,2024-06-12 12:00,134",
}
"""100 MW to MISO for two hours, billed at $0.67, though section 4.1 makes it free."""


def press(page, name, role="button"):
    page.get_by_role(role, name=name).first.click()


def follow(page, name):
    press(page, name, "link")


def downloaded(page, name, role):
    with page.expect_download() as download:
        press(page, name, role)
    return Path(download.value.path()).read_text(encoding="utf-8")


def test_from_an_unmapped_workbook_to_a_decided_finding_and_its_report(page, server, tmp_path):
    book = openpyxl.Workbook()
    for row in DESK:
        book.active.append(row)
    book.save(tmp_path / "june.xlsx")
    page.set_input_files("#chooser", tmp_path / "june.xlsx")
    page.get_by_text("not recognised").wait_for()
    follow(page, "Match columns")
    assert page.get_by_label("TSR No.", exact=True).input_value() == "assignment_ref"
    page.get_by_label("status Done").select_option("CONFIRMED")
    press(page, "Save")
    page.get_by_label("requests is").select_option("partial")
    assert page.locator("#files .badge").inner_text() == "requests"
    press(page, "Save")
    follow(page, "Go on to the audit")
    press(page, "Run the audit")
    page.locator("#issue-list tr", has_text="Section 1.6").get_by_role("link").click()
    follow(page, "501")
    assert "Mon 17 Jun 2024 14:20" in page.locator(".case").inner_text()

    page.get_by_label("It is").focus()
    for keys in ("Conf", "Jo Marsh", "Desk reminded"):
        page.keyboard.type(keys)
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert "Confirmed by Jo Marsh" in page.locator("#standing").inner_text()
    (entry,) = read_log(server.folder / "decisions.xlsx").entries.values()
    assert (entry.subject, entry.decision, entry.note) == ("501", "confirmed", "Desk reminded")

    page.locator(".crumbs a").nth(1).click()
    press(page, "Audit again to include them")
    page.locator(".busy").wait_for()
    report = downloaded(page, "Download the report", "link")
    assert "Request 501 was queued" in report and "Desk reminded" in report and "Declared partial" in report


def test_from_the_demo_to_the_worst_partys_worst_finding(page, server):
    press(page, "Start from the demo")
    follow(page, "Go on to the audit")
    press(page, "Run the audit")
    follow(page, "Parties")
    follow(page, "At stake")
    with next(server.folder.glob("audits/*/findings.csv")).open(encoding="utf-8") as stream:
        priced = [row for row in csv.DictReader(stream) if row["outcome"] == "violation" and row["amount"]]
    worst = max(priced, key=lambda row: abs(float(row["amount"])))

    page.locator("#party-list tbody a").first.click()
    assert page.locator("#party b").inner_text() == "PJM"
    page.locator("#finding-list tbody a").first.click()
    assert f"PJM, affecting {worst['party']}" in page.inner_text(".lead")
    shown = page.locator(".case").inner_text()
    for part in (worst["message"], f"section {worst['section']}", "Queued", "Source rows", "Steps"):
        assert part in shown
    assert f"{abs(float(worst['amount'])):,.2f}" in downloaded(page, "Download a claim", "button")


def test_from_a_new_scenario_to_a_saved_proposal_with_its_dollars(page, server):
    for name, text in BILLING.items():
        (server.folder / name).write_text(text)
    follow(page, "Scenarios")
    editor = page.get_by_label("Scenario", exact=True)
    editor.fill(
        "Feature: Service to MISO\n  Scenario: It is free\n"
        "    Given ACME holds 100 MW of hourly non-firm service from PJM to MISO for 2024-06-12 from 10:00 to 12:00\n"
        "    And ACME was billed $134 for transmission\n"
    )
    editor.press_sequentially("    When the audit ru")
    page.locator("#offers li:first-child", has_text="When the audit runs").wait_for()
    editor.press("Alt+ArrowDown")
    editor.press("Enter")
    editor.press_sequentially("\n    Then it complies with section 4.1")
    editor.press("Control+Enter")
    assert "Then it complies" in page.locator(".played .violation").inner_text()
    editor.fill(editor.input_value().replace("complies with", "violates"))
    press(page, "Run")
    page.locator("#result .badge.pass").wait_for()
    rule = page.locator("#result a").first.get_attribute("href")
    page.get_by_label("Name").fill("Free to MISO")
    press(page, "Save")
    page.get_by_text("Saved as").wait_for()
    assert "Then it violates section 4.1" in (server.folder / "features/free-to-miso.feature").read_text()

    page.goto(server.origin + rule)
    follow(page, "rtor_commencing_from")
    page.get_by_label("Value").fill("2025-01-01 00:00")
    press(page, "See what moves")
    assert page.locator("#dollars").inner_text() == "-$134.00"
    page.get_by_label("Title").fill("Later start")
    press(page, "Save as a proposal")
    page.get_by_text("Saved as").wait_for()
    assert page.locator("#dollars").inner_text() == "-$134.00"
    assert "2025-01-01 00:00" in (server.folder / "rules/proposals/later-start.yaml").read_text()
    assert "-134.00" in downloaded(page, "Download every change", "link")
