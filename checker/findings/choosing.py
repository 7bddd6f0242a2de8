"""Chooses the findings that a page can show."""

from itertools import chain, islice, zip_longest

from checker.findings.issues import Issue

SHOWN = 1000
TRACED = 5000
"""The findings for which an audit keeps source rows and timelines."""


def in_turn(issues: list[Issue], most: int) -> list[int]:
    """Positions from each issue in turn, the gravest first, so that one noisy issue cannot crowd out another."""
    turns = chain.from_iterable(zip_longest(*(issue.examples for issue in issues)))
    return list(islice((position for position in turns if position is not None), most))
