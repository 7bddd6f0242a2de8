"""Which table a sample holds, and which of its headings is each column."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from checker.inputs.guessing.contents import TIMES, Contents, contents_of
from checker.inputs.guessing.guesses import ColumnGuess, SheetGuess
from checker.inputs.guessing.samples import Sample
from checker.inputs.guessing.time_guesses import guess_times
from checker.inputs.guessing.value_guesses import PATH_ENDS, codes_of, guess_values, path_ends, share_understood
from checker.inputs.tables.headings import words
from checker.inputs.tables.recognition import Match, Recogniser
from checker.inputs.tables.resemblance import LIKE, resemblance
from checker.inputs.tables.schema import Table
from checker.inputs.values import cells

_SURE = 0.85
_FAINT = 0.4
"""The least resemblance for a number that the table cannot do without."""
_TELLING = 5
"""Shorter text, such as a company's initials, is often like a code by chance."""
_LACK = 1.5
"""What each identifying column that is not found takes from a table's score. One that is found adds about 1."""
_KINDS = {
    "decimal": ("number", "empty"),
    "float": ("number", "empty"),
    "integer": ("number", "empty"),
    "boolean": ("boolean", "number", "text", "empty"),
    "date": ("date", "stamp", "empty"),
}


def guess_sheet(sample: Sample, tables: Mapping[str, Table] | None = None, table: str | None = None) -> SheetGuess:
    """The likeliest table or, with `table`, that one."""
    recogniser, contents = Recogniser(None, tables), contents_of(sample)
    if (matches := recogniser.matches(sample.header)) and table in (None, matches[0].table.name):
        known = _Fit(sample, contents, matches)
        if table or 2 * len(known.read) >= len(contents):
            return known.guess
    names = [table] if table else list(recogniser.tables)
    best = max(
        (_Fit(sample, contents, [recogniser.in_our_layout(name, sample.header)]) for name in names),
        key=lambda fit: fit.score,
    )
    if table or (best.score >= 1.5 and 2 * len(best.guess.lacks) < len(best.table.identified_by)):
        return best.guess
    return SheetGuess(sample.file, None, [ColumnGuess(each.heading, [], each.examples) for each in contents])


