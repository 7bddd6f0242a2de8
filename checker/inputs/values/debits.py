"""A bill whose amounts have no sign, beside a column that marks each as a debit or a credit."""

from __future__ import annotations

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import is_true

NO_DIRECTION = "is neither a debit (DR) nor a credit (CR)"


def signed(amounts: pa.Array, marks: pa.Array) -> tuple[pa.Array, pa.Array]:
    """The amounts with credits as negatives, and a mask of the marks that are not understood."""
    credit = is_true(pc.match_substring_regex(marks, r"(?i)^\s*(?:cr?\.?|credit)\s*$"))
    other = is_true(pc.invert(pc.match_substring_regex(marks, r"(?i)^\s*(?:d[rb]?\.?|debit|charge)?\s*$")))
    wide = amounts.cast(pa.decimal128(18, 6))
    return pc.if_else(credit, pc.negate(pc.abs(wide)), wide).cast(amounts.type), pc.and_not(other, credit)
