"""Keeps what is compiled from the built-in files in the user's cache folder, so that later runs start quickly.

Entries are filed under a hash of the rules and of this package's code, so a change to either starts afresh.
TARIFFCHECK_CACHE names another folder or, set to `off`, turns the cache off.
"""

import hashlib
import os
import shutil
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from threading import get_ident
from typing import TypeVar

from checker.cache.records import read, written
from checker.locations import bundled

Value = TypeVar("Value")

SETTING = "TARIFFCHECK_CACHE"
KEPT = 8
"""How many versions of the rules have their entries kept."""


def remembered(name: str, make: Callable[[], Value]) -> Value:
    """An entry that is absent or damaged is made again; one that cannot be written is just not kept."""
    folder = _folder(os.environ.get(SETTING, ""))
    if folder is None:
        return make()
    with suppress(Exception):
        kept: Value = read((folder / name).read_bytes())
        return kept
    value = make()
    with suppress(OSError):
        partial = folder / f"{name}.{os.getpid()}-{get_ident()}.part"
        partial.write_bytes(written(value))
        partial.replace(folder / name)
    return value


@cache
def _folder(setting: str) -> Path | None:
    if setting == "off":
        return None
    from platformdirs import user_cache_path

    home = Path(setting) if setting else user_cache_path("tariffcheck")
    folder = home / f"rules-{_fingerprint()}"
    try:
        if not folder.is_dir():
            for old in sorted(home.glob("rules-" + "?" * 24), key=os.path.getmtime)[:-KEPT]:
                shutil.rmtree(old, ignore_errors=True)
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        is_private = sys.platform == "win32" or (
            folder.stat().st_uid == os.getuid() and not folder.stat().st_mode & 0o22
        )
    except OSError:
        return None
    return folder if is_private else None


def _fingerprint() -> str:
    package = Path(__file__).parents[1]
    digest = hashlib.sha256(repr([sys.version, *map(version, ("duckdb", "pydantic", "sqlglot"))]).encode())
    folders = [
        bundled("rules"),
        *(package / part for part in ("cache", "clock", "compiler", "engine", "inputs", "rulebook")),
    ]
    for file in sorted(
        file for folder in folders for file in folder.rglob("*.*") if file.suffix in (".py", ".yaml", ".yml")
    ):
        digest.update(os.fsencode(file) + file.read_bytes())
    return digest.hexdigest()[:24]
