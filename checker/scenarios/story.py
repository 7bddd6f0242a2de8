"""The records that a scenario's sentences speak of. What they leave unsaid is worked out when the audit runs."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from math import ceil
from typing import Any

from checker.clock.eastern import EASTERN, instant, iso
from checker.errors import suggest
from checker.rulebook import Rulebook
from checker.scenarios.cells import Row, StepFailed, typed
from checker.scenarios.formulas import parse_formula, work_out
from checker.scenarios.grammar import IT, WHO, Formula, Grammar, Parse, cell_of
from checker.scenarios.moments import LAST, QUEUED, START, Moment, moved
from checker.scenarios.phrase_file import Kind
from checker.scenarios.slots import Reference

ORDINARY_DAY = instant("2024-06-12")
"""A Wednesday, for a scenario that names no day."""
PROVIDER = "PJM"
_MOST_INTERVALS = 10_000
_PERIOD = ("start_time", "stop_time", "last_day")


@dataclass(eq=False)
class Record:
    story: "Story"
    kind: Kind
    said: dict[str, Any] = field(default_factory=dict)
    made_for: "Record | None" = None
    """The record that implies it, where no sentence brought it in."""
    last_time: datetime | None = None
    _open: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        noun = next(iter(self.kind.called), self.kind.kind.replace("_", " "))
        return " ".join(filter(None, [f"{self.owner}'s" if self.owner else "the", noun, self.name]))

    @property
    def name(self) -> str:
        return _text(self.value(self.kind.id)) or "" if self.kind.id else ""

    @property
    def owner(self) -> str:
        return self.value(self.kind.owner) or "" if self.kind.owner else ""

    def is_a(self, kind: str) -> bool:
        return kind in self.story.grammar.lineage(self.kind.kind)

    def has(self, name: str) -> bool:
        return name in self.story.grammar.fields(self.kind.kind)

    def value(self, name: str) -> Any:
        """What was said, or else the scenario's default for the table, or else what is ordinary."""
        if not self.has(name):
            return self._about_itself(name)
        if (self, name) not in self.story.known:
            if name in self._open:
                raise StepFailed(f"the {name} of a {self.kind.kind} rests on itself: say {' or '.join(self._open)}")
            self._open.append(name)
            try:
                self.story.known[self, name] = self._worked_out(name)
            finally:
                self._open.pop()
        return self.story.known[self, name]

    def _about_itself(self, name: str) -> Any:
        alike = [each for each in self.story.records if each.kind.table == self.kind.table]
        own = {
            IT: self,
            "kind": self.kind.kind,
            "made_for": self.made_for,
            "number": Decimal(alike.index(self) + 1 if self in alike else 0),
            "said": {name: value for name, value in self.said.items() if not isinstance(value, Formula)},
            "service_day": self.story.service_day,
        }
        if name not in own:
            hint = suggest(name, self.story.grammar.fields(self.kind.kind))
            raise StepFailed(f"a {self.kind.kind} has no field '{name}'.{hint}")
        return own[name]

    def _worked_out(self, name: str) -> Any:
        defaults = self.story.defaults.get(self.kind.table or "", {})
        if name in self.said:
            value = self.said[name]
        else:
            value = defaults[name] if name in defaults else cell_of(self.kind.ordinary.get(name, "missing"))
        column = self.story.grammar.tables[self.kind.table or ""].columns.get(name)
        value = self.evaluate(value)
        return typed(value, column) if column and isinstance(value, str) else value

    def evaluate(self, cell: Any) -> Any:
        try:
            return work_out(parse_formula(cell.text), self) if isinstance(cell, Formula) else cell
        except (TypeError, AttributeError, ArithmeticError, LookupError) as error:
            raise StepFailed(f"the formula '{cell.text}' cannot be worked out: {error}") from None

    def call(self, function: str, arguments: list[Any], named: dict[str, Any]) -> Any:
        given = [
            each for item in arguments for each in (item if isinstance(item, list) else [item]) if each is not None
        ]
        functions: dict[str, Callable[[], Any]] = {
            "earlier": lambda: min(given, default=None),
            "later": lambda: max(given, default=None),
            "total": lambda: sum(given, Decimal(0)),
            "day": lambda: arguments[0] and _local(arguments[0]).date().isoformat(),
            "join": lambda: "".join(_text(each) or "" for each in given),
            "reckon": lambda: (
                None if None in arguments else moved(arguments[0], ", ".join(arguments[1:]), self.story.book)
            ),
            "parameter": lambda: self.story.book().parameters[arguments[0]].lookup(arguments[1], arguments[2:]),
            "every": lambda: list(self._others(arguments[0], named)),
            "last": lambda: next(self._others(arguments[0], named), None),
        }
        if function not in functions:
            raise StepFailed(f"there is no function '{function}'.{suggest(function, [*functions, 'coalesce'])}")
        return functions[function]()

    def _others(self, kind: str, wanted: dict[str, Any]) -> Iterator["Record"]:
        """Those given before it, the latest first, and then those given after. A list stands for any of its items,
        and `not_` before a field for any other value."""
        records = self.story.records
        at = records.index(self) if self in records else len(records)
        for other in (*reversed(records[:at]), *records[at + 1 :]):
            if other.is_a(kind) and all(
                (other.value(name.removeprefix("not_")) in (value if isinstance(value, list) else [value]))
                != name.startswith("not_")
                for name, value in wanted.items()
            ):
                yield other


