"""Divides firm exports into the blocks in which a Maximum Generation Emergency recalls them."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

import pandas as pd


class Schedule(NamedTuple):
    tag_id: str
    customer: str
    mw: Decimal


def number_blocks(schedules: pd.DataFrame) -> pd.DataFrame:
    """Gives each schedule of each `pool` its `block`, numbered from 1 in the order of recall.

    The other columns are `tag_id`, `customer`, `mw`, `submitted_at` and `block_limit_mw`.
    """
    pools: dict[tuple[int, Decimal], list[Schedule]] = defaultdict(list)
    ordered = schedules.sort_values(["submitted_at", "tag_id"], ascending=False)
    columns = (ordered[name].tolist() for name in ("pool", "block_limit_mw", *Schedule._fields))
    for pool, limit, *schedule in zip(*columns, strict=True):
        pools[pool, limit].append(Schedule(*schedule))
    rows = [
        (pool, schedule.tag_id, number)
        for (pool, limit), latest_first in pools.items()
        for number, block in enumerate(subdivide(latest_first, limit), start=1)
        for schedule in block
    ]
    return pd.DataFrame(rows, columns=["pool", "tag_id", "block"])


def subdivide(latest_first: list[Schedule], limit: Decimal) -> Iterator[list[Schedule]]:
    """Halves the schedules until no block passes the limit. Contracts stay whole, so a larger one stands alone."""
    waiting = [latest_first]
    while waiting:
        block = waiting.pop()
        if len(block) == 1 or _mw(block) <= limit:
            yield block
        else:
            first = _first_half(block)
            waiting += [[one for one in block if one not in first], [one for one in block if one in first]]


def _first_half(block: list[Schedule]) -> set[Schedule]:
    """About half of each customer's MW, latest first; then the latest lone schedules, to even up the halves."""
    by_customer: dict[str, list[Schedule]] = defaultdict(list)
    for schedule in block:
        by_customer[schedule.customer].append(schedule)
    half: list[Schedule] = []
    for own in by_customer.values():
        if len(own) > 1:
            half += _nearest_run(own, _mw(own) / 2, range(1, len(own)))
    lone = [schedule for schedule in block if len(by_customer[schedule.customer]) == 1]
    lengths = range(len(lone) + 1) if half else range(1, len(lone))
    return {*half, *_nearest_run(lone, _mw(block) / 2 - _mw(half), lengths)}


def _nearest_run(schedules: list[Schedule], target: Decimal, lengths: range) -> list[Schedule]:
    totals = [Decimal(0), *accumulate(schedule.mw for schedule in schedules)]
    return schedules[: min(lengths, key=lambda length: abs(totals[length] - target))]


def _mw(schedules: list[Schedule]) -> Decimal:
    return sum((schedule.mw for schedule in schedules), Decimal(0))
