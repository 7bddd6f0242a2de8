"""The folder that the workbench works in. Every path that it reads or writes is checked here."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from checker.errors import TariffcheckError
from checker.folders.receipts import MANIFEST

INPUTS, AUDITS, COMPARISONS, SET_ASIDE = Path("inputs"), Path("audits"), Path("comparisons"), Path("set-aside")
RULES, FEATURES, CONFIG = Path("rules"), Path("features"), Path("config.yaml")
PROPOSALS, DEMO = RULES / "proposals", INPUTS / "demo"
LOGS = (Path("decisions.xlsx"), Path("decisions.csv"))
WAIVERS = (Path("waivers.yaml"), Path("waivers.xlsx"), Path("waivers.csv"))
_NOT_RECORDS = {AUDITS, COMPARISONS, SET_ASIDE, RULES, FEATURES, CONFIG, *LOGS, *WAIVERS}
_RECORD_SUFFIXES = {
    ".csv",
    ".tsv",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".json",
    ".jsonl",
    ".xml",
    ".parquet",
    ".zip",
    ".gz",
    ".m",
}


class Outside(TariffcheckError):
    def __init__(self, name: str | Path) -> None:
        super().__init__(f"{name} leads out of the workbench's folder, so it is not used. Put a copy in the folder.")


@dataclass
class Records:
    """The inputs, by their paths from the folder."""

    files: list[Path] = field(default_factory=list)
    arguments: list[Path] = field(default_factory=list)
    """The same files as a command would be given them: by their folder, where all that it holds is to be read."""
    links: list[Path] = field(default_factory=list)
    """Left out, as they lead to a folder or out of ours."""


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def open(cls, folder: Path) -> Self:
        if folder.exists() and not folder.is_dir():
            raise TariffcheckError(f"{folder}: not a folder")
        folder.mkdir(parents=True, exist_ok=True)
        if (workspace := cls(folder.resolve())).is_audit(Path()):
            raise TariffcheckError(f"{folder} is an audit's own folder. Give the folder that holds it.")
        return workspace

    def holds(self, name: str | Path) -> bool:
        return "\0" not in str(name) and Path(os.path.realpath(self.root / name)).is_relative_to(self.root)

    def path(self, name: str | Path) -> Path:
        """In full. It need not exist."""
        if not self.holds(name):
            raise Outside(name)
        return self.root / name

    def tree(self, name: Path) -> Path:
        """A folder that other code will walk, so that nothing in it may lead out."""
        for folder, folders, files in os.walk(self.path(name)):
            for entry in (Path(folder, each) for each in (*folders, *files)):
                if entry.is_symlink() and (entry.is_dir() or not self.holds(entry)):
                    raise Outside(entry.relative_to(self.root))
        return self.root / name

    def first_of(self, *names: Path) -> Path | None:
        return next((name for name in names if self.path(name).is_file()), None)

    @property
    def config(self) -> Path | None:
        return self.first_of(CONFIG)

    @property
    def log(self) -> Path:
        return self.first_of(*LOGS) or LOGS[0]

    @property
    def rule_files(self) -> list[Path]:
        found = (file.relative_to(self.root) for file in sorted(self.tree(RULES).rglob("*.y*ml")))
        return [file for file in found if not file.is_relative_to(PROPOSALS)]

    @property
    def rules(self) -> list[Path]:
        """For `--rules`."""
        return [RULES] if self.rule_files else []

    def records(self) -> Records:
        """All that is under inputs/, and whatever else in the folder looks like records."""
        found = Records()
        for name in self._entries(Path()):
            if name not in _NOT_RECORDS and not self.is_audit(name):
                own = self._records_at(name)
                found.links += own.links
                if name == INPUTS or any(file.suffix.lower() in _RECORD_SUFFIXES for file in own.files):
                    found.files += own.files
                    found.arguments += own.arguments
        return found

    def is_audit(self, name: Path) -> bool:
        marks = (name / MANIFEST, name / "summary.json")
        return all(self.holds(mark) and (self.root / mark).is_file() for mark in marks)

    def audits(self) -> dict[str, Path]:
        """By name: those under audits/, and any that a command wrote at the top of the folder."""
        names = [*self._entries(Path()), *(self._entries(AUDITS) if self.holds(AUDITS) else ())]
        return {name.name: name for name in names if self.is_audit(name)}

    def fingerprint(self, files: list[Path]) -> tuple[object, ...]:
        """Changes when these files, the config or the rules do."""
        names = [*files, *self.rule_files, *filter(None, [self.config])]
        return tuple((name, (found := self.path(name).stat()).st_size, found.st_mtime_ns) for name in names)

    def unused(self, name: Path) -> Path:
        """The name or, if that is taken, the same with a number."""
        stem, dot, suffixes = name.name.partition(".")
        numbered, number = name, 1
        while os.path.lexists(self.path(name.parent) / numbered.name):
            number += 1
            numbered = name.with_name(f"{stem}-{number}{dot}{suffixes}")
        return numbered

    def _entries(self, folder: Path) -> Iterator[Path]:
        if (self.root / folder).is_dir():
            names = sorted(entry.name for entry in (self.root / folder).iterdir())
            yield from (folder / name for name in names if not name.startswith((".", "~$", "__MACOSX")))

    def _records_at(self, name: Path) -> Records:
        path = self.root / name
        if path.is_symlink() and not (self.holds(name) and path.is_file()):
            return Records(links=[name])
        if path.is_file():
            return Records([name], [name])
        found = Records()
        for entry in self._entries(name) if os.access(path, os.R_OK) and not self.is_audit(name) else ():
            own = self._records_at(entry)
            found.files += own.files
            found.arguments += own.arguments
            found.links += own.links
        is_whole = found.files and not found.links and self._all_named_whole(name, found.arguments)
        return Records(found.files, [name]) if is_whole else found

    def _all_named_whole(self, folder: Path, arguments: list[Path]) -> bool:
        """Given the folder, a command would also enter the audits in it, whose links we have not checked."""
        entries = list(self._entries(folder))
        return set(arguments) <= set(entries) and not any(map(self.is_audit, entries))
