"""Runs the text of a feature, and says what became of each step."""

from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from checker.authoring.project import Project
from checker.findings.finding import Finding
from checker.scenarios.cells import Row
from checker.scenarios.explaining import records_under
from checker.scenarios.form import Fault
from checker.scenarios.running import Scenario, first_failure, parse_feature
from checker.scenarios.verdicts import FOUND
from checker.scenarios.world import StepSkipped, World

Result = Literal["passed", "failed", "skipped", "not run"]


@dataclass(frozen=True)
class StepTrial:
    line: int
    keyword: str
    text: str
    result: Result
    reason: str = ""


@dataclass(frozen=True)
class ScenarioTrial:
    name: str
    line: int
    passed: bool
    steps: list[StepTrial]
    findings: list[Finding]
    """Of the rules that its `Then` steps asked about."""
    rows: dict[str, list[Row]]
    """What was audited, by table."""


@dataclass(frozen=True)
class FeatureTrial:
    faults: list[Fault]
    """In its form. With any, no scenario is run."""
    scenarios: list[ScenarioTrial]


def try_feature(project: Project, text: str, name: str = "scenario.feature") -> FeatureTrial:
    feature = parse_feature(text, Path(name), project.steps)
    return FeatureTrial(feature.faults, [] if feature.faults else [_tried(project, each) for each in feature.scenarios])


def _tried(project: Project, scenario: Scenario) -> ScenarioTrial:
    steps: list[StepTrial] = []
    with closing(World(project.rulebook_with)) as world:
        for line in scenario.steps:
            result: Result = "not run"
            reason = ""
            if all(step.result == "passed" for step in steps):
                try:
                    failed = first_failure(world, [line], project.steps)
                    result, reason = ("failed", failed[1]) if failed else ("passed", "")
                except StepSkipped as skipped:
                    result, reason = "skipped", str(skipped)
            steps.append(StepTrial(line.number, line.keyword, line.text, result, reason))
        judged = [] if world.is_stale else list(world.results)
        findings = [each for rule in judged for each in records_under(world, rule) if each.outcome in FOUND]
        passed = all(step.result == "passed" for step in steps)
        return ScenarioTrial(scenario.name, scenario.line, passed, steps, findings, world.audited)
