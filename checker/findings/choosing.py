"""Chooses the findings that a page can show."""

from itertools import chain, islice, zip_longest

from checker.compiler.outcomes import FINDINGS
from checker.findings.finding import Finding
from checker.findings.table import FindingTable

SHOWN = 1000


def choose_shown(table: FindingTable, most: int = SHOWN) -> list[Finding]:
    """Each rule and outcome in turn, the gravest first, so that one noisy rule cannot crowd out another."""
    rank = {outcome.word: position for position, outcome in enumerate(FINDINGS)}
    groups = table.query(f"SELECT outcome, min(position, {most}) FROM findings GROUP BY outcome, rule")
    ranked = [positions for _, positions in sorted(groups, key=lambda group: (rank[group[0]], group[1][0]))]
    turns = (position for position in chain.from_iterable(zip_longest(*ranked)) if position is not None)
    chosen = set(islice(turns, most))
    return table.at([position for positions in ranked for position in positions if position in chosen])
