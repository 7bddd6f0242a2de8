"""No command removes or overwrites a file of the user's."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from checker.folders.receipts import RECEIPT, json_bytes

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
COMMANDS = {
    "shadow_bill.csv": ["bill", EXAMPLES / "demo/billing", "--as-of", "2024-12-31"],
    "lmps.csv": ["price", EXAMPLES / "pricing/five-bus.m"],
    "comparison.csv": ["compare", "constraints.csv", "--with", EXAMPLES / "proposals/real-time-factor-1500.yaml"],
    "rulebook.html": ["rulebook"],
    "config.schema.json": ["schemas"],
}
AUDIT = ["audit", "constraints.csv", "--as-of", "2024-07-01", "--out"]
KILLED_AT_MOVE = """
import os, pathlib, sys
from checker.cli import main
replace, moves = pathlib.Path.replace, []
def killed(source, target):
    moves.extend([source] * (".tariffcheck-" in f"{source}{target}"))
    return os._exit(9) if len(moves) == int(sys.argv[1]) else replace(source, target)
pathlib.Path.replace = killed
main(sys.argv[2:])
"""

pytestmark = pytest.mark.usefixtures("constraints_file")


def mine(*names):
    Path("out").mkdir(exist_ok=True)
    for name in names:
        Path("out", name).write_text("mine", encoding="utf-8")


def contents():
    return {file.name: file.is_file() and file.read_bytes() for file in Path("out").iterdir()}


def test_files_that_the_run_does_not_need_stay(tariffcheck):
    mine("baseline.csv", "findings.xlsx", "junit.xml")
    before = contents()
    assert [tariffcheck(*AUDIT, "out")[0] for _ in range(2)] == [1, 1]
    assert before.items() <= contents().items()


@pytest.mark.parametrize(
    ("name", "command"), [*COMMANDS.items(), ("report.html", AUDIT[:-1]), ("manifest.json", AUDIT[:-1])]
)
def test_a_run_that_needs_the_name_is_refused_before_any_work(tariffcheck, name, command):
    mine(name)
    Path("constraints.csv").unlink()
    code, said = tariffcheck(*command, "--out", "out")
    assert (code, contents()) == (2, {name: b"mine"})
    assert f"{name}: is not ours" in said


def test_an_annotated_workbook_is_the_users_and_an_untouched_one_is_ours(tariffcheck):
    tariffcheck(*AUDIT, "out", "--xlsx", "--junit")
    mine("findings.xlsx")
    code, said = tariffcheck(*AUDIT, "out", "--xlsx")
    assert code == 2
    assert "findings.xlsx: was changed after tariffcheck wrote it" in said
    assert tariffcheck(*AUDIT, "out")[0] == 1
    assert contents()["findings.xlsx"] == b"mine"
    assert "junit.xml" not in contents()


def test_an_edited_manifest_is_the_users(tariffcheck):
    tariffcheck(*AUDIT, "out")
    manifest = Path("out/manifest.json")
    manifest.write_bytes(manifest.read_bytes().replace(b"2024-07-01", b"2024-07-02"))
    assert tariffcheck(*AUDIT, "out")[0] == 2


def test_an_audit_folder_without_a_checksum_is_reused(tariffcheck):
    tariffcheck(*AUDIT, "out")
    manifest = json.loads(Path("out/manifest.json").read_bytes())
    del manifest["checksum"]
    Path("out/manifest.json").write_bytes(json_bytes(manifest))
    assert tariffcheck(*AUDIT, "out")[0] == 1


@pytest.mark.parametrize(("name", "command"), COMMANDS.items())
def test_a_folder_is_reused_until_its_file_is_changed(tariffcheck, name, command):
    assert [tariffcheck(*command, "--out", "out")[0] for _ in range(2)] == [0, 0]
    with Path("out", name).open("a", encoding="utf-8") as file:
        file.write("my note\n")
    before = contents()
    assert tariffcheck(*command, "--out", "out")[0] == 2
    assert contents() == before


def test_folders_of_the_first_release_are_reused_and_their_files_kept(tariffcheck):
    shutil.copytree(Path(__file__).with_name("release-0.1.0"), "out")
    before = contents()
    for command in COMMANDS.values():
        assert tariffcheck(*command, "--out", "out")[0] == 0
    assert RECEIPT in contents()
    assert set(before.values()) <= {file.read_bytes() for file in Path("out").rglob("*") if file.is_file()}


def test_an_audit_into_its_input_folder_hides_no_input(tariffcheck):
    Path("in").mkdir()
    shutil.move("constraints.csv", "in")
    first, second = (tariffcheck("audit", "in", "--as-of", "2024-07-01", "--out", "in") for _ in range(2))
    assert first == second
    assert first[0] == 1
    assert tariffcheck("verify", "in")[0] == 0


@pytest.mark.parametrize("move", [1, 3, 7])
def test_the_next_run_clears_up_after_a_kill(tariffcheck, tmp_path, monkeypatch, move):
    tariffcheck(*AUDIT, "out")
    mine("notes.txt")
    before = contents()
    command = [sys.executable, "-c", KILLED_AT_MOVE, str(move), *AUDIT, "out", "--junit"]
    assert subprocess.run(command, check=False, env=os.environ | {"PYTHONPATH": str(ROOT)}).returncode == 9
    assert contents().keys() - before.keys()
    assert tariffcheck(*AUDIT, "out")[0] == 1
    assert contents() == before


def test_a_killed_runs_working_folder_is_cleared(tariffcheck, tmp_path, monkeypatch):
    (home := tmp_path / "temporary").mkdir()
    script = "import os; from checker.folders.leftovers import *; kept = scratch_folder(); os._exit(9)"
    subprocess.run([sys.executable, "-c", script], check=False, cwd=ROOT, env=os.environ | {"TMPDIR": str(home)})
    (left,) = home.iterdir()
    monkeypatch.setattr(tempfile, "tempdir", str(home))
    tariffcheck(*AUDIT, "out")
    assert not left.exists()
