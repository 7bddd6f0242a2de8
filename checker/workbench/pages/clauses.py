"""Browsing the rulebook."""

import re
from functools import cache

from flask import Blueprint, Response, abort

from checker.authoring.browsable import scenarios_by_rule
from checker.authoring.coverage import section_coverage
from checker.locations import bundled
from checker.report.legend import cite
from checker.rulebook import Parameter, Rule, Rulebook
from checker.workbench.bench import bench
from checker.workbench.rendering import page

pages = Blueprint("clauses", __name__, url_prefix="/rulebook")


@pages.get("/")
def index() -> Response:
    book = bench().book
    sections = {document.id: section_coverage(book, document) for document in book.documents.values()}
    return page("clauses", book=book, sections=sections)


@pages.get("/<rule_id>")
def rule(rule_id: str) -> Response:
    book = bench().book
    found = book.rules.get(rule_id) or abort(404)
    return page("rule", rule=found, clause=cite(book, found), values=_values(book, found), examples=examples(found))


def examples(rule: Rule) -> list[str]:
    """The rule's built-in scenarios, as they are written."""
    home, file = bundled("rules"), rule.place.file
    return _scenarios_in(file.parent.relative_to(home).as_posix()).get(rule.id, []) if file.is_relative_to(home) else []


@cache
def _scenarios_in(folder: str) -> dict[str, list[str]]:
    """The features mirror the rules, and to read them all takes seconds."""
    features = bundled("features") / folder
    return scenarios_by_rule([features]) if features.is_dir() else {}


def _values(book: Rulebook, rule: Rule) -> list[Parameter]:
    """Those that it names, itself or through a function or its fact, and then the others of its section."""
    texts, names = [rule.when, rule.test, *rule.steps.values(), book.fact(rule.for_each).sql], dict[str, None]()
    for text in texts:
        for name in re.findall(r"\w+", text or ""):
            if name not in names and name in book.functions:
                texts.append(book.functions[name].sql)
            names[name] = None
    names |= {each.name: None for each in book.parameters.values() if each.source == rule.source}
    return [book.parameters[name] for name in names if name in book.parameters]
