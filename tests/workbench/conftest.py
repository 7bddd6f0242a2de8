"""One server on loopback for all these tests. Its state is its folder, which each test finds empty."""

import shutil
from contextlib import chdir
from datetime import date, timedelta
from pathlib import Path

import pytest

from checker.report.manifest import Options
from checker.workbench.auditing import run_audit
from tests.dataminer.stand_in import serving
from tests.workbench.serving import MARKUP, PATIENCE_SECONDS, RULE, served


@pytest.fixture(scope="session")
def data_miner():
    with pytest.MonkeyPatch.context() as patch, serving(patch) as api:
        patch.undo()  # the server has its own clock
        yield api


@pytest.fixture(scope="session")
def one_server(tmp_path_factory, data_miner):
    with served(tmp_path_factory.mktemp("workbench"), data_miner.url) as server:
        yield server


@pytest.fixture
def server(one_server):
    for entry in one_server.folder.iterdir():
        shutil.rmtree(entry) if entry.is_dir() and not entry.is_symlink() else entry.unlink()
    return one_server


@pytest.fixture
def page(browser, server):
    """At laptop size. It fails the test if a page throws, breaks its policy, or asks for anything elsewhere."""
    context, faults = browser.new_context(viewport={"width": 1366, "height": 768}, reduced_motion="reduce"), []
    context.set_default_timeout(PATIENCE_SECONDS * 1000)
    opened = context.new_page()
    opened.on("pageerror", faults.append)
    opened.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    opened.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
    opened.on("request", lambda asked: asked.url.startswith(server.origin) or faults.append(asked.url))
    opened.goto(server.address)
    yield opened
    context.close()
    assert faults == []


@pytest.fixture(scope="session")
def small_audit(tmp_path_factory):
    """A folder with 60 synthetic marginal values over their factor, a day apart, and their audit as audits/june."""
    home = tmp_path_factory.mktemp("audited")
    (home / "inputs").mkdir()
    names = [MARKUP, *(f"LINE {number:02}" for number in range(1, 60))]
    rows = [
        f"{date(2024, 6, 1) + timedelta(at)}T14:05:00,{name},ACTUAL,2000,100,-2500" for at, name in enumerate(names)
    ]
    headings = "datetime_beginning_utc,monitored_facility,contingency_facility,"
    headings += "transmission_constraint_penalty_factor,limit_control_percentage,shadow_price"
    (home / "inputs" / "constraints.csv").write_text("\n".join([headings, *rows]))
    with chdir(home):
        run_audit(Options(paths=["inputs"], as_of="2024-12-31", only_rules=[RULE]), Path("audits/june"), lambda _: None)
    return home


@pytest.fixture
def audited(server, small_audit):
    shutil.copytree(small_audit, server.folder, dirs_exist_ok=True)
    return server
