"""What `audit` promises: exit codes, columns, counts and ids."""

import csv
import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

import checker

CONTRACT = (
    "finding_id rule document section outcome subject party occurred_at message expected actual source_file source_row"
)
CAP = "penalty.caps-marginal-value"


def findings(folder="out"):
    with Path(folder, "findings.csv").open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_findings_lead_to_their_rows(tariffcheck, constraints_file):
    assert tariffcheck("audit", constraints_file.name, "--out", "out")[0] == 1
    first = findings()[0]
    assert list(first)[:13] == CONTRACT.split()
    assert [first[name] for name in CONTRACT.split()[1:8]] == [
        *(CAP, "schedule-1", "5.6.1", "violation", "ALDER", "PJM", "2024-06-03T10:05:00-04:00")
    ]
    assert (first["source_file"], first["source_row"], first["actual"]) == ("constraints.csv", "2", "$2,500.00/MWh")


def test_counts_add_up_and_rules_not_run_say_what_they_need(constraints_file):
    result = checker.audit(constraints_file)
    summary = result.summary.set_index("rule")
    outcomes = ["violation", "review", "undetermined", "waived"]
    assert summary.loc[CAP, ["examined", "passed", *outcomes]].tolist() == [5, 2, 2, 0, 1, 0]
    assert summary["examined"].equals(summary[["passed", *outcomes]].sum(axis=1))
    aside = ["not_applicable", "outside_period", "not_run", "filtered_out"]
    assert summary["records"].equals(summary[["examined", *aside]].sum(axis=1))
    assert summary[outcomes].to_numpy().sum() == len(result.findings)
    assert summary.loc["price.sum-of-components", ["status", "needs"]].tolist() == ["not run", "table lmps"]


def test_ids_survive_renaming_reordering_and_overlap(constraints_file):
    frame = pd.read_csv(constraints_file)
    again = checker.audit([frame.iloc[::-1], frame.iloc[:2]])
    assert list(again.findings["finding_id"]) == list(checker.audit(constraints_file).findings["finding_id"])
    assert again.findings["finding_id"].is_unique


def test_rows_of_a_file_that_lacks_a_column_are_counted_and_not_reported(constraints_file):
    frame = pd.read_csv(constraints_file)
    narrow = frame.drop(columns="limit_control_percentage").assign(
        monitored_facility=lambda f: f.monitored_facility + "2"
    )
    row = checker.audit([frame, narrow]).summary.set_index("rule").loc["penalty.set-under-reduced-limit"]
    assert row[["not_run", "review"]].tolist() == [5, 1]


def test_an_unreadable_row_is_named_and_the_rest_audited(tariffcheck, constraints_file):
    constraints_file.write_text(constraints_file.read_text(encoding="utf-8").replace("-40", "forty"), encoding="utf-8")
    code, printed = tariffcheck("audit", constraints_file.name, "--out", "out")
    assert code == 2
    assert "constraints.csv, row 3, column shadow_price" in printed
    assert json.loads(Path("out/summary.json").read_bytes())["verdict"] == "Incomplete: 2 violations found"


def test_no_recognised_input_is_never_clean(tariffcheck):
    Path("notes.csv").write_text("a,b\n1,2\n", encoding="utf-8")
    code, printed = tariffcheck("audit", "notes.csv", "--out", "out")
    assert code == 2
    assert "Incomplete: nothing was checked" in printed


@pytest.mark.parametrize("option", [["--as-of", "soon"], ["--rules", "nowhere"], ["--with", "none"], ["--rule", "x.y"]])
def test_a_bad_option_exits_2_without_a_traceback(tariffcheck, constraints_file, option):
    code, printed = tariffcheck("audit", constraints_file, *option)
    assert (code, option[1] in printed, "Traceback" in printed) == (2, True, False)


def test_rules_as_json(tariffcheck):
    rules = {rule["id"]: rule for rule in json.loads(tariffcheck("rules", "--format", "json")[1])}
    rule = rules["penalty.default-or-posted"]
    assert (rule["document"], rule["section"], rule["sections"]) == ("schedule-1", "5.6.2", ["5.6.2", "5.6.3"])


def test_the_real_files_hold_no_violation(pjm_data):
    result = checker.audit(pjm_data)
    assert result.exit_code == 0
    assert {Path(file).name for file in result.files} >= {f.name for f in pjm_data.iterdir() if f.suffix != ".md"}
    assert len(result.sources) == len(list(pjm_data.iterdir())) - 1


def test_three_faults_planted_in_the_real_files_give_three_violations(pjm_data, tmp_path):
    copy = Path(shutil.copytree(pjm_data, tmp_path / "copy", copy_function=shutil.copyfile))
    hubs = pd.read_csv(copy / "da_hrl_lmps_hubs_2025.csv")
    hubs.loc[100, "total_lmp_da"] += 0.05
    hubs.loc[10000, "system_energy_price_da"] += 1
    hubs.to_csv(copy / "da_hrl_lmps_hubs_2025.csv", index=False)
    reply = json.loads((copy / "rt_marginal_value_2023-11.json").read_bytes())
    item = next(item for item in reply["items"] if item["transmission_constraint_penalty_factor"] == 2000)
    item["shadow_price"] = -2000.5
    (copy / "rt_marginal_value_2023-11.json").write_text(json.dumps(reply), encoding="utf-8")
    found = checker.audit(copy).findings.query("outcome == 'violation'")
    assert sorted(zip(found["rule"], found["subject"], strict=True)) == [
        (CAP, item["monitored_facility"].strip()),
        ("price.one-energy-price", str(hubs.loc[10000, "pnode_id"])),
        ("price.sum-of-components", str(hubs.loc[100, "pnode_id"])),
    ]
