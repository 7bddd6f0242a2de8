"""The shadow bill against an hour-by-hour count, and the command that writes it."""

import csv
from datetime import UTC, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.cli import main
from checker.clock.eastern import EASTERN, instant
from checker.engine.judging import Engine
from checker.inputs import from_rows, load
from checker.jobs.bill import shadow_bill
from checker.replay.proration import FULL, OFF_PEAK, ON_PEAK, Peak, units_covered
from checker.rulebook import load_rulebook

DEMO = Path(__file__).parents[2] / "examples" / "demo" / "billing"
PEAK = Peak(7, 23, 5)
MIDNIGHT = datetime(2024, 11, 3, 4, tzinfo=UTC)
HOURS = 25
REQUESTS = (
    "assignment_ref,customer_code,status,ts_class,service_increment,point_of_delivery,capacity_granted,"
    "start_time,stop_time\n"
)
RATES = "ts_class,service_increment,rate\nFIRM,YEARLY,12000\n"


@pytest.fixture(scope="module")
def book():
    return load_rulebook()


def span(first, last):
    return {
        name: (MIDNIGHT + timedelta(hours=n)).isoformat() for name, n in (("start_time", first), ("stop_time", last))
    }


@st.composite
def chains(draw):
    """A reservation for a 25-hour day, resales that fit within it or within each other, and curtailments."""
    held = [{"parent": None, "mw": [draw(st.integers(50, 200))] * HOURS, "hours": (0, HOURS)}]
    free = [list(held[0]["mw"])]
    for _ in range(draw(st.integers(1, 5))):
        parent = draw(st.integers(0, len(held) - 1))
        opens, closes = held[parent]["hours"]
        first = draw(st.integers(opens, closes - 1))
        last = draw(st.integers(first + 1, closes))
        if room := min(free[parent][first:last]):
            mw = draw(st.integers(1, room))
            profile = [mw * (first <= hour < last) for hour in range(HOURS)]
            free[parent] = [left - taken for left, taken in zip(free[parent], profile, strict=True)]
            price = Decimal(draw(st.integers(1, 99999))) / 1000
            held.append({"parent": parent, "mw": profile, "hours": (first, last), "price": price})
            free.append(list(profile))
    cuts = []
    for ref, reservation in enumerate(held):
        hour = draw(st.integers(reservation["hours"][0], reservation["hours"][1] - 1))
        cuts.append((ref, hour, draw(st.integers(0, free[ref][hour])), draw(st.sampled_from(["PJM", "PJM", "NYIS"]))))
    return held, cuts


def rows_of(held, cuts):
    product = {"ts_class": "NON-FIRM", "service_increment": "DAILY"}
    requests = []
    for ref, one in enumerate(held):
        request = {"assignment_ref": str(ref), "customer_code": f"C{ref}", "capacity_granted": str(max(one["mw"]))}
        if one["parent"] is not None:
            request |= {
                "reassigned_ref": str(one["parent"]),
                "bid_price": str(one["price"]),
                "price_units": "$/MW-HOUR",
            }
        requests.append(request | product | span(*one["hours"]) | {"status": "CONFIRMED", "point_of_delivery": "TVA"})
    return {
        "requests": requests,
        "rates": [product | {"rate": "17.77"}, product | {"rate": "1", "line": "ANCILLARY"}],
        "tags": [
            {"tag_id": f"T{ref}", "assignment_ref": str(ref), "energy_mw": str(mw)} | span(hour, hour + 1)
            for ref, hour, mw, _ in cuts
        ],
        "curtailments": [
            {"tag_id": f"T{ref}", "curtailed_mw": str(mw), "curtailed_by": by} | span(hour, hour + 1)
            for ref, hour, mw, by in cuts
        ],
    }


@settings(max_examples=15)
@given(chains())
def test_charges_equal_credits_and_every_mw_is_billed_or_curtailed(book, chain):
    held, cuts = chain
    with from_rows(rows_of(held, cuts)) as dataset:
        lines = {(int(one.assignment_ref), one.line): one for one in shadow_bill(dataset, book, None, MIDNIGHT)}
    curtailed = [0] * len(held)
    for ref, _, mw, by in cuts:
        while by == "PJM" and ref is not None:
            curtailed[ref] += mw
            ref = held[ref]["parent"]
    for ref, one in enumerate(held):
        line = lines[ref, "RESALE_CHARGE" if ref else "TRANSMISSION"]
        assert line.curtailed_mwh == curtailed[ref]
        assert line.billable_mwh + line.curtailed_mwh == sum(one["mw"])
        exact = line.billable_mwh * (one["price"] if ref else Decimal("17.77") / HOURS)
        assert line.amount == exact.quantize(Decimal("0.01"), ROUND_HALF_UP)
        if ref:
            credit = lines[ref, "RESALE_CREDIT"]
            assert (credit.amount, credit.customer_code) == (line.amount, f"C{one['parent']}")
    assert (
        sum(lines[ref, "ANCILLARY"].billable_mwh for ref in range(len(held))) == lines[0, "TRANSMISSION"].billable_mwh
    )


