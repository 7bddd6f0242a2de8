"""Gathers the steps and sentences that features folders define, in files named phrases.yaml."""

import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from checker.errors import RulebookError
from checker.inputs import Table
from checker.locations import bundled
from checker.rulebook.loading import PHRASES
from checker.rulebook.yamlfile import read_model
from checker.scenarios import billing, expecting, setting_up, verdicts, watching  # noqa: F401  (they register steps)
from checker.scenarios.cells import Row, StepFailed, typed, unknown_codes
from checker.scenarios.grammar import Grammar
from checker.scenarios.patterns import Slot, parts_of
from checker.scenarios.phrase_file import Cells, Phrase, PhraseFile
from checker.scenarios.vocabulary import STEPS, Step, Vocabulary, Words
from checker.scenarios.world import World


def vocabulary(tables: Mapping[str, Table], *folders: Path) -> Vocabulary:
    """The built-in steps and sentences, with those of the given folders ahead of them."""
    paths = (file for folder in (*folders, bundled("features")) for file in sorted(folder.resolve().rglob(PHRASES)))
    files = [read_model(file, PhraseFile) for file in dict.fromkeys(paths)]
    grammar, own = Grammar(files, tables), []
    for file, place in files:
        for index, each in enumerate(file.expectations):
            try:
                if (
                    len({part.name for part in parts_of(grammar.pattern(each.say)) if isinstance(part, Slot)} - {"it"})
                    != 1
                ):
                    raise ValueError("an expectation has one slot, for its value")
            except ValueError as error:
                raise RulebookError(f"{place.at('expectations', index)}: {error}") from None
            own.append(verdicts.expected_value(each))
    phrases = [
        Step("Given", phrase.say, phrase.about, partial(_expand, phrase), True, partial(_is_plain, phrase))
        for file, _ in files
        for phrase in file.phrases
    ]
    return Vocabulary((*STEPS, *phrases), grammar, (*verdicts.VERDICTS, *own))


def _filled(phrase: Phrase, cells: Cells, words: Words) -> Row:
    def word(name: re.Match[str]) -> str:
        if name[1] not in words:
            raise StepFailed(f"the phrase '{phrase.say}' has no {name[0]}")
        return str(words[name[1]])

    return {column: re.sub(r"\{(\w+)\}", word, cell) for column, cell in cells.items()}


def _rows(given: Cells | list[Cells]) -> list[Cells]:
    return given if isinstance(given, list) else [given]


def _is_plain(phrase: Phrase, words: Words, tables: Mapping[str, Table]) -> bool:
    """Whether each word that lands in a column of codes, times or numbers is one."""
    given = [(name, cells) for name, rows in (*phrase.add.items(), *phrase.defaults.items()) for cells in _rows(rows)]
    given += [(name, phrase.set) for name, table in tables.items() if phrase.set.keys() <= table.columns.keys()][:1]
    for name, cells in given:
        if name not in tables:
            continue
        row = _filled(phrase, {column: cell for column, cell in cells.items() if "{" in cell}, words)
        for heading, cell in row.items():
            column = tables[name].columns.get(heading)
            if column and column.type in ("time", "decimal") and isinstance(typed(cell or "", column), str):
                return False
        if any(unknown_codes(row, tables[name])):
            return False
    return True


def _expand(phrase: Phrase, world: World, /, **words: str) -> None:
    if phrase.set:
        world.change_last(_filled(phrase, phrase.set, words))
    for table, cells in phrase.defaults.items():
        world.set_defaults(table, _filled(phrase, cells, words))
    for table, rows in phrase.add.items():
        world.add(table, [_filled(phrase, cells, words) for cells in _rows(rows)])
