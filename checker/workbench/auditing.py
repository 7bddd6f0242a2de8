"""An audit of the folder: what it is asked, the command that would do the same, and its task."""

import shlex
from pathlib import Path
from typing import Any

from checker.clock.eastern import iso
from checker.errors import TariffcheckError
from checker.inputs.dataset import Progress
from checker.jobs.audit import audit_as_asked
from checker.jobs.opening import as_of_time
from checker.locations import DEMO_AS_OF
from checker.report.folder import claim_folder, write_folder
from checker.report.manifest import Options
from checker.workbench.workspace import DEMO, LOGS, WAIVERS, Workspace

_FLAGS = {"proposals": "with", "start": "from", "parties": "party", "sections": "section", "only_rules": "rule"}


def options_for(workspace: Workspace, as_of: str = "", **more: Any) -> Options:
    """All the folder's records, with its config, rules, waivers and decisions. Paths are from the folder."""
    if not (paths := workspace.records().arguments):
        raise TariffcheckError("There are no records yet. Bring some files first.")
    return Options(
        paths=paths,
        as_of=iso(as_of_time(as_of or usual_as_of(workspace) or None)),
        rules=workspace.rules,
        config=workspace.config,
        waivers=workspace.first_of(*WAIVERS),
        decisions=workspace.first_of(*LOGS),
        **more,
    )


def usual_as_of(workspace: Workspace) -> str:
    """Empty for now. The demo alone has a time of its own."""
    files = workspace.records().files
    return DEMO_AS_OF if files and all(file.is_relative_to(DEMO) for file in files) else ""


def run_audit(options: Options, out: Path, progress: Progress) -> str:
    claim_folder(out, options)
    result = audit_as_asked(options, progress)
    progress("Writing the report")
    write_folder(result, out, options)
    return out.name


def command_for(name: str, options: Options) -> str:
    words = ["tariffcheck", name, *map(str, options.paths)]
    for option, value in options.model_dump(exclude={"paths"}, exclude_defaults=True).items():
        flag = f"--{_FLAGS.get(option, option.replace('_', '-'))}"
        for each in value if isinstance(value, list) else [value]:
            words += [flag] if each is True else [flag, str(each)]
    return shlex.join(words)
