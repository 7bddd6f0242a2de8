"""What is guessed of a sheet. These are plain data, for a config file or a page to show."""

from __future__ import annotations

from dataclasses import dataclass, field

from checker.inputs.tables.mapping import TimeParts


@dataclass
class ColumnGuess:
    heading: str
    columns: list[str]
    """Ours. With none, the heading is left unmapped."""
    examples: list[str]
    doubt: str = ""
    """What the user should check, or why it is left unmapped."""
    known: bool = False
    """We read it as it is, so it needs no mapping."""


@dataclass
class TimeGuess:
    column: str
    parts: TimeParts
    examples: list[str]
    doubt: str = ""


@dataclass
class ValueGuess:
    column: str
    theirs: str
    rows: int
    ours: str | None
    """None where it is left for the user to say."""
    doubt: str = ""


@dataclass
class SheetGuess:
    file: str
    table: str | None
    """None where it resembles no table."""
    columns: list[ColumnGuess] = field(default_factory=list)
    """Every heading that is not a part of one of the `times`."""
    times: list[TimeGuess] = field(default_factory=list)
    values: list[ValueGuess] = field(default_factory=list)
    lacks: list[str] = field(default_factory=list)
    """The columns without which it is not recognised, and for which no heading was found."""

    @property
    def unmapped(self) -> list[ColumnGuess]:
        return [guess for guess in self.columns if not guess.columns]
