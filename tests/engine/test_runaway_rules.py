"""A user's rule that runs away gets a clear answer, as a whole process."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

RULE = """\
rules:
  - {{id: acme.heavy, title: x, source: {{document: practices, section: "1.1"}}, message: x, for_each: {fact},
     require: "{require}"}}
facts:
  - {{name: own, about: x, base: marginal_values, key: [shadow_price], sql: "select * from marginal_values {rest}"}}
"""
ENDLESS = "where shadow_price < (select max(hash(a.range * b.range)) from range(10000000) a, range(10000000) b)"


@pytest.mark.parametrize(
    ("require", "rest", "seconds", "limit"),
    [
        ("true", ENDLESS, "1", "1 seconds"),
        ("length(repeat('abcd', 1000000000 - abs(shadow_price)::integer)) > 0", "", "600", "1.5 GB"),
    ],
    ids=["time", "memory"],
)
def test_a_runaway_is_stopped_and_named(tmp_path, constraints_file, require, rest, seconds, limit):
    (tmp_path / "heavy.yaml").write_text(RULE.format(fact="own", require=require, rest=rest), encoding="utf-8")
    done = subprocess.run(
        [
            sys.executable,
            "-m",
            "checker",
            "audit",
            constraints_file,
            "--rules",
            tmp_path / "heavy.yaml",
            "--out",
            tmp_path / "out",
        ],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"TARIFFCHECK_RULE_SECONDS": seconds},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 2
    assert "heavy.yaml:" in done.stderr
    assert f"needs more than {limit}" in done.stderr
    assert "Traceback" not in done.stderr
