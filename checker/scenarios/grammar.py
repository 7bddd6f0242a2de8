"""Reads a sentence: an opening, and then the clauses of its kind of record in any order."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from checker.errors import RulebookError, suggest
from checker.inputs import Table
from checker.rulebook.yamlfile import Place
from checker.scenarios.clock_ranges import with_full_ranges
from checker.scenarios.formulas import parse_formula
from checker.scenarios.moments import Moment
from checker.scenarios.patterns import Captures, Pattern, Reach, Slot, matches, parse_pattern, parts_of, starts
from checker.scenarios.phrase_file import Clause, Kind, PhraseFile, Sentence
from checker.scenarios.slots import ORDINALS, TYPES, Reference, SlotType, choice, identifiers, names

IT, WHO = "it", "who"
"""Slots that fill no field: the record that a sentence changes, and the party that acts on it."""
ANY_KIND = "record"

_GLUE = re.compile(
    r"(?:and|but|with|which|that|is|was|are|were|has|had|been|being|it(?= (?:is|was|has|had))|its|then|also|of)\s+",
    re.I,
)
_PRONOUN = re.compile(r"(?:its?|this|that|they|them)\b", re.I)
_DETERMINER = re.compile(rf"(?:(?:its|this|that) )?(?:({'|'.join(ORDINALS)}) )?", re.I)
_POSSESSIVE = re.compile(r"'s? ", re.I)
_LONGEST = 600

Fits = list[tuple[int, Captures]]


@dataclass(frozen=True)
class Formula:
    text: str


@dataclass(frozen=True)
class Parse:
    """One reading of a sentence."""

    kind: str
    is_new: bool
    fields: Mapping[str, Any]


class Grammar:
    def __init__(self, files: Iterable[tuple[PhraseFile, Place]], tables: Mapping[str, Table]) -> None:
        self.tables, self.types = tables, dict(TYPES)
        self.kinds: dict[str, Kind] = {}
        self.sentences: list[tuple[Sentence, str, Pattern]] = []
        self.own_clauses: dict[str, list[tuple[Clause, Pattern]]] = {}
        self.lineage = cache(self._lineage)
        self.fields = cache(self._fields)
        self.parses = lru_cache(maxsize=2000)(self._parses)
        written: dict[str, Kind] = {}
        files = list(files)
        for file, _ in files:
            self.types |= {name: choice(words, f"a {name.replace('_', ' ')}") for name, words in file.words.items()}
            for kind in file.records:
                written[kind.kind] = _merged(written[kind.kind], kind) if kind.kind in written else kind
        self._written = written
        for check in (self._add_kind, self._add_clauses):
            for file, place in files:
                for index, kind in enumerate(file.records):
                    _checked(place.at("records", index), check, kind)
        for file, place in files:
            for index, sentence in enumerate(file.sentences):
                _checked(place.at("sentences", index), self._add_sentence, sentence)

    def _lineage(self, name: str) -> tuple[str, ...]:
        """The kind, then those that it is like."""
        found = [name]
        for each in found:
            if each not in self._written:
                raise ValueError(f"there is no kind of record '{each}'.{suggest(each, self._written)}")
            found += [other for other in self._written[each].like if other not in found]
        return tuple(found)

    def _fields(self, name: str) -> frozenset[str]:
        kind = self.kinds[name]
        return frozenset(
            [*kind.ordinary, *kind.implies, *kind.needs, *(self.tables[kind.table].columns if kind.table else ())]
        )

    def _add_kind(self, kind: Kind) -> None:
        whole = self._written[kind.kind]
        for other in self.lineage(kind.kind)[1:]:
            whole = _merged(whole, self._written[other].model_copy(update={"called": []}))
        self.kinds[kind.kind] = whole
        for table in filter(None, (kind.table, *kind.supplies, *(row.table for row in kind.rows))):
            if table not in self.tables:
                raise ValueError(f"there is no input table '{table}'.{suggest(table, self.tables)}")
        for implied in kind.implies.values():
            self.lineage(implied)
        for cells in (kind.ordinary, *(row.cells | {"": row.when} for row in kind.rows)):
            _cell_values(cells)
        if kind.repeats:
            _cell_values({"every": kind.repeats.every, "until": kind.repeats.until})

    def _add_clauses(self, kind: Kind) -> None:
        for clause in kind.clauses:
            users = [name for name, each in self.kinds.items() if each.table and kind.kind in self.lineage(name)]
            users.sort(key=lambda name: name != kind.kind)
            pattern = self.pattern(clause.say, next(iter(users), kind.kind))
            for name in users:
                self._check_fields(name, pattern, clause.set)
            self.own_clauses.setdefault(kind.kind, []).append((clause, pattern))

    def _add_sentence(self, sentence: Sentence) -> None:
        slot = re.search(rf"\{{{IT}:(\w+)\}}", sentence.say)
        changed = sentence.changes or (slot[1] if slot else "")
        if bool(changed) == bool(sentence.new):
            raise ValueError("a sentence has either `new`, or `changes` or a slot {it:KIND}")
        kind = self.lineage(sentence.new or changed)[0]
        pattern = self.pattern(sentence.say, kind)
        self._check_fields(kind, pattern, sentence.set)
        self.sentences.append((sentence, kind, pattern))

    def _check_fields(self, kind: str, pattern: Pattern, cells: dict[str, str]) -> None:
        known = self.fields(kind) | {IT, WHO}
        for name in (*(part.name for part in parts_of(pattern) if isinstance(part, Slot)), *_cell_values(cells)):
            if name not in known:
                raise ValueError(f"a {kind} has no field '{name}'.{suggest(name, known)}")

    def pattern(self, wording: str, kind: str = "") -> Pattern:
        def slot_type(name: str, wanted: str) -> SlotType:
            if wanted in self.types:
                return self.types[wanted]
            if wanted in self.kinds or wanted == ANY_KIND:
                return SlotType(f"a {wanted.replace('_', ' ')}", IT, lambda text, at: self.references(wanted, text, at))
            table = self.kinds[kind].table if kind else None
            column = self.tables[table].columns.get(name) if table else None
            if wanted == "code" and column and column.values:
                return choice({code: code for code in column.values}, f"a {name.replace('_', ' ')}")
            hint = suggest(wanted, [*self.types, *self.kinds]) or f" The types are {', '.join(self.types)} and code."
            raise ValueError(f"the slot '{name}' cannot be of type '{wanted}'.{hint}")

        return parse_pattern(wording, slot_type)

    def references(self, wanted: str, text: str, at: int) -> Iterator[tuple[int, Reference]]:
        """Such as `it`, `the second resale`, `ACME's reservation`, `request 7001` or just `ACME`."""
        narrow = "" if wanted == ANY_KIND else wanted
        owners = [(mark.end(), name) for end, name in names(text, at) if (mark := _POSSESSIVE.match(text, end))]
        for start, owner in (*owners, (at, "")):
            determiner = _DETERMINER.match(text, start)
            ordinal = ORDINALS.index(determiner[1].lower()) + 1 if determiner and determiner[1] else 0
            for kind in self.kinds.values():
                if wanted != ANY_KIND and wanted not in self.lineage(kind.kind):
                    continue
                for noun in kind.called:
                    if found := _noun(noun).match(text, determiner.end() if determiner else start):
                        for end, name in identifiers(text, found.end() + 1) if kind.id else ():
                            yield end, Reference(kind.kind, owner, name, wanted=narrow)
                        yield found.end(), Reference(kind.kind, owner, ordinal=ordinal, wanted=narrow)
        if pronoun := _PRONOUN.match(text, at):
            yield pronoun.end(), Reference()
        for end, name in names(text, at):
            yield (
                mark.end() - 1 if (mark := _POSSESSIVE.match(text, end)) else end,
                Reference(owner=name, wanted=narrow),
            )

    def _parses(self, text: str) -> tuple[Parse, ...]:
        return tuple(self.read(text, Reach()))

    def read(self, text: str, reach: Reach) -> Iterator[Parse]:
        """A reading for each opening that fits, and then for each kind of record that the text could say more of."""
        if len(text) > _LONGEST:
            return

        @cache
        def fits_of(kind: str, start: int, is_new: bool) -> Fits:
            return [
                (end, (*captures, *_cell_values(clause.set).items()))
                for clause, pattern in self.own_clauses.get(kind, ())
                if is_new or not clause.opening_only
                for end, captures in matches(pattern, text, start, reach)
                if end > start
            ]

        for sentence, kind, pattern in self.sentences:
            for end, captures in matches(pattern, text, 0, reach):
                opening = (*captures, *_cell_values(sentence.set).items())
                if (fields := self._with_clauses(kind, text, end, opening, bool(sentence.new), fits_of)) is not None:
                    yield Parse(kind, bool(sentence.new), {IT: Reference()} | fields)
                    break
        if re.match("[Aa]n? [a-z]", text):
            return
        subjects = [each for at in starts(text, 0) for each in self.references(ANY_KIND, text, at)]
        if re.match("[Tt]he [a-z]", text):  # "the shadow price is" names no party, and says more of the last record
            subjects = [*(each for each in subjects if each[1].kind), (0, Reference())]
        for name in (name for name, kind_of in self.kinds.items() if kind_of.table):
            for end, subject in subjects:
                if subject.kind in ("", *self.lineage(name)):
                    fields = self._with_clauses(name, text, end, ((IT, subject),), False, fits_of)
                    if fields and len(fields) > 1:
                        yield Parse(name, False, fields)
                        break

    def _with_clauses(
        self, kind: str, text: str, at: int, opening: Captures, is_new: bool, fits_of: Callable[[str, int, bool], Fits]
    ) -> dict[str, Any] | None:
        """The longest clause that fits is tried first. A reading that gives a field two values is none."""
        tries = iter(range(2000))

        @cache
        def fitting(start: int) -> Fits:
            found = [each for name in self.lineage(kind) for each in fits_of(name, start, is_new)]
            if glue := _GLUE.match(text, starts(text, start)[0]):
                found += fitting(glue.end())
            return sorted(found, key=lambda each: -each[0])

        def rest(start: int, fields: dict[str, Any] | None) -> dict[str, Any] | None:
            if fields is None or start == len(text):
                return fields
            for (end, captures), _ in zip(fitting(start), tries, strict=False):
                if (whole := rest(end, _joined(fields, captures))) is not None:
                    return whole
            return None

        return rest(at, _joined({}, opening))


def tidy(text: str) -> str:
    """With plain quotes and single spaces, clock ranges in full, and no full stop."""
    text = " ".join(text.translate({0x2019: "'", 0x201C: '"', 0x201D: '"'}).split()).removesuffix(".")
    return with_full_ranges(re.sub(r"(?<=\w)n't\b", " not", text))


def cell_of(text: str) -> Any:
    """A phrase file's cell as a value."""
    if text.startswith("="):
        parse_formula(text)
        return Formula(text)
    return {"missing": None, "true": True, "false": False}.get(text.lower(), text)


