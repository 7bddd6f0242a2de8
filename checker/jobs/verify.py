"""Makes an audit again from its folder's manifest, and names whatever differs."""

from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path

from checker import __version__
from checker.errors import TariffcheckError
from checker.findings.baseline import read_findings
from checker.folders.digests import sha256
from checker.folders.leftovers import scratch_folder
from checker.folders.receipts import Hashes
from checker.inputs.dataset import Progress
from checker.jobs.audit import audit_as_asked
from checker.report.folder import BASELINE, write_folder
from checker.report.manifest import read_manifest

LISTED = 10


def differences(folder: Path, progress: Progress | None = None) -> Iterator[str]:
    folder = folder.resolve()
    recorded = read_manifest(folder)
    if recorded.tariffcheck != __version__:
        yield f"version: made by tariffcheck {recorded.tariffcheck}, and this is {__version__}"
    on_disk = {name: sha256(folder / name) for name in recorded.outputs if (folder / name).exists()}
    yield from _changes("output", recorded.outputs, on_disk)
    options = recorded.options.model_copy(update={"baseline": folder / BASELINE} if recorded.options.baseline else {})
    with scratch_folder() as scratch, chdir(recorded.working_directory(folder)):
        try:
            rerun = write_folder(audit_as_asked(options, progress), Path(scratch), options)
        except TariffcheckError as error:
            yield f"the audit could not be run again: {error}"
            return
        yield from _changes("input", recorded.inputs, rerun.inputs)
        yield from _changes("rulebook file", recorded.rulebook, rerun.rulebook)
        for name in sorted(recorded.outputs.keys() | rerun.outputs.keys()):
            if recorded.outputs.get(name) != rerun.outputs.get(name):
                yield f"a new run gives a different {name}"
        if "findings.csv" in on_disk and on_disk["findings.csv"] != rerun.outputs["findings.csv"]:
            yield from list(_changed_findings(folder, Path(scratch)))[:LISTED]


def _changes(kind: str, then: Hashes, now: Hashes) -> Iterator[str]:
    for name in sorted(then.keys() | now.keys()):
        if then.get(name) != now.get(name):
            change = "is new" if name not in then else "is missing" if name not in now else "has changed"
            yield f"{kind} {name} {change}"


def _changed_findings(folder: Path, rerun: Path) -> Iterator[str]:
    try:
        then, now = ({row["finding_id"]: row for row in read_findings(place)} for place in (folder, rerun))
    except TariffcheckError as error:
        yield str(error)
        return
    for finding_id, row in (then | now).items():
        if then.get(finding_id) != now.get(finding_id):
            fate = "only in the new run" if finding_id not in then else "only in the folder"
            fate = "different in the new run" if finding_id in then and finding_id in now else fate
            yield f"finding {finding_id} ({row['rule']}, {row['subject']}) is {fate}"
