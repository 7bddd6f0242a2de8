"""Finds a party filter that would match nothing, and so give a clean report on no records."""

import re
from collections.abc import Iterable, Iterator

from checker.compiler.plan import PROVIDER
from checker.errors import printable, suggest
from checker.inputs import Dataset
from checker.rulebook import Rulebook


def unknown_parties(dataset: Dataset, book: Rulebook, parties: Iterable[str]) -> Iterator[str]:
    roles = " ".join(role for fact in book.facts.values() for role in fact.parties.values())
    named, known = set(re.findall(r"\w+", roles)), {PROVIDER}
    for name in {source.table for source in dataset.sources}:
        table = dataset.tables[name]
        for column, about in table.columns.items():
            if column in table.party_columns or (column in named and about.type in ("name", "text")):
                query = f'SELECT DISTINCT upper("{column}"::VARCHAR) FROM "{name}" WHERE "{column}" IS NOT NULL'
                known.update(row[0] for row in dataset.connection.execute(query).fetchall())
    unnamed = {rule.party.upper() for rule in book.rules.values() if rule.party != "provider"}
    for party in parties:
        if dataset.sources and party.upper() not in known | unnamed:
            hint = suggest(party, known) or f" They name {', '.join(sorted(known)[:12])}{'...' * (len(known) > 12)}."
            yield printable(f"the party '{party}' is in no record.{hint}")
