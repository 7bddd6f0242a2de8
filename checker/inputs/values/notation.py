"""How a file writes numbers, judged from its own cells."""

from __future__ import annotations

from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

_SAMPLE = 20_000


def _only_decimal(mark: str, other: str) -> str:
    """A pattern for numbers in which `mark` cannot be a thousands mark."""
    not_three_after = rf"\d[{mark}](?:\d\d?|\d{{4,}})(?:[^\d.,]|$)"
    no_group_before = rf"(?:^|[^\d.,])(?:0|\d{{4,}})[{mark}]\d"
    return rf"{not_three_after}|{no_group_before}|\d[{other} ]\d{{3}}[{mark}]\d"


def has_decimal_commas(numbers: Sequence[pa.Array], separator: str) -> bool | None:
    """None if no number settles it in a file with semicolons, which are written where commas are decimal."""
    sample = [column[:_SAMPLE] for column in numbers]
    if separator != ";" and not any(pc.match_substring(column, ",").true_count for column in sample):
        return False
    commas, points = (
        sum(pc.match_substring_regex(column, pattern).true_count for column in sample)
        for pattern in (_only_decimal(",", "."), _only_decimal(".", ","))
    )
    if commas or points:
        return bool(commas > points)
    return None if separator == ";" else False
