"""An audit folder's record of how it was made, from which it can be made again."""

import hashlib
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel, ValidationError

from checker import __version__
from checker.errors import TariffcheckError
from checker.folders.digests import Digests, sha256
from checker.folders.receipts import MANIFEST, Hashes
from checker.locations import bundled

if TYPE_CHECKING:
    from checker.findings.result import AuditResult

NAME = MANIFEST


class Options(BaseModel, defer_build=True):
    """Everything that an audit was asked to do. Paths are as they were given."""

    paths: list[Path]
    as_of: str
    rules: list[Path] = []
    proposals: list[str] = []
    config: Path | None = None
    waivers: Path | None = None
    baseline: Path | None = None
    start: str | None = None
    until: str | None = None
    parties: list[str] = []
    sections: list[str] = []
    only_rules: list[str] = []
    xlsx: bool = False
    junit: bool = False
    complete: bool = False
    decisions: Path | None = None
    keep_inputs: bool = False


class Sealed(BaseModel, defer_build=True):
    """Where the files that the options name are in the folder's archives."""

    rules: list[str] = []
    proposals: list[str] = []
    config: str | None = None
    waivers: str | None = None
    decisions: str | None = None
    paths: list[str] = []
    inputs: dict[str, str] = {}
    """By the name under which each was read."""


class Manifest(BaseModel, defer_build=True):
    version: Literal[1, 2] = 1
    tariffcheck: str
    build: str = ""
    """A hash of the program and its templates."""
    options: Options
    sealed: Sealed | None = None
    run_from: list[Path]
    """The working directory: from the audit folder, so that both can move together, and then in full."""
    inputs: Hashes
    rulebook: Hashes
    outputs: Hashes
    """All hashes are SHA-256."""

    def working_directory(self, folder: Path) -> Path:
        places = [(folder / place).resolve() for place in self.run_from] + [Path.cwd()]
        return max(places, key=lambda place: (place.is_dir(), sum((place / path).exists() for path in self.inputs)))


def record(
    options: Options, sealed: Sealed, result: "AuditResult", out: Path, outputs: Iterable[Path], digests: Digests
) -> Manifest:
    run_from = [Path.cwd()]
    with suppress(ValueError):  # on another drive
        run_from.insert(0, Path(os.path.relpath(Path.cwd(), out.resolve())))
    rulebook = [*result.rulebook.files, *filter(None, [options.waivers, options.decisions])]
    return Manifest(
        version=2,
        tariffcheck=__version__,
        build=this_build(),
        sealed=sealed,
        options=options,
        run_from=run_from,
        inputs=digests.of(result.files),
        rulebook={_rule_file_name(file): sha256(file) for file in rulebook},
        outputs={file.name: sha256(file) for file in sorted(outputs)},
    )


def this_build() -> str:
    """Where it is the same, so are the bytes of the text files that an audit writes."""
    import duckdb
    import jinja2

    digest = hashlib.sha256(f"{duckdb.__version__} {jinja2.__version__} {sys.version_info[:2]}".encode())
    for home in (Path(__file__).parents[1], bundled("reports")):
        for folder, folders, names in os.walk(home):
            folders[:] = sorted(set(folders) - {"__pycache__", "bundled"})
            for name in sorted(names):
                digest.update(Path(folder, name).read_bytes())
    return digest.hexdigest()[:16]


def read_manifest(folder: Path) -> Manifest:
    try:
        return Manifest.model_validate_json((folder / NAME).read_bytes())
    except OSError as error:
        raise TariffcheckError(f"{folder / NAME}: {error.strerror}; is {folder} an audit folder?") from None
    except ValidationError as error:
        fault = error.errors()[0]
        if fault["loc"] == ("version",):
            raise TariffcheckError(f"{folder} is of format {fault['input']}, which needs a later tariffcheck") from None
        raise TariffcheckError(f"{folder / NAME}: {'.'.join(map(str, fault['loc']))}: {fault['msg']}") from None


def _rule_file_name(file: Path) -> str:
    home = bundled("rules")
    return f"built-in/{file.relative_to(home).as_posix()}" if file.is_relative_to(home) else file.as_posix()
