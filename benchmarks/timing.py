"""The time and memory of a whole Python process. Needs Linux or macOS."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryFile
from typing import BinaryIO

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "29b5f1b"


@dataclass
class Run:
    seconds: float
    cpu: float
    megabytes: float
    printed: str

    def __str__(self) -> str:
        return f"{self.seconds:7.2f} s {self.cpu:7.2f} s of CPU {self.megabytes:6.0f} MB"


def run(*arguments: object, stdin: BinaryIO | None = None, home: Path = ROOT) -> Run:
    with TemporaryFile("w+", encoding="utf-8") as printed:
        began = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdin=stdin, stdout=printed, cwd=home)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - began, os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            sys.exit(f"failed: {arguments}")
        printed.seek(0)
        peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak, printed.read())


def released(folder: Path) -> Path:
    """The first release's source, from this repository's history, as a `home` to run in."""
    home = folder / f"release-{RELEASE}"
    if not home.is_dir():
        archive = folder / "release.zip"
        subprocess.run(["git", "archive", "--output", str(archive), RELEASE], cwd=ROOT, check=True)
        shutil.unpack_archive(archive, home)
        run("-m", "compileall", "-q", "checker", home=home)
    return home


def middle(runs: list[Run]) -> Run:
    return Run(*(median(getattr(each, name) for each in runs) for name in ("seconds", "cpu", "megabytes")), "")
