"""An audit folder is written whole or not at all."""

import errno
import subprocess
import sys
from pathlib import Path

import pytest

from checker.report import folder

ROOT = Path(__file__).parents[2]
KILLED = "import os, sys; from checker.report import folder; folder.write_page = lambda *_: os._exit(9)\n"
AUDIT = f"import sys; sys.path.insert(0, {str(ROOT)!r}); {{}}from checker.cli import main; sys.exit(main())"


def contents(out="out"):
    return {file.name: file.read_bytes() for file in Path(out).iterdir() if file.is_file()}


@pytest.fixture
def earlier(tariffcheck, constraints_file):
    tariffcheck("audit", constraints_file, "--out", "out", "--as-of", "2024-07-01")
    Path("out/notes.txt").write_text("mine", encoding="utf-8")
    return contents()


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left on device")])
def test_an_interrupt_or_a_full_disk_changes_nothing(tariffcheck, constraints_file, earlier, monkeypatch, fault):
    def fail(*_):
        raise fault

    monkeypatch.setattr(folder, "write_page", fail)
    assert [tariffcheck("audit", constraints_file, "--out", out)[0] for out in ("out", "fresh")] == [2, 2]
    assert contents() == earlier
    assert sorted(path.name for path in Path().iterdir()) == ["constraints.csv", "out"]


@pytest.mark.parametrize(
    ("command", "given", "writer"),
    [("bill", "demo/billing", "checker.report.sheets"), ("price", "pricing/five-bus.m", "checker.report.prices")],
)
def test_a_full_disk_leaves_earlier_bills_and_prices(tariffcheck, monkeypatch, command, given, writer):
    def fail(file, *_):
        file.write_text("half", encoding="utf-8")
        raise OSError(errno.ENOSPC, "No space left on device")

    assert tariffcheck(command, ROOT / "examples" / given, "--out", "out")[0] == 0
    whole = contents()
    monkeypatch.setattr(f"{writer}.write_csv", fail)
    assert tariffcheck(command, ROOT / "examples" / given, "--out", "out")[0] == 2
    assert contents() == whole


def test_an_interrupt_while_files_are_swapped_is_undone(tariffcheck, constraints_file, earlier, monkeypatch):
    replace, calls = Path.replace, []

    def interrupted(source, target):
        calls.append(source)
        if len(calls) == 6:
            raise KeyboardInterrupt
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", interrupted)
    assert tariffcheck("audit", constraints_file, "--out", "out")[0] == 2
    assert contents() == earlier


def test_a_kill_leaves_the_earlier_audit(constraints_file, earlier):
    command = [sys.executable, "-c", AUDIT.format(KILLED), "audit", constraints_file, "--out", "out"]
    assert subprocess.run(command, check=False).returncode == 9
    assert contents() == earlier


def test_two_audits_at_once_leave_one_whole(tariffcheck, constraints_file):
    command = [sys.executable, "-c", AUDIT.format(""), "audit", constraints_file, "--out", "out", "--as-of"]
    audits = [subprocess.Popen([*command, day], stdout=subprocess.DEVNULL) for day in ("2024-07-01", "2024-08-01")]
    assert [audit.wait() for audit in audits] == [1, 1]
    assert tariffcheck("verify", "out")[0] == 0
