"""Matching a file's columns, times and codes to a table's."""

from functools import lru_cache
from pathlib import Path

from flask import Blueprint, Response, abort, request, url_for

from checker.errors import TariffcheckError
from checker.inputs.guessing.samples import Sample, sample_inputs
from checker.inputs.guessing.sheet_guesses import guess_sheet
from checker.workbench.bench import bench
from checker.workbench.config_file import editing, read_config
from checker.workbench.rendering import onward, page
from checker.workbench.sheet_matching import BLANK, Matching, time_parts

pages = Blueprint("matching", __name__)

CLOCKS = {"time": "Time of day", "hour_ending": "Hour ending", "hour_beginning": "Hour beginning"}


@pages.route("/match", methods=["GET", "POST"])
def match() -> Response:
    workspace, tables, file = bench().workspace, bench().book.tables, Path(request.args["file"])
    if file not in workspace.records().files:
        abort(404)
    samples = _samples(workspace.path(file), workspace.fingerprint([file]))
    sheet = request.args.get("sheet", type=int)
    if sheet is None:
        sheet = max(range(len(samples)), key=lambda at: len(samples[at].rows))
    sample = samples[sheet] if 0 <= sheet < len(samples) else abort(404)
    chosen = request.args.get("table")
    guess = guess_sheet(sample, tables, chosen if chosen in tables else None)
    matching = Matching.begun(sample, tables[guess.table], guess, read_config(workspace)) if guess.table else None
    fault = ""
    if matching and request.method == "POST":
        try:
            _take_form(matching)
            if "save" in request.form:
                _save(matching)
                return onward(url_for("files.index"), f"Saved how to read {file.name}, in config.yaml.")
        except TariffcheckError as error:
            fault = str(error)
    return page(
        "match",
        400 if fault else 200,
        file=file,
        sheets=[each.file.removeprefix(str(workspace.path(file))).strip(" /") or file.name for each in samples],
        sheet=sheet,
        sample=sample,
        tables=tables,
        matching=matching,
        fault=fault,
        clocks=CLOCKS,
        blank=BLANK,
    )


@lru_cache(maxsize=2)
def _samples(file: Path, _: object) -> list[Sample]:
    samples, problems = sample_inputs([file], bench().book.tables)
    if not samples:
        raise TariffcheckError("\n".join([*map(str, problems), "Save it as a workbook or CSV with a row of headings."]))
    return samples


def _take_form(matching: Matching) -> None:
    form = request.form
    matching.doubts = {}
    matching.columns = {
        each.heading: list(dict.fromkeys(filter(None, form.getlist(f"column.{each.at}")))) for each in matching.contents
    }
    codes = zip(form.getlist("code_of"), form.getlist("code"), strict=False)
    matching.meanings = dict(zip(codes, map(str.strip, form.getlist("meaning")), strict=False))
    for name, column in matching.table.readable.items():
        if column.type == "time":
            parts = {part: form.get(f"{name}.{part}", "").strip() for part in ("date", "inclusive", "zone")}
            parts[form.get(f"{name}.kind", "time")] = form.get(f"{name}.clock", "")
            matching.times.pop(name, None)
            if parts["date"] or form.get(f"{name}.clock"):
                matching.times[name] = time_parts(name, parts)


def _save(matching: Matching) -> None:
    matching.check()
    if any((code.column, code.theirs) not in matching.meanings for code in matching.codes()):
        raise TariffcheckError("The columns that you chose hold more codes. Say below what they mean, and save again.")
    if matching.clashes and "replace" not in request.form:
        raise TariffcheckError(
            f"The config takes {', '.join(matching.clashes)} from another file's headings. See below."
        )
    with bench().writing, editing(bench().workspace) as edit:
        matching.write(edit)
