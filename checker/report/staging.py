"""Puts a set of files in a folder whole, or not at all."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from checker.errors import TariffcheckError


@contextmanager
def staged(out: Path, owned: Sequence[str]) -> Iterator[Path]:
    """Yields a hidden folder to write in. Only when that is done do its files replace the `owned` ones in `out`.

    A new folder appears in one rename. In an existing one other files are left alone, and the earlier files are
    kept whole in the hidden folder until the last new one is in place. The last of `owned` marks a whole set: it is
    the first to go and the last to come.
    """
    if out.exists() and not out.is_dir():
        raise TariffcheckError(f"{out}: not a folder")
    stage = (out if out.is_dir() else out.parent) / f".tariffcheck-{uuid4().hex[:8]}"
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
        shutil.rmtree(stage, ignore_errors=True)


def _commit(stage: Path, out: Path, owned: Sequence[str]) -> None:
    if not out.exists():
        with suppress(OSError):  # another audit got there first
            (stage / "new").rename(out)
            return
    from filelock import FileLock

    name = hashlib.sha256(os.fsencode(out.resolve())).hexdigest()[:16]
    with FileLock(Path(tempfile.gettempdir()) / f"tariffcheck-{name}.lock", mode=0o666):
        (stage / "earlier").mkdir()
        moves = [(out / file, stage / "earlier" / file) for file in reversed(owned) if (out / file).is_file()]
        moves += [(stage / "new" / file, out / file) for file in owned if (stage / "new" / file).exists()]
        done = []
        try:
            for source, target in moves:
                done.append((source, target))
                source.replace(target)
        except BaseException:
            for source, target in reversed(done):
                if not source.exists():
                    target.replace(source)
            raise
