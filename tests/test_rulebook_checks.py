"""The built-in rules are not type-checked on every run, so they are here."""

import pytest

from checker.engine.checking import find_faults
from checker.rulebook import load_rulebook
from checker.rulebook.loading import known_proposals


def test_every_built_in_rule_and_fact_is_sound():
    book = load_rulebook()
    assert find_faults(book, book.rules.values(), book.facts) == []


@pytest.mark.parametrize("name", known_proposals())
def test_every_built_in_proposal_is_sound(name):
    base, book = load_rulebook(), load_rulebook(proposals=[name])
    rules = [rule for rule in book.rules.values() if rule is not base.rules.get(rule.id)]
    facts = [fact.name for fact in book.facts.values() if fact is not base.facts.get(fact.name)]
    assert find_faults(book, rules, facts) == []