@given(st.integers(0, 365 * 24), st.integers(1, 400), st.sampled_from([FULL, ON_PEAK, OFF_PEAK]))
def test_covered_hours_agree_with_counting_them(first, length, hours):
    start = int(instant("2024-01-01").timestamp()) + first * 3600
    clocks = [datetime.fromtimestamp(start + n * 3600, EASTERN) for n in range(length)]
    on_peak = sum(clock.weekday() < 5 and 7 <= clock.hour < 23 for clock in clocks)
    expected = {FULL: length, ON_PEAK: on_peak, OFF_PEAK: length - on_peak}[hours]
    assert units_covered(start, start + length * 3600, "hour", hours, hours, PEAK) == expected


@pytest.mark.parametrize(("unit", "count"), [("day", 364), ("week", 52), ("month", 11 + Fraction(29, 31))])
def test_the_parts_of_a_term_add_up_to_the_whole(unit, count):
    cuts = [
        int(instant(day).timestamp()) for day in ("2024-01-01", "2024-03-10 05:00", "2024-11-03 12:00", "2024-12-30")
    ]
    assert sum(units_covered(cuts[n], cuts[n + 1], unit, FULL, FULL, PEAK) for n in range(3)) == count


def audit_bills(book, files):
    with load(files) as dataset:
        return Engine(dataset).judge(
            book, MIDNIGHT, [rule for rule in book.rules if rule.startswith(("billing.", "rtor."))]
        )


def bill(tmp_path, *arguments, **files):
    for name, text in files.items():
        (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
    paths = [str(tmp_path / f"{name}.csv") for name in files]
    code = main(["bill", *paths, *arguments, "--out", str(tmp_path / "out")])
    if not (file := tmp_path / "out" / "shadow_bill.csv").exists():
        return code, None
    with file.open(encoding="utf-8") as stream:
        return code, list(csv.DictReader(stream))


def test_an_open_ended_reservation_is_billed_through_the_as_of_month(tmp_path, capsys):
    requests = REQUESTS + "7,=EVIL(),CONFIRMED,FIRM,YEARLY,TVA,10,2024-01-01,9999-12-31\n"
    code, lines = bill(tmp_path, "--as-of", "2024-03-05", requests=requests, rates=RATES)
    assert code == 0
    assert [(line["start_time"][:10], line["amount"]) for line in lines] == [
        (f"2024-0{month}-01", "10000.00") for month in (1, 2, 3)
    ]
    assert lines[0]["arithmetic"] == "10 MW x 1/12 year x $12000/MW-year"
    assert lines[0]["customer_code"] == "'=EVIL()"
    assert "owes $30,000.00" in capsys.readouterr().out


def test_a_missing_rate_is_not_zero(tmp_path, capsys):
    requests = REQUESTS + "7,ALPHA,CONFIRMED,FIRM,YEARLY,TVA,10,2024-01-01,2025-01-01\n"
    code, lines = bill(tmp_path, "--month", "2024-02", requests=requests)
    assert (code, [(line["amount"], line["billable_mwh"]) for line in lines]) == (0, [("", "6960.000000")])
    assert "undetermined" in capsys.readouterr().out


def test_an_amount_that_rests_on_a_gap_says_so_unless_the_records_are_vouched_for(tmp_path, capsys):
    requests = REQUESTS + "7,ALPHA,CONFIRMED,NON-FIRM,HOURLY,TVA,10,2024-02-05 10:00,2024-02-05 11:00\n"
    files = {"requests": requests, "rates": RATES + "NON-FIRM,HOURLY,2\n"}
    _, (line,) = bill(tmp_path, "--month", "2024-02", **files)
    assert line["amount"] == "20.00"
    assert "curtailments" in line["gaps"]
    assert "rest on a gap" in capsys.readouterr().out
    _, (line,) = bill(tmp_path, "--month", "2024-02", "--complete", **files)
    assert (line["amount"], line["gaps"]) == ("20.00", "")


def test_without_requests_there_is_no_bill(tmp_path):
    assert bill(tmp_path, rates=RATES) == (2, None)


def test_the_shadow_bill_passes_its_own_audit(book, tmp_path):
    inputs = [file for file in DEMO.iterdir() if "charges" not in file.name]
    code, lines = bill(tmp_path, *map(str, inputs))
    assert code == 0
    assert {line["line"] for line in lines} == {"TRANSMISSION", "RESALE_CHARGE", "RESALE_CREDIT", "AFTER_THE_FACT"}
    result = audit_bills(book, [*inputs, tmp_path / "out" / "shadow_bill.csv"])
    assert result.tallies["billing.resale-charge"].examined
    assert [finding.message for finding in result.found] == []


def test_without_curtailments_a_short_bill_is_a_review_unless_its_other_side_is_whole(book):
    result = audit_bills(book, [file for file in DEMO.iterdir() if "curtailments" not in file.name])
    outcomes = {(finding.rule, finding.outcome) for finding in result.found}
    assert {("billing.resale-charge", "review"), ("billing.non-firm-rate", "violation")} <= outcomes
    accused = {f.subject for f in result.found if (f.rule, f.outcome) == ("billing.resale-charge", "violation")}
    assert accused == {"3000027"}  # its Reseller is credited in full, so the bill itself shows no curtailment
