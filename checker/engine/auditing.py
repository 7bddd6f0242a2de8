"""An audit from start to finish: rulebook, inputs, judgement."""

from collections.abc import Callable, Iterable
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

from checker.clock.eastern import instant
from checker.engine.checking import check_users_entries
from checker.engine.judging import Engine
from checker.engine.result import AuditResult
from checker.errors import TariffcheckError
from checker.inputs import Dataset, load
from checker.rulebook import Rulebook, load_rulebook
from checker.rulebook.loading import PathName
from checker.rulebook.models import Config
from checker.rulebook.yamlfile import read_model

Paths = PathName | Iterable[PathName]
Progress = Callable[[str], None]


def audit(
    sources: Any,
    *,
    as_of: str | date | None = None,
    rules: Paths = (),
    proposals: Paths = (),
    config: PathName | None = None,
    progress: Progress | None = None,
) -> AuditResult:
    """Audits a path or a DataFrame, a list of them, or a mapping of labels to DataFrames.

    `rules` are the user's own folders, `proposals` are names or paths, and open deadlines are judged at `as_of`
    (by default, now). Input that cannot be read is listed in the result's `problems`; a faulty rule raises
    RulebookError.
    """
    book, moment = open_rulebook(rules, proposals, config), as_of_time(as_of)
    with open_inputs(sources, config, progress) as dataset:
        return Engine(dataset, progress).judge(book, moment)


def open_rulebook(rules: Paths = (), proposals: Paths = (), config: PathName | None = None) -> Rulebook:
    """The rulebook, with whatever the user wrote checked."""
    book = load_rulebook(_listed(rules), _listed(proposals), config)
    check_users_entries(book)
    return book


def open_inputs(sources: Any, config: PathName | None = None, progress: Progress | None = None) -> Dataset:
    columns = read_model(Path(config), Config)[0].columns if config else None
    return load(sources, column_names=columns, progress=progress)


def as_of_time(as_of: str | date | None) -> datetime:
    try:
        return datetime.now(UTC).replace(microsecond=0) if as_of is None else instant(as_of)
    except ValueError as error:
        raise TariffcheckError(f"as-of: {error}") from None


def _listed(paths: Paths) -> list[PathName]:
    return [paths] if isinstance(paths, str | Path) else list(paths)
