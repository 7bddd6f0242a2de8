"""Which files in a folder an earlier run wrote. An audit's manifest says so; other commands leave a receipt."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from checker.folders.digests import sha256

MANIFEST = "manifest.json"
RECEIPT = ".tariffcheck.receipt"
SET_ASIDE = ".replaced"
Hashes = dict[str, str]


def json_bytes(content: Any) -> bytes:
    """Dollars are written as text, which keeps them exact."""
    return json.dumps(content, indent=2, default=str).encode() + b"\n"


def with_checksum(manifest: dict[str, Any]) -> bytes:
    """A manifest lists the hashes of the other files. The checksum is its own."""
    content = {key: value for key, value in manifest.items() if key != "checksum"}
    return json_bytes(content | {"checksum": hashlib.sha256(json_bytes(content)).hexdigest()})


def audit_files(folder: Path) -> Hashes:
    """The files of the audit in a folder, as they were written. A manifest that was changed since has no hash."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        written = (folder / MANIFEST).read_bytes()
        manifest = json.loads(written)
        if manifest["tariffcheck"]:
            unchanged = written == (with_checksum if "checksum" in manifest else json_bytes)(manifest)
            return dict(manifest["outputs"]) | {MANIFEST: hashlib.sha256(written).hexdigest() if unchanged else ""}
    return {}


def receipted_files(folder: Path) -> Hashes:
    with suppress(OSError, ValueError, KeyError, TypeError):
        return dict(json.loads((folder / RECEIPT).read_bytes())["files"])
    return {}


def write_receipt(folder: Path, files: Hashes) -> None:
    (folder / RECEIPT).write_bytes(json_bytes({"version": 1, "files": dict(sorted(files.items()))}))


def recorded(folder: Path) -> Hashes:
    return receipted_files(folder) | audit_files(folder)


def unchanged(folder: Path, hashes: Hashes, names: Iterable[str]) -> list[str]:
    """Those of the names whose files still have these hashes. A link is never ours."""
    return [
        name
        for name in names
        if name in hashes and not (folder / name).is_symlink() and sha256(folder / name) == hashes[name]
    ]
