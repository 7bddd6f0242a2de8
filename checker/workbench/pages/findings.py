"""Working an audit's findings: the list, one finding, decisions and claims."""

from io import BytesIO
from math import ceil

from flask import Blueprint, Response, abort, request, send_file, url_for

from checker.errors import TariffcheckError
from checker.findings.decision_log import DECISIONS, EditedMeanwhile, add_findings, record_decisions
from checker.findings.issues import Issue
from checker.report.claim import MOST, claim_for, claim_page
from checker.workbench.bench import bench
from checker.workbench.finding_index import PAGE_ROWS, Query
from checker.workbench.opened import OpenAudit, current_log
from checker.workbench.pages.audits import audit_named, audit_page
from checker.workbench.rendering import counted, onward

pages = Blueprint("findings", __name__, url_prefix="/audits/<name>")

DECIDED_AT_ONCE = 20_000
_LABELS = {decision: decision.replace("_", " ").capitalize() for decision in DECISIONS}


@pages.route("/findings", methods=["GET", "POST"])
def listing(name: str) -> Response:
    audit, query, fault, status = audit_named(name), Query.of(request.args), "", 200
    if request.method == "POST":
        try:
            if "claim" in request.form:
                return _claim(audit, _chosen(audit, query, MOST))
            return _decide(audit, _chosen(audit, query, DECIDED_AT_ONCE))
        except TariffcheckError as error:
            fault, status = _refusal(error)
    log, issue = current_log(bench().workspace), _issue(audit, query)
    number = min(max(request.args.get("page", 1, type=int), 1), 10**7)
    count, rows = audit.index.page(query, issue, log, number)
    last = max(ceil(count / PAGE_ROWS), 1)
    if number > last:
        return onward(url_for("findings.listing", name=name, **query.given(page=last)))
    return audit_page(
        "findings",
        audit,
        status,
        query=query,
        issue=issue,
        rank=next((rank for rank in audit.ranking if query.party and rank.party == query.party), None),
        count=count,
        rows=rows,
        number=number,
        last=last,
        log=log,
        decisions=_LABELS,
        fault=fault,
    )


@pages.route("/findings/<finding_id>", methods=["GET", "POST"])
def finding(name: str, finding_id: str) -> Response:
    audit, fault, status = audit_named(name), "", 200
    if (position := audit.index.position_of(finding_id)) is None:
        abort(404)
    if request.method == "POST":
        try:
            return _claim(audit, [finding_id]) if "claim" in request.form else _decide(audit, [finding_id])
        except TariffcheckError as error:
            fault, status = _refusal(error)
    log, case = current_log(bench().workspace), audit.case(audit.table.at([position])[0])
    query = Query.of(request.args)
    return audit_page(
        "finding", audit, status, case=case, entry=log.of(finding_id), query=query, decisions=_LABELS, fault=fault
    )


@pages.post("/log")
def fill_log(name: str) -> Response:
    audit, workspace = audit_named(name), bench().workspace
    added = add_findings(workspace.path(workspace.log), audit.table, audit.day)
    note = f"Added {counted(added, 'finding')} to {workspace.path(workspace.log)}. Open it in Excel."
    return onward(url_for("audits.issues", name=name), note)


def _issue(audit: OpenAudit, query: Query) -> Issue | None:
    return (audit.all_issues.get(query.issue) or abort(404)) if query.issue else None


def _chosen(audit: OpenAudit, query: Query, most: int) -> list[str]:
    ids = request.form.getlist("id")
    if request.form.get("scope") == "all":
        ids = audit.index.ids(query, _issue(audit, query), current_log(bench().workspace), most + 1)
    if not ids:
        raise TariffcheckError("Tick the findings first, or choose all that match.")
    if len(ids) > most:
        raise TariffcheckError(f"That is more than {most:,} findings. Narrow the list first.")
    return ids


def _decide(audit: OpenAudit, ids: list[str]) -> Response:
    form, workspace = request.form, bench().workspace
    decision, decided_by = form.get("decision", ""), form.get("decided_by", "").strip()
    if not decision or not decided_by:
        raise TariffcheckError("Choose a decision, and give your name.")
    is_all, note = form.get("scope") == "all", form.get("note", "").strip()
    record_decisions(
        workspace.path(workspace.log),
        audit.table,
        ids,
        decision,
        seen=form.get("seen", "") if is_all else {each: form.get(f"seen.{each}", "") for each in ids},
        decided_by=decided_by,
        note=note if note or "scope" not in form else None,
        first_seen=audit.day,
    )
    bench().user = decided_by
    done = f"Recorded {counted(len(ids), 'finding')} as {_LABELS[decision].lower()}, in {workspace.log}."
    return onward(request.url, done)


def _claim(audit: OpenAudit, ids: list[str]) -> Response:
    content = claim_page(claim_for(audit, ids)).encode("utf-8", "backslashreplace")
    return send_file(BytesIO(content), as_attachment=True, download_name=f"{audit.name}-claim.html")


def _refusal(error: TariffcheckError) -> tuple[str, int]:
    if isinstance(error, EditedMeanwhile):
        advice = "This page now shows the log as it stands. If you still mean yours, record it again."
        return f"The log was edited meanwhile, in Excel or another tab, so nothing was recorded. {advice}", 409
    return str(error), 400
