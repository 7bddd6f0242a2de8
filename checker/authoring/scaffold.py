"""Starts a rule and its feature file from a working example."""

import re
from pathlib import Path
from string import Template

from checker.authoring.schemas import FILES, write_schemas
from checker.errors import TariffcheckError, suggest
from checker.folders.staging import claim
from checker.locations import bundled
from checker.rulebook import load_rulebook


def scaffold(rule_id: str, folder: Path, document: str, section: str) -> list[Path]:
    if not re.fullmatch(r"[a-z][a-z0-9._-]*", rule_id):
        raise TariffcheckError(f"'{rule_id}' is not a rule id: use small letters, digits, dots and hyphens")
    if not re.fullmatch(r"[\w.() -]+", section):
        raise TariffcheckError(f"'{section}' is not a section number")
    book = load_rulebook([folder / "rules"] if any((folder / "rules").rglob("*.yaml")) else [])
    if rule_id in book.rules:
        raise TariffcheckError(f"'{rule_id}' is already defined at {book.rules[rule_id].place}")
    if document not in book.documents:
        hint = suggest(document, book.documents) or " Add it to a `documents` list in your rules."
        raise TariffcheckError(f"there is no document '{document}'.{hint}")
    files = {
        folder / "rules" / f"{rule_id}.yaml": "rule.yaml",
        folder / "features" / f"{rule_id}.feature": "rule.feature",
    }
    for file in files:
        if file.exists():
            raise TariffcheckError(f"{file} exists already")
    claim(folder / "schemas", FILES)
    words = {
        "rule": rule_id,
        "parameter": re.sub(r"\W", "_", rule_id) + "_mw",
        "document": document,
        "section": section,
    }
    for file, example in files.items():
        text = (bundled("reports") / "scaffold" / example).read_text(encoding="utf-8")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(Template(text).safe_substitute(words), encoding="utf-8")
    write_schemas(folder / "schemas")
    return list(files)
