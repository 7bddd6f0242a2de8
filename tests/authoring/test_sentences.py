"""How sentences are read, what is refused, and what an author is told. Few of these run an audit."""

import re
from pathlib import Path

import pytest

from checker.authoring.project import Project
from checker.authoring.set_block import cell_block, set_block
from checker.authoring.trial import try_feature
from checker.clock.eastern import instant
from checker.errors import RulebookError
from checker.locations import bundled
from checker.rulebook import load_rulebook
from checker.scenarios.cells import StepFailed
from checker.scenarios.hints import completions, examples, not_understood
from checker.scenarios.performing import perform
from checker.scenarios.running import feature_files
from checker.scenarios.world import World

PROJECT = Project((bundled("features"),), ())
REQUEST = "ACME requests 100 MW of daily firm service from PJM to NYIS for June 12, 2024"
SCENARIO = f"""Feature: f
  Scenario: late
    Given {REQUEST}
    And it was queued at 2:30 PM on June 11, 2024
    When the audit runs
    Then it violates timing.latest-request
"""
DAILY_FIRM = {"timing": "LATEST_REQUEST", "time_period": "DAILY", "product": "FIRM"}


def rows(*lines, steps=None):
    world = World(PROJECT.rulebook_with)
    for line in lines:
        perform(world, line, None, steps or PROJECT.steps)
    return world.filled_rows()


def proposed(tmp_path, text):
    (tmp_path / "change.yaml").write_text(text, encoding="utf-8")
    return load_rulebook(proposals=[tmp_path / "change.yaml"]).parameters


def test_every_example_and_every_line_of_the_manual_is_understood():
    manual = (Path(__file__).parents[2] / "docs" / "scenarios.md").read_text(encoding="utf-8")
    lines = [*re.findall(r"^ *(?:Given|And|Then) ([^<\n]+)$", manual, re.M), *(e.text for e in examples(PROJECT.steps))]
    assert [line for line in lines if not PROJECT.steps.read(line, in_sentences=True)] == []


@pytest.mark.parametrize(
    "words",
    [
        "at 2:30 PM on June 11, 2024",
        "on Tuesday, 11 June 2024 at 14:30",
        "at 2024-06-11 14:30",
        "on 6/11/2024 at 2:30pm EDT",
        "at 2:30 p.m. the day before",
        "9 hours and 30 minutes before it starts",
        "at 2024-06-11T18:30Z",
    ],
)
def test_times_as_people_write_them(words):
    assert rows(REQUEST, f"it was queued {words}")["requests"][0]["time_queued"] == "2024-06-11T14:30:00-04:00"


@pytest.mark.parametrize(
    "line",
    [
        "Acme asked for firm daily point-to-point transmission service for 6/12/2024, 100MW, to NYIS",
        "ACME has a reservation for 100 MW of daily firm service from June 12, 2024 through June 12, 2024.",
    ],
)
def test_wordings_that_mean_the_same(line):
    assert rows(line) == rows(REQUEST)


def test_a_date_without_its_year_is_the_nearest():
    (row,) = rows("ACME holds daily firm service for January 2, 2025", "it was queued on December 30")["requests"]
    assert row["time_queued"] == "2024-12-30T00:00:00-05:00"


def test_a_released_step_is_read_again_once_sentences_follow():
    assert rows("100 MW of ATC is posted", REQUEST)["atc"][0]["point_of_delivery"] == "NYIS"
    assert rows("100 MW of ATC is posted")["atc"] == [{"capacity": "100"}]


def test_headings_match_as_in_files():
    world = World(PROJECT.rulebook_with)
    perform(world, "these requests:", [["POR", "point of delivery"], ["PJM", "TVA"]], PROJECT.steps)
    assert world.filled_rows()["requests"] == [{"point_of_receipt": "PJM", "point_of_delivery": "TVA"}]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([REQUEST, "it was queued at noon on Monday, June 11, 2024"], "is a Tuesday"),
        ([REQUEST, "BRAVO resold 40 MW of it to CEDAR"], "say first what the party holds"),
        ([REQUEST.replace("firm", "frim")], f"Did you mean '{REQUEST}'"),
        (["a withdrawen daily firm request for 2024-06-12"], "Did you mean 'WITHDRAWN'"),
        (["ZED reassigned 35 MW to YEW for $4"], "ZED resold 35 MW of it to YEW at $4"),
    ],
)
def test_what_is_refused(lines, words):
    with pytest.raises((StepFailed, ValueError), match=re.escape(words)):
        rows(*lines)


