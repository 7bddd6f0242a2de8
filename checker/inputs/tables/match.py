"""A header read as one table: where each column is, and which columns are made from several cells."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.inputs.tables.mapping import TableNotation
from checker.inputs.tables.schema import Layout, Table


@dataclass(frozen=True)
class TimeCells:
    """The positions of a time's parts, and how they are read."""

    date: int
    clock: int | None = None
    zone: int | None = None
    first_hour: int | None = None
    """Where the clock is the number of an hour, that of the day's first."""
    inclusive: bool = False
    fixed_zone: str | None = None
    declared: bool = False
    """The user has said how it is written, so no convention is looked for."""
    any_zone: bool = False
    """The zone column may hold zones of the grid, which say nothing of the time."""

    @property
    def positions(self) -> list[int]:
        return [at for at in (self.date, self.clock, self.zone) if at is not None]


@dataclass
class Match:
    """`positions` lists, for each column, the cells that claim it. Those beyond the header's end are `made`."""

    table: Table
    layout: Layout
    positions: dict[str, list[int]]
    lacks: list[str] = field(default_factory=list)
    width: int = 0
    made: dict[int, TimeCells | int] = field(default_factory=dict)
    """A time from its parts, or a copy of a cell that another column reads too."""
    zones: dict[int, str] = field(default_factory=dict)
    """The zones that headings name."""
    values: Mapping[str, Mapping[str, str | None]] = field(default_factory=dict)
    """The user's values, by column."""
    notation: TableNotation = field(default_factory=TableNotation)
    refusal: str | None = None
    notices: list[str] = field(default_factory=list)
    is_audit_trail: bool = False
    """Each request is there once for every update."""
    parent_mw: int | None = None
    """In a file of requests that lists each resale's parents, the position of the MW taken from one."""
    further_segment: int | None = None
    """In an audit trail read as history, the position of the flag on rows that are no updates of their own."""
    debit_or_credit: int | None = None
    """In a bill, the position of the mark that gives each amount its sign."""
    unread_hours: tuple[str, ...] = ()
    """Headings that seem to hold the hours of the period, and were joined to no date."""

    @property
    def specificity(self) -> tuple[int, int]:
        return len(self.positions), len(self.layout.identified_by)

    def make(self, name: str, cells: TimeCells | int) -> None:
        self.positions[name] = [at := self.width + len(self.made)]
        self.made[at] = cells

    def parts(self, at: int) -> list[int]:
        """The positions in the header from which one is read."""
        made = self.made.get(at, at)
        return [made] if isinstance(made, int) else made.positions

    @property
    def read(self) -> set[int]:
        """Every position in the header that is read."""
        read = {part for claims in self.positions.values() for at in claims for part in self.parts(at)}
        return read | {at for at in (self.parent_mw, self.further_segment, self.debit_or_credit) if at is not None}
