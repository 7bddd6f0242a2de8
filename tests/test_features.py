"""Runs every scenario under features/. Set FEATURES to a file or folder there to run only that."""

import os

import pytest
from pytest_bdd import parsers, scenarios, step

from checker.authoring.project import Project
from checker.locations import bundled
from checker.scenarios.vocabulary import perform
from checker.scenarios.world import StepSkipped, World

BUILT_IN = Project((bundled("features"),), ())

scenarios(os.path.abspath(os.environ.get("FEATURES") or bundled("features")))  # noqa: PTH100


@pytest.fixture
def world():
    world = World(BUILT_IN.rulebook_with)
    yield world
    world.close()


@step(parsers.re(r"(?P<text>.+)"))
def any_step(world, text, datatable=None):
    __tracebackhide__ = True
    try:
        perform(world, text, datatable, BUILT_IN.steps)
    except StepSkipped as reason:
        pytest.skip(str(reason))
