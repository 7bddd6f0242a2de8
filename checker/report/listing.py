"""The rulebook as plain rows, in the order of the documents."""

import re
from typing import Any

from checker.clock.eastern import iso
from checker.rulebook import Rulebook


def section_order(section: str) -> list[tuple[int, str]]:
    """Sorts 1.2 before 1.10, and 2.6 before 2.6A."""
    return [(int(number or 0), rest) for number, rest in re.findall(r"(\d*)([^.]*)\.?", section)]


def rule_rows(book: Rulebook) -> list[dict[str, Any]]:
    rows = []
    for rule in book.rules.values():
        period = book.period(rule)
        rows.append(
            {"id": rule.id, "title": rule.title, **rule.source.model_dump(), "sections": rule.sections}
            | rule.model_dump(include={"kind", "party", "force", "for_each", "reading"})
            | {"from": period.start and iso(period.start), "until": period.until and iso(period.until)}
        )
    return _by_section(rows)


def unchecked_rows(book: Rulebook) -> list[dict[str, Any]]:
    return _by_section(
        [
            entry.source.model_dump()
            | {"sections": [entry.source.section, *entry.also], "clause": entry.clause, "reason": entry.reason}
            for entry in book.unchecked
        ]
    )


def _by_section(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return sorted(rows, key=lambda row: (row["document"], section_order(row["section"])))
