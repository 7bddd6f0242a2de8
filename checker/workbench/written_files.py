"""Scenarios and proposals that are written on a page and saved as the user's files."""

import hashlib
import re
import shutil
from pathlib import Path

from checker.errors import TariffcheckError
from checker.workbench.workspace import Workspace


def slug(title: str) -> str:
    """A file's name, without its suffix."""
    if not (name := "-".join(re.findall(r"[^\W_]+", title.lower()))[:60].rstrip("-")):
        raise TariffcheckError("Give it a name, with some letters or digits.")
    return name


def stamp_of(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest() if file.is_file() else ""


def save_text(workspace: Workspace, name: Path, text: str, seen: str = "") -> None:
    """A file that is there is replaced only if it still has the stamp with which it was `seen`."""
    file = workspace.path(name).resolve()
    if file.exists() and (not seen or stamp_of(file) != seen):
        cause = "was changed since you opened it" if seen else "is there already"
        raise TariffcheckError(f"{name} {cause}, and is left as it is. Give this one another name.")
    file.parent.mkdir(parents=True, exist_ok=True)
    draft = workspace.path(file.with_name(f".{file.name}.draft"))
    draft.write_text(text, encoding="utf-8")
    if file.exists():
        shutil.copymode(file, draft)
    draft.replace(file)
