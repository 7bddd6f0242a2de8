"""The archives in which an audit folder carries what it was judged by and, if asked, its inputs."""

import os
import shutil
import zlib
from collections.abc import Iterable
from itertools import takewhile
from pathlib import Path, PurePosixPath
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from checker.errors import TariffcheckError
from checker.findings.result import AuditResult
from checker.locations import bundled
from checker.report.manifest import Options, Sealed
from checker.rulebook.loading import PROPOSALS, known_proposals

RULEBOOK = "rulebook.zip"
INPUTS = "kept-inputs.zip"
BUILT_IN = "built-in"
LARGEST_RULEBOOK = 500_000_000


class _Mirror:
    """Names for files in an archive, which keep them placed among each other as they are on disk."""

    def __init__(self, top: str, paths: Iterable[Path]) -> None:
        parents = [self._parts(path)[:-1] for path in paths]
        self._top = top
        self._shared = len(list(takewhile(lambda parts: len(set(parts)) == 1, zip(*parents, strict=False))))

    @staticmethod
    def _parts(path: Path) -> tuple[str, ...]:
        drive, *rest = Path(os.path.abspath(path)).parts  # noqa: PTH100 (a link keeps its own name)
        return (drive.strip(":\\/").replace("\\", "/") or "root", *rest)

    def name(self, path: Path) -> str:
        name = "/".join([self._top, *self._parts(path)[self._shared :]])
        return name.encode("utf-8", "backslashreplace").decode().replace("\\", "_")


def seal(result: AuditResult, options: Options, folder: Path) -> Sealed:
    """Writes the archives, and returns where in them each option's file is."""
    home, files = bundled("rules"), result.rulebook.files
    known = known_proposals(options.rules)
    proposals = [known.get(name) or Path(name) for name in options.proposals]
    folders = [path for path in options.rules if any(_is_rule_in(path, file) for file in files) and path != home]
    single = {name: path for name in ("config", "waivers", "decisions") if (path := getattr(options, name))}
    mirror = _Mirror(
        "own", [path for path in (*folders, *proposals, *single.values()) if not path.is_relative_to(home)]
    )

    def name(path: Path) -> str:
        return f"{BUILT_IN}/{path.relative_to(home).as_posix()}" if path.is_relative_to(home) else mirror.name(path)

    members: dict[str, Path | bytes] = {name(file): file for file in (*files, *single.values())}
    if result.caseload:
        members[name(single["decisions"])] = result.caseload.log.sheet.content  # it may have been saved since
    _pack(folder / RULEBOOK, members)
    sealed = Sealed(
        rules=[name(path) for path in folders if path.resolve() != home],
        proposals=list(map(name, proposals)),
        **{option: name(path) for option, path in single.items()},  # type: ignore[arg-type]
    )
    if options.keep_inputs:
        kept = _Mirror("inputs", options.paths)
        _pack(folder / INPUTS, {kept.name(file): file for file in result.files if os.access(file, os.R_OK)})
        sealed.paths = list(map(kept.name, options.paths))
        sealed.inputs = {file.as_posix(): kept.name(file) for file in result.files}
    return sealed


def _is_rule_in(folder: Path, file: Path) -> bool:
    return file.is_relative_to(folder) and PROPOSALS not in file.relative_to(folder).parts


def _pack(archive: Path, members: dict[str, Path | bytes]) -> None:
    with ZipFile(archive, "w") as packed:
        for name, source in sorted(members.items()):
            member = ZipInfo(name)
            member.compress_type, member.external_attr = ZIP_DEFLATED, 0o644 << 16
            if isinstance(source, bytes) or source.stat().st_size < 2**24:
                packed.writestr(member, source if isinstance(source, bytes) else source.read_bytes(), compresslevel=1)
                continue
            member._compresslevel = 1  # type: ignore[attr-defined]
            with source.open("rb") as stream, packed.open(member, "w", force_zip64=True) as copy:
                shutil.copyfileobj(stream, copy, 2**20)


def place_in(home: Path, name: str) -> Path:
    """The names come from a stranger, and none may lead out of the folder."""
    parts = PurePosixPath(name).parts
    if not parts or parts[0] == "/" or ".." in parts or not (home / name).resolve().is_relative_to(home.resolve()):
        raise TariffcheckError(f"'{name}' is not a name within the audit's archives")
    return home / name


def unpack(archive: Path, home: Path) -> None:
    """As plain files only, and only if there is room."""
    try:
        with ZipFile(archive) as packed:
            members = [member for member in packed.infolist() if not member.is_dir()]
            room = min(shutil.disk_usage(home).free // 2, LARGEST_RULEBOOK if archive.name == RULEBOOK else 2**62)
            if (size := sum(member.file_size + 4096 for member in members)) > room:
                raise TariffcheckError(f"{archive}: unpacks to {size:,} bytes, and there is room for {room:,}")
            for member in members:
                (file := place_in(home, member.filename)).parent.mkdir(parents=True, exist_ok=True)
                with packed.open(member) as stream, file.open("xb") as copy:
                    shutil.copyfileobj(stream, copy, 2**20)
    except (OSError, BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise TariffcheckError(f"{archive}: cannot be unpacked: {getattr(error, 'strerror', None) or error}") from None
