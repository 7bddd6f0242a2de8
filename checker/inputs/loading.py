"""`load`: from the paths and DataFrames that a user names to one dataset."""

from __future__ import annotations

import os
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection, IOException, OutOfMemoryException

from checker.errors import TariffcheckError, first_line, printable
from checker.folders.receipts import RECEIPT, SET_ASIDE, audit_files, unchanged
from checker.inputs.dataset import Dataset, Log, NotATable, Problem, Progress, Source, Unreadable
from checker.inputs.readers import File, Refused
from checker.inputs.readers.archives import sheets_in
from checker.inputs.readers.typed_columns import sheet_of_frame
from checker.inputs.sheets import Page, Sheet
from checker.inputs.store.appender import Appender
from checker.inputs.store.database import open_database, record_sources
from checker.inputs.store.date_orders import set_aside_unproven
from checker.inputs.store.duplicates import settle
from checker.inputs.store.sources import store
from checker.inputs.store.versions import keep_latest
from checker.inputs.tables.mapping import InputMapping
from checker.inputs.tables.recognition import Recogniser
from checker.inputs.tables.schema import Table


def load(
    sources: Any,
    *,
    column_names: Mapping[str, Mapping[str, str]] | None = None,
    values: Mapping[str, Mapping[str, Mapping[str, str | None]]] | None = None,
    times: Mapping[str, Mapping[str, Mapping[str, Any]]] | None = None,
    notation: Mapping[str, Mapping[str, bool]] | None = None,
    tables: Mapping[str, Table] | None = None,
    progress: Callable[[str], None] | None = None,
) -> Dataset:
    """Read a path, a DataFrame, a list of those, or a mapping of label to DataFrame.

    `column_names`, `values`, `times` and `notation` are as `columns` and the rest in a config. `tables` are a
    rulebook's, where it defines its own. What cannot be read is in the dataset's `problems`; only an argument of the
    wrong kind raises, or a lack of room.
    """
    sections = {"columns": column_names, "values": values, "times": times, "notation": notation}
    mapping = InputMapping.model_validate({name: given or {} for name, given in sections.items()})
    return load_with(Recogniser(mapping, tables), sources, progress)


def load_with(recogniser: Recogniser, sources: Any, progress: Progress | None = None, whole: bool = True) -> Dataset:
    """Unless the sources are the `whole` of the inputs, much of a mapping is expected to match nothing."""
    given = labelled(sources)
    connection, folder = open_database(defined=recogniser.tables)
    dataset = Dataset(connection, release=folder.cleanup)
    try:
        Loader(connection, recogniser, progress, whole).fill(dataset, given)
    except BaseException as error:
        dataset.close()
        if isinstance(error, IOException | OutOfMemoryException):
            raise TariffcheckError(
                f"the inputs could not be stored; is there room in {Path(folder.name).parent}? {first_line(error)}"
            ) from None
        raise
    return dataset


def _is_frame(value: object) -> bool:
    return "pandas" in sys.modules and isinstance(value, sys.modules["pandas"].DataFrame)


def labelled(sources: Any) -> list[tuple[str, Any]]:
    if isinstance(sources, Mapping):
        pairs = [(str(label), given) for label, given in sources.items()]
    else:
        one = isinstance(sources, str | os.PathLike) or _is_frame(sources) or not isinstance(sources, Iterable)
        pairs = [(f"DataFrame {number}", given) for number, given in enumerate([sources] if one else sources, 1)]
    for _, given in pairs:
        if not isinstance(given, str | os.PathLike) and not _is_frame(given):
            raise TypeError(f"an input must be a path or a pandas DataFrame, not {type(given).__name__}")
    return pairs


def _without_our_files(folder: Path) -> list[Path]:
    """An audit may be written into the folder of its inputs. Its files are no inputs to the next."""
    names = sorted(entry.name for entry in folder.iterdir())
    if set(names) - {"report.html"} == {"findings.csv", "summary.json"}:  # an audit's files, sent without the manifest
        return []
    ours = {RECEIPT, SET_ASIDE, *unchanged(folder, audit_files(folder), names)}
    return [folder / name for name in names if name not in ours]


