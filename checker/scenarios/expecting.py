"""The `Then` steps."""

from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from checker.clock.eastern import instant
from checker.compiler.outcomes import FINDINGS, Outcome
from checker.errors import suggest
from checker.findings.finding import COLUMNS, Finding
from checker.rulebook.wording import in_words
from checker.scenarios.cells import StepFailed, cell_value, time_in
from checker.scenarios.explaining import as_seen, records_under
from checker.scenarios.vocabulary import STEPS, Step, step
from checker.scenarios.world import World

Records = list[dict[str, str]]

_OUTCOMES = {outcome.word.replace("_", " "): outcome for outcome in Outcome}
_REPORTED = {outcome.word for outcome in FINDINGS}
_WORDED = ("message", "expected", "actual")


def _findings(world: World, rule: str) -> list[Finding]:
    return [record for record in records_under(world, rule) if record.outcome in _REPORTED]


def _fail(world: World, rule: str, expectation: str) -> StepFailed:
    lines = [f"expected {expectation} under {rule}, but:", *as_seen(world, rule)]
    return StepFailed("\n  ".join(lines))


@step("Then", "the outcome of {rule} is {outcome}")
def outcome_is(world: World, rule: str, outcome: str) -> None:
    """violation, review or undetermined: exactly one finding, of that kind. pass: a record passes and none is
    reported. not applicable, not judged, outside period: no record is examined, for that reason.
    not run: an input is lacking."""
    if outcome not in _OUTCOMES:
        raise StepFailed(f"'{outcome}' is not an outcome.{suggest(outcome, _OUTCOMES)}")
    world.judge([rule])
    wanted, tally = _OUTCOMES[outcome], world.result(rule).tallies[rule]
    reported = [finding.outcome for finding in _findings(world, rule)]
    if wanted in FINDINGS:
        met = reported == [wanted.word]
    elif wanted == Outcome.PASS:
        met = tally.counts[wanted] > 0 and not reported
    elif wanted == Outcome.NOT_APPLICABLE:
        met = not tally.needs and tally.counts.total() == tally.counts[wanted]
    else:
        met = not tally.examined and bool(tally.counts[wanted] or (wanted == Outcome.NOT_RUN and tally.needs))
    if not met:
        raise _fail(world, rule, f"'{outcome}'")


def _shorthand(wording: str, outcome: str) -> Step:
    return Step("Then", wording, f"The outcome is {outcome}.", lambda world, rule: outcome_is(world, rule, outcome))


STEPS += [
    _shorthand("it violates {rule}", "violation"),
    _shorthand("it passes {rule}", "pass"),
    _shorthand("it needs review under {rule}", "review"),
    _shorthand("it is undetermined under {rule}", "undetermined"),
    _shorthand("it is not judged under {rule}", "not judged"),
    _shorthand("{rule} does not apply", "not applicable"),
    _shorthand("{rule} is not run", "not run"),
]


@step("Then", "{rule} finds:")
def finds(world: World, rule: str, records: Records) -> None:
    """Exactly these findings, in any order, by any columns of findings.csv. A message need only contain the cell."""
    world.judge([rule])
    found = [{name: getattr(finding, name) for name in COLUMNS} for finding in _findings(world, rule)]
    if world.result(rule).tallies[rule].needs or not same_rows(records, found, COLUMNS):
        raise _fail(world, rule, f"the findings {records}")


@step("Then", 'the message says "{words}"')
def message_says(world: World, words: str) -> None:
    """A finding of the rule or section last named has these words in its message."""
    if not (rules := world.last_rules):
        raise StepFailed("name a rule in an earlier step")
    if not any(words in finding.message for rule in rules for finding in _findings(world, rule)):
        raise _fail(world, max(rules, key=lambda rule: len(_findings(world, rule))), f'a message with "{words}"')


@step("Then", "the fact {fact} holds:")
def fact_holds(world: World, fact: str, records: Records) -> None:
    """Exactly these rows, in any order, by the fields given. A blank cell is not compared."""
    if fact not in world.book.facts:
        raise StepFailed(f"there is no fact '{fact}'.{suggest(fact, world.book.facts)}")
    rows = world.fact_rows(fact)
    if not same_rows(records, rows, tuple(world.engine.facts.fields(world.book, fact))):
        shown = [", ".join(f"{name} = {in_words(row[name])}" for name in (records or [row])[0]) for row in rows]
        raise StepFailed("\n  ".join([f"the fact {fact} holds:", *(shown or ["no record"])]))


def same_rows(expected: Records, actual: list[dict[str, Any]], known: tuple[str, ...]) -> bool:
    for name in expected[0] if expected else ():
        if name not in known:
            raise StepFailed(f"there is no column '{name}'.{suggest(name, known)}")
    left = list(actual)
    for record in sorted(expected, key=lambda cells: -sum(map(bool, cells.values()))):
        fits = (row for row in left if all(_same(name, cell, row[name]) for name, cell in record.items() if cell))
        if (row := next(fits, None)) is None:
            return False
        left.remove(row)
    return not left


def _same(name: str, cell: str, value: Any) -> bool:
    text = cell_value(cell)
    if text is None or value is None:
        return text is None and value is None
    with suppress(ValueError, ArithmeticError):
        if isinstance(value, bool):
            return text.lower() in (("true", "yes") if value else ("false", "no"))
        if isinstance(value, float):
            return abs(float(text) - value) < 1e-6
        if isinstance(value, int | Decimal):
            return Decimal(text) == value
        if isinstance(value, datetime | date):
            return time_in(text) == instant(value)
    return text in value if name in _WORDED else text == in_words(value)
