"""Gathers what the browsable rulebook shows."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from textwrap import dedent

from checker.authoring.coverage import Section, section_coverage
from checker.folders.staging import claim, staged
from checker.report.legend import dates_in_words
from checker.report.templates import render
from checker.rulebook import Rulebook
from checker.rulebook.models import Document
from checker.scenarios.running import feature_files, read_feature

PAGE = "rulebook.html"
_OPENING = re.compile(r"\s*(@|Scenario|Example:|Rule:|Background:)")


@dataclass
class Coverage:
    """Of one document, or one separately published part. Sections that only head others are not counted."""

    title: str
    with_rules: int
    unchecked_only: int
    bare: int
    rules: int
    unchecked: int


def write_rulebook(book: Rulebook, features: Iterable[Path], out: Path) -> Path:
    claim(out, [PAGE])
    sections = {document.id: section_coverage(book, document) for document in book.documents.values()}
    with staged(out, [PAGE]) as folder:
        render(
            "rulebook/rulebook.html",
            folder / PAGE,
            book=book,
            sections=sections,
            coverage=[
                row for document in book.documents.values() for row in _coverage(document, sections[document.id])
            ],
            scenarios=scenarios_by_rule(features),
            dates=dates_in_words,
            other_parameters=[parameter for parameter in book.parameters.values() if not parameter.source],
        )
    return out / PAGE


def _coverage(document: Document, sections: list[Section]) -> Iterable[Coverage]:
    for part in document.parts or [""]:
        own = [section for section in sections if not part or f"{section.number}.".startswith(f"{part}.")]
        yield Coverage(
            document.title + (f", section {part}" if part else ""),
            with_rules=sum(bool(section.rules) for section in own),
            unchecked_only=sum(bool(section.unchecked and not section.rules) for section in own),
            bare=sum(section.is_bare for section in own),
            rules=len({rule.id for section in own for rule in section.rules}),
            unchecked=len({id(clause) for section in own for clause in section.unchecked}),
        )


def scenarios_by_rule(features: Iterable[Path]) -> dict[str, list[str]]:
    """Each tagged scenario as it is written, an outline once with all its examples. Those without tables of
    records come first."""
    texts: dict[str, dict[str, bool]] = defaultdict(dict)
    for file in dict.fromkeys(feature_files(features)):
        lines = file.read_text(encoding="utf-8-sig").splitlines()
        starts = [number for number, line in enumerate(lines) if _OPENING.match(line)] + [len(lines)]
        blocks = ["\n".join(lines[start:end]) for start, end in pairwise(starts)]
        background = next(
            (dedent(block).strip() for block in blocks[:2] if block.lstrip().startswith("Background:")), ""
        )
        for scenario in read_feature(file).scenarios:
            start = max(number for number in starts if number < scenario.line)
            text = dedent("\n".join(lines[start : min(number for number in starts if number > start)])).strip()
            text = f"{background}\n\n{text}" if background else text
            for tag in scenario.tags:
                texts[tag][text] = any(line.table for line in scenario.steps)
    return {rule: sorted(own, key=own.__getitem__) for rule, own in texts.items()}
