"""`bill`, `compare` and `price` read a user's own headings, codes and times through a config."""

import csv
from decimal import Decimal
from pathlib import Path

import pytest

CONFIG = """\
version: 1
columns:
  requests:
    "OASIS #": assignment_ref
    Buyer: customer_code
    Product: [ts_class, service_increment]
    MW: capacity_granted
  rates: {Kind: [ts_class, service_increment], Tariff: rate}
  case_units: {Plant: unit_id, Running: online}
  case_loads: {Demand: load_mw}
values:
  requests:
    status: {Done: CONFIRMED}
    ts_class: {Spot: NON_FIRM}
    service_increment: {Spot: HOURLY}
  rates:
    ts_class: {Spot: NON_FIRM}
    service_increment: {Spot: HOURLY}
  case_units:
    online: {up: true, down: false}
times:
  requests:
    time_queued: {date: Asked, time: Asked At}
    start_time: {date: Flow Date, hour_ending: From HE}
    stop_time: {date: Flow Date, hour_ending: To HE}
  case_loads:
    interval_start: {date: Day, hour_ending: HE}
notation:
  requests: {day_first: true}
"""
RECORDS = {
    "desk.csv": """\
OASIS #,Buyer,seller_code,status,Product,ts_type,por,pod,MW,Flow Date,From HE,To HE,Asked,Asked At
7001,ACME,PJM,Done,Spot,PTP,PJM,NYIS,100,11/06/2024,15,18,10/06/2024,9:15 AM
""",
    "rates.csv": "Kind,Tariff,price_units\nSpot,0.50,$/MW-HOUR\n",
}
CASE = {
    "buses.csv": "bus_id,bus_name\n1,WEST\n2,EAST\n",
    "branches.csv": "branch_id,from_bus,to_bus,reactance_pu\nL,1,2,0.1\n",
    "units.csv": "Plant,bus_id,min_mw,max_mw,Running\nCHEAP,1,0,200,down\nDEAR,1,0,200,up\n",
    "offers.csv": "unit_id,up_to_mw,offer_price\nCHEAP,200,10\nDEAR,200,40\n",
    "loads.csv": "Day,HE,bus_id,Demand\n6/20/2024,15,2,50\n",
}


@pytest.fixture
def run(tariffcheck):
    def run_on(files, command, *arguments, config=CONFIG):
        Path("in").mkdir()
        for name, text in files.items():
            Path("in", name).write_text(text, encoding="utf-8")
        Path("desk.yaml").write_text(config, encoding="utf-8")
        return tariffcheck(command, "in", "--config=desk.yaml", "--out=out", *arguments)

    return run_on


def rows(name):
    with Path("out", name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_bill(run):
    code, said = run(RECORDS, "bill", "--month=2024-06")
    assert code == 0, said
    assert [(row["customer_code"], Decimal(row["amount"])) for row in rows("shadow_bill.csv")] == [("ACME", 200)]


def test_price(run):
    code, said = run(CASE, "price")
    assert code == 0, said
    found = {(row["datetime_beginning_utc"][:16], float(row["total_lmp_rt"])) for row in rows("lmps.csv")}
    assert found == {("2024-06-20T18:00", 40)}


def test_compare(run):
    values = "Day,Clock,Line,Factor,shadow_price,market\n6/3/2024,10:05,ALDER,2000,-1800,Balancing\n"
    config = """\
version: 1
columns: {marginal_values: {Line: monitored_facility, Factor: penalty_factor}}
values: {marginal_values: {market: {Balancing: RT}}}
times: {marginal_values: {interval_start: {date: Day, time: Clock}}}
"""
    code, said = run({"values.csv": values}, "compare", "--with=real-time-factor-1500", config=config)
    assert code == 0, said
    assert "ALDER has a marginal value of $1,800.00/MWh for Mon 3 Jun 2024 10:05 EDT" in said
