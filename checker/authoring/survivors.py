"""The reasons why certain mutants cannot be caught, kept in files named survivors.yaml among the features."""

from typing import Literal

from checker.authoring.project import Project
from checker.rulebook.entry import Part
from checker.rulebook.yamlfile import read_model

NAME = "survivors.yaml"


class Survivors(Part):
    because: str
    changes: list[str]
    """As `tariffcheck test --mutate` prints them."""


class SurvivorFile(Part):
    version: Literal[1] = 1
    survivors: list[Survivors]


def explanations(project: Project) -> dict[str, str]:
    files = [file for folder in project.features for file in sorted(folder.rglob(NAME))]
    groups = [group for file in files for group in read_model(file, SurvivorFile)[0].survivors]
    return {change: group.because for group in groups for change in group.changes}
