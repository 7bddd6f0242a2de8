"""Tells which built-in rules a user's changes leave alone, so that their cached plans still hold."""

from weakref import WeakKeyDictionary

from checker.compiler.definitions import definition, lineage
from checker.rulebook import Rule, Rulebook

_CHANGED: WeakKeyDictionary[Rulebook, set[str] | None] = WeakKeyDictionary()


def left_alone(book: Rulebook, rule: Rule) -> bool:
    """Whether the rule compiles in this copy of a rulebook just as in the original. In doubt, it does not."""
    original = book.copied_from
    if original is None or original.rules.get(rule.id) is not rule:
        return False
    if book not in _CHANGED:
        _CHANGED[book] = _changed_names(book, original)
    changed = _CHANGED[book]
    if not changed:
        return changed is not None
    written = f"{rule.model_dump()} {book.fact(rule.for_each).model_dump(exclude={'sql'})}"
    written += " ".join(str(each.when) for each in book.shared_reasons(rule))
    beneath = (name for step in lineage(book, rule.for_each) for name in definition(original, step).parameters)
    return not _mentions(written, changed) and changed.isdisjoint(beneath)


def _changed_names(book: Rulebook, original: Rulebook) -> set[str] | None:
    """The parameters that were set, with the functions that read them. None where more than that was replaced."""
    for shelf in ("documents", "facts", "functions", "reasons"):
        if any(getattr(book, shelf).get(name) is not entry for name, entry in getattr(original, shelf).items()):
            return None
    changed = {name for name, parameter in original.parameters.items() if book.parameters[name] is not parameter}
    while readers := {name for name, each in original.functions.items() if _mentions(each.sql, changed)} - changed:
        changed |= readers
    return changed


def _mentions(text: str, names: set[str]) -> bool:
    return any(name in text.lower() for name in names)