class _Fit:
    """A sample as one table. The matches give the headings that we know already."""

    def __init__(self, sample: Sample, contents: Sequence[Contents], matches: Sequence[Match]) -> None:
        self.sample, self.table, self.score = sample, matches[0].table, 0.0
        self.guess = SheetGuess(sample.file, self.table.name)
        self._recognised = not matches[0].lacks
        self._ours: dict[int, list[str]] = defaultdict(list)
        self._doubts: dict[int, str] = {}
        by_position = {each.at: each for each in contents}
        for match in matches:
            for name, claims in match.positions.items():
                parts = [by_position[part] for at in claims for part in match.parts(at)]
                if self._stands(match.table, name, parts):
                    for each in parts:
                        self._ours[each.at] += [name] * (name not in self._ours[each.at])
                    self.score += 1.1
        self.read = set(self._ours)
        self._assign([each for each in contents if each.at not in self.read])
        in_times = self._assign_times(contents)
        for each in contents:
            ours = self._ours.get(each.at, [])
            if each.heading not in in_times:
                doubt = self._doubts.get(each.at, "")
                if not ours and each.kind == "date":
                    doubt = "- a date alone cannot time an event; with its time of day, it goes under `times:`"
                self.guess.columns.append(ColumnGuess(each.heading, ours, each.examples, doubt, each.at in self.read))
            for name in ours:
                if name in self.table.columns:
                    self.guess.values += guess_values(each, self.table, name, shared=len(ours) > 1)
        found = {*self._taken(), *(time.column for time in self.guess.times), *matches[0].layout.constants}
        self.guess.lacks = [] if self._recognised else [name for name in self.table.identified_by if name not in found]
        self.score -= _LACK * len(self.guess.lacks)

    def _taken(self) -> set[str]:
        return {name for names in self._ours.values() for name in names}

    def _stands(self, table: Table, name: str, parts: Sequence[Contents]) -> bool:
        """A `Start Time` may hold only the time of day, and a bare date may need saying more of."""
        if table.columns[name].type != "time":
            return True
        kinds = {each.kind for each in parts}
        return bool(kinds & {"stamp", "empty"}) or (self._recognised and "date" in kinds)

    def _assign(self, contents: Sequence[Contents]) -> None:
        taken = self._taken()
        names = [name for name, column in self.table.readable.items() if column.type != "time" and name not in taken]
        scored = [(self._likelihood(each, name), each, name) for name in names for each in contents]
        for score, each, name in sorted(scored, key=lambda item: -item[0]):
            sharing = self._ours.get(each.at, [])
            least = _FAINT if name in self.table.identified_by and each.kind == "number" else LIKE
            if score < least or name in taken or (sharing and not self._is_compound(each, [name, *sharing])):
                continue
            self._ours[each.at].append(name)
            taken.add(name)
            self.score += min(score, 1) * (0.3 if each.kind == "empty" else 1)
            if score < _SURE:
                self._doubts[each.at] = "the heading is only somewhat like it"
        for each in contents:
            is_path = "path" in words(each.heading) and each.counts and all(map(path_ends, each.counts))
            if is_path and each.at not in self._ours and set(PATH_ENDS) <= set(names) - taken:
                self._ours[each.at] += PATH_ENDS
                taken.update(PATH_ENDS)
                self.score += 2

    def _is_compound(self, contents: Contents, names: Sequence[str]) -> bool:
        """As `Hourly Non-Firm` gives both an increment and a class."""
        if any(self.table.columns[name].type != "code" for name in names):
            return False
        own = [codes_of(self.table, name) for name in names]
        whole = any(codes.meaning(cells.code(text)) for codes in own for text in contents.counts)
        return not whole and all(share_understood(contents, codes) == 1 for codes in own)

    def _likelihood(self, contents: Contents, name: str) -> float:
        column = self.table.columns[name]
        if contents.kind not in _KINDS.get(column.type, ("text", "number", "boolean", "empty")):
            return 0
        if column.type == "boolean" and contents.kind != "boolean" and len(contents.counts) > 2:
            return 0
        if column.type == "name" and contents.kind == "boolean":
            return 0
        score = resemblance(contents.heading, self.table, name)
        if column.type == "code" and contents.counts and (codes := codes_of(self.table, name)).codes:
            share = share_understood(contents, codes, 0 if score >= LIKE else _TELLING)
            first = next(other for other in self.table.columns if codes_of(self.table, other).codes == codes.codes)
            if share >= 0.5 and (score >= LIKE or (first == name and contents.kind == "text" and not self._recognised)):
                return 0.4 + share / 2 + score / 2
            return 0.8 * score if score >= _SURE and len(contents.counts) <= 20 else 0
        return score if score >= _SURE or not (self._recognised or contents.kind == "empty") else 0

    def _assign_times(self, contents: Sequence[Contents]) -> set[str]:
        """Gives the headings that go under `times:`. A time that is in one heading, and plain, is just a column."""
        free = [each for each in contents if each.kind in TIMES and each.at not in self._ours]
        in_times: set[str] = set()
        times = guess_times(self.sample, free, self.table, self._taken(), self._increments(contents)) if free else []
        for time in times:
            self.score += 1
            others = [heading for other in times if other is not time for heading in other.parts.headings]
            if (
                time.doubt
                or time.parts.model_fields_set - {"date", "inclusive"}
                or time.parts.inclusive
                or time.parts.date in others
            ):
                self.guess.times.append(time)
                in_times.update(time.parts.headings)
            else:
                self._ours[self.sample.header.index(time.parts.headings[0])].append(time.column)
        return in_times

    def _increments(self, contents: Sequence[Contents]) -> list[str | None]:
        for each in contents:
            if "service_increment" in self._ours.get(each.at, ()):
                codes = codes_of(self.table, "service_increment")
                ours = {text: codes.meaning(code := cells.code(text)) or codes.likely(code) for text in each.counts}
                return [ours.get(text) for text in self.sample.column(each.at)]
        return [None] * len(self.sample.rows)
