"""A cached plan is used under a config only where compiling again would give the same."""

from datetime import UTC, datetime

import pytest

from checker.compiler.planner import plan_rule
from checker.compiler.reuse import left_alone
from checker.engine.judging import Engine
from checker.inputs import from_rows
from checker.rulebook import load_rulebook

SETTINGS = "set: {price_rounding: 0.05, holidays: 4 July, miso_points: [MECS], feed_minutes: [[RT, 15]]}"


def test_reused_plans_are_those_that_compiling_gives(tmp_path):
    (tmp_path / "config.yaml").write_text(SETTINGS, encoding="utf-8")
    book = load_rulebook(config=tmp_path / "config.yaml")
    reused = [rule for rule in book.rules.values() if left_alone(book, rule)]
    assert 50 < len(reused) < len(book.rules) - 20
    with from_rows({}) as empty:
        engine = Engine(empty)
        engine.facts.store_all = True
        engine.facts.begin(datetime.now(UTC), book)
        for rule in reused:
            assert engine.plan(book, rule) == plan_rule(book, rule, engine.facts.fields(book, rule.for_each)), rule.id


@pytest.mark.parametrize(
    "entry",
    [
        "functions: [{name: later, about: A., arguments: [a, b], sql: a}]",
        "documents: [{id: practices, title: Ours}]",
    ],
)
def test_nothing_is_reused_once_more_than_values_are_replaced(entry, tmp_path):
    (tmp_path / "proposal.yaml").write_text(entry, encoding="utf-8")
    book = load_rulebook(proposals=[tmp_path / "proposal.yaml"])
    assert not any(left_alone(book, rule) for rule in book.rules.values())
