"""Working folders, named for the process that made them, so that a later run can clear those of a killed one."""

import os
import platform
import re
import shutil
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

_HOST = f"{zlib.crc32(os.fsencode(platform.node())):08x}"


def maker() -> str:
    """This machine and process, as part of a folder's name."""
    return f"{_HOST}-{os.getpid()}-"


def abandoned(home: Path, prefix: str) -> Iterator[Path]:
    """The folders in `home` that a process of this machine made under the prefix, and did not live to remove."""
    pattern = re.compile(rf"{re.escape(prefix)}{_HOST}-(\d{{1,9}})-\w+")
    with suppress(OSError):
        for entry in list(os.scandir(home)):
            if (named := pattern.fullmatch(entry.name)) and entry.is_dir(follow_symlinks=False):
                import psutil

                if not psutil.pid_exists(int(named[1])):
                    yield Path(entry.path)


def scratch_folder(home: Path | None = None) -> TemporaryDirectory[str]:
    """A folder for working files, by default in the system's temporary folder."""
    _clear(home or Path(gettempdir()))
    return TemporaryDirectory(prefix=f"tariffcheck-{maker()}", dir=home, ignore_cleanup_errors=True)


@cache
def _clear(home: Path) -> None:
    for folder in abandoned(home, "tariffcheck-"):
        shutil.rmtree(folder, ignore_errors=True)
