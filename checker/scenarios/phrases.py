"""Short `Given` steps that a features folder defines for itself, in files named phrases.yaml."""

import re
from functools import partial
from pathlib import Path
from typing import Literal

from checker.locations import bundled
from checker.rulebook.entry import Part, Text
from checker.rulebook.loading import PHRASES
from checker.rulebook.yamlfile import read_model
from checker.scenarios import expecting, setting_up, watching  # noqa: F401  (they register the steps)
from checker.scenarios.vocabulary import STEPS, Step
from checker.scenarios.world import Row, StepFailed, World

Cells = dict[str, Text]


class Phrase(Part):
    say: str
    """The words of the step, with a {name} for each part that varies. Cells may use the same names."""
    about: str = ""
    defaults: dict[str, Cells] = {}
    """Table to default cells."""
    add: dict[str, Cells | list[Cells]] = {}
    """Table to the row, or rows, to add."""
    set: Cells = {}
    """Cells to change in the last row given."""


class PhraseFile(Part):
    version: Literal[1] = 1
    phrases: list[Phrase]


def vocabulary(*folders: Path) -> tuple[Step, ...]:
    """The built-in steps, with the phrases of the given folders ahead of the built-in ones."""
    files = dict.fromkeys(
        file for folder in (*folders, bundled("features")) for file in sorted(folder.resolve().rglob(PHRASES))
    )
    phrases = [phrase for file in files for phrase in read_model(file, PhraseFile)[0].phrases]
    return (*STEPS, *(Step("Given", phrase.say, phrase.about, partial(_expand, phrase), True) for phrase in phrases))


def _expand(phrase: Phrase, world: World, /, **words: str) -> None:
    def word(name: re.Match[str]) -> str:
        if name[1] not in words:
            raise StepFailed(f"the phrase '{phrase.say}' has no {name[0]}")
        return words[name[1]]

    def filled(cells: Cells) -> Row:
        return {column: re.sub(r"\{(\w+)\}", word, cell) for column, cell in cells.items()}

    if phrase.set:
        world.change_last(filled(phrase.set))
    for table, cells in phrase.defaults.items():
        world.defaults[world.table_named(table)].update(filled(cells))
    for table, rows in phrase.add.items():
        world.add(table, [filled(cells) for cells in (rows if isinstance(rows, list) else [rows])])
