"""One sheet's headings, times and codes set against a table's, as the page shows them and the config keeps them."""

from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError

from checker.errors import TariffcheckError
from checker.inputs import Table
from checker.inputs.guessing.contents import Contents, contents_of
from checker.inputs.guessing.guesses import SheetGuess, ValueGuess
from checker.inputs.guessing.samples import Sample
from checker.inputs.guessing.value_guesses import codes_of, guess_values
from checker.inputs.tables.headings import fold
from checker.inputs.tables.mapping import InputMapping, TimeParts, value_key
from checker.workbench.config_file import Edit

BLANK = "(blank)"
"""The meaning of a code that is to be read as no value."""


@dataclass
class Matching:
    sample: Sample
    table: Table
    saved: InputMapping
    columns: dict[str, list[str]] = field(default_factory=dict)
    """Each heading, with our columns that it fills."""
    times: dict[str, TimeParts] = field(default_factory=dict)
    meanings: dict[tuple[str, str], str] = field(default_factory=dict)
    """What the user has said that a column's value means. Empty where it is left as it is."""
    known: dict[str, list[str]] = field(default_factory=dict)
    """The headings that are read with no mapping."""
    doubts: dict[str, str] = field(default_factory=dict)
    """By heading, or by our name for a time."""

    @classmethod
    def begun(cls, sample: Sample, table: Table, guess: SheetGuess, saved: InputMapping) -> "Matching":
        """What the config says of these headings goes before the guesses."""
        own, headings = cls(sample, table, saved), {fold(heading): heading for heading in sample.header}
        own.known = {each.heading: each.columns for each in guess.columns if each.known}
        own.doubts = {each.heading: each.doubt.lstrip("- ") for each in guess.columns if each.columns}
        own.doubts |= {each.column: each.doubt for each in guess.times}
        said = {headings[fold(h)]: ours for h, ours in saved.targets(table.name).items() if fold(h) in headings}
        own.times = {
            name: parts.model_copy(update={part: headings.get(fold(text), text) for part, text in _texts(parts)})
            for name, parts in saved.times.get(table.name, {}).items()
            if {*map(fold, parts.headings)} <= headings.keys()
        }
        taken = {*own.times, *(name for ours in said.values() for name in ours)}
        own.doubts = {name: doubt for name, doubt in own.doubts.items() if name not in {*taken, *said}}
        own.columns = {each.heading: [name for name in each.columns if name not in taken] for each in guess.columns}
        own.columns |= said
        own.times |= {each.column: each.parts for each in guess.times if each.column not in taken}
        return own

    @property
    def contents(self) -> list[Contents]:
        return contents_of(self.sample)

    @property
    def lacks(self) -> list[str]:
        """The columns without which the sheet is not recognised."""
        filled = {*self.times, *(name for ours in self.columns.values() for name in ours)}
        lacking = [[name for name in each.identified_by if name not in filled] for each in self.table.every_layout]
        as_known = {*map(fold, self.known)}
        if any({*map(fold, layout.identified_by)} <= as_known for layout in self.table.layouts):
            return []
        return lacking[-1] if all(lacking) else []

    @property
    def clashes(self) -> list[str]:
        """The times that the config already takes from another file's headings."""
        headings, saved = {*map(fold, self.sample.header)}, self.saved.times.get(self.table.name, {})
        return [name for name in self.times if name in saved and not {*map(fold, saved[name].headings)} <= headings]

    def times_from(self, heading: str) -> list[str]:
        return [name for name, parts in self.times.items() if heading in parts.headings]

    def codes(self) -> list[ValueGuess]:
        """The values that need a meaning, under the columns as they are now matched."""
        found = []
        for contents in self.contents:
            ours = self.columns.get(contents.heading, [])
            for name in filter(self.table.columns.__contains__, ours):
                guessed = {each.theirs: each for each in guess_values(contents, self.table, name, len(ours) > 1)}
                saved = self.saved.values.get(self.table.name, {}).get(name, {})
                said = {value_key(theirs): meaning or BLANK for theirs, meaning in saved.items()}
                for text, rows in contents.counts.most_common():
                    meaning = self.meanings.get((name, text), said.get(value_key(text)))
                    if meaning is not None:
                        found.append(ValueGuess(name, text, rows, meaning or None))
                    elif text in guessed:
                        found.append(guessed[text])
        return found

    def choices(self, name: str) -> list[str]:
        """What a value of the column may mean. With none, it may be any text."""
        kind = self.table.columns[name].type
        return ["true", "false"] if kind == "boolean" else [*codes_of(self.table, name).codes] * (kind == "code")

    def check(self) -> None:
        filled = [
            *self.times,
            *(name for h, ours in self.columns.items() for name in ours if ours != self.known.get(h)),
        ]
        if twice := sorted({name for name in filled if filled.count(name) > 1}):
            raise TariffcheckError(f"{', '.join(twice)} is matched twice. Choose one heading for it.")
        if self.lacks:
            raise TariffcheckError(f"It cannot be read as {self.table.name} without {', '.join(self.lacks)}.")

    def write(self, edit: Edit) -> None:
        table = self.table.name
        for heading in self.saved.columns.get(table, {}):
            if fold(heading) in map(fold, self.sample.header) and heading not in self.columns:
                edit.drop(("columns", table, heading))
        for heading, ours in self.columns.items():
            if ours and ours != self.known.get(heading):
                edit.put(("columns", table, heading), ours[0] if len(ours) == 1 else ours)
            else:
                edit.drop(("columns", table, heading))
        for name, parts in self.saved.times.get(table, {}).items():
            if name not in self.times and {*map(fold, parts.headings)} <= {*map(fold, self.sample.header)}:
                edit.drop(("times", table, name))
        for name, parts in self.times.items():
            edit.put(("times", table, name), parts.model_dump(exclude_defaults=True))
        for code in self.codes():
            saved = self.saved.values.get(table, {}).get(code.column, {})
            theirs = next((own for own in saved if value_key(own) == value_key(code.theirs)), code.theirs)
            if code.ours:
                edit.put(("values", table, code.column, theirs), None if code.ours == BLANK else code.ours)
            else:
                edit.drop(("values", table, code.column, theirs))


def time_parts(name: str, parts: dict[str, Any]) -> TimeParts:
    try:
        return TimeParts.model_validate({part: value for part, value in parts.items() if value})
    except ValidationError as error:
        raise TariffcheckError(f"{name}: {error.errors()[0]['msg'].removeprefix('Value error, ')}") from None


def _texts(parts: TimeParts) -> list[tuple[str, str]]:
    return [(part, text) for part, text in parts if isinstance(text, str)]
