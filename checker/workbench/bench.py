"""What the pages share while the server runs."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from threading import Lock

from flask import current_app

from checker.rulebook import Rulebook, load_rulebook
from checker.workbench.tasks import Tasks
from checker.workbench.workspace import Workspace


@dataclass
class Bench:
    workspace: Workspace
    api_url: str | None = None
    notes: list[str] = field(default_factory=list)
    """What the next page will say has been done."""
    user: str = ""
    """Who last recorded a decision."""
    writing: Lock = field(default_factory=Lock)
    """Held while a request changes files."""

    @cached_property
    def tasks(self) -> Tasks:
        return Tasks(self.workspace.root)

    @property
    def book(self) -> Rulebook:
        """With the folder's rules and config as they now are."""
        return _book(self.workspace, self.workspace.fingerprint([]))


@lru_cache(maxsize=1)
def _book(workspace: Workspace, _: object) -> Rulebook:
    config = workspace.config
    return load_rulebook(map(workspace.path, workspace.rules), (), config and workspace.path(config))


def bench() -> Bench:
    """That of the request in hand."""
    found: Bench = current_app.extensions["bench"]
    return found
