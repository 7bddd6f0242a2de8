"""Files coming into the folder, and being set aside. None is ever replaced or deleted, and archives stay packed."""

import filecmp
import re
import shutil
from contextlib import suppress
from pathlib import Path
from typing import IO

from checker.errors import TariffcheckError
from checker.folders.leftovers import scratch_folder
from checker.locations import bundled
from checker.workbench.workspace import DEMO, INPUTS, SET_ASIDE, Workspace

UPLOAD_LIMIT = 2**30
"""Bytes, for all the files that are sent at once."""
LIMIT_IN_WORDS = "1 GB"
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def plain_name(given: str) -> str:
    """The last part of a path, as a visible file's name on any system."""
    name = re.sub(r'[<>:"|?*]', "_", re.split(r"[/\\]", given)[-1])
    name = "".join(filter(str.isprintable, name)).lstrip(". ~$").rstrip(". ")
    if not name or len(name.encode()) > 200:
        raise TariffcheckError(f"'{given[:80]}' cannot be the name of a file here; give it a shorter or plainer one.")
    return f"_{name}" if _DEVICE.match(name) else name


def receive(workspace: Workspace, given: str, content: IO[bytes]) -> str:
    """Saves an upload under inputs/. Returns what the user should know of it, if anything."""
    name = INPUTS / plain_name(given)
    workspace.path(INPUTS).mkdir(exist_ok=True)
    with scratch_folder() as scratch:
        with (arrived := Path(scratch, "upload")).open("wb") as stream:
            shutil.copyfileobj(content, stream)
        if workspace.holds(name) and (held := workspace.path(name)).is_file() and filecmp.cmp(arrived, held, False):
            return f"{name.name} is here already."
        hidden = workspace.path(workspace.unused(INPUTS / f".{name.name}.arriving"))
        try:  # so that a file which is cut short is never audited
            shutil.move(arrived, hidden)
            hidden.rename(workspace.path(free := workspace.unused(name)))
        finally:
            hidden.unlink(missing_ok=True)
    if free == name:
        return ""
    return f"There is another {name.name}, so this one is {free.name}. If it replaces the other, set that one aside."


def copy_demo(workspace: Workspace) -> None:
    """One that was set aside comes back, so that there are never two."""
    for name in files_aside(workspace):
        if name.is_relative_to(DEMO):
            _move(workspace, SET_ASIDE / name, name)
    if not any(file.is_relative_to(DEMO) for file in workspace.records().files):
        shutil.copytree(bundled("examples/demo"), workspace.tree(DEMO), dirs_exist_ok=True)


def set_aside(workspace: Workspace, name: Path) -> None:
    """Moves an input file, or a folder of them, out of the audits' way."""
    if not name.parts or not any(file.is_relative_to(name) for file in workspace.records().files):
        raise TariffcheckError(f"{name} is not among the inputs.")
    _move(workspace, name, SET_ASIDE / name)


def files_aside(workspace: Workspace) -> list[Path]:
    home = workspace.root / SET_ASIDE
    files = sorted(home.rglob("*")) if workspace.holds(SET_ASIDE) else []
    return [file.relative_to(home) for file in files if workspace.holds(file) and file.is_file()]


def bring_back(workspace: Workspace, name: Path) -> None:
    if name not in files_aside(workspace):
        raise TariffcheckError(f"{name} is not among the files that were set aside.")
    _move(workspace, SET_ASIDE / name, name)


def _move(workspace: Workspace, name: Path, to: Path) -> None:
    """A folder joins any of its name, so that files keep their paths there and back."""
    source = workspace.path(name)
    if source.is_dir() and not source.is_symlink() and workspace.path(to).is_dir():
        for entry in sorted(source.iterdir()):
            if workspace.holds(entry):
                _move(workspace, name / entry.name, to / entry.name)
        with suppress(OSError):  # it holds a link that leads out
            source.rmdir()
    else:
        workspace.path(to.parent).mkdir(parents=True, exist_ok=True)
        source.rename(workspace.path(workspace.unused(to)))
