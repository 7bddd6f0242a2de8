"""Tells whether the inputs hold what a rule needs."""

from collections.abc import Iterable

from checker.compiler.lookup import literal
from checker.inputs import Dataset
from checker.rulebook.needs import alternatives


class Supply:
    def __init__(self, dataset: Dataset) -> None:
        self._dataset = dataset
        self._met: dict[str, bool] = {}

    def unmet(self, needs: Iterable[str]) -> list[str]:
        """The needs that no input meets. Where a whole table is absent, its columns are not listed as well."""
        for need in (needs := list(dict.fromkeys(needs))):
            if need not in self._met:
                self._met[need] = any(self._holds(*choice) for choice in alternatives(need))
        lacking = [need for need in needs if not self._met[need]]
        return [need for need in lacking if "=" in need or "." not in need or need.partition(".")[0] not in lacking]

    def sources_lacking(self, table: str | None, needs: Iterable[str]) -> list[int]:
        """The files of a table that lack a needed column which other files have."""
        choices = [alternatives(need) for need in needs]
        own = [{column for _, column, _ in need} for need in choices if all(c[0] == table and c[1] for c in need)]
        return [
            source.id
            for source in self._dataset.sources
            if source.table == table and any(columns.isdisjoint(source.columns) for columns in own)
        ]

    def _holds(self, table: str, column: str, value: str) -> bool:
        sources = [source for source in self._dataset.sources if source.table == table]
        if value and sources:
            query = f'SELECT 1 FROM "{table}" WHERE "{column}" = {literal(value)} LIMIT 1'
            return self._dataset.connection.execute(query).fetchone() is not None
        return any(not column or column in source.columns for source in sources)
