"""Builds a rulebook from the built-in rules, the user's folders, proposals and a config file, in that order."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from checker.cache import remembered
from checker.errors import RulebookError, suggest
from checker.locations import bundled
from checker.rulebook.book import GROUP_FACT, Rulebook
from checker.rulebook.config import Config
from checker.rulebook.models import Algorithm, Fact, RuleFile
from checker.rulebook.own_tables import add_tables
from checker.rulebook.references import check_config, check_references
from checker.rulebook.released import make_way
from checker.rulebook.yamlfile import Place, read_model

PROPOSALS = "proposals"
RELEASED = "released"
"""The folder of what earlier releases offered to users' rules, and no built-in rule reads."""
PHRASES = "phrases.yaml"
_NAMED_BY = {"documents": "id", "rules": "id", "escalations": "id"} | dict.fromkeys(
    ("parameters", "functions", "facts", "reasons", "groups", "charts"), "name"
)
_SQL_TYPE = re.compile(r"\w+(\[\])*")
_TYPE_ARGUMENTS = re.compile(r"\([\w ,\[\]]*\)")

PathName = str | Path


def load_rulebook(
    folders: Iterable[PathName] = (),
    proposals: Iterable[PathName] = (),
    config: PathName | None = None,
    sealed: Path | None = None,
) -> Rulebook:
    """The built-in rulebook with the user's additions. A proposal is a path, or a name under a `proposals` folder.

    `sealed` holds the built-in rules that an audit folder carries. They take the place of ours, with a user's limits.
    """
    own = [Path(folder) for folder in folders if Path(folder).resolve() != bundled("rules")]
    chosen = [_find_proposal(name, own) for name in proposals]
    base = _read_sealed(sealed) if sealed else _built_in()
    if not (own or chosen or config):
        return base
    book = base.copy()
    for folder in own:
        _add_files(book, _rule_files(folder), overlay=False)
    for proposal in chosen:
        name, is_sealed = proposal.stem if proposal.is_file() else proposal.name, sealed in proposal.parents
        _add_files(book, _rule_files(proposal), overlay=True, name=name, is_sealed=is_sealed)
    if config:
        settings, place = read_model(Path(config), Config)
        check_config(book, settings, place)
        book.set_parameters(settings.set, Path(config).name, place.at("set"))
        book.files.append(Path(config))
    check_references(book)
    return book


def is_built_in(place: Place) -> bool:
    return place.file.is_relative_to(bundled("rules"))


def known_proposals(folders: Iterable[Path] = ()) -> dict[str, Path]:
    homes = [folder / PROPOSALS for folder in (bundled("rules"), *folders)]
    return {path.name.removesuffix(".yaml"): path for home in homes if home.is_dir() for path in sorted(home.iterdir())}


@cache
def _built_in() -> Rulebook:
    return remembered("rulebook", _read_built_in)


def _read_built_in() -> Rulebook:
    book = Rulebook()
    _add_files(book, _rule_files(bundled("rules")), overlay=False)
    check_references(book)
    return book


def _read_sealed(home: Path) -> Rulebook:
    """As a copy of an empty rulebook, so that nothing of it is trusted, cached or taken from the cache."""
    book = Rulebook().copy()
    _add_files(book, _rule_files(home), overlay=False, is_sealed=True)
    check_references(book)
    return book


@cache
def _our_functions() -> frozenset[str]:
    proposed = [
        read_model(file, RuleFile)[0].facts for path in known_proposals().values() for file in _rule_files(path)
    ]
    return frozenset(
        fact.python.function for facts in (_built_in().facts.values(), *proposed) for fact in facts if fact.python
    )


def _check_python(algorithm: Algorithm, place: Place, is_sealed: bool) -> None:
    if not is_sealed:
        raise RulebookError(f"{place}: rule files cannot run Python; write the fact in SQL")
    if algorithm.function not in _our_functions():
        raise RulebookError(f"{place}: {algorithm.function} is not a function that this version's own rules name")
    for column, kind in algorithm.columns.items():
        bare = kind[:1000]
        while (shorter := _TYPE_ARGUMENTS.sub("", bare)) != bare:
            bare = shorter
        if len(kind) > 1000 or not _SQL_TYPE.fullmatch(bare):
            raise RulebookError(f"{place.at('columns', column)}: '{kind}' is not the name of a type")


