"""The shadow bill on its own: every line that is due, month by month, whatever has been invoiced."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from checker.compiler.lookup import literal
from checker.compiler.planner import plan_rule
from checker.engine.facts import Facts
from checker.inputs import Dataset
from checker.inputs.store.coverage import Declared
from checker.rulebook import Rule, Rulebook

GAP_SEPARATOR = " | "
_FACT = "_statement_line"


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
    gaps: str = ""
    """What the records lack that could change the amount."""


def shadow_bill(
    dataset: Dataset, book: Rulebook, first: datetime | None, last: datetime, declared: Declared | None = None
) -> Iterator[ShadowLine]:
    """The lines that start from `first`, or from when the Practices came into force, through the month of `last`."""
    bounds = [bound for bound in (first, book.documents["practices"].in_force.start) if bound]
    monthly = "SELECT * FROM monthly_line" + (f" WHERE start_time >= {literal(max(bounds))}" if bounds else "")
    book = book.copy()
    book.facts["line_to_price"] = book.facts["line_to_price"].model_copy(update={"sql": monthly})
    facts = Facts(dataset, declared)
    facts.begin(last, book, [_FACT])
    gaps, lines = _with_gaps(facts, book)
    rows = facts.execute(
        "SELECT assignment_ref, customer_code, line, start_time, stop_time, CAST(due AS DECIMAL(38, 2)), billable_mwh, "
        f"curtailed_mwh, ground, working, {gaps} FROM {lines} ORDER BY customer_code, start_time, assignment_ref, line"
    )
    while batch := rows.fetchmany(10_000):
        yield from map(ShadowLine._make, batch)


def _with_gaps(facts: Facts, book: Rulebook) -> tuple[str, str]:
    """SQL for a line's gaps in words, and the relation to read it from. A bare rule inherits what the fact rests on."""
    source = {"document": "practices", "section": ""}
    bare = Rule.model_validate(
        {"id": "bill", "title": "", "source": source, "for_each": _FACT, "require": "true", "message": ""}
    )
    plan = plan_rule(book, bare, facts.fields(book, _FACT))
    noted = "".join(f", nullif({facts.evidence.noted(each, None)}, '')" for each in plan.reliances)
    gaps = f"concat_ws({literal(GAP_SEPARATOR)}, NULL{noted})"
    return gaps, plan.columns.read_by(gaps).over(f'"{_FACT}"')