def test_nothing_is_suggested_where_nothing_is_near():
    assert "Did you mean" not in not_understood("my cat enjoys marmalade", PROJECT.steps)
    assert completions("Given ACME requ", PROJECT.steps)[0] == f"Given {REQUEST}"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("Scenario:", "scenario:", 2, "Write 'Scenario:'"),
        ("Scenario:", "Scenario", 2, "Write 'Scenario:'"),
        ("Scenario:", "Scenario Outline:", 2, "has no examples"),
        ("Given", "given", 3, "Write 'Given'"),
        ("Then", "Thne", 6, "Write 'Then'"),
        ("    Then it violates timing.latest-request\n", "", 5, "has no Then step"),
        ("it violates timing.latest-request", "it is not Pre-Confirmed", 6, "checks nothing"),
        ("audit runs\n", 'audit runs\n      """\n      late\n      """\n', 6, "no step reads"),
    ],
)
def test_no_scenario_passes_unrun(old, new, line, words):
    (fault,) = try_feature(PROJECT, SCENARIO.replace(old, new)).faults
    assert (fault.line, words in fault.message) == (line, True)


@pytest.mark.parametrize(
    ("time", "table", "words"),
    [
        ("2:30 PM", "| time |\n| 1 PM |", "no step uses these examples"),
        ("<time>", "| time | time |\n| 3 PM | 1 PM |", "two columns are named 'time'"),
        ("<time>", "1 PM |\n| time |\n| 3 PM |", "Start each row"),
    ],
)
def test_no_example_goes_untried(time, table, words):
    outline = SCENARIO.replace("Scenario:", "Scenario Outline:").replace("2:30 PM", time)
    (fault,) = try_feature(PROJECT, f"{outline}Examples:\n{table}\n").faults
    assert words in fault.message


def test_a_feature_file_with_a_slip_in_its_ending_is_run(tmp_path):
    for name in ("a.feature", "b.FEATURE", "c.feature.txt", "d.features", "e.feature.bak", "f.txt"):
        (tmp_path / name).write_text(SCENARIO)
    assert [file.name[0] for file in feature_files([tmp_path])] == list("abcd")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("    When", "    And PJM refused it\n    When", "applies only where: not turned_away(status)"),
        ("    Then", "    And it is not Pre-Confirmed\n    Then", "after the last Given"),
        ("    When", f"    And {REQUEST.replace('ACME', 'BRAVO')}\n    When", "'it' is BRAVO's request"),
        ("it violates timing.latest-request", "it complies with section 5.6", "a record examined"),
        ("it violates timing.latest-request", "it was due by 3 PM on June 11", "and not Tue 11 Jun 2024 14:00"),
    ],
)
def test_a_failure_says_why(old, new, words):
    text = SCENARIO.replace(old, new).replace("violates timing", "breaks timing")
    (scenario,) = try_feature(PROJECT, text).scenarios
    assert (scenario.passed, words in scenario.steps[-1].reason) == (False, True)


def test_an_authors_own_sentence(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "scenarios.md").read_text(encoding="utf-8")
    (tmp_path / "phrases.yaml").write_text(re.search(r"```yaml\n(version: 2.*?)```", manual, re.S)[1], encoding="utf-8")
    (row,) = rows("ZED wheels 50 MW, booked at noon on June 11", steps=Project((tmp_path,), ()).steps)["requests"]
    assert (row["point_of_receipt"], row["time_queued"]) == ("MISO", "2024-06-11T12:00:00-04:00")


def test_bare_test_runs_the_users_own_features(tariffcheck):
    Path("features").mkdir()
    Path("features/a.feature").write_text(SCENARIO, encoding="utf-8")
    assert tariffcheck("test") == (0, "Running the scenarios in features.\n1 scenarios passed, 0 failed.\n")
    assert tariffcheck("lint") == (0, "0 fault(s) in features.\n")


def test_every_parameter_printed_as_a_block_sets_what_it_was(tmp_path):
    def values(parameters):
        return {name: [(d.start, d.until, d.value, d.rows) for d in each.values] for name, each in parameters.items()}

    before = load_rulebook().parameters
    assert values(proposed(tmp_path, set_block(*before.values()))) == values(before)


def test_a_proposal_changes_one_cell_from_a_date(tmp_path):
    block = cell_block(load_rulebook().parameters["service_timing"], DAILY_FIRM, "15:00, 1 day before")
    timing = proposed(tmp_path, block + "    from: 2025-01-01\n")["service_timing"]
    cells = [("2024-12-31", "FIRM"), ("2025-01-01", "FIRM"), ("2025-01-01", "NON_FIRM")]
    assert [timing.lookup(instant(day), ["LATEST_REQUEST", "DAILY", product]) for day, product in cells] == [
        "14:00, 1 business day before",
        "15:00, 1 day before",
        "14:00, 1 day before",
    ]


@pytest.mark.parametrize(("key", "words"), [("LATEST", "Did you mean 'LATEST_REQUEST'"), ("SOON", "Use EARLIEST")])
def test_a_row_with_an_unknown_key_is_refused(tmp_path, key, words):
    with pytest.raises(RulebookError, match=words):
        proposed(tmp_path, f"set: {{service_timing: [[{key}, DAILY, null, null, null, null]]}}")
