import csv
import gzip

import pandas as pd
import pytest
from pricing_cases import FIVE_BUS

import checker
from checker.cli import main
from checker.inputs import tables
from checker.inputs.tables.recognition import Recogniser
from checker.pricing.tables import LAYOUTS, TIME


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_the_five_bus_case(tmp_path):
    assert main(["price", str(FIVE_BUS), f"--out={tmp_path}"]) == 0
    lmps = rows(tmp_path / "lmps.csv")
    assert [round(float(row["total_lmp_rt"]), 2) for row in lmps] == [16.98, 26.38, 30.00, 39.94, 10.00]
    assert {"pnode_id", "system_energy_price_rt", "congestion_price_rt", "marginal_loss_price_rt"} < set(lmps[0])


def test_a_dated_result_audits_clean_until_a_price_is_changed(tmp_path):
    assert main(["price", str(FIVE_BUS), "--at=2024-06-20 14:00", f"--out={tmp_path}"]) == 0
    lmps = pd.read_csv(tmp_path / "lmps.csv")
    lmps.loc[1, ["congestion_price_rt", "total_lmp_rt"]] += 0.05
    found = checker.audit([FIVE_BUS, lmps]).found
    assert [(each.rule, each.subject, each.outcome) for each in found] == [("repricing.congestion", "2", "violation")]


def test_tables_beside_a_matpower_file_and_a_config_shape_the_case(tmp_path):
    case = tmp_path / "case"
    case.mkdir()
    (case / "grid.m.gz").write_bytes(gzip.compress(FIVE_BUS.read_text(encoding="utf-8").encode("utf-16")))
    (case / "limits.csv").write_text("monitored_branch,limit_mw,monitored_facility\n1-2,0,=1+1\n", encoding="utf-8")
    (case / "market.csv").write_text("case_market\nRT\n", encoding="utf-8")
    (tmp_path / "config.yaml").write_text("version: 1\nset: {real_time_penalty_factor: 7}\n", encoding="utf-8")
    assert main(["price", str(case), f"--config={tmp_path / 'config.yaml'}", f"--out={tmp_path}"]) == 0
    first = rows(tmp_path / "marginal_values.csv")[0]
    assert (first["monitored_facility"], float(first["shadow_price"])) == ("'=1+1", -7)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("4 3 400", "4 3 4000", "infeasible"),
        ("mpc.bus = [", "mpc.bus = [ 6 1 5 0 0;", "islands"),
        ("  5 0 0 0 0 1 100", "  8 0 0 0 0 1 100", "faulty.m, row 22, column bus_id: 8 is not a bus"),
        ("mpc.gencost", "%", "mpc.gencost is missing"),
    ],
)
def test_a_case_without_prices_writes_nothing(tmp_path, capsys, old, new, words):
    (tmp_path / "faulty.m").write_text(FIVE_BUS.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert main(["price", str(tmp_path / "faulty.m"), f"--out={tmp_path / 'out'}"]) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_case_that_lost_a_row_accuses_nobody():
    lmps = pd.DataFrame({"interval_start": ["2024-06-20 14:05"], "pnode_id": 1, "total_lmp": 99})
    result = checker.audit([FIVE_BUS, lmps, pd.DataFrame({"bus_id": [1, 2], "load_mw": ["5", "lots"]})])
    assert result.found == []
    assert any("no case is priced" in problem for problem in result.problems)


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_case_table_is_recognised_and_has_the_columns_that_pricing_reads(name):
    layout = LAYOUTS[name]
    assert set(tables()[name].columns) == {"case_id", TIME, *layout.required, *layout.optional}
    for header in (list(layout.required), list(tables()[name].columns)):
        assert [match.table.name for match in Recogniser().matches(header)] == [name]


def test_the_fit_raises_no_alarm_on_real_prices_and_finds_a_planted_one(pjm_data):
    lmps = pd.read_csv(pjm_data / "da_hrl_lmps_hubs_2025.csv")
    planted = (lmps["datetime_beginning_ept"] == "6/14/2025 3:00:00 AM") & (lmps["pnode_id"] == 51288)
    lmps.loc[planted, ["congestion_price_da", "total_lmp_da"]] += 10
    found = checker.audit([lmps, pjm_data / "da_marginal_value_2025-06.csv"]).found
    assert [(each.rule, each.subject) for each in found] == [("congestion.fits-shadow-prices", "51288")]
