"""The SQL function looks many times up in tables. It must give what reckoning each alone does."""

import random

import duckdb
import numpy as np
import pytest

from checker.clock.reckoning import HOUR, reckon
from checker.engine.deadlines import offer_reckon

SPANS = ["08:00, 1 day before", "14:00, 1 business day before", "4 business hours after", "1 month after", None]
MARCH_2024 = 474_792 * HOUR


@pytest.mark.parametrize(
    ("hours", "past"),
    [(9000, [0]), (9000, [HOUR - 1]), (9000, [0, 90_000_000]), (90_000, [0])],
    ids=["on the hour", "just before it", "at any time", "over ten years"],
)
def test_a_column_is_reckoned_as_its_cells_are(hours, past):
    chance = random.Random(hours)
    rows = [
        (MARCH_2024 + chance.randrange(hours) * HOUR + chance.choice(past), chance.choice(SPANS), holidays)
        for holidays in chance.choices(["4 July", "none"], k=400)
    ]
    with duckdb.connect() as connection:
        offer_reckon(connection)
        found = connection.execute(
            "SELECT epoch_us(reckon(make_timestamptz(t), span, holidays, '08:00-17:00')) "
            "FROM (SELECT unnest(?) AS t, unnest(?) AS span, unnest(?) AS holidays)",
            [[None, *(row[0] for row in rows)], [SPANS[0], *(row[1] for row in rows)], ["none", *(r[2] for r in rows)]],
        ).fetchall()
    alone = [span and int(reckon(np.array([time]), span, holidays, "08:00-17:00")[0]) for time, span, holidays in rows]
    assert [time for (time,) in found] == [None, *alone]
