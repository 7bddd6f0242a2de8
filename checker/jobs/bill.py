"""The shadow bill on its own: every line that is due, month by month, whatever has been invoiced."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from checker.compiler.lookup import literal
from checker.engine.facts import Facts
from checker.inputs import Dataset
from checker.rulebook import Rulebook

_LINES = """
    SELECT assignment_ref, customer_code, line, start_time, stop_time, CAST(due AS DECIMAL(38, 2)), billable_mwh,
        curtailed_mwh, ground, CASE
            WHEN charged IS NULL THEN 'the records do not show whether this reservation bears the charge'
            WHEN NOT charged THEN 'not charged'
            WHEN discount = 'REQUIRED' AND congestion > 0
                THEN arithmetic || ', less $' || CAST(congestion AS DECIMAL(38, 2)) || ' of congestion'
            WHEN rtor_path = 'UNKNOWN' AND line = 'TRANSMISSION'
                THEN arithmetic || ', unless it is service to MISO that section 4.1 frees of charge'
            ELSE arithmetic END
    FROM shadow_line
    WHERE held_mwh IS DISTINCT FROM 0
        AND (line <> 'ANCILLARY' OR EXISTS (FROM rates WHERE rates.line = 'ANCILLARY'))
    ORDER BY customer_code, start_time, assignment_ref, line"""


class ShadowLine(NamedTuple):
    """Its first six fields are those of the charges table. The amount is None where it cannot be worked out."""

    assignment_ref: str
    customer_code: str | None
    line: str
    start_time: datetime
    stop_time: datetime
    amount: Decimal | None
    billable_mwh: Decimal | None
    curtailed_mwh: Decimal | None
    ground: str | None
    arithmetic: str


def shadow_bill(dataset: Dataset, book: Rulebook, first: datetime | None, last: datetime) -> Iterator[ShadowLine]:
    """The lines that start from `first`, or from when the Practices came into force, through the month of `last`."""
    bounds = [bound for bound in (first, book.documents["practices"].in_force.start) if bound]
    monthly = "SELECT * FROM monthly_line" + (f" WHERE start_time >= {literal(max(bounds))}" if bounds else "")
    book = book.copy()
    book.facts["line_to_price"] = book.facts["line_to_price"].model_copy(update={"sql": monthly})
    facts = Facts(dataset)
    facts.begin(last, book, ["shadow_line"])
    facts.build(book, "shadow_line")
    rows = facts.execute(_LINES)
    while batch := rows.fetchmany(10_000):
        yield from map(ShadowLine._make, batch)
