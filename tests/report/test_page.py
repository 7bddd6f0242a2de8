"""report.html, in Chromium."""

from pathlib import Path

import pytest

from checker.findings.choosing import SHOWN
from checker.locations import bundled


@pytest.fixture
def report(tariffcheck, open_page):
    def audit(*arguments):
        tariffcheck("audit", *arguments, "--out", "out")
        return open_page(Path("out/report.html").resolve())

    return audit


def subjects(page):
    return page.locator(".finding:visible .head b").all_inner_texts()


def test_verdict_scope_and_what_was_not_checked(report, constraints_file):
    page = report(constraints_file)
    assert page.inner_text("#verdict h2") == "2 violations found"
    assert "Mon 3 Jun 2024 10:05 EDT to Wed 5 Jun 2024 10:10 EDT" in page.inner_text(".scope")
    assert "Needs table lmps" in page.inner_text("#not-checked")
    assert page.locator("#parties tr.total td").all_inner_texts()[2:4] == ["2", "1"]


@pytest.mark.parametrize(("count", "says_so"), [(200, False), (201, True)])
def test_a_chart_says_when_it_leaves_findings_out(report, count, says_so):
    rows = [f"2024-06-03 14:05,{node},99,20,0,0" for node in range(count)]
    header = "interval_start,pnode_id,total_lmp,energy_price,congestion_price,loss_price"
    Path("prices.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    caption = report("prices.csv").inner_text("figcaption:has-text('Energy price')")
    assert ("only the first 200 of" in caption) == says_so


def test_filters_and_search(report, constraints_file):
    page = report(constraints_file)
    everything = subjects(page)
    page.select_option("[name=outcome]", "violation")
    assert subjects(page) == ["ALDER", "CEDAR"]
    page.fill("[name=from]", "2024-06-04")
    assert subjects(page) == ["CEDAR"]
    page.click("text=Clear")
    page.wait_for_selector("#matching:empty", state="attached")
    assert subjects(page) == everything
    page.fill("[name=search]", "95% elm")
    assert subjects(page) == ["ELM"]
    assert page.inner_text("#matching") == f"Filtered: 1 of {len(everything)} findings match."


def test_a_finding_opens_to_its_explanation(report, constraints_file):
    page = report(constraints_file)
    assert not page.is_visible(".why")
    page.click(".finding summary")
    for words in ("section 5.6.1", "row 2", "marginal_value", "0.005 $/MWh", "In force from Fri 1 Feb 2019"):
        assert words in page.inner_text(".why")


def test_charts_mark_the_findings_and_the_page_prints(report):
    page = report(bundled("examples/demo") / "prices")
    titles = page.locator("figcaption b").all_inner_texts()
    assert {"Findings over time", "Energy price: five-minute, from 2024-06-18"} <= set(titles)
    marks = page.locator("figure", has_text="against factor").locator("path.dots.violation")
    assert marks.first.get_attribute("d").count("M") == 2
    assert "ELM-FIR" in page.locator(".finding", has=page.locator("figure", has_text="ELM-FIR")).first.inner_text()
    assert page.pdf().startswith(b"%PDF")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 690, "height": 900})
    assert not page.is_visible("#filters")
    assert page.evaluate("document.documentElement.scrollWidth") <= 690


@pytest.fixture
def twelve_requests(tariffcheck):
    """Synthetic. 7001, 7002 and 7004 are late: ACME has two of its eight, and BRAVO one of its four."""
    rows = [
        f"{7000 + n},{'BRAVO' if n % 3 == 2 else 'ACME'},CONFIRMED,POINT_TO_POINT,FIRM,DAILY,PJM,NYIS,100,100,"
        f"2024-06-11 {15 if n in (1, 2, 4) else 9:02}:30,2024-06-12 00:00,2024-06-13 00:00"
        for n in range(12)
    ]
    header = "assignment_ref,customer_code,status,ts_type,ts_class,service_increment,point_of_receipt,"
    header += "point_of_delivery,capacity_requested,capacity_granted,time_queued,start_time,stop_time"
    Path("requests.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    return "requests.csv"


def test_twelve_rows_print_to_three_pages_and_the_appendix_on_request(report, twelve_requests):
    page = report(twelve_requests)
    assert page.pdf().count(b"/Type /Page\n") in (2, 3)
    page.check("#print-all")
    assert page.pdf().count(b"/Type /Page\n") > 5


def test_a_timeline_has_its_deadline_and_parties_their_rates(report, twelve_requests):
    history = "assignment_ref,time_of_update,status\n7001,2024-06-11 15:30,QUEUED\n7001,2024-06-11 15:30,CONFIRMED\n"
    Path("history.csv").write_text(history, encoding="utf-8")
    page = report(twelve_requests, "history.csv", "--rule", "timing.latest-request")
    story = page.locator(".timeline").first
    assert story.locator("b").all_inner_texts() == ["Deadline", "Queued", "Confirmed", "Service"]
    assert "11 Jun 2024 14:00" in story.locator(".limit").inner_text()
    ranks = [row.locator("td").all_inner_texts()[:5] for row in page.locator("#ranking tbody tr").all()]
    assert ranks == [["ACME", "2", "", "8", "25.0%"], ["BRAVO", "1", "", "4", "25.0%"]]
    page.click("#ranking >> text=BRAVO")
    assert subjects(page) == ["7002"]


def test_markup_in_inputs_is_shown_as_text(report, constraints_file):
    name = "<img src=x onerror=alert(1)></script>{{ 7*7 }}"
    constraints_file.write_text(constraints_file.read_text(encoding="utf-8").replace("ALDER", name), encoding="utf-8")
    page = report(constraints_file)
    assert subjects(page)[0] == name
    assert page.locator("img").count() == 0


def test_the_display_is_capped_and_the_csv_is_not(report, constraints_file):
    with constraints_file.open("a", encoding="utf-8") as file:
        file.writelines(f"2024-06-06T14:05:00,LINE {number},ACTUAL,2000,100,-2001\n" for number in range(SHOWN))
    page = report(constraints_file)
    assert page.locator(".finding").count() == SHOWN
    assert "ELM" in subjects(page)
    listed = len(Path("out/findings.csv").read_text(encoding="utf-8").splitlines()) - 1
    assert listed > SHOWN
    assert f"of {listed:,} findings" in page.inner_text("#cap")
    counts = page.locator("#issues td.toned").all_inner_texts()
    assert (counts[0], len(subjects(page))) == ("1,002 violations", 3 + listed - 1002)


def test_an_audit_of_nothing_does_not_look_clean(report):
    Path("notes.csv").write_text("a,b\n1,2\n", encoding="utf-8")
    page = report("notes.csv")
    assert page.inner_text("#verdict h2") == "Incomplete: nothing was checked"
    assert "notes.csv" in page.inner_text("#problems")
