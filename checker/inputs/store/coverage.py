"""What an audit's records cover: what the user declares of each table, and what its rows show."""

from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator

from checker.clock.eastern import EASTERN, EPOCH, instant
from checker.inputs.dataset import Dataset, Source
from checker.inputs.store.database import literal

_MONTH = timedelta(days=31, hours=1)
_LATEST = 253_370_764_800
"""The start of the year 9999, in which open-ended service stops, and Python's calendar too."""

_Bound = Annotated[
    datetime,
    BeforeValidator(lambda value: instant(value if isinstance(value, date) else str(value))),
    WithJsonSchema({"type": "string"}),
]


def _parties(value: Any) -> Any:
    return [str(party).strip().upper() for party in (value if isinstance(value, list) else [value])]


class Extent(BaseModel):
    """The table holds every record within these limits, and perhaps none beyond them."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)

    start: _Bound | None = Field(None, alias="from")
    until: _Bound | None = None
    """Excluded."""
    parties: Annotated[list[str], BeforeValidator(_parties)] = []

    @model_validator(mode="after")
    def _has_limits(self) -> Self:
        if not (self.start or self.until or self.parties):
            raise ValueError("give `from`, `until` or `parties`, or write `complete` or `partial`")
        if self.start and self.until and self.until <= self.start:
            raise ValueError("`until` must come after `from`")
        return self


Cover = Extent | Literal["complete", "partial"]


@dataclass(frozen=True)
class Declared:
    """What the user says of the records. What is said of one table goes before `complete`."""

    complete: bool = False
    covers: dict[str, Cover] = field(default_factory=dict)

    def of(self, table: str) -> Cover | None:
        return self.covers.get(table, "complete" if self.complete else None)


Span = tuple[datetime, datetime]


@dataclass
class TableCoverage:
    """What the report shows of one table."""

    table: str
    rows: int
    declared: Cover | None
    spans: list[Span]
    """Of each file that has dated rows."""
    parties: list[str]
    """Those with the most rows first."""
    absent_columns: list[str]

    @property
    def span(self) -> Span | None:
        return _widest(self.spans)


class Coverage:
    """Measures a table when it is first asked about, and once."""

    def __init__(self, dataset: Dataset, declared: Declared) -> None:
        self.declared, self._dataset = declared, dataset
        self._ask = cache(lambda query: dataset.connection.execute(query).fetchall())

    def sources(self, table: str) -> list[Source]:
        return [source for source in self._dataset.sources if source.table == table]

    def is_empty(self, table: str) -> bool:
        return not self._ask(f'SELECT 1 FROM "{table}" LIMIT 1')

    def spans(self, table: str, by: str | None = None) -> dict[int, Span]:
        """The first and the last time in each source."""
        columns = [f'CAST("{name}" AS TIMESTAMPTZ)' for name in ([by] if by else self._dataset.tables[table].dated_by)]
        if not columns:
            return {}
        last = f"greatest({', '.join(f'max({column})' for column in columns)})"
        rows = self._ask(f'SELECT source_id, epoch(min({columns[0]})), epoch({last}) FROM "{table}" GROUP BY 1')
        return {source: (_time(first), _time(end)) for source, first, end in sorted(rows) if first is not None}

    def span(self, table: str, by: str | None = None) -> Span | None:
        """Times on a month's first or last day count to that month's edge, as exports are made by the month."""
        if not (span := _widest(list(self.spans(table, by).values()))):
            return None
        first, last = (bound.astimezone(EASTERN) for bound in span)
        midnight = datetime.combine(last.date() + timedelta(days=1), time.min, EASTERN)
        first = datetime.combine(first.date(), time.min, EASTERN) if first.day == 1 else first
        return first, midnight if midnight.day == 1 and last.time() > time.min else last

    def sole_party(self, table: str) -> str | None:
        """The one party that is on every row, in some role. It is empty where no row names a party."""
        if not (columns := [f'upper("{name}")' for name in self._dataset.tables[table].party_columns]):
            return None
        named = f'FROM "{table}" WHERE {columns[0]} IS NOT NULL'
        if not (first := self._ask(f"SELECT {', '.join(columns)} {named} LIMIT 1")):
            return ""
        for party in sorted(filter(None, first[0])):
            roles = " OR ".join(f"{column} IS NOT DISTINCT FROM {literal(party)}" for column in columns)
            is_one = self._ask(f"SELECT 1 {named} AND {columns[0]} = {literal(party)} LIMIT 1")
            if is_one and not self._ask(f"SELECT 1 {named} AND NOT ({roles}) LIMIT 1"):
                return str(party)
        return None

    def has_one_value(self, table: str, columns: list[str]) -> bool:
        """A time has one value if all lie within a month."""
        if self.is_time(table, columns[0]):
            span = _widest(list(self.spans(table, columns[0]).values()))
            return not span or span[1] - span[0] <= _MONTH
        same = " AND ".join(f'min("{name}") IS NOT DISTINCT FROM max("{name}")' for name in columns)
        return bool(self._ask(f'SELECT {same} FROM "{table}"')[0][0])

    def is_time(self, table: str, column: str) -> bool:
        return self._dataset.tables[table].columns[column].type in ("time", "date")

    def of_each_table(self) -> list[TableCoverage]:
        return [self._of(table) for table in sorted({source.table for source in self._dataset.sources})]

    def _of(self, name: str) -> TableCoverage:
        table, sources, parties = self._dataset.tables[name], self.sources(name), []
        for column in table.party_columns[:1]:
            query = f'SELECT "{column}" FROM "{name}" WHERE "{column}" <> \'\' GROUP BY 1 ORDER BY count(*) DESC, 1'
            parties = [row[0] for row in self._ask(query)]
        given = {column for source in sources for column in source.columns}
        absent = [column for column, about in table.columns.items() if column not in given and not about.derived]
        rows = sum(source.rows_kept for source in sources)
        return TableCoverage(name, rows, self.declared.of(name), sorted(self.spans(name).values()), parties, absent)


def _time(seconds: float) -> datetime:
    return EPOCH + timedelta(seconds=min(seconds, _LATEST))


def _widest(spans: list[Span]) -> Span | None:
    return (min(first for first, _ in spans), max(last for _, last in spans)) if spans else None
