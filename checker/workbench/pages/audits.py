"""Starting audits, the list of earlier ones, and each one's issues, parties, scope and files."""

from datetime import datetime
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, request, send_file, url_for

from checker.clock.eastern import EASTERN, instant
from checker.errors import TariffcheckError
from checker.folders.leftovers import scratch_folder
from checker.report.manifest import Options
from checker.workbench.auditing import command_for, options_for, run_audit, usual_as_of
from checker.workbench.bench import bench
from checker.workbench.opened import OpenAudit, current_log, listed, opened
from checker.workbench.rendering import onward, page
from checker.workbench.workspace import AUDITS, DEMO

pages = Blueprint("audits", __name__, url_prefix="/audits")

WORKBOOK_MOST = 200_000
"""Findings. A workbook of more takes minutes to write."""
PARTIES_SHOWN = 200
_PARTY_ORDERS = ("violations", "dollars", "checks", "rate", "reviews", "affected", "affected_dollars")


def audit_named(name: str) -> OpenAudit:
    return opened(bench().workspace, bench().workspace.audits().get(name) or abort(404))


def audit_page(template: str, audit: OpenAudit, status: int = 200, /, **context: Any) -> Response:
    total = sum(issue.count for issue in audit.all_issues.values())
    response = page(template, status, audit=audit, total=total, has_workbook=total <= WORKBOOK_MOST, **context)
    response.call_on_close(audit.index.hold)
    return response


@pages.get("/")
def index() -> Response:
    workspace, task, survey = bench().workspace, bench().tasks.latest("audit"), bench().tasks.latest("survey")
    if task and task.state == "done" and task.id == request.args.get("task"):
        return onward(url_for("audits.issues", name=task.result))
    files = workspace.records().files
    is_current = survey and survey.result and survey.asked == workspace.fingerprint(files)
    earlier, has_demo = listed(workspace), any(file.is_relative_to(DEMO) for file in files)
    return page(
        "audits",
        task=task,
        files=files,
        unread=[file.name.name for file in survey.result.files if not file.sources] if survey and is_current else [],
        as_of=usual_as_of(workspace),
        earlier=earlier,
        baseline=next((each.name for each in earlier if each.audit and each.audit.is_demo == has_demo), ""),
    )


@pages.post("/")
def start() -> Response:
    workspace, form = bench().workspace, request.form
    baseline = (workspace.audits().get(form["baseline"]) or abort(404)) if form.get("baseline") else None
    asked = {"start": form.get("from") or None, "until": form.get("until") or None, "keep_inputs": "keep" in form}
    return _start(options_for(workspace, form.get("as_of", ""), baseline=baseline, **asked))


@pages.post("/<name>/again")
def again(name: str) -> Response:
    """With the same time, filters and baseline, on the folder as it now is."""
    before, workspace = audit_named(name).manifest.options, bench().workspace
    kept = before.model_dump(include={"start", "until", "parties", "sections", "only_rules", "complete", "keep_inputs"})
    baseline = before.baseline if before.baseline in workspace.audits().values() else None
    return _start(options_for(workspace, before.as_of, baseline=baseline, **kept))


def _start(options: Options) -> Response:
    workspace = bench().workspace
    if options.baseline:
        workspace.tree(options.baseline)
    out = workspace.unused(AUDITS / f"{datetime.now(EASTERN):%Y-%m-%d-%H%M}")
    task = bench().tasks.start("audit", "The audit", partial(run_audit, options, out))
    return onward(url_for("audits.index", task=task.id))


@pages.get("/<name>/")
def issues(name: str) -> Response:
    audit, log = audit_named(name), current_log(bench().workspace)
    decided = audit.index.decided(log)
    made = (audit.folder / "summary.json").stat().st_mtime
    is_behind = bool(decided) and log.sheet.file.exists() and log.sheet.file.stat().st_mtime > made
    return audit_page("issues", audit, decided=decided, is_behind=is_behind, log=log)


@pages.get("/<name>/parties")
def parties(name: str) -> Response:
    audit, order = audit_named(name), request.args.get("sort", "")
    order = order if order in _PARTY_ORDERS else "violations"
    ranks = sorted(audit.ranking, key=lambda rank: -(getattr(rank, order) or 0))
    return audit_page("parties", audit, ranks=ranks, order=order, most=PARTIES_SHOWN)


@pages.get("/<name>/scope")
def scope(name: str) -> Response:
    audit = audit_named(name)
    return audit_page("scope", audit, command=command_for("audit", audit.manifest.options), instant=instant)


@pages.get("/<name>/files/<file>")
def download(name: str, file: str) -> Response:
    """Always as an attachment: a page in an audit folder may be anyone's, and must not run as one of ours."""
    audit = audit_named(name)
    if file in ("report.html", "findings.csv", "findings.xlsx") and (audit.folder / file).is_file():
        return send_file(audit.folder / file, as_attachment=True, download_name=f"{name}-{file}")
    if file != "findings.xlsx":
        abort(404)
    if sum(issue.count for issue in audit.all_issues.values()) > WORKBOOK_MOST:
        raise TariffcheckError("There are too many findings for a workbook. Download the CSV file.")
    with scratch_folder() as scratch:
        audit.write_workbook(written := Path(scratch, file))
        return send_file(BytesIO(written.read_bytes()), as_attachment=True, download_name=f"{name}-{file}")
