"""Input tables that a user's rule folder defines. The rows are synthetic."""

import json
from pathlib import Path

import pytest

RULES = """version: 1
tables:
  - name: training
    about: Desk training.
    identified_by: [desk, expires_on]
    key: [desk]
    columns:
      desk: {type: name, about: The desk}
      level: {type: code, about: The course, values: [basic, Full course]}
      expires_on: {type: date, about: Its last day}
extend:
  - name: tags
    columns:
      book: {type: name, about: The trading book}
rules:
  - id: acme.training
    title: Training is current
    source: {document: practices, section: "1.1.1"}
    for_each: training
    when: level = 'FULL_COURSE'
    require: expires_on >= as_of
    message: "{{ desk }} lapsed."
  - id: acme.book
    title: No tag is in the closed book
    source: {document: practices, section: "1.1.1"}
    for_each: tags
    require: book <> 'CLOSED'
    message: "{{ tag_id }} is in the closed book."
"""
FEATURE = """Feature: Our own tables
  Scenario Outline: Training and books
    Given these training:
      | desk | level       | expires_on |
      | A    | Full course | <until>    |
    And these tags:
      | tag_id | start_time | book   |
      | T      | 2024-06-10 | <book> |
    When the audit runs at 2025-01-01
    Then it <verb> acme.training
    And it <verb> acme.book

    Examples:
      | until      | book   | verb     |
      | 2024-12-31 | closed | violates |
      | 2025-01-01 | open   | passes   |
"""


@pytest.fixture
def folder(tariffcheck):
    files = {
        "rules/acme.yaml": RULES,
        "features/acme.feature": FEATURE,
        "in/training.csv": "Team,level,expires_on\nA,FC,2024-01-05\nB,FC,2099-03-01\n",
        "in/tags.csv": "tag_id,start_time,stop_time,energy_mw,Book\nT,2024-06-10 10:00,2024-06-10 11:00,5,closed\n",
        "c.yaml": "columns:\n  training: {Team: desk}\nvalues:\n  training:\n    level: {FC: FULL_COURSE}\n",
    }
    for name, text in files.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")


def test_audit_scenarios_lint_and_templates(folder, tariffcheck):
    code, printed = tariffcheck("audit", "in", "--rules", "rules", "--config", "c.yaml", "--rule", "acme.*")
    assert (code, "A lapsed" in printed, "B lapsed" in printed, "closed book" in printed) == (1, True, False, True)
    assert tariffcheck("test", ".") == (0, "2 scenarios passed, 0 failed.\n")
    assert tariffcheck("lint")[0] == 0
    assert tariffcheck("inputs", "--rules", "rules", "--rule", "acme.training", "--templates", "blank")[0] == 0
    assert Path("blank/training.csv").read_text(encoding="utf-8-sig").strip() == "desk,level,expires_on"
    assert "'training' is not a table" in tariffcheck("audit", "in", "--config", "c.yaml")[1]


def test_watch(folder, tariffcheck):
    pytest.importorskip("durable")
    Path("in/tags.csv").unlink()
    Path("in/more.jsonl").write_text(
        '{"table": "training", "Team": "C", "level": "FC", "expires_on": "2020-01-01"}\n'
        '{"table": "request_history", "assignment_ref": 1, "status": "QUEUED", "time_of_update": "2025-01-01 10:00"}\n'
    )
    _, printed = tariffcheck("watch", "in", "--replay", "--rules", "rules", "--config", "c.yaml")
    alerts = [json.loads(line) for line in printed.splitlines() if line.startswith("{")]
    assert sorted(alert["subject"] for alert in alerts if alert["rule"] == "acme.training") == ["A", "C"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("name: training", "name: tags", "acme.yaml:3: table tags is already defined"),
        ("name: training", "name: request", "'request' is the name of a fact"),
        ("key: [desk]", "key: [dsk]", "Did you mean 'desk'"),
        ("about: Its last day", "about: Its last day, default: soon", "acme.yaml:10: 'soon' cannot be the default"),
    ],
)
def test_a_faulty_definition(folder, tariffcheck, old, new, words):
    Path("rules/acme.yaml").write_text(RULES.replace(old, new), encoding="utf-8")
    code, printed = tariffcheck("audit", "in", "--rules", "rules")
    assert (code, words in printed) == (2, True)
