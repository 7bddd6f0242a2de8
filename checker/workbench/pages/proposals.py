"""Changing a value or a table's cells, seeing what would move, and saving that as a proposal."""

import shutil
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Blueprint, Response, abort, request, send_file, url_for

from checker.errors import TariffcheckError
from checker.folders.leftovers import scratch_folder
from checker.folders.staging import claim, staged
from checker.jobs.compare import FILE
from checker.report.legend import dates_in_words
from checker.rulebook import Parameter
from checker.rulebook.loading import known_proposals
from checker.workbench.auditing import command_for, options_for
from checker.workbench.bench import bench
from checker.workbench.comparing import Moved, moved_in, run_comparison
from checker.workbench.parameter_edits import block_for, cells_of, titled
from checker.workbench.rendering import onward, page
from checker.workbench.tasks import Task
from checker.workbench.workspace import COMPARISONS, PROPOSALS, RULES
from checker.workbench.written_files import save_text, slug

pages = Blueprint("proposals", __name__, url_prefix="/proposals")


@dataclass
class Draft:
    parameter: str
    cells: dict[str, str]
    block: str
    scratch: TemporaryDirectory[str]
    """Holds the proposal and its comparison until they are saved."""


@pages.get("/")
def index() -> Response:
    if (name := request.args.get("value", "").strip()) in bench().book.parameters:
        return onward(url_for("proposals.edit", name=name))
    saved = {name: (path, _last_comparison(name)) for name, path in _known().items()}
    return page("proposals", book=bench().book, unknown=name, saved=saved)


@pages.route("/value/<name>", methods=["GET", "POST"])
def edit(name: str) -> Response:
    parameter = bench().book.parameters.get(name) or abort(404)
    if request.method == "GET":
        task = _draft_task(name)
        return _editor(parameter, task.asked.cells if task else {}, task)
    cells = request.form.to_dict()
    try:
        draft = Draft(name, cells, block_for(bench().book, parameter, cells), scratch_folder())
        (file := Path(draft.scratch.name, "draft.yaml")).write_text(draft.block, "utf-8")
        task = _compare(str(file), Path(draft.scratch.name), draft)
    except TariffcheckError as error:
        return _editor(parameter, cells, None, str(error))
    return onward(url_for("proposals.edit", name=name, run=task.id, _anchor="result"))


@pages.post("/value/<name>/save")
def save(name: str) -> Response:
    workspace, title, task = bench().workspace, request.form["title"].strip(), _draft_task(name)
    if not task or task.state != "done":
        raise TariffcheckError("That comparison is no longer held. Run it again, and then save.")
    with bench().writing:
        if (own := slug(title)) in _known():
            raise TariffcheckError(f"There is already a proposal named {own}. Give this one another title.")
        claim(out := workspace.tree(COMPARISONS / own), [FILE])
        save_text(workspace, file := PROPOSALS / f"{own}.yaml", titled(task.asked.block, title))
        with staged(out, [FILE]) as folder:
            shutil.copyfile(Path(task.asked.scratch.name, FILE), folder / FILE)
    return onward(url_for("proposals.saved", name=own), f"Saved as {file}. The rules in force are unchanged.")


@pages.route("/saved/<name>", methods=["GET", "POST"])
def saved(name: str) -> Response:
    workspace, path = bench().workspace, _known().get(name) or abort(404)
    given = str(path.relative_to(workspace.root)) if path.is_relative_to(workspace.root) else name
    if request.method == "POST":
        task = _compare(given, workspace.tree(COMPARISONS / name), name)
        return onward(url_for("proposals.saved", name=name, run=task.id))
    command, run = "", bench().tasks.get(request.args.get("run", ""), "comparison")
    if workspace.records().files:
        options = options_for(workspace, proposals=[given]).model_copy(update={"waivers": None, "decisions": None})
        command = command_for("compare", options)
    files = [path] if path.is_file() else sorted(path.rglob("*.y*ml"))
    return page(
        "proposal",
        name=name,
        text="\n".join(file.read_text("utf-8-sig", "replace") for file in files),
        task=run if run and run.asked == name else None,
        moved=_last_comparison(name),
        command=command,
        Decimal=Decimal,
    )


@pages.get("/saved/<name>/comparison.csv")
def download(name: str) -> Response:
    if name not in _known() or not (file := bench().workspace.path(COMPARISONS / name / FILE)).is_file():
        abort(404)
    return send_file(file, as_attachment=True, download_name=f"{name}-{FILE}")


def _known() -> dict[str, Path]:
    known = known_proposals([bench().workspace.tree(RULES)])
    return {name: path for name, path in known.items() if not name.startswith(".")}


def _last_comparison(name: str) -> Moved | None:
    file = bench().workspace.path(COMPARISONS / name / FILE)
    return moved_in(file) if file.is_file() else None


def _draft_task(name: str) -> Task | None:
    task = bench().tasks.get(request.args.get("run", ""), "comparison")
    return task if task and isinstance(task.asked, Draft) and task.asked.parameter == name else None


def _compare(proposal: str, out: Path, asked: object) -> Task:
    work = partial(run_comparison, options_for(bench().workspace, proposals=[proposal]), out)
    return bench().tasks.start("comparison", "The comparison", work, asked, replace=True)


def _editor(parameter: Parameter, typed: dict[str, str], task: Task | None, fault: str = "") -> Response:
    return page(
        "value",
        400 if fault else 200,
        parameter=parameter,
        cells=cells_of(parameter),
        typed=typed,
        task=task,
        fault=fault,
        has_records=bool(bench().workspace.records().files),
        dates=dates_in_words,
        Decimal=Decimal,
    )
