"""Which files are inputs, and what the pages write in the config."""

import json
from pathlib import Path

import pytest

from checker.workbench import uploads
from checker.workbench.config_file import read_config
from checker.workbench.workspace import DEMO, Workspace
from tests.dataminer.stand_in import KEY

THEIRS = """\
# Kept by the desk
version: 1
values:
  requests:
    customer_code: {007: ACME, "no": null}   # an old account
"""
CURTAILMENTS = "Tag,Flow Day,HB,MW Cut\nT1,2024-06-10,0,20\n"
MATCHED = {"column.0": "tag_id", "column.3": "curtailed_mw", "save": ""} | {
    f"{time}.{part}": value
    for time in ("start_time", "stop_time")
    for part, value in (("date", "Flow Day"), ("kind", "hour_beginning"), ("clock", "HB"))
}


@pytest.fixture
def workspace(server):
    (server.folder / "config.yaml").write_text(THEIRS)
    return Workspace.open(server.folder)


def test_a_users_own_folder_is_taken_as_it_is(audited):
    for name in ("june.xlsx", "notes.docx", "decisions.xlsx", "~$june.xlsx", "bills/may.csv", "letters/a.pdf"):
        (file := audited.folder / name).parent.mkdir(exist_ok=True)
        file.touch()
    workspace = Workspace.open(audited.folder)
    assert workspace.records().arguments == [Path("bills"), Path("inputs"), Path("june.xlsx")]
    audited.post("/files/set-aside", {"file": "bills"}, allow_redirects=False)
    assert Path("bills") not in workspace.records().arguments
    audited.post("/files/bring-back", {"file": "bills/may.csv"}, allow_redirects=False)
    assert Path("bills/may.csv") in workspace.records().files


def test_the_demo_keeps_its_place_however_often_it_is_set_aside(tmp_path):
    uploads.copy_demo(workspace := Workspace.open(tmp_path))
    files = workspace.records().files
    for _ in range(2):
        uploads.set_aside(workspace, DEMO / "billing")
        uploads.set_aside(workspace, DEMO)
        assert (workspace.records().files, uploads.files_aside(workspace)) == ([], files)
        uploads.copy_demo(workspace)
        assert (workspace.records().files, uploads.files_aside(workspace)) == (files, [])


def test_real_records_are_not_set_against_an_audit_of_the_demo(audited):
    assert 'value="june" selected' in audited.get("/audits/").text
    manifest = json.loads((file := audited.folder / "audits/june/manifest.json").read_text())
    manifest["inputs"] = {f"{DEMO}/constraints.csv": digest for digest in manifest["inputs"].values()}
    file.write_text(json.dumps(manifest))
    assert 'value="june">' in audited.get("/audits/").text


def test_files_can_be_dropped_and_a_folder_is_refused_in_words(page, server, tmp_path):
    def drop(path):
        dragged = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            chromium.send("Input.dispatchDragEvent", {"type": kind, "x": 200, "y": 200, "data": dragged})

    chromium = page.context.new_cdp_session(page)
    (file := tmp_path / "cuts.csv").write_text(CURTAILMENTS)
    drop(tmp_path)
    page.get_by_text("A folder cannot be dropped").wait_for()
    drop(file)
    page.get_by_text("Added 1 file").wait_for()
    assert (server.folder / "inputs/cuts.csv").read_text() == CURTAILMENTS


def test_saying_what_is_complete_keeps_the_rest_of_the_config(server, workspace):
    said = {"table": ["tags", "rates", "requests"], "requests.kind": "partial", "all": ""}
    said |= {"tags.kind": "within", "tags.from": "2024-05-01", "tags.parties": "acme, 12"}
    assert server.post("/files/covers", said).status_code == 200
    covers, text = read_config(workspace).covers, (server.folder / "config.yaml").read_text()
    assert (covers["rates"], covers["requests"], covers["tags"].parties) == ("complete", "partial", ["ACME", "12"])
    assert text.startswith(THEIRS)
    refused = server.post("/files/covers", said | {"tags.until": "2024-04-01"})
    assert (refused.status_code, "must come after" in refused.text) == (400, True)
    assert (server.folder / "config.yaml").read_text() == text
    server.post("/files/covers", {"table": said["table"]})
    assert (server.folder / "config.yaml").read_text() == THEIRS


def test_a_match_that_is_incomplete_or_would_undo_another_files_is_not_saved(server, workspace):
    def save(name, form):
        return server.post(f"/match?file={name}&table=curtailments", form, allow_redirects=False)

    (server.folder / "a.csv").write_text(CURTAILMENTS)
    (server.folder / "b.csv").write_text(CURTAILMENTS.replace("Flow Day", "Op Day"))
    assert "without tag_id" in save("a.csv", MATCHED | {"column.0": ""}).text
    assert "tag_id is matched twice" in save("a.csv", MATCHED | {"column.1": "tag_id"}).text
    assert save("a.csv", MATCHED).status_code == 303
    other = MATCHED | {"start_time.date": "Op Day", "stop_time.date": "Op Day"}
    assert "from another file" in save("b.csv", other).text
    assert read_config(workspace).times["curtailments"]["start_time"].date == "Flow Day"
    assert save("b.csv", other | {"replace": "on"}).status_code == 303
    assert read_config(workspace).times["curtailments"]["start_time"].date == "Op Day"


def test_public_feeds_are_downloaded_and_recognised(server):
    asked = {"feed": "da_marginal_value", "from": "2025-06-02", "until": "2025-06-03"}
    shown = server.settled(server.post("/files/download", asked)).text
    assert "da_marginal_value_2025-06-02_2025-06-03.csv" in shown
    assert "not recognised" not in shown and KEY not in shown
