"""Tests what a failure rests on against what the records cover."""

from collections.abc import Iterator

from checker.compiler.lookup import literal
from checker.compiler.plan import Reliance
from checker.inputs.store.coverage import Coverage, Extent

Sign = tuple[str, str]
"""SQL that is true for a record whose evidence has this gap, and the gap in words."""


class Evidence:
    def __init__(self, coverage: Coverage) -> None:
        self.coverage = coverage

    def gap(self, reliance: Reliance, base: str | None) -> str | None:
        """SQL for whether a failure rests on a gap, or None where no record's can. `base` is the fact's table."""
        signs = [test for test, _ in self.signs(reliance, base)]
        return f"({_rests(reliance)} AND ({' OR '.join(signs)}))" if signs else None

    def noted(self, reliance: Reliance, base: str | None) -> str:
        """SQL for the gap in words. It is empty where the rows are only taken as whole, and otherwise null."""
        whens = "".join(f" WHEN {test} THEN {literal(words)}" for test, words in self.signs(reliance, base))
        assumed = reliance.basis.rows and self.coverage.declared.of(reliance.basis.table) is None
        if not whens and not assumed:
            return "CAST(NULL AS VARCHAR)"
        return f"CASE WHEN NOT ({_rests(reliance)}) THEN NULL{whens} ELSE {literal('') if assumed else 'NULL'} END"

    def signs(self, reliance: Reliance, base: str | None) -> list[Sign]:
        """The first that always holds ends the list."""
        signs = []
        for sign in self._of_rows(reliance) if reliance.basis.rows else self._of_column(reliance, base):
            signs.append(sign)
            if sign[0] == "TRUE":
                break
        return signs

    def _of_column(self, reliance: Reliance, base: str | None) -> Iterator[Sign]:
        table, _, column = reliance.basis.want.partition(".")
        sources = self.coverage.sources(table)
        if dated := [source.id for source in sources if column in source.dated_only]:
            own = f"source_id IN ({', '.join(map(str, dated))})" if table == base else "TRUE"
            yield own, f"it may turn on the time of day, which {column} lacks in the {_in_words(table)}; supply it"
        lacking = [source.id for source in sources if column not in source.columns]
        if self.coverage.declared.of(table) == "complete" or (sources and not lacking):
            return
        words = f"it may turn on the column {column}, which is not in the {_in_words(table)}; supply it"
        if len(lacking) == len(sources):
            yield "TRUE", words
        elif reliance.start or reliance.until:
            spans = self.coverage.spans(table, reliance.basis.by)
            for source in lacking:
                first, last = map(literal, spans.get(source, (None, None)))
                meets = f"{reliance.start or 'NULL'} <= {last} AND {reliance.until or 'NULL'} >= {first}"
                yield f"({meets}) IS NOT FALSE", words
        else:
            yield f"source_id IN ({', '.join(map(str, lacking))})" if table == base else "TRUE", words

    def _of_rows(self, reliance: Reliance) -> Iterator[Sign]:
        table = reliance.basis.table
        declared, sources, rows = self.coverage.declared.of(table), self.coverage.sources(table), _in_words(table)
        if not all(source.complete for source in sources):
            yield "TRUE", f"some of the {rows} could not be read; mend those rows"
        if declared == "complete":
            return
        if declared == "partial":
            yield "TRUE", f"the config calls the {rows} partial; supply all of that table"
        if declared is None and not sources:
            yield "TRUE", f"it may turn on the {rows}, which the inputs lack; supply that table"
        if reliance.gap_if:
            yield f"{reliance.gap_if} IS TRUE", f"rows that bear on it are not in the {rows}; supply them"
        if isinstance(declared, Extent):
            yield from self._beyond(reliance, declared)
        elif not self.coverage.is_empty(table):
            yield from self._observed(reliance)

    def _beyond(self, reliance: Reliance, extent: Extent) -> Iterator[Sign]:
        basis, rows = reliance.basis, _in_words(reliance.basis.table)
        if extent.parties:
            own = f"upper({reliance.party}) IN ({', '.join(map(literal, extent.parties))})"
            words = f"the {rows} cover only {', '.join(extent.parties)}; supply the other parties' rows"
            yield f"({own}) IS NOT TRUE" if reliance.party else "TRUE", words
        of_any_time = any(self.coverage.is_time(basis.table, spread[0]) for spread in basis.spreads)
        for own_bound, test, bound in ((reliance.start, ">=", extent.start), (reliance.until, "<=", extent.until)):
            if bound:
                test = "<" if test == "<=" and basis.at else test
                outside = f"({own_bound} {test} {literal(bound)}) IS NOT TRUE"
                words = f"it may turn on {rows} outside the period that the config gives; supply a longer period"
                yield outside if own_bound and not of_any_time else "TRUE", words

    def _observed(self, reliance: Reliance) -> Iterator[Sign]:
        basis, table, rows = reliance.basis, reliance.basis.table, _in_words(reliance.basis.table)
        if (sole := self.coverage.sole_party(table)) is not None:
            words = f"only {sole or 'one party'} seems to be in the {rows}; supply the other parties' rows"
            if not reliance.party:
                yield "TRUE", words
            elif sole:
                yield f"upper({reliance.party}) IS DISTINCT FROM {literal(sole)}", words
        for spread in basis.spreads:
            if self.coverage.has_one_value(table, spread):
                one = "month of " * self.coverage.is_time(table, spread[0]) + " and ".join(spread)
                yield "TRUE", f"only one {one} is in the {rows}; supply the other rows"
        if (reliance.start or reliance.until) and (span := self.coverage.span(table, basis.by)):
            bounds = ((reliance.start, ">=", span[0]), (reliance.until, "<=", span[1]))
            within = " AND ".join(f"{own} {test} {literal(bound)}" for own, test, bound in bounds if own)
            yield f"({within}) IS NOT TRUE", f"the dates of the {rows} do not span it; supply a longer period"


def _rests(reliance: Reliance) -> str:
    return f"{reliance.when} IS NOT FALSE" + (f" AND NOT {reliance.regardless}" if reliance.regardless else "")


def _in_words(table: str) -> str:
    return table.replace("_", " ")
