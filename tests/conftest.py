import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from checker.cli import main

os.environ.setdefault("TARIFFCHECK_CACHE", str(Path(__file__).parents[1] / ".pytest_cache" / "rules"))
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def pjm_data():
    """The folder of real Data Miner files, which PJM's terms keep out of the repository."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "pjm-data"
    if not folder.is_dir():
        pytest.skip("the folder of real PJM files is not beside this checkout")
    return folder


def pytest_bdd_apply_tag(tag, function):
    """Tags name rules, for people and for `tariffcheck test`. They are not pytest marks."""
    return True


@pytest.fixture(scope="session")
def browser():
    sync_api = pytest.importorskip("playwright.sync_api")
    executable = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_api.sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=executable)
        except sync_api.Error:
            if os.environ.get("REQUIRE_CHROMIUM"):
                raise
            pytest.skip("Chromium is not installed")
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(browser):
    """Opens a local file, and fails the test if the page throws or asks for anything else."""
    context, faults = browser.new_context(offline=True), []

    def open_(file):
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: request.url.startswith(file.parent.as_uri()) or faults.append(request.url))
        page.goto(file.as_uri())
        return page

    yield open_
    context.close()
    assert faults == []


@pytest.fixture
def tariffcheck(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder. Returns its exit code and all that it printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TARIFFCHECK_CACHE", os.environ["TARIFFCHECK_CACHE"])  # verify turns it off
    monkeypatch.setattr("checker.errors.give_up", None)

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, "".join(capsys.readouterr())

    return run


@pytest.fixture
def constraints_file(tmp_path):
    """Five synthetic marginal values: ALDER and CEDAR break their factor, ELM is screened, and FIR has no factor."""
    file = tmp_path / "constraints.csv"
    file.write_text(
        "datetime_beginning_utc,monitored_facility,contingency_facility,transmission_constraint_penalty_factor,"
        "limit_control_percentage,shadow_price\n"
        "2024-06-03T14:05:00,ALDER,ACTUAL,2000,100,-2500\n"
        "2024-06-03T14:10:00,BIRCH,ACTUAL,2000,100,-40\n"
        "2024-06-04T14:05:00,CEDAR,ACTUAL,1000,100,-1000.5\n"
        "2024-06-04T14:10:00,ELM,ACTUAL,2000,95,-2000\n"
        "2024-06-05T14:10:00,FIR,ACTUAL,,100,-10\n",
        encoding="utf-8",
    )
    return file
