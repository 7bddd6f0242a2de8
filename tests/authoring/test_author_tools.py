"""new, lint, test --mutate, compare, inputs and rulebook, on a user's folder."""

import csv
import json
from pathlib import Path

import pytest

from checker.inputs import load, tables

RULES, FEATURE = Path("rules/acme.size.yaml"), Path("features/acme.size.feature")
EXAMPLE = Path(__file__).parents[2] / "examples" / "proposals" / "real-time-factor-1500.yaml"
TAGS = "tag_id,status,start_time,stop_time,energy_mw\nA,IMPLEMENTED,2024-06-10 10:00,2024-06-10 11:00,600\n"


@pytest.fixture
def project(tariffcheck):
    assert tariffcheck("new", "acme.size")[0] == 0


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new), encoding="utf-8")


@pytest.mark.parametrize("arguments", [[], ["."], ["features"], ["rules"], [FEATURE], ["--rules", "rules"]])
def test_the_scaffold_passes_however_it_is_named(project, tariffcheck, arguments):
    said = "" if arguments else "Running the scenarios in features.\n"
    assert tariffcheck("test", *arguments) == (0, f"{said}4 scenarios passed, 0 failed.\n")


def test_new_overwrites_nothing(project, tariffcheck):
    assert tariffcheck("new", "acme.size")[0] == 2
    assert tariffcheck("new", "../acme")[0] == 2


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (RULES, "<= acme_size_mw", "<= acme_size", "Did you mean 'acme_size_mw'?"),
        (RULES, "parameters:", "parameters:\n  - {name: idle, about: x, basis: x, value: 1}", "'idle' is never used"),
        (RULES, "    when:", "    let: {spare: energy_mw}\n    when:", "'spare' is never used"),
        (RULES, '"2.2.3"', '"9.9"', "has no section 9.9"),
        (
            RULES,
            "value: 500",
            "values: [{until: 2024-01-01, value: 1}, {from: 2024-02-01, value: 500}]",
            "no value from",
        ),
        (RULES, "value: 500", "values: [{until: 2024-03-01, value: 1}, {from: 2024-02-01, value: 500}]", "overlap"),
        (
            RULES,
            "value: 500",
            "keys: [status, frp]\n    rows: [[A, X, 1], [B, Y, 2]]",
            "no row covers (A, Y) and 1 more",
        ),
        (RULES, "value: 500", "keys: [status]\n    rows: [[[A, B], 1], [[B, C], 2]]", "overlap at (B)"),
        (RULES, "value: 500", "keys: [status]\n    rows: [[any, 1], [B, 1]]", "row 2 is never reached"),
        (RULES, "rules:", "documents: [{id: own, title: x, sections: {'1': x}}]\nrules:", "section 1 has neither"),
        (FEATURE, "violation", "pass", "has no failing scenario"),
        (FEATURE, "| pass ", "| violation ", "has no passing scenario"),
        (FEATURE, "the audit runs", "the audit is run", "Did you mean 'the audit runs'?"),
    ],
)
def test_lint_reports(project, tariffcheck, file, old, new, words):
    edit(file, old, new)
    code, printed = tariffcheck("lint")
    assert code == 1
    assert words in printed


def test_a_function_that_only_a_field_rests_on_is_used(project, tariffcheck):
    own = """
functions:
  - {name: is_round, about: x, arguments: [size], sql: size % 100 = 0}
facts:
  - name: sized_tag
    about: A tag.
    extends: tag
    fields:
      size: {about: Its MW., rests_on: [{column: tags.status, when: is_round(size)}]}
    sql: select *, 1 as size from tag
"""
    Path("rules/own.yaml").write_text(own, encoding="utf-8")
    printed = tariffcheck("lint")[1]
    assert "the fact 'sized_tag' is never used" in printed
    assert "is_round" not in printed


def test_mutation_lists_what_weak_scenarios_miss(project, tariffcheck):
    edit(FEATURE, "| 500 ", "| 400 ")
    edit(FEATURE, "DENIED      | 501     | not applicable", "IMPLEMENTED | 1 | pass")
    reason = "survivors: [{because: It is an example., changes: ['acme.size: drop when']}]"
    Path("features/survivors.yaml").write_text(reason, encoding="utf-8")
    code, printed = tariffcheck("test", "--mutate")
    assert code == 1
    assert "in require, energy_mw <= acme_size_mw -> energy_mw < acme_size_mw" in printed
    assert "caught 2 of 4 changes (50.0%). Of the other 2, 1 are explained" in printed


