"""What every job starts from: the rulebook, the inputs and the as-of time."""

from collections.abc import Iterable
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

from checker.clock.eastern import instant
from checker.errors import TariffcheckError
from checker.inputs import Dataset
from checker.inputs.dataset import Progress
from checker.inputs.loading import load_with
from checker.inputs.store.coverage import Declared
from checker.inputs.tables.mapping import InputMapping
from checker.inputs.tables.recognition import Recogniser
from checker.rulebook import Rulebook, load_rulebook
from checker.rulebook.config import Config
from checker.rulebook.loading import PathName, is_built_in
from checker.rulebook.yamlfile import read_model

Paths = PathName | Iterable[PathName]


def open_rulebook(rules: Paths = (), proposals: Paths = (), config: PathName | None = None) -> Rulebook:
    """The rulebook, with whatever the user wrote checked."""
    book = load_rulebook(_listed(rules), _listed(proposals), config)
    if book.copied_from and not all(is_built_in(each.place) for each in (*book.rules.values(), *book.facts.values())):
        from checker.engine.checking import check_users_entries  # which imports sqlglot

        check_users_entries(book)
    return book


def open_inputs(
    sources: Any, config: PathName | None = None, progress: Progress | None = None, book: Rulebook | None = None
) -> Dataset:
    """With the rulebook, the tables that it defines are read too."""
    return load_with(recogniser_for(config, book), sources, progress)


def recogniser_for(config: PathName | None, book: Rulebook | None) -> Recogniser:
    mapping = mapping_in(config)
    try:
        return Recogniser(mapping, book.tables if book else None)
    except ValueError as error:
        raise TariffcheckError(f"{config}: {error}") from None


def mapping_in(config: PathName | None) -> InputMapping:
    if not config:
        return InputMapping()
    settings = read_model(Path(config), Config)[0]
    return InputMapping(**{section: getattr(settings, section) for section in InputMapping.model_fields})


def declared_by(config: PathName | None, complete: bool) -> Declared:
    return Declared(complete, read_model(Path(config), Config)[0].covers if config else {})


def as_of_time(as_of: str | date | None, option: str = "as-of") -> datetime:
    try:
        return datetime.now(UTC).replace(microsecond=0) if as_of is None else instant(as_of)
    except ValueError as error:
        raise TariffcheckError(f"{option}: {error}") from None


def _listed(paths: Paths) -> list[PathName]:
    return [paths] if isinstance(paths, str | Path) else list(paths)