class Loader:
    def __init__(
        self, connection: DuckDBPyConnection, recogniser: Recogniser, progress: Progress | None, whole: bool = True
    ) -> None:
        self.connection, self.recogniser, self._whole = connection, recogniser, whole
        self.progress: Progress = lambda text: progress(printable(text)) if progress else None
        self.log = Log()
        self.sources: list[Source] = []
        self.files: list[Path] = []
        self._appenders = {name: Appender(connection, table) for name, table in recogniser.tables.items()}
        self._visited: set[Path] = set()
        self._fruitful: set[Path] = set()
        self._pages: dict[str, list[tuple[Page, Source]]] = defaultdict(list)
        self._strays: list[Refused] = []
        self._recognised = False

    def fill(self, dataset: Dataset, inputs: Iterable[tuple[str, Any]]) -> None:
        for label, given in inputs:
            self.read(label, given)
        self.finish()
        for unmatched in self.recogniser.mapping.unmatched(self.sources, self._whole):
            self.log.notice("config", unmatched)
        dataset.tables = self.recogniser.tables
        dataset.sources, dataset.files, log = self.sources, self.files, self.log
        dataset.problems, dataset.notices, dataset.problem_count = log.problems(), log.notices, log.counts.total()

    def read(self, label: str, given: Any) -> None:
        """Read one of the user's arguments. Its unrecognised parts are problems only if it has no other kind."""
        self._strays, self._recognised = [], False
        problems_before = self.log.counts.total()
        if _is_frame(given):
            self._take(sheet_of_frame(label, given))
        else:
            label = str(Path(given))
            for path in self._files_at(Path(given)):
                self._read_file(path)
        for stray in self._strays:
            if self._recognised:
                self.log.notice(stray.name, f"skipped: it {stray.error}")
            else:
                self._refuse(stray)
        if not self._recognised and self.log.counts.total() == problems_before:
            self._refuse(Refused(label, Unreadable("holds no input files")))

    def finish(self) -> None:
        self._report_missing_pages()
        set_aside_unproven(self.connection, self.sources, self.log)
        for table in self.recogniser.tables.values():
            if sources := [source for source in self.sources if source.table == table.name]:
                self.progress(f"Looking for repeated rows in {table.name}")
                self._settle(table, sources)
        record_sources(self.connection, self.sources)

    def _settle(self, table: Table, sources: list[Source]) -> None:
        if table.name == "reassignments":
            keep_latest(self.connection, table.name, sources)
        settle(self.connection, table, sources)

    def _files_at(self, path: Path) -> Iterator[Path]:
        try:
            if path.is_file():
                yield path
            elif not path.is_dir():
                cause = "is not a regular file; save its contents to one" if path.exists() else "does not exist"
                self._refuse(Refused(str(path), Unreadable(cause)))
            elif path.resolve() in self._visited:
                self._recognised |= bool(self.sources)
            else:
                self._visited.add(path.resolve())
                entries = _without_our_files(path)
                if not entries and (path / "findings.csv").exists():
                    self.log.notice(str(path), "skipped: it holds the output of an audit")
                for entry in entries:
                    if entry.name.startswith((".", "~$")) or entry.name == "__MACOSX":
                        self.log.notice(str(entry), "skipped: it is hidden")
                    else:
                        yield from self._files_at(entry)
        except OSError as error:
            self._refuse(Refused(str(path), Unreadable(f"cannot be read: {error.strerror}")))

    def _read_file(self, path: Path) -> None:
        if (real := path.resolve()) in self._visited:
            self._recognised |= real in self._fruitful
            return
        self._visited.add(real)
        self.files.append(path)
        self.progress(f"Reading {path}")
        before = len(self.sources)
        self._take_file(path, str(path))
        if len(self.sources) > before:
            self._fruitful.add(real)

    def _take_file(self, path: Path, name: str) -> None:
        for part in sheets_in(File(path, name, self.recogniser, self.log)):
            self._take(part)

    def _take(self, part: Sheet | Refused) -> None:
        if isinstance(part, Refused):
            self._strays.append(part) if isinstance(part.error, NotATable) else self._refuse(part)
            return
        if not (matches := self.recogniser.matches(part.header)):
            self._take(Refused(part.file, NotATable(self.recogniser.why_not([part.header]))))
        for match in matches:
            self._recognised = True
            appender = self._appenders[match.table.name]
            try:
                source = store(appender, part, match, len(self.sources) + 1, self.log, self.progress)
            except Unreadable as error:
                self._refuse(Refused(part.file, error))
                return
            self.sources.append(source)
            if part.page:
                self._pages[part.page.query].append((part.page, source))

    def _refuse(self, part: Refused) -> None:
        self.log.problem(Problem(part.name, part.error.row, None, str(part.error)))

    def _report_missing_pages(self) -> None:
        for pages in self._pages.values():
            missing = 1
            for page, _ in sorted(pages, key=lambda each: each[0].first):
                if page.first <= missing:
                    missing = max(missing, page.first + page.count)
            page, first_source = pages[0]
            if missing <= page.total:
                for _, source in pages:
                    source.complete = False
                cause = (
                    f"is one page ({page.count:,} rows) of an API reply whose totalRows is {page.total:,}; "
                    f"download the other pages too, from startRow={missing}"
                )
                self._refuse(Refused(first_source.file, Unreadable(cause)))
