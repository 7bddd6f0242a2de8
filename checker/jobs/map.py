"""A config drafted from a user's files, and tried on them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.inputs import Problem, Source, Table
from checker.inputs.guessing.draft import Draft, draft_of
from checker.inputs.guessing.guesses import SheetGuess
from checker.inputs.guessing.samples import sample_inputs
from checker.inputs.guessing.sheet_guesses import guess_sheet
from checker.inputs.loading import load_with
from checker.inputs.tables.recognition import Recogniser


@dataclass
class Mapped:
    guesses: list[SheetGuess]
    draft: Draft
    sources: list[Source]
    """What the files give when they are read by the draft."""
    problems: list[Problem]


def map_inputs(sources: Any, tables: Mapping[str, Table] | None = None, table: str | None = None) -> Mapped:
    """`table` says what every sheet holds, in place of a guess."""
    samples, problems = sample_inputs(sources, tables)
    guesses = [guess_sheet(sample, tables, table) for sample in samples]
    draft = draft_of(guesses)
    if not any(guess.table for guess in guesses):
        return Mapped(guesses, draft, [], problems)
    with load_with(Recogniser(draft.mapping, tables), sources) as dataset:
        return Mapped(guesses, draft, dataset.sources, dataset.problems)