def _find_proposal(name: PathName, folders: list[Path]) -> Path:
    known = known_proposals(folders)
    if str(name) in known:
        return known[str(name)]
    if Path(name).exists():
        return Path(name)
    known |= {path.stem: path for path in sorted(bundled("examples/proposals").glob("*.yaml"))}
    if str(name) in known:
        return known[str(name)]
    raise RulebookError(
        f"'{name}' is neither a file nor one of the proposals: {', '.join(known)}.{suggest(str(name), known)}"
    )


def _rule_files(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    if not path.is_dir():
        raise RulebookError(f"{path}: no such file or folder of rules")
    files = [
        file
        for file in sorted(path.rglob("*"))
        if file.suffix.lower() in (".yaml", ".yml")
        and file.name != PHRASES
        and not any(part == PROPOSALS or part.startswith(".") for part in file.relative_to(path).parts)
    ]
    if not files and not (path / PROPOSALS).is_dir():
        raise RulebookError(f"{path}: holds no rule file (*.yaml)")
    return files


def _add_files(book: Rulebook, files: list[Path], overlay: bool, name: str = "", is_sealed: bool = False) -> None:
    faults: list[str] = []
    read: list[tuple[RuleFile, Place]] = []
    for file in files:
        try:
            content, place = read_model(file, RuleFile)
            read.append((content, place))
            _add_entries(book, content, place, overlay, is_sealed)
            _apply_changes(book, content, place, overlay, name)
            book.files.append(file)
        except RulebookError as error:
            faults += error.faults
    if faults:
        raise RulebookError(*faults)
    add_tables(book, read)
    if overlay:
        book.proposals.append(name)


def _add_entries(book: Rulebook, content: RuleFile, place: Place, overlay: bool, is_sealed: bool) -> None:
    for kind, named_by in _NAMED_BY.items():
        shelf: dict[str, Any] = getattr(book, kind)
        for index, entry in enumerate(getattr(content, kind)):
            entry.written_at(place.at(kind, index))
            name = getattr(entry, named_by)
            if name in shelf and book.copied_from and not overlay:
                make_way(book, kind, name)
            if name in shelf and (not overlay or shelf[name].place.file == place.file):
                raise RulebookError(
                    f"{entry.place}: '{name}' is already defined at {shelf[name].place}. "
                    "Choose another name, or replace it in a proposal."
                )
            if getattr(entry, "python", None) and not is_built_in(place):
                _check_python(entry.python, entry.place.at("python"), is_sealed)
            shelf[name] = entry
    for group in content.groups:
        fact = book.facts[GROUP_FACT + group.name] = Fact(name=GROUP_FACT + group.name, about=group.about, sql="")
        fact.written_at(group.place)
    for index, clause in enumerate(content.unchecked):
        clause.written_at(place.at("unchecked", index))
        book.unchecked.append(clause)


def _apply_changes(book: Rulebook, content: RuleFile, place: Place, overlay: bool, name: str) -> None:
    if not overlay and (content.set or content.retire):
        raise RulebookError(
            f"{place.at('set' if content.set else 'retire')}: `set` and `retire` belong in a proposal or a config "
            f"file. Move the file out of the rules folder, or into a folder named '{PROPOSALS}' there."
        )
    book.set_parameters(content.set, f"proposal {name}", place.at("set"))
    for index, rule_id in enumerate(content.retire):
        if (book.rules.pop(rule_id, None) or book.escalations.pop(rule_id, None)) is None:
            hint = suggest(rule_id, book.rules)
            raise RulebookError(f"{place.at('retire', index)}: there is no rule '{rule_id}' to retire.{hint}")
    for rule in list(book.rules.values()):
        if set(rule.yields_to) & set(content.retire):
            kept = [other for other in rule.yields_to if other not in content.retire]
            book.rules[rule.id] = rule.model_copy(update={"yields_to": kept})
    for escalation in list(book.escalations.values()):
        if set(escalation.counts) & set(content.retire):
            kept = [other for other in escalation.counts if other not in content.retire]
            book.escalations[escalation.id] = escalation.model_copy(update={"counts": kept})
