"""What an audit notes about a finding while the inputs are at hand."""

from dataclasses import dataclass, field


@dataclass
class SourceRow:
    file: str
    row: int
    table: str
    cells: dict[str, str]


@dataclass
class Event:
    """Times are seconds from 1970."""

    at: float
    until: float | None
    event: str
    note: str


@dataclass
class Trace:
    places: list[str] = field(default_factory=list)
    """Files and rows, in words."""
    rows: list[SourceRow] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)
    more_events: int = 0
    """How many were left out, as the furthest from the finding."""
