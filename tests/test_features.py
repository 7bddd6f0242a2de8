"""Runs every scenario under features/. Set FEATURES to a file or folder there to run only that.

The findings of a scenario are also worded in bulk, and must be the same. That is done once for each rule and outcome,
or with ALL_IN_BULK set, for every scenario.
"""

import os
from contextlib import closing
from dataclasses import asdict
from pathlib import Path

import pytest
from pytest_bdd import parsers, scenarios, step

from checker.authoring.project import Project
from checker.locations import bundled
from checker.scenarios.performing import perform
from checker.scenarios.world import StepSkipped, World

FEATURES = Path(os.environ.get("FEATURES") or bundled("features")).absolute()
BUILT_IN = Project((FEATURES,), ())
REPORTED = ("violation", "review", "undetermined")
COMPARED = set()

scenarios(str(FEATURES))


def test_every_scenario_runs_and_can_fail():
    assert BUILT_IN.form_faults == []


@pytest.fixture
def world(monkeypatch):
    with closing(World(BUILT_IN.rulebook_with)) as world:
        yield world
        monkeypatch.setattr("checker.engine.judging.FEW", 0)
        for rule, result in world.results.items():
            singly = [finding for finding in result.found if finding.outcome in REPORTED and finding.rule == rule]
            kinds = {(rule, finding.outcome) for finding in singly}
            if kinds - COMPARED or (kinds and os.environ.get("ALL_IN_BULK")):
                COMPARED.update(kinds)
                world.engine.facts.is_small = False
                in_bulk = world.engine.judge(world.book, world.as_of, only=[rule]).found
                assert list(map(asdict, in_bulk)) == list(map(asdict, singly))


@step(parsers.re(r"(?P<text>.+)"))
def any_step(world, text, datatable=None):
    __tracebackhide__ = True
    try:
        perform(world, text, datatable, BUILT_IN.steps)
    except StepSkipped as reason:
        pytest.skip(str(reason))
