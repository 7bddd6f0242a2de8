"""The steps for the watcher: time passes, and alerts are expected."""

import json
from typing import Any

from checker.clock.eastern import instant, iso
from checker.errors import suggest
from checker.inputs.tables.schema import table_named
from checker.rulebook import Rulebook
from checker.scenarios.cells import StepFailed, cell_value, time_in
from checker.scenarios.expecting import Records, same_rows
from checker.scenarios.vocabulary import step
from checker.scenarios.world import StepSkipped, World

_COLUMNS = ("event", "subject", "party", "due", "at", "outcome", "message")


@step("When", "the watcher's clock reaches {time}")
def clock_reaches(world: World, time: str) -> None:
    """The rows given so far have arrived by then."""
    moment = time_in(cell_value(time) or "")
    if world.timeline and moment < world.timeline[-1][0]:
        raise StepFailed("the watcher's clock cannot go back")
    world.timeline.append((moment, {table: len(rows) for table, rows in world.filled_rows().items()}))


@step("When", "another {length} passes", "another {length} pass")
def time_passes(world: World, length: str) -> None:
    """As in `another 10 minutes pass`."""
    if not world.timeline:
        raise StepFailed("say what the watcher's clock reaches first")
    clock_reaches(world, f"{iso(world.timeline[-1][0])} + {length}")


@step("Then", "the watcher has said of {rule}:")
def has_said(world: World, rule: str, records: Records) -> None:
    """Exactly these alerts so far, of a rule or an escalation: by event, subject, party, due, at, outcome, message."""
    alerts = _alerts(world, rule)
    if not same_rows(records, alerts, _COLUMNS):
        said = [f"{alert['event']}: {alert['message']}" for alert in alerts] or ["nothing"]
        raise StepFailed("\n  ".join([f"of {rule}, the watcher has said:", *said]))


@step("Then", "the watcher has said nothing of {rule}")
def has_said_nothing(world: World, rule: str) -> None:
    """No alert so far, of a rule or an escalation."""
    has_said(world, rule, [])


def _feeding(book: Rulebook, name: str) -> list[str]:
    counted = book.escalations[name].counts if name in book.escalations else []
    return [name, *(each for other in counted for each in _feeding(book, other))]


def _alerts(world: World, rule: str) -> list[dict[str, Any]]:
    from checker.watch.durable import NotInstalled
    from checker.watch.watcher import Settings, Watcher

    book, rows = world.given_book(), world.filled_rows()
    if rule not in book.rules and rule not in book.escalations:
        raise StepFailed(f"there is no rule or escalation '{rule}'.{suggest(rule, [*book.rules, *book.escalations])}")
    if not world.timeline:
        raise StepFailed("say what the watcher's clock reaches first")
    lines: list[str] = []
    problems: list[str] = []
    try:
        watcher = Watcher(
            book, Settings(only=_feeding(book, rule), declared=world.declared), lines.extend, problems.append
        )
    except NotInstalled:
        raise StepSkipped("it needs the watch extra") from None
    with watcher:
        for moment, counts in world.timeline:
            events = []
            for table, count in counts.items():
                known = table_named(table, [name for row in rows[table] for name in row], book.tables).columns
                supplied = [name for name in known if name not in world.without[table]]
                watcher.records.expect(table, frozenset(supplied))
                events += [{"table": table} | {name: row.get(name) for name in supplied} for row in rows[table][:count]]
            watcher.take_lines("scenario", enumerate((json.dumps(event).encode() for event in events), 1))
            watcher.work(finish=True, heard_until=moment.timestamp())
    if problems:
        raise StepFailed("\n".join(problems))
    alerts = [alert for alert in map(json.loads, lines) if alert["rule"] == rule]
    return [alert | {name: alert[name] and instant(alert[name]) for name in ("due", "at")} for alert in alerts]
