"""The form of a file named phrases.yaml."""

from typing import Literal, Self

from pydantic import model_validator

from checker.rulebook.entry import Name, Part, Text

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


class Clause(Part):
    say: str
    """Words, (choices|of them), [optional parts] and {field:type} slots. A slot fills the field of its name."""
    set: Cells = {}
    """Further fields that it fills."""
    example: str = ""
    """How it reads after `it`. Only clauses with an example are listed and suggested."""
    means: str = ""
    """Other words for the same thing, by which it is suggested."""
    opening_only: bool = False
    """Whether it may stand only in the sentence that brings in the record."""


class Sentence(Part):
    say: str
    """As for a clause. With a slot {it:KIND}, it changes that record; the clauses of the kind may follow it."""
    new: Name | None = None
    """The kind of record that it brings in."""
    changes: Name | None = None
    """The kind of record that it changes, the one last named, where it has no such slot."""
    set: Cells = {}
    example: str
    means: str = ""


class Expectation(Part):
    """A `Then` sentence that gives a value which a rule works out."""

    say: str
    """With one slot, for the value."""
    rules: list[str]
    """Of which the first that examines a record is asked."""
    values: list[Name]
    """Names in a rule's `let` or `deadline`, of which the first that it has is meant."""
    example: str
    means: str = ""


class FurtherRow(Part):
    table: Name
    when: Text = "= true"
    cells: Cells


class Repeat(Part):
    column: Name
    """The time that differs from one row to the next."""
    every: Text
    """The step, such as `5 minutes after`."""
    until: Text
    """The end, which is excluded. Where it has no value there is one row."""


class Kind(Part):
    """A kind of record that sentences speak of. A second entry for the same kind adds to the first."""

    kind: Name
    table: Name | None = None
    like: list[Name] = []
    """The kinds whose parts it takes over, after its own."""
    called: list[str] = []
    """The nouns by which a sentence can point to one."""
    id: Name | None = None
    owner: Name | None = None
    """The fields that hold its name, and whose it is."""
    ordinary: Cells = {}
    """The value of each field that is not said. A field that is no column of the table is there for formulas."""
    implies: dict[Name, Name] = {}
    """Field to the kind of record that is brought in with it, where the field has no value."""
    needs: dict[Name, str] = {}
    """Field to what an author is told where it has no value."""
    rows: list[FurtherRow] = []
    """Rows that come with it."""
    repeats: Repeat | None = None
    """For a record that stands for a row in each interval of a period."""
    supplies: list[Name] = []
    """Tables that count as supplied, even if empty."""
    clauses: list[Clause] = []
    """What can be said of it, in any order."""


class PhraseFile(Part):
    version: Literal[1, 2] = 1
    phrases: list[Phrase] = []
    """Steps with fixed words, whose varying parts are copied into cells."""
    words: dict[Name, dict[str, Text]] = {}
    """Types of slot of your own: each spelling, with the value that it stands for."""
    records: list[Kind] = []
    sentences: list[Sentence] = []
    expectations: list[Expectation] = []

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.model_fields_set - {"version"}:
            raise ValueError("give `phrases`, `records` or `sentences`")
        return self
