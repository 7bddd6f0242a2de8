"""Each rule's plan: compiled once for a rulebook, and for the built-in rules, kept in the cache."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

from checker.cache import remembered
from checker.compiler.plan import Plan
from checker.compiler.reuse import left_alone
from checker.rulebook import Rule, Rulebook

Fields = Callable[[Rulebook, str], Mapping[str, str]]
"""Gives a fact's fields, with their SQL types."""

_PLANS: WeakKeyDictionary[Rulebook, dict[str, Plan]] = WeakKeyDictionary()


def plan_of(book: Rulebook, rule: Rule, fields: Fields) -> Plan:
    plans = _PLANS.setdefault(book, {})
    if rule.id not in plans:
        if not book.copied_from:
            plans[rule.id] = _cached(book, rule, fields)
        elif left_alone(book, rule):
            plans[rule.id] = plan_of(book.copied_from, rule, lambda _, name: fields(book, name))
        else:
            plans[rule.id] = _compiled(book, rule, fields)
    return plans[rule.id]


def with_precedents(book: Rulebook, rule_ids: Iterable[str]) -> list[Rule]:
    """The rules, and after them those to which they yield."""
    rules = [book.rule(rule_id) for rule_id in rule_ids]
    for rule in rules:
        rules += [book.rules[other] for other in rule.yields_to if all(other != known.id for known in rules)]
    return rules


def _compiled(book: Rulebook, rule: Rule, fields: Fields) -> Plan:
    from checker.compiler.planner import plan_rule  # which imports sqlglot

    return plan_rule(book, rule, fields(book, rule.for_each))


def _cached(book: Rulebook, rule: Rule, fields: Fields) -> Plan:
    """A built-in plan is cached without its rule and fact, which the rulebook has."""
    parts: dict[str, Any] = remembered(
        f"rule-{rule.id}", lambda: vars(_compiled(book, rule, fields)) | {"rule": None, "fact": None}
    )
    return replace(Plan(**parts), rule=rule, fact=book.fact(rule.for_each))