def _cell_values(cells: dict[str, str]) -> dict[str, Any]:
    return {name: cell_of(text) for name, text in cells.items()}


def _joined(fields: dict[str, Any], captures: Captures) -> dict[str, Any] | None:
    fields = dict(fields)
    for name, value in captures:
        if isinstance(earlier := fields.get(name, value), Moment) and isinstance(value, Moment):
            if (value := earlier.joined(value)) is None:
                return None
        elif earlier != value:
            return None
        fields[name] = value
    return fields


@cache
def _noun(noun: str) -> re.Pattern[str]:
    return re.compile("[- ]".join(map(re.escape, re.split("[- ]", noun))) + r"(?:'s|s)?(?![\w-])", re.I)


def _merged(first: Kind, second: Kind) -> Kind:
    """The first's parts, and the second's where it has none."""
    single = {name: getattr(first, name) or getattr(second, name) for name in ("table", "id", "owner", "repeats")}
    lists = {name: getattr(first, name) + getattr(second, name) for name in ("like", "called", "rows", "supplies")}
    cells = {name: getattr(second, name) | getattr(first, name) for name in ("ordinary", "implies", "needs")}
    return first.model_copy(update=single | lists | cells)


def _checked(place: Place, add: Any, entry: Kind | Sentence) -> None:
    try:
        add(entry)
    except ValueError as error:
        raise RulebookError(f"{place}: {error}") from None
