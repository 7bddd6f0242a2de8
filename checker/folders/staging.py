"""Puts a set of files in a folder whole, or not at all, and never in place of a file that is the user's."""

import hashlib
import os
import re
import shutil
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from checker.errors import TariffcheckError, printable
from checker.folders.digests import sha256
from checker.folders.leftovers import abandoned, maker
from checker.folders.receipts import MANIFEST, RECEIPT, SET_ASIDE, receipted_files, recorded, unchanged, write_receipt
from checker.folders.unreceipted import has_our_form

_STAGE = ".tariffcheck-"
_NAMELESS_STAGE = re.compile(r"\.tariffcheck-[0-9a-f]{8}")
_NAMELESS_SECONDS = 3600
"""Version 0.1.0 did not name the process. Its folders count as abandoned once they have lain this long."""


def claim(out: Path, needed: Iterable[str]) -> None:
    """Call it before any work. It refuses if writing these files would replace one of the user's."""
    if out.exists() and not out.is_dir():
        raise TariffcheckError(f"{out}: not a folder")
    _clear_stages(out.parent)
    if out.is_dir():
        with _lock(out):
            _clear_stages(out)
            _replaceable(out, names := list(needed), names)


@contextmanager
def staged(out: Path, owned: Sequence[str]) -> Iterator[Path]:
    """Yields a hidden folder to write in. Only when that is done do its files replace the `owned` ones in `out`.

    A new folder appears in one rename. In an existing one, the earlier files are kept whole in the hidden folder until
    the last new one is in place. The manifest or receipt marks a whole set: it is the first to go and the last to come.
    """
    claim(out, [])
    stage = (out if out.is_dir() else out.parent) / f"{_STAGE}{maker()}{uuid4().hex[:8]}"
    try:
        (stage / "new").mkdir(parents=True)
        yield stage / "new"
        for file in (stage / "new").iterdir():
            with file.open("r+b") as stream:
                os.fsync(stream.fileno())
        _commit(stage, out, owned)
    except OSError as error:
        raise TariffcheckError(
            f"{out}: could not be written: {error.strerror or error}. Nothing there was changed."
        ) from None
    finally:
        _undo(stage)


@contextmanager
def _lock(out: Path) -> Iterator[None]:
    from filelock import FileLock

    name = hashlib.sha256(os.fsencode(out.resolve())).hexdigest()[:16]
    with FileLock(Path(tempfile.gettempdir()) / f"tariffcheck-{name}.lock", mode=0o666):
        yield


def _replaceable(out: Path, names: Iterable[str], needed: Iterable[str]) -> tuple[list[str], list[str]]:
    """The files that are ours and unchanged, and those that only have our form. Any other must not be needed."""
    present, hashes = [name for name in names if os.path.lexists(out / name)], recorded(out)
    ours = unchanged(out, hashes, present)
    alike = [name for name in present if name not in hashes and has_our_form(out / name)]
    if taken := [name for name in needed if name in present and name not in ours + alike]:
        raise TariffcheckError(
            "\n".join(
                f"{out / name}: {'was changed after tariffcheck wrote it' if name in hashes else 'is not ours'}, "
                "and this run would replace it. Move or rename it, or give another --out folder."
                for name in taken
            )
        )
    return ours, alike


def _commit(stage: Path, out: Path, owned: Sequence[str]) -> None:
    new = stage / "new"
    written = [name for name in owned if (new / name).exists()]
    mark = MANIFEST if MANIFEST in owned else RECEIPT
    hashes = {name: sha256(new / name) for name in written} if mark == RECEIPT else {}
    if not out.exists():
        if hashes:
            write_receipt(new, hashes)
        with suppress(OSError):  # another run got there first
            new.rename(out)
            return
    with _lock(out):
        ours, alike = _replaceable(out, owned, written)
        if mark == RECEIPT:
            write_receipt(new, {name: own for name, own in receipted_files(out).items() if name not in ours} | hashes)
        (stage / "earlier").mkdir()
        try:
            for name in dict.fromkeys([*[mark] * (out / mark).exists(), *ours]):
                (out / name).replace(stage / "earlier" / name)
            for name in alike:
                _set_aside(out, name, stage)
            for name in (*(name for name in written if name != mark), mark):
                (new / name).replace(out / name)
        finally:
            _undo(stage)


def _set_aside(out: Path, name: str, stage: Path) -> None:
    if sha256(out / name) != sha256(stage / "new" / name):
        copy = out / SET_ASIDE / sha256(out / name)[:8] / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(out / name, copy)
        print(printable(f"notice: the earlier {name} is kept as {copy}"), file=sys.stderr)
    (out / name).replace(stage / "earlier" / name)


def _clear_stages(home: Path) -> None:
    with suppress(OSError):
        for stage in abandoned(home, _STAGE):
            _undo(stage)
        for stage in home.glob(f"{_STAGE}????????"):
            is_stage = _NAMELESS_STAGE.fullmatch(stage.name) and (stage / "new").is_dir()
            if is_stage and stage.stat().st_mtime < time.time() - _NAMELESS_SECONDS:
                _undo(stage)


def _undo(stage: Path) -> None:
    """Removes a hidden folder. If its files were still being swapped, the earlier ones are first put back."""
    out, new, earlier = stage.parent, stage / "new", stage / "earlier"
    if earlier.is_dir() and new.is_dir() and any(new.iterdir()):
        before = recorded(earlier) | recorded(out)
        arrived = [
            file.name
            for file in out.iterdir()
            if not (new / file.name).exists() and (file.name not in before or (earlier / file.name).exists())
        ]
        for name in unchanged(out, recorded(new), arrived):
            (out / name).unlink()
        for file in sorted(earlier.iterdir(), key=lambda file: file.name in (MANIFEST, RECEIPT)):
            if not os.path.lexists(out / file.name):
                file.replace(out / file.name)
        if any(earlier.iterdir()):  # its name has been taken since
            return
    shutil.rmtree(stage, ignore_errors=True)
