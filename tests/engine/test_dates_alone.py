"""A scenario's records, with the time of day cut from when they were queued or submitted, accuse nobody new.

The scenarios in which the time of day decides are run. With ALL_DATES_ALONE set, all are, in about 15 CPU-minutes.
"""

import os
from contextlib import closing

import pytest

from checker.authoring.project import locate
from checker.inputs import from_rows
from checker.scenarios.running import play, runs_one_audit
from checker.scenarios.world import World

PROJECT = locate([], [])
TURNING_ON_THE_TIME = {
    "submitted_at": [
        "What was on a tag by the release time stays",
        "A Defender that is willing to match the Challenger's duration keeps its service",
        "Ramp reserved within an hour of its start expires after 10 minutes without a tag",
        "A place in the queue runs out, and a request that came too late has none",
        "With no history, the reservation's own row bounds when it was confirmed",
        "Only the owner and its registered related accounts may use a reservation",
        "A parent and its non-firm redirect share their MW, and the later tag is at fault",
        "Export credit covers the open exports and the new one",
    ],
    "time_queued": [
        "A later preemption undoes no over-grant, and frees the capacity once",
        "A customer may release up to two hours after queuing, or 30 minutes on the day",
        "The parent is confirmed between the posting and the confirmation of the resale",
        "The first in the queue comes first, even if the second is longer",
        "The rollover runs five years or more, and matches term and price",
        "A request is attested within 24 hours, or PJM ends it",
        "Nothing is due while the window is open",
        "After the window, a request is cut only before service and because another fell short",
        "Capacity that was resold, transferred or firmly redirected first is no longer there",
    ],
}


def accused(world, rules):
    world.judge(rules)
    return {
        (each.rule, each.subject) for rule in rules for each in world.results[rule].found if each.outcome == "violation"
    }


def newly_accused(scenario, column, monkeypatch):
    """A record that was at fault under a rule to which these yield may come under one of them instead."""

    def with_dates_alone(*arguments, **options):
        dataset = from_rows(*arguments, **options)
        for source in (source for source in dataset.sources if column in source.columns):
            dataset.connection.execute(f"UPDATE {source.table} SET {column} = date_trunc('day', {column})")
            source.dated_only = frozenset([column])
        return dataset

    with closing(World(PROJECT.rulebook_with)) as world, monkeypatch.context() as patch:
        assert play(world, scenario.steps, PROJECT.steps) is None
        rules = list(world.results)
        if not rules or not any(row.get(column) for rows in world.audited.values() for row in rows):
            return set()
        before = accused(world, rules)
        for rule in rules:
            before |= {(rule, subject) for _, subject in accused(world, world.book.rules[rule].yields_to)}
        patch.setattr("checker.scenarios.world.from_rows", with_dates_alone)
        world.run()
        world.engine.facts.recall = None
        return accused(world, rules) - before


@pytest.mark.parametrize(("column", "name"), [(key, name) for key, own in TURNING_ON_THE_TIME.items() for name in own])
def test_where_the_time_of_day_decides(column, name, monkeypatch):
    scenarios = [each for each in PROJECT.scenarios if each.name == name]
    assert scenarios
    assert not [found for each in scenarios for found in newly_accused(each, column, monkeypatch)]


@pytest.mark.skipif(not os.environ.get("ALL_DATES_ALONE"), reason="set ALL_DATES_ALONE")
@pytest.mark.parametrize("column", TURNING_ON_THE_TIME)
def test_in_every_scenario(column, monkeypatch):
    scenarios = [each for each in PROJECT.scenarios if runs_one_audit(each) and "practices" in each.file.parts]
    assert not [(each.name, found) for each in scenarios for found in newly_accused(each, column, monkeypatch)]
