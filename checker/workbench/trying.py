"""A scenario's text, run as a task against the folder's rules."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from checker.authoring.project import Project
from checker.authoring.trial import FeatureTrial, try_feature
from checker.inputs.dataset import Progress
from checker.jobs.opening import open_rulebook
from checker.locations import bundled
from checker.rulebook import Rulebook
from checker.rulebook.loading import known_proposals
from checker.workbench.workspace import FEATURES, PROPOSALS, RULES, Workspace


class _FolderProject(Project):
    @cached_property
    def rulebook_with(self) -> Callable[[tuple[str, ...]], Rulebook]:
        """A step may name a proposal by its path, which must then lie in the folder."""
        load = Project(self.features, self.folders).rulebook_with

        def within(proposals: tuple[str, ...]) -> Rulebook:
            for name in {*proposals} - known_proposals(self.folders).keys():
                Workspace(Path.cwd().resolve()).tree(Path(name))
            return load(proposals)

        return within


def project_in(workspace: Workspace) -> Project:
    features = workspace.tree(FEATURES)
    has_rules = workspace.rules or workspace.path(PROPOSALS).is_dir()
    return _FolderProject(
        (features if features.is_dir() else bundled("features"),), (workspace.tree(RULES),) if has_rules else ()
    )


def run_text(workspace: Workspace, text: str, progress: Progress) -> FeatureTrial:
    progress("Reading the rulebook")
    project = project_in(workspace)
    open_rulebook(project.folders)
    progress("Playing the steps")
    return try_feature(project, text)