@dataclass
class Story:
    grammar: Grammar
    book: Callable[[], Rulebook]
    defaults: Mapping[str, Row]
    records: list[Record] = field(default_factory=list)
    named: list[Record] = field(default_factory=list)
    """In the order in which they were last named."""
    known: dict[tuple[Record, str], Any] = field(default_factory=dict)
    service_day: datetime = ORDINARY_DAY
    last_time: datetime = ORDINARY_DAY

    def tell(self, parses: Sequence[Parse]) -> Record:
        """Of several readings, one that brings in a record is meant, or else that about the record last named."""
        self.known.clear()
        changes = [parse for parse in parses if not parse.is_new and self.find(parse.fields[IT], parse.kind)]
        if parses[0].is_new and not any(parse.fields[IT].kind and self._is_unsaid(parse) for parse in changes):
            parse, record = parses[0], Record(self, self.grammar.kinds[parses[0].kind])
            self.records.append(record)
        else:
            parse, record = self._subject(parses)
        times = {name: value for name, value in parse.fields.items() if isinstance(value, Moment)}
        self.fill(record, {name: value for name, value in parse.fields.items() if name not in times})
        if parse.is_new:
            self._imply(record)
        self.fill(record, times)
        self.named.append(record)
        return record

    def _is_unsaid(self, parse: Parse) -> bool:
        """`the constraint has a shadow price of $5` adds to the last one, unless that has a shadow price."""
        return not parse.fields.keys() & self.find(parse.fields[IT], parse.kind)[0].said.keys()

    def _subject(self, parses: Sequence[Parse]) -> tuple[Parse, Record]:
        own = {(parse.kind, parse.fields[IT]) for parse in parses if WHO not in parse.fields}
        fits = [
            (parse, record)
            for parse in parses
            if not parse.is_new
            for record in self.find(parse.fields[IT], parse.kind)
            if record.kind.kind == parse.kind or WHO in parse.fields or (record.kind.kind, parse.fields[IT]) not in own
        ]
        if not fits:
            kinds = dict.fromkeys(parse.kind for parse in parses if len(self.grammar.lineage(parse.kind)) <= 3)
            raise self.not_given(parses[0].fields[IT], " or ".join(list(kinds)[:3]) or parses[0].kind)
        who = fits[0][0].fields.get(WHO, PROVIDER)
        if who != PROVIDER and not any(who in (each.owner, each.said.get("seller_code")) for each in self.records):
            raise self.not_given(Reference(owner=who), fits[0][0].kind)
        order = self.find(Reference())
        return min(fits, key=lambda fit: (not self._concerns(fit[1], who), order.index(fit[1])))

    def _concerns(self, record: Record, who: str) -> bool:
        return who in (PROVIDER, record.owner, record.said.get("seller_code"))

    def find(self, reference: Reference, kind: str = "") -> list[Record]:
        """The records that the words could point to, the one last named first."""
        found = [
            record
            for record in self.records
            if all(record.is_a(each) for each in (kind, reference.kind) if each)
            and (not reference.owner or reference.owner == record.owner)
            and (not reference.name or reference.name.upper() == record.name.upper())
        ]
        if reference.ordinal:
            return found[reference.ordinal - 1 : reference.ordinal]
        turn = {record: number for number, record in enumerate(self.named)}
        return sorted(found, key=lambda record: -turn.get(record, -1))

    def not_given(self, reference: Reference, kind: str) -> StepFailed:
        what = " ".join(filter(None, [(reference.kind or kind).replace("_", " "), reference.name]))
        whose = f" of {reference.owner}" if reference.owner else ""
        given = f" So far there is {', '.join(map(str, self.records))}." if self.records else ""
        return StepFailed(f"no sentence before this one gives a {what}{whose}.{given}")

    def fill(self, record: Record, fields: Mapping[str, Any]) -> None:
        times = {name: value for name, value in fields.items() if isinstance(value, Moment)}
        for name, value in fields.items():
            if name in (IT, WHO) or name in times or value == Reference():
                continue
            if isinstance(value, Reference):
                found = [each for each in self.find(value, value.wanted) if each is not record]
                if not found:
                    raise self.not_given(value, value.wanted)
                value = found[0]
            record.said[name] = value
        self._fill_period(record, times)
        for name, moment in times.items():
            if name not in _PERIOD:
                record.said[name] = record.last_time = self.last_time = self.time_of(moment, record)
        self.known.clear()

    def _fill_period(self, record: Record, times: dict[str, Moment]) -> None:
        start, stop = times.get("start_time"), times.get("stop_time") or times.get("last_day")
        self.known.clear()
        if start:
            context = stop.at(self.service_day) if stop and stop.grain else self._ordinary_start(record, start)
            record.said["start_time"] = self.service_day = self.last_time = start.at(context)
            record.said["grain"] = f"1 {start.grain} after" if start.grain and start.clock is None else None
            self.known.clear()
        if stop:
            begins = record.value("start_time")
            ends = stop.near(moved(begins, "182 days after")) if stop.grain else stop.at(begins)
            after = moved(ends, f"1 {stop.grain or 'day'} after")
            closes_month = _local(begins).day == 1 == _local(after).day and stop.grain == "day"
            is_whole = stop.clock is None and stop.grain and ("last_day" in times or closes_month)
            runs_overnight = ends < begins and not (stop.has_day and (not start or start.has_day))
            record.said["stop_time"] = after if is_whole or runs_overnight else ends

    def _ordinary_start(self, record: Record, start: Moment) -> datetime:
        return self.service_day if start.grain else record.value("start_time") or self.service_day

    def time_of(self, moment: Moment, record: Record | None) -> datetime:
        """A time without a day is on the day last named. One that another counts from stays where it is."""
        self.known.clear()
        last = (record and record.last_time) or self.last_time
        if not record or not moment.anchor or (moment.anchor == LAST and record.last_time):
            return moment.near(last)
        if moment.anchor == START and not record.has(START[0]):
            return moment.at(self.service_day)
        for name in QUEUED if moment.anchor == LAST else moment.anchor:
            if record.has(name) and (anchor := record.value(name)):
                if moment.anchor != START:
                    record.said[name] = anchor
                return moment.at(anchor)
        if moment.anchor != LAST:
            raise StepFailed(f"{record} has no {moment.anchor[0]} to count from")
        return moment.at(last)

    def _imply(self, record: Record) -> None:
        for name, reason in record.kind.needs.items():
            if (other := record.value(name)) is None:
                raise StepFailed(reason)
            record.said[name] = other
        for name, kind in record.kind.implies.items():
            if (other := record.value(name)) is not None:
                record.said[name] = other
            else:
                record.said[name] = implied = Record(self, self.grammar.kinds[kind], made_for=record)
                self.records.insert(self.records.index(record), implied)
                self.known.clear()
                self._imply(implied)

    def rows(self) -> dict[str, list[Row]]:
        self.known.clear()
        tables: dict[str, list[Row]] = {}
        for record in self.records:
            for table in record.kind.supplies:
                tables.setdefault(table, [])
            columns = self.grammar.tables[record.kind.table or ""].readable
            if not record.has("on_file") or record.value("on_file"):
                own = _row((name, record.value(name)) for name in columns)
                tables.setdefault(record.kind.table or "", []).extend(self._repeated(record, own))
            for further in record.kind.rows:
                if record.evaluate(cell_of(further.when)):
                    row = _row((name, record.evaluate(cell_of(cell))) for name, cell in further.cells.items())
                    if row not in tables.setdefault(further.table, []):
                        tables[further.table].append(row)
        return tables

    def _repeated(self, record: Record, row: Row) -> list[Row]:
        repeat = record.kind.repeats
        if not repeat or (until := record.evaluate(cell_of(repeat.until))) is None:
            return [row]
        start = record.value(repeat.column)
        step = moved(start, record.evaluate(cell_of(repeat.every)), self.book) - start
        if not start < until <= start + step * _MOST_INTERVALS:
            raise StepFailed(f"the period of {record} must hold from 1 to {_MOST_INTERVALS:,} intervals")
        return [row | {repeat.column: iso(start + step * count)} for count in range(ceil((until - start) / step))]


def _local(moment: datetime) -> datetime:
    return moment.astimezone(EASTERN)


def _row(cells: Iterable[tuple[str, Any]]) -> Row:
    return {name: _text(value) for name, value in cells if value is not None}


def _text(value: Any) -> str | None:
    if isinstance(value, datetime):
        return iso(value)
    if isinstance(value, Decimal):
        return format(round(value, 6).normalize(), "f")
    return None if value is None else str(value).lower() if isinstance(value, bool) else str(value)
