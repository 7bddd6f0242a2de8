"""The lists that an author looks things up in: steps, facts and their fields, and input tables."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from checker.engine.judging import Engine
from checker.errors import TariffcheckError, suggest
from checker.inputs import Table, from_rows
from checker.report.listing import rule_rows
from checker.report.sheets import write_csv
from checker.rulebook import Rule, Rulebook
from checker.rulebook.needs import alternatives, need_in_words
from checker.scenarios.hints import examples
from checker.scenarios.vocabulary import Vocabulary

_TRACING = ("source_id", "source_row")


@dataclass
class Listing:
    title: str
    about: str
    columns: tuple[str, ...]
    rows: list[tuple[str, ...]]

    def as_text(self) -> Iterator[str]:
        yield f"{self.title}: {self.about}" if self.about else self.title
        widths = [min(max(map(len, column)), 45) for column in zip(*self.rows, strict=True)]
        for row in self.rows:
            yield (
                "  " + "  ".join(" ".join(cell.split()).ljust(w) for cell, w in zip(row, widths, strict=True)).rstrip()
            )
        yield ""

    def as_markdown(self) -> Iterator[str]:
        yield from (f"## {self.title}", "", *([self.about, ""] if self.about else []))
        for row in (self.columns, ["---"] * len(self.columns), *self.rows) if self.rows else ():
            yield "| " + " | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in row) + " |"
        yield ""


def step_listings(steps: Vocabulary) -> list[Listing]:
    rows: dict[bool, list[tuple[str, ...]]] = {False: [], True: []}
    for step in sorted(steps, key=lambda step: ("Given", "When", "Then").index(step.keyword)):
        rows[step.is_phrase].append((f"{step.keyword} {step.wording}", step.about))
    topics: dict[str, list[tuple[str, ...]]] = {}
    for example in examples(steps):
        topics.setdefault(example.topic, []).append((f"{example.keyword} {example.text}", example.about))
    slots: list[tuple[str, ...]] = [
        (name, ", ".join(kind.words) or f"{kind.about}, as in {kind.example}")
        for name, kind in sorted(steps.grammar.types.items())
    ]
    return [
        *(Listing(_topic(steps, topic), "", ("Step", "Meaning"), own) for topic, own in topics.items()),
        Listing("Slots", "In {field:type}, the type `code` takes that column's codes.", ("Type", "Takes"), slots),
        Listing("Steps", "One that ends in a colon takes a table.", ("Step", "Meaning"), rows[False]),
        Listing("Phrases", "Defined in phrases.yaml files.", ("Step", "Meaning"), rows[True]),
    ]


def _topic(steps: Vocabulary, kind: str) -> str:
    others = steps.grammar.lineage(kind)[1:] if kind in steps.grammar.kinds else ()
    also = f", which also takes those for {', '.join(others)}" if others else ""
    return f"Sentences for {kind}{also}".replace("_", " ")


def _engine_without_data(book: Rulebook) -> Engine:
    engine = Engine(from_rows({}, tables=book.tables))
    engine.facts.store_all = True
    engine.facts.begin(datetime.now(UTC), book)
    return engine


def fact_listings(book: Rulebook, name: str | None) -> list[Listing]:
    """One fact in full; or every fact that can be judged, each with the fields that it adds to its table or parent."""
    if name and name not in book.facts and name not in book.tables:
        raise TariffcheckError(f"there is no fact or table '{name}'.{suggest(name, [*book.facts, *book.tables])}")
    engine, listings = _engine_without_data(book), []
    with engine.dataset:
        for fact in map(
            book.fact, [name] if name else sorted(key for key in book.facts if book.fact(key).key and key[0] != "_")
        ):
            fields = engine.facts.fields(book, fact.name)
            parent = fact.extends or fact.base
            shared = fields.keys() & engine.facts.fields(book, parent) if parent and not name else set()
            about = fact.about + (f" It has {len(shared)} fields of `{parent}`, and these." if shared else "")
            own = [(field, kind) for field, kind in fields.items() if field not in shared and field not in _TRACING]
            rows: list[tuple[str, ...]] = [
                (field, _kind(kind), book.describe_field(fact, field).about) for field, kind in own
            ]
            listings.append(Listing(fact.name, about, ("Field", "Type", "Meaning"), rows))
    if not name:
        calls: list[tuple[str, ...]] = [
            (f"{f.name}({', '.join(f.arguments)})", f.about) for f in book.functions.values()
        ]
        listings.append(Listing("Functions", "", ("Call", "Meaning"), sorted(calls)))
    return listings


def reading_listings(book: Rulebook) -> list[Listing]:
    """For each section, how its rules read it, and what makes a failure only a review."""
    sections: dict[str, list[tuple[str, ...]]] = {}
    for rule in (book.rules[row["id"]] for row in rule_rows(book)):
        own = [excuse.because for excuse in rule.review_if if not isinstance(excuse, str)]
        shared = [f"`{name}`" for name in rule.review_if if isinstance(name, str)]
        reviews = [f"It passes under this reading: {other.text.rstrip('.')}" for other in rule.readings] + own + shared
        if rule.reading or reviews:
            heading = book.documents[rule.source.document].sections.get(rule.source.section, "")
            title = f"{rule.source.document} {rule.source.section} {heading}".strip()
            sections.setdefault(title, []).append((f"`{rule.id}`", rule.reading, "; ".join(reviews)))
    reasons: list[tuple[str, ...]] = [
        (f"`{name}`", reason.because or "Any of " + ", ".join(f"`{part}`" for part in reason.any_of))
        for name, reason in sorted(book.reasons.items())
    ]
    listings = [Listing(title, "", ("Rule", "Reading", "Only a review if"), rows) for title, rows in sections.items()]
    return [*listings, Listing("Shared reasons for review", "", ("Name", "Meaning"), reasons)]


def _kind(sql_type: str) -> str:
    if sql_type.endswith("[]"):
        return "list"
    kinds = {"VARCHAR": "text", "BOOLEAN": "boolean", "TIMESTAMP": "time", "DATE": "date", "STRUCT": "record"}
    return next(
        (kind for start, kind in kinds.items() if sql_type.startswith(start)),
        "interval" if sql_type == "INTERVAL" else "number",
    )


def rule_needs(book: Rulebook, rules: Iterable[Rule]) -> dict[str, list[str]]:
    engine = _engine_without_data(book)
    with engine.dataset:
        return {rule.id: engine.plan(book, rule).needs for rule in rules}


def tables_needed(needs: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(table for need in needs for table, _, _ in alternatives(need)))


def needs_listing(needs: dict[str, list[str]]) -> Listing:
    rows: list[tuple[str, ...]] = []
    for rule_id, own in needs.items():
        plain = [alternatives(need)[0] for need in own if "|" not in need and "=" not in need]
        columns = {table: [column for name, column, _ in plain if name == table and column] for table, _, _ in plain}
        parts = [f"{table} ({', '.join(names)})" if names else table for table, names in columns.items()]
        rows.append((rule_id, "; ".join(parts + [need_in_words(need) for need in own if "|" in need or "=" in need])))
    return Listing("What each rule needs", "beyond the columns that identify each table.", ("Rule", "Needs"), rows)


def table_listing(table: Table) -> Listing:
    rows: list[tuple[str, ...]] = [
        (
            f"{name}*" if name in table.identified_by else name,
            column.type,
            column.about.rstrip(".") + (f". Known: {', '.join(column.values)}" if column.values else ""),
        )
        for name, column in table.columns.items()
        if not column.derived
    ]
    return Listing(table.name, table.about, ("Column", "Type", "Meaning"), rows)


def write_templates(tables: Iterable[Table], folder: Path) -> list[Path]:
    """A CSV file with only its headings, for each table. One that exists is left as it is."""
    folder.mkdir(parents=True, exist_ok=True)
    files = {file: table for table in tables if not (file := folder / f"{table.name}.csv").exists()}
    for file, table in files.items():
        write_csv(file, list(table.readable), [])
    return list(files)
