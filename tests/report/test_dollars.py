"""Dollar differences in findings.csv and the report."""

import csv
from pathlib import Path

HOUR = "2024-05-07 10:00,2024-05-07 11:00"
FILES = {
    "requests.csv": [
        "assignment_ref,customer_code,status,ts_type,ts_class,service_increment,point_of_delivery,capacity_granted,"
        "start_time,stop_time",
        *(
            f"{ref},ALPHA,CONFIRMED,POINT_TO_POINT,NON-FIRM,{increment},{pod},100,{HOUR}"
            for ref, increment, pod in [
                (1, "HOURLY", "NYIS"),
                (2, "HOURLY", "NYIS"),
                (3, "HOURLY", "MISO"),
                (4, "DAILY", "NYIS"),
            ]
        ),
    ],
    "rates.csv": ["ts_class,service_increment,rate", "NON-FIRM,HOURLY,2"],
    "curtailments.csv": ["tag_id,start_time,stop_time,curtailed_mw,curtailed_by", f"T1,{HOUR},5,NYIS"],
    "charges.csv": [
        "assignment_ref,customer_code,line,amount",
        *(f"{ref},ALPHA,TRANSMISSION,{amount}" for ref, amount in [(1, 230), (2, 170), (3, 12.5), (4, 9)]),
    ],
}


def test_overpaid_and_underpaid_are_totalled_apart_and_to_the_cent(tariffcheck, open_page, tmp_path):
    for name, lines in FILES.items():
        (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    tariffcheck("audit", *(str(tmp_path / name) for name in FILES), "--out", "out", "--complete")

    with Path("out/findings.csv").open(encoding="utf-8-sig", newline="") as file:
        amounts = {row["subject"]: row["amount"] for row in csv.DictReader(file) if row["amount"]}
    assert amounts == {"1": "30.00", "2": "-30.00", "3": "12.50"}

    page = open_page(Path("out/report.html").resolve())
    rows = [row.locator("td").all_inner_texts()[2:] for row in page.locator("#dollars tr:has(td)").all()]
    total = ["$42.50", "$30.00", "$12.50", "", "1"]
    assert rows == [["$30.00", "$30.00", "$0.00", "", "1"], ["$12.50", "", "$12.50", "", ""], total, total]
    at_fault, billed = (row.locator("td").all_inner_texts() for row in page.locator("#ranking tbody tr").all()[:2])
    assert at_fault[:3] == ["PJM", "3", "$72.50"]
    assert (billed[:3], billed[6:8]) == (["ALPHA", "1", ""], ["4", "$72.50"])  # its own: daily service of one hour
    assert "PJM, affecting ALPHA" in page.inner_text("#issue-1")
    assert "$42.50 to customers" in page.inner_text("#owed")
    assert "$30.00 by customers" in page.inner_text("#owed")

    with Path("out/findings.csv").open(encoding="utf-8-sig", newline="") as file:
        ids = {(row["subject"], bool(row["amount"])): row["finding_id"] for row in csv.DictReader(file)}
    for name in FILES:
        (tmp_path / name).unlink()
    assert "has no dollar amount" in tariffcheck("claim", "out", "--finding", ids["4", False])[1]
    assert "net $12.50" in tariffcheck("claim", "out", "--party", "alpha")[1]
    tariffcheck("claim", "out", "--finding", ids["1", True], "--finding", ids["3", True][:8], "--out", "claim")
    page = open_page(Path("claim/claim.html").resolve())
    assert page.inner_text("#items tr.total").split() == ["Total", "$42.50"]
    for words in ("section 1.14", "100 MW x 1 hour", "charges.csv, row 2", "amount 230"):
        assert words in page.inner_text("#item-1")
