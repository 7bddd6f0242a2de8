"""The wheel carries all that the command needs outside the checkout."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path


def test_the_demo_runs_from_a_wheel(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=Path(__file__).parents[1], check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, check=True, capture_output=True
        )

    home = python("-c", "from checker.locations import bundled; print(bundled('features'))").stdout.decode().strip()
    assert Path(home).is_relative_to(tmp_path)
    python("-m", "checker", "demo", "--out", "demo")
    assert "violations found" in (tmp_path / "demo" / "report.html").read_text(encoding="utf-8")