def test_scenarios_in_another_folder_catch_each_cell_that_they_test(project, tariffcheck):
    table = "keys: [status]\n    rows: [[PENDING, 7], [IMPLEMENTED, 500], [CONFIRMED, 8], [any, 9]]"
    edit(RULES, "value: 500", table)
    Path("features/elsewhere").mkdir()
    FEATURE.rename("features/elsewhere/size.feature")
    printed = tariffcheck("test", "--mutate", "--rule", "acme_size_mw", "--rule", "acme.size")[1]
    assert [line.split(": ")[1] for line in printed.splitlines()[:-1]] == [
        "at PENDING, 7 -> 8",
        "at CONFIRMED, 8 -> 9",
        "at any, 9 -> 10",
    ]
    assert "caught 4 of 7" in printed


def test_mutation_refuses_scenarios_that_already_fail(project, tariffcheck):
    edit(FEATURE, "| 500 ", "| 900 ")
    code, printed = tariffcheck("test", "--mutate")
    assert (code, "fails as it stands" in printed) == (2, True)


@pytest.mark.parametrize(
    ("proposal", "words", "rows"),
    [
        ("set: {acme_size_mw: 550}", "Dollars that move, as billed less due: -$100.00.", [("changes", "-100")]),
        ("retire: [acme.size]", "0 appear, 1 vanish", [("vanishes", "-200")]),
        ("set: {real_time_penalty_factor: 1}", "The proposal changed nothing", []),
    ],
)
def test_compare(project, tariffcheck, proposal, words, rows):
    edit(RULES, "    require:", "    amount: 2 * (energy_mw - acme_size_mw)\n    require:")
    Path("tags.csv").write_text(TAGS, encoding="utf-8")
    Path("change.yaml").write_text(proposal, encoding="utf-8")
    code, printed = tariffcheck("compare", "tags.csv", "--rules", "rules", "--with", "change.yaml", "--out", "out")
    assert (code, words in printed) == (0, True)
    with Path("out/comparison.csv").open(encoding="utf-8") as file:
        assert [(row["change"], row["dollars_moved"].split(".")[0]) for row in csv.DictReader(file)] == rows


def test_a_factor_of_1500_on_the_real_november_file(tariffcheck, pjm_data):
    file = pjm_data / "rt_marginal_value_2023-11.json"
    items = [
        item for item in json.loads(file.read_bytes())["items"] if " l/o " not in item["monitored_facility"].lower()
    ]
    capped = sum(item["shadow_price"] < -1500 for item in items)
    assert capped
    assert (
        f"appears: {capped} violation under penalty.within-default"
        in tariffcheck("compare", file, "--with", EXAMPLE)[1]
    )


def test_inputs_says_what_a_rule_needs(project, tariffcheck):
    assert "acme.size  tags (status, energy_mw)" in tariffcheck("inputs", "--rules", "rules", "--rule", "acme.*")[1]


def test_every_template_is_recognised_as_its_own_table(tariffcheck):
    tariffcheck("inputs", "--templates", "blank")
    with load("blank") as dataset:
        assert {Path(source.file).stem: source.table for source in dataset.sources} == {name: name for name in tables()}


def test_a_config_file_maps_column_names(project, tariffcheck):
    Path("tags.csv").write_text(TAGS.replace("energy_mw", "Scheduled Power"), encoding="utf-8")
    Path("config.yaml").write_text("version: 1\ncolumns:\n  tags: {Scheduled Power: energy_mw}\n", encoding="utf-8")
    code, printed = tariffcheck("audit", "tags.csv", "--rules", "rules", "--rule", "acme.*", "--config", "config.yaml")
    assert (code, "schedules 600 MW" in printed) == (1, True)


def test_the_browsable_rulebook(project, tariffcheck, open_page):
    tariffcheck("rulebook", "--rules", "rules", "--out", "out")
    page = open_page(Path("out/rulebook.html").resolve())
    assert page.locator("#coverage td:nth-child(4)").all_inner_texts() == ["0"] * 4
    page.fill("#search", "acme.size")
    page.click("[id='acme.size'] summary")
    assert "A block may reach the limit" in page.inner_text("[id='acme.size']")
    assert page.locator(".entry:visible").count() == 1
    page.fill("#search", "energy_price_cap")
    page.click("#p-energy_price_cap summary")
    assert "from Sat 1 Oct 2022; unconfirmed" in page.inner_text("#p-energy_price_cap")
