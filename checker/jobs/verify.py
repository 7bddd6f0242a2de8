"""Answers two questions about an audit folder: is it intact, and does it reproduce?"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from checker import __version__
from checker.errors import TariffcheckError, first_line
from checker.findings.result import AuditResult
from checker.findings.saved import exact_path, headings_of, saved_rows
from checker.findings.table import TYPES, FindingTable
from checker.folders.digests import sha256
from checker.folders.leftovers import scratch_folder
from checker.folders.receipts import MANIFEST, audit_files
from checker.inputs.dataset import Progress
from checker.jobs.audit import Asked, filters_in
from checker.jobs.opening import as_of_time
from checker.jobs.reopening import Reopened, reopened
from checker.report.casefile import open_audit
from checker.report.cases import EVIDENCE
from checker.report.folder import write_results
from checker.report.manifest import Manifest, read_manifest, this_build

_TEXT = ("baseline.csv", "junit.xml", "report.html", "summary.json")
_COUNTED = ("examined", "passed", "violation", "review", "undetermined", "waived")


@dataclass
class Verdict:
    damage: list[str]
    differences: list[str] = field(default_factory=list)
    was_run: bool = False
    method: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return self.was_run and not self.damage and not self.differences


def damage_to(folder: Path, manifest: Manifest) -> Iterator[str]:
    if not audit_files(folder).get(MANIFEST):
        yield f"{MANIFEST} has changed"
    for name, digest in manifest.outputs.items():
        if Path(name).name != name or not (folder / name).is_file():
            yield f"output {name} is missing"
        elif sha256(folder / name) != digest:
            yield f"output {name} has changed"


def verify(folder: Path, progress: Progress | None = None, current_rules: bool = False, most: int = 20) -> Verdict:
    """`most` is how many of the findings that differ to name."""
    folder = folder.resolve()
    manifest = read_manifest(folder)
    verdict = Verdict(list(damage_to(folder, manifest)))
    if manifest.tariffcheck != __version__:
        verdict.notes.append(f"it was made by tariffcheck {manifest.tariffcheck}, and this is {__version__}")
    if not manifest.sealed:
        verdict.notes.append("it is a version 1 folder, which carries no rules")
    try:
        with reopened(folder, manifest, current_rules) as again:
            rules = "the folder's own rules" if again.by_own_rules else "this version's rules"
            verdict.method = f"{rules} on {'its kept inputs' if manifest.options.keep_inputs else 'the inputs'}"
            try:
                if again.lacks_inputs:
                    verdict.notes.append("only an audit made with --keep-inputs can be run again without its inputs")
                else:
                    verdict.differences += _run_again(folder, again, progress, most)
                    verdict.was_run = True
            finally:
                verdict.differences[:0] = again.input_changes
    except (TariffcheckError, duckdb.Error) as error:
        verdict.differences.append(f"the audit could not be run again: {first_line(error)}")
    return verdict


def _run_again(folder: Path, again: Reopened, progress: Progress | None, most: int) -> Iterator[str]:
    """Parquet and zip files hold the same thing in other bytes under other libraries, so their bytes decide nothing."""
    options, manifest, book = again.options, again.manifest, again.rulebook()
    asked = Asked(options.waivers, options.baseline, options.decisions, filters_in(options), for_report=True)
    result = asked.judged(book, as_of_time(options.as_of), again.engine(book, progress))
    recorded = open_audit(folder).summary
    result.notices = recorded.get("notices", [])  # these and the problems name paths, and files that were skipped
    if len(result.problems) == len(recorded.get("problems", ())):
        result.problems = recorded.get("problems", [])
    else:
        yield from [f"the new run has a problem: {again.plainly(problem)}" for problem in result.problems[:most]] or [
            "the new run could read what the audit could not"
        ]
    with scratch_folder() as scratch:
        write_results(result, fresh := Path(scratch), options.model_copy(update={"xlsx": False}))
        changed = list(_changed_findings(result.table, folder / "findings.csv", fresh / "findings.csv", most))
        yield from changed
        if not again.by_own_rules:
            return
        is_same_build = manifest.build == this_build()
        yield from list(_changed_counts(result, recorded["rules"]))[:most]
        for name in _TEXT if is_same_build else ():
            if (fresh / name).exists() and manifest.outputs.get(name) != sha256(fresh / name):
                yield f"a new run gives a different {name}"
        compared = {"findings.parquet": [name for name in TYPES if is_same_build or name != "detail"]}
        for name, columns in (compared | ({EVIDENCE: ["kind", "name", "body"]} if is_same_build else {})).items():
            query = f"SELECT count(*), sum(hash({', '.join(columns)})) FROM read_parquet"
            then, now = (result.table.query(f"{query}({exact_path(place / name)})") for place in (folder, fresh))
            if then != now and not changed:
                yield f"a new run gives a different {name}"


def _changed_counts(result: AuditResult, recorded: list[dict[str, object]]) -> Iterator[str]:
    then = {str(row["rule"]): row for row in recorded}
    for rule, tally in result.tallies.items():
        old, new = then.get(rule, {}), tally.as_row()
        if moved := [
            f"{name} {old.get(name, 0)}, now {new[name]}" for name in _COUNTED if old.get(name, 0) != new[name]
        ]:
            yield f"rule {rule}: {'; '.join(moved)}"


def _changed_findings(table: FindingTable, then: Path, now: Path, most: int) -> Iterator[str]:
    if sha256(then) == sha256(now):
        return
    names = [name for name in headings_of(then) if name in TYPES]
    sides = [
        f"(SELECT finding_id, rule, subject, outcome, {_hashes(names)} FROM ({saved_rows(f)}))" for f in (then, now)
    ]
    moved = ", ".join(f"CASE WHEN a._{name} <> b._{name} THEN '{name}' END" for name in names)
    rows = table.query(f"""
        SELECT finding_id, coalesce(a.rule, b.rule) AS own_rule, coalesce(a.subject, b.subject), a.outcome, b.outcome,
            concat_ws(', ', {moved}) AS moved, count(*) OVER ()
        FROM {sides[0]} a FULL JOIN {sides[1]} b USING (finding_id)
        WHERE moved <> '' OR a.outcome IS NULL OR b.outcome IS NULL
        ORDER BY a.outcome IS NOT DISTINCT FROM b.outcome, own_rule, finding_id LIMIT {max(most, 1)}""")
    if rows:
        yield f"a new run gives a different findings.csv, in {rows[0][-1]:,} finding{'s' * (rows[0][-1] > 1)}"
    for finding_id, rule, subject, old, new, columns, _ in rows:
        how = f"{old}, now {new}" if old != new else f"its {columns}"
        fate = f"only in the new run, as {new}" if old is None else f"only in the folder, as {old}"
        fate = f"different in the new run: {how}" if old and new else fate
        yield f"finding {finding_id} ({rule}, {subject}) is {fate}"


def _hashes(names: list[str]) -> str:
    return ", ".join(f"hash({name}) AS _{name}" for name in names)
