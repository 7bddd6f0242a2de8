"""What version 0.1.0 offered to users' rules and scenarios is still there."""

from datetime import UTC, datetime
from pathlib import Path

import pytest

import checker
from checker.authoring.project import Project
from checker.engine.facts import Facts
from checker.inputs import from_rows, tables
from checker.locations import bundled
from checker.rulebook import load_rulebook
from checker.rulebook.released import released

OWN_NAMES = """
version: 1
functions:
  - {name: stood_at, about: Ours., arguments: [mw], sql: mw > 50}
facts:
  - {name: holding, about: Ours., extends: request, sql: select * from request where customer_code = 'SYNHERON'}
rules:
  - id: our.size
    title: Small
    source: {document: practices, section: "1.6"}
    for_each: holding
    require: not stood_at(mw)
    message: Too large.
  - id: our.grant
    title: Granted
    source: {document: practices, section: "1.6"}
    for_each: request
    let: {granted_at: time_queued}
    require: granted_at < start_time
    message: Late.
"""


@pytest.mark.parametrize("shelf", ["facts", "parameters", "functions", "rules", "charts", "escalations"])
def test_every_name_is_kept(shelf):
    assert sorted(released()[shelf].keys() - getattr(load_rulebook(), shelf).keys()) == []


def test_every_field_and_column_is_kept():
    book = load_rulebook()
    with from_rows({}) as empty:
        facts = Facts(empty)
        facts.store_all = True
        facts.begin(datetime.now(UTC), book)
        now = {name: facts.fields(book, name) for name in (*book.facts, *tables())}
    then = released()["facts"] | released()["tables"]
    assert [f"{name}.{f}" for name, fields in then.items() for f in fields.split() if f not in now.get(name, ())] == []


def test_functions_and_parameters_take_what_they_took():
    book = load_rulebook()
    assert {name: " ".join(book.functions[name].arguments) for name in released()["functions"]} == released()[
        "functions"
    ]
    for name, parts in released()["parameters"].items():
        assert [*book.parameters[name].keys, *book.parameters[name].columns][: len(parts.split())] == parts.split()


def test_every_step_and_phrase_is_kept():
    then = (Path(__file__).with_name("release-0.1.0") / "steps.txt").read_text(encoding="utf-8").splitlines()
    now = {f"{step.keyword} {step.wording}" for step in Project((bundled("features"),), ()).steps}
    assert [wording for wording in then if wording not in now] == []


def test_a_users_names_go_before_newer_built_in_ones(tmp_path):
    (tmp_path / "ours.yaml").write_text(OWN_NAMES, encoding="utf-8")
    filters = checker.Filters(rules=["resale.*", "our.*"])
    demo = bundled("examples/demo") / "billing"
    with_ours = checker.audit(demo, rules=tmp_path, filters=filters, as_of="2025-01-01")
    alone = checker.audit(demo, filters=checker.Filters(rules="resale.*"), as_of="2025-01-01")
    assert with_ours.problems == []
    assert {f.party for f in with_ours.found if f.rule == "our.size"} == {"SYNHERON"}
    assert with_ours.tallies["our.grant"].examined
    assert [f.message for f in with_ours.found if f.rule.startswith("resale")] == [f.message for f in alone.found] != []
