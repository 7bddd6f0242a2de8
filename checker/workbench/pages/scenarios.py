"""Writing a scenario, running it and saving it as a feature file."""

from functools import lru_cache, partial
from pathlib import Path
from textwrap import indent

from flask import Blueprint, Response, abort, jsonify, request, url_for

from checker.errors import TariffcheckError
from checker.rulebook.loading import PHRASES
from checker.scenarios.hints import completions
from checker.scenarios.vocabulary import Vocabulary
from checker.workbench.bench import bench
from checker.workbench.pages.clauses import examples
from checker.workbench.rendering import onward, page
from checker.workbench.trying import project_in, run_text
from checker.workbench.workspace import FEATURES, Workspace
from checker.workbench.written_files import save_text, slug, stamp_of

pages = Blueprint("scenarios", __name__, url_prefix="/scenarios")

OFFERED = 40
_FIRST = """\
Feature: Requests are made in time

  Scenario: A daily firm request is late after 14:00 on the business day before
    Given ACME requests 100 MW of daily firm service from PJM to NYIS for June 12, 2024
    And it was queued at 2:30 PM on June 11, 2024
    When the audit runs
    Then it violates section 1.6
"""


@pages.get("/")
def index() -> Response:
    if task := bench().tasks.get(request.args.get("run", ""), "scenario"):
        return _editor(task.asked, task=task)
    if "file" in request.args:
        file = bench().workspace.path(_saved().get(name := request.args["file"]) or abort(404))
        return _editor(
            {"text": file.read_text("utf-8-sig", "replace"), "name": name, "file": name, "seen": stamp_of(file)}
        )
    if "rule" in request.args:
        rule = bench().book.rules.get(request.args["rule"]) or abort(404)
        chosen = examples(rule) or ["Scenario: \n  Given "]
        return _editor({"text": f"@{rule.id}\nFeature: {rule.title}\n\n{indent(chosen[0], '  ')}\n"})
    return _editor({"text": _FIRST})


@pages.post("/")
def submit() -> Response:
    workspace = bench().workspace
    draft = {name: request.form.get(name, "").replace("\r\n", "\n") for name in ("text", "name", "file", "seen")}
    if "save" not in request.form:
        work = partial(run_text, workspace, draft["text"])
        task = bench().tasks.start("scenario", "The scenario", work, draft, replace=True)
        return onward(url_for("scenarios.index", run=task.id))
    try:
        is_same = draft["name"] == draft["file"] and draft["file"] in _saved()
        name = draft["file"] if is_same else slug(draft["name"])
        with bench().writing:
            save_text(workspace, file := FEATURES / f"{name}.feature", draft["text"], draft["seen"] * is_same)
    except TariffcheckError as error:
        return _editor(draft, fault=str(error))
    return onward(url_for("scenarios.index", file=name), f"Saved as {file}. `tariffcheck test features` runs it too.")


@pages.get("/sentences")
def sentences() -> Response:
    workspace = bench().workspace
    phrases = sorted(workspace.tree(FEATURES).rglob(PHRASES))
    steps = _steps(workspace, workspace.fingerprint(phrases))
    return jsonify(completions(request.args.get("typed", "")[:300], steps)[:OFFERED])


@lru_cache(maxsize=1)
def _steps(workspace: Workspace, _: object) -> Vocabulary:
    return project_in(workspace).steps


def _saved() -> dict[str, Path]:
    home = bench().workspace.tree(FEATURES)
    names = (file.relative_to(home) for file in sorted(home.rglob("*.feature")))
    return {name.as_posix().removesuffix(".feature"): FEATURES / name for name in names}


def _editor(draft: dict[str, str], task: object = None, fault: str = "") -> Response:
    return page("scenarios", 400 if fault else 200, draft=draft, task=task, fault=fault, saved=_saved())
