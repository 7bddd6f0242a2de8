"""Bringing files: uploads, the demo, downloads, what each was recognised as, and what the records cover."""

import os
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, request, url_for

from checker.clock.eastern import EASTERN, iso
from checker.dataminer import FEEDS, NODE_TYPES
from checker.errors import TariffcheckError
from checker.inputs.store.coverage import Cover, Extent
from checker.workbench import downloading, uploads
from checker.workbench.auditing import options_for
from checker.workbench.bench import bench
from checker.workbench.config_file import editing, read_config
from checker.workbench.rendering import counted, onward, page
from checker.workbench.survey import survey
from checker.workbench.tasks import Task
from checker.workbench.workspace import DEMO, LOGS, Records

pages = Blueprint("files", __name__)


@pages.get("/")
def index() -> Response:
    workspace, download = bench().workspace, bench().tasks.latest("download")
    records, aside = workspace.records(), uploads.files_aside(workspace)
    downloading_now = download and download.state == "running"
    if download and not downloading_now:  # how it ended is told once
        bench().notes += download.result or []
        bench().tasks.forget("download")
    task = _survey(records) if records.files and not downloading_now else None
    return page(
        "files",
        records=records,
        demo=DEMO,
        has_demo=any(file.is_relative_to(DEMO) for file in records.files),
        task=task,
        covers={table: _cover_cells(cover) for table, cover in read_config(workspace).covers.items()}
        if task and task.result
        else {},
        aside=[file for file in aside if not file.is_relative_to(DEMO)],
        demo_aside=any(file.is_relative_to(DEMO) for file in aside),
        download=download,
        has_key=bool(os.environ.get("PJM_API_KEY")),
        feeds=FEEDS,
        node_types=NODE_TYPES,
        uploads=uploads,
    )


def _survey(records: Records, again: bool = False) -> Task:
    """Started whenever the files are not as the last one found them."""
    workspace, tasks = bench().workspace, bench().tasks
    with bench().writing:
        fingerprint, task = workspace.fingerprint(records.files), tasks.latest("survey")
        if again or not task or task.asked != fingerprint:
            work = partial(survey, options_for(workspace), records.files)
            task = tasks.start("survey", "The reading of your files", work, fingerprint, replace=True)
    return task


@pages.post("/files/read")
def read_again() -> Response:
    _survey(bench().workspace.records(), again=True)
    return _back()


@pages.post("/files")
def upload() -> Response:
    if not (files := [file for file in request.files.getlist("files") if file.filename]):
        raise TariffcheckError("No file was chosen.")
    names = [uploads.plain_name(file.filename or "") for file in files]
    with bench().writing:
        notes = [uploads.receive(bench().workspace, name, file.stream) for name, file in zip(names, files, strict=True)]
    return _back(*notes, f"Added {counted(notes.count(''), 'file')}." * ("" in notes))


@pages.post("/files/demo")
def demo() -> Response:
    with bench().writing:
        uploads.copy_demo(bench().workspace)
    return _back("The demo's data is synthetic: its companies, transactions and prices are made up.")


@pages.post("/files/set-aside")
def set_aside() -> Response:
    with bench().writing:
        uploads.set_aside(bench().workspace, name := Path(request.form["file"]))
    if name != DEMO:
        return _back(f"{name.name} is set aside. Audits will leave it out.")
    log = bench().workspace.first_of(*LOGS)
    logged = f"Any of its findings in {log} stay there, and reports count them, until you delete their rows."
    return _back("The demo is set aside. Audits will leave it out.", logged if log else "")


@pages.post("/files/bring-back")
def bring_back() -> Response:
    with bench().writing:
        for name in request.form.getlist("file"):
            uploads.bring_back(bench().workspace, Path(name))
    return _back()


@pages.post("/files/covers")
def covers() -> Response:
    workspace, form = bench().workspace, request.form
    with bench().writing, editing(workspace) as edit:
        saved = read_config(workspace).covers
        for table in form.getlist("table"):
            cells = {name: form.get(f"{table}.{name}", "").strip() for name in ("kind", "from", "until", "parties")}
            if "all" in form and not cells["kind"]:
                cells["kind"] = "complete"
            if table in saved and cells == _cover_cells(saved[table]):
                continue
            if cover := _cover(cells):
                edit.put(("covers", table), cover)
            else:
                edit.drop(("covers", table))
    return _back("Saved in config.yaml. The next audit will go by it.")


def _cover_cells(cover: Cover) -> dict[str, str]:
    if not isinstance(cover, Extent):
        return {"kind": cover, "from": "", "until": "", "parties": ""}
    start, until = (iso(bound.astimezone(EASTERN))[:10] if bound else "" for bound in (cover.start, cover.until))
    return {"kind": "within", "from": start, "until": until, "parties": ", ".join(cover.parties)}


def _cover(cells: dict[str, str]) -> Any:
    if cells["kind"] != "within":
        return cells["kind"]
    parties = [party.strip() for party in cells["parties"].split(",") if party.strip()]
    limits = {"from": cells["from"], "until": cells["until"], "parties": parties}
    if not any(limits.values()):
        raise TariffcheckError("Give the dates or the parties within which the records are complete.")
    return {name: limit for name, limit in limits.items() if limit}


@pages.post("/files/download")
def download() -> Response:
    form = request.form
    bench().workspace.tree(downloading.FOLDER)
    asked: dict[str, Any] = {
        "feeds": form.getlist("feed"),
        "start": form["from"],
        "until": form["until"],
        "types": form.getlist("type"),
        "nodes": form.get("nodes", "").replace(",", " ").split(),
        "rate": 600 if "member" in form else 6,
    }
    if bench().api_url:
        asked["api_url"] = bench().api_url
    bench().tasks.start("download", "The download", partial(downloading.fetch, asked), asked)
    return _back()


def _back(*notes: str) -> Response:
    return onward(url_for("files.index"), *notes)
