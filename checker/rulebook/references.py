"""Checks that the names by which a rulebook's entries point at each other, and at inputs, exist."""

from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase
from graphlib import CycleError, TopologicalSorter

from checker.errors import RulebookError, suggest
from checker.rulebook.book import Rulebook
from checker.rulebook.config import Config
from checker.rulebook.models import Fact, Rule
from checker.rulebook.needs import alternatives
from checker.rulebook.reliance import Bases
from checker.rulebook.yamlfile import Place


def check_references(book: Rulebook) -> None:
    _raise([fault for fact in book.facts.values() for fault in _fact_faults(book, fact)])
    _raise(_circle({name: [fact.extends] for name, fact in book.facts.items() if fact.extends}, book))
    faults = [fault for rule in book.rules.values() for fault in _rule_faults(book, rule)]
    for clause in book.unchecked:
        faults += _unknown(clause.source.document, book.documents, "document", clause.place.at("source"))
    for reason in book.reasons.values():
        faults += (fault for name in reason.any_of for fault in _unknown(name, book.reasons, "reason", reason.place))
    for group in book.groups.values() if not book.proposals else ():  # a proposal may retire their rules
        for pattern in group.rules:
            if not any(fnmatchcase(rule_id, pattern) for rule_id in book.rules):
                faults.append(f"{group.place.at('rules')}: there is no rule '{pattern}'.{suggest(pattern, book.rules)}")
    for name in book.functions.keys() & book.parameters.keys():
        faults.append(f"{book.functions[name].place}: '{name}' is also the name of a parameter")
    for escalation in book.escalations.values():
        faults += _unknown(escalation.source.document, book.documents, "document", escalation.place.at("source"))
        for counted in escalation.counts:
            faults += _unknown(counted, [*book.rules, *book.escalations], "rule", escalation.place.at("counts"))
        if escalation.id in book.rules:
            faults.append(f"{escalation.place}: '{escalation.id}' is also the id of a rule")
    _raise(faults)
    _raise(_circle({escalation.id: escalation.counts for escalation in book.escalations.values()}, book))
    _raise(_circle({rule.id: rule.yields_to for rule in book.rules.values()}, book))
    _raise(_circle({reason.name: reason.any_of for reason in book.reasons.values()}, book))


def check_config(book: Rulebook, config: Config, place: Place) -> None:
    faults = [f"{place.at(*keys)}: {cause}" for keys, cause in config.faults(book.tables)]
    for name in config.covers:
        faults += _unknown(name, book.tables, "input table", place.at("covers", name))
    _raise(faults)


def _raise(faults: list[str]) -> None:
    if faults:
        raise RulebookError(*faults)


def _unknown(name: str | None, known: Collection[str], kind: str, place: Place) -> Iterator[str]:
    if name and name not in known:
        yield f"{place}: there is no {kind} '{name}'.{suggest(name, known) or ' Known: ' + ', '.join(sorted(known))}"


def _circle(graph: dict[str, list[str]], book: Rulebook) -> list[str]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        names = error.args[1]
        entry = book.rules.get(names[0]) or book.escalations.get(names[0]) or (book.reasons | book.facts)[names[0]]
        return [f"{entry.place}: these depend on each other in a circle: {', '.join(names)}"]
    return []


def _need_faults(book: Rulebook, needs: list[str], place: Place) -> Iterator[str]:
    for need in needs:
        for table, column, _ in alternatives(need):
            yield from _unknown(table, book.tables, "input table", place)
            if table in book.tables:
                yield from _unknown(column, book.tables[table].columns, f"column of {table} named", place)


def _basis_faults(book: Rulebook, bases: Bases, place: Place) -> Iterator[str]:
    for index, basis in enumerate(bases or ()):
        columns = [*filter(None, [basis.by]), *(name for spread in basis.spreads for name in spread)]
        yield from _need_faults(book, [basis.want, *(f"{basis.table}.{name}" for name in columns)], place.at(index))


def _fact_faults(book: Rulebook, fact: Fact) -> Iterator[str]:
    if fact.name in book.tables or fact.name == "sources":
        yield f"{fact.place}: '{fact.name}' is the name of an input table; give the fact another"
    yield from _unknown(fact.base, book.tables, "input table", fact.place.at("base"))
    yield from _unknown(fact.extends, book.facts, "fact", fact.place.at("extends"))
    yield from _need_faults(book, fact.needs, fact.place.at("needs"))
    for name, field in fact.fields.items():
        yield from _need_faults(book, field.needs, fact.place.at("fields", name))
        yield from _basis_faults(book, field.rests_on, fact.place.at("fields", name, "rests_on"))
    yield from _basis_faults(book, fact.rests_on, fact.place.at("rests_on"))


def _rule_faults(book: Rulebook, rule: Rule) -> Iterator[str]:
    yield from _unknown(rule.source.document, book.documents, "document", rule.place.at("source"))
    yield from _need_faults(book, rule.needs, rule.place.at("needs"))
    yield from _basis_faults(book, rule.rests_on, rule.place.at("rests_on"))
    yield from _need_faults(book, [lack.for_want_of for lack in rule.unjudged_if], rule.place.at("unjudged_if"))
    for name in rule.review_if:
        if isinstance(name, str):
            yield from _unknown(name, book.reasons, "reason", rule.place.at("review_if"))
    if rule.for_each not in book.facts and rule.for_each not in book.tables:
        judged = [name for name in book.facts if book.fact(name).key and not name.startswith("_")]
        yield from _unknown(rule.for_each, [*judged, *book.tables], "fact", rule.place.at("for_each"))
    elif rule.for_each in book.facts and not book.fact(rule.for_each).key:
        yield f"{rule.place.at('for_each')}: the fact '{rule.for_each}' has no `key`, so its records cannot be judged"
    for other in rule.yields_to:
        yield from _unknown(other, book.rules, "rule", rule.place.at("yields_to"))
        if other in book.rules and book.rules[other].for_each != rule.for_each:
            yield f"{rule.place.at('yields_to')}: '{other}' judges another fact than '{rule.for_each}'"
